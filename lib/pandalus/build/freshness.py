"""Tells which documents of earlier builds are still what a build would make now.

A document is assembled again, which is quick, and compared with what it was rendered from.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from pandalus import digests
from pandalus.build.bibliography import bibliography
from pandalus.build.cache import software_digest
from pandalus.build.formats import word_template
from pandalus.build.html import glance
from pandalus.build.project import Source, expanded
from pandalus.build.publish import Edition
from pandalus.errors import InputError
from pandalus.present.results import Result

_ASSETS = ("_quarto*.yml", "documents/*/*")
_WORD_STYLES = re.compile(r"(?m)^reference-doc: .*\n")


@dataclass
class Ingredients:
    """What the documents of the Quarto `project` are rendered from."""

    project: Path
    _hashes: dict[Path, str] = field(default_factory=dict)

    @cached_property
    def common(self) -> str:
        paths = (path for pattern in _ASSETS for path in sorted(self.project.glob(pattern)))
        return digests.of_data(software_digest(), [self._hash(path) for path in paths])

    def of(self, source: Source, extension: str) -> list[str]:
        """Return a document's text, then the hashes of its sources, pictures and template."""
        stock = source.assembly.stock
        template = word_template(stock, source.doc, source.lang) if extension == "docx" else None
        files = [*source.assembly.pictures.values(), *filter(None, [template])]
        cited = digests.of_data(bibliography(stock, source.lang).content)
        return [_WORD_STYLES.sub("", expanded(source.qmd), count=1), cited, *map(self._hash, files)]

    def basis(self, source: Source, extension: str) -> str:
        """Hash all that a document says. Its renderer and git commit stay true of it for good."""
        text, *files = self.of(source, extension)
        made = source.assembly.provenance
        text = text.replace(made.table("software", source.lang), "")
        basis = [self.common, text, files, made.stock._settings.confidentiality]
        if extension == "html":  # it also holds unrounded values, data, derivations and links
            basis += [self._traced(result) for result in made.results.values()]
            basis += [[cell.number for cell in each.steps] for each in made.notebooks.values()]
            basis += [made.files(section) for section in made.results]
            basis += glance.ingredients(source.assembly)
        return digests.of_data(basis)

    def _traced(self, result: Result) -> list[object]:
        labelled = [block for block in result.blocks if block.label]
        sheets = [self._hash(result.sheet(block.label)) for block in labelled]
        blocks = [(block.cell, block.fill, block.spots) for block in result.blocks]
        steps = [result.recorded_in, result.first_read, result.shared_in, result.taken_in]
        return [result.values, steps, blocks, sheets, self._hash(result.derivations_file)]

    def _hash(self, path: Path) -> str:
        if path not in self._hashes:
            self._hashes[path] = digests.of_file(path)
        return self._hashes[path]


def earlier_documents(edition: Edition) -> dict[str, tuple[str, str, str]]:
    """Return the kind, language and format of each document that a build put in the folder."""
    names = (name for name in edition.last.bases if (edition.target / name).is_file())
    return {name: parts(name) for name in names}


def parts(name: str) -> tuple[str, str, str]:
    stem, _, extension = name.rpartition(".")
    doc, _, lang = stem.rpartition("-")
    return doc, lang, extension


def still_current(
    edition: Edition,
    documents: Mapping[str, tuple[str, str, str]],
    ingredients: Ingredients,
    assemble: Callable[[str, str], Source],
) -> Iterator[tuple[str, Source]]:
    """Yield the documents that may stay. An edited page may not: its links could go bad."""
    for name, (doc, lang, extension) in documents.items():
        if extension == "html" and not edition.last.is_intact(edition.target, name):
            continue
        with suppress(InputError):  # one that can no longer be assembled is not current
            source = assemble(doc, lang)
            if ingredients.basis(source, extension) == edition.last.bases[name]:
                yield name, source
