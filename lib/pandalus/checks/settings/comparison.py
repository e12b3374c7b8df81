"""Whether the stock asks for enough models to compare."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.checks.settings._models import last_year, warning
from pandalus.glossary import phrase
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    settings = found.stock._settings
    if last_year(found) is None or not found.salvage.is_sound("bdm"):
        return
    count = len({"production", "csa", "length_model"} & set(settings.sections))
    if "bdm" in settings.sections:
        count += sum(not fit.sensitivity for fit in settings.bdm.fits.values())
    if count < 2:
        what = phrase("comparison.too_few_listed")
        yield warning(found, "comparison", what, phrase("comparison.remedy.too_few"))
