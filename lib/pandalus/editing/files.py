"""Holds files as they are being changed, and gives them back as they were saved."""

import codecs
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from pandalus import workspace
from pandalus.errors import InputError
from pandalus.stock.folder import Stock
from pandalus.stock.yaml_file import MIXED, decode, mixed_line

_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


def is_installed(stock: Stock) -> bool:
    return stock.folder.is_relative_to(workspace.LIBRARY)


def refuse_installed(stock: Stock) -> None:
    if is_installed(stock):
        raise InputError(
            f"'{stock.folder.name}' is an installed example. Copy {stock.folder} to data/ first."
        )


def split(text: str) -> list[str]:
    """Return the lines with their endings, counted as messages count them."""
    return re.findall(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+", text)


def ending(text: str) -> str:
    """Return the line ending that a text mostly has."""
    return Counter(re.findall(r"\r\n?|\n", text) or ["\n"]).most_common(1)[0][0]


def encoded(text: str, like: bytes) -> bytes:
    """Encode as `like` was, with its mark. Raise UnicodeEncodeError if a character has no code."""
    for mark, encoding in _MARKS.items():
        if like.startswith(mark):
            return mark + text.encode(encoding)
    return text.encode("utf-8" if decode(like).encode() == like else "cp1252")


@dataclass
class Files:
    """Reads each file once. `texts` has those that were changed, and `before` what was read."""

    texts: dict[Path, str] = field(default_factory=dict)
    before: dict[Path, bytes | None] = field(default_factory=dict)

    def exists(self, path: Path) -> bool:
        return path in self.texts or path.exists()

    def read(self, path: Path) -> str:
        return self.texts[path] if path in self.texts else decode(self._saved(path) or b"")

    def write(self, path: Path, text: str) -> None:
        saved = self._saved(path) or b""
        try:
            is_sound = not mixed_line(saved) and encoded(decode(saved), saved) == saved
        except UnicodeEncodeError:
            is_sound = False
        if not is_sound:
            raise InputError(f"{workspace.shown(path)}: {MIXED} Save it as UTF-8, and try again.")
        self.texts[path] = text

    def replace_lines(self, path: Path, changes: Mapping[int, list[str]]) -> None:
        """Put some lines, or none, in the place of each of these, counted from 1."""
        text = self.read(path)
        lines, usual = split(text), ending(text)
        for number, new in changes.items():
            old = lines[number - 1]
            end = old[len(old.rstrip("\r\n")) :]
            lines[number - 1] = (end or usual).join(new) + end * bool(new)
        self.write(path, "".join(lines))

    def line(self, path: Path, number: int) -> str:
        return split(self.read(path))[number - 1].rstrip("\r\n")

    def contents(self) -> tuple[dict[Path, bytes], list[str]]:
        """Return what differs from the disk, and a note on each file that had to become UTF-8."""
        contents, notes = {}, []
        for path, text in self.texts.items():
            try:
                content = encoded(text, self.before[path] or b"")
                if decode(content) != text:
                    raise UnicodeError
            except UnicodeError:
                content = codecs.BOM_UTF8 + text.encode()
                notes.append(f"{workspace.shown(path)} is now UTF-8, which its new text needs.")
            if content != self.before[path]:
                contents[path] = content
        return contents, notes

    def _saved(self, path: Path) -> bytes | None:
        if path not in self.before:
            self.before[path] = path.read_bytes() if path.is_file() else None
        return self.before[path]
