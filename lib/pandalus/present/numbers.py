"""The one number formatter, for text, tables, axes and alt text."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from itertools import groupby
from math import floor, isclose, isfinite, log10

from babel.lists import format_list
from babel.numbers import format_decimal

from pandalus.language import LANGUAGES, Text

NBSP = "\u00a0"
MINUS = "\u2212"


@lru_cache(maxsize=4096)  # laying out a figure asks for each tick many times
def number(value: float, digits: int | None = None) -> Text:
    """Format a number with `digits` decimals: by default, enough for three significant figures."""
    if not isfinite(value):
        return Text("-", "-")
    if digits is None:
        digits = 0 if value == int(value) else max(0, 2 - floor(log10(abs(value))))
    # Halves round away from zero, as they do in a spreadsheet; adding 0 turns -0 into 0.
    scaled = Decimal(repr(float(value))).scaleb(digits).to_integral_value(ROUND_HALF_UP) + 0
    pattern = "#,##0" + ("." + "0" * digits if digits > 0 else "")
    if abs(value) >= 1e15:
        pattern = "0.00E0"
    en, fr = (
        format_decimal(scaled.scaleb(-digits), pattern, locale=f"{lang}_CA")
        .replace("-", MINUS)
        .replace("\u202f", NBSP)
        for lang in LANGUAGES
    )
    return Text(en, fr)


def telling_digits(value: float | Iterable[float], *limits: float | None, digits: int = 0) -> int:
    """Return the fewest decimals, from `digits` up, at which each value reads as unlike each limit.

    Printed with these, the figures bear out a verdict of above or below. A value within a
    billionth of a limit is on it, and needs no more.
    """
    values = value if isinstance(value, Iterable) else [value]
    pairs = [(x, limit) for x in values for limit in limits if limit is not None]
    apart = [(x, y) for x, y in pairs if isfinite(x - y) and not isclose(x, y, rel_tol=1e-9)]
    while any(number(x, digits) == number(limit, digits) for x, limit in apart):
        digits += 1
    return digits


def percent(value: float, digits: int | None = 0) -> Text:
    """Format a percentage with its sign: 20% and 20 %."""
    shown = number(value, digits)
    return Text(f"{shown.en}%", f"{shown.fr}{NBSP}%")


def p_value(p: float) -> Text:
    """Format a P value as a statement: P = 0.38, or P < 0.001."""
    sign, shown = ("<", number(0.001, 3)) if p < 0.001 else ("=", number(p, 3 if p < 0.1 else 2))
    return Text(*(f"P{NBSP}{sign}{NBSP}{shown.get(lang)}" for lang in LANGUAGES))


def listed(items: Iterable[Text]) -> Text:
    """Join words with commas and a last "and"."""
    items = list(items)
    return Text(
        format_list([item.en for item in items], locale="en_GB"),
        format_list([item.fr for item in items], locale="fr_CA"),
    )


def years(values: Iterable[int]) -> Text:
    """Format years, with runs closed up: 1995–1997, 2001 and 2008."""
    spans = []
    for _, pairs in groupby(enumerate(sorted(set(values))), key=lambda pair: pair[1] - pair[0]):
        run = [year for _, year in pairs]
        span = str(run[0]) if len(run) == 1 else f"{run[0]}–{run[-1]}"
        spans.append(Text(span, span))
    return listed(spans)
