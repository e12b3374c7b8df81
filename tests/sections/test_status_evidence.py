"""Status, triggers and trends say what the evidence supports, on small simulated stocks."""

import re
from contextlib import nullcontext

import pandas as pd
import papermill
import pytest

from in_process import assess, pandalus_here
from pandalus import InputError
from pandalus.checks import open_checked
from pandalus.methods import pa, triggers
from support import ROOT, read_values, visible_text, write

SETTINGS = """\
format: 1
name: {en: simulated stock, fr: stock simulé}
document: {simulated: true}
sections: [pa, triggers, advice]
indicators:
  ssb: {label: {en: SSB, fr: BSR}, unit: t, digits: 0, rests_on: [survey]}
  rate: {label: {en: Exploitation rate, fr: Taux}, unit: "%", digits: 1}
triggers:
  outside_healthy_zone: true
  above_removal_reference: true
  declines: [{series: ssb, limit_pct: 25}]
"""
PA = "pa: {period: [2015, 2017], exploitation: rate, removal_reference_pct: 20}\n"
PAST = "year,ssb,rate\n2015,10000,10\n2016,10000,10\n2017,10001,10\n2018,9000,10\n2019,9000,10\n"


def build(tmp_path, last_row, settings=PA, **tables):
    """Return the values of 2020, and the English of the research document and the advisory."""
    write(tmp_path / "small/stock.yml", SETTINGS + settings)
    for name, rows in {"indicators": f"{PAST}2020,{last_row}\n", **tables}.items():
        write(tmp_path / f"small/{name}.csv", rows)
    options = ("--doc=resdoc", "--doc=advisory", "--lang=en", "--renderer=pandoc")
    output = pandalus_here("build", tmp_path / "small", 2020, *options, "--out", tmp_path / "out")
    assert "n/a" not in output
    folder = tmp_path / "out/small/2020"
    pages = [folder / f"{doc}-en.html" for doc in ("resdoc", "advisory")]
    words = " ".join(visible_text(page.read_text(encoding="utf-8")) for page in pages)
    return read_values(folder), words.replace("\u00a0", " ")


def test_a_close_verdict_is_borne_out_by_its_figures(tmp_path):
    limits = "year,indicator,lower,upper\n2020,ssb,6000,11000\n"
    values, words = build(tmp_path, "8000,20.04", limits=limits)
    assert values["pa.zone"] == "cautious"
    assert "8,000.0 t, in the cautious zone" in words
    assert "upper stock reference 8,000.3 t" in words
    assert "0.99997 times the USR" in words
    assert "at 20.04%, was above the removal reference of 20.00%" in words
    assert "under 8,000.3 t 8,000.0 t Fired" in words
    assert "Grey bands and bars are 95% confidence intervals" in words


def test_a_closed_fishery_is_not_told_to_take_less(tmp_path):
    values, words = build(tmp_path, "2000,0", landings="year,tac_t,catch_t\n2020,0,0\n")
    assert values["pa.zone"] == "critical"
    assert "The fishery took no catch in 2020" in words
    assert "removals should be lower" not in words


def test_a_change_of_gear_is_not_read_as_a_collapse(tmp_path):
    survey = "survey: {breaks: {2020: {en: new trawl, fr: nouveau chalut}}}\n"
    values, words = build(tmp_path, "1000,10", PA + survey)
    for key in ("pa.zone", "pa.lrp_ratio", "pa.ssb_change", "advice.ssb.change"):
        assert values[key] is None, key
    assert values["triggers.fired"] == []
    assert values["advice.ssb.years"] == [2020]
    assert "status is unknown. The series has a break in 2020 (new trawl)" in words
    assert "fell by" not in words


def test_a_year_that_is_left_out_moves_no_point_and_no_mean_in_silence(tmp_path):
    settings = "pa: {period: [2015, 2019]}\nsurvey: {leave_out: {2019: {en: storm, fr: tempête}}}\n"
    values, words = build(tmp_path, "9000,10", settings)
    assert values["pa.reference_ssb_t"] == pytest.approx(39001 / 4)
    assert values["advice.ssb.mean"] == pytest.approx(48001 / 5)
    assert values["triggers.decline.ssb.last_year.outcome"] == "not_evaluated"
    assert re.search(
        r"7,800 t\)\. No probability [^.]*\. The reference points leave out 2019", words
    )


def test_a_stock_is_not_judged_against_little_but_itself(tmp_path):
    values, words = build(tmp_path, "1000,10", "pa: {period: [2019, 2028]}\n")
    assert (values["pa.zone"], values["pa.lrp_t"]) == (None, None)
    assert "need 3 comparable years of SSB, and the reference period has only 2019–2020" in words


NEW_TRAWL = "survey: {breaks: {2018: {en: new trawl, fr: nouveau chalut}}}\n"
FIXED = "pa: {basis: fixed, lrp_t: 3000, usr_t: 8000, source: a test"


def assessed(tmp_path, settings, last_row="9000,10", **tables):
    """Return what 2020 gives, for an SSB that does not say what it rests on."""
    write(tmp_path / "small/stock.yml", SETTINGS.replace(", rests_on: [survey]", "") + settings)
    for name, rows in {"indicators": f"{PAST}2020,{last_row}\n", **tables}.items():
        write(tmp_path / f"small/{name}.csv", rows)
    return assess(tmp_path / "small", 2020, tmp_path / "scratch")


@pytest.mark.parametrize(
    ("settings", "zone"),
    [
        ("", None),
        ("pa: {period: [2015, 2020]}\n", None),
        ("pa: {period: [2018, 2020]}\n", "healthy"),
        (FIXED + "}\n", None),
        (FIXED + ", scale_year: 2016}\n", None),
        (FIXED + ", scale_year: 2019}\n", "healthy"),
    ],
)
def test_after_a_break_a_zone_needs_points_known_to_be_on_its_side(tmp_path, settings, zone):
    found = assessed(tmp_path, NEW_TRAWL + settings)
    assert found.values["pa.zone"] == zone
    assert found.warnings == []
    for doc in ("resdoc", "response", "advisory") if zone is None else ():
        said = [p.words for p in found.paragraphs if p.doc == doc and "is unknown" in p.words]
        assert any("new trawl" in words for words in said), doc


def test_the_notebook_by_itself_stops_at_a_break_with_its_reason(tmp_path):
    assessed(tmp_path, NEW_TRAWL)
    given = {"stock": str(tmp_path / "small"), "year": 2020}
    ran = papermill.execute_notebook(ROOT / "notebooks/pa.ipynb", None, given, progress_bar=False)
    shown = [out.get("data", {}) for cell in ran.cells for out in cell.get("outputs", [])]
    assert any("spans a break" in each.get("text/markdown", "") for each in shown)


def test_a_withheld_year_gives_the_last_zone_known(tmp_path):
    found = assessed(tmp_path, PA + "survey: {leave_out: {2020: {en: storm, fr: tempête}}}\n")
    assert (found.values["pa.zone"], found.values["pa.exploitation_pct"]) == (None, None)
    assert found.values["triggers.zone.limit"] == pytest.approx(0.8 * 30001 / 3)
    assert all(
        "that of 2019, was in the healthy zone" in p.words for p in found.quoting("pa.last.zone")
    )
    assert {p.doc for p in found.quoting("pa.last.zone")} == {"resdoc", "response", "advisory"}


def test_binary_fractions_change_no_zone_and_fire_no_trigger():
    points = pa.ReferencePoints(lrp_t=0.7 - 0.6, usr_t=0.1 * 3)
    assert list(points.zones(pd.Series([0.1, 0.3]))) == ["critical", "healthy"]
    assert triggers.below(0.3, 0.1 * 3).outcome == "not_fired"
    assert triggers.above(100 * 0.07, 7).outcome == "not_fired"
    assert pa.fishing_status(pd.Series([0.1 * 3]), limit=0.3)[0] == "within_f_points"


@pytest.mark.parametrize(("scale_year", "is_refused"), [(2106, True), (1916, True), (2020, False)])
def test_the_year_of_the_scale_is_within_the_data_but_may_be_yet_to_come(
    tmp_path, scale_year, is_refused
):
    write(tmp_path / "stock.yml", f"{SETTINGS}{FIXED}, scale_year: {scale_year}}}\n")
    write(tmp_path / "indicators.csv", f"{PAST}2020,9000,10\n")
    with (
        pytest.raises(InputError, match=r"pa\.scale_year.*outside") if is_refused else nullcontext()
    ):
        assert open_checked(tmp_path, 2019).year == 2019
