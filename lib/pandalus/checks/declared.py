"""The years that stock.yml sets apart: breaks in a series, and years that are left out."""

from collections.abc import Collection, Iterable

from pandalus.checks.examined import Examined
from pandalus.checks.wording import said
from pandalus.stock.problems import Report
from pandalus.workspace import shown

_SURVEY_TABLES = ("tows", "biomass", "stratum_totals", "ages", "stages", "survey_numbers")


def breaks(found: Examined, table: str, column: str) -> list[int]:
    """Return the years in which a column's series starts anew."""
    return sorted(_years(found, table, column, "breaks"))


def left_out(found: Examined, table: str, column: str) -> list[int]:
    """Return the years in which a column's value is not used."""
    return sorted(_years(found, table, column, "leave_out"))


def _years(found: Examined, table: str, column: str, setting: str) -> set[int]:
    settings = found.stock._settings
    if table == "indicators":
        indicator = settings.indicators[column]
        own, is_surveyed = getattr(indicator, setting), indicator.is_from_survey
    else:
        own, is_surveyed = {}, table in _SURVEY_TABLES and column != "catch_t"
    return {*own, *(getattr(settings.survey, setting) if is_surveyed else ())}


def check(found: Examined) -> None:
    """Warn of a declared year that can have no effect, as a mistyped one leaves a fault in."""
    stock, settings = found.stock, found.stock._settings
    if not found.is_sound(*stock._schemas) or not found.salvage.is_sound("indicators"):
        return
    tables = {name: stock._whole(name) for name in stock._schemas}
    years = {name: set(table["year"].unique()) for name, table in tables.items() if "year" in table}
    recorded = set().union(*(each for name, each in years.items() if name != "indicators"))
    surveyed = set().union(*(years[name] for name in _SURVEY_TABLES))
    for name, indicator in settings.indicators.items():
        known = set(tables["indicators"].dropna(subset=name)["year"])
        if indicator.is_from_survey or name == settings.survey.biomass_from_exploitation:
            surveyed |= known
        known |= recorded if indicator.from_records else set()
        _check(found, ("indicators", name), indicator.breaks, indicator.leave_out, known)
    _check(found, ("survey",), settings.survey.breaks, settings.survey.leave_out, surveyed)


def _check(
    found: Examined,
    block: tuple[str, ...],
    breaks: Iterable[int],
    leave_out: Iterable[int],
    known: Collection[int],
) -> None:
    first, last = min(known, default=0), max(known, default=0)
    idle = [("breaks", year) for year in breaks if not first < year <= last]
    idle += [("leave_out", year) for year in leave_out if year not in known]
    for setting, year in idle:
        if found.stock.year is None or year <= found.stock.year:
            trail = (*block, setting, str(year))
            span = f" The series runs from {first} to {last}." if known else ""
            Report(shown(found.salvage.path), None, found.problems).warning(
                said(f"check.idle_{setting}", year=year),
                f"Correct the year, or remove it.{span}",
                found.salvage.lines.get(trail),
                ".".join(trail),
            )
