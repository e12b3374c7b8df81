"""Puts a stock's output folders in order before its cache is used, and keeps failed notebooks."""

import shutil
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from pandalus import digests, workspace
from pandalus.build import swap
from pandalus.build.moving import free_name, move
from pandalus.build.project import copy, write
from pandalus.build.publish import ASIDE, held, keeping_place
from pandalus.errors import BuildError, explain

if TYPE_CHECKING:
    from pandalus.build.runner import Run

_YEARS = "[0-9]" * 4


def put_in_order(run: "Run") -> list[str]:
    """Return a warning for each thing that was done."""
    warnings = []
    if run.is_confidential and not (ignore := run.private.parents[1] / ".gitignore").exists():
        write(ignore, "*\n")
    if not run.publishes:
        return []
    for folder in _stock_folders(run) if run.is_confidential else [run.folder]:
        if any(folder.glob(f"{swap.PREFIX}*")):
            with held(folder):
                if swap.recover(folder.resolve()):
                    warnings.append(f"a build was stopped as it wrote to {folder}. That is undone.")
    return [*warnings, *_make_private(run)] if run.is_confidential else warnings


def _stock_folders(run: "Run") -> list[Path]:
    return [run.folder.parent, *sorted(run.folder.parent.glob(_YEARS))]


def _make_private(run: "Run") -> Iterator[str]:
    """Take from the output folder what earlier builds, of any year, left beside the documents."""
    top, old_cache = run.folder.parent, run.out / ".cache" / run.stock.folder.name
    try:
        for year in old_cache.glob(_YEARS):
            shutil.rmtree(year)
        with suppress(OSError):
            old_cache.rmdir()
        for folder in _stock_folders(run):
            aside = run.private.parent / folder.relative_to(top) / ASIDE
            if left := [*folder.glob(f"{ASIDE}/*"), *folder.glob("failed-*.ipynb")]:
                for path in left:
                    move(path, free_name(aside / path.name))
                yield f"what was set aside in {folder} is now in {workspace.shown(aside)}."
            with suppress(OSError):
                (folder / ASIDE).rmdir()
    except OSError as error:
        raise BuildError(
            f"This stock is confidential, but what earlier builds left in {run.out} could not be "
            f"taken out. {explain(error)[0]} It may be open in another program."
        ) from None


def keep_failure(run: "Run", section: str, executed: Path) -> Path:
    """Keep a notebook as it ran, and return where."""
    clear_failure(run, section)
    copy(executed, _failure(run, section))
    write(_receipt(run, section), digests.of_file(executed))
    return _failure(run, section)


def clear_failure(run: "Run", section: str) -> None:
    """Remove the notebook of a section's last failure, or set it aside if it was worked on."""
    kept, receipt = _failure(run, section), _receipt(run, section)
    if not kept.is_file():
        return
    if receipt.is_file() and receipt.read_bytes() == digests.of_file(kept).encode():
        kept.unlink(missing_ok=True)
    else:
        move(kept, (place := keeping_place(run.aside)) / kept.name)
        run.warnings.append(f"{kept.name}: may hold edits, so kept in {workspace.shown(place)}.")


def _failure(run: "Run", section: str) -> Path:
    return (run.private if run.is_confidential else run.folder) / f"failed-{section}.ipynb"


def _receipt(run: "Run", section: str) -> Path:
    return run.cache / ".failed" / section
