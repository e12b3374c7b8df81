"""Joins filled-in pieces of text into paragraphs, marking where each passage starts."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from pandalus.present.prose import Pair

_CARRIES_ON = re.compile(r"\A(…|\.\.\.)\s*")
_NO_PARAGRAPH = re.compile(
    r"#|:::|\||\{\{<|\+[-=]|```|~~~|!\[|(?:Table)?: |.*(\$\$|\{#eq-[\w-]+\})$"
)
_BULLET = re.compile(r"(?:[-*+]|\d+\.) +(?![-*+] |[#>]|```)")
_MARK = re.compile(r"::: \{\.passage [^{}]*\}\n:::(?:\n\n)?|\[\]\{\.passage [^{}]*\}")


@dataclass(frozen=True)
class Piece:
    """Some Markdown. `names` are the passages that it stands within, the innermost last.

    `file` is the included file that will hold it, and `warnings` count only if it is printed.
    A piece that is nothing but a caveat lists its `sentences`. `notes` are its footnotes' text,
    and `pair` is what was typed. Its `flags` go into its mark, if it is untranslated or a draft.
    """

    markdown: str
    names: tuple[str, ...] = ()
    where: str = ""
    file: str = ""
    warnings: tuple[str, ...] = ()
    is_added: bool = False
    is_dropped: bool = False
    is_structure: bool = False
    sentences: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    pair: Pair | None = None
    flags: str = ""

    @property
    def whole(self) -> str:
        return "\n\n".join([self.markdown, *self.own_notes])

    @property
    def own_notes(self) -> list[str]:
        return [note for note in self.notes if note.partition(":")[0] in self.markdown]

    def place(self, lang: str, words: str) -> str:
        """Return the file and line of some of its words, as nearly as is known."""
        return self.pair.place(lang, words) if self.pair else self.where

    @property
    def carries_on(self) -> bool:
        return _CARRIES_ON.match(self.markdown) is not None

    def opening(self, bullet: str = "") -> "Piece":
        """Return the piece as the start of a paragraph or of an item in a list."""
        return replace(self, markdown=bullet + _CARRIES_ON.sub("", self.markdown))


def joined(pieces: Iterable[Piece], marked: bool = False) -> str:
    """Join pieces as paragraphs. One that opens with an ellipsis carries on the one before.

    A paragraph gives each sentence of a caveat once, however many of its numbers carry it.
    """
    paragraphs: list[str] = []
    notes: dict[str, None] = {}
    last: tuple[str | None, str] = (None, "")
    for piece in _added_between_paragraphs(_without_dropped(p for p in pieces if p.markdown)):
        name, words = "".join(piece.names[-1:]), piece.opening().markdown
        carries_on = piece.carries_on and paragraphs and _is_open(paragraphs[-1])
        if carries_on and not (words := _unsaid(words, piece.sentences, paragraphs[-1])):
            continue
        mark = (
            f'{{.passage name="{name}"{piece.flags}}}'
            if marked and (name, piece.flags) != last
            else ""
        )
        last = name, piece.flags
        notes |= dict.fromkeys(piece.own_notes)
        if carries_on:
            paragraphs[-1] += f" {mark and '[]'}{mark}{words}"
        elif mark and (bullet := _BULLET.match(words)):  # a block would cut the list in two
            paragraphs.append(f"{bullet[0]}[]{mark}{words[bullet.end() :]}")
        else:
            paragraphs.append(f"::: {mark}\n:::\n\n{words}" if mark else words)
    if marked and last[1]:  # or what follows an included file would seem unfinished too
        paragraphs.append(f'::: {{.passage name="{last[0]}"}}\n:::')
    return "\n\n".join([*paragraphs, *notes])


def without_marks(markdown: str) -> str:
    return _MARK.sub("", markdown)


def _unsaid(words: str, sentences: tuple[str, ...], paragraph: str) -> str:
    """Return a caveat without the sentences that its paragraph already holds."""
    new = [each for each in sentences if each not in paragraph]
    return words.replace(" ".join(sentences), " ".join(new), 1) if new or not sentences else ""


def _is_open(markdown: str) -> bool:
    return not _NO_PARAGRAPH.match(markdown.rpartition("\n")[2])


def _without_dropped(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """When a paragraph loses its start, what carried it on starts it instead."""
    start = None
    for piece in pieces:
        if not piece.is_dropped:
            yield piece.opening(start) if start is not None and piece.carries_on else piece
            start = None
        elif not piece.carries_on:
            bullet = _BULLET.match(piece.markdown.rpartition("\n")[2])
            start = bullet[0] if bullet else ""


def _added_between_paragraphs(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """Hold an added paragraph back until the one before it has ended."""
    held: list[Piece] = []
    is_open = False
    for piece in pieces:
        if piece.is_added and (held or not piece.carries_on):
            held.append(piece)
            continue
        if held and not (piece.carries_on and is_open):
            yield from held
            held, piece = [], piece.opening()
        is_open = _is_open(piece.markdown)
        yield piece
    yield from held
