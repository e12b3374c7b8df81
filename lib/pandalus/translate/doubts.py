"""Says what to look at in a row that was taken."""

import re
from collections.abc import Iterator, Sequence

from pandalus.translate.layout import form_of
from pandalus.translate.restoring import as_shown, is_copy
from pandalus.translate.rows import Mark, Part, Row, count_words, words
from pandalus.translate.typed_numbers import unlike_numbers
from pandalus.translate.unit import Unit

_EMPHASIS = {"italic": "italics", "bold": "bold", "sub": "a subscript", "sup": "a superscript"}
_LONG = 20  # words. Of so many, a translation that has under half has lost some.


def doubts(unit: Unit, at: int, row: Row, lang: str) -> Iterator[str]:
    source = unit.source_parts(at)
    if row.is_outdated and row.is_untouched:
        yield "the earlier translation was not revised, though other rows of its text were."
    yield from unlike_numbers(words(source), words(row.target), lang)
    if is_copy(unit, at, row.target):
        yield "it is the same in both languages. Check that it should be."
    if count_words(source) >= max(_LONG, 2 * count_words(row.target)):
        yield "the translation is less than half as long as the original. Check that it is whole."
    if form_of(unit.source.name) == "markdown":
        yield from _lost_emphasis(source, row.target)
    for mark in (part for part in row.target if isinstance(part, Mark) and part.label):
        sent = as_shown(row, mark.number).label
        if _digits(mark.label) and _digits(mark.label) != _digits(sent):
            yield f"{mark} was sent as “{sent}”. What is typed inside a mark is not taken."
    if row.source and words(row.source).split() != words(source).split():
        yield f"the original was changed, and that is not taken: “{words(row.source).strip()}”"


def _digits(text: str) -> str:
    return re.sub(r"\D", "", text)


def _lost_emphasis(source: Sequence[Part], target: Sequence[Part]) -> Iterator[str]:
    """A program that handles plain text drops the italics of a Latin name, and the 2 of km²."""
    for style, name in _EMPHASIS.items():
        own = words(part for part in source if style in part.style).strip()
        if own and not any(style in part.style for part in target):
            yield f"the original has “{own[:60]}” in {name}, and the translation has none."
