"""How often the 95% limits of the `cpue`, `logbooks` and `observers` sections hold the truth.

    python benchmarks/fishery_limits.py

The records are simulated. Each trip has 6 tows, which share a gamma error with a CV of 0.3 and have
another each with a CV of 0.4; bycatch has 0.8 and 0.8. A year is one trial.
"""

import numpy as np
import pandas as pd

from pandalus.methods import cpue, logbooks, observers

TOWS, TRIALS, YEARS = 6, 2000, 20


def records(rng: np.random.Generator, trips: np.ndarray, cvs: tuple[float, float]) -> pd.DataFrame:
    """Return tows with a `noise` of mean 1, for a number of trips in each year."""
    year = np.arange(len(trips)).repeat(trips)
    rows = pd.DataFrame({"year": year, "trip_id": range(len(year))})
    rows["noise"] = rng.gamma(cvs[0] ** -2, cvs[0] ** 2, len(rows))
    rows = rows.assign(
        vessel=rng.integers(8, size=len(rows)), month=rng.integers(4, size=len(rows))
    )
    rows = rows.loc[rows.index.repeat(TOWS)].reset_index(drop=True)
    return rows.assign(noise=rows["noise"] * rng.gamma(cvs[1] ** -2, cvs[1] ** 2, len(rows)))


def standardised(rng: np.random.Generator, trips: int, form: str) -> float:
    """Half of the years have `trips` and are judged; the others have 40. The stock is constant."""
    held, factors = [], ["year", "month", "vessel"]
    for _ in range(TRIALS // YEARS):
        rows = records(rng, np.tile([trips, 40], YEARS), (0.3, 0.4))
        rate = 100 * rows["noise"] * 1.1 ** (rows["vessel"] - rows["month"])
        if form == "glm":
            fit = cpue.fit(rate, rows[factors], "gamma", trip=rows["trip_id"])
        else:
            cells = cpue.cells(rows.assign(catch_kg=rate, effort_h=1.0), factors)
            fit = cpue.fit(cells["cpue"], cells[factors], "lognormal", weight=cells["effort_h"])
        index = fit.index({"month": 0, "vessel": 0}).iloc[::2]
        held.append((index["relative_lower"] < 1) & (index["relative_upper"] > 1))
    return float(np.mean(held))


def expansion(rng: np.random.Generator, trips: int) -> float:
    """Two strata share the trips."""
    rows = records(rng, np.full(TRIALS, trips), (0.3, 0.4))
    is_rich = rows["trip_id"] % 2 == 0
    rows = rows.assign(stratum=np.where(is_rich, "a", "b"), density=rows["noise"] * (1 + is_rich))
    found = logbooks.areal_expansion(rows, pd.Series({"a": 1.0, "b": 1.0}))
    return float(((found["lower_t"] < 3) & (found["upper_t"] > 3)).mean())


def bycatch(rng: np.random.Generator, trips: int) -> float:
    rows = records(rng, np.full(TRIALS, trips), (0.8, 0.8)).rename(columns={"trip_id": "trip"})
    rows = rows.assign(effort_h=1, shrimp_kg=980, observed_kg=980, bycatch_kg=20 * rows["noise"])
    found = observers.annual(rows.assign(total_kg=980 + rows["bycatch_kg"]))
    return float(((found["lower_pct"] < 2) & (found["upper_pct"] > 2)).mean())


if __name__ == "__main__":
    rng = np.random.default_rng(1)
    shares = {
        trips: {
            "glm": standardised(rng, trips, "glm"),
            "loglinear": standardised(rng, trips, "loglinear"),
            "expansion": expansion(rng, trips),
            "bycatch": bycatch(rng, trips),
        }
        for trips in (5, 10, 40)
    }
    print((100 * pd.DataFrame(shares)).rename_axis(columns="trips a year").round())
