"""Writes tokens as Markdown, escaping whatever in the words would be read as markup."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby, takewhile

from pandalus.editing.tokens.splitting import split
from pandalus.editing.tokens.token import JOINER, Style, Token, said
from pandalus.errors import InputError
from pandalus.present.writing.columns import aligned

_SIGNS = {"bold": "**", "italic": "*", "sub": "~", "sup": "^"}
_SPECIAL = re.compile(
    r"[\\`*{}\[\]<#|~^$@]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)|(?<=-)-|(?<=\.)\.|(?<=:):"
    r"""|(?<==)["']|(?<=\(ref):|(?<=@ref)\("""
)
# Proofreading takes these for markup gone wrong, unless they are parted.
_LOOKS_MISTYPED = re.compile(
    r"\A:(?=\\:\\:)|\A\+(?=[-=:—–])|(?:\\\{|&#123;)(?=\\#)|(?:\\\[|&#91;)(?=\\\^)"
)
_QUOTE = re.compile(r"""(?<!\\)(?:"|(?<!\w)')""")
_OPENS_BLOCK = re.compile(r"\A(?:\d+(?=\.\Z)|Table(?=:)|(?=[>:=]|[-+]\Z))")
_LETTER = re.compile(r"[…•·▪◦–].*|(?:[a-z]|[ivx]+)\.|\(?(?:[a-zA-Z]|[ivx]+|\d\d?)\)")
_IN_ATTRIBUTE = re.compile(r"""(?:alt|title)=["']\Z""")
_UNFIT = (
    "the words and the protected parts cannot be written in this order. Keep each pair of marks "
    "in its order, with nothing but words inside a choice."
)


def join(tokens: Iterable[Token], plain: bool = False) -> str:
    """Return Markdown that `split` reads as these tokens, or refuse them with an InputError."""
    tidy = list(_as_printable(_words(list(tokens)), plain))
    for is_wary in (False, True):
        if plain:
            text = "".join(_plain(token) for token in tidy).strip()
        else:
            text = aligned(_sewn(_line(_nested(tidy), frozenset(), is_wary))).strip("\n")
        if said(split(text, plain)) == said(tidy):
            return text
    raise InputError(_UNFIT)


def _plain(token: Token) -> str:
    if token.kind != "text":
        return token.source
    return token.source or re.sub(r"[{@\\$`]|<(?=!)|:(?=:)", rf"\g<0>{JOINER}", token.text)


def _as_printable(tokens: Iterable[Token], plain: bool) -> Iterator[Token]:
    """Take emphasis from what cannot have it."""
    is_quoted = False
    for token in tokens:
        if token.kind == "layout" or (token.edge and token.kind != "choice"):
            is_quoted = _IN_ATTRIBUTE.search(token.source) is not None
        if plain or is_quoted or token.kind == "layout":
            yield replace(token, style=frozenset())
        elif token.text != "*" and _SPECIAL.search(token.text):  # Pandoc reads a script twice
            yield replace(token, style=token.style - {"sub", "sup"})
        else:
            yield replace(token, style=token.style - {"sub"}) if "sup" in token.style else token


def _words(tokens: list[Token]) -> Iterator[Token]:
    """Give each word and each gap a token, however the words were cut."""
    for style, run in groupby(
        tokens, lambda t: t.style if t.kind == "text" and not t.source else 0
    ):
        if isinstance(style, frozenset):
            text = re.sub(" +", " ", "".join(token.text for token in run))
            yield from (Token("text", word, style=style) for word in re.findall(r"\s+|\S+", text))
        else:
            yield from run


@dataclass
class _Node:
    """A token, or one that opens, with each run of words within it and the token that ends it."""

    token: Token
    within: list[tuple[list["_Node"], Token]]

    @property
    def is_gap(self) -> bool:
        return self.token.text.isspace() or self.token.kind == "break"

    @property
    def style(self) -> Style:
        inner = [node.style for nodes, _ in self.within for node in nodes if not node.is_gap]
        return self.token.style.intersection(*inner)


def _nested(tokens: Iterable[Token]) -> list[_Node]:
    levels: list[list[_Node]] = [[]]
    for token in tokens:
        if token.edge in ("middle", "close"):
            if len(levels) == 1 or levels[-2][-1].token.kind != token.kind:
                raise InputError(_UNFIT)
            inner = levels.pop()
            levels[-1][-1].within.append((inner, token))
        else:
            levels[-1].append(_Node(token, []))
        if token.edge in ("open", "middle"):
            levels.append([])
    if len(levels) > 1:
        raise InputError(_UNFIT)
    return levels[0]


def _line(nodes: list[_Node], outer: Style, is_wary: bool) -> Iterator[tuple[str, Token]]:
    """Yield tokens among the signs that open and close emphasis, which must touch their words.

    A line that `is_wary` ends all emphasis at each change, which is ugly but never ambiguous.
    """
    opened: list[str] = []
    gaps: list[Token] = []
    for n, node in enumerate([*nodes, _Node(Token("text"), [])]):
        if node.is_gap:
            gaps.append(node.token)
            continue
        wanted = node.style - outer
        kept = wanted.intersection(*(gap.style for gap in gaps))
        while not set(opened) <= kept or (is_wary and opened and set(opened) != wanted):
            yield "closing", Token("text", source=_SIGNS[opened.pop()])
        yield from (("gap", replace(gap, style=outer.union(opened))) for gap in gaps)
        gaps = []
        for style in _longest_first(wanted.difference(opened), nodes[n:]):
            opened.append(style)
            guard = JOINER * (is_wary and style in ("sub", "sup"))
            yield "opening", Token("text", source=_SIGNS[style] + guard)
        yield "token", node.token
        for inner, ending in node.within:
            yield from _line(inner, outer | wanted, is_wary)
            yield "token", ending


def _longest_first(styles: Style, nodes: list[_Node]) -> list[str]:
    def length(style: str) -> int:
        return len(list(takewhile(lambda node: style in node.style, nodes)))

    return sorted((s for s in _SIGNS if s in styles), key=lambda s: (len(s) == 3, -length(s)))


def _sewn(parts: Iterable[tuple[str, Token]]) -> str:
    text, last = "", ("", Token("layout"))
    is_start, is_quoted, choices = True, False, 0
    for role, token in parts:
        piece = token.source
        if role == "gap" and token.kind == "text":
            piece = "" if is_start or text.endswith(" ") else piece or token.text
            piece = re.sub(r"\A\s+", "\\\\ ", piece) if token.style & {"sub", "sup"} else piece
        elif token.kind == "text" and not piece:
            piece = _escaped(token, is_start, is_quoted, choices > 0)
            if is_start and _LETTER.fullmatch(piece) and not text.endswith(("… ", "... ")):
                piece = JOINER + piece
        elif token.kind in ("layout", "break") and last[0] == "gap":
            text = text.rstrip(" ")
        if piece:
            text += _seam(text, last, (role, token), piece) + piece
            last, is_start = (
                (role, token),
                token.kind == "layout" or piece.rstrip(" ").endswith("\n"),
            )
        if token.kind == "choice":
            choices += {"open": 1, "close": -1}.get(token.edge, 0)
        elif token.kind == "layout" or token.edge:
            is_quoted = _IN_ATTRIBUTE.search(token.source) is not None
    return text.rstrip(" ")


def _escaped(word: Token, is_start: bool, is_quoted: bool, is_choice: bool) -> str:
    def sign(match: re.Match[str]) -> str:
        # A choice ends at these even after a backslash, and the habits of LaTeX and R are refused.
        is_hard = match[0] in "\\(`" or (is_choice and match[0] in "{|}")
        is_hard = is_hard or (is_start and match[0] == "[" and not match.start())
        return f"&#{ord(match[0])};" if is_hard else f"\\{match[0]}"

    text = _SPECIAL.sub(sign, word.text)
    text = _LOOKS_MISTYPED.sub(r"\g<0>" + (JOINER if is_quoted or is_choice else "[]{}"), text)
    if is_quoted or word.style:
        text = _QUOTE.sub(r"\\\g<0>", text)
    return _OPENS_BLOCK.sub(r"\g<0>\\", text) if is_start else text


def _seam(text: str, left: tuple[str, Token], right: tuple[str, Token], piece: str) -> str:
    """Return a joiner where two neighbours would otherwise be read as something else."""
    (was, before), (role, after), end, start = left, right, text[-1:], piece[0]
    is_key = before.kind in ("reference", "citation") and end != "]"
    clashes = (
        is_key and (role == "token" or start in "~") and _may_lengthen_a_key(after, piece),
        start == "@" and re.match(r"[\w.*-]", end) and was != "opening",
        start == "[" and (end in ("!", "]", "^") or is_key),
        after.kind == "value" and end == "!",  # it is filled in as a span
        start in "({" and end == "]",
        start == ":" and before.kind == "mark",
        before.kind == "maths" and re.match(r"[\d{$]", start),
        before.kind == after.kind == "code",
        role == "opening" and start == "*" and was != "opening" and re.match(r"[\w})%\0*$`]", end),
        role == "opening" and was == "closing" and start == end,
        was == "closing" and end == "*" and role == "token" and re.match(r"[\d{(]", start),
        was == "closing" and end in "~^" and re.match(r"\w|-\d", piece),
    )
    return JOINER if text and any(clashes) else ""


def _may_lengthen_a_key(token: Token, piece: str) -> bool:
    if token.kind == "text":
        return re.match(r"\w|[:.%&+?>/~-][\w/]|[-~]\Z", piece) is not None
    return token.kind == "value" or (token.kind, token.edge) == ("choice", "open")
