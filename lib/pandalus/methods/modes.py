"""Numbers at age from the modes of a survey's length frequency."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from pandalus.methods.mixtures import Family, Mixture, Spread, class_shares, fit_mixture

_STARTING_CV = 0.05
_RESOLVED_FROM_SE = 2
_TOUCHING_MM = 0.01


@dataclass(frozen=True)
class Design:
    """The modes to look for. `means_mm` is the usual length at each age."""

    means_mm: Mapping[int, float]
    plus_age: int = 5
    family: Family = "normal"
    spread: Spread = "constant_cv"
    sd_mm: Mapping[int, float] = field(default_factory=dict)
    males_only: bool = False

    @property
    def labels(self) -> list[str]:
        """The ages reported, as "1", "2" and "3+"."""
        return [*map(str, range(min(self.means_mm), self.plus_age)), f"{self.plus_age}+"]


@dataclass(frozen=True)
class Ages:
    """One survey's modal analysis.

    `numbers` has by age `millions` and its 95% `lower` and `upper`, all NaN where the mode could
    not be told apart; `unassigned_millions` are the shrimp so left out. `modes` is by age, with
    standard errors from the variation among tows, and `resolved`. `candidates` is by number of
    modes. `curves` has by length the millions `observed`, those of each age, and the `residual`.
    """

    numbers: pd.DataFrame
    unassigned_millions: float
    modes: pd.DataFrame
    candidates: pd.DataFrame
    curves: pd.DataFrame
    effective_size: float


def _deviations(by_tow: pd.DataFrame) -> np.ndarray:
    """Return a row for each tow, such that their squares add to the stratified variance."""
    strata = by_tow.groupby("stratum")
    n = strata.transform("size").to_numpy()
    factor = np.sqrt(n / np.maximum(n - 1, 1))
    return (by_tow - strata.transform("mean")).to_numpy() * factor[:, None]


def _effects_on_proportions(by_tow: pd.DataFrame) -> np.ndarray:
    """Return the same for the proportions at length, which are ratios of totals."""
    numbers, deviations = by_tow.sum().to_numpy(), _deviations(by_tow)
    return (deviations - np.outer(deviations.sum(axis=1), numbers / numbers.sum())) / numbers.sum()


def effective_size(by_tow: pd.DataFrame, measured: float) -> float:
    """Return the size of a simple random sample as precise as the survey's proportions at length.

    Shrimp of a tow are alike, and large tows outweigh small ones, so it is at most `measured`.
    It is NaN if no stratum has two tows that differ.
    """
    p = by_tow.sum().to_numpy() / by_tow.to_numpy().sum()
    variance = (_effects_on_proportions(by_tow) ** 2).sum()
    return float(min(p @ (1 - p) / variance, measured)) if variance > 1e-20 else np.nan


def with_lending(by_tow: pd.DataFrame, sampled: pd.Index) -> pd.DataFrame:
    """Return the same totals, with the spread among tows that a borrowed composition hides.

    `sampled` has the year and set of the tows with a sample of their own. One that stands for g
    times its own numbers departs g times as far from its stratum's composition.
    """
    strata = ["year", "stratum"]
    own = by_tow.mul(by_tow.index.droplevel("stratum").isin(sampled), axis=0)
    numbers = own.sum(axis=1)
    own_total = numbers.groupby(strata).transform("sum").where(lambda total: total > 0)
    departures = own - own.groupby(strata).transform("sum").mul(numbers / own_total, axis=0)
    stands_for = by_tow.sum(axis=1).groupby(strata).transform("sum") / own_total
    return by_tow + departures.mul(stands_for - 1, axis=0).fillna(0)


def _pooling(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return a matrix that pools each tail until it holds one shrimp, and the classes kept."""
    first = int(np.argmax(counts.cumsum() >= 1))
    last = len(counts) - 1 - int(np.argmax(counts[::-1].cumsum() >= 1))
    inner = np.arange(first, last + 1)
    return 1.0 * (np.clip(np.arange(len(counts)), first, last)[:, None] == inner), inner


def _windows(design: Design, modes: int) -> np.ndarray:
    """Return bounds that keep each mean nearest the usual length of its own age.

    A missing year class then cannot shift the ages. The last mode may take in the older ones.
    """
    means = np.array([length for _, length in sorted(design.means_mm.items())])
    starts = np.append(max(1.5 * means[0] - means[1] / 2, 0.1), (means[:-1] + means[1:]) / 2)
    return np.append(starts[:modes], 2 * means[-1] - means[-2])


def fit_candidates(counts: np.ndarray, edges_mm: np.ndarray, design: Design) -> dict[int, Mixture]:
    """Fit each number of modes, up to all the ages given.

    The plus group gets at least two if it can, as one cannot follow the spread of several ages.
    Each is fitted from three starts, as the likelihood may have several peaks.
    """
    ages = sorted(design.means_mm)
    means = np.array([design.means_mm[age] for age in ages], float)
    sds = np.array([design.sd_mm.get(age, _STARTING_CV * design.means_mm[age]) for age in ages])
    fit = partial(fit_mixture, counts, edges_mm, family=design.family, spread=design.spread)
    fits = {}
    for k in range(min(design.plus_age - ages[0] + 2, len(ages)), len(ages) + 1):
        if len(counts) <= 2 * k + {"free": k, "fixed": 0}.get(design.spread, 1):
            break
        windows = _windows(design, k)
        starts = means[:k], (means[:k] + windows[:-1]) / 2, (means[:k] + windows[1:]) / 2
        tries = (fit(start, sds[:k], windows=windows) for start in starts)
        if converged := [each for each in tries if each.converged]:
            fits[k] = min(converged, key=lambda each: each.deviance)
    return fits


def told_apart(modes: pd.DataFrame, design: Design) -> np.ndarray:
    """Return, for each mode, whether it stands for its age alone.

    It does not if it is empty, on a bound, or under twice its standard error, nor if a neighbour
    over a tenth of its size presses on the bound between them.
    """
    is_sure = modes["share"] > _RESOLVED_FROM_SE * modes["share_se"]
    from_below, from_above = _crowded(modes, design)
    return (is_sure & ~modes["at_limit"]).to_numpy() & ~from_below & ~from_above


def _crowded(modes: pd.DataFrame, design: Design) -> tuple[np.ndarray, np.ndarray]:
    """Return which modes a younger neighbour presses on, and which an older one does."""
    bounds = _windows(design, len(modes))[1:-1]
    mean, share = modes["mean"].to_numpy(), modes["share"].to_numpy()
    rising = (bounds - mean[:-1] < _TOUCHING_MM) & (share[:-1] > share[1:] / 10)
    falling = (mean[1:] - bounds < _TOUCHING_MM) & (share[1:] > share[:-1] / 10)
    return np.append(False, rising), np.append(falling, False)


def numbers_at_age(
    by_tow: pd.DataFrame, measured: float, design: Design, margin: float = 0.0
) -> Ages | None:
    """Split one survey into ages, with the number of modes that has the lowest AIC.

    `by_tow` is the millions that each tow (with `stratum` in its index) adds at each stage and
    length. `margin` widens the limits by a further error, a half-width on the log scale. Returns
    None if the tows or classes are too few, or no fit converges.
    """
    every = by_tow.T.groupby("length_mm").sum().T
    fitted = by_tow["male"] if design.males_only else every
    total = fitted.to_numpy().sum()
    if not (total > 0 and (size := effective_size(fitted, measured)) > 2):
        return None
    lengths_mm, counts = fitted.columns.to_numpy(float), size * fitted.sum().to_numpy() / total
    pool, inner = _pooling(counts)
    edges_mm = (lengths_mm[:-1] + lengths_mm[1:]) / 2
    if not (fits := fit_candidates(counts @ pool, edges_mm[inner[:-1]], design)):
        return None
    rows = {k: (fit.deviance, fit.df, fit.p_value, fit.aic) for k, fit in fits.items()}
    candidates = pd.DataFrame(rows.values(), list(rows), ["deviance", "df", "p_value", "aic"])
    best = fits[candidates["aic"].idxmin()]
    modes, effects = _with_survey_errors(best, fitted @ pool, design)
    totals = fitted.sum(axis=1), every.sum(axis=1)
    numbers, is_known = _numbers(modes, effects, *totals, design, margin)
    spread = class_shares(edges_mm, modes["mean"].to_numpy(), modes["sd"].to_numpy(), design.family)
    curves = pd.DataFrame(total * spread.T, fitted.columns, modes.index) * modes["share"]
    return Ages(
        numbers=numbers.where(np.tile(is_known[:, None], 3)),
        unassigned_millions=float(numbers.loc[~is_known, "millions"].sum()),
        modes=modes,
        candidates=candidates.rename_axis("modes"),
        curves=curves.rename(columns=str).assign(
            observed=fitted.sum(), residual=pd.Series(best.residuals, lengths_mm[inner])
        ),
        effective_size=size,
    )


def _with_survey_errors(
    fit: Mixture, by_tow: pd.DataFrame, design: Design
) -> tuple[pd.DataFrame, np.ndarray]:
    """Return the modes with standard errors among tows, and each tow's effect on each share.

    Every estimate is linearised in the tows' numbers, so that its variance is that of a total.
    """
    effects = fit.sensitivity @ _effects_on_proportions(by_tow).T
    modes = fit.modes.set_axis(pd.Index(sorted(design.means_mm)[: len(fit.modes)], name="age"))
    names = ["share_se", "mean_se", "sd_se"]
    modes[names] = np.where(modes[names].notna(), np.linalg.norm(effects, axis=2).T, np.nan)
    return modes.assign(resolved=told_apart(modes, design)), effects[0]


def _numbers(
    modes: pd.DataFrame,
    effects: np.ndarray,
    fitted: pd.Series,
    every: pd.Series,
    design: Design,
    margin: float,
) -> tuple[pd.DataFrame, np.ndarray]:
    """Return numbers at age with limits, and which to trust. Unfitted shrimp are the oldest."""
    ages, shares, total = modes.index.to_numpy(), modes["share"].to_numpy(), fitted.sum()
    groups = np.minimum(ages, design.plus_age) == np.arange(ages[0], design.plus_age + 1)[:, None]
    in_fitted, in_others = _deviations(pd.concat([fitted, every - fitted], axis=1)).T
    millions = total * groups @ shares
    changes = groups @ (total * effects + np.outer(shares, in_fitted))
    millions[-1] += (every - fitted).sum()
    changes[-1] += in_others

    plus = len(groups) - 1
    plus_is_known = millions[-1] > _RESOLVED_FROM_SE * total * np.linalg.norm(groups[-1] @ effects)
    if plus < len(modes):
        from_below, from_above = _crowded(modes, design)
        plus_is_known &= not (from_below[plus] or from_above[plus - 1] or modes["at_limit"].all())
    numbers = _with_limits(millions, changes, fitted.groupby("stratum").ngroup().to_numpy(), margin)
    is_known = np.append(modes["resolved"].to_numpy()[:plus], plus_is_known)
    return numbers.set_axis(pd.Index(design.labels, name="age")), is_known


def _with_limits(
    millions: np.ndarray, changes: np.ndarray, strata: np.ndarray, margin: float
) -> pd.DataFrame:
    """Return lognormal limits, with Satterthwaite's degrees of freedom."""
    parts = np.array([np.bincount(strata, row**2) for row in changes])
    variance, df_h = parts.sum(axis=1), np.maximum(np.bincount(strata) - 1, 1)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        df = variance**2 / (parts**2 / df_h).sum(axis=1)
        factor = np.exp(np.hypot(stdtrit(df, 0.975) * np.sqrt(variance) / millions, margin))
        limits = {"lower": millions / factor, "upper": millions * factor}
    return pd.DataFrame({"millions": millions} | limits)
