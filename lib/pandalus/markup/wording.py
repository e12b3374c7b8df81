"""Turns what a reviewer typed or pasted into tokens. What was cut keeps its markup."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from pandalus.editing.tokens import BREAK, PARAGRAPH, Style, Token, typed
from pandalus.editing.word import OBJECT
from pandalus.markup.carrying import PROTECTED
from pandalus.markup.differences import Edit
from pandalus.markup.fitting import Holder
from pandalus.markup.signs import END, Line, Sign
from pandalus.markup.sources import Source, Sources, UnfitError

_STYLES = {"bold": "bold", "italic": "italic", "subscript": "sub", "superscript": "sup"}
_EVERYWHERE = re.compile(r"(previous_|next_)?year|(stock|has|document)\..*")
_HEADING = re.compile(r"(?i)(?:heading|titre|appendix|annexe) [HT]?([1-5])\b.*")
_NAMED = ("value", "choice", "reference")
_MARKERS = {"list bullet": "- ", "list number": "1. ", "list paragraph": "- "}


def style_of(sign: Sign) -> Style:
    return frozenset(_STYLES[each] for each in sign.run.emphasis)


def marker(line: Line) -> str:
    """Return the Markdown that opens a paragraph of this style."""
    style = line.paragraph.style.lower()
    if heading := _HEADING.fullmatch(style):
        return "#" * int(heading[1]) + " "
    return _MARKERS.get(style.removesuffix(" 2"), "")


def donors(edit: Edit, sources: Sources, span: range | None = None) -> list[Source]:
    """Return the pairs that an edit's new signs, or some of them, were cut from."""
    places = (place for at, place in edit.carried.items() if span is None or at in span)
    return list(dict.fromkeys(map(sources.of, places)))


def refuse_move(edit: Edit, host: Source, sources: Sources) -> None:
    """Moved words must not be printed more often than they were."""
    for donor in donors(edit, sources):
        if donor is not host and sources.compared.twins(host.number):
            raise UnfitError(f"{host.entry.name} is printed more than once. Move it by hand.")
        if lost := sources.condition(donor) - sources.condition(host):
            raise UnfitError(
                f"the words that it moves are printed only if {' and '.join(sorted(lost))}, "
                f"which would be lost. Move them by hand, from {donor.entry.where}."
            )


class Wording:
    """The new words of an edit, for the pair `host`, inside the link or choice `within`.

    `whole` is a pair that brings the text of its footnotes along.
    """

    def __init__(
        self, sources: Sources, edit: Edit, host: Source, within: Collection[Holder] = ()
    ) -> None:
        self._sources, self._edit, self._host, self._within = sources, edit, host, within
        self._atoms = sources.compared.atoms
        self.whole: Source | None = None
        self.signs = [sign for atom in edit.new for sign in atom.signs]

    def tokens(self, span: range | None = None) -> list[Token]:
        span, found = span or range(len(self.signs)), list[Token]()
        at = span.start
        while at < span.stop:
            if run := self._run(at):
                found += self._carried(run)
                at = run[-1][0] + len(self._atoms[run[-1][1]].signs)
            else:
                found += self._typed(at, span)
                at += 1
        return found

    def _typed(self, at: int, span: range) -> list[Token]:
        sign = self.signs[at]
        if sign.text == END:
            # What follows the last new paragraph's end is the rest of an item, if of anything.
            rest = "" if marker(sign.line).startswith("#") else marker(sign.line)
            opening = marker(self.signs[at + 1].line) if at + 1 in span else rest
            return [replace(PARAGRAPH, source=f"\n\n{opening}")]
        if sign.text == "\n":
            return [BREAK]
        if sign.text == "\f":
            raise UnfitError("a page break is typed in the passage, as {{< pagebreak >}}.")
        if (thing := sign.run.thing) is None:
            return [typed(sign.text, style_of(sign))]
        if thing.kind != "footnote":
            raise UnfitError(f"a new or changed {thing.kind} cannot be taken from Word.")
        if OBJECT in thing.words:
            raise UnfitError("a new equation or picture cannot be taken from Word.")
        ends = Token("footnote", source="^[", edge="open"), Token("footnote", "", "]", edge="close")
        return [ends[0], typed(thing.words), ends[1]]

    def _run(self, at: int) -> list[tuple[int, int]]:
        """Return the carried atoms from a sign on that stand together here, as in their source."""
        run: list[tuple[int, int]] = []
        while (place := self._edit.carried.get(at)) is not None:
            source = self._sources.of(place)
            is_worded = self._atoms[place].kind == "word" and not self._is_alike(at, place)
            if is_worded or not source.fit.places.get(place) or place in source.fit.filled:
                if self._atoms[place].kind in PROTECTED:
                    raise UnfitError("what was moved cannot be found in its passage.")
                break
            follows = bool(run) and place == run[-1][1] + 1 + self.signs[at - 1].text.isspace()
            if run and not (follows and source is self._sources.of(run[-1][1])):
                break
            run.append((at, place))
            at += len(self._atoms[place].signs)
            at += "".join(sign.text for sign in self.signs[at : at + 1]) in (" ", "\u00a0")
        return run

    def _is_alike(self, at: int, place: int) -> bool:
        """A word that is emphasised in part is typed anew."""
        own = self.signs[at : at + len(self._atoms[place].signs)]
        return len(set(map(style_of, own))) == 1

    def _carried(self, run: Sequence[tuple[int, int]]) -> Iterator[Token]:
        source = self._sources.of(run[0][1])
        fit, styles, places = source.fit, dict[int, Style](), dict[int, int]()
        for at, place in run:
            was, now = style_of(self._atoms[place].signs[0]), style_of(self.signs[at])
            signs = zip(self._atoms[place].signs, self.signs[at:], strict=False)
            changes = {style_of(old) ^ style_of(new) for old, new in signs if old.text.strip()}
            if len(changes) > 1 and self._atoms[place].kind in PROTECTED:
                raise UnfitError("a value or a reference takes emphasis only as a whole.")
            for n in fit.places[place]:
                styles[n], places[n] = fit.cells[n].style - (was - now) | (now - was), place
        span = range(min(styles), max(styles) + 1)
        cells = set(span)
        for holder in fit.holders:
            is_whole = span.start <= holder.shown.start and holder.shown.stop <= span.stop
            if is_whole and holder not in self._within:
                cells.update(holder.whole)
            elif holder.kind == "choice" and cells & {*holder.shown} and source is not self._host:
                raise UnfitError("it moves a part of a wording that the data choose.")
            else:
                cells -= {*holder.whole} - {*holder.shown}
        for n in sorted(cells):
            before = max((each for each in styles if each <= n), default=span.start)
            after = min((each for each in styles if each >= n), default=span[-1])
            cell = replace(fit.cells[n], style=styles[before] & styles[after])
            yield self._for_host(cell, source, self._atoms[places.get(n, run[0][1])].name)

    def _for_host(self, cell: Token, source: Source, name: str) -> Token:
        """A placeholder may be short for a name that only its own passage gives it."""
        sources, host = self._sources, self._host
        if source is not host and cell.source.startswith("[^") and source is not self.whole:
            raise UnfitError("a footnote with a label moves only with its whole paragraph.")
        if source is host or not (cell.key or "{" in cell.source):
            return cell
        is_general = source.entry.name.startswith("commentary.") or _EVERYWHERE.fullmatch(cell.key)
        if is_general or source.entry.name == host.entry.name or cell.kind not in _NAMED:
            return cell
        if cell.kind == "value" and "." in name and ":" not in name:
            return replace(cell, source=f"{{{name}}}")
        section = source.entry.name.partition(".")[0]
        if cell.key.startswith(f"{section}.") and section in sources.text.stock._settings.sections:
            return cell
        raise UnfitError(f"it moves {cell.source}, which only {source.entry.name} can fill in.")
