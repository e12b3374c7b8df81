"""Where each year of an indicator came from: its row, or the section that derived it."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import isfinite
from typing import Any

import pandas as pd

from pandalus.present import origins
from pandalus.present.derivation import Derivation, Source, gives, restated
from pandalus.present.glossary import term
from pandalus.stock.confidential import covered_indicators
from pandalus.stock.folder import Stock

Origin = Callable[[int], Derivation | None]
_Lookup = Callable[[str, str], Any]


def of_indicator(stock: Stock, name: str, shared: _Lookup, lag: int) -> Origin:
    """Return what gives the value measured `lag` years before a year. It reads on first use."""
    about = stock.settings.indicators[name]
    section, _, series = (about.from_records or "").partition(".")

    @cache
    def read() -> tuple[dict, dict, Callable]:
        derived = shared(section, f"derived-{series}")
        values = {} if derived is None else derived.dropna().to_dict()
        steps = shared(section, f"derivations-{series}") or {}
        return values, steps, origins.cells(stock, "indicators", name)

    @cache
    def origin(year: int) -> Derivation | None:
        (values, steps, cell), year = read(), year - lag
        label, note = origins.in_year(about.label, year), None
        if year in values:
            source, value = Source(section=section), values[year]
            if (step := steps.get(year)) is not None and gives(step, value):
                step = restated(step, label, about.unit, about.digits)
                return replace(step, source=step.source or source)
            if name in covered_indicators(stock.settings):
                note = term("derivation.note.confidential")
        else:
            source, value = cell(year)
        if value is None or not isfinite(value):
            return None
        return Derivation(
            label, value=value, unit=about.unit, digits=about.digits, note=note, source=source
        )

    return origin


def of_survey(biomass_t: pd.Series, shared: _Lookup) -> Origin:
    """Return the same for the survey's biomass, which an older notebook does not explain."""

    @cache
    def read() -> dict:
        return shared("survey", "derivations-survey_biomass") or {}

    def origin(year: int) -> Derivation | None:
        if (step := read().get(year)) is not None or pd.isna(value := biomass_t.get(year)):
            return step
        label = origins.in_year(term("survey_biomass"), year)
        return Derivation(label, value=value, unit="t", digits=0, source=Source(section="survey"))

    return origin
