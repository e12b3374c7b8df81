"""What the `pa:` block needs of other blocks, and of the data."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    yield from _scale_year(found)
    yield from _bmsy_fit(found)


def _scale_year(found: Examined) -> Iterator[Problem]:
    """Any year of the data will do, even one later than the year that is built."""
    if (year := found.stock._settings.pa.scale_year) is None:
        return
    names = [name for name, each in found.stock._schemas.items() if "year" in each.fields]
    if not found.is_sound(*names):
        return
    years = [each for name in names for each in found.stock._whole(name)["year"].unique()]
    if years and not min(years) <= year <= max(years):
        yield found.salvage.problem(
            ("pa", "scale_year"),
            f"{year} is outside the years of the data, {min(years)} to {max(years)}.",
            "Give a year whose SSB is on the scale of the reference points.",
        )


def _bmsy_fit(found: Examined) -> Iterator[Problem]:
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
