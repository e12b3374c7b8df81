"""An annual series that carries its limits, its coverage and its comparable years."""

from collections.abc import Callable, Mapping
from dataclasses import astuple, dataclass, field, replace
from functools import cached_property
from math import nan
from typing import Literal, get_args

import pandas as pd

from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.present.derivation import Derivation, Quoted, gives, require_agreement
from pandalus.present.values import Change, to_value

Standing = Literal["sound", "qualified", "unresolved", "part_year", "withheld"]
_STANDINGS: tuple[Standing, ...] = get_args(Standing)  # from the best to the worst
_AMOUNTS = ["estimate", "lower", "upper"]


@dataclass(frozen=True, eq=False)
class Evidence:
    """A series and what it rests on. Make one with `Evidence.of`; see docs/evidence.md.

    `table` has a row a year: `estimate`, its 95% limits `lower` and `upper`, the survey's
    `coverage_pct`, and a `standing`. `notes` holds each year's caveats, as sentences. `breaks`
    gives the first year after each change of vessel, gear or method, with its reason.
    """

    table: pd.DataFrame
    notes: Mapping[int, tuple[Text, ...]] = field(default_factory=dict)
    breaks: Mapping[int, Text] = field(default_factory=dict)
    _origin: Callable[[int], Derivation | None] | None = field(default=None, repr=False)

    def __getstate__(self) -> dict[str, object]:
        """Leave the derivations out: `Section.derive` hands them on, to be read only if needed."""
        return {"table": self.table, "notes": self.notes, "breaks": self.breaks}

    @classmethod
    def of(
        cls,
        estimate: pd.Series,
        lower: pd.Series | None = None,
        upper: pd.Series | None = None,
        coverage_pct: pd.Series | None = None,
        breaks: Mapping[int, Text] | None = None,
    ) -> "Evidence":
        """Return a series by year in which every year is sound."""
        table = pd.DataFrame({"estimate": estimate.astype(float)})
        for name, given in {"lower": lower, "upper": upper, "coverage_pct": coverage_pct}.items():
            table[name] = nan if given is None else given.reindex(table.index).astype(float)
        table = table.set_axis(pd.Index(table.index, dtype=int, name="year")).sort_index()
        return cls(table.assign(standing="sound"), {}, dict(breaks or {}))

    @property
    def estimate(self) -> pd.Series:
        """The values by year, blank where they are withheld."""
        return self.table["estimate"]

    def standing(self, year: int) -> Standing:
        """Return how far a year can be relied on. One with nothing against it is `sound`."""
        return self.table["standing"].get(year, "sound")

    def comparable(self, year: int) -> pd.Series:
        """Return the known values that can be set beside one another and beside `year`'s.

        They are on its side of every break, and neither part of a year nor unresolved.
        """
        is_whole = self.table["standing"].isin(["sound", "qualified"])
        on_its_side = [not self._between(year, other) for other in self.table.index]
        return self.estimate[is_whole & pd.Series(on_its_side, is_whole.index, bool)].dropna()

    def change(self, year: int, since: int | None = None) -> Change:
        """Return the change from `since`, by default the year before, if the two are comparable."""
        known = self.comparable(year)
        return Change(known.get(year, nan), known.get(year - 1 if since is None else since, nan))

    def caveat(self, *years: int) -> Text | None:
        """Return the sentences that belong beside a number made from these years, if any."""
        notes = [note for year in years for note in self.notes.get(year, ())]
        for year in self._between(min(years), max(years)) if years else ():
            notes.append(phrase("evidence.break", year=year, reason=self.breaks[year]))
        return sentences(*notes)

    def derivation(self, year: int) -> Derivation | None:
        """Return how a year's estimate was reached, with its caveats; None if it is not given."""
        found = self._origin(year) if self._origin else None
        if found is None or not gives(found, self._estimates.get(year)):
            return None
        caveat = sentences(found.caveat, *self.notes.get(year, ()))
        return replace(found, caveat=caveat) if caveat else found

    @cached_property
    def _estimates(self) -> dict[int, float]:
        return self.estimate.to_dict()

    def quoted(self, year: int, shown: object) -> object:
        """Return a year's estimate, as `shown`, for a `fill` that is to open its derivation."""
        found = self.derivation(year)
        return shown if found is None else Quoted(shown, found)

    def explained(self, by_year: Mapping[int, Derivation | None]) -> "Evidence":
        """Return the series with the derivations of these years. Each must give its estimate."""
        for year, value in self.estimate.dropna().items():
            if (found := by_year.get(year)) is not None and not gives(found, value):
                require_agreement(found.label.en, found, to_value("", value))
        return replace(self, _origin=by_year.get)

    def marked(self, standing: Standing, notes: Mapping[int, Text]) -> "Evidence":
        """Return the series with a caveat on these years. A withheld year loses its value."""
        if standing not in _STANDINGS:
            raise ValueError(f"Choose a standing from {', '.join(_STANDINGS)}, not {standing!r}")
        if not notes:
            return self
        table = pd.DataFrame({"coverage_pct": nan, "standing": standing}, index=list(notes))
        return self._with(Evidence(table, {int(year): (note,) for year, note in notes.items()}))

    def resting_on(self, other: "Evidence", lag: int = 0) -> "Evidence":
        """Return the series with the coverage, caveats and breaks of one from which it was made.

        Each year takes those of `other` from `lag` years before.
        """
        return self._with(other.lagged(lag))

    def lagged(self, years: int) -> "Evidence":
        """Return the series with everything moved `years` later."""
        return Evidence(
            self.table.set_axis(self.table.index + years),
            {year + years: notes for year, notes in self.notes.items()},
            {year + years: reason for year, reason in self.breaks.items()},
        )

    def _over(self, years: pd.Index) -> "Evidence":
        """Return the series with a row for each of these years, and nothing from later ones."""
        table = self.table.reindex(years.rename("year")).fillna({"standing": "sound"})
        last = max(years, default=0)
        notes = {year: notes for year, notes in self.notes.items() if year <= last}
        return Evidence(table, notes, {y: why for y, why in self.breaks.items() if y <= last})

    def _with(self, other: "Evidence") -> "Evidence":
        """Return the series with the worse standing and coverage of the two, and both's notes."""
        marked = other.table.index[other.table["standing"] != "sound"]
        years = pd.Index(self.table.index.union(marked), dtype=int, name="year")
        table, theirs = self.table.reindex(years), other.table.reindex(years)
        pairs = zip(
            table["standing"].fillna("sound"), theirs["standing"].fillna("sound"), strict=True
        )
        table["standing"] = pd.Series([max(p, key=_STANDINGS.index) for p in pairs], years, object)
        coverages = pd.concat([table["coverage_pct"], theirs["coverage_pct"]], axis="columns")
        table["coverage_pct"] = coverages.min(axis="columns")
        table.loc[table["standing"] == "withheld", _AMOUNTS] = nan
        notes = {
            year: tuple(dict.fromkeys((*self.notes.get(year, ()), *other.notes.get(year, ()))))
            for year in sorted({*self.notes, *other.notes})
        }
        breaks = dict(sorted({**other.breaks, **self.breaks}.items()))
        return replace(self, table=table, notes=notes, breaks=breaks)

    def _between(self, one: int, other: int) -> list[int]:
        return [year for year in sorted(self.breaks) if min(one, other) < year <= max(one, other)]


class _Sentences(Text):
    """Caveats that remember what they were joined from."""

    parts: tuple[Text, ...] = ()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and astuple(self) == astuple(other)

    __hash__ = Text.__hash__


def sentences(*notes: Text | None, besides: Text | None = None) -> Text | None:
    """Join caveats, giving each once and none that `besides` gives. Return None if none is left."""
    said = _parts(besides)
    given = tuple(dict.fromkeys(p for note in notes for p in _parts(note) if p not in said))
    if not given:
        return None
    joined = _Sentences(" ".join(note.en for note in given), " ".join(note.fr for note in given))
    object.__setattr__(joined, "parts", given)
    return joined


def _parts(note: Text | None) -> tuple[Text, ...]:
    return () if note is None else getattr(note, "parts", ()) or (Text(note.en, note.fr),)
