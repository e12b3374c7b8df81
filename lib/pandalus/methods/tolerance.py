"""Keeps the rounding of binary fractions from deciding a verdict."""

from typing import Any, TypeVar

import numpy as np
import pandas as pd

RELATIVE = 1e-9

_Values = TypeVar("_Values", float, np.ndarray, pd.Series, pd.DataFrame)


def snapped(values: _Values, *limits: float | np.ndarray | None) -> _Values:
    """Return `values`, with those within a billionth of a limit set on it, ready to be compared.

    An SSB of 0.3 t is then at a limit of 0.1 times 3 t, which in binary is 0.30000000000000004.
    """
    found: Any = values
    for limit in (each for each in limits if each is not None):
        is_on = np.isclose(np.asarray(found, dtype=float), limit, rtol=RELATIVE, atol=0)
        if isinstance(found, pd.Series | pd.DataFrame):
            found = found.astype(float).mask(is_on, np.broadcast_to(limit, is_on.shape))
        else:
            found = np.where(is_on, limit, found)[()]
    return found
