"""The last six years of the simulated stock, with a break, a bad survey and thin samples."""

import pandas as pd
import pytest
import yaml

from in_process import pandalus_here
from support import ROOT, read_values, write

SIMULATED = ROOT / "data" / "simulated"
SECTIONS = "survey lengths modes catch_at_length distribution ecosystem consumption life_history"
TABLES = (
    "landings strata tows lengths belly_bag weights port_samples monthly_landings "
    "species_catches stomachs"
)


def damaged():
    tables = {name: pd.read_csv(SIMULATED / f"{name}.csv") for name in TABLES.split()}
    tables = {name: t[t["year"] >= 2019] if "year" in t else t for name, t in tables.items()}
    tables["tows"] = tables["tows"].fillna({"distance_nm": 0.75, "wingspread_m": 17})
    tables["lengths"] = tables["lengths"].query("year != 2020 or set < 5")
    tables["lengths"] = tables["lengths"].query("year != 2024 or set % 3 != 1")
    tables["port_samples"] = tables["port_samples"].query("year != 2022 or sample == 1")
    tables["tows"].loc[tables["tows"].eval("year == 2022 and set > 8"), "depth_fathoms"] = None
    tables["stomachs"].loc[tables["stomachs"]["year"] == 2022, "stomachs"] = 4
    tables["landings"] = tables["landings"].assign(incomplete=lambda t: 1 * (t["year"] == 2024))
    return tables


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("thin") / "stock"
    given = yaml.safe_load((SIMULATED / "stock.yml").read_text(encoding="utf-8"))
    kept = [
        "format",
        "name",
        "survey",
        "lengths",
        "modes",
        "ecosystem",
        "consumption",
        "life_history",
    ]
    settings = {key: given[key] for key in kept} | {"sections": SECTIONS.split()}
    settings["survey"]["breaks"] = {2023: {"en": "new vessel", "fr": "nouveau navire"}}
    settings["survey"]["leave_out"] = {2021: {"en": "torn net", "fr": "filet déchiré"}}
    write(folder / "stock.yml", yaml.safe_dump(settings))
    for name, table in damaged().items():
        table.to_csv(folder / f"{name}.csv", index=False)
    printed = pandalus_here("run", folder, 2024, "--jobs", 1, "--out", folder.parent / "out")
    return read_values(folder.parent / "out" / "stock" / "2024"), " ".join(printed.split())


def test_a_withheld_survey_and_thin_samples_give_nothing(run):
    values, _ = run
    assert values["lengths.years"] == values["modes.years"] == [2019, 2022, 2023, 2024]
    assert (values["lengths.thin_years"], values["lengths.left_out_years"]) == ([2020], [2021])
    assert values["lengths.gap_years"] == values["catch_at_length.unsampled_years"] == []
    assert values["catch_at_length.thin_years"] == values["consumption.thin_years"] == [2022]
    assert values["distribution.mapped_years"] == [2019, 2020, 2023, 2024]
    assert 2021 not in values["ecosystem.years"]
    assert values["consumption.left_out_years"] == [2021]


def test_each_is_reported_with_the_setting_that_decides_it(run):
    _, printed = run
    for setting in ("min_sampled_pct", "min_landings_pct", "min_placed_pct", "min_stomachs"):
        assert setting in printed


def test_a_break_bounds_means_and_survival(run):
    values, _ = run
    for key in ("modes.compared", "distribution.compared", "ecosystem.capelin.mean"):
        assert values[f"{key}_years"] == [2023, 2024]
    # Only 2022 and 2023 are successive surveys with every age, and the break lies between them.
    assert values["life_history.ages.blank_years"] == values["modes.unresolved_years"] == [2024]
    assert values["life_history.ages.years"] == []
    assert values["consumption.compared_years"] == [2023]  # the catch of 2024 is incomplete


def test_a_caveat_follows_the_ssb(run):
    values, _ = run
    caveat = values["lengths.sampling_caveat"]
    assert f"only {100 - values['lengths.borrowed_pct']:.0f}%" in caveat
    for key in ("lengths.ssb_caveat", "modes.year_caveat", "catch_at_length.catch_caveat"):
        assert caveat in values[key]
    assert "of 2024 are incomplete" in values["catch_at_length.series_caveat"]
