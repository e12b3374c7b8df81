"""Writes the two-column Word file."""

from collections.abc import Iterable, Sequence
from io import BytesIO
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Inches, Pt, RGBColor

from pandalus.editing.tokens import typed
from pandalus.glossary import phrase
from pandalus.language import LANGUAGES
from pandalus.present.tongues import other
from pandalus.translate.guidance import instructions, word_count
from pandalus.translate.rows import REVISE, Batch, Mark, Part, Row, count_words
from pandalus.translate.typed_marks import MARK, as_words
from pandalus.translate.word_signing import sign

NOTE_STYLE = "Row note"
_MARK_STYLE, _REVISE_STYLE, _CODE_STYLE = "Protected mark", "Mark to delete", "Row code"
_COLUMN = Inches(4.75)
_LONG = 120  # words
_EMPHASIS = {
    "bold": "<w:b/>",
    "italic": "<w:i/>",
    "sub": '<w:vertAlign w:val="subscript"/>',
    "sup": '<w:vertAlign w:val="superscript"/>',
}


def word_file(batch: Batch) -> bytes:
    document = _blank(batch)
    document.add_heading(typed(batch.title).text, 1)
    document.add_paragraph(word_count(batch))
    for line in instructions(batch):
        _add_note(document.add_paragraph(style="List Bullet"), line)
    for lang in (other(batch.lang), batch.lang):
        if rows := batch.into(lang):
            document.add_paragraph()
            table = _table(document, (other(lang), lang), batch.lang)
            table._tbl.extend(parse_xml(_row(row, lang)) for row in rows)
    if batch.terms:
        document.add_heading(phrase("translation.terms").get(batch.lang), 2)
        order = (batch.lang, other(batch.lang))
        table = _table(document, order, batch.lang)
        for term in sorted(batch.terms, key=lambda each: each.get(batch.lang).lower()):
            cells = ([_runs([typed(term.get(lang))], lang)] for lang in order)
            table._tbl.append(parse_xml(_cells(*cells)))
    sign(document, table if batch.terms else None)
    saved = BytesIO()
    document.save(saved)
    return saved.getvalue()


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()})


def _blank(batch: Batch) -> Any:
    document: Any = docx.Document()
    for part in (document.part, document.part.package):  # leftovers of python-docx's template
        for key, related in list(part.rels.items()):
            if related.reltype.endswith(("/stylesWithEffects", "/thumbnail")):
                del part.rels[key]
    about, page, styles = document.core_properties, document.sections[0], document.styles
    about.title, about.author, about.comments = typed(batch.title).text[:255], "", ""
    page.orientation, page.page_width, page.page_height = (
        WD_ORIENT.LANDSCAPE,
        Inches(11),
        Inches(8.5),
    )
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Inches(0.75)
    normal = styles["Normal"]
    normal.font.name, normal.font.size = "Arial", Pt(10.5)
    normal.paragraph_format.space_before = normal.paragraph_format.space_after = Pt(3)
    normal.element.get_or_add_rPr().append(_element("lang", val=f"{batch.lang}-CA"))
    for name, fill in ((_MARK_STYLE, "DCE9F7"), (_REVISE_STYLE, "FFE9A8")):
        style = styles.add_style(name, WD_STYLE_TYPE.CHARACTER)
        style.font.no_proof = True
        style.element.get_or_add_rPr().append(_element("shd", val="clear", color="auto", fill=fill))
    note = styles.add_style(NOTE_STYLE, WD_STYLE_TYPE.PARAGRAPH)
    note.base_style, note.font.size, note.font.no_proof = normal, Pt(8.5), True
    note.font.color.rgb = RGBColor(0x50, 0x50, 0x50)
    code = styles.add_style(_CODE_STYLE, WD_STYLE_TYPE.CHARACTER)
    code.font.size, code.font.color.rgb = Pt(6), RGBColor(0x76, 0x76, 0x76)
    return document


def _table(document: Any, order: Sequence[str], lang: str) -> Any:
    table = document.add_table(1, len(LANGUAGES), "Table Grid")
    table.autofit = False
    table.rows[0]._tr.get_or_add_trPr().append(_element("tblHeader"))
    for column, cell, each in zip(table.columns, table.rows[0].cells, order, strict=True):
        column.width = cell.width = _COLUMN
        cell._tc.get_or_add_tcPr().append(_element("shd", val="clear", color="auto", fill="E7E6E6"))
        cell.paragraphs[0].add_run(phrase(f"translation.language.{each}").get(lang)).bold = True
        cell.paragraphs[0].paragraph_format.keep_with_next = True
    return table


def _row(row: Row, lang: str) -> str:
    name, _, code = str(row.address).rpartition(" ")
    note = f'<w:pPr><w:pStyle w:val="{_id(NOTE_STYLE)}"/></w:pPr>'
    left = [
        note + _run(f"{row.number}. {name} ") + _run(code, _CODE_STYLE),
        _runs(row.source, other(lang)),
        *[note + _run(typed(" ".join(row.notes)).text)] * bool(row.notes),
    ]
    revise = Mark(REVISE, phrase("translation.mark.revise").get(other(lang)))
    right = _runs([revise, typed(" "), *row.target] if row.is_outdated else row.target, lang)
    # Word cuts off a row that may not be split and is taller than the page.
    return _cells(left, [right], is_whole=count_words(row.source) < _LONG)


def _cells(*cells: Sequence[str], is_whole: bool = True) -> str:
    """Return a row of cells, each of paragraphs. Long tables are too slow in python-docx."""
    width = f'<w:tcPr><w:tcW w:w="{_COLUMN.twips}" w:type="dxa"/></w:tcPr>'
    filled = (f"<w:tc>{width}<w:p>{'</w:p><w:p>'.join(cell)}</w:p></w:tc>" for cell in cells)
    whole = "<w:trPr><w:cantSplit/></w:trPr>" * is_whole
    return f"<w:tr {nsdecls('w')}>{whole}{''.join(filled)}</w:tr>"


def _runs(parts: Iterable[Part], lang: str) -> str:
    """Return a paragraph's content. What is typed in an empty one takes its language too."""
    language = f'<w:lang w:val="{lang}-CA"/>'
    runs = [f"<w:pPr><w:rPr>{language}</w:rPr></w:pPr>"]
    for part in parts:
        looks = "".join(xml for style, xml in _EMPHASIS.items() if style in part.style) + language
        if isinstance(part, Mark):
            text = typed(str(part)).text.replace(": ", ":\u00a0", 1)
            runs.append(_run(text, _REVISE_STYLE if part.number == REVISE else _MARK_STYLE, looks))
        elif part.kind == "text":
            runs.append(_run(as_words(part.text), "", looks))
        else:
            runs.append("<w:r><w:br/></w:r>")
    return "".join(runs)


def _run(text: str, style: str = "", looks: str = "") -> str:
    looks = f'<w:rStyle w:val="{_id(style)}"/>' * bool(style) + looks
    return f'<w:r><w:rPr>{looks}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def _id(style: str) -> str:
    return style.replace(" ", "")


def _add_note(paragraph: Any, text: str) -> None:
    place = 0
    for mark in MARK.finditer(text):
        paragraph.add_run(text[place : mark.start()])
        paragraph.add_run(mark[0].replace(" ", "\u00a0"), _MARK_STYLE)
        place = mark.end()
    paragraph.add_run(text[place:])
