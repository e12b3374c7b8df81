"""Reads a section's notebook without running it."""

import ast
import json
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from pandalus import workspace
from pandalus.errors import InputError, suggest


@dataclass(frozen=True)
class Cell:
    """A cell that is not empty. `number` counts from 1, as the analyst would."""

    number: int
    kind: str
    source: str
    tags: tuple[str, ...]
    id: str = ""


@dataclass(frozen=True)
class Notebook:
    """A section's notebook. `opening` is the number of the cell that makes its Section."""

    section: str
    path: Path
    content: str
    cells: tuple[Cell, ...]
    opening: int
    needs: tuple[str, ...]

    @property
    def code(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.kind == "code"]

    @property
    def steps(self) -> list[Cell]:
        """The code cells from the Section's own on."""
        return [cell for cell in self.code if cell.number >= self.opening]

    def place(self, cell: Cell) -> str:
        return f"{self._shown}, cell {cell.number}"

    @cached_property
    def _shown(self) -> str:
        return workspace.shown(self.path)


def read_notebook(section: str) -> Notebook:
    """Find and read `notebooks/<section>.ipynb`."""
    path = workspace.find(f"notebooks/{section}.ipynb")
    if path is None:
        names = [p.stem for p in workspace.files("notebooks/*.ipynb").values()]
        raise InputError(f"There is no notebooks/{section}.ipynb. {suggest(section, names)}")
    name = workspace.shown(path)
    try:
        content = path.read_text(encoding="utf-8-sig")
        cells = tuple(
            Cell(
                i,
                c["cell_type"],
                "".join(c["source"]),
                tuple(c["metadata"].get("tags", ())),
                c.get("id", ""),
            )
            for i, c in enumerate(json.loads(content)["cells"], start=1)
            if "".join(c["source"]).strip()
        )
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(f"{name} is not a notebook ({error}). Restore it.") from None
    opening, needs = _declaration(section, cells, name)
    if not any("parameters" in cell.tags and cell.number < opening for cell in cells):
        raise InputError(
            f"{name}: no cell before Section(...) is tagged 'parameters'. "
            "Set stock and year in a cell of their own, and give it that tag."
        )
    return Notebook(section, path, content, cells, opening, needs)


def _declaration(section: str, cells: tuple[Cell, ...], name: str) -> tuple[int, tuple[str, ...]]:
    for cell in cells:
        if cell.kind != "code" or "Section(" not in cell.source:
            continue
        python = "\n".join(line for line in cell.source.splitlines() if not line.startswith("%"))
        try:
            for node in ast.walk(ast.parse(python)):
                if isinstance(node, ast.Call) and ast.unparse(node.func).endswith("Section"):
                    if ast.literal_eval(node.args[0]) != section:
                        raise ValueError("the section is not named after its file")
                    given = node.args[3:4] or [k.value for k in node.keywords if k.arg == "needs"]
                    return cell.number, tuple(ast.literal_eval(given[0])) if given else ()
        except (SyntaxError, ValueError, IndexError, TypeError) as error:
            name = f"{name}, cell {cell.number} ({error})"
            break
    raise InputError(
        f'{name}: write section = Section("{section}", stock, year, needs=["..."]), '
        "with the names spelt out."
    )
