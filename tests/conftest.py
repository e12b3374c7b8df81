import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from support import ROOT, TOY_SETTINGS, pair, pandalus, write, write_notebook

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

BUILDS = ("ess_2014", "simulated_2024", "lno_2012", "sept_iles_1998", "out")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Keep the tests of one real build, or of a module's fixture, in one process."""
    for item in items:
        used = [name for name in BUILDS if name in item.fixturenames]
        fixtures = item._fixtureinfo.name2fixturedefs.values()
        if used:
            item.add_marker(pytest.mark.xdist_group("ess_2014" if used == ["out"] else used[0]))
        elif any(each[-1].scope == "module" for each in fixtures):
            item.add_marker(pytest.mark.xdist_group(item.path.stem))


def build_three_documents(stock, year, out):
    docs = ["--doc", "resdoc", "--doc", "response", "--doc", "advisory"]
    output = pandalus("build", stock, year, *docs, "--renderer", "pandoc", "--out", out)
    assert "never cited" not in output
    assert "n/a" not in output
    return out / stock / str(year)


@pytest.fixture(scope="session")
def out(tmp_path_factory):
    """One output folder for the bundled stocks, so that tests share its cache."""
    return tmp_path_factory.mktemp("out")


@pytest.fixture(scope="session")
def ess_2014(out):
    """The folder of a real build of the Scotian Shelf assessment."""
    output = pandalus("build", "ess", 2014, "--renderer", "pandoc", "--out", out)
    assert "Rendered with bundled Pandoc" in output
    assert "never cited" not in output
    assert "n/a" not in output
    return out / "ess" / "2014"


@pytest.fixture(scope="session")
def lno_2012(out):
    """The folder of a real build of the three documents for NAFO Divisions 3LNO."""
    return build_three_documents("3lno", 2012, out)


@pytest.fixture(scope="session")
def simulated_2024(out):
    """The folder of a real build of the simulated stock, which runs nearly every section."""
    output = pandalus("build", "simulated", 2024, "--renderer", "pandoc", "--out", out)
    assert "Warning" not in output
    return out / "simulated" / "2024"


@pytest.fixture(scope="session")
def outside():
    """The folder of reference data from other projects, which is not part of this one."""
    folder = Path(os.environ.get("PANDALUS_OUTSIDE_DATA", ROOT.parent / "shared" / "outside-data"))
    if not folder.is_dir():
        pytest.skip("The outside data are absent; set PANDALUS_OUTSIDE_DATA to their folder")
    return folder


@pytest.fixture(scope="session")
def sept_iles_1998(out):
    """The folder of a real build of the three Sept-Îles documents."""
    return build_three_documents("sept-iles", 1998, out)


@pytest.fixture
def toy(tmp_path, monkeypatch):
    """A workspace with a simulated stock and two small sections, the second needing the first."""
    for path in ROOT.glob("_quarto*.yml"):
        shutil.copy(path, tmp_path)
    write(tmp_path / "data/toy/stock.yml", TOY_SETTINGS)
    write(tmp_path / "data/toy/indicators.csv", "year,ssb\n2000,1000\n2001,1500\n2002,9000\n")
    write_notebook(
        tmp_path,
        "first",
        'total = section.indicators()["ssb"].sum()\n'
        "section.record(total_t=total)\nsection.share(total=total)",
        pair("# First\nIn all {first.total_t} t.", "# Premier\nEn tout {first.total_t} t."),
    )
    write_notebook(
        tmp_path,
        "second",
        'factor = section.stock.settings.custom["factor"]\n'
        'section.record(scaled_t=factor * section.shared("first", "total"))',
        needs=["first"],
    )
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    names = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        assert not os.environ.get("PANDALUS_REQUIRE_BROWSER"), "Chromium is not on PATH"
        pytest.skip("Chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def quarto():
    if shutil.which("quarto") is None:
        pytest.skip("Quarto is not on PATH")
