"""The `logbooks:`, `cpue:` and `observers:` blocks of stock.yml."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, NonNegativeInt, PositiveFloat, model_validator

from pandalus.stock.settings.base import Code, Model, Words


def _rising(values: tuple[float, ...]) -> tuple[float, ...]:
    if any(low >= high for low, high in pairwise(values)):
        raise ValueError("give the values from the lowest to the highest, each once")
    return values


Span = Annotated[tuple[float, float], AfterValidator(_rising)]
Rates = Annotated[list[PositiveFloat], AfterValidator(_rising)]
Month = Annotated[int, Field(ge=1, le=12)]
Percent = Annotated[float, Field(ge=0, le=100)]
Check = Literal["effort", "weight", "prorated", "estimate", "position", "rate", "date", "repeat"]
Factor = Literal["month", "area", "vessel", "vessel_class", "gear", "fleet", "stratum"]


class Grounds(Model):
    """The box within which the fleet fishes, in decimal degrees."""

    latitude: Span
    longitude: Span


class Checks(Model):
    """The limits beyond which a row is suspect."""

    tow_h: Span = (1, 8)
    soak_h: Span = (24, 72)
    weight_kg: Span = (10, 10_000)
    estimate_gap_kg: PositiveFloat = 454
    hail_gap_pct: PositiveFloat = 20
    outlier_sd: PositiveFloat = 4
    grounds: Grounds | None = None


class Expansion(Model):
    """The trawl and the tows for areal expansion. An empty list keeps everything."""

    speed_kt: PositiveFloat
    wingspread_m: PositiveFloat
    gear_factors: dict[str, PositiveFloat] = {}
    fleets: list[str] = []
    months: list[Month] = []
    strata: list[str] = []


class Minimum(Model):
    """What a year's logbooks must rest on to give a value. See methods/support.py."""

    trips: NonNegativeInt = 5
    vessels: NonNegativeInt = 2
    coverage_pct: Percent = 1
    usual_pct: Percent = 50
    season_pct: Percent = 80


class Caution(Model):
    """What they must rest on for that value to carry no caveat."""

    trips: NonNegativeInt = 10
    vessels: NonNegativeInt = 3
    coverage_pct: Percent = 25
    usual_pct: Percent = 75


class Logbooks(Model):
    """Suspect rows are used unless their check is in `leave_out`."""

    checks: Checks = Checks()
    leave_out: list[Check] = []
    trap_gears: list[str] = ["trap", "casier"]
    index_fleet: str | None = None
    area_kg_per_h: PositiveFloat = 250
    classes_kg_per_h: Rates = Field([150, 250, 350, 450], min_length=1, max_length=6)
    expansion: Expansion | None = None
    minimum: Minimum = Minimum()
    caution: Caution = Caution()


class Filters(Model):
    """Which tows enter a model. An empty list keeps everything."""

    fleets: list[str] = []
    gears: list[str] = []
    months: list[Month] = []
    min_years: int = Field(1, ge=1)
    still_active: bool = False
    skip_first_year: bool = False


class CpueModel(Model):
    """A `glm` of tows, or a `loglinear` model of cells weighted by effort. Year is always in."""

    label: Words
    form: Literal["glm", "loglinear"] = "glm"
    family: Literal["best", "gaussian", "lognormal", "gamma"] = "best"
    factors: list[Factor] = Field(["month", "area", "vessel"], min_length=1)
    reference: dict[Factor, str] = {}
    filters: Filters = Filters()

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if len(set(self.factors)) < len(self.factors):
            raise ValueError("name each factor once")
        if self.form == "loglinear" and self.family not in ("best", "lognormal"):
            raise ValueError("remove the family, as a loglinear model is lognormal")
        if unknown := set(self.reference) - set(self.factors):
            raise ValueError(f"add {min(unknown)} to the factors, or remove its reference")
        months = self.filters.months or range(1, 13)
        month = self.reference.get("month", str(months[0]))
        if not month.isdecimal() or int(month) not in months:
            raise ValueError("give as the reference month a number, of a month that is kept")
        return self

    @property
    def levels(self) -> dict[str, object]:
        """The reference levels, as the records hold them."""
        return {n: int(level) if n == "month" else level for n, level in self.reference.items()}


class Cpue(Model):
    """Each model offers its index to indicators as `cpue.<name>`."""

    models: dict[Code, CpueModel] = {}


class ObservedMinimum(Model):
    """What a year's share of bycatch must rest on to be given."""

    sets: NonNegativeInt = 5
    trips: NonNegativeInt = 1


class ObservedCaution(Model):
    """What it must rest on to carry no caveat."""

    sets: NonNegativeInt = 20
    trips: NonNegativeInt = 3


class Observers(Model):
    """These hold for the records of each set and for the annual `observers` table alike."""

    minimum: ObservedMinimum = ObservedMinimum()
    caution: ObservedCaution = ObservedCaution()
