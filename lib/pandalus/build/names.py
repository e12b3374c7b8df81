"""The names and labels that a stock's settings may use, as far as is known before a run."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pandalus.build.book import Book
from pandalus.build.notebook import Notebook
from pandalus.present.passages import Passage
from pandalus.present.prose import Pair

_LABEL = re.compile(r"(?<!\\)\{#((?:fig|tbl|eq|sec)-[\w-]+)(\{)?")
_CAPTION = re.compile(r"\w+\.(?:fig|tbl)\.[\w-]+")
_CALL = re.compile(r"""\bsection\.(fig|tab)\w+\(\s*(?:f?["']([\w-]*)(["'])?)?""")


@dataclass(frozen=True)
class Names:
    """`families` are the starts of labels that are completed in a loop, from the stock's data."""

    exact: frozenset[str]
    families: tuple[str, ...]

    def __contains__(self, name: str) -> bool:
        return name in self.exact or name.startswith(self.families)


def known_names(book: Book, notebooks: Iterable[Notebook]) -> Names:
    found = [*_in_passages(book), *(each for notebook in notebooks for each in _made_by(notebook))]
    found += [(label, True) for label in _captions(book)]
    exact = {label for label, is_whole in found if is_whole} | {*book.standard, *book.own}
    return Names(frozenset(exact), tuple(label for label, is_whole in found if not is_whole))


def _captions(book: Book) -> dict[str, str]:
    """Return the name of each caption, by the label of its figure or table."""
    return {_label_of(name): name for name in book.standard if _CAPTION.fullmatch(name)}


def defining(book: Book) -> dict[str, str]:
    """Return, by label, the name of the passage that bears it."""
    return _captions(book) | {
        label: passage.name for passage in book.standard.values() for label, _ in _labels(passage)
    }


def labels_in_passages(book: Book) -> set[str]:
    return {label for label, _ in _in_passages(book)}


def _label_of(caption: str) -> str:
    """Return the label that goes with a caption: fig-pa-history for pa.fig.history."""
    section, _, rest = caption.partition(".")
    kind, _, name = rest.partition(".")
    return f"{kind}-{section}-{name}".replace("_", "-")


def _in_passages(book: Book) -> list[tuple[str, bool]]:
    return [each for p in (*book.standard.values(), *book.own.values()) for each in _labels(p)]


def _labels(passage: Passage) -> Iterator[tuple[str, bool]]:
    for item in passage.items:
        if isinstance(item, Pair):
            yield from ((label, not rest) for label, rest in _LABEL.findall(item.text.en))


def _made_by(notebook: Notebook) -> Iterator[tuple[str, bool]]:
    for kind, name, closed in _CALL.findall("\n".join(cell.source for cell in notebook.code)):
        yield _label_of(f"{notebook.section}.{kind.replace('tab', 'tbl')}.{name}"), bool(closed)
