"""The bdm section: known answers on the real build, its settings, and fits that give no advice."""

import pandas as pd
import pytest
from pydantic import ValidationError

from pandalus.stock.settings.bdm import Bdm
from support import ROOT, pandalus, read_values, visible_text, write

PRIORS = {
    "K": {"distribution": "lognormal", "range_90": [1e4, 6e4], "unit": "t"},
    "r": {"distribution": "normal", "mean": 0.8, "sd": 0.2},
    "q": {"distribution": "uniform", "range": [0.005, 0.4]},
}
SIMULATED = """\
format: 1
name: {en: simulated stock, fr: stock simulé}
sections: [SECTIONS]
indicators:
  long: {label: {en: Long, fr: Long}}
  short: {label: {en: Short, fr: Court}}
  zero: {label: {en: Zero, fr: Nul}}
bdm:
  draws: 20
  priors:
    K: {distribution: lognormal, range_90: [10000, 60000], unit: t}
    r: {distribution: normal, mean: 0.8, sd: 0.2}
    q: {distribution: uniform, range: [0.005, 0.4]}
  fits:
    long: {indices: [long]}
    short: {indices: [short]}
    zero: {indices: [zero]}
    hunted:
      indices: [long]
      label: Hunted
      predator: short
      priors:
        max_consumption: {distribution: fixed, value: 1}
        half_saturation: {distribution: lognormal, range_90: [1000, 9000], unit: t}
    unscaled:
      indices: [long]
      label: Unscaled
      priors: {K: {distribution: lognormal, range_90: [1, 6], unit: largest_survey_biomass}}
"""


@pytest.mark.parametrize(
    ("fit", "k_t", "r"),
    [
        ("gulf_cpue", 45_100, 0.64),
        ("standardised_cpue", 49_600, 0.66),
        ("survey_cpue", 40_800, 0.86),
        ("gulf_cpue_as_published", 21_970, 0.92),
        ("standardised_cpue_as_published", 22_170, 0.98),
        ("survey_cpue_as_published", 16_710, 1.12),
    ],
)
def test_medians_match_independent_samplers(ess_2014, fit, k_t, r):
    """From separate programs for the same model; 5% allows for Monte Carlo error."""
    values = read_values(ess_2014)

    assert values[f"bdm.{fit}.K_t"] == pytest.approx(k_t, rel=0.05)
    assert values[f"bdm.{fit}.r"] == pytest.approx(r, rel=0.05)
    # The median of rK/4 is near, not equal to, the product of the medians.
    assert values[f"bdm.{fit}.msy_t"] == pytest.approx(r * k_t / 4, rel=0.1)
    assert values[f"bdm.{fit}.r_hat"] <= 1.01
    assert values[f"bdm.{fit}.least_ess"] >= 1000
    assert values[f"bdm.{fit}.divergent_pct"] < 0.5


def test_the_headline_leaves_out_the_fits_as_published(ess_2014):
    values = read_values(ess_2014)

    assert values["bdm.main_fits"] == ["gulf_cpue", "standardised_cpue", "survey_cpue"]
    assert values["bdm.lowest_msy_t"] == values["bdm.gulf_cpue.msy_t"]
    assert values["bdm.largest_survey_biomass_t"] == 48_438  # Hardie et al. 2018, Table 10
    assert values["bdm.catch_t"] == 4500  # Table 1's prorated catch, not the catch to date
    assert values["bdm.ratio_test.survey_cpue.correlation"] == pytest.approx(0.05, abs=0.005)


def test_the_literal_prior_on_k_is_rejected_and_gives_no_advice(ess_2014):
    values = read_values(ess_2014)
    page = visible_text((ess_2014 / "resdoc-en.html").read_text(encoding="utf-8"))

    for index in ("gulf_cpue", "standardised_cpue", "survey_cpue"):
        assert values[f"bdm.{index}_as_published.checks.conflict"] == "failed"
        assert values[f"bdm.{index}_as_published.accepted"] is False
        assert values[f"bdm.{index}_as_published.projected_biomass_t"] is None
        assert values[f"bdm_checks.{index}.peels"] == 5
    assert page.count("the data conflict with its prior on carrying capacity") == 3
    assert "presses on a bound of its prior for catchability" in page


def test_on_the_simulated_stock_predation_brings_the_model_nearer_the_truth(simulated_2024):
    """The truth has ages, and neither fit recovers its scale: see docs/sections/bdm.md."""
    values = read_values(simulated_2024)
    truth = pd.read_csv(ROOT / "data/simulated/truth.csv", index_col="year").loc[2024]
    plain, hunted = (values[f"bdm.{fit}.biomass_t"] for fit in ("combined", "predation"))
    eaten_t = truth["predation_m"] * truth[["spring_biomass_t", "autumn_biomass_t"]].mean()

    assert truth["spring_biomass_t"] < hunted < plain < 2.3 * truth["spring_biomass_t"]
    assert values["bdm.predation.eaten_t"] == pytest.approx(eaten_t, rel=0.5)


def build_simulated(folder, year, sections="bdm"):
    years = range(2001, 2013)
    rows = [f"{y},{300 + 40 * (y % 4)},{250 if y > 2009 else ''},{y % 12}\n" for y in years]
    write(folder / "simulated/stock.yml", SIMULATED.replace("SECTIONS", sections))
    write(folder / "simulated/indicators.csv", "year,long,short,zero\n" + "".join(rows))
    write(
        folder / "simulated/landings.csv", "year,catch_t\n" + "".join(f"{y},3000\n" for y in years)
    )
    pandalus("build", folder / "simulated", year, "--renderer", "pandoc", "--out", folder / "out")
    built = folder / "out" / "simulated" / str(year)
    return read_values(built), visible_text((built / "resdoc-en.html").read_text(encoding="utf-8"))


def test_fits_that_fail_or_cannot_be_made_give_reasons_and_no_advice(tmp_path):
    values, page = build_simulated(tmp_path, 2012)

    assert values["bdm.long.accepted"] is False
    assert {values[f"bdm.{fit}.msy_t"] for fit in ("long", "short", "zero", "unscaled")} == {None}
    assert "its effective sample is too small" in page
    assert "too short, with 3 of the 10" in page
    assert "must be above zero, and is not in 2004" in page
    assert "survey biomass, which is not known" in page
    assert "so it gives no advice" in page
    assert "predator index of zero or more in every year, and has none in 2001" in page
    assert "puts MSY" not in page
    assert "Decision table" not in page


def test_a_short_series_is_not_fitted(tmp_path):
    values, page = build_simulated(tmp_path, 2005, "bdm, bdm_checks")

    assert values["bdm.long.K_t"] is None
    assert "The series is too short" in page


def test_a_fits_own_prior_replaces_only_that_shared_one():
    wide = {"distribution": "uniform", "range": [1, 900]}
    own = {"r": PRIORS["r"] | {"mean": 0.3}}
    settings = Bdm(
        priors=PRIORS | {"process_precision": wide}, fits={"a": {"indices": ["x"], "priors": own}}
    )

    priors = settings.priors_of("a")

    assert (priors.r.mean, priors.K.unit, priors.process_precision.range) == (0.3, "t", (1, 900))
    assert priors.observation_precision.range == (0.02, 400)


def test_an_index_takes_its_own_prior_and_a_named_curve_fixes_the_shape():
    own = {"q": {"distribution": "lognormal", "range_90": [0.5, 1]}}
    fit = {"indices": ["x", "y"], "label": "Both", "production": "fox"}
    settings = Bdm(priors=PRIORS | {"by_index": {"y": own}}, fits={"a": fit})

    assert [settings.priors_of("a", index).q.values for index in "xy"] == [(0.005, 0.4), (0.5, 1)]
    assert settings.priors_of("a").shape.values == (1,)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"priors": {"r": PRIORS["r"]}}, "give a prior for K, q"),
        ({"priors": PRIORS | {"q": PRIORS["q"] | {"range": [2, 1]}}}, "then a higher one"),
        ({"fits": {"a": {"indices": ["x", "y"]}}}, "give a label"),
        ({"fits": {"a": {"indices": ["x", "x"]}}}, "each index once"),
        ({"fits": {"a": {"indices": ["x"], "predator": "cod"}}}, "prior for max_consumption"),
        ({"fits": {"a": {"indices": ["x"], "priors": {"shape": PRIORS["r"]}}}}, "pella_tomlinson"),
        ({"priors": PRIORS | {"r": {"distribution": "gamma", "mean": 1}}}, "takes shape and rate"),
        ({"timing": {"y": 0.5}}, "no fit uses y"),
        ({"fits": {"a": {"indices": ["x"]}, "b": {"indices": ["x"]}}}, "label of its own: a, b"),
    ],
)
def test_unusable_settings_are_refused(change, message):
    with pytest.raises(ValidationError, match=message):
        Bdm(**{"priors": PRIORS, "fits": {"a": {"indices": ["x"]}}} | change)
