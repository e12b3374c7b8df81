"""Shows figures, tables and filled-in text inside a running notebook."""

import re
import warnings
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from IPython.display import HTML, DisplayHandle, Image, Markdown, display

from pandalus.build.bibliography import bibliography
from pandalus.build.book import Book, text_files
from pandalus.build.cells import has_pairs
from pandalus.build.context import common_values
from pandalus.build.flags import with_flags
from pandalus.build.notebook import Notebook, read_notebook
from pandalus.build.renderers import bundled_pandoc
from pandalus.build.standalone import Numbering, equations_in_cells, lone_writer
from pandalus.build.writer import Writer
from pandalus.errors import InputError
from pandalus.present.blocks import filler_for, pipe_table
from pandalus.present.derivation import Derivation
from pandalus.present.derivation_words import folded
from pandalus.present.pieces import Piece, joined
from pandalus.present.prose import Directive
from pandalus.present.results import Block, Result
from pandalus.present.templates import Filler
from pandalus.stock.folder import Stock

_PIXELS_PER_INCH = 110
_JUPYTER = "gfm-tex_math_gfm+tex_math_dollars"


class Preview:
    """The words are read afresh each time, so an edit shows when its cell is run again."""

    def __init__(
        self, stock: Stock, result: Result, upstream: Mapping[str, Result], lang: str
    ) -> None:
        self._stock, self._result, self._upstream, self._lang = stock, result, upstream, lang
        self._section = result.section
        # Importing the sampler would complain of a progress bar that is never drawn.
        warnings.filterwarnings("ignore", message="IProgress not found")
        self._numbering = Numbering(lang, equations_in_cells(_saved(self._section)))
        self._mentioned: set[str] = set()
        # The text shown last: its cell, its place in the output, and its pieces.
        self._open: tuple[int, DisplayHandle, list[Piece]] | None = None

    def show(self, blocks: Sequence[Block]) -> None:
        """Display paragraphs, or one figure or table."""
        writer = self._writer()
        blocks = [replace(block, where=self._section) for block in blocks]
        if blocks[0].label:
            self._show_float(blocks[0], writer)
        else:
            self._show_text(writer.pieces(blocks), writer.book)

    def show_parts(self, parts: Iterable[str]) -> None:
        writer = self._writer()
        for part in parts:
            self._open = None
            self._show_text(
                writer.pieces(writer.book.parts[self._section].get(part, [])), writer.book
            )

    def show_derivations(self, derivations: Sequence[Derivation]) -> None:
        """Display each on a line that unfolds into its terms."""
        if derivations:
            depth = 3 if len(derivations) < 10 else 1
            lines = "".join(folded(each, self._lang, depth) for each in derivations)
            display(HTML(f'<div class="tex2jax_ignore mathjax_ignore">{lines}</div>'))
            self._open = None

    def show_cells_after(self, source: str) -> None:
        """Display, filled in, the saved cells of `::: en` blocks that follow this code."""
        notebook = _saved(self._section)
        ran = next((cell for cell in notebook.code if cell.source.strip() == source.strip()), None)
        for cell in notebook.cells[notebook.cells.index(ran) + 1 :] if ran else ():
            if cell.kind != "markdown" or not has_pairs(cell):
                break
            try:
                writer = self._writer()
                said = writer.book.cells[self._section].get(cell.number, [])
                self._show_text(writer.pieces(d for d in said if d.name == "passage"), writer.book)
            except InputError as error:
                self._mention(error)

    def _mention(self, fault: InputError) -> None:
        """A fault in the words stops a build, but need not stop the analysis."""
        if str(fault) not in self._mentioned:
            self._mentioned.add(str(fault))
            print(fault)

    def _writer(self) -> Writer:
        notebooks = {name: _saved(name) for name in (*self._upstream, self._section)}
        book = Book(self._stock, notebooks, self._mention)
        results = {
            name: with_flags(result, text_files(notebooks[name]), self._stock.year or 0)
            for name, result in {**self._upstream, self._section: self._result}.items()
        }
        values = common_values(self._stock, results)
        writer = lone_writer(book, self._section, values, self._lang, _caption)

        def commentary(directive: Directive) -> list[Piece]:
            try:
                return writer.commentary(directive.argument.partition(" ")[0], self._stock.year)
            except InputError:  # it may name results of other sections
                return []

        writer.actions = {**writer.actions, "commentary": commentary}
        return writer

    def _show_float(self, block: Block, writer: Writer) -> None:
        shown, (caption, *added) = writer.captioned(block), writer.pieces([block])
        if shown.alt is not None:
            alt = filler_for(shown, writer.filler(block.where)).plain(shown.alt.get(self._lang))
            picture = self._result.picture(block.label, self._lang).read_bytes()
            display(Image(picture, width=round(block.width_in * _PIXELS_PER_INCH), alt=alt))
        text = f"**{self._numbering.name(block.label)}.** {caption.markdown}"
        text = f"{self._for_jupyter(text, writer.book)} {_small([block.label])}"
        if block.grid is not None:
            text += "\n\n" + _without_spans(_with_tags(pipe_table(block.grid, self._lang)))
        display(Markdown(text))
        self._open = None
        self._show_text(added, writer.book)

    def _show_text(self, pieces: Iterable[Piece], book: Book) -> None:
        """Sentences that one cell adds to a paragraph, as in a loop, join it on the screen too."""
        said, cell = [piece for piece in pieces if piece.markdown], self._result.cells_run
        if not said:
            return
        if self._open is not None and self._open[0] == cell and said[0].carries_on:
            _, handle, earlier = self._open
            earlier += said
            handle.update(self._quoted(earlier, book))
        elif handle := display(self._quoted(said, book), display_id=True):
            self._open = cell, handle, said

    def _quoted(self, pieces: Sequence[Piece], book: Book) -> Markdown:
        names = [piece.names[-1] for piece in pieces if piece.names]
        text = f"{self._for_jupyter(joined(pieces), book)}\n\n{_small(names)}".strip()
        return Markdown(re.sub(r"(?m)^", "> ", text))

    def _for_jupyter(self, markdown: str, book: Book) -> str:
        markdown = _without_spans(self._numbering.resolved(markdown, book))
        sources = bibliography(self._stock, self._lang)
        return bundled_pandoc().fragment(markdown, sources, self._lang, _JUPYTER).strip()


def _caption(block: Block, filler: Filler) -> str:
    return filler.markdown(block.text.get(filler.lang), traced=False)


def _small(names: Iterable[str]) -> str:
    return "".join(f"<small><kbd>{name}</kbd></small> " for name in dict.fromkeys(names)).strip()


def _without_spans(markdown: str) -> str:
    return re.sub(r"\[((?:\\.|[^\[\]\\])*)\]\{\.[^{}]*\}", r"\1", markdown)


def _with_tags(markdown: str) -> str:
    """Write Pandoc's subscripts and superscripts as Jupyter reads them."""
    markdown = re.sub(r"(?<!\\)~([^~\s]+)~", r"<sub>\1</sub>", markdown)
    return re.sub(r"(?<!\\)\^([^^\s]+)\^", r"<sup>\1</sup>", markdown)


def _saved(section: str) -> Notebook:
    """Return a section's notebook as it was last saved, which may be not at all."""
    with suppress(InputError):
        return read_notebook(section)
    return Notebook(section, Path(f"{section}.ipynb"), "", (), 0, ())
