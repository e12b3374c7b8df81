"""The `hcr:` block of stock.yml."""

from collections import Counter
from typing import Annotated, Self

from pydantic import Field, model_validator

from pandalus.stock.settings.base import Code, Model, Year

Amount = Annotated[float, Field(ge=0)]
Percent = Annotated[float, Field(ge=0, le=100)]


class Characteristic(Model):
    """The most that a group of indicators adds, as a percentage of the survey biomass."""

    share_pct: Percent
    weights: dict[Code, Amount]

    @model_validator(mode="after")
    def _has_weight(self) -> Self:
        if not any(self.weights.values()):
            raise ValueError("give at least one indicator a weight above zero")
        return self


class Hcr(Model):
    """The traffic-light harvest control rule.

    `base_rate_pct` goes from the SSB at which a step starts, as a percentage of the reference
    period's mean, to its base TAC, as a percentage of the survey biomass. `first_year` is the
    first survey year of the retrospective and of the line of biomass on SSB. The advice is said to
    depend on a choice that moves the TAC by more than `tolerance_pct`. There is no TAC if the
    indicators that have a rank carry less than `minimum_coverage_pct` of the weight.
    """

    base_rate_pct: dict[Amount, Percent] = Field({})
    characteristics: dict[Code, Characteristic] = Field({})
    first_year: Year | None = None
    announced_tac_t: dict[Year, Amount] = Field({})
    tolerance_pct: float = Field(10, gt=0, le=100)
    minimum_coverage_pct: Percent = 60

    @model_validator(mode="after")
    def _is_a_rule(self) -> Self:
        rates = [rate for _, rate in sorted(self.base_rate_pct.items())]
        if rates != sorted(rates):
            raise ValueError("base_rate_pct must not fall as the spawning biomass rises")
        if max(rates, default=0) + sum(c.share_pct for c in self.characteristics.values()) > 100:
            raise ValueError("lower base_rate_pct or share_pct: together they exceed the biomass")
        if twice := [name for name, n in Counter(self.indicators_named()).items() if n > 1]:
            raise ValueError(f"weight '{twice[0]}' under one characteristic only")
        return self

    def indicators_named(self) -> list[str]:
        return [name for each in self.characteristics.values() for name in each.weights]
