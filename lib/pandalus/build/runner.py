"""Brings sections up to date, side by side, each after those it needs."""

import os
import shutil
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, field, replace
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import TYPE_CHECKING

from pandalus import workspace
from pandalus.build.book import text_files
from pandalus.build.cache import EXECUTED, Shelf, library_digests, section_key
from pandalus.build.context import Context
from pandalus.build.flags import with_flags
from pandalus.build.housekeeping import clear_failure, keep_failure, put_in_order
from pandalus.build.needs import resolve_needs
from pandalus.build.notebook import Notebook, read_notebook
from pandalus.build.publish import ASIDE
from pandalus.errors import BuildError, InputError, suggest
from pandalus.present.results import Result
from pandalus.stock.folder import Stock

if TYPE_CHECKING:
    from pandalus.build.kernel import Kernels

MAX_DEFAULT_JOBS = 4


@dataclass(frozen=True)
class Run:
    """One stock in one year.

    `report` hears of each section: started, or else cached or ran, with its seconds and result.
    `warnings` gathers what was done to earlier output along the way. A run that never `publishes`
    writes in the cache alone. `supervise` is shown what is running, and may raise to stop it.
    """

    stock: Stock
    out: Path
    jobs: int | None = None
    use_cache: bool = True
    report: Callable[[str, str, float, Result | None], None] = lambda *heard: None
    warnings: list[str] = field(default_factory=list)
    publishes: bool = True
    supervise: Callable[[Sequence[Notebook]], None] = lambda running: None

    @property
    def folder(self) -> Path:
        return self.out / self.stock.folder.name / str(self.stock.year)

    @property
    def is_confidential(self) -> bool:
        return self.stock._settings.confidentiality.applies

    @property
    def private(self) -> Path:
        """The folder for what is never published. It stands beside `out`, not within it."""
        out = self.out.resolve()
        return out.with_name(f"{out.name}-private") / self.stock.folder.name / str(self.stock.year)

    @property
    def aside(self) -> Path:
        """The folder for outputs that were edited or are out of date."""
        return (self.private if self.is_confidential else self.folder) / ASIDE

    @property
    def cache(self) -> Path:
        """The cache holds the rows that sections share, so a confidential stock's is private."""
        base = self.private.parents[1] if self.is_confidential else self.out.resolve()
        return base / ".cache" / self.stock.folder.name / str(self.stock.year)

    @property
    def workers(self) -> int:
        return self.jobs or min(os.cpu_count() or 1, MAX_DEFAULT_JOBS)


def plan(stock: Stock, wanted: Sequence[str] = ()) -> dict[str, Notebook]:
    """Return the notebooks of the wanted sections and of all they need, in the stock's order."""
    listed = stock.settings.sections
    queue = list(wanted or listed)
    for name in queue:
        if name not in listed:
            raise InputError(
                f"'{name}' is not among this stock's sections. {suggest(name, listed)}"
            )
    notebooks = {name: read_notebook(name) for name in listed}
    needs = resolve_needs(stock._settings, {name: nb.needs for name, nb in notebooks.items()})
    for name in queue:
        queue += [need for need in needs[name] if need not in queue]
    return {n: replace(notebooks[n], needs=tuple(needs[n])) for n in listed if n in queue}


def run_sections(run: Run, wanted: Sequence[str] = ()) -> dict[str, Result]:
    """Return the results of the wanted sections (all, by default) and of those they need."""
    return run_notebooks(run, plan(run.stock, wanted))


def cached_results(run: Run, notebooks: Mapping[str, Notebook]) -> dict[str, Result] | None:
    """Return the results of the sections if the cache has them all. Nothing is run."""
    library, year, results = library_digests(), run.stock.year or 0, dict[str, Result]()
    order, needs = _order(notebooks)
    while order.is_active():
        for name in order.get_ready():
            key = section_key(notebooks[name], year, {n: results[n] for n in needs[name]})
            if (found := Shelf(run.cache / name, run.stock, library).find(key)) is None:
                return None
            results[name] = with_flags(found, text_files(notebooks[name]), year)
            order.done(name)
    return {name: results[name] for name in notebooks}


def _order(notebooks: Mapping[str, Notebook]) -> tuple[TopologicalSorter, dict[str, list[str]]]:
    needs = {name: [n for n in nb.needs if n in notebooks] for name, nb in notebooks.items()}
    order = TopologicalSorter(needs)
    try:
        order.prepare()
    except CycleError as error:
        circle = " → ".join(error.args[1])
        raise InputError(f"Sections need each other ({circle}). Drop one need.") from None
    return order, needs


def run_notebooks(run: Run, notebooks: Mapping[str, Notebook]) -> dict[str, Result]:
    order, needs = _order(notebooks)
    run.warnings.extend(put_in_order(run))
    library, urgency = library_digests(), _urgency(notebooks, needs)
    shelves = {name: Shelf(run.cache / name, run.stock, library) for name in notebooks}
    texts = {name: text_files(notebook) for name, notebook in notebooks.items()}
    results: dict[str, Result] = {}
    waiting: dict[str, str] = {}
    running: dict[Future[Result], str] = {}
    kernels = None

    def finish(name: str, result: Result) -> None:
        results[name] = with_flags(result, texts[name], run.stock.year or 0)
        order.done(name)
        if run.publishes:
            clear_failure(run, name)

    with ThreadPoolExecutor(run.workers) as pool:
        try:
            while order.is_active():
                while ready := order.get_ready():
                    for name in ready:
                        upstream = {need: results[need] for need in needs[name]}
                        key = section_key(notebooks[name], run.stock.year or 0, upstream)
                        if run.use_cache and (found := shelves[name].find(key)):
                            run.report(name, "cached", 0, found)
                            finish(name, found)
                        else:
                            waiting[name] = key
                for name in sorted(waiting, key=urgency)[: run.workers - len(running)]:
                    kernels = kernels or _kernels()
                    upstream = {need: results[need] for need in needs[name]}
                    job = (
                        run,
                        kernels,
                        shelves[name],
                        notebooks[name],
                        waiting.pop(name),
                        upstream,
                    )
                    running[pool.submit(_execute, *job)] = name
                # The time-out lets Ctrl+C through on Windows.
                for future in wait(running, timeout=0.5, return_when=FIRST_COMPLETED).done:
                    finish(running.pop(future), future.result())
                run.supervise([notebooks[name] for name in running.values()])
        except BaseException:
            if kernels is not None:
                kernels.stop()
            raise
    return {name: results[name] for name in notebooks}


def _kernels() -> "Kernels":
    # With JupyterLab installed, jsonschema would spend over a second loading this optional grammar
    # of web addresses, which no notebook needs.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    from pandalus.build.kernel import Kernels

    return Kernels()


def _urgency(
    notebooks: Mapping[str, Notebook], needs: Mapping[str, list[str]]
) -> Callable[[str], int]:
    """Rank sections by the work that waits on them, counting a cell tagged `slow` as much."""

    def urgency(name: str) -> int:
        own = 1 + 4 * any("slow" in cell.tags for cell in notebooks[name].cells)
        return min((urgency(n) for n in needs if name in needs[n]), default=0) - own

    return urgency


def _execute(
    run: Run,
    kernels: "Kernels",
    shelf: Shelf,
    notebook: Notebook,
    key: str,
    upstream: Mapping[str, Result],
) -> Result:
    name, started = notebook.section, time.perf_counter()
    run.report(name, "started", 0, None)
    folder = shelf.begin()
    context = Context(name, str(folder), {n: str(result.folder) for n, result in upstream.items()})
    parameters = {"stock": _shortest_name(run.stock), "year": run.stock.year}
    try:
        kernels.execute(notebook, folder / EXECUTED, parameters, context.environment())
        result = shelf.keep(key, _finished(notebook, folder))
    except (BuildError, InputError) as error:
        if kernels.stopping or not run.publishes or not (folder / EXECUTED).is_file():
            raise
        kept = keep_failure(run, name, folder / EXECUTED)
        raise type(error)(f"{error}\nThe notebook as it ran is kept in {kept}") from None
    finally:
        shutil.rmtree(folder, ignore_errors=True)
    run.report(name, "ran", time.perf_counter() - started, result)
    return result


def _shortest_name(stock: Stock) -> str:
    """Name the stock as a notebook would, keeping this machine's paths out of it if possible."""
    folder = workspace.find(f"data/{stock.folder.name}")
    is_listed = folder is not None and folder.resolve() == stock.folder
    is_hidden = (workspace.root() / stock.folder.name / "stock.yml").exists()
    return stock.folder.name if is_listed and not is_hidden else str(stock.folder)


def _finished(notebook: Notebook, folder: Path) -> Result:
    result = Result.load(folder) if (folder / "result.json").is_file() else None
    if result is None or (result.stopped is None and result.cells_run != len(notebook.steps)):
        raise BuildError(
            f"Section '{notebook.section}' did not save the results of its last cell. Check that "
            "the disk has room; to end a notebook early, use section.require(...)."
        )
    return result
