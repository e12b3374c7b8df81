"""How much of the stock a survey reached, and the allowance for the strata that it missed."""

from collections.abc import Collection
from dataclasses import asdict, dataclass, fields

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from pandalus.methods.intervals import widened
from pandalus.methods.survey import design_area_km2, expansion
from pandalus.methods.tolerance import snapped

NEAREST_SURVEYS = 10
_FEWEST_FOR_ERROR = 3


@dataclass(frozen=True)
class Reach:
    """What one survey covered. The defaults are those of a complete one.

    `biomass_pct` is the share that its strata usually hold. It `is_assumed`, from areas, if no
    other survey shows what some missed stratum holds. `raising_margin` is the half-width, on the
    log scale, of the 95% interval for that share in any one year.
    """

    area_pct: float = 100.0
    biomass_pct: float = 100.0
    raising_margin: float = 0.0
    is_partial: bool = False
    is_assumed: bool = False


def measure(
    tows: pd.DataFrame,
    strata: pd.DataFrame,
    main_season: str,
    minimum_area_pct: float,
    minimum_biomass_pct: float,
    stratum_totals: pd.DataFrame | None = None,
    breaks: Collection[int] = (),
    left_out: Collection[int] = (),
) -> pd.DataFrame:
    """Return the coverage of every survey, by season and year.

    The columns are those of `Reach`; `coverage_pct`, the lesser of its two shares; `is_short`,
    below a minimum; `is_used`, neither that nor left out; and `raising`, the factor that allows
    for the missed strata, which is blank for a survey that is not used.

    Parameters
    ----------
    tows : DataFrame
        With `season` (text, perhaps empty), `year`, `stratum`, `catch_kg` and `swept_km2`.
    stratum_totals : DataFrame
        With `year`, `stratum` and `biomass_t`, which stand for the years with no tows. Like
        `breaks` and `left_out`, it concerns the main season alone.
    """
    rows = {}
    for season, sets in tows.groupby("season"):
        area_km2, is_main = design_area_km2(strata, str(season)), season == main_season
        towed = known = stratum_biomass_t(sets, area_km2)
        if is_main and stratum_totals is not None and len(stratum_totals):
            tabulated = stratum_totals.pivot(index="year", columns="stratum", values="biomass_t")
            tabulated = tabulated.drop(towed.index, errors="ignore").reindex(columns=towed.columns)
            known = pd.concat([towed, tabulated.astype(float)])
        known = known.drop(list(left_out) if is_main else [], errors="ignore")
        known = known[snapped(_area_pct(known, area_km2), minimum_area_pct) >= minimum_area_pct]
        for year in towed.index:
            others = known.drop(year, errors="ignore")
            found = reach(towed.loc[year], year, others, area_km2, breaks if is_main else ())
            rows[season, year] = asdict(found) | {"is_used": not (is_main and year in left_out)}

    kinds = {each.name: each.type for each in fields(Reach)} | {"is_used": bool}
    index = pd.MultiIndex.from_tuples(list(rows), names=["season", "year"])
    table = pd.DataFrame(rows.values(), index, list(kinds)).astype(kinds)
    table["coverage_pct"] = table[["area_pct", "biomass_pct"]].min(axis="columns")
    table["is_short"] = (snapped(table["area_pct"], minimum_area_pct) < minimum_area_pct) | (
        snapped(table["biomass_pct"], minimum_biomass_pct) < minimum_biomass_pct
    )
    table["is_used"] &= ~table["is_short"]
    return table.assign(raising=100 / table["biomass_pct"].where(table["is_used"]))


def raised(surveys: pd.DataFrame, covered: pd.DataFrame) -> pd.DataFrame:
    """Return estimates over the sampled strata as estimates over all, beside their coverage.

    Biomass, its limits and standard error, and the mean catch are raised, and the limits widened.
    `sampled_t` keeps the biomass as it was. A survey that is not used loses every estimate.
    """
    table = surveys.join(covered).assign(sampled_t=surveys["biomass_t"])
    limits, tonnes = ["lower_t", "upper_t"], ["biomass_t", "lower_t", "upper_t", "se_t"]
    table[tonnes] = table[tonnes].mul(table["raising"], axis="index")
    table["mean_kg_per_tow"] *= table["raising"] * (table["area_pct"] / 100)
    for key, row in table[table["is_partial"]].iterrows():
        table.loc[key, limits] = widened(*row[["biomass_t", *limits, "raising_margin"]])
    unraised = ["sampled_t", "geometric_mean_kg_per_tow", "cv_pct", "temperature_c"]
    table[unraised] = table[unraised].where(table["is_used"], axis="index")
    return table


def tabulated_pct(
    stratum_totals: pd.DataFrame,
    biomass_t: pd.Series,
    breaks: Collection[int] = (),
    left_out: Collection[int] = (),
) -> pd.Series:
    """Return the share of the usual biomass behind each tabulated total that lacks a stratum.

    A total in `biomass_t` that is over 1% more than the sum of its strata is taken to allow for
    the rest, and is not listed.
    """
    known = stratum_totals.pivot(index="year", columns="stratum", values="biomass_t").astype(float)
    known = known.drop(list(left_out), errors="ignore").dropna(how="all")
    known = known.dropna(how="all", axis="columns")
    is_sum = biomass_t.reindex(known.index) <= 1.01 * known.sum(axis="columns")
    alike = pd.Series(1.0, known.columns)
    shares = {
        year: reach(known.loc[year], year, known.drop(year), alike, breaks).biomass_pct
        for year in known.index[is_sum & known.isna().any(axis="columns")]
    }
    return pd.Series(shares, dtype=float).loc[lambda pct: snapped(pct, 100) < 100]


def stratum_biomass_t(tows: pd.DataFrame, area_km2: pd.Series) -> pd.DataFrame:
    """Return one season's biomass, years by strata, blank where there was no tow."""
    tonnes = tows["catch_kg"] * expansion(tows, area_km2) / 1000
    by_stratum = tonnes.groupby([tows["year"], tows["stratum"]]).sum().unstack()
    return by_stratum.reindex(columns=area_km2.index)


def reach(
    own_t: pd.Series,
    year: int,
    others_t: pd.DataFrame,
    area_km2: pd.Series,
    breaks: Collection[int] = (),
) -> Reach:
    """Judge one survey's biomass by stratum against that of others, given years by strata."""
    is_missed = own_t.isna().to_numpy()
    if not is_missed.any():
        return Reach()
    area = area_km2.to_numpy(dtype=float) / area_km2.sum()
    others = _references(own_t, year, others_t, breaks).to_numpy(dtype=float)
    usual = _usual_shares(np.vstack([own_t.to_numpy(dtype=float), others]), area)
    return Reach(
        area_pct=100 * area[~is_missed].sum(),
        biomass_pct=100 * usual[~is_missed].sum() / usual.sum(),
        raising_margin=_margin(others, is_missed, usual, area),
        is_partial=True,
        is_assumed=bool(np.isnan(others[:, is_missed]).all(axis=0).any()),
    )


def _area_pct(biomass_t: pd.DataFrame, area_km2: pd.Series) -> pd.Series:
    return 100 * biomass_t.notna().mul(area_km2).sum(axis="columns") / area_km2.sum()


def _references(
    own_t: pd.Series, year: int, others_t: pd.DataFrame, breaks: Collection[int]
) -> pd.DataFrame:
    """Return the nearest surveys on this side of every break, or more if those miss a stratum.

    One that caught nothing, or has no stratum in common with this one, says nothing of shares.
    """
    overlaps = others_t.loc[:, own_t.notna()].notna().any(axis="columns")
    others_t = others_t[overlaps & (others_t.sum(axis="columns") > 0)]
    others_t = others_t.loc[sorted(others_t.index, key=lambda other: (abs(other - year), other))]
    beside = others_t.loc[
        [y for y in others_t.index if not any(min(y, year) < at <= max(y, year) for at in breaks)]
    ]
    choices = [beside.head(NEAREST_SURVEYS), beside, others_t.head(NEAREST_SURVEYS), others_t]
    return max(choices, key=lambda chosen: chosen.loc[:, own_t.isna()].notna().any().sum())


def _usual_shares(biomass_t: np.ndarray, area: np.ndarray) -> np.ndarray:
    """Fit biomass = survey's total x stratum's share to the cells that are known.

    For complete surveys this gives the mean of their shares. A stratum that none saw takes its
    share of the area.
    """
    totals = np.nansum(biomass_t, axis=1, keepdims=True)
    shares = (biomass_t / np.where(totals > 0, totals, 1))[totals[:, 0] > 0]
    is_seen, held = ~np.isnan(shares), np.nansum(shares, axis=0)
    is_known, usual = is_seen.any(axis=0), area.copy()
    for _ in range(2000 if is_known.any() else 0):  # iterative proportional fitting
        fitted = held[is_known] / ((1 / (is_seen @ usual)) @ is_seen[:, is_known])
        fitted *= area[is_known].sum() / fitted.sum()
        step, usual[is_known] = np.abs(fitted - usual[is_known]).max(), fitted
        if step < 1e-14:
            break
    return usual


def _margin(
    others_t: np.ndarray, is_missed: np.ndarray, usual: np.ndarray, area: np.ndarray
) -> float:
    """Return a prediction interval's half-width, from the errors of raising the other surveys.

    With too few that reached nine tenths of the missed area, those strata are allowed up to three
    times their share of the biomass or of the area.
    """
    is_seen = ~np.isnan(others_t)
    rows = is_seen[:, is_missed] @ area[is_missed] >= 0.9 * area[is_missed].sum()
    if rows.sum() < _FEWEST_FOR_ERROR or not usual[~is_missed].any():
        return float(np.log1p(2 * max(usual[is_missed].sum(), area[is_missed].sum())))
    totals = np.nansum(others_t[rows], axis=1) / (is_seen[rows] @ usual)
    filled = np.where(is_seen[rows], others_t[rows], np.outer(totals, usual))
    ratios = filled[:, ~is_missed].sum(axis=1) / totals / usual[~is_missed].sum()
    count, errors = len(ratios), np.log(ratios.clip(0.025))
    variance = (errors**2).sum() / (count - 1) * (1 + 1 / count)
    return float(stdtrit(count - 1, 0.975) * np.sqrt(variance))
