"""Finds the codes of a stock's vessels and trips in text, where no other reading is likely."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from pandalus.glossary import terms
from pandalus.language import Text
from pandalus.stock.confidential import IDENTIFIERS, RECORDS, covered_tables
from pandalus.stock.folder import Stock

_TOKEN = re.compile(r"[^\W_]+(?:[.,]\d+)*")
_DATE_OR_YEARS = re.compile(r"\d{4}-\d\d-\d\d|(19|20)\d\d\W+(19|20)\d\d")
_SHORTEST_CODE, _SHORTEST_PLAIN = 3, 5


@dataclass(frozen=True)
class Codes:
    """Codes that would not be taken for a number, a date or an ordinary word."""

    codes: frozenset[str]

    @classmethod
    def of(cls, codes: Iterable[str], innocent: Iterable[str] = ()) -> "Codes":
        """Keep the distinctive `codes`, but for those that occur in the `innocent` texts."""
        found = cls(frozenset(filter(_is_distinctive, map(_trimmed, codes))))
        return cls(found.codes - {code for text in innocent for code in found.within(text)})

    @cached_property
    def _lengths(self) -> dict[str, set[int]]:
        """The numbers of words in the codes that open with each word."""
        lengths: dict[str, set[int]] = {}
        for words in map(_TOKEN.findall, self.codes):
            lengths.setdefault(words[0], set()).add(len(words))
        return lengths

    def within(self, text: str, *, is_code: bool = False) -> Iterator[str]:
        """Yield each code that stands whole in a text.

        In Python and what it prints, bare digits may be a number and a bare word a name.
        """
        tokens = list(_TOKEN.finditer(text)) if self.codes else []
        for at, token in enumerate(tokens):
            for length in self._lengths.get(token[0], ()):
                found = text[token.start() : tokens[min(at + length, len(tokens)) - 1].end()]
                if found in self.codes and not (is_code and (found.isdigit() or found.isalpha())):
                    yield found


def _trimmed(code: str) -> str:
    tokens = list(_TOKEN.finditer(code))
    return code[tokens[0].start() : tokens[-1].end()] if tokens else ""


def _is_distinctive(code: str) -> bool:
    letters, digits = sum(map(str.isalpha, code)), sum(map(str.isdigit, code))
    if letters and digits:
        return letters + digits >= _SHORTEST_CODE
    is_number = re.fullmatch(r"\d+([.,]\d+)+", code) or _DATE_OR_YEARS.fullmatch(code)
    return letters + digits >= _SHORTEST_PLAIN and not is_number


@lru_cache(1)
def codes_of(stock: Stock) -> Codes:
    """Return the codes in the confidential tables that nothing public shares."""
    settings = stock._settings
    covered = covered_tables(settings)
    codes: set[str] = set()
    innocent = {*settings.confidentiality.allow, *settings.indicators, *settings.cpue.models}
    for name, schema in stock._schemas.items():
        table = stock.table(name)
        for column in (c for c, field in schema.fields.items() if field.kind == "text"):
            # A logbook's sets are often named after their trip.
            is_neither = column.endswith(("_en", "_fr")) or (column == "set" and name in RECORDS)
            if column in IDENTIFIERS:
                codes.update(table[column].dropna().unique() if name in covered else ())
            elif not is_neither:
                innocent.update(table[column].dropna().unique())
    words: list[Text] = [settings.name, *terms().values()]
    for kind, labels in settings.labels.items():
        words += [] if kind.startswith(IDENTIFIERS) else labels.values()
    return Codes.of(codes, [*innocent, *(f"{each.en}\n{each.fr}" for each in words)])
