"""Finds the lights that changed, and tells new data from moved thresholds."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import isclose, nan
from typing import Any

from pandalus.language import Text
from pandalus.methods.traffic_light import SCORES, Bands
from pandalus.present.glossary import term
from pandalus.review.record import Record, Series
from pandalus.review.words import same

_SECTION = "traffic_light."
_SUMMARY = "traffic_light.summary."


@dataclass(frozen=True)
class Light:
    """A colour, with what gave it where that is known."""

    colour: str | None = None
    value: float | None = None
    bands: Bands | None = None


@dataclass(frozen=True)
class Shift:
    """A light that changed. `stem` is its key without `.colour`, `year` that of the new light."""

    stem: str
    name: Text
    year: int
    old: Light
    new: Light
    cause: str


def cause(old: Light, new: Light) -> str:
    """Say why a light changed, by colouring the new value at the old thresholds.

    If that gives the new colour, the data suffice. If it gives the old one, the light would not
    have changed had the thresholds stayed. If it gives a third, it took both.
    """
    if old.colour is None or new.colour is None:
        return "gained" if new.colour else "lost"
    if old.value is None or new.value is None:
        return "judgement"
    if old.bands is None or new.bands is None:
        return "thresholds" if old.value == new.value else "data"
    unmoved = old.bands.colour(new.value)
    if unmoved == new.colour:
        return "data"
    if old.bands.polarity != new.bands.polarity:
        return "polarity"
    return "thresholds" if unmoved == old.colour else "both"


def _series(record: Record) -> dict[str, Series]:
    found = (item for part in record.sections.values() for item in part.lights.items())
    return {_SECTION + name: series for name, series in found}


def _recorded(record: Record, stem: str, name: str) -> Any:
    found = record.sections[stem.partition(".")[0]].values.get(f"{stem}.{name}")
    return found and found.value


def _light(record: Record, stem: str, year: int) -> Light:
    """A series with breaks has several sets of thresholds, and only the latest is known in full."""
    series = record.sections["traffic_light"].lights[stem.removeprefix(_SECTION)]
    if (cell := series.years.get(year)) is None:
        return Light()
    limits = _recorded(record, stem, "thresholds") or []
    is_known = limits == series.thresholds or year >= (_recorded(record, stem, "break_year") or 0)
    if cell.polarity is None or not limits or not is_known:
        return Light(cell.colour, cell.value)
    bands = Bands(tuple(limits), cell.polarity, _tied_extremes(series, limits))
    return Light(cell.colour, cell.value, bands)


def _tied_extremes(series: Series, limits: list[float]) -> tuple[float, float]:
    """Return the thresholds that lie on an extreme: a value on one of them is not yellow."""
    lowest = highest = nan
    for cell in series.years.values():
        if cell.polarity and cell.value is not None:
            zones = Bands(tuple(limits), cell.polarity).zones
            if isclose(cell.value, limits[0]) and cell.colour == zones[0]:
                lowest = cell.value
            if isclose(cell.value, limits[-1]) and cell.colour == zones[-1]:
                highest = cell.value
    return lowest, highest


def _not_like_for_like(stem: str, old: Record, new: Record) -> str | None:
    """Return what keeps two builds' latest lights from being compared, if anything."""
    earlier, later = sorted((old, new), key=lambda record: record.year)
    if earlier.year < (_recorded(later, stem, "break_year") or 0):
        return "break"
    if any(_recorded(record, stem, "unresolved") for record in (old, new)):
        return "unresolved"
    if any(_recorded(record, stem, "coverage_pct") not in (None, 100) for record in (old, new)):
        return "coverage"
    return None


def _latest(record: Record) -> dict[str, Light]:
    series = _series(record)
    colours = {
        key.removesuffix(".colour"): str(v.value)
        for key, v in record.values.items()
        if key.endswith(".colour") and str(v.value) in SCORES
    }
    return {
        stem: _light(record, stem, record.year)
        if stem in series and not stem.startswith(_SUMMARY)
        else Light(colour)
        for stem, colour in colours.items()
    }


def _name(stem: str, old: Record, new: Record) -> Text:
    labels = {f"{_SUMMARY}overall": term("overall")} | old.labels | new.labels
    return labels.get(stem, same(stem.rpartition(".")[2])).capital()


def _both_ran(stem: str, old: Record, new: Record) -> bool:
    return all(stem.partition(".")[0] in record.sections for record in (old, new))


def latest_shifts(old: Record, new: Record) -> list[Shift]:
    """Compare each build's lights for its own year."""
    before, after, shifts = _latest(old), _latest(new), []
    for stem in after | before:
        pair = before.get(stem, Light()), after.get(stem, Light())
        if pair[0].colour != pair[1].colour and _both_ran(stem, old, new):
            why = "summary" if stem.startswith(_SUMMARY) else cause(*pair)
            why = "revision" if why == "data" and old.year == new.year else why
            why = _not_like_for_like(stem, old, new) or why
            shifts.append(Shift(stem, _name(stem, old, new), new.year, *pair, why))
    return shifts


def past_shifts(old: Record, new: Record) -> Iterator[Shift]:
    """Yield each indicator's lights that both builds give for an earlier year, in two colours."""
    before, after = _series(old), _series(new)
    for stem in (stem for stem in after if stem in before and not stem.startswith(_SUMMARY)):
        for year in sorted(before[stem].years.keys() & after[stem].years.keys()):
            pair = _light(old, stem, year), _light(new, stem, year)
            if pair[0].colour != pair[1].colour and not year == old.year == new.year:
                why = cause(*pair)
                why = "revision" if why == "data" else why
                yield Shift(stem, _name(stem, old, new), year, *pair, why)
