"""Checks on fitted models, and on how far several models agree."""

from collections.abc import Iterable
from itertools import combinations
from math import nan
from typing import NamedTuple

import numpy as np
import pandas as pd

from pandalus.methods.tolerance import snapped

FEWEST_PAIRS = 5  # for a correlation
RHO_RANGE = (-0.22, 0.30)  # usual for a short-lived species (Hurtado-Ferro et al. 2015)
MOST_ON_BOUND = 0.05  # of a bootstrap's replicates
LEAST_CONTRAST = 1.3
_LEAST_FALL = 1 / 3
_WELL_BELOW = 0.75  # of MSY


class Fall(NamedTuple):
    """A fall in biomass between the starts of two years, and the largest catch between them."""

    first_year: int
    last_year: int
    fall_pct: float
    catch_t: float


def contrast(indices: Iterable[pd.Series]) -> float:
    """Return the greatest ratio, within any index, of its highest level to its lowest.

    A level is the mean of three successive values, so that one stray survey counts for little.
    """
    levels = [index.dropna().rolling(3).mean().dropna() for index in indices]
    ratios = [float(each.max() / each.min()) for each in levels if each.min() > 0]
    return float(snapped(max(ratios, default=1.0), LEAST_CONTRAST))


def scale(survey_q: float, plausible: tuple[float, float]) -> str:
    """Judge a model's size by its implied catchability: a low one means too large a stock.

    Return `too_large`, `too_small`, `plausible` or, with no catchability, `unchecked`.
    """
    if np.isnan(survey_q):
        return "unchecked"
    q, (lowest, highest) = snapped(survey_q, *plausible), plausible
    return "too_large" if q < lowest else "too_small" if q > highest else "plausible"


def unexplained_fall(b_ratio: pd.Series, catch_t: pd.Series, msy_t: float) -> Fall | None:
    """Return the greatest fall that is at odds with this MSY, if there is one.

    Catches under MSY cannot take a stock from above Bmsy to below it. Such a fall counts if it is
    of a third or more, and no catch on the way exceeded three quarters of MSY.
    """
    known, falls = b_ratio.dropna(), []
    for first, last in combinations(known.index, 2):
        fall = 1 - known[last] / known[first]
        if known[first] >= 1 > known[last] and fall >= _LEAST_FALL:
            largest_t = catch_t.loc[first : last - 1].max()
            if largest_t <= _WELL_BELOW * msy_t:
                falls.append(Fall(int(first), int(last), float(100 * fall), float(largest_t)))
    return max(falls, key=lambda each: each.fall_pct, default=None)


def residual_summary(fitted: pd.DataFrame) -> pd.DataFrame:
    """Summarise `residual` by `series`: count, root mean square and lag-1 autocorrelation.

    `is_patterned` marks an autocorrelation above 1.96/√n, where n counts pairs of adjacent years.
    """
    rows = {}
    for name, each in fitted.groupby("series", sort=False):
        residual = each.set_index("year")["residual"]
        products = (residual * residual.set_axis(residual.index + 1)).dropna()
        variance = (residual**2).mean()
        is_known = len(products) >= FEWEST_PAIRS and variance > 1e-12
        rows[name] = {
            "count": len(residual),
            "rmse": np.sqrt(variance),
            "autocorrelation": products.sum() / (residual**2).sum() if is_known else nan,
            "critical": 1.96 / np.sqrt(max(len(products), 1)),
        }
    summary = pd.DataFrame.from_dict(rows, orient="index")
    return summary.assign(is_patterned=summary["autocorrelation"] > summary.pop("critical"))


def retrospective_bias(full: pd.DataFrame, peels: Iterable[pd.DataFrame]) -> pd.Series:
    """Return Mohn's rho of each column: the mean of its `peel_errors`, as a proportion."""
    return peel_errors(full, peels).mean()


def peel_errors(full: pd.DataFrame, peels: Iterable[pd.DataFrame]) -> pd.DataFrame:
    """Return, for each peel and column, the relative error of its last value against `full`.

    A peel is left out of a column where the full fit's value is zero, as F is with no catch.
    """
    errors = [
        {name: _last_error(full[name], peel[name].dropna()) for name in full} for peel in peels
    ]
    return pd.DataFrame(errors, columns=full.columns, dtype=float)


def _last_error(full: pd.Series, peel: pd.Series) -> float:
    if peel.empty or not full[peel.index[-1]] > 0:
        return nan
    return peel.iloc[-1] / full[peel.index[-1]] - 1


def cautions(
    residuals: pd.DataFrame, rho: pd.Series, usable: int, on_bound: int, scale: str = "unchecked"
) -> list[str]:
    """Name what weakens an accepted fit, given its bootstrap's counts and the verdict on scale."""
    found = {
        "implausible_scale": scale in ("too_large", "too_small"),
        "patterned_residuals": residuals["is_patterned"].any(),
        "retrospective_pattern": not snapped(rho.dropna(), *RHO_RANGE).between(*RHO_RANGE).all(),
        "bootstrap_on_bounds": usable and on_bound > MOST_ON_BOUND * usable,
        "bootstrap_failed": not usable,
    }
    return [name for name, holds in found.items() if holds]


def trend_correlations(biomass_t: pd.DataFrame) -> list[float]:
    """Return the correlation of log biomass for each pair of columns that share enough years."""
    matrix = np.log(biomass_t).corr(min_periods=FEWEST_PAIRS).to_numpy()
    pairs = (matrix[pair] for pair in combinations(range(len(matrix)), 2))
    return [float(r) for r in pairs if np.isfinite(r)]
