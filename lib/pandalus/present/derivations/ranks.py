"""An indicator's place among its reference years, which both the lights and the rule take."""

from collections.abc import Collection, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from pandalus.present import origins
from pandalus.present.derivation import Derivation, Source
from pandalus.present.evidence import Evidence
from pandalus.present.glossary import phrase, term

if TYPE_CHECKING:
    from pandalus.section import Section


class Ranked:
    """An indicator in the section's year. It is compared with no year beyond one of `breaks`."""

    def __init__(
        self, section: "Section", name: str, series: Evidence, breaks: Mapping[str, Collection[int]]
    ) -> None:
        self.about, self._settings = section.stock.settings.indicators[name], section.stock.settings
        self.name, self.year, self._series = name, section.year, series
        self.fixed = self._settings.traffic_light.fixed.get(name, ())
        self.now = series.derivation(self.year)
        self._since = max((y for y in breaks.get(name, ()) if y <= self.year), default=0)
        self.is_reversed = self.year in self.about.reversed
        self.is_negative = (self.about.polarity == "negative") != self.is_reversed

    @cached_property
    def years(self) -> list[Derivation]:
        """The values from which its thresholds and its rank are taken."""
        first, last = self._settings.traffic_light.period or (0, self.year)
        table = self._series.table
        whole = table.index[table["standing"] != "part_year"]
        found = (self._series.derivation(y) for y in whole if max(first, self._since) <= y <= last)
        return [each for each in found if each is not None]

    def score(self, value: float, method: str = "rank") -> Derivation:
        """Return its `rank` or its `minmax` score, which is to be `value`."""
        label = phrase(f"derivation.{method}", name=self.about.label)
        if len(self.fixed) == 4:
            terms: dict = {"now": self.now}
            note, source = term("derivation.note.optimum"), Source(section="traffic_light")
            return Derivation(label, "", terms, value=value, digits=2, note=note, source=source)
        terms = {"now": self.now, "years": self.years}
        formula = "rank(now, years)"
        if method == "minmax":
            years = {"years": self.years}
            ends = {
                end: Derivation(
                    origins.in_year(term(f"derivation.{end}"), self.year),
                    f"{end}(years)",
                    years,
                    unit=self.about.unit,
                    digits=self.about.digits,
                )
                for end in ("min", "max")
            }
            terms = {"now": self.now, "least": ends["min"], "most": ends["max"]}
            formula = "(now - least) / (most - least)"
        note = term(f"derivation.note.{'negative' if self.is_negative else 'positive'}")
        formula = f"1 - {formula}" if self.is_negative else formula
        return Derivation(label, formula, terms, value=value, digits=2, note=note)

    def neutral(self, value: float) -> Derivation:
        """Return the score that stands in where it has none of its own."""
        label = phrase("derivation.neutral", name=self.about.label)
        caveat, note = self._series.caveat(self.year), term("derivation.note.neutral")
        return Derivation(label, value=value, digits=2, note=note, caveat=caveat)
