"""Finds the analyst's own words: under text/ for every year, under text/YEAR/ for one."""

from pathlib import Path

from pandalus.stock.folder import Stock

PASSAGES = "passages"


def _folders(stock: Stock) -> list[Path]:
    return [stock.folder / "text", stock.folder / "text" / str(stock.year)]


def commentary_files(stock: Stock) -> list[Path]:
    """Return the standing commentary, then that of the stock's year."""
    return [path for folder in _folders(stock) for path in sorted(folder.glob("*.md"))]


def commentary_name(path: Path) -> str:
    """Return the name of a file of commentary as a passage."""
    year = "" if path.parent.name == "text" else f".{path.parent.name}"
    return f"commentary.{path.stem}{year}"


def passage_files(stock: Stock, every_year: bool = False) -> list[Path]:
    """Return the files of passages that the stock rewords or adds, those of a year last."""
    standing, dated = _folders(stock)
    years = sorted(standing.glob("[0-9]" * 4)) if every_year else [dated]
    paths = (path for each in (standing, *years) for path in sorted(each.glob(f"{PASSAGES}/*.md")))
    return [path for path in paths if not path.name.startswith((".", "~"))]
