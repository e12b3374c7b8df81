"""Finds a place in the Markdown for the paragraphs that a reviewer added or moved."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from pandalus.editing.tokens import Token
from pandalus.markup.differences import Edit
from pandalus.markup.sheet import MARKER, Addition, Effect, Patch, markdown_of
from pandalus.markup.signs import END
from pandalus.markup.sources import Source, Sources, UnfitError
from pandalus.markup.wording import Wording, donors, marker, refuse_move
from pandalus.present.writing.definitions import defined


def add_paragraphs(edit: Edit, sources: Sources, effect: Effect) -> None:
    """Put them beside a pair, or within one that has several."""
    _Adder(edit, sources, effect).add()


class _Adder:
    def __init__(self, edit: Edit, sources: Sources, effect: Effect) -> None:
        self._edit, self._sources, self._effect = edit, sources, effect
        self._compared, self._atoms = sources.compared, sources.compared.atoms

    def add(self) -> None:
        edit = self._edit
        before = self._compared.beside(edit.start - 2, -1)
        after = self._compared.beside(edit.end, 1)
        sides = [n for n in (before, after) if n is not None and self._may_host(n, n == after)]
        if not sides:
            raise UnfitError(
                "no passage beside it can take a paragraph without printing it elsewhere too. "
                "Write it in the commentary, or see `pandalus reword --after`."
            )
        place = min(sides, key=self._rank)
        host, is_before = self._sources.of(place), place == after
        refuse_move(self._edit, host, self._sources)
        wording = Wording(self._sources, edit, host)
        own = [n for n in self._compared.printed[host.number] if self._atoms[n].line.role != "note"]
        if place != own[0 if is_before else -1] or self._joins_list(place):
            self._within(host, place, is_before, wording)
            return
        for donor, span in self._pairs(wording):
            tokens = [Token("layout", source=marker(wording.signs[span.start].line))]
            wording.whole = donor
            tokens += wording.tokens(span)
            tokens += self._definitions(tokens, donor, host) if donor else []
            markdown = markdown_of(tokens)
            self._effect.additions += [Addition(host, markdown, is_before, donor)] * bool(markdown)

    def _definitions(self, moved: list[Token], donor: Source, host: Source) -> list[Token]:
        """Return those of the footnotes among moved words that their own pair defines."""
        labels = dict.fromkeys(t.source[1:-1] for t in moved if t.source.startswith("[^"))
        own, text = donor.fit.definitions, self._sources.text
        there = defined("\n\n".join(e.get(self._sources.lang) for e in text.of(host.entry.name)))
        for label in labels if donor.entry.name != host.entry.name else ():
            if label in there or label not in own:
                raise UnfitError(
                    f"[{label}] could name another footnote in {host.entry.name}. Move it by hand, "
                    f"from {donor.entry.where}."
                )
        return [
            token
            for label in labels
            if (span := own.get(label))
            for token in (
                Token("layout", source=f"\n\n[{label}]: "),
                *donor.fit.cells[span.start + 1 : span.stop],
            )
        ]

    def _rank(self, place: int) -> tuple[int, ...]:
        is_text = self._atoms[place].line.role == "text"
        return not self._joins_list(place), *self._sources.unfitness(place), not is_text

    def _joins_list(self, place: int) -> bool:
        """Tell whether the new paragraphs are all items like this one, and of no other pair."""
        own, source = marker(self._atoms[place].line), self._sources.find(place)
        lines = {atom.line for atom in self._edit.new if atom.is_solid}
        is_alike = re.fullmatch(MARKER, own) and all(marker(line) == own for line in lines)
        is_moved = any(each is not source for each in donors(self._edit, self._sources))
        return bool(is_alike) and not is_moved

    def _may_host(self, place: int, is_after: bool) -> bool:
        """A pair that is printed twice would print the new paragraph twice."""
        if (source := self._sources.find(place)) is None or place not in source.fit.places:
            return False
        role = self._atoms[place].line.role
        is_own = source.entry.name.startswith("commentary.")
        is_opened = is_own or not source.entry.name.endswith((".label", ".heading"))
        is_fit = role in ("text", "heading") or (is_own and role == "caption" and not is_after)
        return is_fit and (is_opened or not is_after) and not self._compared.twins(source.number)

    def _within(self, host: Source, place: int, is_before: bool, wording: Wording) -> None:
        cells = self._sources.cells(host, place)
        layouts = [n for n in range(len(host.fit.cells)) if host.is_layout(n)]
        if is_before:
            at = max((n for n in layouts if n < cells.start), default=0)
        else:
            at = min((n for n in layouts if n >= cells.stop), default=len(host.fit.cells))
        following = "".join(cell.source for cell in host.fit.cells[at : at + 1])
        closing = re.match(r"[^\n]*", following)
        opening = Token("layout", source=f"\n\n{marker(wording.signs[0].line)}")
        tokens = [opening, *wording.tokens()[:-1]]
        if at == 0 and re.fullmatch(MARKER, following) and self._joins_list(place):
            tokens = [Token("layout", source=following), *tokens[1:], Token("layout", source="\n")]
            self._effect.patches.append(Patch(host, added=_tight(tokens, f"\n{following}")))
            return
        if closing and closing[0].strip():  # a heading's label stays on its line
            tokens[0] = replace(opening, source=closing[0] + opening.source)
            tokens.append(Token("layout", source=following[closing.end() :]))
            self._effect.patches.append(Patch(host, frozenset({at}), at, tokens))
            return
        previous = [host.fit.cells[n].source for n in layouts if n < at][-1:]
        items = [each for each in (following, *previous) if re.fullmatch(rf"\n *{MARKER}", each)]
        if is_item := bool(items and opening.source.strip()):
            tokens = _tight([replace(opening, source=items[0]), *tokens[1:]], items[0])
        is_parted = is_item or following.startswith("\n\n")
        tokens += [] if is_parted else [Token("layout", source="\n\n")]
        self._effect.patches.append(Patch(host, at=at, added=tokens))

    def _pairs(self, wording: Wording) -> Iterator[tuple[Source | None, range]]:
        """Group the new paragraphs by the one pair, if any, that they were cut from."""
        ends = [n + 1 for n, sign in enumerate(wording.signs) if sign.text == END]
        spans = [range(start, end) for start, end in zip([0, *ends], ends, strict=False)]
        for cut, same in groupby(spans, partial(donors, self._edit, self._sources)):
            own: Sequence[range] = list(same)
            yield cut[0] if len(cut) == 1 else None, range(own[0].start, own[-1].stop)


def _tight(tokens: list[Token], opening: str) -> list[Token]:
    """Open each new item as its neighbours are, with no blank line."""
    return [
        replace(each, source=opening) if re.fullmatch(rf"\n\n{MARKER}", each.source) else each
        for each in tokens
    ]
