"""The production, csa and comparison sections."""

import pandas as pd
import pytest

from in_process import pandalus_here
from pandalus.stock.catches import whole_year_catch_t
from support import ROOT, read_values, visible_text, write

MAINE = """\
format: 1
name: {en: Gulf of Maine, fr: golfe du Maine}
sections: [production, csa, comparison]
indicators:
  recruit_index: {label: {en: Recruit index, fr: Indice des recrues}}
  postrecruit_index: {label: {en: Post-recruit index, fr: Indice des post-recrues}}
production:
  series: {postrecruit_index: {timing: start}}
  bounds: {r: [0.02, 0.05]}
csa:
  given: {recruits: recruit_index, post_recruits: postrecruit_index}
  m_per_year: 0.25
  recruit_catchability: 0.9
  sensitivity: {m_per_year: [0.6, 2]}
  thresholds:
    biomass_limit_t: 6000
    biomass_threshold_t: 9000
    f_target: 0.22
    f_threshold: 0.22
    f_limit: 0.6
    source: NEFSC 2007
"""


def lay_out_maine(outside, folder):
    data = pd.read_csv(outside / "gom_csa" / "nshrimp.csv", index_col="year")
    tonnes = pd.read_csv(outside / "gom_csa" / "ram_asmfc_2009.csv", index_col="year")
    landings = pd.DataFrame({"catch_millions": data.pop("catch_numbers")})
    write(folder / "stock.yml", MAINE)
    write(folder / "indicators.csv", data.to_csv(lineterminator="\n"))
    landings = landings.assign(catch_t=tonnes["landings_t"])
    write(folder / "landings.csv", landings.to_csv(lineterminator="\n"))
    return folder


def build(folder, year):
    output = pandalus_here(
        "build", folder, year, "--renderer", "pandoc", "--out", folder.parent / "out"
    )
    assert not any(fault in output for fault in ("never cited", "n/a", "Warning"))
    built = folder.parent / "out" / folder.name / str(year)
    pages = {
        lang: visible_text((built / f"resdoc-{lang}.html").read_text(encoding="utf-8"))
        for lang in ("en", "fr")
    }
    return read_values(built), pages


@pytest.fixture(scope="module")
def maine(outside, tmp_path_factory):
    return build(lay_out_maine(outside, tmp_path_factory.mktemp("maine") / "maine"), 2007)


def test_the_gulf_of_maine_builds_as_a_stock(maine):
    values, pages = maine

    assert values["csa.q"] == pytest.approx(0.68187, rel=0.01)
    assert values["csa.lower_q"] < values["csa.q"] < values["csa.upper_q"]
    assert values["csa.biomass_status"] == "biomass_healthy"
    assert values["csa.f_status"] == "within_f_points"
    assert values["csa.scale"] == "unchecked"
    assert values["csa.peel_years"] == [2002, 2003, 2004, 2005, 2006]
    assert "M = 2.00" in values["csa.failed_trials"]
    assert "mean weight of a landed shrimp" in pages["en"]
    assert "au seuil ou au-delà" in pages["fr"]


def test_a_fit_on_a_bound_gives_no_status(maine):
    values, pages = maine

    assert values["production.msy_t"] is None
    assert values["production.b_ratio"] is None
    assert "ended on a bound of the search" in pages["en"]
    assert "the growth rate (0.0500)" in pages["en"]
    assert "gave no accepted fit, and so no status" in pages["en"]
    assert "rien à comparer" in pages["fr"]


@pytest.mark.parametrize(
    ("prorated_t", "incomplete", "expected_t"), [(80, 1, 80), (None, 1, 100), (None, 0, 60)]
)
def test_an_open_seasons_catch_is_completed(prorated_t, incomplete, expected_t):
    last = {"catch_t": 60, "tac_t": 100, "prorated_catch_t": prorated_t, "incomplete": incomplete}
    landings = pd.DataFrame([last, last], [2000, 2001], dtype=float)

    assert whole_year_catch_t(landings, 2001).tolist() == [60, expected_t]


def test_the_models_follow_the_simulated_truth_or_say_that_their_scale_is_in_doubt(simulated_2024):
    """Neither model is the truth, which has ages and a varying M: see docs/sections/models.md.

    The survey's true catchability is 1, so the implied one measures each model's error of scale.
    Recruits and post-recruits weigh 49,955 t in 2024, a little under the spring biomass.
    """
    values = read_values(simulated_2024)
    spring_t = pd.read_csv(ROOT / "data/simulated/truth.csv", index_col="year")["spring_biomass_t"]
    depletion = values["production.biomass_t"] / values["production.K_t"]

    for model in ("production", "csa"):
        error = values[f"{model}.biomass_t"] / spring_t[2024]
        assert error * values[f"{model}.implied_catchability"] == pytest.approx(1, abs=0.15)
        assert 1 / 1.5 < error < 2 or "implausible_scale" in values[f"{model}.cautions"]
    assert depletion == pytest.approx(spring_t[2024] / spring_t[2001], rel=0.1)
    assert values["csa.bootstraps"] == 2000
    assert values["comparison.least_correlation"] > 0.85
    assert not values["comparison.unchecked"]
