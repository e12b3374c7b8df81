"""Files of passages, their conditions, and how their pieces join."""

import pytest

from pandalus import InputError
from pandalus.build.cells import cell_passages, to_quarto
from pandalus.build.flags import with_flags
from pandalus.build.notebook import Cell, Notebook
from pandalus.build.omission import leave_out
from pandalus.present.passages import read_text_file
from pandalus.present.pieces import Piece, joined, without_marks
from pandalus.present.results import Result
from pandalus.present.templates import Filler
from pandalus.present.values import to_value
from support import pair, write


def values(**given):
    return {key.replace("__", "."): to_value(key, value) for key, value in given.items()}


@pytest.fixture
def read(tmp_path):
    def reader(text):
        write(tmp_path / "a.md", text)
        return read_text_file(tmp_path / "a.md", "a")

    return reader


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("known zero and not zero", True),
        ("known blank", False),
        ("years > 1 and years <= 2", True),
        ("zero < {two} and not two < {zero}", True),
        ("blank < 1 or blank >= 1", False),
        ("two = {two} and two != {zero}", True),
        ("zero and zero or two", True),
        ("two or zero and zero", True),
        ("zero and nowhere", False),
        ("omitted.fig-a-b", False),
    ],
)
def test_conditions(condition, expected):
    known = values(zero=0, two=2, blank=None, years=[2001, 2002])
    assert Filler(known, "en", "here").holds(condition) is expected


def test_an_outer_condition_binds_both_sides_of_an_or(read):
    file = read("## a.x\n::: if no\n::: en if no or yes\nA\n:::\n::: fr\nA\n:::\n:::\n")
    (item,) = file.passages["a.x"].items
    assert not Filler(values(no=False, yes=True), "en", "here").holds(item.condition)


def test_a_label_may_end_in_a_placeholder():
    filler = Filler(values(key="a_b <c>"), "en", "here")
    assert filler.markdown("@tbl-x-{key} {#sec-x-{key}}") == "@tbl-x-a-b--c- {#sec-x-a-b--c-}"


def test_a_file_gives_passages_and_parts(read):
    file = read(
        f"## a.x if y\n{pair('X', 'Xé')}\n{{{{< part abstract >}}}}\n## a.z\n{pair('Z', 'Z')}"
    )
    assert file.passages["a.x"].source == pair("X", "Xé").strip()
    assert file.passages["a.x"].condition == "y"
    assert [each.argument for each in file.parts["abstract"]] == ["a.z"]


def test_a_fingerprint_follows_the_words_and_not_their_layout(read):
    def fingerprint(text):
        return read(f"## a.x\n{text}").passages["a.x"].fingerprint

    first = fingerprint(pair("One two.", "Un deux."))
    assert fingerprint("<!-- note -->\n\n" + pair("One\ntwo.", "Un deux.")) == first
    assert fingerprint(pair("One two.", "Un, deux.")) != first


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (pair("A", "A"), "line 1: this belongs to no passage"),
        ("## a.x\n\n## a.x\n", "line 3: 'a.x' is also at .*line 1"),
        ("{{< flag x >}}", "line 1: write {{< flag NAME if"),
    ],
)
def test_a_faulty_file_names_its_line(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_flags_come_from_what_was_recorded(read):
    flags = ["many if n > 1", "few if not many", "lost if absent", "kept if n", "*.big if *.n > 5"]
    file = read("\n".join(f"{{{{< flag {flag} >}}}}" for flag in flags))
    recorded = values(a__n=2, a__kept=False, a__gulf__n=9, a__shelf__other=1)
    found = with_flags(Result("a", recorded), [file], 2001).values
    assert {key: found[key].value for key in found.keys() - recorded.keys()} == {
        "a.many": True,
        "a.few": False,
        "a.gulf.big": True,
    }
    assert found["a.kept"].value is False


def test_a_cell_that_jupyter_shows_cleanly_becomes_quarto():
    cell = (
        '<details><summary>Français</summary>\n\n# Titre <a id="sec-a" class="x"></a>\n\n'
        "*B*<sub>RMD</sub> [(A 1; B 2)](#@a1;@b2), [A (1)](#@a1), [Figure](#@Fig-a)\n\n"
        '$$x \\tag{1}$$ <a id="eq-a"></a>\n\n</details>'
    )
    expected = "# Titre {#sec-a}\n\n*B*~RMD~ [@a1; @b2], @a1, @Fig-a\n\n$$x$$ {#eq-a}"
    assert to_quarto(cell) == expected


def named(*texts):
    return [
        Piece(text, (f"p{place}",), is_added=text == "Added.") for place, text in enumerate(texts)
    ]


def test_marks_change_no_text():
    pieces = named("# Title", "… One.", "… Two.", "- a", "… b", "- c")
    assert joined(pieces, marked=True).count(".passage") == 6
    assert without_marks(joined(pieces, marked=True)) == joined(pieces)


def test_an_added_paragraph_cuts_no_paragraph_in_two():
    assert joined(named("One.", "Added.", "… Two.", "Three.")) == "One. Two.\n\nAdded.\n\nThree."
    assert joined(named("# Title", "Added.", "… One.")) == "# Title\n\nAdded.\n\nOne."


@pytest.mark.parametrize(
    ("texts", "omit", "left"),
    [
        (["Zero.", "One.", "… Two."], "p1", "Zero.\n\nTwo."),
        (["- Zero.", "- One.", "… Two."], "p1", "- Zero.\n\n- Two."),
        (
            ["# A", "a", "## B {#sec-b}\nb", "### C", "c", "## D", "d"],
            "sec-b",
            "# A\n\na\n\n## D\n\nd",
        ),
        (["# A", "a", "# B", "b"], "p0", "# B\n\nb"),
        (["# A", "## B", "b", "# C", "# D", "d"], "p2", "# C\n\n# D\n\nd"),
        (["a\n\n| x |\n|---|\n\n: Mine. {#tbl-a}\n\nb"], "tbl-a", "a\n\nb"),
        (["a\n\n::: {#fig-a}\n![](x)\n\nMine.\n:::\n\nb"], "fig-a", "a\n\nb"),
        (["a\n\n$$x$$ {#eq-a}\n\nb"], "eq-a", "a\n\nb"),
    ],
)
def test_what_an_omission_takes_with_it(texts, omit, left):
    assert joined(leave_out(lambda gone: named(*texts), [omit])) == left


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ([("Loose.", [])], "cell 1: this text has no English and French pair. Tag"),
        ([("# T\nA.", ["en"]), ("A.", ["fr"])], "cell 1: the French lacks the heading"),
        ([("[x](#@fig-a)", ["en"]), ("A.", ["fr"])], "cell 1: only the English has @fig-a"),
        (
            [(t, [lang, "name:x"]) for t in ("A.", "B.") for lang in ("en", "fr")],
            "cell 3: 'a.x' is also at .*cell 1",
        ),
    ],
)
def test_a_faulty_cell_is_named(tmp_path, cells, message):
    made = (Cell(n, "markdown", text, tuple(tags)) for n, (text, tags) in enumerate(cells, 1))
    with pytest.raises(InputError, match=message):
        cell_passages(Notebook("a", tmp_path / "a.ipynb", "", tuple(made), 0, ()))
