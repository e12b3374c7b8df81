"""Sorts what a section says into its body, its appendix and the other parts of documents."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from pandalus.build.book import Book
from pandalus.build.notebook import Cell, Notebook
from pandalus.present.passages import part_name
from pandalus.present.prose import Directive
from pandalus.present.results import Block, Result

Item = Directive | Block


def section_parts(book: Book, notebook: Notebook, result: Result) -> dict[str, list[Item]]:
    parts: dict[str, list[Item]] = defaultdict(list)
    for _, placed in by_cell(book, notebook, result):
        for part, item in placed:
            parts[part].append(item)
    return parts


def by_cell(
    book: Book, notebook: Notebook, result: Result
) -> Iterator[tuple[Cell, list[tuple[str, Item]]]]:
    """Yield each cell, as far as the section ran, with what it says and the part for each item.

    The cells are the notebook's present ones, and the results may be from the cache.
    """
    part, steps = "body", {cell.number: step for step, cell in enumerate(notebook.steps)}
    for cell in notebook.cells:
        step = steps.get(cell.number)
        placed: list[tuple[str, Item]] = []
        made = [replace(b, where=notebook.place(cell)) for b in result.blocks if b.cell == step]
        for item in (*book.cells[notebook.section].get(cell.number, ()), *made):
            if isinstance(item, Directive):
                part = part_name(item) if item.name == "part" else part
                placed += [] if item.name == "part" else [(part, item)]
            elif item.kind == "part":
                part = item.name
            elif item.kind == "summary":
                summary = book.parts[notebook.section]
                placed += [(name, each) for name, calls in summary.items() for each in calls]
            else:
                placed.append((part, item))
        yield cell, placed
        if result.stopped is not None and step == result.cells_run - 1:
            return
