"""The findings of the biomass dynamic model's checklist, in words."""

from types import SimpleNamespace

import pandas as pd
import pytest

from pandalus import Text
from pandalus.methods.bdm import Criteria, Diagnostics, Finding, Prior
from pandalus.present import bdm_words

INDICES = {"cpue": Text("CPUE", "CPUE"), "survey": Text("Survey", "Relevé")}
POOLED = SimpleNamespace(indices=INDICES)


def said(check, outcome, *subjects):
    return bdm_words.finding(check, Finding(outcome, subjects), POOLED, INDICES)


def test_a_failure_is_a_clause():
    assert said("conflict", "failed", "K_t", "q.survey").en == (
        "the data conflict with its prior on carrying capacity and catchability of survey"
    )
    assert said("conflict", "failed", "q.survey").fr.endswith("la capturabilité du relevé")


def test_a_caution_is_its_installed_passage():
    assert said("learning", "caution", "r") == Text(
        "The data hardly reduce the uncertainty of the growth rate.",
        "Les données réduisent à peine l’incertitude sur le taux de croissance.",
    )
    assert said("hindcast", "caution").en == "There are too few hindcasts to measure skill."


@pytest.mark.parametrize(
    ("check", "subjects"),
    [
        ("conflict", ["K_t"]),
        ("posterior_predictive", ["cpue", "process_sd"]),
        ("retrospective", []),
        ("prior_predictive", ["survey"]),
        ("learning", ["shape"]),
        ("bounds", ["observation_sd.cpue"]),
        ("runs", ["cpue"]),
        ("hindcast", ["cpue"]),
        ("hindcast", []),
        ("scale", ["overstated"]),
    ],
)
def test_every_caution_has_a_whole_sentence(check, subjects):
    found = said(check, "caution", *subjects)

    for sentence in (found.en, found.fr):
        assert sentence[0].isupper()
        assert sentence.endswith(".")
        assert "{" not in sentence


def test_a_prior_on_a_precision_shows_the_sd_that_it_implies():
    priors = {
        "process_sd": Prior("uniform", (0.02, 400)).of_sd(),
        "observation_sd.cpue": Prior("lognormal", (0.08, 0.4)),
    }
    fixed = Prior("fixed", (3,))
    model = SimpleNamespace(priors=priors, initial_depletion=fixed, shape=fixed, indices=["cpue"])

    process, observation, _ = ([t.en for t in row[1:]] for row in bdm_words.priors(model, INDICES))

    assert process[1].endswith("(implied SD: median 0.0707, 90% from 0.0513 to 0.224)")
    assert observation == ["*τ* (observation)", "lognormal, 90% from 0.08 to 0.4"]


def test_the_figures_of_a_narrow_failure_bear_it_out():
    found = Diagnostics(1.01004, pd.Series({"r": 999.7}), 0, 0, Criteria())
    review = SimpleNamespace(
        fit=SimpleNamespace(diagnostics=found),
        findings={
            "convergence": Finding("failed", ("r_hat", "ess")),
            "retrospective": Finding("failed", ("b_ratio",)),
            "posterior_predictive": Finding("failed", ("cpue",)),
            "scale": Finding("caution", ("overstated",)),
        },
        retrospective=SimpleNamespace(mohn_rho=pd.Series({"b_ratio": -0.2204})),
        posterior_p=pd.DataFrame({"size": 0.00988, "outlier": 0.4}, ["cpue"]),
        catchability=0.4996,
    )

    checks = list(review.findings)[:3]
    assert [s.en for check in checks for s in bdm_words.failed_figures(check, review)] == [
        "The largest R-hat is 1.01004, and may be at most 1.01.",
        "The smallest effective sample is 999.7, and must reach 1,000.",
        "Mohn’s rho is \u22120.2204, outside \u22120.22 to 0.3.",
        "The smallest P value is 0.0099, under 0.01.",
    ]
    [caveat] = bdm_words.scale_caveats({"cpue": review}, INDICES, (0.5, 1.5))
    assert "finds 0.4996 times the model’s biomass, where 0.5 to 1.5 is plausible" in caveat.en
