"""Figures of mortality, growth and weight."""

from collections.abc import Collection, Mapping
from itertools import cycle

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from pandalus.language import Text
from pandalus.methods.life_history import Growth, walford_pairs
from pandalus.present.glossary import phrase, term
from pandalus.present.plots.style import (
    COLOURS,
    GREY,
    INK,
    MARKERS,
    every_year,
    legend_below,
    mark_breaks,
    panels,
    year_axis,
)

_DASHES = ("-", "--", ":", "-.", (0, (6, 1.5, 1, 1.5, 1, 1.5)))


def total_mortality(
    z: pd.DataFrame, names: Mapping[str, Text], breaks: Collection[int] = ()
) -> Figure:
    """Draw each method's Z by year, and the survey's `breaks`, over which it has none."""
    figure, ax = panels(height_in=3)
    z = every_year(z)
    ax.axhline(0, color=GREY, lw=0.6)
    for name, marker, dashes in zip(z, MARKERS, _DASHES, strict=False):
        ax.plot(z[name], marker=marker, ls=dashes, lw=1, label=str(names[name].capital()))
    mark_breaks(ax, breaks)
    ax.set_ylabel(str(phrase("figure.total_mortality")))
    ax.grid(axis="y")
    year_axis(ax)
    legend_below(figure)
    return figure


def growth(length_mm: pd.Series, curves: Mapping[str, Growth]) -> Figure:
    """Draw the Walford plot and, beside it, length at age with each curve."""
    figure, (left, right) = panels(1, 2, height_in=3.3)
    pairs = walford_pairs(length_mm)
    top = 1.08 * min(max(c.asymptote_mm for c in curves.values()), 2 * length_mm.max())
    ends, ages = np.array([0, top]), np.linspace(0, length_mm.index.max() + 2, 100)
    left.plot(ends, ends, color=GREY, ls=":", lw=0.9)
    for (name, curve), colour, dashes in zip(curves.items(), COLOURS, _DASHES, strict=False):
        style = {"color": colour, "ls": dashes}
        right.plot(ages, curve.length_mm(ages), label=str(term(name).capital()), **style)
        if name == "walford":
            slope = np.exp(-curve.k_per_year)
            left.plot(ends, curve.asymptote_mm * (1 - slope) + slope * ends, **style)
    left.plot(pairs["length_mm"], pairs["next_mm"], "o", color=INK)
    right.plot(length_mm, "o", color=INK, label=str(phrase("figure.observed_values")))
    left.set(
        xlim=ends,
        ylim=ends,
        xlabel=phrase("figure.length_at_age_mm"),
        ylabel=phrase("figure.length_at_next_age_mm"),
    )
    right.set(
        xlim=(0, ages[-1]),
        ylim=ends,
        xlabel=phrase("figure.age_years"),
        ylabel=term("carapace_length_mm"),
    )
    right.xaxis.set_major_locator(MaxNLocator(integer=True))
    legend_below(figure)
    return figure


def weights(weight_g: pd.DataFrame, names: Mapping[str, Text], animals: pd.DataFrame) -> Figure:
    """Draw each group's weight at length, over the `animals` that were weighed."""
    figure, ax = panels(height_in=3.3)
    ax.plot(animals["length_mm"], animals["weight_g"], ".", color=GREY, ms=2, alpha=0.5)
    for name, dashes in zip(weight_g, cycle(_DASHES)):
        ax.plot(weight_g[name], ls=dashes, label=str(names[name].capital()))
    ax.set(xlabel=term("carapace_length_mm"), ylabel=phrase("figure.weight_g"))
    ax.set_ylim(bottom=0)
    ax.grid(axis="y")
    legend_below(figure, columns=3)
    return figure


def lorenzen(mortality: pd.DataFrame) -> Figure:
    """Draw `m` and `annual_pct` against length."""
    figure, axes = panels(1, 2, height_in=2.7)
    titles = {
        "m": phrase("figure.natural_mortality"),
        "annual_pct": phrase("figure.annual_mortality_pct"),
    }
    for ax, (name, title) in zip(axes, titles.items(), strict=True):
        ax.plot(mortality[name])
        ax.set(xlabel=term("carapace_length_mm"), ylabel=title)
        ax.set_ylim(0, 1.05 * mortality[name].max())
        ax.grid(axis="y")
    return figure
