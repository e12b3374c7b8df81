"""How a number or a verdict was reached: a formula whose terms lead on to the input rows."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from math import isclose, isfinite

import numpy as np

from pandalus.errors import InputError
from pandalus.language import Text
from pandalus.present import formulas
from pandalus.present.values import Value


@dataclass(frozen=True)
class Source:
    """Where a term was taken from: a table's cell, a setting, or else the section that made it."""

    table: str = ""
    file: str = ""
    row: int | None = None
    column: str = ""
    setting: str = ""
    section: str = ""


@dataclass(frozen=True)
class Field:
    """A column of `Rows`."""

    label: Text
    unit: str
    digits: int
    values: Sequence[float]


@dataclass(frozen=True)
class Rows:
    """Rows of an input table, whose `fields` a formula may name. `numbers` are the file's own."""

    source: Source
    heading: Text
    names: Sequence[str]
    numbers: Sequence[int]
    fields: Mapping[str, Field]


@dataclass(frozen=True, eq=False)
class Derivation:
    """A number or a verdict, and how it was reached. See docs/notebooks.md.

    The `formula` names its `terms`, each a Derivation or a list of them. It is worked out at once,
    and a `value` that differs is refused. A comparison must hold, and `value` is then the verdict.
    With no formula, `value` is taken as given. A term whose unit is `%` counts as a fraction.
    """

    label: Text
    formula: str = ""
    terms: "Mapping[str, Derivation | Sequence[Derivation]]" = field(default_factory=dict)
    _: KW_ONLY
    value: float | Text | None = None
    unit: Text | str | None = None
    digits: int | None = None
    caveat: Text | None = None
    note: Text | None = None
    source: Source | None = None
    rows: Rows | None = None

    def __post_init__(self) -> None:
        if not all(isinstance(term, Derivation) for term in self.each_term()):
            raise InputError(
                f"A term of “{self.label.en}” is no Derivation. A withheld value has none, and "
                "nor has anything made from it: explain the result only if it is given."
            )
        value = self._checked() if self.formula else self.value
        if not isinstance(value, Text):
            if value is None or not isfinite(value):
                raise InputError(f"“{self.label.en}” has no value, so it can have no derivation.")
            object.__setattr__(self, "value", float(value))

    def _checked(self) -> float | Text | None:
        found = formulas.evaluate(self.formula, self._operands())
        if formulas.is_test(self.formula):
            if not found:
                raise _mismatch(self.label.en, f"'{self.formula}' does not hold")
            return self.value
        found *= 100 if _is_percent(self.unit) else 1
        if self.value is not None and not _are_equal(found, self.value):
            raise _mismatch(self.label.en, f"'{self.formula}' gives {found}, not {self.value}")
        return found if self.value is None else self.value

    def _operands(self) -> dict[str, float | list[float] | np.ndarray]:
        found: dict[str, float | list[float] | np.ndarray] = {}
        for name, term in self.terms.items():
            if not isinstance(term, Derivation):
                found[name] = [each._operand() for each in term]
            elif not isinstance(term.value, Text):
                found[name] = term._operand()
        for name, column in self.rows.fields.items() if self.rows else ():
            found[name] = np.array(column.values) / (100 if _is_percent(column.unit) else 1)
        return found

    @property
    def amount(self) -> float:
        """The value, which must be a number."""
        if not isinstance(self.value, float):
            raise InputError(f"“{self.label.en}” is a verdict, so no formula can take it.")
        return self.value

    def _operand(self) -> float:
        return self.amount / (100 if _is_percent(self.unit) else 1)

    def each_term(self) -> "Iterator[Derivation]":
        """Yield the terms, with those of each list in their turn."""
        for term in self.terms.values():
            yield from term if isinstance(term, list | tuple) else [term]  # type: ignore[misc]

    @cached_property
    def _caveats(self) -> tuple[Text, ...]:
        """Its own sentences and its terms'. Those of years that it is ranked among stay there."""
        own = getattr(self.caveat, "parts", None) or filter(None, [self.caveat])
        found = [Text(each.en, each.fr) for each in own]
        skipped = formulas.background(self.formula) if self.formula else ()
        for name, term in self.terms.items():
            if name not in skipped:
                for each in [term] if isinstance(term, Derivation) else term:
                    found += each._caveats
        return tuple(dict.fromkeys(found))


@dataclass(frozen=True)
class Quoted:
    """A value for a passage's `fill`, as `shown`, with the derivation that it opens."""

    shown: object
    derivation: Derivation


def every_step(*roots: Derivation) -> Iterator[Derivation]:
    """Yield these derivations and all that they lead to, each once."""
    seen: set[Derivation] = set()
    waiting = list(roots)
    while waiting:
        if (step := waiting.pop()) not in seen:
            seen.add(step)
            waiting += step.each_term()
            yield step


def restated(step: Derivation, label: Text, unit: Text | str | None, digits: int) -> Derivation:
    """Return a derivation under another name. Its formula cannot follow into or out of percent."""
    if _is_percent(unit) != _is_percent(step.unit):
        step = replace(step, formula="", terms={}, rows=None)
    return replace(step, label=label, unit=unit, digits=digits)


def gives(step: Derivation, value: object) -> bool:
    """Return whether a derivation ends in this number."""
    return _are_equal(step.amount, value) if not isinstance(step.value, Text) else False


def agrees(step: Derivation, printed: Value) -> bool:
    """Return whether a derivation ends in a recorded number or verdict, or in what words quote."""
    if isinstance(step.value, Text):
        return step.value.en == printed.en
    if not isinstance(printed.value, str):
        return gives(step, printed.value)
    quoted = re.search(r"\N{MINUS SIGN}?\d[\d,]*(?:\.(\d+))?", printed.en)
    if quoted is None:
        return False
    number = float(quoted[0].replace(",", "").replace("\N{MINUS SIGN}", "-"))
    return abs(number - step.amount) <= 0.5000001 * 10.0 ** -len(quoted[1] or "")


def require_agreement(key: str, step: Derivation, printed: Value) -> None:
    """Refuse a derivation that does not end in the value that it is to explain."""
    if not agrees(step, printed):
        found = step.value.en if isinstance(step.value, Text) else step.value
        raise _mismatch(key, f"it gives {found}, but the value is {printed.value}")


def _are_equal(found: float, value: object) -> bool:
    """Allow for sums that were taken in another order."""
    is_number = isinstance(value, int | float | np.number) and not isinstance(value, bool)
    return is_number and isclose(found, value, rel_tol=1e-8, abs_tol=1e-10)  # type: ignore[arg-type]


def _is_percent(unit: Text | str | None) -> bool:
    return (unit.en if isinstance(unit, Text) else unit) == "%"


def _mismatch(what: str, how: str) -> InputError:
    return InputError(
        f"The derivation of “{what}” disagrees with the result: {how}. If you changed the "
        "analysis, change the derivation to match, or remove the lines that make it."
    )
