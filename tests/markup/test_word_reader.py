import zipfile

import pytest

from pandalus.editing import package
from pandalus.editing.word import OBJECT, Comment, Thing, read_word, words_of
from pandalus.errors import InputError
from word_files import paragraph, run, tracked, write_word

A, B = "Reviewer A", "Reviewer B"


def test_runs_keep_their_emphasis_and_authors(tmp_path):
    raised = run("2", '<w:rStyle w:val="Up"/>')
    body = paragraph(
        run("Pandalus", "<w:i/><w:b w:val='0'/>"),
        tracked("ins", A, run(" is"), tracked("del", B, run(" not"))),
        tracked("moveFrom", B, run(" here")),
        f"<w:sdt><w:sdtContent>{raised}</w:sdtContent></w:sdt>",
        mark=tracked("del", A),
    ) + paragraph(run(" More.", "<w:highlight w:val='yellow'/>" + tracked("rPrChange", B)))
    styles = '<w:style w:styleId="Up"><w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style>'
    first, second = body = read_word(write_word(tmp_path / "a.docx", body, styles=styles)).body
    assert [(r.text, set(r.emphasis), r.inserted, r.deleted, r.is_moved) for r in first.runs] == [
        ("Pandalus", {"italic"}, "", "", False),
        (" is", set(), A, "", False),
        (" not", set(), A, B, False),
        (" here", set(), "", B, True),
        ("2", {"superscript"}, "", "", False),
    ]
    assert (second.runs[0].looks, second.runs[0].reformatted) == ({"highlight"}, B)
    assert words_of(body) == "Pandalus is2 More."


def test_tables_comments_notes_boxes_and_equations(tmp_path):
    box = f"<w:drawing><w:txbxContent>{paragraph(run('Boxed'))}</w:txbxContent></w:drawing>"
    sign = "<m:r><m:t>{}</m:t></m:r>".format
    commented = (
        f'<w:commentRangeStart w:id="4"/>{run("Said")}<w:commentRangeEnd w:id="4"/>'
        '<w:r><w:commentReference w:id="4"/><w:footnoteReference w:id="2"/></w:r>'
        f"<w:r><mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
        "</mc:AlternateContent></w:r>"
        f"<m:oMath>{sign('a')}{tracked('ins', A, sign('+1'))}</m:oMath>"
    )
    row = f"<w:tr><w:trPr>{tracked('del', B)}</w:trPr><w:tc>{paragraph(run('7'))}</w:tc></w:tr>"
    path = write_word(
        tmp_path / "a.docx",
        f"{paragraph(commented)}<w:tbl><w:tblPr>{tracked('tblPrChange', A)}</w:tblPr>{row}</w:tbl>",
        comments=f'<w:comment w:id="4" w:author="{A}">{paragraph(run("Why?"))}</w:comment>',
        footnotes=f'<w:footnote w:id="2">{paragraph(run("Noted."))}</w:footnote>',
    )
    file = read_word(path)
    said, _, note, boxed, old, new = file.body[0].runs
    assert file.comments[said.comments[0]] == Comment(A, "Why?")
    assert words_of(file.notes[note.thing.key]) == "Noted."
    assert (boxed.text, boxed.thing) == (OBJECT, Thing("text box", "Boxed"))
    assert (old.thing.words, old.deleted, new.thing.words, new.inserted) == ("a", A, "a+1", A)
    assert file.body[1].rows[0][0][0].runs[0].deleted == B
    assert file.layout_changes == [(A, "a table's layout")]


def other_zip(path):
    with zipfile.ZipFile(path, "w") as file:
        file.writestr("content.xml", "<text/>")


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda path: None, "no such file"),
        (lambda path: path.mkdir(), "Name a file"),
        (lambda path: path.write_bytes(b""), "another kind"),
        (lambda path: path.write_bytes(b"\xd0\xcf\x11\xe0 and so on"), "password"),
        (lambda path: path.write_bytes(write_word(path, "").read_bytes()[:-30]), "damaged"),
        (other_zip, "another kind"),
        (lambda path: write_word(path, "<w:p>"), "not sound XML"),
        (lambda path: write_word(path, "<w:sdt>" * 999 + "</w:sdt>" * 999), "not sound XML"),
        (lambda path: write_word(path, "&a;", '<!DOCTYPE d [<!ENTITY a "b">]>'), "entities"),
        (lambda path: write_word(path, " " * 2_000_000), "more than 1 MB"),
    ],
)
def test_what_is_no_sound_word_file_is_refused_by_name(tmp_path, monkeypatch, make, said):
    monkeypatch.setattr(package, "MOST_XML_BYTES", 1_000_000)
    make(tmp_path / "back.docx")
    with pytest.raises(InputError, match=rf"back\.docx: .*{said}"):
        read_word(tmp_path / "back.docx")
