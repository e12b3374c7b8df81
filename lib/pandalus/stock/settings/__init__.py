"""The contents of stock.yml."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from pandalus.language import Text
from pandalus.stock.settings.advice import Advice
from pandalus.stock.settings.base import Code, Model, Words
from pandalus.stock.settings.bdm import Bdm
from pandalus.stock.settings.confidentiality import Confidentiality
from pandalus.stock.settings.consumption import Consumption
from pandalus.stock.settings.distribution import Distribution
from pandalus.stock.settings.document import Document
from pandalus.stock.settings.ecosystem import Ecosystem
from pandalus.stock.settings.fishery import Fishery
from pandalus.stock.settings.hcr import Hcr
from pandalus.stock.settings.indicators import Indicator
from pandalus.stock.settings.indices import Indices
from pandalus.stock.settings.labels import Labels
from pandalus.stock.settings.length_model import LengthModel
from pandalus.stock.settings.lengths import Lengths, Modes
from pandalus.stock.settings.life_history import LifeHistory
from pandalus.stock.settings.logbooks import Cpue, Logbooks, Observers
from pandalus.stock.settings.maps import Maps
from pandalus.stock.settings.models import Csa, Production
from pandalus.stock.settings.mse import Mse
from pandalus.stock.settings.pa import Pa
from pandalus.stock.settings.per_recruit import PerRecruit
from pandalus.stock.settings.performance import Performance
from pandalus.stock.settings.schedule import Schedule
from pandalus.stock.settings.survey import Survey
from pandalus.stock.settings.tables import TableSource
from pandalus.stock.settings.traffic_light import TrafficLight
from pandalus.stock.settings.triggers import Triggers
from pandalus.stock.settings.truth import Truth


def _given(reason: Text) -> Text:
    if not any(letter.isalnum() for letter in reason.en):
        raise ValueError("say what was checked and found")
    return reason


Reason = Annotated[Words, AfterValidator(_given)]


class Settings(Model):
    """A section's block may define `indicators_named()`; those names are checked."""

    format: Literal[1]
    name: Words
    sections: list[Code] = Field(min_length=1)
    seed: int = Field(1, ge=0, lt=2**32)
    document: Document = Document()
    schedule: Schedule = Schedule()
    tables: dict[Code, TableSource] = {}
    labels: Labels = Field({}, validate_default=True)
    indicators: dict[Code, Indicator] = {}
    checked: Annotated[dict[str, Reason], BeforeValidator(lambda given: given or {})] = {}
    confidentiality: Confidentiality = Confidentiality()
    maps: Maps = Maps()
    custom: dict[str, Any] = {}

    fishery: Fishery = Fishery()
    logbooks: Logbooks = Logbooks()
    cpue: Cpue = Cpue()
    observers: Observers = Observers()
    survey: Survey = Field(default_factory=Survey)
    distribution: Distribution = Distribution()
    ecosystem: Ecosystem = Ecosystem()
    lengths: Lengths = Lengths()
    modes: Modes = Modes()
    indices: Indices = Indices()
    life_history: LifeHistory = LifeHistory()
    per_recruit: PerRecruit | None = None
    consumption: Consumption | None = None
    traffic_light: TrafficLight = TrafficLight()
    performance: Performance = Performance()
    pa: Pa = Pa()
    hcr: Hcr = Hcr()
    bdm: Bdm = Bdm()
    production: Production = Production()
    csa: Csa = Csa()
    length_model: LengthModel | None = None
    mse: Mse = Field(default_factory=Mse)
    truth: Truth = Truth()
    triggers: Triggers = Triggers()
    advice: Advice = Advice()

    @model_validator(mode="after")
    def _status_rests_on_the_survey(self) -> Self:
        """A tabulated SSB or exploitation rate comes from the survey, unless it says otherwise."""
        if "survey" in self.sections or self.survey.breaks or self.survey.leave_out:
            usual = {self.pa.exploitation or "": ("survey", "catch"), self.pa.ssb: ("survey",)}
            for name, sources in usual.items():
                given = self.indicators.get(name)
                if given and given.rests_on is None and not given.from_records:
                    self.indicators[name] = given.model_copy(update={"rests_on": sources})
        return self
