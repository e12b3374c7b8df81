"""Reference levels and probabilities, as they stand in a sentence."""

from collections.abc import Iterable, Mapping
from math import isnan

import pandas as pd

from pandalus.language import Text
from pandalus.present.evidence import Evidence, sentences
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import number, percent, years


def level(basis: str, reference_years: Iterable[int]) -> Text | None:
    """Return what the reference points are shares of; None if they are fixed."""
    return None if basis == "fixed" else phrase(f"pa.level.{basis}", x=years(reference_years))


def reference_caveat(
    ssb: Evidence,
    reference_years: pd.Index,
    period: tuple[int, int] | None,
    last_year: int,
    lrp_alone: bool = False,
) -> Text | None:
    """Return what weakens points that are drawn from these years of the series, if anything."""
    if reference_years.empty:
        return None
    first, last = period or (reference_years.min(), last_year)
    lacking = pd.RangeIndex(first, min(last, last_year) + 1).difference(reference_years)
    qualified = [year for year in reference_years if ssb.standing(year) != "sound"]
    used, notes = years(reference_years), []
    stem = "pa.caveat.lrp" if lrp_alone else "pa.caveat"
    if len(lacking):
        notes.append(phrase(f"{stem}.lacking", lacking=years(lacking)))
    if period is None:
        key = f"{stem}.moving_too" if len(lacking) else f"{stem}.moving"
        notes.append(phrase(key, used=used))
    if qualified:
        notes.append(phrase(f"{stem}.qualified", years=years(qualified)))
    return sentences(*notes)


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
