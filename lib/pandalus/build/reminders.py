"""Shortens a caveat that its chapter has already explained.

A caveat stands wherever its number does. If the glossary has KEY.again beside a caveat KEY, that
shorter sentence takes its place after the first time in each chapter.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from string import Formatter

from pandalus.glossary import terms
from pandalus.present.markdown import escape
from pandalus.present.pieces import Piece

AGAIN = ".again"
_CHAPTER = re.compile(r"(?m)^# ")
_FIELD = r"(?:(?![.!?] )[^\n\[\]])+?"  # within one sentence and one span


def with_reminders(pieces: Iterable[Piece], lang: str) -> Iterator[Piece]:
    forms = list(_forms(lang))
    explained: dict[str, str] = {}
    in_paragraph: set[str] = set()  # `joined` drops a repeat there, if it reads the same
    for piece in pieces:
        if not piece.markdown or piece.is_dropped:
            yield piece
            continue
        if _CHAPTER.search(piece.markdown):
            explained = {}
        if not piece.carries_on:
            in_paragraph = set()
        short = {full: words for full, words in explained.items() if full not in in_paragraph}
        for pattern, reminder in forms:
            for match in pattern.finditer(piece.markdown):
                if match[0] not in explained:
                    explained[match[0]] = reminder.format_map(match.groupdict())
                    in_paragraph.add(match[0])
        sentences = tuple(_replaced(each, short) for each in piece.sentences)
        yield replace(piece, markdown=_replaced(piece.markdown, short), sentences=sentences)


def _replaced(markdown: str, short: dict[str, str]) -> str:
    for full, words in short.items():
        markdown = markdown.replace(full, words)
    return markdown


def _forms(lang: str) -> Iterator[tuple[re.Pattern[str], str]]:
    """Yield the pattern of each caveat that has a reminder, and that reminder as Markdown."""
    for key, reminder in terms().items():
        if key.endswith(AGAIN) and (full := terms().get(key.removesuffix(AGAIN))):
            long, brief = _parts(full.get(lang)), _parts(reminder.get(lang))
            fields = [field for _, field in long if field]
            if len(set(fields)) == len(fields) and {f for _, f in brief if f} <= set(fields):
                pattern = "".join(re.escape(w) + (f and f"(?P<{f}>{_FIELD})") for w, f in long)
                yield re.compile(pattern), "".join(w + (f and f"{{{f}}}") for w, f in brief)


def _parts(entry: str) -> list[tuple[str, str]]:
    """Split an entry into its words, as Markdown, each with the field that follows it."""
    parts = Formatter().parse(entry)
    return [(escape(f"a{words}a")[1:-1], field or "") for words, field, _, _ in parts]
