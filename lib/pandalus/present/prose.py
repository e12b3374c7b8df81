"""Parses bilingual Markdown: passages, commentary and document outlines."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from pandalus.errors import InputError
from pandalus.language import Text
from pandalus.present.conditions import both
from pandalus.present.templates import check_pair

_OPEN = re.compile(r":{3,}\s*(?:\{?\.?(en|fr|note)\}?)?(?:\s*\bif\s+(.+?))?\s*")
_ANY_OPEN = re.compile(r":{3,}\s*[^:\s].*")
_CLOSE = re.compile(r":{3,}\s*")
_DIRECTIVE = re.compile(r"\{\{<\s*(\w+)\s*(.*?)\s*>\}\}\s*")
_TITLE = re.compile(r"## +(\w[\w.+-]*)(?: +if +(.+?))?(?: *\{from=(\w+)\})?")


@dataclass(frozen=True)
class Pair:
    """Markdown in both languages, printed when `condition` holds."""

    text: Text
    condition: str
    where: str


@dataclass(frozen=True)
class Directive:
    """A line such as {{< part appendix >}}."""

    name: str
    argument: str
    condition: str
    where: str


@dataclass(frozen=True)
class Title:
    """A line such as `## pa.points if pa.has_usr`, which opens a passage."""

    name: str
    condition: str
    basis: str
    where: str
    line: int


Lines = Iterator[tuple[int, str]]


def parse(source: str, origin: str) -> list[Pair | Directive]:
    """Return the pairs and directives of `source`, or say what is missing and where."""
    return list(_parsed(source, origin, False))


def parse_titled(source: str, origin: str) -> list[Pair | Directive | Title]:
    """Parse a text in which a line `## NAME` opens each passage."""
    return list(_parsed(source, origin, True))


@lru_cache(maxsize=2048)  # a notebook asks again for every paragraph that it shows
def _parsed(source: str, origin: str, is_titled: bool) -> tuple:
    source = re.sub(r"<!--.*?-->", lambda m: "\n" * m[0].count("\n"), source, flags=re.DOTALL)
    lines = enumerate(source.splitlines(), start=1)
    return tuple(_items(lines, origin, "", is_titled))


def _items(
    lines: Lines, origin: str, outer: str, is_titled: bool = False
) -> Iterator[Pair | Directive | Title]:
    for number, line in lines:
        where, line = f"{origin}, line {number}", line.strip()
        if not line:
            continue
        opening = None if _CLOSE.fullmatch(line) else _OPEN.fullmatch(line)
        if directive := _DIRECTIVE.fullmatch(line):
            yield Directive(directive[1], directive[2], outer, where)
        elif is_titled and (title := _TITLE.fullmatch(line)):
            yield Title(title[1], title[2] or "", title[3] or "", where, number)
        elif is_titled and line.startswith(("#", "<!--")):
            remedy = "Close this remark with -->" if line[0] == "<" else "Write this as '## NAME'"
            raise InputError(f"{where}: this opens no passage. {remedy}.")
        elif line.startswith("$$"):
            equation = _equation(line, lines, where)
            yield Pair(Text(equation, equation), outer, where)
        elif opening is None or opening[1] == "fr":
            raise InputError(
                f"{where}: this text has no English and French pair. Write '::: en', the English "
                "and ':::', then '::: fr', the French and ':::', each on a line of its own."
            )
        else:
            condition = both(outer, opening[2])
            body = _block(lines, where)
            if opening[1] is None:
                yield from _items(iter(body), origin, condition)
            elif opening[1] == "en":
                yield Pair(_pair(body, lines, where), condition, where)


def _pair(english: list[tuple[int, str]], lines: Lines, where: str) -> Text:
    following = next((line.strip() for _, line in lines if line.strip()), "")
    opening = _OPEN.fullmatch(following)
    if opening is None or opening[1] != "fr":
        raise InputError(f"{where}: the French is missing. Add a '::: fr' block after this one.")
    en, fr = ("\n".join(line for _, line in b).strip() for b in (english, _block(lines, where)))
    if bool(en) != bool(fr):
        raise InputError(f"{where}: the {'French' if en else 'English'} is missing. Write it.")
    check_pair(Text(en, fr), where)
    return Text(en, fr)


def _block(lines: Lines, where: str) -> list[tuple[int, str]]:
    body: list[tuple[int, str]] = []
    depth = 1
    for number, line in lines:
        depth += bool(_ANY_OPEN.fullmatch(line.strip())) - bool(_CLOSE.fullmatch(line.strip()))
        if depth == 0:
            return body
        body.append((number, line))
    raise InputError(f"{where}: this block is never closed. End it with a line ':::'.")


def _equation(first: str, lines: Lines, where: str) -> str:
    equation = first
    while equation.count("$$") < 2:
        if (following := next(lines, None)) is None:
            raise InputError(f"{where}: this equation is never closed. End it with $$.")
        equation += "\n" + following[1]
    return equation
