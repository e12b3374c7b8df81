"""Figures of the harvest control rule. Rates arrive as fractions and are drawn as percentages."""

from collections.abc import Collection
from textwrap import fill

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import percent
from pandalus.present.plots.style import (
    BAND,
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

_ADOPTED = phrase("figure.tac_adopted")


def rule(curve: pd.DataFrame, history: pd.DataFrame, lrp_ratio: float, usr_ratio: float) -> Figure:
    """Draw the rule's range against spawning biomass, with past TACs and the latest advice.

    `curve` gives `base_rate` and `maximum_rate` from each SSB/reference in its index onwards.
    `history` gives, by survey year, `ssb_ratio`, the rule's `rate` and the `actual_rate`.
    """
    figure, ax = panels(height_in=3.5)
    end = 108 * max(curve.index.max(), usr_ratio, history["ssb_ratio"].fillna(0).max())
    x = np.append(100 * curve.index, end)
    base, most = (
        100 * np.append(curve[name], curve[name].iloc[-1]) for name in ("base_rate", "maximum_rate")
    )
    share = phrase("figure.traffic_light_share")
    ax.step(x, base, where="post", color=COLOURS[0], label=str(phrase("figure.base_tac")))
    ax.fill_between(
        x, base, most, step="post", color=COLOURS[4], alpha=0.25, lw=0, label=str(share)
    )
    for ratio, name in ((lrp_ratio, phrase("lrp")), (usr_ratio, phrase("usr"))):
        ax.axvline(100 * ratio, color=GREY, lw=0.8, ls="--", zorder=1)
        ax.text(100 * ratio, 1.01, str(name), transform=ax.get_xaxis_transform(), ha="center")
    past, latest = 100 * history.dropna(subset="actual_rate"), 100 * history.iloc[-1]
    if len(past):
        ax.plot(past["ssb_ratio"], past["actual_rate"], "o", mfc="white", mec=INK, ms=4.5)
        ax.lines[-1].set_label(str(_ADOPTED))
    if not np.isnan(latest["rate"]):
        label = phrase("figure.rule_for", year=history.index[-1] + 1)
        ax.plot(latest["ssb_ratio"], latest["rate"], "D", color=COLOURS[5], ms=6, label=str(label))
    ax.set_xlim(0, end)
    ax.set_xlabel(str(phrase("figure.relative_ssb_pct")))
    ax.set_ylabel(str(phrase("figure.tac_rate_pct")))
    legend_below(figure)
    return figure


def contributions(table: pd.DataFrame) -> Figure:
    """Draw each indicator's `added_t` within its `largest_t`, by `group` and `label`."""
    figure, ax = panels(height_in=min(0.17 * (len(table) + table["group"].nunique()) + 1, 8))
    ticks: dict[int, tuple[str, str]] = {}
    rows = []
    for group, members in table.groupby("group", sort=False):
        ticks[len(ticks)] = (str(group.capital()), "bold")
        for label in members["label"]:
            rows.append(len(ticks))
            ticks[len(ticks)] = (str(label), "normal")
    largest = phrase("figure.most_added")
    ax.barh(rows, table["largest_t"], 0.72, color=BAND, label=str(largest))
    ax.barh(rows, table["added_t"], 0.4, color=COLOURS[0], label=str(phrase("figure.added")))
    ax.set_yticks(list(ticks), [words for words, _ in ticks.values()])
    for tick, (_, weight) in zip(ax.get_yticklabels(), ticks.values(), strict=True):
        tick.set_fontweight(weight)
    ax.set_ylim(len(ticks) - 0.3, -0.6)
    ax.tick_params(axis="y", length=0)
    ax.grid(axis="x")
    ax.set_xlabel(str(phrase("figure.contribution_t")))
    legend_below(figure)
    return figure


def spread(table: pd.DataFrame, tac_t: float, tolerance_pct: float) -> Figure:
    """Draw each row's `lower_t` to `upper_t` by `label`, about the rule's TAC and its tolerance."""
    figure, ax = panels(height_in=0.36 * len(table) + 1.1)
    rows = np.arange(len(table))
    band = phrase("figure.within", x=percent(tolerance_pct, None))
    edges = tac_t * (1 - tolerance_pct / 100), tac_t * (1 + tolerance_pct / 100)
    ax.axvspan(*edges, color=BAND, alpha=0.5, lw=0, label=str(band))
    ax.axvline(tac_t, color=INK, lw=1, ls="--", label=str(phrase("figure.rule_tac")))
    for row, ends in zip(rows, table[["lower_t", "upper_t"]].to_numpy(), strict=True):
        ax.plot(ends, [row, row], "|-", color=COLOURS[0], lw=2.5, ms=9, mew=1.2)
    ax.set_yticks(rows, [fill(str(label), 34) for label in table["label"]])
    ax.set_ylim(len(table) - 0.5, -0.5)
    ax.tick_params(axis="y", length=0)
    ax.locator_params(axis="x", nbins=6)
    ax.set_xlabel(str(term("tac_t")))
    legend_below(figure)
    return figure


def retrospective(table: pd.DataFrame, breaks: Collection[int] = ()) -> Figure:
    """Draw by year `actual_t`, `real_time_t` and `hindsight_t` with `lower_t` and `upper_t`.

    `breaks` gives the first TAC year after each break in the series behind the rule.
    """
    figure, ax = panels(height_in=3.2)
    lines = split_at(every_year(table), breaks)
    ax.bar(table.index, table["actual_t"], 0.7, color=BAND, label=str(_ADOPTED))
    ranged = table.dropna(subset=["lower_t", "upper_t"])
    ax.vlines(ranged.index, ranged["lower_t"], ranged["upper_t"], color=COLOURS[0], lw=1)
    for name, style, colour, label in (
        ("hindsight_t", "o-", COLOURS[0], phrase("figure.rule_with_hindsight")),
        ("real_time_t", "s--", COLOURS[5], phrase("figure.rule_in_real_time")),
    ):
        if table[name].notna().any():
            ax.plot(lines.index, lines[name], style, color=colour, lw=1.1, label=str(label))
            if name == "real_time_t":  # hollow, so that an equal value shows through
                ax.lines[-1].set(markerfacecolor="none", markersize=6)
    mark_breaks(ax, breaks)
    ax.set_ylim(bottom=0)
    ax.set_ylabel(str(term("tac_t")))
    ax.grid(axis="y")
    year_axis(ax)
    legend_below(figure)
    return figure
