"""Works out what some edits make of a stock's files. Nothing is written here."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Literal

from pandalus import workspace
from pandalus.build.book import read_commentary
from pandalus.build.setting_texts import PREFIX
from pandalus.build.translations import Standing
from pandalus.editing.copying import copy_of
from pandalus.editing.entries import Entry, StockText, located
from pandalus.editing.files import Files, refuse_installed
from pandalus.editing.setting_edits import with_record, with_words
from pandalus.editing.typing_in import Typist
from pandalus.errors import InputError
from pandalus.language import LANGUAGES, Text
from pandalus.present.agreement import Agreement, fingerprint
from pandalus.present.passages import Passage, read_text_file
from pandalus.present.prose import Pair, stripped
from pandalus.present.templates import check_pair
from pandalus.present.tongues import NAMES, other
from pandalus.stock.commentary import PASSAGES
from pandalus.stock.includes import includes


@dataclass(frozen=True)
class Write:
    """New words for one language. A translation leaves the `other` current."""

    entry: Entry
    lang: str
    markdown: str
    other: Literal["outdated", "current"] = "outdated"


@dataclass(frozen=True)
class Insert:
    """A new pair, in one language, beside an entry and under its condition.

    Words that were `moved` from another entry bring its translation along.
    """

    entry: Entry
    lang: str
    markdown: str
    before: bool = False
    moved: Entry | None = None


@dataclass(frozen=True)
class Delete:
    """With `leaves_break`, the words that carried on the pair's paragraph open it instead."""

    entry: Entry
    may_empty: bool = False
    leaves_break: bool = False


@dataclass(frozen=True)
class Confirm:
    """The translation holds as it is, or the words are rightly the same in both languages."""

    entry: Entry


Edit = Write | Insert | Delete | Confirm
_TypeIn = Callable[[Typist, Sequence[Pair], bool], None]
"""Makes an edit among a passage's pairs. It is told whether to write every marker."""


@dataclass(frozen=True)
class Plan:
    """The new content of `files`, made from what they held `before`. Refused edits are left out."""

    files: dict[Path, bytes]
    before: dict[Path, bytes | None]
    refused: list[tuple[Edit, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def plan(text: StockText, edits: Iterable[Edit], year_only: bool = False) -> Plan:
    """With `year_only`, what other years print stays as it is. Entries are those of `text`."""
    refuse_installed(text.stock)
    return trial(text, edits, year_only)


def trial(text: StockText, edits: Iterable[Edit], year_only: bool = False) -> Plan:
    """Make a plan, even for a stock that may not be written to."""
    planner, refused = _Planner(text, year_only), []
    # A paragraph is put beside one that is to go while that one is still there.
    for edit in sorted(edits, key=lambda edit: isinstance(edit, Delete)):
        kept = dict(planner.files.texts), dict(planner.drafts)
        try:
            planner.make(edit)
        except InputError as error:
            planner.files.texts, planner.drafts = kept
            refused.append((edit, str(error)))
    contents, notes = planner.files.contents()
    return Plan(contents, {path: planner.files.before[path] for path in contents}, refused, notes)


@dataclass(frozen=True)
class _Slot:
    """A pair as it should now read. `index` is its entry's, or that of the one it was put after."""

    index: int
    sides: tuple[str, str]
    condition: str
    agreed: Agreement | None = None
    is_new: bool = False


@dataclass(frozen=True)
class _Draft:
    """A passage after the edits so far, in `path` if the stock's folder has it."""

    path: Path | None
    slots: tuple[_Slot, ...]


def _cleaned(markdown: str) -> str:
    text = re.sub(r"\r\n?", "\n", markdown)
    words = stripped("\n".join(" ".join(line.splitlines()) for line in text.split("\n")))
    if not words:
        raise InputError("there are no words to write.")
    return re.sub(r"(?m)^[ \t]+$", "", words)


def _after(edit: Write | Confirm, was: _Slot) -> _Slot:
    """Return a pair's words and record once an edit is made."""
    entry, old = edit.entry, dict(zip(LANGUAGES, was.sides, strict=True))
    if isinstance(edit, Confirm):
        if not all(was.sides):
            raise InputError(f"the {NAMES[entry.target]} is missing, so it cannot be confirmed.")
        _check_names(was.sides, entry)
        return replace(
            was, agreed=Agreement.of(*was.sides, was.agreed.source if was.agreed else "")
        )
    lang, words = edit.lang, _cleaned(edit.markdown)
    sides = (words, old["fr"]) if lang == "en" else (old["en"], words)
    if edit.other == "current":
        if not old[other(lang)]:
            raise InputError(f"there is no {NAMES[other(lang)]} for this to translate.")
        _check_names(sides, entry)
        return replace(was, sides=sides, agreed=Agreement.of(*sides, other(lang)))
    if not old[lang]:
        raise InputError(f"this has no {NAMES[lang]} yet. Edit the {NAMES[other(lang)]}.")
    if not old[other(lang)] or words.split() == old[lang].split():
        return replace(was, sides=sides)
    if was.agreed and (ahead := was.agreed.ahead(*was.sides)):
        behind = {lang: fingerprint(words)} if ahead != lang else {}
        return replace(was, sides=sides, agreed=replace(was.agreed, source=ahead, **behind))
    return replace(was, sides=sides, agreed=Agreement.of(*was.sides, lang))


def _check_names(sides: tuple[str, str], entry: Entry) -> None:
    if entry.kind != "setting" or entry.name.startswith(f"{PREFIX}document."):
        check_pair(Text(*sides), entry.where)


def _reads_as(pairs: Sequence[Pair], slots: Sequence[_Slot]) -> bool:
    def lines(sides: Iterable[str]) -> list[list[str]]:
        return [[line.rstrip() for line in words.split("\n")] for words in sides]

    return [(lines(pair.sides), pair.condition) for pair in pairs] == [
        (lines(slot.sides), slot.condition) for slot in slots
    ]


class _Planner:
    """Makes each edit on files held in memory, and reads them again to see that it took."""

    def __init__(self, text: StockText, year_only: bool) -> None:
        self._text, self._folder = text, text.stock.folder
        self._year = text.stock.year if year_only else None
        self.files = Files()
        self.drafts: dict[tuple[str, int | None], _Draft] = {}

    def make(self, edit: Edit) -> None:
        entry = edit.entry
        if not entry.has_words and not isinstance(edit, Insert):
            raise InputError(f"this is no text to translate or review. Edit it at {entry.where}.")
        draft = self._draft(entry)
        slots = list(draft.slots)
        own = (n for n, slot in enumerate(slots) if slot.index == entry.index and not slot.is_new)
        if (at := next(own, None)) is None:
            return  # it is deleted twice
        if isinstance(edit, Insert):
            self._insert(edit, draft, at)
        elif isinstance(edit, Delete):
            self._delete(edit, draft, at)
        elif (new := _after(edit, slots[at])) != slots[at]:
            slots[at] = new
            if entry.kind == "setting":
                self._write_setting(entry, draft.slots[at], new)
                self.drafts[entry.name, entry.year] = _Draft(None, (new,))
            else:
                self._change(entry, slots, partial(_write, at, draft.slots[at], new))

    def _draft(self, entry: Entry) -> _Draft:
        if (key := (entry.name, entry.year)) not in self.drafts:
            own = [each for each in self._text.of(entry.name) if each.year == entry.year]
            slots = tuple(_Slot(e.index, (e.en, e.fr), e.condition, e.agreed) for e in own)
            path = None if entry.kind == "setting" else self._text.passage_of(entry)[1]
            self.drafts[key] = _Draft(path, slots)
        return self.drafts[key]

    def _insert(self, edit: Insert, draft: _Draft, at: int) -> None:
        entry, words, slots = edit.entry, _cleaned(edit.markdown), list(draft.slots)
        if entry.kind == "setting":
            raise InputError(f"a paragraph cannot be added to a setting. Edit {entry.where}.")
        for slot in slots[:at][::-1] if edit.before else slots[at + 1 :]:
            if slot.sides[LANGUAGES.index(edit.lang)] == words and not (slot.is_new or edit.moved):
                return  # an earlier run put it here
            if all(slot.sides):
                break
        last = sum(slot.index <= entry.index for slot in slots) - 1
        beside, before = (at, True) if edit.before else (last, False)
        sides = (words, "") if edit.lang == "en" else ("", words)
        slots.insert(beside + (not before), _Slot(entry.index, sides, entry.condition, is_new=True))

        def type_in(typist: Typist, pairs: Sequence[Pair], with_markers: bool) -> None:
            typist.insert(pairs[beside], edit.lang, words, before, with_markers)

        self._change(entry, slots, type_in)
        if edit.moved and edit.moved.en and edit.moved.fr:
            at, moved = beside + (not before), edit.moved
            whole = replace(slots[at], sides=(moved.en, moved.fr), agreed=moved.agreed)
            was, slots[at] = slots[at], _after(Write(moved, edit.lang, words), whole)
            self._change(entry, slots, partial(_write, at, was, slots[at]))

    def _delete(self, edit: Delete, draft: _Draft, at: int) -> None:
        entry = edit.entry
        if entry.kind == "setting":
            raise InputError(f"a setting cannot be deleted from here. Edit {entry.where}.")
        slots = [slot for n, slot in enumerate(draft.slots) if n != at]
        passage = self._text.passage_of(entry)[0]
        is_emptied = not slots and len(passage.items) == len(passage.pairs)
        if is_emptied and not (edit.may_empty or entry.name.startswith("commentary.")):
            raise InputError(
                f"this would leave {entry.name} with no words. To leave it out, list it under "
                "document.omit in stock.yml."
            )
        self._change(
            entry, slots, lambda typist, pairs, _: typist.delete(pairs[at], edit.leaves_break)
        )

    def _write_setting(self, entry: Entry, was: _Slot, new: _Slot) -> None:
        if self._year and entry.year != self._year:
            raise InputError(f"this setting holds for every year. Edit it at {entry.where}.")
        content, trail = self.files.read(entry.path), entry.name.removeprefix(PREFIX)
        for lang, old, words in zip(LANGUAGES, was.sides, new.sides, strict=True):
            content = content if words == old else with_words(content, trail, lang, words)
        self.files.write(
            entry.path, with_record(content, trail, new.agreed) if new.agreed else content
        )

    def _change(self, entry: Entry, slots: Sequence[_Slot], type_in: _TypeIn) -> None:
        """Try the smallest change first; then with every marker written; then with no includes."""
        path = self._own_file(entry)
        if not _reads_as(self._passage(entry.name, path).pairs, self._draft(entry).slots):
            raise InputError(f"{workspace.shown(path)} has just been changed. Try again.")
        start, fault = dict(self.files.texts), ""
        for with_markers, inline in ((False, False), (True, False), (True, True)):
            self.files.texts = dict(start)
            try:
                if inline:
                    self._inline(path)
                if with_markers:
                    self._type(entry.name, path, _complete, True)
                self._type(entry.name, path, type_in, with_markers)
                if _reads_as(self._passage(entry.name, path).pairs, slots):
                    self.drafts[entry.name, entry.year] = _Draft(path, tuple(slots))
                    return
            except InputError as error:
                fault = f" ({error})"
        raise InputError(f"these words would not read back as they are{fault}. Edit {entry.where}.")

    def _type(self, name: str, path: Path, type_in: _TypeIn, with_markers: bool) -> None:
        typist = Typist(self.files)
        type_in(typist, self._passage(name, path).pairs, with_markers)
        if foreign := [each for each in typist.paths if not self._may_change(each)]:
            raise InputError(f"{workspace.shown(foreign[0])} is not this text's alone")
        typist.finish()

    def _may_change(self, path: Path) -> bool:
        return path.is_relative_to(
            self._folder / f"text/{self._year}" if self._year else self._folder
        )

    def _passage(self, name: str, path: Path) -> Passage:
        if path.parent.name != PASSAGES:
            return read_commentary(path, self.files.read)
        passages = read_text_file(path, untitled=path.stem, read=self.files.read).passages
        if name not in passages:
            raise InputError(f"{workspace.shown(path)} has no passage '{name}'")
        return passages[name]

    def _own_file(self, entry: Entry) -> Path:
        """Return the file in which to change a passage, copying it there if need be."""
        draft = self._draft(entry)
        if draft.path and self._may_change(draft.path):
            return draft.path
        path = self._folder / "text" / str(self._year or "") / PASSAGES / f"{entry.name}.md"
        if self.files.exists(path):
            raise InputError(f"{workspace.shown(path)} holds other passages. Rename that file.")
        own = (each for each in self._text.of(entry.name) if each.year == entry.year)
        standings = [Standing(e.en, e.fr, e.state, e.source, e.agreed) for e in own]
        passage, standard = (
            self._text.passage_of(entry)[0],
            self._text.book.standard.get(entry.name),
        )
        self.files.write(path, copy_of(passage, standard, standings))
        return path

    def _inline(self, path: Path) -> None:
        """Put in a file the text of those that it includes, which stay as they are."""
        self.files.replace_lines(
            path,
            {located(at)[1]: self._lines(each) for at, each in includes(path, self.files.read)},
        )

    def _lines(self, path: Path) -> list[str]:
        lines = [[line] for line in re.split(r"\r\n?|\n", self.files.read(path))]
        for at, included in includes(path, self.files.read):
            lines[located(at)[1] - 1] = self._lines(included)
        return [line for each in lines for line in each]


def _complete(typist: Typist, pairs: Sequence[Pair], _: bool) -> None:
    for pair in pairs:
        typist.complete(pair)


def _write(
    at: int, was: _Slot, new: _Slot, typist: Typist, pairs: Sequence[Pair], with_markers: bool
) -> None:
    for lang, old, words in zip(LANGUAGES, was.sides, new.sides, strict=True):
        if words != old:
            typist.write(pairs[at], lang, words, with_markers)
    if new.agreed and new.agreed != pairs[at].agreed:
        typist.record(pairs[at], new.agreed)
