"""An indicator with its 95% confidence limits, from the table `limits`."""

import pandas as pd

from pandalus.stock.folder import Stock


def estimates(stock: Stock, name: str) -> pd.DataFrame:
    """Return an indicator's tabulated `estimate`, `lower` and `upper`, for years with a value."""
    limits = stock.table("limits")
    own = limits[limits["indicator"] == name].set_index("year")[["lower", "upper"]]
    return stock.annual("indicators")[name].dropna().to_frame("estimate").join(own).astype(float)
