"""Tells prose from the code, maths, addresses and keys that stand within it."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Literal, cast

Kind = Literal["prose", "fence", "code", "maths", "quoted", "address", "key"]

_IN_PARAGRAPH = r"(?:[^\n]|\n(?![ \t]*\n))"
# As Pandoc reads a key.
KEY = r"(?<![^\W_])(?<!\\)@(?:\{[^{}\s]+\}|\w(?:\w|[:.#$%&+?<>~/-](?=\w)|[:/](?=/))*)"
LABEL = r"(?i:fig|tbl|eq|sec)-"
_START = re.compile(
    r"(?P<prose>\\[^\n])"
    r"|(?P<fence>^[ >]*(?P<bar>`{3,}(?=[^`\n]*$)|~{3,}(?!~)).*\n(?:.*\n)*?[ >]*(?P=bar)[`~]* *$)"
    rf"|(?P<code>(?<!`)(?P<ticks>`+)(?!`){_IN_PARAGRAPH}+?(?<!`)(?P=ticks)(?!`)"
    r"|<https?://[^\s<>]+>)"
    rf"|(?P<maths>\$\${_IN_PARAGRAPH}+?\$\$"
    r"|\$(?=\S)(?:\\.|[^$\\\n\U00100000-\U0010fffd]|\n(?![ \t]*\n))+(?<=\S)\$)"
    r"""|(?P<quoted>(?:(?<=alt=)|(?<=title=))(?:"(?:\\.|[^"\\])*"|'(?:\\.|'\b|[^'\\\n])*'))"""
    r"|(?P<address>(?<=[^\\]\]\()(?:<[^<>\n]*>|(?:[^\s()]|\([^\s()]*\))+)(?=\)| +[\"']))"
    rf"|(?P<key>(?!@{LABEL}){KEY})",
    re.MULTILINE,
)
_TEX = re.compile(r"\\[A-Za-z]|[\^_=<>]")
_WORDS = re.compile(r"[^\W\d]{2}[,;.:)]?\s+[^\W\d]{2}|\d\s*[^\W\d]{0,2}[,;]?\s+(?:[^\W\d]{2}|à\s)")
_AMOUNT_BEFORE = re.compile(r"(?:[\d}][ \u00a0\u202f]?[kMG]?|\b(?:[kMG]|US|CA[ND]?))\Z")


@lru_cache(maxsize=4096)
def stretches(text: str) -> tuple[tuple[Kind, str], ...]:
    return tuple(_stretches(text))


def _stretches(text: str) -> Iterator[tuple[Kind, str]]:
    done = place = 0
    while match := _START.search(text, place):
        kind = cast(Kind, match.lastgroup)
        place = max(match.end(), place + 1)
        if kind == "maths" and _is_money(match):
            place = match.start() + 1
        elif kind != "prose":
            yield "prose", text[done : match.start()]
            yield kind, match[0]
            done = match.end()
    yield "prose", text[done:]


def _is_money(match: re.Match[str]) -> bool:
    """Judge what stands between two dollar signs: “5 M$, contre 7 M$”, but “km$^2$”."""
    if match[0].startswith("$$"):
        return False
    inner, text = match[0][1:-1], match.string
    if inner[0] in "/,;:)]?»’”|" or re.match(r"[.*]+\s", inner):
        return not re.fullmatch(r"\|[^|]+\|.*", inner) or inner[1].isspace()
    if _TEX.search(re.sub(r"\{\w+\.[\w.]+\}|(?<!\S)[=<>](?= *\d)", "", inner)):
        return False
    if re.match(r"(?:US|CA[ND]?|USD)\b", inner) or re.search(r"\{\w+\.\w[\w.]*\}", inner):
        return True
    follows_amount = _AMOUNT_BEFORE.search(text[max(match.start() - 5, 0) : match.start()])
    is_range = bool(follows_amount) and re.match(r"[-–.]\d", inner) is not None
    precedes_amount = re.match(r"\d|\{\w+\.", text[match.end() : match.end() + 40])
    return bool(is_range or precedes_amount or _WORDS.search(inner))


def in_prose(text: str, change: Callable[[str], str]) -> str:
    return "".join(change(each) if kind == "prose" else each for kind, each in stretches(text))


def masked(text: str, *kept: Kind) -> str:
    """Return the text with a null for each character that is not prose, nor of a kind `kept`."""
    return "".join(
        each if kind == "prose" or kind in kept else re.sub(r"[^\n]", "\0", each)
        for kind, each in stretches(text)
    )


def rewritten(text: str, pattern: re.Pattern[str], change: Callable[..., str]) -> str:
    """Replace each match that is found in the prose, by `change` of it and its groups."""
    for match in reversed(list(pattern.finditer(masked(text)))):
        groups = (text[slice(*match.span(n))] for n in range(pattern.groups + 1))
        text = text[: match.start()] + change(*groups) + text[match.end() :]
    return text
