"""The `truth:` block of stock.yml."""

from typing import Literal, Self

from pydantic import Field, model_validator

from pandalus.stock.settings.base import Code, Model, Words

SURVEY_BIOMASS = "survey_biomass"


class Counterpart(Model):
    """The `column` of the table `truth` that an estimate is set beside, and `what` it holds.

    An estimate that is `relative` is on a scale of its own, so that only its trend is compared.
    """

    column: Code
    what: Words
    relative: bool = False


class Truth(Model):
    """The true counterparts of a simulated stock's series, and of each model's biomass."""

    series: dict[Code, Counterpart] = Field({})
    models: dict[Literal["bdm", "production", "csa", "length_model"], Counterpart] = Field({})

    @model_validator(mode="after")
    def _distinct(self) -> Self:
        if "year" in self.columns:
            raise ValueError("give a column of true values, not year")
        if shared := self.series.keys() & self.models.keys():
            raise ValueError(f"rename the indicator {min(shared)}, which has a model's name")
        return self

    @property
    def columns(self) -> list[str]:
        return [each.column for each in (*self.series.values(), *self.models.values())]

    def indicators_named(self) -> list[str]:
        return [name for name in self.series if name != SURVEY_BIOMASS]
