"""Picks out what matters most in the latest value of an annual series."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import isnan, nan
from typing import Literal

import numpy as np
import pandas as pd

Kind = Literal["alone", "decline", "rise", "extreme", "volatile", "run", "step"]

LEAST_RANKED = 5  # years, and years since a value as high or as low
LEAST_SPAN = 3  # years since a peak or a low, and steps in a run
LONG_FACTOR = 1.5  # a rise of a half, or a fall of a third
STEADY_SHARE = 2 / 3  # of the steps since a peak or a low
VOLATILE_FACTOR = 1.5  # the median step
LEAP_FACTOR = 3  # the latest step
LASTING_FACTOR = 2  # a fall of a half, that has lasted
REVERSAL_FACTOR = 1.2  # a recovery that ends a decline, or a relapse that ends a rise
NARROW_CV = 0.05
CONTRAST_POINTS = 15


@dataclass(frozen=True)
class Rank:
    """A value's `place` among `count`, from the nearer end. Tied values share the better place."""

    place: int
    count: int
    is_high: bool
    is_tied: bool

    @property
    def is_extreme(self) -> bool:
        """Whether it is in the first three places, and in the outer quarter of the series."""
        return self.place <= min(3, max(1, self.count // 4))


@dataclass(frozen=True)
class Finding:
    """What stands out in a year. `kind` is the first of these that holds.

    `decline`, `rise`: the series has moved far and fairly steadily from its peak or low, in
    `from_year`. `extreme`: a record or near one. `volatile`: its steps are too large for
    percentages. `run`: `run` steps the same way, negative if down. `step`: none of those.
    `alone`: there is nothing to compare. With `by_difference`, ratios would mislead.
    `since_year` is the last year that went as far the way of the latest step, if that is long ago.
    """

    kind: Kind
    now: float
    before: float = nan
    mean: float = nan
    count: int = 0
    rank: Rank | None = None
    rank_before: Rank | None = None
    from_year: int | None = None
    run: int = 0
    is_volatile: bool = False
    by_difference: bool = False
    since_year: int | None = None


def finding(series: pd.Series, year: int, is_ratio_scale: bool = True) -> Finding:
    """Read `year` against the earlier values of `series`, all of which must be comparable with it.

    A temperature is not on a ratio scale, nor is any series that has a negative value.
    """
    known = series.sort_index().loc[:year].dropna()
    now, before = known.get(year, nan), known.get(year - 1, nan)
    if isnan(now) or len(known) < 2:
        return Finding("alone", now)
    has_ratios = is_ratio_scale and known.min() >= 0
    is_volatile = has_ratios and (_leaps(now, before) or _swings(known))
    place, run = rank(known, year), run_length(known, year)
    from_year = _turning_year(known, year) if has_ratios else None

    kind: Kind = "step"
    if from_year is not None:
        kind = "decline" if known[from_year] > now else "rise"
    elif place and place.is_extreme:
        kind = "extreme"
    elif place and is_volatile:
        kind = "volatile"
    elif abs(run) >= LEAST_SPAN:
        kind = "run"
    return Finding(
        kind,
        now,
        before,
        known.mean(),
        len(known),
        place,
        rank(known, year - 1),
        from_year,
        run,
        bool(is_volatile),
        bool(not has_ratios or known.std() < NARROW_CV * known.mean()),
        _since_year(known, year),
    )


def rank(known: pd.Series, year: int) -> Rank | None:
    """Return the rank of a year, unless it has no value or the series is short or constant."""
    if year not in known.index or len(known) < LEAST_RANKED or known.nunique() == 1:
        return None
    above, below = int((known > known[year]).sum()), int((known < known[year]).sum())
    return Rank(min(above, below) + 1, len(known), above <= below, above + below < len(known) - 1)


def run_length(known: pd.Series, year: int) -> int:
    """Return how many years running the series has risen to `year`; negative if it has fallen."""
    signs = np.sign(known.reindex(range(known.index.min(), year + 1)).diff().to_numpy()[::-1])
    if signs[0] not in (-1, 1):
        return 0
    return int(signs[0] * np.argmax(signs != signs[0]))  # the first year's step is NaN


def are_in_contrast(survey_pct: float, fishery_pcts: Sequence[float]) -> bool:
    """Tell whether every commercial series changed by much more, or much less, than the survey.

    A gap between two large changes the same way is no disagreement.
    """
    fishery = np.array(fishery_pcts, float)
    gaps = fishery - survey_pct
    is_wide = (gaps >= CONTRAST_POINTS).all() or (gaps <= -CONTRAST_POINTS).all()
    agree = (fishery * survey_pct > 0) & (np.minimum(abs(fishery), abs(survey_pct)) >= 10)
    return bool(len(fishery) and is_wide and not agree.any())


def _leaps(now: float, before: float) -> bool:
    return now > LEAP_FACTOR * before or before > LEAP_FACTOR * now


def _swings(known: pd.Series) -> bool:
    whole = known.reindex(range(known.index.min(), known.index.max() + 1))
    pairs = pd.concat([whole, whole.shift()], axis="columns").dropna()
    is_large = pairs.max(axis="columns") > VOLATILE_FACTOR * pairs.min(axis="columns")
    return len(pairs) >= LEAST_RANKED - 1 and is_large.mean() > 0.5


def _since_year(known: pd.Series, year: int) -> int | None:
    """A gap ends the search, since the missing year may have gone further."""
    now, earlier = known[year], year - 1
    way = np.sign(now - known.get(earlier, now))
    while earlier in known.index and way * (now - known[earlier]) > 0:
        earlier -= 1
    return earlier if earlier in known.index and year - earlier >= LEAST_RANKED else None


def _turning_year(known: pd.Series, year: int) -> int | None:
    """Return the peak or the low from which the series has moved far, the later if both.

    It must have moved steadily, or else have fallen by half and stayed down.
    """
    now, found = known[year], []
    is_down = known.tail(LEAST_SPAN).max() <= min(known.max() / LASTING_FACTOR, known.mean())
    for start, sign in ((known[::-1].idxmax(), -1), (known[::-1].idxmin(), 1)):
        since = known.loc[start:]
        if len(since) <= LEAST_SPAN:
            continue
        is_far = max(now, known[start]) >= LONG_FACTOR * min(now, known[start])
        is_steady = (np.sign(since.diff().dropna()) == sign).mean() >= STEADY_SHARE
        has_lasted = sign < 0 and is_down and not _swings(known)
        larger, smaller = (now, since.min()) if sign < 0 else (since.max(), now)
        if is_far and (is_steady or has_lasted) and larger <= REVERSAL_FACTOR * smaller:
            found.append(int(start))
    return max(found, default=None)
