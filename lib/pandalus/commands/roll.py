"""`pandalus roll`."""

from pathlib import Path
from typing import Annotated

import typer

from pandalus.commands.options import Out, StockName
from pandalus.console import say


def roll(
    stock: StockName,
    year: Annotated[int, typer.Argument(min=1800, max=2200, help="The new year of data.")],
    out: Out = Path("_output"),
) -> None:
    """List what a new year needs, and copy last year's commentary as drafts."""
    from pandalus.roll import year as rolling

    rolled = rolling.roll(stock, year, out)
    say("\n".join(rolled.opening))
    for heading, lines in rolled.lists.items():
        say(f"\n{heading}:", "bold")
        say("\n".join(f"  {line}" for line in lines))
    say("\n" + "\n".join(rolled.closing))
