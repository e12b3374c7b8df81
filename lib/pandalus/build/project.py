"""Lays out the Quarto project of one build, in which `quarto render` also works by hand."""

import json
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from pandalus import workspace
from pandalus.build import checklist
from pandalus.build.assembly import Assembly
from pandalus.build.bibliography import bibliography
from pandalus.build.crosschecks import check_references, skipped_levels
from pandalus.build.pictures import as_printed
from pandalus.build.proofreading import proofread
from pandalus.build.quarto_settings import copy_settings
from pandalus.errors import InputError
from pandalus.present.fonts import draw_symbol
from pandalus.present.glossary import term
from pandalus.present.pieces import without_marks

_FRENCH_STYLE = "documents/styles/cjfas-fr.csl"
_CALLOUTS = ("note", "tip", "warning", "caution", "important")
_INCLUDE = re.compile(r"(?m)^\{\{< include (\S+) >\}\}$")


@dataclass(frozen=True)
class Source:
    """One document in one language, ready to render.

    `to_do` stands between it and CSAS, and what is `inaccessible` between it and a PDF.
    """

    qmd: Path
    assembly: Assembly
    text: str
    warnings: list[str]
    to_do: list[str]
    inaccessible: list[str]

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


def write_assets(folder: Path) -> None:
    """Copy the project's settings, filters and styles."""
    copy_settings(folder)
    for pattern in ("documents/filters/*", "documents/styles/*"):
        for relative, path in workspace.files(pattern).items():
            copy(path, folder / relative)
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
    if faults := proofread(assembly.writer.typed, lang):
        raise InputError("\n".join(faults))
    metadata = assembly.front.metadata(lang)
    sources = bibliography(assembly.stock, lang)
    sources.write(folder)
    titles = {kind: term(f"callout_{kind}").get(lang) for kind in _CALLOUTS}
    extra = extra | {"bibliography": sources.file_name, "callouts": titles}
    extra |= {name: term(name).get(lang) for name in ("untranslated", "draft_from")}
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
        content = picture.read_bytes()
        content = as_printed(content) if name.startswith("own-") else content
        (folder / "figures" / name).write_bytes(content)
    text = without_marks(expanded(qmd).partition("\n---\n")[2])
    shown = [str(value) for key, value in metadata.items() if key != "byline"]
    printed = [piece for piece in assembly.printed if not piece.is_dropped]
    pieces = [*assembly.printed, *assembly.writer.typed]
    uncited = check_references(doc, lang, text, sources.keys, pieces)
    skipped = skipped_levels(printed, lang)
    return Source(
        qmd,
        assembly,
        text,
        warnings=[*assembly.warnings, *sources.warnings, *uncited, *skipped],
        to_do=[
            *checklist.section_faults(doc, lang, text),
            *checklist.placeholders(doc, [text, *shown]),
        ],
        inaccessible=skipped,
    )
