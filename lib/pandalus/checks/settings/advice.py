"""What the `advice:` block needs of the sections, and of the other places that give a TAC."""

from collections.abc import Iterator
from math import nan

import pandas as pd

from pandalus import workspace
from pandalus.checks.examined import Examined
from pandalus.errors import suggest
from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number
from pandalus.stock.problems import Problem, Report

_SLIP_FACTOR = 10


def faults(found: Examined) -> Iterator[Problem]:
    if not all(map(found.salvage.is_sound, ("advice", "sections"))):
        return
    yield from _basis(found)
    yield from _catches(found)
    landings = found.table("landings")
    if landings is not None and found.is_sound("landings"):
        # Warnings and no more: a TAC may be changed in its season, or cut to almost nothing.
        for message, remedy in _doubts(found, landings.set_index("year")["tac_t"]):
            yield from _warning(found, ("advice", "years"), message, remedy)


def _warning(found: Examined, trail: tuple[str, ...], message: Text, remedy: str) -> list[Problem]:
    problems: list[Problem] = []
    report = Report(workspace.shown(found.salvage.path), None, problems)
    report.warning(message, remedy, found.salvage.lines.get(trail), ".".join(trail))
    return problems


def _basis(found: Examined) -> Iterator[Problem]:
    """A section that is switched off for a while is no error."""
    advice, sections = found.stock._settings.advice, found.stock._settings.sections
    known = [path.stem for path in workspace.files("notebooks/*.ipynb").values()]
    lists: dict[tuple[str, ...], tuple[str, ...] | None] = {("rests_on",): advice.rests_on}
    lists |= {("years", str(y), "rests_on"): each.rests_on for y, each in advice.years.items()}
    for within, names in lists.items():
        trail = ("advice", *within)
        for name in (name for name in names or () if name not in sections):
            if name in known:
                message = phrase("advice.not_run", name=name)
                yield from _warning(found, trail, message, "Add it to sections, or remove it here.")
            else:
                unknown = f"There is no section '{name}'."
                yield found.salvage.problem(trail, unknown, suggest(name, known))


def _catches(found: Examined) -> Iterator[Problem]:
    settings = found.stock._settings
    for year in settings.advice.years:
        stated, trail = settings.advice.of(year), ("advice", "years", str(year))
        if "advice" not in settings.sections and settings.advice.catches_t(year):
            message = phrase("advice.not_stated", year=year)
            yield from _warning(found, trail, message, "Add 'advice' to sections.")
        for covered in stated.for_years if stated.adopted_t is not None else ():
            if settings.hcr.announced_tac_t.get(covered, stated.adopted_t) != stated.adopted_t:
                yield found.salvage.problem(
                    (*trail, "adopted_t"),
                    f"hcr.announced_tac_t gives another TAC for {covered}.",
                    "Remove that one, and keep the right figure here.",
                )


def _doubts(found: Examined, tac_t: pd.Series) -> Iterator[tuple[Text, str]]:
    advice, last = found.stock._settings.advice, found.stock.year or 9999
    for year, adopted_t in advice.adopted_by(last).items():
        if abs(tac_t.get(year, nan) - adopted_t) > 0:
            amounts = {"adopted": number(adopted_t, 0), "tabled": number(tac_t[year], 0)}
            remedy = "Correct one of them, unless the TAC was changed later."
            yield phrase("advice.other_tac", year=year, **amounts), remedy
    for year in (year for year in advice.years if year <= last):
        for catch_t in advice.catches_t(year).values():
            least, most = sorted([catch_t, tac_t.get(year, nan)])
            if least > 0 and most > _SLIP_FACTOR * least:
                amounts = {"catch": number(catch_t), "tabled": number(tac_t[year], 0)}
                yield phrase("advice.far_from_tac", year=year, **amounts), "Give it in tonnes."
    if found.stock.year is None and (year := max(advice.years, default=0)) > _last_year(found):
        remedy = "List advice under its last year of data, not the year that the catch is for."
        yield phrase("advice.no_data_yet", year=year), remedy


def _last_year(found: Examined) -> int:
    tables = (found.whole(name) for name in found.stock._schemas)
    dated = (each["year"].dropna() for each in tables if each is not None and "year" in each)
    return max(years.max() for years in dated if len(years))
