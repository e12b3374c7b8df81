"""The rows that a new year needs, judged from those of the last, and the catches to settle."""

from collections.abc import Iterator

import pandas as pd

from pandalus.errors import counted
from pandalus.roll.notes import listed
from pandalus.stock.folder import Stock
from pandalus.stock.problems import StockError

# A table that one of these tells apart holds records, of which each year has its own.
_OF_RECORDS = {"set", "trip", "specimen", "station", "length_mm", "time"}
_OF_CATCHES = ("fleets", "areas", "countries", "stratum_totals", "monthly_landings", "logbooks")


def read_tables(stock: Stock) -> tuple[dict[str, pd.DataFrame], list[str]]:
    """Return each table that has rows, with all its years, and a note on each that has faults."""
    tables, notes = {}, []
    for name in stock._schemas:
        try:
            if len(table := stock._whole(name)):
                tables[name] = table
        except StockError as error:
            notes.append(f"{error.problems[0]} `pandalus check` lists every fault.")
    return tables, notes


def last_year(tables: dict[str, pd.DataFrame], year: int) -> int | None:
    """Return the latest year before `year` that could be assessed. A TAC may be entered early."""
    chosen = [tables["indicators"]] if "indicators" in tables else tables.values()
    years = {int(each) for table in chosen if "year" in table for each in table["year"].unique()}
    return max((each for each in years if each < year), default=None)


def rows_needed(stock: Stock, tables: dict[str, pd.DataFrame], year: int, last: int) -> list[str]:
    notes, lapsed = [], []
    for name, table in tables.items():
        if "year" not in table or not len(past := table[table["year"] < year]):
            continue
        latest, file = int(past["year"].max()), _file(stock, name)
        if latest < last and not (table["year"] == year).any():
            lapsed.append(f"{file} ({latest})")
            continue
        model = past[past["year"] == min(latest, last)]
        model = model if len(model) else past[past["year"] == latest]
        needs = list(_needs(stock, name, model, table[table["year"] == year], year))
        if latest < year - 1:
            gap = f"{latest + 1}" + f" to {year - 1}" * (latest < year - 2)
            needs.append(f"it also lacks {gap}")
        needs += _late(stock, name, table, last) if name in ("indicators", "landings") else []
        notes += [f"{file}: {'; '.join(needs)}."] if needs else []
    if lapsed:
        notes.append(f"These end earlier. Add any later rows that exist: {listed(lapsed, 99)}.")
    return notes


def _file(stock: Stock, name: str) -> str:
    sheet = stock._read(name).sheet
    return stock._path(name).name + (f", sheet {sheet}" if sheet else "")


def _needs(
    stock: Stock, name: str, model: pd.DataFrame, has: pd.DataFrame, year: int
) -> Iterator[str]:
    key, since = stock._schemas[name].key, int(model["year"].iloc[0])
    if not key or _OF_RECORDS & set(key):
        if has.empty:
            yield f"the records of {year} ({since} has {counted(len(model), 'row')})"
        return
    kinds = [column for column in key if column != "year" and model[column].notna().any()]
    recent = [c for c in model if c not in key and model[c].notna().any()]
    columns = [column for column in recent if _is_typed_in(stock, name, column, year)]
    given = f", with {listed(columns, 99)}" if columns else ""
    if kinds and (lacking := [c for c in _codes(model, kinds) if c not in _codes(has, kinds)]):
        yield f"a row for {year} for each {' and '.join(kinds)} ({listed(lacking)}){given}"
    elif has.empty:
        yield f"a row for {year}{given}"
    elif blank := [column for column in columns if has[column].isna().all()]:
        yield f"{year} has no {listed(blank, 99)}"


def _codes(rows: pd.DataFrame, kinds: list[str]) -> list[str]:
    def code(cells: tuple) -> str:
        return "/".join(f"{c:g}" if isinstance(c, float) else str(c) for c in cells if pd.notna(c))

    return list(dict.fromkeys(map(code, rows[kinds].itertuples(index=False))))


def _is_typed_in(stock: Stock, name: str, column: str, year: int) -> bool:
    """Tell a column that the analyst supplies from a passing mark, or one retired or computed."""
    if name != "indicators":
        return column not in ("prorated_catch_t", "incomplete", "below_limit")
    indicator = stock._settings.indicators[column]
    section = (indicator.from_records or "").partition(".")[0]
    return not indicator.is_retired(year) and section not in stock._settings.sections


def _late(stock: Stock, name: str, table: pd.DataFrame, last: int) -> list[str]:
    """Name the series that had no value yet at the last assessment, as an autumn survey's."""
    rows = table.set_index("year").reindex([last - 1, last])
    late = [c for c in rows if rows[c].notna().tolist() == [True, False]]
    late = [column for column in late if _is_typed_in(stock, name, column, last)]
    return [f"{last} still has no {listed(late, 99)}"] if late else []


def provisional_catches(stock: Stock, tables: dict[str, pd.DataFrame], year: int) -> Iterator[str]:
    if (landings := tables.get("landings")) is None:
        return
    is_open = landings["prorated_catch_t"].notna() | (landings["incomplete"] == 1)
    for number, row in landings[is_open & (landings["year"] < year)].iterrows():
        then, prorated = int(row["year"]), row["prorated_catch_t"]
        is_set = {"prorated_catch_t": pd.notna(prorated), "incomplete": row["incomplete"] == 1}
        marks = [column for column in is_set if is_set[column]]
        catch = f"{row['catch_t']:,.0f} t so far" if pd.notna(row["catch_t"]) else "not given"
        note = (
            f"{_file(stock, 'landings')}, row {number}: the catch of {then} is {catch}"
            f"{f', prorated to {prorated:,.0f} t' if pd.notna(prorated) else ''}. "
            f"Give the final catch_t, and clear {' and '.join(marks)}."
        )
        others = [
            _file(stock, n) for n in _OF_CATCHES if n in tables and then in set(tables[n]["year"])
        ]
        indicators = stock._settings.indicators.items()
        others += [
            n
            for n, each in indicators
            if "catch" in (each.rests_on or ()) and not each.from_records
        ]
        yield note + (f" Then revise {then} in {listed(others)}." if others else "")
