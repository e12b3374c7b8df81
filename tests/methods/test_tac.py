"""The rule on incomplete evidence. All inputs are simulated."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm

from pandalus.methods import hcr, removals, tac, tac_range
from pandalus.methods import traffic_light as tl
from pandalus.methods.mse import performance, procedures
from pandalus.methods.mse.loop import Seen
from pandalus.present.mse_words import with_errors

STEPS = {0.3: 0, 0.5: 0.025, 0.6: 0.06, 0.7: 0.09, 0.8: 0.1}
RULE = hcr.Rule(STEPS, {"a": 0.04, "b": 0.02}, {"a": {"x": 3, "y": 1}, "b": {"z": 1}})
BASE_ONLY = hcr.Rule(STEPS, {}, {})
YEARS = pd.RangeIndex(2011, 2021)
RISING = pd.DataFrame({name: np.arange(10.0) for name in "xyz"}, YEARS)
STATE = pd.DataFrame(
    {"biomass_t": 1000.0, "lower_t": 800.0, "upper_t": 1250.0, "ssb_t": 500.0}, YEARS
).assign(reference_t=500.0, lrp_t=150.0)
NO_LIMITS = pd.DataFrame(columns=["lower", "upper"], dtype=float)


def advise(values, state=STATE, retired=None, minimum_pct=60, **ranking):
    ranks = tl.comparable_ranks(values, minimum_years=5, **ranking)
    roles = tac.roles(RULE, values, ranks, retired or {})
    return tac.advise(RULE, state, ranks, roles, minimum_pct)


def without(names, years=(2020,)):
    values = RISING.copy()
    values.loc[list(years), list(names)] = np.nan
    return values


def test_a_missing_value_keeps_its_weight_at_the_neutral_rank():
    found = advise(without("y")).loc[2020]
    assert list(found[["worst_t", "tac_t", "best_t"]]) == pytest.approx([150, 155, 160])
    assert found["coverage_pct"] == pytest.approx(100 * 5 / 6)


def test_too_little_of_the_weight_gives_no_tac_but_the_minimum_itself_does():
    for names, coverage_pct in (("xyz", 0), ("x", 50)):
        found = advise(without(names)).loc[2020]
        assert found["coverage_pct"] == pytest.approx(coverage_pct)
        assert found[["tac_t", "rate", "base_rate", "best_t"]].isna().all()
    assert advise(without("x"), minimum_pct=50).at[2020, "tac_t"] == pytest.approx(145)
    assert advise(without("xyz"), minimum_pct=0).at[2020, "tac_t"] == pytest.approx(130)


def test_a_closure_takes_no_indicator():
    found = advise(without("xyz"), STATE.assign(ssb_t=149.0)).loc[2020]
    assert found["closed"] and found["tac_t"] == found["best_t"] == 0


def test_short_series_and_breaks_give_no_tac():
    assert advise(RISING, at_the_time=True)["tac_t"].dropna().index[0] == 2015
    assert np.isnan(advise(RISING, breaks={"x": [2018]}).at[2020, "tac_t"])
    assert advise(RISING, breaks={"y": [2018]}).at[2020, "tac_t"] == pytest.approx(155)


@pytest.mark.parametrize(
    ("name", "retired", "tac_t", "coverage_pct"),
    [
        ("y", False, 160, 100),
        ("y", True, 160, 100),
        ("z", False, 140, 200 / 3),
        ("z", True, 140, 100),
    ],
)
def test_an_indicator_not_in_use_passes_its_weight_within_its_characteristic(
    name, retired, tac_t, coverage_pct
):
    values = without(name) if retired else without(name, YEARS)
    found = advise(values, retired={name: 2020} if retired else None).loc[2020]
    assert (found["tac_t"], found["coverage_pct"]) == pytest.approx((tac_t, coverage_pct))


def test_a_rule_with_no_indicators_needs_no_coverage():
    nothing = RISING[[]]
    found = tac.advise(BASE_ONLY, STATE, nothing, tac.roles(BASE_ONLY, nothing, nothing, {}), 60)
    assert found["tac_t"].tolist() == pytest.approx([100] * 10)


@pytest.mark.parametrize("seed", range(25))
def test_removing_a_years_data_never_moves_its_tac_beyond_what_is_said(seed):
    rng = np.random.default_rng(seed)
    values = pd.DataFrame(rng.normal(size=RISING.shape), YEARS, RISING.columns)
    state = STATE.assign(ssb_t=rng.uniform(100, 600, 10))
    whole = advise(values, state).loc[2020]
    values.loc[2020] = values.loc[2020].mask(rng.random(3) < 0.4)
    state.loc[2020] = state.loc[2020].mask(rng.random(6) < 0.1)
    found = advise(values, state).loc[2020]
    if pd.notna(found["tac_t"]):
        assert found["worst_t"] - 1e-9 <= whole["tac_t"] <= found["best_t"] + 1e-9
        assert found["coverage_pct"] < 100 or found["tac_t"] == pytest.approx(whole["tac_t"])


@pytest.mark.parametrize("seed", range(25))
def test_shortening_or_emptying_a_series_never_hands_on_its_weight_unflagged(seed):
    rng = np.random.default_rng(seed)
    values = pd.DataFrame(rng.normal(size=RISING.shape), YEARS, RISING.columns)
    whole = advise(values).loc[2020]
    name = rng.choice(values.columns)
    values.loc[rng.permutation(YEARS)[: rng.integers(6, 11)], name] = np.nan
    found = advise(values).loc[2020]
    role = tac.roles(RULE, values, tl.comparable_ranks(values, minimum_years=5), {}).at[2020, name]
    assert role in ("missing", "short", "not_begun")
    if role != "not_begun":
        assert found["coverage_pct"] < 100
        assert (
            found["too_few"] or found["worst_t"] - 1e-9 <= whole["tac_t"] <= found["best_t"] + 1e-9
        )


def test_binary_fractions_decide_neither_a_step_nor_a_closure():
    rule = hcr.Rule({0.1: 0.05}, {}, {})
    assert rule.apply(100, 0.3, 3, 0.1 * 3, []).tac_t == pytest.approx(5)
    assert rule.apply(100, 0.299_999, 3, 0.1 * 3, []).tac_t == 0


def ranges(state, limits=NO_LIMITS, from_survey=True, **options):
    errors = tac_range.ssb_errors(state, limits, from_survey, **options)
    return tac_range.ranges(BASE_ONLY, state.join(errors), state[[]]).join(errors)


@pytest.mark.parametrize(
    ("ssb_t", "from_survey", "expected"),
    [
        (1000, True, (80, 125)),
        (350, True, (20, 125)),
        (350, False, (72, 112.5)),
        (140, True, (0, 0)),
    ],
)
def test_a_borrowed_error_takes_the_rule_to_the_surveys_limits(ssb_t, from_survey, expected):
    """An SSB of 350 t lies between 56% and 87.5% of its mean."""
    found = ranges(STATE.tail(1).assign(ssb_t=ssb_t), from_survey=from_survey).iloc[0]
    assert (found["lower_t"], found["upper_t"]) == pytest.approx(expected)
    closure_pct = 100 * norm.cdf(1.96 * np.log(150 / ssb_t) / np.log(1.25))
    assert found["closure_pct"] == pytest.approx(
        closure_pct if from_survey else np.nan, abs=0.02, nan_ok=True
    )


def test_where_ssbs_error_comes_from():
    own = pd.DataFrame({"lower": [400.0], "upper": [700.0]}, [2019])
    state = STATE.tail(3).assign(lower_t=[500, 800, np.nan])
    found = ranges(state, own, correlation=pd.Series({2018: 0.5, 2019: 0.7}))
    assert found["source"].tolist() == ["borrowed", "own", "none"]
    assert found["correlation"].tolist() == [1, 0.7, 1]
    assert found["upper_t"].isna().tolist() == [False, False, True]
    lagged = ranges(state, own, lag=1)
    assert lagged["ssb_lower_t"].tolist() == pytest.approx([np.nan, 250, 400], nan_ok=True)
    assert (lagged["correlation"] == 0).all()


def test_a_lower_limit_of_zero_gives_a_range_from_zero():
    found = ranges(STATE.tail(1).assign(lower_t=0.0)).iloc[0]
    assert (found["lower_t"], found["upper_t"]) == pytest.approx((0, 125), abs=1e-6)


def test_the_range_holds_the_error_free_tac_in_the_cautious_zone():
    """benchmarks/tac_range.py does this from tows. The limits here are exact."""
    rng, spread, surveys = np.random.default_rng(1), 0.15, 600
    true_t, reach = rng.uniform(150, 400, surveys), np.exp(1.96 * spread)
    error = np.exp(spread * rng.multivariate_normal([0, 0], [[1, 0.8], [0.8, 1]], surveys))
    biomass_t, ssb_t = 2 * true_t * error[:, 0], true_t * error[:, 1]
    state = pd.DataFrame({"biomass_t": biomass_t, "ssb_t": ssb_t})
    state = state.assign(
        lower_t=biomass_t / reach, upper_t=biomass_t * reach, reference_t=500, lrp_t=150
    )
    limits = pd.DataFrame({"lower": ssb_t / reach, "upper": ssb_t * reach})
    found = ranges(state, limits, correlation=0.8)
    truth_t = BASE_ONLY.apply(2 * true_t, true_t, 500, 150, []).tac_t
    assert 0.93 < ((found["lower_t"] <= truth_t) & (truth_t <= found["upper_t"])).mean() < 0.98


def test_exploitation_is_projected_from_its_last_five_fished_years():
    catch_t = pd.Series([100.0] * 8 + [0, np.nan], YEARS)
    exploitation_pct = pd.Series([90, 90, 90, 12, 14, 15, 16, 18, 0, 30], YEARS)
    found = removals.project(0.14, exploitation_pct, catch_t, STATE["biomass_t"])
    assert found.years == list(range(2014, 2019))
    assert (found.exploitation_pct, found.highest_pct) == pytest.approx((21, 25.2))
    assert removals.project(0.14, exploitation_pct, 0 * catch_t, STATE["biomass_t"]) is None


def test_the_simulated_rule_treats_indicators_as_the_rule_does():
    """x follows a catch that is not known, y is retired, and z is too short to rank."""
    linked = {"x": procedures.Link("exploitation", -1), "y": procedures.Link("biomass", 1)}
    light = procedures.TrafficLight(RULE, 500, 150, RISING[["x", "y"]], linked, in_use=["x", "z"])
    series = dict.fromkeys(list(Seen.__annotations__)[1:], np.full((1, 1), np.nan))
    seen = Seen(0, **series | {"biomass_t": np.array([[1000.0]]), "ssb_t": np.array([[500.0]])})
    assert light(seen) == pytest.approx([130])


@pytest.mark.parametrize(
    ("mean", "error", "verdict", "printed"),
    [
        (5.004, 0.001, "fails", "5.004 ± 0.001"),
        (4.984, 0.014, "borderline", "4.984 ± 0.014"),
        (5 + 1e-15, 0, "meets", "5.00"),
        (7.123, 0.456, "fails", "7.12 ± 0.46"),
    ],
)
def test_a_simulations_printed_figures_bear_out_its_verdict(mean, error, verdict, printed):
    summary = pd.DataFrame({"below_lrp_pct": [mean], "se_below_lrp_pct": [error]})
    limits = {"below_lrp_pct": 5}
    assert performance.verdicts(summary, limits).at[0, "verdict"] == verdict
    assert with_errors(summary, limits)[0].iat[0, 0].en.split() == printed.split()
