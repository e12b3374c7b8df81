"""The two notebooks against Hardie et al. 2018, and on a simulated stock worked by hand."""

import pytest

from in_process import pandalus_here
from support import ESS, read_values, visible_text, write

SIMULATED = """
format: 1
name: {en: simulated stock, fr: stock simulé}
sections: [survey, traffic_light, pa, hcr]
indicators:
  ssb: {label: {en: SSB, fr: BSR}, characteristic: ssb}
  warmth: {label: {en: Warmth, fr: Chaleur}, characteristic: habitat}
  cod: {label: {en: Cod, fr: Morue}, characteristic: habitat, polarity: negative}
  unmeasured: {label: {en: Unmeasured, fr: Non mesuré}, characteristic: habitat}
traffic_light:
  minimum_years: 2
  fixed: {warmth: [0, 1, 3, 4]}
  summary: score
  relations: [{driver: cod, response: mean_catch_rate}]
pa: {ssb: ssb, period: [2017, 2019], minimum_years: 2, lrp_share: 0.3, usr_share: 0.8}
hcr:
  base_rate_pct: {30: 2, 100: 5, 120: 10}
  characteristics:
    habitat: {share_pct: 4, weights: {cod: 1, unmeasured: 3}}
"""


def build(tmp_path, year, settings=SIMULATED):
    folder = tmp_path / "simulated"
    write(folder / "stock.yml", settings)
    write(
        folder / "indicators.csv",
        "year,ssb,warmth,cod,unmeasured\n2017,100,2,9,\n2018,120,2,5,\n2019,80,2,1,\n2020,20,5,3,\n",
    )
    write(folder / "biomass.csv", "year,biomass_t\n2017,1000\n2018,1000\n2019,1000\n2020,500\n")
    output = pandalus_here("build", folder, year, "--renderer", "pandoc", "--out", tmp_path / "out")
    assert "never cited" not in output
    assert "n/a" not in output
    results = tmp_path / "out" / "simulated" / str(year)
    page = (results / "resdoc-en.html").read_text(encoding="utf-8")
    return read_values(results), visible_text(page)


@pytest.fixture(scope="module")
def ess(ess_2014):
    return read_values(ess_2014)


def test_thresholds_and_lights_of_2014(ess):
    assert ess["traffic_light.survey_cpue.thresholds"] == pytest.approx([171.97, 237.48], abs=0.005)
    assert ess["traffic_light.ssb.thresholds"] == pytest.approx([12_111.6, 16_838.5], abs=0.05)
    names = (ESS / "indicators.csv").read_text(encoding="utf-8").splitlines()[0].split(",")[1:]
    colours = {name: ess[f"traffic_light.{name}.colour"] for name in names}
    assert len(colours) == 24
    assert set(colours.values()) == {"red", "yellow", "green"}
    # A high value is green or red according to the polarity.
    assert (colours["ssb"], colours["bottom_temperature"]) == ("green", "red")
    assert (colours["age4"], colours["cod_recruitment"]) == ("red", "green")


def test_summaries_of_2014(ess):
    """The paper's text has yellow for abundance and green overall; its table gives these."""
    expected = {
        "abundance": "green",
        "production": "yellow",
        "fishing_effects": "green",
        "ecosystem": "yellow",
        "overall": "yellow",
    }
    assert {name: ess[f"traffic_light.summary.{name}.colour"] for name in expected} == expected
    assert ess["traffic_light.correlation.years"] == list(range(2002, 2015))


def test_the_rule_matches_an_independent_calculation(ess):
    """That calculation used printed values for 2014; those from the tows differ by under 0.1%."""
    assert ess["hcr.tac_t"] == pytest.approx(5598, rel=2e-3)
    assert ess["hcr.retrospective_mean_t"] == pytest.approx(4867, rel=1e-3)
    assert ess["hcr.hindsight.actual_mean_t"] == pytest.approx(4344, abs=1)
    assert ess["hcr.hindsight.years"] == list(range(1997, 2016))
    assert ess["hcr.real_time_years"] == list(range(2003, 2016))  # the points need 2000-2002
    assert ess["hcr.line.slope"] == pytest.approx(1.556, abs=0.002)
    assert ess["hcr.tac_lower_t"] / ess["hcr.tac_t"] == pytest.approx(
        ess["survey.biomass_lower_t"] / ess["survey.biomass_t"]
    )


def test_a_small_stock_below_its_limit_by_hand(tmp_path):
    """Cod alone has a rank, so it carries the whole 4%. The reference mean ends at 100 t."""
    values, page = build(tmp_path, 2020)
    assert values["traffic_light.warmth.colour"] == "red"
    assert values["traffic_light.unmeasured.colour"] is None
    assert values["hcr.tac_t"] == 0
    assert "below the LRP" in page
    # With hindsight: base rates of 5, 10 and 2%, and cod's ranks 0, 1/3 and 1.
    assert values["hcr.retrospective_mean_t"] == pytest.approx((50 + 100 + 40 / 3 + 60 + 0) / 4)
    # In real time: 2017 gives no TAC, and 2018 is the best of two years at 120/110 of the mean.
    assert values["hcr.real_time_mean_t"] == pytest.approx((90 + 60 + 0) / 3)


def test_an_earlier_year_gives_what_the_real_time_rule_gave_then(tmp_path):
    values, _ = build(tmp_path, 2018)
    assert values["hcr.tac_t"] == pytest.approx(90)


def test_the_rule_says_what_it_lacks(tmp_path):
    values, page = build(tmp_path, 2017, SIMULATED.replace("[survey, traffic", "[traffic"))
    assert values["traffic_light.warmth.colour"] == "green"
    assert values["traffic_light.ssb.colour"] is None
    assert values["hcr.tac_t"] is None
    assert "for lack of a survey biomass" in page
