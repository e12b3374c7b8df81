"""All the tables of the simulated stock, from one seed."""

import zlib
from pathlib import Path

import numpy as np
import pandas as pd

from pandalus.simulation import lengths
from pandalus.simulation.layers import write_layers
from pandalus.simulation.logbooks import fishery_tables
from pandalus.simulation.mesh import simulate_mesh
from pandalus.simulation.population import simulate_population
from pandalus.simulation.reports import report_tables
from pandalus.simulation.sensors import simulate_sensors
from pandalus.simulation.species import simulate_species_catches
from pandalus.simulation.stomachs import simulate_stomachs
from pandalus.simulation.tows import simulate_tows, strata

SEED = 1


def stream(seed: int, name: str) -> np.random.Generator:
    """Return random numbers of a table's own, so that a new table changes no other."""
    return np.random.default_rng([seed, zlib.crc32(name.encode())])


def simulate_tables(seed: int = SEED) -> dict[str, pd.DataFrame]:
    population = simulate_population(stream(seed, "population"))
    truth = population.truth()
    tows = simulate_tows(population, stream(seed, "tows"))
    tables = {
        "truth": truth.round(4).reset_index(),
        "strata": strata(),
        "tows": tows,
        "sensors": simulate_sensors(tows, stream(seed, "sensors")),
        "species_catches": simulate_species_catches(population, tows, stream(seed, "species")),
        "mesh": simulate_mesh(),
        "lengths": lengths.simulate_lengths(population, tows, stream(seed, "lengths")),
        "belly_bag": lengths.simulate_belly_bag(population, tows, stream(seed, "belly_bag")),
        "weights": lengths.simulate_weights(stream(seed, "weights")),
        "port_samples": lengths.simulate_port_samples(population, stream(seed, "port_samples")),
        "monthly_landings": lengths.monthly_landings(population),
        "stomachs": simulate_stomachs(population, stream(seed, "stomachs")),
        "landings": _landings(truth["catch_t"]),
    }
    tables |= fishery_tables(population, stream(seed, "logbooks"))
    return tables | report_tables(truth, stream(seed, "reports"))


def _landings(catch_t: pd.Series) -> pd.DataFrame:
    tac_t = 500 * np.ceil(catch_t / 500)
    return pd.DataFrame({"tac_t": tac_t, "catch_t": catch_t.round()}).astype(int).reset_index()


def write_tables(folder: Path, seed: int = SEED) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    write_layers(folder)
    for name, table in simulate_tables(seed).items():
        table.to_csv(folder / f"{name}.csv", index=False, encoding="utf-8", lineterminator="\n")
