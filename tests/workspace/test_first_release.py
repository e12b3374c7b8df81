"""A workspace that the first release made goes on printing what it printed then."""

import json

import pytest

from first_release import BUILD, PAGES, PINNED, make_workspace, printed
from support import pandalus, read_values


def assert_as_released(built):
    for page in PAGES:
        pinned = (PINNED / f"{page}.txt").read_text(encoding="utf-8").removesuffix("\n")
        assert printed(built / f"{page}.html") == pinned.split("\n"), page
    values = read_values(built)
    for key, value in json.loads((PINNED / "values.json").read_text(encoding="utf-8")).items():
        # Another processor may round the last digits of a sum otherwise.
        assert values[key] == (pytest.approx(value, rel=1e-9) if type(value) is float else value), (
            key
        )


def test_a_first_release_workspace_builds_unchanged(tmp_path):
    work = make_workspace(tmp_path)
    assert "::: en" in (work / "notebooks/pa.ipynb").read_text(encoding="utf-8")
    pandalus(*BUILD, cwd=work)
    assert_as_released(work / "_output/example/2020")
