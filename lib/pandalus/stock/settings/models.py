"""The `production:` and `csa:` blocks of stock.yml."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from pandalus.stock.settings.base import Code, Model, Name, Year


def _in_order(ends: tuple[float, float]) -> tuple[float, float]:
    if ends[0] > ends[1]:
        raise ValueError("give the lower bound, then the upper; the same twice fixes the value")
    return ends


Positive = Annotated[float, Field(gt=0)]
Bounds = Annotated[tuple[Positive, Positive], AfterValidator(_in_order)]
Mortality = Annotated[float, Field(gt=0, le=3)]
Millimetres = Annotated[float, Field(gt=0, le=60)]
Reported = Annotated[tuple[Annotated[float, Field(ge=10, le=100)], ...], Field(min_length=1)]
Catches = Annotated[tuple[Annotated[float, Field(ge=0)], ...], Field(max_length=12)]


class Projection(Model):
    """How far to project, and the catches to try beside the current, advised and adopted ones."""

    years: int = Field(3, ge=1, le=20)
    catch_options_t: Catches = ()


class Series(Model):
    """An index of the biomass at the year's start, on average over it, or at its end."""

    timing: Literal["start", "average", "end"]
    weight: Positive = 1


class ProductionBounds(Model):
    """Where the search is confined. K is by default half to 100 times the largest catch."""

    K_t: Bounds | None = None
    r: Bounds = (0.02, 3)
    initial_depletion: Bounds = (0.05, 2)


class Production(Model):
    """The production model fitted by least squares."""

    series: dict[Code, Series] = Field({}, max_length=8)
    first_year: Year | None = None
    bounds: ProductionBounds = ProductionBounds()
    projection: Projection = Projection()
    starts: int = Field(50, ge=10, le=1000)
    bootstraps: int = Field(1000, ge=100, le=10_000)
    peels: int = Field(5, ge=0, le=7)

    def indicators_named(self) -> list[str]:
        return list(self.series)


class Given(Model):
    """The indicators that hold the indices in numbers and, if known, the mean weights."""

    recruits: Code
    post_recruits: Code
    recruits_g: Code | None = None
    post_recruits_g: Code | None = None

    @model_validator(mode="after")
    def _both_weights(self) -> Self:
        if (self.recruits_g is None) != (self.post_recruits_g is None):
            raise ValueError("give both recruits_g and post_recruits_g, or neither")
        return self


class Split(Model):
    """Von Bertalanffy growth and the fishery's logistic selectivity."""

    asymptote_mm: Millimetres
    k_per_year: float = Field(gt=0, le=3)
    l50_mm: Millimetres
    l95_mm: Millimetres
    source: Name

    @model_validator(mode="after")
    def _rising(self) -> Self:
        if not self.l50_mm < min(self.l95_mm, self.asymptote_mm):
            raise ValueError("give an l50_mm below both l95_mm and asymptote_mm")
        return self


class Thresholds(Model):
    """Fixed reference points, on the scale of the model's biomass and fishing mortality."""

    biomass_limit_t: Positive | None = None
    biomass_threshold_t: Positive | None = None
    f_target: Positive | None = None
    f_threshold: Positive | None = None
    f_limit: Positive | None = None
    source: Name

    @property
    def f_levels(self) -> dict[str, float]:
        levels = {"target": self.f_target, "threshold": self.f_threshold, "limit": self.f_limit}
        return {name: level for name, level in levels.items() if level}

    @model_validator(mode="after")
    def _rising(self) -> Self:
        limit_t, threshold_t = self.biomass_limit_t, self.biomass_threshold_t
        if threshold_t and not (limit_t and limit_t < threshold_t):
            raise ValueError("with biomass_threshold_t, give a biomass_limit_t below it")
        if (levels := list(self.f_levels.values())) != sorted(levels):
            raise ValueError("give f_target, f_threshold and f_limit, none above the next")
        if not (levels or limit_t):
            raise ValueError("give biomass_limit_t, or a level of fishing mortality")
        return self


class Sensitivity(Model):
    """The trials. M is by default a quarter lower and higher than that assumed.

    Each entry of `reported_pct` gives the share of their landings that the last years have
    reported, the latest last.
    """

    m_per_year: tuple[Mortality, ...] | None = Field(None, max_length=6)
    mean_weight_pct: tuple[Annotated[float, Field(gt=-90, le=100)], ...] = (-20, -10, 10, 20)
    reported_pct: tuple[Annotated[Reported, Field(max_length=5)], ...] = ((98, 88), (98, 70))


class Csa(Model):
    """The Collie-Sissenwine analysis, on indices that are `given` or `split` from lengths."""

    given: Given | None = None
    split: Split | None = None
    m_per_year: Mortality | None = None
    catch_timing: float = Field(0.5, ge=0, le=1)
    recruit_catchability: float = Field(1, gt=0, le=5)
    after_fishery: bool = False
    first_year: Year | None = None
    thresholds: Thresholds | None = None
    catch_options_t: Catches = ()
    sensitivity: Sensitivity = Sensitivity()
    bootstraps: int = Field(2000, ge=100, le=10_000)
    peels: int = Field(5, ge=0, le=7)

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.model_fields_set and (self.given is None) == (self.split is None):
            raise ValueError("give either the indices, under given, or how to split the lengths")
        if self.model_fields_set and self.m_per_year is None:
            raise ValueError("give m_per_year, the natural mortality")
        return self

    def indicators_named(self) -> list[str | None]:
        return list(self.given.model_dump().values()) if self.given else []
