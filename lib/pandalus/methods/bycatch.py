"""Bycatch on observed trips."""

import pandas as pd


def pooled_pct(percent: pd.DataFrame, shrimp_kg: pd.Series, bycatch_pct: pd.Series) -> pd.Series:
    """Pool yearly shares of the observed catch, weighting each year by that catch.

    A year's whole catch is `shrimp_kg / (1 - bycatch_pct / 100)`. The years weigh the same if that
    is unknown for any of them. `percent` is years by species, where a blank is none recorded.
    """
    weight = year_weights(percent.index, shrimp_kg, bycatch_pct)
    return percent.fillna(0).mul(weight, axis=0).sum() / weight.sum()


def year_weights(years: pd.Index, shrimp_kg: pd.Series, bycatch_pct: pd.Series) -> pd.Series:
    """Return each year's whole observed catch, or 1 for every year if it is unknown for any."""
    caught_kg = (shrimp_kg / (1 - bycatch_pct.where(bycatch_pct < 100) / 100)).reindex(years)
    return caught_kg if (caught_kg > 0).all() else pd.Series(1.0, years)
