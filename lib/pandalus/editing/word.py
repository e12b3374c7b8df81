"""Reads a Word file that came back: its text and emphasis, and who changed or said what."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from pandalus.editing.package import Element, Package

OBJECT = "\ufffc"
NOBODY = "an unnamed author"

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_R = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "\u2011"}
_EMPHASIS = {"b": "bold", "i": "italic"}
_LOOKS = {
    "u": "underline",
    "strike": "strikethrough",
    "dstrike": "strikethrough",
    "highlight": "highlight",
    "shd": "highlight",
    "color": "colour",
    "vanish": "hidden",
    "smallCaps": "small capitals",
}
_OFF = ("0", "false", "off", "none", "auto", "nil", "000000", "baseline")
_LAYOUT_CHANGES = {
    "sectPrChange": "the page's layout",
    "numberingChange": "a list's numbering",
    **dict.fromkeys(
        ("tblPrChange", "tblPrExChange", "trPrChange", "tcPrChange", "cellMerge"),
        "a table's layout",
    ),
}


class Thing(NamedTuple):
    """A picture, equation, footnote, text box or object, which stands in the text as OBJECT.

    `words` are its alt text or its content. `key` is a note's identifier or a picture's checksum.
    """

    kind: str
    words: str = ""
    key: str = ""


@dataclass(frozen=True)
class Run:
    """Some text of one kind. `inserted`, `deleted` and `reformatted` name who tracked that.

    `emphasis` holds any of bold, italic, subscript and superscript, and `looks` other formatting.
    `style` is its character style's name, `field` the kind of field that shows it (REF, SEQ), and
    `link` its address, which within the file opens with #. A comment also leaves a run of no text.
    """

    text: str = ""
    emphasis: frozenset[str] = frozenset()
    looks: frozenset[str] = frozenset()
    style: str = ""
    inserted: str = ""
    deleted: str = ""
    is_moved: bool = False
    reformatted: str = ""
    field: str = ""
    link: str = ""
    comments: tuple[str, ...] = ()
    thing: Thing | None = None


@dataclass(frozen=True)
class Paragraph:
    """`end` is its paragraph mark, which can be inserted or deleted, or show it reformatted."""

    runs: tuple[Run, ...]
    end: Run = Run()
    style: str = ""
    is_contents: bool = False

    @property
    def accepted(self) -> list[Run]:
        """Its runs with every tracked change accepted."""
        return [run for run in self.runs if run.text and not run.deleted]

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.accepted)


Cell = tuple[Paragraph, ...]


@dataclass(frozen=True)
class Table:
    """Rows of cells. The paragraphs of a table within a cell count as that cell's."""

    rows: tuple[tuple[Cell, ...], ...]
    headers: int = 0


Block = Paragraph | Table


class Comment(NamedTuple):
    author: str
    text: str


@dataclass
class WordFile:
    """`notes` and `comments` go by identifier, and `margins` are the headers and footers.

    `layout_changes` are tracked changes to no text: who made each, and to what.
    """

    body: list[Block] = field(default_factory=list)
    notes: dict[str, list[Block]] = field(default_factory=dict)
    margins: list[list[Block]] = field(default_factory=list)
    comments: dict[str, Comment] = field(default_factory=dict)
    layout_changes: list[tuple[str, str]] = field(default_factory=list)


def read_word(path: Path) -> WordFile:
    """Read a .docx, or raise an InputError that names it."""
    return read_package(Package.open(path))


def main_part(package: Package) -> str:
    for kind, name in package.related().values():
        if kind == "officeDocument":
            return name
    raise package.refusal("it is of another kind")


def read_package(package: Package) -> WordFile:
    main = main_part(package)
    parts = list(package.related(main).values())
    styles = {
        style.get(f"{_W}styleId"): style
        for kind, name in parts
        if kind == "styles"
        for style in package.xml(name).iter(f"{_W}style")
    }
    found = WordFile()
    for kind, name in [("body", main), *parts]:
        if kind not in ("body", "header", "footer", "footnotes", "endnotes", "comments"):
            continue
        root, reader = package.xml(name), _Reader(package, name, styles)
        if kind == "body" and root.tag != f"{_W}document":
            raise package.refusal("it is of another kind, such as Strict Open XML")
        if kind == "body":
            found.body = reader.blocks(root)
        elif kind in ("header", "footer"):
            found.margins.append(reader.blocks(root))
        elif kind == "comments":
            for each in root:
                said = Comment(_author(each), words_of(reader.blocks(each)))
                found.comments[each.get(f"{_W}id", "")] = said
        else:
            for note in (each for each in root if each.get(f"{_W}type", "normal") == "normal"):
                found.notes[_name(note) + note.get(f"{_W}id", "")] = reader.blocks(note)
        changes = root.iter(*(_W + tag for tag in _LAYOUT_CHANGES))
        found.layout_changes += [(_author(each), _LAYOUT_CHANGES[_name(each)]) for each in changes]
    return found


def paragraphs(blocks: Iterable[Block]) -> Iterator[Paragraph]:
    """Yield every paragraph, those of tables too."""
    for block in blocks:
        if isinstance(block, Paragraph):
            yield block
        else:
            yield from (each for row in block.rows for cell in row for each in cell)


def words_of(blocks: Iterable[Block]) -> str:
    """Return the text with every change accepted, a paragraph to a line."""
    lines = (each.text + ("" if each.end.deleted else "\n") for each in paragraphs(blocks))
    return "".join(lines).strip()


def _name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _author(element: Element) -> str:
    return " ".join(element.get(f"{_W}author", "").split()) or NOBODY


def _value(holder: Element | None, name: str) -> str:
    found = None if holder is None else holder.find(_W + name)
    return "" if found is None else found.get(f"{_W}val", "")


def _tracked(run: Run, element: Element) -> Run:
    """Return the run as it is within, or beside, an element that may track a change."""
    match _name(element):
        case "ins" | "cellIns" | "moveTo" as name:
            return replace(run, inserted=_author(element), is_moved=name == "moveTo")
        case "del" | "cellDel" | "moveFrom" as name:
            return replace(run, deleted=_author(element), is_moved=name == "moveFrom")
    return run


def _marked(run: Run, properties: Element | None) -> Run:
    for each in () if properties is None else properties:
        run = _tracked(run, each)
    return run


def _children(element: Element) -> list[Element]:
    """Of alternatives for different programs, only the first counts."""
    return list(element)[: 1 if _name(element) == "AlternateContent" else None]


def _within(element: Element, name: str, outer: Run) -> Iterator[tuple[Element, Run]]:
    """Yield a table's rows, or a row's cells, through whatever wraps them."""
    for child in element:
        if _name(child) == name:
            yield child, _marked(outer, child.find(f"{_W}{name}Pr"))
        elif not _name(child).endswith("Pr"):
            yield from _within(child, name, _tracked(outer, child))


class _Reader:
    """Reads one part. Fields and comments may run over several paragraphs."""

    def __init__(self, package: Package, part: str, styles: dict[str, Element]) -> None:
        self._package, self._styles, self._related = package, styles, package.related(part)
        self._fields: list[list[str]] = []
        self._comments: tuple[str, ...] = ()

    def blocks(self, element: Element, outer: Run | None = None) -> list[Block]:
        outer, found = outer or Run(), list[Block]()
        for child in _children(element):
            name = _name(child)
            if name == "p":
                found.append(self._paragraph(child, outer))
            elif name == "tbl":
                rows = tuple(self._row(*row) for row in _within(child, "tr", outer))
                found.append(Table(rows, len(child.findall(f"{_W}tr/{_W}trPr/{_W}tblHeader"))))
            elif name == "altChunk":
                found.append(Paragraph((replace(outer, text=OBJECT, thing=Thing("object")),)))
            elif name.startswith("commentRange"):
                self._comment(child)
            elif not name.endswith("Pr"):
                found += self.blocks(child, _tracked(outer, child))
        return found

    def _row(self, row: Element, outer: Run) -> tuple[Cell, ...]:
        return tuple(tuple(paragraphs(self.blocks(*cell))) for cell in _within(row, "tc", outer))

    def _paragraph(self, element: Element, outer: Run) -> Paragraph:
        properties = element.find(f"{_W}pPr")
        runs = tuple(self._runs(element, outer))
        end = _marked(outer, element.find(f"{_W}pPr/{_W}rPr"))
        if (change := element.find(f"{_W}pPr/{_W}pPrChange")) is not None:
            end = replace(end, reformatted=_author(change))
        style = self._style_name(_value(properties, "pStyle"))
        is_contents = style.lower().startswith("toc ") and style[4:].isdigit()
        return Paragraph(runs, end, style, is_contents)

    def _style_name(self, identifier: str) -> str:
        return _value(self._styles.get(identifier), "name") or identifier

    def _comment(self, element: Element) -> None:
        own = element.get(f"{_W}id", "")
        others = tuple(each for each in self._comments if each != own)
        self._comments = (*others[-50:], own) if _name(element).endswith("Start") else others

    def _runs(self, element: Element, outer: Run) -> Iterator[Run]:
        for child in _children(element):
            name = _name(child)
            if child.tag == f"{_W}r":
                yield from self._run(child, self._formatted(outer, child.find(f"{_W}rPr")))
            elif name == "oMath":
                yield from self._equation(child, replace(outer, comments=self._comments))
            elif name.startswith("commentRange"):
                self._comment(child)
            elif name == "hyperlink":
                address = self._related.get(child.get(f"{_R}id", ""), ("", ""))[1]
                link = address or "#" + child.get(f"{_W}anchor", "")
                yield from self._runs(child, replace(outer, link=link))
            elif name == "fldSimple":
                yield from self._runs(child, _in_field(outer, child.get(f"{_W}instr", "")))
            elif not name.endswith("Pr"):
                yield from self._runs(child, _tracked(outer, child))

    def _formatted(self, run: Run, properties: Element | None) -> Run:
        if properties is None:
            return run
        identifier = _value(properties, "rStyle")
        styled = self._styles[identifier].find(f"{_W}rPr") if identifier in self._styles else None
        emphasis, looks = dict[str, bool](), dict[str, bool]()
        for each in (*(() if styled is None else styled), *properties):
            name = _name(each)
            value = each.get(f"{_W}fill" if name == "shd" else f"{_W}val", "")
            if name in _EMPHASIS:
                emphasis[_EMPHASIS[name]] = value not in _OFF
            elif name == "vertAlign":
                emphasis |= {kind: kind == value for kind in ("subscript", "superscript")}
            elif name in _LOOKS and each.getparent() is properties:
                looks[_LOOKS[name]] = looks.get(_LOOKS[name]) or value not in _OFF
            elif name == "rPrChange":
                run = replace(run, reformatted=_author(each))
        return replace(
            run,
            emphasis=frozenset(name for name, is_on in emphasis.items() if is_on),
            looks=frozenset(name for name, is_on in looks.items() if is_on),
            style=self._style_name(identifier),
        )

    def _run(self, element: Element, outer: Run) -> Iterator[Run]:
        for child in _children(element):
            name = _name(child)
            if name == "fldChar":
                kind = child.get(f"{_W}fldCharType")
                del self._fields[len(self._fields) - (kind == "end") :]
                self._fields += [[]] if kind == "begin" else []
            elif name in ("instrText", "delInstrText"):
                for code in self._fields[-1:]:
                    code.append(child.text or "")
            elif name == "commentReference":
                yield Run(comments=(child.get(f"{_W}id", ""),))
            elif name in ("AlternateContent", "Choice", "Fallback"):
                yield from self._run(child, outer)
            elif text := _text(child):
                run = replace(outer, text=text, comments=self._comments)
                yield _in_field(run, "".join(self._fields[-1])) if self._fields else run
            elif thing := self._thing(child):
                yield replace(outer, text=OBJECT, thing=thing, comments=self._comments)

    def _thing(self, element: Element) -> Thing | None:
        name = _name(element)
        if name in ("footnoteReference", "endnoteReference"):
            return Thing("footnote", key=name[:-9] + element.get(f"{_W}id", ""))
        if name not in ("drawing", "pict", "object", "ruby", "contentPart"):
            return None
        if boxes := list(element.iter(f"{_W}txbxContent")):
            outermost = (box for box in boxes if next(box.iterancestors(box.tag), None) is None)
            return Thing("text box", "\n".join(words_of(self.blocks(box)) for box in outermost))
        for picture in element.iter("{*}blip"):
            alt = next((each.get("descr", "") for each in element.iter("{*}docPr")), "")
            part = self._related.get(picture.get(f"{_R}embed", ""), ("", ""))[1]
            return Thing("picture", alt, str(self._package.checksums.get(part, "")))
        return Thing("object", "".join(each.text or "" for each in element.iter(f"{_W}t")))

    def _equation(self, element: Element, outer: Run) -> Iterator[Run]:
        """One with tracked changes within it reads as deleted, and inserted anew."""
        tags = [_W + name for name in ("ins", "del", "moveFrom", "moveTo")]
        signs, authors = [], [_author(each) for each in element.iter(*tags)]
        for sign in element.iter(f"{_M}t"):
            run = Run(sign.text or "")
            for holder in sign.iterancestors(*tags):
                run = _tracked(run, holder)
            signs.append(run)
        old = "".join(run.text for run in signs if not run.inserted)
        new = "".join(run.text for run in signs if not run.deleted)
        outer = replace(outer, text=OBJECT)
        if not authors or outer.inserted or outer.deleted:
            yield replace(outer, thing=Thing("equation", old if outer.deleted else new))
            return
        if old:
            yield replace(outer, thing=Thing("equation", old), deleted=authors[0])
        if new:
            yield replace(outer, thing=Thing("equation", new), inserted=authors[-1])


def _text(element: Element) -> str:
    name = _name(element)
    if name == "sym":
        with suppress(ValueError, OverflowError):
            return chr(int(element.get(f"{_W}char", ""), 16))
        return "\ufffd"
    if name in ("t", "delText"):
        return (element.text or "").replace(OBJECT, "\ufffd")
    return "\f" if name == "br" and element.get(f"{_W}type") == "page" else _SIGNS.get(name, "")


def _in_field(run: Run, code: str) -> Run:
    kind, *rest = code.split() or [""]
    if kind.upper() != "HYPERLINK":
        return replace(run, field=kind.upper())
    address = next((each.strip('"') for each in rest if not each.startswith("\\")), "")
    return replace(run, link=f"#{address}" if rest[:1] == ["\\l"] else address)
