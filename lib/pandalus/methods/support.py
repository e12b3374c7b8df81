"""How much a year's logbooks or observed sets rest on, and where that is too little."""

from collections.abc import Collection, Mapping
from math import nan
from typing import Literal

import pandas as pd

from pandalus.methods.tolerance import snapped

Kind = Literal["rate", "adjusted", "count", "total"]
_USUAL_YEARS = 3
_LAST_DAY = 0.98  # a quantile, so that a few mistyped dates do not lengthen the season


def of_tows(
    tows: pd.DataFrame, logged_kg: pd.Series, landed_t: pd.Series, open_years: Collection[int]
) -> pd.DataFrame:
    """Measure by year what a series made from these tows rests on.

    Besides their `trips` and `vessels`, `coverage_pct` is `logged_kg` over the landings, and
    `usual_pct` is that over its median in the three years before that have one. `season_pct` is
    given for `open_years` only: the share of whole years' effort that came no later in the year
    than these tows, or 0 if no whole year is dated.
    """
    table = tows.groupby("year").agg(trips=("trip_id", "nunique"), vessels=("vessel", "nunique"))
    coverage_pct = (logged_kg / 10 / landed_t[landed_t > 0]).dropna().sort_index()
    usual_pct = coverage_pct.shift().rolling(_USUAL_YEARS, min_periods=1).median()
    return table.assign(
        coverage_pct=coverage_pct.reindex(table.index),
        usual_pct=(100 * coverage_pct / usual_pct[usual_pct > 0]).reindex(table.index),
        season_pct=[
            _season_pct(tows, y, open_years) if y in open_years else nan for y in table.index
        ],
    )


def _season_pct(tows: pd.DataFrame, year: int, open_years: Collection[int]) -> float:
    dates = tows["date"].dt
    day = 366 * (dates.year - tows["year"]) + dates.day_of_year
    whole_h = tows["effort_h"][day.notna() & ~tows["year"].isin(list(open_years))]
    last_day = day[tows["year"] == year].quantile(_LAST_DAY)
    return 100 * whole_h[day <= last_day].sum() / whole_h.sum() if whole_h.sum() > 0 else 0.0


def shortfalls(
    support: pd.DataFrame,
    minimum: Mapping[str, float],
    caution: Mapping[str, float],
    kind: Kind = "rate",
) -> pd.DataFrame:
    """List each `year` that falls short, with its `standing`, the `cause` and the `limit` missed.

    A measure below its `minimum` withholds the year, and one below its `caution` qualifies it. One
    that is unknown does neither. A withheld year is listed once. A count that is too few lists
    all its years, or none if an earlier count has listed them all.

    A `total`, such as effort, grows with the share of the fishery that is logged, so `usual_pct`
    withholds it, and qualifies it if far from 100 either way; the other kinds are only qualified,
    below the minimum. An open season is `part_year` for a `total` or a `count`, for a `rate` only
    below the minimum `season_pct`, and never for a rate that is `adjusted` for the month.
    """

    def is_below(name: str, limit: float) -> pd.Series:
        return snapped(support[name].astype(float), limit) < limit

    sizes = [name for name in minimum if name not in ("usual_pct", "season_pct")]
    tests = [("withheld", name, minimum[name], is_below(name, minimum[name])) for name in sizes]
    if "usual_pct" in minimum:
        least, near = minimum["usual_pct"], caution["usual_pct"]
        standing = "withheld" if kind == "total" else "qualified"
        tests.append((standing, "usual_pct", least, is_below("usual_pct", least)))
        if kind == "total" and near > 0:
            is_far = is_below("usual_pct", near) | (
                snapped(support["usual_pct"], 1e4 / near) > 1e4 / near
            )
            tests.append(("qualified", "shifted", near, is_far))
    tests += [("qualified", name, caution[name], is_below(name, caution[name])) for name in sizes]
    if "season_pct" in minimum:
        least, is_open = minimum["season_pct"], support["season_pct"].notna()
        is_early = (
            is_below("season_pct", least) if kind == "rate" else is_open & (kind != "adjusted")
        )
        tests.append(("part_year", "part_season", least, is_early))
        tests.append(("qualified", "open_season", least, is_open & ~is_early))

    rows, is_gone, is_few = [], pd.Series(False, support.index), pd.Series(False, support.index)
    for standing, cause, limit, applies in tests:
        is_count = cause in sizes and not cause.endswith("_pct")
        is_new = applies & ~is_gone
        if is_count and is_few[is_new].all():
            continue
        rows += [(year, standing, cause, limit) for year in support.index[is_new]]
        is_gone |= applies & (standing == "withheld")
        is_few |= applies & is_count
    return pd.DataFrame(rows, columns=["year", "standing", "cause", "limit"])
