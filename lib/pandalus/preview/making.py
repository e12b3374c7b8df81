"""Makes a page by the steps of a build, but in a scratch folder, and publishes nothing."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from pandalus import glossary
from pandalus.build import documents, project
from pandalus.build.assembly import Assembly
from pandalus.build.book import Book
from pandalus.build.html import finish
from pandalus.build.html.notebook_pages import write_page
from pandalus.build.html.workings import Workings
from pandalus.build.memo import Memo
from pandalus.build.notebook import Notebook, read_notebook
from pandalus.build.own_tables import own_tables
from pandalus.build.project import Source
from pandalus.build.provenance import Provenance
from pandalus.build.reads import outside_reads
from pandalus.build.renderers import bundled_pandoc
from pandalus.build.runner import Run, plan, run_notebooks
from pandalus.build.shortfalls import Shortfalls, find_shortfalls
from pandalus.checks import open_checked
from pandalus.copies.behind import behind_notice
from pandalus.errors import BuildError, InputError
from pandalus.language import LANGUAGES
from pandalus.present.results import Result
from pandalus.preview.origins import origins
from pandalus.preview.patching import patched
from pandalus.review import privacy, reproduced

Notes = dict[str, list[str]]
Report = Callable[[str, str, float, Result | None], None]
Supervise = Callable[[Sequence[Notebook]], None]


@dataclass(frozen=True)
class Subject:
    """What is previewed. `stock` is as it was typed."""

    stock: str
    year: int
    out: Path
    jobs: int | None = None


@dataclass(frozen=True)
class Analysis:
    """A stock that passed its checks, with the results of its sections."""

    subject: Subject
    run: Run
    made: Provenance
    book: Book
    appendix: documents.Appendix
    workings: Workings


@dataclass(frozen=True)
class Page:
    """`html` is the finished page. Pandoc gave `rendered` for `markdown`.

    Only a page that was made as a build makes it has `notes`.
    """

    html: str
    origins: Mapping[str, object]
    markdown: str
    rendered: str
    notes: Notes | None = None


def analyse(subject: Subject, report: Report, supervise: Supervise) -> Analysis:
    """Check the stock, and bring its sections up to date in the cache that builds use."""
    glossary.terms.cache_clear()
    stock = open_checked(subject.stock, subject.year)
    supervise(())
    notebooks, reproduce = plan(stock), reproduced.appendix_for(stock)
    book = Book(stock, notebooks)
    supervise(())
    run = Run(stock, subject.out, subject.jobs, report=report, publishes=False, supervise=supervise)
    results = run_notebooks(run, notebooks)
    made = Provenance(stock, notebooks, results, str(bundled_pandoc()))
    privacy.guard(made)
    return Analysis(subject, run, made, book, reproduce(results), Workings(results))


def exact_pages(
    analysis: Analysis, doc: str, folder: Path, pause: Callable[[], None]
) -> Callable[[str], Page]:
    """Assemble a document in both languages, and return what renders it in one.

    `pause` is called between the long steps, and may raise to end them.
    """
    project.write_assets(folder)
    made, blocks = analysis.made, analysis.appendix.blocks
    sources = {}
    for lang in LANGUAGES:
        assembly = Assembly(made, analysis.book, doc, lang, blocks)
        sources[lang] = project.write_document(folder, assembly, {})
        pause()
    both = list(sources.values())
    notes = _notes(analysis, doc, both)

    def page(lang: str) -> Page:
        pause()
        markdown = project.expanded(sources[lang].qmd)
        rendered = _rendered(sources[lang], markdown)
        pause()
        return replace(_finished(analysis, sources[lang], both, markdown, rendered), notes=notes)

    return page


def quick_page(analysis: Analysis, doc: str, lang: str, folder: Path, last: Page | None) -> Page:
    """Set the present words in an earlier analysis, rendering as little as can be.

    `folder` has the project's assets.
    """
    made = analysis.made
    notebooks = _reworded(made.notebooks, plan(made.stock))
    made = made if notebooks == made.notebooks else replace(made, notebooks=notebooks)
    book = Book(made.stock, notebooks)
    assembly = Assembly(made, book, doc, lang, analysis.appendix.blocks)
    source = project.write_document(folder, assembly, {})
    markdown, rendered = project.expanded(source.qmd), None
    if last is not None:
        with suppress(BuildError):  # the whole will show whether the fault is the text's
            rendered = patched(
                last.rendered, last.markdown, markdown, lambda part: _rendered(source, part)
            )
    return _finished(analysis, source, [source], markdown, rendered or _rendered(source, markdown))


def notebook_page(analysis: Analysis, section: str, doc: str, lang: str, folder: Path) -> str:
    """Return the page of an executed notebook, which a document's numbers link to."""
    assembly = Assembly(analysis.made, analysis.book, doc, lang, analysis.appendix.blocks)
    write_page(folder, assembly, section, f"{doc}-{lang}.html", Memo(folder / "kept", ""))
    return (folder / f"{section}-{lang}.html").read_text(encoding="utf-8")


def is_recoded(notebook: Notebook) -> bool:
    """Tell whether other code has been saved in a notebook since it was read."""
    try:
        return _code(read_notebook(notebook.section)) != _code(notebook)
    except (InputError, OSError):  # it may be half saved
        return False


def _code(notebook: Notebook) -> list[str]:
    return [cell.source for cell in notebook.code]


def _reworded(ran: Mapping[str, Notebook], saved: Mapping[str, Notebook]) -> dict[str, Notebook]:
    """Take each notebook as it is saved, unless its code no longer goes with the results."""
    return {name: saved[name] if _code(saved[name]) == _code(n) else n for name, n in ran.items()}


def _rendered(source: Source, markdown: str) -> str:
    return bundled_pandoc().page(source.qmd, source.lang, markdown)


def _finished(
    analysis: Analysis, source: Source, sources: Sequence[Source], markdown: str, rendered: str
) -> Page:
    assembly, own = source.assembly, own_tables(sources)
    html = finish.finished(
        rendered, source.qmd.parent, assembly, analysis.workings, own, has_twin=True
    )
    names = set(re.findall(r' data-passage="([^"]+)"', html))
    return Page(html, origins(assembly, names, analysis.subject.stock), markdown, rendered)


def _notes(analysis: Analysis, doc: str, sources: Sequence[Source]) -> Notes:
    """Return what a build would print, by heading, and the data's warnings that it only counts."""
    made = analysis.made
    behind = behind_notice(made.notebooks, [doc])
    warnings = documents.warnings_of(analysis.run, analysis.appendix, sources)
    return {
        "Warnings": [
            *filter(None, [behind]),
            *warnings,
            *outside_reads(made.results),
            *(str(problem) for problem in made.stock._warnings if problem.checked is None),
        ],
        "To do": documents.to_do_of(sources, analysis.run.out),
        "Not given": list(_not_given(find_shortfalls(made.stock, made.notebooks, made.results))),
    }


def _not_given(found: Shortfalls) -> Iterator[str]:
    kinds = {"stopped early": found.stopped, "withheld": found.withheld, "no data": found.missing}
    for kind, shortfalls in kinds.items():
        for each in shortfalls:
            causes = " ".join(f"{cause.removesuffix('.')}." for cause in each.causes)
            yield f"{each.section}, {kind}: {causes} {each.remedy}".rstrip()
