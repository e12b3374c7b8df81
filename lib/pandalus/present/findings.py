"""What the passages of documents/text/findings.md quote about a series."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import isnan, nan

import pandas as pd

from pandalus.language import Text
from pandalus.methods import findings
from pandalus.methods.findings import Finding, Rank
from pandalus.nouns import Noun, noun
from pandalus.present.evidence import Evidence, sentences
from pandalus.present.glossary import phrase
from pandalus.present.indices_words import after_number
from pandalus.present.numbers import number, percent, years
from pandalus.present.values import Change, Quantity
from pandalus.stock.settings.indicators import Indicator

Fill = dict[str, object]

_COUNTABLE = re.compile(r"\b(index|rate|count|proportion|number|ratio|CV)( of .*)?$")  # take "the"
_LITTLE_PCT = 5
_SHARP_PCT = 20
_COMMON = 3  # series, for a decline to be told of them together
# How many ways findings.reading has of saying each thing, where it has more than one.
_WORDINGS = {"decline": 4, "record": 3, "moved": 3}
_WORDINGS |= dict.fromkeys(["drop", "rise", "volatile", "run", "since", "steady"], 2)


def reading(
    evidence: Evidence,
    about: Indicator,
    year: int,
    *,
    digits: int | None = None,
    headed: bool = False,
) -> Fill:
    """Return the `fill` of `findings.reading`: the value in `year`, and what stands out in it.

    Only comparable years are used, and `caveat` covers every year that is quoted. `digits` replaces
    the indicator's. If the paragraph is `headed` by the label, the sentence does not repeat it.
    """
    about = about if digits is None else about.model_copy(update={"digits": digits})
    known = evidence.comparable(year).loc[:year]
    unit = about.unit.en if about.unit else ""
    found = findings.finding(known, year, is_ratio_scale="°" not in unit)
    found = replace(found, by_difference=True) if unit == "%" else found
    standing = evidence.standing(year)
    now = nan if standing == "unresolved" else evidence.estimate.get(year, nan)
    start = nan if found.from_year is None else known[found.from_year]

    is_all = len(known) == evidence.estimate.loc[:year].count()
    rank = found.rank and _rank(found.rank, is_all)
    is_extreme = bool(found.rank and found.rank.is_extreme)
    lowest = _only_lower(evidence, known, found) if is_extreme and is_all else None
    step, size = _step(found, about, year), _gap(found, found.before, about)
    level = _level(found, about, range(min(known.index, default=year), year + 1))
    record = phrase("finding.apposed", x=rank) if is_extreme else _short_of_mean(found, level)
    frame = standing if standing == "unresolved" else "blank" if isnan(now) else _frame(found, size)
    frame = standing if standing == "part_year" and frame == "alone" else frame
    since_year = found.since_year if frame == "since" else None
    quoted = [year, *filter(None, [year - 1 if step else None, found.from_year, since_year])]
    return {
        **(_subject(noun(phrase("finding.index")), is_named=False) if headed else subject(about)),
        "kind": found.kind,
        "wording": f"{frame}_1",
        "value_year": year,
        "now": evidence.quoted(year, Quantity(now, unit, about.digits)),
        "unit": _unit(about, now),
        "rank": rank,
        "is_high": bool(found.rank and found.rank.is_high),
        "is_extreme": is_extreme,
        "extreme": rank if is_extreme else "",
        "record": record,
        "outdone": phrase("finding.outdone", year=lowest, n=len(known)) if lowest else record,
        "but_one": phrase("finding.but_one", year=lowest) if lowest else rank if is_extreme else "",
        "rank_before": _place(found.rank_before) if found.rank_before else None,
        "step": step,
        "aside": phrase("finding.aside", x=step) if step else "",
        "size": size,
        "level": level,
        "from_year": found.from_year,
        "since_year": since_year,
        "start": _amount(start, about) if found.from_year else None,
        "fall_pct": _fall_pct(found.now, start),
        "drop_pct": _fall_pct(found.now, found.before),
        "run": _nth(abs(found.run)) if abs(found.run) > 1 else None,
        "is_up": bool(found.now > found.before),
        "has_turned": bool(size and (found.now - found.before) * (found.now - start) < 0),
        "caveat": sentences(*(evidence.caveat(each) for each in quoted)),
    }


def described(label: Text, unit: Text | None = None, digits: int = 2) -> Indicator:
    """Return the `about` of a series that is no indicator."""
    return Indicator.model_construct(label=label, unit=unit, digits=digits)


def in_turn(readings: Mapping[str, Fill], start: int = 0) -> dict[str, Fill]:
    """Return readings that are printed together, with those of one kind worded in turn.

    The first `start` wordings are passed over, so that two sections need not open alike.
    """
    seen: Counter[str] = Counter()
    varied = {}
    for name, fill in readings.items():
        frame = str(fill["wording"]).rpartition("_")[0]
        turn = (start + seen[frame]) % _WORDINGS.get(frame, 1)
        varied[name] = {**fill, "wording": f"{frame}_{turn + 1}"}
        seen[frame] += 1
    return varied


def common_decline(readings: Mapping[str, Fill]) -> tuple[list[str], Fill]:
    """Return the series in a long decline and a `fill` that tells of them, if that is most of them.

    It takes three. `typical` is the middle fall, `falls` their range, and `peak_years` when.
    """
    falling = {name: fill for name, fill in readings.items() if fill["kind"] == "decline"}
    if len(falling) < max(_COMMON, len(readings) / 2):
        return [], {"falling": 0}
    pcts = [each for fill in falling.values() if isinstance(each := fill["fall_pct"], Quantity)]
    peaks = [each for fill in falling.values() if isinstance(each := fill["from_year"], int)]
    falls = [percent(q.value, q.digits or 0) for q in sorted(pcts, key=lambda q: q.value)]
    return list(falling), {
        "falling": len(falling),
        "among": len(readings),
        "falls": _range(falls[0], falls[-1]),
        "typical": falls[len(falls) // 2],
        "peak_years": range(min(peaks), max(peaks) + 1),
    }


def subject(about: Indicator) -> Fill:
    """Return the `fill` that lets a sentence start with an indicator, or name it further on."""
    return _subject(about.noun)


def contrast(survey: Evidence, fishery: Sequence[Evidence], year: int) -> Fill:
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


def _subject(named: Noun, is_named: bool = True) -> Fill:
    the = phrase("finding.the", x=named.the) if _COUNTABLE.search(named.the.en) else named.the
    return {
        "subject": the.capital(),
        "the": the,
        "of": named.of if is_named else "",
        "named": named.the if is_named else "",
        "is_named": is_named,
        "plural_en": named.plural_en,
        "plural_fr": named.plural_fr,
        "feminine": named.feminine,
    }


def _frame(found: Finding, size: Text | None) -> str:
    """Return what the sentence is about: the kind, told apart further by the latest step."""
    if found.kind == "decline" and _pct(Change(found.now, found.before)) <= -_SHARP_PCT:
        return "drop"
    if found.kind == "extreme":
        now, before = found.rank, found.rank_before
        is_opposite = now and before and before.is_extreme and before.is_high != now.is_high
        return "reversal" if is_opposite and before and not before.is_tied else "record"
    if found.kind != "step":
        return found.kind if found.kind != "run" or found.rank else "short"
    if found.count < findings.LEAST_RANKED or found.is_volatile:
        return "short"
    if isnan(found.before):
        return "resumed"
    return "steady" if size is None else "since" if found.since_year else "moved"


def _pct(change: Change) -> float:
    return 100 * (change.new / change.old - 1) if change.old > 0 else nan


def _fall_pct(now: float, start: float) -> Quantity:
    """Give a fall the decimals that keep it from reading as the loss of everything."""
    pct = -_pct(Change(now, start))
    return Quantity(pct, digits=0 if not 99.5 <= pct < 100 else 1 if pct < 99.95 else 3)


def _range(least: Text, most: Text) -> Text:
    """French drops the first sign, as "de 29 % à 33 %" would mean from one to the other."""
    bare = replace(least, fr=least.fr.removesuffix("%").rstrip())
    return least if least == most else phrase("finding.range", least=bare, most=most)


def _moved(pcts: Sequence[float]) -> Text:
    if max(map(abs, pcts)) < _LITTLE_PCT:
        return phrase("finding.barely")
    if 1 + max(pcts) / 100 > findings.LEAP_FACTOR:
        return phrase("finding.leapt" if min(pcts) > 0 else "finding.scattered")
    way = "rose" if min(pcts) > 0 else "fell" if max(pcts) < 0 else "moved"
    sizes = sorted(pct if way == "moved" else abs(pct) for pct in pcts)
    least, most = percent(sizes[0]), percent(sizes[-1])
    size = least if least == most else phrase("finding.by_series", size=_range(least, most))
    return phrase(f"finding.{way}", size=size)


def _unit(about: Indicator, value: float) -> Text | str:
    """Return the unit as it follows this value."""
    unit = about.unit
    if unit is None:
        return ""
    if unit.en == "%":
        return Text(*(words.removeprefix("0") for words in (percent(0).en, percent(0).fr)))
    if unit.en[:1].isdigit():  # it would run into the number
        return after_number(Text("({x})", "({x})").format(x=unit))
    if unit.fr == "millions" and abs(round(value, about.digits)) < 2:
        unit = replace(unit, fr="million")
    return after_number(unit, singular=True)


def _amount(value: float, about: Indicator) -> Text:
    parts = {"x": number(value, about.digits), "unit": _unit(about, value)}
    return Text("{x}{unit}", "{x}{unit}").format(**parts)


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


def _rank(rank: Rank, is_all: bool) -> Text:
    among = "finding.of_years" if is_all else "finding.of_comparable_years"
    words = phrase(among, rank=_place(rank), n=rank.count)
    return phrase("finding.tied", rank=words) if rank.is_tied else words


def _only_lower(evidence: Evidence, known: pd.Series, found: Finding) -> int | None:
    """Return the one year that was lower than this, if nothing is known against it."""
    rank = found.rank
    if rank is None or rank.is_high or rank.is_tied or rank.place != 2:
        return None
    return None if evidence.caveat(year := int(known.idxmin())) else year


def _gap(found: Finding, other: float, about: Indicator) -> Text | None:
    """Return how far this year is from another value, or None if that is too little to tell.

    A difference is that of the values as they are printed.
    """
    gap = abs(round(found.now, about.digits) - round(other, about.digits))
    if isnan(gap) or gap == 0:
        return None
    if not found.by_difference and other > 0:
        pct = _fall_pct(found.now, other)
        is_little = abs(pct.value) < _LITTLE_PCT / 2
        return None if is_little else percent(abs(pct.value), pct.digits or 0)
    if about.unit is not None and about.unit.en == "%":
        shown = number(gap, about.digits)
        one, several = phrase("finding.point", x=shown), phrase("finding.points", x=shown)
        return Text((one if shown.en == "1" else several).en, (one if gap < 2 else several).fr)
    return _amount(gap, about)


def _short_of_mean(found: Finding, level: Text | None) -> Text | str:
    """Keep a rise from a deep low from passing for a recovery."""
    is_short = found.kind == "rise" and found.now < 0.95 * found.mean and level is not None
    return phrase("finding.still", x=level) if is_short else ""


def _step(found: Finding, about: Indicator, year: int) -> Text | None:
    if isnan(found.before):
        return None
    if found.is_volatile:
        return phrase("finding.against", amount=_amount(found.before, about), year=year - 1)
    if (size := _gap(found, found.before, about)) is None:
        return phrase("finding.level", year=year - 1)
    way = "finding.up" if found.now > found.before else "finding.down"
    return phrase(way, size=size, year=year - 1)


def _level(found: Finding, about: Indicator, span: range) -> Text | None:
    if found.count < findings.LEAST_RANKED:
        return None
    mean = phrase("finding.mean", years=years(span))
    if (size := _gap(found, found.mean, about)) is None:
        return phrase("finding.near", mean=mean)
    return phrase(
        "finding.above" if found.now > found.mean else "finding.below", size=size, mean=mean
    )
