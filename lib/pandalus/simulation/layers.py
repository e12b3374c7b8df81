"""The basin's strata and depth contours, as GeoJSON."""

import json
from pathlib import Path
from typing import Any

import numpy as np
from contourpy import contour_generator

from pandalus.simulation.grounds import COLUMNS, ROWS, squares

DEPTHS_M = (150, 200, 250)


def _feature(kind: str, lines: list[Any], **properties: object) -> dict[str, Any]:
    geometry = {"type": kind, "coordinates": [np.round(line, 4).tolist() for line in lines]}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def boundaries() -> list[dict[str, Any]]:
    """Return each stratum as the rectangle that its squares fill."""
    found = []
    for code, own in squares().groupby("stratum"):
        centres = own[["longitude", "latitude"]]
        (west, south), (east, north) = centres.min() - 1 / 120, centres.max() + 1 / 120
        ring = [(west, south), (east, south), (east, north), (west, north), (west, south)]
        found.append(_feature("Polygon", [ring], name=f"Stratum {code}", name_fr=f"Strate {code}"))
    return found


def contours() -> list[dict[str, Any]]:
    grid = squares()[["longitude", "latitude", "depth_m"]].to_numpy().T.reshape(3, ROWS, COLUMNS)
    tracer = contour_generator(*grid, line_type="Separate")
    return [_feature("MultiLineString", list(tracer.lines(d)), depth_m=d) for d in DEPTHS_M]


def write_layers(folder: Path) -> None:
    for name, features in (("boundaries", boundaries()), ("contours", contours())):
        listed = ",\n".join(json.dumps(each, separators=(",", ":")) for each in features)
        head = '"type":"FeatureCollection","description":"Simulated. This is no real place."'
        text = f'{{{head},"features":[\n{listed}\n]}}\n'
        (folder / f"{name}.geojson").write_text(text, encoding="utf-8", newline="\n")
