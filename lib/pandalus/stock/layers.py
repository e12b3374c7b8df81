"""The boundaries and depth contours that a stock gives for its maps."""

import re
import unicodedata
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from pandalus import digests
from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.stock.folder import Stock
from pandalus.stock.problems import FIRST_FEW, Problem, StockError, quoted
from pandalus.stock.reader import geojson
from pandalus.stock.reader.files import table_bytes
from pandalus.stock.settings.maps import Boundaries, Contours
from pandalus.workspace import shown

LAYERS = ("boundaries", "contours")
_NAMES = {"en": ("name_en", "name", "label", "nom"), "fr": ("name_fr", "nom", "name", "label")}
_DEPTHS = "depth_m depth depth_fathoms depth_ft profondeur isobath contour elevation elev level z"
_UNITS = {"m": "m|metres?|meters?|mètres?", "fathoms": "fathoms?|fm|brasses?", "ft": "ft|feet|pi"}
_DEPTH = re.compile(r"(?i)[-−]?(\d+(?:[ \u00a0,]\d{3})*)(?:[.,](\d\d?|\d{4,}))?\s*([a-zè]*)")
_IN_DEGREES = "Export it in longitude and latitude (WGS 84, EPSG:4326)."
_REMEDIES = {
    "not_json": "Correct it there, or export the layer again as GeoJSON.",
    "not_geojson": "Export the layer as GeoJSON, not as TopoJSON or Esri JSON.",
    "crs": _IN_DEGREES,
    "projected": _IN_DEGREES,
    "swapped": "Give each position as [longitude, latitude].",
    "unsigned": "Give longitudes west of Greenwich as negative.",
    "geometry": "Give it a LineString or Polygon, or several, with positions as pairs of numbers.",
    "no_lines": "Give lines or polygons. Points are not drawn.",
    "outside": "Check that it is this stock's, and in longitude and latitude.",
    "depth": "Give a number, or name another property as maps.contours.label in stock.yml.",
    "property": "Correct `label` under `maps` in stock.yml.",
    "no_depth": "Name the property that holds it as maps.contours.label in stock.yml.",
    "depths": "Correct maps.contours.depths in stock.yml.",
    "absent": "Add the file, or correct `file` under `maps` in stock.yml.",
    "unopened": "Close it in other programs, and keep it under 500 MB.",
}


@dataclass(frozen=True)
class Feature:
    """Lines of longitude and latitude. A boundary may have a `name`, and a contour a `depth`."""

    number: int
    lines: tuple[np.ndarray, ...]
    is_area: bool = False
    name: Text | None = None
    depth: float | None = None
    unit: str = "m"


@dataclass
class Layer:
    """One file's features. A file with a fault gives none, as a part could pass for the whole."""

    path: Path
    source: Text | None = None
    is_named: bool = False
    features: list[Feature] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def note(self, name: str, feature: int | None = None, /, **parts: object) -> None:
        """Add the warning `maps.fault.<name>`."""
        said = phrase(f"maps.fault.{name}", **parts)
        place = (shown(self.path), said.en, _REMEDIES[name], feature)
        self.problems.append(Problem(*place, french=said.fr, is_error=False, subject=name))

    def refused(self) -> "Layer":
        """A file that stock.yml names must be sound. Any other is only left off the maps."""
        problems, left_off = self.problems[:FIRST_FEW], phrase("maps.left_off")
        if self.is_named:
            return replace(self, problems=[replace(each, is_error=True) for each in problems])
        problems = [
            replace(p, message=f"{p.message} {left_off.en}", french=f"{p.french} {left_off.fr}")
            for p in problems
        ]
        return replace(self, problems=problems)


def layer_path(stock: Stock, name: str) -> Path:
    """Return the file of `boundaries` or `contours`, which need not exist."""
    file = getattr(stock.settings.maps, name).file or f"{name}.geojson"
    return stock.folder / file.replace("\\", "/")


def read_layer(stock: Stock, name: str) -> Layer:
    """Return `boundaries` or `contours`, with no features if the stock has no such file."""
    settings: Boundaries = getattr(stock.settings.maps, name)
    layer = Layer(layer_path(stock, name), settings.source, bool(settings.file))
    is_inside = layer.path.is_relative_to(stock.folder)
    file = (layer.path.relative_to(stock.folder) if is_inside else layer.path).as_posix()
    try:
        with stock._noting_itself():
            content = table_bytes(layer.path) if layer.path.is_file() else None
    except StockError:
        layer.note("unopened")
        return layer.refused()
    if content is None:
        stock._inputs[f"layer:{file}"] = digests.ABSENT  # so that adding it reruns the section
        if settings.model_fields_set:
            layer.note("absent")
        return layer.refused()
    stock._inputs[f"file:{file}"] = digests.of_bytes(content)
    shapes = _shapes(layer, content)
    if layer.problems:
        return layer.refused()
    if isinstance(settings, Contours):
        _add_contours(layer, shapes, settings)
    else:
        _add_boundaries(layer, shapes, settings)
    return layer


def _shapes(layer: Layer, content: bytes) -> dict[int, geojson.Shape]:
    shapes = {}
    try:
        listed = geojson.features(content)
    except geojson.GeoJsonError as error:
        layer.note(error.name, **error.parts)
        return {}
    for number, feature in enumerate(listed, start=1):
        try:
            if (shape := geojson.shape(feature)).lines:
                shapes[number] = shape
        except geojson.GeoJsonError as error:
            if error.name not in (problem.subject for problem in layer.problems):
                layer.note(error.name, number, **error.parts)
    if not shapes and not layer.problems:
        layer.note("no_lines")
    return shapes


def _property(shape: geojson.Shape, names: tuple[str, ...]) -> tuple[str, Any]:
    """Return the first of these properties that has a value, in any letter case, and that value."""
    given = {key.strip().casefold(): value for key, value in shape.properties.items()}
    found = ((name, given.get(name.casefold())) for name in names)
    return next(((n, v) for n, v in found if v is not None and str(v).strip()), ("", None))


def _add_boundaries(layer: Layer, shapes: dict[int, geojson.Shape], settings: Boundaries) -> None:
    for number, shape in shapes.items():
        label = settings.label
        en, fr = (
            _words(_property(shape, (label.get(lang),) if label else usual)[1])
            for lang, usual in _NAMES.items()
        )
        name = Text(en or fr, fr or en) if en or fr else None
        layer.features.append(Feature(number, shape.lines, shape.is_area, name))
    if settings.label and not any(feature.name for feature in layer.features):
        layer.note("property", name=settings.label.en, found=_properties(shapes))


def _words(value: Any) -> str:
    value = int(value) if isinstance(value, float) and value.is_integer() else value
    text = "" if value is None else unicodedata.normalize("NFC", str(value))
    return " ".join(re.sub(r"[\x00-\x1f\x7f\ud800-\udfff]", " ", text).split())


def _properties(shapes: dict[int, geojson.Shape]) -> str:
    names = dict.fromkeys(name for shape in shapes.values() for name in shape.properties)
    return ", ".join(list(names)[:12]) or "-"


def _add_contours(layer: Layer, shapes: dict[int, geojson.Shape], settings: Contours) -> None:
    names = (settings.label.en,) if settings.label else tuple(_DEPTHS.split())
    for number, shape in shapes.items():
        key, value = _property(shape, names)
        depth, unit = _depth(value)
        if value is not None and depth is None and not layer.problems:
            layer.note("depth", number, value=Text(quoted(str(value)), str(value)[:60]))
        unit = unit or settings.unit or _unit(key.rpartition("_")[2]) or "m"
        layer.features.append(Feature(number, shape.lines, depth=depth, unit=unit))
    known = sorted({each.depth for each in layer.features if each.depth is not None})
    if not known and not layer.problems:
        layer.note("no_depth", found=_properties(shapes))
    if known and (wanted := {abs(depth) for depth in settings.depths}):
        layer.features = [each for each in layer.features if each.depth in wanted]
        for depth in sorted(wanted.difference(known)):
            layer.note("depths", depth=f"{depth:g}")


def _unit(word: str) -> str | None:
    return next((unit for unit, said in _UNITS.items() if re.fullmatch(said, word, re.I)), None)


def _depth(value: Any) -> tuple[float | None, str | None]:
    """Return a depth, whichever its sign, and any unit written with it."""
    if type(value) in (int, float):
        return (abs(float(value)) if abs(value) < 1e6 else None), None
    found = _DEPTH.fullmatch(str(value).strip())
    if not found or (found[3] and not _unit(found[3])):
        return None, None
    return float(f"{re.sub(r'[^0-9]', '', found[1])}.{found[2] or 0}"), _unit(found[3])
