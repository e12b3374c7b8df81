"""What a draft's Word file keeps of its own build, so that `review` can tell what was changed.

The record holds the file's XML as built and the Markdown that was printed, in which each piece is
marked with its number. Of the stock's text it has only fingerprints, so no remark, unprinted
sentence or path travels with the file.
"""

import re
import zipfile
from base64 import b64encode
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from io import BytesIO
from itertools import groupby
from pathlib import Path
from typing import Literal
from uuid import UUID

from pydantic import BaseModel

from pandalus import digests
from pandalus.build.assembly import Assembly
from pandalus.build.reminders import with_reminders
from pandalus.errors import InputError
from pandalus.present.pieces import Piece, joined
from pandalus.present.prose import Pair

NAMESPACE, ENTRY, KEPT = "urn:pandalus:build", "record.json", ".word"
DOCUMENTS = ("resdoc", "response", "advisory")
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"
_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_PARTS = re.compile(
    r"(word/)?_rels/.*|word/(document|styles|comments|(foot|end)notes|(head|foot)er\d*)\.xml"
)


class Printing(BaseModel):
    """One piece of a document. If somebody typed it, `index` counts the pairs of its passage.

    `words`, `condition` and `whole` are fingerprints: of the pair, and of all its passage's pairs.
    `source` says what computed a figure or table.
    """

    passage: str
    index: int | None = None
    words: str = ""
    condition: str = ""
    whole: str = ""
    is_translated: bool = True
    also_in: list[str] = []
    source: str = ""


class Record(BaseModel):
    """`sources` says what computed each value, and `pictures` has their checksums, by part."""

    format: Literal[1] = 1
    stock: str
    name: str
    year: int
    doc: str
    lang: Literal["en", "fr"]
    markdown: str
    printings: list[Printing]
    sources: dict[str, str]
    pictures: dict[str, int] = {}


def fingerprint(*texts: str) -> str:
    return digests.of_data([text.split() for text in texts if text])[:12]


def add_record(path: Path, assembly: Assembly, kept: Path | None = None) -> None:
    """Put the record in a finished Word file, and a copy of it in the folder `kept`."""
    with zipfile.ZipFile(path) as file:
        parts = {name: file.read(name) for name in file.namelist()}
        pictures = {
            each.filename: each.CRC for each in file.infolist() if "/media/" in each.filename
        }
    record = _record(assembly).model_copy(update={"pictures": pictures})
    own = {name: content for name, content in parts.items() if _PARTS.fullmatch(name)}
    packed = _zipped(own | {ENTRY: record.model_dump_json().encode()})
    path.write_bytes(_zipped(_with_item(parts, packed)))
    if kept is not None:
        with suppress(OSError):  # the build does not depend on it
            kept.mkdir(parents=True, exist_ok=True)
            (kept / f"{path.stem}.zip").write_bytes(packed)


def remove_record(path: Path) -> None:
    with zipfile.ZipFile(path) as file:
        parts = {name: file.read(name) for name in file.namelist()}
    number = next(n for n in range(1, 999) if NAMESPACE.encode() in parts.get(_item(n), b""))
    for name in _item_parts(number, b""):
        del parts[name]
    for name, (_, listed) in _listings(number).items():
        parts[name] = parts[name].replace(listed, b"")
    path.write_bytes(_zipped(parts))


def _zipped(parts: dict[str, bytes]) -> bytes:
    with zipfile.ZipFile(buffer := BytesIO(), "w") as file:
        for name, content in parts.items():
            method = zipfile.ZIP_STORED if "/media/" in name else zipfile.ZIP_DEFLATED
            file.writestr(zipfile.ZipInfo(name), content, method)
    return buffer.getvalue()


def _item(number: int) -> str:
    return f"customXml/item{number}.xml"


def _with_item(parts: dict[str, bytes], packed: bytes) -> dict[str, bytes]:
    """Add a custom XML part, which Word and LibreOffice both hand on unchanged."""
    number = next(n for n in range(1, 999) if _item(n) not in parts)
    listings = {n: parts[n].replace(end, new + end) for n, (end, new) in _listings(number).items()}
    return parts | listings | _item_parts(number, packed)


def _item_parts(number: int, packed: bytes) -> dict[str, bytes]:
    identifier = str(UUID(digests.of_bytes(packed)[:32])).upper()
    texts = {
        _item(number): f'<build xmlns="{NAMESPACE}">{b64encode(packed).decode()}</build>',
        f"customXml/itemProps{number}.xml": (
            f'<ds:datastoreItem ds:itemID="{{{identifier}}}" xmlns:ds="{_OFFICE}/customXml">'
            f'<ds:schemaRefs><ds:schemaRef ds:uri="{NAMESPACE}"/></ds:schemaRefs>'
            "</ds:datastoreItem>"
        ),
        f"customXml/_rels/item{number}.xml.rels": (
            '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
            f'<Relationship Id="rId1" Type="{_OFFICE}/relationships/customXmlProps" '
            f'Target="itemProps{number}.xml"/></Relationships>'
        ),
    }
    return {name: (_XML + text).encode() for name, text in texts.items()}


def _listings(number: int) -> dict[str, tuple[bytes, bytes]]:
    """Return, for each part that must list the item, its closing tag and what goes before that."""
    kind = "application/vnd.openxmlformats-officedocument.customXmlProperties+xml"
    override = f'<Override PartName="/customXml/itemProps{number}.xml" ContentType="{kind}"/>'
    related = f'Type="{_OFFICE}/relationships/customXml" Target="../{_item(number)}"'
    return {
        "[Content_Types].xml": (b"</Types>", override.encode()),
        "word/_rels/document.xml.rels": (
            b"</Relationships>",
            f'<Relationship Id="rIdBuild" {related}/>'.encode(),
        ),
    }


def _record(assembly: Assembly) -> Record:
    recorder = _Recorder(assembly)
    shortened = with_reminders(assembly.printed, assembly.lang)
    pieces = [recorder.numbered(piece) for piece in _in_word(shortened)]
    files = (joined(run, marked=True) for _, run in groupby(pieces, lambda piece: piece.file))
    markdown = "\n\n".join(files)
    keys = set(re.findall(r'data-key="([^"]*)"', markdown))
    return Record(
        stock=assembly.stock.folder.name,
        name=assembly.stock._settings.name.en,
        year=assembly.stock.year or 0,
        doc=assembly.doc,
        lang="fr" if assembly.lang == "fr" else "en",
        markdown=markdown,
        printings=recorder.printings,
        sources={key: said for key, said in _sources(assembly) if key in keys},
    )


def _in_word(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """Leave out the appendix that only the HTML has."""
    is_hidden = False
    for piece in pieces:
        if piece.is_structure and ".provenance" in piece.markdown:
            is_hidden = True
        elif not is_hidden:
            yield piece
        elif piece.is_structure and piece.markdown == ":::":
            is_hidden = False


class _Recorder:
    def __init__(self, assembly: Assembly) -> None:
        self._assembly = assembly
        self._others = dict(_other_documents(assembly))
        self._last = Piece("")
        self._floats = {block.label: "`pandalus verify`" for block in assembly.reproduced}
        for label, (result, block) in assembly.blocks.items():
            self._floats[label] = _source(assembly, result.section, block.cell)
        self.printings: list[Printing] = []

    def numbered(self, piece: Piece) -> Piece:
        """Return the piece under its number, with those of a caption's pairs marked within it."""
        if piece.is_dropped or not piece.markdown:
            return piece
        last, self._last = self._last, piece
        if piece.pair and piece.pair is last.pair and not self._opens_its_pair(piece):
            return replace(piece, names=(str(len(self.printings) - 1),))
        label = re.match(r"::: \{#([\w-]+)\}\n", piece.markdown)
        made = self._floats.get(label[1], "") if label and piece.pair is None else ""
        own = self._add(piece, made)
        head, _, left = piece.markdown.rpartition("\n\n") if made else ("", "", piece.markdown)
        marked = head + "\n\n" * bool(head)
        for each in self._caption(piece.names[-1:]) if made else ():
            words = " ".join(each.opening().markdown.split("\n"))
            if words and left.lstrip(" ").startswith(words):
                marked += f"{_mark(self._add(each))}{words}{_mark(own)} "
                left = left.lstrip(" ").removeprefix(words)
        return replace(piece, names=(own,), markdown=marked + left)

    def _opens_its_pair(self, piece: Piece) -> bool:
        """A document that omits something has each block of a pair as a piece of its own."""
        whole = (each for each in self._assembly.writer.typed if each.pair is piece.pair)
        return not any(f"\n{piece.markdown}" in each.markdown for each in whole)

    def _caption(self, names: Sequence[str]) -> list[Piece]:
        return [piece for piece in self._assembly.writer.typed if piece.names == names]

    def _add(self, piece: Piece, source: str = "") -> str:
        name, lang = "".join(piece.names[-1:]), self._assembly.lang
        printing = Printing(passage=name, source=source)
        passage = self._assembly.book.find(name)
        pairs = passage.pairs if passage else []
        if (pair := piece.pair) is not None and pair in pairs:
            printing.index = pairs.index(pair)
            printing.words = fingerprint(pair.text.get(lang))
            printing.is_translated = pair.shown_in(lang) == lang
            printing.condition = fingerprint(pair.condition)
            printing.whole = fingerprint(*(each.text.get(lang) for each in pairs))
            printing.also_in = [
                doc for doc, said in self._others.items() if {(name, pair), (name, None)} & said
            ]
        self.printings.append(printing)
        return str(len(self.printings) - 1)


def _mark(number: str) -> str:
    return f'[]{{.passage name="{number}"}}'


def _other_documents(assembly: Assembly) -> Iterator[tuple[str, set[tuple[str, Pair | None]]]]:
    """Yield what each of the other documents would print."""
    for doc in (doc for doc in DOCUMENTS if doc != assembly.doc):
        with suppress(InputError):
            made = (assembly.provenance, assembly.book, doc, assembly.lang, assembly.reproduced)
            (other := Assembly(*made)).document()
            shown = (p for p in other.printed if p.names and p.markdown and not p.is_dropped)
            yield doc, {(piece.names[-1], piece.pair) for piece in shown}


def _sources(assembly: Assembly) -> Iterator[tuple[str, str]]:
    for section, result in assembly.results.items():
        for key in result.values:
            yield key, _source(assembly, section, result.recorded_in.get(key))
        for block in result.blocks:
            for name in block.fill:
                yield f"{block.key}:{name}", _source(assembly, section, block.cell)


def _source(assembly: Assembly, section: str, step: int | None) -> str:
    files = ", ".join(assembly.provenance.files(section, step))
    return f"notebooks/{section}.ipynb" + f", from {files}" * bool(files)
