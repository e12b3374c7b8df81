"""Traffic light analysis: colour bands, percentile ranks and their summaries.

Tables have one row per year and one column per indicator. A missing value has no colour and no
score, and is left out of every mean.

References
----------
Hardie, Covey and Cook (2018), DFO Can. Sci. Advis. Sec. Res. Doc. 2018/005.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

Polarity = Literal["positive", "negative", "optimum"]
SummaryMethod = Literal["score", "rank", "minmax"]
Reversals = Mapping[str, Collection[int]]
"""From an indicator to the years in which its polarity is the opposite of its usual one."""
Breaks = Mapping[str, Collection[int]]
"""From an indicator to the first year after each break in its series."""

SCORES = {"red": 1, "yellow": 2, "green": 3}
PERCENTILES = (0.33, 0.66)

_ZONES = {
    "positive": ("red", "yellow", "green"),
    "negative": ("green", "yellow", "red"),
    "optimum": ("red", "yellow", "green", "yellow", "red"),
}
_OPPOSITE: dict[Polarity, Polarity] = {"positive": "negative", "negative": "positive"}
# Means and quantiles that are equal on paper can differ in their last bits.
_TIE = 1e-12


@dataclass(frozen=True)
class Bands:
    """The thresholds of one indicator, in rising order: two, or four about an optimum."""

    limits: tuple[float, ...]
    polarity: Polarity = "positive"

    def __post_init__(self) -> None:
        expected = len(self.zones) - 1
        if len(self.limits) != expected or not all(a <= b for a, b in pairwise(self.limits)):
            raise ValueError(
                f"Polarity {self.polarity!r} needs {expected} thresholds in rising order, "
                f"got {self.limits}"
            )

    @property
    def zones(self) -> tuple[str, ...]:
        """The colour of each band, from the lowest values to the highest."""
        return _ZONES[self.polarity]

    def colour(self, value: float) -> str | None:
        """Return the colour of a value, or None if it is missing. On a threshold it is yellow."""
        if np.isnan(value):
            return None
        if any(abs(value - limit) <= _TIE * abs(limit) for limit in self.limits):
            return "yellow"
        return self.zones[sum(value > limit for limit in self.limits)]


def colour_of(value: float, thresholds: Sequence[float], polarity: Polarity) -> str | None:
    """Return the colour of a value at these thresholds, or None without a value or thresholds.

    Missing thresholds are passed over, so a row of `cells` can be given as it is.
    """
    limits = tuple(limit for limit in thresholds if pd.notna(limit))
    return Bands(limits, polarity).colour(value) if limits and pd.notna(value) else None


def colours_between(values: NDArray, lower: NDArray, upper: NDArray) -> NDArray[np.str_]:
    """Colour known values of positive polarity, each at its own pair of thresholds."""
    red, green = lower - values > _TIE * abs(lower), values - upper > _TIE * abs(upper)
    return np.select([red, green], ["red", "green"], "yellow")


def percentile_bands(
    values: pd.Series, polarity: Polarity = "positive", percentiles: Sequence[float] = PERCENTILES
) -> Bands | None:
    """Return bands at linearly interpolated quantiles, or None from fewer than two values."""
    known = values.dropna()
    if len(known) < 2:
        return None
    return Bands(tuple(np.quantile(known, percentiles).tolist()), polarity)


def thresholds(
    reference: pd.DataFrame,
    polarities: Mapping[str, Polarity],
    percentiles: Sequence[float] = PERCENTILES,
    fixed: Mapping[str, Sequence[float]] | None = None,
) -> dict[str, Bands]:
    """Return each indicator's bands: those in `fixed`, or else quantiles of the reference years.

    An indicator with no fixed thresholds and fewer than two reference values is left out.
    """
    fixed = fixed or {}
    found = {
        name: Bands(tuple(fixed[name]), polarities[name])
        if name in fixed
        else percentile_bands(reference[name], polarities[name], percentiles)
        for name in reference.columns
    }
    return {name: bands for name, bands in found.items() if bands is not None}


def colours(values: pd.DataFrame, bands: Mapping[str, Bands]) -> pd.DataFrame:
    """Return the colour of every value; None where it is missing or its indicator has no bands."""
    columns = {
        name: [bands[name].colour(value) if name in bands else None for value in values[name]]
        for name in values.columns
    }
    return pd.DataFrame(columns, index=values.index, dtype=object)


def orient(
    values: pd.DataFrame,
    polarities: Mapping[str, Polarity],
    fixed: Mapping[str, Sequence[float]] | None = None,
) -> pd.DataFrame:
    """Return the values turned so that higher is always better for the stock.

    Negative indicators change sign. An indicator with an optimum becomes minus its distance from
    the middle of its green band, on a scale where that band ends at 1 and the yellow ones at 2.
    """
    oriented = values.astype(float)
    for name in values.columns:
        if polarities[name] == "negative":
            oriented[name] = -oriented[name]
        elif polarities[name] == "optimum":
            oriented[name] = -_distance(oriented[name].to_numpy(), (fixed or {})[name])
    return oriented


def _distance(values: NDArray[np.float64], limits: Sequence[float]) -> NDArray[np.float64]:
    lowest, low, high, highest = limits
    if not lowest < low < high < highest:
        raise ValueError(f"Bands about an optimum need four different thresholds, got {limits}")
    inside = np.abs(2 * values - low - high) / (high - low)
    outside = 1 + np.maximum((low - values) / (low - lowest), (values - high) / (highest - high))
    return np.where(inside <= 1, inside, outside)


def percentile_rank(value: ArrayLike, reference: ArrayLike) -> NDArray[np.float64]:
    """Return the rank of a value among reference values, from 0 (lowest) to 1 (highest).

    A value found among the n references gets (average rank - 1)/(n - 1). Any other is interpolated
    between its neighbours, which inverts the linear quantile, and gets 0 or 1 beyond them.

    Parameters
    ----------
    value : array, shape (...)
    reference : array, shape (..., n)
        The years lie along the last axis and may be NaN. Other axes broadcast with `value`.

    Returns
    -------
    array, shape (...)
        NaN where the value is missing or there are fewer than two references.
    """
    x = np.asarray(value, dtype=float)
    past = np.asarray(reference, dtype=float)
    lower, higher = past < x[..., None], past > x[..., None]
    n = np.sum(~np.isnan(past), axis=-1)
    below, above = lower.sum(axis=-1), higher.sum(axis=-1)
    ties = n - below - above
    previous = np.where(lower, past, -np.inf).max(axis=-1, initial=-np.inf)
    following = np.where(higher, past, np.inf).min(axis=-1, initial=np.inf)
    with np.errstate(invalid="ignore", divide="ignore"):
        between = np.where(below == 0, 0, below - 1 + (x - previous) / (following - previous))
        rank = np.where(ties > 0, below + (ties - 1) / 2, between) / (n - 1)
    return np.where(np.isnan(x) | (n < 2), np.nan, rank)


def ranks(oriented: pd.DataFrame, reference: pd.DataFrame | None = None) -> pd.DataFrame:
    """Return every value's percentile rank among the reference years (by default, all years)."""
    past = oriented if reference is None else reference[oriented.columns]
    found = percentile_rank(oriented.to_numpy(float), past.to_numpy(float).T)
    return pd.DataFrame(found, index=oriented.index, columns=oriented.columns)


def ranks_at_the_time(
    oriented: pd.DataFrame, reference: pd.DataFrame | None = None
) -> pd.DataFrame:
    """Return every value's percentile rank among the reference years up to its own."""
    past = oriented if reference is None else reference[oriented.columns]
    is_known = oriented.index.to_numpy()[:, None, None] >= past.index.to_numpy()
    known = np.where(is_known, past.to_numpy(float).T, np.nan)
    found = percentile_rank(oriented.to_numpy(float), known)
    return pd.DataFrame(found, index=oriented.index, columns=oriented.columns)


def expected(values: pd.DataFrame, retired: Mapping[str, int] | None = None) -> pd.DataFrame:
    """Return True for each year in which an indicator should have a value.

    That is from its first value on, and before the year that `retired` gives for it. A blank that
    is expected is missing; any other is of an indicator that is not in use, and counts for nothing.
    """
    ends = np.array([(retired or {}).get(name, np.inf) for name in values])
    return values.notna().cummax().astype(bool) & (values.index.to_numpy()[:, None] < ends)


def stretches(values: pd.DataFrame, breaks: Breaks | None) -> pd.DataFrame:
    """Return how many breaks each indicator has had by each year. Equal counts are comparable."""
    counts = np.zeros(values.shape, dtype=int)
    for column, name in enumerate(values):
        counts[:, column] = np.searchsorted(
            sorted((breaks or {}).get(name, ())), values.index, side="right"
        )
    return pd.DataFrame(counts, values.index, values.columns)


def comparable_ranks(
    oriented: pd.DataFrame,
    period: tuple[int, int] | None = None,
    breaks: Breaks | None = None,
    minimum_years: int = 2,
    at_the_time: bool = False,
) -> pd.DataFrame:
    """Return every value's percentile rank among the years of `period` on its side of each break.

    A value has no rank if fewer than `minimum_years` of those years have one. With `at_the_time`,
    only the years up to its own count. The traffic light shares `oriented` and `breaks`, which is
    empty if the stock pools its years across them; `period` and `minimum_years` are its settings.
    Apply `reverse` to the result.
    """
    stretch, years = stretches(oriented, breaks).to_numpy(), oriented.index.to_numpy()
    is_reference = oriented.index.isin(in_years(oriented, period).index)
    counts = (stretch[:, :, None] == stretch.T) & is_reference  # year, indicator, reference year
    if at_the_time:
        counts &= years[:, None, None] >= years
    reference = np.where(counts, oriented.to_numpy(float).T, np.nan)
    found = percentile_rank(oriented.to_numpy(float), reference)
    found[np.sum(~np.isnan(reference), axis=-1) < minimum_years] = np.nan
    return pd.DataFrame(found, oriented.index, oriented.columns)


def scores(
    method: SummaryMethod,
    oriented: pd.DataFrame,
    lights: pd.DataFrame,
    reference: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Put all indicators on one scale, higher being better, so that they can be averaged.

    `score` gives 1, 2 and 3 to the red, yellow and green `lights`. `rank` is the percentile rank
    among the reference years. `minmax` is 0 at their worst value and 1 at their best, and runs
    beyond these in other years; it is missing for an indicator that never varied.
    """
    past = oriented if reference is None else reference
    if method == "score":
        return lights.map(lambda colour: SCORES.get(colour, np.nan)).astype(float)
    if method == "rank":
        return ranks(oriented, past)
    if method == "minmax":
        spread = past.max() - past.min()
        return (oriented - past.min()) / spread.where(spread > 0)
    raise ValueError(f"Expected the summary 'score', 'rank' or 'minmax', got {method!r}")


def reversed_cells(table: pd.DataFrame, reversals: Reversals | None) -> pd.DataFrame:
    """Return True for each year and indicator of `table` whose polarity is reversed."""
    cells = [[year in (reversals or {}).get(name, ()) for name in table] for year in table.index]
    return pd.DataFrame(cells, table.index, table.columns, dtype=bool)


def reverse(
    scored: pd.DataFrame, reversals: Reversals | None, method: SummaryMethod = "rank"
) -> pd.DataFrame:
    """Give each reversed year the score that it would have under the opposite polarity.

    Other years keep theirs: they are compared with the reversed year's value as it was measured.
    """
    return scored.mask(reversed_cells(scored, reversals), (4 if method == "score" else 1) - scored)


def summarise(scored: pd.DataFrame, characteristics: Mapping[str, str]) -> pd.DataFrame:
    """Return the yearly mean score of each characteristic and, as `overall`, of all indicators."""
    groups = pd.Series({name: characteristics[name] for name in scored.columns}, dtype=object)
    if "overall" in set(groups):
        raise ValueError("A characteristic cannot be named 'overall'")
    means = {group: scored.loc[:, groups == group].mean(axis=1) for group in groups.unique()}
    return pd.DataFrame({**means, "overall": scored.mean(axis=1)})


@dataclass(frozen=True)
class Analysis:
    """The lights of the indicators and of their summaries, under one choice of thresholds."""

    bands: dict[str, Bands]
    lights: pd.DataFrame
    ranks: pd.DataFrame
    scores: pd.DataFrame
    summaries: pd.DataFrame
    summary_bands: dict[str, Bands]
    summary_lights: pd.DataFrame


def analyse(
    values: pd.DataFrame,
    polarities: Mapping[str, Polarity],
    characteristics: Mapping[str, str],
    *,
    period: tuple[int, int] | None = None,
    summary: SummaryMethod = "rank",
    percentiles: Sequence[float] = PERCENTILES,
    fixed: Mapping[str, Sequence[float]] | None = None,
    reversals: Reversals | None = None,
) -> Analysis:
    """Colour the indicators, average them, and colour each average at its own percentiles.

    Thresholds and ranks refer to the first to last year of `period`, or to all years. An indicator
    with no characteristic is scored, but is in no summary.
    """
    within = in_years(values, period).index
    bands = thresholds(values.loc[within], polarities, percentiles, fixed)
    lights = colours(values, bands)
    oriented = orient(values, polarities, fixed)
    reference = oriented.loc[within]
    scored = reverse(scores(summary, oriented, lights, reference), reversals, summary)
    for name, years in (reversals or {}).items():
        for year in values.index.intersection(list(years)) if name in bands else ():
            opposite = _OPPOSITE[polarities[name]]
            lights.at[year, name] = colour_of(values.at[year, name], bands[name].limits, opposite)
    means = summarise(scored[[name for name in scored if name in characteristics]], characteristics)
    positive: dict[str, Polarity] = dict.fromkeys(means.columns, "positive")
    mean_bands = thresholds(means.loc[within], positive, percentiles)
    ranked = reverse(ranks(oriented, reference), reversals)
    return Analysis(bands, lights, ranked, scored, means, mean_bands, colours(means, mean_bands))


def cells(
    values: pd.DataFrame,
    lights: pd.DataFrame,
    ranked: pd.DataFrame,
    bands: Mapping[str, Bands],
    reversals: Reversals | None = None,
) -> pd.DataFrame:
    """Return one row for each column and year of `lights`, with what gave it its colour.

    `polarity` is that of the year, reversed or not. `threshold_1` to `threshold_4` rise; the last
    two are for an optimum. What `values`, `ranked` or `bands` lacks is missing.
    """
    values, ranked = (table.reindex_like(lights).astype(float) for table in (values, ranked))
    flipped, rows = reversed_cells(lights, reversals), []
    for name in lights:
        limits = [*(bands[name].limits if name in bands else ()), *[np.nan] * 4][:4]
        usual = bands[name].polarity if name in bands else None
        columns = (values[name], lights[name], ranked[name], flipped[name])
        for year, value, colour, rank, flip in zip(lights.index, *columns, strict=True):
            polarity = _OPPOSITE[usual] if usual and flip else usual
            rows.append((year, name, value, colour, rank, polarity, flip, *limits))
    names = ["year", "indicator", "value", "colour", "rank", "polarity", "reversed"]
    return pd.DataFrame(rows, columns=[*names, *(f"threshold_{i}" for i in range(1, 5))])


def in_years(values: pd.DataFrame, period: tuple[int, int] | None) -> pd.DataFrame:
    """Return the rows from the first to the last year of `period`, or all of them."""
    return values if period is None else values[values.index.isin(range(period[0], period[1] + 1))]


def run_length(lights: pd.Series, year: int) -> int:
    """Return for how many consecutive years, ending in `year`, the light has had its colour."""
    colour = lights.get(year)
    length = 0
    while colour in SCORES and lights.get(year - length) == colour:
        length += 1
    return length


def changed(before: pd.DataFrame, after: pd.DataFrame) -> pd.DataFrame:
    """Return +1 where a light is better in `after`, -1 where worse, 0 if the same, else NaN."""
    first, second = (
        table.map(lambda colour: SCORES.get(colour, np.nan)).astype(float)
        for table in (before, after)
    )
    return (second - first).clip(-1, 1)
