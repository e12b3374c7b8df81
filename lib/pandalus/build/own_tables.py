"""Finds the numbered tables that were written in prose, so that they can be downloaded too."""

import re
from collections.abc import Sequence

from pandalus.build.project import Source
from pandalus.present.blocks import unmarked
from pandalus.present.sheets import Cell, Sheet

_ROWS = r"((?:^\|.*\n)+)"
_IN_DIV = re.compile(rf"^::: *\{{#(tbl-[\w-]+).*\n+{_ROWS}", re.MULTILINE)
_CAPTIONED = re.compile(rf"{_ROWS}\n*^: .*\{{#(tbl-[\w-]+)\}}", re.MULTILINE)


def own_tables(sources: Sequence[Source]) -> dict[str, Sheet]:
    """Return each as printed, by label, in both languages if both are being built."""
    found: dict[str, dict[str, list[list[str]]]] = {}
    for source in sources:
        captioned = [(label, rows) for rows, label in _CAPTIONED.findall(source.text)]
        for label, rows in _IN_DIV.findall(source.text) + captioned:
            if label not in source.assembly.blocks:
                header, _, *body = map(_cells, rows.splitlines())
                found.setdefault(label, {})[source.lang] = [header, *body]
    return {label: _sheet(**versions) for label, versions in found.items()}


def _cells(row: str) -> list[str]:
    row = re.sub(r"\[\^\w+\]", "", row)
    return [unmarked(cell.strip()) for cell in re.findall(r"\|((?:\\.|[^|\\])+)", row.rstrip())]


def _sheet(en: Sequence[list[str]] = (), fr: Sequence[list[str]] = ()) -> Sheet:
    def cell(rows: Sequence[list[str]], i: int, j: int) -> str:
        return rows[i][j] if i < len(rows) and j < len(rows[i]) else ""

    en, fr = en or fr, fr or en
    width = max(len(en[0]), len(fr[0]))
    rows: list[list[Cell]] = [
        [[cell(en, i, j), cell(fr, i, j)] for j in range(width)]
        for i in range(max(len(en), len(fr)))
    ]
    return Sheet(rows[0], rows[1:])
