"""Many small least-squares problems solved together, and limits from their bootstrap."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import ndtr, ndtri

Residuals = Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]
"""From parameters (problem, parameter) and the problems' numbers, to residuals (problem, datum)
and their derivatives (problem, datum, parameter). Impossible parameters give NaN."""

_MOST_STEPS = 200
_LONGEST_STEP = 1.0  # parameters are logarithms
_TOLERANCE = 1e-9  # the share of the sum of squares that a full step could still remove
_STALLED_TOLERANCE = 1e-6
_ON_BOUND = 1e-3
_LEAST_CONVERGED = 0.9  # of a bootstrap's replicates


@dataclass(frozen=True)
class Solutions:
    """A row for each problem. `on_bound` also has a column for each parameter."""

    parameters: np.ndarray
    sum_of_squares: np.ndarray
    converged: np.ndarray
    on_bound: np.ndarray

    def best(self) -> int:
        """Return the lowest row, preferring one that converged among those that tie."""
        tied = self.ties()
        return int(np.argmin(np.where(tied & self.converged, -1, self.sum_of_squares)))

    def ties(self) -> np.ndarray:
        """Return which rows reached the lowest sum of squares."""
        lowest = self.sum_of_squares.min()
        return np.isfinite(lowest) & (self.sum_of_squares <= lowest * (1 + 1e-5) + 1e-12)


def minimise(residuals: Residuals, starts: np.ndarray, bounds: np.ndarray) -> Solutions:
    """Solve a problem from each row of `starts` by Levenberg and Marquardt's method.

    `bounds` holds a row of lower bounds and one of upper. A problem has converged when a full
    Gauss-Newton step, in the parameters not held by a bound, promises no further gain.
    """
    x = np.clip(starts, *bounds)
    total, gradient, curvature = _normal_equations(residuals, x, np.arange(len(x)))
    damping, converged = np.full(len(x), 1e-3), np.zeros(len(x), dtype=bool)
    rows = np.flatnonzero(np.isfinite(total))
    for _ in range(_MOST_STEPS):
        g = gradient[rows]
        free = ~(((x[rows] <= bounds[0]) & (g > 0)) | ((x[rows] >= bounds[1]) & (g < 0)))
        g, h = g * free, curvature[rows] * free[:, :, None] * free[:, None, :]
        stalled = damping[rows] > 1e9
        tolerance = np.where(stalled, _STALLED_TOLERANCE, _TOLERANCE)
        promised = -(g * _step(g, h, np.full(len(rows), 1e-10))).sum(axis=1)
        converged[rows] = promised <= tolerance * total[rows] + 1e-18
        going = ~(converged[rows] | stalled)
        rows, g, h = rows[going], g[going], h[going]
        if not len(rows):
            break
        step = _step(g, h, damping[rows])
        step /= np.maximum(1, np.abs(step).max(axis=1, keepdims=True) / _LONGEST_STEP)
        trial = np.clip(x[rows] + step, *bounds)
        found = _normal_equations(residuals, trial, rows)
        gain, better = total[rows] - found[0], found[0] < total[rows]
        as_promised = gain > -0.25 * (g * step).sum(axis=1)
        damping[rows] = np.maximum(damping[rows] * np.where(as_promised, 0.2, 4), 1e-10)
        for kept, new in zip((x, total, gradient, curvature), (trial, *found), strict=True):
            kept[rows[better]] = new[better]
    return Solutions(x, total, converged, np.abs(x[:, None] - bounds).min(axis=1) < _ON_BOUND)


def _normal_equations(
    residuals: Residuals, x: np.ndarray, rows: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    with np.errstate(all="ignore"):
        errors, slopes = residuals(x, rows)
        across = slopes.transpose(0, 2, 1)
        total, curvature = (errors**2).sum(axis=1), across @ slopes
        possible = np.isfinite(total + curvature.sum(axis=(1, 2)))
        return np.where(possible, total, np.inf), (across @ errors[..., None])[..., 0], curvature


def _step(gradient: np.ndarray, curvature: np.ndarray, damping: np.ndarray) -> np.ndarray:
    added = damping[:, None] * np.einsum("pii->pi", curvature) + 1e-12
    damped = curvature + added[:, :, None] * np.eye(gradient.shape[1])
    return -np.linalg.solve(damped, gradient[..., None])[..., 0]


def resample(
    residuals: np.ndarray, parameters: int, shape: tuple[int, ...], rng: np.random.Generator
) -> np.ndarray:
    """Draw residuals with replacement, centred, and widened for the parameters fitted to them."""
    widened = (residuals - residuals.mean()) / np.sqrt(1 - parameters / len(residuals))
    return rng.choice(widened, shape)


def bias_corrected_limits(
    estimate: np.ndarray | float, replicates: np.ndarray, level: float = 0.95
) -> np.ndarray:
    """Return lower and upper limits by Efron's bias-corrected percentile method.

    They are the quantiles Φ(2 z0 ∓ z) of the replicates, which run along the first axis; Φ(z0) is
    the share of them below the estimate. With no replicate, the limits are NaN.
    """
    count = len(replicates)
    if not count:
        return np.full((2, *np.shape(estimate)), np.nan)
    bias = _bias(estimate, replicates)
    shares = ndtr(np.add.outer(ndtri([0.5 - level / 2, 0.5 + level / 2]), 2 * bias))
    ranks = np.rint(shares * (count - 1)).astype(int)
    return np.take_along_axis(np.sort(replicates, axis=0), ranks, axis=0)


def below_pct(estimate: np.ndarray | float, replicates: np.ndarray, limit: float) -> np.ndarray:
    """Return the confidence, in per cent, that a value is below `limit`; NaN with no replicate.

    It is corrected for bias as the limits are, so that it is 2.5 at the lower 95% limit.
    """
    if not len(replicates):
        return np.full(np.shape(estimate), np.nan)
    return 100 * ndtr(ndtri((replicates < limit).mean(axis=0)) - 2 * _bias(estimate, replicates))


def _bias(estimate: np.ndarray | float, replicates: np.ndarray) -> np.ndarray:
    below = ((replicates < estimate).sum(axis=0) + (replicates <= estimate).sum(axis=0)) / 2
    return ndtri(np.clip(below, 0.5, len(replicates) - 0.5) / len(replicates))


def usable(converged: np.ndarray) -> np.ndarray:
    """Return the replicates that converged; none if so many failed that the rest would mislead."""
    return converged & (converged.mean() >= _LEAST_CONVERGED)


def with_limits(annual: pd.DataFrame, replicates: Mapping[str, np.ndarray]) -> pd.DataFrame:
    """Add 95% limits, as `lower_<name>` and `upper_<name>`, to each column that was replicated."""
    limits = {}
    for name, rows in replicates.items():
        estimate = annual[name].to_numpy()
        found = np.where(np.isnan(estimate), np.nan, bias_corrected_limits(estimate, rows))
        limits[f"lower_{name}"], limits[f"upper_{name}"] = found
    return annual.assign(**limits)
