"""Collie-Sissenwine analysis with observation error only (NEFSC 2007, section A6.3.1).

    N[t+1] = ((N[t] + R[t]) exp(-M T) - C[t]) exp(-M (1 - T))

Post-recruits N and recruits R are counted at the survey, whose indices are q N and s q R with
lognormal error. The catch C is taken all at once, a share T of a year later.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy.special import expit

from pandalus.methods import least_squares as ls

STAGES = ("recruits", "post_recruits")
FEWEST_YEARS = 8  # with both indices
RECENT_YEARS = 5  # whose recruits stand for those that no survey has seen
_HARVEST_BOUNDS = (0.001, 5.0)  # on q, as the mean catch over the mean abundance
_HARVEST_STARTS = (0.002, 0.02, 0.1, 0.2, 0.4)
_INDEX_BOUND = 1000.0  # times, either way, the stage's mean index
_BATCH = 250  # replicates solved together, to bound memory


@dataclass(frozen=True)
class Problem:
    """What the model is fitted to.

    `data` has consecutive years, and the columns recruits and post_recruits (positive indices),
    recruits_g and post_recruits_g (mean weights) and catch_millions. Only the last year may lack
    its catch.
    """

    data: pd.DataFrame
    m_per_year: float
    catch_timing: float = 0.5
    recruit_catchability: float = 1.0

    def until(self, year: int) -> "Problem":
        """Return the problem as it stood in `year`, ending with its last index of recruits.

        If the whole series ends with a survey that no catch follows, so does the shortened one.
        """
        data = self.data.loc[:year]
        data = data[data["recruits"].bfill().notna()].copy()
        if len(data) and pd.isna(self.data["catch_millions"].iloc[-1]) and year in data.index:
            data.loc[year, "catch_millions"] = np.nan
        return replace(self, data=data)

    def with_catch_times(self, factor: float | pd.Series) -> "Problem":
        """Return the problem with the catch multiplied: in all years, or those of a series."""
        factors = pd.Series(factor, self.data.index).fillna(1)
        catch = self.data["catch_millions"] * factors
        return replace(self, data=self.data.assign(catch_millions=catch))

    @property
    def too_short(self) -> bool:
        """Whether too few years have both indices, or no catch yet gives the stock a scale."""
        has_catch = self.data["catch_millions"].iloc[:-1].sum() > 0
        return len(self.data[list(STAGES)].dropna()) < FEWEST_YEARS or not has_catch


@dataclass(frozen=True)
class Fit:
    """The best of several starts. `fitted` has a row for each index value.

    `overdrawn` says that the last year's catch, which the fit does not use, exceeds the stock.
    """

    problem: Problem
    parameters: np.ndarray
    q: float
    annual: pd.DataFrame
    fitted: pd.DataFrame
    sum_of_squares: float
    converged: bool
    on_bound: tuple[str, ...]
    overdrawn: bool

    @property
    def accepted(self) -> bool:
        return self.converged and not self.on_bound and not self.overdrawn

    @property
    def fault(self) -> str | None:
        """The first check that the fit fails, if any."""
        failed = {
            "not_converged": not self.converged,
            "on_bound": self.on_bound,
            "overdrawn": self.overdrawn,
        }
        return next((name for name, fails in failed.items() if fails), None)


@dataclass(frozen=True)
class Bootstrap:
    """The usable replicates, in rows, and counts of those that failed or ended on a bound."""

    q: np.ndarray
    annual: dict[str, np.ndarray]
    failed: int
    on_bound: int


def split(
    at_length: pd.DataFrame, asymptote_mm: float, k_per_year: float, l50_mm: float, l95_mm: float
) -> pd.DataFrame:
    """Return each year's recruits and post-recruits, and their mean weights (section A6.1.2.4).

    Post-recruits are those that the fishery's logistic selectivity retains now; recruits are those
    of the rest that it retains after a year of von Bertalanffy growth.
    `at_length` has year, length_mm, number_millions and weight_g.
    """
    length_mm = at_length["length_mm"]
    grown_mm = length_mm + (asymptote_mm - length_mm).clip(lower=0) * -np.expm1(-k_per_year)
    slope = np.log(19) / (l95_mm - l50_mm)
    now, then = (expit(slope * (mm - l50_mm)) for mm in (length_mm, grown_mm))
    columns = {}
    for stage, share in zip(STAGES, ((1 - now) * then, now), strict=True):
        numbers = at_length["number_millions"] * share
        columns[stage] = numbers.groupby(at_length["year"]).sum()
        mass = (numbers * at_length["weight_g"]).groupby(at_length["year"]).sum(min_count=1)
        columns[f"{stage}_g"] = mass / columns[stage]
    return pd.DataFrame(columns)


class _Objective:
    """Parameters are the logs of q, the first post-recruit index, and each recruit index.

    Post-recruits are linear in these before the logs are taken. The last recruit index has no
    later datum to answer to, so it is fitted exactly.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem, data, m = problem, problem.data, problem.m_per_year
        self.observed = np.log(data[list(STAGES)].to_numpy(dtype=float).T.ravel())
        self.seen = ~np.isnan(self.observed)
        t = np.arange(len(data))
        survival = np.tril(np.exp(-m * np.abs(t[:, None] - t)), -1)
        self.catch = data["catch_millions"].to_numpy(dtype=float)
        removed = survival[:, :-1] @ self.catch[:-1] * np.exp(m * problem.catch_timing)
        recruited = survival / problem.recruit_catchability
        post_recruits = np.column_stack([-removed, np.exp(-m * t), recruited])
        self.design = np.vstack([np.eye(len(t) + 2)[2:], post_recruits])
        recruit, post_recruit = data[list(STAGES)].mean()
        q = (recruit / problem.recruit_catchability + post_recruit) / self.catch[:-1].mean()
        self.typical = np.log([q, post_recruit, *[recruit] * len(t)])
        ranges = [_HARVEST_BOUNDS, *[(1 / _INDEX_BOUND, _INDEX_BOUND)] * (len(t) + 1)]
        self.bounds = self.typical + np.log(ranges).T

    def solve(self, starts: np.ndarray, observed: np.ndarray) -> ls.Solutions:
        design = self.design[self.seen]

        def residuals(x: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            indices = np.exp(x) @ self.design.T
            indices = np.where((indices > 0).all(axis=1)[:, None], indices[:, self.seen], np.nan)
            slopes = design * -np.exp(x)[:, None, :] / indices[:, :, None]
            return observed[rows] - np.log(indices), slopes

        return ls.minimise(residuals, starts, self.bounds)

    def starts(self) -> np.ndarray:
        x = np.tile(self.typical, (len(_HARVEST_STARTS), 1))
        x[:, 0] += np.log(_HARVEST_STARTS)
        recruits = self.observed[: len(self.catch)]
        x[:, 2:] = np.where(np.isnan(recruits), self.typical[2:], recruits)
        return x

    def annual(self, x: np.ndarray) -> dict[str, np.ndarray]:
        problem = self.problem
        recruits, post_recruits = np.hsplit(np.exp(x - x[:, :1]) @ self.design.T, 2)
        recruits = recruits / problem.recruit_catchability
        total = recruits + post_recruits
        harvest = self.catch / total * np.exp(problem.m_per_year * problem.catch_timing)
        recruit_g, post_recruit_g = (problem.data[f"{stage}_g"].to_numpy() for stage in STAGES)
        with np.errstate(divide="ignore"):
            f = -np.log1p(-np.minimum(harvest, 1))
        return {
            "recruits_millions": recruits,
            "post_recruits_millions": post_recruits,
            "abundance_millions": total,
            "biomass_t": recruits * recruit_g + post_recruits * post_recruit_g,
            "harvest_pct": 100 * harvest,
            "f": f,
        }


def fit(problem: Problem) -> Fit:
    """Minimise the squared log residuals of both indices.

    The harvest rate is U = C / ((R + N) exp(-M T)), and F = -ln(1 - U): the rate that leaves the
    model's survivors. The source goes on to solve U = F (1 - exp(-Z))/Z, which counts the natural
    deaths before the fishery twice, and does not give the values that it prints.
    """
    objective, years = _Objective(problem), problem.data.index
    starts, observed = objective.starts(), objective.observed[objective.seen]
    found = objective.solve(starts, np.tile(observed, (len(starts), 1)))
    best = found.best()
    x = found.parameters[best]
    annual = pd.DataFrame({n: rows[0] for n, rows in objective.annual(x[None]).items()}, years)
    fitted = pd.DataFrame({"series": np.repeat(STAGES, len(years)), "year": np.tile(years, 2)})
    fitted = fitted.assign(observed=np.exp(objective.observed), fitted=objective.design @ np.exp(x))
    fitted = fitted[objective.seen & (fitted["fitted"] > 0)]
    names = np.array(["q", "post_recruits", *["recruits"] * len(years)])
    return Fit(
        problem,
        x,
        float(np.exp(x[0])),
        annual,
        fitted.assign(residual=np.log(fitted["observed"] / fitted["fitted"])),
        float(found.sum_of_squares[best]),
        bool(found.converged[best]),
        tuple(dict.fromkeys(names[found.on_bound[best]].tolist())),
        bool(annual["harvest_pct"].iloc[-1] >= 100),
    )


def bootstrap(found: Fit, replicates: int, seed: int) -> Bootstrap:
    """Refit to fitted values plus residuals resampled from both indices.

    The last recruit index takes an error like any other, but its residual of zero is not drawn.
    A replicate that ends on a bound is kept, as leaving it out would narrow the limits.
    """
    objective, fitted = _Objective(found.problem), found.fitted
    exact = (fitted["series"] == "recruits") & (fitted["year"] == found.annual.index[-1])
    pool, rng = fitted.loc[~exact, "residual"].to_numpy(), np.random.default_rng(seed)
    errors = ls.resample(pool, len(found.parameters) - 1, (replicates, len(fitted)), rng)
    observed = np.log(fitted["fitted"].to_numpy()) + errors
    batches = [
        objective.solve(np.tile(found.parameters, (len(batch), 1)), batch)
        for batch in np.split(observed, range(_BATCH, replicates, _BATCH))
    ]
    converged = np.concatenate([each.converged for each in batches])
    on_bound = np.concatenate([each.on_bound.any(axis=1) for each in batches])
    x = np.vstack([each.parameters for each in batches])[ls.usable(converged)]
    failed, bounded = int((~converged).sum()), int((converged & on_bound).sum())
    return Bootstrap(np.exp(x[:, 0]), objective.annual(x), failed, bounded)


def _coming_millions(problem: Problem, annual: Mapping[str, np.ndarray]) -> np.ndarray:
    """Return the stock that the next catch comes from, by row and by case of recruitment."""
    total, catch = annual["abundance_millions"][:, -1:], problem.data["catch_millions"].iloc[-1]
    if pd.isna(catch):  # the last survey already precedes that catch
        return total
    m, timing = problem.m_per_year, problem.catch_timing
    survivors = np.maximum(total * np.exp(-m * timing) - catch, 0) * np.exp(-m * (1 - timing))
    return survivors + annual["recruits_millions"][:, -RECENT_YEARS:]


def decision_table(
    found: Fit,
    boot: Bootstrap,
    catches_t: Iterable[float],
    landed_g: float,
    f_levels: Mapping[str, float],
) -> pd.DataFrame:
    """Return by `catch_t` the `harvest_pct` and `f` of the first year whose catch is not known.

    `above_<level>_pct` is the risk that F exceeds that level, corrected for bias. If no survey has
    seen that year's recruits, those of each of the last RECENT_YEARS are taken as equally likely,
    and the rates are medians over them.
    """
    problem = found.problem
    own = {str(name): values.to_numpy()[None] for name, values in found.annual.items()}
    stocks = np.vstack([_coming_millions(problem, each) for each in (own, boot.annual)])
    fished_t = stocks * np.exp(-problem.m_per_year * problem.catch_timing) * landed_g
    rows = {}
    for catch_t in catches_t:
        harvest = catch_t / fished_t
        usual = min(float(np.median(harvest[0])), 1)
        rows[catch_t] = {
            "harvest_pct": 100 * usual,
            "f": -np.log1p(-usual) if usual < 1 else np.nan,
        }
        for name, f in f_levels.items():
            below_pct = ls.below_pct(harvest[0], harvest[1:], -np.expm1(-f))
            rows[catch_t][f"above_{name}_pct"] = 100 - below_pct.mean()
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("catch_t")
