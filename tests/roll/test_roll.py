"""An analyst prepares next year: the lists, and last year's commentary copied as drafts."""

import codecs
import shutil

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from pandalus.cli import app
from pandalus.editing import changes
from pandalus.editing.entries import StockText
from pandalus.errors import InputError
from pandalus.roll.year import roll
from pandalus.stock.folder import Stock
from support import ROOT, edit, pair, write

SETTINGS = """\
format: 1 # the layout
name: {en: simulated toy, fr: jouet simulé}
sections: [fishery, pa, advice]
# Every other year.
schedule: {full: [2018, 2020], interim: [2019]}
tables:
  landings: {file: Catch 2020.csv, source: Quota report}
indicators:
  ssb: {label: {en: SSB, fr: BSR}}
  autumn:
    label: {en: Autumn index, fr: Indice d’automne}
    note: {en: It was revised in 2020., fr: Il a été révisé en 2020.}
  old:
    label: {en: Old index, fr: Ancien indice}
    retired: {year: 2021, reason: {en: The vessel was sold., fr: Le navire a été vendu.}}
pa: {period: [2018, 2020]}
document:
  figures:
    fig-pa-history: {x: [2000, 2020]}
advice:
  years:
    2020: {rests_on: [pa], advised_t: 300, for_years: [2021, 2022]}
"""
TABLES = {
    "indicators.csv": "year,ssb,autumn,old\n2018,9,1,1\n2019,8,2,1\n2020,7,,1\n",
    "Catch 2020.csv": "year,tac_t,catch_t,prorated_catch_t\n2019,300,290,\n2020,300,250,280\n",
    "fleets.csv": "year,fleet,catch_t\n2020,trawl,200\n2020,trap,50\n",
    "ages.csv": "year,age,number_millions\n2018,1,5\n",
}
OUTLOOK = pair("The catch should fall in 2021.", "Les prises devraient baisser en 2021.")


@pytest.fixture
def stock(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"stock.yml": SETTINGS, "text/2020/outlook.md": OUTLOOK, **TABLES}.items():
        write(tmp_path / "toy" / name, text)
    return (tmp_path / "toy").resolve()


def files(stock):
    paths = (p for p in stock.rglob("*") if p.is_file() and ".changes" not in p.parts)
    return {path.relative_to(stock).as_posix(): path.read_bytes() for path in paths}


def said(stock, heading="", year=2021):
    lists = roll(str(stock), year).lists
    return "\n".join(line for name in lists if name.startswith(heading) for line in lists[name])


def own(stock, year):
    return [entry for entry in StockText(Stock(stock, year)).entries if entry.year == year]


def test_the_rows_asked_for_are_those_still_lacking(stock):
    assert said(stock, "Rows").splitlines() == [
        "indicators.csv: a row for 2021, with ssb; 2020 still has no autumn.",
        "Catch 2020.csv: a row for 2021, with tac_t, catch_t.",
        "fleets.csv: a row for 2021 for each fleet (trawl, trap), with catch_t.",
        "These end earlier. Add any later rows that exist: ages.csv (2018).",
    ]
    edit(stock / "indicators.csv", "2020,7,,1\n", "2020,7,3,1\n2021,6,3,\n")
    edit(stock / "Catch 2020.csv", "280\n", "280\n2021,200,,\n")
    edit(stock / "fleets.csv", "50\n", "50\n2021,trawl,100\n")
    assert said(stock, "Rows").splitlines()[:2] == [
        "Catch 2020.csv: 2021 has no catch_t.",
        "fleets.csv: a row for 2021 for each fleet (trap), with catch_t.",
    ]


def test_a_skipped_year_and_a_faulty_table_are_named(stock):
    write(stock / "fleets.csv", "year,fleet,catch_t\n2020,trawl,lots\n")
    rows = said(stock, "Rows", 2023)
    assert "with ssb; it also lacks 2021 to 2022" in rows
    assert "fleets.csv, row 2, column catch_t" in rows


def test_a_provisional_catch_is_listed_until_it_is_settled(stock):
    assert said(stock, "Provisional") == (
        "Catch 2020.csv, row 3: the catch of 2020 is 250 t so far, prorated to 280 t. Give the "
        "final catch_t, and clear prorated_catch_t. Then revise 2020 in fleets.csv."
    )
    edit(stock / "Catch 2020.csv", "250,280", "275,")
    assert not said(stock, "Provisional")


def test_settings_are_listed_with_their_lines_until_they_are_given(stock):
    listed = said(stock)
    for words in (
        "line 5: under schedule, list 2021",
        "line 22: under advice.years.2020, give adopted_t",
        "add `2021: {advised_t: TONNES}`",
        "line 22: the advice of 2020 rested on pa.",
        "line 22: the advice of 2020 covers 2021, 2022.",
        "line 7: “Quota report”, for landings.",
        "line 7: tables.landings.file is “Catch 2020.csv”.",
        "line 12: indicators.autumn.note names 2020",
        "line 16: pa.period ends in 2020.",
        "would cut 2021 off the figure",
    ):
        assert words in listed
    edit(stock / "stock.yml", "[2019]", "[2019, 2021]")
    edit(stock / "stock.yml", ", for_years: [2021, 2022]}", ", adopted_t: 300}\n    2021: {}")
    edit(stock / "stock.yml", "2021: {}", "2021: {rests_on: [pa]}\n  reports: {2020: dfo2009}")
    edit(stock / "stock.yml", "document:", "document:\n  years: {2021: {}}")
    assert not said(stock, "Settings to add")


def test_a_source_in_press_is_listed(stock):
    entry = "@book{{{}, author={{Author, A.}}, year={{{}}}, title={{T}}, publisher={{P}}}}\n"
    write(stock / "own.bib", entry.format("done", 2019) + entry.format("soon", "in press"))
    assert "own.bib, line 2: soon has no year" in said(stock, "Undated sources")
    assert "done" not in said(stock, "Undated sources")


def test_standing_commentary_is_quoted_where_it_sounds_dated(stock):
    write(stock / "text/biology.md", "It is pink (Author et al. 2020) and was 2,020 t in 1990.\n")
    write(stock / "text/data.md", "The survey of 2020 was late.\n\nIt is good.\n\nCod is now rare.")
    write(stock / "text/history.md", "::: en if year <= 2020\nThe TAC is fixed.\n:::\n")
    assert said(stock, "Undated commentary").splitlines() == [
        "text/data.md, line 1: “The survey of 2020 was late.”",
        "text/data.md, line 5: “Cod is now rare.”",
        "text/history.md, line 1: `year <= 2020` no longer holds. Does 2021 need other words?",
        "Also printed again as they are, from text/: biology.md.",
    ]


def test_the_command_only_adds_drafts_and_can_be_repeated_and_undone(stock):
    before = files(stock)
    first = CliRunner().invoke(app, ["roll", str(stock), "2021"])
    assert "text/2021/outlook.md, from 2020: names 2021." in first.output
    after = files(stock)
    assert after == before | {"text/2021/outlook.md": after["text/2021/outlook.md"]}
    assert [(entry.draft, entry.state) for entry in own(stock, 2021)] == [(2020, "current")]
    assert roll(str(stock), 2021).closing[-1] == "Nothing was written."
    assert files(stock) == after
    assert CliRunner().invoke(app, ["undo", str(stock)]).exit_code == 0
    assert files(stock) == before
    roll(str(stock), 2021)
    assert files(stock) == after


def test_bringing_one_language_of_a_draft_up_to_date_outdates_the_other(stock):
    roll(str(stock), 2021)
    path = stock / "text/2021/outlook.md"
    write(path, path.read_text("utf-8").partition("\n")[2].replace("should fall", "should rise"))
    assert [(entry.draft, entry.state) for entry in own(stock, 2021)] == [(None, "outdated")]


def test_what_was_written_or_deleted_in_the_new_year_stays_so(stock):
    write(stock / "text/2020/research.md", "The survey needs more tows.\n")
    both = f"## pa.points.after\n{OUTLOOK}\n## pa.zones.after\n{OUTLOOK}"
    write(stock / "text/2020/passages/mine.md", both.replace("\n", "\r"))
    write(stock / "text/2020/passages/commentary.outlook.2020.md", "The catch is hidden.\n")
    write(stock / "text/2021/outlook.md", "The catch is new.\n")
    write(stock / "text/2021/passages/pa.points.after.md", "The point is new.\n")
    roll(str(stock), 2021)
    (stock / "text/2021/research.md").unlink()
    assert "research.md (deleted)" in roll(str(stock), 2021).closing[0]
    assert {entry.name: entry.draft for entry in own(stock, 2021)} == {
        "commentary.outlook.2021": None,
        "pa.points.after": None,
        "pa.zones.after": 2020,
    }


def test_a_years_rewording_of_a_bundled_passage_is_listed_and_not_copied(stock):
    write(stock / "text/biology.md", "It is pink.\n")
    write(stock / "text/2020/passages/commentary.biology.md", "It is red.\n")
    write(stock / "text/2020/passages/findings.reading.md", OUTLOOK)
    write(
        stock / "text/2020/passages/a.md", f"## pa.zones\n{OUTLOOK}\n## pa.zones.after\n{OUTLOOK}"
    )
    listed = said(stock, "Rewordings")
    assert "findings.reading was reworded for 2020 alone" in listed
    assert "text/2020/passages/a.md: pa.zones was" in listed
    drafts = {entry.name for entry in own(stock, 2021)}
    assert drafts == {"commentary.biology", "commentary.outlook.2021", "pa.zones.after"}
    write(stock / "text/passages/findings.reading.md", OUTLOOK)
    write(stock / "text/passages/pa.zones.md", "There are three.\n")
    (line,) = said(stock, "Rewordings").splitlines()
    assert "merge it into text/passages/pa.zones.md" in line


def test_a_full_assessment_starts_from_the_interim_year_and_the_last_full_one(stock):
    shutil.move(stock / "text/2020", stock / "text/2018")
    write(stock / "text/2018/research.md", "The survey needs more tows.\n")
    write(stock / "text/2019/outlook.md", "The catch is steady.\n")
    roll(str(stock), 2020)
    drafts = {entry.path.name: entry.draft for entry in own(stock, 2020)}
    assert drafts == {"outlook.md": 2019, "research.md": 2018}


def test_a_draft_brings_the_files_that_it_uses_and_keeps_its_encoding(stock):
    old = stock / "text/2020"
    typed = "Voici l’été.\r\n\r\n{{< include _gear.md >}}\r\n\r\n![La carte](text/2020/b.png)\r\n"
    (old / "data.md").write_bytes(codecs.BOM_UTF8 + typed.encode())
    write(old / "_gear.md", '![Le chalut](a.png){fig-alt="Un chalut"}\n')
    for name in ("a.png", "b.png", "c.png"):
        write(old / name, name)
    assert "data.md, from 2020: still uses a file in text/2020." in said(stock, "Drafts")
    new = files(stock / "text/2021")
    assert set(new) == {"outlook.md", "data.md", "_gear.md", "a.png"}
    assert new["data.md"].startswith(codecs.BOM_UTF8 + b"<!-- DRAFT from 2020")
    assert new["data.md"].endswith(b"-->\r\n" + typed.encode())
    assert {entry.draft for entry in own(stock, 2021)} == {2020}


@pytest.mark.parametrize("survived", [0, 2, 4, 5])
def test_an_interrupted_roll_is_finished_by_the_next(stock, monkeypatch, survived):
    write(stock / "text/2020/research.md", "The survey needs more tows.\n")
    whole = shutil.copytree(stock, stock.with_name("whole"))
    roll(str(whole), 2021)
    save, calls = changes._save, iter(range(99))

    def dying(path, content):
        if next(calls) >= survived:
            raise KeyboardInterrupt
        save(path, content)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(changes, "_save", dying)
        roll(str(stock), 2021)
    roll(str(stock), 2021)
    assert files(stock) == files(whole)


def test_a_mistaken_year_is_refused_or_pointed_out(stock):
    before = files(stock)
    for year, cause in ((2018, "no data before that"), (2120, "its data end in 2020")):
        with pytest.raises(InputError, match=cause):
            roll(str(stock), year)
    assert "The year after it is 2021" in roll(str(stock), 2020).opening[-1]
    assert files(stock) == before


def test_words_that_cannot_be_marked_are_not_copied(stock):
    write(
        stock / "text/2020/passages/pa.points.after.md",
        f"## pa.points.after <!-- a\nb -->\n{OUTLOOK}",
    )
    with pytest.raises(InputError, match="cannot be marked as a draft"):
        roll(str(stock), 2021)
    assert not (stock / "text/2021").exists()


FORMS = [
    OUTLOOK,
    OUTLOOK.rstrip(),
    "The catch is low. <!-- a\nremark -->\n",
    "::: fr if year > 1\nLe stock est ici.\n:::\n",
    f"::: if year > 2\n{OUTLOOK}:::\n",
    f"<!-- DRAFT from 2019. -->\n{OUTLOOK}",
    f"{OUTLOOK}<!-- translated from en: 00000000 {'0' * 8} -->\n",
    "{{< show fig-pa-history >}}\n\nThe figure is here.\n",
]
TITLES = ["## pa.points.after", "##  pa.zones.after if year > 3", "## pa.standing.after <!-- r -->"]


@settings(max_examples=10, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
@given(st.lists(st.sampled_from(FORMS), min_size=1, max_size=3), st.sampled_from(["\n", "\r\n"]))
def test_any_layout_is_copied_word_for_word_and_wholly_as_a_draft(stock, forms, ending):
    titled = "\n".join(f"{title}\n{form}" for title, form in zip(TITLES, forms, strict=False))
    texts = {"passages/mine.md": titled, "passages/pa.provisional.after.md": forms[0]}
    for name, text in (texts | {"outlook.md": "\n".join(forms)}).items():
        write(path := stock / "text/2020" / name, "")
        path.write_bytes(text.replace("\n", ending).encode())
    roll(str(stock), 2021)
    old, new = own(stock, 2020), own(stock, 2021)
    changes.undo(stock)
    assert [(e.name, e.en, e.fr, e.condition, e.state, e.draft) for e in new] == [
        (e.name.replace("2020", "2021"), e.en, e.fr, e.condition, e.state, 2020) for e in old
    ]


@pytest.mark.parametrize(
    ("name", "year", "words"),
    [
        ("ess", 2015, "tows.csv: the records of 2015 (2014 has 60 rows)"),
        ("3lno", 2013, "2012 still has no autumn_biomass"),
        ("sept-iles", 1999, "judgements.csv: a row for 1999 for each indicator"),
        ("example", 2021, "under advice.years.2020, give adopted_t"),
    ],
)
def test_a_bundled_stock_rolls_with_all_its_commentary(tmp_path, name, year, words):
    stock = shutil.copytree(ROOT / "data" / name, tmp_path / name)
    before = files(stock)
    assert words in said(stock, year=year)
    assert before.items() < files(stock).items()
    old, new = own(stock, year - 1), own(stock, year)
    assert [(e.en, e.fr, e.state, e.draft) for e in new] == [
        (e.en, e.fr, "current", year - 1) for e in old if e.kind != "setting"
    ]
