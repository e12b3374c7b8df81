"""The findings of the biomass dynamic model's checklist, in words."""

from types import SimpleNamespace

import pytest

from pandalus import Text
from pandalus.methods.bdm import Finding
from pandalus.present import bdm_words

INDICES = {"cpue": Text("CPUE", "CPUE"), "survey": Text("Survey", "Relevé")}
POOLED = SimpleNamespace(indices=INDICES)


def said(check, outcome, *subjects):
    return bdm_words.finding(check, Finding(outcome, subjects), POOLED, INDICES)


def test_a_failure_is_a_clause():
    assert said("conflict", "failed", "K_t", "q.survey").en == (
        "the data conflict with its prior on carrying capacity and catchability of “Survey”"
    )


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
    ],
)
def test_every_caution_has_a_whole_sentence(check, subjects):
    found = said(check, "caution", *subjects)

    for sentence in (found.en, found.fr):
        assert sentence[0].isupper()
        assert sentence.endswith(".")
        assert "{" not in sentence
