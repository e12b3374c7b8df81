from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats
from scipy.integrate import solve_ivp

from pandalus.methods import fit_checks, least_squares, production

BOUNDS = {"K_t": (5e3, 1e6), "r": (0.02, 3), "initial_depletion": (0.05, 2)}
TIMINGS = {timing: timing for timing in production.TIMINGS}
FISHING = np.interp(np.arange(20), [0, 8, 12, 19], [0.05, 0.6, 0.15, 0.2])


def simulate(k_t=50_000, r=0.6, depletion=0.9, f=FISHING):
    """Integrate the differential equation numerically, with none of the model's closed forms."""
    rows, start = [], k_t * depletion
    for rate in f:
        path = solve_ivp(
            lambda _, y, rate=rate: [(r - rate - r * y[0] / k_t) * y[0], y[0]],
            (0, 1),
            [start, 0],
            rtol=1e-10,
        )
        end, average = path.y[:, -1]
        rows.append({"start": start, "average": average, "end": end})
        start = end
    biomass = pd.DataFrame(rows, range(2000, 2000 + len(f)))
    weights = dict.fromkeys(TIMINGS, 1.0)
    return production.Problem(biomass["average"] * f, biomass / 100, TIMINGS, weights, BOUNDS)


def with_noise(problem, seed, sd=0.15):
    noise = np.random.default_rng(seed).lognormal(0, sd, problem.indices.shape)
    return replace(problem, indices=problem.indices * noise)


@pytest.fixture(scope="module")
def aspic(outside):
    names = ("input", "series", "trajectory", "estimates")
    folder = outside / "aspic_blue_marlin"
    return {name: pd.read_csv(folder / f"run_7_series_{name}.csv", index_col=0) for name in names}


@pytest.fixture(scope="module")
def marlin(aspic):
    catch_t, indices = aspic["input"]["catch_t"], aspic["input"].drop(columns="catch_t")
    bounds = BOUNDS | {"initial_depletion": (1, 1)}
    weights = aspic["series"]["input_weight"].to_dict()
    problem = production.Problem(
        catch_t, indices, dict.fromkeys(indices, "average"), weights, bounds
    )
    return production.fit(problem, starts=50, seed=1)


def test_blue_marlin_matches_aspic(marlin, aspic):
    """ASPIC prints four figures. Most starts end at a second minimum, with K five times greater."""
    printed, path = aspic["estimates"]["estimate"], aspic["trajectory"]

    assert marlin.accepted
    assert marlin.agreeing_starts > 1
    assert marlin.sum_of_squares == pytest.approx(20.482726, rel=1e-4)
    assert marlin.estimates["msy_t"] == pytest.approx(printed["MSY"], rel=1e-3)
    assert marlin.estimates["K_t"] == pytest.approx(printed["K"], rel=1e-3)
    np.testing.assert_allclose(marlin.q, aspic["series"]["q"], rtol=1e-3)
    ours = marlin.annual[["biomass_t", "mean_biomass_t", "b_ratio", "f_ratio"]]
    theirs = path[["biomass_start", "biomass_mean", "B_Bmsy", "F_Fmsy"]]
    np.testing.assert_allclose(ours, theirs, rtol=1e-3)


def test_blue_marlin_limits_are_near_aspics(marlin, aspic):
    """Both sets of 80% limits carry the Monte Carlo error of 1,000 replicates."""
    boot = production.bootstrap(marlin, 1000, seed=1)
    printed = aspic["estimates"][["lower80", "upper80"]]

    for ours, theirs in {"K_t": "K", "msy_t": "MSY", "f_msy": "Fmsy"}.items():
        found = least_squares.bias_corrected_limits(
            marlin.estimates[ours], boot.estimates[ours].to_numpy(), 0.8
        )
        np.testing.assert_allclose(found, printed.loc[theirs], rtol=0.005)
    found = least_squares.bias_corrected_limits(
        marlin.annual["b_ratio"].iloc[-1], boot.annual["b_ratio"][:, -1], 0.8
    )
    np.testing.assert_allclose(found, printed.loc["B./Bmsy"], atol=0.05)


@settings(max_examples=6)
@given(k_t=st.floats(1e4, 5e5), r=st.floats(0.3, 1.5), depletion=st.floats(0.3, 1.3))
def test_exact_indices_give_back_the_parameters(k_t, r, depletion):
    fit = production.fit(simulate(k_t, r, depletion), starts=10, seed=1)

    assert fit.accepted
    np.testing.assert_allclose(fit.estimates[:3], [k_t, r, depletion], rtol=1e-4)
    np.testing.assert_allclose(fit.annual["f"][:-1], FISHING, rtol=1e-4)
    np.testing.assert_allclose(fit.q, 0.01, rtol=1e-4)


def test_the_minimum_is_scipys():
    problem = with_noise(simulate(), seed=3)
    objective = production._Objective(problem)

    def residuals(x):
        return objective.centre @ (objective.observed - objective.logs(x[None])[0])

    theirs = optimize.least_squares(residuals, np.log([60_000, 0.6, 0.9]), xtol=1e-12, ftol=1e-12)
    ours = production.fit(problem, starts=10, seed=1)

    np.testing.assert_allclose(ours.estimates[:3], np.exp(theirs.x), rtol=1e-4)


def recovery(stocks, replicates):
    """Return the median relative error of MSY, K and last B/BMSY, and their limits' coverage."""
    exact = simulate()
    truth = np.array([7500, 50_000, exact.indices["end"].iloc[-1] * 100 / 25_000])
    errors, covered = [], []
    for seed in range(stocks):
        fit = production.fit(with_noise(exact, seed), starts=2, seed=seed)
        boot = production.bootstrap(fit, replicates, seed)
        found = np.array([*fit.estimates[["msy_t", "K_t"]], fit.annual["b_ratio"].iloc[-1]])
        rows = np.column_stack([boot.estimates[["msy_t", "K_t"]], boot.annual["b_ratio"][:, -1]])
        lower, upper = least_squares.bias_corrected_limits(found, rows)
        errors.append(found / truth - 1)
        covered.append((lower <= truth) & (truth <= upper))
    return np.median(errors, axis=0), np.mean(covered, axis=0)


def test_simulated_parameters_are_recovered_and_covered():
    """So few stocks and replicates catch only gross faults; docs/sections/models.md has more."""
    error, coverage = recovery(stocks=30, replicates=200)

    assert np.abs(error).max() < 0.04
    assert coverage.mean() >= 0.8


def test_an_estimate_on_a_bound_is_not_accepted():
    fit = production.fit(replace(simulate(), bounds=BOUNDS | {"r": (0.02, 0.4)}), 10, seed=1)

    assert fit.on_bound == ("r",)
    assert not fit.accepted


def test_catches_that_no_stock_within_the_bounds_could_bear_are_named_as_the_fault():
    fit = production.fit(replace(simulate(), bounds=BOUNDS | {"K_t": (100, 500)}), 10, seed=1)

    assert not fit.converged
    assert fit.agreeing_starts == 0
    assert fit.fault == "unbearable"


def test_a_closed_fishery_has_no_fishing_mortality():
    f = np.where(np.arange(20) > 16, 0, FISHING)

    np.testing.assert_allclose(production.fit(simulate(f=f), 10, 1).annual["f"][:-1], f, atol=1e-4)


def test_a_peel_drops_an_index_that_had_hardly_begun():
    problem = simulate()
    problem.indices.loc[:2012, "end"] = np.nan

    assert list(problem.until(2014).indices) == ["start", "average"]
    assert problem.until(2008).too_short
    assert not problem.until(2009).too_short


def test_an_index_takes_a_new_catchability_at_its_break():
    problem = replace(simulate(), breaks={"start": [2008, 2018]})
    problem.indices.loc[2008:, "start"] *= 3
    problem.indices.loc[2018:, "start"] *= 5

    fit = production.fit(problem.until(2019), starts=10, seed=1)

    np.testing.assert_allclose(fit.estimates[:3], [50_000, 0.6, 0.9], rtol=1e-4)
    np.testing.assert_allclose(fit.q, [0.03, 0.01, 0.01], rtol=1e-4)
    assert fit.fitted.query("series == 'start'")["year"].max() == 2017  # two values are too few


def test_a_step_at_a_break_is_no_contrast():
    indices = pd.DataFrame({"start": [100.0] * 10 + [300.0] * 10}, range(2000, 2020))
    problem = replace(simulate(), indices=indices)

    assert problem.contrast == 3
    assert replace(problem, breaks={"start": [2010]}).contrast == 1
    assert simulate().contrast > fit_checks.LEAST_CONTRAST


def test_the_fit_is_tested_against_a_constant_biomass():
    problem = with_noise(simulate(), seed=3, sd=1.5)
    fit = production.fit(problem, starts=10, seed=1)
    logs = np.log(problem.indices)
    gain = ((logs - logs.mean()) ** 2).to_numpy().sum() / fit.sum_of_squares - 1

    assert fit.p_value == pytest.approx(stats.f.sf(gain * 54 / 3, 3, 54))
    assert production.fit(with_noise(simulate(), seed=3), starts=10, seed=1).fault is None


def test_indices_that_are_only_noise_give_no_accepted_fit():
    flat = replace(simulate(), indices=simulate().indices * 0 + 100)
    fits = [production.fit(with_noise(flat, seed, 0.3), starts=10, seed=1) for seed in range(5)]

    assert not any(fit.has_signal for fit in fits)
