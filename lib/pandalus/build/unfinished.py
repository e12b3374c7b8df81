"""What a stock's own words still need before submission: translations, and drafts confirmed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from pandalus import workspace
from pandalus.build.assembly import Assembly
from pandalus.build.book import Book
from pandalus.build.loose_words import loose_words
from pandalus.build.setting_texts import setting_texts
from pandalus.build.translations import Memory, Standing, as_typed
from pandalus.errors import as_argument
from pandalus.present.agreement import State
from pandalus.present.prose import Pair
from pandalus.present.tongues import NAMES, other
from pandalus.stock.commentary import CHANGES, PENDING, year_of
from pandalus.stock.folder import Stock
from pandalus.stock.includes import read_text

_SAID = {
    "missing": "the {target} of {name} is missing.",
    "copied": "the {target} of {name} is a copy of the {source}.",
    "outdated": "the {target} of {name} is outdated, as the {source} has changed.",
}
_MOST_LINES = 8


def unfinished(assemblies: Sequence[Assembly], out: Path) -> list[str]:
    """List what these documents print, whichever languages were asked for."""
    stock, book = assemblies[0].stock, assemblies[0].book
    printed = {each for assembly in assemblies for each in _printed(assembly)}
    memory, places = Memory(stock, out), defaultdict(list)
    doubted = False
    judged = list(_judged(stock, book, memory, printed))
    labels = [
        name
        for name, where, standing, _ in judged
        if standing.state == "missing" and where.rpartition(", line ")[0].endswith("stock.yml")
    ]
    for name, where, standing, draft in judged:
        if len(labels) > _MOST_LINES and name in labels:
            name = "labels and other settings"
        if draft:
            said = f"{name} is a draft copied from {draft}. Check it, then delete its DRAFT line."
            places[where.rpartition(", line ")[0], said].append(where)
        if standing.state != "current":
            said = _said(name, standing.state, standing.source)
            places[where.rpartition(", line ")[0], said].append(where)
            doubted |= standing.state != "missing"
    memory.keep()
    lines = [f"{_listed(file, wheres)}: {said}" for (file, said), wheres in places.items()]
    lines += [
        f"{where}: {_said(name, state, source)}"
        for where, name, state, source in loose_words(stock)
    ]
    if doubted:
        lines.append(
            "If a translation holds as it is, or the words are rightly the same, say so with "
            f"`pandalus translate confirm {_typed(stock)} {stock.year} NAME`."
        )
    if any((stock.folder / CHANGES).glob(f"*/{PENDING}")):
        lines.append(
            "A command was interrupted as it changed the stock's text. Run it again, or run "
            f"`pandalus undo {_typed(stock)}`."
        )
    return lines


def unwatched(stock: Stock, out: Path) -> list[str]:
    """Say what cannot be known, if no build into `out` has yet seen the stock's words."""
    if not Memory(stock, out).is_blank:
        return []
    return [
        f"No earlier build of this stock is remembered in {workspace.shown(out)}. If one language "
        "was edited by hand before now, and its pair has no 'translated' remark, the other is "
        "outdated and this build cannot tell."
    ]


def _said(name: str, state: State, source: str) -> str:
    return _SAID[state].format(name=name, source=NAMES[source], target=NAMES[other(source)])


def _printed(assembly: Assembly) -> Iterator[tuple[str, Pair]]:
    """Give each pair that is printed after its passage's name, with captions and footnotes."""
    shown = [piece for piece in assembly.printed if not piece.is_dropped]
    names = {name for piece in shown for name in piece.names}
    notes = {note.partition(":")[0] for piece in shown for note in piece.own_notes}
    dropped = {p.pair for p in assembly.printed if p.is_dropped and p.markdown}
    dropped -= {piece.pair for piece in shown}
    for piece in assembly.writer.typed:
        name = "".join(piece.names[-1:])
        is_there = name.removesuffix(".alt") in names or (not piece.markdown and notes)
        if piece.pair and is_there and piece.pair not in dropped:
            yield name, piece.pair


def _judged(
    stock: Stock, book: Book, memory: Memory, printed: set[tuple[str, Pair]]
) -> Iterator[tuple[str, str, Standing, int | None]]:
    for name, passage in (book.standard | book.own).items():
        file = book.files.get(name)
        standings = memory.of_passage(passage, year_of(file)) if file else as_typed(passage)
        for pair, standing in zip(passage.pairs, standings, strict=True):
            if (name, pair) in printed:
                yield name, pair.where, standing, pair.draft
    path = stock.folder / "stock.yml"
    for text in setting_texts(read_text(path)):
        if text.is_of(stock.year):
            where = f"{workspace.shown(path)}, line {text.line}"
            yield text.trail, where, memory.of_setting(text), None


def _listed(file: str, wheres: Iterable[str]) -> str:
    first, *others = dict.fromkeys(wheres)
    if not (others and file):
        return first
    numbers = [where.rpartition(" ")[2] for where in (first, *others)]
    more = len(numbers) - _MOST_LINES
    return f"{file}, lines {', '.join(numbers[:_MOST_LINES])}" + f" and {more} more" * (more > 0)


def _typed(stock: Stock) -> str:
    return as_argument(workspace.shown(stock.folder))
