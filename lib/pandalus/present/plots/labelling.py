"""Keeps a panel's labels off its lines, its marks and one another.

Places are chosen as the panel is drawn, once its size and limits are final. Lengths are in points.
A segment or a box is a row of x0, y0, x1, y1.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PathCollection
from matplotlib.text import Annotation

from pandalus.present.plots.style import INK

_CLEAR = 1.0
_TURNS = np.radians([0, 180, 90, 270, *(a for a in range(0, 360, 15) if a % 90)])
_DIRECTIONS = np.column_stack([np.cos(_TURNS), np.sin(_TURNS)])
_GAPS = (3.5, 5.5, 10, 15, 21, 28, 36)
_NEEDS_LEADER = 6
_BERTH = 9


def crossings(boxes: np.ndarray, segments: np.ndarray) -> np.ndarray:
    """Return whether each box (a row) meets each segment (a column)."""
    low, high = boxes[:, None, :2], boxes[:, None, 2:]
    start, end = segments[None, :, :2], segments[None, :, 2:]
    spans = (np.minimum(start, end) <= high) & (np.maximum(start, end) >= low)
    normal = (end - start)[..., ::-1] * (1, -1)
    distance = abs((((low + high) / 2 - start) * normal).sum(axis=2))
    return spans.all(axis=2) & (distance <= ((high - low) / 2 * abs(normal)).sum(axis=2) + 1e-9)


def _overlaps(boxes: np.ndarray, others: np.ndarray) -> np.ndarray:
    apart = (boxes[:, None, :2] > others[None, :, 2:]) | (boxes[:, None, 2:] < others[None, :, :2])
    return ~np.asarray(apart.any(axis=2))


def _about(centres: np.ndarray, half: np.ndarray) -> np.ndarray:
    return np.hstack([centres - half, centres + half])


def _joined(points: np.ndarray) -> np.ndarray:
    segments = np.hstack([points[:-1], points[1:]])
    return segments[np.isfinite(segments).all(axis=1)]


class Labeller(Artist):
    """Places labels in the order in which they were added. The first get the best places."""

    def __init__(self, ax: Axes) -> None:
        super().__init__()
        self._ax = ax
        self._steps: list[Callable[[], None]] = []
        self._texts: list[Annotation] = []
        self._covered = np.empty((0, 4))
        self.leaders = LineCollection([], colors=INK, linewidths=0.35, linestyles=[(0, (3, 2))])
        ax.add_collection(self.leaders, autolim=False)
        self.set(zorder=-1, in_layout=False)
        ax.add_artist(self)

    def beside(self, words: str, point: tuple[float, float], **style: Any) -> None:
        """Name a point, with a leader if the name is far from it. With no room, leave it out."""
        self._steps.append(partial(self._beside, self._text(words, point, **style)))

    def up_line(self, words: str, x: float, **style: Any) -> None:
        """Name an upright line, as near its foot as there is room, if there is any."""
        text = self._text(words, (x, 0), xycoords=self._ax.get_xaxis_transform(), **style)
        self._steps.append(partial(self._up_line, text))

    def among(self, words: str, points: np.ndarray, is_optional: bool = True, **style: Any) -> None:
        """Centre a label on whichever of `points` hides least, and of those the earliest."""
        text = self._text(words, tuple(points[0]), **style)
        self._steps.append(partial(self._among, text, points, is_optional))

    def in_margin(self, texts: list[Annotation], axis: int) -> None:
        """Push labels apart along the x axis (0) or the y axis (1), where they would touch."""
        self._steps.append(partial(self._spread, texts, axis))

    def avoid(self, boxes: np.ndarray) -> None:
        """Count these boxes, in the data's units, among the marks."""
        self._covered = np.vstack([self._covered, boxes])

    def draw(self, renderer: Any) -> None:
        self._renderer, self._scale = renderer, 72 / self._ax.figure.dpi
        self._frame = np.array(self._ax.bbox.extents) * self._scale
        lines = [np.empty((0, 4)), *self._lines()]
        self._segments = np.vstack(lines)
        self._owners = np.repeat(np.arange(len(lines)), list(map(len, lines)))
        self._marks = np.vstack(list(self._marked()))
        fixed = [t for t in self._ax.texts if t.get_visible() and t not in self._texts]
        self._taken = np.array([self._box(text) for text in fixed]).reshape(-1, 4)
        self._led = np.empty((0, 4))
        for step in self._steps:
            step()
        ends = self._ax.transData.inverted().transform(self._led.reshape(-1, 2) / self._scale)
        self.leaders.set_segments(list(ends.reshape(-1, 2, 2)))

    def _text(self, words: str, point: tuple[float, ...], **style: Any) -> Annotation:
        centred: dict[str, Any] = {"textcoords": "offset points", "ha": "center", "va": "center"}
        text = self._ax.annotate(words, (point[0], point[1]), (0, 0), **centred, **style)
        text.set_in_layout(False)
        self._texts.append(text)
        return text

    def _at(self, points: Any) -> np.ndarray:
        return self._ax.transData.transform(points) * self._scale

    def _lines(self) -> Iterator[np.ndarray]:
        for line in self._ax.lines:
            if line.get_linestyle() != "None":
                yield _joined(line.get_transform().transform(line.get_xydata()) * self._scale)
        for each in self._ax.collections:
            if isinstance(each, LineCollection) and each is not self.leaders:
                yield from (_joined(self._at(line)) for line in each.get_segments() if len(line))

    def _marked(self) -> Iterator[np.ndarray]:
        yield self._at(self._covered.reshape(-1, 2)).reshape(-1, 4)
        for line in self._ax.lines:
            if line.get_marker() != "None":
                reach = line.get_markersize() * (0.7 if line.get_marker() == "D" else 0.5)
                yield _about(self._at(line.get_xydata()), np.array(reach))
        for each in self._ax.collections:
            if isinstance(each, PathCollection) and len(each.get_sizes()):
                yield _about(self._at(each.get_offsets()), each.get_sizes()[:, None] ** 0.5 / 2)

    def _box(self, text: Any) -> np.ndarray:
        return text.get_window_extent(self._renderer).extents * self._scale

    def _half(self, text: Annotation) -> np.ndarray:
        """Show a label on its own point, and return half its width and height."""
        text.set(visible=True, position=(0, 0), annotation_clip=False)
        box = self._box(text)
        return (box[2:] - box[:2]) / 2

    def _judge(self, centres: np.ndarray, half: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return whether each place is barred, and how many lines and marks a label there meets."""
        boxes = _about(centres, half + _CLEAR)
        is_out = ((boxes[:, :2] < self._frame[:2]) | (boxes[:, 2:] > self._frame[2:])).any(axis=1)
        is_barred = is_out | _overlaps(boxes, self._taken).any(axis=1)
        met = np.array([self._lines_met(box) for box in boxes])
        return is_barred, met + 3 * _overlaps(boxes, self._marks).sum(axis=1)

    def _lines_met(self, box: np.ndarray) -> int:
        x0, x1 = self._segments[:, 0], self._segments[:, 2]
        is_near = ((x0 >= box[0]) | (x1 >= box[0])) & ((x0 <= box[2]) | (x1 <= box[2]))
        return len(set(self._owners[is_near][crossings(box[None], self._segments[is_near])[0]]))

    def _holds(self, point: np.ndarray) -> bool:
        return bool((self._frame[:2] <= point).all() and (point <= self._frame[2:]).all())

    def _take(self, centre: np.ndarray, half: np.ndarray) -> None:
        self._taken = np.vstack([self._taken, _about(centre[None], half + np.array([1.5, 0]))])

    def _beside(self, text: Annotation) -> None:
        half, point = self._half(text), self._at(text.xy)
        middles = (self._marks[:, :2] + self._marks[:, 2:]) / 2
        others = middles[np.hypot(*(middles - point).T) > 0.01]
        own = self._marks[np.hypot(*(middles - point).T) <= 0.01]
        radius = (own[:, 2] - own[:, 0]).max(initial=0) / 2
        for gap in _GAPS if self._holds(point) else ():
            ends = point + (gap + radius - 1.75) * _DIRECTIONS
            centres = ends + half * (1.6 * _DIRECTIONS).clip(-1, 1)
            is_barred, met = self._judge(centres, half)
            leaders = np.hstack([point + radius * _DIRECTIONS, ends - 0.7 * _DIRECTIONS])
            if gap > _NEEDS_LEADER:
                in_the_way = np.vstack([self._taken, _about(others, np.array(2.5))])
                is_barred |= crossings(in_the_way, leaders).any(axis=0)
            berth = np.array(min(gap, _BERTH))  # it must not seem to be another point's
            is_barred |= _overlaps(_about(centres, half), _about(others, berth)).any(axis=1)
            if len(free := np.flatnonzero(~is_barred & (met == 0))):
                text.set_position(tuple(centres[free[0]] - point))
                self._take(centres[free[0]], half)
                if gap > _NEEDS_LEADER:
                    self._led = np.vstack([self._led, leaders[free[0]]])
                    self._segments = np.vstack([self._segments, leaders[free[0]]])
                    self._owners = np.append(self._owners, -1)
                return
        text.set_visible(False)

    def _up_line(self, text: Annotation) -> None:
        if not text.get_visible():  # its line is beyond the stock's own limits
            return
        half = self._half(text)
        foot = self._box(text)[:2] + half
        heights = np.arange(half[1] + 3, self._frame[3] - self._frame[1], 4)
        offsets = np.array([(side * (half[0] + 3), up) for up in heights for side in (1, -1)])
        is_barred, met = self._judge(foot + offsets, half)
        free = offsets[~is_barred & (met == 0)]
        text.set_visible(len(free) > 0)
        if len(free):
            text.set_position(tuple(free[0]))
            self._take(foot + free[0], half)

    def _among(self, text: Annotation, points: np.ndarray, is_optional: bool) -> None:
        half, centres = self._half(text), self._at(points)
        is_barred, met = self._judge(centres, half)
        best = np.argmin(1e6 * is_barred + met)
        text.xy = tuple(points[best])
        text.set_visible(not is_barred[best] or (not is_optional and self._holds(centres[best])))
        if text.get_visible():
            self._take(centres[best], half)

    def _spread(self, texts: list[Annotation], axis: int) -> None:
        boxes = {text: self._box(text) for text in texts if text.get_visible()}
        ordered = sorted(boxes, key=lambda text: boxes[text][axis::2].mean())
        starts = [boxes[text][axis] for text in ordered]
        sizes = [np.ptp(boxes[text][axis::2]) + (4, 0.5)[axis] for text in ordered]
        for _ in range(60):
            for i in range(len(ordered) - 1):
                push = max(starts[i] + sizes[i] - starts[i + 1], 0) / 2
                starts[i], starts[i + 1] = starts[i] - push, starts[i + 1] + push
        for text, start in zip(ordered, starts, strict=True):
            offset = list(text.get_position())
            offset[axis] += start - boxes[text][axis]
            text.set_position((offset[0], offset[1]))
