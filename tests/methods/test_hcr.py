from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pandalus.methods import hcr
from pandalus.methods import traffic_light as tl
from pandalus.methods.relations import lagged_relation
from pandalus.stock.settings.hcr import Hcr

DATA = Path(__file__).parents[2] / "data/ess"
ESS = pd.read_csv(DATA / "indicators.csv", index_col="year")
LANDINGS = pd.read_csv(DATA / "landings.csv", index_col="year")
NEGATIVE = {
    "survey_cv", "predation", "count", "total_exploitation", "female_exploitation",
    "bottom_temperature", "spring_sst", "cod_recruitment",
}  # fmt: skip

# Hardie et al. 2018, Tables 13 and 14.
STEPS = {0.3: 0, 0.4: 0.0075, 0.5: 0.025, 0.6: 0.06, 0.7: 0.09, 0.8: 0.1, 0.9: 0.1, 1.0: 0.1}
SHARES = {"abundance": 0.04, "production": 0.02, "fishing_effects": 0.01, "ecosystem": 0.01}
WEIGHTS = {
    "abundance": dict(zip(ESS.columns[:5], [3, 2, 2, 1, 1], strict=True)),
    "production": dict(zip(ESS.columns[6:12], [2, 2, 2, 1, 1, 2], strict=True)),
    "fishing_effects": dict(zip(ESS.columns[12:17], [1, 2, 2, 1, 1], strict=True)),
    "ecosystem": dict(zip(ESS.columns[17:], [1, 2, 2, 0.5, 1, 0.5, 0.5], strict=True)),
}
RULE = hcr.Rule(STEPS, SHARES, WEIGHTS)
REFERENCE_T = ESS.loc[2000:2010, "ssb"].mean()

quick = settings(derandomize=True, max_examples=50, deadline=None)
rank_rows = st.lists(st.floats(0, 1) | st.just(np.nan), min_size=23, max_size=23).map(np.array)


@pytest.fixture(scope="module")
def state():
    printed = pd.read_csv(DATA / "biomass.csv", index_col="year")["biomass_t"]
    implied = 100 * LANDINGS["catch_t"] / ESS["total_exploitation"]
    table = pd.DataFrame({"biomass_t": printed.combine_first(implied), "ssb_t": ESS["ssb"]})
    return table.loc[1996:].assign(
        lower_t=np.nan, upper_t=np.nan, reference_t=REFERENCE_T, lrp_t=0.3 * REFERENCE_T
    )


@pytest.fixture(scope="module")
def ranks():
    polarities = {name: "negative" if name in NEGATIVE else "positive" for name in ESS}
    return tl.ranks(tl.orient(ESS, polarities))


def test_largest_rates_match_table_14():
    largest = dict(zip(RULE.indicators, 100 * RULE.largest_rates(), strict=True))
    printed = {"survey_cpue": 1.33, "age2": 0.40, "count": 0.14, "spring_sst": 0.27}
    assert {name: largest[name] for name in printed} == pytest.approx(printed, abs=0.005)
    assert RULE.apply(100, 1, 1, 0.3, np.ones(23)).tac_t == pytest.approx(18)


def test_retrospective_matches_an_independent_calculation(state, ranks):
    """The paper prints 5,003 t for the rule, which neither of its two weightings gives."""
    advice = hcr.advise_by_year(RULE, state, ranks)
    assert advice.at[2014, "tac_t"] == pytest.approx(5598, abs=1)
    assert advice["lower_t"].isna().all()

    actual = pd.concat([LANDINGS["tac_t"], pd.Series({2015: 4500})])
    found = hcr.compare(advice["tac_t"].set_axis(advice.index + 1), actual)
    assert (found.rule_mean_t, found.actual_mean_t) == pytest.approx((4867, 4344), abs=1)
    assert found.years == list(range(1997, 2016))
    assert found.p_value < 0.05

    as_printed = hcr.Rule(STEPS, {**SHARES, "fishing_effects": 0.02, "ecosystem": 0.02}, WEIGHTS)
    assert hcr.advise_by_year(as_printed, state, ranks)["tac_t"].mean() == pytest.approx(
        5210, abs=1
    )


def test_tacs_by_step_match_table_15(state):
    """The biomass of 1996 and 1997 is not printed but implied, which moves the line by 0.1%."""
    line = lagged_relation(state["ssb_t"], state["biomass_t"])
    table = hcr.tac_by_step(RULE, REFERENCE_T, 0.3 * REFERENCE_T, line.intercept, line.slope)
    base = [0, 138, 531, 1443, 2420, 2972, 3256, 3539]
    maximum = [1244, 1609, 2228, 3368, 4571, 5350, 5861, 6371]
    assert table["base_t"].tolist() == pytest.approx(base, rel=2e-3)
    assert table["maximum_t"].tolist() == pytest.approx(maximum, rel=2e-3)


def test_a_step_includes_its_start():
    found = RULE.base_rate([0.1, 0.3999, 0.4, 0.7 - 1e-16, 5, np.nan])
    np.testing.assert_array_equal(found, [0, 0, 0.0075, 0.09, 0.1, np.nan])


def test_a_missing_indicator_passes_its_weight_on_but_a_missing_characteristic_does_not():
    rule = hcr.Rule({0: 0.1}, {"a": 0.04, "b": 0.02}, {"a": {"x": 3, "y": 1}, "b": {"z": 1}})
    ranks = [[1, 0, 0.5], [1, np.nan, 0.5], [1, 0, np.nan]]
    assert rule.apply(1000, 1, 1, 0, ranks).tac_t == pytest.approx([140, 150, 130])


@pytest.mark.parametrize("missing", range(4))
def test_a_missing_input_gives_no_tac(missing):
    inputs = [1000.0, 900.0, 1000.0, 300.0]
    inputs[missing] = np.nan
    assert np.isnan(RULE.apply(*inputs, np.ones(23)).tac_t)


def test_a_closed_fishery_needs_no_biomass():
    assert RULE.apply(np.nan, 299, 1000, 300, np.ones(23)).tac_t == 0


def test_bad_rules_and_ranks_are_refused():
    with pytest.raises(ValueError, match="Shares are given"):
        hcr.Rule(STEPS, {"abundance": 0.04}, WEIGHTS)
    with pytest.raises(ValueError, match="negative"):
        hcr.Rule(STEPS, {"a": 0.04}, {"a": {"x": -1}})
    with pytest.raises(ValueError, match="from 0 to 1"):
        RULE.apply(1, 1, 1, 0, np.full(23, 50))


def test_paired_test_by_hand():
    """Differences of 1, 2 and 3 give t = 2√3; with two degrees of freedom P = 1 - t/√(t² + 2)."""
    found = hcr.compare(pd.Series([11.0, 22, 33, 5]), pd.Series([10.0, 20, 30]))
    assert (found.t, found.p_value) == pytest.approx((12**0.5, 1 - (12 / 14) ** 0.5))
    assert np.isnan(hcr.compare(pd.Series([1.0]), pd.Series([2.0])).p_value)
    assert hcr.compare(pd.Series({1: 1.0}), pd.Series({2: 1.0})) is None


@quick
@given(rank_rows, st.floats(0, 2000), st.floats(0, 500))
def test_the_tac_is_bounded_and_never_falls_as_things_improve(ranks, ssb, more):
    tac = RULE.apply(100, ssb, 1000, 300, ranks).tac_t
    assert 0 <= tac <= (0 if ssb < 300 else 18 + 1e-9)
    assert RULE.apply(100, ssb + more, 1000, 300, ranks).tac_t >= tac
    assert RULE.apply(100, ssb, 1000, 300, np.sqrt(ranks)).tac_t >= tac - 1e-9


def test_replicates_and_weightings_give_the_same_as_one_at_a_time():
    rng = np.random.default_rng(2)
    ranks, ssb, weights = rng.random((6, 23)), rng.uniform(100, 1200, 6), rng.random((4, 1, 23))
    ranks[rng.random(ranks.shape) < 0.3] = np.nan
    singly = [
        [RULE.apply(50, s, 1000, 300, r, w[0]).tac_t for s, r in zip(ssb, ranks, strict=True)]
        for w in weights
    ]
    np.testing.assert_allclose(RULE.apply(50, ssb, 1000, 300, ranks, weights).tac_t, singly)


def test_rates_are_zero_up_to_a_limit_that_falls_within_a_step():
    rates = hcr.rates_by_step(RULE, 0.45).loc[[0.0, 0.4, 0.45, 1.0]]
    assert rates["base_rate"].tolist() == pytest.approx([0, 0, 0.0075, 0.1])
    assert rates["maximum_rate"].tolist() == pytest.approx([0, 0, 0.0875, 0.18])


def test_a_rule_may_have_no_indicators():
    assert hcr.Rule(STEPS, {}, {}).apply(100, 1, 1, 0.3, []).tac_t == pytest.approx(10)


def test_a_rule_can_be_given_in_percent():
    block = Hcr(
        base_rate_pct={40: 2.5, 80: 10},
        characteristics={"abundance": {"share_pct": 4, "weights": {"ssb": 3, "cpue": 1}}},
    )
    rule = hcr.Rule.from_percentages(block.base_rate_pct, block.characteristics)
    assert rule == hcr.Rule(
        {0.4: 0.025, 0.8: 0.1}, {"abundance": 0.04}, {"abundance": {"ssb": 3, "cpue": 1}}
    )
