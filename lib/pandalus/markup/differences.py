"""Finds the edits, tracked or not, between a text as it was built and as it came back."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from pandalus.markup.matching import matches
from pandalus.markup.signs import Atom, Sign, atoms_of, identity

UNTRACKED = "\0"
"""Stands for the author of an edit that was not tracked."""


@dataclass(eq=False)
class Edit:
    """The built atoms from `start` to `end` give way to `new`.

    `partners` are the other halves of a move. It is applied with them, or not at all.
    `carried` has the built atom that the new signs from some place on repeat. Of the old atoms,
    `survivors` stay in part, and `echoes` are in a sentence that comes back much the same.
    `refusal` says why not. One that `is_done` is in the stock's text already.
    """

    start: int
    end: int
    new: list[Atom]
    authors: list[str]
    partners: list["Edit"] = field(default_factory=list)
    carried: dict[int, int] = field(default_factory=dict)
    survivors: set[int] = field(default_factory=set)
    echoes: set[int] = field(default_factory=set)
    refusal: str = ""
    is_done: bool = False
    remarks: list[str] = field(default_factory=list)

    @property
    def old(self) -> range:
        return range(self.start, self.end)

    @property
    def is_open(self) -> bool:
        return not (self.refusal or self.is_done)


class Comparison:
    """Lines up the signs of a returned text with the built `atoms` from `start` to `end`.

    `source` has, for each returned sign, the place of the built sign that it is, if it is one.
    """

    def __init__(self, atoms: Sequence[Atom], start: int, end: int, back: Sequence[Sign]) -> None:
        self._atoms, self._start, self._end, self.back = atoms, start, end, back
        self.built = [sign for atom in atoms[start:end] for sign in atom.signs]
        self.owner = [n for n in range(start, end) for _ in atoms[n].signs]
        rejected = [n for n, sign in enumerate(back) if not sign.run.inserted]
        things: dict[str, str] = {}
        texts = (spell(self.built, things), spell((back[n] for n in rejected), things))
        self.source: list[int | None] = [None] * len(back)
        self._fate: dict[int, Sign] = {}
        for i, j, size in matches(*texts):
            for n in range(size):
                self.source[rejected[j + n]], self._fate[i + n] = i + n, back[rejected[j + n]]

    def near(self, place: int) -> int:
        """Return the built atom that a returned sign is part of, or else stands beside."""
        around = (*range(place, -1, -1), *range(place, len(self.source)))
        line = self.back[place].line
        known = [n for n in around if self.source[n] is not None]
        found = next((n for n in known if self.back[n].line is line), known[0] if known else None)
        return self._start if found is None else self.owner[self.source[found] or 0]

    def edits(self) -> list[Edit]:
        found = list(self._edits())
        for n, edit in enumerate(found):
            floor = found[n - 1].end + 1 if n else self._start
            ceiling = found[n + 1].start - 1 if found[n + 1 :] else self._end
            _slide(edit, self._atoms, floor, ceiling)
        return found

    def _edits(self) -> Iterator[Edit]:
        final = [n for n, sign in enumerate(self.back) if not sign.run.deleted]
        places = {self.source[n]: place for place, n in enumerate(final)}
        start, first, done, at = self._start, 0, 0, 0
        for n in range(self._start, self._end + 1):
            size = len(self._atoms[n].signs) if n < self._end else 0
            place = places.get(at) if size else len(final)
            if place is not None and self._is_whole(at, size, final[place : place + size]):
                if start < n or done < place:
                    yield from self._edit(start, n, range(first, at), final[done:place])
                start, first, done = n + 1, at + size, place + size
            at += size

    def _is_whole(self, at: int, size: int, kept: Sequence[int]) -> bool:
        return len(kept) == size and all(
            self.source[n] == at + k and not self._is_restyled(n) for k, n in enumerate(kept)
        )

    def _is_restyled(self, place: int) -> bool:
        sign, old = self.back[place], self.built[self.source[place] or 0]
        if sign.run.thing or sign.run.emphasis == old.run.emphasis:
            return False
        if not sign.text.isspace():
            return True
        around = [n for n in (place - 1, place + 1) if 0 <= n < len(self.back)]
        words = [n for n in around if self.source[n] is not None and self.back[n].text.strip()]
        return len(words) == 2 and all(map(self._is_restyled, words))

    def _edit(self, start: int, end: int, gone: range, come: Sequence[int]) -> Iterator[Edit]:
        authors = [self._fate[n].run.deleted if n in self._fate else UNTRACKED for n in gone]
        for n in come:
            run = self.back[n].run
            if self.source[n] is None:
                authors.append(run.inserted or UNTRACKED)
            elif self._is_restyled(n):
                authors.append(run.reformatted or UNTRACKED)
        new, atoms = atoms_of([self.back[n] for n in come]), self._atoms
        while new and start < end and _is_same(new[0], atoms[start]):
            start, new = start + 1, new[1:]
        while new and start < end and _is_same(new[-1], atoms[end - 1]):
            end, new = end - 1, new[:-1]
        named = list(dict.fromkeys(filter(None, authors)))
        if start < end or new or named != [UNTRACKED]:
            kept = (self.source[n] for n in come if not self.back[n].text.isspace())
            survivors = {self.owner[n] for n in kept if n is not None}
            yield Edit(
                start, end, new, named, survivors=survivors, is_done=start == end and not new
            )


def spell(signs: Iterable[Sign], things: dict[str, str]) -> str:
    """Give each picture and equation a sign of its own."""
    return "".join(
        things.setdefault(identity(sign.run), chr(0xF0000 + len(things) % 0xFFFE))
        if sign.run.thing
        else sign.text
        for sign in signs
    )


def _is_same(one: Atom, other: Atom) -> bool:
    return one.kind == other.kind and one.likeness == other.likeness


def _slide(edit: Edit, atoms: Sequence[Atom], floor: int, ceiling: int) -> None:
    """Of the places where a deletion or insertion gives the same text, take the most natural.

    Pressing Enter at the end of a paragraph and typing adds a paragraph, and changes none.
    """
    is_deletion = not edit.new
    if is_deletion == (edit.start == edit.end):
        return
    own = list(atoms[edit.start : edit.end]) if is_deletion else edit.new
    size, options = edit.end - edit.start, [(edit.start, own)]
    start, moved = edit.start, own
    while start > floor and _may_pass(atoms[start - 1], moved[-1], is_deletion):
        start, moved = start - 1, [moved[-1], *moved[:-1]]
        options.append((start, moved))
    start, moved = edit.start, own
    while start + size < ceiling and _may_pass(atoms[start + size], moved[0], is_deletion):
        start, moved = start + 1, [*moved[1:], moved[0]]
        options.append((start, moved))

    def naturalness(option: tuple[int, list[Atom]]) -> int:
        start, moved = option
        before = atoms[max(start - 2, 0) : start]
        return _pause(before) + _pause([*before, *moved][-2:])

    edit.start, moved = max(options, key=naturalness)
    edit.end, edit.new = edit.start + size, [] if is_deletion else moved


def _may_pass(built: Atom, own: Atom, is_deletion: bool) -> bool:
    return _is_same(built, own) and (is_deletion or built.kind in ("word", "space", "end"))


def _pause(last: Sequence[Atom]) -> int:
    """Rank the place after some atoms: between paragraphs, sentences or words."""
    if not last or last[-1].kind == "end":
        return 4
    if last[-1].kind == "space":
        return 2 if last[0].text[-1] in ".!?" else 1
    return 0
