"""Reads the files of one place, the bundled ones or a stock's, and compares the works in them."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher

from pandalus.build.sources.bibtex import Entry, Scan
from pandalus.build.sources.conversion import Item, converted
from pandalus.build.sources.fields import unaliased
from pandalus.build.sources.files import File
from pandalus.build.sources.items import doi, doubts
from pandalus.stock.problems import quoted

_NOT_INHERITED = ("title", "subtitle", "doi", "url", "pages", "crossref", "xdata")


@dataclass(frozen=True)
class Work:
    entry: Entry
    item: Item
    faulty: Sequence[str]

    @property
    def words(self) -> list[str]:
        """Return the title's words, without case, accents and emphasis."""
        title = re.sub(r"</?\w+[^<>]*>", "", self.item.get("title", "")).casefold()
        letters = unicodedata.normalize("NFKD", title)
        return re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c)))

    def is_same(self, other: "Work") -> bool:
        """Return whether two people's entries are for one work, allowing for a slip or a gloss."""
        dois = [doi(work.entry.fields).lower() for work in (self, other)]
        if all(dois):
            return dois[0] == dois[1]
        short, long = sorted((self.words, other.words), key=len)
        if [*filter(str.isdigit, short)] != [*filter(str.isdigit, long)]:
            return False
        is_near = SequenceMatcher(None, " ".join(short), " ".join(long), False).ratio() > 0.92
        return is_near or (len(short) >= 0.7 * len(long) and set(short) <= set(long))


@dataclass(frozen=True)
class Shelf:
    """Works by their keys, and apart from them those of the `.fr.bib` files."""

    works: dict[str, Work]
    twins: dict[str, Work]
    warnings: list[str]


def read_shelves(layers: Sequence[Sequence[File]]) -> list[Shelf]:
    """Read each group of files. Abbreviations and cross-references reach across all of them."""
    files = [file for layer in layers for file in layer]
    strings = {k: v for f in files if "@string" in f.text.lower() for k, v in _strings(f).items()}
    scans = {file: Scan(file, dict(strings)).read() for file in files}
    typed = [entry for scan in scans.values() for entry in scan.entries]
    by_key = {entry.key: entry for entry in typed}
    entries = [replace(e, fields=unaliased(_inherited(e, by_key) | dict(e.fields))) for e in typed]
    works = map(Work, entries, *converted(entries))
    shelves = [Shelf({}, {}, []) for _ in layers]
    for shelf, layer in zip(shelves, layers, strict=True):
        for scan in (scans[file] for file in layer):
            shelf.warnings.extend(scan.warnings)
            for _, work in zip(scan.entries, works, strict=False):
                kept = shelf.twins if scan.file.is_french else shelf.works
                shelf.warnings.extend(_add(kept, work))
                shelf.warnings.extend(doubts(work.entry, work.faulty))
    return shelves


def _strings(file: File) -> dict[str, str]:
    return Scan(file, {}).read().strings


def _inherited(entry: Entry, by_key: Mapping[str, Entry]) -> dict[str, str]:
    found: dict[str, str] = {}
    for key in re.findall(r"[^\s,]+", entry.fields.get("xdata", "")):
        found |= by_key[key].fields if key in by_key else {}
    if parent := by_key.get(entry.fields.get("crossref", "")):
        found |= {"booktitle": parent.fields.get("title", "")}
        found |= {k: v for k, v in parent.fields.items() if k not in _NOT_INHERITED}
    return found


def _add(works: dict[str, Work], work: Work) -> list[str]:
    """Of two entries for one work, keep the fuller. Of two works, keep the later, and say so."""
    key = work.entry.key
    first = works.setdefault(key, work)
    if first.words == work.words:
        works[key] = max(work, first, key=lambda each: len(each.entry.fields))
        return []
    works[key] = work
    return [
        f"{work.entry.where}: The key {quoted(key)} also stands for another title, in "
        f"{first.entry.where}, which cannot be cited. Give one a new key. If this is the French "
        "edition, move it to a file NAME.fr.bib."
    ]
