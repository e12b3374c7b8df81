"""Documents open with the advice, and set apart what it does not rest on."""

import re
from math import log
from statistics import NormalDist

import pytest

from in_process import assess
from pandalus import InputError
from pandalus.checks import find_problems, open_checked
from pandalus.present.advice_words import against_tac
from support import pair, write

SETTINGS = """\
format: 1
name: {en: simulated stock, fr: stock simulé}
document: {simulated: true}
indicators:
  ssb: {label: {en: SSB, fr: BSR}, unit: t, digits: 0, characteristic: production}
pa: {period: [2013, 2015]}
triggers: {outside_healthy_zone: true}
"""
SSB = dict(enumerate([9000, 10000, 11000, 12000, 10000, 9000, 7000, 6000], 2013))
LEAD = ["Status", "Trend", "Outlook", "Triggers", "Advice", "Main caveat"]


def make(folder, advice, sections="traffic_light, pa, triggers, advice", **text):
    write(folder / "stock.yml", f"{SETTINGS}sections: [{sections}]\nadvice: {advice}\n")
    write(folder / "indicators.csv", "year,ssb\n" + "".join(f"{y},{t}\n" for y, t in SSB.items()))
    write(folder / "landings.csv", "year,tac_t,catch_t\n2019,1000,900\n2020,1000,950\n")
    for name, words in text.items():
        write(folder / f"text/{name}.md", words if ":::" in words else pair(words, words))
    return folder


def between(found, doc, start, end):
    words = "\n".join(p.words for p in found.paragraphs if p.doc == doc)
    return words.partition(f"#sec-{start}}}")[2].partition(f"#sec-{end}}}")[0]


@pytest.fixture(scope="module")
def stated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stated")
    advice = "{rests_on: [pa], years: {2020: {advised_t: 600, adopted_t: 750}}}"
    text = {"outlook": "Recruits are few.", "main_caveat": "One survey only."}
    text |= {"stock_advice_summary": "- Fish gently.", "stock_advice": "Fish very gently."}
    stock = make(folder / "stock", advice, "survey, traffic_light, pa, triggers, advice", **text)
    write(stock / "biomass.csv", "year,biomass_t,lower_t,upper_t\n2020,20000,10000,40000\n")
    return assess(stock, 2020, folder / "results")


@pytest.mark.parametrize(
    "place",
    [
        ("resdoc", "abstract", "introduction"),
        ("resdoc", "conclusions", "references"),
        ("response", "response-summary", "analysis"),
        ("response", "conclusions", "participants"),
        ("advisory", "science-advice", "basis"),
    ],
)
def test_the_six_points_stand_in_order_at_the_start_and_the_end(stated, place):
    words = between(stated, *place)
    said = ["cautious zone", "50% from a peak in 2016", "Recruits are few.", "fired"]
    said += [
        "a catch of 600 t in 2021, 40% less",
        "adopted for 2021 is 750 t",
        "gently",
        "One survey",
    ]
    places = [words.index(each) for each in said]
    assert places == sorted(places)
    if place[0] != "advisory":
        assert re.findall(r"\*\*([\w ]+)\.\*\*", words) == LEAD
    assert "traffic light was" not in words


def test_what_the_advice_does_not_rest_on_is_a_labelled_appendix(stated):
    words = [p.words for p in stated.paragraphs if p.doc == "resdoc"]
    heading = next(n for n, each in enumerate(words) if "{#sec-traffic-light}" in each)
    assert heading > next(n for n, each in enumerate(words) if ".appendices" in each)
    assert words[heading + 1].startswith("**The advice does not rest on")
    assert "set apart in appendices: the traffic light." in between(
        stated, "resdoc", "abstract", ""
    )
    short = " ".join(p.words for p in stated.paragraphs if p.doc != "resdoc")
    assert "fig-traffic-light" not in short


def test_an_ssb_without_limits_borrows_those_of_the_survey_and_says_so(stated):
    """The survey's limits are a factor of 2 either way, so the closed form is one lognormal."""
    below = NormalDist(log(6000), log(2) / 1.959964).cdf
    expected_pct = 100 * (below(log(8000)) - below(log(3000)))
    assert stated.values["pa.chance.zone_pct"] == pytest.approx(expected_pct, rel=1e-5)
    assert stated.values["pa.ssb_lower_t"] is None
    quoting = stated.quoting("pa.chance.zone")
    assert quoting
    assert all("if SSB is as precise as the survey" in each.words for each in quoting)


def test_a_stock_that_states_no_advice_is_given_none_and_keeps_its_sections(tmp_path):
    shows = pair(
        "See @fig-pa-history. It is all in @sec-history.", "@fig-pa-history. @sec-history."
    )
    stock = make(tmp_path / "stock", "{}", uncertainty=shows + "\n{{< show fig-pa-history >}}\n")
    found = assess(stock, 2020, tmp_path / "results")
    abstract = between(found, "resdoc", "abstract", "introduction")
    assert re.findall(r"\*\*([\w ]+)\.\*\*", abstract) == ["Status", "Trend", "Triggers"]
    assert "No probability is given" in abstract
    resdoc = "\n".join(p.words for p in found.paragraphs if p.doc == "resdoc")
    assert "does not rest" not in resdoc
    # Commentary that was written for the advisory report alone breaks no other document.
    assert resdoc.count("{#fig-pa-history") == 1
    assert any("It is all in" in warning for warning in found.warnings)


@pytest.mark.parametrize(
    ("catch_t", "tac_t", "words"),
    [
        (1000, 1000, ", the same as the TAC of 2020"),
        (1001, 1000, ", 0.1% more than the TAC of 2020 (1,000 t)"),
        (1, 1000, ", 99.9% less than the TAC of 2020 (1,000 t)"),
        (500, 0, ", after a closure in 2020"),
        (500, float("nan"), ""),
    ],
)
def test_a_catch_is_set_against_the_tac(catch_t, tac_t, words):
    assert str(against_tac(catch_t, tac_t, 2020)).replace("\u00a0", " ") == words


@pytest.mark.parametrize(
    ("advice", "sections", "message"),
    [
        ("{rests_on: [trafic_light]}", "traffic_light, advice", r"line 9.*rests_on.*traffic_light"),
        ("{years: {2020: {rests_on: [bmd]}}}", "pa", r"years\.2020\.rests_on.*no section 'bmd'"),
        ("{years: {2020: {advised_t: '4,500'}}}", "advice", "Give tonnes, as 4500"),
        ("{years: {2020: {advised_t: no}}}", "advice", "Give tonnes, as 4500"),
        ("{years: {2020: {advised_t: 4,500}}}", "advice", "without a comma"),
        ("{years: {2020: {for_years: [2019]}}}", "advice", "no for_years earlier"),
        (
            "{years: {2020: {adopted_t: 5}}}\nhcr: {announced_tac_t: {2021: 6}}",
            "advice",
            "another TAC for 2021",
        ),
    ],
)
def test_advice_that_cannot_be_right_is_refused(tmp_path, advice, sections, message):
    with pytest.raises(InputError, match=message):
        open_checked(make(tmp_path, advice, sections), 2020)


@pytest.mark.parametrize(
    ("years", "message"),
    [
        ("{2019: {adopted_t: 1200}}", "1,200\u00a0t as the TAC adopted for 2020"),
        ("{2020: {advised_t: 1.1}}", "a catch of 1.10\u00a0t, against"),
        ("{2021: {advised_t: 900}}", "2021, which has no data"),
        ("{2020: {advised_t: 900}}", "advice of 2020 is not printed"),
        ("{2020: {rests_on: [bdm]}}", "“bdm”, which was not run"),
    ],
)
def test_advice_that_is_in_doubt_is_pointed_out(tmp_path, years, message):
    problems = find_problems(make(tmp_path, f"{{years: {years}}}", "pa"))
    assert [each for each in problems if message in each.message and not each.is_error]
