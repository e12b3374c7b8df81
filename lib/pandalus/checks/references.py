"""Checks the reference files."""

from pandalus.build.bibliography import bibliography
from pandalus.build.sources.bibtex import SourceError
from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem


def check(found: Examined) -> None:
    try:
        warnings = bibliography(found.stock, "en").warnings
    except SourceError as error:
        if str(error) not in map(str, found.problems):  # checking the passages may have met it
            found.problems.append(Problem(error.where, error.message, ""))
        return
    if found.stock.year is None:  # a build says so too, but not in its documents
        for where, _, message in (warning.partition(": ") for warning in warnings):
            found.problems.append(Problem(where, message, "", is_error=False))
