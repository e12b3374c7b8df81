"""The ends of derivations: a cell of a stock's table, a setting, or a section's result."""

from collections.abc import Callable

from pandalus.language import Text
from pandalus.present.derivation import Derivation, Source
from pandalus.stock.folder import Stock


def in_year(label: Text, year: int) -> Text:
    """Return a label with its year."""
    return Text(f"{label.en}, {year}", f"{label.fr}, {year}")


def table_source(stock: Stock, table: str) -> Source:
    """Name a table's file, and its sheet if it is in a workbook."""
    file, sheet = stock._path(table).name, stock._read(table).sheet
    return Source(table, f"{file} ({sheet})" if sheet else file)


def cells(stock: Stock, table: str, column: str, by: str = "year", **where: object) -> Callable:
    """Return what gives the `Source` and the value of a column's cell, by its row's `by`."""
    rows, file = stock._whole(table), table_source(stock, table).file
    for name, wanted in where.items():
        rows = rows[rows[name] == wanted]
    found = dict(zip(rows[by], zip(rows.index, rows[column], strict=True), strict=True))

    def cell(key: object) -> tuple[Source | None, float | None]:
        row, value = found.get(key, (None, None))
        return None if row is None else Source(table, file, int(row), column), value

    return cell


def setting(
    label: Text, path: str, value: float, unit: Text | str | None = None, least_digits: int = 0
) -> Derivation:
    """Return a number of stock.yml, with all the decimals that it was given."""
    digits = max(least_digits, len(f"{value:.6f}".rstrip("0").partition(".")[2]))
    return Derivation(label, value=value, unit=unit, digits=digits, source=Source(setting=path))
