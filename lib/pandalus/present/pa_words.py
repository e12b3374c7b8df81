"""Reference levels and probabilities, as they stand in a sentence."""

from collections.abc import Iterable, Mapping
from math import isnan

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import number, percent, years


def level(basis: str, reference_years: Iterable[int]) -> Text | None:
    """Return what the reference points are shares of; None if they are fixed."""
    return None if basis == "fixed" else phrase(f"pa.level.{basis}", x=years(reference_years))


def chance(pct: float) -> Text | None:
    """Return a probability in words. The far tails are not known well enough for figures."""
    if pct < 1:
        return phrase("pa.chance.under", x=percent(1))
    if pct > 99:
        return phrase("pa.chance.over", x=percent(99))
    return None if isnan(pct) else percent(pct)


def chances(pct_by_zone: Mapping[str, float]) -> list[Text]:
    """Return each known probability with its zone."""
    known = ((zone, chance(pct)) for zone, pct in pct_by_zone.items())
    return [phrase("with_note", x=words, note=term(zone)) for zone, words in known if words]


def fishing_levels(levels: Mapping[str, float]) -> list[Text]:
    """Return each level of fishing mortality with its name: target, threshold or limit."""
    return [phrase("with_note", x=number(f), note=term(f"f_{name}")) for name, f in levels.items()]
