"""What the `advice:` block needs of the sections, and of the other places that give a TAC."""

from collections.abc import Iterator

from pandalus import workspace
from pandalus.checks.examined import Examined
from pandalus.errors import suggest
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number
from pandalus.stock.problems import Problem, Report


def faults(found: Examined) -> Iterator[Problem]:
    if not all(map(found.salvage.is_sound, ("advice", "sections"))):
        return
    yield from _basis(found)
    yield from _catches(found)
    yield from _against_landings(found)


def _basis(found: Examined) -> Iterator[Problem]:
    advice, sections = found.stock._settings.advice, found.stock._settings.sections
    lists: dict[tuple[str, ...], tuple[str, ...] | None] = {("rests_on",): advice.rests_on}
    lists |= {("years", str(y), "rests_on"): each.rests_on for y, each in advice.years.items()}
    for trail, names in lists.items():
        for name in (name for name in names or () if name not in sections):
            yield found.salvage.problem(
                ("advice", *trail),
                f"'{name}' is not one of the stock's sections.",
                f"Add it to sections, or correct it. {suggest(name, sections)}",
            )


def _catches(found: Examined) -> Iterator[Problem]:
    settings = found.stock._settings
    for year in settings.advice.years:
        stated, trail = settings.advice.of(year), ("advice", "years", str(year))
        if "advice" not in settings.sections and {stated.advised_t, stated.adopted_t} != {None}:
            yield found.salvage.problem(
                trail, "No document would state this catch.", "Add 'advice' to sections."
            )
        for covered in stated.for_years if stated.adopted_t is not None else ():
            if settings.hcr.announced_tac_t.get(covered, stated.adopted_t) != stated.adopted_t:
                yield found.salvage.problem(
                    (*trail, "adopted_t"),
                    f"hcr.announced_tac_t gives another TAC for {covered}.",
                    "Remove that one, and keep the right figure here.",
                )


def _against_landings(found: Examined) -> list[Problem]:
    """Warn, and no more: a TAC may be changed during its season."""
    problems: list[Problem] = []
    advice, landings = found.stock._settings.advice, found.table("landings")
    if landings is None or not found.is_sound("landings"):
        return problems
    tac_t = landings.set_index("year")["tac_t"].dropna()
    for year, adopted_t in advice.adopted_by(found.stock.year or 9999).items():
        if year in tac_t.index and tac_t[year] != adopted_t:
            amounts = {"adopted": number(adopted_t, 0), "tabled": number(tac_t[year], 0)}
            Report(workspace.shown(found.salvage.path), None, problems).warning(
                phrase("advice.other_tac", year=year, **amounts),
                "Correct one of them, unless the TAC was changed later.",
                found.salvage.lines.get(("advice", "years")),
                "advice.years",
            )
    return problems
