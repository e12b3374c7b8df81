"""The TAC that the harvest control rule gives."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from math import isfinite
from typing import TYPE_CHECKING

import pandas as pd

from pandalus.language import Text
from pandalus.methods.tolerance import snapped
from pandalus.present import origins
from pandalus.present.derivation import Derivation, Source, gives, restated
from pandalus.present.derivations.ranks import Ranked
from pandalus.present.evidence import Evidence
from pandalus.present.glossary import phrase, term

if TYPE_CHECKING:
    from pandalus.section import Section


def tac(
    section: "Section",
    advice: pd.Series,
    indicators: pd.DataFrame,
    evidence: Mapping[str, Evidence],
    breaks: Mapping[str, Collection[int]],
    caveat: Text | None,
) -> dict[str, Derivation]:
    """Return `tac_t` and the recorded values that lead to it, or nothing if there is no TAC.

    `advice` is the year's row of `tac.advise`, with the state of the stock. `indicators` has each
    one's `role`, and the `rank` that the rule took.
    """
    if not isfinite(advice["tac_t"]):
        return {}
    ssb, level, lrp = _status(section, advice)
    label = phrase("derivation.tac", year=section.year + 1)
    if advice["closed"]:
        terms, note = {"ssb": ssb, "lrp": lrp}, term("derivation.note.closed")
        shut = Derivation(label, "ssb < lrp", terms, value=0, unit="t", note=note, caveat=caveat)
        return {"tac_t": shut}

    terms = {"ssb": ssb, "level": level}
    ratio = Derivation(term("derivation.ssb_ratio"), "ssb / level", terms, unit="%", digits=1)
    rates = {"base": _base_rate(section, ratio)}
    if groups := _characteristics(section, indicators, evidence, breaks):
        rates["lights"] = _rate(term("derivation.light_rate"), "sum(groups)", groups=groups)
    biomass = section.evidence("survey_biomass").derivation(section.year)

    def tonnes(label: Text, formula: str, *used: str) -> Derivation:
        terms: dict = {"biomass": biomass} | {name: rates[name] for name in used}
        return Derivation(label, formula, terms, unit="t", digits=0, caveat=caveat)

    found = {"ssb_ratio_pct": ratio, "base_rate_pct": rates["base"]}
    found["rate_pct"] = _rate(term("derivation.rate"), " + ".join(rates), **rates)
    found["tac_t"] = tonnes(label, f"biomass * ({' + '.join(rates)})", *rates)
    found["base_tac_t"] = tonnes(term("derivation.base_tac"), "biomass * base", "base")
    if groups:
        found["light_tac_t"] = tonnes(term("derivation.light_tac"), "biomass * lights", "lights")
    return found


def _rate(label: Text, formula: str, **terms: Derivation | list[Derivation]) -> Derivation:
    return Derivation(label, formula, terms, unit="%", digits=2)


def _status(section: "Section", advice: pd.Series) -> list[Derivation]:
    """Return the SSB, its reference mean and the LRP. An older `pa` explains none of them."""
    explained = section.shared("pa", "derivations", optional=True) or {}
    wanted = {
        "ssb_t": ("ssb_t", "derivation.ssb_t"),
        "reference_t": ("reference_ssb_t", "derivation.reference"),
        "lrp_t": ("lrp_t", "lrp"),
    }
    found = []
    for column, (key, label) in wanted.items():
        step = explained.get(key)
        if step is None or not gives(step, advice[column]):
            step = Derivation(term(label), value=advice[column], source=Source(section="pa"))
        found.append(restated(step, step.label, "t", 0))
    return found


def _base_rate(section: "Section", ratio: Derivation) -> Derivation:
    steps, path = section.stock.settings.hcr.base_rate_pct, "hcr.base_rate_pct"
    ratio_pct = snapped(ratio.amount, *steps)
    edges = {
        "start": max((start for start in steps if start <= ratio_pct), default=None),
        "end": min((start for start in steps if start > ratio_pct), default=None),
    }
    terms = {
        name: origins.setting(term(f"derivation.step_{name}"), path, edge, "%")
        for name, edge in edges.items()
        if edge is not None
    }
    formula = "start <= " * ("start" in terms) + "ratio" + " < end" * ("end" in terms)
    rate_pct = 0 if edges["start"] is None else steps[edges["start"]]
    rate = origins.setting(term("derivation.base_rate"), path, rate_pct, "%", least_digits=2)
    return replace(rate, formula=formula, terms={"ratio": ratio} | terms)


def _characteristics(
    section: "Section",
    indicators: pd.DataFrame,
    evidence: Mapping[str, Evidence],
    breaks: Mapping[str, Collection[int]],
) -> list[Derivation]:
    found = []
    for code, given in section.stock.settings.hcr.characteristics.items():
        path = f"hcr.characteristics.{code}"
        weights, parts = [], []
        for name, weight in given.weights.items():
            role, value = indicators.loc[name, ["role", "rank"]]
            if not isfinite(value):
                continue
            own = Ranked(section, name, evidence[name], breaks)
            label = phrase("derivation.weight", name=own.about.label)
            weights.append(origins.setting(label, f"{path}.weights.{name}", weight))
            rank = own.score(value) if role == "ranked" else own.neutral(value)
            terms = {"weight": weights[-1], "rank": rank}
            label = phrase("derivation.weighted_rank", name=own.about.label)
            parts.append(Derivation(label, "weight * rank", terms, digits=2))
        if parts:
            whole = Derivation(term("derivation.weights"), "sum(weights)", {"weights": weights})
            share = origins.setting(
                term("derivation.most"), f"{path}.share_pct", given.share_pct, "%"
            )
            label, formula = (
                section.stock.label("characteristics", code),
                "share * sum(parts) / whole",
            )
            found.append(_rate(label, formula, share=share, parts=parts, whole=whole))
    return found
