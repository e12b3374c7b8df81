"""Builds one stock in one year, or many in turn."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from pandalus.build import documents
from pandalus.build.runner import Run, plan
from pandalus.build.shortfalls import Shortfall
from pandalus.checks import open_checked
from pandalus.checks.outside import outside_notices
from pandalus.console import Progress, say, show_outcome, show_shortfalls
from pandalus.copies.behind import behind_notice
from pandalus.errors import InputError, explain
from pandalus.review import record, reproduced
from pandalus.review.index import Built
from pandalus.stock.folder import Stock


def parse_years(given: str | None) -> list[int]:
    """Read years and ranges of years, separated by commas."""
    years: set[int] = set()
    for piece in given.split(",") if given is not None else ():
        span = re.fullmatch(r"\s*([0-9]{4})(?:[-–:]([0-9]{4}))?\s*", piece)
        if span is None or span[1] > (span[2] or span[1]):
            raise InputError(f"--years: write '{given}' as 2010-2014 or 2008,2014.")
        years.update(range(int(span[1]), int(span[2] or span[1]) + 1))
    return sorted(years)


def years_to_build(asked: Sequence[int], known: Sequence[int]) -> list[int]:
    """Return those of the years asked for that a stock has; by default, its last.

    If there is none, return one year all the same, so that its build fails and says why.
    """
    if not asked:
        return [max(known, default=0)]
    return [year for year in asked if year in known] or [max(asked)]


@dataclass(frozen=True)
class Builder:
    """`partial` names each build of a batch in which a section stopped or withheld a result."""

    order: documents.Order
    out: Path
    jobs: int | None
    use_cache: bool
    partial: list[str] = field(default_factory=list)
    _said: set[str] = field(default_factory=set)
    _missing: dict[str, tuple[int, list[Shortfall]]] = field(default_factory=dict)

    def build(self, stock: str, year: int) -> documents.Outcome:
        show_outcome((), outside_notices(stock, year))
        opened = open_checked(stock, year)
        # Said first, as an old copy may be why the build fails.
        notice = behind_notice(plan(opened), self.order.docs)
        if notice and notice not in self._said:
            self._said.add(notice)
            show_outcome((), [notice])
        reproduce = reproduced.appendix_for(opened)
        with Progress() as progress:
            run = Run(opened, self.out, self.jobs, self.use_cache, progress.report)
            return documents.build(run, self.order, record.keep, reproduce)

    def build_all(self, stocks: Sequence[str], years: Sequence[int]) -> list[Built]:
        """Build each stock in those of `years` that it has, or else in its last."""
        builds: list[Built] = []
        folders: dict[str, Path] = {}
        for name in dict.fromkeys(stocks):
            try:
                stock = Stock(name)
                if folders.setdefault(stock.folder.name, stock.folder) != stock.folder:
                    raise InputError(f"{name}: another stock's folder has this name. Rename one.")
                known = stock._years()
            except (InputError, OSError) as error:
                builds.append(_failed(name, None, error))
                continue
            wanted = years_to_build(years, known)
            if skipped := [str(year) for year in years if year not in wanted]:
                say(f"{name} has no data for {', '.join(skipped)}.", "yellow")
            builds += [self._one(name, stock.folder.name, year) for year in wanted]
        return builds

    def _one(self, stock: str, name: str, year: int) -> Built:
        say(f"{name} {year}", "bold")
        try:
            outcome = self.build(stock, year)
        except Exception as error:  # whatever it is, the other builds go on
            return _failed(name, year, error)
        found = outcome.shortfalls
        if found.stopped or found.withheld:
            self.partial.append(f"{name} {year}")
        listed_in, listed = self._missing.get(name, (year, []))
        if listed and listed == found.missing:
            show_shortfalls(replace(found, missing=[]))
            say(f"Left out for lack of data: as in {listed_in}.")
        else:
            show_shortfalls(found)
            self._missing[name] = year, found.missing
        show_outcome(outcome.files, outcome.warnings)
        return Built(name, year, outcome.files)


def _failed(name: str, year: int | None, error: Exception) -> Built:
    message, status = explain(error)
    say(message, "red")
    return Built(name, year, [], status, message)
