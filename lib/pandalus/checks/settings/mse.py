"""What the `mse:` block needs of the indicators."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    settings = found.stock._settings
    for name in settings.mse.indicators:
        if name in settings.indicators and settings.indicators[name].polarity == "optimum":
            message = (
                f"'{name}' has an optimum, so it cannot be proportional to a simulated series."
            )
            yield found.salvage.problem(("mse", "indicators", name), message, "Remove it here.")
