"""What the `logbooks:` block needs of the table of strata."""

from collections.abc import Iterator

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.errors import suggest
from pandalus.stock.problems import Problem
from pandalus.stock.settings.logbooks import Expansion, Logbooks


def faults(found: Examined) -> Iterator[Problem]:
    settings = found.stock._settings.logbooks
    if (trawl := settings.expansion) is None:
        return
    rows, strata = found.table("logbooks"), found.whole("strata")
    if rows is None or strata is None or not found.is_sound("logbooks", "strata"):
        return
    known = set(strata["stratum"])
    # A stratum with no area matters only if it is expanded, which takes longer to find out.
    if known.issuperset(trawl.strata or rows["stratum"].dropna().unique()):
        return
    if unknown := sorted(set(_expanded(rows, settings, trawl)) - known):
        yield found.salvage.problem(
            ("logbooks", "expansion", "strata"),
            f"Areal expansion needs the area of stratum '{unknown[0]}'.",
            "Add it to the table of strata, or choose others as logbooks.expansion.strata in "
            f"stock.yml. {suggest(unknown[0], strata['stratum'])}",
        )


def _expanded(table: pd.DataFrame, settings: Logbooks, trawl: Expansion) -> list[str]:
    """Return the strata that the section would expand, which is none if it has no tow to use."""
    from pandalus.methods import logbook_checks, logbooks  # SciPy is slow to import

    rows, traps = logbooks.prepare(table), {gear.casefold() for gear in settings.trap_gears}
    is_trap = rows["gear"].isin([g for g in rows["gear"].cat.categories if g.casefold() in traps])
    limits = logbook_checks.Limits(**settings.checks.model_dump())
    flags = logbook_checks.check_tows(rows, is_trap, limits).filter(settings.leave_out)
    tows = rows[~is_trap & rows["cpue"].notna() & ~flags.any(axis=1)]
    if tows.empty:
        return []
    chosen = logbooks.only(tows, fleet=trawl.fleets, month=trawl.months).dropna(subset="stratum")
    return trawl.strata or logbooks.strata_always_fished(chosen)
