"""Finds notebooks, documents and stocks: in the user's workspace first, then those installed."""

import os
from pathlib import Path

from pandalus.errors import InputError, suggest

LIBRARY = Path(__file__).resolve().parent
# A wheel carries the project's folders inside the package; a checkout has them at its root.
BUNDLED = LIBRARY / "bundled" if (LIBRARY / "bundled").is_dir() else LIBRARY.parent.parent
ASSESSMENT = "assessment.yml"


def is_workspace(folder: Path) -> bool:
    return (folder / "_quarto.yml").is_file() and (folder / "notebooks").is_dir()


def is_checkout(folder: Path) -> bool:
    """Return whether a folder holds the project itself, whose files are nobody's copies."""
    return folder.resolve() == BUNDLED or (folder / "lib/pandalus/workspace.py").is_file()


def root() -> Path:
    """Return the nearest folder, from the current one up, that is a workspace."""
    here = Path.cwd().resolve()
    return next(filter(is_workspace, (here, *here.parents)), here)


def roots() -> list[Path]:
    """Return the workspace, then the installed project."""
    return list(dict.fromkeys([root(), BUNDLED]))


def find(relative: str) -> Path | None:
    """Return the workspace's copy of a file, else the installed one."""
    return next((base / relative for base in roots() if (base / relative).exists()), None)


def files(pattern: str) -> dict[str, Path]:
    """Return the matching files by relative path, the workspace's replacing installed ones."""
    return {
        path.relative_to(base).as_posix(): path
        for base in reversed(roots())
        for path in sorted(base.glob(pattern))
        if path.is_file() and ".ipynb_checkpoints" not in path.parts
    }


def stock_names() -> list[str]:
    return [path.parent.name for path in files("data/*/stock.yml").values()]


def stock_folder(stock: str | Path) -> Path:
    """Resolve a name under `data/`, or the path of any stock folder."""
    for folder in (Path(stock), *(base / "data" / stock for base in roots())):
        if (folder / "stock.yml").is_file():
            return folder.resolve()
    if Path(stock).is_dir():
        raise InputError(f"{stock}: this folder has no stock.yml. Give the stock's own folder.")
    raise InputError(
        f"Unknown stock '{stock}'. {suggest(str(stock), stock_names())} "
        "A path to a folder with a stock.yml works too."
    )


def named(folder: Path, typed: str) -> Path:
    """Return the path that was typed, with either kind of slash, without touching the disk."""
    return Path(os.path.normpath(Path.cwd() / folder / typed.strip().replace("\\", "/")))


def shown(path: Path) -> str:
    """Return a path as short as the user can recognise it."""
    try:
        return str(path.relative_to(Path.cwd().resolve()))
    except ValueError:
        return str(path)
