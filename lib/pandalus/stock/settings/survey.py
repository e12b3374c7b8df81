"""The `survey:` block of stock.yml."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from pandalus.glossary import phrase
from pandalus.stock.settings.base import Code, Model, Words, Year


class StandardTow(Model):
    """The tow to which catches are scaled. A stock with tows must give it."""

    wingspread_m: float = Field(gt=0)
    distance_nm: float = Field(gt=0)


class MinimumCoverage(Model):
    """The least that a survey must reach to be used: of the area, and of the usual biomass."""

    area_pct: float = Field(70, ge=0, le=100)
    biomass_pct: float = Field(80, ge=1, le=100)


def _rising(ends: tuple[float, float]) -> tuple[float, float]:
    if not 0 < ends[0] < ends[1]:
        raise ValueError("give the lowest plausible value, above zero, and then the highest")
    return ends


class Survey(Model):
    """Settings of the survey section.

    `season` names the survey that gives the biomass index, if the tows cover several.
    `biomass_from_exploitation` names an indicator that is catch over biomass, in per cent. In
    years with no other biomass, the catch is divided by it. A year class is called strong from
    `strong_year_class` times the typical one. `catchability` is the plausible range of the survey's
    biomass over the true one, against which the models' scale is checked.
    """

    standard_tow: StandardTow | None = None
    season: str | None = None
    breaks: dict[Year, Words] = Field({})
    leave_out: dict[Year, Words] = Field({})
    minimum_coverage: MinimumCoverage = MinimumCoverage()
    limits: Literal["log_t", "bootstrap"] = "log_t"
    catchability: Annotated[tuple[float, float], AfterValidator(_rising)] = (0.5, 1.5)
    replicates: int = Field(10_000, ge=1_000, le=100_000)
    biomass_from_exploitation: Code | None = None
    strong_year_class: float = Field(1.5, gt=1, multiple_of=0.1)
    test_gear: Words = Field(default_factory=lambda: phrase("setting.test_trawl"))
    control_gear: Words = Field(default_factory=lambda: phrase("setting.control_trawl"))

    def indicators_named(self) -> list[str | None]:
        return [self.biomass_from_exploitation]
