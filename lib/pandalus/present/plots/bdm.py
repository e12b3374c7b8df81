"""Figures of the biomass dynamic model.

A frame of estimates has the columns `median`, `lower` and `upper`, and the fit's name as the first
level of its index. `labels` names each fit.
"""

from collections.abc import Iterable, Mapping
from math import ceil
from textwrap import fill
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, NullLocator

from pandalus.language import Text
from pandalus.methods.bdm import BiomassRatioTest, Fit
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import NBSP, number, p_value, telling_digits
from pandalus.present.plots.style import (
    BAND,
    COLOURS,
    GREY,
    INK,
    legend_below,
    mark_breaks,
    panels,
    year_axis,
)

Labels = Mapping[str, Text]
Breaks = Mapping[str, Iterable[int]] | None

_BLUE, _ORANGE = COLOURS[0], COLOURS[5]
_TALLEST_IN = 7.6
_PARAMETERS = {
    "K_t": phrase("figure.carrying_capacity"),
    "r": phrase("figure.growth_rate"),
    "q": phrase("figure.catchability"),
    "process_sd": phrase("figure.process_sd"),
    "observation_sd": phrase("figure.observation_sd"),
}
_FURTHER_PARAMETERS = {
    "shape": phrase("figure.shape"),
    "max_consumption": phrase("figure.max_consumption"),
    "half_saturation_t": phrase("figure.half_saturation"),
}
POINTS: dict[str, Any] = {"linestyle": "", "marker": "o", "color": INK, "markersize": 3}


def grid(
    titles: Labels, most_columns: int = 2, row_in: float = 1.9, **options: bool
) -> tuple[Figure, dict[str, Axes]]:
    """Return one titled panel for each name."""
    needed = 4 if len(titles) > 18 else 3 if len(titles) > 8 else 1  # to fit on a page
    columns = min(max(most_columns, needed), len(titles))
    rows = ceil(len(titles) / columns)
    height_in = min(_TALLEST_IN, 1 + row_in * rows)
    figure, axes = panels(rows, columns, height_in, squeeze=False, **options)
    for spare in axes.flat[len(titles) :]:
        spare.remove()
    for ax, title in zip(axes.flat, titles.values(), strict=False):
        ax.set_title(fill(str(title), 76 // columns))
    return figure, dict(zip(titles, axes.flat, strict=False))


def names_in(estimates: pd.DataFrame, labels: Labels) -> dict[str, Text]:
    """Return the labels of the names in the first level of a frame's index."""
    return {name: labels[name] for name in estimates.index.unique(0)}


def _ribbon(ax: Axes, series: pd.DataFrame) -> None:
    interval = str(term("credible_interval").capital())
    ax.plot(series["median"], color=_BLUE, label=str(term("median").capital()))
    ax.fill_between(
        series.index, series["lower"], series["upper"], color=BAND, linewidth=0, label=interval
    )


def _log_ticks(low: float, high: float) -> list[float]:
    """Return at most three round values between two limits."""
    powers = 10.0 ** np.arange(np.floor(np.log10(low)), np.ceil(np.log10(high)) + 1)
    for steps in (np.arange(1, 10, 0.5), np.arange(1, 10), (1, 2, 5), (1, 3), (1,)):
        ticks = [tick for tick in np.outer(powers, steps).ravel() if low <= tick <= high]
        if len(ticks) <= 3:
            break
    return ticks[:: ceil(len(ticks) / 3) or 1]


def _span(fit: Fit, name: str) -> list[float]:
    """Return values that an axis must include to show the posterior and where the prior lies."""
    prior = fit.model.priors[name]
    bounds = [0.0, 1.0] if prior.power == 1 else []  # those of an error are far too wide to show
    shares = bounds if prior.is_flat else [0.05, 0.95]
    return [*fit.parameters[name].quantile([0.001, 0.999]), *prior.quantile(shares)]


def _densities(cells: list[tuple[Axes, Fit, str]], title: str) -> None:
    """Draw one parameter of each fit on its panel, all over the same logarithmic range."""
    span = [value for _, fit, name in cells for value in _span(fit, name)]
    unit = 1000 if cells[0][2].partition(".")[0].endswith("_t") else 1
    values = np.geomspace(min(span) / 1.4, max(span) * 1.4, 400)
    posterior, prior = (str(term(name).capital()) for name in ("posterior", "prior"))
    for ax, fit, name in cells:
        if fit.model.priors[name].is_fixed:
            ax.axvline(fit.parameters[name].iloc[0] / unit, color=INK, linestyle="--", linewidth=1)
        else:
            density, edges = np.histogram(np.log(fit.parameters[name]), 30, density=True)
            ax.stairs(density, np.exp(edges) / unit, fill=True, color=COLOURS[4], label=posterior)
            curve = fit.model.priors[name].log_scale_density(values)
            ax.plot(values / unit, curve, color=INK, linestyle="--", linewidth=1, label=prior)
        ax.set(xscale="log", xlim=values[[0, -1]] / unit, yticks=[], ylim=(0, None))
        ax.spines["left"].set_visible(False)
        ax.xaxis.set_minor_locator(NullLocator())
    ax.set_xticks(_log_ticks(*values[[0, -1]] / unit))
    ax.set_xlabel(title, size=9)


def _of_first_index(fit: Fit, kind: str) -> str:
    return next(name for name in fit.parameters if name.partition(".")[0] == kind)


def priors_and_posteriors(fits: Mapping[str, Fit], labels: Labels) -> Figure:
    """A row for each fit and a column for each parameter; q and τ are the first index's."""
    height_in = min(_TALLEST_IN, 1 + 0.95 * len(fits))
    figure, axes = panels(len(fits), len(_PARAMETERS), height_in, sharex="col", squeeze=False)
    for column, (kind, title) in zip(axes.T, _PARAMETERS.items(), strict=True):
        names = [_of_first_index(fit, kind) for fit in fits.values()]
        _densities(list(zip(column, fits.values(), names, strict=True)), str(title))
    for ax, name in zip(axes[:, 0], fits, strict=True):
        lines = str(labels[name]).replace(" (", "\n(", 1).splitlines()
        label = "\n".join(fill(line, 18) for line in lines)
        ax.set_ylabel(label, rotation=0, ha="right", va="center", size=9)
    legend_below(figure)
    return figure


def further_parameters(fit: Fit) -> list[str]:
    """Return the estimated parameters that `priors_and_posteriors` leaves out."""
    shown = [_of_first_index(fit, kind) for kind in _PARAMETERS]
    return [name for name in fit.model.estimated if name not in shown]


def further_posteriors(fits: Mapping[str, Fit], labels: Labels, indices: Labels) -> Figure:
    """A panel for each of each fit's `further_parameters`."""
    cells = {f"{n}.{p}": (n, p) for n, fit in fits.items() for p in further_parameters(fit)}
    figure, axes = grid({key: labels[name] for key, (name, _) in cells.items()}, 3, row_in=1.4)
    for ax, (name, parameter) in zip(axes.values(), cells.values(), strict=True):
        kind, _, index = parameter.partition(".")
        title = str((_PARAMETERS | _FURTHER_PARAMETERS)[kind])
        title = fill(f"{title.split()[0]}, {indices[index]}", 32) if index else title
        _densities([(ax, fits[name], parameter)], title)
    legend_below(figure)
    return figure


def index_fits(
    estimates: pd.DataFrame, labels: Labels, units: Labels, breaks: Breaks = None
) -> Figure:
    """Each index, in the column `observed`, on the model's estimate of it."""
    figure, axes = grid(names_in(estimates, labels))
    for name, ax in axes.items():
        series = estimates.xs(name)
        _ribbon(ax, series)
        ax.plot(series["observed"], label=str(phrase("figure.observed_value")), **POINTS)
        mark_breaks(ax, (breaks or {}).get(name, ()))
        ax.set(ylim=(0, None), ylabel=fill(str(units[name]), 24))
        year_axis(ax, label=False, ticks=6)
    legend_below(figure)
    return figure


def biomass(
    estimates: pd.DataFrame,
    labels: Labels,
    b_msy_t: pd.Series,
    survey_t: pd.Series,
    year: int,
    breaks: Iterable[int] = (),
) -> Figure:
    """Biomass to `year` and projected beyond it, against BMSY and the survey, with its `breaks`."""
    figure, axes = grid(names_in(estimates, labels), sharex=True, sharey=True)
    for name, ax in axes.items():
        series = estimates.xs(name)
        _ribbon(ax, series.loc[:year])
        if len(ahead := series.loc[year:]) > 1:
            limits = ahead["lower"], ahead["upper"]
            ax.fill_between(ahead.index, *limits, color="#fbe3bf", linewidth=0, zorder=0)
            ax.plot(
                ahead["median"],
                color=_ORANGE,
                linestyle=(0, (2, 1)),
                label=str(phrase("figure.projection")),
            )
            ax.axvline(year, color=GREY, linewidth=0.6)
        ax.axhline(b_msy_t[name], color=INK, linestyle=":", linewidth=1, label=_at_msy("B"))
        if survey_t.notna().any():
            ax.plot(survey_t, label=str(term("survey_biomass").capital()), **POINTS)
            mark_breaks(ax, breaks)
        year_axis(ax, label=False, ticks=6)
        ax.tick_params(labelbottom=True)
    ax.set_ylim(0, None)
    figure.supylabel(str(term("biomass_t").capital()), size=10)
    legend_below(figure, columns=3)
    return figure


def _at_msy(symbol: str) -> str:
    return f"{symbol} {phrase('figure.at')} {term('msy')}"


def reference_points(estimates: pd.DataFrame, labels: Labels) -> Figure:
    """The deterministic and stochastic reference points of each fit, with their intervals."""
    fits = names_in(estimates, labels)
    titles = {
        "msy_t": f"{term('msy')} (t)",
        "b_msy_t": f"{_at_msy('B')} (t)",
        "f_msy": f"{_at_msy('F')} ({phrase('figure.per_year')})",
    }
    kinds = ("deterministic", "", -0.14, "o", _BLUE), ("stochastic", "stochastic_", 0.14, "s", "w")
    figure, axes = panels(1, 3, 1.2 + 0.42 * len(fits), sharey=True)
    for ax, (quantity, title) in zip(axes, titles.items(), strict=True):
        for kind, prefix, shift, marker, face in kinds:
            rows = estimates.xs(prefix + quantity, level=1)
            if rows["median"].isna().all():
                continue
            y, colour = np.arange(len(rows)) + shift, _ORANGE if prefix else _BLUE
            ax.hlines(y, rows["lower"], rows["upper"], color=colour, linewidth=1.2)
            label = str(term(kind).capital())
            ax.plot(rows["median"], y, marker, color=colour, mfc=face, markersize=5, label=label)
        ax.set(xlim=(0, None), xlabel=title)
        ax.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
        ax.grid(axis="x")
        ax.tick_params(axis="x", labelsize=8)
    axes[0].set_yticks(range(len(fits)), [fill(str(label), 28) for label in fits.values()])
    axes[0].set_ylim(len(fits) - 0.5, -0.5)
    legend_below(figure)
    return figure


def removals(eaten: pd.DataFrame, labels: Labels, catch_t: pd.Series) -> Figure:
    """What predators ate each year, beside the catch."""
    figure, axes = grid(names_in(eaten, labels), sharey=True)
    for name, ax in axes.items():
        _ribbon(ax, eaten.xs(name))
        ax.plot(catch_t, label=str(term("catch").capital()), **POINTS)
        year_axis(ax, label=False, ticks=6)
    ax.set_ylim(0, None)
    figure.supylabel(str(phrase("figure.removals_t")), size=10)
    legend_below(figure)
    return figure


def _p_value(p: float) -> str:
    """Word a P value so that it shows on which side of 5% it lies."""
    digits = telling_digits(p, 0.05, digits=3)
    return f"P{NBSP}={NBSP}{number(p, digits)}" if digits > 3 else str(p_value(p))


def biomass_ratios(tests: Mapping[str, BiomassRatioTest], labels: Labels) -> Figure:
    """Each index's change over a year against relative fishing mortality, with its line."""
    figure, axes = grid({name: labels[name] for name in tests}, most_columns=3, sharey=True)
    for name, ax in axes.items():
        test = tests[name]
        relative_f = test.pairs["relative_f"]
        ends = np.array([relative_f.min(), relative_f.max()])
        ax.axhline(1, color=GREY, linestyle=":", linewidth=1)
        ax.plot(ends / relative_f.mean(), test.intercept + test.slope * ends, color=_BLUE)
        ax.plot(relative_f / relative_f.mean(), test.pairs["biomass_ratio"], **POINTS)
        result = f"{number(test.correlation, 2)} ({_p_value(test.p_value)})"
        ax.text(
            0.04,
            0.98,
            f"Corr. {result}",
            size=9,
            va="top",
            transform=ax.transAxes,
        )
        ax.margins(x=0.08, y=0.18)
        ax.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
    across = phrase("figure.relative_f")
    figure.supxlabel(str(across), size=10)
    figure.supylabel(str(phrase("figure.biomass_ratio")), size=10)
    return figure
