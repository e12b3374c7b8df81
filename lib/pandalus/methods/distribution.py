"""How a stock is spread over one survey (Zwanenburg et al. 2002, as quoted by Orr and Sullivan)."""

import numpy as np
import pandas as pd


def concentration_pct(density: pd.Series, area_km2: pd.Series, top_pct: float = 95) -> float:
    """Return the least share of the area that holds `top_pct` of the stock; NaN if it is empty.

    Each tow stands for `area_km2` of even density. An even stock gives `top_pct` itself.
    """
    if not 0 < top_pct <= 100:
        raise ValueError(f"Expected a percentage above 0, got {top_pct=}")
    present = density[density > 0].sort_values(ascending=False)
    if present.empty:
        return np.nan
    areas = area_km2[present.index]
    stock, covered = (np.append(0, each.cumsum()) for each in (present * areas, areas))
    return float(100 * np.interp(stock[-1] * top_pct / 100, stock, covered) / area_km2.sum())


def prevalence_pct(catches: pd.Series) -> float:
    """Return the share of tows that caught any."""
    return float(100 * (catches > 0).mean())


def local_density(catches: pd.Series) -> float:
    """Return the mean catch of the tows that caught any; NaN if none did."""
    return float(catches[catches > 0].mean())


def placed_pct(tows: pd.DataFrame, is_placed: pd.Series) -> pd.Series:
    """Return by year the share of the area or of the biomass, whichever is less, in some tows.

    `tows` have `year`, `stands_for_km2` and `kg_per_km2`.
    """
    area_km2 = tows["stands_for_km2"]
    amounts = pd.DataFrame({"area": area_km2, "biomass": area_km2 * tows["kg_per_km2"]})
    held = amounts.mul(is_placed, axis=0).groupby(tows["year"]).sum()
    return 100 * (held / amounts.groupby(tows["year"]).sum()).min(axis="columns")
