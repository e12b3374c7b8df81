"""The window of a map, and the parts of lines that lie within it."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike


class Window(NamedTuple):
    """In degrees. A degree of latitude is `stretch` times as long as one of longitude."""

    west: float
    east: float
    south: float
    north: float
    stretch: float


def window_about(longitude: ArrayLike, latitude: ArrayLike) -> Window:
    """Return the window that frames some positions, with a margin."""
    x, y = np.asarray(longitude, float), np.asarray(latitude, float)
    stretch = 1 / np.cos(np.radians(min(abs(y.mean()), 85)))
    margin = max(0.14 * max(np.ptp(x) / stretch, np.ptp(y)), 0.2)
    across = margin * stretch
    return Window(x.min() - across, x.max() + across, y.min() - margin, y.max() + margin, stretch)


def clipped(line: np.ndarray, window: Window) -> list[np.ndarray]:
    """Return each unbroken stretch of a line that is in the window, cut at its edges."""
    start, step = line[:-1].astype(float), np.diff(line.astype(float), axis=0)
    low, high = np.array([window.west, window.south]), np.array([window.east, window.north])
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = np.sort([(low - start) / step, (high - start) / step], axis=0)
    is_level, is_between = step == 0, (low <= start) & (start <= high)
    enters = np.where(is_level, np.where(is_between, 0, 2), shares[0]).max(axis=1).clip(0)
    leaves = np.where(is_level, 1, shares[1]).min(axis=1).clip(None, 1)
    # A step of over half the globe crosses the 180th meridian, and not the map.
    kept = np.flatnonzero((enters < leaves) & (abs(step[:, 0]) <= 180))
    firsts, lasts = (start[kept] + share[kept, None] * step[kept] for share in (enters, leaves))
    breaks = np.flatnonzero((np.diff(kept) > 1) | (leaves[kept][:-1] < 1)) + 1
    runs = np.split(np.arange(len(kept)), breaks)
    return [np.vstack([firsts[run[0]], lasts[run]]) for run in runs if len(run)]
