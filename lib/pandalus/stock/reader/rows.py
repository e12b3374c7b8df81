"""Tells a table's rows from the titles, blank rows, totals and notes around them."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.stock.problems import Report, quoted
from pandalus.stock.reader.grid import HEADER_WITHIN_ROWS, Grid
from pandalus.stock.schema import Schema

_NUMBER = re.compile(r"[-+−]?[\d.,\s]*\d[\d.,\s]*")
_MARKED = re.compile(r"(?i)(?:notes?|nota|sources?|remarques?|n\.\s?b\.)\s*\d?\s*:|#\s")
_TOTAL = re.compile(
    r"(?i)(?:\d+ |grand |sub-?|sous-)?(?:totals?|totaux|sum|somme|mean|average|moyenne)\b.{0,20}"
)
# Columns whose rows are added together, so that one called "Total" would count everything twice.
_PARTS = ("fleet", "area", "country", "stratum", "species", "set", "station", "vessel", "age")
_MAX_NOTES = 100


def data_rows(
    grid: Grid, header: int, columns: Mapping[str, int], schema: Schema, report: Report
) -> np.ndarray:
    """Return the positions of the rows that hold data. `columns` gives each column's position."""
    numeric = [at for name, at in columns.items() if schema.fields[name].kind != "text"]
    above = [at for at in range(header) if _is_data(grid.row(at), numeric)]
    report.errors(np.array(above) + 1, "Data stand above the header.", "Move the header up.")
    keep = np.logical_or.reduce([column.filled() for column in grid.columns])
    keep[: header + 1] = False
    for at in np.flatnonzero(keep)[: -_MAX_NOTES - 1 : -1]:
        is_apart = _after_gap(grid, at, numeric)
        if not _is_note(grid.row(at), numeric, is_apart):
            break
        keep[at] = False
    keep &= ~_totals(grid, keep, columns, report)
    first = int(keep.argmax())
    if keep.any() and numeric and not re.search(r"\d", "".join(grid.row(first)).replace("m2", "")):
        remedy = "Keep one row of headers, with any unit in it, as in 'Catch (kg)'."
        report.error("This row has no number, like a second header.", remedy, first + 1)
        keep[first] = False
    keep &= ~_ragged(grid, keep, header, report)
    return np.flatnonzero(keep)


def _is_data(row: Sequence[str], numeric: Sequence[int]) -> bool:
    numbers = sum(bool(_NUMBER.fullmatch(row[at])) for at in numeric)
    return numbers >= 2 and bool(_NUMBER.fullmatch(row[min(numeric)]))


def _after_gap(grid: Grid, at: int, numeric: Sequence[int]) -> bool:
    """Return whether a blank row parts this one from the last that has a number."""
    for earlier in range(at - 1, max(at - HEADER_WITHIN_ROWS, -1), -1):
        if not any(row := grid.row(earlier)):
            return True
        if any(_NUMBER.fullmatch(row[column]) for column in numeric):
            break
    return False


def _is_note(row: Sequence[str], numeric: Sequence[int], is_apart: bool) -> bool:
    """Take a row for a note only if no number can be lost with it."""
    cells = [cell for cell in row if cell]
    if _MARKED.match(cells[0]):
        return True
    if any(_NUMBER.fullmatch(row[at]) for at in numeric):
        return False
    tokens = re.split(r"[\s,;|]+", " ".join(cells))
    words = sum(bool(re.search(r"[^\W\d_]{2}", token)) for token in tokens)
    numbers = sum(bool(_NUMBER.fullmatch(token)) for token in tokens)
    if not words and not re.search(r"\d", "".join(cells)):
        return True
    is_sentence = " " in cells[0] and (len(cells) == 1 or len(cells[0].split()) > 2)
    return words > numbers and (is_apart or is_sentence)


def _totals(grid: Grid, keep: np.ndarray, columns: Mapping[str, int], report: Report) -> np.ndarray:
    """Find totals: a sure one is left out with a warning, and a possible one is an error."""
    left_out = np.zeros(grid.height, bool)
    years = grid.columns[columns["year"]] if "year" in columns else None
    for name, at in sorted(columns.items(), key=lambda column: column[0] != "year"):
        cells = grid.columns[at]
        if name != "year" and name not in _PARTS:
            continue
        labelled = np.array([bool(_TOTAL.fullmatch(text)) for text in cells.texts])
        if not (found := labelled[cells.codes] & keep & ~left_out).any():
            continue
        is_sure = found if years is None or name == "year" else found & ~years.filled()
        if len(sure := np.flatnonzero(is_sure)):
            more, label = len(sure) - 1, cells.at(sure[0])
            key = "check.total_rows" if more else "check.total_row"
            message = phrase(key, name=Text(quoted(label), label), more=more)
            report.warning(message, "Remove totals from the table.", int(sure[0]) + 1, name)
        report.errors(
            np.flatnonzero(found & ~is_sure) + 1,
            "This row looks like a total, which would be counted twice.",
            "Remove the row or, if it is no total, give it another name.",
            name,
        )
        left_out |= found
    return left_out


def _ragged(grid: Grid, keep: np.ndarray, header: int, report: Report) -> np.ndarray:
    """Find the rows of a text file whose cells may have slid under the wrong headers."""
    if grid.lengths is None or not keep.any():
        return np.zeros(grid.height, bool)
    named = [at for at, text in enumerate(grid.row(header)) if text]
    width, lengths = named[-1] + 1, grid.lengths
    longest = max(lengths[header], np.bincount(lengths[keep]).argmax())
    bad = keep & ((lengths < width) | (lengths > longest))
    for at in set(range(named[0], len(grid.columns))) - set(named):
        cells = grid.columns[at]
        if at >= lengths[header]:
            bad |= keep & cells.filled()
        else:
            bad |= keep & np.array([bool(_NUMBER.fullmatch(t)) for t in cells.texts])[cells.codes]
    mark = {",": "comma", ";": "semicolon", "\t": "tab"}.get(grid.delimiter or "", "bar")
    for length in np.unique(lengths[bad])[:10]:
        report.errors(
            np.flatnonzero(bad & (lengths == length)) + 1,
            f"This row has {length} cell{'s' * int(length > 1)} under {len(named)} headers.",
            f"Give every column a header, keep the {mark} of an empty cell, and put a cell that "
            f"holds a {mark} in quotes. Notes go below the table.",
        )
    return bad
