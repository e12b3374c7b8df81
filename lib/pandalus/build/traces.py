"""What a run saw of the disk, and whether it would see the same now.

A note is `KIND:PATH`, with the path as the notebook gave it: absolute, or from the workspace.
"""

import json
import os
import stat
from collections.abc import Mapping
from pathlib import Path
from typing import Literal

from pandalus import digests

Kind = Literal["content", "listing", "presence", "details"]
FILE = "traces.json"
NO_CONTENT = (digests.ABSENT, "folder", "device", "refused")


def state(kind: str, path: Path) -> str:
    """Return what an access of this kind finds at `path`."""
    try:
        found = path.stat()
        if stat.S_ISDIR(found.st_mode):
            return _listing(path) if kind == "listing" else "folder"
        if not stat.S_ISREG(found.st_mode):
            return "device"
        if kind == "content":
            return digests.of_file(path)
        return f"{found.st_size} {found.st_mtime_ns}" if kind == "details" else "file"
    except PermissionError:
        return "refused"
    except (OSError, ValueError):
        return digests.ABSENT


def _listing(folder: Path) -> str:
    with os.scandir(folder) as entries:
        names = sorted((e.name, e.is_dir()) for e in entries if e.name != "__pycache__")
    return digests.of_data(names)


def save(folder: Path, notes: Mapping[str, str]) -> None:
    (folder / FILE).write_text(json.dumps(notes, sort_keys=True), encoding="utf-8")


def load(folder: Path) -> dict[str, str]:
    return json.loads((folder / FILE).read_text(encoding="utf-8"))


def still_hold(notes: Mapping[str, str], root: Path) -> bool:
    parts = ((*noted.split(":", 1), old) for noted, old in notes.items())
    return all(state(kind, root / name) == old for kind, name, old in parts)


def are_portable(notes: Mapping[str, str]) -> bool:
    """An absolute path may be written out or follow the workspace, and nothing tells which."""
    return not any(Path(noted.partition(":")[2]).is_absolute() for noted in notes)
