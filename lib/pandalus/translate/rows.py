"""What goes to a translator and comes back, whatever the file's format."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from pandalus import digests
from pandalus.editing.tokens import Style, Token, said
from pandalus.language import Text

REVISE = 0
"""The number of the mark before an outdated translation, which the translator deletes."""
_CODE = re.compile(
    r"(.+) \[(\d{4})\.(en|fr)\.(\d{1,5})\.(\d{1,5})\.([rt])"
    r"([0-9a-f]{8})([0-9a-f]{8})([0-9a-f]{6})\]"
)


@dataclass(frozen=True)
class Mark:
    """Stands for a protected token. Only its number counts: `label` is for the translator."""

    number: int
    label: str = ""
    style: Style = frozenset()

    def __str__(self) -> str:
        return f"{{{self.number}: {self.label}}}" if self.label else f"{{{self.number}}}"


Part = Token | Mark
"""Words, a new line, a new paragraph, or a mark."""


def signs(parts: Iterable[Part]) -> list[tuple[str, Style]]:
    """Return what two rows share if they say the same."""
    tokens = (
        Token("mark", source=str(part.number), style=part.style) if isinstance(part, Mark) else part
        for part in parts
    )
    found = said(tokens)
    found = found[found[:1] == [("\n", frozenset())] :]
    return found[: len(found) - (found[-1:] == [("\n", frozenset())])]


def digest(parts: Iterable[Part]) -> str:
    return digests.of_data([(sign, sorted(style)) for sign, style in signs(parts)])[:6]


def words(parts: Iterable[Part]) -> str:
    """Return a row's own words, with a space for anything else."""
    return "".join(p.text if isinstance(p, Token) and p.kind == "text" else " " for p in parts)


def count_words(parts: Iterable[Part]) -> int:
    return sum(any(map(str.isalnum, word)) for word in words(parts).split())


def shown(parts: Iterable[Part]) -> str:
    return "".join(str(p) if isinstance(p, Mark) else p.text or " " for p in parts)


class Address(NamedTuple):
    """Where a row belongs: the `segment`th stretch of words of a passage's `index`th pair.

    `lang` is that of the translation. `source` and `target` are the fingerprints of the pair's two
    sides at the export, and `offered` is the digest of what the translator was given to revise.
    A row that `is_review` held a translation that was up to date.
    """

    name: str
    year: int
    lang: str
    pair: int
    segment: int
    is_review: bool
    source: str
    target: str
    offered: str

    def __str__(self) -> str:
        place = (
            f"{self.year}.{self.lang}.{self.pair}.{self.segment}.{'r' if self.is_review else 't'}"
        )
        return f"{self.name} [{place}{self.source}{self.target}{self.offered}]"

    @classmethod
    def read(cls, text: str) -> "Address | None":
        if not (found := _CODE.fullmatch(" ".join(text.split()))):
            return None
        name, year, lang, pair, segment, task, *prints = found.groups()
        return cls(name, int(year), lang, int(pair), int(segment), task == "r", *prints)


@dataclass(frozen=True)
class Row:
    """`number` is what messages call it. A row that `is_outdated` awaits revision.

    `notes` are for the translator on the way out, and the translator's on the way back. `fault`
    says why a row that came back cannot be read; one without an address has nothing else.
    """

    number: int
    address: Address | None
    source: Sequence[Part]
    target: Sequence[Part]
    is_outdated: bool = False
    notes: Sequence[str] = ()
    fault: str = ""

    @property
    def is_untouched(self) -> bool:
        offered = self.address.offered if self.address else ""
        return not self.fault and digest(self.target) == offered


@dataclass(frozen=True)
class Batch:
    """A file to send. Its own words, such as its `title`, are in `lang`."""

    title: str
    lang: str
    rows: Sequence[Row]
    terms: Sequence[Text] = ()

    def into(self, lang: str) -> list[Row]:
        return [row for row in self.rows if row.address and row.address.lang == lang]

    def count(self, is_offered: bool) -> int:
        """Count the source's words in the rows that offer a translation, or in the others."""
        return sum(count_words(row.source) for row in self.rows if bool(row.target) == is_offered)


@dataclass
class Returned:
    """A file that came back. `remarks` concern no one row."""

    rows: list[Row] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
