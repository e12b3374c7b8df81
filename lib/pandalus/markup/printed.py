"""Has Pandoc read the Markdown of a build again, to learn what each paragraph was made of."""

import json
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any, Literal

from pandalus.build.pandoc import READER, pandoc_program
from pandalus.editing.word import OBJECT
from pandalus.errors import InputError

Kind = Literal["word", "space", "end", "value", "reference", "equation", "thing"]
Role = Literal["text", "heading", "caption", "equation", "note", "table"]
Node = dict[str, Any]

_PATIENCE_S = 120
_WRAPPERS = ("Emph", "Strong", "Underline", "Strikeout", "Subscript", "Superscript", "SmallCaps")


@dataclass(frozen=True)
class Origin:
    """Where some signs came from. Those of one value or reference share a `serial` and a `name`."""

    printing: int | None = None
    kind: Kind = "word"
    name: str = ""
    serial: int = 0


@dataclass(frozen=True)
class Expected:
    """A paragraph, in parts. One whose words are None is worded by the renderer."""

    role: Role
    parts: list[tuple[str | None, Origin]] = field(default_factory=list)


def expected(markdown: str, printings: int, name: str) -> list[Expected]:
    """Return the paragraphs, footnotes and tables in their order. `name` is the Word file's."""
    command = [pandoc_program(), "--sandbox", f"--from={READER}", "--to=json", "+RTS", "-M1G"]
    try:
        done = subprocess.run(
            command, input=markdown.encode(), capture_output=True, check=True, timeout=_PATIENCE_S
        )
        walk = _Walk(printings)
        walk.blocks(json.loads(done.stdout)["blocks"], "text")
    except (subprocess.SubprocessError, RecursionError):
        raise InputError(
            f"{name}: the record of its build cannot be read. Have Word's Inspect Document remove "
            "Custom XML Data, and run this again."
        ) from None
    return [each for each in walk.found if each.parts]


class _Walk:
    def __init__(self, printings: int) -> None:
        self.found: list[Expected] = []
        self._numbers = {str(number): number for number in range(printings)}
        self._printing: int | None = None
        self._serials = count(1)

    def blocks(self, blocks: list[Node], role: Role) -> None:
        for block in blocks:
            content: Any = block.get("c")
            match block["t"]:
                case "Para" | "Plain":
                    self._paragraph(content, role)
                case "Header":
                    self._paragraph(content[2], "heading")
                case "LineBlock":
                    self._paragraph([each for line in content for each in line], role)
                case "BlockQuote":
                    self.blocks(content, role)
                case "BulletList" | "OrderedList" as kind:
                    for item in content if kind == "BulletList" else content[1]:
                        self.blocks(item, role)
                case "Div":
                    self._mark(content[0])
                    is_float = content[0][0].startswith(("fig-", "tbl-"))
                    self.blocks(content[1], "caption" if is_float else role)
                case "Table":
                    self._table(content)

    def _table(self, content: list[Any]) -> None:
        """A table is known by its first row."""
        rows = [*content[3][1], *(row for body in content[4] for row in body[3])]
        cells = (block for cell in rows[0][1] for block in cell[4]) if rows else ()
        inlines = [
            each for block in cells if block["t"] in ("Para", "Plain") for each in block["c"]
        ]
        self._paragraph(inlines, "table")
        self.blocks(content[1][1], "caption")

    def _mark(self, attributes: list[Any]) -> None:
        if "passage" in attributes[1]:
            self._printing = self._numbers.get(dict(attributes[2]).get("name", ""))

    def _paragraph(self, inlines: list[Node], role: Role) -> None:
        """An equation on a line of its own cuts a paragraph in two."""
        self.found.append(paragraph := Expected(role))
        for inline in inlines:
            if inline["t"] == "Math" and inline["c"][0]["t"] == "DisplayMath":
                self.found.append(Expected("equation", [(OBJECT, self._origin("thing"))]))
                self.found.append(paragraph := Expected(role))
            elif not (inline["t"] == "Str" and inline["c"].startswith(("{#eq-", "{#tbl-"))):
                paragraph.parts.extend(self._parts([inline]))

    def _origin(self, kind: Kind = "word", name: str = "") -> Origin:
        return Origin(self._printing, kind, name, next(self._serials) if kind != "word" else 0)

    def _parts(self, inlines: list[Node]) -> Iterator[tuple[str | None, Origin]]:
        for inline in inlines:
            content: Any = inline.get("c")
            match inline["t"]:
                case "Str":
                    yield content, self._origin()
                case "Quoted":
                    quote = '"', self._origin()
                    yield from (quote, *self._parts(content[1]), quote)
                case "Code" | "RawInline":
                    yield content[1], self._origin()
                case "Math":
                    yield OBJECT, self._origin("equation")
                case "Cite":
                    yield None, self._origin("reference", content[0][0]["citationId"])
                case "Link":
                    yield from self._parts(content[1])
                case "Image":
                    yield OBJECT, self._origin("thing")
                    self._paragraph(content[1], "caption")
                case "Note":
                    yield OBJECT, self._origin("thing")
                    self.blocks(content, "note")
                case "Span":
                    yield from self._span(*content)
                case kind if kind in _WRAPPERS:
                    yield from self._parts(content)

    def _span(self, attributes: list[Any], content: list[Node]) -> list[tuple[str | None, Origin]]:
        self._mark(attributes)
        classes, parts = attributes[1], list(self._parts(content))
        if "placeholder" in classes:
            return []
        if "pages" in classes:
            return [(None, replace(self._origin("value"), printing=None))]
        if {"value", "text"} & set(classes):
            origin = self._origin("value", dict(attributes[2]).get("data-key", ""))
            return [(words, origin) for words, _ in parts]
        return parts
