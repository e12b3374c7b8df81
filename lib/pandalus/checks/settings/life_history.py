"""What the `life_history:` block must hold, given the tables."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.errors import suggest
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    settings = found.stock._settings.life_history
    if settings.lorenzen is None or not found.is_sound("weights"):
        return
    weights, chosen = found.table("weights"), settings.lorenzen.group
    groups = {*settings.length_weight, *(() if weights is None else weights["group"])}
    if groups and chosen not in groups:
        yield found.salvage.problem(
            ("life_history", "lorenzen", "group"),
            f"'{chosen}' has no length–weight relation.",
            suggest(chosen, groups),
        )
