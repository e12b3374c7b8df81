"""The range of the rule's TAC, from the errors of survey biomass and of SSB together."""

from functools import cache

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from pandalus.methods.hcr import Rule
from pandalus.methods.tolerance import snapped

_SLICES = 10_000
_TAIL = 0.025
_Z = 1.959963984540054
_GOLDEN = (5**0.5 - 1) / 2


def ssb_errors(
    state: pd.DataFrame,
    limits: pd.DataFrame,
    from_survey: bool,
    lag: int = 0,
    correlation: pd.Series | float | None = None,
) -> pd.DataFrame:
    """Return, for each year of `state`, SSB's limits and the correlation of its error with biomass.

    `limits` has SSB's `lower` and `upper` by the year of its survey, which is `lag` years earlier.
    `source` says where each year's come from: its `own`; `borrowed`, for an SSB `from_survey` that
    has none, from the relative limits of that survey's biomass; or `none`.

    Different surveys have independent errors. Within one year the correlation is the measured one
    for SSB's own limits. Otherwise it is 1, the cautious choice: biomass and SSB both raise the
    TAC, so errors that move together widen its range.
    """
    own = limits[["lower", "upper"]].reindex(state.index - lag).set_axis(state.index)
    ratios = state[["lower_t", "upper_t"]].div(
        state["biomass_t"].where(state["biomass_t"] > 0), axis=0
    )
    ratios = ratios.reindex(state.index - lag).set_axis(state.index).set_axis(own.columns, axis=1)
    borrowed = ratios.mul(state["ssb_t"], axis=0)
    has_own = own.notna().all(axis=1)
    borrows = ~has_own & borrowed.notna().all(axis=1) & from_survey
    found = own.where(has_own, borrowed.where(borrows, axis=0), axis=0)
    measured = pd.Series(np.nan if correlation is None else correlation, state.index, dtype=float)
    columns = {
        "ssb_lower_t": found["lower"],
        "ssb_upper_t": found["upper"],
        "correlation": 0.0 if lag else measured.where(has_own).fillna(1).clip(-1, 1),
        "source": np.select([has_own, borrows], ["own", "borrowed"], "none"),
    }
    return pd.DataFrame(columns, state.index)


def ranges(rule: Rule, state: pd.DataFrame, ranks: pd.DataFrame) -> pd.DataFrame:
    """Return each year's central 95% of TACs, and the chance that SSB is below the LRP.

    `state` has the columns that `advise_by_year` takes and those of `ssb_errors`. Pairs of biomass
    and SSB go through the rule, with its ranks and reference mean fixed. An SSB with no limits is
    held fixed too, and has no `closure_pct`. Without limits of biomass there is no range, unless
    the fishery is closed throughout it.
    """
    first, second = _deviates()
    ends = [round(_SLICES * _TAIL) - 1, -round(_SLICES * _TAIL)]
    ranked = ranks.reindex(index=state.index, columns=rule.indicators).to_numpy(float)
    rows = []
    for now, rank in zip(state.to_dict("records"), ranked, strict=True):
        biomass_t = _between(now["biomass_t"], now["lower_t"], now["upper_t"], first)
        tied = now["correlation"] * first + np.sqrt(1 - now["correlation"] ** 2) * second
        ssb_t = _between(now["ssb_t"], now["ssb_lower_t"], now["ssb_upper_t"], tied)
        closure_pct = 100 * np.mean(snapped(ssb_t, now["lrp_t"]) < now["lrp_t"])
        if np.isnan(ssb_t).any():
            ssb_t, closure_pct = now["ssb_t"], np.nan
        tacs_t = rule.apply(biomass_t, ssb_t, now["reference_t"], now["lrp_t"], rank).tac_t
        lower_t, upper_t = np.sort(tacs_t)[ends]  # NaN sorts last
        rows.append((np.nan if np.isnan(upper_t) else lower_t, upper_t, closure_pct))
    return pd.DataFrame(rows, state.index, ["lower_t", "upper_t", "closure_pct"], dtype=float)


@cache
def _deviates() -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Return pairs of independent normal deviates, spread evenly by a golden-ratio lattice.

    They need no seed, and far from any step they give the rate times the survey's limits exactly.
    """
    from scipy.special import ndtri

    place = np.arange(1, _SLICES)
    return ndtri(place / _SLICES), ndtri(place * _GOLDEN % 1)


def _between(estimate: float, lower: float, upper: float, z: NDArray) -> NDArray[np.float64]:
    """Return the values at these deviates: lognormal on each side, with 2.5% beyond each limit.

    A side that has no logarithm, as with a limit of zero, is normal and stops at zero.
    """
    limit, reach = np.where(z < 0, min(lower, estimate), max(upper, estimate)), np.abs(z) / _Z
    with np.errstate(divide="ignore", invalid="ignore"):
        logarithmic = estimate * (limit / estimate) ** reach
    linear = np.maximum(estimate + (limit - estimate) * reach, 0)
    return np.where((limit > 0) & (estimate > 0), logarithmic, linear)
