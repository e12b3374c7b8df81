"""Writes each executed notebook as a page: its code, with its text and results in one language."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from html import escape
from pathlib import Path

from pandalus.build.assembly import Assembly
from pandalus.build.bibliography import bibliography
from pandalus.build.cache import EXECUTED
from pandalus.build.html.embedding import picture_uri, style_text
from pandalus.build.html.finish import language_link
from pandalus.build.memo import Memo
from pandalus.build.notebook import Cell
from pandalus.build.parts import by_cell
from pandalus.build.renderers import bundled_pandoc
from pandalus.build.standalone import Numbering, lone_writer
from pandalus.errors import InputError
from pandalus.present.blocks import pipe_table
from pandalus.present.glossary import term
from pandalus.present.markdown import attribute
from pandalus.present.pieces import Piece, joined
from pandalus.present.results import Block
from pandalus.present.templates import Filler

_PAGE = """<!DOCTYPE html>
<html lang="{lang}-CA">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="data:,">
<style>{style}</style>
</head>
<body class="notebook">
<header class="masthead">
<p class="series">{stock} · <a href="../{back}">{back_words}</a> {language}</p>
<p class="title" role="heading" aria-level="1">{title}</p>
</header>
<main>
{body}
</main>
</body>
</html>
"""


def write_page(
    folder: Path, assembly: Assembly, section: str, back: str, memo: Memo, has_twin: bool = True
) -> None:
    """Write `<section>-<lang>.html`, with a link `back` to a document."""
    lang, result = assembly.lang, assembly.results[section]
    sources = bibliography(assembly.stock, lang)
    markdown, target = _markdown(assembly, section), folder / f"{section}-{lang}.html"
    frame = {
        "lang": lang,
        "title": f"{term('page_executed').get(lang)} {section}.ipynb",
        "style": style_text("page.css"),
        "stock": escape(
            f"{assembly.stock._settings.name.capital().get(lang)}, {assembly.stock.year}"
        ),
        "back": back,
        "back_words": term("page_back").get(lang),
        "language": language_link(section, lang) if has_twin else "",
    }

    def write() -> None:
        body = bundled_pandoc().fragment(markdown, sources, lang)
        body = body.replace("<pre ", '<pre tabindex="0" ')
        body = re.sub(r'<a href="#cb[^>]*></a>', "", body)
        body = re.sub(
            r'<img src="(fig-[\w-]+)"',
            lambda image: f'<img src="{picture_uri(result.picture(image[1], lang))}"',
            body,
        )
        target.write_text(_PAGE.format(body=body, **frame), encoding="utf-8", newline="\n")

    memo.make(target, [markdown, sources.content, frame, result.folder.name], write)


def _markdown(assembly: Assembly, section: str) -> str:
    """Return the cells, each with what it printed and what it adds to the body or the appendix."""
    book, notebook, result = assembly.book, assembly.notebooks[section], assembly.results[section]
    numbering = Numbering(assembly.lang, [block.label for block in result.blocks if block.label])

    def float_markdown(block: Block, filler: Filler) -> str:
        return _float(assembly.as_shown(block), filler, numbering.name(block.label))

    writer = lone_writer(book, section, assembly.values, assembly.lang, float_markdown)
    executed = json.loads((result.folder / EXECUTED).read_text(encoding="utf-8"))["cells"]
    code = (c for c in executed if c["cell_type"] == "code" and "".join(c["source"]).strip())
    pieces: list[Piece] = []
    for cell, placed in by_cell(book, notebook, result):
        if cell.kind == "code":
            pieces += map(Piece, _code(cell, next(code), assembly.lang))
        if "parameters" in cell.tags:  # and what papermill put in
            given, name = "".join(next(code)["source"]), json.dumps(assembly.stock.folder.name)
            path = "".join(re.findall(r"(?m)^stock = (.*)", given)[:1])  # it may name the analyst
            pieces.append(Piece(_fenced(given.replace(path or name, name), "python")))
        for part, item in placed:
            if part in ("body", "appendix") or isinstance(item, Block):
                # A passage that no document prints may name values that do not exist.
                with suppress(InputError):
                    for each in writer.pieces([item]):
                        said, *notes = (
                            numbering.resolved(text, book) for text in (each.markdown, *each.notes)
                        )
                        pieces.append(Piece(said, notes=tuple(notes)))
    return joined(pieces)


def _fenced(text: str, kind: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}{{.{kind}}}\n{text.rstrip()}\n{fence}"


def _code(cell: Cell, executed: dict, lang: str) -> Iterator[str]:
    title = f"[{term('page_cell').get(lang)} {cell.number}]{{.cell-number}}"
    yield f"::: {{#cell-{cell.number} .cell}}\n{title}\n\n{_fenced(cell.source, 'python')}\n:::"
    for output in executed["outputs"]:
        if output["output_type"] == "stream" and output["name"] == "stdout":
            yield _fenced("".join(output["text"]), "output")
        elif output["output_type"] == "execute_result":
            shown = "".join(output["data"].get("text/plain", ""))
            if not shown.startswith("Empty DataFrame"):
                yield _fenced(shown, "output")


def _float(block: Block, filler: Filler, number: str) -> str:
    lang = filler.lang
    text = f"**{number}.** {filler.markdown(block.text.get(lang), traced=False)}"
    if block.alt is not None:
        text = f"![]({block.label}){{alt={attribute(filler.plain(block.alt.get(lang)))}}}\n\n{text}"
    if block.grid is not None:
        text += f'\n\n::: {{.scroll tabindex="0"}}\n{pipe_table(block.grid, lang)}\n:::'
    return text
