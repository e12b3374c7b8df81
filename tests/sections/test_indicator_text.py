"""Each indicator's paragraph, with the stock's own words and without."""

import shutil

import pytest

import damage
from in_process import assess
from pandalus.checks import find_problems
from pandalus.reword import reword
from support import ROOT, write


def pair(name, words):
    return f"## {name}\n\n::: en\n… {words}\n:::\n::: fr\n… {words}\n:::\n"


@pytest.fixture
def example(tmp_path):
    return damage.copy("example", tmp_path / "example")


def test_a_stocks_words_stand_on_either_side_of_the_reading(example, tmp_path):
    write(example / "text/passages/indicators.md", pair("traffic_light.about.ssb", "Females."))
    for year in (2019, 2020):
        remark = pair("traffic_light.remark.ssb", f"Seen in {year}, it is {{colour}}.")
        write(example / f"text/{year}/passages/indicators.md", remark)
    found = assess(example, 2020, tmp_path / "scratch")
    colour = found.values["traffic_light.ssb.colour"]
    (own,) = found.quoting("traffic_light.ssb.colour")
    assert own.words.startswith(f"**Spawning stock biomass** ({colour}")
    assert "). Females. " in own.words
    assert own.words.endswith(f". Seen in 2020, it is {colour}.")
    assert f"{found.values['traffic_light.ssb.value']:,.0f} t" in own.words
    assert not any("Seen in 2019" in paragraph.words for paragraph in found.paragraphs)


def test_check_knows_the_indicators_and_reword_starts_the_file(example):
    path = example / "text/passages/indicators.md"
    write(path, pair("traffic_light.about.sbb", "Females."))
    (fault,) = [str(each) for each in find_problems(example) if each.is_error]
    assert "indicators.md, line 1" in fault
    assert "traffic_light.about.ssb" in fault

    path.unlink()
    reword(str(example), "traffic_light.remark.ssb", 2020)
    started = (example / "text/2020/passages/traffic_light.remark.ssb.md").read_text("utf-8")
    assert "::: en" in started


def test_the_scotian_shelf_explains_every_indicator(tmp_path):
    folder = damage.copy("ess", tmp_path / "ess", "fishery traffic_light pa advice")
    for each in ("passages", "2014/passages"):
        (folder / "text" / each).mkdir(parents=True)
        shutil.copy(ROOT / "data/ess/text" / each / "indicators.md", folder / "text" / each)
    found = assess(folder, 2014, tmp_path / "scratch")
    names = [key for key in found.values if key.count(".") == 2 and key.endswith(".colour")]
    paragraphs = [found.quoting(key)[0].words for key in names]
    assert len(paragraphs) == 24
    assert all(words.count(". ") >= 3 for words in paragraphs)
    # Hardie et al. 2018, Figure 20: the relations between ages rest on the 2001 year class.
    assert found.values["traffic_light.relations.vanishing"] == ["a", "b", "c"]
    assert found.values["fishery.contrast.in_contrast"]

    said = " ".join(paragraph.words for paragraph in found.paragraphs)
    assert "abundance-1 follows these indicators: 2 green, 2 yellow and 1 red" in said
