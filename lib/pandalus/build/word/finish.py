"""Turns the Word file that Pandoc or Quarto wrote into the one that CSAS takes."""

from collections.abc import Mapping
from pathlib import Path

import docx
from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.oxml import serialize_part_xml
from docx.oxml import parse_xml
from docx.oxml.ns import qn

from pandalus.build.project import Source
from pandalus.build.word.markup import Element, element, find, remove, set_property
from pandalus.build.word.reference import plain, style_ids
from pandalus.build.word.restyle import find_roles, restyle, restyle_lists
from pandalus.build.word.sections import lay_out
from pandalus.build.word.styles import read_styles
from pandalus.build.word.tabs import set_tabs
from pandalus.present.glossary import term


def finish(path: Path, source: Source, pages: Mapping[str, str]) -> None:
    """Finish the file in place. `pages` seeds the page numbers, which Word updates on opening."""
    document = docx.Document(str(path))
    body, sheet = document.element.body, document.styles.element
    present = style_ids(sheet)
    names = {identifier: name for name, identifier in present.items()}
    styles = read_styles(source.doc, source.lang)
    ids = {role: present[plain(style.name)] for role, style in styles.items()}

    def styled(part: Element) -> dict[Element, str]:
        roles = find_roles(part, names)
        restyle(part, roles, ids)
        restyle_lists(part, document.part.numbering_part.element, sheet, ids)
        set_tabs(roles, styles, ids, sheet)
        _mend_schema(part)
        return roles

    roles = styled(body)
    for paragraph in [paragraph for paragraph, role in roles.items() if role == "title"]:
        remove(paragraph)
    _seed_page_numbers(body, roles, pages)
    lay_out(document, source.doc, roles, ids)
    footnotes = document.part.part_related_by(RELATIONSHIP_TYPE.FOOTNOTES)
    styled(notes := parse_xml(footnotes.blob))
    footnotes._blob = serialize_part_xml(notes)
    _tidy_styles(sheet, f"{source.lang}-CA")
    _set_options(document, update_fields=bool(pages))
    _set_properties(document, source)
    document.save(str(path))


def _seed_page_numbers(
    body: Element, roles: Mapping[Element, str], pages: Mapping[str, str]
) -> None:
    headings = [p for p, role in roles.items() if role.startswith(("heading", "abstract", "appen"))]
    known = {f"_Last_{part}": pages.get(part) for part in ("front", "body")}
    for i, heading in enumerate(headings):
        known |= dict.fromkeys(find(heading, "w:bookmarkStart/@w:name"), pages.get(str(i)))
    for code in find(body, ".//w:instrText[contains(., 'PAGEREF')]"):
        shown = find(code, "following::w:t[1]")[0]
        shown.text = known.get(code.text.split()[1]) or shown.text


def _mend_schema(part: Element) -> None:
    """Put right what Pandoc writes out of the schema's order."""
    for run in find(part, ".//w:r[w:rPr]"):
        set_property(run, "rPr")
    for group, order in (("dPr", "begChr sepChr endChr"), ("mcPr", "count mcJc")):
        first = [qn(f"m:{name}") for name in order.split()]
        for holder in find(part, f".//m:{group}"):
            holder[:] = sorted(holder, key=lambda c: first.index(c.tag) if c.tag in first else 9)
    for style in find(part, ".//m:rPr[m:nor]/*[self::m:sty or self::m:scr]"):
        remove(style)


def _tidy_styles(sheet: Element, language: str) -> None:
    """Drop the styles that Pandoc added, and leave the language in one place."""
    added = "starts-with(@w:styleId, 'role-') or substring-after(@w:styleId, 'To') = 'k'"
    for unwanted in find(sheet, f"w:style[{added}] | .//w:lang"):
        remove(unwanted)
    for defaults in find(sheet, "w:docDefaults/w:rPrDefault"):
        set_property(defaults, "rPr", element("lang", val=language))


def _set_options(document: Document, update_fields: bool) -> None:
    word = "http://schemas.microsoft.com/office/word"
    mode = element("compatSetting", name="compatibilityMode", uri=word, val=15)
    document.settings.element[:] = [
        *([element("updateFields", val="true")] if update_fields else []),
        element("compat", mode),
    ]


def _set_properties(document: Document, source: Source) -> None:
    words = [term(key).get(source.lang) for key in ("department", "secretariat", source.doc)]
    properties = document.core_properties
    properties.author, properties.language = "DFO-MPO", f"{source.lang}-CA"
    properties.subject, properties.keywords = words[-1], "; ".join(words)
    # The renderers copy all their settings there, this machine's paths among them.
    package = document.part.package
    for key, relationship in list(package.rels.items()):
        if relationship.reltype == RELATIONSHIP_TYPE.CUSTOM_PROPERTIES:
            del package.rels[key]
