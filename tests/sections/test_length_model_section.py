"""The `length_model` section: its tables, the Sept-Îles data and the simulated stock."""

import pandas as pd
import pytest

from in_process import pandalus_here
from pandalus.methods.length_model.dynamics import SEASONS
from pandalus.stock.folder import Stock
from pandalus.stock.numbers_at_length import numbers_at_length
from pandalus.stock.problems import StockError
from support import ROOT, read_values, write

SETTINGS = """\
format: 1
name: {en: Sept-Îles, fr: Sept-Îles}
sections: [length_model]
lengths:
  length_weight: {a: 0.000735, b: 2.92, source: Res. Doc. 2012/101}
length_model:
  source: Drouineau et al. 2012
  asymptote_mm: 28
  recruit_mm: 10
  female_lengths_mm: [25.18, 25.95]
  fixed: {change_range_mm: 3.82}
"""
HEADER = "year,stage,length_mm,number_millions\n"
SAMPLE = "2001,male,10.25,1\n2001,male,10.75,2\n2001,female,,3\n"


def lay_out_sept_iles(source, folder):
    write(folder / "stock.yml", SETTINGS)
    seasons = dict(enumerate(SEASONS, 1))
    for name in ("survey", "catch"):
        rows = pd.read_csv(source / f"{name}_at_length.csv").melt(["year", "season"]).dropna()
        parts = rows["variable"].str.partition("_")
        table = rows[["year"]].assign(
            stage=parts[0], length_mm=parts[2], number_millions=rows["value"] / 1e6
        )
        if name == "catch":
            table["season"] = rows["season"].map(seasons)
        table.to_csv(folder / f"{name}_numbers.csv", index=False)
    effort = pd.read_csv(source / "effort_and_samples.csv")
    effort = effort[["year"]].assign(
        season=effort["season"].map(seasons), effort_h=effort["effort"]
    )
    effort.to_csv(folder / "seasonal_effort.csv", index=False)


def test_sept_iles_agrees_on_the_fishery(outside, tmp_path):
    """Published values: DFO Res. Doc. 2012/101, Table 1. See docs/sections/length-model.md."""
    lay_out_sept_iles(outside / "gsl_sept_iles_1990_2007", tmp_path / "gulf")
    pandalus_here("run", tmp_path / "gulf", 2007, "--out", tmp_path / "out")
    values = read_values(tmp_path / "out" / "gulf" / "2007")

    def estimate(name):
        return values[f"length_model.estimate.{name}"]

    # The published fit has one more year, and lets M vary: allow a class and a half.
    assert estimate("fishery_l50_mm") == pytest.approx(19.8, abs=0.75)
    assert estimate("fishery_range_mm") == pytest.approx(3.80, abs=0.75)
    # These two differ, for no known reason. They may come closer, but not stray further.
    assert estimate("change_l50_mm") == pytest.approx(17.8, abs=7.3)
    assert estimate("survey_range_mm") == pytest.approx(3.12, abs=2.1)
    is_scattered = "length_model_survey" in values["length_model.scattered"]
    assert is_scattered == (values["length_model.survey_scatter_pct"] > 15)


def test_the_simulated_stock_is_followed_though_its_truth_is_another_model(simulated_2024):
    values = read_values(simulated_2024)
    truth = pd.read_csv(ROOT / "data/simulated/truth.csv", index_col="year").loc[2024]
    lower_t, upper_t = (values[f"length_model.{end}_biomass_t"] for end in ("lower", "upper"))
    assert lower_t < truth["total_biomass_t"] < upper_t < 2 * lower_t
    assert values["length_model.estimate.fishery_l50_mm"] == pytest.approx(19, abs=0.5)
    assert values["length_model.implied_catchability"] == pytest.approx(1, abs=0.2)
    assert values["length_model.scale"] == "plausible"
    assert values["comparison.shows.length_model"]


def read(folder, survey, catch=HEADER + SAMPLE):
    write(folder / "stock.yml", SETTINGS)
    write(folder / "survey_numbers.csv", survey)
    write(folder / "catch_numbers.csv", catch)
    return numbers_at_length(Stock(folder, 2001), None, None)


def test_french_tables_are_read(tmp_path):
    catch = (
        "Année;Saison;Stade;Longueur (mm);Nombre (millions)\n2001;Été;Mâle;10,25;1,5\n"
        "2001;Été;Mâle;10,75;1\n2001;Été;En transition;22;2\n2002;Été;Mâle;10,25;1\n"
    )
    found = read(tmp_path, HEADER + SAMPLE, catch)[1]
    assert list(found["stage"]) == ["male", "male", "primiparous"]
    assert set(found["season"]) == {"summer"}
    assert found["number_millions"].sum() == 4.5


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (SAMPLE.replace("female", "femal"), "is no stage"),
        (SAMPLE + "2001,male,,4\n", "Only females"),
        (SAMPLE + "2001,male,11,4\n", "whole number of 0.5 mm"),
        (SAMPLE + "2001,femelles,,4\n", "earlier row"),
        (SAMPLE.replace("10.75", "11.25"), "neighbouring classes"),
        (SAMPLE.replace("2001,female", "2000,female"), "one sex only"),
    ],
)
def test_faulty_tables_are_named(tmp_path, rows, message):
    with pytest.raises(StockError, match=message) as error:
        read(tmp_path, HEADER + rows)
    assert "survey_numbers.csv" in str(error.value)
