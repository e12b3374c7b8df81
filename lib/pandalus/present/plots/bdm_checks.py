"""Figures of the evidence behind the biomass dynamic model's checklist."""

from textwrap import fill

import pandas as pd
from matplotlib.figure import Figure

from pandalus.present.glossary import phrase, term
from pandalus.present.plots.bdm import POINTS, Breaks, Labels, grid, names_in
from pandalus.present.plots.style import (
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

_BLUE, _ORANGE = COLOURS[0], COLOURS[5]


def residuals(estimates: pd.DataFrame, labels: Labels, breaks: Breaks = None) -> Figure:
    """The `median` error of each series by year, between its `lower` and `upper` limits."""
    figure, axes = grid(names_in(estimates, labels), row_in=1.6, sharex=True, sharey=True)
    for name, ax in axes.items():
        series = estimates.xs(name)
        ax.axhline(0, color=INK, linewidth=0.6)
        ax.vlines(series.index, series["lower"], series["upper"], color=GREY, linewidth=0.8)
        ax.plot(series["median"], **POINTS)
        mark_breaks(ax, (breaks or {}).get(name, ()))
        year_axis(ax, label=False, ticks=6)
        ax.tick_params(labelbottom=True)
    figure.supylabel(str(phrase("figure.error_logarithm")), size=10)
    if any(ax.get_legend_handles_labels()[0] for ax in axes.values()):
        legend_below(figure)
    return figure


def peels(medians: pd.DataFrame, labels: Labels) -> Figure:
    """A row for each fit: `b_ratio` and `f_ratio` by the last year of data, then the year."""
    fits, at_msy = names_in(medians, labels), f"{phrase('figure.at')} {term('msy')}"
    figure, axes = panels(len(fits), 2, min(7.6, 1 + 1.7 * len(fits)), squeeze=False)
    for row, (name, title) in zip(axes, fits.items(), strict=True):
        runs = medians.xs(name)
        *ends, last = runs.index.unique(0)
        for ax, symbol in zip(row, "BF", strict=True):
            ratio = runs[f"{symbol.lower()}_ratio"]
            ax.axhline(1, color=GREY, linestyle=":", linewidth=1)
            ax.plot(ratio[last], color=INK, label=str(phrase("figure.all_years")))
            for end in ends:
                peel = str(phrase("figure.refit"))
                ax.plot(ratio[end], "o-", color=_ORANGE, linewidth=0.7, markevery=[-1], label=peel)
            ax.set(ylim=(0, None), ylabel=f"{symbol} / {symbol} {at_msy}")
            year_axis(ax, label=False, ticks=6)
        row[0].set_title(fill(str(title), 38))
    legend_below(figure)
    return figure


def hindcasts(
    forecasts: pd.DataFrame, labels: Labels, units: Labels, breaks: Breaks = None
) -> Figure:
    """Each index as `observed`, as `predicted` a year ahead, and its `naive` forecast."""
    figure, axes = grid(names_in(forecasts, labels), 3)
    for name, ax in axes.items():
        own = list((breaks or {}).get(name, ()))
        series = split_at(every_year(forecasts.xs(name)), own)
        ax.plot(series["observed"], "o-", color=INK, label=str(phrase("figure.observed_value")))
        ax.plot(series["predicted"], "s", color=_BLUE, ms=5, label=str(phrase("figure.model")))
        naive = str(phrase("figure.previous_value"))
        ax.plot(series["naive"], "x", color=_ORANGE, ms=5, label=naive)
        mark_breaks(ax, own)
        ax.set(ylabel=fill(str(units[name]), 24))
        ax.margins(0.12)
        year_axis(ax, label=False, ticks=3)
    legend_below(figure)
    return figure
