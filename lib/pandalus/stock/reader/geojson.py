"""Reads the lines and polygons of a GeoJSON file (RFC 7946), in degrees."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from pandalus.plain_yaml import decode

# How deep the lists of positions lie in each geometry.
_NESTING = {"LineString": 0, "MultiLineString": 1, "Polygon": 1, "MultiPolygon": 2}
# WGS 84, NAD83 and NAD83(CSRS), which differ by a metre or two.
_DEGREES = re.compile(r"(?i)(CRS:?8[34]|\b(4326|4269|4617|4979)|WGS ?84)$")


class GeoJsonError(ValueError):
    """A fault, named as in the glossary's `maps.fault.<name>`, whose fields `parts` fill."""

    def __init__(self, name: str, /, **parts: object) -> None:
        super().__init__(name)
        self.name, self.parts = name, parts


@dataclass(frozen=True)
class Shape:
    """Each line is rows of longitude and latitude. A polygon gives its rings, closed."""

    lines: tuple[np.ndarray, ...]
    is_area: bool
    properties: dict[str, Any]


def features(content: bytes) -> list[Any]:
    """Return a file's features, unexamined. A bare geometry counts as one."""
    text = content.decode("utf-16-le", "replace") if content[1:2] == b"\0" else decode(content)
    try:
        found = json.loads(text.rstrip("\x1a\0"), strict=False)
    except json.JSONDecodeError as error:
        raise GeoJsonError("not_json", line=error.lineno) from None
    except (RecursionError, ValueError):
        raise GeoJsonError("not_geojson") from None
    kind = found.get("type") if isinstance(found, dict) else None
    if kind in ("Feature", "GeometryCollection", *_NESTING):
        listed = [found if kind == "Feature" else {"geometry": found}]
    elif kind == "FeatureCollection" and isinstance(found.get("features"), list):
        listed = found["features"]
    else:
        raise GeoJsonError("not_geojson")
    if (system := _system(found.get("crs"))) and not _DEGREES.search(system):
        raise GeoJsonError("crs", name=system[:60])
    return listed


def _system(crs: Any) -> str:
    given = crs.get("properties") if isinstance(crs, dict) else crs
    return str((given.get("name") or given.get("code") if isinstance(given, dict) else given) or "")


def shape(feature: Any) -> Shape:
    """Return a feature's lines, which are none for a point or for no geometry."""
    if not isinstance(feature, dict) or "geometry" not in feature:
        raise GeoJsonError("geometry")
    parts = list(_parts(feature["geometry"]))
    properties = feature.get("properties")
    return Shape(
        tuple(line for line, _ in parts),
        any(is_ring for _, is_ring in parts),
        properties if isinstance(properties, dict) else {},
    )


def _parts(geometry: Any) -> Iterator[tuple[np.ndarray, bool]]:
    kind = geometry.get("type") if isinstance(geometry, dict) else None
    if geometry is None or kind in ("Point", "MultiPoint"):
        return
    if kind == "GeometryCollection":
        for each in _listed(geometry.get("geometries")):
            yield from _parts(each)
        return
    if not isinstance(kind, str) or kind not in _NESTING:
        raise GeoJsonError("geometry")
    lines, is_ring = [geometry.get("coordinates")], "Polygon" in kind
    for _ in range(_NESTING[kind]):
        lines = [inner for outer in lines for inner in _listed(outer)]
    for points in (_degrees(line) for line in lines if _listed(line)):
        is_open = is_ring and (points[0] != points[-1]).any()
        yield np.vstack([points, points[:1]]) if is_open else points, is_ring


def _listed(given: Any) -> list[Any]:
    if not isinstance(given, list):
        raise GeoJsonError("geometry")
    return given


def _degrees(line: list[Any]) -> np.ndarray:
    try:
        points = np.array([_listed(position)[:2] for position in line], float)
    except (TypeError, ValueError, OverflowError):
        raise GeoJsonError("geometry") from None
    if points.shape[1:] != (2,) or not np.isfinite(points).all():
        raise GeoJsonError("geometry")
    x, y = abs(points).max(axis=0)
    if x > 360 or y > 90:
        worst = points[np.argmax(abs(points[:, 1]) > 90)]
        name = "swapped" if x <= 90 and y <= 360 else "projected"
        raise GeoJsonError(name, position=f"[{worst[0]:.10g}, {worst[1]:.10g}]")
    points[:, 0] -= 360 * (points[:, 0] > 180)  # ocean grids often run from 0 to 360
    return points
