"""How many of its indicators a summary light rests on, and whether they are enough."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from pandalus.methods.tolerance import snapped

BEGUN_SHARE = 1 / 3


@dataclass(frozen=True)
class Coverage:
    """Three tables, with a row for each year and a column for each summary.

    `scored` and `expected` count indicators. `faults` says why no summary can be given:

    - `lone`: too few of its indicators had begun to speak for the rest;
    - `retired`: none is in use;
    - `unscored`: none has a score;
    - `coverage`: too few of those expected have one;

    and is blank where one can.
    """

    scored: pd.DataFrame
    expected: pd.DataFrame
    faults: pd.DataFrame

    @property
    def is_partial(self) -> pd.DataFrame:
        """Whether a summary is given although some of its indicators are missing."""
        return (self.scored < self.expected) & self.faults.isna()


def coverage(
    is_scored: pd.DataFrame,
    is_expected: pd.DataFrame,
    members: Mapping[str, Sequence[str]],
    minimum_pct: float,
) -> Coverage:
    """Count the indicators of each summary in `members`, year by year.

    One series that starts long before the others is all that is expected in those years, and yet
    is not their summary. So a summary begins only once a third of the indicators that it comes to
    have, and two if it has several, have begun.
    """
    belongs = np.array([[name in own for own in members.values()] for name in is_scored], dtype=int)
    belongs = belongs.reshape(is_scored.shape[1], len(members))
    in_use = is_expected[is_scored.columns].to_numpy(bool)
    scored, expected = is_scored.to_numpy(bool) @ belongs, in_use @ belongs
    begun = np.logical_or.accumulate(in_use) @ belongs
    eventual = in_use.any(axis=0) @ belongs
    needed = np.maximum(np.ceil(BEGUN_SHARE * eventual), np.minimum(eventual, 2))
    covered_pct = snapped(100 * scored / np.maximum(expected, 1), minimum_pct)
    faults = np.full(scored.shape, None, dtype=object)
    faults[covered_pct < minimum_pct] = "coverage"
    faults[scored == 0] = "unscored"
    faults[(expected == 0) & (begun > 0)] = "retired"
    faults[begun < needed] = "lone"
    tables = (scored, expected, faults)
    return Coverage(*(pd.DataFrame(t, is_scored.index, list(members), t.dtype) for t in tables))
