"""Notices saved, new and deleted files by looking again, which works on any disk or share."""

import os
import stat
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from pandalus import digests

# Some disks keep times to two seconds, so a second save may leave a file's time as it was.
COARSE_S = 3.0
MOST_HASHED = 2_000_000
_DEPTH = 8
_PASSING = ("~", ".tmp", ".swp", ".bak", ".crswap", "__pycache__")

Stamp = tuple[int, ...]


class Changes(NamedTuple):
    """`edited` are new, gone or different. `touched` were saved as they had been."""

    edited: frozenset[Path] = frozenset()
    touched: frozenset[Path] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.edited or self.touched)


@dataclass(frozen=True)
class _Seen:
    stamp: Stamp
    digest: str | None
    since: float


class Watcher:
    """Watches all that is under `folders` but for `skipped`, and the `patterns` of each folder."""

    def __init__(
        self,
        folders: Iterable[Path],
        patterns: Iterable[tuple[Path, str]] = (),
        skipped: Iterable[Path] = (),
    ) -> None:
        self._folders, self._patterns = list(dict.fromkeys(folders)), list(patterns)
        self._skipped = set(map(str, skipped))
        self._others: set[str] = set()
        self._seen: dict[str, _Seen] = {}
        self.look()

    def add(self, paths: Iterable[Path]) -> bool:
        """Also watch these files, or the names in these folders. Tell whether any is new."""
        new = set(map(str, paths)) - self._others
        self._others |= new
        unseen = new - set(self._seen)
        self._seen |= {name: _examined(name, stamp, None) for name, stamp in _stamps(unseen)}
        return bool(unseen)

    def look(self) -> Changes:
        """Return what has changed since the last look."""
        stamps = dict(each for folder in self._folders for each in self._within(str(folder), 0))
        matched = (str(path) for folder, name in self._patterns for path in folder.glob(name))
        stamps |= _stamps({*matched, *self._others} - set(stamps))
        old = self._seen
        new = self._seen = {n: _examined(n, stamp, old.get(n)) for n, stamp in stamps.items()}
        edited, touched = old.keys() ^ new.keys(), set[str]()
        for name in old.keys() & new.keys():
            if old[name] is not new[name]:
                is_same = new[name].digest is not None and new[name].digest == old[name].digest
                (touched if is_same else edited).add(name)
        return Changes(frozenset(map(Path, edited)), frozenset(map(Path, touched)))

    def _within(self, folder: str, depth: int) -> Iterator[tuple[str, Stamp]]:
        try:
            with os.scandir(folder) as listing:
                entries = list(listing)
        except OSError:
            return
        for entry in entries:
            if _is_passing(entry.name) or entry.path in self._skipped:
                continue
            try:
                found = entry.stat()
            except OSError:
                continue
            if not stat.S_ISDIR(found.st_mode):
                yield entry.path, _stamp(found)
            elif depth < _DEPTH:
                yield from self._within(entry.path, depth + 1)


def _is_passing(name: str) -> bool:
    """Tell an editor's locks, backups and half-written copies, which no build reads."""
    return name.startswith((".", "~", "#")) or name.endswith(_PASSING)


def _stamp(found: os.stat_result) -> Stamp:
    is_small = stat.S_ISREG(found.st_mode) and found.st_size <= MOST_HASHED
    return is_small, found.st_size, found.st_mtime_ns, found.st_ctime_ns


def _stamps(names: Iterable[str]) -> Iterator[tuple[str, Stamp]]:
    for name in names:
        try:
            found = Path(name).stat()
            listed = os.listdir(name) if stat.S_ISDIR(found.st_mode) else None  # noqa: PTH208
        except (OSError, ValueError):
            continue
        if listed is None:
            yield name, _stamp(found)
        else:
            yield name, (False, hash(frozenset(n for n in listed if not _is_passing(n))))


def _examined(name: str, stamp: Stamp, old: _Seen | None) -> _Seen:
    """Return `old` itself if the file is as it was."""
    now = time.monotonic()
    if old and old.stamp == stamp and now - old.since > COARSE_S:
        return old
    try:
        digest = digests.of_file(Path(name)) if stamp[0] else None
    except OSError:  # another program holds it
        digest = None
    if old and old.stamp == stamp and digest in (old.digest, None):
        return old
    return _Seen(stamp, digest, now)
