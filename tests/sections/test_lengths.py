import json

import pandas as pd
import pytest

from support import ROOT


def test_the_simulated_build_recovers_its_truth(simulated_2024):
    recorded = json.loads((simulated_2024 / "values.json").read_text(encoding="utf-8"))
    values = {key: entry["value"] for key, entry in recorded.items()}
    truth = pd.read_csv(ROOT / "data/simulated/truth.csv", index_col="year").loc[2024]

    assert values["lengths.ssb_lower_t"] < truth["ssb_t"] < values["lengths.ssb_upper_t"]
    for key in ("ssb_t", "ssb_lower_t", "ssb_upper_t"):
        assert values[f"pa.{key}"] == values[f"lengths.{key}"]
    assert values["lengths.transition_mm"] == pytest.approx(truth["transition_mm"], abs=0.2)
    caught = values["catch_at_length.catch_millions"]
    assert caught == pytest.approx(truth["catch_millions"], rel=0.06)
    assert values["catch_at_length.female_exploitation_pct"] == pytest.approx(
        values["catch_at_length.female_pct"] * truth["catch_t"] / values["lengths.ssb_t"], rel=1e-3
    )
    assert values["lengths.unsampled_tows"] > 0
    assert values["catch_at_length.unsampled_months"] > 0
    assert values["modes.years"] == list(range(2001, 2025))
