"""Judges how well a year was sampled, and words the caveats of a series made from samples."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

import pandas as pd

from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.methods.tolerance import snapped
from pandalus.present import numbers
from pandalus.present.evidence import Evidence, sentences

if TYPE_CHECKING:
    from pandalus.section import Section

_MOST_SENTENCES = 3


def graded(
    section: "Section", name: Text | None = None, /, **measures: tuple[pd.Series, float, float]
) -> Evidence:
    """Return the standing of each year, from measures of its sampling. It holds no estimate.

    A measure is a series by year, the minimum under which a year is withheld, and the level from
    which it needs no caveat. Its sentences are the glossary's `<section>.withheld.<measure>`, which
    it also reports, and `<section>.thin.<measure>`, with `{year}`, `{found}` and `{least}`,
    and any `{name}` of the series.
    """
    found = Evidence.of(pd.Series(dtype=float))
    for what, (values, least, _) in measures.items():
        for year, parts in _under(values, least, name).items():
            section.withhold(what, **parts)
            note = phrase(f"{section.name}.withheld.{what}", **parts)
            found = found.marked("withheld", {year: note})
    for what, (values, _, sound) in measures.items():
        thin = _under(values.drop(withheld_years(found), errors="ignore"), sound, name)
        notes = {year: phrase(f"{section.name}.thin.{what}", **thin[year]) for year in thin}
        found = found.marked("qualified", notes)
    return found


def _under(values: pd.Series, limit: float, name: Text | None) -> dict[int, dict[str, object]]:
    least = numbers.number(limit)
    return {
        int(year): {
            "year": int(year),
            "found": numbers.number(value, numbers.telling_digits(value, limit, 0)),
            "least": least,
            "name": name,
        }
        for year, value in snapped(values, limit).items()
        if value < limit
    }


def withheld_years(evidence: Evidence, among: Iterable[int] | None = None) -> pd.Index:
    """Return the years that are withheld: all of them, or those `among` some."""
    years = evidence.table.index[evidence.table["standing"] == "withheld"]
    return years if among is None else years.intersection(list(set(among)))


def exclusions(evidence: Evidence) -> Evidence:
    """Return only the withheld years and the breaks, for a series that the other caveats miss."""
    notes = {year: evidence.notes[year] for year in withheld_years(evidence)}
    return Evidence(evidence.table.loc[list(notes)], notes, evidence.breaks)


def series_caveat(evidence: Evidence | Iterable[Evidence], years: Iterable[int]) -> Text | None:
    """Return what a caption, or a mean, of one series or several must say of these years.

    More than a few caveats are summed up by their kind.
    """
    given = [evidence] if isinstance(evidence, Evidence) else list(evidence)
    years = sorted({int(year) for year in years})
    noted = [
        (each, year, note) for each in given for year in years for note in each.notes.get(year, ())
    ]
    said = list(dict.fromkeys(note for *_, note in sorted(noted, key=lambda row: row[1])))
    if len(said) > _MOST_SENTENCES:
        kinds: dict[str, set[int]] = {"qualified": set(), "part_year": set(), "withheld": set()}
        for each, year, note in noted:
            kind = "withheld" if each.standing(year) == "withheld" else "qualified"
            is_part = note == phrase("evidence.part_year", year=year)
            kinds["part_year" if is_part else kind].add(year)
        said = [phrase(f"sampling.{k}", years=numbers.years(v)) for k, v in kinds.items() if v]
    return sentences(*said, *(replace(each, notes={}).caveat(*years) for each in given))
