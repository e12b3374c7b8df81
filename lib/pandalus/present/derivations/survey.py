"""The survey's estimates, by stratum and then by tow."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import isfinite
from typing import TYPE_CHECKING, Any

import pandas as pd

from pandalus.language import Text
from pandalus.present import origins
from pandalus.present.derivation import Derivation, Field, Rows, Source, restated
from pandalus.present.derivations.inputs import tabulated
from pandalus.present.evidence import Evidence
from pandalus.present.glossary import phrase, term
from pandalus.present.values import unit_of

if TYPE_CHECKING:
    from pandalus.section import Section

ByYear = dict[int, Derivation]
_Tow = dict[str, Any]
_HERE = Source(section="survey")
_DIGITS = {"catch_kg": 1, "wingspread_m": 2, "distance_nm": 2, "temperature_c": 2, "part_t": 1}
_STANDARDISED = "mean(catch_kg * wingspread * distance / (wingspread_m * distance_nm))"


class _Tows:
    """The rows of the stock's tows, as derivations show them."""

    def __init__(self, section: "Section") -> None:
        self._stock, whole = section.stock, section.stock._whole("tows")
        self._source = origins.table_source(self._stock, "tows")
        self._row = dict(
            zip(zip(whole["year"], whole["set"], strict=True), whole.index, strict=True)
        )

    def rows(self, tows: Sequence[_Tow], *columns: str) -> Rows:
        fields = {
            name: Field(
                term(f"derivation.{name}"), unit_of(name)[0], _DIGITS[name], [t[name] for t in tows]
            )
            for name in columns
        }
        numbers = [int(self._row[tow["year"], tow["set"]]) for tow in tows]
        names = [str(tow["set"]) for tow in tows]
        return Rows(self._source, term("survey.mensuration.set"), names, numbers, fields)

    def label(self, what: str, stratum: str) -> Text:
        name = self._stock.label("strata", stratum)
        return phrase("derivation.in_stratum", what=term(what), stratum=name)


class _Survey(_Tows):
    """The design of one season's survey."""

    def __init__(self, section: "Section", season: str) -> None:
        super().__init__(section)
        strata = self._stock._whole("strata")
        strata = strata[strata["season"].isna() | (strata["season"] == season) | (not season)]
        source = origins.table_source(self._stock, "strata")
        self._areas = {
            code: Derivation(
                self.label("derivation.area", code),
                value=km2,
                unit="km²",
                digits=0,
                source=replace(source, row=int(row), column="area_km2"),
            )
            for row, code, km2 in strata[["stratum", "area_km2"]].itertuples()
        }
        given = self._stock.settings.survey.standard_tow
        self._standard = {
            name.partition("_")[0]: origins.setting(
                term(f"derivation.standard.{name}"),
                f"survey.standard_tow.{name}",
                getattr(given, name),
                unit_of(name)[0],
            )
            for name in ("wingspread_m", "distance_nm")
        }
        swept = term("derivation.swept"), "wingspread / 1000 * distance * 1.852", self._standard
        self._swept = Derivation(*swept, unit="km²", digits=5, note=term("derivation.note.mile"))

    def estimates(self, tows: Sequence[_Tow], found: Mapping[str, Any]) -> dict[str, Derivation]:
        """Return one year's derivations, by the column of `found` that each must give."""
        year, strata = tows[0]["year"], _by_stratum(tows)
        means = {code: self._mean(code, own) for code, own in strata.items()}
        made = {"biomass_t": self._biomass(means, found, year)}
        label = origins.in_year(term("derivation.mean_catch"), year)
        terms = {
            "biomass": made["biomass_t"],
            "swept": self._swept,
            "area": self._area(self._areas),
        }
        formula = "biomass * 1000 * swept / area"
        made["mean_kg_per_tow"] = Derivation(label, formula, terms, unit="kg/tow", digits=1)
        if isfinite(found["cv_pct"]):
            label, rows = origins.in_year(term("derivation.cv"), year), self.rows(tows, "catch_kg")
            formula = "sd(catch_kg) / mean(catch_kg)"
            made["cv_pct"] = Derivation(label, formula, unit="%", digits=1, rows=rows)
        if isfinite(found["temperature_c"]):
            made["temperature_c"] = self._temperature(tows, year)
        return {name: replace(each, source=_HERE) for name, each in made.items()}

    def _mean(self, stratum: str, tows: Sequence[_Tow]) -> Derivation:
        is_logged = any(tow.get("is_from_log") for tow in tows)
        return Derivation(
            self.label("derivation.mean_catch", stratum),
            _STANDARDISED,
            self._standard,
            unit="kg/tow",
            digits=1,
            note=term("derivation.note.logged") if is_logged else None,
            rows=self.rows(tows, "catch_kg", "wingspread_m", "distance_nm"),
        )

    def _biomass(
        self, means: Mapping[str, Derivation], found: Mapping[str, Any], year: int
    ) -> Derivation:
        strata = [
            Derivation(
                self.label("derivation.biomass", code),
                "catch / 1000 * area / swept",
                {"catch": mean, "area": self._areas[code], "swept": self._swept},
                unit="t",
                digits=0,
            )
            for code, mean in means.items()
        ]
        label = origins.in_year(term("survey_biomass"), year)
        if not found["is_partial"]:
            return Derivation(label, "sum(strata)", {"strata": strata}, unit="t", digits=0)
        share = Derivation(
            term("derivation.usual_share"),
            value=found["biomass_pct"],
            unit="%",
            digits=1,
            source=_HERE,
        )
        terms: dict = {"strata": strata, "share": share}
        return Derivation(label, "sum(strata) / share", terms, unit="t", digits=0)

    def _area(self, codes: Mapping[str, object]) -> Derivation:
        areas = {"areas": [self._areas[code] for code in codes]}
        return Derivation(term("derivation.whole_area"), "sum(areas)", areas, unit="km²", digits=0)

    def _temperature(self, tows: Sequence[_Tow], year: int) -> Derivation:
        strata = _by_stratum([tow for tow in tows if isfinite(tow["temperature_c"])])
        whole = self._area(strata)
        parts = [
            Derivation(
                self.label("derivation.weighted", code),
                "area / whole * mean(temperature_c)",
                {"area": self._areas[code], "whole": whole},
                unit="°C",
                digits=2,
                rows=self.rows(own, "temperature_c"),
            )
            for code, own in strata.items()
        ]
        label = origins.in_year(term("derivation.temperature_c"), year)
        return Derivation(label, "sum(strata)", {"strata": parts}, unit="°C", digits=2)


def from_tows(
    section: "Section", tows: pd.DataFrame, surveys: pd.DataFrame
) -> dict[tuple[str, str], ByYear]:
    """Return by season and column the derivations of each survey that is used.

    `surveys` has a row for each season and year, as `coverage.raised` gives it. The columns are
    `biomass_t`, `mean_kg_per_tow`, `cv_pct` and `temperature_c`. Any other gives no years.
    """
    sets = defaultdict(list)
    for tow in tows.to_dict("records"):
        sets[tow["season"], tow["year"]].append(tow)
    designs = {season: _Survey(section, season) for season in {season for season, _ in sets}}
    made: dict[tuple[str, str], ByYear] = defaultdict(dict)
    for (season, year), found in surveys[surveys["is_used"]].to_dict("index").items():
        for column, each in designs[season].estimates(sets[season, year], found).items():
            made[season, column][int(year)] = each
    return made


def survey_index(section: "Section", biomass: pd.DataFrame, towed: ByYear) -> ByYear:
    """Return each year's biomass, by its `source`: the `tows`, the `table` or `exploitation`."""
    made: ByYear = {}
    name = section.stock.settings.survey.biomass_from_exploitation
    sources = biomass.loc[biomass["biomass_t"].notna(), "source"]
    rates = section.evidence(name, lagged=False) if name and "exploitation" in {*sources} else None
    cell = origins.cells(section.stock, "biomass", "biomass_t")
    for year, source in sources.items():
        label = origins.in_year(term("survey_biomass"), year)
        if source == "tows":
            made[year] = towed[year]
        elif source == "table":
            row, value = cell(year)
            made[year] = Derivation(label, value=value, unit="t", digits=0, source=row)
        elif rates is not None and (rate := rates.derivation(year)):
            catch = tabulated(section, "landings", "catch_t", year, term("catch"))
            terms: dict = {
                "catch": catch,
                "rate": restated(rate, rate.label, "%", rate.digits or 0),
            }
            made[year] = Derivation(label, "catch / rate", terms, unit="t", digits=0, source=_HERE)
    return made


def from_samples(
    section: "Section", total: Evidence, by_tow_t: pd.Series, tows: pd.DataFrame
) -> Evidence:
    """Return a biomass from length samples, with each year's sum over the strata and their tows.

    `by_tow_t` is what each tow adds to `ssb_t` or `fishable_t`, by year, set and stratum.
    """
    listed, years = _Tows(section), defaultdict(list)
    parts = by_tow_t.dropna().rename("part_t").reset_index()
    for tow in parts.merge(tows[["year", "set", "catch_kg"]]).to_dict("records"):
        years[tow["year"]].append(tow)
    note = phrase(
        "derivation.note.samples", file=origins.table_source(section.stock, "lengths").file
    )
    made = {}
    for year in total.estimate.dropna().index:
        strata = [
            Derivation(
                listed.label("derivation.biomass", code),
                "sum(part_t)",
                unit="t",
                digits=0,
                note=note,
                rows=listed.rows(own, "catch_kg", "part_t"),
            )
            for code, own in _by_stratum(years[year]).items()
        ]
        named = origins.in_year(term(f"derivation.{by_tow_t.name}"), year)
        made[year] = Derivation(named, "sum(strata)", {"strata": strata}, unit="t", digits=0)
    return total.explained(made)


def _by_stratum(tows: Sequence[_Tow]) -> dict[str, list[_Tow]]:
    strata = defaultdict(list)
    for tow in tows:
        strata[tow["stratum"]].append(tow)
    return dict(sorted(strata.items()))
