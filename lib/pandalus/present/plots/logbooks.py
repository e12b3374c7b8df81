"""Figures of the logbooks and observers sections."""

from collections.abc import Callable
from itertools import cycle, pairwise

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from pandalus.language import Text
from pandalus.present.evidence import Evidence
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import number
from pandalus.present.plots.chart import Chart, chart
from pandalus.present.plots.indices import cuts
from pandalus.present.plots.maps import frame
from pandalus.present.plots.style import (
    BAND,
    COLOURS,
    INK,
    MARKERS,
    WIDTH_IN,
    every_year,
    from_zero,
    mark_breaks,
    panels,
    split_at,
    year_axis,
)

_EFFORT = phrase("figure.effort_h")
_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 120


def finish(ax: Axes, label: Text, ticks: int = 8, is_lowest: bool = True) -> None:
    """Label a panel of years, and start it at zero."""
    from_zero(ax, label.capital())
    year_axis(ax, is_lowest, ticks)


def key_above(ax: Axes, columns: int = 5) -> None:
    keys = {label: line for line, label in zip(*ax.get_legend_handles_labels(), strict=True)}
    above: dict = {"loc": "lower left", "bbox_to_anchor": (0, 1), "borderaxespad": 0.1}
    ax.legend(keys.values(), keys, ncols=columns, columnspacing=1.2, **above)


def suspects(counts: pd.DataFrame) -> Figure:
    """Draw the rows that failed each check (columns) by year, as dots of that area."""
    figure, ax = panels(height_in=1 + 0.25 * counts.shape[1])
    for at, check in enumerate(counts):
        failed = counts.loc[counts[check] > 0, check]
        sizes = 130 * failed / max(counts.max(axis=None), 5)
        ax.scatter(failed.index, [at] * len(failed), sizes.clip(lower=3), COLOURS[0])
    names = [f"{term(f'check_{n}').capital()} ({number(counts[n].sum())})" for n in counts]
    ax.set_yticks(range(len(names)), names)
    ax.set(xlim=(counts.index.min() - 1, counts.index.max() + 1), ylim=(len(names) - 0.5, -0.5))
    ax.grid(axis="y")
    year_axis(ax, ticks=5)
    return figure


def nominal(
    annual: pd.DataFrame,
    by_area: pd.DataFrame,
    name: Callable[[str], Text],
    rate: Evidence | None = None,
    effort: Evidence | None = None,
) -> Figure:
    """Draw the catch rate, overall and for the columns of `by_area`, over the effort."""
    figure, (top, low) = panels(2, height_in=4.8, sharex=True, height_ratios=(3, 2))
    annual = split_at(every_year(annual), cuts(rate))
    for area, marker in zip(by_area, cycle(MARKERS)):
        rates = by_area[area].reindex(annual.index)
        top.plot(rates, marker=marker, lw=0.8, label=str(name(area).capital()))
    label = str(phrase("figure.all_tows"))
    top.plot(annual["cpue_kg_per_h"], color=INK, lw=2, marker=".", label=label)
    mark_breaks(top, rate.breaks if rate else ())
    finish(top, term("cpue_kg_per_h"), is_lowest=False)
    key_above(top)
    hours = annual["effort_h"].dropna()
    is_part = [bool(effort and effort.standing(int(year)) == "part_year") for year in hours.index]
    low.bar(hours.index, hours, color=[BAND if each else COLOURS[0] for each in is_part])
    mark_breaks(low, effort.breaks if effort else ())
    finish(low, _EFFORT)
    return figure


def effort_map(grid: pd.DataFrame, minutes: int = 1, under: Chart | None = None) -> Figure:
    """Map `effort_h` by square of that many minutes, in a panel for each `year`."""
    years = grid.groupby("year")
    figure, axes = panels(1, years.ngroups, sharex=True, sharey=True, squeeze=False)
    # The few busiest squares would leave all the others pale.
    scale = Normalize(0, grid["effort_h"].quantile(0.98))
    under = under or chart(grid, minutes=minutes)
    for ax, (year, own) in zip(axes.flat, years, strict=True):
        shape, labels = frame(ax, under)
        corners = own[["longitude", "latitude"]].to_numpy()[:, None] + minutes * _CORNERS
        cells = PolyCollection(corners, array=own["effort_h"], cmap="viridis_r", norm=scale)
        # On a wide map, an outline keeps the squares visible.
        cells.set(edgecolor="face", linewidth=min(0.12 * np.ptp(ax.get_xlim()), 1.2))
        ax.add_collection(cells, autolim=False)
        labels.avoid(np.hstack([corners.min(axis=1), corners.max(axis=1)]))
        ax.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
        ax.set_title(str(year))
    figure.set_figheight(float(np.clip((WIDTH_IN - 0.8) / years.ngroups * shape + 1.3, 2.6, 5.5)))
    bar = {"location": "bottom", "shrink": 0.5, "aspect": 28, "extend": "max"}
    figure.colorbar(cells, ax=axes, label=str(_EFFORT), **bar)
    return figure


def area_fished(above: pd.DataFrame, within: pd.DataFrame, found: Evidence | None = None) -> Figure:
    """Draw the squares above each catch rate, and those in each class, named by its upper end."""
    figure, axes = panels(2, height_in=5, sharex=True)
    shades = colormaps["viridis"](np.linspace(0.85, 0, within.shape[1]))
    ends = [number(rate) for rate in above]
    classes = [f"{low}–{high}" for low, high in pairwise(ends)]
    names = ([f"> {end}" for end in ends], [f"≤ {ends[0]}", *classes, f"> {ends[-1]}"])
    for ax, table, labels, first in zip(axes, (above, within), names, (1, 0), strict=True):
        table = split_at(every_year(table), cuts(found))
        for at, (rate, label) in enumerate(zip(table, labels, strict=True), first):
            ax.plot(table[rate], color=shades[at], marker=MARKERS[at], label=f"{label} kg/h")
        mark_breaks(ax, found.breaks if found else ())
        finish(ax, phrase("figure.one_minute_squares"), is_lowest=not first)
        key_above(ax, 5 if len(labels) < 6 and not (found and found.breaks) else 4)
    return figure


def series(table: pd.DataFrame, label: Text, found: Evidence | None = None) -> Figure:
    """Draw the first column by year, with the next two, if any, as its limits."""
    figure, ax = panels(height_in=2.6)
    table = split_at(every_year(table), cuts(found))
    if table.shape[1] > 1:
        ax.vlines(table.index, table.iloc[:, 1], table.iloc[:, 2], COLOURS[0], lw=0.9)
    ax.plot(table.iloc[:, 0], marker="o")
    mark_breaks(ax, found.breaks if found else ())
    finish(ax, label)
    if ax.get_legend_handles_labels()[1]:
        key_above(ax)
    return figure
