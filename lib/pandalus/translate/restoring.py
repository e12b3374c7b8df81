"""Turns a translator's rows back into Markdown, or says which row is at fault."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from pandalus.editing.tokens import Token, typed
from pandalus.errors import InputError
from pandalus.present.tongues import copied_from
from pandalus.translate.layout import form_of
from pandalus.translate.rows import Mark, Part, Row, count_words, signs, words
from pandalus.translate.typed_marks import stray_marks
from pandalus.translate.typed_numbers import copied_commas
from pandalus.translate.unit import Protected, Unit

_MOST_ALIKE = 3  # words that may rightly be the same in both languages
_SENTENCE_ENDS = re.compile(r"(?:\A|[.!?][»”\"’)\s]*\s)\s*\Z")
_ABBREVIATION = re.compile(r"\b(?:ex|cf|p|c\.-à-d|e\.g|i\.e|vs|al)\.\s*\Z")


def faults(unit: Unit, rows: Mapping[int, Row], lang: str) -> Iterator[tuple[Row, str]]:
    """Judge the rows of one pair, given by segment."""
    for at, row in rows.items():
        yield from ((row, fault) for fault in _row_faults(unit, at, row, lang))
    used = _numbers_in(_parts(unit, rows, at) for at in range(len(unit.source.segments)))
    for number in _lacking(unit, used & unit.protected.keys()):
        row = rows.get(unit.protected[number].segment) or next(iter(rows.values()))
        mark = as_shown(row, number)
        yield row, f"{mark} is missing. Copy it into the translation, or type {Mark(number)}."


def _parts(unit: Unit, rows: Mapping[int, Row], segment: int) -> Sequence[Part]:
    return rows[segment].target if segment in rows else unit.kept_parts(segment)


def _numbers_in(segments: Iterable[Sequence[Part]]) -> set[int]:
    return {part.number for parts in segments for part in parts if isinstance(part, Mark)}


def as_shown(row: Row, number: int) -> Mark:
    marks = (p for p in (*row.source, *row.target) if isinstance(p, Mark) and p.number == number)
    return next(marks, Mark(number))


def _row_faults(unit: Unit, at: int, row: Row, lang: str) -> Iterator[str]:
    yield from stray_marks(unit, row.target)
    for mark in (part for part in row.target if isinstance(part, Mark)):
        if mark.number not in unit.protected or unit.is_gone(unit.protected[mark.number]):
            yield f"{mark} is not in the original. Delete it, or correct its number."
            return
    if number := _out_of_order(unit, row.target):
        *first, last = (str(Mark(n)) for n, each in unit.protected.items() if each.head == number)
        only = "only words" if unit.protected[number].token.kind == "choice" else "their words"
        yield (
            f"{', '.join(first)} and {last} belong together. Keep them in that order and in one "
            f"paragraph, with {only} between them."
        )
    yield from copied_commas(words(unit.source_parts(at)), words(row.target), lang)
    if is_copy(unit, at, row.target) and count_words(row.target) > _MOST_ALIKE:
        yield (
            "it is still in the original's language. Translate it. If it is rightly so, type it "
            "in the stock's text and run `pandalus translate confirm`."
        )


def is_copy(unit: Unit, segment: int, parts: Sequence[Part]) -> bool:
    """Whether some words are the source's, and do not read in both languages."""
    source, target = (" ".join(words(each).split()) for each in (unit.source_parts(segment), parts))
    return not unit.is_review and bool(copied_from(source, target))


def _lacking(unit: Unit, used: set[int]) -> Iterator[int]:
    """Find what the source has and the translation needs.

    A formula or a link may give way to the old translation's own. Under review, what the old one
    did without may stay out, such as a choice for a word that does not vary in that language.
    """
    named = {name for number in used for name in unit.protected[number].names}
    old = _numbers_in(map(unit.old_parts, range(len(unit.old.segments))))
    own = (unit.protected[n] for n in used - unit.in_source.keys() if unit.protected[n].head == n)
    spare = Counter(each.token.kind for each in own)
    for number, each in unit.in_source.items():
        is_there = number in used if each.token.kind == "footnote" else each.names <= named
        if each.head != number or is_there:
            continue
        named |= each.names
        if not each.must_match and spare[each.token.kind]:
            spare[each.token.kind] -= 1
        elif each.must_match or number in old or not unit.is_review:
            yield number


def _out_of_order(unit: Unit, parts: Sequence[Part]) -> int:
    """Return the number that opens the first broken group, or 0."""
    opened: list[tuple[Protected, list[str]]] = []
    is_empty = False
    for part in parts:
        found = unit.protected[part.number] if isinstance(part, Mark) else None
        kind = (unit.protected[part.number].token if isinstance(part, Mark) else part).kind
        first, due = opened[-1] if opened else (None, [])
        in_choice = first is not None and first.token.kind == "choice"
        if found and found.token.edge in ("middle", "close"):
            if not first or due.pop(0) != found.identity or (is_empty and not in_choice):
                return (first or found).head
            del opened[len(opened) - (not due) :]
        elif first and (kind == "layout" or (in_choice and kind not in ("text", "reference"))):
            return first.head
        elif found and found.token.edge:
            group = (each for each in unit.protected.values() if each.head == found.head)
            opened.append((found, [each.identity for each in group][1:]))
        is_empty = found.token.edge == "open" if found else is_empty and not words([part]).strip()
    return opened[-1][0].head if opened else 0


def restored(unit: Unit, rows: Mapping[int, Row], lang: str) -> str:
    """Return the translation. The old one keeps its own spelling wherever it is unchanged."""
    layout = unit.old if unit.is_review and unit.is_aligned else unit.source
    segments = []
    for at in range(len(layout.segments)):
        parts = _parts(unit, rows, at)
        if unit.is_aligned and signs(parts) == signs(unit.old_parts(at)):
            segments.append(list(unit.old.segments[at]))
        else:
            segments.append(list(as_tokens(unit, parts, layout.role(at), lang)))
    if not all(segments):
        raise InputError("it is empty. Write the translation.")
    return layout.filled(segments)


def as_tokens(unit: Unit, parts: Sequence[Part], role: str, lang: str) -> Iterator[Token]:
    """Only an ordinary paragraph may become two, and a label has no emphasis."""
    is_label, before = form_of(unit.source.name) == "label", ""
    for part in _trimmed(parts):
        if isinstance(part, Mark):
            token = replace(unit.protected[part.number].token, style=part.style)
            yield _cased(token, before) if token.kind == "reference" and lang == "fr" else token
            before += "x" * (not token.edge or token.kind == "brackets")
        elif part.kind == "text" or role not in ("", "continued"):
            text = part.text or " "
            yield typed(text.lstrip() if is_label and before.endswith(" ") else text, part.style)
            before += text
        else:
            yield part
            before = ""


def _trimmed(parts: Sequence[Part]) -> list[Part]:
    """Take white space from both ends, and make one of several new lines."""
    kept: list[Part] = []
    gap: list[Token] = []
    for part in parts:
        if isinstance(part, Token) and not part.text.strip():
            gap.append(part)
            continue
        lines = [each for each in gap if each.kind != "text"]
        gap = [max(lines, key=lambda each: each.kind == "layout")] if lines else gap
        if isinstance(part, Token) and not kept:
            part = part.saying(part.text.lstrip())
        kept += [*(gap if kept else ()), part]
        gap = []
    if kept and isinstance(last := kept[-1], Token):
        kept[-1] = last.saying(last.text.rstrip())
    return kept


def _cased(reference: Token, before: str) -> Token:
    """French has “figure 3”, and a capital only at the start of a sentence."""
    starts = _SENTENCE_ENDS.search(before[-20:]) and not _ABBREVIATION.search(before[-20:])
    first, rest = reference.source[1], reference.source[2:]
    return replace(reference, source=f"@{first.upper() if starts else first.lower()}{rest}")
