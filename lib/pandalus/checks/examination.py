"""Runs the checks in order, going on past each fault so that all are reported at once."""

from collections import defaultdict
from pathlib import Path

from pandalus.checks import (
    coverage,
    declared,
    judgements,
    labels,
    layers,
    limits,
    marks,
    passages,
    records,
    references,
    samples,
    settings,
    slips,
    stomachs,
    surveys,
    text,
    totals,
    writing,
)
from pandalus.checks.examined import Examined
from pandalus.checks.year import require_year
from pandalus.stock.folder import Stock
from pandalus.stock.problems import Problem, StockError
from pandalus.stock.published import read_published
from pandalus.stock.reader.headers import unread_subject
from pandalus.stock.reading import Reading
from pandalus.stock.settings_file import salvage_settings
from pandalus.workspace import stock_folder


def find_problems(stock: str | Path) -> list[Problem]:
    """Return every error and warning in a stock's folder, in every year."""
    found = _checked(stock, None)
    return [*found.problems, *marks.unmatched(found), *_published(found)]


def open_checked(stock: str | Path, year: int) -> Stock:
    """Return the stock in `year` with its warnings up to then, or raise every error."""
    found = _checked(stock, year)
    _require_sound(found, year)
    found.stock._warnings = found.problems
    return found.stock


def open_stock(stock: str | Path, year: int) -> Stock:
    """Return the stock as it stood in `year`, or raise every error in its settings and tables."""
    found = _examined(stock, year)
    _require_sound(found, year)
    return found.stock


def _require_sound(found: Examined, year: int) -> None:
    if errors := [problem for problem in found.problems if problem.is_error]:
        raise StockError(errors)
    require_year(found.stock, year)


def _examined(stock: str | Path, year: int | None) -> Examined:
    """Read the settings and every table, and find what no analysis could run on."""
    folder = stock_folder(stock)
    salvage = salvage_settings(folder / "stock.yml")
    found = Examined(Stock._of(folder, year, salvage.settings), salvage, list(salvage.problems))
    found.problems += _read_tables(found)
    if not salvage.is_sound("indicators"):
        # With some indicators unknown, no column can be called unlisted.
        found.problems = [p for p in found.problems if p.is_error or p.column is not None]
    for module in (surveys, judgements, limits, stomachs, samples, settings):
        module.check(found)
    return found


def _read_tables(found: Examined) -> list[Problem]:
    """Return the faults of every table. Several may share a sheet, and each read its own part."""
    stock = found.stock
    sheets: dict[tuple[Path | str, str | None], list[Reading]] = defaultdict(list)
    for name in filter(found.salvage.can_read, stock._schemas):
        reading = stock._read(name)
        sheets[stock._path(name).resolve() if reading.headers else name, reading.sheet] += [reading]
    problems = []
    for readings in sheets.values():
        read = {unread_subject(header) for each in readings for header in each.headers}
        problems += [p for each in readings for p in each.problems if p.subject not in read]
    return list(dict.fromkeys(problems))


def _checked(stock: str | Path, year: int | None) -> Examined:
    """Add the faults of the text, and the warnings."""
    found = _examined(stock, year)
    for module in (text, passages, labels, declared, totals, slips, records, coverage, layers):
        module.check(found)
    found.problems.sort(key=lambda p: (not p.file.endswith(".yml"), p.file, p.sheet or ""))
    marks.apply(found)
    # No stock may mark these as checked: a build gives them regardless.
    writing.check(found)
    references.check(found)
    return found


def _published(found: Examined) -> list[Problem]:
    try:
        years = found.stock._years()
    except StockError:
        years = None  # already reported
    try:
        read_published(found.stock.folder, years)
    except StockError as error:
        return error.problems
    return []
