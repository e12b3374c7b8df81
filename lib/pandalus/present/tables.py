"""Turns a frame into a table in both languages."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Real

import pandas as pd

from pandalus.language import LANGUAGES, Markup, Text
from pandalus.present.glossary import first_phrase, term
from pandalus.present.markdown import escape, typography
from pandalus.present.results import Grid, Spot
from pandalus.present.values import Quantity, Value, is_year, to_value

LIGHTS = ("red", "yellow", "green")
_BLANK = Value(None, "", "-", "-")


@dataclass(frozen=True)
class Column:
    """A column's heading and its decimals, where the end of its name does not give them."""

    label: Text
    digits: int | None = None


def in_words(codes: pd.Series) -> pd.Series:
    """Return the glossary's words for each code, as a table's cells give them."""
    return codes.map(lambda code: term(code).capital(), na_action="ignore")


def described(
    names: Iterable[str],
    prefixes: Sequence[str],
    headings: Mapping[str, Text],
    digits: Mapping[str, int | None],
) -> dict[str, Column]:
    """Give each column its heading, or else the glossary's entry under the first of `prefixes`."""
    return {
        name: Column(
            headings[name] if name in headings else first_phrase(*(p + name for p in prefixes)),
            digits.get(name),
        )
        for name in names
    }


def to_grid(frame: pd.DataFrame, columns: Mapping[str, Column | Text]) -> Grid:
    """Format the named columns of `frame`, which may include its index."""
    if any(name in columns and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index()
    specs = {n: c if isinstance(c, Column) else Column(c) for n, c in columns.items()}
    cells = [[_cell(str(n), given, spec) for given in frame[n]] for n, spec in specs.items()]
    rows = list(zip(*cells, strict=True))
    labels = [spec.label.capital() for spec in specs.values()]
    return Grid(
        names=[str(name) for name in specs],
        raw=[[cell.value for cell in row] for row in rows],
        numeric=[_is_numeric(str(n), column) for n, column in zip(specs, cells, strict=True)],
        header={lang: [_markdown(label, lang) for label in labels] for lang in LANGUAGES},
        rows={lang: [[_shown(cell, lang) for cell in row] for row in rows] for lang in LANGUAGES},
    )


def to_spots(frame: pd.DataFrame) -> list[Spot]:
    """Read the columns row, column and light, and if present link, is_summary and key.

    Any column whose name is a Text is a detail, shown when a reader opens the cell.
    """
    names = [name for name in frame.columns if isinstance(name, Text)]
    spots = []
    for each in frame.to_dict("records"):
        cells = {name: _cell("", each[name], Column(name)) for name in names}
        spots.append(
            Spot(
                to_value("", each["row"]).text,
                str(each["column"]),
                each["light"] if each["light"] in LIGHTS else None,
                [(name.capital(), cell.text) for name, cell in cells.items() if cell is not _BLANK],
                each["link"] if isinstance(each.get("link"), str) else None,
                each.get("is_summary") is True,
                each["key"] if isinstance(each.get("key"), str) else None,
            )
        )
    return spots


def _cell(name: str, given: object, spec: Column) -> Value:
    if pd.api.types.is_scalar(given) and pd.isna(given):
        return _BLANK
    if isinstance(given, pd.Timestamp):
        given = given.date().isoformat()
    if spec.digits is not None and isinstance(given, Real) and not isinstance(given, bool):
        given = Quantity(given, digits=spec.digits)  # type: ignore[arg-type]
    cell = to_value(name, given)
    return _BLANK if cell.value in (None, "", []) else cell


def _is_numeric(name: str, column: list[Value]) -> bool:
    values = [cell.value for cell in column if cell.value is not None]
    return not is_year(name) and all(type(value) in (int, float) for value in values)


def _markdown(text: Text, lang: str) -> str:
    words = typography(text.get(lang), lang)
    return words if isinstance(text, Markup) else escape(words)


def _shown(cell: Value, lang: str) -> str:
    words = _markdown((Markup if cell.markup else Text)(cell.en, cell.fr), lang)
    return f"[{words}]{{.light .{cell.value}}}" if cell.value in LIGHTS else words
