"""The `performance:` block of stock.yml."""

from typing import Literal, Self

from pydantic import Field, model_validator

from pandalus.errors import suggest
from pandalus.nouns import Gender, Noun, noun
from pandalus.stock.settings.base import Code, Model, Words

OVERALL = "overall"


class Judged(Model):
    """Something that is judged, not measured. A `summary` sums up others, and is not counted.

    `gender` and `plural` are those of the label, where its first word does not tell them.
    """

    label: Words
    characteristic: Code | None = None
    summary: bool = False
    gender: Gender | None = None
    plural: tuple[Literal["en", "fr"], ...] | None = None

    @property
    def noun(self) -> Noun:
        """The label as it stands in a sentence."""
        return noun(self.label, self.gender, self.plural)


class Performance(Model):
    """The rows of the performance report, of its retrospective and of the table of areas.

    `outlook` lists the rows, `overall` among them if need be, that judge the stock's prospects.
    """

    indicators: dict[Code, Judged] = Field({})
    retrospective: tuple[Code, ...] = ()
    outlook: tuple[Code, ...] = ()
    area_indicators: dict[Code, Judged] = Field({})

    @model_validator(mode="after")
    def _names_are_known(self) -> Self:
        if OVERALL in (*self.indicators, *self.area_indicators, *self.retrospective):
            raise ValueError(f"remove '{OVERALL}': the overall judgement needs no entry")
        for setting, known in (
            ("retrospective", [*self.indicators]),
            ("outlook", [*self.indicators, OVERALL]),
        ):
            for name in getattr(self, setting):
                if name not in known:
                    hint = suggest(name, known).rstrip(".")
                    raise ValueError(f"list '{name}' of the {setting} under indicators. {hint}")
        return self

    def rows(self, table: str) -> dict[str, Judged]:
        """Return what may be judged in `judgements` or in `area_judgements`."""
        return (table == "area_judgements" and self.area_indicators) or self.indicators
