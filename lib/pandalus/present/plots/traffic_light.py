"""Figures of the traffic light analysis. Every colour is doubled by a symbol or a number."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from math import ceil
from operator import itemgetter
from textwrap import fill
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.textpath import TextPath
from matplotlib.ticker import MaxNLocator

from pandalus.language import Text
from pandalus.methods.relations import Relation
from pandalus.methods.traffic_light import (
    Bands,
    Breaks,
    Reversals,
    by_year,
    colours,
    reversed_cells,
    stretches,
)
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number
from pandalus.present.plots.style import (
    COLOURS,
    GREY,
    INK,
    LIGHT_MARKERS,
    LIGHTS,
    TINTS,
    mark_breaks,
    panels,
    split_at,
    year_axis,
)

_PAGE_IN = 7.8
_EMPTY = "#f1f3f5"
_MEANINGS = {
    "green": phrase("figure.green_light"),
    "yellow": phrase("figure.yellow_light"),
    "red": phrase("figure.red_light"),
}
_JUDGED = {
    "green": phrase("figure.green_judgement"),
    "yellow": phrase("figure.yellow_judgement"),
    "red": phrase("figure.red_judgement"),
}
_DOUBT = TextPath((-0.22, -0.37), "?", size=1)
_BOX: dict[str, Any] = {"ls": "", "marker": "s", "ms": 8, "mfc": "none", "mec": INK, "mew": 0.8}
_CHANGED = phrase("figure.changed")
REVERSED = phrase("figure.polarity_reversed")
_RING: dict[str, Any] = {"ls": "", "marker": "o", "ms": 7.5, "mfc": "none", "mec": INK, "mew": 0.6}


def matrix(
    lights: pd.DataFrame,
    labels: Mapping[str, Text],
    headings: Sequence[str] = (),
    outlined: pd.DataFrame | None = None,
    outline: Text = _CHANGED,
    judged: Sequence[str] = (),
    breaks: Breaks | None = None,
    partial: pd.DataFrame | None = None,
) -> Figure:
    """Draw each column of `lights` as a row of years. Those in `headings` start a group, in bold.

    Cells that are true in `outlined` are boxed, and `outline` says why. The columns in `judged`
    are judgements, whose yellow is a doubt and bears a question mark. A bar marks each of the
    `breaks`, and a ring each light that is true in `partial`, as lacking some of its indicators.
    """
    starts = np.array([name in headings for name in lights.columns])
    rows = np.arange(len(starts)) + 0.5 * (np.cumsum(starts) - starts[0])
    years = lights.index.to_numpy()
    is_judged = lights.columns.isin(judged)
    rows = rows + 0.7 * is_judged * (not is_judged.all())
    row_in = 0.26 if is_judged.all() else 0.185
    figure, ax = panels(height_in=min(row_in * rows[-1] + 1.1, _PAGE_IN))
    cells = lights.to_numpy().T
    codes = sum((cells == colour) * code for code, colour in enumerate(LIGHTS, start=1))
    shades = ListedColormap([_EMPTY, *LIGHTS.values()])
    edges = np.append(years, years[-1] + 1) - 0.5
    for row, code in zip(rows, np.asarray(codes), strict=True):
        ax.pcolormesh(
            edges, [row - 0.5, row + 0.5], [code], cmap=shades, vmin=0, vmax=3, ec="white", lw=0.5
        )
    size = min(28.0 if is_judged.all() else 14.0, (125 / len(years)) ** 2)
    doubts = (cells == "yellow") & is_judged[:, None]
    row, column = np.nonzero(doubts)
    ax.scatter(years[column], rows[row], 2 * size, INK, marker=_DOUBT, linewidths=0.2)
    for colour, marker in LIGHT_MARKERS.items():
        row, column = np.nonzero((cells == colour) & ~doubts)
        ink, scale = {"red": ("white", 1), "yellow": (INK, 0.3), "green": (INK, 1)}[colour]
        ax.scatter(years[column], rows[row], size * scale, ink, marker=marker, linewidths=0)
    handles = _light_handles(_JUDGED if is_judged.all() else _MEANINGS)
    doubt = Line2D([], [], ls="", marker=_DOUBT, ms=7, color=INK, mew=0.2)
    doubt.set_label(str(_JUDGED["yellow"]))
    if is_judged.any():
        handles[1 if is_judged.all() else 2 : 2] = [doubt]
    if outlined is not None and outlined.any(axis=None):
        boxed = outlined.reindex(lights.index, columns=lights.columns, fill_value=False)
        for row, column in zip(*np.nonzero(boxed.to_numpy().T), strict=True):
            x, y = years[column] + np.array([-1, 1, 1, -1, -1]) * 0.45, rows[row]
            ax.plot(x, y + np.array([-1, -1, 1, 1, -1]) * 0.45, color=INK, lw=0.8)
        label = str(outline)
        handles.append(Line2D([], [], ls="", marker="s", ms=7, mfc="none", mec=INK, label=label))
    row, column = np.nonzero(np.diff(stretches(lights, breaks).to_numpy().T))
    if len(row):
        ax.vlines(years[column] + 0.5, rows[row] - 0.5, rows[row] + 0.5, INK, lw=1.5)
        label = str(phrase("evidence.break_label").capital())
        handles.append(Line2D([], [], ls="", marker="|", ms=8, mew=1.5, color=INK, label=label))
    row, column = np.nonzero(_ringed(lights, partial).to_numpy().T)
    if len(row):
        ring = _RING | {"ms": min(8.5, 250 / len(years))}
        ax.plot(years[column], rows[row], **ring)
        handles.append(_partial_handle())
    ax.set(xlim=(edges[0], edges[-1]), ylim=(rows[-1] + 0.5, -0.5))
    ax.set_yticks(rows, [str(labels[name].capital()) for name in lights.columns])
    for tick, is_heading in zip(ax.get_yticklabels(), starts, strict=True):
        tick.set_fontweight("bold" if is_heading else "normal")
    year_axis(ax, label=False, ticks=10 if len(years) <= 10 else 8)
    ax.tick_params(axis="x", top=True, labeltop=True)
    ax.tick_params(axis="y", length=0)
    ax.spines[:].set_visible(False)
    figure.legend(handles=handles, loc="outside lower center", ncols=_legend_columns(handles))
    return figure


def series(
    values: pd.DataFrame,
    bands: Mapping[str, Bands] | pd.DataFrame,
    titles: Mapping[str, Text],
    units: Mapping[str, Text | None],
    reversals: Reversals | None = None,
    breaks: Breaks | None = None,
    partial: pd.DataFrame | None = None,
) -> Figure:
    """Draw each column over the years, on its coloured bands, which may differ by year.

    Reversed years are boxed, those that are true in `partial` are ringed, and no line crosses one
    of the `breaks`.
    """
    values = values.loc[values.first_valid_index() :]
    figure, axes = _grid(values.shape[1], columns=2, row_in=1.5)
    yearly = by_year(bands, values)
    lights, flipped = colours(values, yearly, reversals), reversed_cells(values, reversals)
    ringed = _ringed(lights, partial)
    for ax, name in zip(axes, values.columns, strict=True):
        own, own_breaks = values[name], (breaks or {}).get(name, ())
        ax.plot(split_at(own, own_breaks), color=INK, lw=0.9)
        _on_bands(ax, own, yearly[name], lights[name])
        for marked, style in ((own[flipped[name]], _BOX), (own[ringed[name]], _RING)):
            if len(marked):
                ax.plot(marked.index, marked, **style)
        mark_breaks(ax, own_breaks)
        ax.set_title(fill(str(titles[name].capital()), 40))
        ax.set_ylabel(str(units.get(name) or ""))

    handles = _light_handles()
    if flipped.any(axis=None):
        handles.append(Line2D([], [], label=str(REVERSED), **_BOX))
    if ringed.any(axis=None):
        handles.append(_partial_handle())
    named = [line for ax in axes for line in ax.lines if not str(line.get_label()).startswith("_")]
    handles += named[:1]  # a break
    if values.shape[1] % 2 and values.shape[1] > 1:
        rows = ceil(values.shape[1] / 2)
        figure.legend(handles=handles, loc="center", bbox_to_anchor=(0.77, 0.5 / rows))
    else:
        figure.legend(handles=handles, loc="outside lower center", ncols=_legend_columns(handles))
    return figure


def _on_bands(ax: Axes, values: pd.Series, yearly: pd.Series, lights: pd.Series) -> None:
    """Draw each stretch's bands, and each value in its colour. One with no light is a dot."""
    first, last = values.index[0], values.index[-1]
    spans = [(bands, [y for y, _ in run]) for bands, run in groupby(yearly.items(), itemgetter(1))]
    spans = [(bands, years) for bands, years in spans if bands is not None]
    unlit = values[lights.isna()].dropna()
    if len(unlit):
        ax.plot(unlit.index, unlit, ".", color=INK)
    for colour, marker in LIGHT_MARKERS.items():
        own = values[lights == colour]
        ax.plot(own.index, own, marker, color=LIGHTS[colour], mec=INK, mew=0.4, ms=4.2)
    ax.update_datalim([(first, limit) for bands, _ in spans for limit in bands.limits])
    ax.margins(y=0.1)
    low, high = ax.get_ylim()
    for bands, years in spans:
        left = first - 1 if years[0] == first else years[0] - 0.5
        right = last + 1 if years[-1] == last else years[-1] + 0.5
        edges = [low, *bands.limits, high]
        for colour, bottom, top in zip(bands.zones, edges, edges[1:], strict=False):
            tint: dict[str, Any] = {"color": TINTS[colour], "lw": 0, "zorder": 0}
            if len(years) == len(values):
                ax.axhspan(bottom, top, **tint)
            else:
                ax.add_artist(Rectangle((left, bottom), right - left, top - bottom, **tint))
    ax.set(xlim=(first - 1, last + 1), ylim=(low, high))
    ax.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10], min_n_ticks=3))
    year_axis(ax, label=False, ticks=5)


def _ringed(lights: pd.DataFrame, partial: pd.DataFrame | None) -> pd.DataFrame:
    given = pd.DataFrame() if partial is None else partial
    given = given.reindex(lights.index, columns=lights.columns, fill_value=False)
    return given.astype(bool) & lights.notna()


def _partial_handle() -> Line2D:
    return Line2D([], [], label=str(phrase("traffic_light.partial_label")), **_RING)


def _legend_columns(handles: Sequence[Line2D]) -> int:
    return 4 if len(handles) == 4 else 3


def correlations(tau: pd.DataFrame, labels: Mapping[str, Text]) -> Figure:
    """Draw the lower half of a correlation matrix, each cell holding 100 times its coefficient."""
    n = len(tau)
    lower = np.where(np.tri(n, k=-1, dtype=bool), tau, np.nan)
    figure, ax = panels(height_in=min(1.6 + 0.16 * n, 7.0))
    mesh = ax.pcolormesh(100 * lower, cmap="PuOr", vmin=-100, vmax=100, ec="white", lw=0.4)
    for row, column in zip(*np.nonzero(~np.isnan(lower)), strict=True):
        value = lower[row, column]
        ax.text(
            column + 0.5,
            row + 0.5,
            str(number(100 * value, 0)),
            ha="center",
            va="center",
            size=min(8, 150 / n),
            color="white" if abs(value) > 0.6 else INK,
            in_layout=False,
        )
    middles = np.arange(n) + 0.5
    ax.set_yticks(middles, [f"{labels[name]}  {i}" for i, name in enumerate(tau, start=1)])
    ax.set_xticks(middles[:-1], [str(i) for i in range(1, n)])
    ax.set(xlim=(0, n - 1), ylim=(n, 0))
    ax.tick_params(length=0, labelsize=7.5)
    ax.spines[:].set_visible(False)
    bar = ax.inset_axes((0.55, 0.9, 0.4, 0.025))
    label = phrase("figure.kendall_tau")
    figure.colorbar(mesh, cax=bar, orientation="horizontal", label=str(label))
    return figure


def relations(table: pd.DataFrame, fits: Sequence[Relation]) -> Figure:
    """Draw each regression; `table` has a row for each, with `x`, `y` (axis titles) and `lag`."""
    figure, axes = _grid(len(fits), columns=3, row_in=2.2)
    for ax, row, fit in zip(axes, table.itertuples(), fits, strict=True):
        x, y = fit.pairs["driver"], fit.pairs["response"]
        ends = np.array([x.min(), x.max()])
        ax.plot(ends, fit.intercept + fit.slope * ends, color=GREY, lw=1)
        ax.plot(x, y, "o", color=COLOURS[0], mec="white", mew=0.3, ms=4)
        point = (x[fit.influential_year], y[fit.influential_year])
        ax.plot(*point, "o", mfc="none", mec=INK, mew=0.7, ms=8)
        side = -1 if point[0] > ends.mean() else 1
        ax.annotate(
            str(fit.influential_year),
            point,
            (6 * side, 0),
            textcoords="offset points",
            ha="right" if side < 0 else "left",
            va="center",
            size=7.5,
            bbox={"fc": "white", "ec": "none", "alpha": 0.8, "pad": 0.5},
        )
        title = phrase("figure.lag_panel", letter=row.Index, lag=row.lag, r=number(fit.r, 2))
        ax.set_title(str(title), size=8)
        ax.set_xlabel(fill(str(row.x), 30), size=8)
        ax.set_ylabel(fill(str(row.y), 28), size=8)
        ax.margins(0.08)
        ax.locator_params(nbins=4)
    return figure


def _grid(count: int, columns: int, row_in: float) -> tuple[Figure, list[Axes]]:
    columns = min(columns, count)
    rows = ceil(count / columns)
    height_in = min(max(row_in * rows + 0.25, 2.6), _PAGE_IN)
    figure, axes = panels(rows, columns, height_in=height_in, squeeze=False)
    figure.set_layout_engine("constrained", wspace=0.05, hspace=0.05)
    for spare in axes.flat[count:]:
        spare.remove()
    return figure, list(axes.flat[:count])


def _light_handles(meanings: Mapping[str, Text] = _MEANINGS) -> list[Line2D]:
    return [
        Line2D(
            [],
            [],
            ls="",
            marker=LIGHT_MARKERS[colour],
            color=LIGHTS[colour],
            mec=INK,
            mew=0.4,
            ms=6,
            label=str(meaning),
        )
        for colour, meaning in meanings.items()
    ]
