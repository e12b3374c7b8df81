"""A figure and axes whose legends list every label. Matplotlib's skip one that starts with _."""

import re
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.legend import Legend

_GUARD = "\u200b"
# What matplotlib calls an artist that has no label, or is to be left out.
_UNLABELLED = re.compile(
    r"_(?:(?:child|container|line|collection|image)\d+|no_?(?:legend|label).*)?"
)


def _guard_labels(ax: Axes) -> None:
    artists: list[Any] = [*ax.lines, *ax.patches, *ax.collections, *ax.containers]
    for artist in artists:
        label = str(artist.get_label())
        if label.startswith("_") and not _UNLABELLED.fullmatch(label):
            artist.set_label(_GUARD + label)


def _unguarded(legend: Legend) -> Legend:
    for text in legend.get_texts():
        text.set_text(text.get_text().removeprefix(_GUARD))
    return legend


class LabelledAxes(Axes):
    def get_legend_handles_labels(self, *args: Any, **options: Any) -> Any:
        _guard_labels(self)
        return super().get_legend_handles_labels(*args, **options)

    def legend(self, *args: Any, **options: Any) -> Legend:
        _guard_labels(self)
        return _unguarded(super().legend(*args, **options))


class LabelledFigure(Figure):
    def add_subplot(self, *args: Any, **options: Any) -> Any:
        if not options.keys() & {"projection", "polar"}:
            options.setdefault("axes_class", LabelledAxes)
        return super().add_subplot(*args, **options)

    def legend(self, *args: Any, **options: Any) -> Legend:
        for ax in self.axes:
            _guard_labels(ax)
        return _unguarded(super().legend(*args, **options))
