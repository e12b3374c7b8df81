"""Warns of values that are possible, but more likely in the wrong unit or a code for no value."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.checks.factors import FATHOMS, FEET, POUNDS, POWERS, group_slips, series_slips
from pandalus.checks.wording import said
from pandalus.present.numbers import years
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
        remedy = f"Correct it, or give the file's unit under tables.{name}.units in stock.yml."
        for column, field in schema.fields.items():
            if field.kind != "number":
                continue
            low, high = field.usual
            if column.endswith("_t"):
                high = min(high, _MOST_CATCH_T if "catch" in column else _MOST_T)
            values = _check_range(table[column], low, high, report, remedy)
            if name in _SERIES:
                unit = unit_of(schema, column)
                # Managers may well halve a TAC.
                is_weighed = unit and unit.kind.startswith("mass") and column != "tac_t"
                factors = (POUNDS, *POWERS) if is_weighed else POWERS
                values = _check_codes(values, name, report)
                _check_series(table[list(schema.key)], values, factors, report, remedy)
            if name == "indicators":
                _check_zeros(table["year"], values, report)
            if name == "tows":
                _check_tows(table, values, report, remedy)
        if {"latitude", "longitude"} <= set(table):
            _check_hemisphere(table, name, report)


def _check_range(
    values: pd.Series, low: float, high: float, report: Report, remedy: str
) -> pd.Series:
    """Return the values that pass, so that none is reported twice."""
    outside = (values < low) | (values > high)
    report.warnings(
        values.index[outside],
        lambda row: said(
            "check.unusual",
            value=values[row],
            low=float(low if np.isfinite(low) else 0),
            high=float(high),
        ),
        remedy,
        str(values.name),
    )
    return values.mask(outside) if outside.any() else values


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
    keys: pd.DataFrame, values: pd.Series, factors: Sequence[float], report: Report, remedy: str
) -> None:
    keys = keys[keys["year"].notna() & ~keys.duplicated()].sort_values("year")
    groups = [name for name in keys if name != "year"]
    if groups:
        factors = (1000.0,)  # a part swings more widely than the whole
    sizes = values.abs()
    if (values < 0).any():
        # A series that crosses zero comes as near to it as it likes.
        sizes = sizes.clip(lower=sizes.median())
    slips = {
        row: (neighbour, factor)
        for _, rows in (keys.groupby(groups, dropna=False) if groups else [((), keys)])
        for row, neighbour, factor in series_slips(sizes[rows.index], factors)
    }
    report.warnings(
        sorted(slips),
        lambda row: said(
            "check.series_slip",
            value=values[row],
            year=int(keys.at[row, "year"]),
            other=values[slips[row][0]],
            other_year=int(keys.at[slips[row][0], "year"]),
            factor=slips[row][1],
        ),
        remedy,
        str(values.name),
    )


def _check_zeros(year: pd.Series, values: pd.Series, report: Report) -> None:
    """A zero among values that never come near it usually means "not measured"."""
    zeros, others = year[values == 0].dropna(), values[values != 0].dropna()
    is_judged = len(zeros) and others.nunique() >= max(5, 2 * len(zeros))
    if is_judged and others.min() > others.abs().max() / 20:
        message = said(
            "check.zeros",
            years=years(zeros.astype(int)),
            least=others.min(),
        )
        remedy = "If nothing was measured, leave the cell blank."
        report.warning(message, remedy, int(zeros.index[0]), str(values.name))


def _check_tows(tows: pd.DataFrame, values: pd.Series, report: Report, remedy: str) -> None:
    """Compare each tow with the others of its survey, and each survey with the one before."""
    column = str(values.name)
    if column not in (*_STEADY, "catch_kg"):
        return
    factors = _STEADY.get(column, POWERS)
    within = ["year", "stratum" if column == "depth_fathoms" else "season"]
    slips = group_slips(values, tows.groupby(within, dropna=False).ngroup(), factors)
    # Tows are cut short, come up nearly empty and strike dense patches, all without any slip.
    is_high = values[slips.index] > slips["median"]
    if column == "catch_kg":
        slips = slips[is_high & (slips["factor"] == 1000)]
    elif column in ("distance_nm", "depth_fathoms"):
        slips = slips[is_high]
    report.warnings(
        slips.index,
        lambda row: said(
            "check.tow_slip",
            value=values[row],
            **slips.loc[row],
        ),
        remedy,
        column,
    )
    first = tows[["year"]].drop_duplicates().dropna()
    medians = first["year"].map(values.groupby(tows["year"]).median()).rename(column)
    _check_series(first, medians, _STEADY.get(column, (POUNDS, *POWERS)), report, remedy)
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
