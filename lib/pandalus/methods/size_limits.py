"""Confidence limits for the size at sex change, by leaving out one tow at a time.

Shrimp of one tow change sex at like sizes, and a few large tows carry most of a survey. So the tow
is the unit of sampling, and the degrees of freedom are those of the tows that count.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy.special import expit, stdtrit

from pandalus.methods.length_indices import logistic_curve


def size_margins(
    by_tow: pd.DataFrame, sampled: pd.Index, females: Sequence[str], level: float = 0.95
) -> pd.DataFrame:
    """Return by year the half-widths of the intervals of `transition_mm` and `transitional_mm`.

    `by_tow` is the numbers that each tow adds by stage and length, and `sampled` has the year and
    set of those with a sample of their own. A half-width is NaN if it would rest on one tow.
    """
    numbers, strata = by_tow.sum(axis=1), ["year", "stratum"]
    is_own = by_tow.index.droplevel("stratum").isin(sampled) & (numbers > 0)
    own = numbers.where(is_own, 0).groupby(strata).transform("sum")
    stands_for = numbers.groupby(strata).transform("sum") / own
    rows = {}
    for year, tows in by_tow[is_own].mul(stands_for[is_own], axis=0).groupby("year"):
        stages = {stage: tows[stage].to_numpy() for stage in tows.columns.unique("stage")}
        length_mm = tows["male"].columns.to_numpy(float)
        female, total = np.sum([stages[s] for s in females], 0), np.sum([*stages.values()], 0)
        rows[year] = (
            half_margin(length_mm, female, total, level),
            _mean_margin(length_mm, stages["transitional"], level),
        )
    index = pd.Index(rows, name="year", dtype=int)
    return pd.DataFrame(rows.values(), index, ["transition_mm", "transitional_mm"], dtype=float)


def half_margin(
    length_mm: np.ndarray, female: np.ndarray, total: np.ndarray, level: float = 0.95
) -> float:
    """Return the half-width for the length at which half are female, from tows by lengths.

    The curve without each tow is one Newton step from the curve with them all.
    """
    half_mm, slope = logistic_curve(length_mm, female.sum(axis=0), total.sum(axis=0))
    if np.isnan(half_mm) or len(total) < 2:
        return np.nan
    design = np.column_stack([np.ones(len(length_mm)), length_mm - half_mm])
    p = expit(slope * design[:, 1])
    scores = (female - total * p) @ design
    information = np.einsum("tl,li,lj->tij", total * p * (1 - p), design, design)
    steps = np.linalg.pinv(information.sum(axis=0) - information) @ scores[:, :, None]
    return _reach(steps[:, 0, 0] / slope, information[:, 0, 0], level)


def _mean_margin(length_mm: np.ndarray, numbers: np.ndarray, level: float) -> float:
    numbers = numbers[numbers.any(axis=1)]
    if len(numbers) < 2:
        return np.nan
    others = numbers.sum(axis=0) - numbers
    return _reach(others @ length_mm / others.sum(axis=1), numbers.sum(axis=1), level)


def _reach(left_out: np.ndarray, weights: np.ndarray, level: float) -> float:
    """Return t times the jackknife's standard error, for Kish's effective number of tows."""
    effective = weights.sum() ** 2 / (weights**2).sum()
    error = np.sqrt((len(left_out) - 1) * left_out.var())
    return float(stdtrit(max(effective - 1, 1), (1 + level) / 2) * error)
