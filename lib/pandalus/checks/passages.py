"""Checks the passages that a stock rewords, and the names in `document.omit` and `.figures`."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from pandalus import workspace
from pandalus.build.book import Book, outdated_note, own_passages
from pandalus.build.names import Names, known_names
from pandalus.build.notebook import Notebook, read_notebook
from pandalus.checks.examined import Examined
from pandalus.checks.prose import file_faults, placed_problem
from pandalus.errors import InputError, suggest
from pandalus.present.passages import AFTER, ALT, Passage
from pandalus.present.prose import Pair
from pandalus.stock.commentary import (
    commentary_files,
    commentary_name,
    passage_files,
    stray_passage_files,
)
from pandalus.stock.folder import Stock
from pandalus.stock.problems import Problem

_REFERENCES = (
    "sec-references",
    "common.references",
    "common.references.heading",
    "resdoc.references.heading",
)


def check(found: Examined) -> None:
    stock, document = found.stock, found.stock._settings.document
    paths = passage_files(stock, every_year=stock.year is None)
    found.problems += map(_misplaced, stray_passage_files(stock))
    found.problems += [fault for path in paths for fault in file_faults(path, is_titled=True)]
    has_faulty_text = any(p.is_error and p.file.endswith(".md") for p in found.problems)
    if has_faulty_text or not (paths or document.omit or document.figures):
        return
    try:
        own = list(own_passages(paths))
        notebooks = _notebooks(stock, [*document.omit, *document.figures, *(p.name for p in own)])
        book = Book(stock, {notebook.section: notebook for notebook in notebooks})
    except InputError as error:
        found.problems.append(placed_problem(str(error)))
        return
    commentary = map(commentary_name, commentary_files(stock, every_year=True))
    passages = {*book.standard, *commentary}
    found.problems += _unknown_passages(own, passages, book)
    names = known_names(book, notebooks)
    found.problems += _unknown_settings(found, Names(names.exact | passages, names.families))
    if stock.year is None:  # a build says so too, but not in its documents
        notes = ((old.where, outdated_note(old, new)) for old, new in book.outdated(own))
        found.problems += [_problem(*note, is_error=False) for note in notes]


def _misplaced(path: Path) -> Problem:
    name = path.name.removesuffix(".txt").removesuffix(".md")
    remedy = f"Save it as text/passages/{name}.md or text/YEAR/passages/{name}.md."
    return Problem(workspace.shown(path), "A passage is not read from this file.", remedy)


def _notebooks(stock: Stock, names: Iterable[str]) -> list[Notebook]:
    """Return the stock's notebooks, and any other that is named, as it may be off for a while."""
    named = " ".join(f" {name}.".replace("_", "-") for name in names)

    def is_named(section: str) -> bool:
        return re.search(rf" (\w+-)?{re.escape(section.replace('_', '-'))}[.-]", named) is not None

    sections = (path.stem for path in workspace.files("notebooks/*.ipynb").values())
    return [read_notebook(s) for s in sections if s in stock._settings.sections or is_named(s)]


def _problem(where: str, message: str, is_error: bool = True) -> Problem:
    return placed_problem(f"{where}: {message}", is_error)


def _unknown_passages(own: list[Passage], known: set[str], book: Book) -> Iterator[Problem]:
    known = known | {passage.name for passage in own if passage.name.endswith(AFTER)}
    for passage in own:
        name = passage.name.removesuffix(AFTER)
        if name not in known:
            yield _problem(
                passage.where, f"There is no passage '{name}'. {book.nearest(name, known)}"
            )
        elif passage.name.startswith("commentary.") and not passage.items:
            continue  # a year that does without some standing commentary
        elif not any(item.text.en if isinstance(item, Pair) else item for item in passage.items):
            remedy = (
                "Write some, or delete it. To leave a passage out, list it under document.omit."
            )
            yield _problem(passage.where, f"'{passage.name}' has no words. {remedy}")
        elif name.endswith(ALT) and name != passage.name:
            remedy = f"Write {name.removesuffix(ALT)}{AFTER}."
            yield _problem(passage.where, f"A paragraph cannot follow alt text. {remedy}")


def _unknown_settings(found: Examined, names: Names) -> Iterator[Problem]:
    document, problem = found.stock._settings.document, found.salvage.problem
    for place, name in enumerate(document.omit):
        trail = ("document", "omit", str(place))
        if name not in names:
            yield problem(trail, f"'{name}' is no passage or label.", suggest(name, names.exact))
        elif name in _REFERENCES:
            yield problem(trail, "The sources that are cited must be listed.", "Remove this.")
        elif name.endswith(ALT):
            yield problem(trail, "A figure needs its alt text.", "Reword it, or omit the figure.")
    figures = [name for name in names.exact if name.startswith("fig-")]
    for label in document.figures:
        if label not in names or not label.startswith("fig-"):
            trail = ("document", "figures", label)
            yield problem(trail, f"'{label}' is no figure's label.", suggest(label, figures))
