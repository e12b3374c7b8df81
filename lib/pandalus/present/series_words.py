"""Caveats and changes of the fishery's and the tabulated series, as they stand in a sentence."""

import re
from collections.abc import Iterable, Mapping
from math import nan

import pandas as pd

from pandalus.language import Text
from pandalus.nouns import noun
from pandalus.present.evidence import Evidence, sentences
from pandalus.present.glossary import phrase, terms
from pandalus.present.numbers import listed, number, years
from pandalus.present.values import Change
from pandalus.stock.settings.indicators import Indicator

_MOST_RISE, _MOST_FALL = 10, 100  # as multiples of the smaller value
_MOST_NAMES = 3


def part_years(landings: pd.DataFrame) -> dict[int, Text]:
    """Return the years whose catch is marked incomplete or is prorated, each with its caveat."""
    is_part = (landings["incomplete"] == 1) | landings["prorated_catch_t"].notna()
    return {int(y): phrase("evidence.part_year", year=y) for y in landings.index[is_part]}


def declared(found: Evidence, about: Mapping[str, Indicator], source: str, year: int) -> Evidence:
    """Return a series with all that is declared, by `year`, on the indicators that take it.

    `source` is their `from_records`.
    """
    for indicator in (each for each in about.values() if each.from_records == source):
        breaks, left_out, notes = (
            {when: words for when, words in given.items() if when <= year}
            for given in (indicator.breaks, indicator.leave_out, indicator.caveats)
        )
        name = indicator.noun.of
        for when, why in left_out.items():
            left_out[when] = phrase("evidence.left_out", year=when, reason=why, name=name)
        found = found.resting_on(Evidence.of(pd.Series(dtype=float), breaks=breaks))
        found = found.marked("withheld", left_out).marked("qualified", notes)
    return found


def judged(
    found: Evidence,
    shortfalls: pd.DataFrame,
    what: Text,
    among: pd.Index | None = None,
    shares_pct: pd.Series | None = None,
) -> Evidence:
    """Return the series `what`, marked with those of its `methods.support.shortfalls`.

    Only the years `among` are marked: by default, those with a value. The years that share a cause
    share one sentence. It quotes the logbooks' `shares_pct` of the landings if they are given, and
    otherwise the limit, as it must where they are confidential.
    """
    among = found.estimate.dropna().index if among is None else among
    own = shortfalls[shortfalls["year"].isin(among)]
    causes = own.groupby(["standing", "cause", "limit"], sort=False)["year"]
    for (standing, cause, limit), when in causes:
        parts = {"what": what, "years": years(when), "limit": number(limit)}
        parts |= {"the": noun(what).the, "of": noun(what).of}
        key = f"support.{standing}.{cause}"
        is_always = len(when) > 1 and set(when) == set(found.estimate.dropna().index)
        if cause == "coverage_pct":
            # Series that start in different years then share the sentence on every year.
            quoted = shares_pct if is_always or shares_pct is None else shares_pct[when]
            parts["share"] = _share(limit, quoted)
        if is_always and f"{key}.always" in terms():
            key += ".always"
        elif key not in terms():
            key, parts["cause"] = f"support.{standing}", phrase(f"support.{cause}", **parts)
        found = found.marked(standing, dict.fromkeys(when, phrase(key, **parts)))
    return found


def _share(limit_pct: float, shares_pct: pd.Series | None) -> Text:
    if shares_pct is None:
        return phrase("support.share.under", limit=number(limit_pct))
    shares_pct = shares_pct[shares_pct < limit_pct]
    digits = 0 if shares_pct.min() >= 10 else 1
    low, high = number(shares_pct.min(), digits), number(shares_pct.max(), digits)
    return phrase("support.share.one" if low == high else "support.share.range", low=low, high=high)


def why_withheld(found: Evidence) -> Text | None:
    """Return the sentences that say why any years of a series are withheld."""
    withheld = found.table.index[found.table["standing"] == "withheld"]
    return sentences(*(found.caveat(year) for year in withheld))


def throughout(found: Evidence, year: int) -> Text | None:
    """Return the caveats of a whole series up to `year`, as its figure or table needs them."""
    is_begun = found.estimate.notna() | (found.table["standing"] != "sound")
    return found.caveat(*range(min(found.table.index[is_begun], default=year), year + 1))


def for_caption(found: Evidence, year: int, *years: int) -> Text | None:
    """Return the caveats of a figure or table of these `years`, by default of the whole series.

    One that holds in every year is left to the paragraph that gives the value for `year`.
    """
    given = found.estimate.dropna().index
    notes = found.notes.get(year, ()) if year in given and len(given) > 1 else ()
    standing = [note for note in notes if all(note in found.notes.get(y, ()) for y in given)]
    said = found.caveat(*years) if years else throughout(found, year)
    return sentences(said, besides=sentences(*standing))


def together(caveats: Iterable[tuple[Text, Text | None]]) -> Text | None:
    """Join the caveats of several named series. One that holds for only a few names those."""
    given = list(caveats)
    holders: dict[Text, list[Text]] = {}
    for name, caveat in given:
        for sentence in getattr(sentences(caveat), "parts", ()):
            holders.setdefault(sentence, []).append(name)
    by_names: dict[tuple[Text, ...], list[Text]] = {(): []}
    for sentence, names in holders.items():
        others = [name for name, _ in given if name not in names]
        is_clear = not others or names[0].en.lower() in sentence.en.lower()
        is_clear = is_clear or _singles_out(sentence, names, others)
        subjects = () if is_clear or len(names) > _MOST_NAMES else tuple(names)
        by_names.setdefault(subjects, []).append(sentence)
    said = by_names.pop(())
    for subjects, own in by_names.items():
        subject = listed(name.lower() for name in subjects).capital()
        said.append(phrase("indices.caveat_of", name=subject, caveat=sentences(*own)))
    return sentences(*said)


def _singles_out(sentence: Text, names: list[Text], others: list[Text]) -> bool:
    """Tell whether a sentence has a word, such as "autumn", that only these labels all have."""

    def words(text: Text) -> set[str]:
        return set(re.findall(r"[a-z]{5,}", text.en.lower())) - {"survey", "index", "series"}

    return bool(words(sentence).intersection(*map(words, names)).difference(*map(words, others)))


def proportionate(change: Change) -> Change:
    """Return a change, or an unknown one where a percentage would mislead.

    That is from or to zero, a rise of more than tenfold, and a fall of more than a hundredfold.
    """
    new, old = abs(change.new), abs(change.old)
    is_plain = old > 0 and new <= _MOST_RISE * old and old <= _MOST_FALL * new
    return change if is_plain else Change(nan, nan)


def change_pct(change: Change) -> float:
    """Return a `proportionate` change in per cent, for a table."""
    change = proportionate(change)
    return 100 * (change.new - change.old) / abs(change.old)
