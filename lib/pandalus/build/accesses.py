"""Notes what a kernel reads, lists and looks for, from before its first cell.

Python announces each file that it opens and each folder that it lists. The functions that only look
at a path announce nothing, so they are wrapped.
"""

import os
import sys
import sysconfig
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache, wraps
from importlib.machinery import SourceFileLoader
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from pandalus import workspace
from pandalus.build import callers, traces

_LOOKS: dict[Any, dict[str, traces.Kind]] = {
    os: {"stat": "details", "lstat": "details", "access": "presence"},
    os.path: dict.fromkeys(("exists", "lexists", "isfile", "isdir"), "presence"),
}
_SYSTEM = ("/proc", "/sys", "/dev") if os.name == "posix" else ()
# These open files in compiled code, but expand each path in Python first.
_COMPILED_READERS = ("pyarrow", "xarray")


class Accesses:
    """`notes` has what each access first found. Installed software is known by its version."""

    def __init__(self) -> None:
        self.notes: dict[str, str] = {}
        self.root = workspace.root()
        self.is_noted_elsewhere: Callable[[Sequence[callers.Call]], bool]
        self.is_noted_elsewhere = callers.is_choosing_defaults
        self._first_path = {entry for entry in sys.path if Path(entry).resolve() != self.root}
        self._folders: dict[str, bool] = {}
        self._written: set[str] = set()
        self._imports: set[tuple[str, tuple[str, ...]]] = set()
        self._thread = threading.local()
        self._is_installed = cache(lambda file: self.is_followed(file) is False)
        self.follow(self.root)
        for folder in (*_installed(), workspace.LIBRARY, *map(Path, _SYSTEM)):
            self.follow(folder, False)
        self.follow(Path("/dev/shm"))

    def follow(self, folder: Path, is_followed: bool = True) -> None:
        """Say whether what is in a folder counts. The innermost of the folders named decides."""
        named = self._folders | dict.fromkeys(map(_prefix, (folder, folder.resolve())), is_followed)
        self._folders = dict(sorted(named.items(), key=lambda item: -len(item[0])))

    def is_followed(self, path: str) -> bool | None:
        """Return None for a path in none of the folders named."""
        whole = _prefix(path)
        return next((v for folder, v in self._folders.items() if whole.startswith(folder)), None)

    @contextmanager
    def paused(self) -> Iterator[None]:
        before, self._thread.is_paused = self._is_paused, True
        try:
            yield
        finally:
            self._thread.is_paused = before

    @property
    def _is_paused(self) -> bool:
        return getattr(self._thread, "is_paused", False)

    def note(self, kind: traces.Kind, given: object) -> None:
        if self._is_paused or not isinstance(given, str | bytes | os.PathLike):
            return
        name = os.fsdecode(given)
        if self.is_followed(name) is False or _prefix(name) in self._written:
            return
        with self.paused():
            chain = self._calls()
            if self._is_housekeeping(kind, name, chain):
                return
            if kind == "details" and not callers.wants_details(chain):
                kind = "presence"
            self._keep(kind, Path(name) if Path.cwd() == self.root else Path(name).absolute())

    def _calls(self) -> list[callers.Call]:
        return callers.calls(self._is_installed)

    def _is_housekeeping(self, kind: str, name: str, chain: Sequence[callers.Call]) -> bool:
        return (
            self.is_noted_elsewhere(chain)
            or callers.is_setting_up(chain)
            or (kind != "content" and callers.is_searching(chain))
            or (callers.is_loading_a_package(chain) and name != "matplotlibrc")
            or (callers.is_about_the_system(chain) and not self.is_followed(name))
        )

    def _keep(self, kind: traces.Kind, path: Path) -> None:
        if (noted := f"{kind}:{path.as_posix()}") not in self.notes:
            self.notes[noted] = traces.state(kind, self.root / path)

    def hear(self, event: str, arguments: tuple) -> None:
        if event == "open":
            self._opened(arguments[0], arguments[2])
        elif event in ("os.listdir", "os.scandir"):
            self.note("listing", "." if arguments[0] is None else arguments[0])
        elif event == "pathlib.Path.glob":  # a pattern with no wildcard may list nothing
            self.note("presence", Path(*arguments))
        elif event == "sqlite3.connect":
            for name in _database_files(os.fsdecode(arguments[0])):
                self.note("content", name)
        elif event == "tempfile.mkdtemp":
            with self.paused():
                self.follow(Path(os.fsdecode(arguments[0])), False)

    def _opened(self, given: object, flags: int) -> None:
        """What a notebook wrote from scratch is no input when it reads it back."""
        if not isinstance(given, str | bytes | os.PathLike):
            return
        name = os.fsdecode(given)
        if flags & (os.O_TRUNC | os.O_EXCL):
            if not flags & os.O_EXCL or not os.path.lexists(name):
                self._written.add(_prefix(name))
        elif not flags & os.O_WRONLY:
            self.note("content", name)

    def expanded(self, name: object) -> None:
        if isinstance(name, str) and any(c.is_in(_COMPILED_READERS) for c in self._calls()[:1]):
            self.note("content", name)
            for folder, _, files in os.walk(name):
                for file in files:
                    self.note("content", Path(folder, file))

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> None:
        """Hear of each import, as the first of `sys.meta_path`, and leave it to the others."""
        folders = (f for f in path or sys.path if isinstance(f, str) and f not in self._first_path)
        if own := tuple(folder for folder in folders if self.is_followed(folder) is not False):
            self._imports.add((name, own))

    def note_imports(self) -> None:
        """Note where a module of the analyst's, or one that was not found, was looked for."""
        while self._imports:
            name, folders = self._imports.pop()
            origin = getattr(getattr(sys.modules.get(name), "__spec__", None), "origin", None)
            if origin in ("built-in", "frozen") or (origin and self.is_followed(origin) is False):
                continue
            stem = name.rpartition(".")[2]
            for folder in map(Path, folders):
                for file in (f"{stem}.py", stem, f"{stem}/__init__.py"):
                    self._keep("presence", Path(file) if folder == self.root else folder / file)


@cache
def watch() -> Accesses:
    """Start watching this process, for good."""
    accesses = Accesses()
    for module, kinds in _LOOKS.items():
        for name, kind in kinds.items():
            _wrap_look(module, name, kind, accesses)
    _wrap_expansion(accesses)
    _compile_afresh(accesses)
    sys.meta_path.insert(0, accesses)
    sys.addaudithook(accesses.hear)
    return accesses


def load_ipython_extension(shell: Any) -> None:
    shell.events.register("pre_run_cell", lambda cell: watch())


def _wrap_look(module: Any, name: str, kind: traces.Kind, accesses: Accesses) -> None:
    original = getattr(module, name)

    @wraps(original)
    def look(*arguments: Any, **options: Any) -> Any:
        if options.get("dir_fd") is None:
            accesses.note(kind, arguments[0] if arguments else options.get("path"))
        return original(*arguments, **options)

    look.__module__ = module.__name__  # where pickle will find it
    setattr(module, name, look)
    for able in (os.supports_fd, os.supports_dir_fd, os.supports_follow_symlinks):
        if original in able:
            able.add(look)


def _wrap_expansion(accesses: Accesses) -> None:
    original = os.path.expanduser

    @wraps(original)
    def expanduser(path: Any) -> Any:
        accesses.expanded(expanded := original(path))
        return expanded

    os.path.expanduser = expanduser


def _compile_afresh(accesses: Accesses) -> None:
    """Python trusts bytecode by its source's size and time, and would not open the source."""
    original = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> Any:
        if accesses.is_followed(loader.path) is False:
            return original(loader, name)
        return loader.source_to_code(loader.get_data(loader.path), loader.path)

    SourceFileLoader.get_code = get_code  # type: ignore[method-assign,assignment]


def _installed() -> Iterator[Path]:
    names = ("stdlib", "platstdlib", "purelib", "platlib")
    yield from (Path(sysconfig.get_path(name)) for name in names)
    known = ("site-packages", "dist-packages", "python{}{}.zip".format(*sys.version_info))
    yield from (path for path in map(Path, sys.path) if path.name in known)


def _prefix(path: str | Path) -> str:
    with suppress(OSError, ValueError):  # the notebook's own call will say what is wrong
        path = os.path.abspath(path)  # noqa: PTH100
    return os.path.normcase(path).rstrip(os.sep) + os.sep


def _database_files(name: str) -> list[str]:
    if name.startswith("file:"):
        from urllib.request import url2pathname

        name = url2pathname(urlsplit(name).path)
    return [] if name in ("", ":memory:") else [name, f"{name}-wal"]
