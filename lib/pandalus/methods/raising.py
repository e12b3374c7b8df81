"""Raises samples of measured shrimp to a survey's biomass or a fishery's landings.

A sample is first turned into amounts per tonne of shrimp. Those are then multiplied by the tonnes
that it stands for, so that the parts always add up to the survey's biomass or to the landings.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import ndtri, stdtrit

from pandalus.methods.life_history import LengthWeight

TOW = ["year", "set"]


@dataclass(frozen=True)
class Samples:
    """Measured shrimp, and what each row amounts to in a tonne of the catch it came from.

    `rows` has `stage`, `length_mm`, `millions` and `tonnes` (both per tonne), and `sample`, a
    position in `summary`. That has a row for each sample: `measured`, `largest_mm`, `predicted_kg`
    from the lengths, and `sample_kg`, which is as weighed or else as predicted.
    """

    rows: pd.DataFrame
    summary: pd.DataFrame

    def per_tonne(self, **amounts: pd.Series) -> pd.DataFrame:
        """Add up, within each sample, amounts that have a value for each of `rows`."""
        sample, size = self.rows["sample"], len(self.summary)
        sums = {name: np.bincount(sample, each, size) for name, each in amounts.items()}
        return pd.DataFrame(sums, self.summary.index)

    def at_length(self, class_mm: float) -> pd.DataFrame:
        """Return millions per tonne: samples by stage and class midpoint, with no class skipped."""
        number, midpoints_mm = length_classes(self.rows["length_mm"].to_numpy(), class_mm)
        stage = self.rows["stage"].cat
        columns = pd.MultiIndex.from_product(
            [stage.categories, midpoints_mm], names=["stage", "length_mm"]
        )
        shape = (len(self.summary), len(stage.categories), len(midpoints_mm))
        cell = np.ravel_multi_index((self.rows["sample"], stage.codes, number), shape)
        sums = np.bincount(cell, self.rows["millions"], int(np.prod(shape)))
        return pd.DataFrame(sums.reshape(shape[0], -1), self.summary.index, columns)


def length_classes(length_mm: np.ndarray, class_mm: float) -> tuple[np.ndarray, np.ndarray]:
    """Return each length's class, counted from 0, and the midpoints of the classes.

    Lengths that are all a whole number of classes apart are taken to be midpoints already.
    Otherwise classes start at multiples of `class_mm` and include their lower bound.
    """
    steps = (length_mm - length_mm.min()) / class_mm
    if np.allclose(steps, steps.round(), rtol=0, atol=1e-6):
        number, first_mm = steps.round().astype(int), length_mm.min()
    else:
        number = np.floor(length_mm / class_mm + 1e-9).astype(int)
        number, first_mm = number - number.min(), (number.min() + 0.5) * class_mm
    return number, (first_mm + class_mm * np.arange(number.max() + 1)).round(6)


def weigh(
    measured: pd.DataFrame,
    key: list[str],
    relation: LengthWeight,
    female_relation: LengthWeight | None = None,
) -> Samples:
    """Weigh the samples that `key` names, from `stage`, `length_mm`, `count` and `sample_kg`.

    Numbers are raised by the sample's weight. The relations share that weight among the rows, and
    give it where it is blank. `female_relation` serves for every stage but the males.
    """
    length_mm, count = measured["length_mm"].to_numpy(), measured["count"].to_numpy()
    weight_g = relation.weight_g(length_mm)
    if female_relation:
        is_male = measured["stage"] == "male"
        weight_g = np.where(is_male, weight_g, female_relation.weight_g(length_mm))
    kg = count * weight_g / 1000
    groups = measured.assign(kg=kg).groupby(key)
    summary = groups.agg(
        measured=("count", "sum"),
        largest_mm=("length_mm", "max"),
        predicted_kg=("kg", "sum"),
        sample_kg=("sample_kg", "first"),
    )
    summary["sample_kg"] = summary["sample_kg"].fillna(summary["predicted_kg"])
    sample = groups.ngroup().to_numpy()
    rows = measured[["stage", "length_mm"]].assign(
        sample=sample,
        millions=count / summary["sample_kg"].to_numpy()[sample] / 1000,
        tonnes=kg / summary["predicted_kg"].to_numpy()[sample],
    )
    return Samples(rows, summary)


def doubtful_weights(summary: pd.DataFrame, factor: float = 1.25) -> pd.Index:
    """Return the samples whose weight differs by over `factor` from what their lengths predict."""
    ratio = summary["sample_kg"] / summary["predicted_kg"]
    return summary.index[~ratio.between(1 / factor, factor)]


def _tow_tonnes(tows: pd.DataFrame) -> pd.Series:
    indexed = tows.set_index([*TOW, "stratum"])
    return indexed["catch_kg"] * indexed["expansion"] / 1000


def raise_to_tows(per_tonne: pd.DataFrame, tows: pd.DataFrame) -> pd.DataFrame:
    """Return what each tow adds to the survey's total, indexed by year, set and stratum.

    A tow with no sample takes the composition of its stratum's sampled biomass that year, or
    failing that of the whole survey's. A year with no sampled catch is left out.
    """
    tonnes = _tow_tonnes(tows)
    rates = per_tonne.reindex(tonnes.index.droplevel("stratum")).set_axis(tonnes.index)
    sampled_t = tonnes.where(rates.notna().all(axis=1), 0)
    amounts = rates.mul(sampled_t, axis=0)
    for level in (["year", "stratum"], ["year"]):
        pooled_t = sampled_t.groupby(level).transform("sum")
        pooled = amounts.groupby(level).transform("sum").div(pooled_t.where(pooled_t > 0), axis=0)
        rates = rates.where(rates.notna(), pooled)
    return rates.mul(tonnes, axis=0)[pooled_t > 0]


def tow_coverage(summary: pd.DataFrame, tows: pd.DataFrame) -> pd.DataFrame:
    """Count by year the tows `sampled`, the shrimp `measured`, and tows with catch `unsampled`.

    `borrowed_pct` is the share of the biomass in the last of these.
    """
    tonnes = _tow_tonnes(tows).droplevel("stratum")
    measured = summary["measured"].reindex(tonnes.index)
    unsampled = measured.isna() & (tonnes > 0)
    parts = {"sampled": measured.notna(), "measured": measured, "unsampled": unsampled}
    coverage = pd.DataFrame(parts).groupby("year").sum().round().astype(int)
    share = (tonnes * unsampled).groupby("year").sum() / tonnes.groupby("year").sum()
    return coverage.assign(borrowed_pct=100 * share)


def sampled_strata_pct(summary: pd.DataFrame, tows: pd.DataFrame) -> pd.Series:
    """Return by year the share of the biomass that lies in strata with a sample of their own."""
    tonnes = _tow_tonnes(tows)
    own_t = tonnes.where(tonnes.index.droplevel("stratum").isin(summary.index), 0)
    is_sampled = own_t.groupby(["year", "stratum"]).transform("sum") > 0
    return 100 * tonnes.where(is_sampled, 0).groupby("year").sum() / tonnes.groupby("year").sum()


def survey_margin(tows: pd.DataFrame) -> pd.Series:
    """Return by year the error of raising a partial survey, as a half-width on the log scale."""
    margin = tows.get("raising_margin", pd.Series(0.0, tows.index))
    return margin.groupby(tows["year"]).max().fillna(0)


def margins(per_tonne: pd.DataFrame, tows: pd.DataFrame) -> pd.DataFrame:
    """Return by year the errors that the spread of `raise_to_tows` hides, as log half-widths.

    One is the `survey_margin`. The other comes of lending: a sample that stands for g times its own
    tow has g² times its variance, taken as its squared departure from the survey's composition.
    """
    tonnes, strata = _tow_tonnes(tows), ["year", "stratum"]
    rates = per_tonne.reindex(tonnes.index.droplevel("stratum")).set_axis(tonnes.index)
    own_t = tonnes.where(rates.notna().all(axis=1), 0)
    in_stratum_t, in_year_t = (own_t.groupby(by).transform("sum") for by in (strata, "year"))
    abroad_t = tonnes.where(in_stratum_t == 0, 0).groupby("year").transform("sum")
    stands_for = tonnes.groupby(strata).transform("sum") / in_stratum_t + abroad_t / in_year_t

    amounts = rates.mul(own_t, axis=0)
    departures = amounts - amounts.groupby("year").transform("sum").mul(own_t / in_year_t, axis=0)
    lent = (departures**2).mul((stands_for**2 - 1).clip(lower=0), axis=0)[own_t > 0]
    totals, n = raise_to_tows(per_tonne, tows).groupby("year").sum(), lent.groupby("year").size()
    freedom = (n - 1).clip(lower=1)
    reach = np.sqrt(lent.groupby("year").sum().mul(n / freedom, axis=0))
    reach = (reach.mul(stdtrit(freedom, 0.975), axis=0) / totals).fillna(0)
    return np.sqrt((reach**2).add(survey_margin(tows)[reach.index] ** 2, axis=0))


def error_correlation(by_tow: pd.Series, tows: pd.DataFrame, margin: pd.Series) -> pd.Series:
    """Return by year the correlation of the errors of a part's log total and the log biomass.

    `by_tow` and `margin` are that part's, from `raise_to_tows` and `margins`. A tow alone in its
    stratum is measured from the survey's mean tow. It is NaN where either total has no variance.
    """
    both = pd.DataFrame({"part": by_tow, "whole": _tow_tonnes(tows).reindex(by_tow.index)})
    shares = both / both.groupby("year").transform("sum")
    strata = shares.groupby(["year", "stratum"])
    n = strata["part"].transform("size")
    centres = strata.transform("mean").where(
        n > 1, shares.groupby("year").transform("mean"), axis=0
    )
    errors = (shares - centres).mul(np.sqrt(n / (n - 1).clip(lower=1)), axis=0)
    sums = (errors**2).assign(both=errors["part"] * errors["whole"]).groupby("year").sum()
    common, own = ((m[sums.index] / ndtri(0.975)) ** 2 for m in (survey_margin(tows), margin))
    spread = np.sqrt((sums["part"] + own) * (sums["whole"] + common))
    return ((sums["both"] + common) / spread.where(spread > 1e-15)).clip(-1, 1)


@dataclass(frozen=True)
class Allocation:
    """The `tonnes` that each port sample stands for, and by year how well landings were covered.

    `coverage` has `unsampled` (months, or months of an area, with landings and no sample), their
    `borrowed_pct` of the landings, and `monthly_t`, the total before it was scaled to the year's.
    """

    tonnes: pd.Series
    coverage: pd.DataFrame

    def total(self, per_tonne: pd.DataFrame) -> pd.DataFrame:
        """Return each year's totals, for the years with both samples and landings."""
        return per_tonne.loc[self.tonnes.index].mul(self.tonnes, axis=0).groupby("year").sum()


def allocate_landings(
    samples: pd.DataFrame, monthly: pd.DataFrame, catch_t: pd.Series
) -> Allocation:
    """Share each year's `catch_t` among its samples (`month`, `area`, `sample_kg`).

    The samples of a month and area are pooled. Landings with none take those of the nearest month
    in their area, or failing that in any area (after NEFSC 2007, section A5.2.5). A year that is
    not in `monthly` (`year`, `month`, `area`, `catch_t`) pools all its samples.
    """
    tonnes, coverage = pd.Series(np.nan, samples.index), {}
    for year, taken in samples.groupby("year"):
        cells = monthly[(monthly["year"] == year) & (monthly["catch_t"] > 0)]
        monthly_t = cells["catch_t"].sum(min_count=1)
        if not (total_t := catch_t.dropna().get(year, monthly_t)) > 0:
            continue
        weights, unsampled = _donors(taken, cells)
        landed = cells["catch_t"].to_numpy() / monthly_t if len(cells) else np.ones(1)
        tonnes[taken.index] = total_t * landed @ (weights / weights.sum(axis=1, keepdims=True))
        coverage[year] = (unsampled.sum(), 100 * landed @ unsampled, monthly_t)
    table = pd.DataFrame(
        coverage.values(),
        pd.Index(coverage, name="year"),
        ["unsampled", "borrowed_pct", "monthly_t"],
    )
    return Allocation(tonnes.dropna(), table)


def _donors(taken: pd.DataFrame, cells: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """Return the weight of each sample (column) in each cell (row), and which cells borrow."""
    kg = taken["sample_kg"].to_numpy()
    if cells.empty:
        return kg[None, :], np.zeros(1, bool)
    area = cells["area"].fillna("").to_numpy()[:, None]
    elsewhere = (area != "") & (area != taken["area"].fillna("").to_numpy())
    distance = abs(cells["month"].to_numpy()[:, None] - taken["month"].to_numpy()) + 12 * elsewhere
    nearest = distance.min(axis=1, keepdims=True)
    return kg * (distance == nearest), nearest[:, 0] > 0


def long_form(at_length: pd.DataFrame) -> pd.DataFrame:
    """Turn years by (stage, length) into rows of year, stage, length_mm and number_millions."""
    numbers = at_length.stack(["stage", "length_mm"])
    return numbers.rename("number_millions").reset_index()
