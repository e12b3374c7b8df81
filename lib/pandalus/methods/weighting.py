"""How far the summary lights and the rule's TAC rest on weights, periods and ways of scoring.

Weights have one row per weighting and one column per indicator; all rows are computed at once.
"""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from pandalus.methods import traffic_light as tl
from pandalus.methods.hcr import Rule
from pandalus.methods.relations import MINIMUM_YEARS

Period = tuple[int, int]

DRAWS = 5000
RECENT_YEARS = 10


def random_weights(rng: np.random.Generator, count: int, draws: int = DRAWS) -> NDArray[np.float64]:
    """Return weights that sum to 1, every such set being as likely as any other.

    This is the flat Dirichlet distribution. Any subset of the columns, rescaled, is flat too.
    """
    return rng.dirichlet(np.ones(count), draws)


def periods(years: pd.Index, chosen: Iterable[Period | None]) -> list[Period]:
    """Return the chosen periods, the whole series and its last ten years, cut to `years`.

    None is the whole series. Repeats, and periods with fewer than two years, are left out.
    """
    whole = (int(years.min()), int(years.max()))
    wanted = [*(period or whole for period in chosen), whole]
    wanted.append((whole[1] - RECENT_YEARS + 1, whole[1]))
    cut = [(max(first, whole[0]), min(last, whole[1])) for first, last in wanted]
    return [(first, last) for first, last in dict.fromkeys(cut) if first < last]


def summary_colours(
    scored: pd.DataFrame,
    weights: NDArray[np.float64],
    year: int,
    period: Period | None = None,
    percentiles: Sequence[float] = tl.PERCENTILES,
    minimum_years: int = 2,
    reference: pd.DataFrame | None = None,
) -> NDArray[np.object_]:
    """Return the colour in `year` of the weighted mean score, or None, under each weighting.

    Each weighting has its own thresholds: the quantiles of its own means in `period`, of which
    it needs `minimum_years`. They are means of the scores in `reference`, by default `scored`.
    """

    def means(rows: pd.DataFrame) -> NDArray[np.float64]:
        with np.errstate(invalid="ignore"):
            return weights @ rows.fillna(0).to_numpy().T / (weights @ rows.notna().to_numpy().T)

    now = means(scored.loc[[year]])[:, 0]
    reference = scored if reference is None else reference[scored.columns]
    past = means(tl.in_years(reference, period).dropna(how="all"))
    usable = (np.sum(~np.isnan(past), axis=1) >= minimum_years) & ~np.isnan(now)
    found = np.full(len(weights), None, dtype=object)
    if usable.any():
        found[usable] = tl.colours_among(now[usable], past[usable], percentiles)
    return found


def effective_number(values: pd.DataFrame) -> float:
    """Return how many independent series would hold as much as these n: n / (1 + (n - 1) ρ²).

    This is (Σλ)²/Σλ² for the eigenvalues λ of the correlation matrix. ρ² is the mean squared
    Spearman correlation of the pairs, each less the 1/(m - 1) that m shared years give by chance;
    uncorrected, short series look far more alike than they are. NaN if no pair has enough years.
    """
    known = values.notna().to_numpy(float)
    pairs = np.triu_indices(values.shape[1], 1)
    rho = values.corr("spearman", min_periods=MINIMUM_YEARS).to_numpy()[pairs]
    if np.isnan(rho).all():
        return np.nan
    chance = 1 / ((known.T @ known)[pairs][~np.isnan(rho)] - 1)
    shared = np.mean((rho[~np.isnan(rho)] ** 2 - chance) / (1 - chance))
    return float(values.shape[1] / (1 + (values.shape[1] - 1) * max(shared, 0)))


def on_unit_scale(scored: pd.Series, method: tl.SummaryMethod) -> pd.Series:
    """Return scores from 0 to 1, as the rule needs: red, yellow and green become 0, 1/2 and 1."""
    return (scored - 1) / 2 if method == "score" else scored.clip(0, 1)


def reweighted_tacs(
    rule: Rule, state: Mapping[str, float], ranks: pd.Series, rng: np.random.Generator
) -> dict[str, pd.Series]:
    """Return one year's TAC under other weights. An indicator weighted zero stays out.

    `weights` draws the weights within each characteristic. `shares` also divides the sum of the
    characteristics' shares at random, among those that have a share and a rank. `left_out` drops
    each indicator in turn. `state` has `biomass_t`, `ssb_t`, `reference_t` and `lrp_t`.
    """
    ranks = ranks.reindex(rule.indicators)
    own = pd.Series({n: w for group in rule.weights.values() for n, w in group.items()})
    used = (own > 0) & ranks.notna()
    shares = np.array([rule.shares[group] for group in rule.weights])
    counts = (shares > 0) & [used[list(group)].any() for group in rule.weights.values()]
    drawn_shares = np.zeros((DRAWS, len(shares)))
    drawn_shares[:, counts] = shares[counts].sum() * random_weights(rng, counts.sum())
    drawn = random_weights(rng, len(own)) * used.to_numpy()
    all_but_one = (own.to_numpy() * (1 - np.eye(len(own))))[used]

    def tac_t(weights: NDArray, shares: NDArray | None = None) -> NDArray[np.float64]:
        stock = (state["biomass_t"], state["ssb_t"], state["reference_t"], state["lrp_t"])
        return rule.apply(*stock, ranks, weights, shares).tac_t

    return {
        "weights": pd.Series(tac_t(drawn)),
        "shares": pd.Series(tac_t(drawn, drawn_shares)),
        "left_out": pd.Series(tac_t(all_but_one), own.index[used]),
    }
