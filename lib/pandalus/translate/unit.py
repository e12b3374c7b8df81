"""One pair as a translator sees it: its segments, with a number for each protected token."""

import re
import zlib
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from pandalus.editing.tokens import Token
from pandalus.translate.layout import Layout
from pandalus.translate.rows import Mark, Part, signs, words

_OWN_NUMBERS = range(500, 1000)


class Protected(NamedTuple):
    """`head` is the number of the token that opens its group, or else its own."""

    token: Token
    head: int
    segment: int
    identity: str

    @property
    def must_match(self) -> bool:
        """Both languages must name it, or neither."""
        return self.token.kind in ("value", "reference", "citation")

    @property
    def names(self) -> set[str]:
        """A citation may stand alone in one language, and share its brackets in the other."""
        keys = re.findall(r"@([^\s;\]]+)", self.token.source) if self.must_match else ()
        return {key.lower() for key in keys} or {self.identity}


class Unit:
    """The source's tokens are numbered from 1. The old translation's take the same numbers.

    One that the source lacks, such as a formula with French subscripts, is numbered from its
    content, so that the number still holds when the same file is imported a second time.
    """

    def __init__(self, name: str, source: str, target: str, is_review: bool = False) -> None:
        self.is_review = is_review
        self.source, self.old = Layout.of(name, source), Layout.of(name, target)
        self.protected: dict[int, Protected] = {}
        self._numbers: dict[str, list[int]] = {}
        self._source = list(self._marked(self.source, self._next_number))
        self.in_source = dict(self.protected)
        self._old = list(self._marked(self.old, self._same_number))

    @property
    def is_aligned(self) -> bool:
        """Whether the old translation has a segment for each of the source's."""
        return len(self._old) == len(self._source)

    def source_parts(self, segment: int) -> list[Part]:
        return self._source[segment]

    def old_parts(self, segment: int) -> list[Part]:
        return self._old[segment]

    def kept_parts(self, segment: int) -> list[Part]:
        """Return what a segment says when the translator has no row for it."""
        return (self._old if self.is_aligned else self._source)[segment]

    def is_gone(self, found: Protected) -> bool:
        """Whether the old translation names a value or a source that the source no longer does."""
        named = {name for each in self.in_source.values() for name in each.names}
        return found.must_match and not found.names <= named

    def needs_row(self, segment: int) -> bool:
        """An equation, or a year in a table, needs none unless the old translation differs."""
        source = self._source[segment]
        has_words = not re.fullmatch(r"\W*\d{0,4}\W*", words(source))
        return has_words or signs(self.kept_parts(segment)) != signs(source)

    def to_send(self) -> list[int]:
        """Return the segments that need a row."""
        every = range(len(self._source))
        needed = list(filter(self.needs_row, every))
        return needed if needed or self.is_review else list(every)

    def _marked(self, layout: Layout, number: Callable[[str, int], int]) -> Iterator[list[Part]]:
        seen: Counter[str] = Counter()
        for at, segment in enumerate(layout.segments):
            parts: list[Part] = []
            heads: list[int] = []
            for token, identity in _identified(segment):
                if not identity:
                    parts.append(token if token.kind == "break" else replace(token, source=""))
                    continue
                own = number(identity, seen[identity])
                seen[identity] += 1
                heads += [own] * (token.edge == "open")
                head = (
                    own if not token.edge else heads.pop() if token.edge == "close" else heads[-1]
                )
                self.protected.setdefault(own, Protected(token, head, at, identity))
                parts.append(Mark(own, style=token.style))
            yield parts

    def _next_number(self, identity: str, _: int) -> int:
        self._numbers.setdefault(identity, []).append(len(self.protected) + 1)
        return len(self.protected) + 1

    def _same_number(self, identity: str, earlier: int) -> int:
        if identity not in self._numbers:
            number = _OWN_NUMBERS[zlib.crc32(identity.encode()) % len(_OWN_NUMBERS)]
            while number in self.protected:
                number += 1
            self._numbers[identity] = [number]
        return self._numbers[identity][min(earlier, len(self._numbers[identity]) - 1)]


def _identified(tokens: Sequence[Token]) -> Iterator[tuple[Token, str]]:
    """Give each protected token words that are the same wherever it is the same thing."""
    groups, opened = dict[int, str](), list[int]()
    owners = []
    for at, token in enumerate(tokens):
        opened += [at] * (token.edge == "open")
        owners.append(opened[-1] if token.edge else at)
        groups[owners[-1]] = groups.get(owners[-1], "") + token.source
        del opened[len(opened) - (token.edge == "close") :]
    for token, owner in zip(tokens, owners, strict=True):
        source = groups[owner].lower() if token.kind == "reference" else groups[owner]
        yield token, "" if token.kind in ("text", "break") else f"{token.edge} {source}"
