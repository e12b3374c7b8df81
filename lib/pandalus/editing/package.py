"""Opens the zip of XML parts that a Word file is, within limits, or says why it cannot."""

import posixpath
import zipfile
import zlib
from io import BytesIO
from pathlib import Path
from typing import Any

from lxml import etree

from pandalus.errors import InputError

Element = Any

_MB = 1_000_000
MOST_BYTES, MOST_XML_BYTES, MOST_PARTS = 200 * _MB, 60 * _MB, 10_000
_SAVE_AGAIN = "Open it in Word, and save it as a Word Document (.docx)"
_OLE = b"\xd0\xcf\x11\xe0"
# What zipfile raises of a file that is damaged, encrypted or packed in an unknown way.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)


def read_at_most(path: Path, most_bytes: int, if_larger: str) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(most_bytes + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file. Check its name and folder.") from None
    except OSError as error:
        remedy = "Name a file in it" if path.is_dir() else "Close it in Word and try again"
        raise InputError(f"{path}: {error.strerror or error}. {remedy}.") from None
    if len(content) > most_bytes:
        raise InputError(f"{path}: this file is over {most_bytes // _MB} MB. {if_larger}.")
    return content


class Package:
    """The parts of the file `name`. All that are parsed count towards one limit."""

    def __init__(self, content: bytes, name: str) -> None:
        self.name, self._left = name, MOST_XML_BYTES
        if content.startswith(_OLE):
            raise InputError(
                f"{name}: this is an old .doc file, or is locked by a password or a sensitivity "
                f"label. {_SAVE_AGAIN}, with no lock."
            )
        try:
            self._zip = zipfile.ZipFile(BytesIO(content))
        except _DAMAGE:
            raise self.refusal("it is of another kind, or is damaged") from None
        self._parts = {part.filename.lower(): part for part in self._zip.infolist()}
        self.checksums = {part.filename: part.CRC for part in self._parts.values()}
        if len(self._parts) > MOST_PARTS:
            raise self.refusal(f"it has more than {MOST_PARTS} parts")

    @classmethod
    def open(cls, path: Path) -> "Package":
        return cls(read_at_most(path, MOST_BYTES, "Compress its pictures in Word"), str(path))

    def refusal(self, reason: str) -> InputError:
        return InputError(
            f"{self.name}: this cannot be read as a Word file, as {reason}. {_SAVE_AGAIN}, or ask "
            "for it again."
        )

    @property
    def parts(self) -> list[str]:
        return [part.filename for part in self._parts.values()]

    def content(self, part: str) -> bytes:
        if (found := self._parts.get(part.lower())) is None:
            raise self.refusal(f"it has no part {part!r}")
        if found.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self.refusal("it is packed in a way that Word does not use")
        try:
            with self._zip.open(found) as file:
                content = file.read(self._left + 1)
        except _DAMAGE:
            raise self.refusal("it is damaged") from None
        self._left -= len(content)
        if self._left < 0:
            raise self.refusal(f"its text unpacks to more than {MOST_XML_BYTES // _MB} MB")
        return content

    def xml(self, part: str) -> Element:
        parser = etree.XMLParser(
            resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
        )
        try:
            root: Element = etree.fromstring(self.content(part), parser)
        except etree.XMLSyntaxError:
            raise self.refusal(f"its part {part!r} is not sound XML") from None
        if root.getroottree().docinfo.doctype:
            raise self.refusal("it declares XML entities, which Word never does")
        return root

    def related(self, part: str = "") -> dict[str, tuple[str, str]]:
        """Return what a part refers to, by identifier: its kind, and its name or address."""
        folder, file = posixpath.split(part)
        listing, found = posixpath.join(folder, "_rels", f"{file}.rels"), {}
        for each in self.xml(listing) if listing.lower() in self._parts else ():
            target = each.get("Target", "")
            if each.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")
            found[each.get("Id", "")] = (each.get("Type", "").rpartition("/")[2], target)
        return found
