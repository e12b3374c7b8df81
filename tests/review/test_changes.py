"""Causes of changed lights, revised rows and the wording of a change."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pandalus.language import Text
from pandalus.methods.traffic_light import Bands
from pandalus.present.values import to_value
from pandalus.review.changes import Pair
from pandalus.review.lights import Light, cause, latest_shifts
from pandalus.review.record import Cell, Input, Part, Record, Rows, Series
from pandalus.review.revisions import revisions


def light(value, limits, polarity="positive"):
    bands = Bands(limits, polarity)
    return Light(bands.colour(value), value, bands)


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        (light(15, (10, 20)), light(25, (10, 21)), "data"),
        (light(15, (10, 20)), light(19, (10, 18)), "thresholds"),
        (light(19, (10, 20)), light(19, (10, 18)), "thresholds"),
        (light(5, (10, 20)), light(19, (10, 18)), "both"),
        (light(5, (10, 20)), light(5, (10, 20), "negative"), "polarity"),
        (light(2, (0, 1, 3, 4), "optimum"), light(5, (0, 1, 3, 4), "optimum"), "data"),
        (Light(), light(5, (10, 20)), "gained"),
        (light(5, (10, 20)), Light(), "lost"),
        (Light("red"), Light("green"), "judgement"),
    ],
)
def test_the_cause_of_a_change(old, new, why):
    assert cause(old, new) == why


def lit(year, value, colour, **marks):
    """A build in which five earlier zeros, all red, lie on the lower threshold."""
    given = {"colour": colour, "thresholds": [0.0, 70.0], **marks}
    values = {f"traffic_light.a.{key}": to_value(key, each) for key, each in given.items()}
    cells = {2000: (0, "red"), year: (value, colour)}
    years = {y: Cell(value=v, colour=c, polarity="positive") for y, (v, c) in cells.items()}
    part = Part(reads=[], values=values, lights={"a": Series(thresholds=[0, 70], years=years)})
    rest = {"name": Text("a", "a"), "day": date(2020, 1, 1), "labels": {}, "inputs": {}}
    return Record(year=year, sections={"traffic_light": part}, **rest)


@pytest.mark.parametrize(
    ("marks", "why"),
    [
        ({}, "data"),
        ({"break_year": 2019}, "data"),
        ({"break_year": 2020}, "break"),
        ({"unresolved": True}, "unresolved"),
    ],
)
def test_a_tie_a_break_or_an_unresolved_zero_is_given_its_true_cause(marks, why):
    (shift,) = latest_shifts(lit(2019, 50, "yellow"), lit(2020, 0, "red", **marks))
    assert shift.cause == why


limits = st.tuples(st.integers(0, 9), st.integers(0, 9)).map(lambda pair: tuple(sorted(pair)))


@given(st.integers(0, 9), st.integers(0, 9), limits, limits)
def test_what_stood_still_is_never_blamed(value, other, first, second):
    old = light(value, first)
    for new, why in ((light(other, first), "data"), (light(value, second), "thresholds")):
        assert old.colour == new.colour or cause(old, new) == why


@pytest.mark.parametrize(
    ("key", "old", "new", "en", "fr"),
    [
        ("a_t", 2000.0, 3500.0, "+1,500 (+75.0%)", "+1\u00a0500 (+75,0\u00a0%)"),
        ("a_t", 2000.2, 2000.0, "−0.2 (−0.01%)", "−0,2 (−0,01\u00a0%)"),
        ("a_c", 1.0, 2.0, "+1.00", "+1,00"),
        ("a_pct", 10.0, 12.5, "+2.5", "+2,5"),
        ("a_t", 0.0, 5.0, "+5", "+5"),
        ("a", 0.1 + 0.2, 0.3, "unchanged", "sans changement"),
        ("a", 5, 9, "+4", "+4"),
        ("a", None, 1.0, "–", "–"),
    ],
)
def test_a_change_in_words(key, old, new, en, fr):
    change = Pair(key, Text("a", "a"), to_value(key, old), to_value(key, new)).change()
    assert (change.en, change.fr) == (en, fr)


def revised(old, new, key=("year",), years=(2002, 2002)):
    def record(cells, year):
        numbers = list(range(2, len(cells or ()) + 2))
        rows = cells and Rows(columns=["year", "x"], key=key, numbers=numbers, cells=cells)
        inputs = {"table:t": Input(digest=str(cells) + str(year), file="t.csv", rows=rows)}
        about = {"name": Text("a", "a"), "day": date(2020, 1, 1), "labels": {}, "sections": {}}
        return Record(year=year, inputs=inputs, **about)

    found = revisions(record(old, years[0]), record(new, years[1]))
    return [(each.place.en, each.old.en, each.new.en) for each in found]


def test_rows_are_paired_by_their_key_not_their_place():
    assert revised([[2001, 1.5], [2002, 2]], [[2000, 7], [2001, 1.25]]) == [
        ("row 2 (2000), added", "–", "2000; 7"),
        ("row 3 (2001), column x", "1.5", "1.25"),
        ("row 3 (2002), removed", "2002; 2", "–"),
    ]


def test_a_repeated_row_counts():
    assert revised([[2001, 1]], [[2001, 1], [2001, 1]], key=()) == [
        ("row 3, added", "–", "2001; 1")
    ]


def test_a_new_year_is_no_revision():
    assert revised([[2001, 1]], [[2001, 1], [2002, 2]], years=(2001, 2002)) == []


def test_a_large_table_is_known_by_its_fingerprint():
    assert revised([[2001, 1]], None)[0][0] == "contents (fingerprint)"
