"""The density, priors, diagnostics and reference points, against independent calculations."""

import subprocess
import sys
from dataclasses import replace

import jax
import jax.numpy as jnp
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, optimize, stats

from pandalus.methods import bdm
from pandalus.methods.bdm import Prior, _density, _inputs, dynamics
from pandalus.methods.bdm.diagnostics import diagnose

YEARS = range(2001, 2008)
SURVEY = pd.Series([np.nan, 80, 120, np.nan, 210, 260, 190], YEARS)
RATE = pd.Series([11, 15, np.nan, 30, 33, 41, 35], YEARS)
CATCH_T = pd.Series([900.0, 1500, 90_000, 2500, 3000, 4000, 3500], YEARS)  # one reaches the floor
PREDATORS = pd.Series([5.0, 4, 6, 3, 2, 2, 1], YEARS)
PRECISION = Prior("uniform", (0.02, 400))
MODEL = bdm.Model(
    CATCH_T,
    {
        "survey": bdm.Index(SURVEY, Prior("uniform", (0.0005, 0.4)), PRECISION),
        "rate": bdm.Index(RATE, Prior("log_uniform", (1e-5, 1e-3)), Prior("gamma", (2, 0.1)), 0.3),
    },
    k_t=Prior("lognormal", (10_000, 60_000)),
    r=Prior("normal", (0.85, 0.13)),
    process_precision=PRECISION,
    initial_depletion=Prior("uniform", (0.05, 1.5)),
    shape=Prior("uniform", (0.5, 4)),
    predation=bdm.Predation(PREDATORS, Prior("normal", (200, 90)), Prior("uniform", (2e3, 2e4))),
)


def log_posterior_as_printed(k_t, q1, q2, r, process, first, second, m, v_max, b_50, *depletion):
    """Hvingel's equations (DFO 2011, Appendix VII) year by year, with P0 integrated numerically."""
    sigma, b = process**-0.5, k_t * np.array(depletion)
    start, _ = integrate.quad(lambda p0: stats.lognorm.pdf(depletion[0], sigma, 0, p0), 0.05, 1.5)
    total = np.log(start) + stats.norm.logpdf(r, 0.85, 0.13) + stats.norm.logpdf(v_max, 200, 90)
    total += stats.lognorm.logpdf(k_t, np.log(6) / 2 / stats.norm.ppf(0.95), 0, 10_000 * 6**0.5)
    total += stats.gamma.logpdf(second, 2, scale=10) - np.log(q2)
    for t, (catch_t, predators) in enumerate(zip(CATCH_T, PREDATORS, strict=True)):
        eaten_t = predators * v_max * b[t] ** 2 / (b[t] ** 2 + b_50**2)
        left_t = b[t] - catch_t - eaten_t + r / (m - 1) * b[t] * (1 - (b[t] / k_t) ** (m - 1))
        total += stats.lognorm.logpdf(depletion[t + 1], sigma, 0, max(left_t / k_t, 0.001))
    total += np.nansum(stats.lognorm.logpdf(SURVEY, first**-0.5, 0, q1 * b[:-1]))
    seen_t = b[:-1] ** 0.7 * b[1:] ** 0.3
    return total + np.nansum(stats.lognorm.logpdf(RATE, second**-0.5, 0, q2 * seen_t))


def test_the_samplers_coordinates_and_masks_leave_the_printed_model_unchanged():
    layout = _inputs.Layout(states=10, indices=3, has_shape=True, has_predation=True)
    inputs, rng, gaps = _inputs.prepare(MODEL, layout), np.random.default_rng(0), []
    # The third index's q and precision, and two years, are masked.
    coordinates, values_kept = (
        np.delete(range(22), [2, 8, 20, 21]),
        np.delete(range(22), [3, 8, 20, 21]),
    )

    def natural(position):
        return jnp.exp(jnp.hstack(_density.transform(position, inputs, layout)[0]))

    @jax.jit
    def evaluate(position):
        potential = _density.potential(position, inputs, layout)
        return natural(position), jax.jacfwd(natural)(position), potential

    for _ in range(8):
        position = rng.uniform(-1, 1, 22)
        with jax.enable_x64():
            values, jacobian, potential = jax.device_get(evaluate(position))
        masked = stats.norm.logpdf(position[[2, 20, 21]]).sum() + stats.logistic.logpdf(position[8])
        volume = np.linalg.slogdet(jacobian[np.ix_(values_kept, coordinates)])[1]
        gaps.append(log_posterior_as_printed(*values[values_kept]) + volume + masked + potential)

    assert np.ptp(gaps) < 1e-6  # equal up to a constant


@pytest.mark.parametrize("prior", MODEL.priors.values(), ids=MODEL.priors)
def test_a_priors_density_quantiles_and_coefficients_agree(prior):
    logs = np.linspace(*np.log(prior.quantile([0.1, 0.7])), 2001)
    density, x = prior.log_scale_density(np.exp(logs)), prior.power * logs

    assert np.trapezoid(density, logs) == pytest.approx(0.6, abs=1e-4)
    assert prior.share_below(np.exp(logs[-1])) == pytest.approx(0.7)
    sampled = np.dot(prior.coefficients(), [x, x**2, np.exp(x), np.exp(2 * x)])
    assert np.ptp(sampled - np.log(density)) < 1e-8


@pytest.mark.parametrize(
    ("prior", "closed_form"),
    [
        (Prior("lognormal", (0.05, 0.4)), stats.lognorm(np.log(8) / 3.2897072539, 0, 0.02**0.5)),
        (Prior("normal", (0.1, 0.2)), stats.truncnorm(-0.5, np.inf, 0.1, 0.2)),
        (Prior("gamma", (3, 20)), stats.gamma(3, scale=0.05)),
        (Prior("uniform", (0.02, 1)), stats.uniform(0.02, 0.98)),
        (Prior("log_uniform", (0.02, 1)), stats.loguniform(0.02, 1)),
    ],
)
def test_a_prior_on_an_sd_is_sampled_as_its_closed_form(prior, closed_form):
    """Against a prior that is flat in the log precision, the density gains that of the log SD."""
    sds, gains = np.array([0.04, 0.1, 0.25, 0.7]), []

    def with_errors(precision):
        indices = {"survey": replace(MODEL.indices["survey"], precision=precision)}
        return replace(MODEL, indices=indices, process_precision=precision)

    models = with_errors(prior.of_precision()), with_errors(Prior("log_uniform", (1, 2500)))
    layout = _inputs.Layout.of(models)
    given, flat = (_inputs.prepare(model, layout) for model in models)
    for process, observation in zip(sds, sds[[1, 3, 0, 2]], strict=True):
        others = np.log([0.8, process**-2, observation**-2, 2, 200, 5000])
        point = _density.Point(np.array(10.0), np.array([-4.0]), others, np.full(8, -0.5))
        with jax.enable_x64():
            gain = float(_density.log_density(point, given, layout))
            gain -= float(_density.log_density(point, flat, layout))
        gains.append(gain - sum(closed_form.logpdf(x) + np.log(x) for x in (process, observation)))

    assert np.ptp(gains) < 1e-6
    assert models[0].priors["process_sd"] == prior
    assert prior.of_precision().quantile(0.2) == pytest.approx(closed_form.ppf(0.8) ** -2)
    assert prior.log_scale_density(sds) == pytest.approx(closed_form.pdf(sds) * sds)


@pytest.mark.parametrize(
    "wrong", [("uniform", (0.4, 0.005)), ("normal", (1, 0)), ("normal", (np.nan, 1)), ("t", (1, 2))]
)
def test_impossible_priors_are_refused(wrong):
    with pytest.raises(ValueError, match="prior"):
        Prior(*wrong)


def with_survey(values):
    return {"indices": {"survey": replace(MODEL.indices["survey"], values=values)}}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"catch_t": CATCH_T.drop(2004)}, r"catch .* \[2004\]"),
        ({"catch_t": CATCH_T.loc[:1900]}, "there are none"),
        (with_survey(SURVEY.mask(SURVEY.index == 2003, 0)), r"positive .* \[2003\]"),
        (with_survey(SURVEY.loc[:2003]), "has 2 values"),
        ({"predation": replace(MODEL.predation, predators=PREDATORS[1:])}, r"predator .* \[2001\]"),
    ],
)
def test_data_that_cannot_be_fitted_are_refused(change, message):
    with pytest.raises(ValueError, match=message):
        replace(MODEL, **change)


def test_a_peel_holds_nothing_later_and_drops_an_index_left_too_short():
    peel = MODEL.until(2004)

    assert list(peel.years) == [2001, 2002, 2003, 2004]
    assert {name: list(values) for name, values in peel.observed.items()} == {"rate": [11, 15, 30]}


def test_an_index_after_the_fishery_sees_the_next_years_biomass():
    late = replace(MODEL.indices["rate"], timing=1)
    biomass_t = pd.DataFrame([[10.0, 20, 40]], columns=[2002, 2003, 2004])

    assert list(late.within(pd.Index([2002, 2003])).index) == [2001, 2002]
    assert late.biomass_seen(biomass_t).loc[0].to_dict() == {2001: 10, 2002: 20, 2003: 40}


def test_importing_the_package_loads_no_sampler():
    code = "import sys, pandalus.methods.bdm; sys.exit('jax' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_diagnostics_pass_independent_draws_and_catch_each_fault():
    rng = np.random.default_rng(0)
    good = {name: rng.normal(size=(4, 1000)) for name in ("r", "K_t", "q")}
    states, calm = rng.normal(size=(4, 1000, 2)), np.zeros((4, 1000), bool)
    stray = states.copy()
    stray[0, :, 1] += 1
    sticky = good | {"q": good["q"][:, :100].repeat(10, axis=1)}

    def failures(*arrays, on_floor=calm):
        return diagnose(*arrays, on_floor, bdm.Criteria()).failures

    assert failures(good, states, calm) == []
    assert failures(good, stray, calm) == ["r_hat"]
    assert "ess" in failures(sticky, states, calm)
    assert failures(good, states, rng.random((4, 1000)) < 0.02) == ["divergences"]
    assert failures(good, states, calm, on_floor=~calm) == ["floor"]


@pytest.mark.parametrize("r", [0.5, 0.9])
def test_stochastic_msy_is_the_best_long_run_yield_in_simulation(r):
    sd, rng = 0.12, np.random.default_rng(0)
    rates = np.linspace(r / 2 - 0.02, r / 2 + 0.02, 81)
    depletion, mean = np.full((1000, len(rates)), 0.5), 0
    for year in range(350):
        noise = rng.normal(size=(500, 1))
        noise = np.exp(sd * np.vstack([noise, -noise]) - sd**2 / 2)
        depletion = (depletion + r * depletion * (1 - depletion) - rates * depletion) * noise
        mean += depletion.mean(axis=0) / 300 * (year >= 50)
    best = np.argmax(rates * mean)

    points = bdm.stochastic_msy(r, 1, sd)

    # The corrections to yield and biomass are 1% to 3%, and 0.002 to 0.004 in the rate.
    assert points.msy_t == pytest.approx(rates[best] * mean[best], rel=0.003)
    assert points.b_msy_t == pytest.approx(mean[best], rel=0.004)
    assert points.f_msy == pytest.approx(rates[best], abs=0.001)


@settings(max_examples=50)
@given(r=st.floats(0.05, 1.9), k_t=st.floats(10, 1e7), sd=st.floats(0, 3))
def test_noise_never_raises_a_reference_point(r, k_t, sd):
    calm, noisy = np.array(bdm.deterministic_msy(r, k_t)), np.array(bdm.stochastic_msy(r, k_t, sd))

    assert np.array(bdm.stochastic_msy(r, k_t, 0)) == pytest.approx(calm)
    assert ((noisy >= 0) & (noisy <= calm)).all()


@settings(max_examples=50)
@given(r=st.floats(0.05, 1.9), k_t=st.floats(10, 1e7), shape=st.floats(0.5, 5) | st.just(1.0))
def test_a_stock_at_bmsy_bears_msy_and_no_other_does(r, k_t, shape):
    msy_t, b_msy_t, _ = bdm.deterministic_msy(r, k_t, shape)
    starts_t = b_msy_t * np.array([1, 0.95, 1.05])

    change = bdm.next_biomass_t(starts_t, msy_t, r, k_t, shape) / starts_t - 1

    assert change[0] == pytest.approx(0, abs=1e-6)
    assert (change[1:] < 0).all()
    assert bdm.next_biomass_t(b_msy_t, 9 * k_t, r, k_t, shape) == 0.001 * k_t


def test_the_named_curves_have_their_closed_forms():
    assert bdm.deterministic_msy(0.8, 1000) == pytest.approx((200, 500, 0.4))
    assert bdm.deterministic_msy(0.8, 1000, 1) == pytest.approx((800 / np.e, 1000 / np.e, 0.8))
    assert dynamics.production(0.3, 0.8, dynamics.FOX) == pytest.approx(-0.8 * 0.3 * np.log(0.3))


@pytest.mark.parametrize("most_t", [0, 60, 150])
def test_msy_under_predation_is_the_peak_of_what_is_left(most_t):
    def shortfall(b):
        return most_t * b**2 / (b**2 + 400**2) - 0.8 * b * (1 - b / 1000)

    best = optimize.minimize_scalar(shortfall, bounds=(1, 1000))
    points = dynamics.msy_under_predation(*np.array([[0.8], [1000], [2], [most_t], [400]]))

    assert points.msy_t[0] == pytest.approx(-best.fun, rel=1e-4)
    assert points.b_msy_t[0] == pytest.approx(best.x, rel=0.005)  # half a step of the grid


def test_the_ratio_test_finds_fishing_that_drives_a_stock():
    rates = pd.Series([0.1, 0.4, 0.2, 0.5, 0.05, 0.3, 0.1], index=range(2000, 2007))
    biomass_t = 1000 * (1.25 - rates).cumprod().shift(fill_value=1)

    test = bdm.biomass_ratio_test(biomass_t, rates * biomass_t)

    assert (test.correlation, test.slope, test.intercept) == pytest.approx((-1, -1, 1.25))
    assert test.p_value < 0.001
    # A gap removes the pairs on both sides; it is never bridged.
    assert len(bdm.biomass_ratio_test(biomass_t.drop(2003), rates * biomass_t).pairs) == 4
    assert bdm.biomass_ratio_test(biomass_t.loc[:2003], rates * biomass_t) is None
