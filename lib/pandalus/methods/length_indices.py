"""Indices of a population's size and structure, from raised length samples."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
import pandas as pd
from scipy.optimize import minimize
from scipy.special import entr, expit, log_expit

from pandalus.methods.intervals import log_t_limits, widened
from pandalus.methods.raising import TOW, Samples
from pandalus.methods.survey import swept_area


def female_stages(transitionals_spawn: bool) -> list[str]:
    """Return the stages that count as female."""
    return ["transitional"] * transitionals_spawn + ["primiparous", "multiparous"]


def survey_amounts(
    samples: Samples,
    females: Sequence[str],
    fishable_above_mm: float,
    recruits_mm: tuple[float, float],
) -> pd.DataFrame:
    """Return the parts of the stock in a tonne of each sample. `recruits_mm` includes its ends."""
    rows = samples.rows
    millions, tonnes, length_mm = rows["millions"], rows["tonnes"], rows["length_mm"]
    is_female, is_fishable = rows["stage"].isin(females), length_mm > fishable_above_mm
    return samples.per_tonne(
        ssb_t=tonnes * is_female,
        male_t=tonnes * (rows["stage"] == "male"),
        fishable_t=tonnes * is_fishable,
        total_millions=millions,
        female_millions=millions * is_female,
        fishable_millions=millions * is_fishable,
        recruits_millions=millions * length_mm.between(*recruits_mm),
    )


def catch_amounts(samples: Samples, females: Sequence[str]) -> pd.DataFrame:
    """Return, for a tonne of each port sample, the sums that `catch_indices` needs."""
    rows = samples.rows
    millions, is_female = rows["millions"], rows["stage"].isin(females)
    return samples.per_tonne(
        catch_t=rows["tonnes"],
        female_t=rows["tonnes"] * is_female,
        catch_millions=millions,
        female_millions=millions * is_female,
        summed_mm=millions * rows["length_mm"],
        female_summed_mm=millions * rows["length_mm"] * is_female,
    )


def catch_indices(totals: pd.DataFrame) -> pd.DataFrame:
    """Return mean sizes, and the females' share by weight, from each year's raised amounts."""
    return totals[["catch_t", "female_t", "catch_millions"]].assign(
        mean_weight_g=totals["catch_t"] / totals["catch_millions"],
        mean_size_mm=totals["summed_mm"] / totals["catch_millions"],
        female_size_mm=totals["female_summed_mm"] / totals["female_millions"],
        female_proportion=totals["female_t"] / totals["catch_t"],
    )


def total_with_limits(
    by_tow: pd.Series,
    *,
    seed: int,
    replicates: int = 2000,
    method: Literal["log_t", "bootstrap"] = "bootstrap",
    margin: pd.Series | None = None,
) -> pd.DataFrame:
    """Add up what each tow contributes, by year: `estimate`, and its 95% `lower` and `upper`.

    `margin` is by year a further, independent error, as a half-width on the log scale.
    """
    rows = {}
    for year, parts in by_tow.dropna().groupby("year"):
        extra = 0.0 if margin is None else margin.get(year, 0.0)
        if method == "log_t":
            limits = log_t_limits(parts, parts.index.get_level_values("stratum"), margin=extra)
        else:
            limits = widened(parts.sum(), *_bootstrap_limits(parts, seed, replicates), extra)
        rows[year] = (parts.sum(), *limits)
    index = pd.Index(rows, name="year", dtype=int)
    return pd.DataFrame(rows.values(), index, ["estimate", "lower", "upper"], dtype=float)


def _bootstrap_limits(parts: pd.Series, seed: int, replicates: int) -> tuple[float, float]:
    tows = parts.rename("part").reset_index()
    # A stratum's total is its mean part times its number of tows, which stands in for area.
    units = tows.groupby("stratum").size()
    found = swept_area(tows["part"], tows["stratum"], units, 1e-3, seed=seed, replicates=replicates)
    return found.lower_t, found.upper_t


def bagged_pct(bags: pd.DataFrame, tows: pd.DataFrame) -> pd.Series:
    """Return the share of the tows that have a bag sample, for the years that have any."""
    has_bag = pd.MultiIndex.from_frame(tows[TOW]).isin(pd.MultiIndex.from_frame(bags[TOW]))
    share = pd.Series(has_bag, tows["year"]).groupby("year").mean()
    return 100 * share[share > 0]


def belly_bag_by_tow(
    bags: pd.DataFrame, tows: pd.DataFrame, width_m: float, below_mm: float
) -> pd.Series:
    """Return the millions under `below_mm` that each bag adds to the survey's total.

    A tow with no row in `bags` had no bag sample, and its stratum's other bags stand for it. A
    year in which a whole stratum has none is left out, as its total would be too low.
    """
    small = (bags["count"] * (bags["length_mm"] < below_mm)).groupby([bags[k] for k in TOW]).sum()
    sets = tows.join(small.rename("small"), on=TOW).set_index([*TOW, "stratum"])
    bagged = sets["small"].notna().groupby(["year", "stratum"]).transform("mean")
    millions = sets["small"] * sets["expansion"] * sets["wingspread_m"] / width_m / bagged / 1e6
    return millions[bagged.groupby("year").transform("min") > 0].dropna()


def length_at_half(changed: pd.Series, total: pd.Series) -> float:
    """Return the length at which half have changed sex, by logistic regression on length.

    Both series are numbers indexed by length. The result is NaN unless the sexes overlap in length
    and the fitted curve rises through a half within the lengths seen.
    """
    return logistic_curve(total.index.to_numpy(float), changed.to_numpy(), total.to_numpy())[0]


def logistic_curve(
    length_mm: np.ndarray, changed: np.ndarray, total: np.ndarray
) -> tuple[float, float]:
    """Return `length_at_half`, and the slope of the curve's logit per millimetre."""
    yes, no = (part / (total.sum() or 1) for part in (changed, total - changed))
    after, before = length_mm[yes > 1e-12], length_mm[no > 1e-12]
    if not (len(after) and len(before) and after.min() < before.max()):
        return np.nan, np.nan
    centre_mm = (yes + no) @ length_mm
    design = np.column_stack([np.ones(len(length_mm)), length_mm - centre_mm])

    def loss(beta: np.ndarray) -> tuple[float, np.ndarray]:
        logit = design @ beta
        value = -yes @ log_expit(logit) - no @ log_expit(-logit)
        return value, design.T @ ((yes + no) * expit(logit) - yes)

    intercept, slope = minimize(loss, [0, 0.5], jac=True, options={"gtol": 1e-9}).x
    half_mm = centre_mm - intercept / slope if slope > 0 else np.nan
    seen = np.concatenate([after, before])
    return float(half_mm) if seen.min() <= half_mm <= seen.max() else np.nan, float(slope)


def evenness(numbers: pd.Series) -> float:
    """Return Shannon's equitability, H / ln S, over the S classes that hold any shrimp."""
    held = numbers[numbers > 0]
    return float(entr(held / held.sum()).sum() / np.log(len(held))) if len(held) > 1 else np.nan


def size_indices(at_length: pd.DataFrame, females: Sequence[str]) -> pd.DataFrame:
    """Return `transition_mm`, `transitional_mm` (their mean length) and `evenness` by year."""
    rows = {}
    for year, numbers in at_length.iterrows():
        by_stage = numbers.unstack("stage")
        total, changing = by_stage.sum(axis=1), by_stage["transitional"]
        rows[year] = {
            "transition_mm": length_at_half(by_stage[list(females)].sum(axis=1), total),
            "transitional_mm": changing @ changing.index / (changing.sum() or np.nan),
            "evenness": evenness(total),
        }
    return pd.DataFrame(rows.values(), at_length.index)
