"""Renders the assembled documents, and writes the files that go beside them."""

import shutil
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from itertools import product
from threading import Lock

from pandalus.build import pdf
from pandalus.build.assembly import Assembly
from pandalus.build.freshness import Ingredients, parts
from pandalus.build.html import finish as html
from pandalus.build.html.notebook_pages import write_page
from pandalus.build.memo import Memo
from pandalus.build.own_tables import own_tables
from pandalus.build.project import Source
from pandalus.build.renderers import Renderer
from pandalus.build.runner import Run
from pandalus.build.word import record
from pandalus.build.workbook import write_workbook

WORKBOOK = "results.xlsx"


class Press:
    """Fills the staging folder from the Quarto project inside it.

    `documents` has, by file name, all that the year's folder will hold, whether new or staying.
    """

    def __init__(self, run: Run, ingredients: Ingredients, documents: Mapping[str, Source]) -> None:
        self._run, self._ingredients, self._documents = run, ingredients, documents
        self._folder = ingredients.project.parent
        self._pages = {name: s for name, s in documents.items() if name.endswith(".html")}
        self._memo = Memo(run.cache / ".rendered", ingredients.common, run.use_cache)
        self._own = own_tables(list(documents.values()))
        self._quarto = Lock()  # two in one project would share its scratch folder
        self._placing = {source.qmd: Lock() for source in documents.values()}

    def print_all(self, ordered: Mapping[str, Renderer]) -> None:
        """Render the documents ordered, and link each page to those that will be beside it."""
        staying = [name for name in self._pages if name not in ordered]
        # The notebooks' pages of a language lead back to its first document.
        backs = {source.lang: source.assembly for source in reversed(self._pages.values())}
        first = next(iter(self._documents.values())).assembly
        if backs:
            (self._folder / "notebooks").mkdir()
        with ThreadPoolExecutor(self._run.workers) as pool:
            jobs = [pool.submit(self._document, *job) for job in ordered.items()]
            jobs += [pool.submit(self._relink, name) for name in staying]
            jobs.append(pool.submit(self._workbook, first))
            for assembly, section in product(backs.values(), first.results):
                jobs.append(pool.submit(self._notebook, assembly, section, len(backs) > 1))
            for job in jobs:
                job.result()
        shutil.rmtree(self._ingredients.project / ".quarto", ignore_errors=True)

    def _document(self, name: str, renderer: Renderer) -> None:
        source, extension = self._documents[name], parts(name)[2]
        made = source.qmd.with_name(name)
        sources = [str(renderer), self._ingredients.of(source, extension)]
        self._memo.make(made, sources, lambda: self._render(renderer, source, extension))
        if extension == "html":
            html.finish(made, source.assembly, self._own, self._has_twin(source))
        if extension == "docx":
            record.add_record(made, source.assembly, self._run.cache / record.KEPT)
        made.replace(self._folder / name)

    def _relink(self, name: str) -> None:
        source, page = self._pages[name], (self._run.folder / name).read_bytes().decode()
        page = html.with_language_link(page, source.doc, source.lang, self._has_twin(source))
        (self._folder / name).write_bytes(page.encode())

    def _has_twin(self, source: Source) -> bool:
        return any(s.doc == source.doc and s.lang != source.lang for s in self._pages.values())

    def _render(self, renderer: Renderer, source: Source, extension: str) -> None:
        if extension != "html":
            with self._placing[source.qmd]:
                pdf.place_figures(source)
        with self._quarto if renderer.name == "quarto" else nullcontext():
            if extension == "pdf":
                pdf.render_pdf(renderer, source)
                return
            made = renderer.render(source.qmd, source.lang, extension)
        if extension == "docx":
            from pandalus.build.word.finish import finish

            finish(made, source, pdf.page_numbers(source) if source.doc == "resdoc" else {})

    def _notebook(self, assembly: Assembly, section: str, has_twin: bool) -> None:
        back = f"{assembly.doc}-{assembly.lang}.html"
        write_page(self._folder / "notebooks", assembly, section, back, self._memo, has_twin)

    def _workbook(self, assembly: Assembly) -> None:
        path, results = self._folder / WORKBOOK, assembly.results
        entries = [result.folder.name for result in results.values()]
        settings = assembly.stock._settings
        about = [settings.name.capital(), *filter(None, [settings.document.notice])]
        blocks = [assembly.writer.captioned(block) for _, block in assembly.blocks.values()]
        captions = {block.label: block.text for block in blocks}
        flags = [value.value for value in assembly.values.values() if type(value.value) is bool]
        contents = (results, assembly.values, captions, self._own, about)
        sources = [entries, flags, captions, self._own, about]
        self._memo.make(path, sources, lambda: write_workbook(path, *contents))
