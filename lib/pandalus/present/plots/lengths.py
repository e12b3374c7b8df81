"""Figures of length frequencies, of the series drawn from them, and of their modes."""

from collections.abc import Iterable, Mapping
from math import ceil

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.plots.estimates import cut_wide_limits
from pandalus.present.plots.style import (
    BAND,
    COLOURS,
    GREY,
    INK,
    every_year,
    legend_below,
    mark_breaks,
    panels,
    split_at,
    year_axis,
)

_STAGES = {
    "male": (BAND, ""),
    "transitional": (INK, ""),
    "primiparous": (COLOURS[1], "/////"),
    "multiparous": (COLOURS[0], ""),
}


def _grid(count: int, row_in: float, **options: object) -> tuple[Figure, list[Axes]]:
    """Return `count` panels in two columns, with tick labels under the last of each column."""
    columns = min(count, 2)
    rows = ceil(count / columns)
    figure, axes = panels(rows, columns, 0.9 + row_in * rows, sharex=True, squeeze=False, **options)
    for spare in axes.flat[count:]:
        spare.remove()
    used = list(axes.flat[:count])
    for ax in used[-columns:]:
        ax.tick_params(labelbottom=True)
    return figure, used


def _edges(midpoints_mm: pd.Index) -> np.ndarray:
    half = (midpoints_mm[1] - midpoints_mm[0]) / 2 if len(midpoints_mm) > 1 else 0.25
    return np.append(midpoints_mm - half, midpoints_mm[-1] + half)


def frequencies(at_length: pd.DataFrame) -> Figure:
    """Stack `number_millions` by `stage` over `length_mm`, in a panel for each `year`."""
    years = at_length.groupby("year")
    figure, axes = _grid(len(years), 1.45 if len(years) > 2 else 2.2, sharey=True)
    for ax, (year, rows) in zip(axes, years, strict=True):
        wide = rows.pivot(index="length_mm", columns="stage", values="number_millions")
        edges, below = _edges(wide.index), np.zeros(len(wide))
        for stage, (colour, hatch) in _STAGES.items():
            top, label = below + wide[stage].to_numpy(), str(term(f"{stage}_stage").capital())
            band = ax.stairs(top, edges, baseline=below, fill=True, label=label)
            band.set(facecolor=colour, hatch=hatch, edgecolor=INK, linewidth=0.3)
            below = top
        ax.set_title(str(year))
        ax.grid(axis="y")
    for ax in axes[-2:]:
        ax.set_xlabel(str(term("carapace_length_mm")))
    figure.supylabel(str(term("number_millions").capital()), fontsize=10)
    legend_below(figure)
    return figure


def series(
    annual: pd.DataFrame,
    titles: Mapping[str, Text],
    from_zero: bool = False,
    breaks: Mapping[str, Iterable[int]] | None = None,
) -> Figure:
    """Draw each titled column that has values, with any `<name>_lower`, `_upper` and breaks."""
    shown = [name for name in titles if annual[name].notna().any()]
    annual = every_year(annual)
    figure, axes = _grid(len(shown), 1.7)
    for ax, name in zip(axes, shown, strict=True):
        if f"{name}_lower" in annual:
            limits = annual[f"{name}_lower"], annual[f"{name}_upper"]
            ax.vlines(annual.index, *limits, color=GREY, lw=1)
        own_breaks = (breaks or {}).get(name, ())
        ax.plot(split_at(annual[name], own_breaks), marker="o", clip_on=False)
        mark_breaks(ax, own_breaks)
        ax.set_title(str(titles[name].capital()), fontsize=9)
        ax.grid(axis="y")
        if from_zero:
            ax.set_ylim(0, 1.08 * ax.dataLim.ymax or 1)
        cut_wide_limits(ax, annual[name])
    for ax in axes[-2:]:
        year_axis(ax, ticks=6)
    legend_below(figure)
    return figure


def modes(curves: pd.DataFrame, unresolved: list[str]) -> Figure:
    """Draw `observed` and each age's fitted numbers by length, above each class's `residual`."""
    figure, (top, bottom) = panels(2, height_in=4.4, sharex=True, height_ratios=(3, 1))
    ages, edges = curves.drop(columns=["observed", "residual"]), _edges(curves.index)
    survey = str(phrase("figure.survey"))
    top.stairs(curves["observed"], edges, fill=True, color=BAND, label=survey)
    top.plot(ages.sum(axis=1), color=INK, label=str(phrase("figure.sum_of_modes")))
    colour = COLOURS[0]
    for age, numbers in ages.items():
        kind = phrase("figure.indistinct_mode")
        style, kind = (":", kind) if age in unresolved else ("--", phrase("figure.mode"))
        top.plot(numbers, style, color=colour, lw=1.1, label=str(kind))
        if numbers.max() > 0:
            peak, box = (numbers.idxmax(), numbers.max()), {"fc": "w", "ec": colour, "lw": 0.5}
            place = {"xytext": (0, 7), "textcoords": "offset points", "ha": "center"}
            top.annotate(str(age), peak, fontsize=8, bbox=box | {"boxstyle": "round"}, **place)
    top.set_ylim(0, 1.12 * top.dataLim.ymax)
    top.set_ylabel(str(term("number_millions").capital()))
    bottom.axhline(0, color=GREY, lw=0.6)
    bottom.bar(curves.index, curves["residual"], 0.6 * np.diff(edges), color=GREY)
    bottom.set_ylabel(str(phrase("figure.residual")))
    bottom.set_xlabel(str(term("carapace_length_mm")))
    figure.align_ylabels()
    legend_below(figure)
    return figure
