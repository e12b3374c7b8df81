"""The `consumption:` block of stock.yml."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pandalus.stock.settings.base import Model, Name, Share

Alpha = Annotated[float, Field(gt=0, le=1)]


class Consumption(Model):
    """Gastric evacuation, α exp(βT) S^γ, and the natural mortality with which it is compared.

    `species_share` is this stock's part of the shrimp in the diet. `survey_biomass` says whether
    the survey stands for the year's mean biomass or for that at its start. A year has no total if
    a predator's season has under `min_stomachs`, and carries a caveat under `sound_stomachs`.
    """

    source: Name
    alpha_per_h: Alpha
    beta_per_c: float = Field(ge=0, le=0.5)
    gamma: float = Field(1, gt=0, le=2)
    season_days: dict[str, Annotated[float, Field(gt=0)]] = Field(min_length=1, max_length=4)
    species_share: Share = 1
    m_per_year: float = Field(gt=0, le=5)
    survey_biomass: Literal["mean", "start"] = "mean"
    survey_catchability: float = Field(1, gt=0, le=10)
    min_stomachs: int = Field(10, ge=0)
    sound_stomachs: int = Field(30, ge=0)
    alpha_multipliers: tuple[Annotated[float, Field(ge=0.01, le=100)], ...] = Field(
        (0.5, 2), min_length=1, max_length=6
    )

    @model_validator(mode="after")
    def _whole_year(self) -> Self:
        if not 364 <= (days := sum(self.season_days.values())) <= 366:
            raise ValueError(f"give season_days that add up to a year, not to {days:g} days")
        return self
