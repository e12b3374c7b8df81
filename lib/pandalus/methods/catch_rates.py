"""Catch-rate series from different vessels and gears, put on one scale."""

from collections.abc import Iterable, Mapping

import numpy as np
import pandas as pd
from scipy.sparse.csgraph import connected_components


def normalise(series: pd.DataFrame) -> pd.DataFrame:
    """Divide each column by its own mean, and add their `mean` in each year.

    A year's mean is over the series that have a value in it. Series with no positive value, and
    years with no series, are dropped.

    References
    ----------
    Hardie et al. (2018), DFO Can. Sci. Advis. Sec. Res. Doc. 2018/005, Figure 10.
    """
    if "mean" in series:
        raise ValueError("A catch-rate series cannot be named 'mean'")
    if (series < 0).any(axis=None):
        raise ValueError("A catch rate cannot be negative")
    present = series.loc[:, series.mean() > 0].dropna(how="all")
    relative = present / present.mean()
    return relative.assign(mean=relative.mean(axis=1))


def on_common_scale(
    series: pd.DataFrame, breaks: Mapping[str, Iterable[int]] | None = None
) -> tuple[pd.DataFrame, list[int]]:
    """Do as `normalise`, but so that neither a gap in a series nor a break moves the `mean`.

    Each stretch of a series between its `breaks` is scaled so that, over its years above zero, it
    averages what the mean does in those years. With no gap, break or zero this is `normalise`.
    Also return the breaks of the mean itself: the years that no stretch links to the one before.
    Each linked set of years averages 1.
    """
    plain = normalise(series).drop(columns="mean")
    stretches = {}
    for name, values in plain.items():
        starts = sorted((breaks or {}).get(str(name), ()))
        for side, own in values.groupby(np.searchsorted(starts, values.index, side="right")):
            if own.mean() > 0:
                stretches[name, side] = own / own.mean()
    if not stretches:
        return plain.assign(mean=np.nan), []
    split = pd.DataFrame(stretches).dropna(how="all").sort_index()

    is_caught = (split > 0).to_numpy()
    _, group = connected_components(is_caught.T.astype(int) @ is_caught)
    group_of_year = group[np.nan_to_num(split.to_numpy(), nan=-1).argmax(axis=1)]
    for each in np.unique(group):
        own = split.loc[:, group == each]
        split.loc[:, group == each] = own * _factors(own.fillna(0).to_numpy())
    level = split.mean(axis=1).groupby(group_of_year).mean()
    split = split / level[group].to_numpy()

    relative = split.T.groupby(level=0, sort=False).first().T
    unlinked = split.index[1:][np.diff(group_of_year) != 0]
    return relative.assign(mean=relative.mean(axis=1)), [int(year) for year in unlinked]


def _factors(rates: np.ndarray) -> np.ndarray:
    """Solve, for each column s, w_s sum_y U_ys = the sum over its years of mean_t(w_t U_yt)."""
    rates = rates[(rates > 0).any(axis=1)]
    is_there = rates > 0
    balance = np.diag(rates.sum(axis=0)) - is_there.T @ (rates / is_there.sum(axis=1)[:, None])
    balance[-1] = 1  # the equations add up to zero, so one gives way to fixing the scale
    return np.linalg.solve(balance, np.eye(len(balance))[-1])
