"""Reads a text as numbered lines, with the files that it includes in their places."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path

from pandalus import workspace
from pandalus.errors import InputError
from pandalus.stock.yaml_file import decode

_INCLUDE = re.compile(r"""\s*\{\{<\s*include\s+["']?(.+?)["']?\s*>\}\}\s*""")
COMMENT = re.compile(r"(?s)<!--.*?-->")
# The two remarks that are read, each on a line of its own.
TRANSLATED = re.compile(r"<!-- translated(?: from (?:en|fr))?: [0-9a-f]{8} [0-9a-f]{8} -->")
DRAFT = re.compile(r"<!-- DRAFT from (\d{4})\b[^\r\n]*-->")
_FENCE = re.compile(r"\s*(```|~~~)[^`]*")


Read = Callable[[Path], str]


def read_text(path: Path) -> str:
    return decode(path.read_bytes())


def _blanked(remark: re.Match[str]) -> str:
    if TRANSLATED.fullmatch(remark[0]) or DRAFT.fullmatch(remark[0]):
        before = remark.string[: remark.start()].rpartition("\n")[2]
        after = remark.string[remark.end() :].partition("\n")[0]
        if not (before + after).strip():
            return remark[0]
    return "\n" * remark[0].count("\n")


def numbered(source: str, origin: str) -> list[tuple[str, str]]:
    """Return each line after its place, with remarks taken out."""
    source = COMMENT.sub(_blanked, re.sub(r"\r\n?", "\n", source))
    lines = (" ".join(line.splitlines()) for line in source.split("\n"))
    return [(f"{origin}, line {number}", line) for number, line in enumerate(lines, start=1)]


def read_lines(
    path: Path, read: Read = read_text, within: tuple[Path, ...] = ()
) -> Iterator[tuple[str, str]]:
    for where, line, name in _scanned(path, read):
        if not name:
            yield where, line
            continue
        included = near(path, name)
        if included.suffix.lower() not in (".md", ".qmd") or not included.is_file():
            raise InputError(
                f"{where}: there is no Markdown file '{name}' to include. Give its path from "
                "this file's folder."
            )
        if included.resolve() in (chain := (*within, path.resolve())):
            raise InputError(f"{where}: '{name}' would include itself. Remove this line.")
        yield from read_lines(included, read, chain)


def includes(path: Path, read: Read = read_text) -> list[tuple[str, Path]]:
    """Return the files that a file names itself, each after the place that names it."""
    lines = _scanned(path, read) if "include" in read(path) else ()
    return [(where, near(path, name)) for where, _, name in lines if name]


def _scanned(path: Path, read: Read) -> Iterator[tuple[str, str, str]]:
    is_code = False
    for where, line in numbered(read(path), workspace.shown(path)):
        is_code ^= _FENCE.fullmatch(line) is not None
        include = None if is_code else _INCLUDE.fullmatch(line)
        yield where, line, include[1] if include else ""


def near(path: Path, name: str) -> Path:
    """Look for a file beside `path`, and then in each folder above it up to the stock's."""
    above = path.parents[:4]
    stock = next((n for n, each in enumerate(above) if (each / "stock.yml").is_file()), 0)
    tried = [workspace.named(each, name) for each in above[: stock + 1]]
    is_remote = name.startswith(("//", "\\\\"))
    return next((each for each in tried if is_remote or each.is_file()), tried[0])
