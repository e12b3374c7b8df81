"""Reads a YAML file as plain data, remembering the line of every setting."""

import re
from pathlib import Path
from typing import Any

import yaml

from pandalus.errors import InputError, printable
from pandalus.workspace import shown

MAX_BYTES = 2_000_000
MAX_DEPTH = 20
MAX_NODES = 200_000
MIXED = "The file mixes encodings, or is damaged."

Lines = dict[tuple[str, ...], int]
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class YamlError(InputError):
    """A file that cannot be read as YAML. It needs no glossary, which may be the file at fault."""

    def __init__(self, file: str, message: str, remedy: str, line: int | None) -> None:
        self.file, self.message, self.remedy, self.line = file, message, remedy, line
        place = file if line is None else f"{file}, line {line}"
        super().__init__(printable(f"{place}: {message} {remedy}"))


def decode(content: bytes) -> str:
    """Decode a text file as Windows editors save it: UTF-8, UTF-16 with a mark, or Windows-1252."""
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return content.decode("utf-16", errors="replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def mixed_line(content: bytes) -> int | None:
    """Return the first line that is not UTF-8, in a file whose other accents are."""
    try:
        content.decode()
    except UnicodeDecodeError as error:
        is_wide = content.startswith((b"\xff\xfe", b"\xfe\xff"))
        if not is_wide and re.search(rb"\A\xef\xbb\xbf|\xc3[\x80-\x9f\xa1-\xbf]|\xe2\x80", content):
            return content.count(b"\n", 0, error.start) + 1
    return None


def load_yaml(path: Path) -> tuple[Any, Lines]:
    """Return the file's data and the line of each key. Tags that build objects are refused."""

    def fault(message: str, remedy: str, line: int | None = None) -> YamlError:
        return YamlError(shown(path), message, remedy, line)

    if path.stat().st_size > MAX_BYTES:
        raise fault(f"The file is over {MAX_BYTES:,} bytes.", "Put data in tables instead.")
    if damaged := mixed_line(content := path.read_bytes()):
        raise fault(MIXED, "Retype this line, and save the file as UTF-8.", damaged)
    text = decode(content)
    lines: Lines = {}
    visited = 0

    def walk(node: yaml.Node, trail: tuple[str, ...]) -> None:
        nonlocal visited
        visited += 1
        if len(trail) > MAX_DEPTH or visited > MAX_NODES:
            message = f"Aliases expand to over {MAX_NODES:,} settings or {MAX_DEPTH} levels."
            raise fault(message, "Write the settings out.", node.start_mark.line + 1)
        children: list[tuple[str, yaml.Node, yaml.Node]] = []
        if isinstance(node, yaml.MappingNode):
            children = [(str(key.value), key, value) for key, value in node.value]
        elif isinstance(node, yaml.SequenceNode):
            children = [(str(i), item, item) for i, item in enumerate(node.value)]
        for name, marked, child in children:
            line = marked.start_mark.line + 1
            if (first := lines.get((*trail, name))) is not None:
                raise fault(f"'{name}' is already set on line {first}.", "Keep one.", line)
            lines[(*trail, name)] = line
            walk(child, (*trail, name))

    try:
        depth = 0
        for event in yaml.parse(text, _Loader):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if depth > MAX_DEPTH:
                raise fault(f"Settings are nested over {MAX_DEPTH} deep.", "Check the brackets.")
        if (top := yaml.compose(text, _Loader)) is not None:
            walk(top, ())
        return yaml.load(text, _Loader), lines
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        raise fault(
            f"This is not valid YAML: {getattr(error, 'problem', error)}.",
            "Indent and follow colons with plain spaces, and put text that holds a colon or a "
            "comma in quotes.",
            mark.line + 1 if mark else None,
        ) from None
