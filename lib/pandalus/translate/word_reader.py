"""Reads the rows of a Word file that a translator has filled in."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path

from pandalus.editing.package import Package
from pandalus.editing.tokens import Style
from pandalus.editing.word import (
    Cell,
    Paragraph,
    Run,
    Table,
    WordFile,
    paragraphs,
    read_package,
    words_of,
)
from pandalus.translate.rows import REVISE, Address, Mark, Part, Returned, Row, words
from pandalus.translate.typed_marks import typed_parts
from pandalus.translate.word_signing import unsigned
from pandalus.translate.word_writer import NOTE_STYLE

_HEADING = re.compile(r"\s*(\d{1,6})\.\s(.*\])")
_STYLES = {"bold": "bold", "italic": "italic", "subscript": "sub", "superscript": "sup"}
_CODE = re.compile(r"(?i)\[\d{4}\.(?:en|fr)\.\d+\.\d+\.")
_NO_ADDRESS = (
    "it has lost the grey line that says where it belongs. Copy that line from the file as it was "
    "sent, or move the words to their row"
)


def read_word_rows(path: Path) -> Returned:
    package, found = Package.open(path), Returned()
    file = read_package(package)
    outside = [block for each in file.margins for block in each]
    for block in file.body:
        filled = (c for c in block.rows if words_of(_all(c))) if isinstance(block, Table) else ()
        rows = [_row(cells, file) for cells in filled]
        if any(row.address for row in rows):
            found.rows += rows[not rows[0].address :]
        else:
            outside.append(block)
    found.remarks += [
        f"this is outside the rows, and is not taken: “{line}”"
        for line in unsigned(package, outside)
    ]
    told = {note for row in found.rows for note in row.notes}
    remarks = (_comment(file, key) for key in file.comments)
    found.remarks += [remark for remark in remarks if remark not in told]
    runs = (run for each in paragraphs(file.body) for run in each.runs)
    if authors := sorted({name for run in runs for name in (run.inserted, run.deleted) if name}):
        found.remarks.append(f"the tracked changes of {', '.join(authors)} count as accepted.")
    return found


def _all(cells: Sequence[Cell]) -> list[Paragraph]:
    return [paragraph for cell in cells for paragraph in cell]


def _comment(file: WordFile, key: str) -> str:
    author, text = file.comments[key]
    return f"{author} comments: “{' '.join(text.split())}”"


def _row(cells: Sequence[Cell], file: WordFile) -> Row:
    left, right = cells[0], cells[1] if len(cells) > 1 else ()
    heading = _HEADING.match(words_of(left))
    address = Address.read(heading[2]) if heading else None
    keys = (key for each in _all(cells) for run in each.runs for key in run.comments)
    notes = [_comment(file, key) for key in dict.fromkeys(keys) if key in file.comments]
    if not heading or not address:
        said = " ".join((words_of(right) or words_of(left)).split())
        return Row(0, None, (), (), notes=notes, fault=f"{_NO_ADDRESS}: “{said[:80]}”")
    own = {heading[0].strip(), *(each.text.strip() for each in left if each.style == NOTE_STYLE)}
    source, parts = (_parts(cell, own - {""}) for cell in (left, right))
    target = [part for part in parts if not (isinstance(part, Mark) and part.number == REVISE)]
    fault = next(_faults(right, target, cells), "")
    is_outdated = len(target) < len(parts)
    return Row(int(heading[1]), address, source, target, is_outdated, notes, fault)


def _faults(right: Cell, target: Sequence[Part], cells: Sequence[Cell]) -> Iterator[str]:
    if len(cells) < 2 or words_of(_all(cells[2:])):
        yield "it no longer has two cells. Put the translation in the second, and nothing after it."
    if _CODE.search(words(target)):
        yield "the translation holds a copy of a grey line. Delete that copy."
    for run in (run for each in right for run in each.accepted if run.text.strip()):
        if run.thing:
            yield f"it holds a Word {run.thing.kind}. Take it out, or type it as plain words."
        for look in run.looks & {"strikethrough", "hidden"}:
            yield f"“{run.text.strip()}” is formatted as {look}. Delete it, or remove that format."
        if re.search("[\ue000-\uf8ff\ufffd]", run.text):
            yield "it holds a sign from a symbol font. Insert that sign from the normal font."
    for link, runs in groupby((run for each in right for run in each.accepted), lambda r: r.link):
        text = "".join(run.text for run in runs).strip().rstrip("/")
        if link and text not in link:
            yield f"“{text}” is a Word link, whose address would be lost. Type the address out."


def _parts(cell: Iterable[Paragraph], notes: set[str]) -> list[Part]:
    """Leave out the lines that are our `notes`, which a copy of the left-hand cell brings along.

    Word cuts text into runs anywhere, so marks are sought in the joined text.
    """
    runs: list[Run] = []
    for paragraph in cell:
        runs += [*paragraph.accepted, *[Run("\r")] * (not paragraph.end.deleted)]
    signs = [(sign, _style(run)) for run in runs for sign in run.text]
    lines = re.finditer(r"[^\r\n]*[\r\n]?", "".join(run.text for run in runs))
    spans = (line.span() for line in lines if line[0].strip() not in notes)
    kept = [sign for start, end in spans for sign in signs[start:end]]
    text = "".join(sign for sign, _ in kept).rstrip("\r\n")
    return list(typed_parts(text, [style for _, style in kept]))


def _style(run: Run) -> Style:
    return frozenset(_STYLES[each] for each in run.emphasis)
