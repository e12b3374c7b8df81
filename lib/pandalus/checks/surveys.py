"""Finds where the survey's tables and settings do not fit one another."""

from collections.abc import Iterable

import pandas as pd

from pandalus.checks.examined import Examined
from pandalus.errors import suggest
from pandalus.stock.problems import quoted
from pandalus.stock.reader.clock import clock_s
from pandalus.stock.settings.ecosystem import Index


def check(found: Examined) -> None:
    _check_strata(found)
    tows = found.whole("tows")
    if tows is None or not found.is_sound("tows"):
        return
    for name in ("sensors", "species_catches"):
        if (table := found.whole(name)) is not None and found.is_sound(name):
            _check_sets(found, name, table, tows)
    if (logs := found.whole("sensors")) is not None:
        _check_logs(found, logs, tows)
    if len(tows) and found.salvage.is_sound("survey"):
        _check_seasons(found, tows)
    if found.salvage.is_sound("ecosystem") and found.is_sound("species_catches", "strata"):
        for name, index in found.stock._settings.ecosystem.indices.items():
            _check_index(found, name, index, tows)


def _check_strata(found: Examined) -> None:
    tows, strata = found.whole("tows"), found.whole("strata")
    if tows is None or strata is None or tows.empty:
        return
    known, file = set(strata["stratum"].dropna()), found.stock._path("strata").name
    if not known:
        remedy = "Add the table 'strata', with each stratum's area."
        found.report("tows").error("The tows have no strata.", remedy, column="stratum")
        return
    codes = tows["stratum"].dropna()
    found.report("tows").errors(
        codes.index[~codes.isin(known)].to_numpy(),
        lambda row: f"Stratum {quoted(codes[row])} is not in {file}. {suggest(codes[row], known)}",
        "Correct the tow, or add the stratum and its area.",
        "stratum",
    )


def _is_among(table: pd.DataFrame, other: pd.DataFrame) -> pd.Series:
    sets, others = (pd.MultiIndex.from_frame(each[["year", "set"]]) for each in (table, other))
    return pd.Series(sets.isin(others), table.index)


def _check_sets(found: Examined, name: str, table: pd.DataFrame, tows: pd.DataFrame) -> None:
    sets = table.drop_duplicates(["year", "set"])
    found.report(name).errors(
        sets.index[~_is_among(sets, tows)].to_numpy(),
        lambda row: f"There is no tow {quoted(sets.at[row, 'set'])} in {sets.at[row, 'year']}.",
        "Correct the year or the set, or add the tow.",
        "set",
    )


def _check_logs(found: Examined, logs: pd.DataFrame, tows: pd.DataFrame) -> None:
    times = logs["time"].dropna()
    found.report("sensors").errors(
        times.index[clock_s(times).isna()].to_numpy(),
        lambda row: f"{quoted(times[row])} is no time of day.",
        "Write hours, minutes and seconds, as 06:00:02.",
        "time",
    )
    unlogged = tows[~_is_among(tows, logs)]
    for column in ("distance_nm", "wingspread_m"):
        found.report("tows").errors(
            unlogged.index[unlogged[column].isna()].to_numpy(),
            "This value is missing, and the tow has no sensor log.",
            "Give it, or add the tow's log to the table 'sensors'.",
            column,
        )


def _check_seasons(found: Examined, tows: pd.DataFrame) -> None:
    chosen, seasons = found.stock._settings.survey.season, sorted(set(tows["season"].dropna()))
    if seasons:
        found.report("tows").errors(
            tows.index[tows["season"].isna()].to_numpy(),
            "This tow has no season, though others have.",
            "Give its season.",
            "season",
        )
    if chosen is None and len(seasons) > 1:
        message = f"The tows cover several seasons: {', '.join(seasons[:10])}."
        remedy = "Name the one that gives the biomass index."
        found.problems.append(found.salvage.problem(("survey", "season"), message, remedy))
    _require_known(found, ("survey", "season"), [chosen], tows["season"], "tows")
    if (strata := found.whole("strata")) is not None and found.is_sound("strata"):
        only = tows["stratum"].map(strata.set_index("stratum")["season"])
        found.report("tows").errors(
            tows.index[only.notna() & (only != tows["season"])].to_numpy(),
            lambda row: f"This stratum belongs only to the survey of {quoted(only[row])}.",
            "Correct the tow, or clear the stratum's season in the table 'strata'.",
            "stratum",
        )


def _check_index(found: Examined, name: str, index: Index, tows: pd.DataFrame) -> None:
    catches, trail = found.stock._whole("species_catches"), ("ecosystem", "indices", name)
    if catches.empty:
        return
    season = index.season or found.stock._settings.survey.season
    strata = found.stock._whole("strata")
    if season:
        strata = strata[strata["season"].fillna(season) == season]
    _require_known(found, (*trail, "species"), index.species, catches["species"], "species_catches")
    _require_known(found, (*trail, "strata"), index.strata, strata["stratum"], "strata")
    _require_known(found, (*trail, "season"), [index.season], tows["season"], "tows")
    used = tows[tows["season"] == season] if season else tows
    used = used[used["stratum"].isin(index.strata)] if index.strata else used
    rows = catches[catches["species"].isin(index.species) & _is_among(catches, used)]
    needed: dict[str, pd.DataFrame] = {index.measure: rows}
    if index.below_mm:
        needed = {"length_mm": rows, index.measure: rows[rows["length_mm"] < index.below_mm]}
    for column, among in needed.items():
        found.report("species_catches").errors(
            among.index[among[column].isna()].to_numpy(),
            f"This value is missing, and the index '{name}' needs it.",
            f"Give it, or change {'.'.join(trail)} in stock.yml.",
            column,
        )


def _require_known(
    found: Examined,
    trail: tuple[str, ...],
    codes: Iterable[str | None],
    column: pd.Series,
    table: str,
) -> None:
    known = sorted(set(column.dropna()))
    for code in (code for code in codes if code is not None and code not in known):
        message = f"The table '{table}' has no {column.name} {quoted(code)} to use here."
        remedy = suggest(code, known) if known else "Remove this setting, or fill that column."
        found.problems.append(found.salvage.problem(trail, message, remedy))
