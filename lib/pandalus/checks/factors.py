"""Finds values that are off by the factor between two units, and by more than nature explains."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

POWERS = (100.0, 1000.0)
POUNDS = 2.2
FATHOMS = 1.83  # and, near enough, nautical miles
FEET = 3.28


def _is_factor(jump: float, noise: float, factor: float) -> bool:
    """Judge a jump in logs, where `noise` is the median size of the ordinary ones."""
    size = np.log(factor)
    slack = np.clip(3 * noise, 0.1, 0.22) if factor < 10 else 1.15
    return bool(abs(abs(jump) - size) < slack and abs(jump) > (5 if factor < 10 else 4.5) * noise)


def is_near(ratio: float, factor: float) -> bool:
    """Return whether a ratio is close enough to a factor between units to be said to be near it."""
    return bool(abs(np.log(ratio / factor)) < (0.22 if factor < 10 else 0.41))


def series_slips(values: pd.Series, factors: Sequence[float]) -> Iterator[tuple[int, int, float]]:
    """Yield the label of each suspect value in a series, its neighbour's label, and the factor.

    A step of the order of a hundredfold or thousandfold counts anywhere. Stocks do halve and
    double, so a smaller factor counts only for a value that stands alone, or at either end of a
    steady series.
    """
    values = values[values > 0]
    labels, steps = values.index, np.diff(np.log(values.to_numpy(float)))
    returned = -1
    for at, step in enumerate(steps):
        following = steps[at + 1] if at + 1 < len(steps) else 0
        is_spike = step * following < 0 and abs(step + following) < abs(step) / 2
        others = np.r_[steps[max(at - 6, 0) : at], steps[at + 1 + is_spike : at + 8]]
        noise = float(np.median(abs(others))) if len(others) else 0
        is_steady = len(others) >= 4 and abs(others).max() < 0.75 * abs(step)
        may_be_small = is_steady and (is_spike or at in (0, len(steps) - 1))
        for factor in factors if at != returned else ():
            if (factor > 10 or may_be_small) and _is_factor(step, noise, factor):
                is_first = at == 0 and not is_spike and len(steps) > 1
                yield labels[at + (not is_first)], labels[at + is_first], factor
                returned = at + is_spike
                break


def group_slips(values: pd.Series, groups: pd.Series, factors: Sequence[float]) -> pd.DataFrame:
    """Return the `factor` and `median` of each record that is out of line with its group."""
    logs = np.log(values.where(values > 0))
    median = logs.groupby(groups).transform("median")
    jumps = logs - median
    noise = jumps.abs().groupby(groups).transform("median")
    is_far = (jumps.abs() > np.maximum(7 * noise, 0.4)) & (
        logs.groupby(groups).transform("count") > 4
    )
    found = {
        row: (factor, np.exp(median[row]))
        for row in jumps.index[is_far]
        for factor in factors
        if _is_factor(jumps[row], noise[row], factor)
    }
    return pd.DataFrame(list(found.values()), list(found), ["factor", "median"], dtype=float)
