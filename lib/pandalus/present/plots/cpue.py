"""Figures of the cpue section."""

from itertools import cycle
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy.stats import norm

from pandalus.present.evidence import Evidence
from pandalus.present.glossary import phrase, term
from pandalus.present.plots.indices import cuts
from pandalus.present.plots.logbooks import finish, key_above
from pandalus.present.plots.style import (
    COLOURS,
    GREY,
    INK,
    MARKERS,
    every_year,
    mark_breaks,
    panels,
    split_at,
    year_axis,
)

_RESIDUAL = phrase("figure.standardised_residual")


def _with_limits(ax: Axes, table: pd.DataFrame) -> None:
    middle, lower, upper = (table[name] for name in table)
    ax.vlines(table.index, lower, upper, COLOURS[0], lw=0.9)
    ax.plot(middle, marker="o", ms=3, label=str(phrase("figure.standardised")))


def index(table: pd.DataFrame, influence: pd.DataFrame, found: Evidence | None = None) -> Figure:
    """Draw the predicted rate; that over its mean, beside the `nominal`; and each influence."""
    rows = 2 if influence.empty else 3
    figure, axes = panels(rows, height_in=0.4 + 1.95 * rows, sharex=True)
    table, breaks = split_at(every_year(table), cuts(found)), found.breaks if found else {}
    _with_limits(axes[0], table[["cpue", "lower", "upper"]])
    finish(axes[0], term("cpue_kg_per_h"), is_lowest=False)
    _with_limits(axes[1], table[["relative", "relative_lower", "relative_upper"]])
    label = str(phrase("figure.nominal"))
    axes[1].plot(table["nominal"], color=COLOURS[5], ls="--", marker="s", mfc="white", label=label)
    finish(axes[1], phrase("figure.relative_to_mean"), is_lowest=rows == 2)
    for ax in axes[:2]:
        mark_breaks(ax, breaks)
    key_above(axes[1])
    for ax in axes[2:]:
        ax.axhline(1, color=GREY, lw=0.9)
        for name, marker, colour in zip(influence, cycle(MARKERS[2:]), cycle(COLOURS[1:])):
            label = str(term(f"factor_{name}").capital())
            ax.plot(influence[name].reindex(table.index), color=colour, marker=marker, label=label)
        ax.set_ylabel(str(phrase("figure.influence")))
        ax.grid(axis="y")
        year_axis(ax)
        key_above(ax)
    return figure


def _against_normal(ax: Axes, points: pd.DataFrame, **dots: Any) -> None:
    ax.plot(points["quantile"], points["residual"], **dots)
    ax.axline((0, 0), slope=1, color=INK, lw=0.8)
    ax.set(xlabel=str(phrase("figure.normal_quantile")), ylabel=str(_RESIDUAL))


def _by_year(ax: Axes, quartiles: pd.DataFrame) -> None:
    ax.vlines(quartiles.index, quartiles[0.25], quartiles[0.75], COLOURS[0])
    ax.plot(quartiles[0.5], "o")
    year_axis(ax, ticks=5)
    ax.axhline(0, color=INK, lw=0.8)
    ax.set_ylabel(str(_RESIDUAL))


def residual_summary(quartiles: pd.DataFrame, percentiles: pd.Series) -> Figure:
    """Draw the residuals' quartiles by year, and their percentiles against the normal."""
    figure, (yearly, normal) = panels(1, 2, height_in=2.7)
    _by_year(yearly, quartiles)
    points = pd.DataFrame({"quantile": norm.ppf(percentiles.index), "residual": percentiles})
    _against_normal(normal, points, marker="o", ms=3, ls="")
    for ax, letter in zip(figure.axes, "ab", strict=True):
        ax.set_title(letter)
    return figure


def residuals(points: pd.DataFrame, quartiles: pd.DataFrame) -> Figure:
    """Draw residuals against the fit and the normal, their quartiles by year, and leverage."""
    figure, ((fitted, normal), (yearly, leverage)) = panels(2, 2, height_in=4.8)
    dots = {"marker": ".", "ms": 3, "ls": "", "alpha": 0.5, "mec": "none", "rasterized": True}
    fitted.plot(points["fitted"], points["residual"], **dots)
    fitted.set_xlabel(str(phrase("figure.fitted_cpue")))
    fitted.axhline(0, color=INK, lw=0.8)
    fitted.set_ylabel(str(_RESIDUAL))
    _against_normal(normal, points, **dots)
    _by_year(yearly, quartiles)
    leverage.plot(points["leverage"], points["cook"], **dots)
    leverage.set_xlabel(str(phrase("figure.leverage")))
    leverage.set_ylabel(str(phrase("figure.cooks_distance")))
    leverage.locator_params(nbins=5)
    for ax, letter in zip(figure.axes, "abcd", strict=True):
        ax.set_title(letter)
    return figure
