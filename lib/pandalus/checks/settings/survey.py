"""What the survey section needs of its block and of its tables."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem, quoted


def faults(found: Examined) -> Iterator[Problem]:
    tows = found.whole("tows")
    if tows is not None and len(tows) and found.stock._settings.survey.standard_tow is None:
        yield found.salvage.problem(
            ("survey", "standard_tow"),
            "A stock with tows needs this setting.",
            "Add it, as {wingspread_m: ..., distance_nm: ...}.",
        )
    _check_ages(found)


def _check_ages(found: Examined) -> None:
    if (table := found.table("ages")) is None:
        return
    ages = table["age"].dropna()
    found.report("ages").errors(
        ages.index[~ages.str.fullmatch(r"\d+\+?")].to_numpy(),
        lambda row: f"{quoted(ages[row])} is no age.",
        "Write 3, or 5+.",
        "age",
    )
