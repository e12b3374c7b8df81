"""Confidence limits for a total from a stratified survey, which hold with few or patchy tows."""

from math import exp, hypot, log, nan

import numpy as np
import pandas as pd
from scipy.special import stdtrit


def log_t_limits(
    contributions: pd.Series | np.ndarray,
    stratum: pd.Series | pd.Index | np.ndarray,
    level: float = 0.95,
    margin: float = 0.0,
) -> tuple[float, float]:
    """Return the lower and upper limits of the sum T of one survey's `contributions`.

    They are T exp(±t se / T), where t has Satterthwaite's degrees of freedom. A few tows that miss
    the patches look alike, so no stratum is taken to be more even than the survey as a whole: its
    CV among tows is at least the pooled one. That also gives a variance to a stratum with one tow.

    Neither limit is further from T than a factor of 2 / (1 - level), or 40. By Markov's inequality
    a lower limit need never be; an upper limit at that factor says only that the tows set no bound.
    Both are NaN if nothing was caught, or there is only one tow.

    Parameters
    ----------
    contributions : Series or array
        What each tow adds to the total, such as its catch times its `expansion`. Blanks are left
        out; a tow that caught nothing is a zero.
    stratum : Series, Index or array
        Each tow's stratum, in the same order.
    margin : float
        A further, independent error, as the half-width of its interval on the log scale. For a
        partial survey, it is the tows' `raising_margin`.
    """
    amounts = np.asarray(contributions, dtype=float)
    if not 0 < level < 1 or (amounts < 0).any():
        raise ValueError(f"Limits need a level between 0 and 1 and no negative amount ({level=})")
    is_known = ~np.isnan(amounts)
    amounts, codes = amounts[is_known], pd.factorize(np.asarray(stratum)[is_known])[0]
    total = float(amounts.sum())
    if len(amounts) < 2 or total == 0:
        return nan, nan
    variances, freedom = _relative_variances(amounts / total, codes)
    reach = 0.0
    if (variance := variances.sum()) > 0:
        satterthwaite = 1 / ((variances / variance) ** 2 / freedom).sum()
        reach = stdtrit(satterthwaite, (1 + level) / 2) * np.sqrt(variance)
    factor = exp(min(hypot(reach, margin), log(2 / (1 - level))))
    return total / factor, total * factor


def is_unbounded(estimate: float, upper: float) -> bool:
    """Return whether an upper 95% limit stands at the widest that `log_t_limits` gives."""
    return bool(estimate > 0 and upper >= 40 * (1 - 1e-9) * estimate)


def _relative_variances(shares: np.ndarray, codes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each stratum's variance, with its degrees of freedom, for amounts that add to one."""
    tows, held = np.bincount(codes), np.bincount(codes, shares)
    mean, freedom = held / tows, np.maximum(tows - 1, 1)
    among = np.bincount(codes, (shares - mean[codes]) ** 2) / freedom
    squared_cv = np.divide(among, mean**2, out=np.zeros_like(mean), where=mean**2 > 0)
    weights = (tows - 1) * held
    if weights.any():
        pooled = np.average(squared_cv, weights=weights)
    else:  # no stratum with a catch has two tows, so the strata are taken as one
        pooled = shares.var(ddof=1) / shares.mean() ** 2
    return np.maximum(squared_cv, pooled) * held**2 / tows, freedom


def widened(estimate: float, lower: float, upper: float, margin: float) -> tuple[float, float]:
    """Return limits with an independent error added, given as a half-width on the log scale."""
    if not (margin > 0 and estimate > 0):
        return lower, upper
    below = lower if lower == 0 else estimate * exp(-hypot(log(estimate / lower), margin))
    return below, upper if upper == 0 else estimate * exp(hypot(log(upper / estimate), margin))
