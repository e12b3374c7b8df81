"""Lists every pair of English and French that a stock has or may print."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from pandalus import workspace
from pandalus.build.book import Book, filed_passages, read_commentary
from pandalus.build.notebook import read_notebook
from pandalus.build.setting_texts import setting_texts
from pandalus.build.translations import Memory, Standing, as_typed
from pandalus.present.agreement import Agreement, State
from pandalus.present.passages import Passage
from pandalus.present.prose import Pair
from pandalus.present.tongues import other
from pandalus.stock.commentary import commentary_files, passage_files, year_of
from pandalus.stock.folder import Stock
from pandalus.stock.includes import read_text

Kind = Literal["commentary", "reworded", "bundled", "setting"]

_PLACE = re.compile(r"(.*?), (?:line (\d+)|cell \d+.*)")


@dataclass(frozen=True)
class Entry:
    """One pair. `index` counts its passage's pairs from 0, and `year` is that of its folder.

    `en` and `fr` are Markdown as typed, or nothing if missing. `source` is the language to
    translate from. `draft` is the year that it was copied from, until it is confirmed.
    """

    name: str
    index: int
    kind: Kind
    year: int | None
    path: Path
    line: int
    where: str
    en: str
    fr: str
    state: State
    source: str
    agreed: Agreement | None = None
    condition: str = ""
    has_words: bool = True
    draft: int | None = None
    pair: Pair | None = field(default=None, compare=False)

    def get(self, lang: str) -> str:
        return self.fr if lang == "fr" else self.en

    @property
    def target(self) -> str:
        return other(self.source)


def located(where: str) -> tuple[Path, int]:
    """Return the file and line of a place. A notebook's cell has no line."""
    found = _PLACE.fullmatch(where)
    file, line = (found[1], int(found[2] or 0)) if found else (where, 0)
    return Path.cwd().resolve() / file, line


class StockText:
    """The pairs of the stock's year or, if it has none, of every year.

    Given the output folder, what builds have seen of hand edits counts too.
    """

    def __init__(self, stock: Stock, out: Path | None = None) -> None:
        self.stock = stock
        self.book = Book(stock, {name: read_notebook(name) for name in stock._settings.sections})
        self._memory = Memory(stock, out)
        self._passages: dict[tuple[str, int | None], tuple[Passage, Path | None]] = {}
        for passage, file in self._every_passage():
            self._passages[passage.name, year_of(file) if file else None] = passage, file
        self.entries = [
            *(entry for each in self._passages.values() for entry in self._pairs(*each)),
            *self._settings(),
        ]
        self._named: dict[str, list[Entry]] = {}
        for entry in self.entries:
            self._named.setdefault(entry.name, []).append(entry)

    def of(self, name: str) -> list[Entry]:
        return self._named.get(name, [])

    def passage_of(self, entry: Entry) -> tuple[Passage, Path | None]:
        """Return an entry's passage, and the stock's file that gives it, if one does."""
        return self._passages[entry.name, entry.year]

    def _every_passage(self) -> Iterator[tuple[Passage, Path | None]]:
        book, stock = self.book, self.stock
        for name, passage in (book.standard | book.own).items():
            yield passage, book.files.get(name)
        if stock.year is None:
            for path in filter(year_of, commentary_files(stock, every_year=True)):
                yield read_commentary(path), path
            dated = filter(year_of, passage_files(stock, every_year=True))
            for path, passage in filed_passages(dated):
                yield book.in_place_of_standard(passage), path

    def _pairs(self, passage: Passage, file: Path | None) -> Iterator[Entry]:
        year = year_of(file) if file else None
        kind: Kind = "bundled"
        if file:
            kind = "reworded" if file.parent.name == "passages" else "commentary"
        standings = self._memory.of_passage(passage, year) if file else as_typed(passage)
        for index, (pair, standing) in enumerate(zip(passage.pairs, standings, strict=True)):
            is_syntax = pair.layout.bare and pair.text.en.startswith(("$$", "{{<", "\\"))
            yield Entry(
                passage.name,
                index,
                kind,
                year,
                *located(pair.where),
                pair.where,
                **vars(standing),
                condition=pair.condition,
                has_words=not (is_syntax and pair.state == "current"),
                draft=pair.draft,
                pair=pair,
            )

    def _settings(self) -> Iterator[Entry]:
        path = self.stock.folder / "stock.yml"
        for text in setting_texts(read_text(path)):
            if text.is_of(self.stock.year):
                standing: Standing = self._memory.of_setting(text)
                where = f"{workspace.shown(path)}, line {text.line}"
                yield Entry(
                    text.name, 0, "setting", text.year, path, text.line, where, **vars(standing)
                )
