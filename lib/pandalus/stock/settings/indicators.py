"""The `indicators:` block of stock.yml: one entry for each column of indicators.csv."""

from typing import Literal

from pydantic import Field

from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.nouns import Gender, Noun, noun
from pandalus.stock.settings.base import Code, Model, Unit, Words, Year


class Lag(Model):
    """Each year takes the value measured `years` before."""

    years: int = Field(ge=1, le=20)
    reason: Words


class Retirement(Model):
    """The indicator has no value in `year` or after."""

    year: Year
    reason: Words


class Indicator(Model):
    """An annual series. With a characteristic, it is part of the traffic light.

    `breaks` and `leave_out` give a reason for each year, and `caveats` a sentence to stand beside
    its value. `rests_on` says whether the series takes on the caveats of the main survey and of an
    incomplete catch; by default its source decides. `gender` and `plural` are those of the label.
    """

    label: Words
    gender: Gender | None = None
    plural: tuple[Literal["en", "fr"], ...] | None = None
    unit: Unit | None = None
    digits: int = Field(2, ge=0, le=8)
    polarity: Literal["positive", "negative"] = "positive"
    characteristic: Code | None = None
    note: Words | None = None
    from_records: str | None = Field(None, pattern=r"^\w+\.\w+$")
    lag: Lag | None = None
    retired: Retirement | None = None
    reversed: dict[Year, Words] = Field({})
    breaks: dict[Year, Words] = Field({})
    leave_out: dict[Year, Words] = Field({})
    caveats: dict[Year, Words] = Field({})
    rests_on: tuple[Literal["survey", "catch"], ...] | None = None
    unresolved_zero: bool = False

    @property
    def is_from_survey(self) -> bool:
        """Whether the main survey measures it. Another season's biomass has its own evidence."""
        if self.rests_on is not None:
            return "survey" in self.rests_on
        section, _, series = (self.from_records or "").partition(".")
        if section == "survey":
            return not series.endswith("_biomass_t")
        return section in ("lengths", "modes", "distribution")

    @property
    def title(self) -> Text:
        """The label with its unit, for an axis or a column."""
        if self.unit is None:
            return self.label
        return Text("{label} ({unit})", "{label} ({unit})").format(label=self.label, unit=self.unit)

    @property
    def noun(self) -> Noun:
        """The label as a sentence needs it."""
        return noun(self.label, self.gender, self.plural)

    def is_retired(self, year: int) -> bool:
        """Return whether the indicator was retired in or before `year`."""
        return self.retired is not None and self.retired.year <= year

    def adjustments(self, year: int) -> list[tuple[Text, Text]]:
        """Return the lag, reversals and retirement known by `year`, each with its reason."""
        found = []
        if self.lag:
            n = self.lag.years
            what = phrase("setting.lag_years" if n > 1 else "setting.lag_one_year", n=n)
            found.append((what, self.lag.reason))
        for when, reason in sorted(self.reversed.items()):
            if when <= year:
                what = phrase("setting.reversed", year=when)
                found.append((what, reason))
        if self.retired and self.is_retired(year):
            what = phrase("setting.retired", year=self.retired.year)
            found.append((what, self.retired.reason))
        return found
