"""Splits BibTeX into entries and fields. Unlike Pandoc, it can say where a fault starts."""

import re
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from pandalus.build.sources.files import File
from pandalus.errors import InputError, printable
from pandalus.stock.problems import quoted

_OPENING = re.compile(r"(?m)%.*|(?<!\w)@\s*(\w+)\s*([{(])|^[^\S\n]*@(?!(?i:comment)\b)\w+")
_BLANK = re.compile(r"(?:[\s\u200b\ufeff]+|%.*)*")
_KEY = re.compile(r"[^\s,{}=]+(?:=[^\s,{}\"]+)*")
_NAME = re.compile(r"[^\s,={}()\"#%@]+")
_MARK = re.compile(r'(?m)\\.|[{}"]|^[^\S\n]*@\w+\s*[{(][^\s,{}]+,')
_STRAY = re.compile(r"(?m)^[^%\n]*?\b\w+\s*=\s*[{\"\d]|^TY  - |^%0 \w")
_VERBATIM = ("file", "url", "doi", "pdf", "local-url")
_MAY_QUOTE_ENTRIES = ("@comment", "abstract", "annote", "annotation", "comment")


class SourceError(InputError):
    """A fault in a reference file."""

    def __init__(self, where: str, message: str) -> None:
        self.where, self.message = where, message
        super().__init__(printable(f"{where}: {message}"))


@dataclass(frozen=True)
class Entry:
    """One work as it was typed, with the names of its kind and fields in lower case."""

    kind: str
    key: str
    fields: Mapping[str, str]
    where: str


@dataclass
class Scan:
    """What one file holds. `strings` starts as the abbreviations that other files define."""

    file: File
    strings: dict[str, str]
    entries: list[Entry] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    _at: int = 0

    def read(self) -> "Scan":
        text, start = self.file.text, 0
        if "\0" in text:
            message = "This is not a text file. Export it as BibTeX, in UTF-8."
            raise self._fault(message, text.index("\0"))
        while opening := _OPENING.search(text, self._at):
            self._at = opening.end()
            if not opening[0].startswith("%"):
                self._note_stray(start, opening.start())
                self._block(opening)
                start = self._at
        self._note_stray(start, len(text))
        return self

    def _where(self, at: int) -> str:
        return f"{self.file.name}, line {bisect_left(self._line_ends, at) + 1}"

    @cached_property
    def _line_ends(self) -> list[int]:
        return [end.start() for end in re.finditer("\n", self.file.text)]

    def _fault(self, message: str, at: int) -> SourceError:
        return SourceError(self._where(at), message)

    def _note_stray(self, start: int, end: int) -> None:
        between = re.split(r"%\s*@", self.file.text[start:end])[0]
        if stray := _STRAY.search(between):
            self.warnings.append(
                f"{self._where(start + stray.start())}: This is in no BibTeX entry, so it is not "
                "read. Look for a missing @, or for a } too many before it."
            )

    def _past_blanks(self, at: int) -> int:
        return _BLANK.match(self.file.text, at).end()  # type: ignore[union-attr]

    def _take(self, wanted: str | re.Pattern[str]) -> str:
        """Pass over blanks and then `wanted`. If it is not there, stay and return nothing."""
        text = self.file.text
        start = self._past_blanks(self._at)
        if isinstance(wanted, str):
            found = wanted if text.startswith(wanted, start) else ""
        else:
            found = match[0] if (match := wanted.match(text, start)) else ""
        self._at = start + len(found) if found else self._at
        return found

    def _block(self, opening: re.Match[str]) -> None:
        if opening[1] is None:
            raise self._fault("Start an entry as in @article{smith2020,", opening.start())
        kind, closing = opening[1].lower(), "}" if opening[2] == "{" else ")"
        if kind in ("comment", "preamble"):
            if closing == "}":
                self._delimited("}", f"@{kind}")
        elif kind == "string":
            self.strings |= self._fields("@string", closing, opening.start())
        else:
            key = self._take(_KEY)
            if not key or not (self._take(",") or self.file.text.startswith(closing, self._at)):
                message = "Give this entry a key without spaces, and then a comma, as in "
                raise self._fault(f"{message}@{kind}{{smith2020,", opening.start())
            fields = self._fields(quoted(key), closing, opening.start())
            self.entries.append(Entry(kind, key, fields, self._where(opening.start())))

    def _fields(self, entry: str, closing: str, start: int) -> dict[str, str]:
        fields: dict[str, str] = {}
        name, is_parted = "", True
        while not self._take(closing):
            if self._take(","):
                is_parted = True
                continue
            end, last, name = self._at, name, self._take(_NAME).lower()
            if not name and (self._take("@") or not self.file.text[self._at :].strip()):
                message = f"The entry {entry} is never closed. Check its braces, and end it with"
                raise self._fault(f"{message} {closing}", start)
            is_field = bool(name and self._take("="))
            if not is_parted:
                remedy = "Add one." if is_field else "Put the whole value in one pair of braces."
                raise self._fault(f"In {entry}, no comma follows '{last}'. {remedy}", end)
            if not is_field:
                message = f"In {entry}, this is no field. Write each as name = {{value}},"
                raise self._fault(message, self._past_blanks(end))
            fields[name], is_parted = self._value(name), False
        return fields

    def _value(self, name: str) -> str:
        parts: list[str] = []
        while not parts or self._take("#"):
            if mark := self._take("{") or self._take('"'):
                parts.append(self._delimited("}" if mark == "{" else mark, name))
            elif word := self._take(_NAME):
                parts.append(self._abbreviation(word, name))
            else:
                raise self._fault(f"'{name}' has no value. Write {name} = {{value}},", self._at)
        return "".join(parts).strip()

    def _abbreviation(self, word: str, name: str) -> str:
        if word.lower() not in self.strings and word[0].isalpha() and name != "month":
            self.warnings.append(
                f"{self._where(self._at)}: No @string defines {quoted(word)}, so it prints as it "
                "is. Define it, or put it in braces."
            )
        return self.strings.get(word.lower(), word)

    def _delimited(self, closing: str, name: str) -> str:
        text, start, depth = self.file.text, self._at, 0
        for mark in _MARK.finditer(text, start):
            found = mark[0]
            if found == "\\}" and name in _VERBATIM:  # a Windows path may end in a backslash
                found = "}"
            if found == closing and not depth:
                self._at = mark.end()
                return text[start : self._at - 1]
            is_entry = len(found) > 2
            depth += (found == "{" or (is_entry and "{" in found)) - (found == "}")
            if depth < 0 or (is_entry and name not in _MAY_QUOTE_ENTRIES):
                break
        message = f"'{name}' is never closed. Check that its braces and quotes come in pairs."
        raise self._fault(message, start)
