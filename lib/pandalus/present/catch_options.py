"""The catches of a model's decision table, and its ranges and risks in words."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from math import isfinite

import pandas as pd

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.numbers import listed, number, percent, telling_digits

_USUAL_MULTIPLES = (0, 0.5, 0.75, 1, 1.25)
_HEADLINES = ("advised", "adopted", "current")


@dataclass(frozen=True)
class CatchOptions:
    """The catches to try, lowest first, each with its label for a table.

    The outlook quotes `headline_t`, which `headline` names within a sentence.
    """

    labels: dict[float, Text]
    headline_t: float
    headline: Text


def catch_options(
    current_t: float,
    advice_t: Mapping[str, float],
    listed_t: Iterable[float] = (),
    around_t: float | None = None,
) -> CatchOptions:
    """Return the current catch, the `advised` and `adopted` ones, and those listed.

    If none is listed, the others are multiples of `around_t`, by default the current catch. Catches
    that round to the same tonne share a row. The headline is the advised catch, or else the adopted
    one, or else the current one.
    """
    named = {"current": current_t, **advice_t}
    base_t = current_t if around_t is None else around_t
    others_t = list(listed_t) or [round(multiple * base_t) for multiple in _USUAL_MULTIPLES]
    rows = {number(catch_t, 0): float(catch_t) for catch_t in [*others_t, *named.values()]}
    labels = {}
    for shown, catch_t in sorted(rows.items(), key=lambda row: row[1]):
        names = [phrase(f"model.option.{k}") for k, t in named.items() if number(t, 0) == shown]
        labels[catch_t] = phrase("with_note", x=shown, note=listed(names)) if names else shown
    kind = next(kind for kind in _HEADLINES if kind in named)
    return CatchOptions(labels, rows[number(named[kind], 0)], phrase(f"model.headline.{kind}"))


def between(values: Iterable[float], digits: int = 0, *limits: float) -> Text:
    """Return the range of some values, as "0.93 to 1.08", or their one figure.

    Decimals are added until each end shows on which side of the `limits` it lies.
    """
    values = list(values)
    ends = min(values), max(values)
    low, high = (number(end, telling_digits(ends, *limits, digits=digits)) for end in ends)
    return low if low == high else phrase("bdm.span", a=low, b=high)


def chance(risks_pct: Iterable[float]) -> Text | None:
    """Return a probability, or the range of several, in whole per cent and never as a certainty."""
    known = [risk for risk in risks_pct if isfinite(risk)]
    if not known:
        return None
    low, high = min(known), max(known)
    if high < 1 or low > 99:
        return phrase("pa.chance.under" if high < 1 else "pa.chance.over", x=percent(_end(high)))
    if percent(low) == percent(high):
        return percent(_end(high))
    return phrase("bdm.span", a=number(low, 0), b=percent(high))


def _end(risk_pct: float) -> float:
    return min(max(risk_pct, 1), 99)


def across_fits(risks_pct: pd.DataFrame) -> pd.DataFrame:
    """Return the risks by `catch_t` and `year`: for several fits, each cell is their range."""
    groups = risks_pct.groupby(["catch_t", "year"])
    low, high = groups.min(), groups.max()
    if len(low) == len(risks_pct):
        return low
    return pd.DataFrame({name: list(map(_cell, low[name], high[name])) for name in low}, low.index)


def _cell(low: float, high: float) -> Text:
    lower, upper = number(low, 0), number(high, 0)
    return lower if lower == upper else phrase("from_to", lower=lower, upper=upper)
