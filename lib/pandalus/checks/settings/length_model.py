"""What numbers at length that come already raised need of the settings."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.checks.settings.lengths import measured
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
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
