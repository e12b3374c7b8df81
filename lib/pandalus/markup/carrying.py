"""Finds the new words that were cut or retyped from elsewhere, so that their markup can follow."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from pandalus.markup.comparing import Compared
from pandalus.markup.differences import Edit, spell
from pandalus.markup.matching import likeness, matches
from pandalus.markup.signs import Atom, content, folded, sentences

PROTECTED = ("value", "reference", "equation", "thing")
_LEAST_WORDS, _ALIKE, _MOST_PAIRS = 4, 0.6, 250_000
_REACH = 20  # edits, on either side
_BEFORE_NUMBER = re.compile(r"(?:[^\W_]|\d[.,]|(?<!\d\s)(?<!\w)[-−])\Z")
_AFTER_NUMBER = re.compile(r"[^\W_]|[.,]\d|\s\d{3}(?!\d)")


def carry(compared: Compared) -> None:
    """Fill in each edit's `carried`, `echoes` and `partners`."""
    atoms, edits = compared.atoms, [edit for edit in compared.edits if edit.is_open]
    taken: set[int] = set()
    things: dict[str, str] = {}
    carriers = {edit: _Carrier(edit, atoms, taken, things) for edit in edits if edit.new}
    for edit, each in carriers.items():
        each.take_protected(edit, edit.old if len(compared.solids(edit.old)) == 1 else ())
    for edit, new, donor, old in _echoes(edits, atoms):
        donor.echoes.update(old)
        _pair_up(edit, donor)
        carriers[edit].take_words(donor, old, new)
        carriers[edit].take_protected(donor, old)
    for at, edit in enumerate(edits):
        if (carrier := carriers.get(edit)) is None:
            continue
        carrier.take_words(edit, edit.old, range(len(edit.new)))
        line = atoms[min(edit.start, len(atoms) - 1)].line
        near = edits[max(at - _REACH, 0) : at + _REACH]
        for donor in sorted(near, key=lambda donor: abs(donor.start - edit.start)):
            own = [n for n in donor.old if donor is edit or atoms[n].line is line]
            carrier.take_protected(donor, own)


def _words(atoms: Sequence[Atom]) -> list[str]:
    return re.findall(r"[^\W_]+", "".join(atom.text for atom in atoms).lower())


def _echoes(
    edits: Sequence[Edit], atoms: Sequence[Atom]
) -> Iterator[tuple[Edit, range, Edit, range]]:
    """Pair the sentences that came with like ones that went, within one edit first."""
    come = [(e, s, _words(e.new[s.start : s.stop])) for e in edits for s in sentences(e.new)]
    gone = [
        (edit, span, _words(atoms[span.start : span.stop]))
        for edit in edits
        for own in sentences(atoms[edit.start : edit.end])
        for span in [range(edit.start + own.start, edit.start + own.stop)]
    ]
    is_few = len(come) * len(gone) <= _MOST_PAIRS
    scores = [
        (1 if new == old else likeness(old, new) if is_few else 0, i, j)
        for i, (_, _, new) in enumerate(come)
        for j, (_, _, old) in enumerate(gone)
        if min(len(old), len(new)) >= _LEAST_WORDS
        or (old and new == old and _is_whole(come[i][0], gone[j][0], atoms))
    ]
    used: set[tuple[str, int]] = set()
    alike = [
        (come[i][0] is not gone[j][0], -score, i, j) for score, i, j in scores if score >= _ALIKE
    ]
    for _, _, i, j in sorted(alike):
        if not used & (both := {("come", i), ("gone", j)}):
            used |= both
            yield *come[i][:2], *gone[j][:2]


def _is_whole(edit: Edit, donor: Edit, atoms: Sequence[Atom]) -> bool:
    """A few words are a move only as part of whole paragraphs."""
    return edit.new[-1].kind == atoms[donor.end - 1].kind == "end"


def _pair_up(edit: Edit, donor: Edit) -> None:
    if donor is not edit and donor not in edit.partners:
        edit.partners.append(donor)
        donor.partners.append(edit)


class _Carrier:
    """No built atom is `taken` twice."""

    def __init__(
        self, edit: Edit, atoms: Sequence[Atom], taken: set[int], things: dict[str, str]
    ) -> None:
        self._edit, self._atoms, self._taken, self._things = edit, atoms, taken, things
        self._text = self._spelt(edit.new)
        self._signs = [sign for atom in edit.new for sign in atom.signs]
        self._starts = [0, *accumulate(len(atom.signs) for atom in edit.new)]
        self._filled: set[int] = set()

    def _spelt(self, atoms: Sequence[Atom]) -> str:
        text = spell((sign for atom in atoms for sign in atom.signs), self._things)
        return "".join(folded(sign) or sign for sign in re.sub("[\u00a0\u202f]", " ", text))

    def take_words(self, donor: Edit, old: range, new: range) -> None:
        first, last = self._starts[new.start], self._starts[new.stop]
        found = matches(self._spelt(self._atoms[old.start : old.stop]), self._text[first:last])
        places, at = {i + n: first + j + n for i, j, size in found for n in range(size)}, 0
        for n in old:
            own = [places.get(at + k) for k in range(len(self._atoms[n].signs))]
            at += len(own)
            if own[0] is not None and own == list(range(own[0], own[0] + len(own))):
                self._take(donor, n, own[0])

    def take_protected(self, donor: Edit, old: Sequence[int]) -> None:
        for n in (n for n in old if self._atoms[n].kind in PROTECTED):
            for found in re.finditer(re.escape(self._spelt([self._atoms[n]])), self._text):
                self._take(donor, n, found.start())

    def _take(self, donor: Edit, place: int, start: int) -> None:
        atom = self._atoms[place]
        span = range(start, start + len(atom.signs))
        if place in self._taken or not atom.is_solid or self._filled.intersection(span):
            return
        is_part = _BEFORE_NUMBER.search(self._text[max(start - 3, 0) : start]) or (
            _AFTER_NUMBER.match(self._text, span.stop)
        )
        if atom.kind in ("value", "reference") and is_part:
            return
        if place in donor.survivors and donor is not self._edit:
            return
        if content(atom.run) != content(self._signs[start].run):
            return
        self._taken.add(place)
        self._filled.update(span)
        self._edit.carried[start] = place
        _pair_up(self._edit, donor)
