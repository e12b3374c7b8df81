"""Management procedures: each turns what has been seen into next year's TAC."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from pandalus.methods.hcr import NEUTRAL_RANK, Rule
from pandalus.methods.mse.interface import Array
from pandalus.methods.mse.loop import Seen
from pandalus.methods.tolerance import snapped
from pandalus.methods.traffic_light import percentile_rank

HELD_RANK = NEUTRAL_RANK
"""The rank of a traffic-light indicator that is not simulated."""


@dataclass(frozen=True)
class ConstantCatch:
    tac_t: float

    def __call__(self, seen: Seen) -> float:
        return self.tac_t


@dataclass(frozen=True)
class ConstantRate:
    """A fixed share of the latest survey's biomass, or of its `ssb_t`."""

    rate: float
    of: str = "biomass_t"

    def __call__(self, seen: Seen) -> Array:
        return self.rate * getattr(seen, self.of)[-1]


@dataclass(frozen=True)
class Ramp:
    """A share of biomass that rises from zero at the LRP to `rate` at the USR.

    The TAC moves towards that target by at most `largest_change` times the larger of the last TAC
    and the target, so that a closed fishery can reopen. At or below the LRP it closes at once.
    `lag` is the age, in years, of the SSB that is used.
    """

    rate: float
    lrp_t: float
    usr_t: float
    largest_change: float
    lag: int = 0

    def __call__(self, seen: Seen) -> Array:
        ssb_t = snapped(seen.ssb_t[-1 - self.lag], self.lrp_t)
        height = ((ssb_t - self.lrp_t) / (self.usr_t - self.lrp_t)).clip(0, 1)
        target_t, last_t = self.rate * height * seen.biomass_t[-1], seen.tac_t[-1]
        step_t = self.largest_change * np.maximum(last_t, target_t)
        return np.where(height == 0, 0.0, target_t.clip(last_t - step_t, last_t + step_t))


@dataclass(frozen=True)
class IndexSlope:
    """The last TAC times (1 + `gain` × slope).

    The slope is the mean of those of the logarithms of survey biomass and of the catch rate over
    the last five years. An index with a gap in them is left out; with neither, the TAC stays.

    References
    ----------
    DFO (2011), Can. Sci. Advis. Sec. Proceed. Ser. 2010/052, Appendix IV.
    """

    gain: float

    def __call__(self, seen: Seen) -> Array:
        recent = [each[-5:] for each in (seen.biomass_t, seen.catch_rate)]
        contrast = np.arange(-2, 3) / 10
        slopes = [contrast @ np.log(x) for x in recent if len(x) == 5 and x.min() > 0]
        slope = sum(slopes) / max(len(slopes), 1)
        return seen.tac_t[-1] * np.maximum(1 + self.gain * slope, 0)


@dataclass(frozen=True)
class Link:
    """An indicator, turned so that higher is better, as `scale` times a simulated `source`."""

    source: str
    scale: float


def _source(name: str, series: Mapping[str, Array] | pd.DataFrame) -> Array:
    if name == "exploitation":
        return series["catch_t"] / series["biomass_t"]
    if name == "female_exploitation":
        return series["catch_t"] / series["ssb_t"]
    return series[{"biomass": "biomass_t", "ssb": "ssb_t"}.get(name, name)]


def links(
    sources: Mapping[str, str],
    oriented: pd.DataFrame,
    past: pd.DataFrame,
    unfished: Mapping[str, float],
) -> dict[str, Link]:
    """Scale each source to its indicator, by the ratio of their means in the years with both.

    `past` has the stock's `biomass_t`, `ssb_t` and `catch_t`. Recruits and natural mortality have
    no such record, so the model's `unfished` level stands for the indicator's mean. A source that
    the model lacks, or that shares no year with its indicator, is left out.
    """
    levels = {name: unfished.get(name, np.nan) for name in ("recruits", "natural_mortality")}
    known, found = past.assign(catch_rate=past["biomass_t"], **levels), {}
    for name, source in sources.items():
        both = pd.DataFrame({"real": oriented.get(name), "source": _source(source, known)}).dropna()
        if both["source"].sum() > 0:
            found[name] = Link(source, both["real"].sum() / both["source"].sum())
    return found


class TrafficLight:
    """The rule of `methods.hcr`, fed with simulated indicators.

    Each indicator in `linked` is ranked among the years of `reference`, which is oriented and does
    not grow. It takes `HELD_RANK` in a year when it has no value, as all the others always do.
    Indicators that are not `in_use` pass their weight on. By default those in use are the ones that
    `reference` can rank.
    """

    def __init__(
        self,
        rule: Rule,
        reference_t: float,
        lrp_t: float,
        reference: pd.DataFrame,
        linked: Mapping[str, Link],
        lag: int = 0,
        in_use: Collection[str] | None = None,
    ) -> None:
        self.rule, self.reference_t, self.lrp_t, self.lag = rule, reference_t, lrp_t, lag
        reference = reference.reindex(columns=rule.indicators)
        rankable = reference.columns[reference.count() >= 2]
        is_used = reference.columns.isin(rankable if in_use is None else list(in_use))
        simulated = rankable.intersection(reference.columns[is_used])
        self.linked = {name: link for name, link in linked.items() if name in simulated}
        self._held = np.where(is_used, HELD_RANK, np.nan)
        self._reference = {name: reference[name].dropna().to_numpy(float) for name in self.linked}

    @property
    def simulated_share(self) -> float:
        """The part of what the indicators can add that rests on simulated ones."""
        largest = self.rule.largest_rates(~np.isnan(self._held))
        simulated = largest[[name in self.linked for name in self.rule.indicators]]
        return float(simulated.sum() / largest.sum()) if largest.any() else 0.0

    def ranks(self, seen: Seen) -> Array:
        """Return the latest year's ranks, by replicate and indicator."""
        latest = {name: each[-1] for name, each in vars(seen).items() if np.ndim(each)}
        ranks = np.tile(self._held, (len(latest["ssb_t"]), 1))
        for name, link in self.linked.items():
            value, column = link.scale * _source(link.source, latest), self.rule.indicators.index
            rank = percentile_rank(value, self._reference[name])
            ranks[:, column(name)] = np.nan_to_num(rank, nan=HELD_RANK)
        return ranks

    def __call__(self, seen: Seen) -> Array:
        biomass_t, ssb_t = seen.biomass_t[-1], seen.ssb_t[-1 - self.lag]
        advice = self.rule.apply(biomass_t, ssb_t, self.reference_t, self.lrp_t, self.ranks(seen))
        return advice.tac_t
