"""Keeps the columns of a table that is drawn with dashes in line while its cells are filled.

`loosened` puts a mark at each edge of a column, and `aligned` pads the cells up to those marks.
"""

import re
from collections.abc import Iterator
from unicodedata import category, east_asian_width

from pandalus.present.writing.stretches import masked

_FIRST_MARK = 0x100000  # for private use
_MARK = re.compile("[\U00100000-\U0010fffd]")
_GRID = r"^ *\+[-=:+]+\+ *\n(?: *[|+].*(?:\n|\Z))+"
_RULE = r" *-{2,}(?: +-{2,})+ *"
_MULTILINE = rf"^ *-{{4,}} *\n(?:.+\n)+?{_RULE}\n(?:.*\n)*? *-{{4,}}[- ]*$"
_HEADLESS = rf"(?:\A|(?<=\n\n)){_RULE}\n(?:.*\n)+?{_RULE}$"
_SIMPLE = rf"^.+\n{_RULE}(?:\n(?!:::).+)+"
_TABLE = re.compile("|".join((_GRID, _MULTILINE, _HEADLESS, _SIMPLE)), re.MULTILINE)


def loosened(text: str) -> str:
    if "--" not in text:
        return text
    shown = masked(text, "code", "maths", "quoted", "address", "key")
    first = _FIRST_MARK
    for table in reversed(list(_TABLE.finditer(shown))):
        lines = text[slice(*table.span())].expandtabs(4).split("\n")
        is_grid = lines[0].lstrip().startswith("+")
        marks = {edge: chr(first + n) for n, edge in enumerate(_edges(lines, is_grid))}
        first += len(marks)
        lines = ["".join(_marked(line, marks, is_grid)) for line in lines]
        text = text[: table.start()] + "\n".join(lines) + text[table.end() :]
    return text


def _edges(lines: list[str], is_grid: bool) -> list[int]:
    if is_grid:
        corners = (each for line in lines for each in re.finditer(r"(?<=[-=:])\+", line))
        return sorted({_width(each.string[: each.start()]) for each in corners})
    rule = next(line for line in lines if re.fullmatch(_RULE, line))
    return [gap.end() for gap in re.finditer(r"(?<=-) +(?=-)", rule)]


def _marked(line: str, marks: dict[int, str], is_grid: bool) -> Iterator[str]:
    place = 0
    for char in line:
        if _width(char) and place in marks and (char in "|+" or not is_grid):
            yield marks[place]
        yield char
        place += _width(char)


def is_marked(line: str) -> bool:
    return _MARK.search(line) is not None


def aligned(text: str) -> str:
    lines = text.split("\n")
    for mark in sorted(set(_MARK.findall(text))):
        cut = {n: line.partition(mark) for n, line in enumerate(lines) if mark in line}
        edge = max(_width(before) for before, _, _ in cut.values())
        for n, (before, _, after) in cut.items():
            lines[n] = _padded(before, edge - _width(before), after) + after
    return "\n".join(lines)


def _padded(before: str, room: int, after: str) -> str:
    rule = re.search(r"([-=])(?=\1:? *\Z)", before)
    is_corner = after.startswith("+")
    if rule and (is_corner or not before.strip("- ")):
        return before[: rule.start()] + rule[1] * room + before[rule.start() :]
    return before + " " * room


def _width(text: str) -> int:
    wide = sum(east_asian_width(char) in "WF" for char in text)
    return len(text) + wide - sum(category(char) in ("Mn", "Me", "Cf") for char in text)
