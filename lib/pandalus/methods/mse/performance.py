"""Performance statistics and their Monte Carlo errors."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from pandalus.methods.mse.loop import Run
from pandalus.methods.tolerance import snapped

Z_95 = 1.96


@dataclass(frozen=True)
class Outcome:
    """A run's statistics for each replicate, and its 5th, 50th and 95th percentiles by year."""

    replicates: pd.DataFrame
    path: pd.DataFrame


def outcome(run: Run, lrp_t: float, usr_t: float | None) -> Outcome:
    """Score a run on its true SSB and catch.

    `variation_pct` is the mean absolute change in catch over the mean catch, and is missing where
    nothing was caught. A year is closed if its TAC is zero.
    """
    catch_t = run.catch_t.mean(axis=0)
    change_t = np.abs(np.diff(run.catch_t, axis=0)).mean(axis=0)
    replicates = {
        "catch_t": catch_t,
        "variation_pct": 100 * change_t / np.where(catch_t > 0, catch_t, np.nan),
        "closed_pct": 100 * (run.tac_t == 0).mean(axis=0),
        "below_lrp_pct": 100 * (run.ssb_t <= lrp_t).mean(axis=0),
        "below_usr_pct": np.nan if usr_t is None else 100 * (run.ssb_t < usr_t).mean(axis=0),
    }
    path: dict[str, np.ndarray] = {}
    for name, values in (("ssb", run.ssb_t), ("catch", run.catch_t)):
        lower, median, upper = np.quantile(values, [0.05, 0.5, 0.95], axis=1)
        path |= {f"{name}_lower_t": lower, f"{name}_t": median, f"{name}_upper_t": upper}
    ahead = pd.RangeIndex(1, len(run.ssb_t) + 1, name="years_ahead")
    return Outcome(pd.DataFrame(replicates), pd.DataFrame(path, index=ahead))


def mean_and_error(values: pd.Series | np.ndarray) -> tuple[float, float]:
    """Return the mean over the replicates that have a value, and its standard error."""
    known = np.asarray(values, dtype=float)
    known = known[~np.isnan(known)]
    if len(known) < 2:
        return np.nan, np.nan
    return float(known.mean()), float(known.std(ddof=1) / np.sqrt(len(known)))


def statistics(replicates: pd.DataFrame) -> dict[str, float]:
    """Return each statistic's mean and, as `se_<name>`, its Monte Carlo standard error.

    `yield_per_risk_t` is the mean catch for each 1% of years below the LRP, and is missing if that
    risk cannot be told from zero. Its error is by the delta method.
    """
    found = {}
    for name, values in replicates.items():
        found[str(name)], found[f"se_{name}"] = mean_and_error(values)
    risk = found["below_lrp_pct"]
    risk = risk if direction(risk, found["se_below_lrp_pct"]) else np.nan
    ratio = found["catch_t"] / risk
    residuals = replicates["catch_t"].to_numpy() - ratio * replicates["below_lrp_pct"].to_numpy()
    error = mean_and_error(residuals)[1] / risk
    return found | {"yield_per_risk_t": ratio, "se_yield_per_risk_t": error}


def summarise(outcomes: Mapping[tuple, Outcome], names: list[str]) -> pd.DataFrame:
    """Return a row of `statistics` for each outcome, indexed by its key."""
    rows = [statistics(each.replicates) for each in outcomes.values()]
    return pd.DataFrame(rows, pd.MultiIndex.from_tuples(list(outcomes), names=names))


def difference(first: Outcome, second: Outcome) -> dict[str, float]:
    """Return the first's statistics less the second's, with errors from the paired replicates."""
    paired = statistics(first.replicates - second.replicates)
    return {name: value for name, value in paired.items() if "yield_per_risk" not in name}


def direction(mean: float, error: float) -> int:
    """Return the sign of a difference, or 0 if its 95% Monte Carlo limits include zero."""
    return int(mean > Z_95 * error) - int(mean < -Z_95 * error)


def side(mean: float, error: float, limit: float) -> int:
    """Return 1 if a mean's 95% Monte Carlo limits lie above `limit`, 0 if about it, or else -1.

    A mean on the limit with no error is within it, as is a missing one.
    """
    lower, upper = (snapped(mean + sign * Z_95 * error, limit) for sign in (-1, 1))
    return 1 if lower > limit else 0 if upper > limit else -1


def verdicts(summary: pd.DataFrame, limits: Mapping[str, float]) -> pd.DataFrame:
    """Return each row's `verdict` against upper limits, and the statistics that it `exceeds`.

    A row `fails` if a statistic is clearly above its limit, is `borderline` if one is within
    Monte Carlo error of it, and otherwise `meets` them. A missing statistic exceeds nothing.
    """
    rows = []
    for each in summary.to_dict("records"):
        sides = {name: side(each[name], each[f"se_{name}"], top) for name, top in limits.items()}
        over = [name for name, found in sides.items() if found > 0]
        near = 0 in sides.values()
        rows.append(("fails" if over else "borderline" if near else "meets", over))
    return pd.DataFrame(rows, summary.index, ["verdict", "exceeds"])


def rate_for_catch(catch_by_rate: pd.Series, catch_t: float) -> float:
    """Return the lowest rate that gives `catch_t`, or else the one that gives the most."""
    rising = catch_by_rate.sort_index().loc[: catch_by_rate.idxmax()]
    return float(np.interp(catch_t, rising.cummax(), rising.index))
