"""Makes one paragraph or bullet, under a label, of a point that several sources speak to."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from pandalus.present.pieces import Piece

_LONE_BULLET = re.compile(r"[-*+] +(?=\S)(?!(?s:.*)\n\s*(?:[-*+] |\n))")
_PLAIN = re.compile(r"(?![-*+>] |\d+[.)] |#|:::|\||\+[-=]|```|~~~|!\[|\$\$|\{\{<|\[\^\w+\]:)")


def point(label: Sequence[Piece], said: Sequence[Piece], bullet: str = "") -> list[Piece]:
    """Return the label with what is said run in after it, or nothing if nothing is said.

    The analyst's commentary is run in too, unless it opens with a list, a heading or the like.
    """
    if not any(piece.markdown for piece in said):
        return list(said)
    pieces = [piece for piece in (*label, *_run_in(said))]
    first = next(n for n, piece in enumerate(pieces) if piece.markdown)
    opened = pieces[first].opening()
    pieces[first] = opened.opening(bullet) if _PLAIN.match(opened.markdown) else opened
    return pieces


def _run_in(pieces: Sequence[Piece]) -> Iterator[Piece]:
    last = None
    for piece in pieces:
        name = "".join(piece.names[-1:])
        starts = piece.markdown and (last is None or (name != last and _is_commentary(name)))
        last = name if piece.markdown else last
        words = piece.opening().markdown
        if bullet := _LONE_BULLET.match(words):
            words = words[bullet.end() :]
        yield replace(piece, markdown=f"… {words}") if starts and _PLAIN.match(words) else piece


def _is_commentary(name: str) -> bool:
    return name.startswith("commentary.")
