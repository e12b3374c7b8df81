"""The `lengths:` and `modes:` blocks of stock.yml."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, computed_field, model_validator

from pandalus.stock.settings.base import Model
from pandalus.stock.settings.life_history import LengthWeight

Stage = Literal["male", "transitional", "primiparous", "multiparous"]
Millimetres = Annotated[float, Field(gt=0, le=60)]
Percentage = Annotated[float, Field(ge=0, le=100)]


class Lengths(Model):
    """How survey and port samples are read and summed.

    Without `length_weight`, the relation is fitted to the table `weights`. A year sampled under a
    `min_` setting is withheld, and one under the matching `sound_` setting carries a caveat.
    """

    class_mm: float = Field(0.5, ge=0.1, le=5)
    stage_codes: dict[str, Stage] = {}
    length_weight: LengthWeight | None = None
    female_length_weight: LengthWeight | None = None
    transitionals_spawn: bool = True
    fishable_above_mm: Millimetres = 17
    recruits_mm: tuple[Millimetres, Millimetres] = (11.5, 17)
    belly_bag_width_m: float = Field(1, gt=0)
    belly_bag_below_mm: Millimetres = 12
    min_sampled_pct: Percentage = 50
    sound_sampled_pct: Percentage = 75
    sound_strata_pct: Percentage = 95
    min_landings_pct: Percentage = 25
    sound_landings_pct: Percentage = 50
    min_measured: int = Field(100, ge=0)
    sound_measured: int = Field(500, ge=0)

    @model_validator(mode="after")
    def _rising(self) -> Self:
        if self.recruits_mm[0] >= self.recruits_mm[1]:
            raise ValueError("give recruits_mm as the smallest length, then the largest")
        return self


class Modes(Model):
    """Modal analysis. `means_mm` gives the usual length at each age, which names the modes."""

    means_mm: dict[Annotated[int, Field(ge=0, le=20)], Millimetres] = Field({}, max_length=12)
    plus_age: int = Field(5, ge=1, le=21)
    family: Literal["normal", "lognormal", "gamma"] = "normal"
    spread: Literal["free", "equal", "fixed", "constant_cv"] = "constant_cv"
    sd_mm: dict[int, Millimetres] = {}
    males_only: bool = False

    @computed_field  # type: ignore[prop-decorator]
    @property
    def series(self) -> list[str]:
        """The names under which numbers at age are derived, youngest first."""
        ages = range(min(self.means_mm, default=self.plus_age), self.plus_age)
        return [*(f"age{age}_millions" for age in ages), f"age{self.plus_age}_plus_millions"]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        ages = sorted(self.means_mm)
        if not ages:
            return self
        if len(ages) < 2 or ages != list(range(ages[0], ages[-1] + 1)):
            raise ValueError("give means_mm for two ages or more, with none skipped")
        if any(self.means_mm[a] >= self.means_mm[b] for a, b in pairwise(ages)):
            raise ValueError("means_mm must rise with age")
        if not ages[0] < self.plus_age <= (oldest := ages[-1] + self.males_only):
            raise ValueError(f"give a plus_age from {ages[0] + 1} to {oldest}")
        if (self.sd_mm or self.spread == "fixed") and sorted(self.sd_mm) != ages:
            raise ValueError("give sd_mm for the same ages as means_mm")
        return self
