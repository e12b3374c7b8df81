"""Traffic light analysis: colour bands, percentile ranks and their summaries.

Tables have one row per year and one column per indicator. A missing value has no colour and no
score. `Support` says how much evidence a light needs.

References
----------
Hardie, Covey and Cook (2018), DFO Can. Sci. Advis. Sec. Res. Doc. 2018/005.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import isclose
from typing import Literal

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from pandalus.methods.light_coverage import Coverage, coverage
from pandalus.methods.tolerance import RELATIVE, snapped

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
_WORST_AND_BEST = {"score": (1, 3), "rank": (0, 1), "minmax": (0, 1)}


@dataclass(frozen=True)
class Bands:
    """The thresholds of one indicator, in rising order: two, or four about an optimum.

    `extremes` are the lowest and the highest of the values whose quantiles they are.
    """

    limits: tuple[float, ...]
    polarity: Polarity = "positive"
    extremes: tuple[float, ...] = ()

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
        """Return the colour of a value, or None if it is missing.

        On a threshold it is yellow, unless ties have put that threshold on one of the `extremes`:
        the worst value on record is no better for having occurred often.
        """
        if np.isnan(value):
            return None
        if not any(isclose(value, limit, rel_tol=RELATIVE) for limit in self.limits):
            return self.zones[sum(value > limit for limit in self.limits)]
        for extreme, colour in zip(self.extremes, (self.zones[0], self.zones[-1]), strict=False):
            if isclose(value, extreme, rel_tol=RELATIVE):
                return colour
        return "yellow"

    def opposite(self) -> "Bands":
        """Return the same thresholds with the polarity reversed."""
        return replace(self, polarity=_OPPOSITE[self.polarity])


def colour_of(
    value: float, thresholds: Sequence[float], polarity: Polarity, extremes: Sequence[float] = ()
) -> str | None:
    """Return the colour of a value at these thresholds, or None without a value or thresholds.

    Missing thresholds are passed over, so a row of `cells` can be given as it is. Its `lowest` and
    `highest` are the `extremes`.
    """
    limits = tuple(limit for limit in thresholds if pd.notna(limit))
    bands = Bands(limits, polarity, tuple(extremes)) if limits else None
    return bands.colour(value) if bands and pd.notna(value) else None


def colours_among(
    values: NDArray, reference: NDArray, percentiles: Sequence[float]
) -> NDArray[np.object_]:
    """Colour known values of positive polarity, each as the bands of its row of `reference` do."""
    quantile = np.nanquantile if np.isnan(reference).any() else np.quantile
    lower, upper = quantile(reference, percentiles, axis=1)
    lowest, highest = np.nanmin(reference, axis=1), np.nanmax(reference, axis=1)
    red = (snapped(values, lower) < lower) | (snapped(values, lowest) == lowest)
    green = (snapped(values, upper) > upper) | (snapped(values, highest) == highest)
    found = np.select([red, green], ["red", "green"], "yellow").astype(object)
    found[snapped(lowest, highest) == highest] = None
    return found


def percentile_bands(
    values: pd.Series,
    polarity: Polarity = "positive",
    percentiles: Sequence[float] = PERCENTILES,
    minimum_years: int = 2,
) -> Bands | None:
    """Return bands at linearly interpolated quantiles; None from too few values, or equal ones."""
    known = values.to_numpy(float)
    known = known[~np.isnan(known)]
    if len(known) < minimum_years or isclose(known.min(), known.max(), rel_tol=RELATIVE):
        return None
    limits = tuple(np.quantile(known, percentiles).tolist())
    return Bands(limits, polarity, (float(known.min()), float(known.max())))


def thresholds(
    reference: pd.DataFrame,
    polarities: Mapping[str, Polarity],
    percentiles: Sequence[float] = PERCENTILES,
    fixed: Mapping[str, Sequence[float]] | None = None,
    minimum_years: int = 2,
) -> dict[str, Bands]:
    """Return each indicator's bands: those in `fixed`, or else quantiles of the reference years.

    An indicator with no fixed thresholds is left out if its reference values are too few or equal.
    """
    fixed = fixed or {}
    found = {
        name: Bands(tuple(fixed[name]), polarities[name])
        if name in fixed
        else percentile_bands(reference[name], polarities[name], percentiles, minimum_years)
        for name in reference.columns
    }
    return {name: bands for name, bands in found.items() if bands is not None}


def by_year(bands: Mapping[str, Bands] | pd.DataFrame, like: pd.DataFrame) -> pd.DataFrame:
    """Return the bands, or None, of each cell of `like`, from those of each column or each cell."""
    if isinstance(bands, pd.DataFrame):
        found = bands.reindex(index=like.index, columns=like.columns).astype(object)
        return found.where(found.notna(), None)
    row = [bands.get(name) for name in like]
    return pd.DataFrame([row] * len(like), like.index, like.columns, dtype=object)


def colours(
    values: pd.DataFrame,
    bands: Mapping[str, Bands] | pd.DataFrame,
    reversals: Reversals | None = None,
) -> pd.DataFrame:
    """Return the colour of every value; None where it is missing or has no bands."""
    own, numbers = by_year(bands, values).to_numpy(), values.to_numpy(float)
    flipped = reversed_cells(values, reversals).to_numpy()
    found = np.full(values.shape, None, dtype=object)
    for at, each in np.ndenumerate(own):
        if each is not None:
            found[at] = (each.opposite() if flipped[at] else each).colour(numbers[at])
    return pd.DataFrame(found, values.index, values.columns, dtype=object)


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


def _min_max(oriented: pd.DataFrame, stretch: pd.DataFrame, within: pd.Index) -> pd.DataFrame:
    """Scale each stretch from its worst reference year, 0, to its best, 1; others may go beyond."""
    found = oriented * np.nan
    for number in np.unique(stretch):
        past = oriented.where(stretch == number).loc[within]
        spread = past.max() - past.min()
        found = found.mask(stretch == number, (oriented - past.min()) / spread.where(spread > 0))
    return found


def reversed_cells(table: pd.DataFrame, reversals: Reversals | None) -> pd.DataFrame:
    """Return True for each year and indicator of `table` whose polarity is reversed."""
    cells = np.zeros(table.shape, dtype=bool)
    for column, name in enumerate(table):
        if years := list((reversals or {}).get(name, ())):
            cells[:, column] = table.index.isin(years)
    return pd.DataFrame(cells, table.index, table.columns)


def reverse(
    scored: pd.DataFrame, reversals: Reversals | None, method: SummaryMethod = "rank"
) -> pd.DataFrame:
    """Give each reversed year the score that it would have under the opposite polarity.

    Other years keep theirs: they are compared with the reversed year's value as it was measured.
    """
    return scored.mask(reversed_cells(scored, reversals), (4 if method == "score" else 1) - scored)


def _members(names: Sequence[str], characteristics: Mapping[str, str]) -> dict[str, list[str]]:
    """Return the indicators of each characteristic and, as `overall`, all that have one."""
    members: dict[str, list[str]] = {}
    for name in (name for name in names if name in characteristics):
        members.setdefault(characteristics[name], []).append(name)
    if "overall" in members:
        raise ValueError("A characteristic cannot be named 'overall'")
    return members | {"overall": [name for name in names if name in characteristics]}


@dataclass(frozen=True)
class Support:
    """What a light must rest on. `expected` is the table that the function of that name gives.

    Thresholds and ranks need `minimum_years` reference years, and are not taken across `breaks`.
    A summary needs a score for `minimum_coverage_pct` of the indicators that are expected.
    """

    expected: pd.DataFrame
    minimum_years: int = 2
    minimum_coverage_pct: float = 0
    breaks: Breaks = field(default_factory=dict)


@dataclass(frozen=True)
class Analysis:
    """The lights of the indicators and of their summaries, under one choice of thresholds.

    `bands` are the last year's and `yearly_bands` each year's, from `reference_years` values.
    `counted` holds the scores as the summaries count them, and `is_scored` tells those that were
    measured from those that stand in. `extremes` are the worst and the best score.
    """

    bands: dict[str, Bands]
    lights: pd.DataFrame
    ranks: pd.DataFrame
    scores: pd.DataFrame
    summaries: pd.DataFrame
    summary_bands: dict[str, Bands]
    summary_lights: pd.DataFrame
    yearly_bands: pd.DataFrame
    reference_years: pd.DataFrame
    counted: pd.DataFrame
    is_scored: pd.DataFrame
    members: dict[str, list[str]]
    coverage: Coverage
    summary_years: pd.Series
    extremes: tuple[int, int]
    minimum_years: int

    def measured(self, group: str) -> pd.DataFrame:
        """Return the scores behind a summary's thresholds: those measured, in the years it has."""
        has_summary = self.summaries[group].notna()
        return self.counted.where(self.is_scored).loc[has_summary, self.members[group]]

    def grounds(self, year: int) -> pd.DataFrame:
        """Return a row for each summary, with what its light rests on in `year`.

        `scored` of `expected` indicators have a score. `worst` and `best` are its colours, at the
        same thresholds, if all the rest had the worst score or the best. Where it has no light,
        `fault` is one of `Coverage`'s, or `short` (it has only `years` years) or `constant`.
        """
        rows = {}
        for group, bands in by_year(self.summary_bands, self.summaries).loc[year].items():
            scored = self.coverage.scored.at[year, group]
            expected = self.coverage.expected.at[year, group]
            fault, years = self.coverage.faults.at[year, group], self.summary_years[group]
            if fault is None and bands is None:
                fault = "short" if years < self.minimum_years else "constant"
            ends = [None, None]
            if fault is None:
                reach = (1 - scored / expected) * (self.extremes[1] - self.extremes[0]) / 2
                mean = self.summaries.at[year, group]
                ends = [bands.colour(mean - reach), bands.colour(mean + reach)]
            rows[group] = (scored, expected, years, fault, *ends)
        columns = ["scored", "expected", "years", "fault", "worst", "best"]
        return pd.DataFrame(list(rows.values()), list(rows), columns, dtype=object)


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
    support: Support | None = None,
) -> Analysis:
    """Colour the indicators, average their scores, and colour each mean at its own percentiles.

    Thresholds and ranks refer to the first to last year of `period`, or to all years. An indicator
    with no characteristic is scored, but is in no summary. `score` gives 1, 2 and 3 to red, yellow
    and green, `rank` is the percentile rank, and `minmax` runs from the worst value to the best.

    With `support`, an indicator that is expected but has no score or no light counts at the middle
    of the scale, so that its weight passes to no other, and a summary that rests on too little is
    blank. Neither enters a summary's thresholds, which come from the means of measured scores.
    Without `support`, each mean is over the scores that there are.
    """
    if summary not in _WORST_AND_BEST:
        raise ValueError(f"Expected the summary 'score', 'rank' or 'minmax', got {summary!r}")
    minimum, breaks = (support.minimum_years, support.breaks) if support else (2, {})
    within, stretch = in_years(values, period).index, stretches(values, breaks)
    yearly, counts = _yearly_bands(values, within, stretch, polarities, percentiles, fixed, minimum)
    lights = colours(values, yearly, reversals)

    oriented = orient(values, polarities, fixed)
    scored = ranked = reverse(comparable_ranks(oriented, period, breaks, minimum), reversals)
    if summary == "score":
        scored = lights.map(lambda colour: SCORES.get(colour, np.nan)).astype(float)
    elif summary == "minmax":
        scored = reverse(_min_max(oriented, stretch, within).where(counts >= minimum), reversals)

    members, extremes = _members(list(values), characteristics), _WORST_AND_BEST[summary]
    is_scored = scored.notna() & lights.notna() if support else scored.notna()
    is_expected = support.expected[values.columns] if support else is_scored
    counted = scored.where(is_scored, sum(extremes) / 2).where(is_expected)
    needed_pct = support.minimum_coverage_pct if support else 0
    covered = coverage(is_scored & is_expected, is_expected, members, needed_pct)
    means, measured = (_means(table, members) for table in (counted, counted.where(is_scored)))
    if support:
        means, measured = (table.where(covered.faults.isna()) for table in (means, measured))

    positive: dict[str, Polarity] = dict.fromkeys(members, "positive")
    mean_bands = thresholds(measured.loc[within], positive, percentiles, minimum_years=minimum)
    latest = yearly.iloc[-1].dropna().to_dict() if len(yearly) else {}
    return Analysis(
        latest, lights, ranked, scored, means, mean_bands, colours(means, mean_bands), yearly,
        counts, counted, is_scored, members, covered, means.loc[within].count(), extremes, minimum,
    )  # fmt: skip


def _means(scored: pd.DataFrame, members: Mapping[str, list[str]]) -> pd.DataFrame:
    return pd.DataFrame({group: scored[own].mean(axis=1) for group, own in members.items()})


def _yearly_bands(
    values: pd.DataFrame,
    within: pd.Index,
    stretch: pd.DataFrame,
    polarities: Mapping[str, Polarity],
    percentiles: Sequence[float],
    fixed: Mapping[str, Sequence[float]] | None,
    minimum_years: int,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return each cell's bands, from the reference years of its stretch, and those years' count."""
    bands, counts = np.full(values.shape, None, dtype=object), np.zeros(values.shape, dtype=int)
    for number in np.unique(stretch):
        is_own = stretch.to_numpy() == number
        reference = values.where(is_own).loc[within]
        found = thresholds(reference, polarities, percentiles, fixed, minimum_years)
        bands = np.where(is_own, by_year(found, values), bands)
        counts = np.where(is_own, reference.count(), counts)
    yearly = pd.DataFrame(bands, values.index, values.columns, dtype=object)
    return yearly, pd.DataFrame(counts, values.index, values.columns)


def cells(
    values: pd.DataFrame,
    lights: pd.DataFrame,
    ranked: pd.DataFrame,
    bands: Mapping[str, Bands] | pd.DataFrame,
    reversals: Reversals | None = None,
) -> pd.DataFrame:
    """Return one row for each column and year of `lights`, with what gave it its colour.

    `polarity` is that of the year, reversed or not. `threshold_1` to `threshold_4` rise; the last
    two are for an optimum. `lowest` and `highest` are the extremes of the reference years. What
    `values`, `ranked` or `bands` lacks is missing.
    """
    values, ranked = (table.reindex_like(lights).astype(float) for table in (values, ranked))
    tables = (values, lights, ranked, reversed_cells(lights, reversals), by_year(bands, lights))
    blank, rows = [np.nan] * 4, []
    for name in lights:
        columns = (table[name] for table in tables)
        for year, value, colour, rank, flip, own in zip(lights.index, *columns, strict=True):
            polarity = own and (own.opposite() if flip else own).polarity
            limits = [*own.limits, *blank][:4] if own else blank
            extremes = own.extremes if own and own.extremes else blank[:2]
            rows.append((year, name, value, colour, rank, polarity, flip, *limits, *extremes))
    names = ["year", "indicator", "value", "colour", "rank", "polarity", "reversed"]
    limit_names = [f"threshold_{i}" for i in range(1, 5)]
    return pd.DataFrame(rows, columns=[*names, *limit_names, "lowest", "highest"])


def in_years(values: pd.DataFrame, period: tuple[int, int] | None) -> pd.DataFrame:
    """Return the rows from the first to the last year of `period`, or all of them."""
    return values if period is None else values[values.index.isin(range(period[0], period[1] + 1))]


def are_alike(basis: pd.DataFrame, first: int, last: int) -> bool:
    """Return whether these years rest on the same indicators, each within one stretch.

    `basis` is the table of `stretches`, blank where an indicator has no score to rely on.
    """
    return bool((basis.loc[first:last].nunique(dropna=False) <= 1).all())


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
