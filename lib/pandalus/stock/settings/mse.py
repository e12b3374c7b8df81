"""The `mse:` block of stock.yml."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pandalus.glossary import phrase
from pandalus.stock.settings.base import Code, Model, Period, Words

Cv = Annotated[float, Field(ge=0, le=2)]
Multiplier = Annotated[float, Field(ge=0.05, le=5)]
Percent = Annotated[float, Field(ge=0, le=100)]
Mortality = Annotated[float, Field(gt=0, le=3)]
Source = Literal[
    "biomass",
    "ssb",
    "catch_rate",
    "recruits",
    "natural_mortality",
    "exploitation",
    "female_exploitation",
]


class AgeModel(Model):
    """The six-age model, where the stock departs from the defaults of `AgeStructured`."""

    weights_g: tuple[Annotated[float, Field(gt=0)], ...] | None = Field(
        None, min_length=6, max_length=6
    )
    selectivity: tuple[Annotated[float, Field(ge=0, le=1)], ...] | None = Field(
        None, min_length=6, max_length=6
    )
    steepness: float | None = Field(None, gt=0.2, le=1)
    recruitment_cv: Cv | None = None
    natural_mortality: tuple[Mortality, Mortality] | None = None

    @model_validator(mode="after")
    def _can_be_simulated(self) -> Self:
        if self.natural_mortality and self.natural_mortality[0] > self.natural_mortality[1]:
            raise ValueError("give the lowest natural_mortality, then the highest")
        if self.selectivity and (self.selectivity[0] > 0 or not any(self.selectivity[4:])):
            raise ValueError("give a selectivity of 0 at age 1, and above 0 at age 5 or 6")
        return self


class Errors(Model):
    """Observation and implementation error. `tac_taken` is the mean catch over the TAC."""

    survey_cv: Cv = 0.2
    catch_rate_cv: Cv = 0.2
    recruit_cv: Cv = 0.4
    autocorrelation: float = Field(0.3, gt=-1, lt=1)
    implementation_cv: Cv = 0.05
    tac_taken: float = Field(1, gt=0, le=2)


class Scenario(Model):
    """A departure from the base case. Catch rates are hyperstable at a power below one."""

    label: Words
    productivity: Multiplier = 1
    predation: Multiplier = 1
    catch_rate_power: Multiplier = 1


class Tolerances(Model):
    """The highest acceptable value of each statistic, or None for no limit."""

    below_lrp_pct: Percent | None = 5
    below_usr_pct: Percent | None = None
    closed_pct: Percent | None = None
    variation_pct: Percent | None = None


def _usual_scenarios() -> dict[str, Scenario]:
    return {
        "low_productivity": Scenario(label=phrase("setting.lower_productivity"), productivity=0.75),
        "more_predation": Scenario(label=phrase("setting.more_predation"), predation=1.2),
        "hyperstable": Scenario(
            label=phrase("setting.hyperstable_catch_rates"), catch_rate_power=0.5
        ),
    }


class Mse(Model):
    """Closed-loop simulation of management procedures. See docs/sections/mse.md."""

    operating_models: list[Literal["age_structured", "production", "length_stage"]] = [
        "age_structured"
    ]
    period: Period | None = None
    replicates: int = Field(500, ge=20, le=100_000)
    years: int = Field(25, ge=2, le=200)
    age_structured: AgeModel = AgeModel()
    errors: Errors = Errors()
    scenarios: dict[Code, Scenario] = Field(default_factory=_usual_scenarios)
    indicators: dict[Code, Source] = {}
    catch_t: float | None = Field(None, gt=0)
    rate_pct: float | None = Field(None, gt=0, le=100)
    largest_change_pct: float = Field(15, gt=0, le=100)
    slope_gain: float = Field(1, gt=0, le=10)
    tolerances: Tolerances = Tolerances()
    koeller_experiment: bool = False
    jobs: int | None = Field(None, ge=1)
    scheduler: str | None = None

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if "base" in self.scenarios:
            raise ValueError("rename the scenario 'base': the base case is always run")
        if self.jobs and self.scheduler:
            raise ValueError("give jobs or scheduler, not both")
        if not self.operating_models and not self.koeller_experiment:
            raise ValueError("list at least one of operating_models, or set koeller_experiment")
        return self

    def indicators_named(self) -> list[str]:
        return list(self.indicators)

    def sections_needed(self) -> list[str]:
        sections = {"production": "bdm", "length_stage": "length_model"}
        return [sections[name] for name in self.operating_models if name in sections]
