"""Writes and reads XLIFF 1.2, the version that translators' programs share."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from lxml import etree

from pandalus.editing.package import read_at_most
from pandalus.editing.tokens import BREAK, Style, typed
from pandalus.errors import InputError
from pandalus.glossary import phrase
from pandalus.present.tongues import other
from pandalus.translate.guidance import word_count
from pandalus.translate.rows import Address, Batch, Mark, Part, Returned, Row, count_words
from pandalus.translate.typed_marks import as_words, typed_parts

Element = Any

MOST_BYTES = 20_000_000
_NAMESPACE = "urn:oasis:names:tc:xliff:document:1.2"
_XML = "{http://www.w3.org/XML/1998/namespace}"
_OURS = "pandalus"
_TYPES = {"bold": "bold", "italic": "italic", "sub": "x-sub", "sup": "x-sup"}
_DONE = ("translated", "final", "signed-off")
_AGAIN = "Ask for it again, saved as XLIFF 1.2"


def xliff_file(batch: Batch) -> bytes:
    root = etree.Element(f"{{{_NAMESPACE}}}xliff", version="1.2", nsmap={None: _NAMESPACE})  # type: ignore[dict-item]
    for lang in (other(batch.lang), batch.lang):
        if rows := batch.into(lang):
            languages = {"source-language": f"{other(lang)}-CA", "target-language": f"{lang}-CA"}
            name = typed(f"{batch.title} ({lang})").text
            file = _add(root, "file", original=name, datatype="plaintext", **languages)
            _add_header(_add(file, "header"), batch, lang)
            body = _add(file, "body")
            for row in rows:
                _add_unit(body, row)
    for element in root.iter("{*}xliff", "{*}file", "{*}header", "{*}body", "{*}trans-unit"):
        element.text = "\n"
        for child in element:
            child.tail = "\n"
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8") + b"\n"


def _add(parent: Element, tag: str, text: str = "", **attributes: str) -> Element:
    element = etree.SubElement(parent, f"{{{_NAMESPACE}}}{tag}", attributes)
    element.text = text or None
    return element


def _add_note(parent: Element, text: str) -> None:
    _add(parent, "note", typed(text).text, **{"from": _OURS})


def _add_header(header: Element, batch: Batch, lang: str) -> None:
    if batch.terms:
        pairs = ((typed(t.get(other(lang))).text, typed(t.get(lang)).text) for t in batch.terms)
        lines = "\n".join(map("\t".join, pairs))
        _add(_add(header, "glossary"), "internal-file", lines, form="text/tab-separated-values")
    total = sum(count_words(row.source) for row in batch.into(lang))
    counts = _add(header, "count-group", name=f"words-{lang}")
    _add(counts, "count", str(total), unit="word", **{"count-type": "total"})
    _add_note(header, word_count(batch))
    if batch.terms:  # few programs show a glossary that is within the file
        listed = "; ".join(f"{t.get(other(lang))} = {t.get(lang)}" for t in batch.terms)
        _add_note(header, f"{phrase('translation.terms').get(other(lang))}. {listed}")


def _add_unit(body: Element, row: Row) -> None:
    assert row.address
    unit = _add(body, "trans-unit", id=f"{row.number}. {row.address}", resname=row.address.name)
    unit.set(f"{_XML}space", "preserve")
    _add_parts(_add(unit, "source"), row.source, list(_TYPES), Counter())
    state = "needs-review-translation" if row.target else "needs-translation"
    _add_parts(_add(unit, "target", state=state), row.target, list(_TYPES), Counter())
    marks = " ".join(str(part) for part in row.source if isinstance(part, Mark))
    for note in filter(None, (marks, *row.notes)):
        _add_note(unit, note)


def _add_parts(parent: Element, parts: Sequence[Part], styles: list[str], made: Counter) -> None:
    """Nest a <g> for each of `styles` in turn. `made` counts them, for their identifiers."""
    if styles:
        style, *rest = styles
        for is_on, run in groupby(parts, lambda part: style in part.style):
            made[style] += is_on
            inner = (
                _add(parent, "g", id=f"{style}-{made[style]}", ctype=_TYPES[style])
                if is_on
                else parent
            )
            _add_parts(inner, list(run), rest, made)
        return
    for part in parts:
        if isinstance(part, Mark):
            _add(parent, "x", id=str(part.number), **{"equiv-text": typed(part.label).text})
        elif part.kind != "text":
            made["lb"] += 1
            _add(parent, "x", id=f"lb-{made['lb']}", ctype="lb")
        elif len(parent):
            parent[-1].tail = (parent[-1].tail or "") + as_words(part.text)
        else:
            parent.text = (parent.text or "") + as_words(part.text)


def read_xliff_rows(path: Path) -> Returned:
    root, found = _parsed(path), Returned()
    found.rows += map(_row, root.iter("{*}trans-unit"))
    found.remarks += [said for header in root.iter("{*}header") for said in _notes(header)]
    return found


def _parsed(path: Path) -> Element:
    content = read_at_most(path, MOST_BYTES, _AGAIN)
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    try:
        root = etree.fromstring(content, parser)
    except etree.XMLSyntaxError as error:
        place = f"{path}, line {error.lineno or 1}"
        raise InputError(f"{place}: this is not sound XML: {error.msg}. {_AGAIN}.") from None
    if _has_entities(root):
        raise InputError(f"{path}: it declares XML entities, which are never read. {_AGAIN}.")
    if _name(root) != "xliff" or not root.get("version", "1").startswith("1"):
        raise InputError(f"{path}: this is not XLIFF 1.2. {_AGAIN}.")
    return root


def _has_entities(root: Element) -> bool:
    doctype = root.getroottree().docinfo.internalDTD
    is_declared = doctype is not None and bool(doctype.entities())
    return is_declared or next(root.iter(etree.Entity), None) is not None


def _name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _notes(parent: Element) -> Iterator[str]:
    for note in parent.iterfind("{*}note"):
        if note.get("from") != _OURS and (text := " ".join("".join(note.itertext()).split())):
            yield f"{note.get('from') or 'the translator'} comments: “{text}”"


def _row(unit: Element) -> Row:
    number, _, code = unit.get("id", "").partition(". ")
    address, notes = Address.read(code), list(_notes(unit))
    if not address or not (number.isdecimal() and len(number) < 7):
        fault = (
            f"the id on line {unit.sourceline} has changed. Copy it from the file as it was sent."
        )
        return Row(0, None, (), (), notes=notes, fault=fault)
    targets = unit.findall("{*}target")
    filled = [each for each in targets if len(each) or (each.text or "").strip()]
    if len(filled) > 1:
        fault = f"it has more than one <target>, from line {unit.sourceline}. Keep one."
        return Row(int(number), address, (), (), notes=notes, fault=fault)
    source, target = unit.find("{*}source"), next(iter(filled or targets), None)
    state = "" if target is None else target.get("state", "")
    try:
        sent, parts = ([] if e is None else list(_parts(e, frozenset())) for e in (source, target))
    except InputError as error:
        return Row(int(number), address, (), (), notes=notes, fault=str(error))
    if state in ("new", "needs-translation") and parts == sent:  # the program's own copy
        parts = []
    is_outdated = state not in _DONE and unit.get("approved") != "yes"
    return Row(int(number), address, sent, parts, is_outdated, notes)


def _parts(element: Element, style: Style) -> Iterator[Part]:
    yield from _words(element.text, style)
    for child in element:
        name, identifier = _name(child), child.get("id", "")
        kind = identifier.partition("-")[0]
        if name in ("g", "mrk"):
            added = {s for s, ctype in _TYPES.items() if s == kind or ctype == child.get("ctype")}
            is_deleted = child.get("mtype", "").endswith("deleted")  # a tracked change
            yield from () if is_deleted else _parts(child, style | added)
        elif name in ("x", "ph") and (kind == "lb" or child.get("ctype") == "lb"):
            yield BREAK
        elif name in ("x", "ph") and identifier.isdecimal() and len(identifier) < 5:
            yield Mark(int(identifier), child.get("equiv-text", ""), style)
        else:
            raise InputError(
                f"the tag <{name}> on line {child.sourceline} is not one of the original's. "
                "Use only those."
            )
        yield from _words(child.tail, style)


def _words(text: str | None, style: Style) -> Iterator[Part]:
    """A mark may be typed. Programs end lines where they please, so that says nothing."""
    text = re.sub(r"[\r\n]", " ", text or "")
    return typed_parts(text, [style] * len(text))
