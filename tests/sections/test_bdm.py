"""The bdm section: known answers on the real build, its settings, and fits that give no advice."""

import pandas as pd
import pytest
from pydantic import ValidationError

from pandalus.checks import find_problems
from pandalus.stock.settings.bdm import Bdm
from support import ROOT, edit, pandalus, read_values, visible_text, write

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
    # Each is in the body, and again in the list of results withheld.
    assert page.count("the data conflict with its prior on carrying capacity") == 6
    assert "presses on a bound of its prior for catchability" in page


def test_the_ratio_test_is_given_with_its_power_and_no_conclusion(ess_2014):
    values = read_values(ess_2014)
    page = visible_text((ess_2014 / "resdoc-en.html").read_text(encoding="utf-8"))

    assert values["bdm.no_fishing_effect"] is True
    assert values["bdm.ratio_test.survey_cpue.simulated_depletion"] == pytest.approx(0.4, abs=0.01)
    assert "of 1,000 simulations" in page
    assert "no effect of fishing" not in page.lower()


def test_pooling_across_a_break_is_said_beside_the_result(ess_2014):
    values = read_values(ess_2014)

    assert "despite a break in 1995" in values["bdm.survey_cpue.caveat"]
    assert values["bdm.survey_cpue.caveat"] in values["bdm.caveat"]
    assert values["bdm.gulf_cpue.caveat"] is None


def test_on_the_simulated_stock_a_wrong_scale_is_flagged_and_the_survey_corrects_it(simulated_2024):
    values = read_values(simulated_2024)
    truth = pd.read_csv(ROOT / "data/simulated/truth.csv", index_col="year").loc[2024]
    eaten_t = truth["predation_m"] * truth[["spring_biomass_t", "autumn_biomass_t"]].mean()

    assert values["bdm.anchored.accepted"] is True
    assert values["bdm.anchored.checks.scale"] == "passed"
    assert values["bdm.anchored.biomass_t"] == pytest.approx(truth["spring_biomass_t"], rel=0.3)
    assert values["bdm.predation.eaten_t"] == pytest.approx(eaten_t, rel=0.5)
    for fit in ("combined", "predation", "free_shape"):
        implied = values[f"bdm.{fit}.implied_catchability"]
        true = truth["spring_biomass_t"] / values[f"bdm.{fit}.biomass_t"]
        assert implied == pytest.approx(true, rel=0.25)
        assert ("overstated" in (values[f"bdm.{fit}.caveat"] or "")) == (implied < 0.8)


def simulated_stock(folder, sections="bdm", *changes):
    years = range(2001, 2013)
    rows = [f"{y},{300 + 40 * (y % 4)},{250 if y > 2009 else ''},{y % 12}\n" for y in years]
    write(folder / "simulated/stock.yml", SIMULATED.replace("SECTIONS", sections))
    write(folder / "simulated/indicators.csv", "year,long,short,zero\n" + "".join(rows))
    write(
        folder / "simulated/landings.csv", "year,catch_t\n" + "".join(f"{y},3000\n" for y in years)
    )
    for old, new in changes:
        edit(folder / "simulated/stock.yml", old, new)
    return folder / "simulated"


def build_simulated(folder, year, sections="bdm", *changes):
    stock = simulated_stock(folder, sections, *changes)
    said = pandalus("build", stock, year, "--renderer", "pandoc", "--out", folder / "out")
    built = folder / "out" / "simulated" / str(year)
    page = visible_text((built / "resdoc-en.html").read_text(encoding="utf-8"))
    return read_values(built), page, " ".join(said.split())


def test_fits_that_fail_or_cannot_be_made_give_reasons_and_no_advice(tmp_path):
    values, page, said = build_simulated(tmp_path, 2012)

    assert values["bdm.long.accepted"] is False
    assert {values[f"bdm.{fit}.msy_t"] for fit in ("long", "short", "zero", "unscaled")} == {None}
    assert "its effective sample is too small" in page
    assert "too short for short, with 3 of the 10" in page
    assert "must be above zero, and is not in 2004" in page
    assert "survey biomass, which is not known" in page
    assert "so it gives no advice" in page
    assert "predator index of zero or more in every year, and has none in 2001" in page
    assert "puts MSY" not in page
    assert "Decision table" not in page
    for remedy in (
        "Raise bdm.draws",
        "longer index",
        "leave_out",
        "predator index",
        "largest_index",
    ):
        assert remedy in said


BROKEN = "fr: Long}}", "fr: Long}, breaks: {2004: {en: new trawl, fr: nouveau chalut}}}"
LEFT_OUT = "fr: Nul}}", "fr: Nul}, leave_out: {2001: &x {en: x, fr: x}, 2004: *x, 2012: *x}}"
POOLED = "  draws: 20", "  across_breaks: true"


def test_a_series_that_a_break_leaves_short_is_not_fitted_and_each_place_says_why(tmp_path):
    values, page, said = build_simulated(tmp_path, 2012, "bdm, bdm_checks", BROKEN, LEFT_OUT)

    assert (values["bdm.long.K_t"], values["bdm.most_values"]) == (None, 9)
    assert "The series is too short" in page
    assert page.count("only since its break in 2004 (new trawl)") == 3  # body and two appendices
    assert "leaves out zero in 2001, 2004 and 2012" in page
    assert "No fit of the biomass dynamic model was tried" in page
    assert "converged" not in page
    assert "bdm.across_breaks" in said


def warnings_on(stock):
    found = [each for each in find_problems(stock) if (each.column or "").startswith("bdm")]
    assert not [each for each in found if each.is_error]
    return {each.column.removeprefix("bdm.fits."): each.message for each in found}


def test_check_foresees_each_fit_that_cannot_be_tried_and_refuses_no_stock_that_has_one(tmp_path):
    found = warnings_on(simulated_stock(tmp_path))

    assert list(found) == ["unscaled", "short", "zero", "hunted"]
    assert "3 of the 10" in found["short"]
    assert "not in 2004" in found["zero"]
    assert "9 of the 10" in warnings_on(simulated_stock(tmp_path, "bdm", BROKEN))["long"]
    assert "long" not in warnings_on(simulated_stock(tmp_path, "bdm", BROKEN, POOLED))


def test_check_foresees_a_gap_in_the_catches(tmp_path):
    stock = simulated_stock(tmp_path)
    edit(stock / "landings.csv", "2006,3000\n", "")
    assert "none for 2006" in warnings_on(stock)["bdm"]
    (stock / "landings.csv").unlink()
    assert "none for 2012" in warnings_on(stock)["bdm"]


def test_check_refuses_a_prior_on_a_survey_that_the_stock_lacks(tmp_path):
    scaled = "[10000, 60000], unit: t", "[1, 6], unit: largest_survey_biomass"
    stock = simulated_stock(tmp_path, "bdm", scaled)

    [error] = [each for each in find_problems(stock) if each.is_error]

    assert error.column == "bdm.priors.K.unit"
    assert "largest_index (for an index in tonnes) or t" in error.remedy
    write(stock / "biomass.csv", "year,biomass_t\n2010,20000\n")
    assert "unscaled" not in warnings_on(stock)


def test_the_nearest_prior_on_an_error_wins_whether_on_its_sd_or_its_precision():
    sd = {"distribution": "lognormal", "range_90": [0.1, 0.5]}
    own = {"y": {"observation_precision": {"distribution": "fixed", "value": 25}}}
    fit = {"indices": ["x", "y"], "label": "Both", "priors": {"by_index": own}}
    shared = PRIORS | {"observation_sd": sd, "process_sd": PRIORS["r"]}
    settings = Bdm(priors=shared, fits={"a": fit})

    x, y = (settings.priors_of("a", index) for index in "xy")

    assert x.observation_sd.values == (0.1, 0.5)
    assert (y.observation_sd, y.observation_precision.values) == (None, (25,))
    # A notebook that reads only precisions gets the same prior or none, never the default.
    assert x.observation_precision.values == pytest.approx((4, 100))
    assert x.process_precision is None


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
        (
            {"priors": PRIORS | {"process_sd": PRIORS["r"], "process_precision": PRIORS["r"]}},
            "process_sd or process_precision, not both",
        ),
        ({"timing": {"y": 0.5}}, "no fit uses y"),
        ({"fits": {"a": {"indices": ["x"]}, "b": {"indices": ["x"]}}}, "label of its own: a, b"),
    ],
)
def test_unusable_settings_are_refused(change, message):
    with pytest.raises(ValidationError, match=message):
        Bdm(**{"priors": PRIORS, "fits": {"a": {"indices": ["x"]}}} | change)
