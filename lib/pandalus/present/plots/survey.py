"""Figures of the survey section."""

from collections.abc import Callable, Collection, Mapping
from itertools import cycle

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.plots.style import (
    BAND,
    COLOURS,
    GREY,
    INK,
    MARKERS,
    every_year,
    from_zero,
    legend_below,
    mark_breaks,
    panels,
    split_at,
    year_axis,
)

_BIOMASS = phrase("figure.biomass_index_t")
_EXPLOITATION = phrase("figure.exploitation_rate_pct")
_SOURCES = {
    "exploitation": (
        phrase("figure.from_exploitation"),
        "o",
        "w",
    ),
    "table": (phrase("figure.as_tabulated"), "o", COLOURS[0]),
    "tows": (phrase("figure.from_tows"), "D", COLOURS[1]),
}


def biomass(annual: pd.DataFrame, breaks: Collection[int] = ()) -> Figure:
    """Draw `biomass_t` by year, marked by `source`, with `lower_t` and `upper_t` where known.

    A blank year is marked as not used, and any `sampled_t` is drawn. The mean is that since the
    last break.
    """
    figure, ax = panels()
    known = annual.dropna(subset="biomass_t")
    ax.plot(split_at(every_year(annual)["biomass_t"], breaks), color=COLOURS[0])
    latest = known.loc[max(breaks, default=0) :, "biomass_t"]
    if len(latest) > 1:
        ends, mean = latest.index[[0, -1]], str(term("mean").capital())
        ax.plot(ends, [latest.mean()] * 2, color=GREY, ls="--", lw=0.9, label=mean, zorder=1)
    ax.vlines(known.index, known["lower_t"], known["upper_t"], color=INK, lw=1)
    for source, (label, marker, fill) in _SOURCES.items():
        if len(rows := known[known["source"] == source]):
            edge = INK if source == "tows" else COLOURS[0]
            style = {"ms": 5, "mfc": fill, "mec": edge, "label": str(label)}
            ax.plot(rows["biomass_t"], marker, **style)
    if "sampled_t" in known and len(sampled_t := known["sampled_t"].dropna()):
        label = phrase("survey.figure.sampled")
        ax.plot(sampled_t, "s", ms=3, mfc="white", mec=INK, mew=0.7, label=str(label))
    if len(unused := annual.index.difference(known.index)):
        label = phrase("survey.source.withheld")
        foot = ax.get_xaxis_transform()
        ax.plot(unused, [0.03] * len(unused), "x", color=GREY, transform=foot, label=str(label))
    _biomass_axis(ax, known)
    mark_breaks(ax, breaks)
    year_axis(ax)
    legend_below(figure)
    return figure


def _biomass_axis(ax: Axes, estimates: pd.DataFrame) -> None:
    """Keep a few very wide intervals from flattening the series."""
    from_zero(ax, _BIOMASS)
    top = 3 * estimates["biomass_t"].max()
    if len(years := estimates.index[estimates["upper_t"] > top].get_level_values(-1)):
        label = str(phrase("survey.figure.off_scale"))
        ax.plot(years, [top] * len(years), "^", color=INK, ms=5, label=label)
        ax.set_ylim(0, 1.015 * top)


def seasons(
    surveys: pd.DataFrame, labels: Mapping[str, Text], main: str, breaks: Collection[int] = ()
) -> Figure:
    """Draw each season's biomass, if there are several, over the main season's two means."""
    several = len(labels) > 1
    figure, axes = panels(1 + several, height_in=3 + 2 * several, sharex=True, squeeze=False)
    if several:
        _by_season(axes[0, 0], surveys, labels, {main: breaks})
    ax, rows = axes[-1, 0], split_at(every_year(surveys.loc[main]), breaks)
    label = str(phrase("figure.arithmetic_mean"))
    ax.plot(rows["mean_kg_per_tow"], color=INK, marker="D", label=label)
    label = str(phrase("figure.geometric_mean"))
    ax.plot(rows["geometric_mean_kg_per_tow"], ":v", color=INK, mfc="white", ms=5, label=label)
    from_zero(ax, phrase("figure.catch_per_tow"))
    for each in axes.flat:
        mark_breaks(each, breaks)
    year_axis(ax)
    figure.align_ylabels()
    legend_below(figure)
    return figure


def _by_season(
    ax: Axes,
    surveys: pd.DataFrame,
    labels: Mapping[str, Text],
    breaks: Mapping[str, Collection[int]],
) -> None:
    styles = zip(labels.items(), cycle(COLOURS), cycle(MARKERS), cycle(["-", "--", ":"]))
    for at, ((name, label), colour, marker, dashes) in enumerate(styles):
        rows = split_at(every_year(surveys.loc[name]), breaks.get(name, ()))
        years = rows.index + 0.2 * (at - (len(labels) - 1) / 2)
        ax.vlines(years, rows["lower_t"], rows["upper_t"], color=colour, lw=0.8)
        legend = str(label.capital())
        ax.plot(years, rows["biomass_t"], color=colour, marker=marker, ls=dashes, label=legend)
    _biomass_axis(ax, surveys)


def strata(
    totals: pd.DataFrame, stratum_name: Callable[[str], Text], breaks: Collection[int] = ()
) -> Figure:
    """Draw `biomass_t` and any `exploitation_pct`, indexed by year and stratum, a line for each."""
    titles = {"biomass_t": _BIOMASS, "exploitation_pct": _EXPLOITATION}
    shown = [name for name in titles if totals[name].notna().any()]
    figure, axes = panels(len(shown), height_in=0.9 + 2 * len(shown), sharex=True, squeeze=False)
    for ax, name in zip(axes.flat, shown, strict=True):
        wide = split_at(every_year(totals[name].unstack("stratum")), breaks)
        for stratum, marker in zip(wide, cycle(MARKERS)):
            label = str(stratum_name(stratum).capital())
            ax.plot(wide[stratum], marker=marker, label=label, clip_on=False)
        from_zero(ax, titles[name])
        mark_breaks(ax, breaks)
    year_axis(axes[-1, 0])
    figure.align_ylabels()
    legend_below(figure)
    return figure


def ages(relative: pd.DataFrame, classes: pd.DataFrame, strong_from: float) -> Figure:
    """Draw relative numbers (years by ages) as bubbles, over the `strength` of each year class."""
    figure, (top, bottom) = panels(2, height_in=5.2, height_ratios=(3, 2))
    strong = classes["strength"] >= strong_from
    _bubbles(top, relative, classes.index[strong])
    groups = {
        phrase("figure.strong_year_class"): (strong, COLOURS[1]),
        phrase("figure.other"): (~strong, BAND),
    }
    for label, (chosen, colour) in groups.items():
        if len(rows := classes[chosen]):
            bars = bottom.bar(rows.index, rows["strength"], color=colour, ec=INK, lw=0.4)
            for bar, surveys in zip(bars, rows["surveys"], strict=True):
                bar.set_hatch("////" if surveys == 1 else "")
            bottom.fill_between([], [], fc=colour, ec=INK, lw=0.4, label=str(label))
    once = str(phrase("figure.seen_in_one_survey"))
    bottom.fill_between([], [], fc="white", ec=INK, lw=0.4, hatch="////", label=once)
    bottom.axhline(strong_from, color=GREY, ls="--", lw=0.9)
    from_zero(bottom, phrase("figure.relative_strength"))
    year_axis(bottom, label=False)
    bottom.set_xlabel(str(phrase("figure.year_class")))
    figure.align_ylabels()
    legend_below(figure)
    return figure


def _bubbles(ax: Axes, relative: pd.DataFrame, strong: pd.Index) -> None:
    years, largest = relative.index.to_numpy(), np.nanmax(relative.to_numpy())
    ages = {name: int(str(name).rstrip("+")) for name in relative}
    single = np.array([age for name, age in ages.items() if not str(name).endswith("+")])
    for name, age in ages.items():
        marked = np.isin(years - age, strong) & (age in single)
        colours = np.where(marked, COLOURS[1], BAND)
        sizes = 380 * relative[name] / largest
        ax.scatter(years, np.full(len(years), age), sizes, colours, ec=INK, lw=0.4, zorder=3)
        if len(absent := years[relative[name].isna()]):
            label = str(phrase("figure.not_estimated"))
            ax.plot(absent, np.full(len(absent), age), "x", color=GREY, mew=0.8, label=label)
    for year_class in strong:
        seen = single[(year_class + single >= years.min()) & (year_class + single <= years.max())]
        ax.plot(year_class + seen, seen, color=COLOURS[5], lw=0.8)
        start = (year_class + seen.min(), seen.min() - 0.42)
        ax.text(*start, str(year_class), ha="center", va="center", fontsize=7.5)
    ax.set_yticks(list(ages.values()), [str(name) for name in ages])
    ax.set_xlim(years.min() - 0.8, years.max() + 0.8)
    ax.set_ylim(min(ages.values()) - 0.7, max(ages.values()) + 0.5)
    ax.set_ylabel(str(phrase("figure.age_group")))
    year_axis(ax, label=False)
    ax.set_xlabel(str(phrase("figure.survey_year")))


def comparative(pairs: pd.DataFrame, test: Text, control: Text) -> Figure:
    """Draw `test_kg` against `control_kg`, and their difference against any `depth_fathoms`."""
    by_depth = pairs["depth_fathoms"].notna().any()
    figure, axes = panels(1, 1 + by_depth, height_in=3.1, squeeze=False)
    ax, top = axes[0, 0], 1.08 * pairs[["test_kg", "control_kg"]].max(axis=None) or 1
    ax.axline((0, 0), slope=1, color=GREY, ls="--", lw=0.9)
    ax.plot(pairs["control_kg"], pairs["test_kg"], "o", ms=5, mec="white", mew=0.4)
    ax.set(xlim=(0, top), ylim=(0, top), aspect=1)
    ax.set(xlabel=f"{control.capital()} (kg)", ylabel=f"{test.capital()} (kg)")
    if by_depth:
        ax, difference = axes[0, 1], pairs["test_kg"] - pairs["control_kg"]
        ax.axhline(0, color=GREY, ls="--", lw=0.9)
        ax.plot(pairs["depth_fathoms"], difference, "o", ms=5, mec="white", mew=0.4)
        ax.set_xlabel(str(phrase("figure.depth_fathoms")))
        ax.set_ylabel(str(phrase("figure.difference_in_catch_kg")))
        ax.set_box_aspect(1)
    return figure
