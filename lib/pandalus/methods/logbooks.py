"""Catch rates, effort, area fished and biomass from the tows in logbooks."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np
import pandas as pd
from scipy import stats

from pandalus.methods.tolerance import snapped

_NM_KM = 1.852
# A whole minute written in degrees to four decimals may fall 0.003' short of itself.
_SLACK_MINUTES = 0.004


def prepare(logbooks: pd.DataFrame) -> pd.DataFrame:
    """Add the `month`, the `cpue` in kg/h, and a `trip_id` that is unique over the years."""
    codes = [name for name in logbooks if pd.api.types.is_string_dtype(logbooks[name].dtype)]
    rows = logbooks.astype(dict.fromkeys(codes, "category"))
    return rows.assign(
        month=rows["date"].dt.month.astype("Int64").astype("category"),
        cpue=rows["catch_kg"] / rows["effort_h"].where(rows["effort_h"] > 0),
        trip_id=rows.groupby(["year", "vessel", "trip"], observed=True).ngroup(),
    )


def sift(rows: pd.DataFrame, reasons: Mapping[str, pd.Series]) -> tuple[pd.DataFrame, pd.Series]:
    """Return the rows to which no reason applies, and the others' count under their first."""
    gone, counts = pd.Series(False, rows.index), {}
    for name, applies in reasons.items():
        counts[name] = int((applies & ~gone).sum())
        gone |= applies
    return rows[~gone], pd.Series(counts, dtype=int).loc[lambda n: n > 0]


def nominal(tows: pd.DataFrame, by: Sequence[str] = ("year",)) -> pd.DataFrame:
    """Return effort and unstandardised catch rates. The geometric mean leaves out empty tows."""
    logged = tows.assign(log=np.log(tows["cpue"].where(tows["cpue"] > 0)))
    table = logged.groupby(list(by), observed=True).agg(
        vessels=("vessel", "nunique"),
        trips=("trip_id", "nunique"),
        tows=("cpue", "size"),
        effort_h=("effort_h", "sum"),
        catch_kg=("catch_kg", "sum"),
        log=("log", "mean"),
    )
    return table.drop(columns="log").assign(
        cpue_kg_per_h=table["catch_kg"] / table["effort_h"],
        geometric_kg_per_h=np.exp(table["log"]),
        kg_per_trip=table["catch_kg"] / table["trips"],
    )


def centred(tows: pd.DataFrame, minutes: int = 1) -> pd.DataFrame:
    """Move each tow to the centre of its square, whose side is in minutes.

    A position belongs to the square of its degrees and whole minutes, as a logbook writes them.
    """

    def centre(degrees: pd.Series) -> pd.Series:
        whole = np.floor(60 * degrees.abs() + _SLACK_MINUTES) // minutes
        return np.copysign((whole + 0.5) * minutes, degrees) / 60

    return tows.assign(latitude=centre(tows["latitude"]), longitude=centre(tows["longitude"]))


def squares(tows: pd.DataFrame, minutes: int = 1) -> pd.DataFrame:
    """Return effort, catch and `cpue` by year and square, which is named by its centre."""
    keys = ["year", "latitude", "longitude"]
    sums = centred(tows, minutes).groupby(keys)[["effort_h", "catch_kg"]].sum()
    return sums.assign(cpue=sums["catch_kg"] / sums["effort_h"]).reset_index()


def area_above(grid: pd.DataFrame, rates_kg_per_h: Sequence[float]) -> pd.DataFrame:
    """Count by year the `squares` with a catch rate above each value (Hardie et al. 2018)."""
    is_above = pd.DataFrame({rate: snapped(grid["cpue"], rate) > rate for rate in rates_kg_per_h})
    return is_above.groupby(grid["year"]).sum()


def area_within(grid: pd.DataFrame, rates_kg_per_h: Sequence[float]) -> pd.DataFrame:
    """Count by year the `squares` in each class. Columns are the classes' upper ends, included."""
    classes = pairwise([-np.inf, *rates_kg_per_h, np.inf])
    rates = snapped(grid["cpue"], *rates_kg_per_h)
    is_in = pd.DataFrame({high: rates.between(low, high, "right") for low, high in classes})
    return is_in.groupby(grid["year"]).sum()


def only(tows: pd.DataFrame, **kept: Sequence[object]) -> pd.DataFrame:
    """Return the tows that have one of the listed values in each column. An empty list is any."""
    return sift(tows, {name: ~tows[name].isin(own) for name, own in kept.items() if own})[0]


def density_t_per_km2(
    tows: pd.DataFrame, speed_kt: float, wingspread_m: float, gear_factors: Mapping[str, float]
) -> pd.Series:
    """Divide each catch rate by the area swept in an hour, preferring the tow's own figures.

    A gear's factor is its swept width over the usual trawl's, for tows with no wingspread.
    """
    factor = tows["gear"].astype(object).map(gear_factors).astype(float).fillna(1)
    width_m = tows["wingspread_m"].fillna(wingspread_m * factor)
    return tows["cpue"] / (tows["speed_kt"].fillna(speed_kt) * _NM_KM * width_m)


def strata_always_fished(tows: pd.DataFrame) -> list[str]:
    """Return the strata that two trips or more fished in every year."""
    trips = tows.groupby(["year", "stratum"], observed=True)["trip_id"].nunique().unstack()
    return [str(stratum) for stratum in trips if (trips[stratum] >= 2).all()]


def areal_expansion(tows: pd.DataFrame, area_km2: pd.Series, level: float = 0.95) -> pd.DataFrame:
    """Raise the mean `density` (t/km²) of each stratum in `area_km2` to a biomass, by year.

    The trip is the unit of sampling for the variance, which is the usual stratified one where
    each trip has one tow. The limits use Satterthwaite's degrees of freedom. A year that missed a
    stratum has no estimate, and one with a single trip in a stratum has no limits.

    References
    ----------
    Orr and Sullivan (2012), NAFO SCR Doc. 12/47, Table 7.
    """
    tows = tows[tows["stratum"].isin(area_km2.index)].astype({"stratum": str})
    keys = ["year", "stratum"]
    by_stratum = tows.groupby(keys)["density"]
    errors = (tows["density"] - by_stratum.transform("mean")) / by_stratum.transform("size")
    by_trip = (errors.groupby([tows[name] for name in (*keys, "trip_id")]).sum() ** 2).groupby(keys)
    mean, squared, trips = (
        each.unstack().reindex(columns=area_km2.index)
        for each in (by_stratum.mean(), by_trip.sum(), by_trip.size())
    )
    spare = trips.where(trips > 1) - 1
    parts = squared * trips / spare * area_km2**2
    variance, biomass_t = (each.sum(axis=1, skipna=False) for each in (parts, mean * area_km2))
    freedom = (variance**2 / (parts**2 / spare).sum(axis=1)).fillna(1)
    half = stats.t.ppf((1 + level) / 2, freedom) * variance**0.5
    limits = {"lower_t": (biomass_t - half).clip(lower=0), "upper_t": biomass_t + half}
    return pd.DataFrame({"tows": tows.groupby("year").size(), "biomass_t": biomass_t, **limits})
