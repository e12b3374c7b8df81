"""Finds the logbook rows that deserve a second look. It changes none.

References
----------
Hardie et al. (2018), DFO Can. Sci. Advis. Sec. Res. Doc. 2018/005, "Commercial fishery logbook
data". The paper gives the limits on hours and on the gap between weights, and no others.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from pandalus.methods.tolerance import snapped

Span = tuple[float, float]
TOW_CHECKS = ("effort", "weight", "prorated", "estimate", "position", "rate", "date", "repeat")
CHECKS = ("no_logbook", "hail", *TOW_CHECKS)
_MAD_TO_SD = 1.4826
_FEWEST_RATES = 10


@dataclass(frozen=True)
class Limits:
    """Without `grounds`, they reach one degree beyond the central 90% of the positions."""

    tow_h: Span = (1, 8)
    soak_h: Span = (24, 72)
    weight_kg: Span = (10, 10_000)
    estimate_gap_kg: float = 454
    hail_gap_pct: float = 20
    outlier_sd: float = 4
    grounds: Mapping[str, Span] | None = None


def check_tows(rows: pd.DataFrame, is_trap: pd.Series, limits: Limits) -> pd.DataFrame:
    """Return a column of flags for each check that the prepared rows allow.

    A blank estimate or position is suspect only in a year that has others.
    """
    hours, estimate = rows["effort_h"], rows["estimated_kg"]
    unestimated = estimate.isna() & _is_kept(rows, "estimated_kg")
    weight = estimate.fillna(rows["catch_kg"])
    gap_kg = snapped((estimate - rows["catch_kg"]).abs(), limits.estimate_gap_kg)
    same = ["trip_id", "set", "date", "latitude", "longitude", "effort_h", "catch_kg"]
    flags = {
        "effort": ~hours.between(*limits.soak_h).where(is_trap, hours.between(*limits.tow_h)),
        "weight": unestimated | rows["catch_kg"].isna() | ~weight.between(*limits.weight_kg),
        "prorated": unestimated.groupby(rows["trip_id"]).transform("any") & ~unestimated,
        "estimate": gap_kg > limits.estimate_gap_kg,
        "position": off_grounds(rows, limits.grounds) & _is_kept(rows, "latitude"),
        "rate": _is_outlier(rows["cpue"].mask(is_trap), rows["year"], limits.outlier_sd),
        "date": ~(rows["date"].dt.year - rows["year"]).between(-1, 1),
        "repeat": rows.duplicated(same),
    }
    lacking = [] if estimate.notna().any() else ["prorated", "estimate"]
    lacking += [] if rows["latitude"].notna().any() else ["position"]
    return pd.DataFrame(flags, dtype=bool).drop(columns=lacking)


def _is_kept(rows: pd.DataFrame, column: str) -> pd.Series:
    return rows[column].notna().groupby(rows["year"]).transform("any")


def off_grounds(rows: pd.DataFrame, grounds: Mapping[str, Span] | None) -> pd.Series:
    """Return which rows have no position, or one outside the grounds."""
    if grounds is None:
        names = ("latitude", "longitude")
        grounds = {n: (rows[n].quantile(0.05) - 1, rows[n].quantile(0.95) + 1) for n in names}
    inside = [rows[name].between(*span) for name, span in grounds.items()]
    return ~(inside[0] & inside[1])


def _is_outlier(rate: pd.Series, year: pd.Series, sd: float) -> pd.Series:
    """Judge log rates by the year's median and median absolute deviation, which outliers spare."""
    logs = np.log(rate.where(rate > 0))
    distance = (logs - logs.groupby(year).transform("median")).abs()
    spread = _MAD_TO_SD * distance.groupby(year).transform("median")
    is_enough = logs.groupby(year).transform("count") >= _FEWEST_RATES
    return (distance > sd * spread) & (spread > 0) & is_enough


def check_hails(hails: pd.DataFrame, rows: pd.DataFrame, limits: Limits) -> pd.DataFrame:
    """Flag each hail that has `no_logbook`, or whose weight is far from that landed (`hail`)."""
    if hails.empty:
        return pd.DataFrame(index=hails.index)
    keys = ["year", "trip"]
    logged = pd.MultiIndex.from_frame(rows[keys].drop_duplicates().astype({"trip": str}))
    gap_kg = (hails["hailed_kg"] - hails["landed_kg"]).abs()
    flags = pd.DataFrame({"no_logbook": ~pd.MultiIndex.from_frame(hails[keys]).isin(logged)})
    if gap_kg.notna().any():
        most_kg = (limits.hail_gap_pct / 100 * hails["landed_kg"]).to_numpy(float)
        flags["hail"] = snapped(gap_kg.to_numpy(float), most_kg) > most_kg
    return flags.set_axis(hails.index)


def suspects(rows: pd.DataFrame, flags: pd.DataFrame, columns: Sequence[str]) -> pd.DataFrame:
    """List the flagged rows with their `check`, once for each that they fail."""
    at, check = np.nonzero(flags.to_numpy(bool))
    return rows[list(columns)].iloc[at].assign(check=flags.columns[check].astype(str))
