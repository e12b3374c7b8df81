"""Reads the tables of judgements, whose cells are words."""

import pandas as pd

from pandalus.language import Text, drafted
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
        table[column] = pd.Series([worded(en, fr) for en, fr in pairs], table.index, dtype=object)
    return table.drop(columns="evaluation")


def worded(en: object, fr: object) -> Text | None:
    """Return the words of two cells. In a draft, one stands in for the other."""
    sides = ("" if pd.isna(cell) else str(cell) for cell in (en, fr))
    return drafted(*sides)
