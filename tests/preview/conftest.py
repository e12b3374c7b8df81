import runpy
from functools import cache

import pytest

from pandalus.build.cache import library_digests
from pandalus.preview.session import Session
from previewing import EN, SUBJECT, TEXT
from support import ROOT, pair, write

QUICK = runpy.run_path(str(ROOT / "tests/build/quick_kernels.py"))
OUTLINE = (
    pair("# Start {#sec-start}", "# Début {#sec-start}")
    + "{{< commentary introduction >}}\n{{< commentary biology >}}\n{{< sections body >}}\n"
    + "{{< passage common.references.heading >}}\n{{< references >}}\n"
)
library = cache(library_digests)


@pytest.fixture
def stock(toy):
    """The toy stock, with commentary and a short Science Response."""
    write(toy / "documents/response.qmd", OUTLINE)
    write(TEXT, pair("Some words.", "Quelques mots."))
    return toy / "data/toy"


@pytest.fixture
def quick(stock, monkeypatch):
    """Its notebooks run in this process."""
    monkeypatch.setattr("pandalus.build.runner._kernels", QUICK["QuickKernels"])
    monkeypatch.setattr("pandalus.section.ReadWatcher", QUICK["Unwatched"])
    monkeypatch.setattr("pandalus.build.runner.library_digests", library)
    return stock


@pytest.fixture
def session(quick, tmp_path_factory):
    """A preview that has its first page. It moves only when told to `look` or `build`."""
    session = Session(SUBJECT, EN, tmp_path_factory.mktemp("scratch"))
    session.build()
    assert session.board.status(EN).state == "current", session.board.status(EN).error
    return session
