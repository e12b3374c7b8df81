"""`quarto render` at a workspace's root, and the script and command behind it."""

import os
import shutil
import subprocess
import sys
import venv

import pytest
import yaml

from support import pandalus, write

BUILT = "_output/toy/2001"


@pytest.fixture
def ready(toy):
    for path in toy.glob("_quarto*.yml"):
        path.unlink()
    pandalus("init", toy)
    write(toy / "assessment.yml", "year: 2001\n")
    return toy


def run(*command, cwd, status=0, **options):
    done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def pages(work):
    return sorted(path.name for path in (work / BUILT).glob("*.html"))


def test_render_builds_what_is_set_from_anywhere_in_the_workspace(ready):
    write(ready / "assessment.yml", "year: 2001\nlanguages: fr\n")
    pandalus("render", "--renderer", "pandoc", cwd=ready / "notebooks")
    assert pages(ready) == ["resdoc-fr.html"]
    settings = (ready / BUILT / "quarto/_quarto.yml").read_text(encoding="utf-8")
    assert yaml.safe_load(settings)["project"] == {"type": "default"}


def test_the_script_finds_pandalus_from_a_python_that_lacks_it(ready, tmp_path_factory):
    venv.create(bare := tmp_path_factory.mktemp("bare"), symlinks=os.name != "nt")
    python = shutil.which("python", path=bare / ("Scripts" if os.name == "nt" else "bin"))
    alone = os.environ | {"PATH": "", "VIRTUAL_ENV": str(bare)}
    write(ready / "assessment.yml", "yaer: 2001\n")
    assert "Did you mean 'year'" in run(python, "_render.py", cwd=ready, status=2, env=alone)
    assert (ready / ".pandalus/python.txt").read_text(encoding="utf-8") == sys.executable
    (ready / ".pandalus/python.txt").unlink()
    assert "set QUARTO_PYTHON" in run(python, "_render.py", cwd=ready, status=2, env=alone)


def test_quarto_render_builds_at_the_root_and_by_hand(quarto, ready):
    program = shutil.which("quarto")
    assert "Rendered with Quarto" in run(program, "render", "--profile", "fr", cwd=ready)
    assert pages(ready) == ["resdoc-fr.html"]
    run(program, "render", cwd=ready)
    assert pages(ready) == ["resdoc-en.html", "resdoc-fr.html"]
    by_hand = run(program, "render", "--to", "html", cwd=ready / BUILT / "quarto")
    assert "_render.py" not in by_hand
    assert (ready / BUILT / "quarto/resdoc-en.html").is_file()
    write(ready / "assessment.yml", "year: 1990\n")
    assert "assessment.yml, line 1" in run(program, "render", cwd=ready, status=1)
