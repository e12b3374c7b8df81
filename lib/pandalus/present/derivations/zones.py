"""The reference points, the zone and the probability of each zone."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from statistics import NormalDist
from typing import TYPE_CHECKING

from pandalus.language import Text
from pandalus.present import origins, pa_words
from pandalus.present.derivation import Derivation, Source
from pandalus.present.derivations.inputs import change, confidence_limit, setting
from pandalus.present.evidence import Evidence
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import listed, years

if TYPE_CHECKING:
    from pandalus.section import Section

Found = dict[str, Derivation | None]
_TESTS = {
    "critical": "ssb <= lrp",
    "cautious": "lrp < ssb < usr",
    "healthy": "ssb >= usr",
    "above_lrp": "ssb > lrp",
}
_FUNCTIONS = {"mean": "mean", "geometric_mean": "geometric_mean", "maximum": "max"}


def reference_points(
    section: "Section",
    ssb: Evidence,
    reference_years: Iterable[int],
    level_t: float | None,
    caveat: Text | None,
) -> Found:
    """Return `reference_ssb_t`, `lrp_t` and `usr_t`, as the `pa` settings define them."""
    settings = section.stock.settings.pa
    unit = section.stock.settings.indicators[settings.ssb].unit
    if settings.basis == "fixed":
        given = {name: getattr(settings, f"{name}_t") for name in ("lrp", "usr")}
        return {
            f"{name}_t": value and origins.setting(term(name), f"pa.{name}_t", value, unit)
            for name, value in given.items()
        }
    label = term("derivation.at_msy")
    if settings.basis in _FUNCTIONS:
        used = list(reference_years)
        label = phrase(f"derivation.level.{settings.basis}", years=years(used))
        terms: dict = {"years": [ssb.derivation(year) for year in used]}
        formula = f"{_FUNCTIONS[settings.basis]}(years)"
        level = Derivation(label, formula, terms, unit=unit, digits=0, caveat=caveat)
    else:
        source = Source(section="bdm") if settings.bmsy_fit else Source(setting="pa.bmsy_t")
        level = Derivation(label, value=level_t, unit=unit, digits=0, source=source)

    found: Found = {"reference_ssb_t": level}
    for name in ("lrp", "usr"):
        if share := getattr(settings, f"{name}_share"):
            part = origins.setting(term("derivation.share"), f"pa.{name}_share", share)
            terms = {"share": part, "level": level}
            found[f"{name}_t"] = Derivation(term(name), "share * level", terms, unit=unit, digits=0)
            found[f"{name}_pct"] = replace(part, value=100 * share, unit="%", digits=None)
    return found


def status(
    section: "Section",
    ssb: Evidence,
    points: Found,
    zone: object,
    caveat: Text | None,
    borrows: bool = False,
) -> Found:
    """Return the SSB, its limits, change and ratios, its zone, and each zone's probability.

    `points` are those of `reference_points`, and `zone` is the year's code, if it has one. An SSB
    that `borrows` takes the relative limits of the survey's biomass.
    """
    settings = section.stock.settings.pa
    year = section.year - settings.lag
    now = ssb.derivation(year)
    found: Found = {"ssb_t": now, "ssb_change": change(ssb, year)}
    for end in ("lower", "upper"):
        found[f"ssb_{end}_t"] = confidence_limit(section, ssb, settings.ssb, year, end)
    if now is None or not isinstance(zone, str):
        return found

    levels = {name: level for name in ("lrp", "usr") if (level := points.get(f"{name}_t"))}
    for name, level in levels.items():
        terms = {"ssb": now, "level": level}
        found[f"{name}_ratio"] = Derivation(
            term(f"pa.{name}_ratio"), "ssb / level", terms, digits=2
        )
    own = [found["ssb_lower_t"], found["ssb_upper_t"]]
    lower, upper = _borrowed(section, now, year) if borrows else own
    chances = _chances(now, lower, upper, levels)
    for name, code in {"zone": zone, "critical": "critical"}.items() if chances else ():
        found[f"chance.{name}_pct"] = chances[code]
        found[f"chance.{name}"] = _in_words(chances[code])
    if chances and not borrows:
        found |= {f"probability.{name}_pct": each for name, each in chances.items()}
        words = listed(pa_words.chances({name: each.amount for name, each in chances.items()}))
        found["probabilities"] = Derivation(term("derivation.chances"), "", chances, value=words)
    used = {name: level for name, level in levels.items() if name in _TESTS[zone]}
    label = origins.in_year(term("zone"), section.year)
    terms = {"ssb": now, **used, **levels, **chances}
    found["zone"] = Derivation(label, _TESTS[zone], terms, value=term(zone), caveat=caveat)
    return found


def _borrowed(section: "Section", ssb: Derivation, year: int) -> list[Derivation | None]:
    survey, found = section.evidence("survey_biomass"), []
    total = survey.derivation(year)
    if total is None or total.amount <= 0:
        return [None, None]
    for end in ("lower", "upper"):
        limit = confidence_limit(section, survey, "survey_biomass", year, end)
        terms: dict = {"ssb": ssb, "limit": limit, "total": total}
        label, caveat = term(f"derivation.borrowed_{end}"), term("derivation.note.borrowed")
        formula = "ssb * limit / total"
        found.append(
            limit and Derivation(label, formula, terms, unit=ssb.unit, digits=0, caveat=caveat)
        )
    return found


def _in_words(chance: Derivation) -> Derivation:
    """Return what a probability's words open. The far tails are given only as a bound."""
    if 1 <= chance.amount <= 99:
        return chance
    bound = Derivation(term("derivation.bound"), value=1 if chance.amount < 1 else 99, unit="%")
    formula = "chance <= bound" if chance.amount < 1 else "chance >= bound"
    terms = {"chance": chance, "bound": bound}
    return Derivation(chance.label, formula, terms, value=pa_words.chance(chance.amount))


def _chances(
    ssb: Derivation,
    lower: Derivation | None,
    upper: Derivation | None,
    levels: Mapping[str, Derivation],
) -> dict[str, Derivation]:
    if lower is None or upper is None or not 0 < lower.amount < ssb.amount < upper.amount:
        return {}
    z = Derivation(term("derivation.z"), value=NormalDist().inv_cdf(0.975), digits=2)

    def below(name: str, label: Text) -> Derivation:
        is_under = levels[name].amount < ssb.amount
        terms = {"ssb": ssb, "limit": lower if is_under else upper, "z": z}
        formula = "ln(ssb / limit) / z" if is_under else "ln(limit / ssb) / z"
        spread = Derivation(term("derivation.spread"), formula, terms, digits=3)
        terms = {"level": levels[name], "ssb": ssb, "spread": spread}
        formula, note = "normal(ln(level / ssb) / spread)", term("derivation.note.normal")
        return Derivation(label, formula, terms, unit="%", digits=1, note=note)

    def chance(zone: str, formula: str, **terms: Derivation) -> Derivation:
        label = phrase("derivation.chance", zone=term(zone))
        return Derivation(label, formula, terms, unit="%", digits=1)

    critical = below("lrp", phrase("derivation.chance", zone=term("critical")))
    if "usr" not in levels:
        return {"critical": critical, "above_lrp": chance("above_lrp", "1 - under", under=critical)}
    under = below("usr", term("derivation.under_usr"))
    return {
        "critical": critical,
        "cautious": chance("cautious", "under - critical", under=under, critical=critical),
        "healthy": chance("healthy", "1 - under", under=under),
    }


def removals(section: "Section", rate: Evidence | None) -> Found:
    """Return the year's `exploitation_pct`, and the `removal_reference_pct`."""
    limit = setting(section, "pa.removal_reference_pct", term("removal_reference"))
    now = rate.derivation(section.year) if rate else None
    return {"exploitation_pct": now, "removal_reference_pct": limit}
