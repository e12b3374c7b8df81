"""Figures of the shrimp that predators eat."""

from collections.abc import Collection, Mapping

import pandas as pd
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.plots.style import (
    COLOURS,
    INK,
    MARKERS,
    legend_below,
    mark_breaks,
    panels,
    split_at,
    year_axis,
)

_DASHES = ("-", "--", ":", "-.")


def by_predator(
    eaten_t: pd.Series, predators: Mapping[str, Text], seasons: Mapping[str, Text]
) -> Figure:
    """Draw a panel for each of `predators`, with a line for each season, broken at gaps."""
    columns = min(len(predators), 2)
    rows = -(-len(predators) // columns)
    figure, grid = panels(rows, columns, height_in=1.5 + 1.5 * rows, squeeze=False)
    years = eaten_t.index.unique("year")
    for ax, (predator, name) in zip(grid.flat, predators.items(), strict=False):
        own = eaten_t.xs(predator, level="predator").unstack("season")
        for season, marker, dashes in zip(seasons, MARKERS, _DASHES, strict=False):
            label = str(seasons[season].capital())
            ax.plot(own[season], marker=marker, ls=dashes, lw=1, ms=3, label=label)
        ax.set(title=name.capital(), xlim=(years.min() - 1, years.max() + 1), ylim=(0, None))
        ax.grid(axis="y")
        year_axis(ax, label=False, ticks=5)
    for ax in grid.flat[len(predators) :]:
        ax.remove()
    figure.supylabel(str(phrase("figure.shrimp_eaten_t")), fontsize=10)
    legend_below(figure)
    return figure


def against_mortality(annual: pd.DataFrame, breaks: Collection[int] = ()) -> Figure:
    """Draw `total_t`, `known_t` where it is only a part, and `removals_t`, with any `breaks`."""
    figure, ax = panels(height_in=3.4)
    lines = (
        (
            annual["total_t"],
            phrase("figure.eaten_by_predators"),
            {"marker": "o", "color": COLOURS[0]},
        ),
        (
            annual["known_t"].where(annual["total_t"].isna()),
            phrase("figure.at_least"),
            {"marker": "^", "color": COLOURS[0], "mfc": "white", "ms": 6, "ls": ""},
        ),
        (
            annual["removals_t"],
            phrase("figure.implied_by_m"),
            {"marker": "s", "color": INK, "ls": "--", "lw": 1},
        ),
    )
    for series, label, style in lines:
        if series.count():
            ax.plot(split_at(series, breaks), label=str(label), **style)
    mark_breaks(ax, breaks)
    top = 1.08 * annual[["known_t", "removals_t"]].max().max()
    ax.set(ylabel=phrase("figure.shrimp_t"), ylim=(0, top or 1))
    ax.grid(axis="y")
    year_axis(ax)
    legend_below(figure, columns=2)
    return figure
