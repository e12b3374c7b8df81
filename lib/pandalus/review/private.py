"""Fills the folder that is never published, and tells the analyst what is where."""

import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path

from pandalus import digests
from pandalus.build.runner import Run
from pandalus.console import say, show_outcome
from pandalus.errors import BuildError
from pandalus.present.results import Result
from pandalus.present.sheets import Sheet
from pandalus.stock.folder import Stock
from pandalus.workspace import shown


def write_sheets(run: Run, results: Mapping[str, Result]) -> None:
    """Write what each section set aside, whether it ran or came from the cache."""
    for section, result in results.items():
        for name in result.private:
            path = run.private / f"{section}-{name}.csv"
            _write(path, Sheet.load(result.private_sheet(name)).csv("en"))
            say(f"Confidential, not for publication: {shown(path)}")


def _write(path: Path, content: bytes) -> None:
    """Write a file, first setting aside one that someone has edited since it was written."""
    stamp = path.with_name(f".{path.name}.sha256")
    if (present := digests.of_file(path)) == digests.of_bytes(content):
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        if path.is_file() and (not stamp.is_file() or stamp.read_bytes() != present.encode()):
            say(f"Your edited {path.name} is kept as {shown(_move(path, path.parent))}", "yellow")
        path.write_bytes(content)
    except PermissionError:
        raise BuildError(
            f"{shown(path)} is open in another program or is read-only. Close it and build again; "
            "the analysis is cached."
        ) from None
    stamp.write_bytes(digests.of_bytes(content).encode())


def _move(path: Path, folder: Path) -> Path:
    """Move a file into a folder, under a name that only the same content has."""
    target = folder / f"{path.stem}-{digests.of_file(path)[:8]}{path.suffix}"
    folder.mkdir(parents=True, exist_ok=True)
    shutil.move(path, target)
    return target


def withdraw(run: Run, paths: Sequence[Path]) -> None:
    """Take files out of the output folder, as they hold what the rule now withholds."""
    for path in paths:
        _move(path, run.private)
    names = ", ".join(path.name for path in paths)
    say(f"Moved to {shown(run.private)}, as made under a laxer rule: {names}", "yellow")


def warn_of_builds(folders: Sequence[Path]) -> None:
    message = (
        "{} was built before confidentiality.least_vessels was set or raised, and may hold "
        "confidential records. Build that year again, or move it, before you share the folder."
    )
    show_outcome((), [message.format(shown(folder)) for folder in folders])


def repeat_warnings(stock: Stock) -> None:
    """Print the warnings on confidentiality in full, where a build only counts the others."""
    own = (p for p in stock._warnings if p.column == "confidentiality" and p.checked is None)
    show_outcome((), map(str, own))
