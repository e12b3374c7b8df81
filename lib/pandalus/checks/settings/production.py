"""What would keep the least-squares production model from being fitted."""

from collections.abc import Iterator

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.checks.settings._models import column, last_year, no_fit, tabulated
from pandalus.present.numbers import years
from pandalus.stock.problems import Problem


def faults(found: Examined) -> Iterator[Problem]:
    settings, year = found.stock._settings.production, last_year(found)
    if year is None:
        return
    if not settings.series:
        yield no_fit(found, "production", "no_index")
        return
    from pandalus.methods.production import FEWEST_YEARS

    known = {name: v for name in settings.series if (v := tabulated(found, name)) is not None}
    indices, catch_t = pd.DataFrame(known).sort_index(), column(found, "landings", "catch_t")
    first = settings.first_year or min(indices.index.intersection(catch_t.index), default=year)
    indices, span = indices[indices.index >= first], pd.RangeIndex(first, year + 1)

    if len(gaps := span.difference(catch_t.index)):
        yield no_fit(found, "production", "catch_gaps", years=years(gaps))
    elif not catch_t.any():
        yield no_fit(found, "production", "unfished")
    if len(known) == len(settings.series) and len(indices) < FEWEST_YEARS:
        yield no_fit(found, "production", "too_short", fewest=FEWEST_YEARS, count=len(indices))
    if len(zeros := indices.index[(indices <= 0).any(axis="columns")]):
        yield no_fit(found, "production", "zero_index", years=years(zeros))
