"""The tables that a stock's folder may hold."""

from dataclasses import dataclass, replace
from math import inf
from typing import Literal

from pandalus.stock.settings import Settings


@dataclass(frozen=True)
class Field:
    """A column. `required` columns must exist; `filled` ones may have no blank either.

    A value outside `low` to `high` is an error, and one outside `usual` a warning. The end of the
    column's name gives its unit, unless `unit` does. `aliases` are other headers, without the unit,
    beyond the French ones in `aliases.py`.
    """

    kind: Literal["number", "integer", "text", "date"] = "number"
    required: bool = False
    filled: bool = False
    low: float = -inf
    high: float = inf
    usual: tuple[float, float] = (-inf, inf)
    unit: str | None = None
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Schema:
    """A table. No two rows may have the same `key`, which is empty if rows may repeat."""

    fields: dict[str, Field]
    key: tuple[str, ...]


YEAR = Field("integer", required=True, filled=True, low=1800, high=2200)
CODE = Field("text", required=True, filled=True)
AMOUNT = Field(low=0)
NEEDED = Field(required=True, low=0)
MEASURED = Field(required=True, filled=True, low=0)
POSITIVE = replace(MEASURED, low=1e-9)
PERCENT = Field(low=0, high=100)
_VESSELS = Field(low=0, aliases=("navires", "nombre de navires", "number of vessels"))


def _table(*key: str, **fields: Field) -> Schema:
    keys = {name: YEAR if name == "year" else CODE for name in key}
    return Schema(keys | fields, key)


_MONTH = Field("integer", required=True, filled=True, low=1, high=12)
_CARAPACE = replace(POSITIVE, high=60, usual=(3, 40), aliases=("carapace length", "cl", "lc"))
_CLASS = replace(_CARAPACE, filled=False)
_COUNT = Field(low=0, aliases=("number", "nombre", "effectif"))
_SHRIMP = {
    "stage": CODE,
    "length_mm": _CARAPACE,
    "count": _COUNT,
    "sample_kg": Field(low=1e-9, aliases=("sample weight", "poids de l’échantillon")),
}

SCHEMAS = {
    "limits": _table("year", "indicator", lower=Field(required=True), upper=Field(required=True)),
    "landings": _table(
        "year",
        tac_t=AMOUNT,
        catch_t=NEEDED,
        prorated_catch_t=AMOUNT,
        catch_millions=AMOUNT,
        incomplete=Field(low=0, high=1),
    ),
    "countries": _table("year", "country", catch_t=NEEDED, vessels=_VESSELS),
    "fleets": _table("year", "fleet", tac_t=AMOUNT, catch_t=NEEDED, vessels=_VESSELS),
    "areas": _table("year", "fleet", "area", catch_t=NEEDED, vessels=_VESSELS),
    "vessels": _table("year", "fleet", active=NEEDED, licences=AMOUNT),
    "observers": _table(
        "year",
        trips=AMOUNT,
        sets=NEEDED,
        hours=AMOUNT,
        landed_kg=AMOUNT,
        observed_kg=AMOUNT,
        bycatch_pct=PERCENT,
        vessels=_VESSELS,
    ),
    "bycatch": _table(
        "year", "species", percent=replace(PERCENT, required=True), below_limit=Field(low=0, high=1)
    ),
    # A doubtful logbook row is read as it stands, for the logbooks section to report.
    "logbooks": Schema(
        {
            "year": YEAR,
            "trip": CODE,
            "set": Field("text"),
            "date": Field("date", required=True),
            "vessel": CODE,
            "vessel_class": Field("text", aliases=("classe de navire",)),
            **dict.fromkeys(("fleet", "gear", "area", "stratum"), Field("text")),
            "latitude": Field(low=-90, high=90),
            "longitude": Field(low=-180, high=180),
            "speed_kt": Field(low=1e-9, usual=(0.5, 5)),
            "wingspread_m": Field(low=1e-9, usual=(2, 100)),
            "effort_h": NEEDED,
            "estimated_kg": replace(AMOUNT, aliases=("poids estimé",)),
            "catch_kg": NEEDED,
            "count_per_lb": Field(low=1, usual=(15, 300), aliases=("compte", "compte par livre")),
        },
        (),
    ),
    "hails": _table(
        "year",
        "trip",
        hailed_kg=replace(AMOUNT, aliases=("poids annoncé",)),
        landed_kg=AMOUNT,
    ),
    "observed_sets": _table(
        "year",
        "trip",
        "set",
        date=Field("date"),
        effort_h=AMOUNT,
        observed_kg=MEASURED,
        landed_kg=AMOUNT,
        vessel=Field("text"),
    ),
    "observed_bycatch": _table(
        "year",
        "trip",
        "set",
        "species",
        catch_kg=MEASURED,
    ),
    "strata": _table("stratum", area_km2=POSITIVE, season=Field("text")),
    "tows": _table(
        "year",
        "set",
        season=Field("text"),
        stratum=CODE,
        date=Field("date"),
        latitude=Field(low=-90, high=90),
        longitude=Field(low=-180, high=180),
        speed_kt=replace(AMOUNT, usual=(0.5, 5)),
        distance_nm=Field(low=POSITIVE.low, usual=(0.05, 5)),
        duration_min=replace(AMOUNT, usual=(2, 180)),
        wingspread_m=Field(low=POSITIVE.low, usual=(2, 45)),
        depth_fathoms=replace(AMOUNT, usual=(3, 1000)),
        temperature_c=Field(low=-3, high=40, usual=(-2, 20)),
        catch_kg=replace(MEASURED, usual=(0, 20_000)),
    ),
    "sensors": _table(
        "year",
        "set",
        "time",
        time=replace(CODE, aliases=("heure",)),
        latitude=Field(required=True, low=-90, high=90),
        longitude=Field(required=True, low=-180, high=180),
        speed_kt=NEEDED,
        headline_m=replace(NEEDED, aliases=("headline height", "ouverture verticale")),
        wingspread_m=NEEDED,
        temperature_c=Field(low=-3, high=40),
    ),
    "species_catches": _table(
        "year", "set", "species", "length_mm", length_mm=AMOUNT, number=AMOUNT, catch_kg=AMOUNT
    ),
    "mesh": _table(
        "latitude",
        "longitude",
        latitude=replace(MEASURED, low=-90, high=90),
        longitude=replace(MEASURED, low=-180, high=180),
        depth_m=replace(MEASURED, usual=(0, 3000)),
        subarea=Field("text", aliases=("sous-zone",)),
    ),
    "biomass": _table("year", biomass_t=NEEDED, lower_t=AMOUNT, upper_t=AMOUNT),
    "stratum_totals": _table("year", "stratum", biomass_t=NEEDED, catch_t=AMOUNT, vessels=_VESSELS),
    "ages": _table("year", "age", number_millions=NEEDED),
    "lengths": Schema({"year": YEAR, "set": CODE} | _SHRIMP, ()),
    "belly_bag": Schema(
        {"year": YEAR, "set": CODE, "length_mm": replace(_CARAPACE, filled=False), "count": _COUNT},
        (),
    ),
    "port_samples": Schema(
        {"year": YEAR, "sample": CODE, "month": _MONTH, "area": Field("text")}
        | _SHRIMP
        | {"vessel": Field("text")},
        (),
    ),
    "monthly_landings": _table(
        "year", "month", "area", month=_MONTH, area=Field("text"), catch_t=MEASURED
    ),
    "survey_numbers": _table(
        "year", "stage", "length_mm", length_mm=_CLASS, number_millions=MEASURED
    ),
    "catch_numbers": _table(
        "year",
        "season",
        "stage",
        "length_mm",
        season=Field("text"),
        length_mm=_CLASS,
        number_millions=MEASURED,
    ),
    "seasonal_effort": _table("year", "season", effort_h=MEASURED),
    "stages": _table("year", females=NEEDED, multiparous=NEEDED),
    "growth": _table("year", "age", age=replace(MEASURED, high=30), length_mm=POSITIVE),
    "weights": _table("year", "specimen", group=CODE, length_mm=POSITIVE, weight_g=POSITIVE),
    "stomachs": _table(
        "year",
        "predator",
        "season",
        season=replace(CODE, aliases=("period", "période")),
        stomachs=Field("integer", low=1),
        contents_g=replace(NEEDED, usual=(0, 2000)),
        diet_pct=replace(PERCENT, required=True),
        temperature_c=Field(required=True, low=-3, high=40, usual=(-2, 20)),
        predator_millions=replace(NEEDED, usual=(0, 50_000), aliases=("abundance", "abondance")),
    ),
    "comparative": _table(
        "year",
        "station",
        stratum=Field("text"),
        depth_fathoms=AMOUNT,
        test_kg=MEASURED,
        control_kg=MEASURED,
    ),
    "judgements": _table(
        "year",
        "indicator",
        evaluation=CODE,
        observation_en=Field("text"),
        observation_fr=Field("text"),
        interpretation_en=Field("text"),
        interpretation_fr=Field("text"),
    ),
    "area_judgements": _table("year", "area", "indicator", evaluation=CODE),
}


def schemas(settings: Settings) -> dict[str, Schema]:
    """Return every table's schema. Those of `indicators` and `truth` follow from the settings."""
    series = {
        name: Field(
            required=each.from_records is None,
            unit=each.unit.en if each.unit else None,
            aliases=(each.label.en, each.label.fr, each.title.en, each.title.fr),
        )
        for name, each in settings.indicators.items()
    }
    own = {"indicators": Schema({"year": YEAR} | series, ("year",))}
    if settings.truth.columns:
        true = dict.fromkeys(settings.truth.columns, Field(required=True))
        own["truth"] = Schema({"year": YEAR} | true, ("year",))
    return own | SCHEMAS
