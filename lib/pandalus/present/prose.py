"""Parses bilingual Markdown: passages, commentary and document outlines."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import dropwhile

from pandalus.errors import InputError
from pandalus.language import LANGUAGES, Text, without_to_do
from pandalus.present.agreement import Agreement, State, judge
from pandalus.present.conditions import both
from pandalus.present.paragraphs import paragraph_end
from pandalus.present.templates import check_pair, named_in
from pandalus.present.tongues import has_words, language_of, other
from pandalus.present.writing.stretches import masked
from pandalus.present.writing.tidying import PAGE_BREAK
from pandalus.stock.includes import DRAFT, TRANSLATED, numbered

_OPEN = re.compile(r":{3,}\s*(?:\{?\.?(en|fr|note)\}?)?(?:\s*\bif\s+(.+?))?\s*")
_ANY_OPEN = re.compile(r":{3,}\s*[^:\s].*")
_CLOSE = re.compile(r":{3,}\s*")
_DIRECTIVE = re.compile(r"\{\{<\s*(\w+)\s*(.*?)\s*>\}\}\s*")
_TITLE = re.compile(r"## +(\w[\w.+-]*)(?: +if +(.+?))?(?: *\{from=(\w+)\})?")
_MISTYPED = re.compile(
    r"(?i)\s*(?::+[\s{.]*(?:(?:en|fr)\W*$|(?:lang\W+)?(?:eng?|fra?|fre)\W*$)"
    r"|:{2,}[\s{.]*(?:lang\W+)?(?:eng?|fr[ae]?|english|french|anglais|fran[cç]ais|if|note)\b)"
)

Line = tuple[str, str]
"""A line's place, and its text."""


@dataclass(frozen=True)
class Layout:
    """Where a pair was typed. A block has its two fences; words with no markers are `bare`.

    `record` is the place of the remark that says when the two languages last agreed.
    """

    blocks: Mapping[str, Sequence[Line]] = field(default_factory=dict)
    bare: Sequence[Line] = ()
    record: str = ""


@dataclass(frozen=True)
class Pair:
    """Markdown in both languages, printed when `condition` holds. `places` are its lines'.

    In `text`, the `source` language stands in for a translation that cannot be printed. `typed`
    has the English and the French as they are. `draft` is the year that it was copied from.
    """

    text: Text
    condition: str
    where: str
    places: Mapping[str, Sequence[str]] = field(default_factory=dict, compare=False)
    state: State = "current"
    source: str = "en"
    typed: tuple[str, str] | None = None
    agreed: Agreement | None = None
    draft: int | None = None
    layout: Layout = field(default_factory=Layout, compare=False)

    @classmethod
    def of(
        cls,
        en: str,
        fr: str,
        condition: str,
        where: str,
        places: Mapping[str, Sequence[str]] | None = None,
        agreed: Agreement | None = None,
    ) -> "Pair":
        """Judge what was typed, and refuse a translation that names other values or sources."""
        typed = without_to_do(en, fr)
        state, source = judge(*typed, agreed)
        sides, places = dict(zip(LANGUAGES, typed, strict=True)), dict(places or {})
        if state == "missing" or (state != "current" and named_in(en) != named_in(fr)):
            sides[other(source)], places[other(source)] = sides[source], places.get(source, ())
        text = Text(sides["en"], sides["fr"])
        pair = cls(text, condition, where, places, state, source, typed, agreed)
        check_pair(text, where, pair.place)
        return pair

    @property
    def sides(self) -> tuple[str, str]:
        """The English and the French as typed, with nothing for one that is missing."""
        return self.typed or (self.text.en, self.text.fr)

    def shown_in(self, lang: str) -> str:
        """Return the language of the words that a document in `lang` prints."""
        is_alone = self.state != "current" and self.text.en.split() == self.text.fr.split()
        return self.source if is_alone else lang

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


@dataclass(frozen=True)
class _Bare:
    """A paragraph with no markers, whose language the rest of its file may have to tell."""

    lines: Sequence[Line]
    condition: str


@dataclass(frozen=True)
class _Block:
    """`lines` has both fences, and `end` is the number of the line after them."""

    kind: str | None
    condition: str
    lines: Sequence[Line]
    start: int
    end: int


_Item = Pair | Directive | Title | _Bare | int
"""A number is the year that what follows was copied from."""


def parse(source: str, origin: str) -> list[Pair | Directive]:
    """Return the pairs and directives of `source`, or say what is wrong and where."""
    return parse_lines(numbered(source, origin))


def parse_lines(lines: Iterable[Line], is_titled: bool = False) -> list:
    """In a text that `is_titled`, a line `## NAME` opens each passage."""
    return list(_parsed(tuple(lines), is_titled))


@lru_cache(maxsize=2048)  # a notebook asks again for every paragraph that it shows
def _parsed(lines: tuple[Line, ...], is_titled: bool) -> tuple:
    items = list(_items(lines, "", is_titled))
    usual, draft, found = _usual_language(items), None, []
    for item in items:
        if isinstance(item, int):
            draft = item
            continue
        draft = None if isinstance(item, Title) else draft
        item = _in_one_language(item, usual) if isinstance(item, _Bare) else item
        found.append(replace(item, draft=draft) if draft and isinstance(item, Pair) else item)
    return tuple(found)


def _items(lines: Sequence[Line], outer: str, is_titled: bool = False) -> Iterator[_Item]:
    n = 0
    while n < len(lines):
        where, line = lines[n][0], lines[n][1].strip()
        end = n + 1
        if not line or TRANSLATED.fullmatch(line):
            pass
        elif draft := DRAFT.fullmatch(line):
            yield int(draft[1])
        elif re.fullmatch(PAGE_BREAK, line):
            yield Pair(Text(line, line), outer, where, layout=Layout(bare=lines[n:end]))
        elif directive := _DIRECTIVE.fullmatch(line):
            yield Directive(directive[1], directive[2], outer, where)
        elif is_titled and (title := _TITLE.fullmatch(line)):
            yield Title(title[1], title[2] or "", title[3] or "", where)
        elif is_titled and line.startswith(("#", "<!--")):
            remedy = "Close this remark with -->" if line[0] == "<" else "Write this as '## NAME'"
            raise InputError(f"{where}: this opens no passage. {remedy}.")
        elif line.startswith("$$"):
            end = _equation_end(lines, n)
            equation = "\n".join([line, *(each for _, each in lines[n + 1 : end])])
            yield Pair(Text(equation, equation), outer, where, layout=Layout(bare=lines[n:end]))
        elif (block := _block(lines, n)) is None:
            texts = [each for _, each in lines]
            end = paragraph_end(texts, n, lambda each: _is_syntax(each, is_titled))
            yield _bare(lines[n:end], outer)
        elif block.kind in LANGUAGES:
            pair, end = _pair(lines, block, outer)
            yield pair
        else:
            end = block.end
            if block.kind is None:
                yield from _items(block.lines[1:-1], both(outer, block.condition))
        n = end


def _opening(line: str) -> re.Match[str] | None:
    return None if _CLOSE.fullmatch(line) else _OPEN.fullmatch(line)


def _is_remark(line: str) -> bool:
    return "<!--" in line and any(each.fullmatch(line.strip()) for each in (TRANSLATED, DRAFT))


def _is_syntax(line: str, is_titled: bool) -> bool:
    """Tell a line that ends a paragraph though no blank one came before it."""
    is_title = is_titled and _TITLE.fullmatch(line)
    return bool(is_title or _opening(line) or _DIRECTIVE.fullmatch(line) or _is_remark(line))


def _block(lines: Sequence[Line], start: int) -> _Block | None:
    if start >= len(lines) or (opening := _opening(lines[start][1].strip())) is None:
        return None
    depth = 1
    for n in range(start + 1, len(lines)):
        line = lines[n][1].strip()
        depth += bool(_ANY_OPEN.fullmatch(line)) - bool(_CLOSE.fullmatch(line))
        if depth == 0:
            return _Block(opening[1], opening[2] or "", lines[start : n + 1], start, n + 1)
    raise InputError(f"{lines[start][0]}: this block is never closed. End it with a line ':::'.")


def _after_blanks(lines: Sequence[Line], n: int) -> int:
    return next((m for m in range(n, len(lines)) if lines[m][1].strip()), len(lines))


def _following(lines: Sequence[Line], block: _Block) -> _Block | None:
    """Return the block that comes next, if it is in the other language."""
    n = _after_blanks(lines, block.end)
    opening = _opening(lines[n][1].strip()) if n < len(lines) else None
    return _block(lines, n) if opening and opening[1] == other(block.kind or "") else None


def _partner(lines: Sequence[Line], block: _Block) -> _Block | None:
    """Return the block's translation: the next, unless that one belongs with a third."""
    if (second := _following(lines, block)) is None:
        return None
    if block.kind == "fr" and second.condition not in ("", block.condition):
        return None
    if (third := _following(lines, second)) is None:
        return second
    is_close, is_third_close = second.start == block.end, third.start == second.end
    if is_close > is_third_close or (block.kind == "en" and is_close == is_third_close):
        return second
    count, last = 3, third
    while following := _following(lines, last):
        count, last = count + 1, following
    return second if count % 2 == 0 and (block.kind == "en" or is_close == is_third_close) else None


def _pair(lines: Sequence[Line], first: _Block, outer: str) -> tuple[Pair, int]:
    second = _partner(lines, first)
    blocks = {each.kind or "": each.lines for each in (first, second) if each}
    end = (second or first).end
    n = _after_blanks(lines, end)
    record = lines[n] if n < len(lines) and TRANSLATED.fullmatch(lines[n][1].strip()) else ("", "")
    sides = {lang: _body(blocks.get(lang, ())) for lang in LANGUAGES}
    places = {lang: [at for at, _ in side] for lang, side in sides.items()}
    en, fr = map(_text, sides.values())
    condition, where = both(outer, first.condition), first.lines[0][0]
    pair = Pair.of(en, fr, condition, where, places, Agreement.read(record[1]))
    return replace(pair, layout=Layout(blocks, record=record[0])), end


def _body(block: Sequence[Line]) -> list[Line]:
    lines = ((at, "" if _is_remark(line) else line) for at, line in block[1:-1])
    return list(dropwhile(lambda line: not line[1].strip(), lines))


def _text(lines: Sequence[Line]) -> str:
    return stripped("\n".join(line for _, line in lines))


def stripped(text: str) -> str:
    """Strip a text, but not the indent of a table's header, which is in line with its dashes."""
    text = re.sub(r"\A\s*\n", "", text).rstrip()
    return text if re.match(r"(?:.*\n)? *--+ +--", text) else text.lstrip()


def _bare(lines: Sequence[Line], condition: str) -> _Bare:
    """Refuse what was meant as a marker or a remark, and would otherwise be printed."""
    boxes: list[str] = []
    shown = masked("\n".join(line for _, line in lines)).split("\n")
    for (where, _), line in zip(lines, shown, strict=True):
        if "<!--" in line:
            raise InputError(f"{where}: this remark is never closed. End it with -->.")
        if _MISTYPED.match(line) or (_CLOSE.fullmatch(line.strip()) and not boxes):
            raise InputError(
                f"{where}: this marker opens or closes no block of English or French. Write "
                "'::: en' or '::: fr', the words, and ':::', each on a line of its own and "
                "outside any box."
            )
        if _CLOSE.fullmatch(line.strip()):
            boxes.pop()
        elif _ANY_OPEN.fullmatch(line.strip()):
            boxes.append(where)
    if boxes:
        raise InputError(f"{boxes[0]}: this block is never closed. End it with a line ':::'.")
    return _Bare(lines, condition)


def _usual_language(items: Sequence[_Item]) -> str:
    """Return the language of a file's unmarked text, or else the one that its pairs came from."""
    if not (bare := [_text(item.lines) for item in items if isinstance(item, _Bare)]):
        return ""
    pairs = [item for item in items if isinstance(item, Pair)]
    known = {p.source for p in pairs if p.state == "missing" or (p.agreed and p.agreed.source)}
    return language_of("\n\n".join(bare)) or (known.pop() if len(known) == 1 else "")


def _in_one_language(bare: _Bare, usual: str) -> Pair:
    text, where, layout = _text(bare.lines), bare.lines[0][0], Layout(bare=bare.lines)
    places = dict.fromkeys(LANGUAGES, tuple(at for at, _ in bare.lines))
    if not has_words(text):
        return Pair(Text(text, text), bare.condition, where, places, layout=layout)
    if not (lang := language_of(text, least=2) or usual or language_of(text)):
        raise InputError(
            f"{where}: this text has no English and French pair, and its language is not clear. "
            "Put a line '::: en' or '::: fr' above it, and a line ':::' below."
        )
    en, fr = (text if each == lang else "" for each in LANGUAGES)
    return replace(Pair.of(en, fr, bare.condition, where, places), layout=layout)


def _equation_end(lines: Sequence[Line], start: int) -> int:
    signs = 0
    for n in range(start, len(lines)):
        if (signs := signs + lines[n][1].count("$$")) >= 2:
            return n + 1
    raise InputError(f"{lines[start][0]}: this equation is never closed. End it with $$.")
