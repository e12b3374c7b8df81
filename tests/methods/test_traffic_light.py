from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pandalus.methods import traffic_light as tl

ESS = pd.read_csv(Path(__file__).parents[2] / "data/ess/indicators.csv", index_col="year")
NEGATIVE = {
    "survey_cv", "predation", "count", "total_exploitation", "female_exploitation",
    "bottom_temperature", "spring_sst", "cod_recruitment",
}  # fmt: skip
POLARITIES = {name: "negative" if name in NEGATIVE else "positive" for name in ESS}
GROUPS = ["abundance"] * 5 + ["production"] * 7 + ["fishing_effects"] * 5 + ["ecosystem"] * 7
CHARACTERISTICS = dict(zip(ESS, GROUPS, strict=True))

quick = settings(derandomize=True, max_examples=40, deadline=None)
series = st.lists(st.integers(-20, 20), min_size=2, max_size=25).map(
    lambda values: pd.Series(values, dtype=float)
)


def test_thresholds_of_the_whole_series():
    bands = tl.analyse(ESS, POLARITIES, CHARACTERISTICS).bands
    assert bands["survey_cpue"].limits == pytest.approx((171.97, 237.48), abs=0.005)
    assert bands["ssb"].limits == pytest.approx((12_111.6, 16_838.5), abs=0.05)


def test_thresholds_of_a_fixed_period_match_dfo_scripts():
    """DFO's later scripts have the same, but for 595.4 where the printed data give 595.3."""
    bands = tl.analyse(ESS, POLARITIES, CHARACTERISTICS, period=(2000, 2010)).bands
    assert bands["gulf_cpue"].limits == pytest.approx((595.3, 680.1), abs=0.05)
    assert bands["survey_cv"].limits == pytest.approx((76.5, 99.37), abs=0.005)


def test_mean_rank_summaries_of_2014():
    """Hardie et al. 2018 state these three, but yellow for abundance and green overall."""
    lights = tl.analyse(ESS, POLARITIES, CHARACTERISTICS).summary_lights
    assert lights.loc[2014, ["production", "fishing_effects"]].tolist() == ["yellow", "green"]
    assert lights.loc[2011:, "ecosystem"].tolist() == ["red", "red", "red", "yellow"]
    assert lights.loc[2014, ["abundance", "overall"]].tolist() == ["green", "yellow"]
    assert tl.run_length(lights["ecosystem"], 2013) == 3


@pytest.mark.parametrize(
    ("polarity", "limits", "expected"),
    [
        ("positive", (2, 4), "ryyygggg"),
        ("negative", (2, 4), "gyyyrrrr"),
        ("optimum", (2, 3, 6, 7), "ryyggyyr"),
    ],
)
def test_bands_colour_a_threshold_yellow(polarity, limits, expected):
    bands = tl.Bands(limits, polarity)
    assert "".join(bands.colour(value)[0] for value in range(1, 9)) == expected
    assert bands.colour(np.nan) is None


def test_rounding_error_does_not_move_a_value_off_its_threshold():
    assert tl.Bands((0.1 + 0.2, 1)).colour(0.3) == "yellow"


@pytest.mark.parametrize(
    ("limits", "polarity"), [((2, 1), "positive"), ((1, 2), "optimum"), ((1, np.nan), "negative")]
)
def test_impossible_bands_are_refused(limits, polarity):
    with pytest.raises(ValueError, match="rising order"):
        tl.Bands(limits, polarity)


def test_fixed_thresholds_override_percentiles_and_rank_by_nearness_to_the_optimum():
    values = pd.DataFrame({"t": [-2.0, -0.5, 2.0, 5.0, 9.0]})
    result = tl.analyse(values, {"t": "optimum"}, {"t": "e"}, fixed={"t": (-1, 0, 4, 8)})
    assert result.lights["t"].tolist() == ["red", "yellow", "green", "yellow", "red"]
    assert result.ranks["t"].tolist() == [0, 0.5, 1, 0.75, 0.25]


@pytest.mark.parametrize("method", ["score", "rank", "minmax"])
def test_one_year_or_a_period_not_begun_gives_no_colour(method):
    for result in (
        tl.analyse(ESS.loc[:1982], POLARITIES, CHARACTERISTICS, summary=method),
        tl.analyse(
            ESS.loc[:1996], POLARITIES, CHARACTERISTICS, summary=method, period=(2000, 2010)
        ),
    ):
        assert result.lights.isna().all(axis=None)
        assert result.summary_lights.isna().all(axis=None)


@pytest.mark.parametrize(
    ("method", "expected"),
    [("score", [2, 2, 2]), ("rank", [0.5, 0.5, 0.5]), ("minmax", [0.5, 0.3, 0.5])],
)
def test_summaries_by_hand(method, expected):
    values = pd.DataFrame({"a": [0.0, 1, 10], "b": [0.0, 5, 10], "c": np.nan})
    polarities = {"a": "positive", "b": "negative", "c": "positive"}
    result = tl.analyse(values, polarities, dict.fromkeys("abc", "g"), summary=method)
    assert result.summaries["g"].tolist() == pytest.approx(expected)


def test_changes_of_colour():
    before = pd.DataFrame({"a": ["red", "green", "yellow", None]})
    after = pd.DataFrame({"a": ["green", "yellow", "yellow", "red"]})
    np.testing.assert_array_equal(tl.changed(before, after)["a"], [1, -1, 0, np.nan])


@quick
@given(series)
def test_ranks_agree_with_pandas_and_reverse_with_polarity(values):
    table = values.to_frame("a")
    expected = (values.rank() - 1) / (len(values) - 1)
    np.testing.assert_allclose(tl.ranks(table)["a"], expected)
    np.testing.assert_allclose(tl.ranks(tl.orient(table, {"a": "negative"}))["a"], 1 - expected)


@quick
@given(st.sets(st.integers(-50, 50), min_size=2, max_size=20), st.floats(0, 1))
def test_rank_inverts_the_quantile(reference, share):
    past = sorted(reference)
    assert tl.percentile_rank(np.quantile(past, share), past) == pytest.approx(share, abs=1e-9)
    assert tl.percentile_rank([-99, 99], past).tolist() == [0, 1]


def test_ranks_at_the_time_are_those_of_the_series_cut_at_each_year():
    found = tl.ranks_at_the_time(ESS)
    for year in ESS.index:
        pd.testing.assert_series_equal(found.loc[year], tl.ranks(ESS.loc[:year]).loc[year])


@quick
@given(series.filter(lambda values: values.nunique() > 1))
def test_colours_keep_their_order_and_ignore_units(values):
    bands, rescaled = tl.percentile_bands(values), tl.percentile_bands(4 * values + 100)
    found = [bands.colour(value) for value in sorted(values)]
    assert found == sorted(found, key=tl.SCORES.get)
    assert found == [rescaled.colour(4 * value + 100) for value in sorted(values)]


def test_ranks_at_the_time_keep_to_the_reference_years():
    values = pd.DataFrame({"x": [9.0, 1, 3, 2, 0]}, index=range(2000, 2005))
    found = tl.ranks_at_the_time(values, tl.in_years(values, (2001, 2002)))
    assert found["x"].tolist() == pytest.approx([np.nan, np.nan, 1, 0.5, 0], nan_ok=True)
