"""Other weightings and reversed polarity, against closed forms and the plain analysis."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from pandalus.methods import traffic_light as tl
from pandalus.methods import weighting
from pandalus.methods.hcr import Rule

POLARITIES = {"a": "positive", "b": "negative", "c": "positive"}
GROUPS = dict.fromkeys(POLARITIES, "all")
STATE = {"biomass_t": 1000, "ssb_t": 100, "reference_t": 100, "lrp_t": 30}
seeds, methods = st.integers(0, 1000), st.sampled_from(["rank", "score", "minmax"])


def simulated(seed):
    """Eight years with ties and gaps."""
    rng = np.random.default_rng(seed)
    values = pd.DataFrame(rng.integers(0, 6, (8, 3)), range(2000, 2008), list("abc"))
    return values.mask(rng.random(values.shape) < 0.2).astype(float)


@settings(max_examples=20)
@given(seeds, methods)
def test_a_zero_weight_is_the_analysis_without_that_indicator(seed, method):
    values, options = simulated(seed), {"summary": method, "period": (2001, 2006)}
    scored = tl.analyse(values, POLARITIES, GROUPS, **options).scores
    found = weighting.summary_colours(scored, 1 - np.eye(3), 2007, options["period"])
    without = [tl.analyse(values.drop(columns=n), POLARITIES, GROUPS, **options) for n in "abc"]
    assert found.tolist() == [each.summary_lights.at[2007, "overall"] for each in without]


@settings(max_examples=20)
@given(seeds, methods)
def test_a_reversal_is_the_opposite_polarity_for_one_year(seed, method):
    values, options = simulated(seed), {"summary": method, "period": (2001, 2006)}
    usual = tl.analyse(values, POLARITIES, GROUPS, **options)
    opposite = tl.analyse(values, POLARITIES | {"b": "positive"}, GROUPS, **options)
    reversals = {"b": [2003, 2007, 2020]}
    found = tl.analyse(values, POLARITIES, GROUPS, reversals=reversals, **options)
    for field in ("lights", "ranks", "scores"):
        expected = getattr(usual, field).copy()
        expected.loc[[2003, 2007]] = getattr(opposite, field).loc[[2003, 2007]]
        pd.testing.assert_frame_equal(getattr(found, field), expected)

    cells = tl.cells(values, found.lights, found.ranks, found.bands, reversals)
    assert len(cells) == values.size
    for _, cell in cells.iterrows():
        limits, extremes = cell.filter(like="threshold"), cell[["lowest", "highest"]]
        colour = tl.colour_of(cell["value"], limits, cell["polarity"], extremes)
        assert colour == (cell["colour"] if pd.notna(cell["colour"]) else None)


def test_random_weights_give_the_beta_distribution():
    """With ranks 1, 0 and 0 the mean rank is one flat Dirichlet weight of three: Beta(1, 2)."""
    rule = Rule({0.3: 0.1}, {"g": 0.06}, {"g": {"a": 1, "b": 1, "c": 2, "out": 0}})
    ranks = pd.Series({"a": 1.0, "b": 0.0, "c": 0.0, "out": 1.0})
    found = weighting.reweighted_tacs(rule, STATE, ranks, np.random.default_rng(1))
    assert stats.kstest(found["weights"], stats.beta(1, 2, loc=100, scale=60).cdf).pvalue > 0.01
    assert found["left_out"].to_dict() == pytest.approx({"a": 100, "b": 120, "c": 130})


def test_random_shares_keep_their_sum_and_a_withheld_share_stays_withheld():
    weights = {"g": {"a": 1}, "h": {"b": 1}, "i": {"c": 1}}
    rule = Rule({0.3: 0.1}, {"g": 0.03, "h": 0.01, "i": 0.05}, weights)
    ranks = pd.Series({"a": 1.0, "b": 0.0, "c": np.nan})
    found = weighting.reweighted_tacs(rule, STATE, ranks, np.random.default_rng(1))
    assert found["weights"].to_numpy() == pytest.approx(130)
    assert stats.kstest(found["shares"], stats.uniform(100, 40).cdf).pvalue > 0.01


@pytest.mark.parametrize(("sources", "copies"), [(24, 1), (6, 4), (1, 24)])
def test_the_effective_number_recovers_the_sources_of_short_series(sources, copies):
    """Without the correction for chance, 24 independent series of 13 years would give 8."""
    series = np.random.default_rng(1).normal(size=(40, 13, sources)).repeat(copies, axis=2)
    found = [weighting.effective_number(pd.DataFrame(each)) for each in series]
    assert np.median(found) == pytest.approx(sources, rel=0.1)


def test_the_effective_number_needs_five_years():
    assert np.isnan(weighting.effective_number(simulated(1).head(4)))


def test_periods_are_cut_to_the_series_and_not_repeated():
    years = pd.RangeIndex(1990, 2006)
    expected = [(1990, 2005), (2000, 2005), (1996, 2005)]
    assert weighting.periods(years, [None, (2000, 2010), (2005, 2010)]) == expected
