"""What the port samples need of the settings."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.checks.settings.lengths import measured, unweighed
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    if measured(found, "port_samples") is not None:
        yield from unweighed(found, "port samples")
