"""The one look of every figure: colour-blind safe, and legible in grey."""

from collections.abc import Iterable
from functools import cache
from typing import Any, TypeVar

import pandas as pd
from cycler import cycler
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from pandalus.language import Text
from pandalus.present.fonts import FAMILY, font_files
from pandalus.present.glossary import term
from pandalus.present.plots.legends import LabelledFigure

_Yearly = TypeVar("_Yearly", pd.DataFrame, pd.Series)

WIDTH_IN = 6.5
INK = "#1f2933"
GREY = "#7b8794"
BAND = "#cbd2d9"
# Okabe and Ito's palette.
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", INK)
MARKERS = ("o", "s", "^", "D", "v", "P", "X", "*")
# The three differ in lightness too, so they survive every kind of colour blindness.
LIGHTS = {"red": "#b5301a", "yellow": "#f5dd5b", "green": "#3aa98a"}
TINTS = {"red": "#f0c4ba", "yellow": "#fdf5cd", "green": "#cfeae2"}
LIGHT_MARKERS = {"red": "v", "yellow": "o", "green": "^"}


@cache
def house_style() -> dict[str, Any]:
    """Return matplotlib's settings for the documents."""
    for path in font_files():
        font_manager.fontManager.addfont(path)
    return {
        "font.family": [FAMILY, "DejaVu Sans"],
        "font.size": 10,
        "text.color": INK,
        "text.parse_math": False,  # a dollar sign in a label stays one
        "axes.edgecolor": INK,
        "axes.labelcolor": INK,
        "axes.linewidth": 0.6,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.titlesize": 10,
        "axes.titleweight": "bold",
        "axes.titlelocation": "left",
        "axes.axisbelow": True,
        "axes.prop_cycle": cycler(color=COLOURS),
        "grid.color": "#e4e7eb",
        "grid.linewidth": 0.6,
        "xtick.color": INK,
        "ytick.color": INK,
        "xtick.labelsize": 9,
        "ytick.labelsize": 9,
        "xtick.major.width": 0.6,
        "ytick.major.width": 0.6,
        "lines.linewidth": 1.4,
        "lines.markersize": 3.5,
        "legend.frameon": False,
        "legend.fontsize": 9,
        "figure.facecolor": "white",
    }


def panels(rows: int = 1, columns: int = 1, height_in: float = 3.2, **options: Any) -> tuple:
    """Return a figure as wide as the page's text and its axes, as `pyplot.subplots` does."""
    figure = LabelledFigure(figsize=(WIDTH_IN, height_in), layout="constrained")
    return figure, figure.subplots(rows, columns, **options)


def year_axis(ax: Axes, label: bool = True, ticks: int = 8) -> None:
    """Make the x axis one of whole years, never grouped as thousands."""
    low, high = ax.get_xlim()
    if high - low > 150 and ax.dataLim.width < 1:  # matplotlib pads a lone year by 5% of itself
        ax.set_xlim((low + high) / 2 - 1, (low + high) / 2 + 1)
    ax.xaxis.set_major_locator(MaxNLocator(ticks, integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))
    ax.xaxis.set_major_formatter(FuncFormatter(lambda year, _: f"{year:.0f}"))
    if label:
        ax.set_xlabel(str(term("year").capital()))


def mark_breaks(ax: Axes, breaks: Iterable[int]) -> None:
    """Draw a line before the first year of each new stretch, once the data are drawn."""
    for year in breaks:
        if ax.dataLim.xmin < year <= ax.dataLim.xmax:
            label = str(term("evidence.break_label").capital())
            ax.axvline(
                year - 0.5, color=INK, linewidth=0.8, linestyle=(0, (4, 2, 1, 2)), label=label
            )


def split_at(yearly: _Yearly, breaks: Iterable[int]) -> _Yearly:
    """Insert a blank before each break, so that no line is drawn across it."""
    years: list[float] = list(yearly.index)
    inside: list[float] = [y - 0.5 for y in breaks if years and min(years) < y <= max(years)]
    return yearly.reindex(sorted(years + inside))


def every_year(yearly: _Yearly) -> _Yearly:
    """Insert the missing years, so that no line is drawn across them."""
    return yearly.reindex(range(yearly.index.min(), yearly.index.max() + 1))


def from_zero(ax: Axes, label: Text | str) -> None:
    """Start the y axis at zero, and label and rule it."""
    ax.set_ylim(0, 1.08 * ax.dataLim.ymax if ax.dataLim.ymax > 0 else 1)
    ax.set_ylabel(str(label))
    ax.grid(axis="y")


def legend_below(figure: Figure, axes: Iterable[Axes] | None = None, columns: int = 4) -> None:
    """Put one legend under the panels, where it hides no data."""
    entries = {
        label: handle
        for ax in (figure.axes if axes is None else axes)
        for handle, label in zip(*ax.get_legend_handles_labels(), strict=True)
    }
    if entries:
        figure.legend(entries.values(), entries, loc="outside lower center", ncols=columns)


def set_apart(ax: Axes, series: pd.Series, part_year: int | None, size: float = 4.5) -> pd.Series:
    """Draw the value of a part of a year as an open point, and return the series without it."""
    if part_year is None or pd.isna(series.get(part_year)):
        return series
    ax.plot(part_year, series[part_year], marker="o", ms=size, mfc="white", mec=INK, ls="none")
    return series.mask(series.index == part_year)
