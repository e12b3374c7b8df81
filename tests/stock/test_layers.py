"""A stock's boundaries and depth contours: reading, checking, and what a map says of them."""

import json

import matplotlib as mpl
import numpy as np
import pandas as pd
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.path import Path
from scipy.interpolate import LinearNDInterpolator

from pandalus import Text, checks
from pandalus.build import listings
from pandalus.methods.clipping import Window, clipped
from pandalus.present.plots import maps
from pandalus.present.plots.style import house_style
from pandalus.simulation.layers import write_layers
from pandalus.stock.folder import Stock
from pandalus.stock.layers import LAYERS, read_layer
from support import ROOT, write

SETTINGS = "format: 1\nname: {en: toy, fr: jouet}\nsections: [fishery]\n"
MESH = "latitude,longitude,depth_m\n44.5,-60.5,100\n45.5,-59,200\n44.5,-59,150\n"
PLACES = pd.DataFrame({"latitude": [44.5, 45.5], "longitude": [-60.5, -59]})
LINE = [[-62, 45], [-58, 45]]
RING = [[-60, 44.6], [-59.2, 44.6], [-59.2, 45.2], [-60, 45.2]]
SIMULATED = ROOT / "data/simulated"


def feature(coordinates, kind="LineString", **properties):
    geometry = {"type": kind, "coordinates": coordinates}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def collection(*features, **more):
    whole = {"type": "FeatureCollection", "features": features, **more}
    return json.dumps(whole, ensure_ascii=False)


@pytest.fixture
def folder(tmp_path):
    write(tmp_path / "stock.yml", SETTINGS)
    write(tmp_path / "landings.csv", "year,catch_t\n2000,5\n")
    write(tmp_path / "mesh.csv", MESH)
    return tmp_path


def said(folder):
    return [problem for problem in checks.find_problems(folder) if "json" in problem.file]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_every_geometry_is_read_in_every_encoding(folder, encoding):
    text = collection(
        feature([[RING]], "MultiPolygon", NAME="West", name_fr="Côte"),
        feature([-60, 45], "Point", name="port"),
        feature([[[x + 360, y, 0] for x, y in LINE]], "MultiLineString", nom=13.0),
        crs={"type": "name", "properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}},
    )
    (folder / "boundaries.geojson").write_bytes(text.encode(encoding))
    area, line = read_layer(Stock(folder), "boundaries").features
    assert (area.name, line.name) == (Text("West", "Côte"), Text("13", "13"))
    assert area.lines[0].tolist() == [*RING, RING[0]]
    assert line.lines[0].tolist() == LINE
    assert said(folder) == []


@pytest.mark.parametrize(
    ("properties", "depth", "unit"),
    [
        ({"ELEV": -200}, 200, "m"),
        ({"depth": "1,000 m"}, 1000, "m"),
        ({"profondeur": "182,9"}, 182.9, "m"),
        ({"depth_fathoms": 100}, 100, "fathoms"),
        ({"contour": "50 fm"}, 50, "fathoms"),
    ],
)
def test_a_depth_is_read_with_its_unit(folder, properties, depth, unit):
    write(folder / "contours.geojson", collection(feature(LINE, **properties)))
    (contour,) = read_layer(Stock(folder), "contours").features
    assert (contour.depth, contour.unit) == (depth, unit)


GOOD = feature(LINE, depth=100)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{\n"type": ', "geojson: The file is not JSON; the fault is at line 2"),
        ('{"type": "Topology"}', "not GeoJSON"),
        (collection(GOOD, crs={"properties": {"name": "EPSG:32620"}}), "system is EPSG:32620"),
        (collection(GOOD, feature([[7e5, 5e6], [8e5, 5e6]])), "feature 2: The position [700000,"),
        (collection(GOOD, feature([[45, -62], [45, -58]])), "feature 2: The position [45, -62] se"),
        (collection(feature([[48, -125], [49, -125]])), "latitude before longitude"),
        (collection(feature([[62, 45], [58, 45]], depth=1)), "feature 1: The longitude of [62,"),
        (collection(feature([[-52, 48], [-50, 48]], depth=1)), "No line of this file passes"),
        (collection(GOOD, feature([[-60, None], [-59, 45]])), "feature 2: The geometry is not"),
        (collection(feature([-60, 45], "Point")), "no line or polygon"),
        (collection(feature(LINE, depth="deep")), "feature 1: 'deep' is not a depth"),
        (collection(feature(LINE, VALDCO=50)), "The properties are: VALDCO"),
    ],
)
def test_check_names_a_bad_file_and_its_remedy(folder, text, words):
    write(folder / "contours.geojson", text)
    (problem,) = said(folder)
    assert words in str(problem)
    assert problem.remedy
    assert not problem.is_error  # a folder that built before still does


def test_a_file_that_the_settings_name_must_be_sound_and_another_is_said_to_be_unused(folder):
    write(folder / "stock.yml", SETTINGS + "maps:\n  boundaries: {file: gis/sfa.json}\n")
    write(folder / "zones.geojson", collection(GOOD))
    missing, unused = said(folder)
    assert (missing.is_error, missing.message) == (True, "This file is missing.")
    assert (unused.is_error, unused.message) == (False, "No map draws this file.")


def test_adding_or_editing_a_file_puts_its_section_out_of_date(folder):
    for text in (collection(GOOD), collection(GOOD, GOOD)):
        read_layer(stock := Stock(folder), "contours")
        assert all(stock._digest(noted) == old for noted, old in stock._inputs.items())
        write(folder / "contours.geojson", text)
        assert any(stock._digest(noted) != old for noted, old in stock._inputs.items())


def test_a_caption_tells_of_what_is_in_view_and_no_more(folder):
    far = feature([[-52, 48], [-50, 48]], depth=900, name="far")
    write(folder / "boundaries.geojson", collection(far))
    write(folder / "contours.geojson", collection(GOOD, far, feature(RING, depth=250)))
    write(folder / "stock.yml", SETTINGS + "maps:\n  contours: {source: a chart}\n")
    words = maps.chart(PLACES, stock := Stock(folder)).words()
    assert words["coast"]  # Cape Breton
    expected = "Thin brown lines are depth contours at 100 and 250\u00a0m (source: a chart)."
    assert words["layers"].en == expected
    assert "- Depth contours: a chart" in listings.sources(stock, "en")
    at_sea = maps.chart(PLACES.assign(latitude=[40, 41]), stock).words()
    assert at_sea == {"layers": None, "coast": False, "drawn": []}


def test_clipping_keeps_the_length_that_sampling_finds_inside():
    rng, window = np.random.default_rng(2), Window(0, 1, 0, 1, 1)
    for line in rng.uniform(-1, 2, (20, 8, 2)).round(1):
        points = line[:-1] + np.linspace(0, 1, 4001)[:, None, None] * np.diff(line, axis=0)
        inside = ((points > -1e-9) & (points < 1 + 1e-9)).all(axis=2).mean(axis=0)
        kept = sum(np.hypot(*np.diff(part, axis=0).T).sum() for part in clipped(line, window))
        assert kept == pytest.approx(inside @ np.hypot(*np.diff(line, axis=0).T), abs=0.01)


def test_the_simulated_layers_agree_with_its_tows_and_soundings(tmp_path):
    write_layers(tmp_path)
    for file in (f"{name}.geojson" for name in LAYERS):
        assert (tmp_path / file).read_text("utf-8") == (SIMULATED / file).read_text("utf-8")
    stock = Stock(SIMULATED)
    tows, mesh = stock.table("tows"), stock.table("mesh")
    for area in read_layer(stock, "boundaries").features:
        is_inside = Path(area.lines[0]).contains_points(tows[["longitude", "latitude"]])
        assert (is_inside == (tows["stratum"] == area.name.en[-1])).all()
    depth_m = LinearNDInterpolator(mesh[["longitude", "latitude"]], mesh["depth_m"])
    for contour in read_layer(stock, "contours").features:
        # The soundings are three minutes apart, and rounded.
        assert depth_m(np.vstack(contour.lines)) == pytest.approx(contour.depth, abs=3)

    tows = tows.tail(48).assign(standard_kg=tows["catch_kg"])
    with mpl.rc_context(house_style()):
        figure = maps.catches(tows, lambda code: Text(code, code), maps.chart(tows, stock))
        FigureCanvasAgg(figure)
        figure.draw_without_rendering()
    shown = {text.get_text() for text in figure.axes[0].texts if text.get_visible()}
    assert shown == {*(f"Stratum {x}" for x in "ABCD"), *(f"{x}\u00a0m" for x in (150, 200, 250))}
