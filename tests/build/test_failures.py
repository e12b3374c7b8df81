"""What goes wrong gets a message and the right status, and spoils no earlier document."""

import pytest

from support import edit, pair, pandalus, write, write_notebook

BUILD = ("build", "toy", 2001, "--renderer", "pandoc")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("build", "tay", 2001), "Did you mean 'toy'?"),
        (("build", "toy", 1999), "has years from 2000 to 2002"),
        (("run", "toy", 2001, "--section", "frist"), "Did you mean 'first'?"),
        (("build", "toy", 2001, "--lang", "de"), "'de' is not one of"),
    ],
)
def test_bad_usage_exits_with_2(toy, arguments, message):
    assert message in pandalus(*arguments, cwd=toy, status=2)


def test_a_missing_column_is_named(toy):
    edit(toy / "data/toy/indicators.csv", "ssb", "sbb")
    output = pandalus(*BUILD, cwd=toy, status=2)
    assert "indicators.csv, row 1, column ssb" in output


def test_a_failed_build_says_where_and_leaves_the_last_documents(toy):
    pandalus(*BUILD, cwd=toy)
    folder = toy / "_output/toy/2001"
    good = {path: path.read_bytes() for path in folder.glob("[rv]*.*")}
    commentary = toy / "data/toy/text/introduction.md"
    for text, message in [
        (pair("See @fig-nope.", "Voir @fig-nope."), "@fig-nope is no figure"),
        (pair("As [@nobody1999].", "Selon [@nobody1999]."), "@nobody1999 is no figure"),
        (pair("{first.total}", "{first.total}"), "Did you mean 'first.total_t'?"),
        ("::: en\nOpen.\n", "introduction.md, line 1: this block is never closed"),
    ]:
        write(commentary, text)
        assert message in pandalus(*BUILD, cwd=toy, status=2)
    commentary.unlink()

    write_notebook(toy, "second", pair("Text.", "Texte."), "1 / 0")
    output = pandalus(*BUILD, cwd=toy, status=1)
    assert "Section 'second' failed in cell 4" in output
    assert "ZeroDivisionError" in (folder / "failed-second.ipynb").read_text(encoding="utf-8")
    assert len(good) >= 4
    assert {path: path.read_bytes() for path in good} == good


def test_require_ends_a_section_with_its_reason_but_a_bare_exit_is_a_failure(toy):
    edit(toy / "data/toy/stock.yml", "[first, second]", "[first]")
    after = pair("Never {first.x}.", "Jamais {first.x}.")
    write_notebook(toy, "first", 'section.require(False, Text("No data.", "Rien."))', after, "1/0")
    pandalus(*BUILD, cwd=toy)
    html = (toy / "_output/toy/2001/resdoc-fr.html").read_text(encoding="utf-8")
    assert "Rien." in html
    assert "Jamais" not in html

    write_notebook(toy, "first", "raise SystemExit(0)", "section.record(x=1)")
    assert "use section.require" in pandalus(*BUILD, cwd=toy, status=1)
