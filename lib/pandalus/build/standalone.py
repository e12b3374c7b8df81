"""Words and references for a section that is read by itself, as in its notebook."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping

from pandalus.build.book import Book
from pandalus.build.cells import to_quarto
from pandalus.build.crosschecks import labels_in
from pandalus.build.notebook import Notebook
from pandalus.build.writer import Action, Writer
from pandalus.present.glossary import term
from pandalus.present.numbers import NBSP
from pandalus.present.pieces import Piece
from pandalus.present.prose import Directive, Pair
from pandalus.present.results import Block
from pandalus.present.templates import Filler
from pandalus.present.values import Value

_REFERENCE = re.compile(r"(?<![\w\\])@((?i:fig|tbl|eq|sec)-[\w-]*\w)")
_BRACKETED = re.compile(r"\[(@(?:fig|tbl|eq|sec)-[^\[\]]*)\]")
_HEADING = re.compile(r"(?m)^#+ +(.*?) *\{#(sec-[\w-]+)\}")


class Numbering:
    """Numbers figures, tables and equations as they come up, starting from 1."""

    def __init__(self, lang: str, labels: Iterable[str] = ()) -> None:
        self._lang = lang
        self._numbers: dict[str, int] = {}
        self._counts: Counter[str] = Counter()
        for label in labels:
            self.number(label)

    def number(self, label: str) -> int:
        if label not in self._numbers:
            kind = label.partition("-")[0]
            self._counts[kind] += 1
            self._numbers[label] = self._counts[kind]
        return self._numbers[label]

    def name(self, label: str, is_first: bool = True) -> str:
        word = term(f"word_{label.partition('-')[0]}")
        return f"{(word.capital() if is_first else word).get(self._lang)}{NBSP}{self.number(label)}"

    def resolved(self, markdown: str, book: Book) -> str:
        """Put numbers and headings in place of references, and drop the labels."""

        def words(reference: re.Match[str]) -> str:
            label = reference[1][0].lower() + reference[1][1:]
            if label.startswith("sec-"):
                return f"*{self._heading(label, book)}*"
            return self.name(label, reference[1][0].isupper())

        markdown = _REFERENCE.sub(words, _BRACKETED.sub(r"(\1)", markdown))
        markdown = re.sub(
            r"\$\$\s*\{#(eq-[\w-]+)\}", lambda m: rf" \qquad ({self.number(m[1])})$$", markdown
        )
        return re.sub(r" *\{#[^{}]*\}", "", markdown)

    def _heading(self, label: str, book: Book) -> str:
        passages = (book.standard | book.own).values()
        pairs = (item for each in passages for item in each.items if isinstance(item, Pair))
        headings = (
            found for pair in pairs for found in _HEADING.findall(pair.text.get(self._lang))
        )
        spelt = label.removeprefix("sec-").replace("-", " ").capitalize()
        return next((words for words, own in headings if own == label and "{" not in words), spelt)


def lone_writer(
    book: Book,
    section: str,
    values: Mapping[str, Value],
    lang: str,
    float_markdown: Callable[[Block, Filler], str],
) -> Writer:
    """Return a writer that leaves out what other sections say and show, and the commentary."""

    def own_part(directive: Directive) -> list[Piece]:
        part, *sections = directive.argument.split() or [""]
        return writer.pieces(book.parts[section].get(part, [])) if sections == [section] else []

    nothing: dict[str, Action] = dict.fromkeys(["commentary", "show"], lambda directive: [])
    writer = Writer(
        book, values, lang, float_markdown, nothing | {"sections": own_part}, traced=False
    )
    return writer


def equations_in_cells(notebook: Notebook) -> list[str]:
    """Return the labels of the equations that the notebook's own cells number, in order."""
    english = "\n".join(cell.source for cell in notebook.cells if "en" in cell.tags)
    return [label for label in labels_in(to_quarto(english)) if label.startswith("eq-")]
