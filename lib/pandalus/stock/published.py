"""Reads published.yml: figures to compare with the results. `Stock` never hands it out."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import isfinite
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, PlainValidator, model_validator

from pandalus.stock.problems import Problem, StockError
from pandalus.stock.settings.base import Model, Name, Words, Year
from pandalus.stock.settings_file import validate
from pandalus.stock.yaml_file import read_yaml
from pandalus.workspace import shown

FILE = "published.yml"

_NUMBER = r"[-+]?\d+(?:\.\d+)?"
_BOUND = re.compile(rf"\s*([A-Za-z]\w*)?\s*(<=|>=|[<>≤≥])\s*({_NUMBER})\s*")

Basis = Literal["published", "independent", "input"]
BASES: tuple[Basis, ...] = ("published", "independent", "input")
# What the words of an entry give away, where it does not set `basis` or `cause`.
_NOT_PRINTED = re.compile(r"(?i)\bnot (printed|published)|\bindependent (calc|sampl)|^inferred")
_NOT_KNOWN = re.compile(r"(?i)\b(not known|unknown|unclear|unexplained|appears? to)\b")


@dataclass(frozen=True)
class Bound:
    """A statement such as P > 0.5."""

    symbol: str
    sign: str
    limit: float


@dataclass(frozen=True)
class Tolerance:
    """An amount in the figure's unit, or a percentage of the figure."""

    amount: float = 0
    is_relative: bool = False


Stated = bool | int | float | str | Bound | list | None


def _stated(given: object) -> Any:
    if isinstance(given, list):
        return [_stated(item) for item in given]
    if isinstance(given, str):
        if bound := _BOUND.fullmatch(given):
            sign = {"<=": "≤", ">=": "≥"}.get(bound[2], bound[2])
            return Bound(bound[1] or "", sign, float(bound[3]))
        if re.fullmatch(r"([A-Za-z]?\s*[<>≤≥=]+\s*)?[-+−]?[.,]?\d[\d\s.,eE+-]*%?", given):
            raise ValueError("write a number as 38791.5, without quotes, and a bound as '> 0.5'")
        return given
    if given is None or (isinstance(given, int | float) and isfinite(given)):
        return given
    raise ValueError("give a number, a code, a bound such as '> 0.5', or a list of these")


def _rows(given: object) -> dict[str | None, Stated]:
    """Return the values by the name of their row, which is None if no rows are named."""
    if isinstance(given, dict):
        return {str(row): _stated(value) for row, value in given.items()}
    return {None: _stated(given)}


def _tolerance(given: object) -> Tolerance:
    if isinstance(given, str) and (share := re.fullmatch(r"(\d+(?:\.\d+)?)\s*%", given)):
        return Tolerance(float(share[1]), is_relative=True)
    if type(given) in (int, float) and isinstance(given, int | float) and 0 <= given < 1e300:
        return Tolerance(given)
    raise ValueError("give an amount such as 0.05 or a percentage such as 0.1%, not below zero")


def _has_bound(stated: Stated) -> bool:
    return any(map(_has_bound, stated)) if isinstance(stated, list) else isinstance(stated, Bound)


Rows = Annotated[dict[str | None, Any], PlainValidator(_rows)]
Allowed = Annotated[Tolerance, PlainValidator(_tolerance)]
Names = Annotated[
    tuple[str, ...], BeforeValidator(lambda given: given if isinstance(given, list) else [given])
]


class Difference(Model):
    """Why our result differs from the published one, and what it should be instead."""

    explanation: Words
    expected: Rows
    tolerance: Allowed | None = None
    cause: Literal["known", "unknown"] | None = None

    @property
    def is_explained(self) -> bool:
        """Whether the cause is known. Unless `cause` says, the explanation's words decide."""
        return self.cause == "known" if self.cause else not _NOT_KNOWN.search(self.explanation.en)


@dataclass(frozen=True)
class Claim:
    """One value of a figure. `name` is its key or column."""

    row: str | None
    name: str
    published: Stated
    expected: Stated


class Figure(Model):
    """A published value, or a table of them, and where ours is."""

    year: Year
    what: Words
    source: Name
    published: Rows
    key: Names = ()
    table: str | None = Field(None, pattern=r"^(tbl|fig)-[\w-]+$", examples=["tbl-pa-status"])
    column: Names = ()
    by: str | None = None
    where: dict[str, str] = Field({})
    tolerance: Allowed = Tolerance()
    difference: Difference | None = None
    basis: Basis | None = None

    @property
    def against(self) -> Basis:
        """What the value is. Unless `basis` says, the source's words decide."""
        return self.basis or ("independent" if _NOT_PRINTED.search(self.source.en) else "published")

    def claims(self) -> list[Claim]:
        """Return every value that was published, row by row."""
        expected = dict(self._cells(self.difference.expected)) if self.difference else {}
        return [
            Claim(*place, value, expected.get(place))
            for place, value in self._cells(self.published)
        ]

    def _cells(self, rows: Rows) -> Iterator[tuple[tuple[str | None, str], Stated]]:
        names = self.key or self.column
        for row, given in rows.items():
            values = given if len(names) > 1 else [given]
            if not isinstance(values, list) or len(values) != len(names):
                raise ValueError(
                    f"give {f'row {row} ' if row else ''}a list of {len(names)} values, one for "
                    f"each {'key' if self.key else 'column'}, with ~ for any that is left out"
                )
            yield from (((row, n), v) for n, v in zip(names, values, strict=True) if v is not None)

    @model_validator(mode="after")
    def _is_placed(self) -> Self:
        if bool(self.key) == bool(self.table) or bool(self.table) != bool(self.column):
            raise ValueError("say where our result is: give either key, or table and column")
        if self.key and (self.by or self.where):
            raise ValueError("by and where choose the rows of a table; remove them")
        if any(("*" in key) == (None in self.published) for key in self.key):
            raise ValueError("with a * in each key, give published as {name: value}; else neither")
        if not self.claims():
            raise ValueError("give at least one value under published")
        return self

    @model_validator(mode="after")
    def _expects_values(self) -> Self:
        if self.difference is not None:
            expected = dict(self._cells(self.difference.expected))
            if not expected or not expected.keys() <= dict(self._cells(self.published)).keys():
                raise ValueError("lay out difference.expected like published, with the same rows")
            if _has_bound(list(expected.values())):
                raise ValueError("give difference.expected as values: a bound would excuse drift")
        return self


class _File(Model):
    format: Literal[1]
    figures: list[Figure]


def read_published(folder: Path, years: Iterable[int] | None) -> list[tuple[int, Figure]]:
    """Return the folder's figures, if any, each with its line. `years` are those with data."""
    path = folder / FILE
    if not path.is_file():
        return []
    data, lines = read_yaml(path)
    figures = validate(_File, data, path, lines).figures
    listed = [(lines.get(("figures", str(i)), 1), figure) for i, figure in enumerate(figures)]
    unknown = set() if years is None else {figure.year for figure in figures} - set(years)
    remedy = "Give the last year of data of the assessment that published the figure."
    if unknown:
        raise StockError(
            Problem(shown(path), f"The stock has no data for {figure.year}.", remedy, line)
            for line, figure in listed
            if figure.year in unknown
        )
    return listed
