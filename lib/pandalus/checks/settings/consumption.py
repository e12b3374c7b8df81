"""The `consumption:` block, which a stock with stomach samples must have."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    if found.stock._settings.consumption is None and found.table("stomachs") is not None:
        yield found.salvage.problem(
            ("consumption",),
            "The table 'stomachs' needs these settings.",
            "Add them; see docs/sections/per-recruit-and-predation.md.",
        )
