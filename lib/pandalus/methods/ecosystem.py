"""Indices of other species, from what a stratified survey caught of them."""

from collections.abc import Collection
from dataclasses import asdict

import pandas as pd

from pandalus.methods.coverage import reach
from pandalus.methods.survey import stratified_mean


def species_index(
    amounts: pd.Series, tows: pd.DataFrame, area_km2: pd.Series, tow_area_km2: float
) -> pd.DataFrame:
    """Return by year the stratified `mean` per standard tow, its `se`, and the `unsampled` strata.

    Parameters
    ----------
    amounts : Series
        Weights or numbers, indexed by year and set. A tow's are added; one with none caught none.
    tows : DataFrame
        `year`, `set`, `stratum` and `swept_km2` of the tows whose catch was sorted.
    area_km2 : Series
        The strata to use. Tows elsewhere are left out.
    """
    standardised = _standardised(amounts, tows, area_km2, tow_area_km2)
    rows = []
    for year, standard in standardised.groupby("year"):
        found = stratified_mean(standard, standard.index.to_frame()["stratum"], area_km2)
        rows.append((year, found.mean, found.se, len(found.unsampled)))
    index = pd.DataFrame(rows, columns=["year", "mean", "se", "unsampled"])
    return index.astype(float).astype({"year": int}).set_index("year")


def species_shares(
    amounts: pd.Series,
    tows: pd.DataFrame,
    area_km2: pd.Series,
    tow_area_km2: float,
    breaks: Collection[int] = (),
) -> tuple[pd.Series, pd.DataFrame]:
    """Return what each tow adds to the mean over all the strata, and each year's coverage.

    The arguments are those of `species_index`. Coverage is by `area_pct` and by `usual_pct`, the
    share of these species that the sampled strata hold in other years. A year that missed strata
    is raised by that share, with the error `raising_margin`, as the shrimp's biomass is.
    """
    standardised = _standardised(amounts, tows, area_km2, tow_area_km2)
    in_stratum = standardised.groupby(["year", "stratum"]).transform("size")
    parts = standardised.mul(area_km2 / area_km2.sum(), level="stratum") / in_stratum
    held = parts.groupby(["year", "stratum"]).sum().unstack().reindex(columns=area_km2.index)
    rows = {y: asdict(reach(own, y, held.drop(y), area_km2, breaks)) for y, own in held.iterrows()}
    columns = ["area_pct", "biomass_pct", "raising_margin"]
    covered = pd.DataFrame(rows.values(), held.index, columns, dtype=float)
    covered = covered.rename(columns={"biomass_pct": "usual_pct"})
    raising = 100 / covered["usual_pct"].where(covered["usual_pct"] > 0)
    years = pd.Index(sorted(set(tows["year"])), name="year", dtype=int)
    return parts.mul(raising, level="year"), covered.reindex(years, fill_value=0)


def _standardised(
    amounts: pd.Series, tows: pd.DataFrame, area_km2: pd.Series, tow_area_km2: float
) -> pd.Series:
    """Return the catch per standard tow, by year, set and stratum."""
    tows = tows[tows["stratum"].isin(area_km2.index)].set_index(["year", "set"])
    if amounts[amounts.index.isin(tows.index)].hasnans:
        raise ValueError("Every catch in these tows needs an amount")
    caught = amounts.groupby(["year", "set"]).sum().reindex(tows.index, fill_value=0)
    standard = caught * tow_area_km2 / tows["swept_km2"]
    return standard.set_axis(tows.set_index("stratum", append=True).index).astype(float)
