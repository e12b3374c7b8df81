"""Checks that the tables agree with themselves and with one another."""

from dataclasses import dataclass

import pandas as pd

from pandalus.checks import declared
from pandalus.checks.examined import Examined
from pandalus.checks.wording import said
from pandalus.methods.reconcile import sum_discrepancies
from pandalus.present.glossary import phrase

_SOURCE = "Check both against their sources."


@dataclass(frozen=True)
class _Sum:
    """The `column` of the table `parts` should add up to that of the table `total`.

    `key` names the parts in the glossary.
    """

    parts: str
    total: str
    column: str
    key: str


_SUMS = (
    _Sum("areas", "fleets", "catch_t", "check.catches_by_area"),
    _Sum("fleets", "landings", "catch_t", "check.catches_by_fleet"),
    _Sum("countries", "landings", "catch_t", "check.catches_by_country"),
    _Sum("fleets", "landings", "tac_t", "check.tacs_by_fleet"),
    _Sum("stratum_totals", "landings", "catch_t", "check.catches_by_stratum"),
    _Sum(
        "stratum_totals",
        "biomass",
        "biomass_t",
        "check.biomasses_by_stratum",
    ),
)


def check(found: Examined) -> None:
    for rule in _SUMS:
        _check_sum(found, rule)
    _check_limits(found)
    _check_landings(found)
    _check_catch_against_biomass(found)
    for name in found.stock._schemas:
        _check_dates(found, name)
        _check_spellings(found, name)


def _whole_years(found: Examined, name: str) -> pd.DataFrame | None:
    """Return a table without the years in which it has an error, or None if they are unknown."""
    table = found.table(name)
    faulty = found.stock._read(name).errors if table is not None else []
    if table is None or not faulty:
        return table
    years = found.stock._read(name).table["year"].reindex([p.row for p in faulty])  # type: ignore[index]
    # An error with no remedy is the count of others, whose rows are not listed.
    if years.hasnans or not all(problem.remedy for problem in faulty):
        return None
    return table[~table["year"].isin(years)]


def _check_sum(found: Examined, rule: _Sum) -> None:
    parts, totals = _whole_years(found, rule.parts), _whole_years(found, rule.total)
    if parts is None or totals is None:
        return
    key = [name for name in found.stock._schemas[rule.total].key if name in parts]
    totals = totals[~totals.duplicated(key, keep=False)]
    places = parts.groupby(key, dropna=False).cumcount()
    wide = parts.set_index([*key, places])[rule.column].unstack()
    wide = totals[key].join(wide, on=key).drop(columns=key)
    gaps = sum_discrepancies(wide, totals[rule.column])
    found.report(rule.total).warnings(
        gaps.index,
        lambda row: said(
            "check.sum_differs",
            year=int(totals.at[row, "year"]),
            words=phrase(rule.key),
            file=found.stock._path(rule.parts).name,
            **gaps.loc[row, ["found", "stated"]],
        ),
        f"They are in {found.stock._path(rule.parts).name}. {_SOURCE}",
        rule.column,
    )


def _check_limits(found: Examined) -> None:
    if (table := found.table("biomass")) is None:
        return
    biomass_t = table["biomass_t"]
    found.report("biomass").warnings(
        table.index[(table["lower_t"] > biomass_t) | (table["upper_t"] < biomass_t)],
        lambda row: said(
            "check.outside_limits",
            biomass=biomass_t[row],
        ),
        "Give the limits themselves in tonnes, not their distance from the estimate.",
        "biomass_t",
    )


def _check_landings(found: Examined) -> None:
    if (table := found.table("landings")) is None:
        return
    catch_t, tac_t, prorated_t = table["catch_t"], table["tac_t"], table["prorated_catch_t"]
    found.report("landings").warnings(
        table.index[(prorated_t - catch_t).abs() > 0],
        lambda row: said(
            "check.two_catches",
            catch=catch_t[row],
            prorated=prorated_t[row],
        ),
        "Once the catch is final, enter it and clear the prorated one.",
        "prorated_catch_t",
    )
    found.report("landings").warnings(
        table.index[(catch_t > 1.8 * tac_t) & (tac_t > 0)],
        lambda row: said(
            "check.catch_above_tac",
            catch=catch_t[row],
            tac=tac_t[row],
        ),
        "Check that both are in tonnes.",
        "catch_t",
    )


def _check_catch_against_biomass(found: Examined) -> None:
    landings, biomass = found.table("landings"), found.table("biomass")
    if landings is None or biomass is None:
        return
    biomass = biomass[~biomass["year"].isin(declared.left_out(found, "biomass", "biomass_t"))]
    biomass_t = landings["year"].map(biomass.groupby("year")["biomass_t"].max())
    found.report("landings").warnings(
        landings.index[landings["catch_t"] > 2 * biomass_t],
        lambda row: said(
            "check.catch_above_biomass",
            catch=landings.at[row, "catch_t"],
            biomass=biomass_t[row],
        ),
        "Check that both are in tonnes.",
        "catch_t",
    )


def _check_dates(found: Examined, name: str) -> None:
    """A survey or a fishing year may run into the next spring, but no further."""
    table = found.table(name)
    if table is None or not {"year", "date"} <= set(table):
        return
    months = 12 * (table["date"].dt.year - table["year"]) + table["date"].dt.month
    found.report(name).warnings(
        table.index[(months < 0) | (months > 16)],
        lambda row: said(
            "check.date",
            date=f"{table.at[row, 'date']:%Y-%m-%d}",
            year=int(table.at[row, "year"]),
        ),
        "Correct the date or the year.",
        "date",
    )


def _check_spellings(found: Examined, name: str) -> None:
    """Find codes such as Trawl and trawl, or 013 and 13, which would make two groups of one."""
    if (table := found.table(name)) is None:
        return
    for column in found.stock._schemas[name].key:
        if found.stock._schemas[name].fields[column].kind == "text":
            codes = table[column].dropna().drop_duplicates()
            usual = codes.groupby(codes.str.casefold().str.lstrip("0")).transform("first")
            found.report(name).warnings(
                codes.index[codes != usual],
                lambda row, codes=codes, usual=usual: said(  # type: ignore[misc]
                    "check.spellings",
                    code=codes[row],
                    usual=usual[row],
                ),
                "If they are the same, spell them alike.",
                column,
            )
