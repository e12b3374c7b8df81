"""The coverage of partial surveys and the raising of their estimates."""

from math import nan

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from pandalus.methods import coverage, survey
from pandalus.present.survey_words import coverage_parts

AREAS = {"a": 500, "b": 300, "c": 200}
USUAL = [60, 30, 10]


def measured(by_year, minimum=(70, 80), **options):
    """Simulate one tow in each stratum whose biomass is given."""
    rows = [
        ("", year, name, 1000 * tonnes / AREAS[name], 1.0)
        for year, biomass_t in by_year.items()
        for name, tonnes in zip(AREAS, biomass_t, strict=True)
        if not np.isnan(tonnes)
    ]
    tows = pd.DataFrame(rows, columns=["season", "year", "stratum", "catch_kg", "swept_km2"])
    strata = pd.DataFrame({"stratum": list(AREAS), "area_km2": AREAS.values(), "season": None})
    return coverage.measure(tows, strata, "", *minimum, **options).loc[""]


def test_the_usual_share_is_the_mean_share_of_the_other_surveys():
    found = measured({1: [60, 35, 5], 2: [700, 200, 100], 3: [5, 3.5, 1.5], 4: [1, 80, nan]})
    assert found.loc[4, ["area_pct", "biomass_pct"]].tolist() == pytest.approx([80, 90])
    assert found["raising"].tolist() == pytest.approx([1, 1, 1, 1 / 0.9])
    errors = np.log(np.array([0.95, 0.9, 0.85]) / 0.9)
    margin = stats.t.ppf(0.975, 2) * np.sqrt((errors**2).sum() / 2 * 4 / 3)
    assert found["raising_margin"].tolist() == pytest.approx([0, 0, 0, margin])


def test_either_minimum_withholds_and_a_survey_on_both_is_used():
    years = {1: [50, 30, 20], 2: [50, 30, nan], 3: [50, nan, 20], 4: [nan, 30, 20]}
    assert measured(years, (80, 80))["is_used"].tolist() == [True, True, False, False]
    assert measured(years, (70, 71))["is_used"].tolist() == [True, True, False, False]
    assert measured(years, (51, 1))["is_used"].tolist() == [True, True, True, False]


@pytest.mark.parametrize(
    "others", [{}, {2: [6, 1, nan], 3: [1, 1, nan]}, {2: [0, 0, 0]}, {2: [nan, nan, 9]}]
)
def test_area_stands_in_where_no_survey_shows_what_a_stratum_holds(others):
    found = measured({1: [60, 30, nan], **others}).loc[1]
    assert found["is_assumed"]
    assert (found["biomass_pct"], found["raising_margin"]) == pytest.approx((80, np.log(1.4)))


def test_surveys_that_are_all_partial_give_the_shares_between_them():
    found = measured({1: [60, 30, nan], 2: [120, nan, 20], 3: [nan, 3, 1]}, (0, 1))
    assert found["biomass_pct"].tolist() == pytest.approx([90, 70, 40])
    assert not found["is_assumed"].any()


def test_shares_come_from_the_nearest_surveys_on_the_same_side_of_a_break_if_they_can():
    years = {1: [25, 25, 50], 2: USUAL, 3: [60, 30, nan]}
    assert measured(years).at[3, "biomass_pct"] == pytest.approx(70)
    assert measured(years, breaks=[2]).at[3, "biomass_pct"] == pytest.approx(90)
    assert measured(years, breaks=[3]).at[3, "biomass_pct"] == pytest.approx(70)
    left_out = measured(years, left_out=[1])
    assert left_out.at[3, "biomass_pct"] == pytest.approx(90)
    assert left_out["is_used"].tolist() == [False, True, True]
    long = {1: [25, 25, 50], **dict.fromkeys(range(2, 12), USUAL), 12: [60, 30, nan]}
    assert measured(long).at[12, "biomass_pct"] == pytest.approx(90)


def test_tabulated_strata_give_shares_in_the_years_with_no_tows():
    totals = pd.DataFrame(
        {"year": [1, 1, 1, 1, 2], "stratum": list("abczc"), "biomass_t": [*USUAL, 99, 99]}
    )
    found = measured({2: [6, 3, nan]}, stratum_totals=totals)
    assert found.at[2, "biomass_pct"] == pytest.approx(90)


def test_empty_strata_are_no_guide_to_the_others():
    found = measured({1: [0, 0, 50], 2: [0, 0, nan], 3: [1, 0, nan], 4: [0, 0, 0]}, (0, 1))
    assert found["is_used"].tolist() == [True, False, False, True]
    assert measured({1: USUAL, 2: [0, 0, nan]}).at[2, "biomass_pct"] == pytest.approx(90)


def test_raising_recovers_a_stock_that_keeps_its_shares():
    rng = np.random.default_rng(1)
    for _ in range(10):
        whole = np.outer(rng.lognormal(size=5), rng.dirichlet([2, 2, 2]))
        seen = whole.copy()
        seen[range(1, 5), rng.integers(3, size=4)] = nan
        raising = measured(dict(enumerate(seen)), (0, 1))["raising"]
        assert (raising * np.nansum(seen, axis=1)).tolist() == pytest.approx(whole.sum(axis=1))


def test_estimates_are_raised_and_widened_or_else_blank():
    covered = measured({1: USUAL, 2: [60, 30, nan], 3: [60, nan, nan]})
    others = ["mean_kg_per_tow", "geometric_mean_kg_per_tow", "cv_pct", "temperature_c"]
    row = {"biomass_t": 90.0, "lower_t": 60.0, "upper_t": 135.0, "se_t": 9.0}
    row |= dict.fromkeys(others, 9.0)
    found = coverage.raised(pd.DataFrame(row, covered.index), covered)
    assert found.loc[1, list(row)].to_dict() == row
    factor = np.exp(np.hypot(np.log(1.5), np.log(1.4)))
    expected = [100, 100 / factor, 100 * factor, 10, 8, 9, 9, 9, 90]
    assert found.loc[2, [*row, "sampled_t"]].tolist() == pytest.approx(expected)
    assert found.loc[3, [*row, "sampled_t"]].isna().all()


@pytest.mark.parametrize(
    ("pct", "shown"), [(79.96, "79.96%"), (99.99, "99.9%"), (100, "100%"), (0.2, "less than 1%")]
)
def test_a_printed_share_bears_out_its_verdict(pct, shown):
    covered = pd.Series({"area_pct": 75, "biomass_pct": pct, "is_assumed": False})
    assert f"hold {shown} of" in coverage_parts(2020, covered, 70, 80)["covered"].en


def test_the_three_maritimes_surveys_that_missed_the_grounds_are_withheld(outside):
    folder = outside / "maritimes_rv_shrimp"
    tows = pd.read_csv(folder / "tows.csv").query("set_type == 1")
    tows = tows.assign(season="", wingspread_m=12.5)
    tows["swept_km2"] = survey.swept_km2(tows)
    strata = pd.read_csv(folder / "strata.csv").assign(season=None)
    reference = pd.read_csv(folder / "r_survey_estimates.csv", index_col="year")

    found = coverage.measure(tows, strata, "", 70, 80).loc[""]
    assert found["area_pct"].tolist() == pytest.approx(reference["area_sampled_pct"], abs=0.1)
    assert found.index[found["biomass_pct"] < 1].tolist() == [2018, 2021, 2022]
    assert found.index[found["raising"] != 1].tolist() == [2018, 2021, 2022]

    area_km2, tow = strata.set_index("stratum")["area_km2"], survey.StandardTow(12.5, 1.75)
    for year in (1999, 2019, 2023):
        sets = tows[tows["year"] == year]
        kg = tow.standardise(sets)
        catch = survey.swept_area(kg, sets["stratum"], area_km2, 1, seed=1, limits="log_t").catch
        expected = reference.loc[year, ["mean_kg_per_tow", "se"]]
        assert [catch.mean, catch.se] == pytest.approx(expected.tolist(), rel=1e-4)
