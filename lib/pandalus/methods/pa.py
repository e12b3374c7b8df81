"""Reference points and the zones of the precautionary approach (DFO 2009).

The rules take any series of biomass or fishing mortality, from a survey or from a model.
"""

from dataclasses import dataclass
from math import inf, log, nan
from statistics import NormalDist

import numpy as np
import pandas as pd

from pandalus.methods.tolerance import snapped

_NORMAL = NormalDist()


@dataclass(frozen=True)
class ReferencePoints:
    """The limit (LRP) and, if the stock has one, upper stock (USR) reference points, in tonnes."""

    lrp_t: float
    usr_t: float | None = None

    def __post_init__(self) -> None:
        if not 0 < self.lrp_t < (inf if self.usr_t is None else self.usr_t):
            raise ValueError(f"Expected 0 < LRP < USR, got {self.lrp_t} and {self.usr_t}")

    @property
    def bands(self) -> dict[str, tuple[float, float]]:
        """Each zone's edges. With no USR, all above the limit is `above_lrp`, and none healthy."""
        if self.usr_t is None:
            return {"critical": (0, self.lrp_t), "above_lrp": (self.lrp_t, inf)}
        return {
            "critical": (0, self.lrp_t),
            "cautious": (self.lrp_t, self.usr_t),
            "healthy": (self.usr_t, inf),
        }

    def zones(self, ssb_t: pd.Series) -> pd.Series:
        """Return each year's zone, missing where the biomass is.

        A stock exactly at the LRP is critical, and one exactly at the USR is healthy.
        """
        ssb_t = snapped(ssb_t, self.lrp_t, self.usr_t)
        if self.usr_t is None:
            return _named(ssb_t.notna(), {"critical": ssb_t <= self.lrp_t}, "above_lrp")
        tests = {"critical": ssb_t <= self.lrp_t, "cautious": ssb_t < self.usr_t}
        return _named(ssb_t.notna(), tests, "healthy")

    def probabilities(self, ssb_t: float, lower_t: float, upper_t: float) -> dict[str, float]:
        """Return the probability of each zone, given an estimate and its 95% limits.

        Biomass is taken as lognormal on each side of the estimate, its median, with the spread
        that puts 2.5% beyond that side's limit. The reference points are taken as exact. All are
        NaN unless 0 < lower < estimate < upper.
        """
        if not 0 < lower_t < ssb_t < upper_t:
            return dict.fromkeys(self.bands, nan)

        def below(level_t: float) -> float:
            if level_t == 0:
                return 0.0
            limit_t = lower_t if level_t < ssb_t else upper_t
            spread = abs(log(limit_t / ssb_t)) / _NORMAL.inv_cdf(0.975)
            return _NORMAL.cdf(log(level_t / ssb_t) / spread)

        return {zone: below(high) - below(low) for zone, (low, high) in self.bands.items()}


def in_period(series: pd.Series, period: tuple[int, int] | None) -> pd.Series:
    """Return the known values from the first to the last year of `period`, or all of them."""
    known = series.dropna().sort_index()
    return known if period is None else known.loc[period[0] : period[1]]


def reference_level(biomass_t: pd.Series, basis: str, minimum_years: int = 1) -> float:
    """Return the `mean`, `geometric_mean` or `maximum` of the known values; NaN if too few are."""
    known = biomass_t.dropna().astype(float)
    if len(known) < minimum_years:
        return nan
    if basis == "geometric_mean":
        return 0.0 if (known <= 0).any() else float(np.exp(known.map(log).astype(float).mean()))
    return float({"mean": known.mean, "maximum": known.max}[basis]())


def fishing_status(
    f: pd.Series,
    target: float | None = None,
    threshold: float | None = None,
    limit: float | None = None,
) -> pd.Series:
    """Return the highest of the given levels that each year's fishing mortality exceeds.

    That is `above_f_limit`, `above_f_threshold`, `above_f_target` or else `within_f_points`. A
    value on a level does not exceed it. With no level given, the status is missing.
    """
    levels = {"above_f_limit": limit, "above_f_threshold": threshold, "above_f_target": target}
    f = snapped(f, target, threshold, limit)
    tests = {name: f > level for name, level in levels.items() if level is not None}
    return _named(f.notna() & bool(tests), tests, "within_f_points")


def nafo_zones(
    biomass_t: pd.Series, f: pd.Series, b_limit_t: float, b_buffer_t: float, f_buffer: float
) -> pd.Series:
    """Return each year's zone in NAFO's framework of 2004, as shown in DFO (2011).

    At or below Blim it is `collapse`, whatever F. Below Bbuf it is `danger` if F exceeds Fbuf, and
    `cautionary_f` if not. From Bbuf up it is `overfishing` or `safe` in the same way.
    """
    zones, f = ReferencePoints(b_limit_t, b_buffer_t).zones(biomass_t), f.reindex(biomass_t.index)
    collapse, low, over = zones == "critical", zones == "cautious", snapped(f, f_buffer) > f_buffer
    tests = {"collapse": collapse, "danger": low & over, "cautionary_f": low, "overfishing": over}
    return _named(collapse | (biomass_t.notna() & f.notna()), tests, "safe")


def _named(known: pd.Series, tests: dict[str, pd.Series], otherwise: str) -> pd.Series:
    """Name each known year by the first test that it meets."""
    names = np.select([*tests.values(), known], [*tests, otherwise], "")
    return pd.Series(names, index=known.index, dtype=object).where(known)
