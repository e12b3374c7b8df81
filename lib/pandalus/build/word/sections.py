"""Gives a rendered document its Word sections, page headers and footers."""

from collections.abc import Mapping

from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn

from pandalus.build.word.markup import Element, element, find, remove, rules, set_property

LETTER = (12240, 15840)
MARGIN = 1440
# The roles that the filter gives to what belongs in each header and footer.
_MOVED = {
    ("header", "first"): ("signature", "first-header", "first-series"),
    ("footer", "first"): ("first-footer",),
    ("header", "default"): ("later-header",),
}
Parts = dict[tuple[str, str], str]


def section_properties(doc: str, kind: str, numbering: Element | None = None) -> Element:
    """Return the page of a section: cover, colophon, front, body or landscape."""
    header, footer = (720, 720 if kind == "cover" else 619) if doc == "resdoc" else (862, 601)
    margins = dict.fromkeys(("top", "right", "bottom", "left"), MARGIN)
    sideways = element("pgSz", w=LETTER[1], h=LETTER[0], orient="landscape")
    return element(
        "sectPr",
        sideways if kind == "landscape" else element("pgSz", w=LETTER[0], h=LETTER[1]),
        element("pgMar", **margins, header=header, footer=footer, gutter=0),
        numbering,
        element("vAlign", val="center") if kind in ("cover", "colophon") else None,
    )


def lay_out(
    document: Document, doc: str, roles: Mapping[Element, str], ids: dict[str, str]
) -> None:
    """Turn the filter's markers into section breaks and page breaks."""
    body = document.element.body
    parts = _headers_and_footers(document, doc, roles, ids)
    ends = _section_ends(body, roles)
    previous = None
    for paragraph, kind in ends:
        numbering = None
        if kind in ("cover", "colophon", "front"):
            numbering = element("pgNumType", fmt="lowerRoman")
        elif previous in (None, "cover", "colophon", "front"):
            numbering = element("pgNumType", start=1)
        if kind == "cover":
            _pad(find(body, "w:p")[0], paragraph)
        properties = section_properties(doc, kind, numbering)
        _refer(properties, parts, kind, is_first=previous is None)
        if paragraph is None:
            body.replace(body.find(qn("w:sectPr")), properties)
        else:
            set_property(paragraph, "pPr", properties)
        previous = kind
    last = {kind: paragraph for paragraph, kind in ends} | {"body": find(body, ".//w:p")[-1]}
    for number, kind in enumerate(("front", "body"), start=99_000):
        if (paragraph := last.get(kind)) is not None:
            paragraph.append(element("bookmarkStart", id=number, name=f"_Last_{kind}"))
            paragraph.append(element("bookmarkEnd", id=number))


def _pad(first: Element, last: Element) -> None:
    """LibreOffice cannot centre a page. Equal space at both ends helps it, and Word is unmoved."""
    if first is not last:
        set_property(first, "pPr", element("spacing", before=2800))
        set_property(last, "pPr", element("spacing", after=2800))


def _neighbour(block: Element, preceding: bool = False) -> Element | None:
    return next(block.itersiblings(qn("w:p"), qn("w:tbl"), preceding=preceding), None)


def _section_ends(body: Element, roles: Mapping[Element, str]) -> list[tuple[Element | None, str]]:
    """Return each section's last paragraph and its kind, leaving no empty page or paragraph."""
    ends: list[tuple[Element | None, str]] = []
    for paragraph, role in roles.items():
        if role == "abstract":
            set_property(paragraph, "pPr", element("pageBreakBefore"))
        if role not in ("marker", "page-break"):
            continue
        before, after = _neighbour(paragraph, preceding=True), _neighbour(paragraph)
        is_page_top = before is None or any(before is end for end, _ in ends)
        if role == "page-break":
            if after is not None and not is_page_top:
                first = find(after, "descendant-or-self::w:p")[0]  # of a table, its first cell's
                set_property(first, "pPr", element("pageBreakBefore"))
            remove(paragraph)
            continue
        kind = find(paragraph, "w:bookmarkStart/@w:name")[0].split("_")[2]
        if before is not None and before.tag == qn("w:tbl"):
            ends.append((paragraph, kind))
            continue
        if not is_page_top:
            ends.append((before, kind))
        remove(paragraph)
    if ends and _neighbour(ends[-1][0]) is None:
        return [*ends[:-1], (None, ends[-1][1])]
    return [*ends, (None, "body")]


def _refer(properties: Element, parts: Parts, kind: str, is_first: bool) -> None:
    used = [("header", "default"), ("footer", "unnumbered" if kind == "colophon" else "default")]
    if is_first:
        used += [("header", "first"), ("footer", "first")]
        properties.append(element("titlePg"))
    for position, (side, use) in enumerate(used):
        reference = element(f"{side}Reference", type="first" if use == "first" else "default")
        reference.set(qn("r:id"), parts[side, use])
        properties.insert(position, reference)


def _headers_and_footers(
    document: Document, doc: str, roles: Mapping[Element, str], ids: dict[str, str]
) -> Parts:
    def ruled(side: str, *runs: Element) -> Element:
        eighths = 4 if doc == "resdoc" else 6
        line = rules("bottom" if side == "header" else "top", eighths=eighths)
        return element("p", element("pPr", element("pStyle", val=ids[side]), line), *runs)

    contents = {
        place: [paragraph for paragraph, role in roles.items() if role in wanted]
        for place, wanted in _MOVED.items()
    }
    for line in contents["header", "default"]:
        set_property(line, "pPr", rules("bottom"), element("jc", val="left"))
    contents["header", "default"] = contents["header", "default"] or [ruled("header")]
    numbered = ruled("footer", *_page_number(ids["page-number"]))
    # A template's footer style may centre by a tab, or not at all.
    centred = element("ind", left=0, right=0, firstLine=0), element("jc", val="center")
    set_property(numbered, "pPr", *centred)
    contents["footer", "default"] = [numbered]
    if doc == "resdoc":
        contents["footer", "unnumbered"] = [ruled("footer")]
    return {place: _add_part(document, place[0], blocks) for place, blocks in contents.items()}


def _page_number(style: str) -> list[Element]:
    code, shown = element("instrText"), element("t")
    code.text, shown.text = "PAGE", "1"
    begin, separate, end = (element("fldChar", fldCharType=t) for t in ("begin", "separate", "end"))
    return [
        element("r", element("rPr", element("rStyle", val=style)), piece)
        for piece in (begin, code, separate, shown, end)
    ]


def _add_part(document: Document, side: str, paragraphs: list[Element]) -> str:
    main = document.part
    part, key = main.add_header_part() if side == "header" else main.add_footer_part()
    part.element[:] = paragraphs
    for picture in find(part.element, ".//a:blip"):
        image = main.related_parts[picture.get(qn("r:embed"))]
        picture.set(qn("r:embed"), part.relate_to(image, RELATIONSHIP_TYPE.IMAGE))
    return key
