"""The models' verdicts are borne out by the figures printed with them."""

from math import nan

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pandalus import Evidence, Text
from pandalus.present import model_words as words
from pandalus.present.values import to_value


@pytest.mark.parametrize(
    ("survey_q", "printed", "verdict"),
    [
        (0.4996, "0.4996", "too_large"),
        (0.5 - 1e-15, "0.50", "plausible"),
        (1.503, "1.503", "too_small"),
        (0.002, "0.002", "too_large"),
        (nan, "n/a", "unchecked"),
    ],
)
def test_a_scale_is_judged_as_it_is_printed(survey_q, printed, verdict):
    values = words.scale(survey_q, (0.5, 1.5))

    assert (to_value("q", values["implied_catchability"]).en, values["scale"]) == (printed, verdict)


@given(st.integers(1, 999), st.floats(1e-6, 0.02), st.sampled_from([-1, 1]))
def test_a_value_is_printed_on_its_side_of_a_limit(thousandths, gap, side):
    limit = 1 + thousandths / 1000
    printed = float(to_value("x", words.against(limit + side * gap, limit)).en)

    assert side * (printed - float(words.in_full(limit).en)) > 0


def test_many_earlier_caveats_are_named_by_their_years():
    notes = {year: Text(f"{year}.", f"{year}.") for year in (2001, 2002, 2004, 2009)}
    series = Evidence.of(pd.Series(1.0, range(2000, 2010))).marked("qualified", notes)
    latest = range(2009, 2010)

    assert words.caveats([series], 2002, latest) == [notes[2009], notes[2002], notes[2004]]
    assert "2001–2002 and 2004" in words.caveats([series], 2000, latest)[1].en
