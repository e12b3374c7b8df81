"""Names each warning, so that `checked:` in stock.yml can say that it was looked into.

A name stands for what the warning is about, and never for a row's number. So it outlasts new rows
and years, and lapses when a value that was checked changes.
"""

import re
from dataclasses import replace
from pathlib import PurePosixPath

import pandas as pd

from pandalus import digests
from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem, StockError
from pandalus.stock.units import plain

_PLACE = re.compile(r"\S+, line \d+|\b(?:row|line)s? \d+")
_SHARE = re.compile(r"[\d.]+%")
# Each is about a whole column, and is placed at the first row that shows it.
_OF_COLUMNS = ("check.spellings",)


def apply(found: Examined) -> None:
    """Give each warning its name and, if it is listed as checked, the analyst's reason."""
    reasons = found.stock._settings.checked
    for at, problem in enumerate(found.problems):
        if not problem.is_error:
            mark = _mark(found, problem)
            found.problems[at] = replace(problem, mark=mark, checked=reasons.get(mark))


def unmatched(found: Examined) -> list[Problem]:
    """Return a warning for each entry that names none. An error may hide warnings, so it waits."""
    if any(problem.is_error for problem in found.problems):
        return []
    marks = {problem.mark for problem in found.problems}
    message = "This entry matches no warning: what was checked has changed, or is now sound."
    remedy = "Remove it. If the warning is back, check it again and paste its new line."
    return [
        replace(found.salvage.problem(("checked", mark), message, remedy), is_error=False)
        for mark in found.stock._settings.checked
        if mark not in marks
    ]


def _mark(found: Examined, problem: Problem) -> str:
    file = PurePosixPath(problem.within(found.stock.folder).file).with_suffix("")
    subject, year, cells = problem.subject or _PLACE.sub("", problem.message), "", ""
    if (table := _table(found, problem)) is not None and not subject.startswith(_OF_COLUMNS):
        rows = table.loc[table.index.intersection([problem.row, *problem.more_rows])]
        year = f"{rows['year'].iloc[0]:.0f}" if "year" in rows else ""
        if problem.more_rows or not (year and re.search(rf"\b{year}\b", problem.message)):
            cells = _written(rows)
        elif problem.subject is None:
            # It is about a whole year, whose share of anything usual moves as years are added.
            values = table.loc[table["year"] == rows["year"].iloc[0], [problem.column]]
            cells = _written(values.drop_duplicates().sort_values(str(problem.column)))
            subject = _SHARE.sub("", subject)
    elif problem.subject is None:
        # What is foreseen of a section opens with the last year, which is not what was checked.
        subject = re.sub(r"\A(\D*)" + _last_year(found), r"\1", subject)
    digest = digests.of_data(str(file), problem.column, subject, cells)[:8]
    words = (plain(each)[:40] for each in (file.name, problem.column or "", year))
    return "-".join(filter(None, [*(re.sub(r"[^a-z0-9_]", "", each) for each in words), digest]))


def _last_year(found: Examined) -> str:
    try:
        return str(max(found.stock._years(), default=""))
    except StockError:
        return ""


def _table(found: Examined, problem: Problem) -> pd.DataFrame | None:
    """Return the column that a warning is about, with whatever tells its rows apart."""
    for name, schema in found.stock._schemas.items():
        table = found.whole(name)
        if table is None or problem.row not in table.index or problem.column not in table:
            continue
        if (report := found.report(name)).file == problem.file and report.sheet == problem.sheet:
            telling = schema.key or [n for n, field in schema.fields.items() if field.required]
            return table[list(dict.fromkeys([*telling, problem.column]))]
    return None


def _written(rows: pd.DataFrame) -> str:
    return rows.to_csv(
        index=False, float_format="%.10g", date_format="%Y-%m-%d", lineterminator="\n"
    )
