"""Copies a passage into a stock's folder, where the analyst can change it."""

from pathlib import Path

from pandalus import workspace
from pandalus.build.book import Book, outdated_note, own_passages
from pandalus.build.names import defining
from pandalus.build.notebook import read_notebook
from pandalus.editing.copying import copy_of
from pandalus.editing.files import refuse_installed
from pandalus.errors import InputError
from pandalus.present.passages import AFTER, ALT, Passage
from pandalus.stock.commentary import PASSAGES, commentary_files, commentary_name, passage_files
from pandalus.stock.folder import Stock

_ADDED = "<!-- Write one language or both. Delete this file to take the paragraph out again. -->"
_BLANK = "::: en\nTODO\n:::\n::: fr\nTODO\n:::"


def reword(stock: str, name: str, year: int | None = None, after: bool = False) -> list[str]:
    """Return what to tell the analyst, ending with the file's path. No file is overwritten."""
    opened = Stock(stock, year)
    refuse_installed(opened)
    if year is not None and not 1800 <= year <= 2200:
        raise InputError(f"--year is {year}. Give a year of four digits.")
    book = Book(opened, {section: read_notebook(section) for section in opened._settings.sections})
    passage = _named(book, name)
    folder = opened.folder / "text" / str(year or "") / PASSAGES
    wanted = passage.name.removesuffix(ALT) + AFTER if after else passage.name
    if path := _already_there(opened, folder, wanted):
        return [
            f"{wanted} is already in this file.",
            *_changes(book, wanted),
            workspace.shown(path),
        ]
    path = folder / f"{wanted}.md"
    folder.mkdir(parents=True, exist_ok=True)
    added = f"{_ADDED}\n\n## {wanted}\n\n{_BLANK}\n"
    content = added if after else copy_of(passage, book.standard.get(passage.name))
    with path.open("x", encoding="utf-8", newline="\n") as file:
        file.write(content)
    span = f"in {year} alone" if year else "in every year"
    return [f"Edit {wanted} in this file. It holds for this stock, {span}.", workspace.shown(path)]


def _named(book: Book, name: str) -> Passage:
    """Find a passage by its name, or by the label of its figure, table, heading or equation."""
    if passage := book.find(name) or book.find(defining(book).get(name, "")):
        return passage
    remedy = book.nearest(name)
    if name.startswith("commentary."):
        stem, _, year = name.removeprefix("commentary.").partition(".")
        remedy = f"Commentary is the stock's own file, here {Path('text', year, stem)}.md."
    raise InputError(f"There is no passage '{name}'. {remedy}")


def _already_there(stock: Stock, folder: Path, name: str) -> Path | None:
    for path in passage_files(stock):
        if path.parent == folder and any(each.name == name for each in own_passages([path])):
            return path
    own = (path for path in commentary_files(stock) if path.parent == folder.parent)
    return next((path for path in own if commentary_name(path) == name), None)


def _changes(book: Book, name: str) -> list[str]:
    own = [book.own[name]] if name in book.own else []
    return [
        f"{old.where}: {outdated_note(old, new)} It now reads:\n\n{new.source}\n"
        for old, new in book.outdated(own)
    ]
