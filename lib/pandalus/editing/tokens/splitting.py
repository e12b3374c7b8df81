"""Reads Markdown as tokens. Each pass claims what it knows, and hides it from the next."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from pandalus.editing.tokens.token import JOINER, Edge, Kind, Token
from pandalus.present.templates import PLACEHOLDER
from pandalus.present.writing.columns import loosened
from pandalus.present.writing.signs import with_prose_signs_kept
from pandalus.present.writing.stretches import LABEL, masked, stretches
from pandalus.present.writing.tidying import PAGE_BREAK

_KINDS: dict[str, Kind] = {"fence": "layout", "code": "code", "maths": "maths", "key": "citation"}
_REFERENCE = rf"(?<![^\W_])@{LABEL}(?:\w|\{{[\w.]+\}}|-(?=[\w{{]))+"
_COLUMN = "\U00100000-\U0010fffd"
_ATTRIBUTES = r"\{(?:[^{}\n]|\n(?!\n))*\}"
_LAYOUT = re.compile(
    r"\A(?:…|\.\.\.)|\n[ \t]*\n"
    rf"|^ *(?::{{3,}}.*|{PAGE_BREAK}|(?:\* *){{3,}}|[-+=|: {_COLUMN}]*[-=]{{3}}[-+=|: {_COLUMN}]*)$"
    r"|^ {0,3}\[[^\^\[\]\n]+\]: *\S*[./#]\S+(?: +[\"'(].*)?$"
    r"|^ {0,3}\[\^[^\s\[\]]+\]:|^ *(?:> ?)+(?![\d{=\0])|^(?:Table)?: "
    r"|^#{1,6} (?!(?:of|de|d['’])\b)",
    re.MULTILINE,
)
_ENDING = re.compile(r"(?m)^(?:#{1,6}|(?:Table)?:) .*?( \{[#.-][^{}\n]*\} *$|(?<!\\)\n)")
_ITEM = re.compile(
    r"(?m)^[ >]*(?:[-*+•·▪◦–]|\d{1,2}\.|\(?(?:[a-zA-Z]|[ivx]+|\d{1,2})\)|(?:[a-z]|[ivx]+)\.)[ \t]"
)
_RULE = re.compile(rf"(?m)^(?=.*[|{_COLUMN}])(?=.*-)[-+=|: {_COLUMN}]+$")
_PARAGRAPH = re.compile(r"(?:.*\S.*(?:\n|\Z))+")
_TARGET = re.compile(
    rf"(?:\((?:[^()\n]|\([^()\n]*\))*\)|\[[^\[\]^\0]*\])(?:{_ATTRIBUTES})?|{_ATTRIBUTES}"
)
_QUOTED = re.compile(r"""(?s)(?:alt|title)=(["'])((?:\\.|'\b|(?!\1)[^\\])+)\1""")
_SPELLINGS = {"---": "—", "--": "–", "...": "…", JOINER: "", "[]{}": ""}


def split(markdown: str, plain: bool = False) -> list[Token]:
    """Return the tokens of one side of a pair. A figure's alt text is `plain`: no Markdown."""
    if plain:
        page = _Page(markdown, markdown)
        _placeholders(page)
        page.claim_each(rf"\s*\n\s*|{JOINER}", "text")
        return list(page.tokens())
    text = with_prose_signs_kept(loosened(markdown))
    page = _Page(text, masked(text))
    for step in (_stretches, _escapes, _references, _placeholders, _layout, _brackets, _emphasis):
        step(page)
    _spellings(page)
    return [each for token in page.tokens() for each in _with_quoted_words(token)]


@dataclass
class _Page:
    """`shown` is `text` with a null for each claimed character. A claim of None prints nothing."""

    text: str
    shown: str
    claims: dict[int, tuple[int, Token | None]] = field(default_factory=dict)
    styles: list[tuple[int, int, str]] = field(default_factory=list)

    def claim(self, start: int, end: int, kind: Kind | None, edge: Edge = "") -> None:
        source = self.text[start:end]
        token = kind and Token(kind, _printed(source) if kind == "text" else "", source, edge=edge)
        self.claims[start] = end, token
        self.shown = self.shown[:start] + "\0" * (end - start) + self.shown[end:]

    def claim_each(self, pattern: str, kind: Kind) -> None:
        for match in re.finditer(pattern, self.shown):
            self.claim(*match.span(), kind)

    def emphasise(self, opening: int, closing: int, width: int, style: str) -> None:
        self.styles.append((opening, closing, style))
        for start in (opening, closing):
            self.claim(start, start + width, None)

    def blocks(self) -> Iterator[tuple[int, int]]:
        """Yield the start and end of each stretch between two pieces of layout."""
        place = 0
        for start, (end, token) in sorted(self.claims.items()):
            if token and token.kind == "layout" and start >= place:
                yield place, start
                place = end
        yield place, len(self.text)

    def tokens(self) -> Iterator[Token]:
        place, size = 0, len(self.text)
        for start, (end, token) in [*sorted(self.claims.items()), (size, (size, None))]:
            if start < place:  # within a wider claim
                continue
            if start > place:
                yield self._styled(Token("text", self.text[place:start]), place)
            if token and (token.text or token.kind != "text"):
                yield self._styled(token, start)
            place = end

    def _styled(self, token: Token, at: int) -> Token:
        if token.kind == "text" and re.fullmatch(r"\\\S|&#\d+;", token.source):
            token = replace(token, source="")  # it is escaped again wherever it needs to be
        return replace(token, style=frozenset(s for a, b, s in self.styles if a < at < b))


def _printed(source: str) -> str:
    if source[0] == "\\":
        return source[1].replace(" ", "\u00a0")
    return " " if source.isspace() else _SPELLINGS.get(source, html.unescape(source))


def _stretches(page: _Page) -> None:
    place = 0
    for kind, text in stretches(page.text):
        end = place + len(text)
        if kind in _KINDS:
            label = text.startswith("$$") and re.match(r"\s*\{#eq-[\w-]+\}", page.text[end:])
            page.claim(place, end + (label.end() if label else 0), _KINDS[kind])
        place = end


def _escapes(page: _Page) -> None:
    for match in re.finditer(r"\\(?:[^\w\0]|_)", page.shown):
        page.claim(*match.span(), "break" if match[0] == "\\\n" else "text")
    page.claim_each(r"\[ \]\{\.line-break\}", "break")
    page.claim_each(r"\[\]\{\}", "text")


def _references(page: _Page) -> None:
    page.claim_each(_REFERENCE, "reference")


def _placeholders(page: _Page) -> None:
    for match in PLACEHOLDER.finditer(page.shown):
        if match[2] is None:
            page.claim(*match.span(), "value")
        else:
            page.claim(match.start(), match.start(2), "choice", "open")
            page.claim(match.end(2), match.start(3), "choice", "middle")
            page.claim(match.end(3), match.end(), "choice", "close")


def _layout(page: _Page) -> None:
    """Claim the layout, with the white space on either side of it."""
    shown = page.shown
    spans = [match.span() for match in _LAYOUT.finditer(shown)]
    spans += [match.span(1) for match in _ENDING.finditer(shown)]
    spans += [(at, end) for at, (end, t) in page.claims.items() if t and t.kind == "layout"]
    for paragraph in _PARAGRAPH.finditer(shown):
        spans += _items_and_cells(shown, *paragraph.span())
    merged: list[list[int]] = []
    for start, end in sorted(spans):
        start, end = (
            len(shown[:start].rstrip(" \t\n")),
            len(shown) - len(shown[end:].lstrip(" \t\n")),
        )
        if merged and start <= merged[-1][1]:
            merged[-1][1] = max(end, merged[-1][1])
        else:
            merged.append([start, end])
    for start, end in merged:
        page.claim(start, end, "layout")


def _items_and_cells(shown: str, start: int, end: int) -> list[tuple[int, int]]:
    if _RULE.search(shown, start, end):
        edges = re.compile(rf"[|\n]|[{_COLUMN}][-+=:]*").finditer(shown, start, end)
        return [edge.span() for edge in edges]
    items = [item.span() for item in _ITEM.finditer(shown, start, end)]
    before = shown[start : items[0][0]].strip() if items else ""
    return items if len(items) > 1 or not before or before.endswith(":") else []


def _brackets(page: _Page) -> None:
    page.claim_each(r"\[\^[^\s\[\]^]+\]|(?<![!\]])\[\]\{\.[\w-]+\}", "mark")
    for start, end in list(page.blocks()):
        opened: list[int] = []
        for sign in re.compile(r"[\[\]]").finditer(page.shown, start, end):
            if page.shown[sign.start()] == "[":
                opened.append(sign.start())
            elif page.shown[sign.start()] == "]" and opened:
                _bracket(page, opened.pop(), sign.start())


def _bracket(page: _Page, start: int, end: int) -> None:
    before, target = page.shown[max(start - 1, 0) : start], _TARGET.match(page.shown, end + 1)
    cites = any(
        start < at < end and token and token.kind in ("citation", "reference")
        for at, (_, token) in page.claims.items()
    )
    kind: Kind
    if before == "^":
        kind, start, last = "footnote", start - 1, end + 1
    elif target and before == "!":
        kind, start, last = "picture", start - 1, target.end()
    elif target:
        kind, last = "span" if target[0][0] == "{" else "link", target.end()
    elif cites and re.fullmatch(r"\[-?@[^\s;]+(?:;\s*-?@[^\s;]+)*", page.text[start:end]):
        page.claim(start, end + 1, "citation")
        return
    elif cites:
        kind, last = "brackets", end + 1
    else:
        return
    page.claim(start, page.shown.index("[", start) + 1, kind, "open")
    page.claim(end, last, kind, "close")


def _emphasis(page: _Page) -> None:
    for start, end in list(page.blocks()):
        for struck in re.compile(r"~~(?=\S)[^~]+(?<=\S)~~").finditer(page.shown, start, end):
            page.claim(struck.start(), struck.start() + 2, "span", "open")
            page.claim(struck.end() - 2, struck.end(), "span", "close")
        for sign, style in (("~", "sub"), (r"\^", "sup")):
            for script in re.compile(rf"{sign}[^ \n{sign}]+{sign}").finditer(
                page.shown, start, end
            ):
                page.emphasise(script.start(), script.end() - 1, 1, style)
        _stars(page, start, end)


def _stars(page: _Page, start: int, end: int) -> None:
    shown = page.shown
    opened: list[tuple[str, int, int]] = []
    for run in re.compile(r"\*+|_+").finditer(shown, start, end):
        (at, last), sign = run.span(), run[0][0]
        before = shown[at - 1] if at > start else " "
        after = shown[last] if last < end else " "
        opens = after not in " \n" and not (sign == "_" and before.isalnum())
        closes = before not in " \n" and not (sign == "_" and after.isalnum())
        while closes and at < last and opened and opened[-1][0] == sign:
            _, first, size = opened[-1]
            if opens and size + last - at == 3:  # the other kind of emphasis, within this one
                break
            width = min(size, last - at, 2)
            page.emphasise(first + size - width, at, width, "bold" if width == 2 else "italic")
            opened[-1:] = [(sign, first, size - width)] * (size > width)
            at += width
        if opens and at < last:
            opened.append((sign, at, last - at))


def _spellings(page: _Page) -> None:
    page.claim_each(r" {2,}\n *", "break")
    page.claim_each(rf"[ \t]*\n[ \t]*|---?|\.\.\.|&#?\w+;|{JOINER}", "text")


def _with_quoted_words(token: Token) -> Iterator[Token]:
    """Bring out a picture's alt text and a box's title, which stand among attributes."""
    is_box = token.kind == "layout" and not re.search("```|~~~", token.source)
    quoted = _QUOTED.search(token.source) if is_box or token.edge == "close" else None
    if quoted is None:
        yield replace(token, source="<br>") if token.source == "[ ]{.line-break}" else token
        return
    page = _Page(quoted[2], quoted[2])
    _escapes(page)
    _placeholders(page)
    page.claim_each(rf"\s*\n\s*|&#?\w+;|{JOINER}", "text")
    yield replace(token, source=token.source[: quoted.start(2)], edge="" if is_box else "middle")
    yield from page.tokens()
    yield from _with_quoted_words(replace(token, source=token.source[quoted.end(2) :]))
