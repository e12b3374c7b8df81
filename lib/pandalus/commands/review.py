"""`pandalus review`."""

from pathlib import Path
from typing import Annotated

import typer

from pandalus.commands.options import Out, StockName, Year
from pandalus.console import say
from pandalus.workspace import stock_folder


def review(
    stock: StockName,
    year: Year,
    file: Annotated[Path, typer.Argument(help="A built Word file that has come back.")],
    apply: Annotated[
        bool, typer.Option("--apply", help="Write the edits into the stock's text for that year.")
    ] = False,
    out: Out = Path("_output"),
) -> None:
    """List the edits and comments in a Word file, each against its passage."""
    from pandalus.editing import changes
    from pandalus.markup import review as markup
    from pandalus.markup.report import report
    from pandalus.stock.folder import Stock

    for line in changes.finish(stock_folder(stock)):
        say(line, "yellow")
    found = markup.review(Stock(stock, year), file, out)
    if apply:
        found.apply()
    for words, style in report(found, apply):
        say(words, style)
