"""Leaves out of a document what `document.omit` names, and what then has no purpose."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace

from pandalus.build.crosschecks import labels_in
from pandalus.present.pieces import Piece

_HEADING = re.compile(r"(#+) [^\n]*\Z")
_EQUATION = re.compile(r"\$\$[^$]*\$\$\s*\{#(eq-[\w-]+)\}")


def leave_out(write: Callable[[Collection[str]], list[Piece]], omit: Iterable[str]) -> list[Piece]:
    """Return the document's pieces. `write` makes them, citing none of the labels it is given.

    What goes may hold labels, whose citations then go, which may leave a heading over nothing.
    """
    gone = set(omit)
    whole = write(())
    if not gone:
        return whole
    labels, was_empty = _labels(whole), _empty_headings(_in_blocks(whole))
    while True:
        pieces = list(_marked(_in_blocks(write(gone)), gone))
        lost = (labels - _labels(pieces)) | (_empty_headings(pieces) - was_empty)
        if lost <= gone:
            return pieces
        gone |= lost


def _labels(pieces: Iterable[Piece]) -> set[str]:
    return {label for p in pieces if not p.is_dropped for label in labels_in(p.markdown)}


def _level(piece: Piece) -> int | None:
    heading = _HEADING.match(piece.markdown)
    return len(heading[1]) if heading else None


def _in_blocks(pieces: Iterable[Piece]) -> list[Piece]:
    """Cut pieces into headings and other blocks. Only the first keeps the warnings."""
    return [
        replace(piece, markdown=block, warnings=() if place else piece.warnings)
        for piece in pieces
        for place, block in enumerate(_blocks(piece.markdown))
    ]


def _blocks(markdown: str) -> list[str]:
    """Split at blank lines and under headings, but not within a fenced block or a table."""
    blocks: list[str] = []
    for block in re.split(
        r"\n[ \t]*\n", re.sub(r"(?m)(?:\A|(?<=\n\n))(#+ .*)\n(?=.)", r"\1\n\n", markdown)
    ):
        if blocks and (_is_unclosed(blocks[-1]) or block.startswith((": ", "Table: ", " "))):
            blocks[-1] += f"\n\n{block}"
        else:
            blocks.append(block)
    return blocks


def _is_unclosed(block: str) -> bool:
    fences = re.findall(r"(?m)^:{3,}[ \t]*(.*)", block)
    return 2 * sum(map(bool, fences)) > len(fences) or len(re.findall(r"(?m)^```", block)) % 2 == 1


def _marked(pieces: Iterable[Piece], gone: Collection[str]) -> Iterator[Piece]:
    """Drop what is named, and under a heading that is named, all up to the next of its rank."""
    within = None
    for piece in pieces:
        level = _level(piece)
        if piece.is_structure or (level and within and level <= within):
            within = None
        text = _EQUATION.sub(lambda each: "" if each[1] in gone else each[0], piece.markdown)
        is_named = any(name in gone for name in (*piece.names, *labels_in(text)))
        if is_named and level and not within:
            within = level
        if (is_named or within) and not piece.is_structure:
            yield replace(piece, is_dropped=True, warnings=())
        else:
            yield replace(piece, markdown=text)


def _empty_headings(pieces: Iterable[Piece]) -> set[str]:
    """Return the label, or else the name, of each heading that has nothing under it."""
    shown = [piece for piece in pieces if piece.markdown and not piece.is_dropped]
    return {
        name
        for piece, following in zip(shown, [*shown[1:], Piece("", is_structure=True)], strict=False)
        if (level := _level(piece))
        and (following.is_structure or (_level(following) or 9) <= level)
        for name in labels_in(piece.markdown) or _own_name(piece, shown)
    }


def _own_name(heading: Piece, shown: list[Piece]) -> tuple[str, ...]:
    is_alone = sum(piece.names == heading.names for piece in shown) == 1
    return heading.names[-1:] if is_alone else ()
