"""Words a survey's coverage, for its caveats and for the data checks."""

import pandas as pd

from pandalus.language import Text
from pandalus.methods.tolerance import snapped
from pandalus.present.glossary import phrase
from pandalus.present.numbers import listed, percent, telling_digits


def coverage_parts(
    year: int,
    covered: pd.Series,
    minimum_area_pct: float,
    minimum_biomass_pct: float,
    season: Text | None = None,
) -> dict[str, object]:
    """Return the fields of `survey.raised` and `survey.withheld.coverage`.

    `covered` is a row of `methods.coverage.measure`. Name the `season` unless it is the main one.
    """
    shares = {
        "area": _share(covered["area_pct"], minimum_area_pct),
        "biomass": _share(covered["biomass_pct"], minimum_biomass_pct),
    }
    key = "survey.covered_assumed" if covered["is_assumed"] else "survey.covered"
    short = [
        phrase(f"survey.needs_{kind}", x=percent(least, _decimals(least)))
        for kind, least in {"area": minimum_area_pct, "biomass": minimum_biomass_pct}.items()
        if snapped(covered[f"{kind}_pct"], least) < least
    ]
    return {
        "needed": listed(short) if short else "",
        "year": year if season is None else phrase("survey.in_season", year=year, season=season),
        "covered": phrase(key, **shares),
    }


def lacking_strata(year: int, pct: float, minimum_pct: float) -> tuple[bool, Text]:
    """Return whether a tabulated total that lacks strata is usable, and the sentence on it."""
    is_used = bool(snapped(pct, minimum_pct) >= minimum_pct)
    parts = {
        "share": _share(pct, minimum_pct),
        "biomass": percent(minimum_pct, _decimals(minimum_pct)),
    }
    key = "survey.lacks_strata" if is_used else "survey.lacks_too_many"
    return is_used, phrase(key, year=year, **parts)


def _share(pct: float, minimum_pct: float) -> Text:
    """Give a share that reads on its own side of the minimum, and as all or none only if it is."""
    if 0.005 < pct < 0.5:
        return phrase("value.less_than", one=percent(1))
    if 99.5 <= pct < 100 - 1e-6 and not 99 < minimum_pct < 100:
        return percent(min(pct, 99.9), 1)
    return percent(pct, telling_digits(pct, minimum_pct, digits=_decimals(minimum_pct)))


def _decimals(pct: float) -> int:
    return len(f"{pct:g}".partition(".")[2])
