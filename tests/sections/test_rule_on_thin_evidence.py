"""The rule and its simulation on a small simulated stock that lacks something in each late year."""

import pytest

from in_process import pandalus_here
from support import read_values, visible_text, write

SETTINGS = """
format: 1
name: {en: simulated stock, fr: stock simulé}
sections: [survey, traffic_light, pa, hcr, mse]
indicators:
  ssb: {label: {en: SSB, fr: BSR}, rests_on: [survey]}
  cpue: {label: {en: CPUE, fr: CPUE}, characteristic: abundance}
  recruits: {label: {en: Recruits, fr: Recrues}}
  used: {label: {en: Female exploitation, fr: Exploitation des femelles}, polarity: negative}
survey:
  leave_out:
    2017: {en: torn net, fr: filet déchiré}
    2021: {en: engine failure, fr: panne de moteur}
pa: {period: [2011, 2015], exploitation: used, removal_reference_pct: 20}
hcr:
  base_rate_pct: {30: 0, 70: 9, 80: 10}
  characteristics:
    abundance: {share_pct: 4, weights: {cpue: 3, recruits: 1}}
mse: {replicates: 20, years: 3, scenarios: {}, indicators: {cpue: biomass}}
"""
# The biomass is twice the SSB, and female exploitation twice the catch over the biomass.
INDICATORS = """\
year,ssb,cpue,recruits,used
2011,900,1,5,20
2012,1000,2,4,20
2013,1100,3,3,20
2014,950,4,2,20
2015,1050,5,1,20
2016,1000,6,6,20
2017,10,7,7,20
2018,340,8,8,20
2019,799.6,9,,20
2020,700,,,20
2021,5,10,9,20
2022,280,11,9,20
"""


def make_stock(folder):
    rows = [line.split(",") for line in INDICATORS.splitlines()[1:]]
    ssb_t = {row[0]: float(row[1]) for row in rows}
    biomass = [f"{year},{2 * t},{1.6 * t},{2.5 * t}" for year, t in ssb_t.items()]
    landings = [f"{year},{0.2 * t},{0.2 * t}" for year, t in ssb_t.items()]
    write(folder / "stock.yml", SETTINGS)
    write(folder / "indicators.csv", INDICATORS)
    write(folder / "biomass.csv", "\n".join(["year,biomass_t,lower_t,upper_t", *biomass]))
    write(folder / "landings.csv", "\n".join(["year,tac_t,catch_t", *landings]))
    return folder


def build(tmp_path, year):
    """Return the terminal's report, the values, and the text of the advisory report."""
    stock, out = make_stock(tmp_path / "simulated"), tmp_path / "out"
    if year < 2021:
        write(stock / "stock.yml", SETTINGS.replace(", mse]", "]"))
    options = ("--doc", "advisory", "--lang", "en", "--renderer", "pandoc", "--out", out)
    output = pandalus_here("build", stock, year, *options)
    assert "n/a" not in output
    page = (out / f"simulated/{year}/advisory-en.html").read_text(encoding="utf-8")
    text = " ".join(visible_text(page).split())
    return " ".join(output.split()), read_values(out / f"simulated/{year}"), text


def test_a_tac_is_quoted_with_its_gap_its_range_and_the_removal_reference(tmp_path):
    """The base rate is 9%. CPUE, at its best, adds 3%, and recruits half of their 1%."""
    _, values, page = build(tmp_path, 2019)
    biomass_t = 2 * 799.6
    assert values["hcr.tac_t"] == pytest.approx(0.125 * biomass_t)
    assert "75% of the rule’s weight" in page and "would be 192 or 208 t" in page
    # At the survey's limits SSB is 64% and 100% of its mean, where the base rate is 0 and 10%.
    assert values["hcr.tac_lower_t"] == pytest.approx(0.035 * 0.8 * biomass_t)
    assert values["hcr.tac_upper_t"] == pytest.approx(0.135 * 1.25 * biomass_t)
    assert "about 25.0%, above the removal reference of 20.0%" in page
    assert values["hcr.retrospective.absent_years"] == [2018]
    assert 2017 not in values["hcr.line.years"]
    assert values["hcr.real_time_years"] == [2016, 2017, 2019, 2020]


def test_a_withheld_survey_gives_no_tac_and_does_not_start_the_simulations(tmp_path):
    output, values, page = build(tmp_path, 2021)
    assert values["hcr.tac_t"] is None and values["hcr.tac_upper_t"] is None
    assert "no TAC for 2022, because the 2021 survey gives no usable biomass" in page
    assert "engine failure" in page and "gives no TAC for 2022" in output
    # Every indicator is blank in 2020.
    assert values["hcr.retrospective.absent_years"] == [2018, 2021, 2022]
    assert (values["mse.last_ssb_t"], values["mse.left_out_years"]) == (700, [2017, 2021])
    assert values["mse.has_rule"]
