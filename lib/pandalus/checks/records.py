"""Compares what the records give with what the annual tables and the settings say."""

import pandas as pd

from pandalus.checks import confidentiality, coverage, sensors
from pandalus.checks.examined import Examined
from pandalus.checks.wording import said
from pandalus.methods import survey
from pandalus.stock.problems import Problem
from pandalus.stock.units import plain
from pandalus.workspace import shown

# Tow distances printed to 0.01 nm move an estimate by a few tenths of this.
TOLERANCE = 0.01


def check(found: Examined) -> None:
    confidentiality.check(found)
    _check_tows(found)


def _check_tows(found: Examined) -> None:
    settings = found.stock._settings
    tows, strata = found.table("tows"), found.table("strata")
    if tows is None or strata is None or not found.is_sound("tows", "strata"):
        return
    tows = sensors.completed(found, tows)
    files = {found.report("tows").file, shown(found.salvage.path)}
    is_faulty = any(p.is_error and p.file in files and _bears_on_tows(p) for p in found.problems)
    if tows is None or is_faulty or settings.survey.standard_tow is None:
        return
    tow = survey.StandardTow(**settings.survey.standard_tow.model_dump())
    tows = tows.assign(standard_kg=tow.standardise(tows), swept_km2=survey.swept_km2(tows))
    tows = tows.assign(season=tows["season"].fillna(""))
    main = settings.survey.season or tows["season"].iloc[0]
    covered = coverage.measured(found, tows, strata, main)
    coverage.check_tows(found, tows, covered, main)
    computed = _series(tows, strata.set_index("stratum")["area_km2"], covered, main)
    if "biomass_t" in computed:
        _compare(found, "biomass", "biomass_t", computed["biomass_t"], digits=0)
    for name, indicator in settings.indicators.items():
        section, _, series = (indicator.from_records or "").partition(".")
        if section == "survey" and series in computed:
            _compare(found, "indicators", name, computed[series], indicator.digits)


def _bears_on_tows(problem: Problem) -> bool:
    return not problem.file.endswith(".yml") or (problem.column or "").startswith("survey")


def _series(
    tows: pd.DataFrame, area_km2: pd.Series, covered: pd.DataFrame, main: str
) -> dict[str, pd.Series]:
    """Return by year each series that the survey section derives, blank if it is withheld."""
    series = {}
    for season, sets in tows.groupby("season"):
        own = covered.loc[season]
        total_kg = sets["catch_kg"] * survey.expansion(sets, area_km2)
        biomass_t = own["raising"] * total_kg.groupby(sets["year"]).sum() / 1000
        series[f"{plain(str(season))}_biomass_t"] = biomass_t
        if season == main:
            rows = {year: survey.indicators(each, area_km2) for year, each in sets.groupby("year")}
            table = pd.DataFrame(rows).T.where(own["is_used"], axis="index")
            table["mean_kg_per_tow"] *= own["raising"] * own["area_pct"] / 100
            series |= {"biomass_t": biomass_t, **table}
    return series


def _compare(found: Examined, name: str, column: str, by_year: pd.Series, digits: int) -> None:
    if (table := found.table(name)) is None:
        return
    stated, computed = table[column], table["year"].map(by_year)
    found.report(name).warnings(
        table.index[(stated - computed).abs() > TOLERANCE * computed.abs() + 10**-digits / 2],
        lambda row: said(
            "check.tows_differ",
            year=int(table.at[row, "year"]),
            computed=round(computed[row], digits),
            stated=stated[row],
        ),
        "Check the tows, the strata's areas and the standard tow, then this value.",
        column,
    )
