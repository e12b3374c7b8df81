"""The `life_history:` block of stock.yml."""

from typing import Literal, Self

from pydantic import Field, model_validator

from pandalus.stock.settings.base import Code, Model, Name


class LengthWeight(Model):
    """A published relation W = a L^b, in grams and millimetres of carapace."""

    a: float = Field(gt=0)
    b: float = Field(gt=0, le=5)
    source: Name


class Lorenzen(Model):
    """The group whose weights give mortality, and the lengths over which to show it."""

    group: Code
    lengths_mm: tuple[float, float]

    @model_validator(mode="after")
    def _rising(self) -> Self:
        if not 0 < self.lengths_mm[0] < self.lengths_mm[1]:
            raise ValueError("give lengths_mm as a length above zero, then a greater one")
        return self


class LifeHistory(Model):
    """Settings of the life-history section.

    `abundance` names the indicator, in millions, of which the catch in numbers is a share.
    `published_shift` adds the estimates that come of pairing Z with a later year's exploitation.
    With `stages_from_survey`, the table `stages` takes on the main survey's caveats and breaks.
    """

    first_age: int = Field(4, ge=0, le=20)
    abundance: Code | None = None
    survey_timing: Literal["before_fishery", "after_fishery"] | None = None
    published_shift: int = Field(0, ge=0, le=3)
    stages_from_survey: bool = True
    length_weight: dict[Code, LengthWeight] = Field({}, max_length=8)
    lorenzen: Lorenzen | None = None

    @model_validator(mode="after")
    def _timing_is_known(self) -> Self:
        if self.abundance and not self.survey_timing:
            raise ValueError("with abundance, give survey_timing: before_fishery or after_fishery")
        return self

    def indicators_named(self) -> list[str | None]:
        return [self.abundance]
