"""The two notebooks on small simulated stocks that lack tables, or parts of them."""

import json
import subprocess
import sys

import pytest

SETTINGS = """
format: 1
name: {en: simulated stock, fr: stock simulé}
sections: [fishery, survey]
indicators:
  cpue: {label: {en: CPUE, fr: CPUE}}
"""
INDICATORS = "year,cpue\n2019,10\n2020,30\n"


def build(tmp_path, settings="", **tables):
    folder = tmp_path / "simulated"
    folder.mkdir()
    (folder / "stock.yml").write_text(SETTINGS + settings, encoding="utf-8")
    for name, rows in {"indicators": INDICATORS, **tables}.items():
        (folder / f"{name}.csv").write_text(rows, encoding="utf-8")
    command = [sys.executable, "-m", "pandalus", "build", folder, "2020", "--out", tmp_path]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stdout + done.stderr
    values = json.loads((folder / "2020" / "values.json").read_text(encoding="utf-8"))
    page = (folder / "2020" / "resdoc-en.html").read_text(encoding="utf-8")
    assert ">n/a<" not in page
    return {key: entry["value"] for key, entry in values.items()}, " ".join(page.split())


def test_a_stock_with_only_indicators_lists_what_it_lacks(tmp_path):
    values, page = build(tmp_path)
    assert values["survey.biomass_t"] is None
    assert values["fishery.catch_t"] is None
    assert "Survey biomass" in page
    assert "Catches and TACs" in page


def test_tows_come_before_the_table_and_gaps_in_the_survey_are_reported(tmp_path):
    """A stratum of 18.52 km² holds 1,000 tows of 10 m by 1 nm, so tonnes equal kg per tow.

    The two that were sampled give 100 t, and have 80% of the area.
    """
    values, page = build(
        tmp_path,
        "survey: {standard_tow: {wingspread_m: 10, distance_nm: 1}}\n"
        "fishery: {catch_rates: [cpue]}\n",
        strata="stratum,area_km2\na,18.52\nb,18.52\nc,9.26\n",
        tows="year,set,stratum,distance_nm,wingspread_m,catch_kg,latitude,longitude\n"
        "2020,1,a,1,10,20,48,-48\n2020,2,a,2,10,80,48.2,-48\n2020,3,b,1,10,70,,\n",
        biomass="year,biomass_t\n2019,50\n2020,90\n2021,999\n",
        landings="year,catch_t\n2020,10\n",
        observers="year,sets\n2020,4\n",
        bycatch="year,species,percent\n2020,cod,1.5\n",
        vessels="year,fleet,active\n2020,trawl,1\n",
        ages="year,age,number_millions\n2020,1,5\n",
        comparative="year,station,test_kg,control_kg\n2020,1,5,4\n",
    )
    assert values["survey.biomass_t"] == pytest.approx(125)
    assert values["survey.biomass_change"] == pytest.approx(150)
    assert values["survey.exploitation_pct"] == pytest.approx(8)
    assert values["survey.highest_year"] == 2020
    assert values["survey.discrepancy_years"] == [2020]
    assert values["survey.unsampled_strata"] == ["c"]
    assert values["survey.single_tow_strata"] == ["b"]
    assert values["fishery.catch_rate"] == pytest.approx(1.5)
    assert "the confidence limits borrow one" in page
    assert "by assumption, 80% of the biomass" in page
