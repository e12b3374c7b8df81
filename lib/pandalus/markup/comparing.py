"""Sets a file that came back beside the same file as it was built."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain

from pandalus.build.word.record import Printing
from pandalus.editing.word import WordFile, paragraphs
from pandalus.errors import InputError
from pandalus.markup.built import Built
from pandalus.markup.differences import Comparison
from pandalus.markup.origins import origins_of
from pandalus.markup.printed import expected
from pandalus.markup.signs import Atom, atoms_of, sentences, signs_of, with_notes

_MOST_SIGNS, _MOST_EDITS = 2_000_000, 5_000


class Compared:
    """`atoms` are the built body's and then its footnotes'. Elsewhere, an atom goes by its place.

    `printed` has the places of each printing's words, and `edits` are in the document's order.
    """

    def __init__(self, built: Built, returned: WordFile, name: str) -> None:
        self.built, self.returned, self.record = built, returned, built.record
        self.atoms: list[Atom] = []
        self._spans: dict[str, tuple[int, int]] = {}
        self._labels: dict[int, str] = {}
        self._read(name)
        _refuse_over(_MOST_SIGNS, _size(returned), "characters", name)
        self.printed: dict[int, list[int]] = defaultdict(list)
        for n, atom in enumerate(self.atoms):
            if atom.is_solid and atom.printing is not None:
                self.printed[atom.printing].append(n)
        back = with_notes(signs_of(returned.body), returned.notes)
        body = Comparison(self.atoms, *self._spans[""], back)
        self.comparisons = [body, *self._notes(body)]
        edits = (edit for each in self.comparisons for edit in each.edits())
        self.edits = sorted(edits, key=lambda edit: edit.start)
        _refuse_over(_MOST_EDITS, len(self.edits), "edits", name)
        self._sentences = {n: each for each in sentences(self.atoms) for n in each}

    def _read(self, name: str) -> None:
        file, record = self.built.file, self.record
        _refuse_over(_MOST_SIGNS, _size(file), "characters", name)
        parts = {key: signs_of(blocks) for key, blocks in ({"": file.body} | file.notes).items()}
        parts[""] = with_notes(parts[""], file.notes)
        wanted = expected(record.markdown, len(record.printings), name)
        origins, at = origins_of(list(chain(*parts.values())), wanted), 0
        for key, signs in parts.items():
            start = len(self.atoms)
            self.atoms += atoms_of(signs, origins[at : (at := at + len(signs))])
            self._spans[key] = start, len(self.atoms)
        if not self.atoms:
            raise InputError(f"{name}: the record of its build is empty. Ask for the file again.")
        for atom in self.atoms:
            if atom.line.place:
                atom.printing = atom.line.printing

    def _notes(self, body: Comparison) -> Iterator[Comparison]:
        """Compare the footnotes whose marks have stayed. Saving numbers them afresh."""
        for sign, source in zip(body.back, body.source, strict=True):
            new, old = sign.run.thing, None if source is None else body.built[source].run.thing
            if new and old and new.kind == "footnote" and not sign.run.deleted:
                back = signs_of(self.returned.notes.get(new.key, ()))
                yield Comparison(self.atoms, *self._spans.get(old.key, (0, 0)), back)

    def footnotes(self) -> Iterator[tuple[int, list[int]]]:
        """Yield the place of each footnote's mark, and those of its words."""
        for n in range(*self._spans[""]):
            if (thing := self.atoms[n].run.thing) and thing.kind == "footnote":
                own = self.solids(range(*self._spans.get(thing.key, (0, 0))))
                if own := [each for each in own if self.atoms[each].printing is not None]:
                    yield n, own

    def set_apart(self, places: list[int], printing: Printing, label: str) -> int:
        """Make the words of a labelled footnote a printing of their own, and return its number."""
        number = len(self.record.printings)
        self.record.printings.append(printing)
        for n in places:
            atom = self.atoms[n]
            if atom.printing is not None:
                self.printed[atom.printing].remove(n)
            atom.printing = atom.line.printing = number
        self.printed[number], self._labels[number] = places, label
        return number

    def sentence(self, place: int) -> range:
        return self._sentences.get(place, range(place, place))

    def solids(self, places: Sequence[int]) -> list[int]:
        return [n for n in places if self.atoms[n].is_solid]

    def beside(self, place: int, step: int) -> int | None:
        """Return the first word from a place on, going one way, unless the paragraph ends first."""
        while 0 <= place < len(self.atoms) and self.atoms[place].kind == "space":
            place += step
        return place if 0 <= place < len(self.atoms) and self.atoms[place].is_solid else None

    def number(self, place: int) -> int | None:
        """Return the printing that an atom is of, or else that its paragraph goes with."""
        atom = self.atoms[min(place, len(self.atoms) - 1)]
        return atom.line.printing if atom.printing is None else atom.printing

    def printing(self, place: int) -> Printing:
        number = self.number(place)
        return Printing(passage="") if number is None else self.record.printings[number]

    def twins(self, number: int) -> list[int]:
        """Return the other printings of the same pair."""
        own, every = self.record.printings[number], self.record.printings
        same = (n for n in self.printed if every[n].passage == own.passage and n != number)
        label = self._labels.get(number)
        return [n for n in same if (every[n].index, self._labels.get(n)) == (own.index, label)]


def _size(file: WordFile) -> int:
    every = paragraphs(chain(file.body, *file.notes.values(), *file.margins))
    return sum(1 + sum(len(run.text) for run in each.runs) for each in every)


def _refuse_over(most: int, count: int, what: str, name: str) -> None:
    if count > most:
        raise InputError(
            f"{name}: this file has more than {most:,} {what}, which is more than can be compared. "
            "Take out what was pasted in from other documents, and run this again."
        )
