from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pandalus.methods.survey import (
    StandardTow,
    cv_pct,
    exploitation_pct,
    implied_biomass_t,
    stratified_mean,
    swept_area,
)

ESS = Path(__file__).parents[2] / "data" / "ess"
TOWS = pd.read_csv(ESS / "tows.csv")
AREAS = pd.read_csv(ESS / "strata.csv", index_col="stratum")["area_km2"]
TOW = StandardTow(wingspread_m=17.4, distance_nm=1.25)


def estimate(kg, strata, areas, **options):
    """A trawlable unit of 0.001 km² makes tonnes equal to kg per tow times km²."""
    series = pd.Series(kg, dtype=float), pd.Series(list(strata)), pd.Series(areas)
    return swept_area(*series, 0.001, **{"seed": 1, "replicates": 200, **options})


@pytest.fixture(scope="module")
def survey_2014():
    return swept_area(TOW.standardise(TOWS), TOWS["stratum"], AREAS, TOW.area_km2, seed=1)


def test_standardised_catches_match_the_printed_sets():
    """Hardie et al. 2018, Table 7. Distances are printed to 0.01 nm, which is 0.4% of a tow."""
    kg = TOW.standardise(TOWS.set_index("set"))
    assert list(kg[[1, 4, 58, 60]]) == pytest.approx([23.53, 179.55, 540.39, 156.82], rel=0.005)


def test_biomass_matches_the_2014_survey(survey_2014):
    """Hardie et al. 2018, Tables 8 and 10, to the rounding of the distances."""
    assert survey_2014.biomass_t == pytest.approx(38_791, rel=1e-3)
    assert survey_2014.catch.mean == pytest.approx(284.3, rel=1e-3)
    by_stratum = list(survey_2014.strata["biomass_t"])
    assert by_stratum == pytest.approx([8_204, 11_801, 3_022, 15_765], rel=2e-3)


def test_precision_matches_an_independent_calculation(survey_2014):
    """The limits carry Monte Carlo error of about 0.4%."""
    assert survey_2014.se_t == pytest.approx(4_072, abs=1)
    assert survey_2014.lower_t == pytest.approx(31_100, rel=0.015)
    assert survey_2014.upper_t == pytest.approx(46_900, rel=0.015)


def test_cv_and_temperature_match_the_2014_indicators():
    """Hardie et al. 2018, Table 8."""
    assert cv_pct(TOWS["catch_kg"]) == pytest.approx(91.86, abs=0.03)
    temperature = stratified_mean(TOWS["temperature_c"], TOWS["stratum"], AREAS)
    assert temperature.mean == pytest.approx(3.64, abs=0.015)


def test_a_small_survey_worked_by_hand():
    result = estimate([1, 3, 10, 20], "aabb", {"a": 30, "b": 10})
    assert result.biomass_t == pytest.approx(2 * 30 + 15 * 10)
    assert result.se_t == pytest.approx(np.hypot(1 * 30, 5 * 10))


def test_bootstrap_variance_is_the_design_variance_even_with_three_tows():
    """Drawing n tows in place of n - 1 would make it a third too small."""
    result = estimate([1, 4, 9, 2, 30, 7], "aaabbb", {"a": 3, "b": 1}, replicates=50_000)
    assert result.replicates_t.std() == pytest.approx(result.se_t, rel=0.02)


def test_limits_cover_simulated_truth():
    """Percentile limits fall a little short of 95% on skewed catches; the error here is 1.5%."""
    rng = np.random.default_rng(7)
    means, areas = np.array([200, 300, 130, 450]), dict(enumerate([16, 15, 9, 14]))
    strata, truth = np.repeat(range(4), 15), means @ list(areas.values())
    surveys = [
        estimate(rng.gamma(1.5, means[strata] / 1.5), strata, areas, seed=seed, replicates=500)
        for seed in range(250)
    ]
    assert 0.90 <= np.mean([s.lower_t <= truth <= s.upper_t for s in surveys]) <= 0.98


def test_single_tow_and_unsampled_strata_are_reported():
    result = estimate([1, 3, 10, np.nan], "aabc", {"a": 1, "b": 1, "c": 5, "d": 5})
    assert list(result.catch.single_tow) == ["b"]
    assert list(result.catch.unsampled) == ["c", "d"]
    assert (result.biomass_t, result.se_t) == pytest.approx((12, 1))
    assert np.isnan(result.strata.loc["b", "lower_t"])


def test_single_tows_alone_give_no_limits():
    result = estimate([1, 3], "ab", {"a": 1, "b": 1})
    assert np.isnan([result.se_t, result.lower_t, result.upper_t]).all()


def test_impossible_input_is_refused():
    with pytest.raises(ValueError, match="no area: z"):
        estimate([1, 2], "az", {"a": 1})
    with pytest.raises(ValueError, match="at least one tow"):
        estimate([np.nan], "a", {"a": 1})
    with pytest.raises(ValueError, match="positive"):
        TOW.standardise(TOWS.assign(distance_nm=0))


@settings(derandomize=True, deadline=None, max_examples=25)
@given(st.lists(st.floats(0, 1e4), min_size=6, max_size=6), st.permutations(range(6)))
def test_the_order_of_the_tows_changes_nothing(kg, order):
    kg, strata, areas = np.array(kg), np.array(list("aaabbb")), {"a": 2, "b": 5}
    first, second = estimate(kg, strata, areas), estimate(kg[order], strata[order], areas)
    assert second.biomass_t == pytest.approx(first.biomass_t)
    assert (second.lower_t, second.upper_t) == (first.lower_t, first.upper_t)


@settings(derandomize=True, deadline=None, max_examples=15)
@given(st.floats(1, 50), st.floats(0.1, 5))
def test_biomass_does_not_depend_on_the_standard_tow(survey_2014, wingspread_m, distance_nm):
    tow = StandardTow(wingspread_m, distance_nm)
    kg = tow.standardise(TOWS)
    result = swept_area(kg, TOWS["stratum"], AREAS, tow.area_km2, seed=1, replicates=2)
    assert result.biomass_t == pytest.approx(survey_2014.biomass_t)


def test_exploitation_and_its_inverse():
    """Hardie et al. 2018, Tables 1, 8 and 10, for 1998; the rate is printed to 0.01%."""
    catch = pd.Series([3931.0, 5.0])
    rate = exploitation_pct(catch, pd.Series([32_546, 0]))
    assert list(rate) == pytest.approx([12.08, np.nan], abs=0.005, nan_ok=True)
    assert list(implied_biomass_t(catch, pd.Series([12.08, 0]))) == pytest.approx([32_546], abs=14)


def test_log_t_limits_serve_each_stratum_and_the_total_and_leave_the_estimate():
    kg, stratum = pd.Series([8.0, 10, 15, 0, 0, 20]), pd.Series(list("aaabbc"))
    area_km2 = pd.Series(1000.0, list("abc"))
    found = swept_area(kg, stratum, area_km2, 1, seed=1, limits="log_t")
    resampled = swept_area(kg, stratum, area_km2, 1, seed=1)
    assert (found.biomass_t, found.se_t) == (resampled.biomass_t, resampled.se_t)
    assert found.upper_t > resampled.upper_t
    factor = np.exp(4.302653 * kg[:3].sem() / 11)  # t with two degrees of freedom
    assert found.strata["upper_t"].dropna().to_dict() == pytest.approx({"a": 11 * factor})


@pytest.mark.parametrize("limits", ["log_t", "bootstrap"])
def test_a_survey_that_caught_nothing_has_no_limits(limits):
    kg, stratum = pd.Series([0.0, 0]), pd.Series(["a", "a"])
    found = swept_area(kg, stratum, pd.Series({"a": 1.0}), 1, seed=1, limits=limits)
    assert found.biomass_t == 0
    assert np.isnan([found.lower_t, found.upper_t]).all()
