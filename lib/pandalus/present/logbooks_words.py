"""Checks on logbooks, and the rows left out, as they stand in a sentence."""

from collections.abc import Iterable

import pandas as pd

from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import number


def checks(names: Iterable[str]) -> list[Text]:
    """Return the name of each check, in quotation marks."""
    return [phrase("quoted", x=term(f"check_{name}")) for name in names]


def left_out(rows_by_reason: pd.Series, counted: bool = True) -> list[Text]:
    """Return each reason for leaving rows out, with their number if they are `counted`."""
    if not counted:
        return [term(f"omitted_{reason}") for reason in rows_by_reason.index]
    return [
        phrase("with_note", x=term(f"omitted_{reason}"), note=number(rows))
        for reason, rows in rows_by_reason.items()
    ]
