"""Lists what a stock makes a build reach beyond its folder, before anything is opened there."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from pandalus import workspace
from pandalus.build.book import own_text
from pandalus.build.pictures import picture_path
from pandalus.errors import InputError, printable
from pandalus.language import LANGUAGES
from pandalus.present.prose import Pair
from pandalus.present.writing.definitions import Definitions
from pandalus.present.writing.images import picture_paths
from pandalus.stock.commentary import commentary_files, passage_files
from pandalus.stock.folder import Stock
from pandalus.stock.includes import includes
from pandalus.stock.settings_file import Salvage, salvage_settings

_REMEDY = "Whoever gets the folder will not get this file; copy it in if they should."


def outside_notices(stock: str | Path, year: int | None = None) -> list[str]:
    """Return a line for each such file or address. A fault is left for the checks to report."""
    folder = workspace.stock_folder(stock)
    salvage = salvage_settings(folder / "stock.yml")
    notices = [
        f"{where}: {path} is read from outside the stock's folder. {_REMEDY}"
        for path, where in _places(salvage, folder, year).items()
    ]
    if (address := salvage.settings.mse.scheduler) and "mse" in salvage.settings.sections:
        notices.append(
            f"{_place(salvage, 'mse', 'scheduler')}: the simulations go to the cluster at "
            f"{address}, which gets their data and can run code here. Remove this setting "
            "unless you trust it."
        )
    return list(map(printable, notices))


def outside_paths(stock: str | Path, year: int | None = None) -> list[Path]:
    folder = workspace.stock_folder(stock)
    return list(_places(salvage_settings(folder / "stock.yml"), folder, year))


def _places(salvage: Salvage, folder: Path, year: int | None) -> dict[Path, str]:
    """Return each file with the first place that names it."""
    opened = Stock._of(folder, year, salvage.settings)
    places: dict[Path, str] = {}
    for where, path in (*_in_settings(salvage, folder), *_in_text(opened), *_linked(folder)):
        if reached := _beyond(path, folder):
            places.setdefault(reached, where)
    return places


def _beyond(path: Path, folder: Path) -> Path | None:
    """Judge by the name first, since to resolve a path on another machine is to contact it."""
    path = path.resolve() if path.is_relative_to(folder) else path
    return None if path.is_relative_to(folder) else path


def _place(salvage: Salvage, *trail: str) -> str:
    return f"{workspace.shown(salvage.path)}, line {salvage.lines.get(trail, 1)}"


def _in_settings(salvage: Salvage, folder: Path) -> Iterator[tuple[str, Path]]:
    settings = salvage.settings
    named: list[tuple[tuple[str, ...], str]] = [
        (("tables", name, "file"), each.file) for name, each in settings.tables.items() if each.file
    ]
    for block in ("marks", "templates"):
        for name, files in getattr(settings.document, block).items():
            named += [(("document", block, name), files.get(lang)) for lang in LANGUAGES]
    for trail, file in named:
        yield _place(salvage, *trail), workspace.named(folder, file)


def _in_text(stock: Stock) -> Iterator[tuple[str, Path]]:
    files = commentary_files(stock, stock.year is None) + passage_files(stock, stock.year is None)
    for file in files:
        for where, path in includes(file):
            yield where, path
            if path not in files and not _beyond(path, stock.folder) and path.is_file():
                files.append(path)
    passages = own_text(stock)
    for lang in LANGUAGES:
        definitions = Definitions(passages, lang)
        for passage in passages:
            for pair in (item for item in passage.items if isinstance(item, Pair)):
                with suppress(InputError):
                    text = definitions.applied(pair.text.get(lang), pair, passage.name)
                    for typed, _, _ in picture_paths(text):
                        where = pair.place(lang, typed)
                        yield where, picture_path(stock, typed, where)


def _linked(folder: Path) -> Iterator[tuple[str, Path]]:
    """Yield the links in the folder and in its text, which may lead anywhere."""
    for path in (*folder.glob("*"), *folder.glob("text/**/*")):
        if path.is_symlink():
            yield workspace.shown(path), path
