"""An indicator's values, as they stand in the advisory report."""

from pandalus.language import Text
from pandalus.present.indices_words import after_number
from pandalus.present.numbers import number, percent


def amount(value: float, unit: Text | None, digits: int) -> Text:
    """Return a value with its unit, if it has one."""
    if unit is None:
        return number(value, digits)
    if unit.en == "%":
        return percent(value, digits)
    return Text("{x}{unit}", "{x}{unit}").format(
        x=number(value, digits), unit=after_number(unit, singular=True)
    )
