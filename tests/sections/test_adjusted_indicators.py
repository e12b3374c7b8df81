"""A lag, a retirement, a reversal and a judgement in one simulated stock, worked by hand."""

import pytest

from in_process import pandalus_here
from support import read_values, visible_text, write

SETTINGS = """
format: 1
name: {en: simulated stock, fr: stock simulé}
sections: [survey, traffic_light, performance, pa, hcr]
indicators:
  ssb: {label: {en: SSB, fr: BSR}}
  young:
    label: {en: Young, fr: Jeunes}
    characteristic: all
    lag: {years: 1, reason: {en: They recruit a year on., fr: Ils sont recrutés un an après.}}
  cpue:
    label: {en: CPUE, fr: CPUE}
    characteristic: all
    reversed: {2020: {en: The stock was clumped., fr: Le stock était concentré.}}
  cod:
    label: {en: Cod, fr: Morue}
    characteristic: all
    retired: {year: 2020, reason: {en: The gear changed., fr: L’engin a changé.}}
traffic_light: {minimum_years: 2}
performance:
  indicators: {industry: {label: {en: Industry, fr: Industrie}}}
pa: {ssb: ssb, period: [2016, 2019], lrp_share: 0.3, usr_share: 0.8}
hcr:
  base_rate_pct: {30: 10}
  characteristics:
    all: {share_pct: 6, weights: {young: 1, cpue: 1, cod: 1}}
"""
INDICATORS = """\
year,ssb,young,cpue,cod
2016,100,1,1,4
2017,100,2,2,3
2018,100,3,3,2
2019,100,4,4,1
2020,100,0,5,9
"""
REASONS = ["They recruit a year on.", "The stock was clumped.", "The gear changed."]


def build(tmp_path, year, *options):
    folder = tmp_path / "simulated"
    write(folder / "stock.yml", SETTINGS)
    write(folder / "indicators.csv", INDICATORS)
    write(folder / "judgements.csv", "year,indicator,evaluation\n2020,industry,yellow\n")
    write(folder / "biomass.csv", "year,biomass_t\n2019,1000\n2020,1000\n")
    options += ("--lang", "en", "--renderer", "pandoc", "--out", tmp_path / "out")
    output = pandalus_here("build", folder, year, *options)
    assert "never cited" not in output
    assert "n/a" not in output
    results = tmp_path / "out" / "simulated" / str(year)
    pages = {p.stem: visible_text(p.read_text(encoding="utf-8")) for p in results.glob("*-en.html")}
    return read_values(results), pages


def test_the_lights_and_the_rule_honour_each_adjustment(tmp_path):
    docs = ("--doc", "resdoc", "--doc", "response", "--doc", "advisory")
    values, pages = build(tmp_path, 2020, *docs)
    found = {
        name: tuple(values[f"traffic_light.{name}.{key}"] for key in ("value", "colour", "rank"))
        for name in ("young", "cpue", "cod")
    }
    assert found == {"young": (4, "green", 1), "cpue": (5, "red", 0), "cod": (None, None, None)}
    assert values["hcr.tac_t"] == pytest.approx(100 + 60 * (1 + 0) / 2)
    # In real time, 2019 has the ranks 1, 1 and 0.
    assert values["hcr.real_time_mean_t"] == pytest.approx((140 + 130) / 2)
    for doc in ("resdoc", "response", "advisory"):
        assert all(reason in pages[f"{doc}-en"] for reason in REASONS)

    assert values["traffic_light.summary.overall.mean"] == 0.5
    assert values["traffic_light.yellow"] == 0
    assert "count in none of these summaries" in pages["resdoc-en"]

    assert (values["hcr.weighting.lower_t"], values["hcr.weighting.upper_t"]) == (100, 160)
    assert "The rule’s result depends on" in pages["resdoc-en"]


def test_an_earlier_year_knows_only_the_lag(tmp_path):
    values, pages = build(tmp_path, 2019)
    assert values["hcr.tac_t"] == pytest.approx(140)
    assert [reason in pages["resdoc-en"] for reason in REASONS] == [True, False, False]
    assert "count in none" not in pages["resdoc-en"]
