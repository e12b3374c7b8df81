"""The `length_model:` block of stock.yml."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pandalus.stock.settings.base import Model, Name
from pandalus.stock.settings.lengths import Millimetres
from pandalus.stock.settings.models import Projection

Trait = Literal[
    "k_per_year",
    "length_cv",
    "change_range_mm",
    "fishery_l50_mm",
    "fishery_range_mm",
    "survey_l50_mm",
    "survey_range_mm",
    "survey_q",
    "targeting",
]
Spread = Annotated[float, Field(ge=0.001, le=2)]


class Errors(Model):
    """How closely the fit follows each kind of observation."""

    sample_size: float = Field(200, ge=10, le=10_000)
    survey_cv: Spread = 0.1
    catch_cv: Spread = 0.1
    change_sd: Spread = 0.1
    catchability_sd: Spread = 0.05


class LengthModel(Model):
    """The length, age and stage model. `source` is that of the biology given here."""

    source: Name
    asymptote_mm: Millimetres
    recruit_mm: Millimetres
    m_per_year: float = Field(0.5, gt=0, le=3)
    male_ages: int = Field(4, ge=2, le=8)
    survey_season: Literal["spring", "summer", "autumn", "winter"] = "summer"
    female_lengths_mm: tuple[Millimetres, Millimetres] | None = None
    egg_g: float = Field(0, ge=0, le=10)
    fixed: dict[Trait, Annotated[float, Field(gt=0)]] = {}
    errors: Errors = Errors()
    recruitment: Literal["hockey_stick", "ricker", "beverton_holt"] = "hockey_stick"
    projection: Projection = Projection()
    effort_cap: float = Field(2, gt=0)
    catch_cap: float = Field(2, gt=0)

    @model_validator(mode="after")
    def _room_to_grow(self) -> Self:
        if self.recruit_mm > 0.8 * self.asymptote_mm:
            raise ValueError("recruit_mm, the length at age 1, must be well under asymptote_mm")
        return self
