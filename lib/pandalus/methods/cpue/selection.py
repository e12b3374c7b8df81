"""Which logbook rows enter a model, and the levels for which it predicts."""

from collections.abc import Mapping, Sequence

import pandas as pd

from pandalus.methods.logbooks import sift


def select(
    tows: pd.DataFrame,
    factors: Sequence[str],
    *,
    fleets: Sequence[str] = (),
    gears: Sequence[str] = (),
    months: Sequence[int] = (),
    min_years: int = 1,
    still_active: bool = False,
    skip_first_year: bool = False,
    active_year: int | None = None,
) -> tuple[pd.DataFrame, pd.Series]:
    """Return the tows that pass the filters, and how many each filter took out.

    A vessel's history is that of all its tows, in any season. It is `still_active` if it fished in
    `active_year` or since: by default, in the last year of the records. An empty list keeps
    everything.
    """
    history = tows.groupby("vessel", observed=True)["year"]
    chosen = {"fleet": fleets, "gear": gears, "month": months}
    return sift(
        tows,
        {f"other_{name}": ~tows[name].isin(own) for name, own in chosen.items() if own}
        | {
            "short_history": history.transform("nunique") < min_years,
            "inactive": (history.transform("max") < (active_year or tows["year"].max()))
            & still_active,
            "first_year": (history.transform("min") == tows["year"]) & skip_first_year,
            "blank_factor": tows[list(factors)].isna().any(axis=1),
        },
    )


def cells(tows: pd.DataFrame, factors: Sequence[str]) -> pd.DataFrame:
    """Sum catch and effort over the tows that share every factor's level."""
    sums = tows.groupby(list(factors), observed=True)[["catch_kg", "effort_h"]].sum()
    return sums.assign(cpue=sums["catch_kg"] / sums["effort_h"]).reset_index()


def reference_levels(
    tows: pd.DataFrame, factors: Sequence[str], given: Mapping[str, object], vessel: str
) -> dict[str, object]:
    """Return the `given` level of each factor but the year, or else the one with most effort.

    The `vessel` is the `highliner`, with the largest catch in the last year, or the one with the
    `longest` history, and among those the most effort.
    """
    levels = {}
    for name in (name for name in factors if name != "year"):
        by_level = tows.groupby(name, observed=True)
        rank = by_level["effort_h"].sum()
        if name == "vessel" and vessel == "highliner":
            latest = tows[tows["year"] == tows["year"].max()]
            rank = latest.groupby(name, observed=True)["catch_kg"].sum()
        elif name == "vessel":
            years = by_level["year"].nunique()
            rank = rank[years == years.max()]
        levels[name] = given.get(name, rank.idxmax())
    return levels
