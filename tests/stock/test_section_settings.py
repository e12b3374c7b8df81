"""Faults in a section's settings that involve another block."""

import shutil

import pytest

from pandalus.checks import find_problems
from support import ROOT, edit

RULE = "basis: maximum\n  lrp_share: 0.15\n  usr_share: null"


def errors(folder):
    return [problem for problem in find_problems(folder) if problem.is_error]


@pytest.fixture
def settings(tmp_path):
    """3LNO, with reference points from the fit to its SSB index."""
    path = shutil.copytree(ROOT / "data" / "3lno", tmp_path / "3lno") / "stock.yml"
    edit(path, "ssb: autumn_ssb", "ssb: autumn_fishable")
    edit(path, RULE, "basis: bmsy\n  bmsy_fit: autumn_fishable")
    return path


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("bmsy_fit: autumn_fishable", "bmsy_fit: unknown"),
        ("ssb: autumn_fishable", "ssb: autumn_ssb"),
        (" bdm,", ""),
    ],
)
def test_bmsy_needs_a_main_fit_to_the_ssb(settings, old, new):
    assert not errors(settings.parent)
    edit(settings, old, new)
    [problem] = errors(settings.parent)
    assert problem.file.endswith("stock.yml")
    assert "bmsy_fit:" in settings.read_text(encoding="utf-8").splitlines()[problem.row - 1]
    assert "must be a main fit to" in problem.message


def test_a_section_that_is_not_listed_is_not_judged(settings):
    edit(settings, "bmsy_fit: autumn_fishable", "bmsy_fit: unknown")
    edit(settings, " pa,", "")
    assert not errors(settings.parent)


def test_a_faulty_model_block_is_reported_once(settings):
    edit(settings, "\nbdm:\n", "\nbdm:\n  drawz: 1\n")
    assert [problem.column for problem in errors(settings.parent)] == ["bdm.drawz"]
