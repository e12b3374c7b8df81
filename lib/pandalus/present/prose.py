"""Parses bilingual Markdown: passages, commentary and document outlines."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import dropwhile

from pandalus.errors import InputError
from pandalus.language import LANGUAGES, Text
from pandalus.present.conditions import both
from pandalus.present.templates import check_pair
from pandalus.present.writing.tidying import PAGE_BREAK
from pandalus.stock.includes import numbered

_OPEN = re.compile(r":{3,}\s*(?:\{?\.?(en|fr|note)\}?)?(?:\s*\bif\s+(.+?))?\s*")
_ANY_OPEN = re.compile(r":{3,}\s*[^:\s].*")
_CLOSE = re.compile(r":{3,}\s*")
_DIRECTIVE = re.compile(r"\{\{<\s*(\w+)\s*(.*?)\s*>\}\}\s*")
_TITLE = re.compile(r"## +(\w[\w.+-]*)(?: +if +(.+?))?(?: *\{from=(\w+)\})?")


@dataclass(frozen=True)
class Pair:
    """Markdown in both languages, printed when `condition` holds. `places` are its lines'."""

    text: Text
    condition: str
    where: str
    places: Mapping[str, Sequence[str]] = field(default_factory=dict, compare=False)

    def place(self, lang: str, at: int | str) -> str:
        """Return the file and line of an offset in the text, or of the first words like `at`."""
        text, places = self.text.get(lang), self.places.get(lang)
        offset = text.find(at) if isinstance(at, str) else at
        return places[text.count("\n", 0, max(offset, 0))] if places else self.where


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


Line = tuple[str, str]
"""A line's place, and its text."""
Lines = Iterator[Line]


def parse(source: str, origin: str) -> list[Pair | Directive]:
    """Return the pairs and directives of `source`, or say what is missing and where."""
    return parse_lines(numbered(source, origin))


def parse_lines(lines: Iterable[Line], is_titled: bool = False) -> list:
    """In a text that `is_titled`, a line `## NAME` opens each passage."""
    return list(_parsed(tuple(lines), is_titled))


@lru_cache(maxsize=2048)  # a notebook asks again for every paragraph that it shows
def _parsed(lines: tuple[Line, ...], is_titled: bool) -> tuple:
    return tuple(_items(iter(lines), "", is_titled))


def _items(lines: Lines, outer: str, is_titled: bool = False) -> Iterator[Pair | Directive | Title]:
    for where, line in lines:
        if not (line := line.strip()):
            continue
        opening = None if _CLOSE.fullmatch(line) else _OPEN.fullmatch(line)
        if re.fullmatch(PAGE_BREAK, line):
            yield Pair(Text(line, line), outer, where)
        elif directive := _DIRECTIVE.fullmatch(line):
            yield Directive(directive[1], directive[2], outer, where)
        elif is_titled and (title := _TITLE.fullmatch(line)):
            yield Title(title[1], title[2] or "", title[3] or "", where)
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
                yield from _items(iter(body), condition)
            elif opening[1] == "en":
                yield _pair(body, lines, condition, where)


def _pair(english: list[Line], lines: Lines, condition: str, where: str) -> Pair:
    following = next((line.strip() for _, line in lines if line.strip()), "")
    opening = _OPEN.fullmatch(following)
    if opening is None or opening[1] != "fr":
        raise InputError(f"{where}: the French is missing. Add a '::: fr' block after this one.")
    sides = [list(dropwhile(_is_blank, side)) for side in (english, _block(lines, where))]
    en, fr = map(_text, sides)
    if bool(en) != bool(fr):
        raise InputError(f"{where}: the {'French' if en else 'English'} is missing. Write it.")
    places = {lang: [at for at, _ in side] for lang, side in zip(LANGUAGES, sides, strict=True)}
    pair = Pair(Text(en, fr), condition, where, places)
    check_pair(pair.text, where, pair.place)
    return pair


def _text(lines: list[Line]) -> str:
    """Strip the lines, but not the indent of a table's header, which is in line with its dashes."""
    text = "\n".join(line for _, line in lines).rstrip()
    return text if re.match(r"(?:.*\n)? *--+ +--", text) else text.lstrip()


def _is_blank(line: Line) -> bool:
    return not line[1].strip()


def _block(lines: Lines, where: str) -> list[Line]:
    body: list[Line] = []
    depth = 1
    for place, line in lines:
        depth += bool(_ANY_OPEN.fullmatch(line.strip())) - bool(_CLOSE.fullmatch(line.strip()))
        if depth == 0:
            return body
        body.append((place, line))
    raise InputError(f"{where}: this block is never closed. End it with a line ':::'.")


def _equation(first: str, lines: Lines, where: str) -> str:
    equation = first
    while equation.count("$$") < 2:
        if (following := next(lines, None)) is None:
            raise InputError(f"{where}: this equation is never closed. End it with $$.")
        equation += "\n" + following[1]
    return equation
