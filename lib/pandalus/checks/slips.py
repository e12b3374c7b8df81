"""Warns of values that are possible, but more likely in the wrong unit or a code for no value."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from pandalus.checks import closures, declared
from pandalus.checks.examined import Examined
from pandalus.checks.factors import (
    FATHOMS,
    FEET,
    POUNDS,
    POWERS,
    group_slips,
    is_near,
    series_slips,
)
from pandalus.checks.wording import said
from pandalus.language import Text
from pandalus.present.numbers import number, telling_digits
from pandalus.stock.problems import Report
from pandalus.stock.reader.headers import unit_of

# More than any shrimp stock has had of catch or of biomass.
_MOST_T = 5_000_000
_MOST_CATCH_T = 500_000
_NO_VALUE = (-9999, -999, -99, 9999, 99999)
# Tables of annual series. Bycatch and the catches of one area vary too much to be judged.
_SERIES = ("indicators", "landings", "fleets", "biomass", "stratum_totals", "observers")
_STEADY = {
    "distance_nm": (FATHOMS, *POWERS),
    "speed_kt": (FATHOMS,),
    "wingspread_m": (FATHOMS, FEET, *POWERS),
    "depth_fathoms": (FATHOMS, 6.0),
}


def check(found: Examined) -> None:
    for name, schema in found.stock._schemas.items():
        if (table := found.table(name)) is None:
            continue
        report = found.report(name)
        remedy = _remedy(name)
        for column, field in schema.fields.items():
            if field.kind != "number":
                continue
            low, high = field.usual
            if column.endswith("_t"):
                high = min(high, _MOST_CATCH_T if "catch" in column else _MOST_T)
            values = _check_range(table[column], low, high, report, remedy)
            if name in _SERIES:
                # Managers may well halve a TAC.
                is_weighed = _is_mass(found, name, column) and column != "tac_t"
                factors = (POUNDS, *POWERS) if is_weighed else POWERS
                values = _check_codes(values, name, report)
                _check_series(found, name, table[list(schema.key)], values, factors)
            if name == "indicators":
                _check_zeros(found, table["year"], values)
            if name == "tows":
                _check_tows(found, table, values)
        if {"latitude", "longitude"} <= set(table):
            _check_hemisphere(table, name, report)


def _remedy(table: str) -> str:
    return (
        f"If it is wrong, correct it, or give the file's unit as tables.{table}.units in stock.yml."
    )


def _is_mass(found: Examined, table: str, column: str) -> bool:
    unit = unit_of(found.stock._schemas[table], column)
    return unit is not None and unit.kind.startswith("mass")


def _is_in_pounds(found: Examined, table: str, column: str) -> bool:
    units = (
        found.stock._source(table).units.get(column),
        found.stock._schemas[table].fields[column].unit,
    )
    return any("lb" in unit for unit in units if unit)


def _ratio(one: float, other: float) -> float:
    """Return the larger size over the smaller, to three figures."""
    return float(f"{max(abs(one / other), abs(other / one)):.3g}")


def _with_unit(message: Text, ratio: float, factor: float) -> Text:
    """Add that a slip of unit would do the same, only if it would."""
    if not is_near(ratio, factor):
        return message
    both = Text("{found} {unit}", "{found} {unit}")
    return replace(
        both.format(found=message, unit=said("check.like_units", factor=factor)), code=message.code
    )


def _check_range(
    values: pd.Series, low: float, high: float, report: Report, remedy: str
) -> pd.Series:
    """Return the values that pass, so that none is reported twice."""
    outside = (values < low) | (values > high)
    report.warnings(
        values.index[outside],
        lambda row: said(
            "check.unusual",
            value=_beyond(values[row], low, high),
            low=float(low if np.isfinite(low) else 0),
            high=float(high),
        ),
        remedy,
        str(values.name),
    )
    return values.mask(outside) if outside.any() else values


def _beyond(value: float, low: float, high: float) -> float | Text:
    """Give a value the digits that show it to be outside its range."""
    digits = telling_digits(value, low if value < low else high, digits=2)
    return number(value, digits) if digits > 2 else value


def _check_codes(values: pd.Series, table: str, report: Report) -> pd.Series:
    coded = values.isin(_NO_VALUE)
    others = values[~coded]
    coded &= (values < 0) & ~(others.min() < -10) | (values > 3 * others.max())
    report.warnings(
        values.index[coded],
        lambda row: said(
            "check.missing_code",
            value=values[row],
        ),
        f"Leave the cell blank, or list the code as tables.{table}.missing in stock.yml.",
        str(values.name),
    )
    return values.mask(coded)


def _check_series(
    found: Examined, name: str, keys: pd.DataFrame, values: pd.Series, factors: Sequence[float]
) -> None:
    """Warn of sharp steps, but not across a break, to a year left out, or into a closure."""
    column = str(values.name)
    keys = keys[keys["year"].notna() & ~keys.duplicated()].sort_values("year")
    keys = keys[~keys["year"].isin(declared.left_out(found, name, column))]
    groups = [keys[each] for each in keys if each != "year"]
    if groups:
        factors = (1000.0,)  # a part swings more widely than the whole
    period = np.searchsorted(declared.breaks(found, name, column), keys["year"], side="right")
    sizes, year = values.abs(), keys["year"].astype(int)
    if (values < 0).any():
        # A series that crosses zero comes as near to it as it likes.
        sizes = sizes.clip(lower=sizes.median())
    is_mass = _is_mass(found, name, column)

    def is_suspect(row: int, other: int, factor: float) -> bool:
        if (
            factor == POUNDS
            and sizes[row] < sizes[other]
            and not _is_in_pounds(found, name, column)
        ):
            return False  # a weight in pounds is too high: this is a fall
        low, high = sorted((row, other), key=sizes.__getitem__)
        # A whole row of the landings in kilograms would explain itself.
        is_kg = name == "landings" and is_near(sizes[high] / sizes[low], 1000)
        is_kg = is_kg and year[low] not in closures.closed_years(found)
        return is_kg or not closures.explains(found, name, column, year[low], year[high])

    slips = {
        row: (other, factor)
        for _, rows in keys.groupby([*groups, pd.Series(period, keys.index)], dropna=False)
        for row, other, factor in series_slips(sizes[rows.index], factors)
        if values[row] and values[other] and is_suspect(row, other, factor)
    }

    def message(row: int) -> Text:
        other, factor = slips[row]
        ratio = _ratio(values[row], values[other])
        words = said(
            "check.median_step" if name == "tows" else "check.series_step",
            value=values[row],
            year=year[row],
            other=values[other],
            other_year=year[other],
            ratio=ratio,
        )
        # No two units of weight are a hundredfold apart.
        return words if is_mass and factor == 100 else _with_unit(words, ratio, factor)

    found.report(name).warnings(sorted(slips), message, _remedy(name), column)


def _check_zeros(found: Examined, year: pd.Series, values: pd.Series) -> None:
    """A zero among values that never come near it usually means "not measured"."""
    column = str(values.name)
    indicator = found.stock._settings.indicators[column]
    zeros, others = year[values == 0].dropna(), values[values != 0].dropna()
    zeros = zeros[~zeros.isin(declared.left_out(found, "indicators", column))]
    zeros = zeros[[not indicator.is_retired(each) for each in zeros]]
    if len(zeros) and closures.follows_catch(found, "indicators", column):
        zeros = zeros[~zeros.isin(closures.unfished_years(found))]
    is_judged = not indicator.unresolved_zero and others.nunique() >= max(5, 2 * len(zeros))
    if is_judged and others.min() > others.abs().max() / 20:
        found.report("indicators").warnings(
            zeros.index,
            lambda row: said("check.zeros", years=int(zeros[row]), least=others.min()),
            "If nothing was measured, leave the cell blank. If it could not be told apart, set "
            f"indicators.{column}.unresolved_zero.",
            column,
        )


def _check_tows(found: Examined, tows: pd.DataFrame, values: pd.Series) -> None:
    """Compare each tow with the others of its survey, and each survey with the one before."""
    column = str(values.name)
    if column not in (*_STEADY, "catch_kg"):
        return
    report, remedy, factors = found.report("tows"), _remedy("tows"), _STEADY.get(column, POWERS)
    within = ["year", "stratum" if column == "depth_fathoms" else "season"]
    slips = group_slips(values, tows.groupby(within, dropna=False).ngroup(), factors)
    # Tows are cut short, come up nearly empty and strike dense patches, all without any slip.
    is_high = values[slips.index] > slips["median"]
    if column == "catch_kg":
        slips = slips[is_high & (slips["factor"] == 1000)]
    elif column in ("distance_nm", "depth_fathoms"):
        slips = slips[is_high]

    def message(row: int) -> Text:
        median, ratio = slips.at[row, "median"], _ratio(values[row], slips.at[row, "median"])
        words = said("check.tow_step", value=values[row], median=median, ratio=ratio)
        return _with_unit(words, ratio, slips.at[row, "factor"])

    report.warnings(slips.index, message, remedy, column)
    first = tows[["year"]].drop_duplicates().dropna()
    medians = first["year"].map(values.groupby(tows["year"]).median()).rename(column)
    _check_series(found, "tows", first, medians, _STEADY.get(column, (POUNDS, *POWERS)))
    if column == "distance_nm":
        _check_distances(tows, values.drop(slips.index), report, remedy)


def _check_distances(tows: pd.DataFrame, values: pd.Series, report: Report, remedy: str) -> None:
    expected = (tows["speed_kt"] * tows["duration_min"] / 60)[values.index]
    ratio = values / expected.where(expected > 0)
    report.warnings(
        values.index[(ratio > 1.6) | (ratio < 1 / 1.6)],
        lambda row: said(
            "check.tow_distance",
            value=values[row],
            expected=expected[row],
        ),
        remedy,
        "distance_nm",
    )


def _check_hemisphere(table: pd.DataFrame, name: str, report: Report) -> None:
    """The Atlantic coast of North America, with the sign of its longitude lost, lies in Asia."""
    report.warnings(
        table.index[table["longitude"].between(42, 120) & table["latitude"].between(30, 66)],
        lambda row: said(
            "check.longitude",
            value=table.at[row, "longitude"],
        ),
        f"Make western longitudes negative, or set tables.{name}.west_positive in stock.yml.",
        "longitude",
    )
