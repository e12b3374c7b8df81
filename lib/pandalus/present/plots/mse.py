"""Figures of the closed-loop simulation. `labels` names the models and the procedures."""

from collections.abc import Mapping
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.plots.style import COLOURS, GREY, INK, legend_below, panels, year_axis

_LOOKS = {
    "traffic_light": ("*", COLOURS[5]),
    "matched_rate": ("o", COLOURS[0]),
    "constant_rate": ("s", INK),
    "constant_catch": ("X", COLOURS[3]),
    "ramp": ("^", COLOURS[2]),
    "index_slope": ("D", COLOURS[1]),
    "no_fishing": ("P", GREY),
}
_HOLLOW = "ovDs^<>ph"


def _looks(names: pd.Index) -> dict[str, dict[str, Any]]:
    """Give the usual procedures filled markers, and any other a hollow one."""
    others = [name for name in names if name not in _LOOKS]
    hollow = {name: (_HOLLOW[i % len(_HOLLOW)], COLOURS[i % 6]) for i, name in enumerate(others)}
    return {
        name: {"marker": marker, "color": colour, "mfc": "none" if name in hollow else colour}
        for name in names
        for marker, colour in [(_LOOKS | hollow)[name]]
    }


def trade_off(base: pd.DataFrame, curve: pd.DataFrame, labels: Mapping[str, Text]) -> Figure:
    """Draw risk and variation against catch, by model and procedure, over constant rates' curve."""
    models, looks = base.index.unique("model"), _looks(base.index.unique("procedure"))
    rows = [x for x in ("below_lrp_pct", "below_usr_pct", "variation_pct") if base[x].notna().any()]
    figure, axes = panels(
        len(rows), len(models), 1.8 * len(rows) + 1.3, sharex="col", squeeze=False
    )
    rates = str(phrase("figure.constant_rates"))
    for column, model in zip(axes.T, models, strict=True):
        for ax, name in zip(column, rows, strict=True):
            ax.plot(*curve.loc[model][["catch_t", name]].to_numpy().T, c=GREY, lw=1, label=rates)
            for procedure, point in base.loc[model].iterrows():
                size, layer = (11, 4) if procedure == "traffic_light" else (5.5, 3)
                look = looks[procedure] | {"ms": size, "zorder": layer, "clip_on": False}
                label = str(labels[procedure].capital())
                ax.plot(point["catch_t"], point[name], ls="", label=label, **look)
            ax.set_ylim(0, max(ax.get_ylim()[1], 1))
            ax.locator_params(nbins=4)
            ax.grid(axis="y")
        column[0].set_title(str(labels[model].capital()))
        column[-1].set_xlabel(str(term("mse_catch_t").capital()))
    for ax, name in zip(axes[:, 0], rows, strict=True):
        ax.set_ylabel(str(term(f"mse_{name}").capital()))
    figure.align_ylabels()
    legend_below(figure)
    return figure


def trajectories(
    paths: pd.DataFrame, past: pd.DataFrame, points: Mapping[str, float], labels: Mapping[str, Text]
) -> Figure:
    """Draw the past, then two procedures' medians and 90% ranges, by model and year."""
    models = paths.index.unique("model")
    figure, axes = panels(2, len(models), 4.8, sharex=True, sharey="row", squeeze=False)
    observed = str(phrase("figure.observed_values"))
    styles = (COLOURS[5], "-"), (COLOURS[0], "--")
    for column, model in zip(axes.T, models, strict=True):
        for ax, name in zip(column, ("ssb", "catch"), strict=True):
            ax.plot(past[f"{name}_t"], ".-", color=INK, lw=0.8, label=observed)
            groups = paths.loc[model].groupby("procedure", sort=False)
            for (procedure, path), (colour, dashes) in zip(groups, styles, strict=False):
                years, label = path.index.get_level_values("year"), labels[procedure].capital()
                ends = path[[f"{name}_lower_t", f"{name}_upper_t"]].to_numpy()
                ax.fill_between(years, *ends.T, color=colour, alpha=0.12, lw=0)
                ax.plot(years, ends, dashes, color=colour, lw=0.5)
                ax.plot(years, path[f"{name}_t"], dashes, color=colour, lw=1.8, label=str(label))
            ax.locator_params(axis="y", nbins=5)
        for name, level_t in points.items():
            column[0].axhline(level_t, color=GREY, lw=0.8, ls=":", zorder=1)
            if model == models[-1]:
                place = column[0].get_yaxis_transform()
                column[0].text(1.01, level_t, str(term(name)), transform=place, va="center")
        column[0].set_title(str(labels[model].capital()))
        year_axis(column[1], ticks=6)
    for ax, name in zip(axes[:, 0], ("ssb_t", "catch_t"), strict=True):
        ax.set_ylim(bottom=0)
        ax.set_ylabel(str(term(name).capital()))
    figure.align_ylabels()
    legend_below(figure)
    return figure


def experiment(summary: pd.DataFrame) -> Figure:
    """Draw yield, risk and their ratio against the rate, from a summary by rate and procedure."""
    figure, axes = panels(3, 1, 6.8, sharex=True)
    names = {
        "catch_t": term("mse_catch_t").capital(),
        "below_lrp_pct": phrase("figure.risk_pct"),
        "yield_per_risk_t": term("mse_yield_per_risk_t").capital(),
    }
    for ax, letter, (name, label) in zip(axes, "ABC", names.items(), strict=True):
        for procedure, look in _looks(summary.index.unique("procedure")).items():
            each, words = summary.xs(procedure, level="procedure"), term(f"mse_{procedure}")
            rates, error = 100 * each.index, each[f"se_{name}"]
            ax.plot(rates, each[name], lw=1.1, ms=5, label=str(words.capital()), **look)
            ax.vlines(rates, each[name] - error, each[name] + error, color=look["color"], lw=0.8)
        ax.set(title=letter, ylabel=str(label))
        ax.grid(axis="y")
    for ax in axes[:2]:
        ax.set_ylim(bottom=0)
    if summary["yield_per_risk_t"].notna().any():
        ratios = summary["yield_per_risk_t"]
        axes[2].set(yscale="log", ylim=(ratios.min() / 3, ratios.max() * 3))
    rate = phrase("figure.initial_rate_pct")
    axes[2].set_xlabel(str(rate))
    figure.align_ylabels()
    legend_below(figure, columns=3)
    return figure
