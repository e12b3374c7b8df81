"""Writes a warning's numbers in each language."""

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number


def said(key: str, /, **parts: object) -> Text:
    """Fill a glossary entry. Floats are formatted; years and codes go in as they are."""
    shown = {name: _figure(v) if isinstance(v, float) else v for name, v in parts.items()}
    return phrase(key, **shown)


def _figure(value: float) -> Text:
    """Give up to two decimals, or three significant figures for a small number."""
    if 0 < abs(value) < 1 and round(value, 2) != value:
        return number(value)
    return number(value, next((d for d in (0, 1) if round(value, d) == round(value, 2)), 2))
