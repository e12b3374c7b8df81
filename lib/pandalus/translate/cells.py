"""Writes words in one cell of a CSV file, and changes nothing around it."""

import re

import pandas as pd

from pandalus.editing.files import Files
from pandalus.editing.tokens.token import JOINER
from pandalus.errors import InputError
from pandalus.stock.folder import Stock
from pandalus.stock.problems import Report
from pandalus.stock.reader.delimited import read_delimited
from pandalus.stock.reader.grid import HEADER_WITHIN_ROWS
from pandalus.stock.reader.headers import Headers
from pandalus.stock.reader.workbook import is_workbook
from pandalus.stock.reading import read_table


def write_cell(files: Files, stock: Stock, name: str, row: int, column: str, words: str) -> None:
    """Add the column if the table lacks it. Refuse unless the table then reads as it should."""
    path, schema, source = stock._path(name), stock._schemas[name], stock._source(name)
    if is_workbook(path.read_bytes()) or not path.resolve().is_relative_to(stock.folder.resolve()):
        raise InputError(f"{path} is a workbook, or is not this stock's alone.")
    text, headers = files.read(path), Headers(name, schema, source)
    grid = read_delimited(text.encode(), path.name, headers.score)
    top = max(range(min(grid.height, HEADER_WITHIN_ROWS)), key=lambda n: headers.score(grid.row(n)))
    matches, delimiter = headers.match(grid.row(top), top + 1, Report(path.name)), grid.delimiter
    records, endings = _records(text, delimiter or ",")
    if row > len(records):
        raise InputError(f"{path} has no row {row}.")
    at = matches[column].position if column in matches else max(map(len, records))
    for cells in records[top:] if column not in matches else [records[row - 1]]:
        cells += [""] * (at + 1 - len(cells)) * any(cells)
    records[top][at] = records[top][at] or column
    guard = JOINER * words.startswith(tuple("=+-@"))  # Excel would take it for a formula
    records[row - 1][at] = '"' + guard + words.replace('"', '""') + '"'
    lines = (
        (delimiter or ",").join(each) + end for each, end in zip(records, endings, strict=True)
    )
    changed = "".join(lines)

    was, now = (read_table(t.encode(), name, schema, source, "").table for t in (text, changed))
    if was is None or now is None or not _only_differs(was, now, row, column, words):
        raise InputError(f"{path} would not read back as it should.")
    files.write(path, changed)


def _only_differs(was: pd.DataFrame, now: pd.DataFrame, row: int, column: str, words: str) -> bool:
    read, wanted = now[column].get(row), was.copy()
    wanted.loc[row, column] = read
    return str(read).split() == words.split() and wanted.equals(now)


def _records(text: str, delimiter: str) -> tuple[list[list[str]], list[str]]:
    """Return each record's cells as they are typed, quotes included, and its line ending."""
    sign = re.escape(delimiter)
    cell = re.compile(rf'((?: *"(?:[^"]|"")*")?[^{sign}\r\n]*)({sign}|\r\n?|\n|\Z)')
    records, endings = [list[str]()], []
    for found in cell.finditer(text):
        records[-1].append(found[1])
        if found[2] != delimiter:
            endings.append(found[2])
            if found.end() == len(text):
                break
            records.append([])
    return records, endings
