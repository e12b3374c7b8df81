"""What a build was made from: files, seeds and software."""

import platform
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from importlib.metadata import version
from math import inf
from pathlib import Path

from pandalus import digests
from pandalus.build.notebook import Notebook
from pandalus.language import Text
from pandalus.present.glossary import term
from pandalus.present.markdown import escape, pipe_rows
from pandalus.present.results import Result
from pandalus.stock.folder import Stock

_PACKAGES = "pandalus numpy pandas scipy statsmodels jax numpyro matplotlib papermill"


@dataclass
class Provenance:
    stock: Stock
    notebooks: Mapping[str, Notebook]
    results: Mapping[str, Result]
    renderer: str = ""
    _inputs: dict[tuple[str, int | None], set[str]] = field(default_factory=dict, init=False)

    def inputs(self, section: str, step: int | None = None) -> set[str]:
        """Return what a section had read by a step (all, by default), itself or through others.

        What it took from another section rests on all that this had read when it handed that on.
        Each is `table:NAME`, `setting:BLOCK` or `file:PATH`.
        """
        if (section, step) not in self._inputs:
            result, last = self.results[section], inf if step is None else step
            found = {noted for noted, first in result.first_read.items() if first <= last}
            for taken in (each for each, first in result.taken_in.items() if first <= last):
                other, _, name = taken.partition(".")
                if other in self.results and name in self.results[other].shared_in:
                    found |= self.inputs(other, self.results[other].shared_in[name])
            self._inputs[section, step] = found
        return self._inputs[section, step]

    def files(self, section: str, step: int | None = None) -> list[str]:
        """Return the names of the files behind those inputs."""
        return sorted({self._names[n] for n in self.inputs(section, step) if n in self._names})

    @cached_property
    def _names(self) -> dict[str, str]:
        return {noted: self._name(path) for noted, path in self._paths.items() if path}

    @cached_property
    def _paths(self) -> dict[str, Path | None]:
        paths = {}
        for noted in {noted for result in self.results.values() for noted in result.first_read}:
            kind, _, name = noted.partition(":")
            path = self.stock.folder / ("stock.yml" if kind == "setting" else name)
            path = self.stock._path(name) if kind == "table" else path
            paths[noted] = path if path.is_file() else None
        return paths

    def _name(self, path: Path) -> str:
        """Name a file without giving away the folders of this machine."""
        inside = path.is_relative_to(self.stock.folder)
        return path.relative_to(self.stock.folder).as_posix() if inside else path.name

    def table(self, name: str, lang: str) -> str:
        """Return the Markdown of one of the appendix's tables: files, notebooks or software."""

        def heading(key: str) -> str:
            return term(f"page_{key}").capital().get(lang)

        if name == "files":
            return pipe_rows([[heading("file"), heading("read_by"), "SHA-256"], *self._file_rows])
        if name == "notebooks":
            rows = [
                [
                    f"[{escape(section)}](notebooks/{section}-{lang}.html)",
                    str(self.stock._seed(section)),
                    f"`{digests.of_bytes(notebook.content.encode())}`",
                ]
                for section, notebook in self.notebooks.items()
            ]
            return pipe_rows([[heading("executed"), heading("seed"), "SHA-256"], *rows])
        rows = [[name, escape(text.get(lang))] for name, text in self._software.items()]
        return pipe_rows([[heading("software"), heading("version")], *rows])

    @cached_property
    def _file_rows(self) -> list[list[str]]:
        readers: dict[Path, dict[str, None]] = {}
        for section, result in self.results.items():
            for path in filter(None, (self._paths[noted] for noted in result.first_read)):
                readers.setdefault(path, {})[section] = None
        return [
            [escape(self._name(path)), escape(", ".join(names)), f"`{digests.of_file(path)}`"]
            for path, names in sorted(readers.items())
        ]

    @cached_property
    def _software(self) -> dict[str, Text]:
        renderer, _, release = self.renderer.removeprefix("bundled ").partition(" ")
        versions = {"Python": platform.python_version(), renderer: release}
        versions |= {name: version(name) for name in _PACKAGES.split()}
        found = {name: Text(number, number) for name, number in versions.items() if name}
        return found | {"git commit": git_commit(self.stock.folder)}


def git_commit(folder: Path) -> Text:
    """Return the commit of the repository that tracks the stock."""

    def git(*arguments: str) -> str:
        command = ["git", "--no-optional-locks", *arguments]
        done = subprocess.run(command, cwd=folder, capture_output=True, check=True, timeout=20)
        return done.stdout.decode(errors="replace").strip()

    try:
        git("ls-files", "--error-unmatch", "stock.yml")
        commit, changes = git("rev-parse", "HEAD"), git("status", "--porcelain")
    except (OSError, subprocess.SubprocessError):
        return term("page_no_commit")
    line = "{commit} ({state})" if changes else "{commit}"
    return Text(line, line).format(commit=commit, state=term("page_uncommitted"))
