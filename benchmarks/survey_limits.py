"""Prints the survey's tables in docs/sections/survey-and-fishery.md.

    python benchmarks/survey_limits.py [OUTSIDE]

OUTSIDE is the folder of outside data. Without it, only the simulated surveys are run.
"""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from pandalus.methods import coverage, survey
from pandalus.methods.intervals import log_t_limits
from pandalus.simulation.population import simulate_population
from pandalus.simulation.records import SEED, stream
from pandalus.simulation.tows import simulate_tows, strata

SURVEYS = 1920
Survey = tuple[np.ndarray, np.ndarray]
"""What each tow adds to the estimate, as a share of the truth, and its stratum."""


def scored(surveys: Iterable[Survey]) -> dict[str, float]:
    """Return how often each kind of limits holds the truth, and how wide the log-t limits are."""
    rng, rows = np.random.default_rng(1), []
    for parts, stratum in surveys:
        groups = [parts[stratum == name] for name in np.unique(stratum)]
        draws = sum(len(g) * rng.choice(g, (1000, max(len(g) - 1, 1))).mean(axis=1) for g in groups)
        (low, high), (lower, upper) = (
            np.quantile(draws, [0.025, 0.975]),
            log_t_limits(parts, stratum),
        )
        rows.append((low <= 1 <= high, lower <= 1 <= upper, upper / parts.sum()))
    bootstrap, log_t, factor = np.transpose(rows)
    return {
        "bootstrap_pct": 100 * bootstrap.mean(),
        "log_t_pct": 100 * log_t.mean(),
        "median_factor": np.nanmedian(factor),
    }


def simulated_densities() -> pd.DataFrame:
    """Return the spring tows of many surveys, each with the share of the truth that it implies."""
    population = simulate_population(stream(SEED, "population"))
    true_t, area_km2 = population.truth()["spring_biomass_t"], strata().set_index("stratum")
    seeds = range(SURVEYS // len(true_t.dropna()))
    runs = {n: simulate_tows(population, np.random.default_rng(n)) for n in seeds}
    tows = pd.concat(runs, names=["run", None]).query("season == 'spring'").reset_index("run")
    tonnes = tows["catch_kg"] / survey.swept_km2(tows) * tows["stratum"].map(area_km2["area_km2"])
    return tows.assign(share=tonnes / 1000 / tows["year"].map(true_t)).reset_index(drop=True)


def thinned(tows: pd.DataFrame, counts: list[int], shape: float | None) -> Iterator[Survey]:
    """Keep so many tows in each stratum, and multiply them by any further gamma noise."""
    kept = tows["stratum"].map(dict(zip("ABCD", counts, strict=True)))
    noise = np.random.default_rng(2).gamma(shape, 1 / shape, len(tows)) if shape else 1
    tows = tows.assign(part=noise * tows["share"] / kept)
    tows = tows[tows.groupby(["run", "year", "stratum"]).cumcount() < kept]
    for _, sets in tows.groupby(["run", "year"]):
        yield sets["part"].to_numpy(), sets["stratum"].to_numpy(dtype=str)


def maritimes(folder: Path) -> tuple[pd.DataFrame, pd.Series]:
    """Return the random tows of the years in which every stratum was sampled, and the areas."""
    tows = pd.read_csv(folder / "tows.csv").query("set_type == 1").assign(wingspread_m=12.5)
    area_km2 = pd.read_csv(folder / "strata.csv", index_col="stratum")["area_km2"]
    tows = tows[tows.groupby("year")["stratum"].transform("nunique") == len(area_km2)]
    tows["swept_km2"] = survey.swept_km2(tows)
    return tows.assign(part=tows["catch_kg"] * survey.expansion(tows, area_km2) / 1000), area_km2


def redrawn(tows: pd.DataFrame, area_km2: pd.Series, count: int | None) -> Iterator[Survey]:
    """Draw surveys from each stratum's tows of all years: `count` each, or as many as is usual."""
    implied = tows["catch_kg"] / tows["swept_km2"] * tows["stratum"].map(area_km2)
    pools = [pool.to_numpy() for _, pool in implied.groupby(tows["stratum"])]
    counts = [count or round(len(pool) / tows["year"].nunique()) for pool in pools]
    truth, rng = sum(pool.mean() for pool in pools), np.random.default_rng(3)
    for _ in range(SURVEYS):
        parts = [rng.choice(pool, n) / n / truth for pool, n in zip(pools, counts, strict=True)]
        yield np.concatenate(parts), np.repeat(range(len(pools)), counts)


def deletions(tows: pd.DataFrame, area_km2: pd.Series, trials: int = 250) -> pd.DataFrame:
    """Delete strata from each year, as a run of neighbours or at random, and raise what is left."""
    biomass_t, rng, rows = coverage.stratum_biomass_t(tows, area_km2), np.random.default_rng(4), []
    for year, sets in tows.groupby("year"):
        whole_t, others = biomass_t.loc[year], biomass_t.drop(year)
        for trial in range(trials):
            start = rng.integers(len(area_km2))
            order = np.roll(area_km2.index, start) if trial % 2 else rng.permutation(area_km2.index)
            missed = order[: rng.integers(1, 19)]
            own_t = whole_t.mask(whole_t.index.isin(missed))
            found = coverage.reach(own_t, year, others, area_km2)
            kept, ratio = sets[~sets["stratum"].isin(missed)], own_t.sum() / whole_t.sum()
            raising = 100 / max(found.biomass_pct, 1e-9)
            lower, upper = log_t_limits(
                raising * kept["part"], kept["stratum"], 0.95, found.raising_margin
            )
            rows.append(
                {
                    "area_pct": found.area_pct,
                    "biomass_pct": found.biomass_pct,
                    "unraised": ratio - 1,
                    "error": ratio * raising - 1,
                    "in_margin": abs(np.log(ratio * raising + 1e-12))
                    <= found.raising_margin + 1e-9,
                    "in_limits": lower <= whole_t.sum() <= upper,
                }
            )
    return pd.DataFrame(rows)


def errors(trials: pd.DataFrame) -> pd.Series:
    """Summarise deletions in per cent, against the estimate from the whole survey."""
    shares = {
        "unraised_bias": trials["unraised"].mean(),
        "bias": trials["error"].mean(),
        "median_error": trials["error"].abs().median(),
        "error_95th": trials["error"].abs().quantile(0.95),
        "in_margin": trials["in_margin"].mean(),
        "in_limits": trials["in_limits"].mean(),
    }
    return pd.concat([pd.Series({"trials": len(trials)}), 100 * pd.Series(shares)])


def main() -> None:
    tows, rows = simulated_densities(), {}
    for name, shape in {"simulated": None, "patchier": 0.5}.items():
        for counts in ([12] * 4, [3] * 4, [2] * 4, [1, 4, 4, 4]):
            rows[name, str(counts)] = scored(thinned(tows, counts, shape))
        alone = tows[tows["stratum"] == "A"]
        alone = alone.assign(
            share=alone["share"] / alone.groupby("year")["share"].transform("mean")
        )
        for count in (12, 3, 2):
            rows[name, f"one stratum, {count}"] = scored(thinned(alone, [count] * 4, shape))
    if len(sys.argv) > 1:
        tows, area_km2 = maritimes(Path(sys.argv[1]) / "maritimes_rv_shrimp")
        for count in (None, 3, 2):
            rows["Maritimes", str(count or "usual")] = scored(redrawn(tows, area_km2, count))
    print(pd.DataFrame(rows).T.round(1).to_string())
    if len(sys.argv) > 1:
        trials = deletions(tows, area_km2)
        by_biomass = pd.cut(trials["biomass_pct"], [0, 50, 70, 80, 90, 101], right=False)
        print(trials.groupby(by_biomass).apply(errors).round(1).to_string())
        enough = trials[trials["biomass_pct"] >= 80]
        by_area = pd.cut(enough["area_pct"], [0, 50, 70, 90, 101], right=False)
        print(enough.groupby(by_area).apply(errors).round(1).to_string())
        print(errors(enough[enough["area_pct"] >= 70]).round(1).to_string())
        by_area = pd.cut(trials["area_pct"], [0, 50, 70, 90, 101], right=False)
        unknown = trials.assign(error=(1 + trials["unraised"]) * 100 / trials["area_pct"] - 1)
        print(
            "Raised by area", unknown.groupby(by_area).apply(errors).iloc[:, :5].round(1), sep="\n"
        )


if __name__ == "__main__":
    main()
