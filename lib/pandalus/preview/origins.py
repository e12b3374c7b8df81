"""Says where each printed passage is written, or how to reword it."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from pandalus import workspace
from pandalus.build.assembly import Assembly
from pandalus.present.pieces import Piece
from pandalus.present.prose import Pair

_PARAGRAPH = re.compile(r"(?m)\S.*(?:\n(?![-*+] |\d+\. |#)(?<![|}]\n).*\S.*)*")


def origins(assembly: Assembly, names: Iterable[str], stock: str) -> dict[str, dict[str, object]]:
    """Describe the passages `names`. `stock` is as a command would name it.

    Each has a `place`, and a `command` to reword it if the stock has no copy of its own.
    Its `paragraphs` are each one's place and words, by which the page finds the exact line.
    """
    book, typed = assembly.book, _typed(assembly.writer.typed)
    argument = stock if re.fullmatch(r"[\w./\\:-]+", stock) else f'"{stock}"'
    found: dict[str, dict[str, object]] = {}
    for name in sorted(names):
        if (passage := book.find(name)) is None:
            found[name] = {"place": _unwritten(assembly, name)}
        elif book.is_analysts(name):
            paragraphs = [p for pair in typed[name] for p in _paragraphs(pair, assembly.lang)]
            found[name] = {"place": passage.where, "paragraphs": list(dict.fromkeys(paragraphs))}
        else:
            command = f"pandalus reword {argument} {name}"
            found[name] = {"place": _shortened(passage.where), "command": command}
    return found


def _shortened(where: str) -> str:
    """An installed file is not the analyst's to edit, so its whole path would mislead."""
    for top in ("notebooks", "documents"):
        if where.startswith(folder := workspace.shown(workspace.BUNDLED / top) + os.sep):
            return f"installed {top}{os.sep}{where.removeprefix(folder)}"
    return where


def _typed(pieces: Iterable[Piece]) -> dict[str, list[Pair]]:
    pairs = defaultdict(list)
    for piece in pieces:
        if piece.pair and piece.names:
            pairs[piece.names[-1]].append(piece.pair)
    return pairs


def _paragraphs(pair: Pair, lang: str) -> Iterator[tuple[str, str]]:
    for paragraph in _PARAGRAPH.finditer(pair.text.get(lang)):
        yield pair.place(lang, paragraph.start()), paragraph[0]


def _unwritten(assembly: Assembly, name: str) -> str:
    """Place commentary that is yet to be written, and words that a notebook gives in its code."""
    if name.startswith("commentary."):
        path = assembly.stock.folder / "text" / f"{name.removeprefix('commentary.')}.md"
        return f"to be written in {workspace.shown(path)}"
    return assembly.blocks[name][1].where if name in assembly.blocks else ""
