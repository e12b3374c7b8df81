"""Lines up the words of a Word file with the Markdown that they were typed in."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

from pandalus.editing.tokens import Token, split
from pandalus.markup.matching import common
from pandalus.markup.signs import Atom, folded

VALUE, REFERENCE, THING, CODE, EDGE = "\ue000\ue001\ue002\ue003\ue004"
_OF_ATOMS = {"value": VALUE, "reference": REFERENCE, "equation": THING, "thing": THING}
_OF_TOKENS = {
    "value": VALUE,
    "code": CODE,
    **dict.fromkeys(("reference", "citation", "brackets"), REFERENCE),
    **dict.fromkeys(("maths", "footnote", "picture", "mark"), THING),
}
_WORD = re.compile(r"[^\W_]+|\S")
_NOTE = re.compile(r"\[(\^[^\s\]]+)\]:")
_UNINDENTED = re.compile(r"\n[ \t]*\n(?! {4}|[\t\n])")


def cells_of(markdown: str) -> list[Token]:
    """Return the tokens, with one for each letter."""
    return [
        cell
        for token in split(markdown)
        for cell in (map(token.saying, token.text) if token.kind == "text" else [token])
    ]


def spelt(atom: Atom) -> str:
    """Return an atom as the cells that print it are spelt."""
    return _OF_ATOMS.get(atom.kind) or (plain(atom.text) if atom.is_solid else " ")


def plain(text: str) -> str:
    return "".join(sign.lower()[0] for sign in folded(text).replace("'", '"'))


class Unit(NamedTuple):
    """One printed sign, and its cells."""

    sign: str
    cells: range


@dataclass(frozen=True)
class Holder:
    """A link, span or choice: its cells, and those among them that were printed."""

    whole: range
    shown: range
    kind: str


class Fit:
    """Where the atoms of one printing stand among `cells`. One that has no `place` is not there.

    `units` are what the body prints. `filled` are the atoms that look typed but are the value
    with that key, as in a table or a superscript. Given a `label`, the body is that footnote's.
    """

    def __init__(self, cells: Sequence[Token], atoms: Mapping[int, Atom], label: str = "") -> None:
        self.cells, self._atoms, self.label = cells, atoms, label
        labelled = dict(_labelled_notes(cells))
        around = [range(0), *labelled.values(), range(len(cells), len(cells))]
        self._body = [range(one.stop, other.start) for one, other in pairwise(around)]
        if label:
            self._body, labelled = [labelled.get(label, range(0))], {}
        self._edges = dict(_edges(cells))
        self.places: dict[int, range] = {}
        self.filled: dict[int, str] = {}
        body = [n for n, atom in atoms.items() if label or atom.line.role != "note"]
        self._seconds = self._chosen(body)
        self.holders = [self._holder(at) for at in self._edges if self._is_holder(at)]
        self.units = list(self._body_units())
        self.definitions = labelled
        self._align(min(body, _captions_last(body, atoms), key=self._misfit), self.units)
        inline = (range(at + 1, e[-1]) for at, e in self._edges.items() if _is_note(cells[at]))
        notes = [self._units(each) for each in (*inline, *labelled.values()) if not label]
        self.note_units = [unit for each in notes for unit in (*each, Unit(" ", range(0)))]
        self._align(sorted(atoms.keys() - set(body)), self.note_units)

    @property
    def text(self) -> str:
        return "".join(unit.sign for unit in (*self.units, *self.note_units))

    @property
    def blocks(self) -> str:
        """The text without its spaces, and with EDGE around each paragraph, item and cell."""
        units = (*self.units, Unit(EDGE, range(0)), *self.note_units)
        signs = (
            u.sign if u.cells and self.cells[u.cells[0]].kind != "layout" else EDGE for u in units
        )
        return re.sub(r"\s", "", f"{EDGE}{''.join(signs)}{EDGE}")

    def is_intact(self, places: Sequence[int]) -> bool:
        """Tell whether these atoms stand together in the Markdown, with nothing between them."""
        if any(n not in self.places for n in places):
            return False
        spans = [self.places[n] for n in places if self.places[n]]
        gaps = (range(one.stop, other.start) for one, other in pairwise(spans))
        return not any(unit.sign.strip() for gap in gaps for unit in self.within(gap))

    def within(self, span: range) -> list[Unit]:
        """Return the printed units that lie wholly in some cells, but for definitions passed."""
        passed = {n for each in self.definitions.values() if each.start in span for n in each}
        own = (u for u in (*self.units, *self.note_units) if u.cells and u.cells[0] not in passed)
        return [u for u in own if span.start <= u.cells.start and u.cells.stop <= span.stop]

    def other_wording(self, choice: Holder) -> str:
        cells = (n for n in choice.whole if n not in choice.shown)
        return "".join(self.cells[n].text for n in cells)

    def _is_holder(self, at: int) -> bool:
        return self.cells[at].kind in ("choice", "link", "span")

    def _holder(self, at: int) -> Holder:
        edges = [at, *self._edges[at]]
        first, last = edges[-2:] if at in self._seconds else edges[:2]
        return Holder(range(at, edges[-1] + 1), range(first + 1, last), self.cells[at].kind)

    def _chosen(self, body: list[int]) -> set[int]:
        """Return the choices that printed their second wording."""

        def misfit(seconds: set[int]) -> int:
            self._seconds = seconds
            return self._misfit(body)

        choices = [at for at in self._edges if self.cells[at].kind == "choice"]
        seconds: set[int] = set()
        for at in choices * 2:
            seconds = min(seconds, seconds ^ {at}, key=misfit)
        return seconds

    def _misfit(self, places: list[int]) -> int:
        """Count the words that only the atoms have, or only the Markdown."""
        printed = _WORD.findall(self._spelt(places)[0])
        typed = _WORD.findall("".join(u.sign for u in self._body_units()))
        return len(printed) + len(typed) - 2 * sum(m[2] for m in common(printed, typed))

    def _body_units(self) -> Iterator[Unit]:
        return (unit for span in self._body for unit in self._units(span))

    def _units(self, span: range) -> Iterator[Unit]:
        at = span.start
        while at < span.stop:
            cell = self.cells[at]
            end = self._edges.get(at, [at])[-1] + 1
            if cell.edge == "open" and self._is_holder(at):
                yield from self._units(self._holder(at).shown)
            elif (cell.kind, cell.edge) == ("picture", "open"):
                yield Unit(THING, range(at, at + 1))
                yield from self._units(range(at + 1, self._edges[at][0]))
            elif cell.kind == "text":
                yield from (Unit(sign, range(at, end)) for sign in plain(cell.text))
            else:
                yield Unit(_OF_TOKENS.get(cell.kind, " "), range(at, end))
            at = end

    def _spelt(self, places: Iterable[int]) -> tuple[str, dict[int, range]]:
        text, spans = "", {}
        for n in places:
            text += " " * (n - 1 not in spans)
            spans[n] = range(len(text), len(text := text + spelt(self._atoms[n])))
        return text, spans

    def _align(self, places: list[int], units: list[Unit]) -> None:
        text, spans = self._spelt(places)
        old = list(_WORD.finditer(text))
        new = list(_WORD.finditer("".join(unit.sign for unit in units)))
        found = common([each[0] for each in old], [each[0] for each in new])
        typed: dict[int, Unit] = {}
        keys: dict[int, Unit] = {}
        for (i, j, size), (k, m, _) in pairwise([(0, 0, 0), *found, (len(old), len(new), 0)]):
            for one, other in zip(old[i : i + size], new[j : j + size], strict=True):
                typed |= zip(range(*one.span()), units[slice(*other.span())], strict=True)
            if m > j + size and all(VALUE in each[0] for each in new[j + size : m]):
                signs = (at for each in old[i + size : k] for at in range(*each.span()))
                keys |= dict.fromkeys(signs, units[new[j + size].start()])
        for n, span in spans.items():
            if not span:
                self.places[n] = range(0)
            elif span.start in keys:
                self.places[n] = keys[span.start].cells
                self.filled[n] = self.cells[self.places[n].start].key
            elif all(at in typed for at in span):
                own = range(typed[span.start].cells.start, typed[span[-1]].cells.stop)
                if _may_be(self._atoms[n], self.cells[own.start]):
                    self.places[n] = own


def _captions_last(places: list[int], atoms: Mapping[int, Atom]) -> list[int]:
    """A table's caption is printed above it, and usually typed below."""

    def part(place: int) -> object:
        line = atoms[place].line
        return id(line.place.table) if line.place else line

    parts = [list(own) for _, own in groupby(places, part)]
    for n, (one, other) in enumerate(list(pairwise(parts))):
        if atoms[one[0]].line.role == "caption" and atoms[other[0]].line.place:
            parts[n : n + 2] = other, one
    return [place for own in parts for place in own]


def _may_be(atom: Atom, cell: Token) -> bool:
    return atom.kind != "value" or not atom.name or atom.name.endswith(cell.key)


def _is_note(cell: Token) -> bool:
    return cell.kind == "footnote"


def _labelled_notes(cells: Sequence[Token]) -> Iterator[tuple[str, range]]:
    """A definition runs to the next one, or to a paragraph that is not indented."""
    layouts = [(n, cell.source) for n, cell in enumerate(cells) if cell.kind == "layout"]
    ends = [n for n, source in layouts if _NOTE.search(source) or _UNINDENTED.search(source)]
    for n, source in layouts:
        if labels := _NOTE.findall(source):
            yield labels[-1], range(n, next((end for end in ends if end > n), len(cells)))


def _edges(cells: Sequence[Token]) -> Iterator[tuple[int, list[int]]]:
    """Yield each cell that opens, with the cells that are its middle and its close."""
    opened: list[tuple[int, list[int]]] = []
    for n, cell in enumerate(cells):
        if cell.edge == "open":
            opened.append((n, []))
        elif cell.edge and opened:
            opened[-1][1].append(n)
            if cell.edge == "close":
                yield opened.pop()
