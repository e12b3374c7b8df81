from functools import partial

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import expit, stdtrit

from pandalus.methods import length_indices as indices
from pandalus.methods import raising
from pandalus.methods.life_history import LengthWeight
from pandalus.methods.modes import Design, numbers_at_age, with_lending
from pandalus.methods.size_limits import half_margin, size_margins
from pandalus.methods.survey import expansion, swept_km2
from pandalus.simulation import lengths as simulated
from pandalus.simulation.population import STAGES, WEIGHT_A, WEIGHT_B, simulate_population
from pandalus.simulation.tows import simulate_tows, strata

CUBE = LengthWeight(0.001, 3)  # 1 g at 10 mm, 8 g at 20 mm
FEMALES = indices.female_stages(transitionals_spawn=False)


def shrimp(*rows):
    table = pd.DataFrame(rows, columns=["set", "stage", "length_mm", "count", "sample_kg"])
    return table.assign(year=2000, stage=pd.Categorical(table["stage"], STAGES))


def tows(*rows):
    table = pd.DataFrame(rows, columns=["set", "stratum", "catch_kg"])
    return table.assign(year=2000, expansion=1000.0, wingspread_m=20.0)


def totals(measured, sets, **relations):
    samples = raising.weigh(measured, raising.TOW, CUBE, **relations)
    return raising.raise_to_tows(indices.survey_amounts(samples, FEMALES, 17, (10, 17)), sets)


MIXED = shrimp((1, "male", 10, 200, 2.0), (1, "multiparous", 20, 100, np.nan))


def test_numbers_follow_the_weighed_sample_and_biomass_the_catch():
    found = totals(MIXED, tows((1, "A", 50))).sum()
    assert found["total_millions"] == pytest.approx(300 * 25 / 1000)
    assert found["recruits_millions"] == pytest.approx(200 * 25 / 1000)
    assert found[["ssb_t", "fishable_t", "male_t"]].tolist() == pytest.approx([40, 40, 10])
    summary = raising.weigh(MIXED, raising.TOW, CUBE).summary
    assert list(raising.doubtful_weights(summary)) == [(2000, 1)]


def test_females_may_have_a_relation_of_their_own():
    found = totals(MIXED, tows((1, "A", 90)), female_relation=LengthWeight(0.002, 3))
    assert found["ssb_t"].sum() == pytest.approx(80)


def test_a_tow_with_no_sample_borrows_from_its_stratum_and_then_the_survey():
    measured = shrimp((1, "multiparous", 20, 10, np.nan), (3, "male", 10, 10, np.nan))
    sets = tows((1, "A", 10), (2, "A", 5), (3, "B", 30), (4, "C", 8), (5, "C", 0))

    assert totals(measured, sets)["ssb_t"].tolist() == pytest.approx([10, 5, 0, 2, 0])
    coverage = raising.tow_coverage(raising.weigh(measured, raising.TOW, CUBE).summary, sets)
    assert coverage.loc[2000].tolist() == pytest.approx([2, 20, 2, 100 * 13 / 53])


def test_a_year_with_no_sample_has_no_estimate():
    sets = pd.concat([tows((1, "A", 50)), tows((1, "A", 50)).assign(year=2001)])
    assert list(totals(MIXED, sets).index.unique("year")) == [2000]


def test_lending_a_sample_adds_its_error_and_a_full_survey_adds_none():
    measured = shrimp((1, "multiparous", 20, 10, np.nan), (2, "male", 10, 10, np.nan))
    samples = raising.weigh(measured, raising.TOW, CUBE)
    per_tonne = indices.survey_amounts(samples, FEMALES, 17, (10, 17))
    full = tows((1, "A", 10), (2, "A", 10))
    assert raising.margins(per_tonne, full).loc[2000, "ssb_t"] == 0
    assert raising.margins(per_tonne, full.assign(raising_margin=0.2)).loc[2000, "ssb_t"] == 0.2

    # Each sample is 5 t from the mean and stands for twice its tow; the SSB is 20 t.
    expected = stdtrit(1, 0.975) * np.sqrt(2 * 5**2 * (2**2 - 1) * 2) / 20
    for stratum, own_pct in {"A": 100, "B": 50}.items():
        sets = pd.concat([full, tows((3, stratum, 20))], ignore_index=True)
        assert raising.margins(per_tonne, sets).loc[2000, "ssb_t"] == pytest.approx(expected)
        assert raising.sampled_strata_pct(samples.summary, sets)[2000] == own_pct


def test_lending_keeps_the_totals_and_doubles_the_departure_of_a_tow_that_counts_twice():
    sets = tows((1, "A", 0), (2, "A", 0), (3, "A", 0), (4, "B", 0))
    index = pd.MultiIndex.from_frame(sets[["year", "set", "stratum"]])
    by_tow = pd.DataFrame([[6.0, 4], [4, 6], [10, 10], [1, 1]], index)
    found = with_lending(by_tow, index.droplevel("stratum")[:2])
    assert found.to_numpy().tolist() == [[7, 3], [3, 7], [10, 10], [1, 1]]


@pytest.mark.parametrize("strata", ["AAAA", "ABCD"])
def test_the_correlation_of_errors_is_that_among_the_tows(strata):
    sets = tows(*zip([1, 2, 3, 4], strata, [10, 5, 30, 8], strict=True))
    part = pd.Series([4.0, 4, 9, 1], pd.MultiIndex.from_frame(sets[["year", "set", "stratum"]]))
    found = raising.error_correlation(part, sets, pd.Series({2000: 0.0}))
    assert found[2000] == pytest.approx(np.corrcoef(part, sets["catch_kg"])[0, 1])


def test_limits_of_the_size_at_sex_change_hold_with_few_unlike_tows():
    """Simulated: eight tows of unequal catch, whose own sizes have an SD of 0.7 mm about 22."""
    rng, length_mm, held = np.random.default_rng(1), np.arange(14, 30.1, 0.5), []
    for _ in range(200):
        total = rng.poisson(5, (8, len(length_mm)))
        female = rng.binomial(total, expit(length_mm - rng.normal(22, 0.7, (8, 1))))
        female, total = np.stack([female, total]) * rng.gamma(1, size=(8, 1))
        half_mm, _ = indices.logistic_curve(length_mm, female.sum(axis=0), total.sum(axis=0))
        held.append(abs(half_mm - 22) < half_margin(length_mm, female, total))
    assert 0.92 < np.mean(held) < 1
    assert np.isnan(half_margin(length_mm, female[:1], total[:1]))


ROW = st.tuples(st.integers(1, 4), st.sampled_from(STAGES), st.integers(80, 300), st.integers(1, 5))


@settings(max_examples=15)
@given(st.lists(ROW, min_size=1, max_size=12))
def test_no_biomass_is_lost_and_single_shrimp_equal_their_counts(rows):
    counted = shrimp(*((s, stage, tenths / 10, n, np.nan) for s, stage, tenths, n in rows))
    singly = counted.loc[counted.index.repeat(counted["count"])].assign(count=1)
    sets = tows((1, "A", 10), (2, "A", 5), (3, "B", 30), (4, "C", 8))
    samples = raising.weigh(singly, raising.TOW, CUBE)

    whole = raising.raise_to_tows(samples.per_tonne(t=samples.rows["tonnes"]), sets)
    at_length = raising.raise_to_tows(samples.at_length(0.5), sets)

    assert whole["t"].sum() == pytest.approx(53)
    assert at_length.sum(axis=None) == pytest.approx(totals(counted, sets)["total_millions"].sum())


@pytest.mark.parametrize(
    ("lengths", "midpoints"),
    [([20.0, 21.0], [20.0, 21.0]), ([20.0, 20.49, 20.5], [20.25, 20.25, 20.75])],
)
def test_midpoints_are_kept_and_measurements_are_grouped(lengths, midpoints):
    number, found = raising.length_classes(np.array(lengths), 0.5)
    assert found[number].tolist() == midpoints


def test_landings_with_no_sample_take_the_nearest_month_of_their_area():
    index = pd.MultiIndex.from_product([[2000], list("abcd")], names=["year", "sample"])
    taken = pd.DataFrame({"month": [4, 4, 8, 5], "area": list("EEEW"), "sample_kg": [1, 3, 1, 1]})
    monthly = pd.DataFrame(
        {"year": 2000, "month": [4, 5, 8, 9], "area": list("EEEN"), "catch_t": [40, 20, 30, 10]}
    )

    found = raising.allocate_landings(taken.set_axis(index), monthly, pd.Series({2000: 200}))
    pooled = raising.allocate_landings(taken.set_axis(index), monthly[:0], pd.Series({2000: 60}))

    assert found.tonnes.tolist() == pytest.approx([30, 90, 80, 0])
    assert found.coverage.loc[2000].tolist() == pytest.approx([2, 30, 100])
    assert pooled.tonnes.tolist() == pytest.approx([10, 30, 10, 10])


def test_an_empty_bag_is_a_zero_but_a_missing_one_is_not():
    bags = pd.DataFrame(
        {"year": 2000, "set": [1, 1, 2], "length_mm": [9, 12, np.nan], "count": [100, 7, 0]}
    )
    sets = tows((1, "A", 1), (2, "A", 1), (3, "A", 1))
    assert indices.belly_bag_by_tow(bags, sets, 1, 12).sum() == pytest.approx(3 * 50 * 0.02)
    assert indices.belly_bag_by_tow(bags, pd.concat([sets, tows((4, "B", 1))]), 1, 12).empty


def test_evenness_and_the_length_at_sex_change_in_closed_form():
    total = pd.Series(100.0, np.arange(15, 30, 0.5))
    changed = total * expit(0.9 * (total.index - 21.3))
    assert indices.length_at_half(changed, total) == pytest.approx(21.3, abs=1e-5)
    assert np.isnan(indices.length_at_half(0 * total, total))
    assert indices.evenness(total) == pytest.approx(1)
    assert indices.evenness(pd.Series([2, 1, 1, 0])) == pytest.approx(1.5 * np.log(2) / np.log(3))


@pytest.fixture(scope="module")
def population():
    return simulate_population(np.random.default_rng(1))


def weighed(rows, key):
    rows = rows.assign(stage=pd.Categorical.from_codes(rows["stage"] - 1, STAGES))
    return raising.weigh(rows, key, LengthWeight(WEIGHT_A, WEIGHT_B))


@pytest.fixture(scope="module")
def surveys(population):
    """Four repeats of 24 surveys: their tows, samples and belly bags."""
    repeats = []
    for rng in map(np.random.default_rng, range(4)):
        sets = simulate_tows(population, rng).query("season == 'spring'")
        sets = sets.assign(swept_km2=swept_km2(sets))
        sets["expansion"] = expansion(sets, strata().set_index("stratum")["area_km2"])
        samples = weighed(simulated.simulate_lengths(population, sets, rng), raising.TOW)
        repeats.append((sets, samples, simulated.simulate_belly_bag(population, sets, rng)))
    return repeats


def assert_recovered(found, bias, coverage):
    found = found.dropna()
    assert (found["estimate"] / found["truth"]).mean() == pytest.approx(1, abs=bias)
    assert coverage < found["truth"].between(found["lower"], found["upper"]).mean() < 1


def test_simulated_ssb_and_belly_bag_are_recovered(population, surveys):
    limits = partial(indices.total_with_limits, seed=1, method="log_t")
    truth, ssb, young = population.truth(), [], []
    bagged = simulated.BAG_EFFICIENCY * truth["recruits_millions"]
    for sets, samples, bags in surveys:
        parts = raising.raise_to_tows(indices.survey_amounts(samples, FEMALES, 17, (11, 17)), sets)
        ssb.append(limits(parts["ssb_t"]).assign(truth=truth["ssb_t"]))
        by_bag = indices.belly_bag_by_tow(bags, sets, 1, 12)
        young.append(limits(by_bag).assign(truth=bagged))
    assert_recovered(pd.concat(ssb), bias=0.04, coverage=0.9)
    assert_recovered(pd.concat(young), bias=0.05, coverage=0.9)


def test_simulated_ages_and_size_at_sex_change_are_recovered(population, surveys):
    truth, (sets, samples, _) = population.truth(), surveys[0]
    by_tow = raising.raise_to_tows(samples.at_length(0.5), sets)
    design, found = Design({1: 10, 2: 16, 3: 20, 4: 23, 5: 25, 6: 27}), []
    for year, survey in by_tow.groupby("year"):
        true = truth.loc[year].filter(like="surveyed_age").to_numpy()
        numbers = numbers_at_age(survey, 7000, design).numbers
        found.append(numbers.assign(estimate=numbers["millions"], truth=[*true[:4], sum(true[4:])]))

    assert pd.concat(found)["estimate"].notna().mean() > 0.9
    assert_recovered(pd.concat(found), bias=0.06, coverage=0.85)
    sizes = indices.size_indices(by_tow.groupby("year").sum(), FEMALES)
    # The estimate's standard deviation is 0.06 mm.
    np.testing.assert_allclose(sizes["transition_mm"], truth["transition_mm"], atol=0.25)
    reach = size_margins(by_tow, samples.summary.index, FEMALES)["transition_mm"]
    assert reach.median() == pytest.approx(2 * 0.06, rel=0.35)


def test_simulated_catch_in_numbers_and_of_females_is_recovered(population):
    truth, key = population.truth(), ["year", "sample"]
    rows = simulated.simulate_port_samples(population, np.random.default_rng(2))
    samples = weighed(rows, key)
    taken = samples.summary.join(rows.groupby(key)[["month", "area"]].first())
    monthly = simulated.monthly_landings(population)

    allocation = raising.allocate_landings(taken, monthly, truth["catch_t"])
    found = indices.catch_indices(allocation.total(indices.catch_amounts(samples, FEMALES)))

    assert allocation.coverage["unsampled"].sum() > 0
    for name, true in {"catch_millions": "catch_millions", "female_t": "female_catch_t"}.items():
        ratio = found[name] / truth[true]
        assert ratio.mean() == pytest.approx(1, abs=0.02)
        assert ratio.between(0.88, 1.12).all()
