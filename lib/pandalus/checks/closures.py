"""Tells the values that a closed or unfinished fishing season explains."""

import re

import pandas as pd

from pandalus.checks.examined import Examined

# A catch rate is not among these: with no fishing it has no value, rather than a low one.
_REMOVALS = re.compile(r"(?i)exploit|harvest|effort|landing|fishing.mortality|\bcatch(es|_t)?$|^f$")
_SLIGHT_SHARE = 0.1


def follows_catch(found: Examined, table: str, column: str) -> bool:
    """Return whether a column falls to nothing when the fishery does."""
    if table != "indicators":
        return table == "observers" or column in ("catch_t", "prorated_catch_t", "catch_millions")
    settings = found.stock._settings
    indicator = settings.indicators[column]
    names = (column, indicator.label.en, indicator.from_records or "")
    return column == settings.pa.exploitation or any(map(_REMOVALS.search, names))


def closed_years(found: Examined) -> pd.Index:
    """Return the years with a TAC of zero."""
    landings = _landings(found)
    return landings.index[landings["tac_t"] == 0]


def unfished_years(found: Examined) -> pd.Index:
    """Return the years with no catch or, if the catch is not given, a TAC of zero."""
    landings = _landings(found)
    return landings.index[landings["catch_t"].fillna(landings["tac_t"]) == 0]


def explains(found: Examined, table: str, column: str, low: int, high: int) -> bool:
    """Return whether the landings show why a value is far less in the year `low` than in `high`."""
    landings = _landings(found).reindex([low, high])
    less, more = landings.iloc[0], landings.iloc[1]
    catch_fell = less["catch_t"] <= _SLIGHT_SHARE * more["catch_t"]
    if column == "tac_t":
        return bool(catch_fell)
    if not follows_catch(found, table, column):
        return False
    is_unfinished = less["incomplete"] == 1 or pd.notna(less["prorated_catch_t"])
    share = less["catch_t"] / more["catch_t"] if more["catch_t"] > 0 else 0
    tac_fell = less["tac_t"] <= max(_SLIGHT_SHARE, min(1.25 * share, 0.6)) * more["tac_t"]
    is_closed = less["tac_t"] == 0 or tac_fell
    return bool(is_unfinished or is_closed or (catch_fell and table != "landings"))


def _landings(found: Examined) -> pd.DataFrame:
    table = found.table("landings")
    if table is None:
        table = pd.DataFrame(columns=list(found.stock._schemas["landings"].fields), dtype=float)
    return table.dropna(subset="year").drop_duplicates("year").set_index("year")
