"""Makes a workspace: the files that an analyst edits, and a small stock to start from."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from pandalus import workspace
from pandalus.copies import shipped
from pandalus.copies.inventory import inventory
from pandalus.copies.originals import note_python, read_originals, write_originals
from pandalus.errors import InputError


@dataclass(frozen=True)
class Started:
    """The files written, and those left as they were, of which some may be old copies."""

    written: list[str]
    kept: list[str]
    is_behind: bool


def make_workspace(folder: Path) -> Started:
    """Write whatever a workspace lacks. A file that is there already keeps its original."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file. Name a folder, new or existing.")
    handed_out = shipped.SEEDS | shipped.copies()
    originals = read_originals(folder) if workspace.is_workspace(folder) else handed_out
    contents = handed_out | shipped.example_stock()
    written = _write_missing(folder, contents)
    kept = [name for name in contents if name not in written]
    if workspace.is_checkout(folder):
        return Started(written, kept, is_behind=False)
    originals = originals | {name: handed_out[name] for name in written if name in handed_out}
    write_originals(folder, originals)
    note_python(folder)
    return Started(written, kept, any(copy.is_behind for copy in inventory(folder, originals)))


def _write_missing(folder: Path, contents: Mapping[str, bytes]) -> list[str]:
    written = []
    for name, content in contents.items():
        try:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            with (folder / name).open("xb") as stream:
                stream.write(content)
        except (FileExistsError, NotADirectoryError):
            continue
        written.append(name)
    return written
