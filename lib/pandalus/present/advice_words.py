"""An indicator's values, as they stand in the advisory report."""

from dataclasses import replace

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number, percent


def amount(value: float, unit: Text | None, digits: int) -> Text:
    """Return a value with its unit, if it has one."""
    if unit is None:
        return number(value, digits)
    if unit.en == "%":
        return percent(value, digits)
    if unit.en == "millions":  # English drops the plural after a number
        unit = replace(unit, en=unit.en.removesuffix("s"))
    return phrase("with_unit", x=number(value, digits), unit=unit)
