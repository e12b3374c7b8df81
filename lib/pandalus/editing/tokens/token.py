"""The smallest part of a text that an editor may move."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

Style = frozenset[str]
"""Any of italic, bold, sub and sup."""
Edge = Literal["", "open", "middle", "close"]
Kind = Literal[
    "text",
    "break",  # a new line within a paragraph
    "layout",  # what parts or opens paragraphs, headings, items and cells
    "value",
    "reference",
    "citation",
    "maths",
    "code",  # or an address
    "mark",  # of a footnote or a tab
    # These stand around words, as an open and a close. A choice and a picture have a middle.
    "choice",
    "link",
    "picture",
    "footnote",
    "span",
    "brackets",  # that hold words and citations
]
JOINER = "\u2060"
"""Prints nothing, and keeps two neighbours from being read as one piece of markup."""
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u200b\u2060\ufeff\ufffe\uffff\ud800-\udfff"
    "\U00100000-\U0010ffff]"
)


@dataclass(frozen=True)
class Token:
    """Words have their `text` as it prints. Any other token has its Markdown as `source`.

    Words have a `source` only where one sign was spelt otherwise: a dash, or the end of a line.
    """

    kind: Kind
    text: str = ""
    source: str = ""
    style: Style = frozenset()
    edge: Edge = ""

    @property
    def key(self) -> str:
        """The name in a placeholder, or in the opening of a choice."""
        is_named = self.kind == "value" or (self.kind, self.edge) == ("choice", "open")
        return self.source[1:-1] if is_named else ""

    def saying(self, text: str) -> "Token":
        """Return other words, such as a part of these, in the same style."""
        return self if text == self.text else replace(self, text=text, source="")


BREAK = Token("break", source="\\\n")
PARAGRAPH = Token("layout", source="\n\n")


def typed(text: str, style: Iterable[str] = ()) -> Token:
    """Return words from outside, on one line and without the characters that cannot print."""
    words = re.sub("[ \t-\r\x1c-\x1f\x85\u2028\u2029]+", " ", _UNPRINTABLE.sub("", text))
    return Token("text", words, style=frozenset(style))


def said(tokens: Iterable[Token]) -> list[tuple[str, Style]]:
    """Return what two texts share if they print alike: each sign or token, with its style."""
    plain: Style = frozenset()
    signs: list[tuple[str, Style]] = []
    edge = space = False
    for token in tokens:
        if token.kind in ("layout", "break"):
            if not signs or signs[-1][0] != "\n":
                signs.append(("\n", plain))
            edge = space = False
            continue
        for sign in token.text if token.kind == "text" else [f"\0{token.source}"]:
            if sign.isspace():
                space = edge
            elif sign != JOINER:
                signs += [(" ", plain)] * space + [(sign, plain if token.edge else token.style)]
                edge, space = True, False
    return signs
