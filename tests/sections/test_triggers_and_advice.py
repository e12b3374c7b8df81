"""The Science Response and the advisory report, on the Scotian Shelf and on simulated stocks."""

import re

import pytest
import yaml

from pandalus.build.book import Book
from pandalus.stock.folder import Stock
from support import ROOT, pandalus, read_values, visible_text, write

SHORT = ("--doc", "response", "--doc", "advisory", "--renderer", "pandoc")
SIMULATED = """\
format: 1
name: {en: simulated stock, fr: stock simulé}
indicators:
  ssb: {label: {en: SSB, fr: BSR}, unit: t, digits: 0}
"""


def page(folder, name):
    html = (folder / f"{name}.html").read_text(encoding="utf-8")
    return visible_text(html).replace("\u00a0", " ")


def build(tmp_path, settings, **options):
    folder = tmp_path / "simulated"
    write(folder / "stock.yml", SIMULATED + settings)
    write(folder / "indicators.csv", "year,ssb\n2018,1000\n2019,800\n2020,600\n2021,1\n")
    output = pandalus("build", folder, 2020, *SHORT, "--out", tmp_path / "out", **options)
    assert "never cited" not in output
    assert "n/a" not in output
    return tmp_path / "out" / "simulated" / "2020", output


@pytest.fixture(scope="module")
def ess_short(ess_2014, out):
    output = pandalus("build", "ess", 2014, *SHORT, "--out", out)
    assert not re.search("never cited|n/a|the limit is|write text/", output)
    return ess_2014


def test_only_the_divergence_that_the_framework_reports_fires_in_2014(ess_short):
    values = read_values(ess_short)
    outcomes = {k: v for k, v in values.items() if re.fullmatch(r"triggers\..*\.outcome", k)}
    assert outcomes.pop("triggers.divergence.outcome") == "fired"
    assert list(outcomes.values()) == ["not_fired"] * 5
    assert values["triggers.zone.limit"] == values["pa.usr_t"]
    overall = values["traffic_light.summary.overall.colour"]
    assert values["triggers.light.overall.observed"] == overall
    since_2012 = values["triggers.decline.ssb.last_full.observed"]
    assert since_2012 == pytest.approx(100 * (20358.62 / 14762.95 - 1))


def test_the_advisory_report_gives_the_published_reference_points_and_its_schedule(ess_short):
    en, fr = page(ess_short, "advisory-en"), page(ess_short, "advisory-fr")
    assert "(LRP; 5,459 t)" in en
    assert "(PRS; 14 558 t)" in fr
    assert "Last Full Assessment: data to 2012 (Hardie et al. 2013)" in en
    assert "Last Interim-Year Update: data to 2013" in en


@pytest.mark.parametrize("doc", ["resdoc", "response", "advisory"])
def test_every_rule_names_a_heading_of_its_outline(doc):
    rules = yaml.safe_load((ROOT / "documents/rules.yml").read_text(encoding="utf-8"))[doc]
    book = Book(Stock("example"), {})
    placed = [
        each.argument for each in book.outline(f"documents/{doc}.qmd") if each.name == "passage"
    ]
    outline = "\n".join(book.standard[name].source for name in placed)
    assert set(rules) <= set(re.findall(r"\{#(sec-[\w-]+)", outline))


def test_an_interim_year_with_gaps_says_what_fired_and_what_is_unknown(tmp_path):
    folder, _ = build(
        tmp_path,
        "sections: [pa, triggers, advice]\n"
        "schedule: {full: [2018, 2021], interim: [2019, 2020]}\n"
        "advice: {usr_proposed: true}\n"
        "triggers:\n"
        "  outside_healthy_zone: true\n"
        "  above_removal_reference: true\n"
        "  red_lights: [overall]\n"
        "  declines:\n"
        "    - {series: ssb, limit_pct: 30}\n"
        "    - {series: ssb, since: last_full, limit_pct: 40}\n"
        "    - {series: survey_biomass, limit_pct: 30}\n",
    )
    values = read_values(folder)
    expected = {
        "zone": "fired",  # 600 t against 80% of 800 t
        "decline.ssb.last_year": "not_fired",
        "decline.ssb.last_full": "fired",
        "decline.survey_biomass.last_year": "not_evaluated",
        "removal": "not_evaluated",
        "light.overall": "not_evaluated",
    }
    assert {key: values[f"triggers.{key}.outcome"] for key in expected} == expected
    assert "a full assessment is called for" in page(folder, "response-en")
    advisory = page(folder, "advisory-en")
    assert "(D) Bottom right: recruitment (no data)" in advisory
    assert "proposed upper stock reference (USR; 640 t)" in advisory
    assert values["advice.type"] == "type_interim"


def test_a_stock_with_no_triggers_and_no_reference_points_claims_neither(tmp_path):
    folder, output = build(tmp_path, "sections: [triggers]\n")
    assert "No triggers for a full assessment are evaluated" in page(folder, "response-en")
    assert "status in 2020 is unknown" in page(folder, "advisory-en")
    assert "advice under sections" in output


def test_a_light_that_does_not_exist_is_refused(tmp_path):
    settings = "sections: [triggers]\ntriggers: {red_lights: [overal]}\n"
    _, output = build(tmp_path, settings, status=2)
    assert "triggers.red_lights" in output
