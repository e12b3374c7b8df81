"""A simulated stock that never changes, whose survey sometimes misses strata."""

import pickle

import pytest

from in_process import pandalus_here
from pandalus.checks import find_problems
from support import read_values, visible_text, write

SETTINGS = """\
format: 1
name: {en: simulated stock, fr: stock simulé}
sections: [survey]
indicators:
  cv: {label: {en: CV, fr: CV}, from_records: survey.cv_pct}
survey:
  standard_tow: {wingspread_m: 10, distance_nm: 1}
  breaks: {2016: {en: new trawl, fr: nouveau chalut}}
  leave_out: {2017: {en: torn net, fr: filet déchiré}}
"""
KG = {"A": 10, "B": 100, "C": 100}
SURVEYS = {2015: ("ABC", 5), 2016: ("ABC", 1), 2017: ("BC", 0.1), 2018: ("ABC", 1)}
SURVEYS |= {2019: ("ABC", 1), 2020: ("A", 1), 2021: ("BC", 1)}
WITHHELD = (
    "The 2020 survey is not used: it covered 20% of the survey area, in strata that usually hold 2%"
)
RAISED = (
    "The 2021 survey covered 80% of the survey area, in strata that usually hold 98% of the biomass"
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Stratum A holds 1,000 standard tows and the others 2,000 each, so the stock is 410 t."""
    folder = tmp_path_factory.mktemp("partial") / "stock"
    tows = "".join(
        f"{year},{name}{n},{name},1,10,{KG[name] * scale * noise}\n"
        for year, (strata, scale) in SURVEYS.items()
        for name in strata
        for n, noise in enumerate([0.9, 1.1])
    )
    write(folder / "stock.yml", SETTINGS)
    write(folder / "strata.csv", "stratum,area_km2\nA,18.52\nB,37.04\nC,37.04\n")
    write(folder / "tows.csv", f"year,set,stratum,distance_nm,wingspread_m,catch_kg\n{tows}")
    write(folder / "biomass.csv", "year,biomass_t\n2017,40\n2020,10\n")
    write(folder / "indicators.csv", "year,cv\n2020,14\n2021,\n")
    write(folder / "landings.csv", "year,catch_t\n2020,41\n2021,41\n")
    return folder


def built(folder, year):
    out = folder.parent / "out"
    options = ["--lang", "en", "--renderer", "pandoc", "--jobs", "1", "--out", out]
    pandalus_here("build", folder, year, *options)
    results = out / "stock" / str(year)
    page = visible_text((results / "resdoc-en.html").read_text(encoding="utf-8"))
    assert "n/a" not in page
    return read_values(results), page


def test_check_warns_of_each_partial_survey_that_is_not_left_out(folder):
    withheld, raised = (str(p) for p in find_problems(folder) if p.file.endswith("tows.csv"))
    assert WITHHELD in withheld and "survey.minimum_coverage" in withheld
    assert RAISED in raised and "survey.leave_out" in raised
    assert not [p for p in find_problems(folder) if "The tows of" in p.message]


def test_a_survey_below_the_minimum_gives_nothing_and_no_table_stands_in(folder):
    values, page = built(folder, 2020)
    for key in ["biomass_t", "biomass_lower_t", "biomass_change", "mean_kg_per_tow", "cv_pct"]:
        assert values[f"survey.{key}"] is None
    assert values["survey.exploitation_pct"] is None
    assert values["survey.biomass_years"] == [2016, 2018, 2019]
    assert values["survey.lowest_t"] == pytest.approx(410)
    assert page.count(f"There is no survey biomass index for 2020. {WITHHELD}") == 2


def test_a_survey_above_it_is_raised_and_compared_only_with_its_like(folder):
    values, page = built(folder, 2021)
    expected = {"biomass_t": 410, "sampled_biomass_t": 400, "mean_kg_per_tow": 82, "highest_t": 410}
    expected |= {"biomass_ratio": 1, "exploitation_pct": 10, "richest_t": 200}
    assert {key: values[f"survey.{key}"] for key in expected} == pytest.approx(expected)
    assert values["survey.biomass_change"] is None
    assert f"1.00 times its mean for 2016, 2018–2019 and 2021. {RAISED}" in page

    (path,) = (folder.parent / "out").glob(".cache/stock/2021/survey/*/tows.pickle")
    tows = pickle.loads(path.read_bytes())
    total_t = (tows["catch_kg"] * tows["expansion"] / 1000).groupby(tows["year"]).sum()
    assert total_t.to_dict() == pytest.approx(
        {2015: 2050, 2016: 410, 2018: 410, 2019: 410, 2021: 410}
    )
    index = pickle.loads((path.parent / "evidence-survey_biomass.pickle").read_bytes())
    assert [index.standing(y) for y in (2017, 2020, 2021)] == ["withheld", "withheld", "qualified"]
    assert index.table.at[2021, "coverage_pct"] == pytest.approx(80)
