"""What the length model needs of the settings and the tables."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.checks.settings._models import last_year, no_fit
from pandalus.checks.settings.lengths import measured
from pandalus.glossary import phrase
from pandalus.present.numbers import listed
from pandalus.stock.problems import Problem

_SOURCES = {
    "survey": ("lengths", "lengths", "survey_numbers"),
    "catch": ("catch_at_length", "port_samples", "catch_numbers"),
}


def faults(found: Examined) -> Iterator[Problem]:
    yield from _unweighed(found)
    tables = [table for source in _SOURCES.values() for table in source[1:]]
    if last_year(found) is not None and found.is_sound(*tables):
        yield from _too_little(found)


def _sampled_years(found: Examined, section: str, samples: str, numbers: str) -> set[int]:
    """Return the years with samples that a section will raise, or else with numbers given."""
    if section in found.stock._settings.sections and (rows := measured(found, samples)) is not None:
        return set(rows["year"])
    given = found.table(numbers)
    return set() if given is None else set(given.loc[given["number_millions"] > 0, "year"])


def _too_little(found: Examined) -> Iterator[Problem]:
    from pandalus.methods.length_model import FEWEST_YEARS

    settings = found.stock._settings
    years = {name: _sampled_years(found, *source) for name, source in _SOURCES.items()}
    inputs = {"settings": settings.length_model, **years}
    if lacking := [phrase(f"length_model.input.{name}") for name in inputs if not inputs[name]]:
        yield no_fit(found, "length_model", "no_inputs", inputs=listed(lacking))
        return
    surveys = years["survey"] - set(settings.survey.leave_out)
    last = max(surveys, default=0)
    start = max((year for year in settings.survey.breaks if year <= last), default=0)
    surveys = {year for year in surveys if year >= start}
    catches = [year for year in years["catch"] if min(surveys, default=0) <= year <= last]
    if min(len(surveys), len(catches)) < FEWEST_YEARS:
        counts = {"fewest": FEWEST_YEARS, "surveys": len(surveys), "catches": len(catches)}
        yield no_fit(found, "length_model", "too_short", **counts)


def _unweighed(found: Examined) -> Iterator[Problem]:
    """Refuse numbers that come already raised if no relation gives their weights."""
    settings = found.stock._settings

    def is_raised(section: str, samples: str) -> bool:
        return section in settings.sections and measured(found, samples) is not None

    def is_given(table: str) -> bool:
        return (rows := found.table(table)) is not None and rows["number_millions"].any()

    if not settings.length_model or settings.lengths.length_weight:
        return
    has_survey = is_given("survey_numbers") and not is_raised("lengths", "lengths")
    has_catch = is_given("catch_numbers") or is_raised("catch_at_length", "port_samples")
    if has_survey and has_catch and found.salvage.is_sound("lengths"):
        yield found.salvage.problem(
            ("lengths", "length_weight"),
            "length_model needs this setting.",
            "Add it, as {a: ..., b: ..., source: ...}.",
        )
