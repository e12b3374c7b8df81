"""Figures of published survey indices and of exploitation."""

from collections.abc import Iterable, Mapping, Sequence
from textwrap import fill

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.present.evidence import Evidence
from pandalus.present.glossary import phrase
from pandalus.present.plots.style import (
    COLOURS,
    INK,
    MARKERS,
    every_year,
    legend_below,
    mark_breaks,
    panels,
    split_at,
    year_axis,
)


def cuts(found: Evidence | None) -> set[int]:
    """Return the years that no line should reach from the year before."""
    if found is None:
        return set()
    apart = found.table.index[found.table["standing"].isin(["part_year", "unresolved"])]
    return {*found.breaks, *apart, *(apart + 1)}


def _mark_breaks(ax: Axes, names: Iterable[str], evidence: Mapping[str, Evidence]) -> None:
    mark_breaks(ax, {year for name in names if name in evidence for year in evidence[name].breaks})


def _with_limits(
    ax: Axes, series: pd.DataFrame, label: Text, place: int, shift: float, found: Evidence | None
) -> None:
    """Draw an `estimate` by year, with bars from `lower` to `upper`. Only like years are joined."""
    series = split_at(every_year(series), cuts(found))
    years, colour = series.index + shift, COLOURS[place]
    ax.vlines(years, series["lower"], series["upper"], color=colour, lw=0.7, alpha=0.7)
    style: dict = {"color": colour, "marker": MARKERS[place], "ms": 3, "lw": 1.1}
    ax.plot(years, series["estimate"], label=str(label.capital()), **style)


def groups(
    indices: pd.DataFrame,
    members: Mapping[str, Sequence[str]],
    titles: Mapping[str, Text],
    labels: Mapping[str, Text],
    evidence: Mapping[str, Evidence] | None = None,
) -> Figure:
    """Draw a panel for each group. `indices` is indexed by series and year."""
    columns, evidence = min(len(members), 2), evidence or {}
    rows = -(-len(members) // columns)
    figure, axes = panels(rows, columns, 0.5 + min(2.3, 7.5 / rows) * rows, squeeze=False)
    years = indices.index.get_level_values("year")
    for ax, (group, names) in zip(axes.flat, members.items(), strict=False):
        for place, name in enumerate(names):
            shift = 0.2 * (place - (len(names) - 1) / 2)
            _with_limits(ax, indices.loc[name], labels[name], place, shift, evidence.get(name))
        _mark_breaks(ax, names, evidence)
        ax.set_ylabel(fill(str(titles[group].capital()), 28), size=9)
        ax.set_xlim(years.min() - 1, years.max() + 1)
        ax.set_ylim(bottom=min(0, indices.loc[list(names)].min(axis=None)))
        ax.grid(axis="y")
        year_axis(ax, label=False, ticks=5)
        keys = {label: line for line, label in zip(*ax.get_legend_handles_labels(), strict=True)}
        above = {"loc": "lower left", "bbox_to_anchor": (0, 1), "borderaxespad": 0.1}
        ax.legend(keys.values(), keys, fontsize=8, **above)
    for ax in axes.flat[len(members) :]:
        ax.set_visible(False)
    return figure


def exploitation(
    rates: pd.DataFrame,
    labels: Mapping[str, Text],
    at_tac: Mapping[str, float],
    year: int,
    evidence: Mapping[str, Evidence] | None = None,
) -> Figure:
    """Draw each rate, indexed by series and year, and what it would be in `year` at the TAC."""
    figure, ax = panels(height_in=3.8)
    names, evidence = rates.index.unique("series"), evidence or {}
    for place, name in enumerate(names):
        shift = 0.15 * (place - (len(names) - 1) / 2)
        _with_limits(ax, rates.loc[name], labels[name], place, shift, evidence.get(name))
        if name in at_tac:
            ax.plot(
                year + shift, at_tac[name], MARKERS[place], mfc="white", mec=COLOURS[place], ms=6
            )
    _mark_breaks(ax, names, evidence)
    if at_tac:
        label = str(phrase("figure.whole_tac"))
        ax.plot([], [], "o", mfc="white", mec=INK, ms=6, label=label)
    ax.set_ylabel(str(phrase("figure.exploitation_index_pct")))
    ax.set_ylim(bottom=0)
    ax.grid(axis="y")
    year_axis(ax)
    legend_below(figure, columns=2)
    return figure
