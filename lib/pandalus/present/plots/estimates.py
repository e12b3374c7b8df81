"""Annual estimates from a survey's records, side by side or panel by panel."""

from collections.abc import Collection, Mapping
from itertools import cycle

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.plots.style import (
    COLOURS,
    MARKERS,
    every_year,
    from_zero,
    legend_below,
    mark_breaks,
    panels,
    split_at,
    year_axis,
)


def cut_wide_limits(ax: Axes, estimates: pd.Series) -> None:
    """Let a very wide interval run off the top of the panel, so that the series stays legible."""
    if 0 < (top := 3 * estimates.max()) < ax.get_ylim()[1]:
        ax.set_ylim(0, top)


def side_by_side(
    ax: Axes, estimates: pd.DataFrame, labels: Mapping[str, Text], breaks: Collection[int] = ()
) -> None:
    """Draw `biomass_t` with `lower_t` and `upper_t`, indexed by series and year."""
    styles = zip(labels.items(), cycle(COLOURS), cycle(MARKERS), cycle(["-", "--", ":"]))
    for at, ((name, label), colour, marker, dashes) in enumerate(styles):
        rows = split_at(every_year(estimates.loc[name]), breaks)
        years = rows.index + 0.2 * (at - (len(labels) - 1) / 2)
        ax.vlines(years, rows["lower_t"], rows["upper_t"], color=colour, lw=0.8)
        line = {"color": colour, "marker": marker, "ls": dashes, "label": str(label.capital())}
        ax.plot(years, rows["biomass_t"], **line)  # type: ignore[arg-type]
    from_zero(ax, phrase("figure.biomass_index_t"))
    cut_wide_limits(ax, estimates["biomass_t"])
    mark_breaks(ax, breaks)


def compared(
    estimates: pd.DataFrame, labels: Mapping[str, Text], breaks: Collection[int] = ()
) -> Figure:
    """Draw several estimates of biomass in one panel."""
    figure, ax = panels()
    side_by_side(ax, estimates, labels, breaks)
    year_axis(ax)
    legend_below(figure)
    return figure


def stacked(
    series: pd.DataFrame,
    titles: Mapping[str, Text],
    se: pd.DataFrame | None = None,
    breaks: Mapping[str, Collection[int]] | None = None,
    limits: Mapping[str, pd.DataFrame] | None = None,
) -> Figure:
    """Draw a panel for each column, by year, with its `breaks`.

    Any bars span two standard errors, or run from the `lower` to the `upper` of its `limits`.
    """
    columns = 1 if len(titles) < 4 else 2
    rows = -(-len(titles) // columns)
    height_in = min(0.6 + 1.6 * rows, 8)
    figure, axes = panels(rows, columns, height_in=height_in, squeeze=False)
    series = every_year(series)
    for ax, (name, title) in zip(axes.flat, titles.items(), strict=False):
        own_breaks = (breaks or {}).get(name, ())
        ax.plot(split_at(series[name], own_breaks), marker="o")
        mark_breaks(ax, own_breaks)
        if limits is not None:
            ends = limits[name].reindex(series.index)
            ax.vlines(series.index, ends["lower"], ends["upper"], lw=0.8)
        if se is not None:
            reach = 2 * se[name].reindex(series.index)
            ax.vlines(series.index, series[name] - reach, series[name] + reach, lw=0.8)
        ax.set_title(str(title.capital()), fontsize=10 - columns + 1, wrap=True)
        ax.set_xlim(series.index[0] - 0.8, series.index[-1] + 0.8)
        from_zero(ax, "")
        cut_wide_limits(ax, series[name])
        year_axis(ax, label=False, ticks=8 // columns + 1)
    for ax in axes.flat[len(titles) :]:
        ax.remove()
    if any(ax.get_legend_handles_labels()[0] for ax in figure.axes):
        legend_below(figure)  # where the label would stand
    else:
        figure.supxlabel(str(term("year").capital()), fontsize=10)
    return figure
