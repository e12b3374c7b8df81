"""The traffic light: each indicator's colour against its thresholds, and each summary's."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from math import isclose, isfinite
from typing import TYPE_CHECKING

from pandalus.language import Text
from pandalus.methods.tolerance import RELATIVE
from pandalus.methods.traffic_light import SCORES, Analysis, Bands, in_years
from pandalus.present import origins
from pandalus.present.derivation import Derivation, Source
from pandalus.present.derivations.ranks import Ranked
from pandalus.present.evidence import Evidence
from pandalus.present.glossary import phrase, term

if TYPE_CHECKING:
    from pandalus.section import Section

_HERE = Source(section="traffic_light")


def lights(
    section: "Section",
    analysis: Analysis,
    evidence: Mapping[str, Evidence],
    breaks: Mapping[str, Collection[int]],
    caveats: Mapping[str, Text | None],
) -> dict[str, Derivation | None]:
    """Return each indicator's `value`, `rank` and `colour`, and each summary's `mean` and `colour`.

    The keys are those of values.json, less the section's name. `caveats` are the summaries'.
    """
    year, method = section.year, section.stock.settings.traffic_light.summary
    found: dict[str, Derivation | None] = {}
    scores: dict[str, Derivation | None] = {}
    for name, colour in analysis.lights.loc[year].items():
        own = Ranked(section, name, evidence[name], breaks)
        found[f"{name}.value"] = own.now
        if isfinite(rank := analysis.ranks.at[year, name]):
            found[f"{name}.rank"] = own.score(rank)
        if colour in SCORES:
            found[f"{name}.colour"] = _of_indicator(section, own, analysis.bands[name], colour)
        if not isfinite(score := analysis.counted.at[year, name]):
            continue
        if not analysis.is_scored.at[year, name]:
            scores[name] = own.neutral(score)
        elif method == "score":
            scores[name] = _colour_score(own, found[f"{name}.colour"], colour)
        else:
            scores[name] = found[f"{name}.rank"] if method == "rank" else own.score(score, method)

    for group, members in analysis.members.items():
        if isfinite(analysis.summaries.at[year, group]):
            counted = [scores[name] for name in members if name in scores]
            found |= _of_summary(section, analysis, group, counted, caveats.get(group))
    return found


def _of_indicator(section: "Section", own: Ranked, bands: Bands, colour: str) -> Derivation:
    assert own.now is not None
    if own.fixed:
        path, least = f"traffic_light.fixed.{own.name}", own.about.digits
        thresholds = [
            origins.setting(term("derivation.threshold"), path, limit, own.about.unit, least)
            for limit in bands.limits
        ]
    else:
        thresholds = _quantiles(section, own.years, bands, own.about.digits + 1)
    bands = bands.opposite() if own.is_reversed else bands
    return _light(own.now.label, own.now, thresholds, bands, colour)


def _colour_score(own: Ranked, light: Derivation | None, colour: str) -> Derivation:
    label, note = phrase("derivation.score", name=own.about.label), term("derivation.note.score")
    terms: dict = {"light": light}
    return Derivation(label, "", terms, value=SCORES[colour], digits=0, note=note)


def _of_summary(
    section: "Section", analysis: Analysis, group: str, scores: Sequence, caveat: Text | None
) -> dict[str, Derivation]:
    settings, year = section.stock.settings.traffic_light, section.year
    name = term("overall") if group == "overall" else section.stock.label("characteristics", group)
    what = phrase("with_note", x=term(f"traffic_light.scored_by.{settings.summary}"), note=name)
    terms = {"scores": scores}
    mean = Derivation(origins.in_year(what, year), "mean(scores)", terms, digits=2, caveat=caveat)
    found = {f"summary.{group}.mean": mean}
    if (colour := analysis.summary_lights.at[year, group]) in SCORES:
        means = in_years(analysis.measured(group), settings.period).mean(axis="columns").dropna()
        years = [
            Derivation(origins.in_year(what, when), value=value, digits=2, source=_HERE)
            for when, value in means.items()
        ]
        bands = analysis.summary_bands[group]
        thresholds = _quantiles(section, years, bands, 3)
        label = origins.in_year(name, year)
        found[f"summary.{group}.colour"] = _light(label, mean, thresholds, bands, colour)
    return found


def _quantiles(
    section: "Section", years: Sequence[Derivation], bands: Bands, digits: int
) -> list[Derivation]:
    found, levels = [], section.stock.settings.traffic_light.percentiles
    for end, level, limit in zip(("lower", "upper"), levels, bands.limits, strict=True):
        at = origins.setting(term("derivation.quantile"), "traffic_light.percentiles", level)
        terms: dict = {"level": at, "years": years}
        label, formula = term(f"derivation.{end}_threshold"), "quantile(years, level)"
        found.append(
            Derivation(label, formula, terms, value=limit, unit=years[0].unit, digits=digits)
        )
    return found


def _light(
    label: Text, now: Derivation, thresholds: Sequence[Derivation], bands: Bands, colour: str
) -> Derivation:
    """Place a value in a band of its colour. That it lies there is what the derivation checks."""
    value, limits = now.amount, bands.limits
    is_on = any(isclose(value, limit, rel_tol=RELATIVE) for limit in limits)
    reached = sum(value > limit for limit in limits)
    places = [at for at, zone in enumerate(bands.zones) if zone == colour]
    place = min(places, key=lambda at: abs(at - reached))
    sign = " <= " if is_on or colour == "yellow" else " < "
    sides = [f"t{place - 1}"] * (place > 0) + ["now"] + [f"t{place}"] * (place < len(limits))
    if place == len(limits):
        sides, sign = sides[::-1], sign.replace("<", ">")
    terms = {"now": now} | {f"t{at}": each for at, each in enumerate(thresholds)}
    light = Derivation(label, sign.join(sides), terms, value=term(colour))
    if is_on and colour != "yellow":
        return replace(light, note=term("derivation.note.extreme"))
    return replace(light, note=term(f"derivation.note.{bands.polarity}"))
