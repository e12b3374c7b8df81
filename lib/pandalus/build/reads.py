"""Gives a section's result the files that its notebook used, so that a change to one reruns it."""

import sys
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from pandalus import workspace
from pandalus.build import traces
from pandalus.build.accesses import watch
from pandalus.present import glossary
from pandalus.present.results import Result
from pandalus.stock.folder import Stock


class ReadWatcher:
    """Files that were read are inputs, which documents list. The rest is for the cache alone."""

    def __init__(self, stock: Stock, results: Path) -> None:
        self._stock, self._results, self._accesses = stock, results, watch()
        self._accesses.is_noted_elsewhere = lambda chain: stock._reading
        self._accesses.follow(stock.folder)
        shelves = next((p for p in results.parents if p.name == ".cache"), results)
        self._accesses.follow(shelves, False)

    def inputs(self) -> dict[str, str]:
        """Return what was read. The build fills in the hashes of modules and terms."""
        with self._accesses.paused():
            self._accesses.note_imports()
            notes = dict(self._accesses.notes)
            traces.save(self._results, notes)
            used = [*(f"term:{key}" for key in sorted(glossary.used)), *_library_modules()]
            return self._files(notes) | dict.fromkeys(used, "")

    def _files(self, notes: Mapping[str, str]) -> dict[str, str]:
        files, folder, root = {}, self._stock.folder, self._accesses.root
        for noted, found in notes.items():
            kind, _, name = noted.partition(":")
            if kind != "content" or found in traces.NO_CONTENT:
                continue
            path = _resolved(root / name)
            if path.is_relative_to(folder):
                files[f"file:{path.relative_to(folder).as_posix()}"] = found
            elif path.is_relative_to(root) or not _is_software(path):
                files[f"file:{path.as_posix()}"] = found
        return files


def _is_software(path: Path) -> bool:
    return path.suffix == ".py" or path.is_relative_to(workspace.BUNDLED / "notebooks")


@cache
def _resolved(path: Path) -> Path:
    return path.resolve()


def _library_modules() -> list[str]:
    own = (m for name, m in list(sys.modules.items()) if name.partition(".")[0] == "pandalus")
    paths = (_resolved(Path(module.__file__)) for module in own if module.__file__)
    return [f"library:{path.relative_to(workspace.LIBRARY).as_posix()}" for path in paths]


def outside_reads(results: Mapping[str, Result]) -> list[str]:
    """Return a warning for each section that read beyond the stock's folder and the workspace."""
    root, warnings = workspace.root(), []
    for section, result in results.items():
        paths = (Path(n.removeprefix("file:")) for n in result.inputs if n.startswith("file:"))
        if outside := [str(p) for p in paths if p.is_absolute() and not p.is_relative_to(root)]:
            warnings.append(
                f"section '{section}' read {', '.join(outside)}, outside the stock's folder and "
                "the workspace. Copy what it needs into one of them, so that others can rebuild it."
            )
    return warnings
