"""Works out what one edit in Word does to the Markdown behind it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from pandalus.editing.tokens import Token, said, typed
from pandalus.markup.adding import add_paragraphs
from pandalus.markup.differences import Edit
from pandalus.markup.fitting import Holder
from pandalus.markup.sheet import MARKER, Effect, Patch
from pandalus.markup.signs import END
from pandalus.markup.sources import Source, Sources, UnfitError
from pandalus.markup.wording import Wording, refuse_move

_OMIT = "To leave it out, list it under document.omit in stock.yml."
_SPACING = "the layout sets this spacing, and no passage does."
_MOST_SIGNS = 20_000
_CARRY_ON = Token("layout", source="… ")


def effect_of(edit: Edit, sources: Sources) -> Effect:
    """Raise an UnfitError if there can be none."""
    return _Patcher(edit, sources).effect()


class _Patcher:
    """`left` and `right` are the words that stay on either side, within their paragraphs."""

    def __init__(self, edit: Edit, sources: Sources) -> None:
        self._edit, self._sources, self._compared = edit, sources, sources.compared
        self._atoms, self._effect = self._compared.atoms, Effect()
        self._solids = self._compared.solids(edit.old)
        self._left = self._compared.beside(edit.start - 1, -1)
        self._right = self._compared.beside(edit.end, 1)
        self._old = self._atoms[edit.start : edit.end]

    def effect(self) -> Effect:
        new = self._edit.new
        if sum(len(atom.signs) for atom in new) > _MOST_SIGNS:
            raise UnfitError(f"it adds over {_MOST_SIGNS:,} characters. Paste them in the text.")
        patches = [self._deletion(source, [*own]) for source, own in self._by_source()]
        self._refuse_layout()
        self._effect.patches += patches
        ends = [side[-1].kind == "end" for side in (self._old, new) if side]
        if self._left is None and all(ends) and any(atom.is_solid for atom in new):
            add_paragraphs(self._edit, self._sources, self._effect)
        elif self._left is not None or not all(ends):
            self._in_line(patches)
        if not (self._effect.additions or any(p.gone or p.added for p in self._effect.patches)):
            raise UnfitError(_SPACING)
        return self._effect

    def _by_source(self) -> Iterator[tuple[Source, Iterator[int]]]:
        return groupby(self._solids, self._sources.of)

    def _refuse_layout(self) -> None:
        if any(a.kind == "end" and a.line.place for a in (*self._old, *self._edit.new)):
            for n in filter(None, (self._left, self._right)):
                self._sources.of(n)
            raise UnfitError("a table's rows and cells are added or removed in its passage.")
        for _, same in groupby(self._solids, lambda n: self._atoms[n].line):
            own = list(same)
            role = self._atoms[own[0]].line.role
            is_whole = not (self._compared.beside(own[0] - 1, -1) or self._after(own[-1]))
            is_replaced = self._edit.new and len(own) == len(self._solids)
            if role in ("heading", "caption", "equation") and is_whole and not is_replaced:
                raise UnfitError(f"it deletes or moves a whole {role}. {_OMIT}")
            things = (self._atoms[n].run.thing for n in own)
            if any(thing and thing.kind == "picture" for thing in things):
                raise UnfitError(f"it deletes or moves a picture. {_OMIT}")

    def _after(self, place: int) -> int | None:
        return self._compared.beside(place + 1, 1)

    def _own(self, source: Source, place: int | None) -> range | None:
        """Return the cells of a neighbour, if it is of the same piece."""
        if place is None or self._sources.find(place) is not source:
            return None
        return self._sources.cells(source, place) or None

    def _deletion(self, source: Source, own: list[int]) -> Patch:
        spans = [span for n in own if (span := self._sources.cells(source, n))]
        if not spans:
            return Patch(source)
        first, last = spans[0].start, spans[-1].stop
        if own[0] > self._edit.start and (left := self._own(source, self._left)):
            first = left.stop
        if own[-1] + 1 < self._edit.end and (right := self._own(source, self._right)):
            last = right.start
        return self._cut(source, range(first, last))

    def _cut(self, source: Source, span: range) -> Patch:
        units = (u for u in source.fit.within(span) if not source.is_layout(u.cells.start))
        gone = frozenset(n for unit in units for n in unit.cells)
        return Patch(source, gone, min(gone, default=span.start))

    def _in_line(self, patches: list[Patch]) -> None:
        new, left, right = self._edit.new, self._left, self._right
        is_joined = any(a.kind == "end" for a in self._old) and None not in (left, right)
        if not patches:
            patches = [self._between()]
            self._effect.patches += patches
        host = patches[-1 if left is None and right and self._is_across() else 0]
        if new:
            self._put(host)
        is_parted = [atom.text for atom in new if atom.kind != "space"][-1:] == [END]
        if is_joined and left is not None and right is not None:
            self._join(left, right, host, is_parted)
        elif is_parted and right is not None and self._sources.of(right) is not host.source:
            self._part(host.source, self._sources.of(right))

    def _is_across(self) -> bool:
        return any(atom.kind == "end" for atom in self._old)

    def _between(self) -> Patch:
        """Return where an edit goes that deletes no word."""
        edit, left, right = self._edit, self._left, self._right
        text = "".join(atom.text for atom in edit.new)
        is_first = right is None or END in text or (left == edit.start - 1 and text[-1:] != " ")
        sides = [n for n in ((left, right) if is_first else (right, left)) if n is not None]
        if not sides:
            raise UnfitError(_SPACING)
        if text.rstrip()[-1:] in tuple(".!?") and END not in text:  # either piece could hold it
            sides.sort(key=self._sources.unfitness)
        source = self._sources.of(sides[0])
        before, after = self._own(source, left), self._own(source, right)
        if before and after and self._old:
            return self._cut(source, range(before.stop, after.start))
        if before and (sides[0] == left or left == edit.start - 1):
            gap = [typed(" ")] * (left != edit.start - 1)
            at = before.stop if text[:1].isalnum() and not gap else _out(source, before.stop, 1)
            return Patch(source, at=at, added=gap)
        at = self._sources.cells(source, sides[0]).start
        return Patch(source, at=at if text[-1:].isalnum() else _out(source, at, -1))

    def _put(self, patch: Patch) -> None:
        source, edit = patch.source, self._edit
        lines = [self._atoms[n].line for n in (*self._solids, self._left, self._right) if n]
        if any(atom.text == END for atom in edit.new) and any(e.role != "text" for e in lines):
            raise UnfitError("only a paragraph of the text can be cut in two.")
        for holder in source.fit.holders:
            if patch.at in holder.shown and patch.gone > {*holder.shown}:
                patch.at = holder.whole.start
        within = [h for h in source.fit.holders if h.whole.start < patch.at < h.whole.stop]
        refuse_move(self._edit, source, self._sources)
        tokens = Wording(self._sources, edit, source, within).tokens()
        patch.added += [replace(each, style=each.style - self._imposed(source)) for each in tokens]
        if self._right is not None and self._right > edit.end and not self._old:
            patch.added += [typed(" ")] * (self._own(source, self._left) is None)
        elif self._own(source, self._left) is None and self._left == edit.start - 1:
            patch.added += [typed(" ")] * (not self._solids)
        for choice in (each for each in within if each.kind == "choice"):
            self._choice(patch, choice)

    def _imposed(self, source: Source) -> frozenset[str]:
        """Return the emphasis that the layout gives these words, as to a table's headings."""
        for n in (*self._solids, self._left, self._right):
            if n is not None and (cells := self._own(source, n)):
                return frozenset({"bold", "italic"}) & (
                    self._atoms[n].emphasis - source.fit.cells[cells.start].style
                )
        return frozenset()

    def _choice(self, patch: Patch, choice: Holder) -> None:
        fit = patch.source.fit
        key, other = fit.cells[choice.whole.start].key, fit.other_wording(choice)
        kept = [(n, fit.cells[n]) for n in choice.shown if n not in patch.gone]
        sides = ([c for n, c in kept if (n < patch.at) == is_before] for is_before in (True, False))
        if said([*next(sides), *patch.added, *next(sides)]) == said([typed(other)]):
            origin = self._sources.maker(key, self._edit.start)
            raise UnfitError(f"the value {{{key}}}, {origin}, chooses between these two wordings.")
        self._effect.remarks.append(f"{{{key}}} chooses this wording. The other stays: “{other}”.")

    def _join(self, left: int, right: int, host: Patch, is_parted: bool) -> None:
        first, second = self._sources.of(left), self._sources.of(right)
        stop = self._sources.cells(second, right).start
        span = range(self._sources.cells(first, left).stop if first is second else 0, stop)
        layout = {n for n in span if second.is_layout(n)}
        roles = {self._atoms[n].line.role for n in (left, right)}
        is_plain = all(re.fullmatch(rf"\s*{MARKER}?", second.fit.cells[n].source) for n in layout)
        if is_parted and first is not second:
            return
        if first.entry.name != second.entry.name or roles != {"text"} or not is_plain:
            raise UnfitError("paragraphs can be joined only within the text of one passage.")
        joint = typed(" ") if first is second else _CARRY_ON
        at = stop if first is second else 0
        self._effect.patches.append(Patch(second, frozenset(layout), at, [joint]))

    def _part(self, first: Source, second: Source) -> None:
        name = second.entry.name
        is_run_in = name.startswith("commentary.") and name != first.entry.name
        is_run_in = is_run_in or first.entry.name.endswith(".label")
        if self._compared.twins(second.number):
            raise UnfitError(f"{name} is printed more than once, and would be parted everywhere.")
        if is_run_in or not re.match(r"…|\.\.\.", second.fit.cells[0].source):
            raise UnfitError("the document's outline runs these words on from those before.")
        self._effect.patches.append(Patch(second, frozenset({0})))


def _out(source: Source, at: int, step: int) -> int:
    """Move a place out of the links and choices that end, or begin, there."""
    for holder in source.fit.holders:  # the innermost first
        if at == (holder.shown.stop if step > 0 else holder.shown.start):
            at = holder.whole.stop if step > 0 else holder.whole.start
    return at
