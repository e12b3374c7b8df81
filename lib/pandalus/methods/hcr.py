"""The traffic-light harvest control rule: a base rate by spawning biomass, plus a weighted share.

Rates are fractions of the survey biomass. The rule works on arrays whose leading axes are free
(years, replicates, weightings) and whose last axis, for ranks and weights, is the indicator.

References
----------
Hardie, Covey and Cook (2018), DFO Can. Sci. Advis. Sec. Res. Doc. 2018/005, Tables 13 to 15.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from pandalus.methods.tolerance import snapped

NEUTRAL_RANK = 0.5
"""The rank of an indicator that is in use, but of which nothing is known."""


@dataclass(frozen=True)
class Advice:
    """What the rule gives. Every field is NaN where the rule cannot be applied."""

    base_rate: NDArray[np.float64]
    indicator_rates: NDArray[np.float64]
    rate: NDArray[np.float64]
    tac_t: NDArray[np.float64]


class Characteristic(Protocol):
    """The most that a group of indicators adds, in percent, and their relative weights."""

    @property
    def share_pct(self) -> float: ...

    @property
    def weights(self) -> Mapping[str, float]: ...


@dataclass(frozen=True)
class Rule:
    """A harvest control rule.

    Parameters
    ----------
    steps : mapping
        From the SSB at which a step starts, as a fraction of the reference SSB, to its base rate.
        The base rate is zero below the first step.
    shares : mapping
        From each characteristic to the largest rate it can add.
    weights : mapping
        From each characteristic to its indicators' relative weights.
    """

    steps: Mapping[float, float]
    shares: Mapping[str, float]
    weights: Mapping[str, Mapping[str, float]]

    def __post_init__(self) -> None:
        if set(self.shares) != set(self.weights):
            raise ValueError(
                f"Shares are given for {sorted(self.shares)} but weights for {sorted(self.weights)}"
            )
        if len(set(self.indicators)) != len(self.indicators):
            raise ValueError(f"An indicator is weighted twice among {self.indicators}")
        numbers = [*self.steps, *self.steps.values(), *self.shares.values(), *self._weights()]
        if not self.steps or not all(0 <= number < np.inf for number in numbers):
            raise ValueError("Expected at least one step, and no negative step, share or weight")

    @classmethod
    def from_percentages(
        cls, base_rate_pct: Mapping[float, float], characteristics: Mapping[str, Characteristic]
    ) -> Self:
        """Return the rule whose steps, base rates and shares are given in percent."""
        return cls(
            steps={start / 100: rate / 100 for start, rate in base_rate_pct.items()},
            shares={name: each.share_pct / 100 for name, each in characteristics.items()},
            weights={name: each.weights for name, each in characteristics.items()},
        )

    @property
    def indicators(self) -> list[str]:
        """The weighted indicators, in the order of the last axis of ranks and weights."""
        return [name for group in self.weights.values() for name in group]

    def _weights(self) -> list[float]:
        return [weight for group in self.weights.values() for weight in group.values()]

    def base_rate(self, ssb_ratio: ArrayLike) -> NDArray[np.float64]:
        """Return the rate of the step that SSB/reference has reached; a step includes its start."""
        ratio = np.asarray(ssb_ratio, dtype=float)
        starts = sorted(self.steps)
        rates = np.array([0.0, *(self.steps[start] for start in starts)])
        step = np.searchsorted(starts, snapped(ratio, *starts), side="right")
        return np.where(np.isnan(ratio), np.nan, rates[step])

    def largest_rates(
        self,
        present: ArrayLike = True,
        weights: ArrayLike | None = None,
        shares: ArrayLike | None = None,
    ) -> NDArray[np.float64]:
        """Return the rate that each indicator adds at its best rank.

        A characteristic's share is divided among its indicators that are `present`. If none is,
        the share is withheld. `weights`, of shape (..., indicators), stands in for the rule's own,
        as does `shares`, of shape (..., characteristics).
        """
        group = np.array([i for i, g in enumerate(self.weights.values()) for _ in g], dtype=int)
        own = [self.shares[name] for name in self.weights]
        share = np.asarray(own if shares is None else shares, dtype=float)[..., group]
        used = np.where(present, self._weights() if weights is None else weights, 0.0)
        total = used @ (group[:, None] == group).astype(float)
        return share * used / np.where(total > 0, total, 1)

    def apply(
        self,
        biomass_t: ArrayLike,
        ssb_t: ArrayLike,
        reference_t: ArrayLike,
        lrp_t: ArrayLike,
        ranks: ArrayLike,
        weights: ArrayLike | None = None,
        shares: ArrayLike | None = None,
    ) -> Advice:
        """Return next year's TAC: biomass × (base rate + Σ largest rate × percentile rank).

        `ranks` has shape (..., indicators), from 0 (worst) to 1 (best) or NaN for an indicator
        that is not in use, whose weight passes to the others; see `methods.tac` for missing values.
        Below the limit reference point `lrp_t` the TAC is zero, whatever the biomass and the ranks.
        """
        rank = np.asarray(ranks, dtype=float)
        if rank.shape[-1:] != (len(self.indicators),) or np.any((rank < 0) | (rank > 1)):
            raise ValueError(f"Expected ranks from 0 to 1 for each of {self.indicators}")
        ssb, limit = np.asarray(ssb_t, dtype=float), np.asarray(lrp_t, dtype=float)
        base = self.base_rate(ssb / np.asarray(reference_t, dtype=float))
        closed = snapped(ssb, limit) < limit
        fished = np.where(np.isnan(base + limit), np.nan, ~closed)
        added = self.largest_rates(~np.isnan(rank), weights, shares) * np.nan_to_num(rank)
        base, added = base * fished, added * fished[..., None]
        rate = base + added.sum(axis=-1)
        return Advice(base, added, rate, np.where(closed, 0.0, rate * np.asarray(biomass_t)))


def advise_by_year(rule: Rule, state: pd.DataFrame, ranks: pd.DataFrame) -> pd.DataFrame:
    """Apply the rule to each year of `state`, giving the TAC of the year after.

    `state` has the columns `biomass_t`, `lower_t`, `upper_t`, `ssb_t`, `reference_t` and `lrp_t`.
    The range of the TAC is the rule's rate times the survey's limits, and NaN without them.
    `methods.tac_range` allows for the error of SSB too.
    """
    advice = rule.apply(
        state["biomass_t"],
        state["ssb_t"],
        state["reference_t"],
        state["lrp_t"],
        ranks.reindex(index=state.index, columns=rule.indicators),
    )
    closed = snapped(state["ssb_t"], state["lrp_t"].to_numpy()) < state["lrp_t"]
    columns = {
        "ssb_ratio": state["ssb_t"] / state["reference_t"],
        "base_rate": advice.base_rate,
        "light_rate": advice.rate - advice.base_rate,
        "rate": advice.rate,
        "tac_t": advice.tac_t,
        "lower_t": (advice.rate * state["lower_t"]).mask(closed, 0.0),
        "upper_t": (advice.rate * state["upper_t"]).mask(closed, 0.0),
    }
    return pd.DataFrame(columns, index=state.index)


@dataclass(frozen=True)
class Comparison:
    """The rule's TACs against those adopted, over the years that have both."""

    years: list[int]
    rule_mean_t: float
    actual_mean_t: float
    difference_t: float
    lower_t: float
    upper_t: float
    t: float
    p_value: float
    years_higher: int


def compare(rule_t: pd.Series, actual_t: pd.Series) -> Comparison | None:
    """Return the paired t test of two series of TACs and the 95% limits of their mean difference.

    Returns None if they share no year. The test and limits are NaN with fewer than three years or
    a constant difference. The test takes years as independent.
    """
    from scipy import stats

    both = pd.DataFrame({"rule": rule_t, "actual": actual_t}).dropna().sort_index()
    if both.empty:
        return None
    difference = both["rule"] - both["actual"]
    lower = upper = t = p_value = np.nan
    if len(both) >= 3 and difference.nunique() > 1:
        test = stats.ttest_rel(both["rule"], both["actual"])
        (lower, upper), t, p_value = test.confidence_interval(0.95), test.statistic, test.pvalue
    return Comparison(
        years=both.index.tolist(),
        rule_mean_t=float(both["rule"].mean()),
        actual_mean_t=float(both["actual"].mean()),
        difference_t=float(difference.mean()),
        lower_t=float(lower),
        upper_t=float(upper),
        t=float(t),
        p_value=float(p_value),
        years_higher=int((difference > 0).sum()),
    )


def rates_by_step(rule: Rule, lrp_ratio: float) -> pd.DataFrame:
    """Return the smallest and largest rate from each SSB/reference at which they change."""
    lrp_ratio = float(snapped(lrp_ratio, *rule.steps))
    ratio = np.array(sorted({0.0, lrp_ratio, *rule.steps}))
    is_open = ratio >= lrp_ratio
    base = rule.base_rate(ratio) * is_open
    columns = {"base_rate": base, "maximum_rate": base + rule.largest_rates().sum() * is_open}
    return pd.DataFrame(columns, index=pd.Index(ratio, name="ssb_ratio"))


def tac_by_step(
    rule: Rule, reference_t: float, lrp_t: float, intercept_t: float, slope: float
) -> pd.DataFrame:
    """Return the smallest and largest TAC at the start of each step, indexed by SSB/reference.

    The survey biomass at each SSB is taken from the line `intercept_t + slope × SSB`; where that
    is not positive it is missing, and so are the TACs of an open fishery.
    """
    ratio = np.array(sorted(rule.steps))
    ssb_t = ratio * reference_t
    biomass_t = intercept_t + slope * ssb_t
    biomass_t = np.where(biomass_t > 0, biomass_t, np.nan)
    worst, best = (
        rule.apply(biomass_t, ssb_t, reference_t, lrp_t, np.full(len(rule.indicators), rank))
        for rank in (0.0, 1.0)
    )
    columns = {
        "ssb_t": ssb_t,
        "biomass_t": biomass_t,
        "base_rate": worst.rate,
        "maximum_rate": best.rate,
        "base_t": worst.tac_t,
        "maximum_t": best.tac_t,
    }
    return pd.DataFrame(columns, index=pd.Index(ratio, name="ssb_ratio"))
