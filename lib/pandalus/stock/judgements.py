"""Reads the tables of judgements, whose cells are words."""

import pandas as pd

from pandalus.language import Text
from pandalus.stock.folder import Stock

WORDED = ("observation", "interpretation")
COLOURS = {
    **dict.fromkeys(["green", "vert"], "green"),
    **dict.fromkeys(["yellow", "jaune"], "yellow"),
    **dict.fromkeys(["red", "rouge"], "red"),
    **dict.fromkeys(["none", "aucune"]),
}


def judgements(stock: Stock, name: str) -> pd.DataFrame:
    """Return a table of judgements, with a `colour`, and its words as Text or None."""
    table = stock.table(name)
    table["colour"] = pd.Series([COLOURS[e.lower()] for e in table["evaluation"]], dtype=object)
    for column in WORDED if name == "judgements" else ():
        pairs = zip(table.pop(f"{column}_en"), table.pop(f"{column}_fr"), strict=True)
        words = [Text(en, fr) if pd.notna(en) else None for en, fr in pairs]
        table[column] = pd.Series(words, dtype=object)
    return table.drop(columns="evaluation")
