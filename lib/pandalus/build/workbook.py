"""Writes results.xlsx: every table, the data of every figure, and every value."""

import io
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import xlsxwriter

from pandalus.language import LANGUAGES, Text
from pandalus.present.blocks import filler_for, unmarked
from pandalus.present.glossary import term
from pandalus.present.results import Result
from pandalus.present.sheets import Cell, Sheet
from pandalus.present.templates import Filler
from pandalus.present.values import Value

_NAME_LIMIT = 31
_TEXT_STAYS_TEXT = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}


def write_workbook(
    path: Path,
    results: Mapping[str, Result],
    values: Mapping[str, Value],
    captions: Mapping[str, Text],
    own: Mapping[str, Sheet],
    about: Sequence[Text],
) -> None:
    """Write one workbook for both languages. The first sheet lists the others."""
    sheets: dict[str, Sheet] = {}
    contents = []
    for section, result in results.items():
        for block in (block for block in result.blocks if block.label):
            name = _free_name(block.label, sheets)
            sheets[name] = Sheet.load(result.sheet(block.label))
            fillers = (filler_for(block, Filler(values, lang, section)) for lang in LANGUAGES)
            said = [f.markdown(captions[block.label].get(f.lang), traced=False) for f in fillers]
            contents.append([name, block.label, *map(unmarked, said)])
    for label, sheet in own.items():
        sheets[name := _free_name(label, sheets)] = sheet
        contents.append([name, label])
    caption = term("sheet_caption").capital()
    listed = [
        [key, v.value if isinstance(v.value, int | float | None) else [v.en, v.fr], v.unit]
        for result in results.values()
        for key, v in result.values.items()
    ]
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, _TEXT_STAYS_TEXT) as book:
        header = [*_words("sheet_name", "page_key"), caption.en, caption.fr]
        first = _add(book, "Index", header, contents)
        first.set_column(2, 3, 90)
        first.set_column(5, 5, 90)
        lines = [text.get(lang) for lang in LANGUAGES for text in about]
        for row, line in enumerate(lines):  # the stock's name and notice
            first.write_string(row, 5, line)
        for row, name in enumerate(sheets, start=1):
            first.write_url(row, 0, f"internal:'{name}'!A1", string=name)
        _add(book, "Values - Valeurs", _words("page_key", "value", "page_unit"), listed)
        for name, sheet in sheets.items():
            _add(book, name, sheet.header, sheet.rows)
    path.write_bytes(content.getvalue())


def _words(*keys: str) -> list[Cell]:
    texts: list[Text] = [term(key).capital() for key in keys]
    return [[text.en, text.fr] for text in texts]


def _free_name(label: str, taken: Iterable[str]) -> str:
    used = {name.lower() for name in taken}
    names = [label[:_NAME_LIMIT], *(f"{label[: _NAME_LIMIT - 4]}~{n}" for n in range(2, 999))]
    return next(name for name in names if name.lower() not in used)


def _both(cell: object) -> object:
    return " / ".join(dict.fromkeys(cell)) if isinstance(cell, list) else cell


def _add(
    book: xlsxwriter.Workbook, name: str, header: Sequence, rows: Sequence[Sequence]
) -> xlsxwriter.workbook.Worksheet:
    sheet = book.add_worksheet(name)
    heading = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})
    for number, row in enumerate([header, *rows]):
        for column, cell in enumerate(map(_both, row)):
            # write() would still take {=...} for an array formula.
            write = sheet.write_string if isinstance(cell, str) else sheet.write
            write(number, column, cell, None if number else heading)
    sheet.freeze_panes(1, 0)
    sheet.set_column(0, 0, 34)
    sheet.set_column(1, max(len(header) - 1, 1), 22)
    return sheet
