"""Parts one side of a pair into its layout, which stays here, and the words that travel."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from pandalus.build.setting_texts import PREFIX
from pandalus.editing.tokens import Token, join, split
from pandalus.present.passages import ALT
from pandalus.translate.loose import LOOSE

Form = Literal["markdown", "alt", "label"]
_IN_MARKDOWN = re.compile(rf"{PREFIX}document\.(?:titles\..*|short_title|foreword|.*\.review)")
_CAPTION = re.compile(r"\w+\.(?:fig|tbl)\.")
# By what stands before the words.
_ROLES = {
    "alt": r"""alt=["']\Z""",
    "caption": r"(?:!\[|^(?:Table)?: +)\Z",
    "heading": r"""(?:^#+ +|title=["'])\Z""",
    "footnote": r"\]: *\Z",
    "cell": "(?:[|\U00100000-\U0010fffd]|---\n) *\\Z",
    "continued": r"\A(?:…|\.\.\.)\s*\Z",
    "item": r"[^\s>][ \t]+\Z",
}


def form_of(name: str) -> Form:
    if name.startswith((PREFIX, *LOOSE)):
        return "markdown" if _IN_MARKDOWN.fullmatch(name) else "label"
    return "alt" if name.endswith(ALT) else "markdown"


@dataclass(frozen=True)
class Layout:
    """`frames` stand before, between and after the `segments`: paragraphs, items, cells."""

    name: str
    frames: Sequence[Sequence[Token]]
    segments: Sequence[Sequence[Token]]

    @classmethod
    def of(cls, name: str, text: str) -> "Layout":
        frames, segments = [list[Token]()], list[list[Token]]()
        for is_frame, run in groupby(_tokens(text, form_of(name)), _is_frame):
            tokens = list(run)
            if is_frame or all(token.text.isspace() for token in tokens):
                frames[-1] += tokens
                continue
            frames[-1] += [Token("text", " ")] * tokens[0].text.startswith(" ")
            frames.append([Token("text", " ")] * tokens[-1].text.endswith(" "))
            segments.append(tokens)
        return cls(name, frames, segments)

    def role(self, segment: int) -> str:
        """Say what a segment is, or nothing of an ordinary paragraph."""
        if self.name.startswith(PREFIX):
            return "setting"
        if self.name.startswith(LOOSE):
            return "cell"
        if _CAPTION.match(self.name) or form_of(self.name) == "alt":
            return "alt" if form_of(self.name) == "alt" else "caption"
        before = "".join(token.source for token in self.frames[segment])
        return next((role for role, sign in _ROLES.items() if re.search(sign, before, re.M)), "")

    def filled(self, segments: Sequence[Sequence[Token]]) -> str:
        """Return the text with other words in the same layout."""
        tokens = list(self.frames[0])
        for segment, frame in zip(segments, self.frames[1:], strict=True):
            tokens += [*segment, *frame]
        if form_of(self.name) == "label":
            return "".join(token.source or token.text for token in tokens)
        if form_of(self.name) == "alt":
            opening = "".join(token.source for token in self.frames[0])
            return opening + join(tokens[len(self.frames[0]) :], plain=True)
        return join(tokens)


def _is_frame(token: Token) -> bool:
    return token.kind in ("layout", "picture")


def _tokens(text: str, form: Form) -> list[Token]:
    if form == "label":
        lines = filter(None, re.split(r"(\s*\n\s*)", text))
        return [Token("layout", source=s) if "\n" in s else Token("text", s) for s in lines]
    if form == "alt" and (start := re.match(r"(?:…|\.\.\.)\s*", text)):
        return [Token("layout", source=start[0]), *split(text[start.end() :], plain=True)]
    return split(text, plain=form == "alt")
