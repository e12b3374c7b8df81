"""Figures of yield and eggs per recruit."""

from collections.abc import Mapping

import pandas as pd
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number
from pandalus.present.plots.style import COLOURS, INK, MARKERS, legend_below, panels

_DASHES = ("--", ":", "-.", (0, (6, 1.5, 1, 1.5, 1, 1.5)))
_AXES = {
    "yield_g": phrase("figure.yield_per_recruit_g"),
    "eggs_pct": phrase("figure.eggs_per_recruit_pct"),
}


def yield_and_eggs(curves: pd.DataFrame, points: pd.DataFrame, names: Mapping[str, Text]) -> Figure:
    """Draw `curves`, indexed by multiple of M and by F, with the `points` of the chosen M."""
    figure, axes = panels(1, 2, height_in=3.9)
    others = curves.index.unique("multiplier").drop(1)
    for ax, (column, title) in zip(axes, _AXES.items(), strict=True):
        ax.plot(curves.loc[1, column], color=INK, label=str(phrase("figure.assumed_m")))
        for times, colour, dashes in zip(others, COLOURS, _DASHES, strict=False):
            label = f"M × {number(times, 2)}"
            ax.plot(curves.loc[times, column], color=colour, ls=dashes, lw=1.1, label=label)
        for (name, point), marker in zip(points.dropna().iterrows(), MARKERS, strict=False):
            style = {"mec": INK, "mfc": "white", "ms": 6, "clip_on": False}
            ax.plot(point["f_per_year"], point[column], marker, label=str(names[name]), **style)
        ax.set_xlabel(str(phrase("figure.fishing_mortality")))
        ax.set(ylabel=title, xlim=(0, curves.index.unique("f_per_year").max()), ylim=(0, None))
        ax.grid(axis="y")
    legend_below(figure)
    return figure
