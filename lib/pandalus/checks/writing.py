"""Proofreads all of a stock's own text for `check`. A build does so for what it prints."""

from collections import defaultdict
from collections.abc import Iterator

from pandalus.build.book import own_text
from pandalus.build.pictures import with_gathered_pictures
from pandalus.build.proofreading import proofread
from pandalus.checks.examined import Examined
from pandalus.checks.outside import outside_notices
from pandalus.checks.prose import placed_problem
from pandalus.errors import InputError
from pandalus.language import LANGUAGES
from pandalus.present.pieces import Piece
from pandalus.present.prose import Pair
from pandalus.present.templates import Filler
from pandalus.present.values import to_value
from pandalus.present.writing.columns import aligned
from pandalus.present.writing.definitions import Definitions
from pandalus.present.writing.draft import readied, remarks
from pandalus.stock.folder import Stock


class _AnyValue(Filler):
    """No analysis has run, so every placeholder gets the same value."""

    def key(self, name: str) -> str:
        return name if "." in name else f"any.{name}"


def check(found: Examined) -> None:
    if found.stock.year is None:
        for lang in LANGUAGES:
            for note, is_error in _notes(found.stock, lang):
                if (problem := placed_problem(note, is_error)) not in found.problems:
                    found.problems.append(problem)
        notices = outside_notices(found.stock.folder)
        found.problems += [placed_problem(each, is_error=False) for each in notices]


def _notes(stock: Stock, lang: str) -> Iterator[tuple[str, bool]]:
    passages, pieces = own_text(stock), []
    definitions = Definitions(passages, lang)
    filler = _AnyValue(defaultdict(lambda: to_value("", 1)), lang, "")
    for passage in passages:
        for pair in (item for item in passage.items if isinstance(item, Pair)):
            yield from ((remark, False) for remark in remarks(pair, lang))
            try:
                text = readied(pair, lang, definitions, passage.name)
                text = with_gathered_pictures(text, stock, pair, lang, {})
                pieces.append(Piece(aligned(filler.markdown(text)), (passage.name,), pair=pair))
            except InputError as error:
                yield from ((line, True) for line in str(error).splitlines())
    yield from ((fault, True) for fault in proofread(pieces, lang))
