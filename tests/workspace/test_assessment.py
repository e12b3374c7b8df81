import json
import shutil
import subprocess
import sys

import pytest

from pandalus import InputError, workspace_stock, workspace_year
from pandalus.assessment import read_assessment
from pandalus.stock.folder import Stock
from support import pandalus, sections_run, write


def add_stock(work, name):
    shutil.copytree(work / "data/example", work / "data" / name)


def opened():
    stock = workspace_stock()
    return stock, workspace_year(stock)


def test_by_default_the_only_own_stock_opens_in_its_last_year(work, monkeypatch):
    monkeypatch.chdir(work / "notebooks")
    assert opened() == ("example", 2020)
    add_stock(work, "mine")
    assert opened() == ("mine", 2020)
    add_stock(work, "other")
    with pytest.raises(InputError, match=r"No stock is set.*mine, other"):
        Stock(workspace_stock())


def test_the_year_that_is_set_holds_for_the_stock_that_is_set(work):
    add_stock(work, "mine")
    write(work / "assessment.yml", "stock: example\nyear: 2015\n")
    assert opened() == ("example", 2015)
    assert workspace_year("mine") == 2020


def test_a_path_is_taken_from_the_root(work, monkeypatch):
    shutil.copytree(work / "data/example", work / "elsewhere/mine")
    write(work / "assessment.yml", "stock: elsewhere/mine\nyear: 2015\n")
    monkeypatch.chdir(work / "notebooks")
    assert opened() == (str(work / "elsewhere/mine"), 2015)


@pytest.mark.parametrize("gone", ["example", "bay"])
def test_the_only_own_stock_stands_in_for_a_deleted_one(work, gone, capsys):
    (work / "data/example").rename(work / "data/mine")
    write(work / "assessment.yml", f"stock: {gone}\n")
    assert opened() == ("mine", 2020)
    assert f"'{gone}' is gone, so 'mine' is used" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\nstok: mine", "line 2, setting stok: .* Did you mean 'stock'"),
        ("stock: mien", "line 1, setting stock: .* Did you mean 'mine'"),
        ("stock: [a, b]", "line 1, setting stock: .* Give one stock"),
        ("stock: mine\nyear: last", "line 2, setting year: This is not a year"),
        ("stock: mine\nyear: 2031", "line 2, setting year: .* to 2020"),
        ("formats:\n- html\n- doc", "line 3, setting formats: .* Did you mean 'docx'"),
        ("languages: de", "line 1, setting languages: .* Choose from: en, fr"),
        ("year:2020", "line 1: .* space after the colon"),
        ("year: 2019\nyear: 2020", "line 2: 'year' is already set"),
    ],
)
def test_a_mistake_names_its_line_once_the_value_is_used(work, text, message):
    add_stock(work, "mine")
    write(work / "assessment.yml", text)
    stock, year = opened()
    with pytest.raises(InputError, match=rf"assessment\.yml, {message}"):
        Stock(stock, int(year))


def test_one_choice_needs_no_brackets(work):
    write(work / "assessment.yml", "documents: advisory\nformats: [pdf, docx]\nlanguages:\n")
    chosen = map(read_assessment().chosen, ("documents", "formats", "languages"))
    assert list(chosen) == [["advisory"], ["pdf", "docx"], []]


def test_a_copied_notebook_opens_on_the_workspace_unless_it_is_told_otherwise(tmp_path):
    def papermill(*options):
        command = [sys.executable, "-m", "papermill", "pa.ipynb", "out.ipynb", *options]
        folder = tmp_path / "notebooks"
        done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        assert "unknown parameter" not in done.stderr
        assert "Unable to parse" not in done.stderr
        cells = json.loads((folder / "out.ipynb").read_text(encoding="utf-8"))["cells"]
        shown = [output.get("data", {}) for cell in cells for output in cell.get("outputs", [])]
        return "".join("".join(data.get("text/markdown", "")) for data in shown)

    pandalus("init", tmp_path)
    write(tmp_path / "assessment.yml", "year: 2017\n")
    assert "In 2017" in papermill()
    run = ("run", "example", 2018, "--section", "pa")
    write(tmp_path / "assessment.yml", "stok: [")
    assert "In 2018" in papermill("-p", "stock", "example", "-p", "year", "2018")
    assert "pa" in sections_run(pandalus(*run, cwd=tmp_path))
    write(tmp_path / "assessment.yml", "stock: ess\n")
    assert not sections_run(pandalus(*run, cwd=tmp_path))
