"""The checks and caveats of the population models, as they stand in a sentence."""

from collections.abc import Collection, Iterable, Mapping
from typing import TYPE_CHECKING

import pandas as pd

from pandalus.language import Text
from pandalus.methods import fit_checks
from pandalus.present import numbers
from pandalus.present.glossary import phrase
from pandalus.present.values import Quantity

if TYPE_CHECKING:
    from pandalus.present.evidence import Evidence
    from pandalus.stock.settings.indicators import Indicator

_MOST_YEARS_IN_FULL = 2


def against(value: float, *limits: float | None, digits: int = 2) -> Quantity:
    """Return a value with enough decimals to show on which side of each limit it lies."""
    digits = max([digits, *(exact(x, digits).digits or 0 for x in limits if x is not None)])
    return Quantity(value, digits=numbers.telling_digits(value, *limits, digits=digits))


def exact(limit: float, digits: int = 2) -> Quantity:
    """Return a limit with all the decimals that it was set with, and at least `digits`."""
    return Quantity(
        limit, digits=next((n for n in range(digits, 9) if round(limit, n) == limit), 9)
    )


def in_full(limit: float, digits: int = 2) -> Text:
    """Return a limit as `exact` does, in words."""
    return numbers.number(limit, exact(limit, digits).digits)


def with_value(label: Text, value: Quantity) -> Text:
    """Return a label with a value in brackets."""
    return phrase("with_note", x=label, note=numbers.number(value.value, value.digits))


def scale(survey_q: float, plausible: tuple[float, float]) -> dict[str, object]:
    """Return the values that report an implied catchability and the verdict on it."""
    verdict = fit_checks.scale(survey_q, plausible)
    return {
        "implied_catchability": against(survey_q, *plausible, 0),
        "lowest_catchability": exact(plausible[0]),
        "highest_catchability": exact(plausible[1]),
        "scale": verdict,
        "scale_in_doubt": verdict in ("too_large", "too_small"),
    }


def faults(by_fit: Mapping[int, str] | Mapping[Text, str]) -> list[Text]:
    """Return each rejected fit's year or label, with the check that it failed."""
    return [
        phrase("with_note", x=name, note=phrase(f"model.fault.{fault}"))
        for name, fault in by_fit.items()
    ]


def notes(series: Collection["Evidence"], years: Iterable[int], *standings: str) -> list[Text]:
    """Return the series' caveats in these years: all, or those on values of these standings."""
    return [
        note
        for year in years
        for each in series
        if not standings or each.standing(year) in standings
        for note in each.notes.get(year, ())
    ]


def caveats(series: Collection["Evidence"], first_year: int, latest: range) -> list[Text]:
    """Return the caveats that go beside a model's status: all those of the `latest` years, and
    those on earlier values that it fits. Where these are many, only their years are named."""
    said = set(notes(series, latest))
    earlier = [
        y for y in range(first_year, latest.start) if set(notes(series, [y], "qualified")) - said
    ]
    if len(earlier) > _MOST_YEARS_IN_FULL:
        return [*notes(series, latest), phrase("model.qualified", years=numbers.years(earlier))]
    return [*notes(series, latest), *notes(series, earlier, "qualified")]


def last_break(
    series: Collection["Evidence"], years: Collection[int]
) -> tuple[int | None, Text | None]:
    """Return the year that starts the last stretch of `years`, and the sentence that says so.

    Both are None if no break divides them.
    """
    first, last = min(years, default=0), max(years, default=0)
    breaks = {y: why for each in series for y, why in each.breaks.items() if first < y <= last}
    if not breaks:
        return None, None
    return max(breaks), phrase("model.from_break", year=max(breaks), reason=breaks[max(breaks)])


def latest_stretch(series: "Evidence") -> pd.Series:
    """Return the values that can be compared with the last known one."""
    return series.comparable(max(series.estimate.dropna().index, default=0))


def is_survey(indicator: "Indicator") -> bool:
    """Return whether a survey, in any season, measures the indicator."""
    return indicator.is_from_survey or (indicator.from_records or "").startswith("survey.")
