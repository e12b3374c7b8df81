"""Figures of the fishery section."""

from collections.abc import Callable, Iterable, Mapping
from itertools import cycle

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import number
from pandalus.present.plots.style import (
    BAND,
    COLOURS,
    GREY,
    INK,
    MARKERS,
    every_year,
    legend_below,
    mark_breaks,
    panels,
    split_at,
    year_axis,
)

_CATCH = term("catch_t").capital()


def _levels(ax: Axes, series: pd.Series, label: Text) -> None:
    """Draw a limit as steps a year wide, broken where it is unknown."""
    if len(series := series.dropna()):
        years = range(series.index.min(), series.index.max() + 1)
        edges = [year - 0.5 for year in (*years, years.stop)]
        ax.stairs(series.reindex(years), edges, baseline=None, color=INK, lw=1.2, label=str(label))


def _stack(ax: Axes, parts: pd.DataFrame, kind: str, label: Callable[[str, str], Text]) -> None:
    # Areas take shades that differ in lightness, and so are not mistaken for the fleets.
    shades = colormaps["viridis"](np.linspace(0.1, 0.85, parts.shape[1]))
    bottom = pd.Series(0.0, parts.index)
    for code, colour in zip(parts, cycle(COLOURS if kind == "fleets" else shades)):
        height, name = parts[code].fillna(0), str(label(kind, code).capital())
        ax.bar(parts.index, height, bottom=bottom, color=colour, label=name)
        bottom += height


def landings(
    annual: pd.DataFrame,
    fleets: pd.DataFrame,
    areas: pd.DataFrame,
    label: Callable[[str, str], Text],
) -> Figure:
    """Draw `catch_t` by fleet against `tac_t`, and below it by area. Either split may be empty."""
    rows = 1 if areas.empty else 2
    figure, axes = panels(rows, height_in=0.8 + 2.2 * rows, sharex=True, sharey=True, squeeze=False)
    for ax, parts, kind in zip(axes.flat, (fleets, areas), ("fleets", "areas"), strict=False):
        # What the parts leave of the total shows behind them.
        rest = (
            annual["catch_t"].sub(parts.sum(axis=1), fill_value=0) > 0.01 * annual["catch_t"].max()
        )
        if len(total := annual["catch_t"][rest.reindex(annual.index)]):
            other = phrase("figure.not_broken_down")
            name = term("catch").capital() if parts.empty else other
            ax.bar(total.index, total, color=COLOURS[0] if parts.empty else BAND, label=str(name))
        _stack(ax, parts, kind, label)
        _levels(ax, annual["tac_t"], phrase("tac"))
        ax.set_ylabel(str(_CATCH))
        ax.grid(axis="y")
        ax.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=5, borderaxespad=0.1)
    year_axis(axes[-1, 0])
    return figure


def countries(catch_t: pd.DataFrame, tac_t: pd.Series, name: Callable[[str], Text]) -> Figure:
    """Stack the first four columns, and the rest together, under the TAC."""
    figure, ax = panels(height_in=3.3)
    parts = [(name(code), catch_t[code].fillna(0)) for code in catch_t.columns[:4]]
    if catch_t.shape[1] > 4:
        parts.append((phrase("figure.others"), catch_t.iloc[:, 4:].sum(axis=1)))
    bottom = pd.Series(0.0, catch_t.index)
    colours, hatches = (*COLOURS[:4], BAND), ("", "////", "", "....", "")
    for (label, height), colour, hatch in zip(parts, colours, hatches, strict=False):
        style: dict = {"color": colour, "hatch": hatch, "edgecolor": "white", "linewidth": 0.4}
        ax.bar(catch_t.index, height, bottom=bottom, label=str(label.capital()), **style)
        bottom += height
    _levels(ax, tac_t.reindex(catch_t.index), phrase("tac"))
    ax.set_ylabel(str(_CATCH))
    ax.grid(axis="y")
    year_axis(ax)
    legend_below(figure, columns=3)
    return figure


def vessels(counts: pd.DataFrame, fleet_name: Callable[[str], Text]) -> Figure:
    """Draw `active` vessels against `licences` by `year`, in a panel for each `fleet`."""
    fleets = counts.set_index("year").groupby("fleet", sort=False)
    columns = min(fleets.ngroups, 3)
    rows = -(-fleets.ngroups // columns)
    figure, axes = panels(rows, columns, 0.7 + 1.9 * rows, sharex=True, sharey=True, squeeze=False)
    for ax, (fleet, own) in zip(axes.flat, fleets, strict=False):
        ax.bar(own.index, own["active"], label=str(phrase("figure.active_vessels")))
        _levels(ax, own["licences"], phrase("figure.licences"))
        ax.set_title(str(fleet_name(str(fleet)).capital()))
        ax.yaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
        ax.grid(axis="y")
        year_axis(ax, ticks=4)
    for ax in axes.flat[fleets.ngroups :]:
        ax.set_visible(False)
    for ax in axes[:, 0]:
        ax.set_ylabel(str(phrase("figure.number")))
    legend_below(figure)
    return figure


def bycatch(species_pct: pd.Series, species_name: Callable[[str], Text]) -> Figure:
    """Draw each species' share of the observed catch, in the order given."""
    figure, ax = panels(height_in=0.8 + 0.23 * len(species_pct))
    bars = ax.barh(range(len(species_pct)), species_pct, height=0.7)
    ax.bar_label(bars, [str(number(share, 2)) for share in species_pct], padding=3, fontsize=8)
    names = [str(species_name(code).capital()) for code in species_pct.index]
    ax.set_yticks(range(len(names)), names)
    ax.tick_params(axis="y", length=0)
    ax.invert_yaxis()
    ax.margins(x=0.08)
    ax.set_xlabel(str(phrase("figure.observed_share_pct")))
    return figure


def catch_rates(
    relative: pd.DataFrame,
    names: Mapping[str, Text],
    breaks: Mapping[str, Iterable[int]] | None = None,
) -> Figure:
    """Draw the normalised series and their `mean`, each cut at its own `breaks`."""
    figure, ax = panels(height_in=3.5)
    relative, breaks = every_year(relative), breaks or {}
    lines = {name: split_at(relative[name], breaks.get(name, ())) for name in relative}
    ax.axhline(1, color=GREY, ls="--", lw=0.9)
    for name, marker in zip(relative.columns.drop("mean"), cycle(MARKERS)):
        ax.plot(lines[name], marker=marker, lw=0.9, label=str(names[name].capital()))
    mean = str(term("mean").capital())
    ax.plot(lines["mean"], color=INK, lw=2, marker=".", ms=2, label=mean)
    mark_breaks(ax, {year for own in breaks.values() for year in own})
    ax.set_ylim(0, 1.08 * relative.max(axis=None))
    ax.set_ylabel(str(phrase("figure.relative_catch_rate")))
    ax.grid(axis="y")
    year_axis(ax)
    legend_below(figure, columns=2 if relative.shape[1] > 3 else 3)
    return figure
