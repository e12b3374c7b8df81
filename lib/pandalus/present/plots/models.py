"""Figures of the production model, the Collie-Sissenwine analysis, and models side by side."""

from collections.abc import Collection, Mapping
from itertools import cycle

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.present.glossary import phrase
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

Titles = Mapping[str, Text]
_HEADROOM = 2.5  # a band is cut off at this many times the highest estimate


def fits(
    fitted: pd.DataFrame, titles: Titles, breaks: Mapping[str, Collection[int]] | None = None
) -> Figure:
    """Draw each series with its fit and its `breaks`, and its log residuals beside it."""
    figure, axes = panels(
        len(titles),
        2,
        min(8.0, 0.8 + 1.5 * len(titles)),
        sharex=True,
        squeeze=False,
        width_ratios=(3, 2),
    )
    for (name, title), (left, right) in zip(titles.items(), axes, strict=True):
        rows = fitted[fitted["series"] == name].set_index("year")
        left.plot(rows["observed"], "o", color=INK, label=str(phrase("figure.observed")))
        own = (breaks or {}).get(name, ())
        line = split_at(every_year(rows["fitted"]), own)
        alone = line.notna() & line.shift(1).isna() & line.shift(-1).isna()
        left.plot(line, color=COLOURS[0], label=str(phrase("figure.fitted")))
        left.plot(line[alone], "_", color=COLOURS[0], markersize=7, markeredgewidth=1.4)
        left.set_title(str(title.capital()), wrap=True)
        left.set_ylim(0, 1.1 * left.dataLim.ymax)
        right.axhline(0, color=GREY, linewidth=0.6)
        right.bar(rows.index, rows["residual"], color=COLOURS[0])
        right.set_ylabel(str(phrase("figure.log_residual")))
        mark_breaks(left, own)
        mark_breaks(right, own)
    for ax, ticks in zip(axes[-1], (6, 4), strict=True):
        year_axis(ax, ticks=ticks)
    legend_below(figure)
    return figure


def estimates(
    annual: pd.DataFrame,
    titles: Titles,
    levels: Mapping[str, Mapping[Text, float]],
    breaks: Collection[int] = (),
) -> Figure:
    """Draw each column with its limits, the reference `levels` given for it, and the `breaks`."""
    figure, axes = _stack(titles)
    for name, ax in axes.items():
        lower, upper = annual[f"lower_{name}"], annual[f"upper_{name}"]
        lines = levels.get(name, {})
        top = max([min(_HEADROOM * annual[name].max(), upper.max()), *lines.values()])
        if upper.notna().any():
            label = str(phrase("figure.limits_95"))
            ax.fill_between(
                annual.index, lower, upper.clip(upper=2 * top), color=BAND, lw=0, label=label
            )
        ax.plot(annual[name], marker="o", label=str(phrase("figure.estimate")))
        ax.set_ylim(0, 1.08 * max(top, annual[name].max()) or 1)
        _draw_levels(ax, lines)
    return _finish(figure, breaks)


def retrospective(peels: pd.DataFrame, titles: Titles, breaks: Collection[int] = ()) -> Figure:
    """Draw the fit for each `last_year`, marking where it ends. The latest is the full fit."""
    figure, axes = _stack(titles)
    runs = list(peels.groupby("last_year"))[::-1]
    for name, ax in axes.items():
        for i, (last_year, run) in enumerate(runs):
            ax.plot(
                run[name].dropna(),
                color=COLOURS[i - 1],
                marker=MARKERS[i],
                markevery=[-1],
                markersize=5.5,
                linewidth=1 if i else 1.8,
                label=str(last_year),
            )
        ax.set_ylim(0, 1.1 * ax.dataLim.ymax or 1)
    return _finish(figure, breaks, columns=4 if breaks else 8)


def side_by_side(
    trajectories: pd.DataFrame, titles: Titles, breaks: Collection[int] = ()
) -> Figure:
    """Draw each `model` in each column. Biomass has its limits, and ratios a line at one."""
    figure, axes = _stack(titles)
    models = list(dict.fromkeys(trajectories["model"]))
    for name, ax in axes.items():
        for model, colour, marker in zip(models, cycle(COLOURS[:6]), cycle(MARKERS)):
            run = trajectories[trajectories["model"] == model].set_index("year")
            if run[name].notna().any():
                ax.plot(run[name], color=colour, marker=marker, label=str(model.capital()))
            if name == "biomass_t":
                band = run[["lower_t", "upper_t"]].astype(float).to_numpy().T
                ax.fill_between(run.index, *band, color=colour, alpha=0.15, linewidth=0)
        if name != "biomass_t":
            ax.axhline(1, color=GREY, linewidth=0.8, linestyle="--")
        ax.set_ylim(0, np.minimum(ax.get_ylim()[1], max(1.1, _HEADROOM * trajectories[name].max())))
    return _finish(figure, breaks, columns=1 if len(models) < 3 else 2)


def _stack(titles: Titles) -> tuple[Figure, dict[str, Axes]]:
    figure, axes = panels(len(titles), 1, 0.9 + 1.6 * len(titles), sharex=True, squeeze=False)
    for ax, title in zip(axes[:, 0], titles.values(), strict=True):
        ax.set_title(str(title.capital()))
        ax.grid(axis="y")
    return figure, dict(zip(titles, axes[:, 0], strict=True))


def _draw_levels(ax: Axes, levels: Mapping[Text, float]) -> None:
    """Rule each level, and name it in the margin, clear of the name below."""
    height, gap = -np.inf, 0.12 * ax.get_ylim()[1]
    for level in sorted(set(levels.values())):
        ax.axhline(level, color=INK, linestyle="--", linewidth=0.8)
        height = max(level, height + gap)
        words = ", ".join(str(name) for name, each in levels.items() if each == level)
        ax.text(1.01, height, words, transform=ax.get_yaxis_transform(), va="center", fontsize=9)


def _finish(figure: Figure, breaks: Collection[int], columns: int = 4) -> Figure:
    for ax in figure.axes:
        mark_breaks(ax, breaks)
    year_axis(figure.axes[-1])
    legend_below(figure, columns=columns)
    return figure
