"""Finds the vessels behind each tabulated part of the catch, and so the parts to withhold."""

import pandas as pd

from pandalus.methods import disclosure
from pandalus.stock.folder import Stock

KINDS = {"fleets": "fleet", "areas": "area", "countries": "country", "stratum_totals": "stratum"}


def catches(stock: Stock, name: str) -> pd.DataFrame:
    """Return a table's catch by year and part."""
    return stock.table(name).groupby(["year", KINDS[name]])["catch_t"].sum(min_count=1).unstack()


def vessels(stock: Stock, name: str) -> pd.DataFrame:
    """Return the table's own numbers of vessels, or else the fewest that other tables show."""
    table, keys = stock.table(name), ["year", KINDS[name]]
    stated = table.groupby(keys)["vessels"].max()
    logged = stock.table("logbooks")
    active = stock.table("vessels").set_index(["year", "fleet"])["active"]
    if name == "areas":
        logged = logged[logged["fleet"].isin(table["fleet"]) | logged["fleet"].isna()]
    found = disclosure.count_vessels(logged, keys) if name != "countries" else stated.iloc[:0]
    if name == "fleets":
        found = pd.concat([found, active]).groupby(level=keys).min()
    elif name == "areas":
        fishing = table.join(active, on=["year", "fleet"]).groupby(keys)["active"]
        most = fishing.sum().where(fishing.count() == fishing.size()).reindex(found.index)
        found = found.mask(most < found, most)
    return stated.combine_first(found).astype(float).unstack()


def hidden(stock: Stock, name: str) -> pd.DataFrame:
    """Return by year and part which catches of a table are withheld."""
    rule, catch_t = stock.settings.confidentiality, catches(stock, name)
    if not rule.covers(name) or not (catch_t > 0).any(axis=None):
        return pd.DataFrame(False, catch_t.index, catch_t.columns)
    counts = vessels(stock, name)
    rest = _unlisted(stock, catch_t, counts) if name == "fleets" else _elsewhere(stock, name)
    return disclosure.hidden_parts(catch_t, counts, rule.least, rest)


def revealing_years(stock: Stock, tows: pd.DataFrame, traps: pd.DataFrame) -> pd.Index:
    """Return the years in which the landings less the tows' catch is near that of a few vessels.

    Those are the logged `traps`, or a fleet with no tow. Near is within a factor of two.
    """
    rule = stock.settings.confidentiality
    trap_t = traps.groupby("year")["catch_kg"].sum() / 1000
    few_t = [trap_t[disclosure.count_vessels(traps) < rule.least]]
    if rule.covers("fleets") and len(fleet_t := catches(stock, "fleets")):
        is_towed = disclosure.count_vessels(tows, ["year", "fleet"]).unstack() > 0
        is_few = vessels(stock, "fleets").reindex_like(fleet_t) < rule.least
        few_t.append(fleet_t.where(is_few & is_towed.reindex_like(fleet_t).ne(True)))
    logged_t = tows.groupby("year")["catch_kg"].sum() / 1000
    left_t = (stock.annual("landings")["catch_t"] - logged_t).dropna()
    ratios = pd.concat(few_t, axis="columns").reindex(left_t.index).div(left_t, axis="index")
    return left_t.index[((ratios >= 0.5) & (ratios <= 2)).any(axis="columns")]


def _left_t(stock: Stock, catch_t: pd.DataFrame) -> pd.Series:
    """Return what the parts leave of each year's landings."""
    parts_t = catch_t.sum(axis="columns", min_count=1)
    return (stock.annual("landings")["catch_t"].reindex(catch_t.index) - parts_t).round(6)


def _unlisted(stock: Stock, catch_t: pd.DataFrame, counts: pd.DataFrame) -> pd.Series:
    """Return the vessels behind the fleets whose catch is not given, but is part of the total."""
    counts = counts.reindex(catch_t.index)
    most = counts.where(catch_t.reindex_like(counts).isna()).max(axis="columns")
    has_blank = stock.table("fleets")["catch_t"].isna().groupby(stock.table("fleets")["year"]).any()
    return most.mask(has_blank & ~(most > 0), 1)[_left_t(stock, catch_t) > 0].dropna()


def _elsewhere(stock: Stock, name: str) -> pd.Series:
    """Return 1 for the years in which what a table leaves of the landings may be confidential.

    That is a remainder beyond rounding, unless it is the catch of fleets that are published. Where
    a fleet is withheld, it is any remainder.
    """
    catch_t, fleet_t = catches(stock, name), catches(stock, "fleets")
    left_t, years = _left_t(stock, catch_t), catch_t.index
    is_beyond = left_t >= (catch_t.count(axis="columns") + 1) / 2
    if name == "areas":
        is_beyond &= ~years.isin(fleet_t.dropna(how="all").index)
    has_hidden = hidden(stock, "fleets").any(axis="columns").reindex(years, fill_value=False)
    return pd.Series(1, years[is_beyond | (has_hidden & (left_t > 0))])
