"""Prints the tables of docs/sections/survey-records.md.

    python benchmarks/survey_estimators.py [OUTSIDE]

OUTSIDE is the folder of outside data. Without it, only the simulated surveys are run.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd

from pandalus.methods import ogive, survey
from pandalus.simulation.mesh import simulate_mesh
from pandalus.simulation.population import simulate_population
from pandalus.simulation.records import SEED, stream
from pandalus.simulation.tows import simulate_tows, strata

PAPER = Path(__file__).parent.parent / "data" / "3lno"
CAMPELEN_KM2 = 0.02495044
LIMITS = ["biomass_t", "lower_t", "upper_t"]


def both_methods(tows: pd.DataFrame, area_km2: pd.Series, mesh: ogive.Mesh) -> pd.DataFrame:
    """Return each year's biomass and limits by each method."""
    surveys = dict(list(tows.groupby("year")))
    widths = ogive.Bandwidths(*ogive.cross_validate(surveys.values()).idxmin())
    rows = {}
    for year, sets in surveys.items():
        kg, stratum = sets["kg_per_km2"], sets["stratum"]
        swept = survey.swept_area(kg, stratum, area_km2, 1, seed=1, limits="log_t")
        rows["stratified", year] = pd.Series(swept.summary())[LIMITS]
        rows["ogive", year] = ogive.integrate(sets, mesh, widths, 1, method="log_t")[0][LIMITS]
    return pd.DataFrame(rows).T.rename_axis(["method", "year"])


def simulated(extra_shape: float | None, seeds: int = 40) -> pd.DataFrame:
    """Survey one population many times. `extra_shape` is that of further gamma noise."""
    population = simulate_population(stream(SEED, "population"))
    true_t, mesh = population.truth()["spring_biomass_t"], ogive.triangulate(simulate_mesh())
    area_km2, runs = strata().set_index("stratum")["area_km2"], []
    for rng in map(np.random.default_rng, range(seeds)):
        tows = simulate_tows(population, rng).query("season == 'spring'")
        noise = rng.gamma(extra_shape, 1 / extra_shape, len(tows)) if extra_shape else 1
        tows["kg_per_km2"] = noise * tows["catch_kg"] / survey.swept_km2(tows)
        tows["depth_m"] = 1.8288 * tows["depth_fathoms"]
        runs.append(both_methods(tows, area_km2, mesh).div(true_t, axis=0, level="year"))
    ratio = pd.concat(runs)
    error = ratio["biomass_t"] - 1
    means = pd.DataFrame({"bias": error, "rmse": error**2}).groupby("method")
    return 100 * means.mean().assign(rmse=lambda table: np.sqrt(table["rmse"]))


def placed_tows(folder: Path) -> pd.DataFrame:
    tows = pd.read_csv(folder / "tows.csv").rename(columns={"lat": "latitude", "lon": "longitude"})
    tows["kg_per_km2"] = tows["shrimp_kg"] / (tows["area_trawled_as_given"] / 10)  # see SOURCE.md
    return tows


def divisions_2j3kl(folder: Path) -> pd.DataFrame:
    tows = placed_tows(folder)
    area_km2 = pd.read_csv(folder / "strata.csv", index_col="stratum")["area_km2"]
    mesh = ogive.triangulate(tows, longest_side_km=50)
    print(f"Triangles: {mesh.vertices['area_km2'].sum():,.0f} km²; strata: {area_km2.sum():,.0f}")
    return both_methods(tows, area_km2, mesh).unstack("method")


def divisions_3lno(folder: Path) -> pd.DataFrame:
    """Set the stratified series beside Orr and Sullivan's (2012) Table 11."""
    tows, design = pd.read_csv(folder / "tows.csv"), pd.read_csv(folder / "strata.csv")
    design = design.set_index("stratum")
    paper = pd.read_csv(PAPER / "indicators.csv", index_col="year")
    limits = pd.read_csv(PAPER / "limits.csv", index_col=["year", "indicator"])
    rows = {}
    for (season, year), sets in tows.groupby(["season", "survey_year"]):
        if (year, name := f"{season}_biomass") in limits.index:
            kg, stratum = sets["shrimp_kg"], sets["stratum"]
            found = survey.swept_area(kg, stratum, design["area_km2"], CAMPELEN_KM2, seed=1)
            offshore = found.strata[design["stratum_type"][found.strata.index] != "InshoreNew"]
            rows[season, year] = {
                "paper_t": paper.at[year, name],
                **limits.loc[year, name],
                "all_t": found.biomass_t,
                "offshore_t": offshore["biomass_t"].sum(),
                "offshore_tows": offshore["tows"].sum(),
            }
    return pd.DataFrame(rows).T


def division_3l(folder: Path) -> pd.Series:
    """Map the offshore autumn tows of 3L, which holds most of 3LNO, with the paper's bandwidths."""
    tows, design = placed_tows(folder), pd.read_csv(folder / "strata.csv", index_col="stratum")
    is_inshore = tows["stratum"].map(design["stratum_type"]) == "InshoreNew"
    tows = tows[(tows["division"] == "3L") & ~is_inshore]
    tows["kg_per_km2"] = tows["shrimp_kg"] / CAMPELEN_KM2  # as in the stratified series
    mesh, widths = ogive.triangulate(tows, longest_side_km=50), ogive.Bandwidths(30.81, 0.99)
    totals = {y: ogive.integrate(sets, mesh, widths, seed=1)[0] for y, sets in tows.groupby("year")}
    return pd.DataFrame(totals).loc["biomass_t"]


def compare(outside: Path) -> None:
    series = divisions_3lno(outside / "nl_3lno_tows")
    series["ogive_3l_t"] = pd.concat({"autumn": division_3l(outside / "nl_2j3kl_tows")})
    print(series.round().to_string())
    for rows in (series.drop(columns="ogive_3l_t"), series.dropna()):
        for name in rows.columns.intersection(["all_t", "offshore_t", "ogive_3l_t"]):
            ratio = (rows[name] / rows["paper_t"]).agg(["mean", "min", "max"]).round(2)
            inside = rows[name].between(rows["lower"], rows["upper"])
            print(f"{name} / paper {ratio.to_dict()}; in its limits {inside.sum()}/{len(rows)}")
    print(divisions_2j3kl(outside / "nl_2j3kl_tows").round().to_string())


def main() -> None:
    if len(sys.argv) > 1:
        compare(Path(sys.argv[1]))
    for shape in (None, 0.5):
        print(f"Simulated, in per cent; extra noise of shape {shape}", simulated(shape), sep="\n")


if __name__ == "__main__":
    main()
