"""Observer coverage and bycatch, from observed sets.

As in Hardie et al. (2018, Tables 3 and 4), bycatch is a share of the weight of all species, in
which the shrimp count as landed rather than as the observer estimated them.
"""

import numpy as np
import pandas as pd
from scipy import stats

KEYS = ["year", "trip", "set"]


def weigh(sets: pd.DataFrame, bycatch: pd.DataFrame) -> pd.DataFrame:
    """Add each set's `bycatch_kg`, `shrimp_kg` (estimated, if none was landed) and `total_kg`."""
    by_set = bycatch.groupby(KEYS)["catch_kg"].sum().rename("bycatch_kg")
    sets = sets.join(by_set, on=KEYS).fillna({"bycatch_kg": 0})
    shrimp_kg = sets["landed_kg"].fillna(sets["observed_kg"])
    return sets.assign(shrimp_kg=shrimp_kg, total_kg=shrimp_kg + sets["bycatch_kg"])


def with_vessels(sets: pd.DataFrame, logbooks: pd.DataFrame) -> pd.DataFrame:
    """Give a set with no `vessel` that of its trip in the logbooks, if they name just one."""
    trip = ["year", "trip"]
    logged = logbooks[[*trip, "vessel"]].drop_duplicates().drop_duplicates(trip, keep=False)
    found = sets[trip].join(logged.set_index(trip), on=trip)["vessel"]
    return sets.assign(vessel=sets["vessel"].fillna(found))


def orphans(sets: pd.DataFrame, bycatch: pd.DataFrame) -> pd.DataFrame:
    """Return the rows of bycatch whose set is not among `sets`."""
    known = pd.MultiIndex.from_frame(sets[KEYS])
    return bycatch[~pd.MultiIndex.from_frame(bycatch[KEYS]).isin(known)]


def annual(sets: pd.DataFrame, level: float = 0.95) -> pd.DataFrame:
    """Summarise weighed sets by year. A sum is blank if any of its parts is.

    The limits of `bycatch_pct` are those of a ratio over trips, on the logit scale. They need two
    trips.
    """
    by_year = sets.groupby("year")
    names = ["effort_h", "shrimp_kg", "observed_kg", "bycatch_kg", "total_kg"]
    sums = by_year[names].sum().where(by_year[names].count().eq(by_year.size(), axis=0))
    share = sums["bycatch_kg"] / sums["total_kg"].where(sums["total_kg"] > 0)
    trips = sets.groupby(["year", "trip"])[["bycatch_kg", "total_kg"]].sum()
    errors = trips["bycatch_kg"] - trips["total_kg"].mul(share, level="year")
    n = errors.groupby("year").size()
    error = np.sqrt((errors**2).groupby("year").sum() * n / (n - 1).where(n > 1)) / sums["total_kg"]
    mixed = share.where((share > 0) & (share < 1))
    reach = stats.t.ppf((1 + level) / 2, n - 1) * error / (mixed * (1 - mixed))
    return pd.DataFrame(
        {
            "vessels": by_year["vessel"].nunique() if "vessel" in sets else np.nan,
            "trips": n,
            "sets": by_year.size(),
            "hours": sums["effort_h"],
            "landed_kg": sums["shrimp_kg"],
            "observed_kg": sums["observed_kg"],
            "bycatch_pct": 100 * share,
            "lower_pct": 100 / (1 + (1 / mixed - 1) * np.exp(reach)),
            "upper_pct": 100 / (1 + (1 / mixed - 1) * np.exp(-reach)),
        }
    )


def species_pct(sets: pd.DataFrame, bycatch: pd.DataFrame, by: str) -> pd.DataFrame:
    """Return each species' share of the weighed sets' catch, with a row for each value of `by`."""
    caught = bycatch.merge(sets[list(dict.fromkeys([*KEYS, by]))], on=KEYS)
    total_kg = sets.groupby(by)["total_kg"].sum().loc[lambda kg: kg > 0]
    kg = caught.groupby([by, "species"])["catch_kg"].sum().unstack().reindex(total_kg.index)
    return 100 * kg.fillna(0).div(total_kg, axis=0)
