"""Gives each text the footnotes and link addresses that it names, under labels of its own.

A label is looked up in the same pair, then in the same passage or commentary, then anywhere.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from pandalus import digests
from pandalus.errors import InputError
from pandalus.present.passages import Passage
from pandalus.present.prose import Pair
from pandalus.present.writing.stretches import masked, rewritten

_NOTE = r"\^[^\s\[\]^]+"
_DEFINITION = re.compile(
    rf"^ {{0,3}}\[({_NOTE})\]:(.*(?:\n(?! {{0,3}}\[\^\S+\]:|:::).*\S.*|\n\s*\n(?: {{4}}|\t).*)*)"
    r"|^ {0,3}\[([^\^\[\]@\n][^\[\]\n]*)\]: *"
    r"""(<[^<>\n]+>|\S*[./#]\S+|.+\.(?i:png|jpe?g))(?: +["'(].*["')])? *$""",
    re.MULTILINE,
)
_NOT_A_DEFINITION = re.compile(r"^( {0,3})(\[[^\^\[\]@\n][^\[\]\n]*\]:)", re.MULTILINE)
_MARK = re.compile(rf"(?<!\\)\[({_NOTE})\]")
_LINK = re.compile(r"(?<!\\)(\[((?:[^\[\]]|\[[^\[\]]*\])+)\])(?:\[([^\[\]^]*)\])?(?!\()")


@dataclass(frozen=True)
class _Definition:
    label: str
    body: str
    pair: Pair
    passage: str
    start: int


def _definitions(text: str) -> Iterator[tuple[str, str, int]]:
    for match in _DEFINITION.finditer(masked(text, "key", "address")) if "]:" in text else ():
        first = 1 if match[1] else 3
        label, body = (text[slice(*match.span(n))] for n in (first, first + 1))
        yield label if match[1] else label.casefold(), body, match.start()


def defined(text: str) -> dict[str, str]:
    """Return what a text defines, by label. That of a footnote starts with ^."""
    return {label: body for label, body, _ in _definitions(text)}


def cited(text: str) -> list[str]:
    """Return the labels that a text may be using."""
    shown = masked(text, "key", "address")
    shown = re.sub(r"(?m)^ {0,3}\[[^\[\]\n]+\]:", "", shown)
    links = ((each[3] or each[2]).casefold() for each in _LINK.finditer(shown))
    return [*_MARK.findall(shown), *(each for each in links if each[0] != "^")]


def own_label(label: str, body: str) -> str:
    """Return the mark that a footnote has in a document."""
    return f"[^{digests.of_data(label, body)[:10]}]"


def without_definitions(text: str, labels: Collection[str] | None = None) -> str:
    """Take out those with some labels, or all."""
    for match in reversed(list(_DEFINITION.finditer(masked(text, "key", "address")))):
        if labels is None or (match[1] or match[3].casefold()) in labels:
            text = text[: match.start()] + text[match.end() :]
    return text.strip("\n")


def apart(markdown: str) -> tuple[str, list[str]]:
    """Return filled-in text without its footnotes, and those footnotes."""
    notes = [f"[{label}]:{body}" for label, body, _ in _definitions(markdown) if label[0] == "^"]
    return without_definitions(markdown) if notes else markdown, notes


class Definitions:
    """Those of some passages, in one language."""

    def __init__(self, passages: Iterable[Passage], lang: str) -> None:
        self._lang = lang
        self._pairs = [(p.name, i) for p in passages for i in p.items if isinstance(i, Pair)]
        self._all = [
            _Definition(label, body, pair, name, start)
            for name, pair in self._pairs
            for label, body, start in _definitions(pair.text.get(lang))
        ]

    def applied(self, text: str, pair: Pair, passage: str) -> str:
        """Return the `text` of a pair with its links written in full, and its notes at its end."""
        if "[" not in text:
            return text
        self._refuse_idle(pair)
        notes: dict[str, str] = {}

        def mark(typed: str, label: str) -> str:
            found = self._find(label, pair, passage)
            if found is None:
                raise InputError(
                    f"{pair.place(self._lang, typed)}: the footnote {typed} has no text. Add a "
                    f"line '{typed}: …' below its paragraph."
                )
            own = own_label(label, found.body)
            notes[own] = found.body
            return own

        def linked(words: str) -> str:
            def link(typed: str, shown: str, inner: str, label: str) -> str:
                found = self._find((label or inner).casefold(), pair, passage)
                is_link = found and found.label[0] != "^"
                return f"{shown}(<{found.body.strip('<>')}>)" if found and is_link else typed

            words = rewritten(words, _NOT_A_DEFINITION, lambda _, gap, rest: f"{gap}\\{rest}")
            return rewritten(words, _LINK, link) if self._all else words

        body = linked(rewritten(without_definitions(text), _MARK, mark))
        return "\n\n".join([body, *(f"{own}:{linked(said)}" for own, said in notes.items())])

    def _find(self, label: str, pair: Pair, passage: str) -> _Definition | None:
        named = [each for each in self._all if each.label == label]
        found = (
            [each for each in named if each.pair is pair]
            or [each for each in named if each.passage == passage]
            or named
        )
        if len({each.body.strip() for each in found}) > 1:
            first, second = (each.pair.place(self._lang, each.start) for each in found[:2])
            raise InputError(f"{second}: [{label}] is also defined at {first}. Rename one.")
        return found[0] if found else None

    def _refuse_idle(self, pair: Pair) -> None:
        for each in (each for each in self._all if each.pair is pair):
            used = re.compile(rf"(?i)(?<!\\)(?:(?<=\S) *|^(?!.*\]:) *)\[{re.escape(each.label)}\]")
            if not any(
                any(map(used.search, other.text.get(self._lang).split("\n")))
                and (found := self._find(each.label, other, name))
                and found.body.strip() == each.body.strip()
                for name, other in self._pairs
            ):
                raise InputError(
                    f"{pair.place(self._lang, each.start)}: nothing refers to [{each.label}], so "
                    f"it would not be printed. Put [{each.label}] in the text, or remove this."
                )
