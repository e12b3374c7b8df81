"""Makes a panel's zones and their labels follow a change of its limits or scales.

A zone is a box drawn behind everything else, at zorder 0.
"""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.patches import Rectangle
from matplotlib.text import Annotation, Text
from matplotlib.transforms import Transform

_GAP = 1.05  # between two labels, in lines of text


class Followers:
    """Notes where things stand in a panel as it was drawn. An axis is 0 for x and 1 for y."""

    def __init__(self, ax: Axes) -> None:
        self._ax = ax
        self._limits, self._scales = self._view()
        self._zones = [
            each
            for each in (*ax.patches, *ax.collections)
            if each.get_zorder() == 0 and isinstance(each, Rectangle | PolyCollection)
        ]
        self._boxes = [self._box(zone) for zone in self._zones]
        self._corners = {
            text: self._zone_at(text.get_position())
            for text in ax.texts
            if _transform(text) is ax.transAxes
        }

    def follow(self) -> None:
        if self._view() == (self._limits, self._scales):
            return
        for zone, box in zip(self._zones, self._boxes, strict=True):
            self._stretch(zone, box)
        for axis in (0, 1):
            self._move_labels(axis)
        self._move_part_lines()
        for text, named in self._corners.items():
            text.set_visible(self._zone_at(text.get_position()) == named)
        for text in self._ax.texts:
            if _transform(text) is self._ax.transData:
                place = _place(text)
                text.set_visible(all(0 <= self._share(a, place[a]) <= 1 for a in (0, 1)))

    def _view(self) -> tuple[list[list[float]], tuple[str, str]]:
        ax = self._ax
        return [sorted(ax.get_xlim()), sorted(ax.get_ylim())], (ax.get_xscale(), ax.get_yscale())

    def _along(self, axis: int) -> Transform:
        """Return the transform that is in data along `axis`, and in shares of the panel across."""
        return self._ax.get_yaxis_transform() if axis else self._ax.get_xaxis_transform()

    def _in_data(self, zone: Rectangle | PolyCollection) -> list[int]:
        given = zone.get_data_transform() if isinstance(zone, Rectangle) else zone.get_transform()
        return [axis for axis in (0, 1) if given is not self._along(1 - axis)]

    def _box(self, zone: Rectangle | PolyCollection) -> np.ndarray:
        """Return the lower and upper edge, a row for each axis."""
        corners = (
            zone.get_bbox().get_points()
            if isinstance(zone, Rectangle)
            else np.vstack([path.vertices for path in zone.get_paths()])
        )
        return np.column_stack([corners.min(axis=0), corners.max(axis=0)]).astype(float)

    def _stretch(self, zone: Rectangle | PolyCollection, box: np.ndarray) -> None:
        """A zone that reached an edge of the panel still does, and none shows beyond one."""
        box = box.copy()
        for axis in self._in_data(zone):
            (low, high), new = self._limits[axis], self._view()[0][axis]
            slack = 1e-9 * (high - low)
            reaches = [box[axis, 0] <= low + slack, box[axis, 1] >= high - slack]
            box[axis] = np.where(reaches, new, box[axis].clip(*new))
        (left, right), (bottom, top) = box
        if isinstance(zone, Rectangle):
            zone.set_bounds(left, bottom, right - left, top - bottom)
        else:
            zone.set_verts([[(left, bottom), (right, bottom), (right, top), (left, top)]])

    def _zone_at(self, shares: tuple[float, float]) -> int | None:
        point = [self._value(axis, shares[axis]) for axis in (0, 1)]
        for place, zone in enumerate(self._zones):
            box = self._box(zone)
            if all(box[a, 0] <= point[a] <= box[a, 1] for a in self._in_data(zone)):
                return place
        return None

    def _share(self, axis: int, value: float) -> float:
        """Return how far along the panel a value lies."""
        limits, scales = self._view()
        if scales[axis] != "log":
            return (value - limits[axis][0]) / (limits[axis][1] - limits[axis][0])
        low, high = np.log(limits[axis])
        return (np.log(value) - low) / (high - low) if value > 0 else -1

    def _value(self, axis: int, share: float) -> float:
        limits, scales = self._view()
        low, high = limits[axis]
        return low * (high / low) ** share if scales[axis] == "log" else low + share * (high - low)

    def _move_labels(self, axis: int) -> None:
        """Keep a level's label at its level, and a zone's in the middle of what shows of it."""
        labels = [text for text in self._ax.texts if _transform(text) is self._along(axis)]
        zones = {text: self._zone_named(text, axis) for text in labels}
        taken: list[float] = []
        for text in sorted(labels, key=lambda text: (zones[text] is not None, _place(text)[axis])):
            room = self._room(text, axis)
            if (zone := zones[text]) is None:
                share = self._share(axis, _place(text)[axis])
                is_shown = 0 <= share <= 1
                share = max(share, taken[-1] + room) if axis and taken else share
            else:
                low, high = (self._share(axis, edge) for edge in self._box(zone)[axis])
                share = (low + high) / 2
                is_clear = not axis or all(abs(share - other) >= room for other in taken)
                is_shown = high - low >= room and is_clear
            text.set_visible(is_shown)
            if is_shown:
                taken.append(share)
                _move(text, axis, self._value(axis, share))

    def _zone_named(self, text: Text, axis: int) -> Rectangle | PolyCollection | None:
        middles = zip(self._zones, (box[axis].mean() for box in self._boxes), strict=True)
        return next((zone for zone, at in middles if np.isclose(at, _place(text)[axis])), None)

    def _room(self, text: Text, axis: int) -> float:
        """Return about how much of the panel a label takes."""
        lines, size_pt = text.get_text().split("\n"), float(text.get_fontsize())
        needed_pt = size_pt * (_GAP * len(lines) if axis else 0.45 * max(map(len, lines)))
        return needed_pt / 72 * self._ax.figure.dpi / self._ax.bbox.size[axis]

    def _move_part_lines(self) -> None:
        """A level that was ruled across part of the panel keeps its ends in the data."""
        low, high = self._limits[0]
        for line in self._ax.lines:
            if line.get_transform() is self._along(1):
                ends = np.asarray(line.get_xdata(), float)
                moved = [self._share(0, low + end * (high - low)) for end in ends]
                line.set_xdata(np.where((ends > 0) & (ends < 1), np.clip(moved, 0, 1), ends))


def _transform(text: Text) -> object:
    if not isinstance(text, Annotation):
        return text.get_transform()
    return text.axes.transData if text.xycoords == "data" and text.axes else text.xycoords


def _place(text: Text) -> tuple[float, float]:
    return text.xy if isinstance(text, Annotation) else text.get_position()


def _move(text: Text, axis: int, value: float) -> None:
    x, y = _place(text)
    place = (x, value) if axis else (value, y)
    if isinstance(text, Annotation):
        text.xy = place
    else:
        text.set_position(place)
