"""Marks as they are typed. They are plain text, so that any editor can move them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from pandalus.editing.tokens import BREAK, PARAGRAPH, Style, Token, typed
from pandalus.editing.tokens.token import JOINER
from pandalus.translate.layout import form_of
from pandalus.translate.rows import Mark, Part, Row, words
from pandalus.translate.unit import Unit

# French autocorrection puts a no-break space before the colon.
MARK = re.compile(r"\{\s*([0-9]{1,4})\s*(?::([^{}\n\r]*))?\}")
_BROKEN = re.compile(r"\{\s*[0-9]{1,4}\s*:")
# A placeholder, a reference or a citation, as it is written in a stock's text.
_NAMED = re.compile(
    r"((?<!\{)\{[A-Za-z_][\w.+-]*(?:\|[^{}]*)?\}|\[-?@\w[^\[\]]*\]|(?<![\w.])@\w+(?:[-:]\w+)*)"
)
_ONLY_A_NAME = re.compile(r"(?i)\{\w+[.|]|\{(?:previous_|next_)?year\}|\[|@(?:fig|tbl|eq|sec)-")


def as_words(text: str) -> str:
    """Keep words such as {1} from being read as a mark."""
    return re.sub(r"\{(?=\s*[0-9])", "{" + JOINER, typed(text).text)


def typed_parts(text: str, styles: Sequence[Style]) -> Iterator[Part]:
    """Read marks and words, given each sign's style. A carriage return ends a paragraph."""
    place = 0
    for mark in MARK.finditer(text):
        yield from _words(text[place : mark.start()], styles[place : mark.start()])
        yield Mark(int(mark[1]), " ".join((mark[2] or "").split()), styles[mark.start()])
        place = mark.end()
    yield from _words(text[place:], styles[place : len(text)])


def _words(text: str, styles: Sequence[Style]) -> Iterator[Part]:
    for style, signs in groupby(zip(text, styles, strict=True), lambda each: each[1]):
        for piece in filter(None, re.split("([\r\n])", "".join(sign for sign, _ in signs))):
            yield {"\r": PARAGRAPH, "\n": BREAK}.get(piece) or typed(piece, style)


def with_names_as_marks(unit: Unit, row: Row) -> Row:
    """Someone who knows the stock's text may type {pa.ssb_t} or @fig-map for its mark."""
    sent = {_spelling(each.token.source): n for n, each in reversed(unit.in_source.items())}
    literal, target = _own_words(unit), list[Part]()
    for part in row.target:
        if not isinstance(part, Token) or part.kind != "text":
            target.append(part)
            continue
        for n, piece in enumerate(_NAMED.split(part.text)):
            number = sent.get(_spelling(piece)) if n % 2 and piece not in literal else None
            if piece:
                target.append(Mark(number, style=part.style) if number else part.saying(piece))
    return replace(row, target=target)


def stray_marks(unit: Unit, parts: Sequence[Part]) -> Iterator[str]:
    """Find what was meant as a mark or a placeholder, and would print as it was typed."""
    text, literal = words(parts), _own_words(unit)
    if (broken := _BROKEN.search(text)) and broken[0] not in literal:
        yield f"the mark that opens with “{broken[0]}” has lost its }}. Copy it again."
    for name in () if form_of(unit.source.name) == "label" else _NAMED.findall(text):
        if _ONLY_A_NAME.match(name) and name not in literal:
            yield f"“{name}” is none of the original's marks. Use one of those, or plain words."


def _spelling(source: str) -> str:
    return source.lower() if source.startswith("@") else source


def _own_words(unit: Unit) -> str:
    """Return what the pair prints as it stands, marks apart."""
    segments = (*unit.source.segments, *unit.old.segments)
    return " ".join(words(segment) for segment in segments)
