"""Finds the analyst's own words: under text/ for every year, under text/YEAR/ for one."""

import re
from pathlib import Path

from pandalus.stock.folder import Stock
from pandalus.stock.yaml_file import decode

PASSAGES = "passages"


def _folders(stock: Stock, every_year: bool) -> list[Path]:
    text = stock.folder / "text"
    return [text, *(sorted(text.glob("[0-9]" * 4)) if every_year else [text / str(stock.year)])]


def commentary_files(stock: Stock, every_year: bool = False) -> list[Path]:
    """Return the standing commentary, then that of the stock's year."""
    return [path for each in _folders(stock, every_year) for path in sorted(each.glob("*.md"))]


def commentary_name(path: Path) -> str:
    """Return the name of a file of commentary as a passage."""
    year = "" if path.parent.name == "text" else f".{path.parent.name}"
    return f"commentary.{path.stem}{year}"


def passage_files(stock: Stock, every_year: bool = False) -> list[Path]:
    """Return the files of passages that the stock rewords or adds, those of a year last."""
    folders = _folders(stock, every_year)
    paths = (path for each in folders for path in sorted(each.glob(f"{PASSAGES}/*.md")))
    return [path for path in paths if not path.name.startswith((".", "~")) and _names_one(path)]


def _names_one(path: Path) -> bool:
    """A passage's name has a dot, and stands on a line of the file or is the file's own."""
    return "." in path.stem or bool(re.search(r"(?m)^## +\w+\.\w", decode(path.read_bytes())))
