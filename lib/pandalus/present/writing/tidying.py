"""Rewrites what is plainly meant, but that Pandoc would run together or Quarto would obey."""

import re
from functools import lru_cache
from itertools import pairwise

from pandalus.present.writing.columns import is_marked
from pandalus.present.writing.stretches import masked, rewritten

PAGE_BREAK = r"(?:\{\{<\s*pagebreak\s*>\}\}|\\(?:newpage|pagebreak|clearpage)(?:\{\})?)"
_BLOCKS = (
    (rf"^ *{PAGE_BREAK} *$", lambda _: "\n::: {.page-break}\n:::\n"),
    (r"(?:\A|(?<=\n\n))(?![-+|#:>\s])(.+)\n={3,} *$", lambda _, words: f"# {words}\n"),
    (r"(?:\A|(?<=\n\n))(?![-+|#:>\s])(.+)\n--- *$", lambda _, words: f"## {words}\n"),
    (r"^(?:>(?=[\d{=])|#(?= (?:of|de|d['’])\b))", lambda sign: f"\\{sign}"),
    (r"^--- *$", lambda _: "\n* * *\n"),  # Quarto takes what lies between two for settings
    (
        r"^(:{3,}.*\bcallout\b.*)\n+#+ +(.*?)(?: +#+)? *$",
        lambda _, opening, title: f"{opening}\n[{title}]{{.callout-title}}\n",
    ),
    (r"(?<=[^\n])\n(?=#{1,6} |:{3,} *[^:\s])", lambda _: "\n\n"),
    (r"^([^|\n]+)\n(?=.*\|.*\n[ |:]*-[-+ |:]*\|[-+ |:]*$)", lambda _, line: f"{line}\n\n"),
    (r"^([^|+\n].*)\n(?=\+[-:]+\+)", lambda _, line: f"{line}\n\n"),
    (r"^([|+].*)\n(?=(?:Table)?: )", lambda _, row: f"{row}\n\n"),
)
_ITEM = re.compile(r" *(?:[-*+]|\d{1,2}\.)\s+\S")
_LETTERED = re.compile(
    r" *(?:\(?(?:[a-zA-Z]|[ivx]+|\d{1,2})\)|(?:[a-z]|[ivx]+)\.|[•·▪◦–]|o(?=\t))\s+\S"
)
_NUMBER = re.compile(r"(\d+)\.(?=\s|$)")
_SIGNED = re.compile(r"[-+] +[\d{]")
# At the start of a grid's cell these would open a list, a quotation or a heading.
_CELL = re.compile(r"(\| *)([-+*>](?= *[\d{=]| *\W?\|)(?![-=]{2})|#(?= )|\d+\.(?= *\W?\|))")


def without_page_breaks(text: str) -> str:
    return re.sub(_BLOCKS[0][0], lambda line: " " * len(line[0]), text, flags=re.MULTILINE)


@lru_cache(maxsize=4096)
def tidied(text: str) -> str:
    for pattern, change in _BLOCKS:
        text = rewritten(text, re.compile(pattern, re.MULTILINE), change)
    paragraphs, place = [], 0
    for shown in masked(text).split("\n\n"):
        lines = text[place : place + len(shown)].split("\n")
        paragraphs.append("\n".join(_with_items_apart(lines, shown.split("\n"))))
        place += len(shown) + 2
    return "\n\n".join(paragraphs).strip("\n")


def _with_items_apart(lines: list[str], shown: list[str]) -> list[str]:
    """Part a list from the line that leads to it, and keep a), b) on lines of their own."""
    literal = _not_items(shown)
    for n in literal:
        lines[n] = re.sub(r"\A\d*", lambda number: f"{number[0]}\\", lines[n])
    apart = sorted({*literal, *(n for n, line in enumerate(shown) if _LETTERED.match(line))})
    for n in apart if len(apart) > 1 else ():
        if n and lines[n - 1].strip(": ") and not lines[n - 1].endswith(("\\", "  ")):
            lines[n - 1] += "" if lines[n - 1].startswith(("#", ":::")) else "\\"
    items = [n for n, line in enumerate(shown) if _ITEM.match(line) and n not in literal]
    if items and items[0] > 0 and not lines[0].startswith((" ", "\t", "-", "[^")):
        is_list = len(items) > 1 and not _SIGNED.match(shown[items[0]])
        if is_list or lines[items[0] - 1].rstrip().endswith(":"):
            lines[items[0] - 1] += "\n"
    return [_with_cells_as_typed(line) for line in lines]


def _not_items(lines: list[str]) -> list[int]:
    """Find the lines that open with a year, a number out of turn, or the sign of a number."""
    numbers = {n: int(found[1]) for n, line in enumerate(lines) if (found := _NUMBER.match(line))}
    steps = {later - earlier for earlier, later in pairwise(numbers.values())}
    is_in_turn = steps in ({0}, {1}, set())
    signed = [n for n, line in enumerate(lines) if _SIGNED.match(line)]
    has_plus = any(lines[n][0] == "+" for n in signed)
    return [n for n, number in numbers.items() if number > 99 or not is_in_turn] + signed * has_plus


def _with_cells_as_typed(line: str) -> str:
    if not (is_marked(line) and line.lstrip().startswith("|")):
        return line
    return _CELL.sub(lambda cell: f"{cell[1]}{cell[2][:-1]}\\{cell[2][-1]}", line)
