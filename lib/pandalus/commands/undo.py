"""`pandalus undo`."""

from pandalus.commands.options import StockName
from pandalus.console import say
from pandalus.workspace import shown, stock_folder


def undo(stock: StockName) -> None:
    """Take back the last change that review, translate or roll made to a stock's folder."""
    from pandalus.editing import changes

    change = changes.undo(stock_folder(stock))
    say(f"Undid the {change.title}:")
    for path in change.paths:
        say(f"  {shown(path)}{'' if path.exists() else ' (removed)'}")
