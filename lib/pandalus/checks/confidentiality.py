"""Warns where the outputs may give away what a vessel caught."""

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.checks.wording import said
from pandalus.language import Text
from pandalus.methods.disclosure import count_vessels
from pandalus.present.numbers import years
from pandalus.stock.problems import Report
from pandalus.workspace import shown

_READ_BY = {"logbooks": "logbooks", "observed_sets": "observers"}


def check(found: Examined) -> None:
    settings = found.stock._settings
    rule = settings.confidentiality
    if not found.salvage.is_sound("confidentiality"):
        return
    used = (table for table, section in _READ_BY.items() if section in settings.sections)
    if rule.least_vessels is None and any(found.table(name) is not None for name in used):
        _warn(
            found,
            said("check.no_least_vessels"),
            "Add `confidentiality: {least_vessels: N}` to stock.yml, with the number that your "
            "rules require, or 1 if nothing is confidential.",
        )
    for year in _thin_years(found, rule.least) if rule.applies else ():
        _warn(
            found,
            said("check.thin_fishery", years=years([year]), least=rule.least),
            "Make sure that it may be published, or give that year's vessels in vessels.csv.",
        )


def _thin_years(found: Examined, least: int) -> list[int]:
    """Return the years with a catch in which no table shows enough vessels, and one shows fewer."""
    logbooks, active, landings = map(found.table, ("logbooks", "vessels", "landings"))
    if landings is None or not found.is_sound("logbooks", "vessels", "landings"):
        return []
    counts = [] if logbooks is None else [count_vessels(logbooks)]
    counts += [] if active is None else [active.groupby("year")["active"].sum(min_count=1)]
    most = pd.concat(counts).groupby("year").max() if counts else pd.Series(dtype=float)
    fished = landings.loc[landings["catch_t"] > 0, "year"]
    return [int(year) for year in sorted(fished) if most.get(year, least) < least]


def _warn(found: Examined, message: Text, remedy: str) -> None:
    Report(shown(found.salvage.path), None, found.problems).warning(
        message, remedy, found.salvage.lines.get(("confidentiality",)), "confidentiality"
    )
