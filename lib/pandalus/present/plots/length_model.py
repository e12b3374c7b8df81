"""Figures of the length, age and stage model."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number
from pandalus.present.plots.style import COLOURS, INK, legend_below, panels, year_axis

_AREA = 9.0  # square points for a residual of one
_LARGEST = 8.0
_FEMALE_ROWS = {"primiparous": 0, "multiparous": 1, "female": 1}


def bubbles(shares: pd.DataFrame, titles: Mapping[str, Text]) -> Figure:
    """Draw standardised residuals by year and male length, with the females above the line."""
    columns = min(2, len(titles))
    rows = -(-len(titles) // columns)
    figure, axes = panels(rows, columns, min(8.0, 0.8 + 3.4 * rows), sharey=True, squeeze=False)
    top_mm, span_mm = shares["length_mm"].max(), np.ptp(shares["length_mm"].dropna())
    female_mm = top_mm + span_mm * (0.09 + 0.06 * shares["stage"].map(_FEMALE_ROWS))
    shares = shares.assign(y=shares["length_mm"].fillna(female_mm))
    looks = {1: (COLOURS[0], COLOURS[0]), -1: ("none", COLOURS[5])}
    for ax, (name, title) in zip(axes.flat, titles.items(), strict=False):
        own = shares[shares["series"] == name]
        for sign, (face, edge) in looks.items():
            part = own[sign * own["residual"] > 0]
            area = _AREA * part["residual"].abs().clip(upper=_LARGEST)
            ax.scatter(part["year"], part["y"], area, facecolors=face, edgecolors=edge, lw=0.6)
        ax.axhline(top_mm + 0.04 * span_mm, color=INK, linewidth=0.6)
        ax.set_title(str(title.capital()))
        year_axis(ax, label=False, ticks=5)
    for ax in axes.flat[len(titles) :]:
        ax.remove()
    for ax in axes[:, 0]:
        ticks = [tick for tick in ax.get_yticks() if ax.get_ylim()[0] <= tick <= top_mm]
        labels = [str(number(tick, 0 if tick % 1 == 0 else 1)) for tick in ticks]
        ax.set_yticks([*ticks, female_mm.mean()], [*labels, str(phrase("figure.females"))])
        ax.set_ylabel(str(phrase("figure.length_of_males_mm")))
    for size in (-3, -1, 1, 3):
        face, edge = looks[int(np.sign(size))]
        label = "+" * (size > 0) + str(number(size, 0))
        axes[0, 0].scatter([], [], _AREA * abs(size), fc=face, ec=edge, lw=0.6, label=label)
    legend_below(figure)
    return figure


def stock_recruit(points: pd.DataFrame, curves: Mapping[Text, pd.Series]) -> Figure:
    """Draw recruits against females, and each curve, which is indexed by females."""
    figure, ax = panels(height_in=3.4)
    label = str(phrase("figure.estimates"))
    ax.plot(points["females_millions"], points["recruits_millions"], "o", color=INK, label=label)
    for (name, curve), style in zip(curves.items(), ("-", "--", ":"), strict=False):
        ax.plot(curve, linestyle=style, label=str(name.capital()))
    ax.set_xlabel(str(phrase("figure.parents_millions")))
    ax.set_ylabel(str(phrase("figure.recruits_millions")))
    ax.set_xlim(left=0)
    ax.set_ylim(bottom=0)
    legend_below(figure)
    return figure
