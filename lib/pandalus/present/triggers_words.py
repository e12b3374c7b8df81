"""The limits and observations of triggers, as their table gives them."""

from typing import Literal

import pandas as pd

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import number, percent, telling_digits


def amount(
    value: float | str | None,
    measure: Literal["biomass", "rate", "gap", "change", "light"],
    beside: float | str | None = None,
) -> Text | None:
    """Return tonnes, a percentage, a gap in points, a signed change or a colour; or None.

    A number has the decimals that tell it from the one that it stands `beside`.
    """
    if value is None or pd.isna(value):
        return None
    if isinstance(value, str):
        return term(value)
    other = None if isinstance(beside, str) else beside
    digits = telling_digits(value, other, digits=0 if measure == "biomass" else 1)
    if measure == "biomass":
        return phrase("with_unit", x=number(value, digits), unit="t")
    if measure == "rate":
        return percent(value, digits)
    if measure == "gap":
        return phrase("triggers.points", x=number(value, digits))
    if value == 0:
        return phrase("triggers.no_change")
    size = percent(abs(value), digits)
    return phrase("triggers.fall" if value < 0 else "triggers.rise", x=size)
