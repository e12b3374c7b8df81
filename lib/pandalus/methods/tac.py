"""The rule's TAC from incomplete indicators: which of them count, and whether enough do.

Tables have a row for each survey year and, for ranks and roles, a column for each indicator.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from pandalus.methods import traffic_light as tl
from pandalus.methods.hcr import NEUTRAL_RANK, Rule, advise_by_year
from pandalus.methods.tolerance import snapped

_NEUTRAL = ["missing", "short"]


def roles(
    rule: Rule, oriented: pd.DataFrame, ranks: pd.DataFrame, retired: Mapping[str, int]
) -> pd.DataFrame:
    """Return the part that each indicator of the rule plays in each year.

    One in use is `ranked`, or `missing` its value, or too `short` a series to rank it. The others
    are `not_begun`, `retired` from the year given, or `unweighted`.
    """
    values = oriented.reindex(columns=rule.indicators)
    ends = np.array([retired.get(name, np.inf) for name in values])
    tests = {
        "unweighted": rule.largest_rates() == 0,
        "retired": values.index.to_numpy()[:, None] >= ends,
        "not_begun": ~tl.expected(values).to_numpy(bool),
        "missing": values.isna().to_numpy(bool),
        "short": ranks.reindex_like(values).isna().to_numpy(bool),
    }
    found = np.select(list(tests.values()), list(tests), "ranked")
    return pd.DataFrame(found, values.index, values.columns, dtype=object)


def with_neutral(ranks: pd.DataFrame, role: pd.DataFrame) -> pd.DataFrame:
    """Return the ranks that the rule takes: neutral for an indicator in use that has none.

    Such an indicator keeps its weight. One that is not in use has no rank, and passes it on.
    """
    ranks = ranks.reindex_like(role).astype(float)
    return ranks.where(role == "ranked").mask(role.isin(_NEUTRAL), NEUTRAL_RANK)


def coverage_pct(rule: Rule, role: pd.DataFrame, of: str = "ranked") -> pd.Series:
    """Return the share of what the indicators can add that lies with those in the role `of`.

    A characteristic that has not begun is part of the whole, though it adds nothing. A retired one
    is not. The share is NaN if the rule has no indicator left.
    """
    whole = rule.largest_rates((role != "retired").to_numpy(bool)).sum(axis=-1)
    return 100 * _rate_of(rule, role, [of]) / np.where(whole > 0, whole, np.nan)


def advise(
    rule: Rule, state: pd.DataFrame, ranks: pd.DataFrame, role: pd.DataFrame, minimum_pct: float
) -> pd.DataFrame:
    """Apply the rule to each year of `state`, as `advise_by_year` does, allowing for gaps.

    Returns
    -------
    DataFrame
        `coverage_pct` is the weight that has a rank. Where it is under `minimum_pct`, the year is
        `too_few` and has no TAC, unless it is `closed`, which takes no indicator. `worst_t` and
        `best_t` are the TAC with every neutral rank at 0 and at 1.
    """
    role = role.reindex(state.index, fill_value="not_begun")
    advice = advise_by_year(rule, state, with_neutral(ranks, role))
    closed = snapped(state["ssb_t"], state["lrp_t"].to_numpy()) < state["lrp_t"]
    neutral_t = (_rate_of(rule, role, _NEUTRAL) * state["biomass_t"]).mask(closed, 0.0)
    advice = advice.drop(columns=["lower_t", "upper_t"]).assign(
        worst_t=advice["tac_t"] - NEUTRAL_RANK * neutral_t,
        best_t=advice["tac_t"] + (1 - NEUTRAL_RANK) * neutral_t,
    )
    covered = snapped(coverage_pct(rule, role), minimum_pct, 100)
    too_few = covered < minimum_pct
    advice.loc[too_few & ~closed, advice.columns != "ssb_ratio"] = np.nan
    return advice.assign(coverage_pct=covered, too_few=too_few, closed=closed)


def _rate_of(rule: Rule, role: pd.DataFrame, names: list[str]) -> pd.Series:
    """Return the most that the indicators in these roles can add."""
    largest = rule.largest_rates(role.isin(["ranked", *_NEUTRAL]).to_numpy(bool))
    return pd.Series((largest * role.isin(names).to_numpy(bool)).sum(axis=-1), role.index)
