"""Estimates beside the true values of a simulated stock."""

from collections.abc import Mapping

import pandas as pd
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.plots.style import (
    BAND,
    COLOURS,
    INK,
    every_year,
    legend_below,
    panels,
    year_axis,
)


def beside(compared: pd.DataFrame, titles: Mapping[str, Text]) -> Figure:
    """Draw a panel for each name: its `estimate`, with `lower` and `upper`, and the `true` line."""
    columns = min(len(titles), 2)
    rows = -(-len(titles) // columns)
    figure, axes = panels(rows, columns, min(0.6 + 1.45 * rows, 7.8), squeeze=False)
    for ax, (name, title) in zip(axes.flat, titles.items(), strict=False):
        own = every_year(compared.loc[name])
        if own["lower"].notna().any():
            limits = str(phrase("truth.limits"))
            ax.fill_between(own.index, own["lower"], own["upper"], color=BAND, lw=0, label=limits)
        estimate = str(phrase("figure.estimate"))
        ax.plot(own["estimate"], "o-", color=COLOURS[0], markersize=2.5, lw=1, label=estimate)
        ax.plot(own["true"], "--", color=INK, lw=1.2, label=str(phrase("truth.true")))
        ax.set_title(str(title.capital()), fontsize=9, wrap=True)
        ax.set_ylim(bottom=min(0, ax.dataLim.ymin))
        year_axis(ax, label=False, ticks=5)
    for ax in axes.flat[len(titles) :]:
        ax.remove()
    legend_below(figure)
    return figure
