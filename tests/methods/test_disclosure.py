"""No cell, and no total less its published cells, rests on too few vessels."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pandalus.methods import disclosure, logbooks

tow = st.tuples(
    st.sampled_from([2020, 2021]),
    st.sampled_from(["a", "b", "c", "d", None]),
    st.sampled_from(["V1", "V2", "V3", "V4", "V5", "V6", None]),
    st.integers(1, 50),
)


@settings(max_examples=60)
@given(st.lists(tow, min_size=1, max_size=60), st.integers(2, 4))
def test_neither_a_cell_nor_the_remainder_rests_on_too_few(tows, least):
    rows = pd.DataFrame(tows, columns=["year", "area", "vessel", "effort_h"])
    hidden = disclosure.hidden_cells(rows, ["area"], "effort_h", least)
    for year, own in rows.groupby("year"):
        vessels = own.groupby("area")["vessel"].nunique()
        shown = [area for area in vessels.index if not hidden[year, area]]
        assert (vessels[shown] >= least).all()
        rest = own[~own["area"].isin(shown)]
        assert not shown or rest.empty or rest["vessel"].nunique() >= least

        # One sound cell at most is given up, and only if it must be.
        sound = vessels.index[vessels >= least]
        unavoidable = own[~own["area"].isin(sound)]
        is_needed = len(unavoidable) > 0 and unavoidable["vessel"].nunique() < least
        assert len(sound) - len(shown) == (is_needed and len(sound) > 0)


@pytest.mark.parametrize(
    ("vessels", "rest", "hidden"),
    [
        ([9, 9, 9, 9], 0, [0, 0, 0, 0]),
        ([9, 9, 2, 0], 0, [0, 1, 1, 0]),
        ([9, 9, np.nan, 0], 0, [0, 1, 1, 0]),
        ([9, 3, 3, 0], 0, [1, 1, 1, 0]),  # they may be the same three
        ([9, 9, 9, 0], 1, [0, 0, 1, 0]),
        ([9, 9, 2, 0], 9, [0, 0, 1, 0]),
    ],
)
def test_a_table_of_counts_hides_the_smallest_sibling_and_never_a_zero(vessels, rest, hidden):
    catch_t = pd.DataFrame([[900.0, 500.0, 20.0, 0.0]])
    found = disclosure.hidden_parts(catch_t, pd.DataFrame([vessels]), 5, pd.Series([rest]))
    assert found.iloc[0].tolist() == hidden


def test_one_vessel_spelt_three_ways_counts_once_and_an_unknown_one_not_at_all():
    rows = pd.DataFrame({"year": 2020, "vessel": ["V-7", "v7", "V 7", "012", "12", None]})
    assert disclosure.count_vessels(rows)[2020] == 2


def test_wide_squares_hold_whole_minutes():
    tows = pd.DataFrame({"latitude": [45, 45 + 9.9 / 60, 45.1667], "longitude": -60.01})
    centres = logbooks.centred(tows, 10)
    assert (60 * (centres["latitude"] - 45)).tolist() == pytest.approx([5, 5, 15])
    assert (60 * (centres["longitude"] + 60)).tolist() == pytest.approx([-5] * 3)
