"""Tells, of each sign of a built file, which piece of text it came from and what computed it.

A paragraph is credited only if all of it is as the Markdown says. The rest is of no passage.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, groupby

from pandalus.markup.printed import Expected, Origin
from pandalus.markup.signs import Line, Sign, folded

# What the layout puts before the words: a caption's or an appendix's number, or a bullet.
_LEAD = re.compile(r"(?:[^\W\d]{5,9}(?:\.?\d+)?\.|[a-z]\.\d+\.|\([a-z]\)|•|\d+\.)")
_PLACEHOLDER_STYLES = ("placeholdertext", "textedel'espaceréservé")
_DISTINCT = 20  # signs, which a paragraph needs to be looked for out of its turn


def _bare(text: str) -> str:
    return "".join(folded(text).replace("'", '"').upper().lower().split())


class _Paragraph:
    """The signs of a line without gaps, placeholders and case, each with its place in the row."""

    def __init__(self, line: Line, signs: list[tuple[int, Sign]]) -> None:
        self.line = line
        kept = [(n, sign) for n, sign in signs if not is_placeholder(sign)]
        spelt = [(letter, n, sign.run) for n, sign in kept for letter in _bare(sign.text)]
        self.text = "".join(letter for letter, _, _ in spelt)
        self.places = [n for _, n, _ in spelt]
        self.is_made = [bool(run.field) or run.link[:1] == "#" for _, _, run in spelt]

    def spans(self, parts: Sequence[str | None], may_lead: bool) -> list[tuple[int, int]] | None:
        """Return where each part stands, if they make up the paragraph."""
        lead = _LEAD.match(self.text) if may_lead else None
        for start in (*([lead.end()] if lead else []), 0):
            if found := self._spans(parts, start):
                return found
        return None

    def _spans(self, parts: Sequence[str | None], at: int) -> list[tuple[int, int]] | None:
        spans = []
        for n, words in enumerate(parts):
            if words is None:
                end = self._end_of_reference(parts[n + 1 :], at)
            else:
                end = at + len(words) if self.text.startswith(words, at) else None
            if end is None:
                return None
            spans.append((at, at := end))
        return spans if at == len(self.text) else None

    def _end_of_reference(self, rest: Sequence[str | None], start: int) -> int | None:
        """It ends with a bracket, a link or a field, where the words that follow it begin."""
        text, made = self.text, [*self.is_made, False]
        following = "".join(rest[: [*rest, None].index(None)])  # type: ignore[arg-type]
        if None not in rest:
            return end if (end := len(text) - len(following)) > start else None
        for end in range(start + 1, len(text)):
            is_within = text.count("(", start, end) > text.count(")", start, end)
            is_last = text[end - 1] == ")" or (any(made[end - 2 : end]) and not made[end])
            if is_last and not is_within and text.startswith(following, end):
                return end
        return None


def is_placeholder(sign: Sign) -> bool:
    return sign.run.style.lower().replace(" ", "") in _PLACEHOLDER_STYLES


def origins_of(signs: Sequence[Sign], wanted: Sequence[Expected]) -> list[Origin]:
    """Return the origin of each sign, and give each line its role and its piece."""
    lines = groupby(enumerate(signs), lambda each: each[1].line)
    paragraphs = [_Paragraph(line, list(own)) for line, own in lines]
    free = [each for each in paragraphs if each.line.place is None]
    origins, turn = [Origin()] * len(signs), 0
    for each in (each for each in wanted if each.role != "table"):
        parts = [words and _bare(words) for words, _ in each.parts]
        is_distinct = len("".join(filter(None, parts))) >= _DISTINCT
        for n in chain(range(turn, len(free)), range(turn) if is_distinct else ()):
            if spans := _fit(free[n], each, parts):
                _credit(free[n], each, spans, origins)
                turn = n if each.role in ("text", "heading") and n > turn else turn
                break
    _credit_the_rest(paragraphs, [each for each in wanted if each.role == "table"])
    return origins


def _fit(
    paragraph: _Paragraph, wanted: Expected, parts: list[str | None]
) -> list[tuple[int, int]] | None:
    if paragraph.line.role is not None:
        return None
    if wanted.role == "equation":
        return [(0, 1)] if re.fullmatch(r"\ufffc(\(.*\))?", paragraph.text) else None
    is_boxed = paragraph.line.paragraph.style in ("Notice", "Avis")
    return paragraph.spans(parts, wanted.role != "text" or is_boxed)


def _credit(
    paragraph: _Paragraph, wanted: Expected, spans: list[tuple[int, int]], origins: list[Origin]
) -> None:
    paragraph.line.role, paragraph.line.printing = wanted.role, wanted.parts[0][1].printing
    last: tuple[int, Origin] | None = None
    for (start, end), (_, origin) in zip(spans, wanted.parts, strict=True):
        for place in paragraph.places[start:end]:
            # A gap within a value or a reference is a part of it.
            first = last[0] if last and origin.serial and last[1] == origin else place
            origins[first : place + 1] = [origin] * (place + 1 - first)
            last = place, origin


def _credit_the_rest(paragraphs: Sequence[_Paragraph], tables: list[Expected]) -> None:
    """A table goes with its caption, or its first row. Any other line goes with the one before."""
    before: Line | None = None
    for _, same in groupby(paragraphs, lambda p: id(p.line.place.table) if p.line.place else id(p)):
        own = list(same)
        printing = (own[0].line if own[0].line.role or before is None else before).printing
        if own[0].line.place:
            printing = next(_claimed(own, tables), printing)
        for each in own:
            before, each.line.printing = each.line, printing


def _claimed(cells: Sequence[_Paragraph], tables: list[Expected]) -> Iterator[int | None]:
    first = "".join(each.text for each in cells if each.line.place and each.line.place.row == 0)
    for n, table in enumerate(tables):
        if _bare("".join(words or "" for words, _ in table.parts)) == first:
            del tables[: n + 1]
            yield table.parts[0][1].printing
            return
