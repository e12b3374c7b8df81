"""Changes several of a stock's files as one, in a way that outlives a kill and can be undone.

A change is a numbered folder, with the files `before` and `after`. It is staged whole, and then
given its number. While it holds a file `pending`, that says which side the stock is to get.
"""

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from pandalus import workspace
from pandalus.build.moving import move, new_folder, patiently
from pandalus.editing.edits import Plan
from pandalus.errors import BuildError, InputError
from pandalus.stock.commentary import CHANGES, PENDING

_RECORD, _STAGING, _UNDONE = "change.json", "staging-", "undone"
_WAIT_S = 20


@dataclass(frozen=True)
class Change:
    """`key` is whatever its maker gave, to know it again. `kept` is its own folder."""

    number: int
    title: str
    key: str
    paths: list[Path]
    kept: Path

    def content(self, side: str, path: Path) -> bytes | None:
        """Return a file as it was `before` or `after`, or None if there was none."""
        return _content(self.kept / side / path.relative_to(self.kept.parents[1]))


def apply(folder: Path, plan: Plan, title: str, key: str = "") -> Change | None:
    """Write a plan's files, unless one has been edited since the plan was made."""
    if not plan.files:
        return None
    with _held(folder):
        _finish(folder)
        for path, content in plan.before.items():
            if _content(path) != content:
                raise InputError(
                    f"{workspace.shown(path)} has just been changed, so nothing was written. "
                    "Run the command again."
                )
        _refuse_locked(list(plan.files))
        staged = new_folder(folder / CHANGES, _STAGING)
        for side, files in (("before", plan.before), ("after", plan.files)):
            for path, content in files.items():
                if content is not None:
                    _save(staged / side / path.relative_to(folder), content)
        names = [path.relative_to(folder).as_posix() for path in plan.files]
        _save(staged / _RECORD, json.dumps({"title": title, "key": key, "files": names}).encode())
        _save(staged / PENDING, b"after")
        numbers = (int(each.name) for each in _numbered(folder))
        move(staged, kept := staged.with_name(str(max(numbers, default=0) + 1)))
        _carry_out(change := _read(kept))
    return change


def finish(folder: Path) -> list[str]:
    """Complete a change, or an undoing, that was interrupted. Return what to say of it."""
    if not any((folder / CHANGES).glob(f"*/{PENDING}")):
        return []
    with _held(folder):
        return _finish(folder)


def history(folder: Path) -> list[Change]:
    """Return the changes that stand, the latest last."""
    return [_read(each) for each in _numbered(folder) if not (each / _UNDONE).exists()]


def undo(folder: Path) -> Change:
    """Put back the files of the latest change, unless one has been edited since."""
    if not history(folder):
        raise InputError(f"{workspace.shown(folder)}: no command's change is left to undo.")
    with _held(folder):
        change = history(folder)[-1]
        for path in change.paths:
            if _content(path) not in (change.content(side, path) for side in ("before", "after")):
                raise InputError(
                    f"{workspace.shown(path)} has been edited since the {change.title}, so nothing "
                    "was undone. To copy from the earlier text, see "
                    f"{workspace.shown(change.kept / 'before')}."
                )
        _refuse_locked(change.paths)
        _replace(change.kept / PENDING, b"before", change.kept)
        _carry_out(change)
    return change


@contextmanager
def _held(folder: Path) -> Iterator[None]:
    (folder / CHANGES).mkdir(exist_ok=True)
    if not (ignore := folder / CHANGES / ".gitignore").exists():
        ignore.write_bytes(b"*\n")
    try:
        with FileLock(folder / CHANGES / "lock", timeout=_WAIT_S):
            yield
    except Timeout:
        raise BuildError(
            f"Another command is changing {workspace.shown(folder)}. Try again when it has ended."
        ) from None


def _finish(folder: Path) -> list[str]:
    for staged in (folder / CHANGES).glob(f"{_STAGING}*"):
        shutil.rmtree(staged, ignore_errors=True)
    said = []
    for change in (_read(each) for each in _numbered(folder) if (each / PENDING).exists()):
        what = "undoing of the " * (_side(change) == "before") + change.title
        said.append(f"The {what} had been interrupted. It is now finished.")
        said += [
            f"{workspace.shown(path)} was edited meanwhile, and is left as it is. What it would "
            f"have got is in {workspace.shown(change.kept / side)}."
            for path, side in _carry_out(change)
        ]
    return said


def _side(change: Change) -> str:
    return "before" if (change.kept / PENDING).read_bytes() == b"before" else "after"


def _carry_out(change: Change) -> list[tuple[Path, str]]:
    """Give each file the side that is pending. Return those that hold neither, which stay."""
    side, edited = _side(change), []
    for path in change.paths:
        now, wanted = _content(path), change.content(side, path)
        if now not in (change.content(each, path) for each in ("before", "after")):
            edited.append((path, side))
        elif wanted is None:
            _remove(path, change.kept.parents[1])
        elif now != wanted:
            _replace(path, wanted, change.kept)
    if side == "before":
        _save(change.kept / _UNDONE, b"")
    (change.kept / PENDING).unlink()
    return edited


def _numbered(folder: Path) -> list[Path]:
    found = (each.parent for each in (folder / CHANGES).glob(f"*/{_RECORD}"))
    return sorted((each for each in found if each.name.isdecimal()), key=lambda p: int(p.name))


def _read(kept: Path) -> Change:
    stock = kept.parents[1]
    with suppress(ValueError, KeyError, TypeError, AttributeError):
        record = json.loads((kept / _RECORD).read_bytes())
        paths = [workspace.named(stock, name) for name in record["files"]]
        if all(path.is_relative_to(stock) for path in paths):
            return Change(int(kept.name), str(record["title"]), str(record["key"]), paths, kept)
    raise InputError(
        f"{workspace.shown(kept / _RECORD)} is damaged. Move its folder out of the stock's."
    )


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _refuse_locked(paths: list[Path]) -> None:
    for path in filter(Path.exists, paths):
        try:
            path.open("r+b").close()
        except PermissionError:
            raise BuildError(
                f"{workspace.shown(path)} is open in another program or is read-only, so nothing "
                "was changed. Close it and try again."
            ) from None


def _save(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())


def _replace(path: Path, content: bytes, work: Path) -> None:
    """Swap a whole file in, waiting out a virus scanner that holds it for a moment."""
    _save(part := work / "part", content)
    path.parent.mkdir(parents=True, exist_ok=True)
    with suppress(OSError):
        shutil.copymode(path, part)
    try:
        patiently(lambda: part.replace(path))
    except PermissionError:
        raise BuildError(
            f"{workspace.shown(path)} is open in another program. Close it and run the command "
            "again, which finishes the change."
        ) from None


def _remove(path: Path, stock: Path) -> None:
    path.unlink(missing_ok=True)
    with suppress(OSError):
        for folder in path.parents[: len(path.relative_to(stock).parts) - 1]:
            folder.rmdir()
