"""Marks up a built Word file as Word would, but at once: `office.py` drives a real editor.

Every letter of an edited paragraph gets a run of its own, which is as split as runs can be.
"""

from copy import deepcopy

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.oxml import serialize_part_xml
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import qn

_RUN, _TEXT = qn("w:r"), qn("w:t")
_EQUATION = qn("m:oMath")


def text_of(paragraph):
    return "".join(each.text or "" for each in paragraph.iter(_TEXT)).replace("\u00a0", " ")


class Redline:
    """Edits are tracked under `author`, unless that is empty. Words lie within one paragraph."""

    def __init__(self, path, author="Reviewer A"):
        self._document, self.author = docx.Document(str(path)), author

    def save(self, path):
        self._document.save(str(path))
        return path

    def paragraphs(self):
        every = self._document.element.body.iter(qn("w:p"))
        return [each for each in every if not (each.style or "").startswith(("TOC", "TM"))]

    def find(self, words, nth=0):
        found = [each for each in self.paragraphs() if words in text_of(each)]
        assert len(found) > nth, f"no paragraph has {words!r}"
        return found[nth]

    def replace(self, words, old, new, nth=0):
        """Type over a part of some words. With no part, type after them."""
        paragraph = self.find(words, nth)
        start = text_of(paragraph).index(words) + (words.index(old) if old else len(words))
        return self.retype(paragraph, start, start + len(old), new)

    def in_note(self, words, old, new, nth=0):
        """Type over a part of some words of a footnote."""
        part = self._document.part.part_related_by(RELATIONSHIP_TYPE.FOOTNOTES)
        notes = parse_xml(part.blob)
        paragraph = [each for each in notes.iter(qn("w:p")) if words in text_of(each)][nth]
        start = text_of(paragraph).index(words) + words.index(old)
        self.retype(paragraph, start, start + len(old), new)
        part._blob = serialize_part_xml(notes)
        return self

    def unnote(self, words):
        """Delete the first footnote of the paragraph that has some words."""
        self._delete(next(self.find(words).iter(qn("w:footnoteReference"))).getparent())
        return self

    def retype(self, paragraph, start, end, new):
        letters = _letters(paragraph)
        last = letters[end - 1 if end else 0]
        if new:
            run = deepcopy(letters[start] if end > start else last)
            run.find(_TEXT).text = new
            anchor = last if end > start else _outermost(last, paragraph)
            (anchor.addnext if end else anchor.addprevious)(self._tracked("w:ins", run))
        for run in letters[start:end]:
            self._delete(run)
        return self

    def emphasise(self, words, how="w:i"):
        paragraph = self.find(words)
        start = text_of(paragraph).index(words)
        for run in _letters(paragraph)[start : start + len(words)]:
            run.get_or_add_rPr().append(OxmlElement(how))
        return self

    def delete(self, words, nth=0):
        return self.remove(self.find(words, nth))

    def remove(self, paragraph):
        if not self.author:
            paragraph.getparent().remove(paragraph)
            return self
        for run in _contents(paragraph):
            self._delete(run)
        return self._mark(paragraph, "w:del")

    def move(self, words, before):
        paragraph, target = self.find(words), self.find(before)
        return self.relocate(paragraph, target)

    def relocate(self, paragraph, target):
        copy = deepcopy(paragraph)
        self.remove(paragraph)
        target.addprevious(copy)
        return self._all_new(copy)

    def add(self, after, text, style=None):
        """Add a paragraph, after the one that has some words."""
        return self.append(self.find(after), text, style)

    def append(self, model, text, style=None):
        paragraph = OxmlElement("w:p")
        paragraph.style = style or model.style
        paragraph.add_r().text = text
        model.addnext(paragraph)
        return self._all_new(paragraph)

    def split(self, words):
        """Press Enter before some words."""
        paragraph = self.find(words)
        first = _outermost(_letters(paragraph)[text_of(paragraph).index(words)], paragraph)
        head = OxmlElement("w:p")
        head.style = paragraph.style
        head.extend(e for e in paragraph[: paragraph.index(first)] if e.tag != qn("w:pPr"))
        paragraph.addprevious(head)
        return self._mark(head, "w:ins")

    def join(self, words):
        """Delete the mark of the paragraph that has some words."""
        return self._mark(self.find(words), "w:del")

    def _all_new(self, paragraph):
        for run in _contents(paragraph) if self.author else ():
            run.addprevious(holder := self._tracked("w:ins"))
            holder.append(run)
        return self._mark(paragraph, "w:ins")

    def _tracked(self, tag, run=None):
        if not self.author:
            return run
        holder = OxmlElement(tag, {qn("w:id"): "900", qn("w:author"): self.author})
        holder.extend([] if run is None else [run])
        return holder

    def _delete(self, run):
        if not self.author:
            run.getparent().remove(run)
            return
        run.addprevious(holder := self._tracked("w:del"))
        holder.append(run)
        for text in run.findall(_TEXT):
            text.tag = qn("w:delText")

    def _mark(self, paragraph, tag):
        if self.author:
            properties = OxmlElement("w:rPr")
            properties.append(self._tracked(tag))
            paragraph.get_or_add_pPr().append(properties)
        return self


def _contents(paragraph):
    own = paragraph.iter(_RUN, _EQUATION)
    return [each for each in own if next(each.iterancestors(_EQUATION), None) is None]


def _outermost(run, paragraph):
    return next(each for each in (run, *run.iterancestors()) if each.getparent() is paragraph)


def _letters(paragraph):
    """Give each letter a run of its own, and return those runs."""
    for run in [run for run in paragraph.iter(_RUN) if len(text_of(run)) > 1]:
        for child in [child for child in run if child.tag != qn("w:rPr")]:
            for letter in child.text or "" if child.tag == _TEXT else [None]:
                own = OxmlElement("w:r")
                own.extend(deepcopy(each) for each in run.findall(qn("w:rPr")))
                own.add_t(letter) if letter else own.append(child)
                run.addprevious(own)
        run.getparent().remove(run)
    return [run for run in paragraph.iter(_RUN) if text_of(run)]
