"""Terms that any notebook may need: a table's cell, a setting, a change and a rate."""

from collections.abc import Collection
from dataclasses import replace
from math import isfinite
from typing import TYPE_CHECKING, Any

from pandalus.errors import InputError
from pandalus.language import Text
from pandalus.present import origins
from pandalus.present.derivation import Derivation, restated
from pandalus.present.evidence import Evidence
from pandalus.present.glossary import phrase, term
from pandalus.present.values import unit_of

if TYPE_CHECKING:
    from pandalus.section import Section


def tabulated(
    section: "Section", table: str, column: str, year: int, label: Text
) -> Derivation | None:
    """Return the cell of a table that has one row a year, or None if it is blank or later."""
    if section.stock.table(table)["year"].duplicated().any():
        raise InputError(f"'{table}' has several rows a year, so no one row is that of {year}.")
    source, value = origins.cells(section.stock, table, column)(year)
    if value is None or not isfinite(value) or year > section.year:
        return None
    unit, digits = unit_of(column)
    label = origins.in_year(label, year)
    return Derivation(label, value=value, unit=unit, digits=digits, source=source)


def setting(section: "Section", path: str, label: Text, unit: str = "") -> Derivation | None:
    """Return the number at a path of stock.yml, such as `pa.lrp_share`, or None if it is unset."""

    def within(block: object, name: str) -> object:
        if isinstance(block, dict):
            return next((given for key, given in block.items() if str(key) == name), None)
        return getattr(block, name, None)

    value: object = section.stock.settings
    for name in path.split("."):
        value = within(value, name)
    if not isinstance(value, int | float):
        return None
    return origins.setting(label, path, value, unit or unit_of(path)[0])


def change(series: Evidence, year: int, since: int | None = None) -> Derivation | None:
    """Return the derivation of `series.change(year, since)`, or None if there is no change."""
    since = year - 1 if since is None else since
    found, now, before = series.change(year, since), *map(series.derivation, (year, since))
    if now is None or before is None or not isfinite(found.new + found.old) or found.old <= 0:
        return None
    label, terms = phrase("derivation.change", since=since), {"now": now, "before": before}
    return Derivation(label, "now / before - 1", terms, unit="%", digits=1)


def exploitation(section: "Section", index: Evidence, year: int) -> Derivation | None:
    """Return a year's catch over that year's index, or None if either is lacking."""
    catch = tabulated(section, "landings", "catch_t", year, term("catch"))
    return _rate(catch, index.derivation(year), year, _part_years(section))


def rates(section: "Section", rule: Any) -> tuple[dict[int, Derivation | None], Derivation | None]:
    """Return each year's rate under a rule of `indices.exploitation`, and that at the TAC."""
    index, catches = section.evidence(rule.index, lagged=False), section.stock.annual("landings")
    cell, part_years = origins.cells(section.stock, "landings", "catch_t"), _part_years(section)

    def base(year: int) -> Derivation | None:
        if rule.of == "lower_limit":
            return confidence_limit(section, index, rule.index, year - rule.lag, "lower")
        return index.derivation(year - rule.lag)

    found = {}
    for year in catches["catch_t"].dropna().index:
        (source, value), label = cell(year), origins.in_year(term("catch"), year)
        catch = Derivation(label, value=value, unit="t", digits=0, source=source)
        found[year] = _rate(catch, base(year), year, part_years)
    tac = tabulated(section, "landings", "tac_t", section.year, term("tac"))
    at_tac = _rate(tac, base(section.year), section.year, ())
    label = origins.in_year(term("derivation.at_tac"), section.year)
    return found, at_tac and replace(at_tac, label=label)


def _part_years(section: "Section") -> Collection[int]:
    landings = section.stock.annual("landings")
    return landings.index[(landings["incomplete"] == 1) | landings["prorated_catch_t"].notna()]


def _rate(
    catch: Derivation | None, base: Derivation | None, year: int, part_years: Collection[int]
) -> Derivation | None:
    if catch is None or base is None or base.amount <= 0:
        return None
    terms = {"catch": catch, "index": restated(base, base.label, "t", base.digits or 0)}
    caveat = phrase("evidence.part_year", year=year) if year in part_years else None
    label = origins.in_year(term("derivation.exploitation"), year)
    return Derivation(label, "catch / index", terms, unit="%", digits=1, caveat=caveat)


def confidence_limit(
    section: "Section", series: Evidence, name: str, year: int, end: str
) -> Derivation | None:
    """Return an indicator's `lower` or `upper` limit, from its row or the section that made it."""
    estimate, value = series.derivation(year), series.table[end].get(year)
    if estimate is None or not isfinite(value):
        return None
    source = estimate.source
    if source is not None and source.table == "biomass":
        source = replace(source, column=f"{end}_t")
    elif source is not None and source.table == "indicators":
        lag = section.stock.settings.indicators[name].lag
        cell = origins.cells(section.stock, "limits", end, indicator=name)
        rows = (cell(when) for when in (year, year - (lag.years if lag else 0)))
        source = next((found for found, given in rows if given == value), None)
    return Derivation(
        origins.in_year(phrase(f"derivation.{end}"), year),
        value=value,
        unit=estimate.unit,
        digits=estimate.digits,
        caveat=estimate.caveat,
        source=source,
    )
