"""Judges edits by what has become of their passages since the build."""

import re
from collections.abc import Collection, Iterator
from itertools import groupby

from pandalus import digests
from pandalus.markup.differences import UNTRACKED, Edit
from pandalus.markup.fitting import EDGE, Fit, cells_of, plain, spelt
from pandalus.markup.signs import END
from pandalus.markup.sources import Sources

_CONTEXT = 3  # words


def mark(edit: Edit, sources: Sources) -> str:
    """Return what knows the same edit of the same build again."""
    build, new = sources.compared.record.markdown, [atom.likeness[::3] for atom in edit.new]
    emphasis = [sorted(atom.emphasis) for atom in edit.new]
    return digests.of_data(digests.of_bytes(build.encode()), edit.start, edit.end, new, emphasis)[
        :12
    ]


def judge(sources: Sources, applied: Collection[str]) -> None:
    """Settle the edits that are in the text already, and refuse those that are in conflict.

    `applied` has the marks of those that earlier runs wrote.
    """
    compared = sources.compared
    for edit in (edit for edit in compared.edits if edit.is_open):
        around = (compared.beside(edit.start - 2, -1), compared.beside(edit.end, 1))
        near = [*_touched(edit, sources), *filter(None, around)]
        printings = [each for each in map(compared.printing, near) if each.index is not None]
        if any(map(sources.is_rewritten, printings)):
            edit.is_done = mark(edit, sources) in applied or _is_there(edit, sources, near)
        if edit.is_open and UNTRACKED in edit.authors and not compared.built.is_own:
            edit.refusal = "it is not tracked, and may be only a difference between two builds."
    for edit in compared.edits:
        edit.is_done = edit.is_done and all(each.is_done or not each.new for each in edit.partners)
    for edit in (edit for edit in compared.edits if edit.is_open):
        edit.refusal = next(_conflicts(edit, sources), "")


def _touched(edit: Edit, sources: Sources) -> list[int]:
    """Return the words that an edit takes or, if it only adds to a paragraph, those beside it."""
    compared = sources.compared
    left, right = compared.beside(edit.start - 1, -1), compared.beside(edit.end, 1)
    is_paragraph = left is None and bool(edit.new) and edit.new[-1].kind == "end"
    beside = [] if is_paragraph else [n for n in (left, right) if n is not None]
    return compared.solids(edit.old) or beside


def _conflicts(edit: Edit, sources: Sources) -> Iterator[str]:
    compared, seen = sources.compared, set()
    for place in _touched(edit, sources):
        source, sentence = sources.find(place), compared.sentence(place)
        if source and source.is_changed and (source, sentence) not in seen:
            seen.add((source, sentence))
            own = [n for n in compared.solids(sentence) if sources.find(n) is source]
            if not source.fit.is_intact(own) or source.fit.filled.keys() & set(own):
                yield (
                    "conflict: this sentence has been changed since the file was built. "
                    f"Edit {source.entry.where}."
                )
    for source, taken in groupby(compared.solids(edit.old), sources.find):
        if source and source.is_changed and not source.fit.is_intact(list(taken)):
            yield f"conflict: words have been added among these. Edit {source.entry.where}."


def _is_there(edit: Edit, sources: Sources, near: list[int]) -> bool:
    """Tell whether a passage reads as the edit would leave it, whoever made it so."""
    compared, touched = sources.compared, _touched(edit, sources)
    if any(compared.atoms[n].printing is None for n in touched):
        return False
    found, new = set(map(sources.find, touched)), _new(edit, sources)
    if not touched:
        names = {compared.printing(n).passage for n in near}
        entries = (entry for name in names for entry in sources.text.of(name))
        texts = [Fit(cells_of(entry.get(sources.lang)), {}).blocks for entry in entries]
        return all(
            any(EDGE + each + EDGE in text for text in texts) for each in new.split(EDGE)[:-1]
        )
    if found == {None}:
        return not edit.new and all(sources.is_removed(compared.printing(n)) for n in touched)
    if len(found) > 1 or (source := found.pop()) is None or not source.is_changed:
        return False
    before, after = (_context(edit, sources, source.number, step) for step in (-1, 1))
    was, wanted = (_one_edge(before + each + after) for each in (_spelt(edit.old, sources), new))
    now = _one_edge(source.fit.blocks)
    is_anchored = bool(before and after and wanted.strip(EDGE))
    return is_anchored and was != wanted and wanted in now and was not in now


def _context(edit: Edit, sources: Sources, number: int, step: int) -> str:
    """Return the words on one side, as far as the next edit, or the edge of their piece."""
    compared, places = sources.compared, list[int]()
    others = {n for e in compared.edits if e is not edit for n in (*e.old, e.start - (step < 0))}
    place = edit.end if step > 0 else edit.start - 1
    while len(compared.solids(places)) < _CONTEXT and place not in others:
        atom = compared.atoms[place] if 0 <= place < len(compared.atoms) else None
        if atom is None or (atom.is_solid and atom.printing != number):
            return "".join([_spelt(sorted(places), sources), EDGE][::step])
        places, place = [*places, place], place + step
    return _spelt(sorted(places), sources)


def _new(edit: Edit, sources: Sources) -> str:
    """Spell the new words, in which a retyped value is that value."""
    signs = [sign for atom in edit.new for sign in atom.signs]
    letters = [EDGE if sign.text == END else plain(sign.text).strip() for sign in signs]
    for at, place in edit.carried.items():
        size = len(sources.compared.atoms[place].signs)
        letters[at : at + size] = [_spelt([place], sources), *[""] * (size - 1)]
    return "".join(letters)


def _spelt(places: Collection[int], sources: Sources) -> str:
    atoms = (sources.compared.atoms[n] for n in places)
    return "".join(EDGE if atom.kind == "end" else spelt(atom).strip() for atom in atoms)


def _one_edge(text: str) -> str:
    return re.sub(f"{EDGE}+", EDGE, text)
