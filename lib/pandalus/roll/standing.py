"""The words that are printed in every year, and that may have been written for an earlier one."""

import re
from collections.abc import Iterator

from pandalus.editing.entries import Entry, StockText
from pandalus.roll.notes import listed, quoted
from pandalus.roll.settings import recent_years

_OF_THE_DAY = re.compile(
    r"(?i)\b(?:(?:this|last|next) (?:year|season)|current(?:ly)?|recent(?:ly)?|now|at present"
    r"|so far|to date|not yet|cette année|l['’]an (?:dernier|prochain)"
    r"|l['’]année (?:dernière|prochaine)"
    r"|actuel(?:le)?(?:ment)?|réce(?:nte?s?|mment)|à ce jour|pas encore)\b"
)
_AROUND = 30


def standing_notes(text: StockText, last: int) -> Iterator[str]:
    """Quote the pairs that are most likely stale, then name every other file."""
    folder = text.stock.folder
    files: dict[str, bool] = {}
    for entry in text.entries:
        if entry.kind in ("commentary", "reworded") and entry.year is None:
            path = entry.path
            file = (path.relative_to(folder) if path.is_relative_to(folder) else path).as_posix()
            note = _doubt(entry, last, text.stock.year or last + 1)
            files[file] = files.get(file, False) or bool(note)
            if note:
                yield f"{file}, line {entry.line}: {note}"
    if others := [file.removeprefix("text/") for file, is_named in files.items() if not is_named]:
        yield f"Also printed again as they are, from text/: {listed(others, 99)}."


def _doubt(entry: Entry, last: int, year: int) -> str:
    """Find what ties a pair to its time: a condition, a recent year, or a word such as “now”."""
    for sign, limit in re.findall(r"(?<![\w.])(?<!not )year *(<=?|=) *(\d{4})", entry.condition):
        if last <= int(limit) - (sign == "<") < year:
            return f"`year {sign} {limit}` no longer holds. Does {year} need other words?"
    words = " ".join(entry.get(entry.source).split())
    years = (words.find(each) for each in recent_years(words, last))
    places = [*years, *(found.start() for found in _OF_THE_DAY.finditer(words))]
    if not places:
        return ""
    start = words.rfind(" ", 0, max(min(places) - _AROUND, 0)) + 1
    return quoted("…" * (start > 0) + words[start:])
