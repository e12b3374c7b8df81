"""Writes figures and tables as Markdown in Quarto's syntax."""

import re
from collections import ChainMap
from dataclasses import replace

from pandalus.present.markdown import attribute
from pandalus.present.results import Block, Grid
from pandalus.present.templates import Filler


def filler_for(block: Block, filler: Filler) -> Filler:
    """Return `filler` with the block's own scope and values."""
    values = ChainMap(block.fill, filler.values)  # type: ignore[arg-type]
    where = f"{filler.where}, {block.label}" if block.label else filler.where
    return replace(filler, values=values, scope=block.scope, where=where, block_key=block.key)


def block_markdown(block: Block, filler: Filler) -> str:
    """Return a figure or table as it goes into a document."""
    lang = filler.lang
    text = filler.markdown(block.text.get(lang))
    if block.alt is not None:
        alt = attribute(filler.plain(block.alt.get(lang)))
        size = f'width="{block.width_in:.2f}in"'
        picture = f"![](figures/{block.label}-{lang}.png){{fig-alt={alt} {size}}}"
        return f"::: {{#{block.label}}}\n{picture}\n\n{text}\n:::"
    assert block.grid is not None
    return f"::: {{#{block.label}}}\n{pipe_table(block.grid, lang)}\n\n{text}\n:::"


def pipe_table(grid: Grid, lang: str) -> str:
    rule = ["---:" if numeric else ":---" for numeric in grid.numeric]
    return "\n".join(
        f"| {' | '.join(row)} |" for row in (grid.header[lang], rule, *grid.rows[lang])
    )


def unmarked(markdown: str) -> str:
    """Return the text of a table's cell without its escapes, spans and emphasis."""
    text = re.sub(r"(?<!\\)\[((?:\\.|[^\[\]\\])*)\]\{\.[^{}]*\}", r"\1", markdown)
    return re.sub(r"\\(.)|[*~^$\u2060]", lambda match: match[1] or "", text)
