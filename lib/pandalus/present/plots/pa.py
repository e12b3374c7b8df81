"""Figures of stock status."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from textwrap import fill

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.methods.pa import ReferencePoints
from pandalus.present.glossary import term
from pandalus.present.numbers import number, percent
from pandalus.present.plots.labelling import Labeller
from pandalus.present.plots.style import (
    GREY,
    INK,
    LIGHTS,
    TINTS,
    legend_below,
    mark_breaks,
    panels,
    set_apart,
    split_at,
    year_axis,
)

# Above the limit of a stock with no upper point, no colour suggests that all is well.
_TINTS = {
    "critical": TINTS["red"],
    "cautious": TINTS["yellow"],
    "healthy": TINTS["green"],
    "above_lrp": "#f3f5f7",
}
_LETTERS_ACROSS = 76  # of a zone's name, over the whole status plot


def _bands(points: ReferencePoints, top_t: float) -> list[tuple[str, float, float]]:
    return [(zone, low, min(high, top_t)) for zone, (low, high) in points.bands.items()]


def _levels(points: ReferencePoints) -> list[tuple[str, float]]:
    levels = ("lrp", points.lrp_t), ("usr", points.usr_t)
    return [(name, level_t) for name, level_t in levels if level_t is not None]


def _top_t(status: pd.DataFrame, points: ReferencePoints) -> float:
    highest_t = status.filter(["ssb_t", "upper_t"]).fillna(0).to_numpy().max()
    return max(1.1 * highest_t, 1.4 * (points.usr_t or points.lrp_t))


def _removal_line(ax: Axes, removal_pct: float | None, start: float = 0) -> None:
    """Draw the removal reference, named in the margin where it hides no data."""
    if removal_pct is not None:
        ax.axhline(removal_pct, xmin=start, color=LIGHTS["red"], linestyle="--", linewidth=1)
        label = (
            f"{fill(str(term('removal_reference').capital()), 19)}\n{percent(removal_pct, None)}"
        )
        place: dict = {"xycoords": ax.get_yaxis_transform(), "textcoords": "offset points"}
        ax.annotate(label, (1, removal_pct), (4, 0), va="center", size=9, **place)


def _clear_zones(ax: Axes, surveys: pd.DataFrame, breaks: Iterable[int]) -> None:
    """Blank the zones over each stretch of the series for which the points do not hold."""
    start, end = ax.get_xlim()
    for low, high in pairwise([start, *(year - 0.5 for year in sorted(breaks)), end]):
        stretch = surveys[(surveys.index > low) & (surveys.index < high)].dropna(subset="ssb_t")
        if len(stretch) and stretch["zone"].isna().all():
            ax.axvspan(low, high, color="white", linewidth=0, zorder=1.5)
    ax.set_xlim(start, end)


def history(
    status: pd.DataFrame,
    points: ReferencePoints,
    removal_pct: float | None,
    exploitation: Text,
    breaks: Sequence[int] = (),
    rate_breaks: Sequence[int] = (),
    part_year: int | None = None,
) -> Figure:
    """SSB on its zones and, below it if known, exploitation against the removal reference.

    The exploitation of `part_year` is an open point, off the line.
    """
    rows = 1 + status["exploitation_pct"].notna().any()
    figure, axes = panels(rows, height_in=1.2 + 1.9 * rows, sharex=True, squeeze=False)
    top, bottom = axes[0, 0], axes[-1, 0]
    beside: dict = {"xycoords": top.get_yaxis_transform(), "textcoords": "offset points", "size": 9}
    for zone, low, high in _bands(points, _top_t(status, points)):
        top.axhspan(low, high, color=_TINTS[zone], linewidth=0, zorder=0)
        top.annotate(
            str(term(zone).capital()), (1, (low + high) / 2), (4, 0), va="center", **beside
        )
    for name, level_t in _levels(points):
        top.axhline(level_t, color=INK, linestyle=":", linewidth=1, zorder=1)
        label = f"{term(name)} {number(level_t, 0)} t"
        top.annotate(label, (1, level_t), (4, 0), va="center", weight="bold", **beside)
    surveys = status.set_index("ssb_year")
    top.vlines(surveys.index, surveys["lower_t"], surveys["upper_t"], color=GREY, linewidth=0.8)
    top.plot(split_at(surveys["ssb_t"], breaks), color=INK, marker="o")
    mark_breaks(top, breaks)
    Labeller(top).in_margin(list(top.texts), axis=1)
    top.set(ylim=(0, _top_t(status, points)), ylabel=term("ssb_t"))
    if rows == 2:
        whole_pct = set_apart(bottom, status["exploitation_pct"], part_year)
        bottom.plot(split_at(whole_pct, rate_breaks), color=INK, marker="o")
        mark_breaks(bottom, rate_breaks)
        _removal_line(bottom, removal_pct)
        highest = max(status["exploitation_pct"].max(), removal_pct or 0, 1)
        bottom.set(ylim=(0, 1.25 * highest), ylabel=fill(str(exploitation), 32))
    year_axis(bottom)
    if breaks:
        _clear_zones(top, surveys, breaks)
    legend_below(figure)
    return figure


def trajectory(
    status: pd.DataFrame,
    points: ReferencePoints,
    removal_pct: float | None,
    exploitation: Text,
    part_year: int | None = None,
) -> Figure:
    """Exploitation against SSB, year by year, on the zones. `part_year` is open and unjoined."""
    path = status[["ssb_t", "exploitation_pct"]].dropna()
    top_t = _top_t(status[["ssb_t"]], points)
    figure, ax = panels(height_in=4.2)
    labels = Labeller(ax)
    above: dict = {"xycoords": ax.get_xaxis_transform(), "textcoords": "offset points"}
    for zone, low, high in _bands(points, top_t):
        ax.axvspan(low, high, color=_TINTS[zone], linewidth=0, zorder=0)
        letters = max(round(_LETTERS_ACROSS * (high - low) / top_t), 9)
        name = fill(str(term(zone).capital()), letters, break_long_words=False)
        ax.annotate(name, ((low + high) / 2, 1), (0, 3), ha="center", va="bottom", **above)
    labels.in_margin(list(ax.texts), axis=0)
    for name, level_t in _levels(points):
        ax.axvline(level_t, color=INK, linestyle=":", linewidth=1)
        labels.up_line(str(term(name)), level_t, weight="bold", size=9)
    _removal_line(ax, removal_pct, start=(points.usr_t or points.lrp_t) / top_t)
    whole = path[path.index != part_year]
    ax.plot(*whole.to_numpy().T, color=GREY, linewidth=0.8, marker="o", mfc=INK, mec=INK)
    face, edge = ("white", "#0072b2") if path.index[-1] == part_year else ("#0072b2", "white")
    ax.plot(*path.iloc[-1], marker="D", markersize=8, mfc=face, mec=edge)
    highest = 1.2 * max(path["exploitation_pct"].max(), removal_pct or 0, 1)
    ax.set(xlim=(0, top_t), ylim=(0, highest), xlabel=term("ssb_t"), ylabel=exploitation)
    _label_years(labels, path)
    return figure


def fishing(
    status: pd.DataFrame, levels: Mapping[str, float], title: Text, nafo: ReferencePoints | None
) -> Figure:
    """Fishing mortality, `f`, against its levels and, given Blim and Bbuf, on NAFO's zones."""
    rows = 1 + (nafo is not None)
    figure, axes = panels(rows, height_in=3 * rows, squeeze=False)
    ax, highest = axes[0, 0], 1.25 * max(status["f"].max(), *levels.values())
    beside: dict = {"xycoords": ax.get_yaxis_transform(), "textcoords": "offset points", "size": 9}
    for level in set(levels.values()):
        names = ", ".join(str(term(f"f_{name}")) for name, x in levels.items() if x == level)
        ax.axhline(level, color=LIGHTS["red"], linestyle="--", linewidth=1)
        ax.annotate(
            f"{names.capitalize()} {number(level)}", (1, level), (4, 0), va="center", **beside
        )
    Labeller(ax).in_margin(list(ax.texts), axis=1)
    ax.plot(status["f"], color=INK, marker="o")
    ax.set(ylim=(0, highest), ylabel=fill(str(title), 32))
    year_axis(ax)
    if nafo is not None:
        _nafo_zones(axes[1, 0], status[["ssb_t", "f"]], nafo, levels["threshold"], highest)
        axes[1, 0].set_ylabel(fill(str(title), 32))
    return figure


def _nafo_zones(
    ax: Axes, series: pd.DataFrame, points: ReferencePoints, f_buffer: float, highest: float
) -> None:
    top_t, path = _top_t(series, points), series.dropna()
    collapse, low, high = (edges for _, *edges in _bands(points, top_t))
    boxes = {
        "safe": (high, 0, f_buffer, "green"),
        "overfishing": (high, f_buffer, highest, "yellow"),
        "cautionary_f": (low, 0, f_buffer, "yellow"),
        "danger": (low, f_buffer, highest, "red"),
        "collapse": (collapse, 0, highest, "red"),
    }
    labels = Labeller(ax)
    for rank, (zone, (edges, bottom, top, light)) in enumerate(boxes.items(), start=1):
        style: dict = {"facecolor": TINTS[light], "linewidth": 0, "zorder": 0}
        ax.fill_between(edges, bottom, top, **style)
        across = np.linspace(edges[0], edges[1], 15)[1:-1]
        down = np.linspace(top, bottom, 11)[1:-1]
        places = np.array([(x, y) for y in down for x in across])
        labels.among(str(rank), places, is_optional=False, weight="bold")
        ax.plot([], [], " ", label=f"{rank}  {term(zone).capital()}")
    for _, level_t in _levels(points):
        ax.axvline(level_t, color=INK, linewidth=0.5)
    ax.axhline(f_buffer, xmin=points.lrp_t / top_t, color=INK, linewidth=0.5)
    ax.legend(
        loc="center left", bbox_to_anchor=(1, 0.5), handlelength=0, handletextpad=0, fontsize=8
    )
    ax.plot(*path.to_numpy().T, color=GREY, linewidth=0.8, marker="o", mfc=INK, mec=INK)
    ax.set(xlim=(0, top_t), ylim=(0, highest), xlabel=term("ssb_t"))
    _label_years(labels, path)


def _label_years(labels: Labeller, path: pd.DataFrame) -> None:
    """Name the last year and the first, and then as many as there is room for, latest first."""
    for year in dict.fromkeys([*path.index[-1:], *path.index[:1], *path.index[::-1]]):
        style: dict = {"size": 9, "weight": "bold"} if year == path.index[-1] else {"size": 7.5}
        labels.beside(str(year), tuple(path.loc[year]), **style)
