"""What the preview knows at this moment. Its threads meet here, and nowhere else.

Each save starts a new edition, and whatever is made carries the edition that it was begun in.
So nothing old can replace something newer, or pass for current.
"""

import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Literal

from pandalus.preview.making import Notes, Page

DOCUMENTS = ("resdoc", "response", "advisory")
EVERY = ""
"""In place of a document's name, for a fault of the stock or of its analysis."""

Name = tuple[str, str]
"""A document and a language."""
State = Literal["starting", "stale", "checking", "failed", "current"]


@dataclass(frozen=True)
class Shown:
    """A page with the words of one `edition` and the `numbers` of that or an earlier one."""

    page: Page
    edition: int
    numbers: int
    version: int = 0

    @property
    def is_exact(self) -> bool:
        return self.page.notes is not None


@dataclass(frozen=True)
class Fault:
    """One that `is_in_words` is known to be mended as soon as a quick page can be made."""

    message: str
    edition: int
    is_in_words: bool = False


@dataclass(frozen=True)
class Status:
    """What the bar under a page says.

    `version` changes with the page, and is 0 without one. `inputs` changes whenever the numbers
    may have, by which a browser knows that those it still shows are stale.
    """

    state: State
    version: int
    inputs: int
    running: list[str]
    error: str
    notes: Notes


class Board:
    """`words_at` and `inputs_at` are the last editions to change the text, and anything else."""

    def __init__(self, first: Name) -> None:
        self.changed = threading.Condition()
        self.edition = self.words_at = self.inputs_at = 1
        self.is_closed = False
        self.pages: dict[Name, Shown] = {}
        self._faults: dict[str, Fault] = {}
        self._notes: dict[str, Notes] = {}
        self._running: list[str] = []
        self._readers: Counter[Name] = Counter()
        self._last_asked, self._versions = first, 0

    @contextmanager
    def changing(self) -> Iterator[None]:
        with self.changed:
            yield
            self.changed.notify_all()

    def close(self) -> None:
        with self.changing():
            self.is_closed = True

    def saved(self, *, words: bool = False, inputs: bool = False) -> None:
        with self.changing():
            self.edition += 1
            self.words_at = self.edition if words else self.words_at
            self.inputs_at = self.edition if inputs else self.inputs_at

    def wanted(self) -> list[Name]:
        """Return the pages to keep up: the last that was asked for, and those being read."""
        with self.changed:
            return list(dict.fromkeys([self._last_asked, *+self._readers]))

    def ask_for(self, name: Name) -> None:
        with self.changing():
            self._last_asked = name

    @contextmanager
    def reading(self, name: Name) -> Iterator[None]:
        with self.changing():
            self._last_asked = name
            self._readers[name] += 1
        try:
            yield
        finally:
            with self.changing():
                self._readers[name] -= 1

    def section_started(self, section: str, edition: int) -> None:
        with self.changing():
            self._running.append(section)
            self.inputs_at = max(self.inputs_at, edition)

    def section_ended(self, section: str | None = None) -> None:
        """With no name, all have."""
        with self.changing():
            self._running = [each for each in self._running if section not in (each, None)]

    def show(self, name: Name, page: Page, edition: int, numbers: int) -> None:
        new, doc = Shown(page, edition, numbers), name[0]
        with self.changing():
            old = self.pages.get(name)
            if old and (old.edition, old.is_exact) > (edition, new.is_exact):
                return
            is_same = old and (old.page.html, old.page.origins) == (page.html, page.origins)
            self._versions += 1
            self.pages[name] = replace(
                new, version=old.version if old and is_same else self._versions
            )
            if page.notes is not None:
                self._notes[doc] = page.notes
                self.mend(doc, edition)
            for scope in (doc, EVERY):
                if scope in self._faults and self._faults[scope].is_in_words:
                    self.mend(scope, edition - 1)

    def fail(self, scope: str, message: str, edition: int, *, is_quick: bool = False) -> None:
        """A fault that a build finds is in the words if the quick page failed too."""
        with self.changing():
            alike = (f.is_in_words for f in self._faults.values() if f.edition == edition)
            if scope not in self._faults or self._faults[scope].edition <= edition:
                self._faults[scope] = Fault(message, edition, is_quick or any(alike))

    def mend(self, scope: str, edition: int) -> None:
        with self.changing():
            if scope in self._faults and self._faults[scope].edition <= edition:
                del self._faults[scope]

    def status(self, name: Name) -> Status:
        with self.changed:
            faults = [self._faults[each] for each in (EVERY, name[0]) if each in self._faults]
            fault = max(faults, key=lambda each: each.edition, default=None)
            shown = self.pages.get(name)
            return Status(
                self._state(shown, fault),
                shown.version if shown else 0,
                self.inputs_at,
                list(self._running),
                fault.message if fault else "",
                self._notes.get(name[0], {}),
            )

    def _state(self, shown: Shown | None, fault: Fault | None) -> State:
        if shown is not None and (self._running or shown.numbers < self.inputs_at):
            return "stale"
        if fault is not None and fault.edition == self.edition:
            return "failed"
        if shown is None:
            return "starting"
        is_current = shown.is_exact and shown.edition == self.edition and fault is None
        return "current" if is_current else "checking"
