"""A stock's folder, as it stood in one year."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import cast

import pandas as pd

from pandalus import digests
from pandalus.errors import InputError, suggest
from pandalus.language import Text
from pandalus.stock.problems import Problem, StockError
from pandalus.stock.reader.files import table_bytes, table_path
from pandalus.stock.reading import Reading, empty_table, read_table
from pandalus.stock.schema import schemas
from pandalus.stock.settings import Settings
from pandalus.stock.settings.figures import Frame
from pandalus.stock.settings.tables import TableSource
from pandalus.stock.settings_file import read_settings
from pandalus.workspace import shown, stock_folder


class Stock:
    """Settings and tables, with no row later than `year`.

    Every table and top-level setting that is read is noted with a hash of its content, which is
    how a section is known to be out of date and how a number is traced to its files.
    """

    def __init__(self, stock: str | Path, year: int | None = None) -> None:
        folder = stock_folder(stock)
        self._open(folder, year, read_settings(folder / "stock.yml"))

    @classmethod
    def _of(cls, folder: Path, year: int | None, settings: Settings) -> "Stock":
        """Return a stock with these settings in place of its file's."""
        stock = cls.__new__(cls)
        stock._open(folder, year, settings)
        return stock

    def _open(self, folder: Path, year: int | None, settings: Settings) -> None:
        self.folder, self.year, self._settings = folder, year, settings
        self._schemas = schemas(self._settings)
        self._tables: dict[str, Reading] = {}
        self._warnings: list[Problem] = []
        self._inputs: dict[str, str] = {}
        self._reading = False
        self.settings = cast(Settings, _NotedSettings(self))

    def table(self, name: str) -> pd.DataFrame:
        """Return a table. It has all its columns, and no rows if the stock lacks it."""
        table = self._whole(name)
        if self.year is not None and "year" in table:
            table = table[table["year"] <= self.year]
        return table.reset_index(drop=True)

    def annual(self, name: str) -> pd.DataFrame:
        """Return a table that has one row a year, indexed and sorted by year."""
        return self.table(name).set_index("year").sort_index()

    def label(self, kind: str, code: str) -> Text:
        """Return the name given to a fleet, area, stratum or species under `labels:`."""
        return self.settings.labels.get(kind, {}).get(str(code), Text(str(code), str(code)))

    def _years(self) -> list[int]:
        """Return the years that can be assessed: the indicators', or else those of any table."""
        years = set(self._whole("indicators")["year"])
        for name, schema in () if years else self._schemas.items():
            years.update(self._whole(name)["year"].unique() if "year" in schema.fields else ())
        return sorted(map(int, years))

    def _seed(self, section: str) -> int:
        return zlib.crc32(f"{self.settings.seed} {section}".encode()) % 2**31

    def _frame(self, label: str) -> Frame | None:
        """Return a figure's settings, noting them apart from the rest of `document`."""
        self._inputs[f"figure:{label}"] = self._digest(f"figure:{label}")
        return self._settings.document.figures.get(label)

    def _source(self, name: str) -> TableSource:
        return self._settings.tables.get(name, TableSource())

    def _path(self, name: str) -> Path:
        with self._noting_itself():
            return table_path(self.folder, name, self._source(name))

    @contextmanager
    def _noting_itself(self) -> Iterator[None]:
        """Keep the watch on a notebook's files from noting a table, and its folder, again."""
        before, self._reading = self._reading, True
        try:
            yield
        finally:
            self._reading = before

    def _whole(self, name: str) -> pd.DataFrame:
        """Return a table with all its years, indexed by row of the file."""
        reading = self._read(name)
        if reading.table is None or reading.errors:
            raise StockError(reading.errors)
        return reading.table

    def _read(self, name: str) -> Reading:
        if name not in self._schemas:
            raise InputError(f"Unknown table '{name}'. {suggest(name, self._schemas)}")
        if name not in self._tables:
            try:
                with self._noting_itself():
                    self._tables[name] = self._read_file(name)
            except StockError as error:
                self._tables[name] = Reading(None, tuple(error.problems))
        return self._tables[name]

    def _read_file(self, name: str) -> Reading:
        path = self._path(name)
        if not path.is_file():
            has_column = any(not each.from_records for each in self._settings.indicators.values())
            if name in self._settings.tables or (name == "indicators" and has_column):
                remedy = f"Add the file, or correct tables.{name} in stock.yml."
                raise StockError([Problem(shown(path), "This file is missing.", remedy)])
            self._inputs[f"table:{name}"] = self._table_digest(name, digests.ABSENT)
            return Reading(empty_table(self._schemas[name]))
        content = table_bytes(path)
        self._inputs[f"table:{name}"] = self._table_digest(name, digests.of_bytes(content))
        return read_table(content, name, self._schemas[name], self._source(name), shown(path))

    def _table_digest(self, name: str, content: str) -> str:
        options = self._source(name).model_dump(mode="json", exclude={"source"})
        return digests.of_data(content, options, self._schemas.get(name))

    def _digest(self, noted: str) -> str:
        """Return the present hash of something that a section noted as an input."""
        kind, _, name = noted.partition(":")
        if kind == "table":
            return self._table_digest(name, digests.of_file(self._path(name)))
        if kind == "figure":
            return digests.of_data(self._settings.document.figures.get(name))
        if kind == "setting":
            return digests.of_data(self._settings.model_dump(mode="json", include={name}))
        return digests.of_file(self.folder / name)


class _NotedSettings:
    """Hands out settings, noting which were asked for."""

    def __init__(self, stock: Stock) -> None:
        self._stock = stock

    def __getattr__(self, name: str) -> object:
        found = getattr(self._stock._settings, name)
        # A method such as model_dump can see every setting.
        for field in [name] if name in Settings.model_fields else Settings.model_fields:
            if (noted := f"setting:{field}") not in self._stock._inputs:
                self._stock._inputs[noted] = self._stock._digest(noted)
        return found

    def __dir__(self) -> list[str]:
        return list(Settings.model_fields)
