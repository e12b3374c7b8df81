from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import signal, stats

from pandalus.methods.relations import correlations, lagged_relation, strongest_pairs

ESS = pd.read_csv(Path(__file__).parents[2] / "data/ess/indicators.csv", index_col="year")


def test_correlations_match_table_9():
    """Hardie et al. 2018, printed to two decimals; its years are the complete ones, 2002-2014."""
    tau = correlations(ESS)
    assert tau.at["survey_cpue", "total_exploitation"] == pytest.approx(-0.77, abs=0.005)
    assert tau.at["survey_cv", "count"] == pytest.approx(-0.59, abs=0.005)
    pairs = strongest_pairs(tau)
    assert len(pairs) == 24 * 23 / 2
    assert pairs["tau"].abs().is_monotonic_decreasing


def test_pairwise_correlations_agree_with_scipy_despite_ties_and_gaps():
    expected = ESS.corr("kendall", min_periods=5)
    pd.testing.assert_frame_equal(correlations(ESS, complete=False), expected)


def test_too_few_years_or_a_constant_give_no_result():
    assert correlations(ESS.loc[:2004]).isna().all(axis=None)
    assert strongest_pairs(correlations(ESS.loc[:1982])).empty
    assert lagged_relation(ESS.loc[:2005, "belly_bag"], ESS["age2"], 1) is None
    assert lagged_relation(ESS["ssb"], 0 * ESS["ssb"]) is None


def test_a_lag_follows_years_across_gaps():
    driver = pd.Series([3.0, 1, 4, 1, 5, 9, 2], index=[1990, 1991, 1995, 1996, 1997, 2000, 2001])
    found = lagged_relation(driver, (2 * driver + 7).set_axis(driver.index + 3), lag=3)
    assert (found.slope, found.intercept, found.r) == pytest.approx((2, 7, 1))
    assert found.pairs.index.tolist() == driver.index.tolist()


def test_the_belly_bag_relation_rests_on_the_2001_year_class():
    """Hardie et al. 2018, Figure 20: positive, but about flat without that year class."""
    found = lagged_relation(ESS["belly_bag"], ESS["age4"], lag=3)
    assert found.influential_year == 2002
    assert found.r > 0.5 > abs(found.r_without)


def test_a_relation_is_tested_again_without_its_most_influential_year():
    """Hardie et al. 2018 say that the relation of age 2 to age 1 collapses without 2002."""
    assert lagged_relation(ESS["belly_bag"], ESS["age2"], lag=1).vanishes
    x, y = pd.Series([1.0, 9, 2, 8, 3, 7, 1, 9]), pd.Series([1.0, 8, 3, 9, 2, 7, 2, 4])
    found = lagged_relation(x, y)
    assert (found.influential_year, found.vanishes) == (7, False)
    assert found.r_without == pytest.approx(stats.pearsonr(x[:7], y[:7]).statistic)
    assert stats.pearsonr(x[:7], y[:7]).pvalue <= found.p_without


def test_without_shared_persistence_the_test_is_pearsons():
    x = pd.Series([1.0, 9, 2, 8, 3, 7, 1, 9])
    y = pd.Series([1.0, 2, 3, 4, 5, 6, 7, 9])
    assert lagged_relation(x, y).p_value == pytest.approx(stats.pearsonr(x, y).pvalue)


def test_unrelated_persistent_series_are_seldom_called_related():
    noise = np.random.default_rng(1).normal(size=(100, 2, 20))
    pairs = signal.lfilter([1], [1, -0.8], noise)
    adjusted = np.mean([lagged_relation(*map(pd.Series, pair)).p_value < 0.05 for pair in pairs])
    naive = np.mean([stats.pearsonr(*pair).pvalue < 0.05 for pair in pairs])
    assert adjusted < 0.15 < naive
