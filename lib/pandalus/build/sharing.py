"""Lets commentary that every document prints show and cite what only one of them has.

That is the commentary within the passages of documents/text/lead.md.
"""

from collections.abc import Iterable, Sequence

from pandalus.build.book import Book
from pandalus.build.crosschecks import labels_in
from pandalus.present.pieces import Piece
from pandalus.present.templates import references


def shown_once(pieces: Sequence[Piece]) -> list[Piece]:
    """Drop a figure or table from shared commentary if the document has it already."""
    floats = [labels_in(p.markdown)[:1] if p.markdown.startswith(":::") else [] for p in pieces]
    seen = {n for p, own in zip(pieces, floats, strict=True) if not _is_shared(p) for n in own}
    kept = []
    for piece, own in zip(pieces, floats, strict=True):
        if not (_is_shared(piece) and seen.intersection(own)):
            kept.append(piece)
            seen.update(own)
    return kept


def cited_elsewhere(pieces: Sequence[Piece], book: Book, floats: Iterable[str]) -> set[str]:
    """Return the labels that shared commentary cites and only another document prints."""
    shared = (piece for piece in pieces if _is_shared(piece) and not piece.is_dropped)
    cited = {label for piece in shared for label in references(piece.whole)}
    if not cited:
        return cited
    cited -= {label for piece in pieces for label in labels_in(piece.markdown)}
    sources = [passage.source for passage in book.standard.values()]
    return cited & {*floats, *(n for each in sources if "{#" in each for n in labels_in(each))}


def _is_shared(piece: Piece) -> bool:
    return any(name.startswith("lead.") for name in piece.names[:-1])
