"""Prints how often the 95% limits from survey records hold the simulated truth.

    python benchmarks/length_limits.py [REPEATS]

Each repeat is the 24 spring surveys of one population. The figures are those of
docs/sections/lengths.md and, for ogive mapping, of docs/sections/survey-records.md.
"""

import sys
from collections import defaultdict

import numpy as np
import pandas as pd
from scipy.special import expit

from pandalus.methods import length_indices as indices
from pandalus.methods import ogive, raising
from pandalus.methods.life_history import LengthWeight
from pandalus.methods.modes import Design, numbers_at_age, with_lending
from pandalus.methods.size_limits import half_margin, size_margins
from pandalus.methods.survey import expansion, swept_km2
from pandalus.simulation import lengths
from pandalus.simulation.mesh import simulate_mesh
from pandalus.simulation.population import STAGES, WEIGHT_A, WEIGHT_B, simulate_population
from pandalus.simulation.records import SEED, stream
from pandalus.simulation.tows import simulate_tows, strata

POPULATION = simulate_population(stream(SEED, "population"))
TRUTH = POPULATION.truth()
FEMALES = indices.female_stages(transitionals_spawn=False)
AGES = Design({1: 10, 2: 16, 3: 20, 4: 23, 5: 25, 6: 27})
METHODS = ("log_t", "bootstrap")


def survey(rng: np.random.Generator, per_stratum: int, patchiness: str) -> pd.DataFrame:
    tows = simulate_tows(POPULATION, rng, per_stratum).query("season == 'spring'").copy()
    noise = {"gamma": rng.gamma(0.5, 2, len(tows)), "lognormal": rng.lognormal(-0.5, 1, len(tows))}
    tows["catch_kg"] *= noise.get(patchiness, 1)
    tows["swept_km2"] = swept_km2(tows)
    tows["expansion"] = expansion(tows, strata().set_index("stratum")["area_km2"])
    return tows


def holds(lower: pd.Series, upper: pd.Series, truth: pd.Series) -> list[bool]:
    known = lower.dropna().index
    return list(truth[known].between(lower[known], upper[known]))


def from_lengths(repeats: int, per_stratum: int, patchiness: str, unsampled: float) -> dict:
    """Return the coverage of each series, and the correlation of SSB's error with the biomass's."""
    held, errors, stated = defaultdict(list), [], []
    for repeat, rng in enumerate(map(np.random.default_rng, range(repeats))):
        tows = survey(rng, per_stratum, patchiness)
        rows = lengths.simulate_lengths(POPULATION, tows[rng.random(len(tows)) >= unsampled], rng)
        rows["stage"] = pd.Categorical.from_codes(rows["stage"] - 1, STAGES)
        samples = raising.weigh(rows, raising.TOW, LengthWeight(WEIGHT_A, WEIGHT_B))
        per_tonne = indices.survey_amounts(samples, FEMALES, 17, (11.5, 17))
        parts, margins = raising.raise_to_tows(per_tonne, tows), raising.margins(per_tonne, tows)
        for method in METHODS:
            ssb = indices.total_with_limits(
                parts["ssb_t"], seed=1, replicates=1000, method=method, margin=margins["ssb_t"]
            )
            held[f"ssb {method}"] += holds(ssb["lower"], ssb["upper"], TRUTH["ssb_t"])
        biomass_t = (tows["catch_kg"] * tows["expansion"] / 1000).groupby(tows["year"]).sum()
        ratios = [ssb["estimate"] / TRUTH["ssb_t"], biomass_t / TRUTH["spring_biomass_t"]]
        errors.append(np.log(pd.concat(ratios, axis=1)))
        stated.append(raising.error_correlation(parts["ssb_t"], tows, margins["ssb_t"]))

        by_bag = indices.belly_bag_by_tow(
            lengths.simulate_belly_bag(POPULATION, tows, rng), tows, 1, 12
        )
        bag = indices.total_with_limits(by_bag, seed=1, method="log_t")
        bagged = lengths.BAG_EFFICIENCY * TRUTH["recruits_millions"]
        held["belly bag"] += holds(bag["lower"], bag["upper"], bagged)

        by_tow = raising.raise_to_tows(samples.at_length(0.5), tows)
        half_mm = indices.size_indices(by_tow.groupby("year").sum(), FEMALES)["transition_mm"]
        reach = size_margins(by_tow, samples.summary.index, FEMALES)["transition_mm"]
        held["sex change"] += holds(half_mm - reach, half_mm + reach, TRUTH["transition_mm"])
        if repeat % 5 == 0:  # the fits are slow
            held["ages"] += ages_held(by_tow, samples, margins["total_millions"])
    found = {name: 100 * np.mean(each) for name, each in held.items()}
    return found | {
        "r stated": 100 * pd.concat(stated).median(),
        "r true": 100 * pd.concat(errors).corr().iloc[0, 1],
    }


def ages_held(by_tow: pd.DataFrame, samples: raising.Samples, margin: pd.Series) -> list[bool]:
    held = []
    for year, tows in with_lending(by_tow, samples.summary.index).groupby("year"):
        measured = samples.summary.loc[year, "measured"].sum()
        if fit := numbers_at_age(tows, measured, AGES, margin[year]):
            true = TRUTH.loc[year].filter(like="surveyed_age").to_numpy()
            truth = pd.Series([*true[:4], sum(true[4:])], fit.numbers.index)
            held += holds(fit.numbers["lower"], fit.numbers["upper"], truth)
    return held


def sex_change(surveys: int, tows: int, sd_mm: float, shape: float) -> float:
    """Return the coverage when the size at sex change itself varies among tows, by `sd_mm`."""
    rng, length_mm, z = np.random.default_rng(1), np.arange(12, 30, 0.5), np.linspace(-4, 4, 81)
    shares, weights = np.exp(-(((length_mm - 21) / 3.5) ** 2) / 2), np.exp(-(z**2) / 2)
    mixed = weights @ expit(1.1 * (length_mm - 22 - sd_mm * z[:, None])) / weights.sum()
    true_mm, held = indices.logistic_curve(length_mm, shares * mixed, shares)[0], []
    for _ in range(surveys):
        total = rng.multinomial(150, shares / shares.sum(), tows)
        female = rng.binomial(total, expit(1.1 * (length_mm - rng.normal(22, sd_mm, (tows, 1)))))
        catch = rng.gamma(shape, size=(tows, 1))
        female, total = female * catch, total * catch
        half_mm = indices.logistic_curve(length_mm, female.sum(axis=0), total.sum(axis=0))[0]
        held.append(abs(half_mm - true_mm) <= half_margin(length_mm, female, total))
    return 100 * float(np.mean(held))


def mapped(repeats: int, per_stratum: int, patchiness: str) -> dict:
    """Return each method's coverage, and the median ratio of its upper limit to its lower."""
    mesh, rows = ogive.triangulate(simulate_mesh()), []
    for rng in map(np.random.default_rng, range(repeats)):
        tows = survey(rng, per_stratum, patchiness)
        tows["kg_per_km2"] = tows["catch_kg"] / tows["swept_km2"]
        tows["depth_m"] = 1.8288 * tows["depth_fathoms"]
        surveys = dict(list(tows.groupby("year")))
        widths = ogive.Bandwidths(*ogive.cross_validate(surveys.values()).idxmin())
        for year, sets in surveys.items():
            row = {}
            for method in METHODS:
                total, _ = ogive.integrate(sets, mesh, widths, seed=1, method=method)
                true_t = TRUTH.at[year, "spring_biomass_t"]
                row[method] = total["lower_t"] <= true_t <= total["upper_t"]
                row[f"{method} ratio"] = total["upper_t"] / total["lower_t"]
            rows.append(row)
    found = pd.DataFrame(rows)
    return dict(100 * found[list(METHODS)].mean()) | dict(found.filter(like="ratio").median())


def show(title: str, rows: dict) -> None:
    print(title, pd.DataFrame(rows).T.round(1).to_string(), sep="\n", end="\n\n", flush=True)


def main() -> None:
    repeats = int(sys.argv[1]) if len(sys.argv) > 1 else 25
    cases = [(12, "", 0), (3, "", 0), (2, "", 0), (12, "", 0.4), (12, "gamma", 0)]
    show(
        "Lengths, by tows a stratum, extra patchiness and extra share of tows unsampled",
        {case: from_lengths(repeats, *case) for case in cases},
    )
    kinds = [(0, 2), (0.7, 2), (0.7, 0.4)]
    show(
        "Size at sex change, by tows; across, its SD among tows and the gamma shape of the catches",
        {n: {str(k): sex_change(40 * repeats, n, *k) for k in kinds} for n in (4, 12, 48)},
    )
    show(
        "Ogive mapping, by tows a stratum and extra patchiness",
        {(n, k): mapped(repeats, n, k) for n in (12, 3) for k in ("", "gamma", "lognormal")},
    )


if __name__ == "__main__":
    main()
