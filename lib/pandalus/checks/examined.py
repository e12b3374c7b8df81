"""What every check is handed."""

from dataclasses import dataclass

import pandas as pd

from pandalus.stock.folder import Stock
from pandalus.stock.problems import Problem, Report
from pandalus.stock.settings_file import Salvage
from pandalus.workspace import shown


@dataclass
class Examined:
    """A stock as far as it could be read. Tables keep their row numbers and lose faulty cells."""

    stock: Stock
    salvage: Salvage
    problems: list[Problem]

    def whole(self, name: str) -> pd.DataFrame | None:
        """Return a table with all its years, or None if it cannot be judged."""
        return self.stock._read(name).table if self.salvage.can_read(name) else None

    def table(self, name: str) -> pd.DataFrame | None:
        """Return the rows up to the stock's year, or None if there is none to judge."""
        table = self.whole(name)
        if table is not None and self.stock.year is not None and "year" in table:
            is_past = table["year"] <= self.stock.year
            table = table if is_past.all() else table[is_past]
        return table if table is not None and len(table) else None

    def is_sound(self, *names: str) -> bool:
        """Return whether these tables have no error, so that their sums mean something."""
        return all(self.whole(n) is not None and not self.stock._read(n).errors for n in names)

    def report(self, name: str) -> Report:
        """Return a report on a table that adds to `problems`."""
        return Report(shown(self.stock._path(name)), self.stock._read(name).sheet, self.problems)
