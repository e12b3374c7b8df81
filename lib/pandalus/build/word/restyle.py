"""Replaces Pandoc's styles, and the filter's roles, with CSAS's styles."""

from collections.abc import Mapping
from itertools import islice

from docx.oxml.ns import qn

from pandalus.build.word.markup import Element, element, find, remove, set_property

TEXT_WIDTH = 9360
_KEPT_WHOLE_UP_TO_ROWS = 9  # a header, and common.lua's WHOLE_ROWS
_PANDOC = {
    "FirstParagraph": "body",
    "Compact": "body",
    "Bibliography": "own-citation",
    "BlockText": "quote",
    "FootnoteText": "footnote",
    "Title": "title",
    **{f"Heading{n}": f"heading-{min(n, 5)}" for n in range(1, 10)},
}
# Roles that borrow another's style.
_BORROWED = {"picture": "figure-caption", "signature": "header"}


def find_roles(part: Element, names: Mapping[str, str]) -> dict[Element, str]:
    """Return the role of every paragraph. `names` has each style's name, by identifier."""
    roles = {}
    for paragraph in find(part, ".//w:p"):
        used = (find(paragraph, "w:pPr/w:pStyle/@w:val") or [""])[-1]
        name = names.get(used, used).title().replace(" ", "")
        role = used.removeprefix("role-") if used.startswith("role-") else _PANDOC.get(name)
        roles[paragraph] = role or _PANDOC.get(used) or ("code" if "Code" in used else "body")
    return roles


def restyle(part: Element, roles: Mapping[Element, str], ids: Mapping[str, str]) -> None:
    for paragraph, role in roles.items():
        used = role.replace("heading-", "french-") if "french-1" in ids else role
        style = ids.get(_BORROWED.get(used, used), ids["body"])
        set_property(paragraph, "pPr", element("pStyle", val=style))
        if role == "picture":
            set_property(paragraph, "pPr", element("keepNext"), element("spacing", after=0))
        if role.startswith(("heading", "abstract", "appendix", "toc")):
            _keep_lower_case(paragraph, role)
    for mark in find(part, ".//w:rStyle[starts-with(@w:val, 'role-')]"):
        mark.set(qn("w:val"), ids[mark.get(qn("w:val")).removeprefix("role-")])
    # Only a link that leaves the document is blue.
    for mark in find(part, ".//w:hyperlink[@w:anchor][not(@r:id)]//w:rStyle"):
        if mark.get(qn("w:val")) == ids["link"]:
            remove(mark)
    for picture in find(part, ".//wp:inline"):  # unset, LibreOffice gives it margins
        picture.attrib.update({f"dist{side}": "0" for side in "TBLR"})
    for table in find(part, ".//w:tbl"):
        _finish_table(table)


def _keep_lower_case(paragraph: Element, role: str) -> None:
    """The filter has set the capitals, and a style's own would turn pH into PH."""
    for run in find(paragraph, ".//w:r[w:t]") if role[-1] not in "345" else ():
        if any(char.islower() for char in "".join(find(run, "w:t/text()"))):
            set_property(run, "rPr", element("caps", val=0))


def restyle_lists(
    part: Element, numbering: Element, sheet: Element, ids: Mapping[str, str]
) -> None:
    """Give list items the list styles, and start each numbered list afresh."""
    restarted: dict[str, int] = {}
    for listed in find(part, ".//w:p/w:pPr/w:numPr"):
        paragraph = listed.getparent().getparent()
        depth, number = (find(listed, f"w:{name}/@w:val")[0] for name in ("ilvl", "numId"))
        path = f"w:abstractNum[@w:abstractNumId={_definition(numbering, number)}]/w:lvl"
        level = find(numbering, f"{path}[@w:ilvl={depth}]")[0]
        kind = "bullet" if find(level, "w:numFmt[@w:val='bullet']") else "number"
        is_item = bool(marker := find(level, "w:lvlText/@w:val")[0].strip())
        style = ids[f"{kind}-{min(int(depth), 1) + 1}" if is_item else "list-continue"]
        set_property(paragraph, "pPr", element("pStyle", val=style))
        own = find(sheet, f"w:style[@w:styleId='{style}']/w:pPr/w:numPr/w:numId/@w:val")
        if is_item and (not own or marker in "☐☒"):
            continue  # a tick box, or a template's style without a marker: Pandoc's stays
        remove(listed)
        if kind == "number":
            if number not in restarted:
                path = f"w:num[@w:numId={number}]/w:lvlOverride[@w:ilvl={depth}]/w:startOverride"
                start = int((find(numbering, f"{path}/@w:val") or [1])[0])
                added = numbering.add_num(_definition(numbering, own[0]))
                added.add_lvlOverride(0).add_startOverride(start)
                restarted[number] = added.numId
            place = element("ilvl", val=0), element("numId", val=restarted[number])
            set_property(paragraph, "pPr", element("numPr", *place))


def _definition(numbering: Element, number: str) -> int:
    return int(find(numbering, f"w:num[@w:numId={number}]/w:abstractNumId/@w:val")[0])


def _finish_table(table: Element) -> None:
    """Fix the widths that the filter chose, set the cells in 10 pt, and keep rows whole."""
    columns, rows = find(table, "w:tblGrid/w:gridCol"), find(table, "w:tr")
    total = round(TEXT_WIDTH * float(find(table, "w:tblPr/w:tblW/@w:w")[0]) / 5000)
    shares = [float(column.get(qn("w:w"))) for column in columns]
    widths = [round(total * share / sum(shares)) for share in shares]
    for column, width in zip(columns, widths, strict=True):
        column.set(qn("w:w"), str(width))
    set_property(
        table,
        "tblPr",
        element("tblW", w=sum(widths), type="dxa"),
        element("jc", val="left"),
        element("tblLayout", type="fixed"),
        element("tblLook", val="0020"),
    )
    for number, row in enumerate(rows):
        is_header = bool(find(row, "w:trPr/w:tblHeader"))
        set_property(row, "trPr", element("cantSplit"), *[element("tblHeader")][:is_header])
        left = iter(widths)
        for cell in find(row, "w:tc"):
            span = int((find(cell, "w:tcPr/w:gridSpan/@w:val") or [1])[0])
            width = sum(islice(left, span))
            for paragraph in find(cell, "w:p") if span > 1 else ():
                set_property(paragraph, "pPr", element("jc", val="center"))
            side = element("vAlign", val="bottom" if is_header else "top")
            set_property(cell, "tcPr", element("tcW", w=width, type="dxa"), side)
        is_near_end = number < 2 or number == len(rows) - 2
        is_tied = row is not rows[-1] and (len(rows) <= _KEPT_WHOLE_UP_TO_ROWS or is_near_end)
        for paragraph in find(row, ".//w:p"):
            tight = element("spacing", before=20, after=20), element("rPr", element("sz", val=20))
            set_property(paragraph, "pPr", *tight, *[element("keepNext")][:is_tied])
        for run in find(row, ".//w:r"):
            # The table's style makes only its first row bold.
            set_property(run, "rPr", element("sz", val=20), *[element("b")][: is_header and number])
    after_numbers = "w:tr/w:tc[preceding-sibling::w:tc[1]//w:jc/@w:val='right']"
    for paragraph in find(table, f"{after_numbers}/w:p[not(w:pPr/w:jc/@w:val='right')]"):
        set_property(paragraph, "pPr", element("ind", left=160))
    for following in find(table, "following-sibling::w:p[1][not(w:pPr/w:keepNext)]"):
        if find(following, "w:pPr/w:pStyle[@w:val='BodyText']"):
            set_property(following, "pPr", element("spacing", before=240))
