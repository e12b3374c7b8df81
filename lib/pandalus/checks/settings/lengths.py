"""What the survey's samples need of the settings."""

from collections.abc import Iterator

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.methods.life_history import fit_length_weight
from pandalus.stock.problems import Problem
from pandalus.stock.samples import counts


def faults(found: Examined) -> Iterator[Problem]:
    has_lengths = measured(found, "lengths") is not None
    has_samples = has_lengths or found.table("belly_bag") is not None
    if has_samples and "survey" not in found.stock._settings.sections:
        yield found.salvage.problem(
            ("sections",), "Survey samples need the tows.", "Add 'survey' to sections."
        )
    if has_lengths:
        yield from unweighed(found, "lengths")


def measured(found: Examined, table: str) -> pd.DataFrame | None:
    """Return the rows of a table of samples that hold shrimp, or None if there are none."""
    rows = found.table(table)
    if rows is None or not (has_shrimp := counts(rows) > 0).any():
        return None
    return rows[has_shrimp]


def unweighed(found: Examined, samples: str) -> Iterator[Problem]:
    """Refuse `samples`, as the message calls them, if no relation is given or can be fitted."""
    if not (found.salvage.is_sound("lengths") and found.is_sound("weights")):
        return
    weights = found.table("weights")
    if found.stock._settings.lengths.length_weight or (
        weights is not None and fit_length_weight(weights["length_mm"], weights["weight_g"])
    ):
        return
    until = "" if found.stock.year is None else f" up to {found.stock.year}"
    yield found.salvage.problem(
        ("lengths", "length_weight"),
        f"The {samples}{until} need a length-weight relation.",
        "Add lengths.length_weight, as {a: ..., b: ..., source: ...}, or the table 'weights'.",
    )
