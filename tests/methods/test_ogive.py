import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import stdtrit

from pandalus.methods import ogive, survey

POSITION = {"lat": "latitude", "lon": "longitude"}
WIDTHS = ogive.Bandwidths(30, 25)


def scattered(seed, count=20):
    rng = np.random.default_rng(seed)
    ranges = {"latitude": (45, 46), "longitude": (-60, -59), "depth_m": (100, 300)}
    tows = pd.DataFrame({name: rng.uniform(*span, count) for name, span in ranges.items()})
    return tows.assign(
        kg_per_km2=rng.gamma(0.7, 1000, count), subarea=rng.choice(["a", "b"], count)
    )


def test_local_means_match_the_r_package_ogmap(outside):
    tows = pd.read_csv(outside / "ogmap" / "reference_3L_2007.csv").rename(columns=POSITION)
    found = ogive.local_means(tows, tows.assign(kg_per_km2=tows["shrimp_kg"]), WIDTHS)
    assert found == pytest.approx(tows["expected_kg"], rel=1e-6)  # printed to nine figures


def test_triangles_cover_a_rectangle_on_the_sphere_and_long_ones_can_be_dropped():
    latitude, longitude = np.mgrid[45:46:11j, -60:-58:21j].reshape(2, -1)
    places = pd.DataFrame({"latitude": latitude, "longitude": longitude, "depth_m": 100})
    degree_km2 = 6367**2 * np.radians(1) * (np.sin(np.radians(46)) - np.sin(np.radians(45)))
    whole = ogive.triangulate(pd.concat([places, places]))
    assert whole.vertices["area_km2"].sum() == pytest.approx(2 * degree_km2, rel=1e-4)

    banks = ogive.triangulate(places[~places["longitude"].between(-59.45, -58.55)], 20)
    assert banks.vertices["area_km2"].sum() == pytest.approx(degree_km2, rel=1e-4)


@pytest.mark.parametrize("count", [0, 2, 5])
def test_points_on_a_line_make_no_triangle(count):
    assert len(ogive.triangulate(scattered(1, count).assign(longitude=-60)).triangles) == 0


@settings(max_examples=15)
@given(st.integers(0, 1000))
def test_biomass_is_linear_adds_over_subareas_and_ignores_the_order_of_tows(seed):
    tows, mesh = scattered(seed), ogive.triangulate(scattered(seed + 1, 40))

    def integrated(tows):
        return ogive.integrate(tows, mesh, WIDTHS, seed=1, replicates=50)

    total, parts = integrated(tows)
    assert parts["biomass_t"].sum() == pytest.approx(total["biomass_t"])
    doubled = integrated(tows.assign(kg_per_km2=2 * tows["kg_per_km2"])[::-1])[0]
    assert list(doubled[:3]) == pytest.approx(list(2 * total[:3]))
    even = integrated(tows.assign(kg_per_km2=1000.0))[0]
    assert list(even[:3]) == pytest.approx([total["area_km2"]] * 3)


def test_log_t_limits_have_the_plain_standard_error_when_every_tow_counts_alike():
    tows, mesh = scattered(1), ogive.triangulate(scattered(2, 40))
    total, _ = ogive.integrate(tows, mesh, ogive.Bandwidths(1e6, 1e6), seed=1, method="log_t")
    density = tows["kg_per_km2"]
    squares = (density - density.mean()) ** 2
    reach = stdtrit(squares.sum() ** 2 / (squares**2).sum(), 0.975) * density.sem() / density.mean()
    assert total["upper_t"] / total["biomass_t"] == pytest.approx(np.exp(reach))


def test_log_t_limits_hold_for_patchy_catches():
    rng, tows, mesh = np.random.default_rng(1), scattered(1, 24), ogive.triangulate(scattered(2))
    held = []
    for density in rng.gamma(0.5, 2000, (200, len(tows))):
        sets = tows.assign(kg_per_km2=density)
        total, _ = ogive.integrate(sets, mesh, WIDTHS, seed=1, method="log_t")
        held.append(total["lower_t"] < total["area_km2"] < total["upper_t"])  # 1 t/km²
    assert np.mean(held) > 0.92


def test_the_score_is_that_of_really_leaving_each_tow_out():
    """The CRPS is also E|X - y| - E|X - X'| / 2."""
    tows, scores = scattered(3), []
    for at in tows.index:
        others = tows.drop(at)
        p = ogive.local_weights(tows.loc[[at]], others, ogive.Bandwidths(20, 50))[0]
        x = others["kg_per_km2"].to_numpy()
        scores.append(p @ abs(x - tows.at[at, "kg_per_km2"]) - p @ abs(x - x[:, None]) @ p / 2)
    expected = np.mean(scores) / tows["kg_per_km2"].mean()
    assert ogive.cross_validate([tows])[20, 50] == pytest.approx(expected)


def test_cross_validation_finds_what_density_depends_on():
    tows = scattered(4, 100)
    by_depth = ogive.cross_validate([tows.assign(kg_per_km2=tows["depth_m"])]).idxmin()
    by_place = ogive.cross_validate([tows.assign(kg_per_km2=tows["latitude"] - 45)]).idxmin()
    assert by_depth[0] > 10 * by_place[0]
    assert by_depth[1] < by_place[1] / 10


def test_mapping_agrees_with_the_stratified_estimate_in_2j3kl(outside):
    """No estimate is published for these tows, so one method is set against the other."""
    folder = outside / "nl_2j3kl_tows"
    tows = pd.read_csv(folder / "tows.csv").rename(columns=POSITION)
    tows["kg_per_km2"] = tows["shrimp_kg"] / (tows["area_trawled_as_given"] / 10)  # see SOURCE.md
    area_km2 = pd.read_csv(folder / "strata.csv", index_col="stratum")["area_km2"]
    mesh = ogive.triangulate(tows.assign(subarea=tows["division"]), longest_side_km=50)
    surveys = [tows[tows["year"] == year] for year in (2006, 2010, 2014)]
    widths = ogive.Bandwidths(*ogive.cross_validate(surveys).idxmin())
    for sets in surveys:
        total, parts = ogive.integrate(sets, mesh, widths, seed=1, replicates=500)
        mean = survey.stratified_mean(sets["kg_per_km2"], sets["stratum"], area_km2)
        stratified_t = mean.mean * mean.strata["area_km2"].sum() / 1000
        assert total["lower_t"] < stratified_t < total["upper_t"]
        assert total["biomass_t"] == pytest.approx(stratified_t, rel=0.1)
        assert list(parts.index) == ["2J", "3K", "3L"]
