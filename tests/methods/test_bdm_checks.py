"""The checklist's statistics and the decision table, on made-up draws with known answers."""

from dataclasses import replace
from itertools import combinations
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from pandalus.methods import bdm
from pandalus.methods.bdm import Prior, evidence, ratio, retrospective
from pandalus.methods.catchability import implied_catchability
from support import ESS

YEARS, DRAWS = pd.RangeIndex(2001, 2013), 20_000
PRECISION = Prior("uniform", (1, 400))


def made_up_fit(**parameters):
    """A stock held at Bmsy by a catch of MSY, with r = 0.8 and K = 1,000 unless they are given."""
    rng = np.random.default_rng(0)
    values = pd.Series(50 * np.exp(0.1 * np.sin(2.0 * YEARS)), YEARS)
    model = bdm.Model(
        pd.Series(200.0, YEARS),
        {"a": bdm.Index(values, Prior("uniform", (0.01, 1)), PRECISION)},
        k_t=Prior("lognormal", (500, 2000)),
        r=Prior("normal", (0.8, 0.1)),
        process_precision=PRECISION,
        initial_depletion=Prior("fixed", (0.5,)),
    )
    draws = {"K_t": 1000.0, "r": 0.8, "shape": 2.0, "process_sd": 0.1}
    draws |= {"q.a": 0.1, "observation_sd.a": 0.1} | parameters
    return bdm.Fit(
        model,
        pd.DataFrame(draws, range(DRAWS)),
        pd.DataFrame(500.0, range(DRAWS), range(2001, 2014)),
        pd.DataFrame(rng.normal(0, 0.1, (DRAWS, 11)), columns=YEARS[:-1]),
        bdm.Diagnostics(1.0, pd.Series({"K_t": 1e4}), 0, 0, bdm.Criteria()),
    )


def made_up_peels(bias, peels=5, failed=()):
    medians = {
        end: pd.DataFrame(
            1 + bias * (end < 2012), range(2001, end + 1), ["biomass_t", "b_ratio", "f_ratio"]
        )
        for end in range(2012 - peels, 2013)
    }
    rows = pd.MultiIndex.from_product([["a"], range(2013 - peels, 2013)])
    hindcasts = pd.DataFrame({"observed": 10.0, "predicted": 20.0, "naive": 2.5}, rows)
    return bdm.Retrospective(pd.concat(medians), hindcasts, list(failed))


def test_risks_match_the_lognormal_in_closed_form():
    review = bdm.review(made_up_fit(), seed=1)

    risks = bdm.decision_table(
        review, [0, 250, 550], 2, b_lim_share=0.3, f_lim_multiple=1.7, seed=1
    )

    # A catch C leaves a median of 700 - C, and F is C/500 against an Fmsy of 0.4.
    below = 100 * stats.norm.cdf(np.log(500 / 450) / 0.1)
    assert list(risks.loc[(250, 2013)]) == pytest.approx([0, below, 100, 0, below], abs=1)
    assert list(risks.loc[(550, 2013)]) == pytest.approx([50, 100, 100, 100, 100], abs=1)
    assert (risks.groupby("year").diff().dropna() >= 0).all(axis=None)


@settings(max_examples=30)
@given(st.lists(st.booleans(), min_size=3, max_size=11).filter(lambda signs: len(set(signs)) > 1))
def test_the_runs_test_counts_every_order(signs):
    places = range(len(signs))
    orders = [np.isin(places, above) for above in combinations(places, sum(signs))]

    runs, p_value = evidence.runs_test(pd.Series(signs) - 0.5)

    assert runs == 1 + np.diff(signs).sum()
    assert p_value == pytest.approx(np.mean([1 + np.diff(each).sum() <= runs for each in orders]))


def test_mohns_rho_and_mase_follow_their_definitions():
    peels = made_up_peels(0.4)

    assert list(peels.mohn_rho) == pytest.approx([0.4] * 3)
    assert peels.mase["a"] == pytest.approx(np.log(2) / np.log(4))


@pytest.mark.parametrize(
    ("peels", "outcome"),
    [
        (made_up_peels(0.29), "passed"),
        (made_up_peels(0.31), "failed"),
        (made_up_peels(-0.23), "failed"),
        (made_up_peels(0.0, peels=2), "caution"),
        (made_up_peels(0.0, peels=0), "caution"),
        (made_up_peels(0.0, peels=4, failed=[2007]), "caution"),
        (None, "not_made"),
    ],
)
def test_a_retrospective_pattern_rejects_and_missing_peels_never_pass(peels, outcome):
    review = bdm.review(made_up_fit(), peels, seed=1)

    assert review.findings["retrospective"].outcome == outcome
    assert review.accepted == (outcome != "failed")


def test_parameters_are_set_against_their_priors():
    rng = np.random.default_rng(1)
    q = np.where(np.arange(DRAWS) % 10, 0.1, 0.011)
    review = bdm.review(made_up_fit(r=rng.normal(1.0, 0.09, DRAWS), **{"q.a": q}), seed=1)

    r = review.parameters.loc["r"]
    assert (r["percentile"], r["learnt"]) == pytest.approx((stats.norm.cdf(2), 0.19), abs=0.015)
    assert review.findings["conflict"] == review.findings["learning"] == ("caution", ("r",))
    assert review.findings["bounds"] == ("caution", ("q.a",))
    assert review.accepted


@pytest.mark.parametrize(("added", "outcome"), [(0, "passed"), (0.04, "passed"), (0.1, "caution")])
def test_only_draws_that_the_data_pile_on_a_bound_call_for_caution(added, outcome):
    """The prior itself puts a sixth of its draws within a factor of 1.2 of its upper bound."""
    precision = np.linspace(1, 400, DRAWS)
    precision[: int(added * DRAWS)] = 399

    review = bdm.review(made_up_fit(process_sd=precision**-0.5), seed=1)

    assert review.parameters.loc["process_sd", "piled"] == pytest.approx(added, abs=0.001)
    assert review.findings["bounds"].outcome == outcome


def test_implied_catchability_is_a_geometric_mean_over_the_years_in_common():
    survey_t = pd.Series({2000: 7, 2001: 20, 2002: 160, 2003: 0, 2004: np.nan, 2005: 9})
    model_t = pd.Series({2001: 100, 2002: 200, 2003: 100, 2004: 100, 2005: 0})

    assert implied_catchability(survey_t, model_t) == pytest.approx((0.2 * 0.8) ** 0.5)
    assert np.isnan(implied_catchability(survey_t.loc[:2000], model_t))
    assert np.isnan(implied_catchability(survey_t.iloc[:0], model_t))


@pytest.mark.parametrize("timing", [0, 0.5, 1])
def test_the_survey_is_compared_with_the_biomass_of_its_own_season(timing):
    fit = made_up_fit()
    fit = replace(fit, biomass_t=fit.biomass_t * 2.0 ** np.arange(13))
    survey_t = pd.Series(0.3 * 500 * 2 ** (np.arange(12) + timing), YEARS)

    assert bdm.survey_catchability(fit, survey_t, timing) == pytest.approx(0.3)


@pytest.mark.parametrize(
    ("catchability", "finding"),
    [
        (0.29, ("caution", ("overstated",))),
        (0.7 - 0.4, ("passed", ())),
        (1.21, ("caution", ("understated",))),
        (np.nan, ("not_made", ())),
    ],
)
def test_an_implausible_scale_calls_for_caution(catchability, finding):
    review = bdm.review(made_up_fit(), seed=1, catchability=catchability, plausible=(0.3, 1.2))

    assert review.findings["scale"] == finding
    assert review.accepted


@pytest.mark.parametrize("timing", [0, 0.5, 1])
def test_every_peel_loses_an_index_value_whatever_its_timing(monkeypatch, timing):
    monkeypatch.setattr(retrospective, "FEWEST_VALUES", 3)
    fit, ends = made_up_fit(), []
    index = fit.model.indices["a"]
    indices = {"a": replace(index, values=index.values.drop([2008, 2011, 2012]), timing=timing)}
    fit = replace(fit, model=replace(fit.model, indices=indices))

    def refit(model, **_):
        ends.append(model.years[-1])
        return replace(fit, model=model, biomass_t=fit.biomass_t.loc[:, : ends[-1] + 1])

    peels = bdm.peel(fit, SimpleNamespace(fit=refit), seed=1)

    assert ends == list(range(2005, 2010))
    assert list(peels.hindcasts.loc["a"].index) == [2006, 2007, 2009, 2010]
    assert peels.hindcasts.loc[("a", 2009), "naive"] == index.values[2007]


def test_errors_that_the_model_cannot_give_reject_it():
    fit = made_up_fit()
    regime = fit.process_errors * 0.1 + np.where(YEARS[:-1] < 2007, 0.1, -0.1)

    assert bdm.review(fit, seed=1).posterior_p.loc["process_sd"].between(0.48, 0.52).all()
    review = bdm.review(replace(fit, process_errors=regime), seed=1)
    assert review.findings["posterior_predictive"] == ("failed", ("process_sd",))


def test_an_undefined_diagnostic_fails():
    assert replace(made_up_fit().diagnostics, r_hat=np.nan).failures == ["r_hat"]


def test_the_ratio_test_reproduces_that_of_the_scotian_shelf():
    """Hardie et al. 2018, Figure 49; r = 0.05 is an independent calculation from its tables."""
    index = pd.read_csv(ESS / "indicators.csv", index_col="year")["survey_cpue"]
    catch_t = pd.read_csv(ESS / "landings.csv", index_col="year")["catch_t"]

    test = bdm.biomass_ratio_test(index.loc[1992:2014], catch_t.loc[1992:2014])

    assert test.correlation == pytest.approx(0.05, abs=0.005)
    assert test.p_value > 0.5
    assert list(test.pairs.index) == list(range(1995, 2014))


def test_the_power_is_that_of_the_test_repeated_survey_by_survey():
    """Catches that jump from year to year, with a precise index, give the test some power."""
    years, rng = pd.RangeIndex(2001, 2021), np.random.default_rng(2)
    catch_t = pd.Series(np.where(years % 3, 900.0, 1500), years)
    biomass_t = ratio._fished_down(catch_t, 0.5, 0.4)
    k_t = biomass_t.iloc[0]

    def survey(sd):
        index = biomass_t[years] * rng.lognormal(0, sd, len(years))
        return bdm.biomass_ratio_test(index, catch_t)

    power = bdm.biomass_ratio_power(survey(0.07), catch_t, 0.5, seed=1)

    surplus_t = 0.5 * biomass_t * (1 - biomass_t / k_t)
    assert list(biomass_t.diff()[1:]) == pytest.approx(list(surplus_t[years] - catch_t))
    assert power.depletion == pytest.approx(0.4, abs=0.01)
    assert power.observation_sd == pytest.approx(0.07, abs=0.025)
    share = np.mean([survey(power.observation_sd).is_significant for _ in range(200)])
    assert power.detected / power.surveys == pytest.approx(share, abs=0.08)
    assert power.detected > 0
