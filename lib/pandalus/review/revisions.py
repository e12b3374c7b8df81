"""Says what was revised in the inputs of two builds."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from pandalus.errors import InputError
from pandalus.language import Text
from pandalus.present.glossary import phrase, term
from pandalus.present.values import to_value
from pandalus.review.record import Input, Record, Rows
from pandalus.review.words import BLANK, exact, join, same

Row = tuple[int, dict[str, Any]]
Detail = tuple[Text, Text, Text]


@dataclass(frozen=True)
class Revision:
    """One change within an input. `source` is the file or software that holds it."""

    noted: str
    source: Text
    place: Text
    old: Text
    new: Text


def revisions(old: Record, new: Record) -> list[Revision]:
    """List the changes. Between two years, the later one's own rows are not revisions."""
    if old.least_vessels != new.least_vessels:
        raise InputError(
            f"One build has confidentiality.least_vessels at {old.least_vessels} and the other at "
            f"{new.least_vessels}, so a comparison would show what one of them withholds. Build "
            "both with the same setting."
        )
    found = []
    for noted in old.revised(new):
        before, after = old.inputs[noted], new.inputs[noted]
        kind, _, name = noted.partition(":")
        source = same(after.file) if after.file else term(f"diff_{kind}")
        details: list[Detail]
        if kind == "table" and old.year != new.year:
            details = list(_cells(before, after, min(old.year, new.year)))
        elif kind == "library":
            details = [(same(name), BLANK, term("diff_changed"))]
        else:
            details = list({"table": _cells, "notebook": _code}.get(kind, _parts)(before, after))
            details = details or [_whole(before, after)]
        found += [Revision(noted, source, *detail) for detail in details]
    return sorted(found, key=lambda each: each.noted.startswith(("library:", "packages:")))


def _whole(old: Input, new: Input) -> Detail:
    if old.rows and new.rows and not (old.is_partial or new.is_partial):
        place = phrase("diff_row_order")
    elif old.parts:
        place = phrase("diff_entry_order")
    else:
        place = phrase("diff_fingerprint")
    return place, same(old.digest[:8]), same(new.digest[:8])


def _shown(given: Any) -> Text:
    if isinstance(given, list):
        return join(_shown(item) for item in given) if given else BLANK
    if given is None or given == "":
        return BLANK
    if isinstance(given, bool | str):
        return to_value("", given).text
    return same(str(given)) if type(given) is int and 1800 <= given <= 2200 else exact(given)


def _parts(old: Input, new: Input) -> Iterator[Detail]:
    for name in new.parts | old.parts:
        if (pair := (old.parts.get(name), new.parts.get(name)))[0] != pair[1]:
            yield same(name), _shown(pair[0]), _shown(pair[1])


def _code(old: Input, new: Input) -> Iterator[Detail]:
    before, after = list(old.parts.items()), list(new.parts.items())
    matcher = SequenceMatcher(None, [*old.parts.values()], [*new.parts.values()], autojunk=False)
    for tag, i, i_end, j, j_end in matcher.get_opcodes():
        for was, now in zip_longest(before[i:i_end], after[j:j_end]) if tag != "equal" else ():
            verdict = phrase("diff_edited") if was and now else _added_or_removed(bool(now))
            yield phrase("diff_code_cell", n=(now or was)[0]), BLANK, verdict


def _added_or_removed(is_added: bool) -> Text:
    return phrase("diff_added") if is_added else phrase("diff_removed")


def _keyed(rows: Rows, last_year: int | None) -> dict[tuple, Row]:
    """Return rows by their key. With none, a row is known by its cells and its repeats."""
    keyed: dict[tuple, Row] = {}
    repeats: dict[tuple, int] = {}
    for number, cells in zip(rows.numbers, rows.cells, strict=True):
        row: dict[str, Any] = dict(zip(rows.columns, cells, strict=True))
        if last_year is None or row.get("year", last_year) <= last_year:
            key = tuple(row.get(column) for column in rows.key or rows.columns)
            repeats[key] = repeats.get(key, 0) + 1
            keyed[(*key, repeats[key])] = (number, row)
    return keyed


def _cells(old: Input, new: Input, last_year: int | None = None) -> Iterator[Detail]:
    if old.rows is None or new.rows is None:
        return
    before, after = _keyed(old.rows, last_year), _keyed(new.rows, last_year)
    for key in after | before:
        number, row = after.get(key) or before[key]
        named = ", ".join(str(row[column]) for column in new.rows.key if column in row)
        place = phrase("place.row", at=f"{number} ({named})" if named else number)
        if key not in before or key not in after:
            cells = _shown([cell for cell in row.values() if cell is not None])
            place = join([place, _added_or_removed(key in after)], ", ")
            yield (place, BLANK, cells) if key in after else (place, cells, BLANK)
            continue
        was = before[key][1]
        for column in (c for c in row | was if was.get(c) != row.get(c)):
            where = phrase("diff_cell", row=place, c=column)
            yield where, _shown(was.get(column)), _shown(row.get(column))
