"""A model that the advice rests on gives its status and catch options to every document."""

import pandas as pd
import pytest

from in_process import assess
from pandalus.build.assembly import Assembly
from pandalus.build.book import Book
from pandalus.build.crosschecks import labels_in
from pandalus.build.provenance import Provenance
from pandalus.build.runner import Run, plan, run_notebooks
from pandalus.present.catch_options import between, catch_options, chance
from pandalus.present.pieces import joined
from pandalus.present.templates import references
from pandalus.stock.folder import Stock
from support import ROOT, read_values, visible_text, write

SETTINGS = """\
format: 1
name: {en: made-up stock, fr: stock fictif}
sections: [production, csa, length_model, bdm, advice]
indicators:
  ssb: {label: {en: SSB, fr: BSR}, unit: t, digits: 0}
production: {series: {ssb: {timing: start}}, starts: 10, bootstraps: 100, peels: 0}
advice:
  broad_category: single_model
  specific_categories: [surplus_production]
  years: {2020: {advised_t: 900, adopted_t: 800}}
"""
SSB = "4500 4400 4372 4316 3929 3281 2747 2528 2571 2762 3012 3302 3730 4120 4218 4050"
CATCH = "300 600 1000 1500 1900 2000 1800 1400 900 500 400 400 500 600 700 800"
SHORT = ("response", "advisory")


@pytest.fixture(scope="module")
def made_up(tmp_path_factory):
    """Only the production model can be fitted to it."""
    folder = tmp_path_factory.mktemp("made_up")
    write(folder / "stock/stock.yml", SETTINGS)
    for table, column, values in (("indicators", "ssb", SSB), ("landings", "catch_t", CATCH)):
        rows = [f"{year},{x}\n" for year, x in enumerate(values.split(), 2005)]
        write(folder / f"stock/{table}.csv", f"year,{column}\n" + "".join(rows))
    return assess(folder / "stock", 2020, folder / "scratch")


@pytest.mark.parametrize("doc", SHORT)
def test_the_short_documents_carry_the_status_and_the_options(made_up, doc):
    words = " ".join(each.words for each in made_up.paragraphs if each.doc == doc)

    for key in ("b_ratio", "below_b_msy", "msy_t", "outlook.below_b_msy"):
        assert doc in [each.doc for each in made_up.quoting(f"production.{key}")]
    assert "With the advised catch of 900 t" in words
    assert words.count("| 900 (advised) |") == 3
    assert words.count("| 800") == words.count("| 800 (current and adopted TAC) |") == 3
    assert not made_up.warnings


@pytest.mark.parametrize("doc", ["resdoc", *SHORT])
def test_a_model_with_no_fit_says_first_that_it_gives_no_advice(made_up, doc):
    opening = [each.words for each in made_up.paragraphs if each.doc == doc]
    words = " ".join(opening[: next(n for n, x in enumerate(opening) if "**Outlook" in x)])

    for model in ("dynamic model could not be fitted", "analysis has no", "stage model has no"):
        assert model in words
    assert words.count("gives no advice") == 3


def test_every_models_parts_cite_only_what_the_short_documents_print(simulated_2024):
    stock = Stock("simulated", 2024)
    notebooks = plan(stock)
    results = run_notebooks(Run(stock, simulated_2024.parents[1]), notebooks)
    models = ("bdm", "production", "csa", "length_model")
    advice = stock._settings.advice.model_copy(update={"rests_on": models})
    stock._settings = stock._settings.model_copy(update={"advice": advice})
    made, book = Provenance(stock, notebooks, results), Book(stock, notebooks)

    for doc, lang in zip(SHORT, ("en", "fr"), strict=True):
        assembly = Assembly(made, book, doc, lang)
        assembly.document()
        text = joined(assembly.printed)
        labels = set(labels_in(text))
        assert {name for name in references(text) if name[:4] in ("fig-", "tbl-", "sec-")} <= labels
        assert {f"tbl-{model.replace('_', '-')}-options" for model in models} <= labels
        assert {"fig-bdm-kobe", "fig-csa-trajectory", "fig-length-model-trajectory"} <= labels
        assert all(f"{model}.outlook.catch_t" in text for model in models)
        assert "Free shape" not in text and "Forme libre" not in text
        assert not assembly.warnings


def test_the_simulated_stock_prints_the_truth_beside_its_estimates(simulated_2024):
    values = read_values(simulated_2024)
    page = visible_text((simulated_2024 / "resdoc-en.html").read_text(encoding="utf-8"))
    true = pd.read_csv(ROOT / "data/simulated/truth.csv", index_col="year").loc[2024]

    assert values["truth.ssb.true"] == true["ssb_t"]
    assert values["truth.ssb.estimate"] == values["pa.ssb_t"]
    assert values["truth.bdm.estimate"] == values["bdm.combined.biomass_t"]
    assert values["truth.csa.estimate"] == pytest.approx(values["csa.biomass_t"])
    assert any("least-squares production model" in each for each in values["truth.missed"])
    assert f"The true SSB was {true['ssb_t']:,.0f}" in page


def test_a_fall_at_odds_with_msy_is_said_beside_it(lno_2012):
    values = read_values(lno_2012)

    assert "too hopeful for “Autumn”" in values["bdm.converged_caveat"]
    assert "27,527" in values["bdm.converged_caveat"]  # the largest catch, in 2009


def test_the_rules_safety_is_given_with_its_price(ess_2014):
    values = read_values(ess_2014)
    page = visible_text((ess_2014 / "resdoc-en.html").read_text(encoding="utf-8"))
    worst = "mse.age_structured.worst"
    kept = values[f"{worst}.traffic_light.catch_t"] / values[f"{worst}.matched_rate.catch_t"]

    assert values["mse.comparison.largest_loss_where_safer_pct"] == pytest.approx(100 * (1 - kept))
    assert "it also caught less" in page and "closed the fishery in up to" in page
    assert "six-age model is a poor likeness" in values["mse.likeness"]
    assert values["mse.production.likeness"] is None


def test_catches_that_round_alike_share_a_row():
    options = catch_options(799.6, {"adopted": 800}, [1000, 0, 800])

    labels = [label.en for label in options.labels.values()]
    assert labels == ["0", "800 (current and adopted TAC)", "1,000"]
    assert options.headline_t in options.labels
    assert options.headline.en == "the adopted TAC"
    assert list(catch_options(0, {}).labels) == [0]


@pytest.mark.parametrize(
    ("risks_pct", "words"),
    [
        ([0, 0.9], "under 1%"),
        ([99.2], "over 99%"),
        ([0.6, 1.2], "1%"),
        ([99, 99.4], "99%"),
        ([68.2, 31.9], "32 to 68%"),
    ],
)
def test_a_risk_reads_in_whole_per_cent(risks_pct, words):
    assert chance(risks_pct).en == words


def test_a_range_shows_on_which_side_of_a_limit_it_lies():
    assert between([0.998, 1.3], 2, 1).en == "0.998 to 1.300"
    assert between([1.201, 1.204], 2).en == "1.20"
