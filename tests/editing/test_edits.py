"""The commands' shared way into a stock's text: listing its pairs, editing them, and undoing."""

import codecs
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from pandalus.editing import changes
from pandalus.editing.confirm import confirm
from pandalus.editing.edits import Confirm, Delete, Insert, Write, plan
from pandalus.editing.entries import StockText
from pandalus.errors import BuildError, InputError
from pandalus.reword import reword
from pandalus.stock.folder import Stock
from support import edit, pair, write

SETTINGS = """\
format: 1
name: {en: simulated toy, fr: jouet simulé} # its name
sections: [pa]
indicators:
  ssb:
    label:
      en: Spawning biomass # to translate
    unit: t
  cpue: {label: {fr: Taux de prise}}
"""
INTRO = "commentary.introduction"
FIRST = ("The stock is large.", "Le stock est abondant.")
SECOND = ("It fell in {year}.", "Il a baissé en {year}.")


@pytest.fixture
def stock(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "toy/stock.yml", SETTINGS)
    write(tmp_path / "toy/text/introduction.md", f"{pair(*FIRST)}\n{pair(*SECOND)}")
    return (tmp_path / "toy").resolve()


def listed(stock, name=INTRO, year=2020):
    return StockText(Stock(stock, year)).of(name)


def states(stock, name=INTRO, year=2020):
    return [(entry.state, entry.source) for entry in listed(stock, name, year)]


def make(stock, edits, name=INTRO, year_only=False):
    """Apply the edits that a function makes of a passage's entries."""
    text = StockText(Stock(stock, 2020))
    made = plan(text, edits(*text.of(name)), year_only)
    changes.apply(stock, made, "test")
    return made


def files(stock):
    paths = (p for p in stock.rglob("*") if p.is_file() and ".changes" not in p.parts)
    return {path: path.read_bytes() for path in paths}


def test_every_kind_of_pair_is_listed_with_its_place(stock):
    write(stock / "text/2019/outlook.md", "# Outlook\n\n{{< include _more.md >}}\n")
    write(stock / "text/_more.md", "\nThe catch will fall.\n")
    entries = {(e.name, e.index): e for e in StockText(Stock(stock)).entries}
    more = entries["commentary.outlook.2019", 1]
    assert (more.path.name, more.line, more.year, more.state) == ("_more.md", 2, 2019, "missing")
    assert entries["pa.fig.history.alt", 0].kind == "bundled"
    assert entries["stock.yml:indicators.cpue.label", 0].source == "fr"
    assert {e.state for e in entries.values() if e.kind == "bundled"} == {"current"}
    assert not listed(stock, "commentary.outlook.2019")


def test_a_review_for_one_year_leaves_the_others_and_outdates_the_translation(stock):
    before = files(stock)
    make(stock, lambda a, b: [Write(b, "en", "It rose.")], year_only=True)
    assert before.items() < files(stock).items()
    assert [entry.en for entry in listed(stock, year=2019)] == [FIRST[0], SECOND[0]]
    assert states(stock) == [("current", "en"), ("outdated", "en")]
    assert listed(stock)[1].pair.shown_in("fr") == "en"  # the old French names another value
    make(stock, lambda a, b: [Write(b, "fr", "Il a monté.", "current")])
    assert states(stock)[1] == ("current", "en")
    assert not make(stock, lambda a, b: [Write(b, "fr", "Il a monté.", "current")]).files
    changes.undo(stock)
    changes.undo(stock)
    assert files(stock) == before
    assert not (stock / "text/2020").exists()


def test_reviews_of_both_languages_leave_the_first_translation_outdated(stock):
    make(stock, lambda a, b: [Write(a, "en", "It is small."), Write(a, "fr", "Il est grand.")])
    assert states(stock)[0] == ("outdated", "en")


def test_a_year_does_not_change_a_file_that_others_include(stock):
    write(stock / "text/_gear.md", "The trawl is new.\n")
    write(stock / "text/2020/data.md", "::: en\n{{< include _gear.md >}}\n:::\n")
    name = "commentary.data.2020"
    make(stock, lambda a: [Write(a, "en", "The trawl is old.")], name, year_only=True)
    assert (stock / "text/_gear.md").read_text() == "The trawl is new.\n"
    assert listed(stock, name)[0].en == "The trawl is old."


def test_paragraphs_without_markers_are_translated_one_by_one(stock):
    write(stock / "text/introduction.md", "# Distribution\n\nLe stock est abondant.\n\nStable.\n")
    make(stock, lambda a, b, c: [Write(b, "en", FIRST[0], "current")])
    assert states(stock) == [("missing", "fr"), ("current", "fr"), ("missing", "fr")]
    make(stock, lambda a, b, c: [Write(a, "en", "# Distribution", "current")])
    assert [state for state, _ in states(stock)] == ["current", "current", "missing"]


@pytest.mark.parametrize(
    ("mark", "encoding"), [(b"", "cp1252"), (codecs.BOM_UTF8, "utf-8"), (b"\xff\xfe", "utf-16-le")]
)
def test_remarks_line_endings_and_encoding_stay(stock, mark, encoding):
    typed = "<!-- top -->\n" + pair("One is here. <!-- a\nb -->\nAnd two.", "Un été. <!-- c -->")
    path = stock / "text/introduction.md"
    path.write_bytes(mark + typed.replace("\n", "\r\n").encode(encoding))
    make(stock, lambda a: [Write(a, "en", "All is new."), Write(a, "fr", "Été.", "current")])
    assert path.read_bytes().startswith(mark)
    saved = path.read_bytes()[len(mark) :].decode(encoding)
    assert all(each in saved for each in ("<!-- top -->", "<!-- a\r\nb -->", "<!-- c -->", "Été."))
    assert saved.count("\n") == saved.count("\r\n")
    made = make(stock, lambda a: [Write(a, "en", "It is ≥ 5.")])
    assert (listed(stock)[0].en, bool(made.notes)) == ("It is ≥ 5.", encoding == "cp1252")


@pytest.mark.parametrize("words", [":::\nOut.", "A <!-- b --> c", "{{< include x.md >}}", " "])
def test_words_that_would_not_read_back_are_refused_and_the_rest_is_made(stock, words):
    made = make(stock, lambda a, b: [Write(a, "en", words), Write(b, "en", "It is flat.")])
    assert [each.markdown for each, _ in made.refused] == [words]
    assert [entry.en for entry in listed(stock)] == [FIRST[0], "It is flat."]


def test_a_translation_must_name_the_same_values(stock):
    made = make(stock, lambda a, b: [Write(b, "fr", "Il a baissé.", "current")])
    assert "only the English has {year}" in made.refused[0][1]
    assert not made.files


def test_a_bundled_passage_is_copied_and_keeps_its_conditions(stock):
    before = listed(stock, "pa.no_points")
    edits = [Write(before[2], "en", "No fit."), Insert(before[2], "en", "It is new.")]
    make(stock, lambda *_: [*edits, Delete(before[0])], "pa.no_points")
    after = listed(stock, "pa.no_points", 2019)
    assert [e.condition for e in after] == [e.condition for e in (*before[1:3], *before[2:])]
    assert [e.state for e in after[:4]] == ["current", "outdated", "missing", "current"]
    assert not make(stock, lambda *e: [Insert(e[1], "en", "It is new.")], "pa.no_points").files
    made = make(stock, lambda a: [Delete(a)], "pa.points.heading")
    assert "document.omit" in made.refused[0][1]


def test_an_edit_by_hand_to_a_reworded_passage_shows_until_it_is_confirmed(stock):
    path = Path(reword(str(stock), "pa.points.heading")[-1])
    edit(path, "Reference points", "Benchmarks")
    assert states(stock, "pa.points.heading") == [("outdated", "en")]
    assert "the French still holds" in confirm(str(stock), 2020, ["pa.points.heading:1"])[0]
    assert states(stock, "pa.points.heading") == [("current", "en")]
    with pytest.raises(InputError, match=r"Did you mean 'pa\.points\.heading'"):
        confirm(str(stock), 2020, ["pa.point.heading"])


def test_labels_are_written_among_the_comments(stock):
    ssb, cpue = (f"stock.yml:indicators.{name}.label" for name in ("ssb", "cpue"))
    make(stock, lambda a: [Write(a, "fr", 'Biomasse, "féconde": #1', "current")], ssb)
    make(stock, lambda a: [Write(a, "en", "Catch rate", "current")], cpue)
    labels = {name: each.label for name, each in Stock(stock).settings.indicators.items()}
    assert (labels["ssb"].fr, labels["cpue"].en) == ('Biomasse, "féconde": #1', "Catch rate")
    assert "en: Spawning biomass # to translate\n" in (stock / "stock.yml").read_text("utf-8")
    edit(stock / "stock.yml", "Spawning biomass", "Female biomass")
    assert states(stock, ssb) == [("outdated", "en")]
    assert make(stock, lambda a: [Confirm(a)], ssb, year_only=True).refused
    confirm(str(stock), 2020, ["indicators.ssb.label"])
    assert states(stock, ssb) == [("current", "en")]


@pytest.mark.parametrize("survived", range(7))
def test_a_killed_change_is_either_not_begun_or_finished_by_the_next(stock, monkeypatch, survived):
    write(stock / "text/biology.md", "The shrimp is pink.\n")
    text, before = StockText(Stock(stock, 2020)), files(stock)
    entries = [text.of(name)[0] for name in (INTRO, "commentary.biology")]
    made = plan(text, [Write(entry, "en", "It is new.") for entry in entries])
    save, calls = changes._save, iter(range(99))

    def dying(path, content):
        if next(calls) > survived:
            raise KeyboardInterrupt
        save(path, content)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(changes, "_save", dying)
        changes.apply(stock, made, "test")
    said = changes.finish(stock)
    assert files(stock) == before | (made.files if said else {})
    assert bool(said) == (survived >= 5)


def test_later_edits_by_hand_are_never_written_over(stock):
    text, path = StockText(Stock(stock, 2020)), stock / "text/introduction.md"
    made = plan(text, [Write(text.of(INTRO)[0], "en", "It is new.")])
    edit(path, "It fell", "It dropped")
    with pytest.raises(InputError, match="has just been changed"):
        changes.apply(stock, made, "test")
    make(stock, lambda a, b: [Delete(a)])
    edit(path, "It dropped", "It sank")
    with pytest.raises(InputError, match="has been edited since"):
        changes.undo(stock)
    assert "It sank" in path.read_text("utf-8")


def test_a_file_that_is_held_open_stops_the_whole_change(stock, monkeypatch):
    before, opened = files(stock), Path.open

    def locked(path, mode="r", *given, **named):
        if mode == "r+b":
            raise PermissionError
        return opened(path, mode, *given, **named)

    monkeypatch.setattr(Path, "open", locked)
    with pytest.raises(BuildError, match="open in another program"):
        make(stock, lambda a, b: [Delete(a)])
    assert files(stock) == before


FORMS = [
    lambda n: pair(f"The {n} is here.", f"Le {n} est ici."),
    lambda n: f"::: fr\nLe {n} est ici.\n:::\n::: en\nThe {n} is here.\n:::\n",
    lambda n: f"::: en if year > 1\nThe {n} is here. <!-- r{n} -->\n:::\n",
    lambda n: f"::: fr\nLe {n} est ici.\n:::\n",
    lambda n: f"The {n} is <!-- r{n} --> here.\n",
    lambda n: f"::: if year > 2\n- Le {n} est ici.\n\n- Et là.\n:::\n",
]


@settings(max_examples=25, suppress_health_check=list(HealthCheck))
@given(st.lists(st.tuples(st.sampled_from(FORMS), st.integers(0, 4)), max_size=5), st.booleans())
def test_any_edits_to_any_layout_give_just_what_was_asked(stock, chosen, year_only):
    path = stock / "text/introduction.md"
    write(path, typed := "\n".join(form(n) for n, (form, _) in enumerate(chosen)))
    text = StockText(Stock(stock, 2020))
    edits, wanted = [], []
    for entry, (_, action) in zip(text.of(INTRO), chosen, strict=False):
        own, lang, new = {"en": entry.en, "fr": entry.fr}, entry.source, f"Item {entry.index}."
        edit_, sides = [
            (Write(entry, lang, new), [own | {lang: new}]),
            (Write(entry, entry.target, new, "current"), [own | {entry.target: new}]),
            (Insert(entry, "fr", new), [own, {"en": "", "fr": new}]),
            (Insert(entry, "en", new, before=True), [{"en": new, "fr": ""}, own]),
            (Delete(entry), []),
        ][action]
        edits, wanted = [*edits, edit_], wanted + sides
    made = plan(text, edits, year_only)
    assert not made.refused
    if changes.apply(stock, made, "test"):
        got, saved = [{"en": e.en, "fr": e.fr} for e in listed(stock)], path.read_text("utf-8")
        changes.undo(stock)
        assert got == wanted
        assert saved.count("<!-- r") == typed.count("<!-- r")
