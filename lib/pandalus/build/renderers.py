"""Renders a document with Quarto, or with the bundled Pandoc and the same filters."""

import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from sysconfig import get_path
from tempfile import TemporaryDirectory
from typing import Any

import yaml

from pandalus import workspace
from pandalus.build.bibliography import Bibliography
from pandalus.build.pandoc import READER, pandoc_program
from pandalus.build.project import expanded
from pandalus.errors import BuildError, InputError

QUARTO_AT_LEAST = (1, 9)
_PASSED_ON = ("bibliography", "csl", "template", "css", "toc", "toc-depth")
# With room to allocate in, Pandoc spends a third less time on a long document.
_ROOM = ("+RTS", "-A64m", "-RTS")


@dataclass(frozen=True)
class Renderer:
    """Quarto or Pandoc, as found on this machine."""

    name: str
    version: str
    program: str

    def __str__(self) -> str:
        return (
            f"Quarto {self.version}" if self.name == "quarto" else f"bundled Pandoc {self.version}"
        )

    def render(self, qmd: Path, lang: str, to: str, suffix: str = "", flag: str = "") -> Path:
        """Render `qmd` beside itself and return the file. Only Quarto takes Typst on to PDF.

        Only Pandoc takes a `suffix` for the file, and a `flag` to set in the metadata.
        """
        if self.name == "quarto":
            _call([self.program, "render", qmd.name, "--profile", lang, "--to", to], qmd.parent)
            return qmd.with_suffix(".pdf" if to == "typst" else f".{to}")
        target = qmd.with_suffix(suffix or (".typ" if to == "typst" else f".{to}"))
        options = _pandoc_options(qmd, lang, to) + ([f"--metadata={flag}"] if flag else [])
        _call([self.program, *options, "--output", target.name], qmd.parent, expanded(qmd))
        return target

    def page(self, qmd: Path, lang: str, markdown: str) -> str:
        """Return `markdown` as HTML, rendered in place of `qmd`. For Pandoc only."""
        return _call([self.program, *_pandoc_options(qmd, lang, "html")], qmd.parent, markdown)

    def fragment(self, markdown: str, sources: Bibliography, lang: str, to: str = "html") -> str:
        """Convert some Markdown, citing sources without listing them. For Pandoc only."""
        command = [self.program, f"--from={READER}", f"--to={to}", "--mathml", "--wrap=none"]
        command += [f"--lua-filter={workspace.BUNDLED / 'documents/filters/plain.lua'}"]
        if "@" not in markdown:
            return _call(command, Path.cwd(), markdown)
        style = workspace.files("documents/styles/*.csl")["documents/styles/cjfas.csl"]
        command += [
            "--citeproc",
            "--quiet",
            f"--bibliography={sources.file_name}",
            f"--csl={style}",
        ]
        command += ["--metadata=suppress-bibliography", f"--metadata=lang:{lang}-CA"]
        with TemporaryDirectory(prefix="pandalus-") as folder:
            sources.write(Path(folder))
            return _call(command, Path(folder), markdown)


def choose_renderer(choice: str) -> Renderer:
    """Return the renderer asked for; for `auto`, Quarto if a recent one works, else Pandoc."""
    if choice != "pandoc" and (quarto := _quarto()):
        return quarto
    if choice == "quarto":
        raise InputError(
            "Quarto {}.{} or later was not found. ".format(*QUARTO_AT_LEAST)
            + "Install it from quarto.org, or use --renderer pandoc."
        )
    return bundled_pandoc()


@cache
def bundled_pandoc() -> Renderer:
    program = pandoc_program()
    return Renderer("pandoc", _call([program, "--version"], Path.cwd()).split()[1], program)


def _quarto() -> Renderer | None:
    # A Quarto that started this build says where it is, and may be on no PATH.
    places = (os.environ.get("QUARTO_BIN_PATH"), None, get_path("scripts"))
    program = next(filter(None, (shutil.which("quarto", path=place) for place in places)), None)
    try:
        version = _call([program, "--version"], Path.cwd()).strip() if program else ""
    except (BuildError, OSError):
        return None
    recent = tuple(map(int, re.findall(r"\d+", version)[:2])) >= QUARTO_AT_LEAST
    return Renderer("quarto", version, program) if program and recent else None


def _pandoc_options(qmd: Path, lang: str, to: str) -> list[str]:
    """Translate _quarto.yml, so that the two renderers cannot drift apart."""
    project = yaml.safe_load((qmd.parent / "_quarto.yml").read_text(encoding="utf-8"))
    header = yaml.safe_load(qmd.read_text(encoding="utf-8").partition("\n---\n")[0])
    settings: dict[str, Any] = project | project["format"][to] | header
    writer = "typst-citations" if to == "typst" else to
    options = [*_ROOM, f"--from={project['from']}", f"--to={writer}", "--standalone", "--wrap=none"]
    options += [f"--metadata-file=_quarto-{lang}.yml"]
    options += [f"--lua-filter={entry['path']}" for entry in project["filters"]]
    options += ["--citeproc", "--metadata=link-citations"]
    for name in _PASSED_ON + (("reference-doc",) if to == "docx" else ()):
        if value := settings.get(name):
            options.append(f"--{name}" if value is True else f"--{name}={value}")
    return [*options, "--mathml"] if to == "html" else options


def _call(command: list[str], folder: Path, text: str | None = None) -> str:
    done = subprocess.run(
        command,
        cwd=folder,
        input=text or "",
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    # Both programs only warn of these, and leave a hole in the document.
    holes = re.search(
        r"citation \S+ not found|Could not (fetch|convert TeX)|\?@|was ignored", done.stderr
    )
    if done.returncode or holes:
        said = re.sub(r"\x1b\[[0-9;]*m", "", done.stderr)
        said = re.split(r"(?i)stack trace", said)[0].strip()[-1500:]
        raise BuildError(f"{Path(command[0]).stem} failed:\n{said}")
    return done.stdout
