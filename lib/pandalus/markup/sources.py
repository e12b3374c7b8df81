"""Finds the pair that each piece of a document was printed from, as it reads today."""

import re
from dataclasses import dataclass

from pandalus.build.word.record import Printing, fingerprint
from pandalus.editing.entries import Entry, StockText
from pandalus.markup.comparing import Compared
from pandalus.markup.fitting import Fit, cells_of, spelt
from pandalus.markup.matching import likeness
from pandalus.markup.origins import is_placeholder
from pandalus.markup.signs import shown
from pandalus.present.tongues import NAMES, other
from pandalus.present.writing.definitions import without_definitions

_LEAST_LIKENESS = 0.4


class UnfitError(Exception):
    """Says why an edit is not applied."""


@dataclass(frozen=True, eq=False)
class Source:
    """A printing, by its `number`. If it `is_changed`, its pair was edited after the build."""

    number: int
    entry: Entry
    fit: Fit
    is_changed: bool

    def is_layout(self, at: int) -> bool:
        return self.fit.cells[at].kind == "layout"


class Sources:
    def __init__(self, compared: Compared, text: StockText) -> None:
        self.compared, self.text, self.lang = compared, text, compared.record.lang
        self._found: dict[int, Source | None] = {}

    def find(self, place: int) -> Source | None:
        """Return the source of an atom, if somebody typed it and its pair is still there."""
        if (number := self.compared.atoms[place].printing) is None:
            return None
        if number not in self._found:
            self._found[number] = self._source(number)
        return self._found[number]

    def add(self, source: Source) -> None:
        """Take in a footnote that was set apart. The pair that cites it is then fitted afresh."""
        self._found = {n: each for n, each in self._found.items() if each and each.fit.label}
        self._found[source.number] = source

    def of(self, place: int) -> Source:
        """Return the source of an atom, or say why its words cannot be edited."""
        if (source := self.find(place)) is None:
            raise UnfitError(self._lack(place))
        return source

    def cells(self, source: Source, place: int) -> range:
        if place not in source.fit.places:
            words = shown(self.compared.atoms[place].signs)
            raise UnfitError(f"“{words}” is not typed as it prints. Edit {source.entry.where}.")
        return source.fit.places[place]

    def unfitness(self, place: int) -> tuple[int, ...]:
        """Rank a piece as a place for new words: best is commentary that is printed once."""
        if (source := self.find(place)) is None:
            return (2,)
        is_bundled = not source.entry.name.startswith("commentary.")
        return bool(self.compared.twins(source.number)), is_bundled

    def is_rewritten(self, printing: Printing) -> bool:
        """Tell whether any pair of a passage has changed, come or gone since the build."""
        pairs = (entry.pair for entry in self.text.of(printing.passage))
        return printing.whole != fingerprint(*(p.text.get(self.lang) for p in pairs if p))

    def is_removed(self, printing: Printing) -> bool:
        """Tell, of a pair that is not found, that no other has taken its place."""
        is_typed = printing.index is not None and printing.is_translated
        return is_typed and not self._strangers(printing)

    def condition(self, source: Source) -> set[str]:
        passage = self.text.passage_of(source.entry)[0]
        return {*passage.condition.splitlines(), *source.entry.condition.splitlines()}

    def maker(self, key: str, place: int) -> str:
        """Say where a value comes from."""
        printing = self.compared.printing(place)
        section = printing.passage.partition(".")[0]
        if made := self.compared.record.sources.get(key):
            return f"computed in {made}"
        if key in ("year", "previous_year", "next_year"):
            return "which follows from the year that is built"
        if key.startswith(("stock.", "document.")):
            return "made from stock.yml"
        if section in self.text.stock._settings.sections:
            return f"computed in notebooks/{section}.ipynb"
        return "which the build supplies"

    def _source(self, number: int) -> Source | None:
        printing, places = self.compared.record.printings[number], self.compared.printed[number]
        if printing.index is None or not printing.is_translated:
            return None
        atoms = {n: self.compared.atoms[n] for n in places}
        entries = sorted(
            (entry for entry in self.text.of(printing.passage) if entry.pair),
            key=lambda entry: (
                fingerprint(entry.condition) != printing.condition,
                abs(entry.index - (printing.index or 0)),
            ),
        )
        for entry in entries:
            if fingerprint(entry.get(self.lang)) == printing.words:
                return Source(number, entry, Fit(cells_of(entry.get(self.lang)), atoms), False)
        changed = [
            Source(number, entry, Fit(cells_of(entry.get(self.lang)), atoms), True)
            for entry in self._strangers(printing)
        ]
        words = [spelt(atom) for atom in atoms.values()]

        def score(source: Source) -> float:
            kept = len(source.fit.places) / max(len(words), 1)
            return max(kept / 2, likeness(words, re.findall(r"[^\W_]+|\S", source.fit.text)))

        return max((s for s in changed if score(s) >= _LEAST_LIKENESS), key=score, default=None)

    def _strangers(self, printing: Printing) -> list[Entry]:
        """Return the pairs that a printing may have become: those that the build did not print."""
        every = self.compared.record.printings
        known = {each.words for each in every if each.passage == printing.passage}
        return [
            entry
            for entry in self.text.of(printing.passage)
            if fingerprint(entry.get(self.lang)) not in known
            and fingerprint(entry.condition) == printing.condition
            and not _only_defines(entry.get(self.lang))
        ]

    def _lack(self, place: int) -> str:
        atom, printing = self.compared.atoms[place], self.compared.printing(place)
        if is_placeholder(atom.signs[0]):
            return "this stands for something still to do. The build's to-do list says where."
        if printing.source and atom.line.place:
            return (
                f"this table is computed in {printing.source}. Change the data or the settings. "
                "Its headings are in the glossary."
            )
        if printing.source and atom.kind == "thing":
            return (
                f"this figure is drawn in {printing.source}. To leave it out, list its label under "
                "document.omit in stock.yml."
            )
        if atom.printing is None or printing.index is None:
            return (
                "these words are in no passage. The build makes them from stock.yml, the glossary, "
                "the data's checks or the bibliography, or numbers them. Change them there."
            )
        if not printing.is_translated:
            return (
                f"this has no {NAMES[self.lang]} yet, and shows the {NAMES[other(self.lang)]}. "
                f"Edit it in the {NAMES[other(self.lang)]} document, or translate it."
            )
        return "conflict: these words have been rewritten or removed since the file was built."


def _only_defines(markdown: str) -> bool:
    return bool(markdown) and not without_definitions(markdown).strip()
