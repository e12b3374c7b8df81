"""Turns what a notebook records into an entry of values.json and its words in both languages."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from math import isfinite, nan
from numbers import Integral, Real

from pandalus.language import LANGUAGES, Markup, Text
from pandalus.present import numbers
from pandalus.present.glossary import phrase, terms
from pandalus.present.markdown import escape

Plain = bool | int | float | str | list | None

_LEAP_PCT = 200  # a greater rise reads as a factor

# The end of a key gives its unit and decimals.
UNITS = {
    "_kg_per_tow": ("kg/tow", 1),
    "_kg_per_h": ("kg/h", 1),
    "_per_year": ("1/year", 2),
    "_millions": ("millions", 0),
    "_pct": ("%", 1),
    "_km2": ("km²", 0),
    "_kg": ("kg", 1),
    "_mm": ("mm", 1),
    "_nm": ("nautical miles", 2),
    "_km": ("km", 1),
    "_m": ("m", 1),
    "_c": ("°C", 2),
    "_t": ("t", 0),
}


@dataclass(frozen=True)
class Quantity:
    """A number whose unit or decimals its key does not give."""

    value: float
    unit: str = ""
    digits: int | None = None


@dataclass(frozen=True)
class Change:
    """The change from `old` to `new`. It reads "rose by 12%" after a singular subject."""

    new: float
    old: float


@dataclass(frozen=True)
class Value:
    """A recorded value, unrounded, with the words that stand for it.

    A caveat also lists, for each language, the `sentences` from which it was joined. A value of a
    block's `fill` that `is_explained` opens its derivation, even if it is in words.
    """

    value: Plain
    unit: str
    en: str
    fr: str
    markup: bool = False
    sentences: dict[str, list[str]] | None = field(default=None, compare=False)
    is_explained: bool = field(default=False, compare=False)

    @property
    def text(self) -> Text:
        return Text(self.en, self.fr)


def unit_words(unit: str) -> Text:
    """Return a unit of values.json in both languages. Most are the same in each."""
    key = f"unit.{unit}"
    return phrase(key) if key in terms() else Text(unit, unit)


def is_year(key: str) -> bool:
    return re.search(r"(^|[._])(?<!per_)year$", key) is not None


def to_value(key: str, given: object) -> Value:
    """Describe `given`, taking its unit from the end of `key` where it is a bare number."""
    if getattr(given, "shape", None) == ():
        given = given.item()  # type: ignore[attr-defined]
    match given:
        case None:
            return _value(None, unit_of(key)[0], phrase("value.unknown"))
        case bool():
            return _value(given, "", phrase("value.yes" if given else "value.no"))
        case Text() if parts := getattr(given, "parts", ()):
            each = {lang: [part.get(lang) for part in parts] for lang in LANGUAGES}
            return Value(given.en, "", given.en, given.fr, sentences=each)
        case Text():
            return Value(given.code or given.en, "", given.en, given.fr, isinstance(given, Markup))
        case str():
            return Value(given, "", given, given)
        case Change():
            return _change(given)
        case Quantity():
            unit, digits = unit_of(key)
            digits = digits if given.digits is None else given.digits
            return _number(given.value, given.unit or unit, digits)
        case Real():
            return _bare_number(key, given)
        case Iterable():
            return _list(key, list(given))
    raise TypeError(f"'{key}' cannot be recorded: {type(given).__name__} is no number or text")


def _value(value: Plain, unit: str, text: Text) -> Value:
    return Value(value, unit, text.en, text.fr)


def unit_of(key: str) -> tuple[str, int | None]:
    """Return the unit and decimals that the end of a key gives."""
    return next((unit for suffix, unit in UNITS.items() if key.endswith(suffix)), ("", None))


def _number(value: float | None, unit: str, digits: int | None) -> Value:
    if value is None or not isfinite(value):
        return _value(None, unit, phrase("value.unknown"))
    plain = int(value) if isinstance(value, Integral) else float(value)
    return _value(plain, unit, numbers.number(plain, digits))


def _bare_number(key: str, given: Real) -> Value:
    value = float(given)
    if isfinite(value) and is_year(key):
        return _value(int(value), "year", numbers.years([int(value)]))
    if isfinite(value) and key.endswith("p_value"):
        return _value(value, "", numbers.p_value(value))
    unit, digits = unit_of(key)
    if isinstance(given, Integral):
        return _number(int(given), unit, 0)
    return _number(value, unit, digits)


def _list(key: str, items: list[object]) -> Value:
    if not items:
        none = phrase("value.none_feminine" if key.endswith("years") else "value.none")
        return _value([], "", none)
    if key.endswith("years"):
        years = sorted({int(float(str(year))) for year in items})
        return _value(years, "year", numbers.years(years))
    values = [to_value(key, item) for item in items]
    markup = any(value.markup for value in values)
    words = numbers.listed(
        Text(escape(v.en), escape(v.fr)) if markup and not v.markup else v.text for v in values
    )
    return Value([v.value for v in values], values[0].unit, words.en, words.fr, markup)


def _change(change: Change) -> Value:
    pct = 100 * float(change.new - change.old) / abs(float(change.old)) if change.old else nan
    if not isfinite(pct):
        return _value(None, "%", phrase("value.not_compared"))
    if pct == 0:
        return _value(0.0, "%", phrase("value.unchanged"))
    if pct > _LEAP_PCT and change.old > 0:
        factor = numbers.number(change.new / change.old, 1 if pct < 900 else 0)
        return _value(pct, "%", phrase("finding.by_factor", x=factor))
    size = numbers.percent(abs(pct))
    if abs(pct) < 0.5:
        size = phrase("value.less_than", one=numbers.percent(1))
    return _value(pct, "%", phrase("value.rose_by" if pct > 0 else "value.fell_by", size=size))
