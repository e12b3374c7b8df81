"""Finds where a text names the file of a picture."""

import re
from collections.abc import Iterator

from pandalus.present.writing.stretches import masked

_TARGET = re.compile(
    r"""\(\s*(?:<([^<>\n]*)>|((?:[^()\n]|\([^()\n]*\))*?))(?:\s+(["']).*?\3)?\s*\)"""
)


def picture_paths(text: str) -> Iterator[tuple[str, int, int]]:
    """Yield each path as typed, with the start and end of the parentheses that hold it."""
    shown = masked(text, "address", "key") if "![" in text else ""
    for opening in re.finditer(r"(?<!\\)!\[", shown):
        depth = 1
        for bracket in re.finditer(r"\\.|([\[\]])", shown[opening.end() :]):
            depth += {"[": 1, "]": -1}.get(bracket[1], 0)
            if depth == 0:
                if target := _TARGET.match(text, opening.end() + bracket.end()):
                    yield target[1] or target[2] or "", *target.span()
                break
