"""The limits and observations of triggers, as their table gives them."""

from typing import Literal

import pandas as pd

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import number, percent


def amount(
    value: float | str | None, measure: Literal["biomass", "rate", "gap", "change", "light"]
) -> Text | None:
    """Return tonnes, a percentage, a gap in points, a signed change or a colour; or None."""
    if value is None or pd.isna(value):
        return None
    if isinstance(value, str):
        return term(value)
    if measure == "biomass":
        return phrase("with_unit", x=number(value, 0), unit="t")
    if measure == "rate":
        return percent(value, 1)
    if measure == "gap":
        return phrase("triggers.points", x=number(value, 1))
    if value == 0:
        return phrase("triggers.no_change")
    return phrase("triggers.fall" if value < 0 else "triggers.rise", x=percent(abs(value), 1))
