"""Short projections of an operating model under constant catches."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from pandalus.methods.mse.interface import Conditions, OperatingModel

_REPLICATES = 1000
_TAKEN = 0.99  # of a catch, for it to count as taken in full


def decision_table(
    model: OperatingModel,
    year: int,
    current_t: float,
    catches_t: Iterable[float],
    years: int,
    seed: int,
) -> pd.DataFrame:
    """Take `current_t` in `year`, then each of `catches_t` for `years`, on the same random numbers.

    By `catch_t` and `year`, return the median `change_pct` in the SSB left after that year's catch
    from that before the first of them, the risk of a decline, and the risk that the catch cannot be
    taken in full.
    """
    rows = []
    for catch_t in catches_t:
        stock = model.start(_REPLICATES, years + 1, np.random.default_rng(seed), Conditions())
        stock.fish(np.full(_REPLICATES, float(current_t)))
        first_t = stock.survey().ssb_t.copy()
        for ahead in range(1, years + 1):
            taken_t = stock.fish(np.full(_REPLICATES, float(catch_t)))
            ratio = stock.survey().ssb_t / first_t
            rows.append(
                {
                    "catch_t": catch_t,
                    "year": year + ahead,
                    "change_pct": 100 * (np.median(ratio) - 1),
                    "decline_pct": 100 * (ratio < 1).mean(),
                    "shortfall_pct": 100 * (taken_t < _TAKEN * catch_t).mean(),
                }
            )
    return pd.DataFrame(rows).set_index(["catch_t", "year"])
