import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pandalus.methods.catch_rates import normalise, on_common_scale


def test_a_year_averages_the_series_it_has():
    series = pd.DataFrame({"a": [1, 2, 3, np.nan], "b": [np.nan, 10, 30, np.nan], "c": np.nan})
    result = normalise(series)
    assert list(result) == ["a", "b", "mean"]
    assert list(result["mean"]) == pytest.approx([0.5, 0.75, 1.5])


@settings(derandomize=True, deadline=None, max_examples=25)
@given(st.lists(st.floats(0.1, 1e4), min_size=1, max_size=20), st.floats(0.01, 100))
def test_units_do_not_matter(rates, factor):
    series = pd.Series(rates)
    result = normalise(pd.DataFrame({"a": series, "b": factor * series}))
    assert list(result["b"]) == pytest.approx(list(result["a"]))
    assert result["mean"].mean() == pytest.approx(1)


def test_negative_rates_are_refused():
    with pytest.raises(ValueError, match="negative"):
        normalise(pd.DataFrame({"a": [1, -1]}))


def test_complete_series_keep_the_published_formula():
    series = pd.DataFrame(np.random.default_rng(1).gamma(4, 50, (12, 3)), columns=list("abc"))
    relative, breaks = on_common_scale(series)
    pd.testing.assert_frame_equal(relative, normalise(series))
    assert breaks == []


@pytest.mark.parametrize("seed", range(20))
def test_neither_gaps_nor_breaks_move_the_mean(seed):
    """Simulated series that follow one stock exactly. Series a links all years."""
    rng = np.random.default_rng(seed)
    truth = pd.Series(rng.gamma(2, 1, 15), range(2000, 2015))
    series = pd.DataFrame({name: truth * rng.uniform(1, 900) for name in "abcd"})
    breaks = {name: [int(rng.integers(2001, 2015))] for name in "bc"}
    for name, (start,) in breaks.items():
        series.loc[start:, name] *= rng.uniform(0.2, 5)
    series[list("bcd")] = series[list("bcd")].mask(rng.random((15, 3)) < 0.4)
    relative, unlinked = on_common_scale(series, breaks)
    assert list(relative["mean"]) == pytest.approx(list(truth / truth.mean()))
    assert unlinked == []


def test_a_change_of_gear_moves_nothing_in_noisy_series_either():
    series = pd.DataFrame(np.random.default_rng(2).gamma(4, 50, (12, 2)), columns=["a", "b"])
    refitted = series.copy()
    refitted.loc[7:, "b"] *= 3
    pd.testing.assert_frame_equal(*(on_common_scale(s, {"b": [7]})[0] for s in (series, refitted)))


def test_the_mean_breaks_where_nothing_links_the_years():
    series = pd.DataFrame({"a": [1, 3, 20, 60, 0]}, range(2000, 2005))
    relative, unlinked = on_common_scale(series, {"a": [2002]})
    assert list(relative["mean"]) == pytest.approx([0.5, 1.5, 0.75, 2.25, 0])
    assert unlinked == [2002]
    assert on_common_scale(0 * series)[0].empty
