"""Faults that would stop the sections on logbooks and observed sets."""

import pytest

from pandalus.checks import find_problems, open_stock
from support import TOY_SETTINGS, edit, write

EXPANSION = "logbooks:\n  expansion:\n    speed_kt: 2\n    wingspread_m: 17\n"
LOGBOOKS = """\
year,trip,set,date,vessel,gear,stratum,effort_h,catch_kg
2001,1,1,2001-05-01,a,trawl,north,4,900
2001,2,1,2001-05-02,b,trawl,north,4,800
2001,2,2,2001-05-02,b,trawl,south,4,700
"""
SETS = "year,trip,set,date,effort_h,observed_kg,landed_kg\n2001,1,1,2001-05-01,4,900,900\n"
BYCATCH = "year,trip,set,species,catch_kg\n2001,1,1,herring,5\n"


def errors(folder):
    return [problem for problem in find_problems(folder) if problem.is_error]


@pytest.fixture
def stock(tmp_path):
    """A stock whose only stratum with an area is also the only one that two trips fished."""
    settings = TOY_SETTINGS.replace("first, second", "logbooks, observers") + EXPANSION
    write(tmp_path / "stock.yml", settings)
    write(tmp_path / "indicators.csv", "year,ssb\n2001,10\n2002,12\n")
    write(tmp_path / "strata.csv", "stratum,area_km2\nnorth,100\n")
    write(tmp_path / "logbooks.csv", LOGBOOKS)
    write(tmp_path / "observed_sets.csv", SETS)
    write(tmp_path / "observed_bycatch.csv", BYCATCH)
    return tmp_path


def test_a_stratum_that_is_not_expanded_needs_no_area(stock):
    assert not errors(stock)


def test_a_listed_stratum_needs_an_area(stock):
    edit(stock / "stock.yml", EXPANSION, EXPANSION + "    strata: [nort]\n")
    [problem] = errors(stock)
    lines = (stock / "stock.yml").read_text(encoding="utf-8").splitlines()
    assert "strata:" in lines[problem.row - 1]
    assert "needs the area of stratum 'nort'" in problem.message
    assert "Did you mean 'north'?" in problem.remedy


def test_a_stratum_that_is_always_fished_needs_an_area(stock):
    edit(stock / "strata.csv", "north", "south")
    [problem] = errors(stock)
    assert "needs the area of stratum 'north'" in problem.message


@pytest.mark.parametrize(
    "setting", ["trap_gears: [Trawl]", "leave_out: [effort]\n  checks: {tow_h: [1, 2]}"]
)
def test_with_no_tow_to_expand_no_area_is_needed(stock, setting):
    edit(stock / "stock.yml", EXPANSION, f"{EXPANSION}    strata: [east]\n  {setting}\n")
    assert not errors(stock)


def test_bycatch_needs_its_set_from_that_year_on(stock):
    write(stock / "observed_bycatch.csv", BYCATCH + "2002,7,1,herring,5\n")
    [problem] = errors(stock)
    assert problem.file.endswith("observed_bycatch.csv")
    assert problem.row == 3
    assert "year 2002, trip 7, set 1" in problem.message
    assert open_stock(stock, 2001).year == 2001
