"""The `traffic_light:` block of stock.yml."""

from itertools import pairwise
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from pandalus.stock.settings.base import Code, Model, Period

MEAN_CATCH_RATE = "mean_catch_rate"


def _thresholds(limits: tuple[float, ...]) -> tuple[float, ...]:
    if len(limits) not in (2, 4):
        raise ValueError("give two thresholds, or four for bands about an optimum")
    if not all(low < high for low, high in pairwise(limits)):
        raise ValueError("give different values, from the lowest to the highest")
    return limits


Fraction = Annotated[float, Field(gt=0, lt=1)]


class Relation(Model):
    """A regression of `response` on `driver` as it was `lag` years before.

    Each names an indicator, or `mean_catch_rate` for the fishery section's normalised mean.
    """

    driver: Code
    response: Code
    lag: int = Field(0, ge=0, le=20)
    skip_zeros: bool = False


class TrafficLight(Model):
    """How indicators are coloured, summarised and related to one another."""

    period: Period | None = None
    across_breaks: bool = False
    minimum_years: int = Field(5, ge=2)
    minimum_coverage_pct: float = Field(60, ge=0, le=100)
    compare_period: Period | None = None
    percentiles: Annotated[tuple[Fraction, Fraction], AfterValidator(_thresholds)] = (0.33, 0.66)
    fixed: dict[Code, Annotated[tuple[float, ...], AfterValidator(_thresholds)]] = Field({})
    summary: Literal["score", "rank", "minmax"] = "rank"
    correlation_years: Literal["complete", "pairwise"] = "complete"
    relations: tuple[Relation, ...] = Field((), max_length=12)  # as many as fit on a page

    def indicators_named(self) -> list[str]:
        related = [name for each in self.relations for name in (each.driver, each.response)]
        return [*self.fixed, *(name for name in related if name != MEAN_CATCH_RATE)]
