"""Lags and reversals that a section could not honour."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    salvage, settings = found.salvage, found.stock._settings
    for name, indicator in settings.indicators.items():
        if indicator.reversed and len(settings.traffic_light.fixed.get(name, ())) == 4:
            message = "An indicator with an optimum has no opposite polarity."
            yield salvage.problem(("indicators", name, "reversed"), message, "Remove this.")
        for block, given in settings if indicator.lag else ():
            named: list[str] = getattr(given, "indicators_named", list)()
            if name in named and block not in ("traffic_light", "hcr"):
                message = f"The {block} section needs each value in the year it was measured."
                remedy = "Lag a copy of the column instead."
                yield salvage.problem(("indicators", name, "lag"), message, remedy)
