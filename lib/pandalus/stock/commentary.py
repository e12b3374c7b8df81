"""Finds the analyst's own words: under text/ for every year, under text/YEAR/ for one."""

import re
from pathlib import Path

from pandalus.stock.folder import Stock
from pandalus.stock.includes import includes
from pandalus.stock.yaml_file import decode

PASSAGES = "passages"
CHANGES = ".changes"
"""Holds the changes that commands made to a stock's files. An unfinished one has `PENDING`."""
PENDING = "pending"
_TITLE = re.compile(r"(?m)^ *## +[a-z]\w+\.[a-z][\w.]*( +if .*| *\{from=\w+\})?\s*$")


def _folders(stock: Stock, every_year: bool) -> list[Path]:
    text = stock.folder / "text"
    return [text, *(sorted(text.glob("[0-9]" * 4)) if every_year else [text / str(stock.year)])]


def commentary_files(stock: Stock, every_year: bool = False) -> list[Path]:
    """Return the standing commentary, then that of the stock's year."""
    paths = (path for each in _folders(stock, every_year) for path in sorted(each.glob("*.md")))
    included = included_files(stock)
    return [p for p in paths if not p.name.startswith((".", "~", "_")) and p not in included]


def included_files(stock: Stock) -> set[Path]:
    """Return the files that others include, which are not commentary by themselves."""
    paths = (path for path in (stock.folder / "text").rglob("*.*md") if path.is_file())
    return {other for path in paths for _, other in includes(path) if other != path}


def commentary_name(path: Path) -> str:
    """Return the name of a file of commentary as a passage."""
    year = "" if path.parent.name == "text" else f".{path.parent.name}"
    return f"commentary.{path.stem}{year}"


def year_of(path: Path) -> int | None:
    """Return the year of a file of commentary or passages, if it is of one."""
    folder = path.parents[path.parent.name == PASSAGES]
    return None if folder.name == "text" else int(folder.name)


def passage_files(stock: Stock, every_year: bool = False) -> list[Path]:
    """Return the files of passages that the stock rewords or adds, those of a year last."""
    folders = _folders(stock, every_year)
    paths = (path for each in folders for path in sorted(each.glob(f"{PASSAGES}/*.md")))
    return [path for path in paths if not path.name.startswith((".", "~")) and _names_one(path)]


def _names_one(path: Path) -> bool:
    """A passage's name has a dot, and stands on a line of the file or is the file's own."""
    return "." in path.stem or _has_title(path)


def _has_title(path: Path) -> bool:
    return bool(_TITLE.search(decode(path.read_bytes()).replace("\r", "\n")))


def stray_passage_files(stock: Stock) -> list[Path]:
    """Return files that `reword` wrote, which are now in the wrong folder or not Markdown."""
    near = (*(stock.folder / "text").rglob("*.*"), *stock.folder.glob(f"{PASSAGES}/**/*.*"))
    found = set(near) - set(passage_files(stock, every_year=True))
    return sorted(
        path
        for path in found
        if path.suffix in (".md", ".txt")
        and not any(part.startswith((".", "~")) for part in path.relative_to(stock.folder).parts)
        and path.is_file()
        and _has_title(path)
    )
