"""Lays a Word file out as one row of signs, and groups signs into words."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from pandalus.editing.word import OBJECT, Block, Paragraph, Run, Table, words_of
from pandalus.markup.printed import Kind, Origin, Role

END, CELL, ROW = "\u2029", "\x1f", "\x1e"
WORD = re.compile(r"[^\W_]+|[^\S\n\x1e\x1f\u2029]+|.", re.DOTALL)
_PAGE_NUMBERS = ("PAGE", "PAGEREF", "NUMPAGES")
_FOLDS = str.maketrans("’‘“”«»\u2011", '\'\'""""-', "\u2060\u200b\xad")


class Place(NamedTuple):
    table: Table
    row: int
    column: int


@dataclass(eq=False)
class Line:
    """A paragraph. In a built file, `printing` is the piece that it belongs to, or follows."""

    paragraph: Paragraph
    place: Place | None = None
    role: Role | None = None
    printing: int | None = None


class Sign(NamedTuple):
    text: str
    run: Run
    line: Line


@dataclass(eq=False)
class Atom:
    """A word, a mark of punctuation, a gap, a paragraph's end, or the whole of a computed part."""

    signs: Sequence[Sign]
    kind: Kind
    printing: int | None = None
    name: str = ""

    def __post_init__(self) -> None:
        self.text = "".join(sign.text for sign in self.signs)
        self.line, self.run = self.signs[0].line, self.signs[0].run
        self.is_solid = self.kind not in ("space", "end")

    @property
    def emphasis(self) -> frozenset[str]:
        seen = (sign.run.emphasis for sign in self.signs if not sign.text.isspace())
        return self.run.emphasis.intersection(*seen)

    @property
    def likeness(self) -> tuple[object, ...]:
        """What two atoms share if either could stand for the other."""
        return self.text, self.name, self.emphasis if self.is_solid else None, content(self.run)


def folded(text: str) -> str:
    """Spell in one way what typography spells in several."""
    return text.translate(_FOLDS)


def identity(run: Run) -> str:
    """Tell a picture or an equation from others, in a way that outlasts saving."""
    if run.thing is None:
        return ""
    kind, words, key = run.thing
    if kind == "equation":  # LibreOffice writes the same one with other signs
        return kind + "".join(sorted(re.findall(r"[A-Za-z0-9]", words)))
    return kind + {"picture": key, "footnote": ""}.get(kind, words)


def content(run: Run) -> str:
    """Tell footnotes apart too. One that stays in its place is itself, however it is edited."""
    is_note = run.thing is not None and run.thing.kind == "footnote"
    return identity(run) + (run.thing.words if run.thing and is_note else "")


def signs_of(blocks: Iterable[Block]) -> list[Sign]:
    """Leave out the contents and page numbers, which Word makes anew, and blank lines."""
    signs: list[Sign] = []
    for block in blocks:
        if isinstance(block, Table):
            signs += _table(block)
        elif not block.is_contents:
            own = _line(Line(block), END)
            ends = (sign.run for sign in (*signs[-1:], *own))
            if own[1:] or any(end.inserted or end.deleted for end in ends):
                signs += own
    return signs


def with_notes(signs: Iterable[Sign], notes: Mapping[str, list[Block]]) -> list[Sign]:
    """Give each footnote's mark the words of its note."""

    def worded(sign: Sign) -> Sign:
        if (thing := sign.run.thing) is None or thing.kind != "footnote":
            return sign
        words = " ".join(words_of(notes.get(thing.key, ())).split())
        return sign._replace(run=replace(sign.run, thing=thing._replace(words=words)))

    return list(map(worded, signs))


def _table(table: Table) -> Iterator[Sign]:
    for r, row in enumerate(table.rows):
        lines = [Line(each, Place(table, r, c)) for c, cell in enumerate(row) for each in cell]
        for line in lines:
            yield from _line(line, ROW if line is lines[-1] else CELL)


def _line(line: Line, end: str) -> list[Sign]:
    runs = (
        run for run in _with_equations_tracked(line.paragraph) if run.field not in _PAGE_NUMBERS
    )
    if line.place and line.place.row < max(line.place.table.headers, 1):
        # LibreOffice writes out the bold that the table's style gives its headings.
        runs = (replace(run, emphasis=run.emphasis - {"bold"}) for run in runs)
    signs = [
        Sign(" " if sign in (END, CELL, ROW) else sign, run, line)
        for run in runs
        for sign in run.text
        if sign != "\f" or run.inserted or run.deleted
    ]
    while signs and signs[0].text.isspace() and _is_plain(signs[0].run) and _opens_bare(line):
        del signs[0]
    return [*signs, Sign(end, line.paragraph.end, line)]


def _with_equations_tracked(paragraph: Paragraph) -> Iterator[Run]:
    """LibreOffice saves an equation as untracked, even amid words that were cut or pasted."""
    runs = [run for run in paragraph.runs if run.text]
    words = [n for n, run in enumerate(runs) if not (run.thing and run.thing.kind == "equation")]
    for n, run in enumerate(runs):
        if run.thing and n not in words and _is_plain(run):
            after = next((runs[k] for k in words if k > n), paragraph.end)
            before = next((runs[k] for k in reversed(words) if k < n), after)
            run = replace(
                run,
                inserted=before.inserted and after.inserted,
                deleted=before.deleted and after.deleted,
            )
        yield run


def _is_plain(run: Run) -> bool:
    return not (run.inserted or run.deleted)


def _opens_bare(line: Line) -> bool:
    """Each program puts a gap of its own after a footnote's number."""
    return line.paragraph.style.lower().startswith(("footnote", "endnote"))


def atoms_of(signs: Sequence[Sign], origins: Sequence[Origin] | None = None) -> list[Atom]:
    """Group signs. A word ends where its emphasis or its origin changes."""
    nowhere, atoms = Origin(), []
    pairs = zip(signs, origins or [nowhere] * len(signs), strict=True)
    for (origin, _), same in groupby(pairs, lambda p: (p[1], p[1].serial or p[0].run.emphasis)):
        own = [sign for sign, _ in same]
        if origin.serial:
            atoms.append(Atom(own, origin.kind, origin.printing, origin.name))
            continue
        for word in WORD.finditer("".join(sign.text for sign in own)):
            atoms.append(Atom(own[slice(*word.span())], _kind(word[0]), origin.printing))
    return atoms


def _kind(word: str) -> Kind:
    if word in (END, CELL, ROW):
        return "end"
    return "space" if word.isspace() else "thing" if word == OBJECT else "word"


def sentences(atoms: Sequence[Atom]) -> Iterator[range]:
    """Cut atoms after each paragraph, and after the gap that follows a full stop."""
    start = 0
    for n, atom in enumerate(atoms):
        is_stop = atom.kind == "space" and n > start and atoms[n - 1].text[-1] in ".!?"
        if is_stop or atom.kind == "end" or n == len(atoms) - 1:
            yield range(start, start := n + 1)


def shown(signs: Iterable[Sign]) -> str:
    """Return signs as a report quotes them."""
    marks = {END: " ¶ ", CELL: " | ", ROW: " ¶ ", "\n": " / ", "\f": "[page break]"}
    each = (_thing(s.run) if s.run.thing else marks.get(s.text, s.text) for s in signs)
    return re.sub(r"\s+", " ", "".join(each))


def quoted(signs: Iterable[Sign], most: int = 160) -> str:
    words = shown(signs).strip(" ¶|")
    return words if len(words) <= most else f"{words[:most].rstrip()}…"


def _thing(run: Run) -> str:
    kind, words, _ = run.thing or ("", "", "")
    return f"[{kind}: {words}]" if words else f"[{kind}]"
