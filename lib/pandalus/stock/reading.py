"""Reads one table against its schema."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from pandalus.stock.problems import Problem, Report, StockError
from pandalus.stock.reader.delimited import read_delimited
from pandalus.stock.reader.grid import HEADER_WITHIN_ROWS, Grid, refusal
from pandalus.stock.reader.headers import Headers
from pandalus.stock.reader.rows import data_rows
from pandalus.stock.reader.values import Values
from pandalus.stock.reader.workbook import is_workbook, read_workbook
from pandalus.stock.schema import Field, Schema
from pandalus.stock.settings.tables import TableSource


@dataclass(frozen=True)
class Reading:
    """A table, indexed by its rows' numbers in the file, and its problems.

    With errors, `table` holds what could be read, so that checks can go on. It is None if a
    column is lacking or the file is unreadable. `headers` are the file's own, of the columns read.
    """

    table: pd.DataFrame | None
    problems: tuple[Problem, ...] = ()
    sheet: str | None = None
    headers: tuple[str, ...] = ()

    @property
    def errors(self) -> list[Problem]:
        return [problem for problem in self.problems if problem.is_error]


def empty_table(schema: Schema) -> pd.DataFrame:
    """Return a table with the schema's columns and no rows."""
    return _frame({}, schema, pd.Index([], dtype="int64"))


def read_table(
    content: bytes, name: str, schema: Schema, source: TableSource, file: str
) -> Reading:
    """Read a file's content as the table `name`, finding every fault in it."""
    headers = Headers(name, schema, source)
    try:
        if is_workbook(content):
            grid = read_workbook(content, file, name, source.sheet, headers.score)
        elif source.sheet is not None:
            remedy = f"Remove tables.{name}.sheet from stock.yml."
            raise refusal(file, "This file is no workbook, so it has no sheets.", remedy)
        else:
            grid = read_delimited(content, file, headers.score)
    except StockError as error:
        return Reading(None, tuple(error.problems))
    report = Report(file, grid.sheet)
    table = _table(grid, headers, report)
    problems = tuple(sorted(report.problems, key=lambda p: p.row or 0))
    return Reading(table, problems, grid.sheet, tuple(headers.taken))


def _table(grid: Grid, headers: Headers, report: Report) -> pd.DataFrame | None:
    schema = headers.schema
    scores = [headers.score(grid.row(at)) for at in range(min(grid.height, HEADER_WITHIN_ROWS))]
    if not any(scores):
        needed = ", ".join(name for name, field in schema.fields.items() if field.required)
        report.error(
            f"None of the first {HEADER_WITHIN_ROWS} rows is a header."
            if scores
            else "It is empty.",
            f"Name the columns ({needed}), divided by commas, semicolons or tabs, or give your "
            f"own headers under tables.{headers.table}.columns in stock.yml.",
        )
        return None
    header = scores.index(max(scores))
    matches = headers.match(grid.row(header), header + 1, report)
    is_whole = not any(problem.is_error for problem in report.problems)
    positions = {name: match.position for name, match in matches.items()}
    kept = data_rows(grid, header, positions, schema, report)
    cells = {name: grid.columns[at].take(kept) for name, at in positions.items()}
    units = {name: match.unit for name, match in matches.items()}
    values = Values(
        headers.table, schema, headers.source, kept + 1, cells, units, grid.delimiter, report
    )
    grid.columns.clear()  # to halve the memory that a large table needs
    table = _frame(values.columns(), schema, pd.Index(values.rows))
    _report_repeats(table, list(schema.key), report)
    return table if is_whole else None


def _frame(columns: dict, schema: Schema, index: pd.Index) -> pd.DataFrame:
    series = {}
    for name, field in schema.fields.items():
        if name not in columns:
            columns[name] = _blank(field, len(index))
        series[name] = pd.Series(columns.pop(name), index, copy=False)
        if field.kind == "integer" and field.filled and not series[name].hasnans:
            series[name] = series[name].astype("int64")
    return pd.DataFrame(series, index, copy=False)


def _blank(field: Field, length: int) -> object:
    if field.kind == "text":
        return pd.Series([""], dtype=str).mask([True]).array.take(np.zeros(length, int))
    return np.full(length, np.datetime64("NaT", "us") if field.kind == "date" else np.nan)


def _report_repeats(table: pd.DataFrame, key: list[str], report: Report) -> None:
    if not key or not (repeated := table.duplicated(key)).any():
        return
    # A blank in a column that must be filled is already an error, and repeats nothing.
    faulty = {problem.column for problem in report.problems if problem.is_error}
    repeated &= table[[name for name in key if name in faulty]].notna().all(axis=1)
    groups = table.groupby(key, dropna=False, sort=False).ngroup()

    def repeat(row: int) -> str:
        cells = table.loc[row, key].dropna()
        named = (f"{n} {v:g}" if isinstance(v, float) else f"{n} {v}" for n, v in cells.items())
        return f"Row {(groups == groups[row]).idxmax()} already has {', '.join(named)[:200]}."

    report.errors(table.index[repeated].to_numpy(), repeat, "Keep one row.", key[-1])
