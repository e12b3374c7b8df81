"""An indicator's values and a catch, as they stand in the advice."""

from math import isnan

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.indices_words import after_number
from pandalus.present.numbers import number, percent, telling_digits


def amount(value: float, unit: Text | None, digits: int) -> Text:
    """Return a value with its unit, if it has one."""
    if unit is None:
        return number(value, digits)
    if unit.en == "%":
        return percent(value, digits)
    return Text("{x}{unit}", "{x}{unit}").format(
        x=number(value, digits), unit=after_number(unit, singular=True)
    )


def against_tac(catch_t: float, tac_t: float, year: int) -> Text | str:
    """Return the clause that sets a catch against a year's TAC, or nothing if either is unknown."""
    if isnan(catch_t - tac_t):
        return ""
    if tac_t == 0:
        return phrase("advice.against.closure", year=year)
    if catch_t == tac_t:
        return phrase("advice.against.same", year=year)
    gap_pct = 100 * abs(catch_t / tac_t - 1)
    size = percent(gap_pct, telling_digits(gap_pct, 0, 100))
    way = "more" if catch_t > tac_t else "less"
    return phrase(f"advice.against.{way}", size=size, tac=number(tac_t, 0), year=year)
