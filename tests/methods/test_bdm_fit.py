"""The sampler, on outside and simulated data. Every fit here shares one compilation.

The six Scotian Shelf fits are compared with independent samplers in tests/sections/test_bdm.py.
"""

from dataclasses import replace
from functools import cache

import jax.monitoring
import numpy as np
import pandas as pd
import pytest

from pandalus.methods import bdm
from pandalus.methods.bdm import Prior

YEARS = pd.RangeIndex(1991, 2021)
R, K_T, PROCESS_SD, MAX_CONSUMPTION, HALF_SATURATION_T = 0.5, 20_000, 0.04, 30, 6000
INDICES = {"spring": (0.05, 0.06, 0), "rate": (0.002, 0.1, 0.5), "autumn": (0.7, 0.15, 1)}
PRECISION = Prior("log_uniform", (4, 2500))
QUICK = bdm.Sampling(2, 600, bdm.Criteria(max_r_hat=1.05, min_ess=100, max_divergent_share=0.02))


@cache
def simulated(shape=2.0, predation=False):
    """Return a model and true biomass: a stock fished down, left to rebuild, and fished again.

    The priors are wide, and centred off the truth.
    """
    rng, biomass_t = np.random.default_rng(7), [0.9 * K_T]
    harvest = R / shape * np.interp(YEARS, [1991, 2002, 2004, 2013, 2020], [0.2, 2, 0.2, 0.1, 1])
    predators = pd.Series(45 + 40 * np.sign(np.sin(YEARS / 1.3)), YEARS) * predation
    for rate, count in zip(harvest, predators, strict=True):
        b = biomass_t[-1]
        growth = -np.log(b / K_T) if shape == 1 else (1 - (b / K_T) ** (shape - 1)) / (shape - 1)
        eaten_t = count * MAX_CONSUMPTION * b**2 / (b**2 + HALF_SATURATION_T**2)
        biomass_t.append((b + R * b * growth - rate * b - eaten_t) * rng.lognormal(0, PROCESS_SD))
    start_t, end_t = pd.Series(biomass_t[:-1], YEARS), pd.Series(biomass_t[1:], YEARS)
    indices = {}
    for name, (q, sd, timing) in INDICES.items():
        values = q * start_t ** (1 - timing) * end_t**timing * rng.lognormal(0, sd, len(YEARS))
        values = values.drop({"spring": [1991, 2005], "rate": YEARS[:8], "autumn": []}[name])
        indices[name] = bdm.Index(values, Prior("log_uniform", (1e-4, 10)), PRECISION, timing)
    response = Prior("lognormal", (3, 100)), Prior("lognormal", (2000, 30_000))
    model = bdm.Model(
        start_t * harvest,
        indices,
        k_t=Prior("lognormal", (10_000, 90_000)),
        r=Prior("lognormal", (0.2, 2)),
        process_precision=PRECISION,
        initial_depletion=Prior("uniform", (0.3, 1.3)),
        shape=Prior("fixed", (shape,)) if shape < 3 else Prior("lognormal", (1, 4)),
        predation=bdm.Predation(predators, *response) if predation else None,
    )
    return model, start_t


@cache
def sampler():
    on_sd = replace(simulated(3.0)[0], process_precision=PRECISION.of_precision())
    return bdm.Sampler([on_sd, simulated(predation=True)[0]], QUICK)


@cache
def fitted(shape=2.0, predation=False):
    return sampler().fit(simulated(shape, predation)[0], seed=1)


@pytest.mark.parametrize(
    ("shape", "predation"), [(2.0, False), (1.0, False), (3.0, False), (2.0, True)]
)
def test_simulated_truth_is_recovered(shape, predation):
    fit, truth_t = fitted(shape, predation), simulated(shape, predation)[1]
    truth = {"r": R, "K_t": K_T, "shape": shape, "process_sd": PROCESS_SD}
    truth |= {"max_consumption": MAX_CONSUMPTION, "half_saturation_t": HALF_SATURATION_T}
    for name, (q, sd, _) in INDICES.items():
        truth |= {f"q.{name}": q, f"observation_sd.{name}": sd}

    assert fit.diagnostics.passed
    # With 40 parameters in all, 95% limits should miss a couple, so these are 99% limits.
    for name, limits in bdm.summarise(fit.parameters, 0.99).iterrows():
        assert limits["lower"] <= truth[name] <= limits["upper"], name
    assert (fit.biomass_t[YEARS].median() / truth_t).between(0.75, 1.33).all()
    if predation:
        # The two parameters of the response trade off; the amount eaten is what the data fix.
        share = truth_t**2 / (truth_t**2 + HALF_SATURATION_T**2)
        eaten_t = (fit.model.predators * MAX_CONSUMPTION * share).sum()
        assert fit.eaten_t.sum(axis=1).median() == pytest.approx(eaten_t, rel=0.25)
    else:
        msy_t = bdm.deterministic_msy(R, K_T, shape).msy_t
        assert fit.reference_points["msy_t"].median() == pytest.approx(msy_t, rel=0.1)


def test_albacore_matches_stan(outside):
    """FIMS's Stan fit of the model of Meyer and Millar (1999).

    It sets log q to the mean log residual, where this model integrates over it. That is the same
    as a flat prior on log q with one half added to the shape of the prior on 1/τ².
    """
    data = pd.read_csv(outside / "polacheck" / "albacore.csv", index_col="year")
    stan = pd.read_csv(outside / "polacheck" / "albacore_meyer_millar_stan_medians.csv")

    def lognormal(mean, precision):
        return Prior("lognormal", tuple(np.exp(mean + np.array([-1.645, 1.645]) / precision**0.5)))

    precision = Prior("gamma", (1.708603 + 0.5, 0.008613854))
    model = bdm.Model(
        data["catch"],
        {"cpue": bdm.Index(data["index"], Prior("log_uniform", (0.001, 10)), precision)},
        k_t=lognormal(5.042905, 3.7603664),
        r=lognormal(-1.38, 3.845),
        process_precision=Prior("gamma", (3.785518, 0.010223)),
        initial_depletion=Prior("fixed", (1,)),
    )

    fit = sampler().fit(model, seed=1, sampling=bdm.Sampling())

    r, k_t, tau, sigma, q = fit.parameters[
        ["r", "K_t", "observation_sd.cpue", "process_sd", "q.cpue"]
    ].median()
    depletion = fit.biomass_t.div(fit.parameters["K_t"], axis=0).median()
    assert fit.diagnostics.passed
    assert [r, k_t, tau**2, sigma**2, *depletion, q] == pytest.approx(
        list(stan["median"]), rel=0.03
    )


def test_peels_and_other_models_compile_nothing_and_the_true_model_is_accepted():
    fit, compilations = fitted(), []

    def note(event, *_, **__):
        compilations.extend([event] * ("backend_compile" in event))

    jax.monitoring.register_event_duration_secs_listener(note)
    peels = bdm.peel(fit, sampler(), seed=1)
    spring = {"spring": fit.model.indices["spring"]}
    other = replace(fit.model, indices=spring, r=Prior("fixed", (R,)), shape=Prior("fixed", (1,)))
    assert set(sampler().fit(other, seed=1).parameters["r"]) == {R}
    assert not compilations
    jax.jit(lambda x: x + 1)(1)
    assert len(compilations) == 1  # the listener does hear one
    jax.monitoring.unregister_event_duration_listener(note)

    assert bdm.review(fit, peels, seed=1).accepted
    assert peels.peels == 5
    assert peels.mohn_rho.abs().max() < 0.1
    assert peels.hindcasts.loc[("rate", 2020), "naive"] == fit.model.observed["rate"][2019]
    assert peels.hindcasts["predicted"].div(peels.hindcasts["observed"]).between(0.6, 1.6).all()


def test_an_index_that_starts_long_after_the_catches_is_fitted_with_priors_on_the_sds():
    """As after a break. No index sees the first ten years."""
    model, truth_t = simulated()
    precision = Prior("lognormal", (0.02, 0.3)).of_precision()
    indices = {
        name: replace(index, values=index.values.loc[2001:], precision=precision)
        for name, index in model.indices.items()
    }

    fit = sampler().fit(replace(model, indices=indices, process_precision=precision), seed=1)

    assert fit.diagnostics.passed
    assert (fit.biomass_t[YEARS].median() / truth_t).between(0.67, 1.5).all()


def test_the_seed_fixes_the_draws_whatever_the_number_of_cores(monkeypatch):
    first = fitted()
    monkeypatch.setattr("os.cpu_count", lambda: 1)

    pd.testing.assert_frame_equal(
        first.biomass_t, sampler().fit(first.model, seed=1).biomass_t, check_exact=True
    )


def test_a_prior_that_the_data_contradict_gives_estimates_but_no_advice():
    model = replace(fitted().model, k_t=Prior("lognormal", (500, 3000)))

    review = bdm.review(sampler().fit(model, seed=1), seed=1)

    assert review.findings["conflict"] == ("failed", ("K_t",))
    assert review.findings["prior_predictive"].outcome == "caution"
    assert review.fit.reference_points["msy_t"].median() > 0
    for advise in bdm.trajectory, bdm.status, bdm.operating_model:
        with pytest.raises(bdm.NoAdviceError, match="conflict"):
            advise(review)
    with pytest.raises(bdm.NoAdviceError):
        bdm.decision_table(review, [0], 2, b_lim_share=0.3, f_lim_multiple=1.7, seed=1)


def test_an_index_whose_catchability_jumps_is_found_out():
    model = fitted().model
    autumn = model.indices["autumn"]
    jumped = replace(autumn, values=autumn.values * np.where(YEARS > 2005, 2, 1))

    review = bdm.review(
        sampler().fit(replace(model, indices=model.indices | {"autumn": jumped}), seed=1), seed=1
    )

    assert review.findings["posterior_predictive"] == ("failed", ("autumn",))
    assert review.findings["runs"] == ("caution", ("autumn",))


def test_a_capacity_too_small_for_the_catches_gives_no_estimates():
    """The prior is in thousands of tonnes by mistake. The run is repeated, with twice the draws."""
    model = replace(fitted().model.until(2002), k_t=Prior("lognormal", (19, 21)))

    fit = sampler().fit(model, seed=1, sampling=replace(QUICK, draws=50))

    assert len(fit.parameters) == 200
    assert bdm.review(fit, seed=1).findings["catches"].outcome == "failed"
    with pytest.raises(bdm.NoAdviceError, match="floor"):
        fit.reference_points  # noqa: B018
    with pytest.raises(bdm.NoAdviceError):
        fit.project(4500, 2, seed=1)


def test_the_shared_draws_carry_the_stock_forward_as_a_projection_does():
    fit = fitted(predation=True)
    draws = bdm.operating_model(bdm.review(fit, seed=1))
    terms = draws[["r", "K_t", "shape", "max_predation_t", "half_saturation_t"]].to_numpy().T

    expected_t = bdm.next_biomass_t(draws["next_biomass_t"], 1500, *terms)

    errors = np.log(fit.project(1500, 1, seed=1)[2022] / expected_t) / draws["process_sd"]
    assert (errors.mean(), errors.std()) == pytest.approx((0, 1), abs=0.1)
