"""The parts of a catch, and the tables that hold them, as they stand in a sentence."""

from collections.abc import Callable, Iterable, Sequence

import pandas as pd

from pandalus.language import Markup, Text
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number


def catches(catch_t: pd.DataFrame, year: int, name: Callable[[str], Text]) -> list[Text]:
    """Return each column's catch in `year` with its name, the largest first."""
    known = catch_t.reindex([year]).iloc[0].dropna().sort_values(ascending=False)
    return [
        phrase("fishery.part_of_catch", t=number(tonnes, 0), name=name(str(code)))
        for code, tonnes in known.items()
    ]


def country_tables(spans: Iterable[Sequence[int]]) -> Markup:
    """Cite the table of catch by country for each span of years."""
    cited = "; ".join(f"@tbl-fishery-countries-{span[0]}" for span in spans)
    return Markup(cited, cited)
