"""Judges how well a year was sampled, and words the caveats of a series made from samples."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

import pandas as pd

from pandalus.evidence import Evidence, sentences
from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.methods.tolerance import snapped
from pandalus.present import numbers

if TYPE_CHECKING:
    from pandalus.section import Section

_MOST_YEARS_IN_A_CAPTION = 3


def graded(section: "Section", **measures: tuple[pd.Series, float, float]) -> Evidence:
    """Return the standing of each year, from measures of its sampling. It holds no estimate.

    A measure is a series by year, the minimum under which a year is withheld, and the level from
    which it needs no caveat. Its sentences are the glossary's `<section>.withheld.<measure>`, which
    it also reports, and `<section>.thin.<measure>`, with `{year}`, `{found}` and `{least}`.
    """
    found = Evidence.of(pd.Series(dtype=float))
    for what, (values, least, _) in measures.items():
        for year, parts in _under(values, least).items():
            section.withhold(what, **parts)
            note = phrase(f"{section.name}.withheld.{what}", **parts)
            found = found.marked("withheld", {year: note})
    for what, (values, _, sound) in measures.items():
        thin = _under(values.drop(withheld_years(found), errors="ignore"), sound)
        notes = {year: phrase(f"{section.name}.thin.{what}", **thin[year]) for year in thin}
        found = found.marked("qualified", notes)
    return found


def _under(values: pd.Series, limit: float) -> dict[int, dict[str, object]]:
    least = numbers.number(limit)
    return {
        int(year): {
            "year": int(year),
            "found": numbers.number(value, numbers.telling_digits(value, limit, 0)),
            "least": least,
        }
        for year, value in snapped(values, limit).items()
        if value < limit
    }


def withheld_years(evidence: Evidence, among: Iterable[int] | None = None) -> pd.Index:
    """Return the years that are withheld: all of them, or those `among` some."""
    years = evidence.table.index[evidence.table["standing"] == "withheld"]
    return years if among is None else years.intersection(list(set(among)))


def series_caveat(evidence: Evidence, years: Iterable[int]) -> Text | None:
    """Return what a caption, or a mean over these years, must say. Many caveats are summed up."""
    years = sorted({int(year) for year in years})
    noted = [year for year in years if year in evidence.notes]
    if len(noted) <= _MOST_YEARS_IN_A_CAPTION:
        return evidence.caveat(*years)
    by_standing = pd.Series(noted).groupby([evidence.standing(year) for year in noted])
    summary = [phrase(f"sampling.{kind}", years=numbers.years(some)) for kind, some in by_standing]
    return sentences(*summary, Evidence(evidence.table, {}, evidence.breaks).caveat(*years))
