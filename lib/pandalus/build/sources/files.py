"""Finds the reference files, and those that look like one and are not read."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from pandalus import workspace
from pandalus.stock.yaml_file import decode

FOLDER = "documents/references"
_DEPTH = 3
_OTHER_KINDS = (".ris", ".enl", ".enlx", ".enw", ".nbib", ".ciw", ".bibtex", ".biblatex")
# Files with these suffixes are told by how they start.
_OPENINGS = {
    ".txt": rb"(?m)^\W*(@\w+\s*\{[^\s,]+,|TY  - |%0 )",
    ".json": rb'(?s)\A\W*\[\s*\{(?=.*"id"\s*:)(?=.*"(issued|author|container-title)"\s*:)',
    ".xml": rb"(?s)<records>.*<ref-type|<b:Sources",
    ".rdf": rb"zotero\.org",
    ".yaml": rb"(?m)^references:",
}


@dataclass(frozen=True)
class File:
    """A BibTeX file: its name as the user knows it, and its text."""

    name: str
    text: str

    @property
    def is_french(self) -> bool:
        return self.name.lower().endswith(".fr.bib")


def layers(stock_folder: Path) -> tuple[tuple[File, ...], ...]:
    """Return the bundled files, the workspace's own, and the stock's."""
    shared = [path for path in workspace.files(f"{FOLDER}/*").values() if _is_bib(path)]
    bundled = [path for path in shared if (workspace.BUNDLED / FOLDER / path.name).exists()]
    local = [path for path in shared if path not in bundled]
    own = filter(_is_bib, sorted(stock_folder.iterdir()))
    return tuple(tuple(map(_read, paths)) for paths in (bundled, local, own))


def unread(stock_folder: Path) -> list[str]:
    """Return a warning for each reference file of another kind, or in a subfolder."""
    folders = (stock_folder, workspace.root() / FOLDER)
    found = []
    for path in dict.fromkeys(path for folder in folders for path in _within(folder, _DEPTH)):
        if _is_bib(path) and path.parent not in folders:
            remedy = "Move it beside stock.yml."
        elif _is_other_kind(path):
            remedy = "Export them as BibTeX, and save the file as NAME.bib beside stock.yml."
        else:
            continue
        found.append(f"{workspace.shown(path)}: These references are not read. {remedy}")
    return found


def _is_bib(path: Path) -> bool:
    return path.suffix.lower() == ".bib" and not _is_hidden(path) and path.is_file()


def _is_hidden(path: Path) -> bool:
    return path.name.startswith((".", "~$"))


def _within(folder: Path, depth: int) -> Iterator[Path]:
    with suppress(OSError):
        for path in sorted(path for path in folder.iterdir() if not _is_hidden(path)):
            if not path.is_dir():
                yield path
            elif depth and not path.name.startswith("_") and path.name != "quarto":
                yield from _within(path, depth - 1)


def _is_other_kind(path: Path) -> bool:
    if opening := _OPENINGS.get(path.suffix.lower()):
        with suppress(OSError), path.open("rb") as stream:
            return re.search(opening, stream.read(8000).replace(b"\0", b"")) is not None
    return path.suffix.lower() in _OTHER_KINDS


def _read(path: Path) -> File:
    return File(workspace.shown(path), _text(path.read_bytes()))


@lru_cache(maxsize=64)
def _text(content: bytes) -> str:
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        text = re.sub(r"\r\n?", "\n", decode(content))
    else:  # line by line, as pasted entries may differ in their encoding
        text = "\n".join(map(decode, content.splitlines()))
    return unicodedata.normalize("NFC", text)
