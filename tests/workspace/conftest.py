import shutil

import pytest

from pandalus import workspace
from pandalus.copies import shipped
from pandalus.starter import make_workspace
from support import ROOT, write, write_notebook


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """A small installed project, which a test edits to make the next release."""
    folder = tmp_path / "installed"
    for name in ("data/example", "documents/glossary"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("one", "two"):
        write_notebook(folder, name, "a = 1\nb = 2", "::: note\nA remark.\n:::", "c = 3")
        write(folder / f"notebooks/text/{name}.md", "Words.\n")
    for name in ("resdoc.qmd", "advisory.qmd", "frames/cover.md", "text/common.md"):
        write(folder / "documents" / name, "First.\n")
    write(folder / "docs/one.md", "Première.\n")
    write(folder / "_quarto.yml", "project: {}\n")
    for module in (workspace, shipped):
        monkeypatch.setattr(module, "BUNDLED", folder)
    return folder


@pytest.fixture
def work(installed, tmp_path, monkeypatch):
    """The current folder: a workspace that was made from `installed`."""
    folder = tmp_path.resolve() / "évaluation 1"
    make_workspace(folder)
    monkeypatch.chdir(folder)
    return folder
