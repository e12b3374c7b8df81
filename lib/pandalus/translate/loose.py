"""Adds to a stock's text the words of the table of judgements and of published.yml."""

from collections.abc import Collection, Iterator
from pathlib import Path

import pandas as pd

from pandalus.build.loose_words import loose_state
from pandalus.build.setting_texts import setting_texts
from pandalus.editing.edits import Plan, Write, plan
from pandalus.editing.entries import Entry, StockText
from pandalus.editing.files import Files
from pandalus.editing.setting_edits import with_words
from pandalus.errors import InputError
from pandalus.language import LANGUAGES, drafted, without_to_do
from pandalus.stock.folder import Stock
from pandalus.stock.includes import read_text
from pandalus.stock.judgements import WORDED
from pandalus.stock.published import FILE, read_published
from pandalus.translate.cells import write_cell
from pandalus.workspace import shown

_TABLE = "judgements"
LOOSE = (f"{_TABLE}:", f"{FILE}:")
"""How their names open."""


class WholeText(StockText):
    """All that can be translated in one year. A cell's `line` is its row."""

    def __init__(self, stock: Stock, out: Path | None = None) -> None:
        super().__init__(stock, out)
        for entry in (*_judgements(stock), *_published(stock)):
            self.entries.append(entry)
            self._named[entry.name] = [entry]


def _entry(name: str, path: Path, unit: str, line: int, en: str, fr: str) -> Iterator[Entry]:
    en, fr = without_to_do(en, fr)
    if text := drafted(en, fr):
        where = f"{shown(path)}, {unit} {line}"
        yield Entry(name, 0, "setting", None, path, line, where, en, fr, *loose_state(text))


def _judgements(stock: Stock) -> Iterator[Entry]:
    if "performance" not in stock._settings.sections:
        return
    table, path = stock._whole(_TABLE), stock._path(_TABLE)
    for row, cells in table[table["year"] == stock.year].iterrows():
        for column in WORDED:
            sides = (cells[f"{column}_{lang}"] for lang in LANGUAGES)
            en, fr = ("" if pd.isna(cell) else str(cell) for cell in sides)
            name = f"{_TABLE}:{cells['indicator']}.{column}"
            yield from _entry(name, path, "row", int(str(row)), en, fr)


def _published(stock: Stock) -> Iterator[Entry]:
    figures, path = read_published(stock.folder, None), stock.folder / FILE
    own = tuple(f"figures.{n}." for n, (_, each) in enumerate(figures) if each.year == stock.year)
    for text in setting_texts(read_text(path)) if own else ():
        is_a_name = text.trail.endswith(".source") and text.en == text.fr
        if text.trail.startswith(own) and not is_a_name:
            yield from _entry(f"{FILE}:{text.trail}", path, "line", text.line, text.en, text.fr)


def plan_whole(text: StockText, writes: Collection[Write]) -> Plan:
    """Plan as `plan` does, for a WholeText."""
    loose = [each for each in writes if each.entry.name.startswith(LOOSE)]
    made, files = plan(text, (each for each in writes if each not in loose)), Files()
    for write in loose:
        entry, kept = write.entry, dict(files.texts)
        trail = entry.name.partition(":")[2]
        try:
            if entry.name.startswith(_TABLE):
                column = f"{trail.rpartition('.')[2]}_{write.lang}"
                write_cell(files, text.stock, _TABLE, entry.line, column, write.markdown)
            else:
                words = with_words(files.read(entry.path), trail, write.lang, write.markdown)
                files.write(entry.path, words)
        except InputError:
            files.texts = kept
            remedy = f"Put this at {entry.where}, by hand: “{write.markdown}”"
            made.refused.append((write, f"its file cannot be changed from here. {remedy}"))
    contents, notes = files.contents()
    before = made.before | {path: files.before[path] for path in contents}
    return Plan(made.files | contents, before, made.refused, made.notes + notes)
