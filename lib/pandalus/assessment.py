"""Reads assessment.yml, the one place where a workspace names its stock and year."""

from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NoReturn, cast

from pandalus import workspace
from pandalus.errors import InputError, explain, suggest
from pandalus.language import LANGUAGES
from pandalus.stock.folder import Stock
from pandalus.stock.problems import Problem, StockError
from pandalus.stock.yaml_file import Lines, read_yaml

EXAMPLE = "example"
_CHOICES = {
    "documents": ("resdoc", "response", "advisory"),
    "languages": LANGUAGES,
    "formats": ("html", "docx", "pdf"),
}
_KEYS = ("stock", "year", *_CHOICES)


@dataclass(frozen=True)
class Assessment:
    """The settings of the file at `path`, which need not exist."""

    path: Path
    given: Mapping[str, Any]
    lines: Lines

    def chosen(self, key: str) -> list[str]:
        """Return the documents, languages or formats that are set."""
        value = self.given.get(key, [])
        return value if isinstance(value, list) else [value]

    def stock(self) -> str:
        """Return the stock that is set; if none is, or it is gone, the workspace's only own one."""
        own = _own_stocks(self.path.parent)
        if "stock" not in self.given:
            if len(own) > 1:
                remedy = f"Set one, as `stock: {own[0]}`. There are: {', '.join(own)}."
                self._refuse("No stock is set, and the workspace has several.", remedy, "stock")
            return own[0] if own else EXAMPLE
        name = str(self.given["stock"])
        if found := _located(self.path.parent, name, may_be_installed=name != EXAMPLE or not own):
            return found
        known = workspace.stock_names()
        is_misspelt = name != EXAMPLE and get_close_matches(name, known, n=1)
        if len(own) != 1 or is_misspelt:
            remedy = suggest(name, set(known) - {name})
            self._refuse(f"The workspace has no stock '{name}'.", remedy, "stock")
        return own[0]

    def year(self, stock: str) -> int:
        """Return the year that is set, if `stock` is the workspace's; otherwise its last."""
        years = Stock(stock)._years()
        if not years:
            raise InputError(f"Stock '{stock}' has no data yet. Add a row to one of its tables.")
        if "year" not in self.given or not self._is_for(stock):
            return years[-1]
        if (year := self.given["year"]) not in years:
            remedy = f"Choose one of its years, which run from {years[0]} to {years[-1]}."
            self._refuse(f"Stock '{stock}' has no data for {year}.", remedy, "year")
        return year

    def stand_in_notice(self) -> str | None:
        """Return a line that says so, if another stock stands in for the one that is set."""
        name, stock = str(self.given.get("stock", "")), self.stock()
        if not name or stock == name or Path(stock).is_absolute():
            return None
        return str(self._problem(f"'{name}' is gone, so '{stock}' is used.", "Set it.", "stock"))

    def problems(self) -> list[Problem]:
        """Return what is wrong with the settings themselves, whatever stocks there are."""
        found = [
            self._problem("There is no such setting.", suggest(key, _KEYS), key)
            for key in self.given
            if key not in _KEYS
        ]
        if type(self.given.get("stock", "")) not in (str, int):
            found.append(self._problem("This is not a name.", "Give one stock.", "stock"))
        if type(self.given.get("year", 0)) is not int:
            found.append(self._problem("This is not a year.", "Give one, as 2020.", "year"))
        return found + [
            self._problem(f"'{each}' is unknown.", suggest(str(each), known), key, str(number))
            for key, known in _CHOICES.items()
            for number, each in enumerate(self.chosen(key))
            if each not in known
        ]

    def _is_for(self, stock: str) -> bool:
        try:
            return workspace.stock_folder(stock) == workspace.stock_folder(self.stock())
        except InputError:
            return False

    def _problem(self, message: str, remedy: str, *trail: str) -> Problem:
        line = self.lines.get(trail) or self.lines.get(trail[:1])
        return Problem(workspace.shown(self.path), message, remedy, line, trail[0])

    def _refuse(self, message: str, remedy: str, key: str) -> NoReturn:
        raise StockError([self._problem(message, remedy, key)])


def read_assessment() -> Assessment:
    """Read the workspace's file. A setting that is left blank is not set."""
    path = workspace.root() / workspace.ASSESSMENT
    data, lines = read_yaml(path) if path.is_file() else (None, {})
    if not isinstance(data, dict | None):
        remedy = "Write each on its own line, with a space after the colon, as `year: 2020`."
        raise StockError([Problem(workspace.shown(path), "These are not settings.", remedy, 1)])
    given = {str(key): value for key, value in (data or {}).items() if value is not None}
    assessment = Assessment(path, given, lines)
    if problems := assessment.problems():
        raise StockError(problems)
    return assessment


def workspace_stock() -> str:
    """Return the stock named in the workspace's assessment.yml, or else its only own one."""
    try:
        assessment = read_assessment()
        if notice := assessment.stand_in_notice():
            print(notice)
        return assessment.stock()
    except (InputError, OSError) as error:
        return cast(str, _Unsettled(error))


def workspace_year(stock: str) -> int:
    """Return the year that assessment.yml sets for `stock`, or else the stock's last."""
    try:
        return read_assessment().year(stock)
    except (InputError, OSError) as error:
        return cast(int, _Unsettled(error))


class _Unsettled:
    """A default that fails only when it is used, since papermill may yet override it."""

    def __init__(self, error: Exception) -> None:
        self._message = explain(error)[0]

    def __repr__(self) -> str:
        return self._message

    def _fail(self) -> NoReturn:
        raise InputError(self._message)

    __fspath__ = __index__ = __int__ = _fail


def _own_stocks(root: Path) -> list[str]:
    return sorted({path.parent.name for path in root.glob("data/*/stock.yml")} - {EXAMPLE})


def _located(root: Path, name: str, may_be_installed: bool) -> str | None:
    """Return a stock as any folder can name it, since a notebook runs in its own."""
    if (root / name / "stock.yml").is_file():
        return str((root / name).resolve())
    bases = workspace.roots() if may_be_installed else [root]
    return name if any((base / "data" / name / "stock.yml").is_file() for base in bases) else None
