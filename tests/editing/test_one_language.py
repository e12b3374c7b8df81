"""A document is drafted in one language, and what is left to translate keeps it from --final."""

import re
import shutil

import pytest
from lxml import html

from pandalus import checks
from pandalus.build.assembly import Assembly
from pandalus.build.book import Book
from pandalus.build.loose_words import loose_words
from pandalus.build.provenance import Provenance
from pandalus.build.unfinished import unfinished, unwatched
from pandalus.editing.confirm import confirm
from pandalus.editing.copying import draft_remark
from pandalus.editing.entries import StockText
from pandalus.errors import InputError
from pandalus.present.agreement import judge
from pandalus.present.prose import parse
from pandalus.roll.year import roll
from pandalus.stock.folder import Stock
from pandalus.stock.judgements import judgements
from support import ROOT, edit, pair, pandalus, visible_text, write
from typesetting import make_workspace, typeset

EN, FR = "The stock is large in {year}.", "Le stock est abondant en {year}."
INTRO = "text/introduction.md"
MISSING = "the French of commentary.introduction is missing."
COPIED = "the French of commentary.introduction is a copy of the English."
OUTDATED = "the French of commentary.introduction is outdated, as the English has changed."


@pytest.fixture
def stock(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return make_workspace(tmp_path).resolve()


def to_do(stock):
    """Return what a build of the English alone lists, without the places."""
    opened = Stock(stock, 2001)
    assembly = Assembly(Provenance(opened, {}, {}), Book(opened, {}), "response", "en")
    assembly.document()
    lines = unfinished([assembly], stock.parents[1] / "_output")
    return [line.partition(": ")[2] for line in lines if "translate confirm" not in line]


def test_an_english_draft_builds_and_is_not_final(tmp_path):
    stock = tmp_path / "stock"
    settings = "format: 1\nname: {en: made-up stock}\nsections: [pa]\nindicators:\n"
    write(stock / "stock.yml", settings + "  ssb: {label: {en: SSB, fr: BSR}, digits: 0}\n")
    write(stock / "indicators.csv", "year,ssb\n2017,1000\n2018,900\n2019,1000\n2020,1100\n")
    write(stock / INTRO, "::: en\nThe biomass of spawners is {pa.ssb_t} t.\n:::\n")
    caption = f"{draft_remark(2019)}\nSpawners in {{year}}, by zone.\n"
    write(stock / "text/2020/passages/pa.fig.history.md", caption)
    build = ("build", "./stock", 2020, "--renderer", "pandoc")
    refusal = pandalus(*build, "--lang", "en", "--final", cwd=tmp_path, status=2)
    for output in (refusal, pandalus(*build, cwd=tmp_path)):
        assert "Warning" not in output
        assert f"introduction.md, line 1: {MISSING}" in output
        assert "stock.yml, line 2: the French of name is missing." in output
        assert "pa.fig.history is a draft copied from 2019." in output
    en, fr = (
        " ".join(visible_text(path.read_text("utf-8")).split())
        for path in sorted(tmp_path.glob("_output/stock/2020/resdoc-??.html"))
    )
    assert "Introduction The biomass of spawners is 1,100 t." in en.replace("# ", "")
    assert "[Draft from 2019] Spawners in 2020" in en
    assert "Untranslated" not in en
    assert "[Non traduit] The biomass of spawners is 1,100 t." in fr
    assert "[Non traduit] [Ébauche reprise de 2019] Spawners in 2020" in fr
    assert "made-up stock [EN]" in fr


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (EN, [MISSING]),
        (f"::: en\n{EN}\n:::", [MISSING]),
        *((pair(EN, blank), [MISSING]) for blank in ("", "TODO", "À traduire", "<!-- Vieux. -->")),
        (FR, ["the English of commentary.introduction is missing."]),
        (pair("TBD", FR), ["the English of commentary.introduction is missing."]),
        (pair(EN, EN), [COPIED]),
        (pair(EN, EN.replace(" is ", "\nis ")), [COPIED]),
        (pair(f"{EN} It has grown.", f"{EN} It has fallen."), [COPIED]),
        (pair(FR, FR), ["the English of commentary.introduction is a copy of the French."]),
        (pair(EN, FR), []),
        (f"::: en if year > 2001\n{EN}\n:::", []),
    ],
)
def test_what_is_printed_without_its_translation_is_listed(stock, typed, expected):
    write(stock / INTRO, typed)
    assert to_do(stock) == expected


@pytest.mark.parametrize(
    "words",
    [
        "# Introduction",
        "anomalies",
        "## Conclusions {#sec-conclusions}",
        "*Pandalus borealis* (Krøyer, 1838)",
        "Sept-Îles, Baie des Chaleurs, Bay of Fundy",
        "{pa.ssb_t} t [@hardie2018]",
        "$B_t = q I_t$",
        "| CPUE | kg/h |\n|---|---|\n| 4Vs | 12 |",
    ],
)
def test_words_that_are_rightly_the_same_pass(words):
    assert judge(words, words, None)[0] == "current"


def test_labels_and_units_may_have_one_language_and_many_share_a_line(stock):
    edit(stock / "stock.yml", "{en: SSB, fr: BSR}", "{fr: Biomasse, en: TODO}, unit: {en: kg/tow}")
    ssb = Stock(stock).settings.indicators["ssb"]
    assert (ssb.label.en, ssb.unit.fr) == ("Biomasse\u00a0[FR]", "kg/tow")
    assert to_do(stock) == [
        "the English of indicators.ssb.label is missing.",
        "the French of indicators.ssb.unit is missing.",
    ]
    areas = "".join(f"    a{n}: {{en: Area {n}}}\n" for n in range(9))
    edit(stock / "stock.yml", "indicators:", f"labels:\n  areas:\n{areas}indicators:")
    assert to_do(stock) == [
        f"the {lang} of labels and other settings is missing." for lang in ("French", "English")
    ]


def test_a_copy_can_be_confirmed_until_it_changes(stock):
    write(stock / INTRO, pair(*["“The sea is large,” they said."] * 2))
    assert to_do(stock) == [COPIED]
    confirm(str(stock), 2001, ["commentary.introduction"])
    assert to_do(stock) == []
    edit(stock / INTRO, "large", "small")
    assert to_do(stock) == [COPIED]


def test_an_edit_by_hand_outdates_a_translation_that_a_build_has_seen(stock):
    other = pair("It has grown.", "Il a augmenté.")
    write(stock / INTRO, pair(EN, FR))
    assert to_do(stock) == []
    write(stock / INTRO, other + pair(EN.replace(" is ", "\nis "), FR))
    assert to_do(stock) == []
    edit(stock / INTRO, "large", "small")
    assert to_do(stock) == to_do(stock) == [OUTDATED]
    edit(stock / INTRO, "abondant", "rare")
    assert to_do(stock) == []
    edit(stock / "stock.yml", "simulated toy", "simulated model")
    assert to_do(stock) == ["the French of name is outdated, as the English has changed."]
    confirm(str(stock), 2001, ["name"], stock.parents[1] / "_output")
    assert to_do(stock) == []


def test_without_an_earlier_build_such_an_edit_is_said_to_be_unknown(stock):
    out = stock.parents[1] / "_output"
    write(stock / INTRO, pair(EN, FR))
    to_do(stock)
    assert not unwatched(Stock(stock, 2001), out)
    edit(stock / INTRO, "large", "small")
    shutil.rmtree(out)
    assert "cannot tell" in unwatched(Stock(stock, 2001), out)[0]
    assert to_do(stock) == []


def test_translating_a_draft_by_hand_clears_it_and_correcting_that_outdates_nothing(stock):
    write(stock / INTRO, EN)
    assert to_do(stock) == [MISSING]
    for french in (FR, FR.replace("abondant", "grand")):
        write(stock / INTRO, pair(EN, french))
        assert to_do(stock) == []


def test_a_draft_of_another_year_is_listed_until_its_line_is_deleted(stock):
    write(stock / "text/2000/biology.md", pair(EN, FR))
    roll(str(stock), 2001)
    assert "is a draft copied from 2000" in to_do(stock)[0]
    path = stock / "text/2001/biology.md"
    write(path, re.sub("<!-- DRAFT.*", "", path.read_text("utf-8")))
    assert to_do(stock) == []


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        (f"::: eng\n{EN}\n:::", "line 1: this marker opens or closes no block"),
        ("\nStable.", "line 2: .* language is not clear"),
        (pair(EN, "Le stock est abondant."), "only the English has {year}.* old words inside <!--"),
    ],
)
def test_what_cannot_be_read_as_a_draft_is_refused(typed, message):
    with pytest.raises(InputError, match=message):
        parse(typed, "a.md")


DRAFT = """\
La crevette est "rose" en {year}.[^1]

[^1]: Elle est rouge en hiver.

## La croissance

![Les fonds de pêche.](a.png){#fig-map fig-alt="Une carte"}

| Zone | Prises |
|---|---|
| Nord | 12 |

: Les prises par zone. {#tbl-own}
"""


@pytest.mark.parametrize("renderer", ["pandoc", "quarto"])
def test_the_other_document_marks_the_words_in_every_format(stock, renderer, request):
    if renderer == "quarto":
        request.getfixturevalue("quarto")
    write(stock / INTRO, DRAFT)
    write(stock / "text/biology.md", pair(EN, FR))
    made = typeset(stock, renderer=renderer)
    for kind in ("html", "docx", "pdf"):
        text = made.text(kind).lower()
        for words in ("la crevette est « rose »", "la croissance", "les fonds", "les prises par"):
            assert f"[untranslated] {words}" in text, kind
        assert "elle est rouge en hiver" in text, kind
        assert "[untranslated] the stock" not in text, kind
    assert "Les fonds de pêche." in html.fromstring(made.html).xpath("//*[@lang='fr-CA']/text()")
    assert '<w:lang w:val="fr-CA"' in made.word()


def test_judgements_and_published_figures_may_wait_for_their_translation(stock):
    edit(stock / "stock.yml", "[pa]", "[performance]")
    rows = "performance:\n  indicators:\n    industry: {label: {en: Industry, fr: Industrie}}\n"
    edit(stock / "stock.yml", "indicators:", rows + "indicators:")
    write(
        stock / "judgements.csv",
        "year,indicator,evaluation,observation_en,observation_fr\n2000,industry,red,Poor,\n"
        "2001,industry,red,,Faible\n2001,overall,red,It is poor,It is poor\n",
    )
    figure = "{year: 2001, what: {en: catch}, source: The report of 2002, key: a.b, published: 1}"
    write(stock / "published.yml", f"format: 1\nfigures:\n  - {figure}\n")
    opened = checks.open_checked(stock, 2001)
    assert judgements(opened, "judgements")["observation"][1].en == "Faible\u00a0[FR]"
    assert [(where.rpartition("toy")[2][1:], *rest) for where, *rest in loose_words(opened)] == [
        ("judgements.csv, row 3", "the observation", "missing", "fr"),
        ("judgements.csv, row 4", "the observation", "copied", "en"),
        ("published.yml, line 3", "`what`", "missing", "en"),
    ]


@pytest.mark.parametrize("name", ["ess", "3lno", "sept-iles", "simulated", "example"])
def test_the_bundled_stocks_raise_no_false_alarm(name):
    stock = Stock(ROOT / "data" / name)
    assert [e.where for e in StockText(stock).entries if e.state != "current" or e.draft] == []
    for year in stock._years()[-3:]:
        assert list(loose_words(Stock(stock.folder, year))) == []
