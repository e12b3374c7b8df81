"""The cache is right for whatever a notebook reads, lists or finds absent, wherever it is."""

import json
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import nbformat
import pytest

from pandalus.build.reads import outside_reads
from pandalus.build.runner import Run, cached_results, plan, run_sections
from pandalus.stock.folder import Stock
from support import edit, write, write_notebook

# Each line of the notebook, and the file whose writing must rerun it. Those of READS are there.
READS = {
    "open('jupyter/price').read()": "jupyter/price",
    "open('my-site-packages/matplotlib/x.pyc').read()": "my-site-packages/matplotlib/x.pyc",
    "open(b'bytes.dat').read()": "bytes.dat",
    "open(folder / 'both', 'r+').read()": "data/toy/both",
    "os.close(os.open('low', os.O_RDONLY))": "low",
    "pd.read_csv('../beside/jupyter/rates')": "../beside/jupyter/rates",
    "np.loadtxt('matrix')": "matrix",
    "np.fromfile('raw', 'u1')": "raw",
    "list(ThreadPoolExecutor().map(pd.read_csv, ['pooled.csv']))": "pooled.csv",
    "os.path.getsize('sized')": "sized",
    "import kit.part": "kit/part.py",
    "'read before the Section'": "early.txt",
    "'imported before the Section'": "early.py",
}
LOOKS = {
    "os.listdir('listed')": "listed/new",
    "list(os.scandir(b'scanned'))": "scanned/new",
    "glob.glob('globbed/*.csv')": "globbed/new.csv",
    "list((folder / 'trips').rglob('*.csv'))": "data/toy/trips/deep/new.csv",
    "list(Path('iterated').iterdir())": "iterated/new",
    "list(os.walk('walked'))": "walked/deep/new",
    "list(Path('no-folder').glob('*'))": "no-folder/new",
    "list(folder.glob('literal.csv'))": "data/toy/literal.csv",
    "(folder / 'fix.csv').exists()": "data/toy/fix.csv",
    "Path('../beside/fix').is_file()": "../beside/fix",
    "os.path.isdir('maybe')": "maybe/new",
    "os.access('allowed', os.R_OK)": "allowed",
    "with suppress(OSError): os.stat('stat')": "stat",
    "with suppress(OSError): open('tried')": "tried",
    "with suppress(ImportError): import optional": "optional.py",
}
IMPORTS = """\
import glob, os, sqlite3, tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
import numpy as np, pandas as pd
folder = section.stock.folder
"""
OTHERS = """\
sqlite3.connect('file:trips.db?mode=ro', uri=True).execute('select * from t').fetchall()
with tempfile.TemporaryDirectory() as scratch:
    Path(scratch, 'own').write_text('1')
    Path(scratch, 'own').read_text(), os.listdir(scratch)
section.record(x=len(section.indicators()))
"""
SUMS = """\
from pathlib import Path
folder = section.stock.folder
paths = [*sorted((folder / "trips").rglob("*.csv")), folder / "fix"]
paths += [Path("jupyter/site-packages/price"), Path("../beside/rate.dat")]
total = sum(int(p.read_text()[-1]) * 4**n for n, p in enumerate(paths) if p.exists())
section.share(total=total)
"""
HELPED = """\
try:
    from helper import X
except ImportError:
    X = 0
section.record(x=X, total=section.shared("first", "total"))
"""


@pytest.fixture
def inner(toy, monkeypatch):
    """The toy workspace, with room beside it and odd characters above it."""
    parts, place = list(toy.iterdir()), toy / "jupyter {0} {year} [é] $x #%'" / "work"
    place.mkdir(parents=True)
    for part in parts:
        part.rename(place / part.name)
    monkeypatch.chdir(place)
    return place


def cached():
    stock = Stock("toy", 2001)
    return cached_results(Run(stock, Path("_output")), plan(stock))


def execute(database, statement):
    with closing(sqlite3.connect(database)) as connection, connection:
        connection.execute(statement)


def test_every_way_of_reading_or_looking_is_seen_by_a_real_kernel(inner, monkeypatch):
    edit(inner / "data/toy/stock.yml", "[first, second]", "[first]")
    write_notebook(inner, "first", IMPORTS + "\n".join([*READS, *LOOKS, OTHERS]))
    notebook = nbformat.read(inner / "notebooks/first.ipynb", 4)
    notebook.cells[0].source += (
        "\nimport early\nopen('early.txt').read()\n"
        "from pandalus import workspace_stock, workspace_year\nworkspace_year(workspace_stock())"
    )
    nbformat.write(notebook, inner / "notebooks/first.ipynb")
    for name in READS.values():
        write(inner / name, "1")
    for name in ("listed", "scanned", "globbed", "data/toy/trips/deep", "iterated", "walked/deep"):
        (inner / name).mkdir(parents=True)
    execute("trips.db", "create table t (x)")
    results = run_sections(Run(Stock("toy", 2001), Path("_output")))

    [warning] = outside_reads(results)
    assert f"read {inner.parent / 'beside/jupyter/rates'}, outside" in warning
    files = {Path(n[5:]).name for n in results["first"].inputs if n.startswith("file:")}
    assert files == {Path(name).name for name in READS.values()} - {"sized"} | {"trips.db"}

    library = sys.modules[Run.__module__].library_digests()
    monkeypatch.setattr("pandalus.build.runner.library_digests", lambda: library)
    write(inner / "notes.txt", "Read by nothing.")
    edit(inner / "data/toy/stock.yml", "factor: 2", "factor: 3")
    assert cached()
    for name in READS.values():
        before = (inner / name).stat()
        write(inner / name, "2")
        assert not cached(), name
        write(inner / name, "1")
        os.utime(inner / name, ns=(before.st_atime_ns, before.st_mtime_ns))
    for name in LOOKS.values():
        is_new_folder = not (inner / name).parent.exists()
        write(inner / name, "1")
        assert not cached(), name
        shutil.rmtree((inner / name).parent) if is_new_folder else (inner / name).unlink()
        assert cached(), name

    monkeypatch.chdir(shutil.copytree(inner, inner.with_name("copy")))
    assert not cached()
    monkeypatch.chdir(inner)
    execute("trips.db", "insert into t values (1)")
    assert not cached()


@pytest.mark.parametrize("seed", range(int(os.environ.get("PANDALUS_SWEEP_SEEDS", "1"))))
def test_random_edits_copies_and_moves_agree_with_no_cache(inner, seed, monkeypatch):
    write_notebook(inner, "first", SUMS)
    write_notebook(inner, "second", HELPED, needs=["first"])
    monkeypatch.chdir(inner.parents[1])
    script = [sys.executable, Path(__file__).with_name("random_edits.py"), str(seed), "30"]
    done = subprocess.run(script, cwd=inner, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    steps = [json.loads(line) for line in done.stdout.splitlines()]
    assert len({str(step["fresh"]) for step in steps}) > 10
    for step in steps:
        assert (step["cached"], step["reran"]) == (step["fresh"], False), step["edit"]
