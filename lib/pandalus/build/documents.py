"""A whole build: sections, then documents."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path

from pandalus.build import appendix, formats, project, shelving
from pandalus.build.assembly import Assembly
from pandalus.build.book import Book
from pandalus.build.checklist import schedule_note
from pandalus.build.freshness import earlier_documents
from pandalus.build.overviews import withdraw_overviews
from pandalus.build.press import WORKBOOK
from pandalus.build.provenance import Provenance
from pandalus.build.publish import Edition, publishing, write_values
from pandalus.build.reads import outside_reads
from pandalus.build.renderers import Renderer
from pandalus.build.runner import Run, cached_results, plan, run_notebooks
from pandalus.build.shortfalls import Shortfalls, find_shortfalls
from pandalus.build.text_notes import text_notes
from pandalus.build.unfinished import unfinished, unwatched
from pandalus.build.word.record import remove_record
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
    """Run sections and write values.json. Earlier documents stay only if they still match."""
    notebooks = plan(run.stock, sections)
    results = run_notebooks(run, notebooks)
    with publishing(run.folder, run.aside) as edition:
        write_values(edition.new, results)
        keep(run, Provenance(run.stock, notebooks, results), edition.new)
        # Sections that were not asked for have yet to pass the guard on confidential records.
        judge = keep if sections and run.is_confidential else None
        if earlier_documents(edition) and (assemble := _from_the_cache(run, edition, judge)):
            shelving.fill(run, edition, {}, assemble)
        else:
            shelving.withdraw_the_rest(edition)
    shortfalls = find_shortfalls(run.stock, notebooks, results)
    warnings = [*_data_warnings(run), *_folder_warnings(run, results, edition)]
    return Outcome([run.folder / "values.json"], shortfalls, warnings)


def build(run: Run, order: Order, keep: Keep, reproduce: Reproduce) -> Outcome:
    """Run every section and render the documents."""
    notebooks = plan(run.stock)
    book = Book(run.stock, notebooks)  # a fault in the text need not wait for the analysis
    results = run_notebooks(run, notebooks)

    reproduced = reproduce(results)
    provenance = Provenance(run.stock, notebooks, results, str(order.renderer))
    names = [f"{d}-{lang}.{to}" for d, lang, to in product(order.docs, order.langs, order.formats)]
    with publishing(run.folder, run.aside) as edition:
        write_values(edition.new, results)
        keep(run, provenance, edition.new)
        assemble = _assembler(edition, provenance, book, reproduced.blocks, order)
        sources = [assemble(doc, lang) for doc, lang in product(order.docs, order.langs)]
        blind = unwatched(run.stock, run.out) if order.final else []
        to_do = to_do_of(sources, run.out)
        if order.final and to_do:
            raise InputError("\n  ".join(["Not ready for --final; nothing was written:", *to_do]))
        shelving.fill(run, edition, dict.fromkeys(names, order.renderer), assemble)
        for name in (name for name in names if order.final and name.endswith(".docx")):
            remove_record(edition.new / name)
        appendix.remember(run, results, reproduced.blocks)
    warnings = [*_data_warnings(run), *warnings_of(run, reproduced, sources), *blind]
    warnings += _folder_warnings(run, results, edition)
    shortfalls = find_shortfalls(run.stock, notebooks, results)
    files = [run.folder / name for name in (*names, WORKBOOK, "values.json")]
    return Outcome(files, shortfalls, _once(warnings), to_do)


def to_do_of(sources: Sequence[project.Source], out: Path) -> list[str]:
    lines = _once(line for source in sources for line in source.to_do)
    return lines + unfinished([source.assembly for source in sources], out)


def warnings_of(run: Run, reproduced: Appendix, sources: Sequence[project.Source]) -> list[str]:
    """Return the warnings about the documents themselves."""
    warnings = [schedule_note(run.stock, source.doc) for source in sources]
    warnings += [*reproduced.warnings, *text_notes(sources[0].assembly)]
    warnings += [line for source in sources for line in source.warnings]
    return _once(filter(None, warnings))


def _assembler(
    edition: Edition,
    made: Provenance,
    book: Book,
    reproduced: Sequence[Block],
    order: Order | None = None,
) -> Callable[[str, str], project.Source]:
    """Start the Quarto project, and return what adds a document to it, once."""
    quarto = edition.new / shelving.PROJECT
    project.write_assets(quarto)

    @cache
    def assemble(doc: str, lang: str) -> project.Source:
        wanted = order.formats if order and doc in order.docs and lang in order.langs else ()
        return project.write_document(
            quarto,
            Assembly(made, book, doc, lang, reproduced),
            formats.prepare(quarto, made.stock, doc, lang, wanted),
        )

    return assemble


def _from_the_cache(
    run: Run, edition: Edition, judge: Keep | None
) -> Callable[[str, str], project.Source] | None:
    """Return an assembler, unless a section would have to run or something is refused."""
    with suppress(InputError):
        notebooks = plan(run.stock)
        results = cached_results(run, notebooks)
        if results is not None and (reproduced := appendix.recall(run, results)) is not None:
            made = Provenance(run.stock, notebooks, results)
            if judge:
                judge(run, made, edition.new)
            return _assembler(edition, made, Book(run.stock, notebooks), reproduced)
    return None


def _folder_warnings(run: Run, results: Mapping[str, Result], edition: Edition) -> list[str]:
    return [*outside_reads(results), *run.warnings, *edition.warnings, *withdraw_overviews(run)]


def _data_warnings(run: Run) -> list[str]:
    if not (count := sum(problem.checked is None for problem in run.stock._warnings)):
        return []
    return [
        f"the stock's files raise {count} warning{'s' * (count > 1)} up to {run.stock.year}. "
        "See `pandalus check`, or the research document's data appendix."
    ]


def _once(lines: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(lines))
