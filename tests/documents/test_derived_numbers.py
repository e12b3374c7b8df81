"""Every derivation in a built page, checked from what a reader sees and from the stock's files."""

import csv
import json
import re
from functools import cache
from math import log
from statistics import NormalDist

import pytest

from support import ROOT, read_values

NUMBER = re.compile(r"−?\d[\d,]*(?:\.(\d+))?")
SIGNS = str.maketrans({"−": "-", "×": "*", "÷": "/", "≤": "<=", "≥": ">=", "Φ": "normal"})
HEADLINES = {
    "ess": "hcr.tac_t survey.biomass_t survey.exploitation_pct pa.ssb_t pa.lrp_t pa.usr_t pa.zone "
    "pa.exploitation_pct traffic_light.summary.overall.colour traffic_light.ssb.colour",
    "3lno": "pa.ssb_t pa.lrp_t indices.fishable_exploitation.rate_pct",
    "simulated": "hcr.tac_t survey.biomass_t lengths.ssb_t pa.ssb_t pa.zone",
}


def trace_of(folder):
    page = (folder / "resdoc-en.html").read_text(encoding="utf-8")
    return json.loads(
        re.search(r'<script type="application/json" id="trace">(.*?)</script>', page)[1]
    )


def read(words):
    """Return a printed number, and half of its last place."""
    found = NUMBER.match(words)
    return float(found[0].replace(",", "").replace("−", "-")), 0.501 * 10.0 ** -len(found[1] or "")


def as_fraction(words):
    return [each / (100 if words.endswith("%") else 1) for each in read(words)]


@cache
def rows_of(stock, file):
    with (ROOT / "data" / stock / file).open(encoding="utf-8-sig", newline="") as stream:
        return dict(enumerate(csv.DictReader(stream), start=2))


def worked_out(step):
    """Return what a reader gets from the rounded terms, and how far rounding could move that."""
    terms = [as_fraction(token[0]) for token in step["equation"] if isinstance(token, list)]
    places = iter(range(len(terms)))
    code = "".join(t if isinstance(t, str) else f"x[{next(places)}]" for t in step["equation"])
    code = re.sub(r"(?<=\d),(?=\d)", "", re.split(r" = |, as ", code)[-1].translate(SIGNS))
    if re.search(r"below|\[[a-z]", code):  # a list or rows, in words
        return None

    def at(moved):
        x = [value + half * (place == moved) for place, (value, half) in enumerate(terms)]
        return eval(code, {"x": x, "ln": log, "normal": NormalDist().cdf})

    return at(None), 1.5 * sum(abs(at(place) - at(None)) for place in range(len(terms)))


def check(stock, folder):
    trace, values = trace_of(folder), read_values(folder)
    assert set(HEADLINES[stock].split()) <= trace["roots"].keys()
    for key, place in trace["roots"].items():
        if isinstance(values.get(key), int | float):
            shown, half = read(trace["steps"][place]["value"])
            assert shown == pytest.approx(values[key], abs=half), key
    sums = cells = 0
    for step in trace["steps"]:
        if found := "equation" in step and worked_out(step):
            sums += 1
            if ", as " in "".join(t for t in step["equation"] if isinstance(t, str)):
                assert found[0] is True, step
            else:
                shown, half = as_fraction(step["value"])
                assert shown == pytest.approx(found[0], abs=half + found[1]), step
        if cell := re.fullmatch(r"(\S+), row (\d+), column (\w+)", step.get("source", "")):
            cells += 1
            shown, half = read(step["value"])
            row = rows_of(stock, cell[1])[int(cell[2])]
            assert shown == pytest.approx(float(row[cell[3]]), abs=half), step
            assert step["label"].endswith(row.get("year", "")), step
        head, *tows = step.get("rows", [[]])
        cells += len(tows)
        for tow in tows:
            row = rows_of(stock, "tows.csv")[int(tow[-1])]
            assert row["set"] == tow[0]
            if head[1] == "Catch (kg)":
                assert read(tow[1])[0] == pytest.approx(float(row["catch_kg"]), abs=0.051)
    assert sums > 10
    assert cells > 20


def test_ess(ess_2014):
    check("ess", ess_2014)


def test_3lno(lno_2012):
    check("3lno", lno_2012)


def test_simulated(simulated_2024):
    check("simulated", simulated_2024)


def test_a_number_with_no_derivation_lists_only_what_reached_it(ess_2014):
    inputs = trace_of(ess_2014)["values"]["hcr.tac_upper_t"]["inputs"]
    assert {"tows.csv", "indicators.csv"} <= set(inputs)
    assert not {"bycatch.csv", "vessels.csv", "ages.csv"} & set(inputs)
