"""What the passages of documents/text/findings.md quote about a series."""

from collections.abc import Sequence
from math import isnan, nan

from pandalus.language import Text
from pandalus.methods import findings
from pandalus.methods.findings import Finding, Rank
from pandalus.present.advice_words import amount
from pandalus.present.evidence import Evidence, sentences
from pandalus.present.glossary import phrase
from pandalus.present.indices_words import after_number
from pandalus.present.numbers import number, percent
from pandalus.present.values import Change, Quantity
from pandalus.stock.settings.indicators import Indicator

_LITTLE_PCT = 5


def reading(evidence: Evidence, about: Indicator, year: int) -> dict[str, object]:
    """Return the `fill` of `findings.reading`: the value in `year`, and what stands out in it.

    Only comparable years are used, and `caveat` covers every year that is quoted.
    """
    known = evidence.comparable(year).loc[:year]
    unit = about.unit.en if about.unit else ""
    found = findings.finding(known, year, is_ratio_scale="°" not in unit)
    is_all = len(known) == evidence.estimate.loc[:year].count()
    before = found.rank_before
    follows_extreme = before and found.is_volatile and before.is_extreme and not before.is_tied
    step = _step(found, about, year)
    start = nan if found.from_year is None else known[found.from_year]
    quoted = [year, *filter(None, [year - 1 if step else None, found.from_year])]
    return {
        **subject(about),
        "kind": found.kind,
        "value_year": year,
        "now": Quantity(evidence.estimate.get(year, nan), unit, about.digits),
        "unit": _unit(about),
        "rank": found.rank and _rank(found.rank, is_all),
        "is_high": bool(found.rank and found.rank.is_high),
        "is_extreme": bool(found.rank and found.rank.is_extreme),
        "rank_before": (before and follows_extreme and _in_year(before, year - 1)) or None,
        "step": step,
        "stepped": step is not None and _gap(found, found.before, about) is not None,
        "level": _level(found, about),
        "from_year": found.from_year,
        "start": Quantity(start, unit, about.digits),
        "fall_pct": _fall_pct(found.now, start),
        "run": _nth(abs(found.run)) if abs(found.run) > 1 else None,
        "is_up": bool(found.now > found.before),
        "caveat": sentences(*(evidence.caveat(each) for each in quoted)),
    }


def subject(about: Indicator) -> dict[str, object]:
    """Return the `fill` that lets a sentence start with an indicator, or name it further on."""
    noun = about.noun
    return {
        "subject": Text(about.label.capital().en, noun.the.capital().fr),
        "the": noun.the,
        "of": noun.of,
        "plural_en": noun.plural_en,
        "plural_fr": noun.plural_fr,
        "feminine": noun.feminine,
    }


def contrast(survey: Evidence, fishery: Sequence[Evidence], year: int) -> dict[str, object]:
    """Return the `fill` of `findings.contrast`, which speaks if the survey and fishery disagree."""
    survey_pct = _pct(survey.change(year))
    known = [each for each in fishery if not isnan(_pct(each.change(year)))]
    pcts = [_pct(each.change(year)) for each in known]
    differ = findings.are_in_contrast(survey_pct, pcts)
    return {
        "in_contrast": differ,
        "value_year": year,
        "series": len(known),
        "survey_moved": _moved([survey_pct]) if differ else None,
        "fishery_moved": _moved(pcts) if differ else None,
        "caveat": sentences(*(each.caveat(year, year - 1) for each in (survey, *known))),
    }


def _pct(change: Change) -> float:
    return 100 * (change.new / change.old - 1) if change.old > 0 else nan


def _fall_pct(now: float, start: float) -> Quantity:
    """Give a fall the decimals that keep it from reading as the loss of everything."""
    pct = -_pct(Change(now, start))
    return Quantity(pct, digits=0 if not 99.5 <= pct < 100 else 1 if pct < 99.95 else 3)


def _moved(pcts: Sequence[float]) -> Text:
    if max(map(abs, pcts)) < _LITTLE_PCT:
        return phrase("finding.barely")
    way = "rose" if min(pcts) > 0 else "fell" if max(pcts) < 0 else "moved"
    sizes = sorted(pct if way == "moved" else abs(pct) for pct in pcts)
    least, most = percent(sizes[0]), percent(sizes[-1])
    size = least if least == most else phrase("from_to", lower=least, upper=most)
    return phrase(f"finding.{way}", size=size)


def _unit(about: Indicator) -> Text | str:
    if about.unit is not None and about.unit.en == "%":
        return Text(*(words.removeprefix("0") for words in (percent(0).en, percent(0).fr)))
    return after_number(about.unit, singular=True)


def _nth(n: int) -> Text:
    if n < 10:
        return phrase(f"finding.nth.{n}")
    ending = "th" if n % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(n % 10, "th")
    return phrase(f"finding.nth.{ending}", n=n)


def _place(rank: Rank) -> Text:
    end = "highest" if rank.is_high else "lowest"
    if rank.place == 1:
        return phrase(f"finding.{end}")
    return phrase(f"finding.nth_{end}", nth=_nth(rank.place))


def _in_year(rank: Rank, year: int) -> Text:
    return phrase("finding.in_year", rank=_place(rank), year=year)


def _rank(rank: Rank, is_all: bool) -> Text:
    among = "finding.of_years" if is_all else "finding.of_comparable_years"
    words = phrase(among, rank=_place(rank), n=rank.count)
    return phrase("finding.tied", rank=words) if rank.is_tied else words


def _gap(found: Finding, other: float, about: Indicator) -> Text | None:
    """Return how far this year is from another value, or None if that is too little to tell."""
    gap = abs(found.now - other)
    if not found.by_difference and other > 0:
        return percent(100 * gap / other) if 100 * gap / other >= _LITTLE_PCT / 2 else None
    if number(gap, about.digits) == number(0, about.digits):
        return None
    if about.unit is not None and about.unit.en == "%":
        return phrase("finding.points", x=number(gap, about.digits))
    return amount(gap, about.unit, about.digits)


def _step(found: Finding, about: Indicator, year: int) -> Text | None:
    if isnan(found.before):
        return None
    if found.is_volatile:
        before = amount(found.before, about.unit, about.digits)
        return phrase("finding.against", amount=before, year=year - 1)
    if (size := _gap(found, found.before, about)) is None:
        return phrase("finding.level", year=year - 1)
    way = "finding.up" if found.now > found.before else "finding.down"
    return phrase(way, size=size, year=year - 1)


def _level(found: Finding, about: Indicator) -> Text | None:
    if found.count < findings.LEAST_RANKED:
        return None
    mean = phrase("finding.mean", n=found.count)
    if (size := _gap(found, found.mean, about)) is None:
        return phrase("finding.near", mean=mean)
    return phrase(
        "finding.above" if found.now > found.mean else "finding.below", size=size, mean=mean
    )
