"""Keeps each section's results, found again by the content of what they were made from.

An entry's key covers what is known before a run: the notebook's code, the installed packages, the
year and the entries it needs. The entry also lists the tables, settings, files, library modules and
glossary terms that the run really used, with their hashes, and the folders and absent files that it
looked at. It serves only if all of those match.
"""

import json
import shutil
import sys
import time
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path

from pandalus import digests, workspace
from pandalus.build import traces
from pandalus.build.moving import move, new_folder
from pandalus.build.notebook import Notebook
from pandalus.present import glossary
from pandalus.present.results import Result
from pandalus.stock.folder import Stock

KEPT = 4
EXECUTED = "executed.ipynb"
_MANIFEST = "manifest.json"
_DAY_S = 86_400


@cache
def _packages() -> list[str]:
    found = (
        info.name for folder in sys.path if folder for info in Path(folder).glob("*.dist-info")
    )
    return sorted(set(found))


def library_digests() -> dict[str, str]:
    """Hash each module of the library and each term of the glossary, as a section notes them."""
    modules = {
        f"library:{path.relative_to(workspace.LIBRARY).as_posix()}": digests.of_file(path)
        for path in workspace.LIBRARY.rglob("*.py")
    }
    terms = {f"term:{key}": digests.of_data(text) for key, text in glossary.terms().items()}
    return modules | terms


def software_digest() -> str:
    """Hash all that rendering may depend on, beyond the project's own files."""
    return digests.of_data(sorted(library_digests().items()), sys.version, _packages())


def section_key(notebook: Notebook, year: int, needs: Mapping[str, Result]) -> str:
    code = [(cell.source, cell.tags) for cell in notebook.code]
    return digests.of_data(code, sys.version, _packages(), year, entry_names(needs))


def entry_names(results: Mapping[str, Result]) -> dict[str, str]:
    """Return for each section a hash of what it was made from and of what it gave."""
    return {name: result.folder.name.partition("-")[0] for name, result in results.items()}


class Shelf:
    """The cache entries of one section of one stock and year. An entry is never changed.

    `library` was hashed before any kernel started, so an edit during a run is never missed.
    """

    def __init__(self, folder: Path, stock: Stock, library: Mapping[str, str]) -> None:
        self.folder, self.stock, self._library = folder, stock, library

    def find(self, key: str) -> Result | None:
        """Return a whole, up-to-date entry, if there is one."""
        for manifest in self._manifests():
            with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
                if self._is_good(manifest, key):
                    manifest.touch()
                    return Result.load(manifest.parent)
        return None

    def _manifests(self) -> list[Path]:
        """Return the entries' manifests, last used first. Times decide only what is thrown out."""
        used = {}
        for manifest in self.folder.glob(f"[0-9a-f]*/{_MANIFEST}"):
            with suppress(OSError):
                used[manifest] = manifest.stat().st_mtime
        return sorted(used, key=used.__getitem__, reverse=True)

    def _is_good(self, manifest: Path, key: str) -> bool:
        entry = json.loads(manifest.read_text(encoding="utf-8"))
        return (
            entry["key"] == key
            and manifest.parent.name.startswith(_name(key, entry["inputs"], entry["files"]))
            and entry["place"] in (None, self._place)
            and all(self._digest(noted) == old for noted, old in entry["inputs"].items())
            and _contents(manifest.parent) == entry["files"]
            and traces.still_hold(traces.load(manifest.parent), workspace.root())
        )

    @property
    def _place(self) -> str:
        """An entry that names a path serves only here: in a copy it may mean another file."""
        return digests.of_data(str(workspace.root()), str(self.stock.folder))

    def _digest(self, noted: str) -> str:
        if noted.startswith(("library:", "term:")):
            return self._library.get(noted, digests.ABSENT)
        return self.stock._digest(noted)

    def begin(self) -> Path:
        """Return an empty folder for a run."""
        return new_folder(self.folder, "running-")

    def keep(self, key: str, result: Result) -> Result:
        """Turn a finished run into an entry."""
        running = result.folder
        inputs = {noted: old or self._digest(noted) for noted, old in result.inputs.items()}
        files, has_read = _contents(running), any(noted.startswith("file:") for noted in inputs)
        place = self._place if has_read or not traces.are_portable(traces.load(running)) else None
        manifest = {"key": key, "inputs": inputs, "files": files, "place": place}
        (running / _MANIFEST).write_text(json.dumps(manifest), encoding="utf-8")
        unique = running.name.removeprefix("running-")
        entry = self.folder / f"{_name(key, inputs, files)}-{unique}"
        move(running, entry)
        self._tidy()
        return Result.load(entry)

    def _tidy(self) -> None:
        """Remove old entries and what killed builds left, but nothing a live build may be using."""
        kept = {manifest.parent for manifest in self._manifests()[:KEPT]}
        for folder in set(self.folder.iterdir()) - kept:
            with suppress(OSError):
                used = max(path.stat().st_mtime for path in (folder, *folder.iterdir()))
                if time.time() - used > (_DAY_S if folder.name.startswith("running") else 3600):
                    shutil.rmtree(folder)


def _name(key: str, inputs: Mapping[str, str], files: Mapping[str, str]) -> str:
    """The results count too, so that those who need them rerun even if the cause was unseen."""
    given = [each for each in files.items() if each[0] != EXECUTED]  # which holds its times
    return digests.of_data(key, sorted(inputs.items()), given)[:16]


def _contents(folder: Path) -> dict[str, str]:
    return {p.name: digests.of_file(p) for p in sorted(folder.iterdir()) if p.name != _MANIFEST}
