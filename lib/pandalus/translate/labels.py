"""Tells the translator what each mark stands for."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from pandalus.glossary import phrase
from pandalus.present.tongues import other
from pandalus.translate.readings import Readings
from pandalus.translate.rows import Mark, Part
from pandalus.translate.unit import Protected, Unit

_LONGEST = 70
_FOR_COUNTS = {"open": "one", "middle": "several", "close": "end"}
_FOR_FLAGS = {"open": "either", "middle": "or", "close": "end"}


@dataclass(frozen=True)
class Labeller:
    """Labels the marks of a unit that goes into `lang`. Its own words are in the other language."""

    unit: Unit
    lang: str
    readings: Mapping[str, Readings]

    def labelled(self, parts: Iterable[Part], lang: str) -> list[Part]:
        """Give values and references as they read in `lang`."""
        return [
            replace(part, label=self._label(part.number, lang)) if isinstance(part, Mark) else part
            for part in parts
        ]

    def notes(self, parts: Iterable[Part]) -> Iterator[str]:
        """Give the words that a value will have, since the sentence must agree with them."""
        name, source = self.unit.source.name, self.readings[other(self.lang)]
        for mark in (part for part in parts if isinstance(part, Mark)):
            token = self.unit.protected[mark.number].token
            if token.kind == "value":
                here, there = (each.of(token, name) for each in (source, self.readings[self.lang]))
                if re.sub(r"[\W\d]", "", here) != re.sub(r"[\W\d]", "", there):
                    yield self._say("reads", mark=mark, words=_short(there, 3 * _LONGEST))
            is_flag = token.kind == "choice" and token.key and not self._is_count(token.key)
            if is_flag and (is_first := source.takes_first(token.key, name)) is not None:
                yield self._say(
                    "first" if is_first else "second", mark=mark, name=_spelt(token.key)
                )

    def _label(self, number: int, lang: str) -> str:
        found = self.unit.protected[number]
        if self.unit.is_gone(found):
            return self._say("mark.gone")
        read = self.readings[lang].of(found.token, self.unit.source.name)
        if found.token.kind == "value" and self._is_empty(found.token.key):
            read = f"{_spelt(found.token.key)} = {read}" if read else ""
        return _short(read or self._described(found), _LONGEST)

    def _described(self, found: Protected) -> str:
        token = found.token
        if token.kind == "choice":
            is_count = self._is_count(self.unit.protected[found.head].token.key)
            return self._say(f"mark.{(_FOR_COUNTS if is_count else _FOR_FLAGS)[token.edge]}")
        if token.edge or token.kind == "maths":
            return self._say("mark.end" if token.edge == "close" else f"mark.{token.kind}")
        if token.kind == "mark":
            return self._say("mark.footnote" if "^" in token.source else "mark.tab")
        return _spelt(token.key) or token.source.strip("`<>")

    def _is_empty(self, key: str) -> bool:
        """“None” would not tell the translator what stands there in another year."""
        value = self.readings[self.lang].value(key, self.unit.source.name)
        return value is not None and value.value in (None, [])

    def _is_count(self, key: str) -> bool:
        value = self.readings[self.lang].value(key, self.unit.source.name)
        return value is not None and type(value.value) in (int, float, list)

    def _say(self, key: str, **parts: object) -> str:
        return phrase(f"translation.{key}", **parts).get(other(self.lang))


def _spelt(key: str) -> str:
    return key.rpartition(".")[2].replace("_", " ")


def _short(text: str, longest: int) -> str:
    text = re.sub(r"[^\S\u00a0]+", " ", text).strip().translate(str.maketrans("{}", "()"))
    return text if len(text) <= longest else f"{text[: longest - 1].rstrip()}…"
