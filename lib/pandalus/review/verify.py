"""Compares published figures with the results."""

import operator
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pandalus.build.runner import Run, run_sections
from pandalus.checks import open_checked
from pandalus.errors import InputError
from pandalus.present.results import Result
from pandalus.present.values import Plain, Value
from pandalus.review.lookup import Lookup, NotFoundError, may_hold
from pandalus.review.words import is_number
from pandalus.stock.folder import Stock
from pandalus.stock.published import (
    FILE,
    Bound,
    Claim,
    Figure,
    Stated,
    Tolerance,
    read_published,
)

Status = Literal["matched", "explained", "cause_unknown", "unexplained"]
STATUSES: tuple[Status, ...] = ("matched", "explained", "cause_unknown", "unexplained")
Listed = Sequence[tuple[int, Figure]]

_SIGNS = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge}
# 0.485 is within 0.005 of 0.49 on paper, but not in binary.
_ROUNDING = 1e-12


@dataclass(frozen=True)
class Comparison:
    """One published value against ours. `fault` says why ours was not found."""

    claim: Claim
    ours: Value | None
    status: Status
    fault: str = ""


@dataclass(frozen=True)
class Finding:
    """A figure, which stands or falls with the worst of its values."""

    line: int
    figure: Figure
    comparisons: list[Comparison]

    @property
    def status(self) -> Status:
        return max((each.status for each in self.comparisons), key=STATUSES.index)


def agrees(ours: Plain, stated: Stated, tolerance: Tolerance) -> bool:
    """Say whether our result is the stated one. No value agrees with nothing."""
    if ours is None or stated is None:
        return False
    if isinstance(stated, list):
        return (
            isinstance(ours, list)
            and len(ours) == len(stated)
            and all(b is None or agrees(a, b, tolerance) for a, b in zip(ours, stated, strict=True))
        )
    if isinstance(stated, Bound):
        return is_number(ours) and _SIGNS[stated.sign](ours, stated.limit)
    if is_number(stated) and is_number(ours):
        allowed = tolerance.amount * (abs(stated) / 100 if tolerance.is_relative else 1)
        return abs(ours - stated) <= allowed + _ROUNDING * abs(stated)
    return str(ours) == str(stated)


def _compare(figure: Figure, claim: Claim, lookup: Lookup) -> Comparison:
    try:
        ours = lookup.find(figure, claim)
    except NotFoundError as error:
        return Comparison(claim, None, "unexplained", str(error))
    if agrees(ours.value, claim.published, figure.tolerance):
        return Comparison(claim, ours, "matched")
    known = figure.difference
    if known and agrees(ours.value, claim.expected, known.tolerance or figure.tolerance):
        return Comparison(claim, ours, "explained" if known.is_explained else "cause_unknown")
    return Comparison(claim, ours, "unexplained")


def compare(figures: Listed, results: Mapping[str, Result]) -> list[Finding]:
    """Compare one year's figures with its results."""
    for name, result in results.items():
        if f"file:{FILE}" in result.inputs:
            raise InputError(
                f"Section '{name}' reads {FILE}, so a match would prove nothing. "
                "Put what it needs in a table or in stock.yml."
            )
    lookup = Lookup(results)
    return [
        Finding(line, figure, [_compare(figure, claim, lookup) for claim in figure.claims()])
        for line, figure in figures
    ]


def listed_figures(stock: Stock) -> Listed:
    """Return the stock's figures of every year."""
    return read_published(stock.folder, stock._years())


def verify_stock(run: Run) -> list[Finding]:
    """Recompute what each year's figures need, and compare."""
    figures, findings = listed_figures(run.stock), []
    for year in sorted({figure.year for _, figure in figures}):
        own = [(line, figure) for line, figure in figures if figure.year == year]
        stock = open_checked(run.stock.folder, year)
        wanted = [s for s in stock.settings.sections if any(may_hold(s, f) for _, f in own)]
        findings += compare(own, run_sections(replace(run, stock=stock), wanted) if wanted else {})
    return findings
