import pandas as pd
import pytest

from pandalus.methods.ecosystem import species_index, species_shares

AREA_KM2 = pd.Series({"A": 100.0, "B": 100.0})


def test_an_unchanged_species_is_unchanged_when_its_best_stratum_is_missed():
    """Simulated: B holds three quarters. 2002 misses it, and 2003 has neither stratum."""
    rows = [(y, s, h, kg) for y in (2000, 2001) for s, h, kg in [(1, "A", 1), (2, "B", 3)]]
    rows += [(2002, 1, "A", 1), (2003, 1, "C", 9)]
    tows = pd.DataFrame(rows, columns=["year", "set", "stratum", "kg"]).assign(swept_km2=1.0)
    amounts = tows.set_index(["year", "set"])["kg"]

    by_tow, covered = species_shares(amounts, tows, AREA_KM2, 1)

    assert by_tow.groupby("year").sum().tolist() == pytest.approx([2, 2, 2])
    assert covered["area_pct"].tolist() == [100, 100, 50, 0]
    assert covered["usual_pct"].tolist() == pytest.approx([100, 100, 25, 0])
    assert species_index(amounts, tows, AREA_KM2, 1)["mean"].tolist() == [2, 2, 1]
