"""The levels of a catch-rate model's factors, as they stand in a sentence."""

from collections.abc import Collection, Mapping, Sequence

from babel.dates import get_month_names

from pandalus.language import LANGUAGES, Text
from pandalus.nouns import noun
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import listed

_MOST_LEVELS = 5


def reference(
    levels: Mapping[str, object], vessel: str, hidden: Collection[str] = ()
) -> list[Text]:
    """Return each factor's reference level. The vessel is confidential, and so only described.

    `vessel` says how it was chosen: `given`, `highliner` or `longest`. Of the `hidden` factors
    nothing is said, as even a description would be known on the wharf.
    """

    def words(factor: str) -> Text:
        if factor == "vessel":
            return phrase("confidential.vessel" if factor in hidden else f"cpue.vessel.{vessel}")
        if factor in hidden:
            return phrase("confidential.level", name=term(f"factor_{factor}"))
        if factor == "month" and (month := str(levels[factor])) in map(str, range(1, 13)):
            return Text(*(get_month_names(locale=f"{lang}_CA")[int(month)] for lang in LANGUAGES))
        return _with_levels(factor, [levels[factor]])

    return [words(factor) for factor in levels]


def named(label: Text) -> Text:
    """Return a model's label as it stands in a caveat, where French has "la valeur" before it."""
    return noun(label).of


def failure(reason: str, levels: Mapping[str, Sequence[object]]) -> Text:
    """Return why a model gives no index, with the factors and levels at fault."""
    at_fault = listed(_with_levels(factor, own) for factor, own in levels.items())
    return phrase(f"cpue.failure.{reason}", levels=at_fault)


def _with_levels(factor: str, levels: Sequence[object]) -> Text:
    if not levels:
        return phrase(f"factor_{factor}")
    shown = [*map(str, levels[:_MOST_LEVELS]), *(["…"] if len(levels) > _MOST_LEVELS else [])]
    return phrase("cpue.levels", name=term(f"factor_{factor}"), shown=", ".join(shown))
