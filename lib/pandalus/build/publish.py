"""Moves finished files into an output folder, and out of it those that are edited or stale."""

import json
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any

from filelock import FileLock

from pandalus import digests, workspace
from pandalus.build import ledger, swap
from pandalus.build.ledger import Ledger, files_in
from pandalus.build.moving import free_name, new_folder
from pandalus.build.project import write
from pandalus.build.swap import Move
from pandalus.present.results import Result

ASIDE = "set-aside"
_MOST_NAMED = 3
_SAID = {
    "edited": "changed by hand since it was written, so taken out of the folder and kept in",
    "unknown": "not on record as written by a build, and may hold edits, so kept in",
    "stale": "out of date, so moved to",
}


@dataclass
class Edition:
    """What is to change in the folder `target`. Its other files stay as they are.

    The files in `new` go in, each with its entry in `bases`. Those in `withdrawn` come out, as do
    those in `dropped`, of which no copy is kept unless it was edited. Once that is done, `warnings`
    say what went to the folder `aside`.
    """

    target: Path
    aside: Path
    new: Path
    last: Ledger
    bases: dict[str, Any] = field(default_factory=dict)
    withdrawn: set[str] = field(default_factory=set)
    dropped: set[str] = field(default_factory=set)
    warnings: list[str] = field(default_factory=list)


@contextmanager
def publishing(target: Path, aside: Path | None = None) -> Iterator[Edition]:
    """Yield an empty edition, which is published whole, or not at all if anything goes wrong."""
    target, aside = target.resolve(), (aside or target / ASIDE).resolve()
    with held(target):
        swap.recover(target)
        work = new_folder(target, swap.PREFIX)
        try:
            (work / "new").mkdir()
            edition = Edition(target, aside, work / "new", Ledger.of(target))
            yield edition
            _publish(edition, work)
        finally:
            if not swap.is_unfinished(work):
                shutil.rmtree(work, ignore_errors=True)


@contextmanager
def staging(target: Path) -> Iterator[Path]:
    """Yield an empty folder whose files are published in `target`."""
    with publishing(target) as edition:
        yield edition.new


def held(target: Path) -> FileLock:
    """One build at a time holds a folder."""
    target.mkdir(parents=True, exist_ok=True)
    return FileLock(target / ".lock")


def keeping_place(aside: Path) -> Path:
    """Return an unused folder for what may hold somebody's work. Nothing ever removes one."""
    return free_name(aside / f"kept-{datetime.now():%Y-%m-%d-%H%M%S}")


def _publish(edition: Edition, work: Path) -> None:
    target, last = edition.target, edition.last
    made = {name: digests.of_file(edition.new / name) for name in files_in(edition.new, "**/*")}
    gone = (edition.withdrawn | edition.dropped) - set(made)
    found = {n: _digest(target / n) for n in sorted({*made, *gone}) if (target / n).exists()}
    fates = {n: _fate(edition, n, found[n], n in made) for n in found if found[n] != made.get(n)}
    places = dict.fromkeys(("edited", "unknown"), keeping_place(edition.aside))
    places |= {"stale": edition.aside / "stale", "dropped": work / "old"}
    stale = {name: found[name] for name, fate in fates.items() if fate == "stale"}
    files = {n: d for n, d in last.files.items() if n not in gone and (target / n).exists()} | made
    bases = {n: basis for n, basis in last.bases.items() if n in files and n not in made}
    Ledger(files, bases | edition.bases, last.stale | stale).save(edition.new)

    # Everything old is out before anything new is in, so that not even a kill mixes the two.
    moves = list(_making_room(stale, last, places))
    moves += [Move(target / name, places[fate] / name) for name, fate in fates.items()]
    if (target / ledger.FILE).exists():
        moves.append(Move(target / ledger.FILE, places["dropped"] / ledger.FILE))
    moves += [Move(edition.new / n, target / n, d) for n, d in made.items() if found.get(n) != d]
    moves.append(Move(edition.new / ledger.FILE, target / ledger.FILE))
    try:
        swap.swap(work, moves)
    finally:
        ends = (path for each in moves for path in each[:2] if not path.is_relative_to(work))
        _prune({path.parent for path in ends}, (target, edition.aside.parent))
    for fate, said in _SAID.items():
        if names := [name for name in fates if fates[name] == fate]:
            edition.warnings.append(f"{_listed(names)}: {said} {workspace.shown(places[fate])}.")


def _digest(path: Path) -> str:
    """A file that cannot be read counts as changed, and the swap will name it."""
    with suppress(PermissionError):
        return digests.of_file(path)
    return "unreadable"


def _fate(edition: Edition, name: str, digest: str, is_replaced: bool) -> str:
    if name not in edition.last.files:
        return "unknown"
    if digest != edition.last.files[name]:
        return "edited"
    return "dropped" if is_replaced or name in edition.dropped else "stale"


def _making_room(names: Iterable[str], last: Ledger, places: Mapping[str, Path]) -> Iterator[Move]:
    """Only the latest stale copy of a file is kept, and any that somebody has worked on."""
    for name in names:
        if (copy := places["stale"] / name).exists():
            is_ours = _digest(copy) == last.stale.get(name)
            yield Move(copy, places["dropped" if is_ours else "edited"] / "stale" / name)


def _prune(folders: Iterable[Path], tops: Iterable[Path]) -> None:
    """Remove those of the folders, and of their parents below `tops`, that are left empty."""
    for folder in folders:
        with suppress(OSError):
            while any(top in folder.parents for top in tops):
                folder.rmdir()
                folder = folder.parent


def _listed(names: Iterable[str]) -> str:
    """Name each file, but count those of a folder that has many."""
    groups: dict[str, list[str]] = {}
    for name in names:
        groups.setdefault(name.partition("/")[0], []).append(name)
    return ", ".join(
        ", ".join(own) if len(own) <= _MOST_NAMED else f"{len(own)} files in {top}/"
        for top, own in groups.items()
    )


def write_values(folder: Path, results: Mapping[str, Result]) -> None:
    """Write values.json."""
    values = {
        key: {"value": v.value, "unit": v.unit, "section": name, "text": {"en": v.en, "fr": v.fr}}
        for name, result in results.items()
        for key, v in result.values.items()
    }
    text = json.dumps(values, indent=1, ensure_ascii=False, sort_keys=True, allow_nan=False)
    write(folder / "values.json", text + "\n")
