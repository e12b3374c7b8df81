"""What the `survey:` block must hold, given the tables."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    tows = found.whole("tows")
    if tows is not None and len(tows) and found.stock._settings.survey.standard_tow is None:
        yield found.salvage.problem(
            ("survey", "standard_tow"),
            "A stock with tows needs this setting.",
            "Add it, as {wingspread_m: ..., distance_nm: ...}.",
        )
