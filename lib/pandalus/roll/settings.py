"""The settings that a new year needs, and those with no date that may no longer hold."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from pandalus.roll.notes import listed, quoted
from pandalus.stock.folder import Stock
from pandalus.stock.yaml_file import read_yaml

Trail = tuple[str, ...]

# Settings that hold for every year, though they are seldom meant to, and what to ask of each.
_PASSING = {
    r".*\.projection\.catch_t": "Is this still the catch to project?",
    r".*\.catch_options_t": "Are these still the options to compare?",
    r"mse\..*catch_t": "Is this still the catch to simulate?",
    r"pa\.(?:lrp_t|usr_t|bmsy_t)": "Is this still the adopted reference point?",
    r"advice\.usr_proposed": "Has the upper stock reference been adopted since?",
    r"document\.authors": "Are these this year's authors?",
    r"document\.notice": "Does it still apply?",
    r"csa\..*biomass_(?:limit|threshold)_t": "Is this still the adopted reference point?",
    r"document\.omit": "Should these still be left out?",
    r"document\.figures\..*\.y": "Do the new values fit within these limits?",
}
_YEAR = re.compile(r"(?<![\w.,/-])(?:19|20)\d\d(?![\w/]|[.,]\d)")


def recent_years(words: str, last: int) -> list[str]:
    """Return the years near the last assessment that some words spell out, but no citation's."""
    words = re.sub(r"(?:et al\.?,?|[A-Z]\w+) \((?:19|20)\d\d[a-z]?\)|et al\.?,? \d{4}", "", words)
    found = _YEAR.findall(re.sub(r"(?<=\d{4})-(?=\d{4})", " ", words))
    return sorted({year for year in found if last - 1 <= int(year) <= last + 2})


class SettingsFile:
    """stock.yml as it is written, for the year after `last`."""

    def __init__(self, stock: Stock, year: int, last: int) -> None:
        self._settings, self._year, self._last = stock._settings, year, last
        data, self._lines = read_yaml(stock.folder / "stock.yml")
        self._given = dict(_flattened(data, ()))

    def _at(self, *trail: object) -> str:
        steps = tuple(map(str, trail))
        known = (steps[:n] for n in range(len(steps), 0, -1) if steps[:n] in self._lines)
        nearest = next(known, None)
        return "stock.yml" + (f", line {self._lines[nearest]}" if nearest else "")

    def to_add(self) -> Iterator[str]:
        settings, year, last = self._settings, self._year, self._last
        schedule, advice = settings.schedule, settings.advice
        if (schedule.full or schedule.interim) and schedule.kind_of(year) is None:
            yield f"{self._at('schedule')}: under schedule, list {year} as full or as interim."
        if "advice" in settings.sections:
            if advice.of(last).adopted_t is None:
                yield (
                    f"{self._at('advice', 'years', last)}: under advice.years.{last}, give "
                    "adopted_t, if a TAC was set on that advice."
                )
            if year not in advice.years:
                yield (
                    f"{self._at('advice', 'years')}: under advice.years, add "
                    f"`{year}: {{advised_t: TONNES}}` once the advice is known; write none if no "
                    "particular catch is advised."
                )
            yield from self._advice_that_lapses()
            if schedule.kind_of(last) and last not in advice.reports:
                yield (
                    f"{self._at('advice', 'reports')}: under advice.reports, add `{last}: KEY`, "
                    "with that report's key in the bibliography."
                )
        if (announced := settings.hcr.announced_tac_t) and max(announced) <= year:
            yield (
                f"{self._at('hcr', 'announced_tac_t')}: hcr.announced_tac_t ends in "
                f"{max(announced)}. Add any TAC announced since."
            )
        if year not in settings.document.years:
            yield (
                f"{self._at('document', 'years')}: under document.years.{year}, give the "
                "participants and what CSAS assigns, when they are known."
            )

    def _advice_that_lapses(self) -> Iterator[str]:
        """What is set under one year of `advice.years` says nothing for the next."""
        advice, year = self._settings.advice, self._year
        recent = (self._last, self._settings.schedule.last_before(year, "full"))
        own = {each: given.rests_on for each, given in advice.years.items() if given.rests_on}
        then = next((each for each in recent if each in own), None)
        if then and year not in own and own[then] != advice.rests_on:
            yield (
                f"{self._at('advice', 'years', then, 'rests_on')}: the advice of {then} rested on "
                f"{listed(own[then])}. If that of {year} does too, give rests_on under "
                f"advice.years.{year}."
            )
        for then in sorted(each for each in advice.years if each < year):
            if year + 1 in (covered := advice.of(then).for_years):
                yield (
                    f"{self._at('advice', 'years', then, 'for_years')}: the advice of {then} "
                    f"covers {listed(covered)}. If it stands, repeat it under advice.years.{year}."
                )

    def sources(self) -> Iterator[str]:
        """A source is printed in every year, whichever rows it really gave."""
        cited: dict[str, list[Trail]] = defaultdict(list)
        for trail, value in self._given.items():
            if trail[-1] == "source" and trail[0] not in ("maps", "custom") and value:
                cited[re.split(r",? Tables? \d", _words(value))[0]].append(trail)
        for words, trails in cited.items():
            names = (".".join(trail[trail[0] == "tables" : -1]) for trail in trails)
            yield f"{self._at(*trails[0])}: {quoted(words)}, for {listed(names, 99)}."

    def doubtful(self) -> Iterator[str]:
        pa = self._settings.pa
        if "pa" in self._settings.sections and pa.basis not in ("bmsy", "fixed") and not pa.period:
            yield (
                f"{self._at('pa')}: pa has no period, so the reference points will move with the "
                f"data of {self._year}. Give one to hold them."
            )
        for trail, value in self._given.items():
            if value in (None, False, []) or trail[0] in ("checked", "labels"):
                continue
            if said := self._doubt(trail, value):
                yield f"{self._at(*trail)}: {'.'.join(trail)} {said}"

    def _doubt(self, trail: Trail, value: Any) -> str:
        name, last = ".".join(trail), self._last
        if re.fullmatch(rf"indicators\.\w+\.caveats\.{last}", name):
            return f"says {quoted(_words(value).rstrip('.'))}. Has the value been settled since?"
        if any(re.fullmatch(r"\d{4}", step) for step in trail) or trail[-1] == "source":
            return ""
        if isinstance(value, list) and len(value) == 2 and isinstance(end := value[1], int | float):
            if re.fullmatch(r"document\.figures\..*\.x", name) and 1900 < end < self._year:
                return f"ends at {end}, which would cut {self._year} off the figure."
            if name.endswith("period") and end == last:
                return f"ends in {last}. Is it meant to stay fixed?"
            if name.endswith("period") and end > last:
                return f"runs to {end}, so what rests on it will move with the new data."
        if trail[-1] in ("file", "sheet") and re.search(rf"(?<!\d){last}(?!\d)", str(value)):
            return f"is {quoted(str(value))}. Will the rows of {self._year} be there too?"
        if _is_words(value) and (years := recent_years(" ".join(map(str, value.values())), last)):
            return f"names {listed(years)}, and is printed in every year."
        question = next((q for each, q in _PASSING.items() if re.fullmatch(each, name)), "")
        return question and f"is {_shown(value)}. {question}"


def _is_words(value: object) -> bool:
    return isinstance(value, dict) and bool(value) and set(value) <= {"en", "fr"}


def _words(value: Any) -> str:
    return str(value.get("en") or value.get("fr") if _is_words(value) else value)


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return listed(each.get("surname") if isinstance(each, dict) else each for each in value)
    return quoted(_words(value)) if _is_words(value) else str(value).lower()


def _flattened(value: object, trail: Trail) -> Iterator[tuple[Trail, Any]]:
    if isinstance(value, dict) and not _is_words(value):
        for name, inner in value.items():
            yield from _flattened(inner, (*trail, str(name)))
    else:
        yield trail, value
