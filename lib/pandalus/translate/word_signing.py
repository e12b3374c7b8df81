"""Tells the instructions and terms that we wrote from what a translator put outside the rows.

Each of our lines has a hidden bookmark, named after its words.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from pandalus import digests
from pandalus.editing.package import Package
from pandalus.editing.word import Block, Paragraph, main_part, words_of

_PREFIX = "_Sent"


def _name(cells: Sequence[str]) -> str:
    return _PREFIX + digests.of_data([cell.split() for cell in cells])[:12]


def sign(document: Any, terms: Any | None) -> None:
    """Sign the paragraphs outside the tables, and the rows of the table of `terms`."""
    lines = {_name([each.text]): each for each in document.paragraphs}
    for row in terms.rows if terms else ():
        lines[_name([cell.text for cell in row.cells])] = row.cells[0].paragraphs[0]
    for number, (name, paragraph) in enumerate(lines.items()):
        identifier = {qn("w:id"): str(number)}
        paragraph._p.append(OxmlElement("w:bookmarkStart", identifier | {qn("w:name"): name}))
        paragraph._p.append(OxmlElement("w:bookmarkEnd", identifier))


def unsigned(package: Package, blocks: Sequence[Block]) -> Iterator[str]:
    """Quote the lines of some blocks that are not as they were sent."""
    bookmarks = package.xml(main_part(package)).iter(qn("w:bookmarkStart"))
    ours = {each.get(qn("w:name")) for each in bookmarks}
    for block in blocks:
        rows = [[(block,)]] if isinstance(block, Paragraph) else block.rows
        for cells in ([words_of(cell) for cell in row] for row in rows):
            if any(cells) and _name(cells) not in ours:
                yield " ".join(" | ".join(cells).split())
