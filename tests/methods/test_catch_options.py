"""Projections and risks under constant catches, and what casts doubt on an MSY."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from scipy.integrate import solve_ivp

from pandalus.methods import csa, fit_checks, least_squares, production, truth
from pandalus.methods.mse import constant_catch
from pandalus.methods.mse.production import Production

K_T, R = np.array([50_000.0]), np.array([0.6])


def test_an_unfished_stock_follows_the_logistic_curve():
    left_t, f = production.project(K_T, R, np.array([10_000.0]), 0, 5)

    assert left_t[0] == pytest.approx(50_000 / (1 + 4 * np.exp(-0.6 * np.arange(1, 6))))
    assert not f.any()


def test_a_catch_under_msy_leads_to_the_upper_equilibrium():
    """The surplus rB(1 - B/K) equals the catch at B = K(1 + √(1 - C/MSY))/2."""
    left_t, f = production.project(K_T, R, K_T, 0.64 * 7500, 60)

    assert left_t[0, -1] == pytest.approx(25_000 * 1.6, rel=1e-6)
    assert f[0, -1] == pytest.approx(0.64 * 7500 / 40_000, rel=1e-6)


@given(share=st.floats(0.3, 1.2), catch_t=st.floats(0, 7000))
@settings(max_examples=15)
def test_a_projected_year_takes_its_catch(share, catch_t):
    left_t, f = production.project(K_T, R, share * K_T, catch_t, 1)
    rate = f[0, 0]

    def slopes(_, y):
        return [(0.6 - rate - 0.6 * y[0] / 50_000) * y[0], rate * y[0]]

    path = solve_ivp(slopes, (0, 1), [share * 50_000, 0], rtol=1e-9)
    assert path.y[:, -1] == pytest.approx([left_t[0, 0], catch_t], rel=1e-5, abs=0.01)


def test_a_catch_that_the_stock_cannot_bear_collapses_it():
    left_t, _ = production.project(K_T, R, np.array([10_000.0]), 40_000, 3)

    assert (left_t[0] >= 0).all()
    assert left_t[0, 0] < 10


def test_a_probability_agrees_with_the_bias_corrected_limits():
    replicates = stats.norm.ppf(np.linspace(0, 1, 20_001)[1:-1], loc=0.4)
    lower, upper = least_squares.bias_corrected_limits(0.0, replicates)

    found = [least_squares.below_pct(0.0, replicates, x) for x in (lower, -0.4, upper, -9, 9)]
    assert found == pytest.approx([2.5, 50, 97.5, 0, 100], abs=0.1)
    assert np.isnan(least_squares.below_pct(0.0, np.array([]), 1))


def test_the_production_models_risks_are_those_of_its_replicates():
    """Without a catch the stock grows, so one that starts under Bmsy/e^r or so stays below it."""
    start_t = 50_000 * stats.uniform.ppf(np.linspace(0, 1, 2001), 0.2, 0.4)
    estimates = pd.DataFrame({"K_t": 50_000.0, "r": 0.6}, range(len(start_t)))
    annual = pd.DataFrame({"biomass_t": [20_000.0]}, [2021])
    fit = production.Fit(None, estimates.loc[0], None, annual, None, 0, 1, True, ())
    boot = production.Bootstrap(estimates, {"biomass_t": start_t[:, None]}, 0, 0)

    row = production.decision_table(fit, boot, [0], 1).loc[0, 2021]
    just_reaching = 1 / (1 + np.exp(0.6))
    assert row["below_b_msy_pct"] == pytest.approx(100 * (just_reaching - 0.2) / 0.4, abs=0.1)
    assert row["b_ratio"] == pytest.approx(2 / (1 + 1.5 * np.exp(-0.6)))
    assert (row["decline_pct"], row["above_f_msy_pct"]) == (0, 0)


@pytest.mark.parametrize(
    ("last_catch", "harvest_pct", "risk_pct"), [(np.nan, 20, 0), (500, 25, 40)]
)
def test_next_years_harvest_comes_from_survivors_and_recent_recruits(
    last_catch, harvest_pct, risk_pct
):
    """With no natural deaths, 500 million survive, and are joined by 100 to 500 million."""
    annual = pd.DataFrame(
        {"recruits_millions": [9000, 100, 200, 400, 500, 300], "abundance_millions": 1000.0}
    )
    problem = csa.Problem(pd.DataFrame({"catch_millions": [1] * 5 + [last_catch]}), m_per_year=0)
    fit = csa.Fit(problem, None, 1, annual, None, 0, True, (), False)
    same = {name: np.tile(values, (100, 1)) for name, values in annual.items()}
    boot = csa.Bootstrap(np.ones(100), same, 0, 0)

    row = csa.decision_table(fit, boot, [2000], 10, {"limit": -np.log(1 - 0.26)}).loc[2000]
    assert row["harvest_pct"] == pytest.approx(harvest_pct)
    assert row["f"] == pytest.approx(-np.log(1 - harvest_pct / 100))
    assert row["above_limit_pct"] == pytest.approx(risk_pct)


def test_an_operating_model_is_projected_after_the_current_catch():
    """The survey of this model precedes its catch, so the first change is the current catch's."""
    draw = {"K_t": 1000, "r": 0.4, "shape": 2, "process_sd": 0, "q": 1, "max_predation_t": 0}
    draw |= {"biomass_t": 500, "next_biomass_t": 500, "half_saturation_t": 1}
    model = Production(pd.DataFrame([draw]), 1, 1, 0.5)

    table = constant_catch.decision_table(model, 2020, 100, [50, 200, 900], 2, seed=1)
    assert table.loc[(50, 2022), "change_pct"] == pytest.approx(10)
    assert table.loc[(200, 2022), "change_pct"] == pytest.approx(-20)
    assert table.xs(2022, level="year")["decline_pct"].tolist() == [0, 100, 100]
    assert table.xs(2021, level="year")["shortfall_pct"].tolist() == [0, 0, 100]


def test_a_fall_through_b_msy_under_small_catches_is_at_odds_with_msy():
    b_ratio = pd.Series([1.0, 1.6, 1.1, 0.4, 0.5], range(2000, 2005))
    catch_t = pd.Series([900, 500, 700, 2000, 0], b_ratio.index)

    assert fit_checks.unexplained_fall(b_ratio, catch_t, 1000) == pytest.approx(
        (2001, 2003, 75, 700)
    )
    assert fit_checks.unexplained_fall(b_ratio, catch_t, 900) is None


@given(st.lists(st.floats(0, 14_000), min_size=3, max_size=12), st.floats(0.3, 1.5))
@settings(max_examples=15)
def test_no_fall_of_the_model_itself_is_at_odds_with_its_msy(catches_t, share):
    path_t = [share * K_T]
    for catch_t in catches_t:
        path_t.append(production.project(K_T, R, path_t[-1], catch_t, 1)[0][:, 0])

    b_ratio = pd.Series(np.concatenate(path_t) / 25_000)
    assert fit_checks.unexplained_fall(b_ratio, pd.Series(catches_t), 7500) is None


def test_an_estimate_is_set_beside_the_truth_and_an_index_beside_its_trend():
    true = pd.Series([100.0, 200, 400, 0])
    rows = pd.DataFrame({"estimate": [110, 150, np.nan, 5], "lower": [90, 140, 0, np.nan]})
    rows["upper"] = [130, 160, 900, np.nan]

    compared = truth.compare(rows, true)
    assert compared["error_pct"].tolist() == pytest.approx([10, -25, np.nan], nan_ok=True)
    assert truth.summarise(compared).tolist() == pytest.approx([-7.5, 17.5, 1, 2])

    in_trend = truth.compare(rows.assign(estimate=true / 7), true, relative=True)
    assert in_trend["error_pct"].dropna().tolist() == pytest.approx([0, 0, 0], abs=1e-9)
    assert in_trend["covered"].isna().all()
