"""The `advice:` block of stock.yml."""

from collections.abc import Collection, Sequence
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from pandalus.stock.settings.base import Code, Model, Year

Specific = Literal[
    "survey_indices", "fishery_indices", "surplus_production", "state_space", "biomass_dynamics"
]
Tonnes = Annotated[float, Field(ge=0, strict=True)]
Sections = Annotated[tuple[Code, ...], Field(min_length=1)]

_MODELS = ("bdm", "bdm_checks", "production", "csa", "length_model", "comparison", "mse")
_ABOUT_THE_ADVICE = ("advice", "triggers")


def _tonnes_or_none(given: object) -> object:
    if given not in (None, "none") and (type(given) not in (int, float) or given < 0):  # type: ignore[operator]
        raise ValueError("give tonnes, as 4500, or none if science recommends no particular catch")
    return given


class YearsAdvice(Model):
    """What the assessment of one year advises, and the TAC adopted on it.

    Both hold for `for_years`, by default the next year.
    """

    rests_on: Sections | None = None
    advised_t: Annotated[Tonnes | Literal["none"] | None, BeforeValidator(_tonnes_or_none)] = None
    adopted_t: Tonnes | None = None
    for_years: tuple[Year, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _has_no_split_number(cls, given: object) -> object:
        """YAML reads {adopted_t: 4,500} as 4, and a setting named 500."""
        if isinstance(given, dict) and any(str(key).isdigit() for key in given):
            raise ValueError("write tonnes without a comma or a space, as 4500")
        return given


class Advice(Model):
    """What the advice is and rests on, and what the advisory report shows of the indicators.

    `rests_on` lists sections; one of `years`, which are years of data, may have its own list.
    `indicators` get a paragraph each, after SSB, exploitation, recruitment and survey biomass.
    `reports` goes from a year of the schedule to the bibliography's key for that year's report.
    """

    rests_on: Sections | None = None
    years: dict[Year, YearsAdvice] = Field({})
    recruitment: Code | None = None
    indicators: tuple[Code, ...] = ()
    usr_proposed: bool = False
    broad_category: Literal["index_based", "single_model", "multiple_approaches"] | None = None
    specific_categories: tuple[Specific, ...] = ()
    reports: dict[Year, Annotated[str, Field(pattern=r"^[A-Za-z][\w-]*\w$")]] = Field({})

    @model_validator(mode="after")
    def _looks_ahead(self) -> Self:
        for year, given in self.years.items():
            if min(given.for_years, default=year) < year:
                raise ValueError(f"under years, give {year} no for_years earlier than itself")
        return self

    def of(self, year: int) -> YearsAdvice:
        """Return the advice given on the data up to `year`, with its defaults filled in."""
        given = self.years.get(year, YearsAdvice())
        defaults = {
            "rests_on": given.rests_on or self.rests_on,
            "for_years": tuple(sorted(given.for_years)) or (year + 1,),
        }
        return given.model_copy(update=defaults)

    def catches_t(self, year: int) -> dict[str, float]:
        """Return those that are given of the year's `advised` and `adopted` catches."""
        given = {"advised": self.of(year).advised_t, "adopted": self.of(year).adopted_t}
        return {kind: t for kind, t in given.items() if isinstance(t, float | int)}

    def adopted_by(self, year: int) -> dict[int, float]:
        """Return the TACs adopted on the assessments up to `year`, by the year that they cover."""
        given = (self.of(each) for each in sorted(self.years) if each <= year)
        return {y: a.adopted_t for a in given if a.adopted_t is not None for y in a.for_years}

    def basis(self, year: int, sections: Sequence[str]) -> list[str]:
        """Return the sections that the advice rests on directly.

        Where the stock lists none, that is all of them, less the models if it is index-based.
        Status against the reference points is always part of the advice.
        """
        if listed := {*(self.of(year).rests_on or ())} & {*sections}:
            return [name for name in sections if name in (*listed, "pa")]
        only_indices = all(each.endswith("_indices") for each in self.specific_categories)
        unused = _MODELS if self.broad_category == "index_based" and only_indices else ()
        return [name for name in sections if name not in (*unused, *_ABOUT_THE_ADVICE)]

    def beside(self, basis: Collection[str]) -> list[str]:
        """Return the sections that keep their place in a document beside those of its `basis`."""
        return ["fishery", *_ABOUT_THE_ADVICE, *(["bdm_checks"] if "bdm" in basis else [])]

    def indicators_named(self) -> list[str | None]:
        return [self.recruitment, *self.indicators]
