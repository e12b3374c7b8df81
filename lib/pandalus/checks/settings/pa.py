"""What the `pa:` block needs of other blocks."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    settings = found.stock._settings
    name, ssb = settings.pa.bmsy_fit, settings.pa.ssb
    if not name or not found.salvage.is_sound("bdm"):
        return
    fit = settings.bdm.fits.get(name)
    if "bdm" not in settings.sections or fit is None or fit.sensitivity or fit.indices != [ssb]:
        yield found.salvage.problem(
            ("pa", "bmsy_fit"),
            f"'{name}' must be a main fit to '{ssb}' under bdm.fits, and bdm must be listed "
            "under sections.",
            "Correct it, or give bmsy_t.",
        )
