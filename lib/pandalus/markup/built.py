"""Finds a Word file as it was built: in the record that it carries, or else in the last build's."""

import binascii
from base64 import b64decode
from dataclasses import dataclass
from difflib import SequenceMatcher
from pathlib import Path

from pydantic import ValidationError

from pandalus.build.runner import Run
from pandalus.build.word.record import ENTRY, KEPT, NAMESPACE, Record
from pandalus.editing.package import Package
from pandalus.editing.word import WordFile, paragraphs, read_package
from pandalus.errors import InputError, printable
from pandalus.stock.folder import Stock

_LEAST_LIKENESS = 0.6


@dataclass(frozen=True)
class Built:
    """Unless it `is_own`, this is a later or earlier build than the file that came back."""

    record: Record
    file: WordFile
    is_own: bool = True


def as_built(package: Package, returned: WordFile, stock: Stock, out: Path) -> Built:
    built = _carried(package) or _likest(returned, Run(stock, out).cache / KEPT)
    if built is None:
        raise InputError(
            f"{package.name}: this file has no record of its build, and is like no Word file that "
            f"was built in {out}. Build that document with --format docx, and run this again."
        )
    record = built.record
    is_same_stock = record.stock == stock.folder.name or record.name == stock._settings.name.en
    if record.year != stock.year or not is_same_stock:
        raise InputError(
            f"{package.name}: this file was built for {printable(record.stock)} {record.year}, not "
            f"{stock.folder.name} {stock.year}. Give that stock and year."
        )
    return built


def _carried(package: Package) -> Built | None:
    for part in package.parts:
        if part.lower().startswith("customxml/item") and part.endswith(".xml"):
            root = package.xml(part)
            if root.tag == f"{{{NAMESPACE}}}build":
                try:
                    return _unpacked(b64decode(root.text or ""), package.name)
                except (InputError, ValidationError, binascii.Error, ValueError):
                    raise InputError(
                        f"{package.name}: the record of its build is damaged, or is from a later "
                        "pandalus. Upgrade, or have Word's Inspect Document remove Custom XML Data."
                    ) from None
    return None


def _unpacked(packed: bytes, name: str, is_own: bool = True) -> Built:
    package = Package(packed, name)
    record = Record.model_validate_json(package.content(ENTRY))
    package.checksums |= record.pictures
    return Built(record, read_package(package), is_own)


def _likest(returned: WordFile, folder: Path) -> Built | None:
    def lines(file: WordFile) -> list[str]:
        each = paragraphs(file.body)
        return ["".join(run.text for run in p.runs if not run.inserted) for p in each]

    best, likeness, given = None, _LEAST_LIKENESS, lines(returned)
    for path in sorted(folder.glob("*.zip")):
        try:
            built = _unpacked(path.read_bytes(), str(path), is_own=False)
        except (InputError, ValidationError):
            continue
        if (ratio := SequenceMatcher(None, lines(built.file), given).quick_ratio()) > likeness:
            best, likeness = built, ratio
    return best
