"""Sets estimates beside the true values of a simulated stock."""

import numpy as np
import pandas as pd

from pandalus.methods.catchability import implied_catchability


def compare(estimates: pd.DataFrame, true: pd.Series, relative: bool = False) -> pd.DataFrame:
    """Add `true`, `error_pct` and `covered` to `estimate`, `lower` and `upper`, by year.

    Only the years with both an estimate and a true value are kept. `covered` is 1 or 0, and is
    missing where there are no limits. For a `relative` index the truth is rescaled to the same
    geometric mean, and the limits, which take no account of that, are dropped.
    """
    rows = estimates[["estimate", "lower", "upper"]].astype(float).assign(true=true)
    rows = rows.dropna(subset=["estimate", "true"])
    if relative:
        scale = implied_catchability(rows["estimate"], rows["true"])
        rows = rows.assign(true=scale * rows["true"], lower=np.nan, upper=np.nan)
    error = (rows["estimate"] - rows["true"]) / rows["true"].abs().where(rows["true"] != 0)
    covered = rows["true"].between(rows["lower"], rows["upper"]).astype(float)
    has_limits = rows["lower"].notna() & rows["upper"].notna()
    return rows.assign(error_pct=100 * error, covered=covered.where(has_limits))


def summarise(compared: pd.DataFrame) -> pd.Series:
    """Return the median error and its median size, and how many years' limits hold the truth."""
    errors_pct, covered = compared["error_pct"], compared["covered"]
    return pd.Series(
        {
            "bias_pct": errors_pct.median(),
            "typical_error_pct": errors_pct.abs().median(),
            "times_covered": covered.sum(min_count=1),
            "intervals": covered.count(),
        }
    )
