"""Many surveys: the reference estimates, the simulated truth, and the lesser indices."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pandalus.methods import ogive, survey
from pandalus.methods.distribution import concentration_pct, local_density, prevalence_pct
from pandalus.methods.ecosystem import species_index
from pandalus.simulation.mesh import simulate_mesh
from pandalus.simulation.population import simulate_population
from pandalus.simulation.species import simulate_species_catches
from pandalus.simulation.tows import simulate_tows, strata

POPULATION = simulate_population(np.random.default_rng(0))
AREA_KM2 = strata().set_index("stratum")["area_km2"]


def spring_tows(seed):
    tows = simulate_tows(POPULATION, np.random.default_rng(seed)).query("season == 'spring'")
    tows = tows.assign(swept_km2=survey.swept_km2(tows), depth_m=1.8288 * tows["depth_fathoms"])
    return tows.assign(kg_per_km2=tows["catch_kg"] / tows["swept_km2"])


def test_all_46_surveys_of_3lno_match_the_r_package_survey(outside):
    folder = outside / "nl_3lno_tows"
    surveys = pd.read_csv(folder / "tows.csv").groupby(["survey_year", "season"])
    area_km2 = pd.read_csv(folder / "strata.csv", index_col="stratum")["area_km2"]
    reference = pd.read_csv(folder / "r_survey_estimates.csv")
    assert len(reference) == len(surveys) == 46
    for row in reference.itertuples():
        sets = surveys.get_group((row.survey_year, row.season))
        found = survey.swept_area(
            sets["shrimp_kg"], sets["stratum"], area_km2, 0.02495044, seed=1, replicates=2
        )
        assert (len(found.strata), len(found.catch.single_tow)) == (
            row.strata,
            row.single_tow_strata,
        )
        assert (found.catch.mean, found.biomass_t) == pytest.approx((row.mean_kg, row.biomass_t))
        # R corrects for the share of each stratum that was swept, which is under 0.1%.
        assert (found.catch.se, found.se_t) == pytest.approx((row.se_mean, row.se_biomass_t), 2e-4)


def test_both_methods_recover_the_true_biomass_and_their_limits_nearly_cover_it():
    """Over 120 surveys, the mean ratio has a standard error of 0.01 and coverage one of 0.025.

    Both kinds of limit fall a little short of 95%: see docs/sections/survey-records.md.
    """
    true_t, mesh = POPULATION.truth()["spring_biomass_t"], ogive.triangulate(simulate_mesh())
    ratios = {"stratified": [], "ogive": []}
    for tows in map(spring_tows, range(5)):
        surveys = dict(list(tows.groupby("year")))
        widths = ogive.Bandwidths(*ogive.cross_validate(surveys.values()).idxmin())
        for year, sets in surveys.items():
            kg, options = sets["kg_per_km2"], {"seed": year, "replicates": 500}
            swept = pd.Series(
                survey.swept_area(kg, sets["stratum"], AREA_KM2, 1, **options).summary()
            )
            ratios["stratified"].append(swept / true_t[year])
            ratios["ogive"].append(ogive.integrate(sets, mesh, widths, **options)[0] / true_t[year])
    for ratio in map(pd.DataFrame, ratios.values()):
        assert ratio["biomass_t"].mean() == pytest.approx(1, abs=0.04)
        assert 0.86 < ((ratio["lower_t"] < 1) & (ratio["upper_t"] > 1)).mean() < 0.99


def test_expanded_catches_add_up_to_the_stratified_total_despite_gaps():
    tows = spring_tows(1).query("year == 2001 and stratum != 'A'").iloc[:-11]
    found = survey.swept_area(tows["kg_per_km2"], tows["stratum"], AREA_KM2, 1, seed=1)
    assert (list(found.catch.unsampled), list(found.catch.single_tow)) == (["A"], ["D"])
    total_kg = (tows["catch_kg"] * survey.expansion(tows, AREA_KM2)).sum()
    assert total_kg / 1000 == pytest.approx(found.biomass_t)


def test_geometric_mean_in_closed_form():
    """The strata's geometric means of y + 1 are 4 and 64, and (4³ × 64)^(1/4) = 8."""
    catches, areas = pd.Series([0, 15, 63]), pd.Series({"a": 3, "b": 1})
    assert survey.geometric_mean(catches, pd.Series(list("aab")), areas) == pytest.approx(7)


@given(st.lists(st.floats(0, 1e4), min_size=2, max_size=12))
def test_the_geometric_mean_never_exceeds_the_arithmetic(catches):
    given = pd.Series(catches), pd.Series(np.arange(len(catches)) % 2), pd.Series([1, 5])
    assert survey.geometric_mean(*given) <= survey.stratified_mean(*given).mean + 1e-6


def test_indices_of_distribution_in_closed_form():
    """The stock is 80 on 10 km², 20 on 20 km² and none on 70 km²."""
    density, area_km2 = pd.Series([1, 0, 8]), pd.Series([20, 70, 10])
    assert concentration_pct(density, area_km2, 95) == pytest.approx(25)
    assert concentration_pct(density, area_km2, 100) == pytest.approx(30)
    assert prevalence_pct(density) == pytest.approx(200 / 3)
    assert local_density(density) == 4.5
    assert np.isnan([concentration_pct(0 * density, area_km2), local_density(0 * density)]).all()


@given(st.lists(st.integers(1, 1000), min_size=1, max_size=12), st.integers(1, 100))
def test_no_stock_takes_more_room_than_an_even_one(densities, top_pct):
    density = pd.Series(densities)
    area_km2 = density.index.to_series() + 1
    assert concentration_pct(0 * density + 1, area_km2, top_pct) == pytest.approx(top_pct)
    assert 0 < concentration_pct(density, area_km2, top_pct) <= top_pct + 1e-9


def test_a_species_index_counts_empty_tows_and_only_the_chosen_strata():
    tows = pd.DataFrame({"set": range(4), "stratum": list("aabc"), "swept_km2": [2, 1, 1, 1]})
    caught = pd.DataFrame({"year": 2020, "set": [0, 0, 2, 3], "kg": [5, 3, 10, 999]})
    amounts, areas = caught.set_index(["year", "set"])["kg"], pd.Series({"a": 3, "b": 1, "d": 9})
    found = species_index(amounts, tows.assign(year=2020), areas, 1)
    assert list(found.loc[2020]) == pytest.approx([0.75 * 2 + 0.25 * 10, 0.75 * 2, 1])


def test_the_predator_index_recovers_the_true_predators():
    tows = spring_tows(2)
    catches = simulate_species_catches(POPULATION, tows, np.random.default_rng(2))
    predators = catches[catches["species"].isin(["atlantic_cod", "silver_hake"])]
    index = species_index(predators.set_index(["year", "set"])["catch_kg"], tows, AREA_KM2, 1)
    ratio = index["mean"] * AREA_KM2.sum() / 1000 / POPULATION.annual["predator_t"]
    assert ratio.mean() == pytest.approx(1, abs=0.04)  # each year's has a CV near 7%
    assert ratio.std() < 0.1
