import re

import pytest

from pandalus import InputError
from pandalus.batch import parse_years, years_to_build
from support import edit, pandalus, read_values, write_notebook


def test_one_failure_does_not_stop_the_others(toy):
    edit(toy / "data/toy/stock.yml", "[first, second]", "[first]")
    write_notebook(toy, "first", "section.record(x=1 / (year - 2001))")
    options = ("--years", "2001-2003", "--renderer", "pandoc")
    output = pandalus("batch", "<tay>", "toy", *options, cwd=toy, status=1)
    assert "1 built, 2 failed" in output
    assert "toy has no data for 2003" in output
    assert read_values(toy / "_output/toy/2002") == {"first.x": 1}
    index = (toy / "_output/index.html").read_text(encoding="utf-8")
    assert "ZeroDivisionError" in index
    assert "&lt;tay&gt;" in index
    links = re.findall(r'<a href="([^"]+)"', index)
    assert "toy/2002/resdoc-fr.html" in links
    assert all((toy / "_output" / link).is_file() for link in links)
    assert "first: cached" in pandalus("batch", "toy", "--renderer", "pandoc", cwd=toy)


def test_years():
    assert parse_years("2012-2014, 2008") == [2008, 2012, 2013, 2014]
    for bad in ("2014-2012", "14", ""):
        with pytest.raises(InputError, match="2010-2014"):
            parse_years(bad)


def test_each_stock_is_built_in_the_years_that_it_has():
    assert years_to_build([], [2000, 2001]) == [2001]
    assert years_to_build([1999, 2000], [2000, 2001]) == [2000]
    assert years_to_build([1998, 1999], [2000, 2001]) == [1999]
