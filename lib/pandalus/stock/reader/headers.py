"""Decides which header of a file stands for which column of the schema."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches

from pandalus.errors import suggest
from pandalus.glossary import phrase
from pandalus.language import Text
from pandalus.stock.aliases import ALIASES
from pandalus.stock.problems import Report, quoted
from pandalus.stock.schema import Schema
from pandalus.stock.settings.tables import TableSource
from pandalus.stock.units import UNITS, Unit, find_unit, plain, split_name

# How well a header fits a column. The best wins, and a tie is an error.
_MAPPED, _NAMED, _CONVERTED = range(3)
_LONGEST = 200
_NUMBER = re.compile(r"-?[0-9]*\.[0-9]+|-?[0-9]{2,}|")


@dataclass(frozen=True)
class Match:
    """A column's position in the file, and its unit there if the header or stock.yml gives one."""

    position: int
    unit: Unit | None


def unit_of(schema: Schema, column: str) -> Unit | None:
    """Return the unit in which the library holds a column."""
    return find_unit(schema.fields[column].unit or split_name(column)[1])


class Headers:
    """The headers that one table accepts. `taken` lists those that `match` found a use for."""

    def __init__(self, table: str, schema: Schema, source: TableSource) -> None:
        self.table, self.schema, self.source = table, schema, source
        self.taken: list[str] = []
        self._stems: dict[str, list[str]] = defaultdict(list)
        self._mapped: dict[str, list[str]] = defaultdict(list)
        self._names: dict[str, list[str]] = defaultdict(list)
        for name, field in schema.fields.items():
            if name in source.columns:
                self._mapped[_spelling(source.columns[name])].append(name)
                continue
            self._names[plain(name)].append(name)
            stem = name if self._is_indicator(name) else split_name(name)[0]
            shared = () if self._is_indicator(name) else ALIASES.get(name, ALIASES.get(stem, ()))
            for each in {plain(words) for words in (stem, *shared, *field.aliases)}:
                self._stems[each].append(name)

    def _is_indicator(self, name: str) -> bool:
        return self.table == "indicators" and name != "year"

    def score(self, row: Sequence[str]) -> int:
        """Count the columns that a row would name, were it the header."""
        words = (cell for cell in row if self._mapped or not _NUMBER.fullmatch(cell))
        return len({name for cell in words for name, _, _ in self._fits(cell)})

    def _fits(self, header: str) -> list[tuple[str, int, Unit | None]]:
        header = header.strip()
        if not header or len(header) > _LONGEST:
            return []
        words = plain(header)
        if mapped := self._mapped.get(_spelling(header)):
            return [(name, _MAPPED, None) for name in mapped]
        if named := self._names.get(words):
            return [(name, _NAMED, None) for name in named if header not in named or name == header]
        parts = words.split("_")
        for n in range(len(parts), 0, -1):
            stem, rest = "_".join(parts[:n]), "_".join(parts[n:])
            fits = [fit for name in self._stems.get(stem, ()) if (fit := self._with(name, rest))]
            if fits:
                return fits if len(fits) == 1 else []
        return []

    def _with(self, name: str, rest: str) -> tuple[str, int, Unit | None] | None:
        """Judge what follows a column's name in a header. A bare "catch" could be in any unit."""
        own, given = unit_of(self.schema, name), find_unit(rest.removeprefix("en_"))
        if not rest:
            is_clear = self._is_indicator(name) or name in self.source.units
            return (name, _NAMED, None) if is_clear or not split_name(name)[1] else None
        if own and given and own.kind == given.kind:
            return name, _NAMED if own == given else _CONVERTED, given
        return None

    def match(self, row: Sequence[str], number: int, report: Report) -> dict[str, Match]:
        """Return where each column is in header row `number`, reporting what is amiss."""
        found: dict[str, list[tuple[int, int, Unit | None]]] = defaultdict(list)
        spare: list[str] = []
        for position, header in enumerate(row):
            for name, rank, unit in (fits := self._fits(header)):
                found[name].append((rank, position, unit))
            if header:
                (self.taken if fits else spare).append(header)
        matches = {}
        for name, candidates in found.items():
            (best, position, unit), *others = sorted(candidates, key=lambda each: each[:2])
            if twins := [other[1] for other in others if other[0] == best]:
                report.error(
                    f"This column appears twice, as {quoted(row[position])} (column "
                    f"{position + 1}) and {quoted(row[twins[0]])} (column {twins[0] + 1}).",
                    "Remove or rename one.",
                    number,
                    name,
                )
            elif (setting := self._set_unit(name, row[position], unit, best)) is not None:
                report.error(*setting, number, name)
            else:
                matches[name] = Match(position, find_unit(self.source.units.get(name)) or unit)
        self._report_absent(
            [n for n in self.schema.fields if n not in found], spare, number, report
        )
        return matches

    def _set_unit(
        self, name: str, header: str, said: Unit | None, rank: int
    ) -> tuple[str, str] | None:
        """Return a message and remedy if the header names a unit at odds with stock.yml."""
        own, chosen = unit_of(self.schema, name), find_unit(self.source.units.get(name))
        if rank == _MAPPED and own and not chosen:
            said = next((u for u in _units_in(header) if u.kind == own.kind), None)
            chosen = own
        if said and chosen and said != chosen:
            return (
                f"The header {quoted(header)} names another unit than stock.yml does.",
                f"Give the file's unit as tables.{self.table}.units.{name}.",
            )
        return None

    def _report_absent(
        self, absent: list[str], spare: list[str], number: int, report: Report
    ) -> None:
        where, spare = f"tables.{self.table}", list(spare)
        for name in absent:
            header, near = self.source.columns.get(name), self._nearest(name, spare)
            if header is not None:
                remedy = f"Correct {where}.columns.{name} in stock.yml. {suggest(header, spare)}"
                report.error(f"No header reads {quoted(header)}.", remedy, number, name)
                continue
            mapping = f"{where}.columns.{name}"
            if unit_of(self.schema, name):
                mapping += f" and its unit as {where}.units.{name}"
            remedy = f"Rename it, or give its header as {mapping} in stock.yml."
            if self.schema.fields[name].required:
                hint = (
                    f"Is it {quoted(near)}? {remedy}"
                    if near
                    else f"Add it, or give its header as {mapping} in stock.yml."
                )
                report.error("This column is missing.", hint, number, name)
            elif near:
                report.warning(_unread("check.column_not_read", near), remedy, number, name)
            if near:
                spare.remove(near)
        for header in spare if self.table == "indicators" else ():
            message = _unread("check.column_not_listed", header)
            report.warning(message, "List it under indicators in stock.yml, or remove it.", number)

    def _nearest(self, name: str, spare: Sequence[str]) -> str | None:
        stems = [stem for stem, names in self._stems.items() if name in names]
        headers = {plain(header[:_LONGEST]): header for header in spare}
        for words, header in headers.items():
            if any(words == s or words.startswith(f"{s}_") for s in stems if len(s) > 3):
                return header
            if len(start := words.partition("_")[0]) > 2 and "_" in name and name.startswith(start):
                return header
        cutoff = 0.6 if self.schema.fields[name].required else 0.8
        near = get_close_matches(plain(name), headers, n=1, cutoff=cutoff)
        return headers[near[0]] if near else None


def unread_subject(header: str) -> str:
    """Return the subject of a warning that the column under `header` is not read."""
    return f"unread {header}"


def _unread(key: str, header: str) -> Text:
    return replace(phrase(key, name=Text(quoted(header), header)), code=unread_subject(header))


def _spelling(header: str) -> str:
    return plain(header) or header.strip()


def _units_in(header: str) -> Iterator[Unit]:
    """Yield the units with which a header may end, the longest reading first."""
    parts = re.sub(r"_n_m$", "_nm", plain(header)).split("_")
    for n in range(1 - (parts[0] in UNITS and len(parts[0]) > 1), len(parts)):
        if unit := find_unit("_".join(parts[n:])):
            yield unit
