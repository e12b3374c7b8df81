"""Takes a translator's rows into the stock's text, a whole pair at a time."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from textwrap import shorten

from pandalus import digests
from pandalus.editing import changes
from pandalus.editing.edits import Write
from pandalus.editing.entries import Entry, StockText
from pandalus.errors import InputError
from pandalus.present.agreement import fingerprint
from pandalus.present.tongues import NAMES, other
from pandalus.stock.folder import Stock
from pandalus.translate.doubts import doubts
from pandalus.translate.exporting import awaiting
from pandalus.translate.files import read_rows
from pandalus.translate.loose import WholeText, plan_whole
from pandalus.translate.restoring import faults, restored
from pandalus.translate.rows import Address, Row, shown, signs
from pandalus.translate.typed_marks import with_names_as_marks
from pandalus.translate.unit import Unit

_TITLE = "import of "
_AGAIN = "Export again"


@dataclass
class Report:
    """What became of a file. Each of `refused`, `blank` and `notes` is a line that names its row.

    `taken` and `known` count rows: those written now, and those that the text already had.
    `absent` are the pairs that still need translating and had no row.
    """

    taken: int = 0
    known: int = 0
    refused: list[str] = field(default_factory=list)
    blank: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    absent: list[Entry] = field(default_factory=list)
    written: list[Path] = field(default_factory=list)


def import_file(stock: str, path: Path, out: Path | None = None) -> Report:
    """Write all that can be taken, as one change that can be undone."""
    returned, report = read_rows(path), Report()
    pairs = _by_pair(returned.rows)
    if len(years := {address.year for address in pairs}) > 1:
        raise InputError(f"{path}: this holds rows of several years. Import each year's own file.")
    folder = Stock(stock).folder
    report.notes += changes.finish(folder)
    text = WholeText(Stock(stock, years.pop()), out)
    imports = (each for each in changes.history(folder) if each.title.startswith(_TITLE))
    intake = _Intake(text, report, {stamp for each in imports for stamp in each.key.split()})
    report.refused += [f"A row: {row.fault}" for row in returned.rows if not row.address]
    for address, rows in pairs.items():
        intake.consider(address, rows)
    if len(pairs) > 1 and not intake.met:
        report.notes.append(f"No row fits this stock. Check that {path.name} was made from it.")
    made = plan_whole(text, intake.writes)
    for edit, reason in made.refused:
        assert isinstance(edit, Write)
        report.refused.append(_line(intake.writes.pop(edit), reason))
    stamps = " ".join(_stamp(each.entry, each.lang, each.markdown) for each in intake.writes)
    changes.apply(folder, made, f"{_TITLE}{path.name}", stamps)
    report.taken, report.written = sum(map(len, intake.writes.values())), list(made.files)
    report.notes += [_line([row], note) for row in returned.rows for note in row.notes]
    report.notes += [*(f"{path.name}: {remark}" for remark in returned.remarks), *made.notes]
    report.absent = [entry for entry in awaiting(text) if entry not in intake.met]
    return report


def _by_pair(rows: Iterable[Row]) -> dict[Address, list[Row]]:
    """Rows may come back in any order."""
    pairs = defaultdict(list)
    for row in sorted(rows, key=lambda row: row.number):
        if row.address:
            pairs[row.address._replace(segment=0, offered="")].append(row)
    return pairs


def _line(rows: Sequence[Row], said: str) -> str:
    numbers = list(dict.fromkeys(str(row.number) for row in rows))
    name = f" ({rows[0].address.name})" if rows[0].address else ""
    return f"Row{'s' * (len(numbers) > 1)} {', '.join(numbers)}{name}: {said}"


def _stamp(entry: Entry, lang: str, markdown: str) -> str:
    """Return what tells later imports that an import wrote these words."""
    source = fingerprint(entry.get(other(lang)))
    return digests.of_data(entry.name, lang, source, fingerprint(markdown))[:10]


def _awaits(row: Row) -> bool:
    """Whether the translator has done nothing with a row. Deleting its mark is something."""
    is_confirmed = bool(signs(row.target)) and not row.is_outdated
    return row.is_untouched and not (is_confirmed and row.address and not row.address.is_review)


@dataclass
class _Intake:
    """Sorts pairs into `writes` and the report. `imported` are the stamps of earlier imports."""

    text: StockText
    report: Report
    imported: set[str]
    writes: dict[Write, Sequence[Row]] = field(default_factory=dict)
    met: set[Entry] = field(default_factory=set)

    def consider(self, address: Address, rows: Sequence[Row]) -> None:
        entry = self._entry(address)
        self.met |= {entry} if entry else set()
        if all(map(_awaits, rows)):
            if entry and entry.state != "current":
                self.report.blank.append(_line(rows, _not_done(rows)))
        elif entry is None:
            self.report.refused.append(_line(rows, self._why_lost(address)))
        else:
            sides = (entry.get(other(address.lang)), entry.get(address.lang))
            unit = Unit(entry.name, *sides, address.is_review)
            chosen, found = _chosen(unit, [with_names_as_marks(unit, row) for row in rows])
            if found := found or list(faults(unit, chosen, address.lang)):
                self._refuse(rows, found)
                return
            try:
                write = Write(entry, address.lang, restored(unit, chosen, address.lang), "current")
                self._take(write, address, unit, chosen)
            except InputError as error:
                self.report.refused.append(_line(rows, str(error)))

    def _entry(self, address: Address) -> Entry | None:
        """Find the pair by its source's words, as paragraphs may have been added or moved."""
        entries = self.text.of(address.name)
        same = [e for e in entries if fingerprint(e.get(other(address.lang))) == address.source]
        free = [entry for entry in same if entry not in self.met] or same
        return min(free, key=lambda entry: abs(entry.index - address.pair), default=None)

    def _why_lost(self, address: Address) -> str:
        if not (entries := self.text.of(address.name)):
            return (
                f"this stock has no such passage in {address.year}. Check the stock's name; if "
                "the passage was renamed, export again."
            )
        where = entries[min(address.pair, len(entries) - 1)].where
        return (
            f"the {NAMES[other(address.lang)]} has changed since the export ({where}). "
            f"{_AGAIN}, and have this translation revised in the new file."
        )

    def _refuse(self, rows: Sequence[Row], found: Sequence[tuple[Row, str]]) -> None:
        self.report.refused += [_line([row], fault) for row, fault in found]
        faulty = {row.number for row, _ in found}
        if others := [row for row in rows if row.number not in faulty and not _awaits(row)]:
            first = found[0][0].number
            self.report.refused.append(_line(others, f"held back, as one text with row {first}."))

    def _take(self, write: Write, address: Address, unit: Unit, chosen: dict[int, Row]) -> None:
        entry, lang, rows = write.entry, write.lang, list(chosen.values())
        if any(each.entry == entry for each in self.writes):
            raise InputError("the file has this text twice, from two exports. Delete one.")
        present = entry.get(lang)
        is_as_sent = fingerprint(present) == address.target
        if fingerprint(present) == fingerprint(write.markdown) and entry.state == "current":
            self.report.known += len(rows)
            self.report.notes += _doubts(unit, chosen, lang)
        elif _stamp(entry, lang, write.markdown) in self.imported and present:
            self.report.known += len(rows)
            said = f"imported before. The text has changed since, and stays ({entry.where})."
            self.report.notes.append(_line(rows, said))
        elif is_as_sent or not present or _stamp(entry, lang, present) in self.imported:
            self.writes[write] = rows
            self.report.notes += _doubts(unit, chosen, lang)
        else:
            raise InputError(
                f"the {NAMES[lang]} has been edited since the export ({entry.where}), and stays. "
                "Copy there what you want from this row."
            )


def _not_done(rows: Sequence[Row]) -> str:
    if all(signs(row.target) for row in rows):
        return "the earlier translation is unchanged, and not marked as revised."
    return "not translated."


def _chosen(unit: Unit, rows: Sequence[Row]) -> tuple[dict[int, Row], list[tuple[Row, str]]]:
    """Return the row for each segment, and what keeps the rows from making a whole."""
    chosen: dict[int, Row] = {}
    found = [(row, row.fault) for row in rows if row.fault]
    for row in sorted(rows, key=_awaits):
        assert row.address
        if row.address.segment >= len(unit.source.segments):
            found.append((row, f"the code that says where it belongs has changed. {_AGAIN}."))
        first = chosen.setdefault(row.address.segment, row)
        if not _awaits(row) and signs(first.target) != signs(row.target):
            found.append((row, "it is in the file twice, with two translations. Delete one."))
    empty = (row for row in chosen.values() if not row.fault and not signs(row.target))
    found += [(row, "it is empty. Write the translation.") for row in empty]
    for at in () if unit.is_review and unit.is_aligned else range(len(unit.source.segments)):
        if at not in chosen and unit.needs_row(at):
            opening = shorten(shown(unit.source_parts(at)), 60, placeholder="…")
            found.append((rows[0], f"the row for “{opening}” is not in the file. Put it back."))
    return dict(sorted(chosen.items())), found


def _doubts(unit: Unit, chosen: dict[int, Row], lang: str) -> Iterator[str]:
    for at, row in chosen.items():
        if not (unit.is_review and row.is_untouched):
            yield from (_line([row], doubt) for doubt in doubts(unit, at, row, lang))
