"""Gives paragraphs the tab stops that their text relies on, whatever a template's style has."""

from collections.abc import Mapping

from docx.oxml.ns import qn

from pandalus.build.word.markup import Element, element, find, set_property, twips
from pandalus.build.word.styles import Style


def set_tabs(
    roles: Mapping[Element, str],
    styles: Mapping[str, Style],
    ids: Mapping[str, str],
    sheet: Element,
) -> None:
    for paragraph, role in roles.items():
        if role in styles and styles[role].tabs:
            wanted = {twips(at): kind for kind, at in styles[role].tabs.items()}
            stops = dict.fromkeys(_inherited(sheet, ids[role]), "clear") | wanted
            tabs = (_tab(kind, at) for at, kind in sorted(stops.items()))
            set_property(paragraph, "pPr", element("tabs", *tabs))


def _tab(kind: str, at: int) -> Element:
    if kind == "dotted":
        return element("tab", val="right", leader="dot", pos=at)
    return element("tab", val=kind, pos=at)


def _inherited(sheet: Element, identifier: str) -> list[int]:
    """Return the stops of a style and of those on which it is based."""
    styles = {style.get(qn("w:styleId")): style for style in find(sheet, "w:style")}
    stops: list[int] = []
    while (style := styles.pop(identifier, None)) is not None:
        given = find(style, "w:pPr/w:tabs/w:tab/@w:pos")
        stops += [int(at) for at in given if at.removeprefix("-").isdigit()]
        identifier = next(iter(find(style, "w:basedOn/@w:val")), "")
    return stops
