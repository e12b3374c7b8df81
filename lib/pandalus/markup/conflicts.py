"""Judges edits by what has become of their passages since the build."""

import re
from collections.abc import Collection, Iterator

from pandalus import digests
from pandalus.markup.differences import UNTRACKED, Edit
from pandalus.markup.fitting import Fit, cells_of, spelt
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
    if len(taken := [sources.find(n) for n in compared.solids(edit.old)]) > 1:
        for source in filter(None, dict.fromkeys(taken)):
            own = [n for n in compared.solids(edit.old) if sources.find(n) is source]
            if source.is_changed and not source.fit.is_intact(own):
                yield f"conflict: words have been added among these. Edit {source.entry.where}."


def _is_there(edit: Edit, sources: Sources, near: list[int]) -> bool:
    """Tell whether a passage reads as the edit would leave it, whoever made it so."""
    compared, atoms = sources.compared, sources.compared.atoms
    touched = _touched(edit, sources)
    names = {compared.printing(n).passage for n in touched or near}
    found = dict.fromkeys(filter(None, map(sources.find, touched)))
    entries = [entry for name in names for entry in sources.text.of(name)]
    fits = [each.fit for each in found] or [Fit(cells_of(e.get(sources.lang)), {}) for e in entries]
    now, old = _bare("".join(fit.text for fit in fits)), _bare(_spelt(edit.old, sources))
    new = [sign for atom in edit.new for sign in (spelt(atom) * len(atom.signs))[: len(atom.signs)]]
    for at, place in edit.carried.items():
        new[at : at + len(atoms[place].signs)] = [spelt(atoms[place])] + [""] * (
            len(atoms[place].signs) - 1
        )
    before, after = (_context(edit, sources, step) if found else "" for step in (-1, 1))
    was, wanted = (before + each + after for each in (old, _bare("".join(new))))
    if not found and not edit.new:  # its pair is gone, and no other has taken its place
        every = compared.record.printings
        return len(entries) < len({(p.passage, p.index) for p in every if p.passage in names})
    return was != wanted and wanted in now and (was in wanted or was not in now)


def _context(edit: Edit, sources: Sources, step: int) -> str:
    """Return the words on one side, as far as the piece's end or the next edit."""
    compared, places = sources.compared, list[int]()
    own = {compared.atoms[n].printing for n in _touched(edit, sources)}
    others = {n for e in compared.edits if e is not edit for n in (*e.old, e.start - (step < 0))}
    place = edit.end if step > 0 else edit.start - 1
    while len(compared.solids(places)) < _CONTEXT and compared.beside(place, step) is not None:
        atom = compared.atoms[place]
        if place in others or (atom.is_solid and atom.printing not in own):
            break
        places, place = [*places, place], place + step
    return _bare(_spelt(sorted(places), sources))


def _spelt(places: Collection[int], sources: Sources) -> str:
    return "".join(spelt(sources.compared.atoms[n]) for n in places)


def _bare(text: str) -> str:
    return re.sub(r"\s", "", text)
