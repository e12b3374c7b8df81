"""Gathers what an indicator rests on, from its settings and from the sections that derive it."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import pandas as pd

from pandalus.errors import InputError, suggest
from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.present import indicator_origins
from pandalus.present.evidence import Evidence
from pandalus.stock.folder import Stock
from pandalus.stock.limits import estimates
from pandalus.stock.settings.indicators import Indicator
from pandalus.stock.settings.triggers import SURVEY_BIOMASS

Lookup = Callable[[str, str], Any]
"""Gives what a section shared under a name, or None."""
_TOTALS = ("t", "kt", "million", "millions")


def from_records(stock: Stock, shared: Lookup) -> pd.DataFrame:
    """Return the indicators that sections derived from records."""
    found = {n: _derived(each, shared, "derived") for n, each in stock.settings.indicators.items()}
    derived = {name: series.dropna() for name, series in found.items() if series is not None}
    return pd.DataFrame(derived, dtype=float).rename_axis("year")


def estimates_of_all(stock: Stock, shared: Lookup, lagged: bool) -> pd.DataFrame:
    """Return every indicator by year, blank where it is withheld or retired."""
    table = _measured(stock, shared)
    for name, indicator in stock.settings.indicators.items():
        lag = indicator.lag.years if lagged and indicator.lag else 0
        table[name] = _usable(stock, name, table[name], shared).estimate.shift(lag)
        if indicator.retired:
            table[name] = table[name].mask(table.index >= indicator.retired.year)
    return table


def named(stock: Stock, name: str, shared: Lookup, lagged: bool) -> Evidence:
    """Return one indicator, or the survey's biomass, with all that it rests on."""
    about, table = stock.settings.indicators, _measured(stock, shared)
    if name == SURVEY_BIOMASS and name not in about:
        found = _of_survey(stock, shared)
        years = [*found.table.index, *table.index]
        found = found._over(pd.RangeIndex(min(years), table.index[-1] + 1))
        return replace(found, _origin=indicator_origins.of_survey(found.estimate, shared))
    if name not in about:
        raise InputError(f"There is no indicator '{name}'. {suggest(name, about)}")
    lag, retired = about[name].lag, about[name].retired
    years_late = lag.years if lagged and lag else 0
    found = _in_full(stock, name, table[name], shared).lagged(years_late)
    in_use = table.index[table.index < retired.year] if retired else table.index
    origin = indicator_origins.of_indicator(stock, name, shared, years_late)
    return replace(found._over(in_use)._over(table.index), _origin=origin)


def _measured(stock: Stock, shared: Lookup) -> pd.DataFrame:
    """Return a row for each year up to the stock's, from records first and else from the table."""
    table, derived = stock.annual("indicators"), from_records(stock, shared)
    assert stock.year is not None
    first = min([*table.index, *derived.index], default=stock.year)
    table = table.reindex(pd.RangeIndex(first, stock.year + 1, name="year"))
    return derived.reindex(table.index).combine_first(table)[table.columns]


def _of_survey(stock: Stock, shared: Lookup, series: str = "survey_biomass") -> Evidence:
    """Return the main survey's biomass, or the `survey_basis` that all its measures share.

    Its breaks and left-out years hold with no section too.
    """
    found = shared("survey", f"evidence-{series}")
    if found is None:  # no survey section, or a notebook that derives no evidence
        annual = shared("survey", "annual")
        columns = ["biomass_t", "lower_t", "upper_t"]
        annual = pd.DataFrame(columns=columns) if annual is None else annual
        found = Evidence.of(*(annual[name] for name in columns))
    settings = stock.settings.survey
    return _declared(found, settings.breaks, settings.leave_out, "evidence.survey_left_out")


def _usable(stock: Stock, name: str, values: pd.Series, shared: Lookup) -> Evidence:
    """Return an indicator's `values`, less the years that are withheld."""
    indicator = stock.settings.indicators[name]
    found = Evidence.of(values)
    if (derived := _derived(indicator, shared, "evidence")) is not None:
        found = found.resting_on(derived)
    if indicator.is_from_survey:
        found = found.resting_on(_of_survey(stock, shared, "survey_basis"))
        found = found.marked("qualified", _unraised(indicator, found, shared))
    label = indicator.noun.of
    unfished = _unfished(stock, name, values)
    found = found.marked(
        "withheld", {y: phrase("evidence.unfished", year=y, name=label) for y in unfished}
    )
    found = _declared(found, indicator.breaks, indicator.leave_out, "evidence.left_out", name=label)
    return found.marked("qualified", indicator.caveats)._over(values.index)


def _in_full(stock: Stock, name: str, values: pd.Series, shared: Lookup) -> Evidence:
    """Return an indicator with its limits too, and the years that cannot be compared marked."""
    indicator, found = stock.settings.indicators[name], _usable(stock, name, values, shared)
    derived = _derived(indicator, shared, "derived")
    derived_years = pd.Index([]) if derived is None else derived.dropna().index

    limits = estimates(stock, name).drop(derived_years, errors="ignore")
    if (from_records := _derived(indicator, shared, "evidence")) is not None:
        limits = from_records.table.reindex(derived_years).combine_first(limits)
    limits = limits.reindex(values.index)[["lower", "upper"]].astype(float)
    found = replace(found, table=found.table.assign(**limits[found.estimate.notna()]))

    known = found.estimate.dropna()
    if indicator.unresolved_zero:
        label, years = indicator.noun.of, known.index[known == 0]
        notes = {y: phrase("evidence.unresolved", year=y, name=label) for y in years}
        found = found.marked("unresolved", notes)
    if _is_from_catch(stock, name):
        years = known.index.intersection(_part_years(stock, derived_years))
        found = found.marked("part_year", {y: phrase("evidence.part_year", year=y) for y in years})
    return found


def _unraised(indicator: Indicator, found: Evidence, shared: Lookup) -> dict[int, Text]:
    """Return a caveat on each tabulated total from a survey that missed strata."""
    if indicator.unit is None or indicator.unit.en not in _TOTALS:
        return {}
    table, derived = found.table, _derived(indicator, shared, "derived")
    years = table.index[(table["coverage_pct"] < 100) & table["estimate"].notna()]
    years = years if derived is None else years.difference(derived.dropna().index)
    return {year: phrase("evidence.unraised", year=year) for year in years}


def _unfished(stock: Stock, name: str, values: pd.Series) -> pd.Index:
    """Return the years in which a catch rate is zero because nobody fished."""
    zeros = values.index[values == 0]
    if zeros.empty or name not in stock.settings.fishery.catch_rates:
        return zeros[:0]
    catch_t = stock.annual("landings")["catch_t"]
    return zeros.intersection(catch_t.index[catch_t == 0])


def _derived(indicator: Indicator, shared: Lookup, kind: str) -> Any:
    section, _, series = (indicator.from_records or "").partition(".")
    return shared(section, f"{kind}-{series}")


def _declared(
    found: Evidence,
    breaks: Mapping[int, Text],
    leave_out: Mapping[int, Text],
    key: str,
    **parts: Text,
) -> Evidence:
    notes = {year: phrase(key, year=year, reason=why, **parts) for year, why in leave_out.items()}
    return replace(found, breaks={**found.breaks, **breaks}).marked("withheld", notes)


def _is_from_catch(stock: Stock, name: str) -> bool:
    indicator = stock.settings.indicators[name]
    if indicator.rests_on is not None:
        return "catch" in indicator.rests_on
    source = indicator.from_records or ""
    is_rate = source.startswith("indices.") or source.endswith("exploitation_pct")
    return is_rate or name == stock.settings.pa.exploitation


def _part_years(stock: Stock, derived_years: pd.Index) -> pd.Index:
    """A tabulated rate may allow for a prorated catch. One from records rests on that to date."""
    landings = stock.annual("landings")
    is_prorated = landings["prorated_catch_t"].notna() & landings.index.isin(derived_years)
    return landings.index[(landings["incomplete"] == 1) | is_prorated]
