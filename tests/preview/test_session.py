"""What a preview shows after each save: at once (`look`), and when its `build` has ended."""

import shutil
from pathlib import Path

import pytest

from pandalus.errors import BuildError
from pandalus.preview import making
from pandalus.preview.session import Session
from previewing import EN, FR, OUT, SETTINGS, SUBJECT, TABLE, TEXT, built
from support import edit, pair, visible_text, write, write_notebook

NOTEBOOK = Path("notebooks/first.ipynb")


def shown(session, name=EN):
    """Return the state of a page, and its words."""
    page = session.board.pages[name].page
    return session.board.status(name).state, visible_text(page.html).replace("\u00a0", " ")


def settled(session, name=EN):
    session.look()
    session.build()
    return shown(session, name)


def test_a_sentence_shows_before_any_build_and_as_a_build_prints_it(session):
    with session.board.reading(FR), session.board.reading(EN):
        session.build()
        write(TEXT, pair('A "new" {first.total_t} t.', 'Un "nouveau" {first.total_t} t: oui.'))
        session.look()
    assert not (OUT / "toy").exists()
    for name in (EN, FR):
        assert shown(session, name)[0] == "checking"
        assert session.board.pages[name].page.html == built(*name)
    assert "A “new” 2,500 t." in shown(session)[1]
    version = session.board.status(EN).version
    assert settled(session)[0] == "current"
    assert session.board.status(EN).version == version


@pytest.mark.parametrize(
    ("path", "old", "new", "said"),
    [
        (TABLE, "1500", "1700", "In all 2,700 t."),
        (NOTEBOOK, ".sum()", ".max()", "In all 1,500 t."),
        (SETTINGS, "factor: 2", "factor: 3", "Scaled, 7,500 t."),
    ],
)
def test_numbers_are_stale_until_the_analysis_has_run_again(session, path, old, new, said):
    edit(path, old, new)
    session.look()
    assert shown(session)[0] == "stale"
    write(TEXT, pair("Scaled, {second.scaled_t} t.", "Soit {second.scaled_t} t."))
    session.look()
    state, words = shown(session)
    assert state == "stale" and "Scaled, 5,000 t." in words
    with pytest.raises(BuildError, match="once the analysis is up to date"):
        session.notebook_page("first", "en")
    state, words = settled(session)
    assert state == "current" and said in words


def test_data_saved_during_an_analysis_leave_its_numbers_stale(session, monkeypatch):
    def overtaken(*arguments, analyse=making.analyse):
        analysis = analyse(*arguments)
        edit(TABLE, "1700", "1900")
        edit(TEXT, "Some", "Other")
        session.look()
        return analysis

    edit(TABLE, "1500", "1700")
    with monkeypatch.context() as patch:
        patch.setattr(making, "analyse", overtaken)
        assert settled(session)[0] == "stale"
    edit(TEXT, "Other", "Later")
    session.look()
    state, words = shown(session)
    assert state == "stale" and "In all 2,700 t." in words
    state, words = settled(session)
    assert state == "current" and "In all 2,900 t." in words


@pytest.mark.parametrize(
    ("path", "old", "new", "place", "state"),
    [
        (TEXT, "Some words", "Some {first.totl_t}", "introduction.md, line 1", "failed"),
        (TEXT, "mots.\n:::", "mots.", "introduction.md, line 4", "failed"),
        (TEXT, "Quelques mots", "Voir @personne", "introduction.md, line", "failed"),
        (TABLE, "1500", "many", "indicators.csv, row 3", "stale"),
        (SETTINGS, "sections:", "sectons:", "stock.yml, line 3", "stale"),
        (NOTEBOOK, '"cells"', "cells", "first.ipynb", "stale"),
    ],
)
def test_an_error_keeps_the_last_page_and_goes_when_mended(session, path, old, new, place, state):
    before = shown(session)
    edit(path, old, new)
    assert settled(session) == (state, before[1])
    assert place in session.board.status(EN).error
    edit(path, new, old)
    assert settled(session) == before
    assert session.board.status(EN).error == ""


def test_an_error_in_the_text_comes_and_goes_without_waiting_for_a_build(session):
    edit(TEXT, "words", "{wrods}")
    session.look()
    assert "introduction.md, line 1" in session.board.status(EN).error
    session.build()
    edit(TEXT, "{wrods}", "mended words")
    session.look()
    assert session.board.status(EN).error == ""
    assert "Some mended words." in shown(session)[1]


def test_new_words_do_not_hide_a_failed_analysis(session):
    edit(TABLE, "1500", "many")
    settled(session)
    edit(TEXT, "Some", "Other")
    session.look()
    state, words = shown(session)
    assert state == "stale" and "Other words." in words
    assert "indicators.csv" in session.board.status(EN).error


def test_it_starts_on_a_broken_stock(quick, tmp_path_factory):
    edit(SETTINGS, "format: 1", "format: [1")
    session = Session(SUBJECT, EN, tmp_path_factory.mktemp("scratch"))
    session.build()
    status = session.board.status(EN)
    assert (status.state, status.version) == ("failed", 0) and "stock.yml, line" in status.error
    edit(SETTINGS, "[1", "1")
    assert settled(session)[0] == "current"


def test_a_new_file_in_one_language_shows_as_untranslated_until_it_is_deleted(session):
    session.board.ask_for(FR)
    before = settled(session, FR)
    write(new := TEXT.with_name("biology.md"), "Shrimp change sex.\n")
    assert "[Non traduit] Shrimp change sex.".lower() in settled(session, FR)[1].lower()
    to_do = "\n".join(session.board.status(FR).notes["To do"])
    assert "biology.md, line 1: the French of commentary.biology is missing." in to_do
    new.unlink()
    assert settled(session, FR) == before


def test_an_installed_passage_says_so_and_how_to_reword_it(session):
    origin = session.board.pages[EN].page.origins["common.references.heading"]
    assert origin["place"].startswith(f"installed {Path('documents/text/common.md')}, line ")
    assert origin["command"] == "pandalus reword toy common.references.heading"


def test_a_table_outside_the_stock_is_watched(session):
    shutil.copy(TABLE, "shared.csv")
    edit(SETTINGS, "custom:", "tables: {indicators: {file: ../../shared.csv}}\ncustom:")
    assert settled(session)[0] == "current"
    edit(Path("shared.csv"), "1500", "1700")
    assert "In all 2,700 t." in settled(session)[1]


def test_a_new_section_and_its_markdown_are_followed(session, toy):
    write_notebook(toy, "third", "section.record(n=3)", pair("Is {third.n}.", "Vaut {third.n}."))
    edit(SETTINGS, "second]", "second, third]")
    assert "Is 3." in settled(session)[1]
    edit(toy / "notebooks/third.ipynb", "Is {", "Comes to {")
    session.look()
    assert "Comes to 3." in shown(session)[1]
