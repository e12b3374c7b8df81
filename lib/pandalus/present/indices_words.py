"""Units and confidence limits of survey indices, as they stand in a sentence or a table."""

from dataclasses import replace

import pandas as pd

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number


def after_number(unit: Text | None, *, singular: bool = False) -> Text | str:
    """Return a unit with the space that joins it to a number, or nothing if there is no unit.

    With `singular`, the English for a count in millions has no plural.
    """
    if unit is None:
        return ""
    if singular and unit.en == "millions":
        unit = replace(unit, en=unit.en.removesuffix("s"))
    return phrase("with_unit", x="", unit=unit)


def intervals(limits: pd.DataFrame, digits: int | None) -> pd.Series:
    """Return each row's `lower` and `upper` as a range."""
    ranges = [
        phrase("from_to", lower=number(lower, digits), upper=number(upper, digits))
        for lower, upper in zip(limits["lower"], limits["upper"], strict=True)
    ]
    return pd.Series(ranges, limits.index, dtype=object)
