"""The arguments and options that several commands take."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Doc(StrEnum):
    resdoc = "resdoc"
    response = "response"
    advisory = "advisory"


class Lang(StrEnum):
    en = "en"
    fr = "fr"


class Format(StrEnum):
    html = "html"
    docx = "docx"
    pdf = "pdf"


class Renderer(StrEnum):
    auto = "auto"
    quarto = "quarto"
    pandoc = "pandoc"


StockName = Annotated[str, typer.Argument(help="A name under data/, or a stock folder's path.")]
Year = Annotated[int, typer.Argument(help="The last year of data to use.")]
Jobs = Annotated[int | None, typer.Option(min=1, help="Sections to run at once.")]
NoCache = Annotated[bool, typer.Option("--no-cache", help="Run every section afresh.")]
Out = Annotated[Path, typer.Option(file_okay=False, help="Folder for results and the cache.")]
Docs = Annotated[list[Doc] | None, typer.Option(help="Repeatable. Default: resdoc.")]
Langs = Annotated[list[Lang] | None, typer.Option(help="Repeatable. Default: both.")]
Formats = Annotated[
    list[Format] | None, typer.Option("--format", help="Repeatable. Default: html.")
]
Renderers = Annotated[Renderer, typer.Option(help="auto prefers Quarto.")]
Final = Annotated[
    bool, typer.Option("--final", help="Refuse while anything is left to do for CSAS.")
]
