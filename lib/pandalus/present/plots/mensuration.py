"""The figure of a tow's sensor log."""

import pandas as pd
from matplotlib.figure import Figure

from pandalus.present.glossary import phrase
from pandalus.present.plots.style import BAND, COLOURS, INK, legend_below, panels

_SIGNALS = {
    "wingspread_m": phrase("figure.wingspread_m"),
    "headline_m": phrase("figure.headline_height_m"),
    "speed_kt": phrase("figure.speed_knots"),
    "temperature_c": phrase("figure.temperature"),
}


def sensor_log(log: pd.DataFrame, mean_wingspread_m: float) -> Figure:
    """Draw each signal against `minutes`, shading `on_bottom` and crossing out each `dropout`."""
    shown = [name for name in _SIGNALS if name != "temperature_c" or log[name].count()]
    heights = [1.7] + [1] * (len(shown) - 1)
    figure, axes = panels(
        len(shown), height_in=1.3 * len(shown), sharex=True, height_ratios=heights
    )
    fishing, dropped = log.loc[log["on_bottom"], "minutes"], log[log["dropout"]]
    kept = log.assign(wingspread_m=log["wingspread_m"].mask(log["dropout"]))
    span = fishing.min(), fishing.max()
    for ax, name in zip(axes, shown, strict=True):
        label = str(phrase("figure.on_bottom"))
        ax.axvspan(*span, color=BAND, alpha=0.45, lw=0, label=label)
        ax.plot(kept["minutes"], kept[name], color=COLOURS[0], lw=0.8)
        ax.set_ylabel(str(_SIGNALS[name]))
    label = str(phrase("figure.mean_wingspread"))
    axes[0].hlines(mean_wingspread_m, *span, color=INK, ls="--", lw=1, label=label)
    if dropped["wingspread_m"].count():
        label = str(phrase("figure.left_out"))
        axes[0].plot(dropped["minutes"], dropped["wingspread_m"], "x", c=COLOURS[5], label=label)
    axes[-1].set_xlabel(str(phrase("figure.log_time_min")))
    figure.align_ylabels()
    legend_below(figure)
    return figure
