"""Renders the assembled documents, and writes the files that go beside them."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from itertools import product
from pathlib import Path
from threading import Lock

from pandalus import digests
from pandalus.build import pdf
from pandalus.build.assembly import Assembly
from pandalus.build.cache import software_digest
from pandalus.build.formats import word_template
from pandalus.build.html import finish as html
from pandalus.build.html.notebook_pages import write_page
from pandalus.build.memo import Memo
from pandalus.build.own_tables import own_tables
from pandalus.build.project import Source, expanded
from pandalus.build.renderers import Renderer
from pandalus.build.runner import Run
from pandalus.build.workbook import write_workbook
from pandalus.language import LANGUAGES

WORKBOOK = "results.xlsx"
_ASSETS = ("_quarto*.yml", "documents/*/*", "references-*")


class Press:
    """Fills the staging `folder` from the Quarto project inside it."""

    def __init__(
        self, run: Run, renderer: Renderer, folder: Path, sources: Sequence[Source]
    ) -> None:
        self._run, self._renderer, self._folder, self._sources = run, renderer, folder, sources
        project = sources[0].qmd.parent
        assets = [digests.of_file(path) for name in _ASSETS for path in sorted(project.glob(name))]
        context = digests.of_data(software_digest(), assets, str(renderer))
        self._memo = Memo(run.cache / ".rendered", context, run.use_cache)
        self._own = own_tables(sources)
        # Two Quartos in one project would share its scratch folder.
        self._turn = Lock() if renderer.name == "quarto" else nullcontext()

    def print_all(self, formats: Sequence[str]) -> list[Path]:
        """Return where the documents and the workbook will be once they are published."""
        first = self._sources[0].assembly
        with ThreadPoolExecutor(self._run.workers) as pool:
            jobs = [pool.submit(self._document, *job) for job in product(self._sources, formats)]
            jobs.append(pool.submit(self._workbook, first))
            pages = []
            if "html" in formats:
                (self._folder / "notebooks").mkdir()
                # Both languages, since an earlier build's pages may link to either.
                built = {s.lang: s.assembly for s in self._sources if s.doc == first.doc}
                each = [
                    built.get(lang) or Assembly(first.provenance, first.book, first.doc, lang)
                    for lang in LANGUAGES
                ]
                pages = [pool.submit(self._notebook, *job) for job in product(each, first.results)]
            for page in pages:
                page.result()
            return [self._run.folder / job.result().name for job in jobs]

    def _document(self, source: Source, extension: str) -> Path:
        made, assembly = source.qmd.with_suffix(f".{extension}"), source.assembly
        template = word_template(assembly.stock, source.doc, source.lang)
        files = [*assembly.pictures.values(), *filter(None, [template])]
        sources = [expanded(source.qmd), *map(digests.of_file, files)]
        self._memo.make(made, sources, lambda: self._render(source, extension))
        if extension == "html":
            twin = f"{source.doc}-{'fr' if source.lang == 'en' else 'en'}"
            is_built = any(other.qmd.stem == twin for other in self._sources)
            has_twin = is_built or (self._run.folder / f"{twin}.html").is_file()
            html.finish(made, assembly, self._own, has_twin)
        return made.replace(self._folder / made.name)

    def _render(self, source: Source, extension: str) -> None:
        with self._turn:
            if extension == "pdf":
                pdf.render_pdf(self._renderer, source)
                return
            made = self._renderer.render(source.qmd, source.lang, extension)
        if extension == "docx":
            from pandalus.build.word.finish import finish

            finish(made, source, pdf.page_numbers(source) if source.doc == "resdoc" else {})

    def _notebook(self, assembly: Assembly, section: str) -> None:
        back = f"{assembly.doc}-{assembly.lang}.html"
        write_page(self._folder / "notebooks", assembly, section, back, self._memo)

    def _workbook(self, assembly: Assembly) -> Path:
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
        return path
