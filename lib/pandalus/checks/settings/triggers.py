"""What the `triggers:` block needs of the indicators."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.errors import suggest
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    if not found.salvage.is_sound("indicators"):
        return
    settings = found.stock._settings
    groups = (each.characteristic for each in settings.indicators.values())
    known = {"overall", *filter(None, groups)}
    for group in settings.triggers.red_lights:
        if group not in known:
            yield found.salvage.problem(
                ("triggers", "red_lights"),
                f"No indicator has the characteristic '{group}'.",
                suggest(group, known),
            )
