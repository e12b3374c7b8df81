"""Refuses the edits that would change what was computed."""

import re
from collections.abc import Iterator

from pandalus.markup.carrying import PROTECTED
from pandalus.markup.differences import Edit
from pandalus.markup.signs import content, quoted
from pandalus.markup.sources import Sources

_SCALES = r"(?i:thousand|million|billion|mille|millier|milliard|hundred|cent)s?\b|[×x]\s*10"
_UNITS = {
    "t": "t|tonnes?|tons?",
    "%": "%|per ?cent|pour ?cent",
    **{unit: unit for unit in ("kt", "Mt", "kg", "g", "lb", "mm", "cm", "km", "m", "h", "°C")},
}
_TAIL = re.compile(rf"(?:[^\W_]|[.,]\d|\s\d)*(?:\s*(?:{_SCALES}))?")
_HEAD = re.compile(r"(?:[^\W_]|\d[.,\s]|(?<!\w)[-−.])\Z")
_MOST_QUOTED = 60


class Guard:
    def __init__(self, sources: Sources) -> None:
        self._sources, self._compared = sources, sources.compared
        self._atoms, self._edits = self._compared.atoms, self._compared.edits
        self._carried = {place for edit in self._edits for place in edit.carried.values()}
        self._numbered = {self._sentence(edit) for edit in self._edits if self._numbers(edit)}

    def judge(self) -> None:
        """Refuse each such edit, and any other that types a number in the same sentence."""
        for edit in (edit for edit in self._edits if edit.is_open):
            if touched := list(dict.fromkeys(self._touched(edit))):
                edit.refusal = " ".join(dict.fromkeys(map(self._origin, touched)))
                values = [self._atoms[n].text for n in touched if self._is_value(n)]
                if any(re.search(r"\d", each) for each in values):
                    edit.refusal += " Correct the data or the settings, or reword the passage."
                elif values:
                    edit.refusal += " Its words come from stock.yml or the glossary."
        refused = {self._sentence(edit) for edit in self._edits if edit.refusal}
        for edit in (edit for edit in self._edits if edit.is_open):
            if self._numbers(edit) and self._sentence(edit) in refused:
                edit.refusal = "it types a number in a sentence where a computed one was changed."
            edit.remarks += self._remarks(edit)

    def _sentence(self, edit: Edit) -> range:
        return self._compared.sentence(edit.start)

    def _is_value(self, place: int) -> bool:
        source = self._sources.find(place)
        is_filled = source and not source.is_changed and place in source.fit.filled
        return self._atoms[place].kind == "value" or bool(is_filled)

    def _lost(self, edit: Edit) -> list[int]:
        """Return the protected parts that an edit takes away for good."""
        solids = self._compared.solids(edit.old)
        kept = (n for n in solids if self._atoms[n].kind in PROTECTED and n not in self._carried)
        return [*kept, *(n for n in solids if self._atoms[n].kind == "word" and self._is_value(n))]

    def _numbers(self, edit: Edit) -> list[str]:
        """Return the numbers that were typed, rather than moved."""
        text = [sign.text for atom in edit.new for sign in atom.signs]
        for start, place in edit.carried.items():
            if self._atoms[place].kind in PROTECTED or not self._is_value(place):
                size = len(self._atoms[place].signs)
                text[start : start + size] = "\0" * size
        return re.findall(r"\d+(?:[.,\s]\d+)*", "".join(text))

    def _touched(self, edit: Edit) -> Iterator[int]:
        solids = self._compared.solids(edit.old)
        values = [n for n in solids if self._is_value(n)]
        words = sum(self._atoms[n].text.isalpha() for n in solids if n not in values)
        is_typed = any(atom.is_solid for atom in edit.new)
        is_numbered = self._sentence(edit) in self._numbered
        if values and not words and is_typed:  # one value put in the place of another
            yield from (n for n in values if n not in edit.carried.values())
        for n in self._lost(edit):
            sentence = self._compared.solids(self._compared.sentence(n))
            is_gone = {*sentence[:-1], n} <= {*solids} and not self._numbers(edit)
            is_cut = not (is_typed or is_numbered)
            if n in values:
                is_gone, is_cut = is_gone and words > 0, is_cut and words > 1
            elif (thing := self._atoms[n].run.thing) and thing.kind == "footnote":
                is_gone = not re.search(r"\d", "".join(content(atom.run) for atom in edit.new))
            elif thing:
                is_gone = not any(atom.kind == "thing" for atom in edit.new)
            if n in edit.survivors or (n in edit.echoes and n in values) or not (is_gone or is_cut):
                yield n
        yield from self._lengthened(edit)
        yield from self._misplaced(edit)

    def _misplaced(self, edit: Edit) -> Iterator[int]:
        """Yield a retyped value that has another unit, or that takes the place of another value."""
        before = self._text(range(max(edit.start - 4, 0), edit.start))
        text = "".join(atom.text for atom in edit.new) + self._text(range(edit.end, edit.end + 4))
        others = [n for n in self._sentence(edit) if self._atoms[n].kind == "value"]
        for start, n in edit.carried.items():
            if not self._is_number(n) or self._atoms[n].kind != "value":
                continue
            was = self._text(range(n + 1, n + 5))
            if _is_rescaled(was, text[start + len(self._atoms[n].text) :]):
                yield n
            word = _last_word(before + text[:start])
            if word and word != self._word_before(n):
                yield from (
                    k for k in others if self._is_number(k) and self._word_before(k) == word
                )

    def _word_before(self, place: int) -> str:
        return _last_word(self._text(range(max(place - 2, 0), place)))

    def _lengthened(self, edit: Edit) -> Iterator[int]:
        """Yield a number beside the edit that would gain a digit or a sign, or another unit."""
        before, after = (self._compared.beside(*at) for at in ((edit.start - 1, -1), (edit.end, 1)))
        old, new = self._text(edit.old), "".join(atom.text for atom in edit.new)
        if before is not None and self._is_number(before):
            gap = self._text(range(before + 1, edit.start))
            rest = self._text(range(edit.end, edit.end + 4))
            if _is_rescaled(gap + old + rest, gap + new + rest):
                yield before
        if after is not None and self._is_number(after):
            gap = self._text(range(edit.end, after))
            rest = self._text(range(max(edit.start - 2, 0), edit.start))
            was, now = ("".join(_HEAD.findall(rest + each + gap)) for each in (old, new))
            if now not in ("", was) or (was != now and was in "-−"):
                yield after

    def _is_number(self, place: int) -> bool:
        is_computed = self._atoms[place].kind == "reference" or self._is_value(place)
        return is_computed and self._atoms[place].text.rstrip(" \u00a0%")[-1:].isdigit()

    def _text(self, places: range) -> str:
        return "".join(atom.text for atom in self._atoms[places.start : places.stop])

    def _origin(self, place: int) -> str:
        atom, source = self._atoms[place], self._sources.find(place)
        words = f"“{quoted(atom.signs, _MOST_QUOTED)}”"
        if atom.kind == "reference":
            return f"{words} is made from @{atom.name}. Change that in the passage."
        if not self._is_value(place):
            kind = atom.run.thing.kind if atom.run.thing else "part"
            return f"this {kind} cannot be changed so from Word. Edit the passage."
        cells = source.fit.places.get(place) if source else None
        key = source.fit.cells[cells.start].key if source and cells else atom.name
        subject = words if atom.kind == "value" else "this"
        named = f"{subject} is the value {{{key}}}" if key else f"{subject} is filled in"
        return f"{named}, {self._sources.maker(atom.name or key, place)}."

    def _remarks(self, edit: Edit) -> Iterator[str]:
        if numbers := self._numbers(edit):
            yield f"Typed, and so never checked against the data: {'; '.join(numbers)}."
        if lost := [n for n in self._lost(edit) if self._atoms[n].kind == "value"]:
            words = (quoted(self._atoms[n].signs, _MOST_QUOTED) for n in lost)
            yield f"Computed, and deleted with the words around: {'; '.join(words)}."


def _last_word(text: str) -> str:
    return "".join(re.findall(r"([^\W\d_]+)\s\Z", text.lower()))


def _is_rescaled(old: str, new: str) -> bool:
    """Tell whether a number would mean something else before the new text than before the old."""
    (was, unit), (now, other) = _tail(old), _tail(new)
    return was != now or len({unit, other} - {""}) > 1


def _tail(text: str) -> tuple[str, str]:
    """Return what lengthens or scales the number before a text, and that number's unit."""
    rest = text[len(tail := "".join(_TAIL.findall(text)[:1])) :].lstrip()
    units = (unit for unit, forms in _UNITS.items() if re.match(rf"(?:{forms})(?![\w’'])", rest))
    return tail, next(units, "")
