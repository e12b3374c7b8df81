"""Sends a stock's text out without running its analysis, and plays the translator."""

import copy
import re

import docx
from lxml import etree

from pandalus.build.provenance import Provenance
from pandalus.language import Text
from pandalus.present.results import Result
from pandalus.present.values import to_value
from pandalus.stock.folder import Stock
from pandalus.translate.exporting import awaiting, batch_of
from pandalus.translate.files import write_rows
from pandalus.translate.loose import WholeText

VALUES = {
    "pa.ssb_t": 14558.0,
    "pa.tows": 3,
    "pa.over": True,
    "pa.zone": Text("healthy zone", "zone saine"),
}


def text_of(stock):
    return WholeText(Stock(stock, 2001))


def send(stock, path, entries=None):
    text = text_of(stock)
    result = Result("pa", {key: to_value(key, value) for key, value in VALUES.items()})
    batch = batch_of(text, entries or awaiting(text), Provenance(text.stock, {}, {"pa": result}))
    write_rows(path, batch)
    return batch


def in_word(path, typed):
    """Type in rows, by number. <i>…</i> is in italics, and a line feed is the Enter key."""
    document = docx.Document(path)
    for number, words in typed.items():
        cell = word_row(document, number).cells[1]
        cell.text = ""
        for n, line in enumerate(words.split("\n")):
            paragraph = cell.add_paragraph() if n else cell.paragraphs[0]
            for at, piece in enumerate(re.split("</?i>", line)):
                paragraph.add_run(piece).italic = at % 2 == 1
    document.save(path)


def word_row(document, number):
    rows = (row for table in document.tables for row in table.rows)
    return next(row for row in rows if row.cells[0].text.startswith(f"{number}. "))


def reorder(path, numbers):
    """Keep these rows of the first table, in this order."""
    document = docx.Document(path)
    kept = [copy.deepcopy(word_row(document, number)._tr) for number in numbers]
    table = document.tables[0]
    for row in table.rows[1:]:
        table._tbl.remove(row._tr)
    table._tbl.extend(kept)
    document.save(path)


def in_xliff(path, typed):
    """Do the same as a translation program would, with {1} for a tag."""
    tree = etree.parse(path)
    for unit in tree.iter("{*}trans-unit"):
        if (words := typed.get(int(unit.get("id").partition(".")[0]))) is not None:
            words = words.replace("&", "&amp;").replace("<", "&lt;").replace("&lt;/i>", "</g>")
            words = words.replace("&lt;i>", '<g id="italic-1" ctype="italic">')
            words = re.sub(r"\{(\d+)\}", r'<x id="\1"/>', words)
            opening = f'<target xmlns="{unit.nsmap[None]}" state="translated">'
            unit.replace(unit.find("{*}target"), etree.fromstring(f"{opening}{words}</target>"))
    tree.write(path, encoding="utf-8", xml_declaration=True)


def translate(path, typed):
    (in_word if path.suffix == ".docx" else in_xliff)(path, typed)


def contents(stock):
    files = (path for path in stock.rglob("*") if path.is_file() and ".changes" not in path.parts)
    return {path.relative_to(stock).as_posix(): path.read_bytes() for path in files}
