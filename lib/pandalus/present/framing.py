"""Gives a drawn figure the limits, log scales and size that a stock asks for."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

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
    followers = [Followers(ax) for ax in panels]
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
    for each in followers:
        each.follow()


def _set(ax: Axes, axis: str, asked: figures.Axes) -> None:
    given, is_log = getattr(asked, axis), axis in (asked.log or "")
    if given is None and not is_log:
        return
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
        steps = (1, 2, 5) if high < 1000 * low else (1,)
        getattr(ax, f"{axis}axis").set_major_locator(LogLocator(subs=steps))
    getattr(ax, f"set_{axis}lim")((low, high) if drawn[0] < drawn[1] else (high, low))
