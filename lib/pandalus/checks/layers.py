"""Checks the boundaries and depth contours, and that they lie where the stock's positions do."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.glossary import phrase
from pandalus.methods.clipping import Window, clipped, window_about
from pandalus.stock.layers import LAYERS, Feature, Layer, read_layer
from pandalus.stock.problems import Problem
from pandalus.workspace import shown

_MAPPED = ("tows", "mesh", "logbooks")
_SLIPS = {"swapped": lambda line: line[:, ::-1], "unsigned": lambda line: line * (-1, 1)}


def check(found: Examined) -> None:
    if not found.salvage.is_sound("maps"):
        return
    layers = [read_layer(found.stock, name) for name in LAYERS]
    if any(layer.features for layer in layers) and (window := _window(found)):
        for layer in layers:
            _check_place(layer, window)
    found.problems += [problem for layer in layers for problem in layer.problems]
    if found.stock.year is None:
        found.problems += _unused(found, layers)


def _window(found: Examined) -> Window | None:
    """Return a window that holds every map. A few mistyped positions do not widen it."""
    tables = (found.table(name) for name in _MAPPED)
    given = [table[["longitude", "latitude"]].dropna() for table in tables if table is not None]
    if not (given := [each for each in given if len(each)]):
        return None
    ends = pd.concat(each.quantile([0.01, 0.99], interpolation="nearest") for each in given)
    return window_about(ends["longitude"], ends["latitude"])


def _shows(lines: Iterator[np.ndarray] | tuple[np.ndarray, ...], window: Window) -> bool:
    return any(clipped(line, window) for line in lines)


def _slip(feature: Feature, window: Window) -> str | None:
    return next((n for n, undo in _SLIPS.items() if _shows(map(undo, feature.lines), window)), None)


def _check_place(layer: Layer, window: Window) -> None:
    outside = [each for each in layer.features if not _shows(each.lines, window)]
    slips = {_slip(each, window): each for each in reversed(outside)}
    for name, feature in slips.items():
        if name:
            x, y = feature.lines[0][0]
            layer.note(name, feature.number, position=f"[{x:.10g}, {y:.10g}]")
    if list(slips) == [None] and len(outside) == len(layer.features):
        layer.note("outside")


def _unused(found: Examined, layers: list[Layer]) -> Iterator[Problem]:
    used = [layer.path for layer in layers if layer.path.is_file()]
    for path in sorted(found.stock.folder.iterdir()):
        is_layer = path.suffix.lower() == ".geojson" or path.stem.lower().startswith(LAYERS)
        is_shapes = path.suffix.lower() in (".geojson", ".json", ".shp", ".kml", ".gpkg", ".txt")
        if is_layer and is_shapes and path.is_file() and not any(map(path.samefile, used)):
            said = phrase("maps.not_drawn")
            remedy = (
                "To draw it, save it as GeoJSON in boundaries.geojson or contours.geojson, or name "
                "it under `maps` in stock.yml."
            )
            yield Problem(shown(path), said.en, remedy, french=said.fr, is_error=False)
