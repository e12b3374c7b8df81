"""Writes a warning's numbers in each language."""

from dataclasses import replace

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number

# The parts of a warning that other rows or years supply. Having checked it holds if they move.
_SETTING = {
    "check.zeros": ("least",),
    "check.tow_step": ("median", "ratio"),
    "check.unusual": ("low", "high"),
}


def said(key: str, /, **parts: object) -> Text:
    """Fill a glossary entry. Floats are formatted; years and codes go in as they are.

    Its `code` holds the key and the parts, which is the warning's subject whatever its wording.
    """
    shown = {name: _figure(v) if isinstance(v, float) else v for name, v in parts.items()}
    own = (name for name in sorted(shown) if name not in _SETTING.get(key, ()))
    found = (f"{name}={getattr(shown[name], 'en', shown[name])}" for name in own)
    return replace(phrase(key, **shown), code=" ".join([key, *found]))


def _figure(value: float) -> Text:
    """Give up to two decimals, or three significant figures for a small number."""
    if 0 < abs(value) < 1 and round(value, 2) != value:
        return number(value)
    return number(value, next((d for d in (0, 1) if round(value, d) == round(value, 2)), 2))
