"""What a person wrote in a file, without what editors and JupyterLab change by themselves."""

import json
from dataclasses import dataclass

from pandalus import digests
from pandalus.copies.notebooks import PARAMETER, is_parameters
from pandalus.stock.yaml_file import decode


@dataclass(frozen=True)
class Part:
    """A notebook's cell, or the whole of any other file, whose `kind` is empty."""

    kind: str
    lines: tuple[str, ...]


def is_same(name: str, one: bytes | None, other: bytes | None) -> bool:
    """Return whether two versions of a file say the same. None stands for no file."""
    if one is None or other is None or one == other:
        return one == other
    return list(parts(name, one).values()) == list(parts(name, other).values())


def parts(name: str, content: bytes) -> dict[int, Part]:
    """Return a file's parts. A notebook's are its cells that are not empty, numbered from 1."""
    if b"\0" in content and not content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return {1: Part("", (f"(not text: {digests.of_bytes(content)})",))}
    if name.endswith(".ipynb"):
        try:
            cells = enumerate(map(_cell, json.loads(content)["cells"]), start=1)
            return {number: cell for number, cell in cells if cell.lines}
        except (ValueError, KeyError, TypeError, AttributeError):
            pass  # a damaged notebook counts as edited text
    return {1: Part("", _lines(decode(content)))}


def _cell(cell: dict) -> Part:
    source = "".join(cell["source"])
    if is_parameters(cell):
        source = PARAMETER.sub(r"\1 = …", source)
    tags = sorted(cell.get("metadata", {}).get("tags", ()))
    pasted = [
        f"(attached: {name}, {digests.of_data(data)[:12]})"
        for name, data in sorted((cell.get("attachments") or {}).items())
    ]
    return Part(", ".join([cell["cell_type"], *tags]), (*_lines(source), *pasted))


def _lines(text: str) -> tuple[str, ...]:
    text = text.replace("\r\n", "\n").rstrip()
    return tuple(text.split("\n")) if text else ()
