"""Tests of whether an interim year calls for a full assessment.

Hardie et al. (2018), DFO Can. Sci. Advis. Sec. Res. Doc. 2018/005, recommend such triggers and
single out discordant survey and commercial indices. They give no formula and no limit.
"""

from dataclasses import dataclass
from math import isfinite, nan
from typing import Literal

import pandas as pd

from pandalus.methods.tolerance import snapped

Outcome = Literal["fired", "not_fired", "not_evaluated"]

# A fall from 100 to 71 must meet a limit of 29%, whatever binary fractions make of it.
_DECIMALS = 9


@dataclass(frozen=True)
class Evaluation:
    """What was observed, its limit and the outcome. What is unknown is NaN or None."""

    observed: float | str | None
    limit: float | str
    outcome: Outcome


def _judged(observed: float, limit: float, fired: bool) -> Evaluation:
    if not (isfinite(observed) and isfinite(limit)):
        return Evaluation(observed, limit, "not_evaluated")
    return Evaluation(observed, limit, "fired" if fired else "not_fired")


def below(observed: float, limit: float) -> Evaluation:
    """Fire if `observed` is under `limit`. A stock exactly at the USR is healthy."""
    return _judged(observed, limit, snapped(observed, limit) < limit)


def above(observed: float, limit: float) -> Evaluation:
    """Fire if `observed` is over `limit`. A rate exactly at the reference is allowed."""
    return _judged(observed, limit, snapped(observed, limit) > limit)


def change_pct(series: pd.Series, year: int, since: int | None) -> float:
    """Return the change from `since` to `year`, or NaN without a positive value to start from."""
    new, old = float(series.get(year, nan)), float(series.get(since, nan))
    return round(100 * (new - old) / old, _DECIMALS) if old > 0 else nan


def decline(series: pd.Series, year: int, since: int | None, limit_pct: float) -> Evaluation:
    """Fire on a fall of `limit_pct` or more. The change and its limit are signed."""
    observed = change_pct(series, year, since)
    return _judged(observed, -limit_pct, observed <= -limit_pct)


def divergence(
    survey: pd.Series, commercial: pd.DataFrame, year: int, since: int | None, limit_pct: float
) -> Evaluation:
    """Fire if the survey's change is `limit_pct` points or more from the mean commercial change.

    Every series is needed in both years: the one that is missing may be the one that diverged.
    """
    changes = [change_pct(commercial[name], year, since) for name in commercial]
    gap = round(abs(change_pct(survey, year, since) - sum(changes) / len(changes)), _DECIMALS)
    return _judged(gap, limit_pct, gap >= limit_pct)


def red_light(colour: object) -> Evaluation:
    """Fire if `colour` is red. Anything that is not a colour is a light that is unknown."""
    if not isinstance(colour, str) or colour not in ("red", "yellow", "green"):
        return Evaluation(None, "red", "not_evaluated")
    return Evaluation(colour, "red", "fired" if colour == "red" else "not_fired")
