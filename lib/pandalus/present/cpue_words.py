"""The levels of a catch-rate model's factors, as they stand in a sentence."""

from collections.abc import Mapping, Sequence

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import listed

_MOST_LEVELS = 5


def reference(levels: Mapping[str, object], vessel: str) -> list[Text]:
    """Return each factor's reference level. The vessel is confidential, and so only described.

    `vessel` says how it was chosen: `given`, `highliner` or `longest`.
    """
    return [
        phrase(f"cpue.vessel.{vessel}") if factor == "vessel" else _with_levels(factor, [level])
        for factor, level in levels.items()
    ]


def failure(reason: str, levels: Mapping[str, Sequence[object]]) -> Text:
    """Return why a model gives no index, with the factors and levels at fault."""
    at_fault = listed(_with_levels(factor, own) for factor, own in levels.items())
    return phrase(f"cpue.failure.{reason}", levels=at_fault)


def _with_levels(factor: str, levels: Sequence[object]) -> Text:
    if not levels:
        return phrase(f"factor_{factor}")
    shown = [*map(str, levels[:_MOST_LEVELS]), *(["…"] if len(levels) > _MOST_LEVELS else [])]
    return phrase("cpue.levels", name=term(f"factor_{factor}"), shown=", ".join(shown))
