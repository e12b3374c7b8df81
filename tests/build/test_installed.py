"""pandalus as a user gets it: installed outside the checkout, and run from a workspace."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import jupytext
import nbformat
import pytest
import xlsxwriter

from first_release import make_workspace
from support import ROOT, edit, pair, pandalus, read_values, sections_run, write, write_notebook

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
ALONE = ["--no-deps", "--no-build-isolation", "--no-index"]


def run(*command, cwd=ROOT):
    done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def from_wheel(folder):
    run(*PIP, "wheel", *ALONE, "--wheel-dir", folder, ROOT)
    return next(folder.glob("pandalus-*.whl"))


def from_git(folder):
    if shutil.which("git") is None or not (ROOT / ".git").exists():
        pytest.skip("This is no git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.fixture(scope="module")
def shared_out(tmp_path_factory, ess_2014):
    """An output folder that holds the checkout's results of the slow sections, and no others."""
    folder = tmp_path_factory.mktemp("installed") / "résultats communs"
    for section in ("survey", "traffic_light", "bdm", "bdm_checks", "mse"):
        cached = Path(".cache/ess/2014", section)
        shutil.copytree(ess_2014.parents[1] / cached, folder / cached)
    return folder


@pytest.mark.parametrize("source", [from_wheel, from_git])
def test_an_installed_copy_builds_in_an_empty_folder(source, tmp_path, shared_out, ess_2014):
    home = tmp_path / "Mes données à jour"
    venv.create(home / "env", symlinks=os.name != "nt")
    places = {"base": home / "env", "platbase": home / "env"}
    packages = Path(sysconfig.get_path("purelib", "venv", places))
    python = Path(sysconfig.get_path("scripts", "venv", places)) / Path(sys.executable).name
    run(*PIP, "install", *ALONE, "--target", packages, source(tmp_path))
    # The dependencies are borrowed. This does not bring the checkout, which has a .pth of its own.
    write(packages / "borrowed.pth", sysconfig.get_path("purelib"))
    (empty := home / "dossier vide é").mkdir()

    found = run(python, "-c", "import pandalus; print(ascii(pandalus.__file__))", cwd=empty)
    assert "Mes donn" in found
    # The second copy has the same content as the first, so it finds its results in the cache.
    run(python, "-m", "pandalus", "build", "ess", "2014", "--out", shared_out, cwd=empty)
    assert read_values(shared_out / "ess/2014") == read_values(ess_2014)
    assert (shared_out / "ess/2014/resdoc-fr.html").stat().st_size > 1e6
    run(python, "-m", "pandalus", "init", "work", cwd=empty)
    assert (empty / "work/notebooks/pa.ipynb").is_file()
    assert (empty / "work/_render.py").is_file()
    run(python, "-m", "pandalus", "upgrade", cwd=make_workspace(empty / "old"))
    assert "up to date" in run(python, "-m", "pandalus", "upgrade", cwd=empty / "old")


def test_a_new_workspace_builds_and_its_notebooks_take_precedence(tmp_path):
    work = tmp_path / "évaluation 1"
    write(work / ".gitignore", "mine")
    assert "Left 1 files" in pandalus("init", work)
    assert (work / ".gitignore").read_text(encoding="utf-8") == "mine"
    build = ("build", "example", 2020, "--renderer", "pandoc")
    assert "Warning" not in pandalus(*build, cwd=work)
    page = work / "_output/example/2020/resdoc-fr.html"
    html = page.read_text(encoding="utf-8")
    assert html.count("Données simulées.") > html.count("<figcaption") > 5

    notebook = nbformat.read(work / "notebooks/triggers.ipynb", 4)
    last = [cell for cell in notebook.cells if cell.cell_type == "code"][-1]
    last.source += "\nsection.record(mine=1)"
    nbformat.write(notebook, work / "notebooks/triggers.ipynb")
    write_notebook(work, "extra", pair("# Extra", "# Supplément"))
    edit(work / "data/example/stock.yml", "advice]", "advice, extra]")
    assert "Wrote 0 files" in pandalus("init", work)
    rerun = sections_run(pandalus(*build, cwd=work))
    assert {"triggers", "extra"} <= rerun <= {"triggers", "advice", "extra"}
    assert read_values(page.parent)["triggers.mine"] == 1
    assert "Supplément" in page.read_text(encoding="utf-8")


def test_plain_papermill_shows_results_inline_in_the_chosen_language(tmp_path):
    executed = tmp_path / "out.ipynb"
    parameters = ("-p", "stock", "ess", "-p", "year", "2012", "-p", "lang", "fr")
    run(sys.executable, "-m", "papermill", "notebooks/pa.ipynb", executed, *parameters)
    shown = [
        o.get("data", {}) for c in nbformat.read(executed, 4).cells for o in c.get("outputs", [])
    ]
    assert sum("image/png" in data for data in shown) == 2
    text = "\n".join(data.get("text/markdown", "") for data in shown)
    assert "En 2012, la BSR était de" in text
    assert "La figure\u00a01 montre la série, et le tableau\u00a01 donne" in text
    assert "<kbd>pa.standing</kbd>" in text
    assert not re.search(r"@|:::|\{pa\.|SSB", text)


def examples(page, kind):
    return re.findall(rf"(?s)```{kind}\n(.*?)```", page)


def test_the_manuals_section_works_as_written(tmp_path):
    page = (ROOT / "docs/notebooks.md").read_text(encoding="utf-8")
    notebook = jupytext.reads(examples(page, "python")[0], "py:percent")
    write(tmp_path / "notebooks/landings.ipynb", nbformat.writes(notebook))
    write(tmp_path / "notebooks/text/landings.md", *examples(page, "markdown"))
    stock = shutil.copytree(ROOT / "data/example", tmp_path / "data/example")
    shutil.rmtree(stock / "text")
    edit(stock / "stock.yml", "[fishery, traffic_light, pa, triggers, advice]", "[landings]")
    pandalus("build", "example", 2020, "--renderer", "pandoc", cwd=tmp_path)
    html = (tmp_path / "_output/example/2020/resdoc-fr.html").read_text(encoding="utf-8")
    assert 'data-passage="landings.catch">Le total des prises' in html
    assert "TAC et prises par année." in html


def test_the_tutorial_works_as_written(tmp_path):
    tutorial = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8")
    write(tmp_path / "data/mine/stock.yml", "\n".join(examples(tutorial, "yaml")))
    write(
        tmp_path / "data/mine/text/2020/conclusions.md", "\n".join(examples(tutorial, "markdown"))
    )
    sheets = {
        "Indices": [["Année", "Spawners (t)", "CPUE"]]
        + [[year, 9000 + 100 * (year % 7), 300 + year % 5] for year in range(2010, 2021)],
        "Catch": [["Simulated landings"], [], ["Year", "Quota", "Landed"]]
        + [[year, 2_500_000, 2_204_623] for year in range(2010, 2021)],
    }
    with xlsxwriter.Workbook(tmp_path / "data/mine/shrimp.xlsx") as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    pandalus("check", "mine", cwd=tmp_path)
    pandalus("build", "mine", 2020, "--renderer", "pandoc", cwd=tmp_path)
    values = read_values(tmp_path / "_output/mine/2020")
    assert values["fishery.catch_t"] == pytest.approx(1000)
    assert values["pa.ssb_t"] == 9400
