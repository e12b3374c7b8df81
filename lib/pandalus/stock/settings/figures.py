"""The `document.figures:` block of stock.yml."""

from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from pandalus.stock.settings.base import Model

Limits = tuple[float | None, float | None]


class Axes(Model):
    """Limits, of which either end may be null to leave it as drawn, and the log scales."""

    x: Limits | None = None
    y: Limits | None = None
    log: Literal["x", "y", "xy"] | None = None

    @model_validator(mode="before")
    @classmethod
    def _has_settings(cls, given: object) -> object:
        if not isinstance(given, dict | Axes):
            raise ValueError("give settings such as y: [0, 100] below this line, indented further")
        return given

    @field_validator("x", "y", mode="before")
    @classmethod
    def _two_ends(cls, given: object) -> object:
        if given is not None and not (isinstance(given, list | tuple) and len(given) == 2):
            raise ValueError("give two limits, as [0, 20000], with no comma within a number")
        return given

    @field_validator("log", mode="before")
    @classmethod
    def _true_is_y(cls, given: object) -> object:
        return ("y" if given else None) if isinstance(given, bool) else given

    @model_validator(mode="after")
    def _limits_are_possible(self) -> Self:
        for axis in "xy":
            ends = [end for end in getattr(self, axis) or () if end is not None]
            if len(ends) == 2 and ends[0] >= ends[1]:
                raise ValueError(f"for {axis}, give the lower limit, then the upper")
            if axis in (self.log or "") and min(ends, default=1) <= 0:
                raise ValueError(f"on a log scale, give limits of {axis} above zero, or null")
        return self


class Frame(Axes):
    """How one figure is drawn. `panels` counts from 1, by rows."""

    width_in: float | None = Field(None, ge=2.5, le=6.5)
    height_in: float | None = Field(None, ge=2, le=7.9)
    panels: dict[Annotated[int, Field(ge=1)], Axes] = {}
