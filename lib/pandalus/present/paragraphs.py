"""Finds where a paragraph ends in text that has no language markers."""

import re
from collections.abc import Callable, Sequence

_FENCE = re.compile(r"\s*(?:```|~~~)[^`]*")
_DIV = re.compile(r"\s*:{3,}\s*([^:\s])?")
_RULE = re.compile(r" *-{3,}[- ]*")
_ITEM = re.compile(r"(?:[-*+]|\d{1,2}[.)]) ")
_CAPTION = re.compile(r"(?:Table)?: ")
_ROW = re.compile(r" *(?:\||\+[-=:])")


def paragraph_end(lines: Sequence[str], start: int, is_syntax: Callable[[str], bool]) -> int:
    """Return the number of the line after a paragraph, or after a list, table or box, whole."""
    is_code = is_maths = False
    depth, end = 0, start
    for n in range(start, len(lines)):
        if not (line := lines[n]).strip():
            continue
        if n > start and not (is_code or is_maths or depth):
            is_apart = n > end and not _goes_on(lines[start:end], lines[n:])
            if is_apart or is_syntax(line.strip()):
                break
        is_code ^= _FENCE.fullmatch(line) is not None
        if not is_code:
            is_maths ^= line.count("$$") % 2 == 1
            if div := _DIV.match(line):
                depth = max(depth + (1 if div[1] else -1), 0)
        end = n + 1
    return end


def _goes_on(so_far: Sequence[str], rest: Sequence[str]) -> bool:
    """Return whether what follows a blank line belongs with what came before it."""
    first, last, line = so_far[0], so_far[-1], rest[0]
    has_table = any(_ROW.match(each) or _RULE.fullmatch(each) or "|" in each for each in so_far)
    has_caption = any(map(_CAPTION.match, so_far))
    has_item = any(map(_ITEM.match, so_far))
    if _CAPTION.match(line):
        return has_table and not has_caption
    if _CAPTION.match(first) and not has_table:
        return True
    if _RULE.fullmatch(first) and len(so_far) > 1 and not (_RULE.fullmatch(last) or has_caption):
        return any(map(_RULE.fullmatch, rest))  # a table whose rows are parted by blank lines
    if line.startswith((" ", "\t")):
        return has_item or first.startswith("[^")
    return has_item and _ITEM.match(line) is not None
