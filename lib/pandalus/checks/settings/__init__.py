"""Faults in settings that one block alone cannot show, as they involve another block or a table.

Each module here is named after a section and has `faults(found)`, which yields Problems. It is
found by that name, and runs if the stock lists the section and the section's own block is sound.
The modules in `_ALWAYS` run for every stock.
"""

from importlib import import_module
from pkgutil import iter_modules

from pandalus.checks.examined import Examined

_ALWAYS = ("indicators", "advice")


def check(found: Examined) -> None:
    modules = {module.name for module in iter_modules(__path__)}
    sections = filter(found.salvage.is_sound, found.stock._settings.sections)
    for name in dict.fromkeys([*sections, *_ALWAYS]):
        if name in modules:
            found.problems += import_module(f"{__name__}.{name}").faults(found)
