"""Swept-area estimates from a stratified trawl survey.

Estimators take the tows of one survey, so years and seasons are a `groupby` in the caller.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import pandas as pd

from pandalus.methods.intervals import log_t_limits

_KM_PER_NAUTICAL_MILE = 1.852


@dataclass(frozen=True)
class StandardTow:
    """The width and length of the tow to which every catch is scaled."""

    wingspread_m: float
    distance_nm: float

    def __post_init__(self) -> None:
        if not (self.wingspread_m > 0 and self.distance_nm > 0):
            raise ValueError(f"A standard tow needs a positive width and length, got {self}")

    @property
    def area_km2(self) -> float:
        """The area swept: one trawlable unit."""
        return self.wingspread_m / 1000 * self.distance_nm * _KM_PER_NAUTICAL_MILE

    def standardise(self, tows: pd.DataFrame) -> pd.Series:
        """Scale `catch_kg` by each tow's `wingspread_m` and `distance_nm`, in kg per standard tow.

        A tow that lacks one of the three gives NaN.
        """
        if (tows[["wingspread_m", "distance_nm"]] <= 0).any(axis=None):
            raise ValueError("Every tow's wingspread and distance must be positive")
        swept = tows["wingspread_m"] * tows["distance_nm"]
        return (tows["catch_kg"] * self.wingspread_m * self.distance_nm / swept).rename("kg")


def swept_km2(tows: pd.DataFrame) -> pd.Series:
    """Return the area that each tow swept, from its `wingspread_m` and `distance_nm`."""
    return tows["wingspread_m"] / 1000 * tows["distance_nm"] * _KM_PER_NAUTICAL_MILE


def expansion(tows: pd.DataFrame, area_km2: pd.Series) -> pd.Series:
    """Return A_h / (n_h a_i): summed over a year's tows, catch times this is the stratified total.

    `tows` are those of one season, in any number of years, with `stratum` and `swept_km2`.
    """
    in_stratum = tows.groupby(["year", "stratum"])["stratum"].transform("size")
    return tows["stratum"].map(area_km2).astype(float) / (in_stratum * tows["swept_km2"])


@dataclass(frozen=True)
class StratifiedMean:
    """An area-weighted mean over the strata that were sampled.

    `strata` has a row for each of those, with `area_km2`, `tows`, `mean` and `se`. A stratum with
    one tow has no standard error and adds no variance; with no other stratum, `se` is NaN.
    """

    mean: float
    se: float
    strata: pd.DataFrame
    unsampled: pd.Index

    @property
    def single_tow(self) -> pd.Index:
        """The strata whose variance is unknown."""
        return self.strata.index[self.strata["tows"] == 1]


@dataclass(frozen=True)
class SweptArea:
    """A survey's biomass index over the strata that it sampled, with confidence limits.

    `catch` is in kg per standard tow. `strata` adds `biomass_t`, `lower_t` and `upper_t` to its
    table. Limits are NaN where the tows give none. `replicates_t` are any bootstrap's totals.
    """

    catch: StratifiedMean
    biomass_t: float
    se_t: float
    lower_t: float
    upper_t: float
    strata: pd.DataFrame
    replicates_t: np.ndarray

    def summary(self) -> dict[str, float]:
        """Return the estimate and the survey's coverage, as a row of a table."""
        return {
            "biomass_t": self.biomass_t,
            "lower_t": self.lower_t,
            "upper_t": self.upper_t,
            "se_t": self.se_t,
            "tows": self.strata["tows"].sum(),
            "unsampled": len(self.catch.unsampled),
            "single_tow": len(self.catch.single_tow),
        }


def stratified_mean(values: pd.Series, stratum: pd.Series, area_km2: pd.Series) -> StratifiedMean:
    """Return sum(W_h y_h), with variance sum(W_h^2 s_h^2 / n_h), where W_h is the share of area.

    Missing values are left out. There is no finite-population correction: a trawl survey sweeps
    a negligible share of a stratum.

    Parameters
    ----------
    values, stratum : Series
        One entry for each tow, on the same index.
    area_km2 : Series
        Indexed by stratum.
    """
    unknown = stratum[~stratum.isin(area_km2.index)].unique()
    if len(unknown):
        raise ValueError(f"Tows lie in strata with no area: {', '.join(map(str, unknown))}")
    if not (area_km2 > 0).all():
        raise ValueError("Every stratum's area must be positive")
    if values.isna().all():
        raise ValueError("A stratified mean needs at least one tow with a value")
    groups = values.groupby(stratum).agg(tows="count", mean="mean", se="sem")
    strata = area_km2.to_frame("area_km2").join(groups[groups["tows"] > 0], how="inner")
    weight = strata["area_km2"] / strata["area_km2"].sum()
    return StratifiedMean(
        mean=float((weight * strata["mean"]).sum()),
        se=float(np.sqrt(((weight * strata["se"]) ** 2).sum(min_count=1))),
        strata=strata,
        unsampled=area_km2.index.difference(strata.index),
    )


def geometric_mean(values: pd.Series, stratum: pd.Series, area_km2: pd.Series) -> float:
    """Return exp(m) - 1, where m is the stratified mean of ln(y + 1) (NEFSC 2007, A6.1).

    It is an index, lower than the mean catch, and depends on the unit of y.
    """
    return float(np.expm1(stratified_mean(np.log1p(values), stratum, area_km2).mean))


def swept_area(
    kg_per_tow: pd.Series,
    stratum: pd.Series,
    area_km2: pd.Series,
    tow_area_km2: float,
    *,
    seed: int,
    replicates: int = 10_000,
    level: float = 0.95,
    limits: Literal["bootstrap", "log_t"] = "bootstrap",
) -> SweptArea:
    """Raise each stratum's mean catch to its trawlable units, and add the strata.

    The `bootstrap` limits are percentiles of samples that draw, with replacement, n - 1 of a
    stratum's n tows, which makes their variance that of the design. The `log_t` limits are those
    of `intervals.log_t_limits`. Unsampled strata add no biomass: see `coverage.raised`.

    References
    ----------
    Smith (1997), Can. J. Fish. Aquat. Sci. 54:616-630.
    """
    if not (0 < level < 1 and replicates > 1 and tow_area_km2 > 0):
        raise ValueError(f"Cannot estimate with {level=}, {replicates=}, {tow_area_km2=}")
    catch = stratified_mean(kg_per_tow, stratum, area_km2)
    t_per_kg = catch.strata["area_km2"] / tow_area_km2 / 1000
    samples = [kg_per_tow[stratum == name].dropna() for name in catch.strata.index]
    if limits == "log_t":
        parts_t = [kg * t / len(kg) for kg, t in zip(samples, t_per_kg, strict=True)]
        ends = np.transpose([log_t_limits(part, np.zeros(len(part)), level) for part in parts_t])
        codes = np.repeat(catch.strata.index, catch.strata["tows"])
        lower_t, upper_t = log_t_limits(np.concatenate(parts_t), codes, level)
        totals_t = np.empty(0)
    else:
        rng = np.random.default_rng(seed)
        means = np.column_stack([_resampled_means(sample, replicates, rng) for sample in samples])
        draws_t, tails = means * t_per_kg.to_numpy(), [(1 - level) / 2, (1 + level) / 2]
        has_spread = (catch.strata["tows"] > 1) & (catch.strata["mean"] > 0)
        ends = np.where(has_spread, np.quantile(draws_t, tails, axis=0), np.nan)
        totals_t = draws_t.sum(axis=1)
        lower_t, upper_t = np.quantile(totals_t, tails) if has_spread.any() else (np.nan, np.nan)
    strata = catch.strata.assign(
        biomass_t=catch.strata["mean"] * t_per_kg, lower_t=ends[0], upper_t=ends[1]
    )
    return SweptArea(
        catch=catch,
        biomass_t=float(strata["biomass_t"].sum()),
        se_t=float(catch.se * t_per_kg.sum()),
        lower_t=float(lower_t),
        upper_t=float(upper_t),
        strata=strata,
        replicates_t=totals_t,
    )


def _resampled_means(sample: pd.Series, replicates: int, rng: np.random.Generator) -> np.ndarray:
    # Sorting makes the limits independent of the order of the rows.
    values = np.sort(sample.to_numpy(dtype=float))
    return rng.choice(values, size=(replicates, max(len(values) - 1, 1))).mean(axis=1)


def design_area_km2(strata: pd.DataFrame, season: str | None) -> pd.Series:
    """Return the areas of the strata that belong to one season's survey, or to every survey."""
    belongs = strata["season"].isna() | (strata["season"] == season) | (not season)
    return strata[belongs].set_index("stratum")["area_km2"]


def indicators(tows: pd.DataFrame, area_km2: pd.Series) -> dict[str, float]:
    """Return what one survey's `standard_kg`, `catch_kg` and `temperature_c` give as indicators."""
    kg, stratum, degrees = tows["standard_kg"], tows["stratum"], tows["temperature_c"]
    mean_c = stratified_mean(degrees, stratum, area_km2).mean if degrees.count() else np.nan
    return {
        "mean_kg_per_tow": stratified_mean(kg, stratum, area_km2).mean,
        "geometric_mean_kg_per_tow": geometric_mean(kg, stratum, area_km2),
        "cv_pct": cv_pct(tows["catch_kg"]),
        "temperature_c": mean_c,
    }


def cv_pct(catches: pd.Series) -> float:
    """Return the standard deviation among tows as a percentage of their mean: patchiness."""
    mean = catches.mean()
    return float(100 * catches.std() / mean) if mean > 0 else np.nan


def exploitation_pct(catch_t: pd.Series, biomass_t: pd.Series) -> pd.Series:
    """Return catch as a percentage of biomass, NaN where the biomass is zero or unknown."""
    return 100 * catch_t / biomass_t.where(biomass_t > 0)


def implied_biomass_t(catch_t: pd.Series, exploitation_pct: pd.Series) -> pd.Series:
    """Recover the biomass behind an exploitation rate, for the years with a positive rate."""
    return (100 * catch_t / exploitation_pct.where(exploitation_pct > 0)).dropna()
