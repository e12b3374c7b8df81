"""The four-panel figure of the Fisheries Science Advisory Report."""

from collections.abc import Collection, Iterable, Mapping
from textwrap import fill
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.plots.style import (
    BAND,
    GREY,
    INK,
    LIGHTS,
    mark_breaks,
    panels,
    set_apart,
    split_at,
    year_axis,
)

_NO_DATA = phrase("figure.no_data_available")
# Each reference point has dashes of its own, so that colour is not the only cue.
_DOTTED = {"color": LIGHTS["red"], "linestyle": (0, (1, 1.5))}
_LEVELS: dict[str, dict[str, Any]] = {
    "lrp": _DOTTED,
    "usr": {"color": "#1b7a5f", "linestyle": (0, (5, 1.5, 1, 1.5))},
    "removal_reference": _DOTTED,
}
_PANELS = {
    "catch": (),
    "ssb": ("usr", "lrp"),
    "exploitation": ("removal_reference",),
    "recruitment": (),
}


def four_panels(
    series: pd.DataFrame,
    titles: Mapping[str, Text],
    levels: Mapping[str, float | None],
    breaks: Mapping[str, Iterable[int]] | None = None,
    to_date: Collection[str] = (),
) -> Figure:
    """Draw `catch` with `tac`, `ssb`, `exploitation` and `recruitment`, by year.

    `levels` holds `lrp`, `usr` and `removal_reference`, each None if there is none. A series with
    columns such as `ssb_lower` and `ssb_upper` gets a band. `breaks` gives each series' own.
    The series that are `to_date` end with an open point, off the line.
    """
    figure, axes = panels(2, 2, height_in=4.4)
    for letter, ax, (name, marked) in zip("ABCD", axes.flat, _PANELS.items(), strict=True):
        ax.set_title(f"({letter})")
        ax.set_ylabel(fill(str(titles[name].capital()), 26), size=9)
        ax.set_xlim(series.index.min() - 1, series.index.max() + 1)
        year_axis(ax, ticks=5)
        ax.xaxis.label.set_size(9)
        shown = series[[name, "tac"] if name == "catch" else [name]].dropna(axis=1, how="all")
        if shown.empty:
            ax.text(0.5, 0.5, str(_NO_DATA), transform=ax.transAxes, ha="center", va="center")
            ax.set_yticks([])
        else:
            own = list((breaks or {}).get(name, ()))
            limits = split_at(series.reindex(columns=[f"{name}_lower", f"{name}_upper"]), own)
            known = {key: level for key in marked if (level := levels[key]) is not None}
            _band(ax, *(limits[column] for column in limits))
            top = max(shown.max(axis=None), limits.max(axis=None))
            if name in to_date and name in shown and shown[name].count() > 1:
                shown[name] = set_apart(ax, shown[name], series.index.max(), size=3.5)
            _panel(ax, split_at(shown, own), known, top)
            mark_breaks(ax, own)
    return figure


def _band(ax: Axes, lower: pd.Series, upper: pd.Series) -> None:
    """Shade the limits. A year whose neighbours have none gets a bar."""
    ax.fill_between(lower.index, lower, upper, color=BAND, linewidth=0, zorder=0)
    alone = lower.notna() & lower.shift(1).isna() & lower.shift(-1).isna()
    ax.vlines(lower.index[alone], lower[alone], upper[alone], color=BAND, linewidth=3, zorder=0)


def _panel(ax: Axes, shown: pd.DataFrame, levels: Mapping[str, float], top: float) -> None:
    styles: dict[str, dict] = {
        "catch": {"linewidth": 2, "label": str(term("catch").capital())},
        "tac": {"color": GREY, "linestyle": "--", "label": "TAC", "zorder": 1.5},
    }
    for name in shown:
        # Markers keep a year between two gaps in sight.
        style: dict[str, Any] = {"color": INK, "marker": "o", "ms": 2, **styles.get(name, {})}
        ax.plot(shown[name], **style)
    for key, level in levels.items():
        ax.axhline(level, label=str(term(key).capital()), **_LEVELS[key])
    highest = max([shown.max(axis=None), *levels.values()])
    highest = min(max(highest, top), 2.5 * highest)  # one vast limit must not flatten the line
    ax.set_ylim(min(0, 1.1 * shown.min(axis=None)), 1.1 * highest if highest > 0 else 1)
    ax.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
    if ax.get_legend_handles_labels()[0]:
        place: dict[str, Any] = {"loc": "lower right", "bbox_to_anchor": (1, 1), "borderaxespad": 0}
        ax.legend(ncols=2, fontsize=8, borderpad=0.2, columnspacing=1, **place)
