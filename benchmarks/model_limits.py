"""How often the models' 95% limits hold the true biomass of a stock that none of them describes.

    python benchmarks/model_limits.py [DRAWS [LENGTH_MODEL_DRAWS]]

Each draw is a new history of the population behind `data/simulated`, which has ages, variable
recruitment and a natural mortality that is lowest when fishing is heaviest. The second case holds
that mortality at the 0.5 that the models assume. Catches are exact, the survey's catchability is 1,
and each index has a lognormal error of 15%. The models are set up as in `data/simulated`.
"""

import sys
from unittest.mock import patch

import numpy as np
import pandas as pd

from pandalus.methods import csa, fit_checks, least_squares, length_model, production
from pandalus.methods.catchability import implied_catchability
from pandalus.methods.life_history import LengthWeight
from pandalus.simulation import population as true

SD, M, REPLICATES, SAMPLE = 0.15, 0.5, 200, 200
PLAUSIBLE = (0.5, 1.5)
YEARS = pd.Index(true.YEARS, name="year")
Outcome = tuple[pd.DataFrame, pd.Series, float] | None  # estimates, truth, implied catchability


def draw(rng: np.random.Generator, constant_m: bool) -> true.Population:
    conditions = true._conditions(rng)
    conditions = conditions.assign(m=M) if constant_m else conditions
    with patch.object(true, "_conditions", return_value=conditions):
        return true.simulate_population(rng)


def fit_production(stock: true.Population, rng: np.random.Generator) -> Outcome:
    truth = stock.truth()
    timings = {
        "spring_biomass_t": "start",
        "autumn_biomass_t": "average",
        "exploitable_t": "average",
    }
    indices = truth[list(timings)] * rng.lognormal(0, SD, (len(truth), 3))
    most_t = truth["catch_t"].max()
    bounds = {"K_t": (most_t / 2, 100 * most_t), "r": (0.02, 3), "initial_depletion": (1, 1)}
    weights = dict.fromkeys(timings, 1.0)
    fit = production.fit(
        production.Problem(truth["catch_t"], indices, timings, weights, bounds), 10, 1
    )
    if fit.fault:
        return None
    annual = least_squares.with_limits(fit.annual, production.bootstrap(fit, REPLICATES, 1).annual)
    survey_q = implied_catchability(indices["spring_biomass_t"], annual["biomass_t"])
    return annual, truth["spring_biomass_t"], survey_q


def fit_csa(stock: true.Population, rng: np.random.Generator) -> Outcome:
    numbers = pd.DataFrame(stock.surveyed().sum(axis=1) / 1e6, YEARS, true.LENGTHS_MM)
    rows = numbers.rename_axis(columns="length_mm").stack().rename("number_millions").reset_index()
    rows["weight_g"] = true.WEIGHT_A * rows["length_mm"] ** true.WEIGHT_B
    data = csa.split(rows, true.L_INF_MM, true.GROWTH_K, true.FISHERY_L50_MM, 21.454)
    true_t = sum(data[stage] * data[f"{stage}_g"] for stage in csa.STAGES)
    data[list(csa.STAGES)] *= rng.lognormal(0, SD, (len(data), 2))
    fit = csa.fit(csa.Problem(data.assign(catch_millions=stock.truth()["catch_millions"]), M))
    if fit.fault:
        return None
    annual = least_squares.with_limits(fit.annual, csa.bootstrap(fit, REPLICATES, 1).annual)
    survey_q = implied_catchability(data["post_recruits"], annual["post_recruits_millions"])
    return annual, true_t, survey_q


def sampled(
    stock: true.Population, numbers: np.ndarray, sd: float, rng: np.random.Generator
) -> pd.DataFrame:
    """Return numbers by stage and length, from a sample a year and a total with error."""
    shares = stock.stage_shares()
    by_stage = np.stack([shares[:, :2].sum(axis=1), shares[:, 2], shares[:, 3]], axis=1)
    millions = (numbers.sum(axis=1)[:, None] * by_stage).reshape(len(YEARS), -1) / 1e6
    totals = millions.sum(axis=1, keepdims=True)
    seen = rng.multinomial(SAMPLE, millions / totals) / SAMPLE * totals
    seen *= rng.lognormal(0, sd, totals.shape)
    index = pd.MultiIndex.from_product(
        [YEARS, ["male", "primiparous", "multiparous"], true.LENGTHS_MM],
        names=["year", "stage", "length_mm"],
    )
    return pd.DataFrame({"number_millions": seen.ravel()}, index).reset_index()


def fit_length_model(stock: true.Population, rng: np.random.Generator) -> Outcome:
    survey, truth = sampled(stock, stock.surveyed(), SD, rng), stock.truth()
    relation = LengthWeight(true.WEIGHT_A, true.WEIGHT_B)
    problem = length_model.assemble(
        survey,
        sampled(stock, stock.caught, 0, rng),
        pd.DataFrame(),
        truth["catch_t"],
        class_mm=true.BIN_MM,
        relation=relation,
        female_g=length_model.female_weights_g(survey, relation),
        asymptote_mm=true.L_INF_MM,
        recruit_mm=10,
        m_per_year=M,
        errors=length_model.Errors(sample_size=SAMPLE, survey_cv=SD),
        male_ages=5,
        survey_season="spring",
    )
    fit = length_model.fit(problem)
    if not fit.accepted:
        return None
    survey_q = length_model.estimates(fit).loc["survey_q", "estimate"]
    return length_model.annual(fit), truth["total_biomass_t"], survey_q


def summary(outcomes: list[Outcome]) -> dict[str, float]:
    """Judge the accepted fits by their biomass in the last year."""
    rows = []
    for annual, true_t, survey_q in filter(None, outcomes):
        last, last_t = annual.loc[YEARS[-1]], true_t.iloc[-1]
        is_held = last["lower_biomass_t"] <= last_t <= last["upper_biomass_t"]
        is_cautioned = fit_checks.scale(survey_q, PLAUSIBLE) != "plausible"
        rows.append((is_held, last["biomass_t"] / last_t, survey_q, is_cautioned))
    found = pd.DataFrame(rows, columns=["held", "ratio", "q", "cautioned"], dtype=float)
    return {
        "draws": len(outcomes),
        "accepted": len(found),
        "held_pct": 100 * found["held"].mean(),
        "estimate_over_truth": found["ratio"].median(),
        "implied_catchability": found["q"].median(),
        "cautioned_pct": 100 * found["cautioned"].mean(),
    }


def main(draws: int = 100, length_draws: int = 10) -> None:
    rows = {}
    for fit, count in ((fit_production, draws), (fit_csa, draws), (fit_length_model, length_draws)):
        for case, constant_m in (("varying M", False), ("constant M", True)):
            rngs = [np.random.default_rng(seed) for seed in range(count)]
            outcomes = [fit(draw(rng, constant_m), rng) for rng in rngs]
            rows[fit.__name__.removeprefix("fit_"), case] = summary(outcomes)
    print(pd.DataFrame.from_dict(rows, orient="index").round(2).to_string())


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
