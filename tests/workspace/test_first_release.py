"""A workspace that the first release made goes on printing what it printed then."""

import json
import shutil

import pytest

from first_release import BUILD, PAGES, PINNED, make_workspace, printed
from support import edit, pandalus, read_values, write_notebook


def assert_words_as_released(built):
    for page in PAGES:
        pinned = (PINNED / f"{page}.txt").read_text(encoding="utf-8").removesuffix("\n")
        assert printed(built / f"{page}.html") == pinned.split("\n"), page


def assert_values_as_released(built):
    values = read_values(built)
    for key, value in json.loads((PINNED / "values.json").read_text(encoding="utf-8")).items():
        # Another processor may round the last digits of a sum otherwise.
        assert values[key] == (pytest.approx(value, rel=1e-9) if type(value) is float else value), (
            key
        )


def test_a_first_release_workspace_builds_unchanged_and_again_once_upgraded(tmp_path):
    work = make_workspace(tmp_path)
    assert "::: en" in (work / "notebooks/pa.ipynb").read_text(encoding="utf-8")
    assert pandalus(*BUILD, cwd=work).count("pandalus upgrade") == 1
    assert_words_as_released(work / "_output/example/2020")
    assert_values_as_released(work / "_output/example/2020")

    assert "--take" not in pandalus("upgrade", cwd=work)
    assert "workspace_stock()" in (work / "notebooks/pa.ipynb").read_text(encoding="utf-8")
    shutil.rmtree(work / "_output/example")
    assert "Warning" not in pandalus(*BUILD, cwd=work)
    assert_values_as_released(work / "_output/example/2020")  # today's words say more


def test_run_and_batch_say_once_that_a_copy_is_behind(toy):
    write_notebook(toy, "pa", "section.record(mine=1)")
    edit(toy / "data/toy/stock.yml", "[first, second]", "[pa]\npa: {period: [2000, 2001]}")
    notice = "notebooks/pa.ipynb is behind the installed version. Run `pandalus upgrade`."
    assert notice in pandalus("run", "toy", 2001, cwd=toy)
    options = ("--years", "2001-2002", "--lang", "en", "--renderer", "pandoc")
    assert pandalus("batch", "toy", *options, cwd=toy).count(notice) == 1
