"""A whole build: sections, then documents."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from pandalus.build import formats, project
from pandalus.build.assembly import Assembly
from pandalus.build.book import Book
from pandalus.build.checklist import schedule_note
from pandalus.build.press import Press
from pandalus.build.provenance import Provenance
from pandalus.build.publish import staging, write_values
from pandalus.build.renderers import Renderer
from pandalus.build.runner import Run, plan, run_notebooks
from pandalus.build.shortfalls import Shortfalls, find_shortfalls
from pandalus.build.text_notes import text_notes
from pandalus.errors import InputError
from pandalus.present.results import Block, Result


@dataclass(frozen=True)
class Order:
    """The documents asked for: every kind in every language and format."""

    docs: Sequence[str]
    langs: Sequence[str]
    formats: Sequence[str]
    renderer: Renderer
    final: bool = False


@dataclass(frozen=True)
class Outcome:
    files: list[Path]
    shortfalls: Shortfalls
    warnings: Sequence[str] = ()
    to_do: Sequence[str] = ()


@dataclass(frozen=True)
class Appendix:
    """What {{< reproduced >}} prints."""

    blocks: Sequence[Block] = ()
    warnings: Sequence[str] = ()


Keep = Callable[[Run, Provenance, Path], None]
"""Writes a record of the build into the folder that will hold values.json."""
Reproduce = Callable[[Mapping[str, Result]], Appendix]


def compute(run: Run, sections: Sequence[str], keep: Keep) -> Outcome:
    """Run sections and write values.json."""
    notebooks = plan(run.stock, sections)
    results = run_notebooks(run, notebooks)
    with staging(run.folder) as folder:
        write_values(folder, results)
        keep(run, Provenance(run.stock, notebooks, results), folder)
    shortfalls = find_shortfalls(run.stock, notebooks, results)
    return Outcome([run.folder / "values.json"], shortfalls, _data_warnings(run))


def build(run: Run, order: Order, keep: Keep, reproduce: Reproduce) -> Outcome:
    """Run every section and render the documents."""
    notebooks = plan(run.stock)
    book = Book(run.stock, notebooks)  # a missing translation need not wait for the analysis
    results = run_notebooks(run, notebooks)

    reproduced = reproduce(results)
    provenance = Provenance(run.stock, notebooks, results, str(order.renderer))
    with staging(run.folder) as folder:
        quarto = folder / "quarto"
        write_values(folder, results)
        keep(run, provenance, folder)
        project.write_assets(quarto)
        sources = [
            project.write_document(
                quarto,
                Assembly(provenance, book, doc, lang, reproduced.blocks),
                formats.prepare(quarto, run.stock, doc, lang, order.formats),
            )
            for doc, lang in product(order.docs, order.langs)
        ]
        to_do = _once(line for source in sources for line in source.to_do)
        if order.final and to_do:
            raise InputError("\n  ".join(["Not ready for --final; nothing was written:", *to_do]))
        files = Press(run, order.renderer, folder, sources).print_all(order.formats)
    warnings = [*_data_warnings(run), *(schedule_note(run.stock, doc) for doc in order.docs)]
    warnings += [*reproduced.warnings, *text_notes(sources[0].assembly)]
    warnings += [line for source in sources for line in source.warnings]
    shortfalls = find_shortfalls(run.stock, notebooks, results)
    files = [*files, run.folder / "values.json"]
    return Outcome(files, shortfalls, _once(filter(None, warnings)), to_do)


def _data_warnings(run: Run) -> list[str]:
    if not (count := sum(problem.checked is None for problem in run.stock._warnings)):
        return []
    return [
        f"the stock's files raise {count} warning{'s' * (count > 1)} up to {run.stock.year}. "
        "See `pandalus check`, or the research document's data appendix."
    ]


def _once(lines: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(lines))
