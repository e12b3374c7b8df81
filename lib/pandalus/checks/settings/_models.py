"""What the checks of the population models share.

They warn of a fit that the tables alone show to be impossible in the stock's last year. Only
`check` asks: in a build, the section itself gives the cause.
"""

from dataclasses import replace

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.stock.problems import Problem, StockError


def last_year(found: Examined) -> int | None:
    """Return the year to judge, or None in a build or while the tables have errors."""
    is_sound = found.salvage.is_sound("indicators") and found.is_sound("indicators", "landings")
    if found.stock.year is not None or not is_sound:
        return None
    try:
        return max(found.stock._years(), default=None)
    except StockError:
        return None


def column(found: Examined, table: str, name: str) -> pd.Series:
    """Return a column's known values by year."""
    rows = found.table(table)
    if rows is None or name not in rows:
        return pd.Series(dtype=float)
    return rows.set_index("year")[name].dropna().sort_index()


def tabulated(found: Examined, name: str) -> pd.Series | None:
    """Return the values of an indicator that a model could use; None if records may add more."""
    settings = found.stock._settings
    indicator = settings.indicators.get(name)
    if indicator is None or indicator.from_records:
        return None
    left_out = [
        *indicator.leave_out,
        *(settings.survey.leave_out if indicator.is_from_survey else ()),
    ]
    values = column(found, "indicators", name).drop(left_out, errors="ignore")
    values = values[values.index < indicator.retired.year] if indicator.retired else values
    return values[values != 0] if indicator.unresolved_zero else values


def warning(found: Examined, section: str, what: Text, remedy: Text) -> Problem:
    """Return a warning at a section's block of settings, or at `sections` if it has none."""
    has_block = section in found.stock._settings.model_fields_set
    problem = found.salvage.problem((section if has_block else "sections",), what.en, remedy.en)
    return replace(problem, french=what.fr, is_error=False)


def no_fit(found: Examined, section: str, reason: str, **parts: object) -> Problem:
    """Return the warning that a model will stop, in the words that its section would use."""
    why = phrase(f"{section}.cause.{reason}", **parts)
    what = phrase(f"{section}.withheld.fit", why=why)
    what = Text(*(words[0].lower() + words[1:] for words in (what.en, what.fr)))
    what = phrase("model.foreseen", year=last_year(found), what=what)
    return warning(found, section, what, phrase(f"{section}.remedy.stop.{reason}"))
