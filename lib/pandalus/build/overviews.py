"""Withdraws the pages above a year's folder, diffs and the index, once they no longer hold."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from pandalus import digests, workspace
from pandalus.build.cache import entry_names, software_digest
from pandalus.build.ledger import Ledger, files_in
from pandalus.build.publish import ASIDE, Edition, publishing
from pandalus.build.runner import Run, cached_results, plan
from pandalus.errors import BuildError, InputError, explain
from pandalus.present.results import Result
from pandalus.stock.folder import Stock

INDEX = "index.html"
_DIFFS = "diff-[0-9][0-9][0-9][0-9]-[0-9][0-9][0-9][0-9]-[ef][nr].html"
_OUR_MARK = b'<link rel="icon" href="data:,">'


def stock_aside(run: Run) -> Path:
    return run.aside.parents[1] / ASIDE


def diff_basis(run: Run, years: Iterable[int]) -> dict[str, Any]:
    """Describe the stock as it stands, for a page on which these years were computed from it."""
    stamps = {str(year): _stamp(run, year) for year in years}
    return {"least_vessels": run.stock._settings.confidentiality.least_vessels, "years": stamps}


def _stamp(run: Run, year: int) -> str | None:
    stock = Stock._of(run.stock.folder, year, run.stock._settings)
    try:
        results = cached_results(replace(run, stock=stock), plan(stock))
    except InputError:
        return None
    return None if results is None else _stamp_of(stock, results)


def _stamp_of(stock: Stock, results: Mapping[str, Result]) -> str:
    style = workspace.files("documents/styles/page.css").values()
    settings = stock._settings.model_dump(mode="json", exclude={"document"})
    shown = [settings, stock._settings.document.notice, *map(digests.of_file, style)]
    return digests.of_data(entry_names(results), software_digest(), shown)


def index_basis(out: Path, linked: Sequence[Path], failed: Iterable[str]) -> dict[str, Any]:
    """Describe the files that an index links to, and the folders of the builds that failed."""
    ledgers = {folder: Ledger.of(folder) for folder in {file.parent for file in linked}}
    links = {f.relative_to(out).as_posix(): ledgers[f.parent].bases.get(f.name) for f in linked}
    return {"links": links, "failed": list(failed)}


def withdraw_overviews(run: Run) -> list[str]:
    """Return the warnings. The year's documents are published, so a failure here is one too."""
    aside = stock_aside(run) if run.is_confidential else run.out / ASIDE
    return [
        *_withdraw(run.folder.parent, _DIFFS, stock_aside(run), lambda e: _stale_diffs(run, e)),
        *_withdraw(run.out, INDEX, aside, lambda e: [INDEX] * _is_index_stale(run, e)),
    ]


def _withdraw(
    folder: Path, pattern: str, aside: Path, stale: Callable[[Edition], Iterable[str]]
) -> list[str]:
    if not any(folder.glob(pattern)):
        return []
    try:
        with publishing(folder, aside) as edition:
            edition.withdrawn.update(stale(edition))
    except (BuildError, OSError) as error:
        return [f"a page in {folder} is out of date, and is still there. {explain(error)[0]}"]
    return edition.warnings


def _stale_diffs(run: Run, edition: Edition) -> list[str]:
    """A page goes with its twin, to which it links."""
    names, stale = list(files_in(edition.target, _DIFFS)), []
    for pair in dict.fromkeys(name.rpartition("-")[0] for name in names):
        twins = [name for name in names if name.startswith(pair)]
        basis = edition.last.bases.get(twins[0])
        if len(twins) < 2 or not basis or basis != diff_basis(run, map(int, basis["years"])):
            stale += twins
    return stale


def _is_index_stale(run: Run, edition: Edition) -> bool:
    here = f"{run.stock.folder.name}/{run.stock.year}"
    if (basis := edition.last.bases.get(INDEX)) is None:
        return _OUR_MARK in (run.out / INDEX).read_bytes()  # or else it is somebody's own page
    linked = [run.out / name for name in basis["links"]]
    return (
        not {here, run.stock.folder.name}.isdisjoint(basis["failed"])
        or not all(file.is_file() for file in linked)
        or index_basis(run.out, linked, ())["links"] != basis["links"]
    )
