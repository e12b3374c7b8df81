"""Finds the codes that a document would print as they were typed, for want of a label."""

import re
from collections.abc import Iterator
from dataclasses import replace

from pandalus.checks.examined import Examined
from pandalus.stock.problems import quoted

_LISTED = 8
# The section that prints a column's codes, its table and name, and the kind of label it takes.
_COLUMNS = (
    ("fishery", "fleets", "fleet", "fleets"),
    ("fishery", "areas", "fleet", "fleets"),
    ("fishery", "areas", "area", "areas"),
    ("fishery", "countries", "country", "countries"),
    ("fishery", "bycatch", "species", "species"),
    ("logbooks", "logbooks", "fleet", "fleets"),
    ("logbooks", "logbooks", "area", "areas"),
    ("observers", "observed_bycatch", "species", "species"),
    ("survey", "strata", "stratum", "strata"),
    ("survey", "tows", "season", "seasons"),
    ("distribution", "mesh", "subarea", "subareas"),
    ("life_history", "weights", "group", "groups"),
    ("consumption", "stomachs", "predator", "species"),
    ("consumption", "stomachs", "season", "seasons"),
    ("performance", "area_judgements", "area", "areas"),
)


def check(found: Examined) -> None:
    """Warn once for each kind. Not in a document, nor beside an error, which may be the code."""
    if found.stock.year is not None or any(problem.is_error for problem in found.problems):
        return
    labels = found.stock._settings.labels
    unnamed: dict[str, dict[str, None]] = {}
    for kind, code in _printed(found):
        if code not in labels.get(kind, {}) and not _is_a_name(kind, code):
            unnamed.setdefault(kind, {})[code] = None
    for kind, codes in unnamed.items():
        listed = ", ".join(map(quoted, list(codes)[:_LISTED]))
        more = f" and {len(codes) - _LISTED} more" if len(codes) > _LISTED else ""
        message = f"Without a label, {listed}{more} will print as typed, in both languages."
        entry = f"{quoted(next(iter(codes)))}: {{en: ..., fr: ...}}"
        remedy = f"Name each, as in labels: {{{kind}: {{{entry}}}}}."
        problem = found.salvage.problem(("labels", kind), message, remedy)
        found.problems.append(replace(problem, is_error=False))


def _is_a_name(kind: str, code: str) -> bool:
    """Return whether a code reads the same in any language: 13, 4Vs, Cuba, Gadus morhua."""
    if kind == "characteristics" or "_" in code:
        return False
    is_word = re.match(r"[^\W\d]{3}", code) is not None
    return not (is_word and (code[0].islower() or kind == "seasons"))


def _printed(found: Examined) -> Iterator[tuple[str, str]]:
    settings = found.stock._settings
    if {"traffic_light", "performance"} & set(settings.sections):
        groups = (indicator.characteristic for indicator in settings.indicators.values())
        yield from (("characteristics", group) for group in groups if group)
    for index in settings.ecosystem.indices.values() if "ecosystem" in settings.sections else ():
        yield from (("species", code) for code in index.species)
    for section, name, column, kind in _COLUMNS:
        if section in settings.sections and (table := found.table(name)) is not None:
            yield from ((kind, str(code)) for code in table[column].dropna().unique() if code)
