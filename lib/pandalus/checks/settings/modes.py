"""What the `modes:` block must hold, given the tables."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.checks.settings.lengths import measured
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    settings = found.stock._settings
    if not settings.modes.means_mm and "lengths" in settings.sections and _has_lengths(found):
        yield found.salvage.problem(
            ("modes", "means_mm"),
            "Modal analysis needs the usual length at each age.",
            "Add modes.means_mm, as {1: 10, 2: 15.5, ...}.",
        )


def _has_lengths(found: Examined) -> bool:
    """Return whether any catch of the survey's main season was sampled."""
    tows, rows = found.table("tows"), measured(found, "lengths")
    if tows is None or rows is None or not found.is_sound("tows", "lengths"):
        return False
    seasons = tows["season"].fillna("")
    is_main = seasons == (found.stock._settings.survey.season or seasons.iloc[0])
    caught = tows.loc[is_main & (tows["catch_kg"] > 0), ["year", "set"]]
    return not caught.merge(rows[["year", "set"]].drop_duplicates()).empty
