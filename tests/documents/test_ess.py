"""The real build of the Scotian Shelf assessment, against Hardie et al. (2018)."""

import json
import re
import shutil
from collections import Counter

import pandas as pd
import pytest
import yaml

from in_process import assess
from support import ESS, ROOT, edit, pandalus, read_values, sections_run, visible_text, write


def page(folder, lang):
    return (folder / f"resdoc-{lang}.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("key", "expected", "tolerance"),
    [
        # The paper rounds tow distances, which moves these by under 0.1%.
        ("survey.biomass_t", 38_791, 1e-3),
        ("survey.mean_kg_per_tow", 284.3, 1e-3),
        ("pa.lrp_t", 5_459, 1e-4),
        ("pa.usr_t", 14_558, 1e-4),
        # The rest come from independent recomputations, some with Monte Carlo error.
        ("survey.biomass_lower_t", 31_100, 0.02),
        ("survey.biomass_upper_t", 46_900, 0.02),
        ("hcr.tac_t", 5_598, 3e-3),
        ("hcr.retrospective_mean_t", 4_867, 2e-3),
        ("bdm.gulf_cpue.K_t", 45_100, 0.05),
        ("bdm.standardised_cpue.K_t", 49_600, 0.05),
        ("bdm.survey_cpue.K_t", 40_800, 0.05),
        ("bdm.survey_cpue.r", 0.86, 0.05),
        ("bdm.gulf_cpue_as_published.K_t", 21_970, 0.05),
        ("bdm.survey_cpue_as_published.r", 1.12, 0.05),
    ],
)
def test_known_answers(ess_2014, key, expected, tolerance):
    assert read_values(ess_2014)[key] == pytest.approx(expected, rel=tolerance)


def test_every_indicator_has_a_colour(ess_2014):
    values = read_values(ess_2014)
    names = pd.read_csv(ESS / "indicators.csv").columns[1:]
    assert {values[f"traffic_light.{name}.colour"] for name in names} == {"red", "yellow", "green"}
    assert values["pa.zone"] == "healthy"


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_the_page_is_whole_and_self_contained(ess_2014, lang):
    html = page(ess_2014, lang)
    assert f'lang="{lang}-CA"' in html
    assert not re.search(r"<(img|script|link)\b[^>]*(src|href)=\"(?!data:)", html)
    images = re.findall(r"<img\b[^>]*>", html)
    assert len(images) > 15
    assert all(re.search(r'alt="[^"]{30,}"', image) for image in images)
    targets = set(re.findall(r'\bid="([^"]+)"', html))
    assert set(re.findall(r'href="#([^"]+)"', html)) <= targets
    assert not re.search(r"\?@|@(fig|tbl|eq|sec)-|\{\w|\bnan\b|:::|\$", visible_text(html))


def test_both_languages_quote_the_same_values(ess_2014):
    en, fr = (page(ess_2014, lang) for lang in ("en", "fr"))
    keys = [Counter(re.findall(r'data-key="([^"]+)"', html)).keys() for html in (en, fr)]
    assert keys[0] == keys[1]
    assert "14,558\u00a0t" in visible_text(en)
    assert "14\u00a0558\u00a0t" in visible_text(fr)
    assert "Tableau\u00a01." in visible_text(fr)


def test_a_second_build_runs_nothing(ess_2014, out):
    output = pandalus("build", "ess", 2014, "--renderer", "pandoc", "--out", out)
    assert sections_run(output) == set()


def test_2008_is_cautious_and_blind_to_later_rows(tmp_path):
    folder = shutil.copytree(ESS, tmp_path / "ess")
    shutil.rmtree(folder / "text")  # it quotes the models
    settings = yaml.safe_load((folder / "stock.yml").read_text(encoding="utf-8"))
    settings["sections"] = [
        s for s in settings["sections"] if s not in ("bdm", "bdm_checks", "mse")
    ]
    write(folder / "stock.yml", yaml.safe_dump(settings, sort_keys=False))
    whole = assess(folder, 2008, tmp_path / "whole")
    assert whole.values["pa.zone"] == "cautious"
    assert any("cut short" in paragraph.words for paragraph in whole.paragraphs)

    for path in folder.glob("*.csv"):
        table = pd.read_csv(path, dtype=str)
        if "year" in table:
            table[table["year"].astype(int) <= 2008].to_csv(path, index=False)
    assert assess(folder, 2008, tmp_path / "cut").values == whole.values


def test_the_first_year_builds_with_what_little_there_is(out):
    output = pandalus("build", "ess", 1982, "--renderer", "pandoc", "--out", out)
    assert "n/a" not in output
    assert read_values(out / "ess/1982").get("hcr.tac_t") is None
    assert "Not available" in page(out / "ess/1982", "en")


@pytest.mark.parametrize("path", sorted(ROOT.glob("notebooks/*.ipynb")), ids=lambda p: p.stem)
def test_notebooks_are_committed_without_outputs(path):
    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    assert not any(cell.get("outputs") for cell in cells)


def test_reference_points_can_come_from_the_model(ess_2014, out, tmp_path):
    """The median of qK/2 is near the product of the medians. The fit comes from the cache."""
    shutil.copytree(ESS, tmp_path / "ess")
    shutil.copytree(out / ".cache" / "ess", tmp_path / "out" / ".cache" / "ess")
    settings = tmp_path / "ess" / "stock.yml"
    rule = "pa:\n  ssb: survey_cpue\n  basis: bmsy\n  bmsy_fit: survey_cpue"
    edit(settings, "pa:\n  ssb: ssb", rule)
    edit(settings, "  period: [2000, 2010]\n  across_breaks", "  across_breaks")
    pandalus("run", settings.parent, 2014, "--section", "pa", "--out", tmp_path / "out")
    values = read_values(tmp_path / "out" / "ess" / "2014")
    b_msy = values["bdm.survey_cpue.q"] * values["bdm.survey_cpue.K_t"] / 2
    assert values["pa.reference_ssb_t"] == pytest.approx(b_msy, rel=0.25)
    assert values["pa.lrp_t"] == pytest.approx(0.3 * values["pa.reference_ssb_t"])
