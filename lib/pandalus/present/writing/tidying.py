"""Rewrites what is plainly meant, but that Pandoc would run together or Quarto would obey."""

import re
from functools import lru_cache

from pandalus.present.writing.stretches import masked, rewritten

PAGE_BREAK = r"(?:\{\{<\s*pagebreak\s*>\}\}|\\(?:newpage|pagebreak|clearpage)(?:\{\})?)"
_BLOCKS = (
    (rf"^ *{PAGE_BREAK} *$", lambda _: "\n::: {.page-break}\n:::\n"),
    (r"(?:\A|(?<=\n\n))(?![-+|#:>\s])(.+)\n={3,} *$", lambda _, words: f"# {words}\n"),
    (r"(?:\A|(?<=\n\n))(?![-+|#:>\s])(.+)\n--- *$", lambda _, words: f"## {words}\n"),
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
# Read as emphasis, a superscript or a hidden author, these would run two numbers into one.
_SIGNS = (
    (r"(?<=[\w)])\*(?=\d)|(?<=\d)\*(?=\()", lambda _: "\\*"),
    (r"(?<!\\)([\^~])(-?\d[^\s^~]*)\1(?=-?\d)", lambda _, sign, text: f"\\{sign}{text}\\{sign}"),
    (r"(?<=\w)(-+)(?=@(?i:fig|tbl|eq|sec)-)", lambda _, dashes: "–"),
)
_ITEM = re.compile(r" *(?:[-*+]|\d{1,2}\.) +\S")
_LETTERED = re.compile(r" *(?:\(?(?:[a-zA-Z]|[ivx]+|\d{1,2})\)|[a-z]\.|[•·▪◦–])\s+\S")
_LINE_BREAK = re.compile(r"(?i)(?<!\\)<br */?>")
_SCRIPT = re.compile(r"(?i)(?<!\\)<(su[bp])>([^<>\n]+)</\1>")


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
    items = [n for n, line in enumerate(shown) if _ITEM.match(line)]
    lettered = [n for n, line in enumerate(shown) if _LETTERED.match(line)]
    for n in lettered if len(lettered) > 1 else ():
        if n and lines[n - 1].strip(": ") and not lines[n - 1].endswith(("\\", "  ")):
            lines[n - 1] += "" if lines[n - 1].startswith(("#", ":::")) else "\\"
    is_led_to = items and items[0] > 0 and not lines[0].startswith((" ", "\t", "-", "[^"))
    if is_led_to and (len(items) > 1 or lines[items[0] - 1].rstrip().endswith(":")):
        lines[items[0] - 1] += "\n"
    return lines


@lru_cache(maxsize=4096)
def tidied_inline(text: str) -> str:
    """Keep arithmetic as typed, and turn <br>, <sub> and <sup> into Markdown."""

    def script(_: str, tag: str, words: str) -> str:
        mark = "~" if tag.lower() == "sub" else "^"
        return mark + words.strip().replace(" ", "\\ ") + mark

    for pattern, change in _SIGNS:
        text = rewritten(text, re.compile(pattern), change)
    return rewritten(rewritten(text, _SCRIPT, script), _LINE_BREAK, lambda _: "[ ]{.line-break}")
