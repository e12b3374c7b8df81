"""Which of a stock's tables and columns come from the records of its vessels."""

from typing import get_args

from pandalus.stock.folder import Stock
from pandalus.stock.problems import Problem
from pandalus.stock.settings import Settings
from pandalus.stock.settings.confidentiality import Releasable
from pandalus.workspace import shown

RECORDS = ("logbooks", "hails", "observed_sets", "observed_bycatch")
TABLES: tuple[str, ...] = (*RECORDS, "bycatch", *get_args(Releasable))
IDENTIFIERS = ("vessel", "trip", "trip_id", "sample")
_SECTIONS = ("logbooks", "cpue", "observers", "catch_at_length")


def covered_tables(settings: Settings) -> list[str]:
    """Return the tables whose rows may not be published."""
    return list(filter(settings.confidentiality.covers, TABLES))


def covered_indicators(settings: Settings) -> list[str]:
    """Return the indicators whose tabulated value may be one that the rule withholds."""
    return [
        name
        for name, each in settings.indicators.items()
        if settings.confidentiality.applies
        and (each.from_records or "").partition(".")[0] in _SECTIONS
    ]


def quotes_records(stock: Stock, problem: Problem) -> bool:
    """Return whether a warning is about a confidential table, or gives a sum of one."""

    def is_about(name: str) -> bool:
        return (problem.file, problem.sheet) == (shown(stock._path(name)), stock._read(name).sheet)

    tables = covered_tables(stock._settings)
    is_sum = (problem.subject or "").startswith("check.sum_differs")
    if is_sum and any(f"file={stock._path(name).name}" in str(problem.subject) for name in tables):
        return True
    indicators = covered_indicators(stock._settings)
    if problem.column in indicators and is_about("indicators"):
        return True
    return any(map(is_about, tables))
