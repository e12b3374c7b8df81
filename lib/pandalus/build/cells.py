"""Reads the passages in a notebook's Markdown cells.

A cell holds Markdown that Jupyter shows cleanly, in the language of its tag. Links, anchors and
subscripts become Quarto's references, labels and subscripts here.
"""

import re
from collections.abc import Iterator

from pandalus import digests
from pandalus.build.notebook import Cell, Notebook
from pandalus.errors import InputError
from pandalus.language import without_to_do
from pandalus.present.passages import Passage, call, with_names
from pandalus.present.prose import Directive, Pair, parse

_LINK = re.compile(r"\[([^\[\]]*)\]\(#(@[^()\s]+)\)")
_ANCHOR = re.compile(r'\s*<a id="((?:sec|eq)-[\w-]+)"[^<>]*></a>')
# A comment, an equation's number, and what folds the French.
_FOR_JUPYTER = re.compile(r"(?s)<!--.*?-->|\s*\\tag\{\w+\}|</?details>|<summary>.*?</summary>")
_HEADING = re.compile(r"(#+ [^\n]*)\s*(.*)", re.DOTALL)
_PAIRED = re.compile(r"(?m)^\s*(:::|\{\{<|\$\$)|\A\s*<!--")

Placed = tuple[Directive, Passage | None]


def cell_passages(notebook: Notebook) -> dict[int, list[Placed]]:
    """Return, by the number of each Markdown cell, what it prints and the passages it defines."""
    cells = notebook.cells
    found = {
        cell.number: list(_read(notebook, before, cell, following))
        for before, cell, following in zip([None, *cells], cells, [*cells[1:], None], strict=False)
        if cell.kind == "markdown"
    }
    defined: dict[str, Passage] = {}
    for passage in (passage for placed in found.values() for _, passage in placed if passage):
        first = defined.setdefault(passage.name, passage)
        if first.source != passage.source:
            raise InputError(
                f"{passage.where}: '{passage.name}' is also at {first.where}. "
                "Give this cell another 'name:' tag."
            )
    return found


def has_pairs(cell: Cell) -> bool:
    """Return whether a cell holds both languages, in `::: en` and `::: fr` blocks."""
    return not {"en", "fr", "note"} & set(cell.tags) and _PAIRED.search(cell.source) is not None


def to_quarto(markdown: str) -> str:
    markdown = _FOR_JUPYTER.sub("", markdown)
    markdown = _ANCHOR.sub(r" {#\1}", _LINK.sub(_reference, markdown))
    return re.sub(r"</?sup>", "^", re.sub(r"</?sub>", "~", markdown)).strip()


def _reference(link: re.Match[str]) -> str:
    keys = link[2].replace(";", "; ")
    return f"[{keys}]" if link[1].startswith("(") else keys


def _is_in(cell: Cell | None, lang: str) -> bool:
    return cell is not None and cell.kind == "markdown" and lang in cell.tags


def _tagged(cell: Cell, kind: str) -> str:
    given = (tag.partition(":") for tag in cell.tags)
    return next((value.strip() for name, _, value in given if name == kind), "")


def _read(
    notebook: Notebook, before: Cell | None, cell: Cell, following: Cell | None
) -> Iterator[Placed]:
    where = notebook.place(cell)
    if has_pairs(cell):
        yield from with_names(parse(cell.source, where), notebook.section)
    elif "en" in cell.tags:
        french = following if _is_in(following, "fr") else None
        for passage in _passages(notebook.section, cell, french, where):
            yield call(passage.name, where), passage
    elif "fr" in cell.tags:
        for passage in (
            () if _is_in(before, "en") else _passages(notebook.section, cell, None, where)
        ):
            yield call(passage.name, where), passage
    elif "note" not in cell.tags:
        raise InputError(
            f"{where}: this text has no English and French pair. Tag the cell 'en' and add one "
            "tagged 'fr' below it, or tag it 'note' to keep it out of the documents."
        )


def _passages(section: str, first: Cell, french: Cell | None, where: str) -> Iterator[Passage]:
    """A heading that opens the cell is a passage of its own. `first` may lack its translation."""
    own = _tagged(first, "name") or f"p{digests.of_data(first.id or first.source)[:6]}"
    if not re.fullmatch(r"\w[\w.-]*", own):
        raise InputError(f"{where}: name the cell with letters, digits and underscores.")
    start = "… " if "continues" in first.tags else ""
    cells = (first, french) if "en" in first.tags else (None, first)
    sides = [start + to_quarto(cell.source) if cell else "" for cell in cells]
    parts = [
        match.groups() if (match := _HEADING.match(s)) else ("", s) for s in without_to_do(*sides)
    ]
    for suffix, en, fr in zip((".heading", ""), *parts, strict=True):
        if bool(en) != bool(fr) and all(map(any, parts)):
            what = "heading" if suffix else "text under the heading"
            raise InputError(f"{where}: the {'French' if en else 'English'} lacks the {what}.")
        if en or fr:
            pair = Pair.of(en, fr, _tagged(first, "if"), where)
            yield Passage.of_pair(f"{section}.{own}{suffix}", pair, section)
