"""The exploitation rate that a TAC would bring, however the stock defines that rate."""

from dataclasses import dataclass

import pandas as pd

RECENT_YEARS = 5


@dataclass(frozen=True)
class Projection:
    """Exploitation at the mean `ratio` of these `years`, and at their highest."""

    years: list[int]
    ratio: float
    exploitation_pct: float
    highest_pct: float


def project(
    rate: float, exploitation_pct: pd.Series, catch_t: pd.Series, biomass_t: pd.Series
) -> Projection | None:
    """Return the exploitation if a share `rate` of the survey biomass is caught.

    A stock's exploitation index, such as that of females, need not be catch over survey biomass.
    It is taken as proportional to that, at their mean ratio in the last five years in which all
    three series are above zero. Returns None if there is no such year.
    """
    known = pd.DataFrame({"index": exploitation_pct, "catch": catch_t, "biomass": biomass_t})
    known = known[(known > 0).all(axis=1)].sort_index().tail(RECENT_YEARS)
    if known.empty:
        return None
    ratios = known["index"] / (100 * known["catch"] / known["biomass"])
    mean, highest = float(ratios.mean()), float(ratios.max())
    return Projection(known.index.tolist(), mean, 100 * rate * mean, 100 * rate * highest)
