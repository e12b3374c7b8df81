import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from statsmodels.genmod import families
from statsmodels.stats.anova import anova_lm

from pandalus.methods.cpue import diagnostics, selection
from pandalus.methods.cpue.design import NoFitError
from pandalus.methods.cpue.model import FAMILIES, compare_families, fit
from pandalus.methods.logbooks import nominal
from pandalus.simulation.logbooks import simulate_logbooks
from pandalus.simulation.population import simulate_population

FACTORS = ["year", "month", "area", "vessel"]
FORMULA = "C(year) + C(month) + C(area) + C(vessel)"
REFERENCE = {"month": 6, "area": "b", "vessel": 2}


def made_up(seed=1, n=600):
    rng = np.random.default_rng(seed)
    trips = pd.DataFrame(
        {
            "year": rng.integers(2001, 2007, n // 3),
            "month": rng.integers(4, 8, n // 3),
            "area": rng.choice(list("abc"), n // 3),
            "vessel": rng.integers(0, 9, n // 3),
            "luck": rng.lognormal(0, 0.4, n // 3),
        }
    )
    rows = trips.loc[trips.index.repeat(3)].reset_index(names="trip_id")
    mean = 200 * rows["luck"] * np.exp(0.1 * (rows["year"] - 2001) + 0.05 * rows["vessel"])
    rows = rows.assign(cpue=mean * rng.gamma(9, 1 / 9, n), effort_h=rng.uniform(1, 6, n))
    return rows.assign(catch_kg=rows["cpue"] * rows["effort_h"])


def plain(rows, family, weights=1.0, **options):
    """Fit the dense model to the raw rows."""
    if family == "gamma":
        gamma = families.Gamma(families.links.Log())
        return smf.glm(f"cpue ~ {FORMULA}", rows, family=gamma).fit(
            tol_criterion="params", tol=1e-8
        )
    response = "np.log(cpue)" if family == "lognormal" else "cpue"
    return smf.wls(f"{response} ~ {FORMULA}", rows, weights=weights).fit(**options)


def predicted(result, family, reference, years):
    frame = result.get_prediction(pd.DataFrame({"year": years, **reference})).summary_frame()
    rates = frame[["mean", "mean_ci_lower", "mean_ci_upper"]].to_numpy()
    return np.exp(rates) if family == "lognormal" else rates


def assert_same_index(ours, theirs, reference):
    index = ours.index(reference)
    expected = predicted(theirs, ours.problem.family, reference, index.index)
    # statsmodels gives a GLM's prediction normal limits, where ours are Student's.
    near = 1e-3 if ours.problem.family == "gamma" else 1e-8
    np.testing.assert_allclose(index["cpue"], expected[:, 0], rtol=1e-6)
    np.testing.assert_allclose(index[["lower", "upper"]], expected[:, 1:], rtol=near)


@pytest.mark.parametrize("family", FAMILIES)
def test_the_fit_is_that_of_statsmodels_on_the_raw_rows(family):
    rows = made_up()
    ours, theirs = fit(rows["cpue"], rows[FACTORS], family), plain(rows, family)
    assert_same_index(ours, theirs, REFERENCE)
    np.testing.assert_allclose(ours.result.bse, theirs.bse, rtol=1e-6)
    influence = theirs.get_influence(observed=False) if family == "gamma" else None
    if family != "gamma":
        influence = smf.ols(theirs.model.formula, rows).fit().get_influence()
    points = diagnostics.residuals(ours)
    np.testing.assert_allclose(points["leverage"], influence.hat_matrix_diag, rtol=1e-6)
    np.testing.assert_allclose(points["cook"], influence.cooks_distance[0], rtol=1e-4, atol=1e-10)
    assert (points["year"] == rows["year"]).all()


def test_the_weighted_model_of_cells_and_its_anova_are_those_of_statsmodels():
    cells = selection.cells(made_up(), FACTORS)
    ours = fit(cells["cpue"], cells[FACTORS], "lognormal", weight=cells["effort_h"])
    assert_same_index(ours, plain(cells, "lognormal", weights=cells["effort_h"]), REFERENCE)
    terms = FORMULA.split(" + ")
    formulas = ["np.log(cpue) ~ " + " + ".join(["1", *terms[:n]]) for n in range(5)]
    nested = [smf.wls(formula, cells, weights=cells["effort_h"]).fit() for formula in formulas]
    table, marginal = diagnostics.anova(ours), anova_lm(nested[-1], typ=3).loc[terms]
    np.testing.assert_allclose(table["sequential"][:4], -np.diff([each.ssr for each in nested]))
    np.testing.assert_allclose(
        table[["marginal", "f", "p"]][:4], marginal[["sum_sq", "F", "PR(>F)"]], rtol=1e-6
    )
    assert table.at["residual", "explained_pct"] == pytest.approx(100 * (1 - nested[-1].rsquared))


def test_trips_are_clusters_as_in_statsmodels_and_only_widen_the_limits():
    rows = made_up()
    ours = fit(rows["cpue"], rows[FACTORS], "lognormal", trip=rows["trip_id"])
    theirs = plain(rows, "lognormal", cov_type="cluster", cov_kwds={"groups": rows["trip_id"]})
    np.testing.assert_allclose(ours.trip_covariance, theirs.cov_params(), atol=1e-12)
    naive = fit(rows["cpue"], rows[FACTORS], "lognormal").index(REFERENCE)
    assert (ours.index(REFERENCE)["upper"] > naive["upper"]).all()


def test_aic_is_that_of_the_densities_of_the_rates_themselves():
    rows = made_up()
    rate, means = rows["cpue"], {name: plain(rows, name).fittedvalues for name in FAMILIES}
    shape = stats.gamma.fit(rate / means["gamma"], floc=0)[0]
    sd, log_sd = (rate - means["gaussian"]).std(ddof=0), np.std(np.log(rate) - means["lognormal"])
    densities = {
        "gaussian": stats.norm(means["gaussian"], sd),
        "lognormal": stats.lognorm(log_sd, scale=np.exp(means["lognormal"])),
        "gamma": stats.gamma(shape, scale=means["gamma"] / shape),
    }
    table, parameters = compare_families(rate, rows[FACTORS]), 1 + 5 + 3 + 2 + 8 + 1
    for name, density in densities.items():
        expected = 2 * parameters - 2 * density.logpdf(rate).sum()
        assert table.at[name, "aic"] == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("family", FAMILIES)
def test_aic_picks_the_family_that_made_the_data(family):
    rows, rng = made_up(n=3000), np.random.default_rng(2)
    mean = 300 + 60 * rows["vessel"]
    rate = {
        "gaussian": mean + rng.normal(0, 60, len(rows)),
        "lognormal": mean * rng.lognormal(0, 0.5, len(rows)),
        "gamma": mean * rng.gamma(4, 1 / 4, len(rows)),
    }[family]
    assert compare_families(rate, rows[FACTORS]).index[0] == family


def test_influences_multiply_to_the_gap_between_raw_and_standardised_rates():
    rows = made_up()
    fitted = fit(rows["cpue"], rows[FACTORS], "lognormal")
    raw = np.exp(np.log(rows["cpue"]).groupby(rows["year"]).mean())
    ratio = raw / fitted.index(REFERENCE)["cpue"] / diagnostics.influence(fitted).prod(axis=1)
    np.testing.assert_allclose(ratio, ratio.iloc[0])


@settings(max_examples=15)
@given(st.sampled_from(FAMILIES), st.floats(1e-3, 1e3), st.integers(0, 99))
def test_the_index_follows_the_unit_and_ignores_the_order_of_rows(family, unit, seed):
    rows = made_up(seed, 240)
    mixed = rows.sample(frac=1, random_state=seed)
    one = fit(rows["cpue"], rows[FACTORS], family, trip=rows["trip_id"]).index(REFERENCE)
    other = fit(unit * mixed["cpue"], mixed[FACTORS], family, trip=mixed["trip_id"])
    np.testing.assert_allclose(other.index(REFERENCE), one * ([unit] * 3 + [1] * 3), rtol=1e-5)


def test_the_gamma_fit_survives_a_wild_catch_rate():
    rows = made_up()
    rows.loc[0, "cpue"] *= 1000
    fitted = fit(rows["cpue"], rows[FACTORS], "gamma")
    # At the maximum, the ratios of observed to fitted average 1 within every level.
    ratio = rows["cpue"] / diagnostics.residuals(fitted)["fitted"]
    for name in FACTORS:
        np.testing.assert_allclose(ratio.groupby(rows[name]).mean(), 1, rtol=1e-5)


def test_confounded_factors_are_named_with_their_levels():
    rows = made_up()
    rows.loc[rows["year"] == 2003, "vessel"] = 99
    with pytest.raises(NoFitError, match="year 2003 and vessel 99 occur only together") as error:
        fit(rows["cpue"], rows[FACTORS], "gaussian")
    assert error.value.levels == {"year": [2003], "vessel": [99]}


def test_three_factors_can_be_confounded_though_no_two_are():
    rows = made_up()
    rows["vessel"] = rows["year"] + rows["month"]
    with pytest.raises(NoFitError, match="year and month and vessel are confounded"):
        fit(rows["cpue"], rows[FACTORS], "gaussian")


def test_other_impossible_fits_give_their_reason():
    rows = made_up()
    for kept, reason in ((rows[:0], "no_rows"), (rows[:1], "too_few")):
        with pytest.raises(NoFitError) as error:
            fit(kept["cpue"], kept[FACTORS], "gamma")
        assert error.value.reason == reason
    with pytest.raises(NoFitError, match="No record has area z"):
        fit(rows["cpue"], rows[FACTORS], "gamma").index(REFERENCE | {"area": "z"})


def test_filters_count_each_row_once_and_history_takes_in_every_season():
    rows = pd.DataFrame(
        [
            *[("old", year, 6) for year in (2001, 2002, 2003)],
            *[("winter", 2002, 1), ("winter", 2003, 1), ("winter", 2004, 6)],
            *[("new", 2004, 6), ("steady", 2001, 6), ("steady", 2002, 6), ("steady", 2004, 6)],
        ],
        columns=["vessel", "year", "month"],
    )
    options = {"months": [6], "min_years": 3, "still_active": True, "skip_first_year": True}
    kept, omitted = selection.select(rows, ["vessel"], **options)
    assert kept.index.tolist() == [5, 8, 9]
    assert dict(omitted) == {"other_month": 2, "short_history": 1, "inactive": 3, "first_year": 1}
    rows = rows.assign(effort_h=1.0, catch_kg=rows["vessel"].eq("new") + 1.0)
    assert selection.reference_levels(rows, ["vessel"], {}, "highliner") == {"vessel": "new"}
    rows.loc[9, "effort_h"] = 2
    levels = selection.reference_levels(rows, ["year", "month", "vessel"], {"month": 1}, "longest")
    assert levels == {"month": 1, "vessel": "steady"}


def test_thinning_keeps_the_extremes():
    rows = made_up(n=3000)
    points = diagnostics.residuals(fit(rows["cpue"], rows[FACTORS], "lognormal"))
    drawn = diagnostics.thinned(points, 200)
    assert len(drawn) < 210
    pd.testing.assert_series_equal(
        drawn[["residual", "cook"]].max(), points[["residual", "cook"]].max()
    )


def test_real_scallop_trips_give_the_index_of_a_plain_fit(outside):
    """No index is published for these trips, so the reference is statsmodels on the raw rows."""
    trips = pd.read_csv(outside / "scallop_logbook" / "trips.csv").query("days_absent > 0")
    trips = trips.assign(cpue=trips["landed_lb"] / trips["days_absent"], area=trips["program"])
    rows, _ = selection.select(trips, FACTORS, min_years=7, still_active=True)
    reference = {name: rows[name].mode()[0] for name in FACTORS[1:]}
    assert len(rows) > 5000
    for family in ("gaussian", "lognormal"):
        assert_same_index(fit(rows["cpue"], rows[FACTORS], family), plain(rows, family), reference)


def test_year_effects_are_recovered_where_the_nominal_rate_misleads():
    population = simulate_population(np.random.default_rng(1))
    truth = population.exploitable_t / stats.gmean(population.exploitable_t)
    indices, drift = {"glm": [], "loglinear": []}, []
    for seed in range(12):
        rows = simulate_logbooks(population, np.random.default_rng(seed), 6000)
        rows = rows.assign(
            month=rows["date"].dt.month,
            cpue=rows["catch_kg"] / rows["effort_h"],
            trip_id=1000 * rows["year"] + rows["trip"],
        )
        cells, reference = selection.cells(rows, FACTORS), {"month": 6, "area": 1, "vessel": "V1"}
        tows = fit(rows["cpue"], rows[FACTORS], "gamma", trip=rows["trip_id"])
        pooled = fit(cells["cpue"], cells[FACTORS], "lognormal", weight=cells["effort_h"])
        indices["glm"].append(tows.index(reference).assign(truth=truth))
        indices["loglinear"].append(pooled.index(reference).assign(truth=truth))
        bias = nominal(rows)["cpue_kg_per_h"] / truth
        drift.append(bias.iloc[-3:].mean() / bias.iloc[:3].mean())
    assert np.mean(drift) > 1.4
    for index in map(pd.concat, indices.values()):
        ratio = index["relative"] / index["truth"]
        assert ratio.groupby("year").mean().between(0.96, 1.04).all()
        # 288 intervals: a true 95% gives 91% to 99% nearly always.
        covered = index["truth"].between(index["relative_lower"], index["relative_upper"])
        assert 0.91 <= covered.mean() <= 0.99


def test_a_year_of_few_trips_has_limits_that_hold_the_truth():
    """Simulated: a constant stock, and 5 trips in every other year. 300 trials give 92% or more."""
    rng, held = np.random.default_rng(1), []
    year = np.arange(40).repeat(np.tile([5, 20], 20))
    rows = pd.DataFrame({"year": year.repeat(4), "trip_id": np.arange(len(year)).repeat(4)})
    for _ in range(15):
        rate = np.exp(rng.normal(0, 0.3, len(year)).repeat(4) + rng.normal(0, 0.3, len(rows)))
        index = fit(pd.Series(rate), rows[["year"]], "lognormal", trip=rows["trip_id"]).index({})
        held.append(((index["lower"] < 1) & (index["upper"] > 1))[::2])
    assert np.mean(held) >= 0.92


def test_a_relative_index_is_over_the_mean_of_the_years_given():
    rows = made_up()
    years = sorted(set(rows["year"]))
    among = dict.fromkeys(years, years[:2])
    index = fit(rows["cpue"], rows[FACTORS], "gamma").index(REFERENCE, among=among)
    np.testing.assert_allclose(index["relative"], index["cpue"] / stats.gmean(index["cpue"][:2]))


def test_a_thin_last_year_need_not_decide_which_vessels_are_active():
    tows = pd.DataFrame({"year": [1, 2, 2, 3], "vessel": list("cabb")})
    kept, _ = selection.select(tows, ["vessel"], still_active=True, active_year=2)
    assert set(kept["vessel"]) == {"a", "b"}
