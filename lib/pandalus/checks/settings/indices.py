"""What the `indices:` block needs of its indicators' units."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    if not found.salvage.is_sound("indicators"):
        return
    settings, about = found.stock._settings.indices, found.stock._settings.indicators
    table = found.table("indicators")
    with_values = [n for n in about if table is not None and n in table and table[n].count()]
    for key, group in settings.groups.items():
        if len({about[name].unit for name in group.series if name in with_values}) > 1:
            trail = ("indices", "groups", key)
            yield found.salvage.problem(trail, "Its series differ in unit.", "Split it.")
    for name, rule in settings.exploitation.items():
        if rule.index not in about:  # already reported
            continue
        unit = about[rule.index].unit
        if unit is None or unit.en != "t":
            yield found.salvage.problem(
                ("indices", "exploitation", name),
                f"'{rule.index}' must have the unit t.",
                "Give it that unit if it is in tonnes, or name another index.",
            )
