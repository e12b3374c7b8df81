"""Gives a drawn figure the limits, log scales and size that a stock asks for."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.container import BarContainer
from matplotlib.figure import Figure
from matplotlib.ticker import LogFormatter, LogLocator, MaxNLocator, ScalarFormatter

from pandalus.present.following import Followers
from pandalus.stock.settings import figures


class FramingError(ValueError):
    """The figure cannot be drawn as its settings ask."""


def reframe(figure: Figure, frame: figures.Frame) -> None:
    """The frame's own settings hold for the first panel, and for others with the same label."""
    panels = [ax for ax in figure.axes if ax.axison and ax.get_label() != "<colorbar>"]
    panels = [ax for ax in panels if ax.get_visible()]
    if (last := max(frame.panels, default=0)) > len(panels):
        raise FramingError(f"There is no panel {last}: this figure has {len(panels)}.")
    followers, had_data = [Followers(ax) for ax in panels], list(map(_shows_data, panels))
    figure.set_size_inches(
        frame.width_in or figure.get_figwidth(), frame.height_in or figure.get_figheight()
    )
    for axis in "xy":
        labels = [getattr(ax, f"get_{axis}label")() for ax in panels]
        for place, ax in enumerate(panels):
            if labels[place] == labels[0]:
                _set(ax, axis, frame)
        for number, own in frame.panels.items():
            _set(panels[number - 1], axis, own)
    if any(shown and not _shows_data(ax) for ax, shown in zip(panels, had_data, strict=True)):
        raise FramingError(
            "These limits hide all of a panel's data. Give them in the axis's units."
        )
    for each in followers:
        each.follow()


def _shows_data(ax: Axes) -> bool:
    """Return whether a point of a line, or the top of a bar, lies within the limits."""
    lines = [line.get_xydata() for line in ax.lines if line.get_transform() is ax.transData]
    bars = [
        bar.get_bbox().get_points()[1:]
        for each in ax.containers
        if isinstance(each, BarContainer)
        for bar in each
    ]
    x, y = np.vstack([np.empty((0, 2)), *lines, *bars]).T
    (left, right), (bottom, top) = sorted(ax.get_xlim()), sorted(ax.get_ylim())
    return bool(((left <= x) & (x <= right) & (bottom <= y) & (y <= top)).any())


def _set(ax: Axes, axis: str, asked: figures.Axes) -> None:
    given, is_log = getattr(asked, axis), axis in (asked.log or "")
    if given is None and not is_log:
        return
    line = getattr(ax, f"{axis}axis")
    if is_log and not isinstance(line.get_major_formatter(), ScalarFormatter | LogFormatter):
        raise FramingError(f"The {axis} axis is of years or names, and can have no log scale.")
    drawn = getattr(ax, f"get_{axis}lim")()
    low, high = sorted(drawn)
    if is_log and low <= 0:
        low = 0.8 * getattr(ax.dataLim, f"minpos{axis}")
    low, high = (
        old if new is None else new
        for old, new in zip((low, high), given or (None, None), strict=True)
    )
    if not low < high:
        raise FramingError(f"The {axis} axis would run from {low:g} to {high:g}. Give both limits.")
    if is_log:
        getattr(ax, f"set_{axis}scale")("log")
        steps = (1,) if high > 1000 * low else (1, 2, 5)
        line.set_major_locator(LogLocator(subs=steps) if high > 10 * low else MaxNLocator(5))
    getattr(ax, f"set_{axis}lim")((low, high) if drawn[0] < drawn[1] else (high, low))
