"""What the survey, indices and consumption sections need of a stock's settings and tables."""

import re
import shutil

import pytest

from pandalus.checks import find_problems, open_stock
from pandalus.stock.problems import StockError
from support import ROOT, edit


def errors(folder):
    return [problem for problem in find_problems(folder) if problem.is_error]


def copy_of(stock, tmp_path):
    return shutil.copytree(ROOT / "data" / stock, tmp_path / stock)


def line_of(problem, path):
    return path.read_text(encoding="utf-8").splitlines()[problem.row - 1]


def test_an_odd_age_is_refused_from_its_year_on(tmp_path):
    ess = copy_of("ess", tmp_path)
    edit(ess / "ages.csv", "2014,2,", "2014,two,")
    [problem] = errors(ess)
    assert "is no age" in problem.message
    assert line_of(problem, ess / "ages.csv").startswith("2014,two,")
    open_stock(ess, 2013)
    with pytest.raises(StockError):
        open_stock(ess, 2014)


def test_the_series_of_a_group_share_a_unit(tmp_path):
    settings = copy_of("3lno", tmp_path) / "stock.yml"
    edit(settings, "[autumn_biomass, spring_biomass]", "[autumn_biomass, spring_age2]")
    edit(settings, "[autumn_age2, spring_age2]", "[autumn_age2]")
    [problem] = errors(settings.parent)
    assert problem.column == "indices.groups.biomass"
    assert "differ in unit" in problem.message


@pytest.mark.parametrize(
    ("index", "message"), [("autumn_age2", "must have the unit t"), ("unknown", "unknown")]
)
def test_exploitation_needs_an_index_in_tonnes(tmp_path, index, message):
    settings = copy_of("3lno", tmp_path) / "stock.yml"
    edit(settings, "{index: autumn_ssb, lag: 1}", f"{{index: {index}, lag: 1}}")
    [problem] = errors(settings.parent)
    assert message in problem.message


def test_stomachs_need_the_consumption_block(tmp_path):
    settings = copy_of("simulated", tmp_path) / "stock.yml"
    block = re.search(r"(?m)^consumption:\n(?: .*\n)+", settings.read_text(encoding="utf-8"))
    edit(settings, block[0], "")
    with pytest.raises(StockError, match="'stomachs' needs these settings"):
        open_stock(settings.parent, 2024)
