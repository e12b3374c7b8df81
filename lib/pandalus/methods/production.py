"""The continuous-time logistic production model, fitted by least squares (Prager 1994).

    dB/dt = (r - F) B - (r/K) B²

F is constant within a year, at the value that takes that year's catch. Each index is a
catchability times biomass, with lognormal error, and takes a new catchability at each of its
breaks. Catches and dynamics are taken as exact.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
from scipy.special import fdtrc

from pandalus.methods import fit_checks
from pandalus.methods import least_squares as ls

PARAMETERS = ("K_t", "r", "initial_depletion")
TIMINGS = ("start", "average", "end")
FEWEST_YEARS = 10  # with a value of some index
FEWEST_VALUES = 3  # in each stretch of an index
_SIGNAL_P_VALUE = 0.05
_HIGHEST_F = 8.0
_HALVINGS = 16
_MARGINS = np.geomspace(1e-4, 3, 24)  # of log K


@dataclass(frozen=True)
class Problem:
    """Catches for consecutive years, positive indices for the same years, and how to fit them.

    `bounds` gives the range of each of PARAMETERS; one whose ends are equal is fixed. `breaks`
    gives, for an index, the first year of each new stretch.
    """

    catch_t: pd.Series
    indices: pd.DataFrame
    timings: Mapping[str, str]
    weights: Mapping[str, float]
    bounds: Mapping[str, tuple[float, float]]
    breaks: Mapping[str, Collection[int]] = field(default_factory=dict)

    def until(self, year: int) -> "Problem":
        """Return the problem as it stood in `year`, without the stretches then too short."""
        indices = self.indices.loc[:year].copy()
        for name in indices:
            values = indices[name].groupby(self._stretches(name)[: len(indices)]).transform("count")
            indices[name] = indices[name].where(values >= FEWEST_VALUES)
        indices = indices.loc[:, indices.count() > 0]
        return replace(self, catch_t=self.catch_t.loc[:year], indices=indices)

    def _stretches(self, name: str) -> np.ndarray:
        """Return for each year how many of the index's breaks it follows."""
        return np.searchsorted(sorted(self.breaks.get(name, ())), self.indices.index, side="right")

    @property
    def contrast(self) -> float:
        """The greatest `fit_checks.contrast` within any stretch of any index."""
        return fit_checks.contrast(
            stretch
            for name in self.indices
            for _, stretch in self.indices[name].groupby(self._stretches(name))
        )

    @property
    def too_short(self) -> bool:
        """Whether too few years have an index."""
        return len(self.indices.dropna(how="all")) < FEWEST_YEARS


@dataclass(frozen=True)
class Fit:
    """The best of several starts.

    `annual` runs one year past the last catch, and `fitted` has a row for each index value. `q` is
    that of each index's latest stretch.
    """

    problem: Problem
    estimates: pd.Series
    q: pd.Series
    annual: pd.DataFrame
    fitted: pd.DataFrame
    sum_of_squares: float
    agreeing_starts: int
    converged: bool
    on_bound: tuple[str, ...]

    @property
    def accepted(self) -> bool:
        return self.converged and not self.on_bound

    @property
    def fault(self) -> str | None:
        """The first check that the fit fails, if any."""
        failed = {
            "unbearable": not np.isfinite(self.sum_of_squares),
            "not_converged": not self.converged,
            "on_bound": self.on_bound,
            "no_signal": not self.has_signal,
        }
        return next((name for name, fails in failed.items() if fails), None)

    @property
    def p_value(self) -> float:
        """P in the F test of the fit against a biomass that never changes."""
        objective = _Objective(self.problem)
        level = ((objective.root * (objective.centre @ objective.observed)) ** 2).sum()
        if not self.sum_of_squares < level:
            return 1.0
        free = max(1, objective.free.sum())
        spare = len(objective.observed) - objective.catchabilities - free
        gain = (level - self.sum_of_squares) / max(self.sum_of_squares, 1e-300)
        return float(fdtrc(free, spare, gain * spare / free))

    @property
    def has_signal(self) -> bool:
        """Whether the fit follows the indices better than a constant biomass does."""
        return self.p_value < _SIGNAL_P_VALUE


@dataclass(frozen=True)
class Bootstrap:
    """The usable replicates, in rows, and counts of those that failed or ended on a bound."""

    estimates: pd.DataFrame
    annual: dict[str, np.ndarray]
    failed: int
    on_bound: int


def _year(start: np.ndarray, r: np.ndarray, f: np.ndarray) -> tuple[np.ndarray, ...]:
    """Integrate a year from B/K = `start`. Return mean B/K and the terms of its derivatives."""
    net = np.where(np.abs(r - f) < 1e-7, 1e-7, r - f)
    grown = np.expm1(net)
    crowding = r * start * grown / net
    logged = np.log1p(crowding)
    return logged / r, crowding, crowding / (1 + crowding) / logged, 1 + 1 / grown - 1 / net


def _fishing_mortality(start: np.ndarray, r: np.ndarray, catch: np.ndarray) -> np.ndarray:
    """Return the lowest F that takes `catch`, a share of K, by Newton's method; NaN if none."""
    f = np.zeros_like(start)
    for _ in range(40):
        mean, _, elasticity, lateness = _year(start, r, f)
        slope = 1 - elasticity * lateness * f
        step = (catch / mean - f) / slope
        f = np.where((slope > 0) & (f + step < _HIGHEST_F), f + step, np.nan)
        if not (np.abs(step) > 1e-7).any():
            break
    return f


def _project(x: np.ndarray, catch_t: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return log biomass (row, timing, year) and its derivatives in `x`, the logs of PARAMETERS."""
    k_t, r, share = np.exp(x).T
    by_k, by_r, d_share = np.eye(3)[:, :, None]
    logs = np.empty((3, len(catch_t), len(x)))
    slopes = np.empty((3, len(catch_t), 3, len(x)))
    for t, taken_t in enumerate(catch_t):
        logs[0, t], slopes[0, t] = np.log(share), d_share
        f = _fishing_mortality(share, r, taken_t / k_t)
        mean, crowding, elasticity, lateness = _year(share, r, f)
        direct = by_r + d_share + lateness * (r * by_r + f * by_k)
        d_mean = (elasticity * direct - by_r) / (1 - elasticity * lateness * f)
        d_net = r * by_r + f * (by_k + d_mean)
        d_share = d_share + d_net - r * mean * (by_r + d_mean)
        share = share * np.exp(r - f) / (1 + crowding)
        logs[1:, t], slopes[1:, t] = np.log([mean, share]), [d_mean, d_share]
    logs[:, :, np.isnan(share)] = np.nan
    return np.moveaxis(logs + x[:, 0], -1, 0), np.moveaxis(slopes + by_k, -1, 0)


def _annual(x: np.ndarray, catch_t: np.ndarray) -> dict[str, np.ndarray]:
    with np.errstate(all="ignore"):
        start, mean, end = np.exp(_project(x, catch_t)[0]).transpose(1, 0, 2)
    biomass_t = np.hstack([start, end[:, -1:]])
    mean_t = np.hstack([mean, np.full((len(x), 1), np.nan)])
    f = np.append(catch_t, np.nan) / mean_t
    b_msy_t, f_msy = np.exp(x.T[:2, :, None]) / 2
    return {
        "biomass_t": biomass_t,
        "mean_biomass_t": mean_t,
        "f": f,
        "b_ratio": biomass_t / b_msy_t,
        "f_ratio": f / f_msy,
    }


def _estimates(x: np.ndarray) -> pd.DataFrame:
    found = pd.DataFrame(np.exp(x), columns=PARAMETERS)
    k_t, r = found["K_t"], found["r"]
    return found.assign(msy_t=r * k_t / 4, b_msy_t=k_t / 2, f_msy=r / 2)


class _Objective:
    """The index values laid end to end. Weights are scaled to average one, as in ASPIC."""

    def __init__(self, problem: Problem) -> None:
        values = problem.indices.to_numpy(dtype=float).T
        self.series, self.year = np.nonzero(~np.isnan(values))
        self.observed = np.log(values[self.series, self.year])
        self.names = problem.indices.columns[self.series]
        self.timing = np.array([TIMINGS.index(problem.timings[name]) for name in self.names])
        weights = np.array([problem.weights[name] for name in self.names])
        self.root = np.sqrt(weights / weights.mean())
        stretches = np.array([problem._stretches(name) for name in problem.indices])
        self.stretch = stretches[self.series, self.year]
        # Catchability has a closed form: it centres the log residuals of its stretch.
        together = (self.series[:, None] == self.series) & (self.stretch[:, None] == self.stretch)
        self.catchabilities = len(np.unique(together, axis=0))
        self.centre = np.eye(len(self.series)) - together / together.sum(axis=1)
        self.catch_t = problem.catch_t.to_numpy(dtype=float)
        self.bounds = np.log([problem.bounds[name] for name in PARAMETERS]).T
        self.free = self.bounds[0] < self.bounds[1]

    def solve(self, starts: np.ndarray, observed: np.ndarray) -> ls.Solutions:
        weigh = self.root[:, None] * self.centre

        def residuals(x: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            logs, slopes = (a[:, self.timing, self.year] for a in _project(x, self.catch_t))
            return (observed[rows] - logs) @ weigh.T, -weigh @ slopes * self.free

        found = ls.minimise(residuals, starts, self.bounds)
        return replace(found, on_bound=found.on_bound & self.free)

    def starts(self, count: int, rng: np.random.Generator) -> np.ndarray:
        """Spread r over its range, draw the first depletion, and find a good K for each pair.

        The best fit may lie in a narrow valley just above the least K that bears the catches,
        which starts drawn evenly between the bounds all miss.
        """
        x = rng.uniform(self.bounds[0], self.bounds[1], size=(count, 3))
        spread = (np.arange(count) + rng.random(count)) / count
        x[:, 1] = np.interp(spread, (0, 1), self.bounds[:, 1])
        low, high = np.repeat(self.bounds[:, :1], count, axis=1)
        for _ in range(_HALVINGS):
            x[:, 0] = (low + high) / 2
            lost = np.isnan(self.logs(x)[:, 0])
            low, high = np.where(lost, x[:, 0], low), np.where(lost, high, x[:, 0])
        tried = np.repeat(x[:, None], len(_MARGINS), axis=1)
        tried[..., 0] = np.minimum(high[:, None] + _MARGINS, self.bounds[1, 0])
        errors = (self.observed - self.logs(tried.reshape(-1, 3))) @ self.centre * self.root
        misfit = np.nan_to_num((errors**2).sum(axis=1), nan=np.inf).reshape(count, -1)
        return tried[np.arange(count), misfit.argmin(axis=1)]

    def logs(self, x: np.ndarray) -> np.ndarray:
        """Return the log biomass that each index value sees."""
        with np.errstate(all="ignore"):
            return _project(x, self.catch_t)[0][:, self.timing, self.year]


def fit(problem: Problem, starts: int, seed: int) -> Fit:
    """Minimise the weighted squares of log residuals from `starts` scattered points."""
    objective = _Objective(problem)
    observed = np.tile(objective.observed, (starts, 1))
    found = objective.solve(objective.starts(starts, np.random.default_rng(seed)), observed)
    best, years = found.best(), problem.catch_t.index
    x = found.parameters[[best]]
    logs = objective.logs(x)[0]
    residual = objective.centre @ (objective.observed - logs)
    fitted = {"series": objective.names, "year": years[objective.year], "residual": residual}
    fitted |= {"observed": np.exp(observed[0]), "fitted": np.exp(observed[0] - residual)}
    q = pd.Series(np.exp(observed[0] - residual - logs), objective.names)
    annual = {name: rows[0] for name, rows in _annual(x, objective.catch_t).items()}
    return Fit(
        problem,
        _estimates(x).iloc[0],
        q.groupby(level=0, sort=False).last(),
        pd.DataFrame(annual, pd.RangeIndex(years[0], years[-1] + 2, name="year")),
        pd.DataFrame(fitted),
        float(found.sum_of_squares[best]),
        int(found.ties().sum()),
        bool(found.converged[best]),
        tuple(name for name, on in zip(PARAMETERS, found.on_bound[best], strict=True) if on),
    )


def bootstrap(found: Fit, replicates: int, seed: int) -> Bootstrap:
    """Refit to fitted values plus resampled residuals, pooled over the series once weighted.

    A replicate that ends on a bound is kept, as leaving it out would narrow the limits.
    """
    objective, rng = _Objective(found.problem), np.random.default_rng(seed)
    weighted = objective.root * found.fitted["residual"].to_numpy()
    parameters = objective.free.sum() + objective.catchabilities
    errors = ls.resample(weighted, parameters, (replicates, len(weighted)), rng) / objective.root
    start = np.log(found.estimates[list(PARAMETERS)].to_numpy())
    observed = np.log(found.fitted["fitted"].to_numpy()) + errors
    again = objective.solve(np.tile(start, (replicates, 1)), observed)
    x = again.parameters[ls.usable(again.converged)]
    return Bootstrap(
        _estimates(x),
        _annual(x, objective.catch_t),
        int((~again.converged).sum()),
        int((again.converged & again.on_bound.any(axis=1)).sum()),
    )


def project(
    k_t: np.ndarray, r: np.ndarray, start_t: np.ndarray, catch_t: float, years: int
) -> tuple[np.ndarray, np.ndarray]:
    """Return the biomass after each year of a constant catch, and each year's F, by row and year.

    A stock that cannot yield the catch is fished at the highest F that the model allows.
    """
    share, left, rates = start_t / k_t, [], []
    with np.errstate(all="ignore"):
        for _ in range(years):
            f = np.nan_to_num(_fishing_mortality(share, r, catch_t / k_t), nan=_HIGHEST_F)
            share = share * np.exp(r - f) / (1 + _year(share, r, f)[1])
            left.append(share * k_t)
            rates.append(f)
    return np.column_stack(left), np.column_stack(rates)


def decision_table(
    found: Fit, boot: Bootstrap, catches_t: Iterable[float], years: int
) -> pd.DataFrame:
    """Project the fit and its replicates, by constant `catch_t` and the `year` of its taking.

    `b_ratio`, after the year's catch, and `f_ratio` are the fit's. The risks, in per cent, are the
    replicates', corrected for bias. A decline is from the biomass before the first of the catches.
    """
    k_t, r = (np.append(found.estimates[name], boot.estimates[name]) for name in ("K_t", "r"))
    start_t = np.append(found.annual["biomass_t"].iloc[-1], boot.annual["biomass_t"][:, -1])
    ahead = pd.RangeIndex(found.annual.index[-1], found.annual.index[-1] + years, name="year")
    tables = {}
    for catch_t in catches_t:
        left_t, f = project(k_t, r, start_t, catch_t, years)
        b_ratio, f_ratio, change = left_t.T / (k_t / 2), f.T / (r / 2), left_t.T / start_t
        below = [ls.below_pct(x[:, 0], x[:, 1:].T, 1) for x in (b_ratio, f_ratio, change)]
        columns = {"b_ratio": b_ratio[:, 0], "f_ratio": f_ratio[:, 0], "below_b_msy_pct": below[0]}
        columns |= {"above_f_msy_pct": 100 - below[1], "decline_pct": below[2]}
        tables[catch_t] = pd.DataFrame(columns, ahead)
    return pd.concat(tables, names=["catch_t"])
