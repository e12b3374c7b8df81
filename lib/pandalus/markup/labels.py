"""Keeps the labels of footnotes and links in step with their definitions, as a build requires."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from pandalus.editing import edits as editing
from pandalus.editing.entries import Entry
from pandalus.language import LANGUAGES
from pandalus.markup.differences import Edit
from pandalus.present.tongues import NAMES, other
from pandalus.present.writing.definitions import cited, defined, without_definitions

Step = tuple[editing.Edit, list[Edit]]
"""A change to a pair, with the edits that ask for it."""


@dataclass(frozen=True)
class Words:
    """A pair in the passage `name`. If it `is_new`, it came from `entry`, or stands beside it."""

    name: str
    entry: Entry
    en: str
    fr: str
    is_new: bool = False

    @classmethod
    def of(cls, entry: Entry) -> "Words":
        return cls(entry.name, entry, entry.en, entry.fr)

    def typed(self, lang: str) -> str:
        return self.fr if lang == "fr" else self.en

    def shown(self, lang: str) -> str:
        return self.typed(lang) or self.typed(other(lang))

    def saying(self, lang: str, words: str) -> "Words":
        return replace(self, fr=words) if lang == "fr" else replace(self, en=words)


class Labels:
    """What some pairs define and cite, in the document of one language."""

    def __init__(self, pairs: Iterable[Words], lang: str) -> None:
        own = [each for each in pairs if "[" in each.shown(lang) and each.entry.pair]
        self.defined = [(each, label) for each in own for label in defined(each.shown(lang))]
        self.cited = [(each, label) for each in own for label in cited(each.shown(lang))]

    def find(self, label: str, citing: Words) -> Words | None:
        named = (each for each, own in self.defined if own == label)
        return min(named, key=lambda e: (e != citing, e.name != citing.name), default=None)

    def links(self) -> Iterator[tuple[Words, str, Words]]:
        """Yield each pair that cites a label, the label, and the pair that defines it."""
        return ((e, label, found) for e, label in self.cited if (found := self.find(label, e)))


def with_labels_kept(entries: Sequence[Entry], steps: list[Step]) -> list[Step]:
    """Have a definition go with its last citation. Refuse the edits that would break a label."""
    before = {lang: Labels(map(Words.of, entries), lang) for lang in LANGUAGES}
    if not any(each.defined for each in before.values()):
        return steps
    steps = [*steps, *_tidying(before, _after(entries, steps), steps)]
    after = _after(entries, steps)
    for lang, was in before.items():
        now = Labels(after, lang)
        for touched, reason in (*_lost(was, now, lang), *_left(was, now, lang)):
            for edit in _edits(steps, touched):
                edit.refusal = edit.refusal or reason
    return steps


def _after(entries: Sequence[Entry], steps: Sequence[Step]) -> list[Words]:
    pairs, added = {entry: Words.of(entry) for entry in entries}, []
    for step, _ in steps:
        if isinstance(step, editing.Insert):
            base = Words.of(step.moved) if step.moved else Words("", step.entry, "", "")
            base = replace(base, name=step.entry.name, is_new=True)
            added.append(base.saying(step.lang, step.markdown))
        elif isinstance(step, editing.Write) and step.entry in pairs:
            pairs[step.entry] = pairs[step.entry].saying(step.lang, step.markdown)
        elif isinstance(step, editing.Delete):
            pairs.pop(step.entry, None)
    return [*pairs.values(), *added]


def _edits(steps: Sequence[Step], entries: set[Entry]) -> list[Edit]:
    """Return the edits that change some pairs."""
    own = (
        edits
        for step, edits in steps
        if (step.moved if isinstance(step, editing.Insert) else step.entry) in entries
    )
    return [edit for edits in own for edit in edits]


def _idle(was: Labels, now: Labels) -> Iterator[tuple[Words, str, set[Entry]]]:
    """Yield each definition that is no longer cited, with the pairs that cited it."""
    used, links = {(found, label) for _, label, found in now.links()}, list(was.links())
    for each, label in (each for each in now.defined if each not in used):
        if citing := {e.entry for e, own, to in links if (own, to.entry) == (label, each.entry)}:
            yield each, label, citing


def _tidying(before: dict[str, Labels], after: list[Words], steps: list[Step]) -> Iterator[Step]:
    idle: dict[Words, dict[str, set[str]]] = {}
    askers: dict[Words, list[Edit]] = {}
    for lang, was in before.items():
        for each, label, citing in _idle(was, Labels(after, lang)):
            idle.setdefault(each, {}).setdefault(lang, set()).add(label)
            askers.setdefault(each, []).extend(_edits(steps, citing))
    for each, labels in ((e, own) for e, own in idle.items() if not e.is_new):
        typed = [lang for lang in LANGUAGES if each.typed(lang)]
        left = {e: without_definitions(each.typed(e), labels[e]) for e in typed if e in labels}
        if len(left) == len(typed) and not any(words.strip() for words in left.values()):
            yield editing.Delete(each.entry, may_empty=True), askers[each]
        elif all(words.strip() for words in left.values()):
            is_current = each == Words.of(each.entry) and each.entry.state == "current"
            for n, (lang, words) in enumerate(left.items()):
                step = editing.Write(each.entry, lang, words)
                yield replace(step, other="current") if n and is_current else step, askers[each]


def _lost(was: Labels, now: Labels, lang: str) -> Iterator[tuple[set[Entry], str]]:
    """Yield where a label would find no definition, or another than it did."""
    links = {(each.entry, label): found for each, label, found in was.links()}
    for each, label in now.cited:
        old, new = links.get((each.entry, label)), now.find(label, each)
        if old is None or (new and new.entry == old.entry):
            continue
        if new is None or defined(new.shown(lang))[label] != defined(old.shown(lang))[label]:
            is_moved = each.name != each.entry.name
            yield (
                {old.entry, *[each.entry] * is_moved},
                f"[{label}] is defined at {old.entry.where}, and would be lost to the text that "
                f"uses it, at {each.entry.where}. Move its definition, or make this edit by hand.",
            )


def _left(was: Labels, now: Labels, lang: str) -> Iterator[tuple[set[Entry], str]]:
    for each, label, citing in _idle(was, now):
        yield (
            citing,
            f"nothing in the {NAMES[lang]} would refer to [{label}], which is defined at "
            f"{each.entry.where}. Remove it by hand, in both languages.",
        )
