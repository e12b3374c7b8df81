"""Makes and moves files in the ways that Windows and shared drives allow."""

import errno
import shutil
import time
from collections.abc import Callable
from itertools import count
from pathlib import Path
from secrets import token_hex

PAUSES_S = (0.05, 0.2, 0.5)


def new_folder(parent: Path, prefix: str) -> Path:
    """Make a folder that inherits its permissions. On Windows, mkdtemp's are the owner's alone."""
    folder = parent / f"{prefix}{token_hex(4)}"
    folder.mkdir(parents=True)
    return folder


def free_name(path: Path) -> Path:
    others = (path.with_name(f"{path.stem}-{n}{path.suffix}") for n in count(2))
    return next(other for other in others if not other.exists()) if path.exists() else path


def move(source: Path, target: Path) -> None:
    """Move to a name that is free, waiting out a virus scanner that holds the file for a moment."""
    if target.exists():
        raise FileExistsError(errno.EEXIST, "A file is in the way", str(target))
    target.parent.mkdir(parents=True, exist_ok=True)
    patiently(lambda: _rename(source, target))


def patiently(step: Callable[[], object]) -> None:
    """Take a step, and try it again a few times while permission is refused."""
    for pause in PAUSES_S:
        try:
            step()
            return
        except PermissionError:
            time.sleep(pause)
    step()


def _rename(source: Path, target: Path) -> None:
    try:
        source.rename(target)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        shutil.move(source, target)
