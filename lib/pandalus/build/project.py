"""Lays out the Quarto project of one build, in which `quarto render` also works by hand."""

import json
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from pandalus import workspace
from pandalus.build import checklist
from pandalus.build.assembly import Assembly
from pandalus.build.crosschecks import bibliography_keys, check_references
from pandalus.build.quarto_settings import copy_settings
from pandalus.present.fonts import draw_symbol
from pandalus.present.pieces import without_marks
from pandalus.stock.folder import Stock
from pandalus.stock.yaml_file import decode

_FRENCH_STYLE = "documents/styles/cjfas-fr.csl"
_INCLUDE = re.compile(r"(?m)^\{\{< include (\S+) >\}\}$")


@dataclass(frozen=True)
class Source:
    """One document in one language, ready to render. `to_do` stands between it and CSAS."""

    qmd: Path
    assembly: Assembly
    text: str
    warnings: list[str]
    to_do: list[str]

    @property
    def doc(self) -> str:
        return self.assembly.doc

    @property
    def lang(self) -> str:
        return self.assembly.lang


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8", newline="\n")


def copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)


def expanded(qmd: Path) -> str:
    """Return a document with its includes in place."""
    return _INCLUDE.sub(lambda m: expanded(qmd.parent / m[1]), qmd.read_text(encoding="utf-8"))


def bibliography(stock: Stock) -> str:
    """Return the project's sources and the stock's, in BibTeX."""
    sources = [*workspace.files("documents/references/*.bib").values(), *stock.folder.glob("*.bib")]
    return "\n".join(decode(path.read_bytes()) for path in sources)


def write_assets(folder: Path, stock: Stock) -> None:
    """Copy the project's settings, filters and styles, and gather one bibliography."""
    copy_settings(folder)
    for pattern in ("documents/filters/*", "documents/styles/*"):
        for relative, path in workspace.files(pattern).items():
            copy(path, folder / relative)
    write(folder / "references.bib", bibliography(stock))
    style = (folder / "documents/styles/cjfas.csl").read_text(encoding="utf-8")
    write(
        folder / _FRENCH_STYLE, style.replace('-al font-style="normal"', '-al font-style="italic"')
    )
    (folder / "figures").mkdir()
    draw_symbol("♻", folder / "figures" / "recycle.png")


def write_document(folder: Path, assembly: Assembly, extra: dict[str, object]) -> Source:
    """Write `<doc>-<lang>.qmd`, with `extra` in its header, and all that it includes."""
    doc, lang = assembly.doc, assembly.lang
    body = assembly.document()
    metadata = assembly.front.metadata(lang)
    extra = extra | ({"csl": _FRENCH_STYLE} if lang == "fr" else {})
    # JSON is YAML, and leaves no doubt about quoting.
    header = "\n".join(
        f"{key}: {json.dumps(value, ensure_ascii=False)}"
        for key, value in (metadata | extra).items()
    )
    qmd = folder / f"{doc}-{lang}.qmd"
    write(qmd, f"---\n{header}\n---\n\n{body}\n")
    for name, markdown in assembly.fragments.items():
        write(folder / name, markdown)
    for name, picture in assembly.pictures.items():
        copy(picture, folder / "figures" / name)
    sources = bibliography_keys((folder / "references.bib").read_text(encoding="utf-8"))
    text = without_marks(expanded(qmd).partition("\n---\n")[2])
    shown = [str(value) for key, value in metadata.items() if key != "byline"]
    return Source(
        qmd,
        assembly,
        text,
        warnings=assembly.warnings + check_references(doc, text, sources, assembly.printed),
        to_do=[
            *checklist.section_faults(doc, lang, text),
            *checklist.placeholders(doc, [text, *shown]),
        ],
    )
