"""`pandalus check`, and what a build does with its findings."""

import shutil
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

from pandalus.checks import find_problems, open_checked
from pandalus.checks.factors import POUNDS, POWERS, series_slips
from support import ESS, ROOT, TOY_SETTINGS, edit, pair, pandalus, write


def places(problems):
    return {(p.file.replace("\\", "/").rpartition("/")[2], p.row, p.column) for p in problems}


@pytest.fixture(scope="module")
def known():
    return find_problems(ESS)


@pytest.fixture
def ess(tmp_path):
    return shutil.copytree(ESS, tmp_path / "ess", ignore=shutil.ignore_patterns("text"))


def test_ess_raises_its_known_inconsistencies_and_nothing_else(known):
    """Hardie et al. (2018): Table 1's areas, Table 10's catches, two rows for 2014."""
    assert not any(problem.is_error for problem in known)
    assert places(known) == {
        *(("fleets.csv", 2 * (year - 1979), "catch_t") for year in (1991, 1993, 2012, 2014)),
        *(("landings.csv", year - 1978, "catch_t") for year in (2012, 2014)),
        ("landings.csv", 36, "prorated_catch_t"),
    }


def test_a_year_is_warned_only_of_its_past():
    warnings = open_checked(ESS, 1992)._warnings
    assert [problem.message[:7] for problem in warnings] == ["In 1991"]


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("indicators.csv", "20358.62", "20358620", "factor near 1,000"),
        ("indicators.csv", ",0.7,25.72", ",70,25.72", "factor near 100"),
        ("indicators.csv", ",28.97,", ",-999,", "code for no value"),
        ("indicators.csv", "2014,284.3", "2014,248.3", "The tows of 2014 give 284.1"),
        ("biomass.csv", "38791", "37891", "The tows of 2014 give 38,798"),
        ("biomass.csv", "30510", "30510000", "outside the usual range"),
        ("landings.csv", "5500,5436", "5500,11984", "factor near 2.2"),
        ("tows.csv", "2.67,1.22,30,17.17", "2.67,2.26,30,17.17", "factor near 1.83"),
        ("tows.csv", "30,17.17,", "30,56.33,", "outside the usual range"),
        ("tows.csv", "2.37,22.68", "2.37,22680", "outside the usual range"),
        ("tows.csv", ",-60.97833", ",60.97833", "west_positive"),
        ("tows.csv", "1,15,2014-06-01", "1,15,2004-06-01", "is not in 2014"),
        ("fleets.csv", "2001,trap", "2001,Trap", "counted apart"),
    ],
)
def test_a_likely_slip_is_a_warning_at_its_row(ess, file, old, new, message):
    row = (ess / file).read_text(encoding="utf-8").partition(old)[0].count("\n") + 1
    edit(ess / file, old, new)
    found = [p for p in find_problems(ess) if p.file.endswith(file) and p.row == row]
    assert any(message in str(p) and p.french and not p.is_error for p in found), found


def test_slips_are_found_in_simulated_series_and_ordinary_change_is_left_alone():
    rng = np.random.default_rng(4)
    series = [pd.Series(np.exp(rng.normal(0, 0.1, 25).cumsum())) for _ in range(100)]
    assert not any(list(series_slips(each, (POUNDS, *POWERS))) for each in series)
    for factor, least in [(1000, 100), (0.01, 100), (2.2046, 85)]:
        hits = 0
        for each, at in zip(series, rng.integers(0, 25, 100), strict=True):
            slipped = each.where(each.index != at, each * factor)
            hits += [slip[0] for slip in series_slips(slipped, (POUNDS, *POWERS))] == [at]
        assert hits >= least


def test_every_problem_is_listed_at_once(toy):
    stock = toy / "data/toy"
    settings = TOY_SETTINGS.replace("second", "secnd").replace("BSR}", "BSR}, digts: 1")
    write(stock / "stock.yml", settings + "pa: {lrp_shar: 1}\ntables: {tow: {}}\n")
    write(stock / "indicators.csv", "Année,BSR\n2000,1\n2000,2\n2001,x\n")
    write(stock / "strata.csv", "stratum,area_km2\n13,-5\n")
    header = "year,set,stratum,distance_nm,wingspread_m,catch_kg\n"
    write(stock / "tows.csv", header + "2001,1,13,1,17,-1\n2001,1,31,1,170,1\n")
    write(stock / "landing.csv", "year,catch_t\n")
    write(stock / "text/introductoin.md", pair("A.", "A."))
    write(stock / "text/1999/biology.md", "::: eng\nA.\n:::\n" + pair("{year}", "{next_year}"))
    problems = find_problems("toy")
    assert places(p for p in problems if p.is_error) == {
        ("stock.yml", 3, "sections.1"),
        ("stock.yml", 5, "indicators.ssb.digts"),
        ("stock.yml", 7, "pa.lrp_shar"),
        ("stock.yml", 8, "tables.tow"),
        ("indicators.csv", 3, "year"),
        ("indicators.csv", 4, "ssb"),
        ("strata.csv", 2, "area_km2"),
        ("tows.csv", 2, "catch_kg"),
        ("tows.csv", 3, "set"),
        ("tows.csv", 3, "stratum"),
        ("biology.md", 1, None),
        ("biology.md", 4, None),
    }
    assert places(p for p in problems if not p.is_error) == {
        ("tows.csv", 3, "wingspread_m"),
        ("landing.csv", None, None),
        ("introductoin.md", None, None),
    }
    output = pandalus("check", "toy", cwd=toy, status=2)
    assert "Did you mean 'introduction'?" in output
    assert output.endswith("12 errors, 3 warnings.\n")
    assert "column stratum" in pandalus("build", "toy", 2001, cwd=toy, status=2)
    assert not (toy / "_output").exists()


@pytest.mark.parametrize(
    ("added", "count"),
    [
        ("x: [", 2),
        ("tables: {landings: {source: {de: a}}}", 2),
        ("tables: {landings: {decimals: comma}}", 1),
        ("tables: {landings: {units: {catch_t: fathoms}}}", 1),
        ("tables: {landings: {columns: {catch: x}}}", 1),
        ("tables: {landings: 3}", 1),
        ("tables: 3", 1),
    ],
)
def test_a_table_is_judged_unless_the_way_to_read_it_is_in_doubt(toy, added, count):
    write(toy / "data/toy/stock.yml", TOY_SETTINGS + added)
    write(toy / "data/toy/landings.csv", "year,catch_t\n2000,-1\n")
    assert len(find_problems("toy")) == count


def test_check_passes_with_warnings_and_loads_no_sampler_or_plotting():
    command = [sys.executable, "-X", "importtime", "-m", "pandalus", "check", "ess"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=True)
    loaded = {line.split("|")[-1].strip().split(".")[0] for line in done.stderr.splitlines()}
    assert "pandas" in loaded
    assert not loaded & {"jax", "numpyro", "matplotlib", "seaborn", "statsmodels", "papermill"}
    assert "0 errors, 7 warnings." in done.stdout
