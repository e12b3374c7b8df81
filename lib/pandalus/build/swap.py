"""Makes several moves as one: all of them, or none, even if the process is killed."""

import json
import os
import shutil
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from pandalus import digests
from pandalus.build.moving import move
from pandalus.errors import BuildError, explain

PREFIX = ".staging-"
_JOURNAL = "journal.json"


class Move(NamedTuple):
    """`digest` is given for a new file, which is taken back only if nobody has changed it."""

    source: Path
    target: Path
    digest: str = ""


def swap(work: Path, moves: Sequence[Move]) -> None:
    """Make the moves in order. Until the last is made, a journal in `work` can undo them."""
    current = None
    try:
        # Word holds a lock on an open file. Find out before anything is moved.
        for current in moves:
            if current.source.is_file():
                current.source.open("r+b").close()
        current = Move(work.parent, work.parent)
        _write_journal(work, moves)
        for current in moves:
            move(current.source, current.target)
        (work / _JOURNAL).unlink()
    except BaseException as error:
        _undo(work)
        if isinstance(error, PermissionError) and current is not None:
            path = current.target if current.source.is_relative_to(work) else current.source
            raise BuildError(
                f"{path} is open in another program or is read-only, so nothing was replaced. "
                "Close it and build again; the analysis is cached."
            ) from None
        raise


def is_unfinished(work: Path) -> bool:
    return (work / _JOURNAL).is_file()


def recover(folder: Path) -> bool:
    """Clear away what killed builds left. Return whether there was a swap to undo."""
    works = list(folder.glob(f"{PREFIX}*"))
    was_unfinished = any(map(is_unfinished, works))
    for work in works:
        _undo(work)
        shutil.rmtree(work, ignore_errors=True)
    return was_unfinished


def _write_journal(work: Path, moves: Sequence[Move]) -> None:
    """Paths are relative, since the folder may be moved before the journal is read."""
    rows = [[os.path.relpath(a, work), os.path.relpath(b, work), digest] for a, b, digest in moves]
    draft = work / f"{_JOURNAL}.part"
    with draft.open("w", encoding="utf-8") as stream:
        json.dump([[Path(cell).as_posix() for cell in row[:2]] + row[2:] for row in rows], stream)
        stream.flush()
        os.fsync(stream.fileno())
    move(draft, work / _JOURNAL)


def _read_journal(work: Path) -> list[Move]:
    with suppress(FileNotFoundError, NotADirectoryError, ValueError, TypeError):
        rows = json.loads((work / _JOURNAL).read_bytes())
        return [Move((work / a).resolve(), (work / b).resolve(), digest) for a, b, digest in rows]
    return []


def _undo(work: Path) -> None:
    for source, target, digest in reversed(_read_journal(work)):
        try:
            is_made = target.exists() and not source.exists()
            if is_made and (not digest or digest == digests.of_file(target)):
                move(target, source)
        except OSError as error:
            raise BuildError(
                f"The last documents could not all be put back. {explain(error)[0]} They are safe "
                f"in {work}. Close any file of {work.parent} that is open, and build again."
            ) from None
    if is_unfinished(work):
        (work / _JOURNAL).unlink()
