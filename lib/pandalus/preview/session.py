"""Keeps the pages up with the files.

A save is answered twice. One thread watches, and at once sets the new words in the last analysis.
The other then goes through all the steps of a build, and its page replaces the quick one.
"""

import shutil
import threading
import time
import traceback
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from pandalus import digests, workspace
from pandalus.build import project, traces
from pandalus.build.moving import new_folder
from pandalus.build.notebook import Notebook
from pandalus.checks.outside import outside_notices, outside_paths
from pandalus.console import say, show_outcome
from pandalus.errors import BuildError, InputError, UnknownValueError, explain
from pandalus.present.results import Result
from pandalus.preview import making
from pandalus.preview.board import EVERY, Board, Name
from pandalus.preview.making import Analysis, Subject
from pandalus.preview.watching import Watcher

POLL_S, SETTLE_S, RETRY_S = 0.1, 0.03, 5.0
_LONGEST_PAUSE_S = 4.0
_MOST_SETTLING = 30
_WORDS = (".md", ".qmd", ".bib", ".png", ".jpg", ".jpeg")
_UPGRADED = "pandalus itself has changed since the preview started. Stop it and start it again."


class _AbandonedError(Exception):
    """The results of what is running are no longer wanted."""


class Session:
    """`scratch` is an empty folder of its own."""

    def __init__(self, subject: Subject, first: Name, scratch: Path) -> None:
        self.subject, self.board, self._scratch = subject, Board(first), scratch
        self._watcher, self._watching = _watcher(subject), threading.Lock()
        self._library = _library()
        self._analysis: tuple[int, Analysis] | None = None
        self._quick_at = self._failed_at = self._desk_at = 0
        self._sketched: dict[Name, int] = {}
        self._built: dict[Name, int] = {}
        self._said: dict[str, str] = {}
        self._noticed: set[str] = set()
        self._last_build = self._quiet_until = time.monotonic()

    def run(self) -> None:
        """Work until the board is closed. An interrupt lands here, where the kernels are."""
        watching = threading.Thread(target=self._watch, name="watching", daemon=True)
        watching.start()
        try:
            while not self.board.is_closed:
                if not watching.is_alive():
                    raise BuildError("The preview can no longer watch the files. Start it again.")
                with self.board.changed:  # the time-out lets Ctrl+C through on Windows
                    is_due = self.board.changed.wait_for(self._is_due, timeout=0.3)
                if is_due and (pause := self._quiet_until - time.monotonic()) > 0:
                    time.sleep(min(pause, POLL_S))
                elif is_due:
                    self.build()
        finally:
            self.board.close()
            watching.join(timeout=10)

    def retry(self) -> None:
        """Build again with nothing saved, as a fault may have been a file that was held open."""
        if not self._is_due() and time.monotonic() - self._last_build > RETRY_S:
            self.board.saved()

    def notebook_page(self, section: str, lang: str) -> str | None:
        """Such a page has no bar to say that its numbers are stale, so it is then withheld."""
        numbers, analysis = self._analysis or (0, None)
        if analysis is None or numbers < self.board.inputs_at:
            raise BuildError("This notebook will appear once the analysis is up to date.")
        if section not in analysis.made.results:
            return None
        with self._folder() as folder:
            return making.notebook_page(analysis, section, self.board.wanted()[0][0], lang, folder)

    def look(self) -> None:
        """Note what has been saved, once the editor is done with it, and show its words."""
        edited, touched = set[Path](), False
        for _ in range(_MOST_SETTLING):
            with self._watching:
                found = self._watcher.look()
            if not found:
                break
            edited, touched = edited | found.edited, True
            time.sleep(SETTLE_S)
        if touched:
            self.board.saved(**_kinds(edited))
        edition = self.board.edition
        for name in self.board.wanted():
            self._sketch(name, edition)
        with self.board.changing():
            self._quick_at = edition

    def build(self) -> None:
        """Make the pages that are wanted as a build would, unless a later save overtakes them."""
        edition = self.board.edition
        if self._analysis is None or self._analysis[0] != edition:
            self._analyse(edition)
        for doc in dict.fromkeys(doc for doc, _ in self._unbuilt()):
            if self._analysis and self._analysis[0] == self.board.edition:
                self._build_document(doc, *self._analysis)
        self._last_build = time.monotonic()

    def _watch(self) -> None:
        while not self.board.is_closed:
            started = time.monotonic()
            edition = self.board.edition
            self.look()
            # A slow share is left alone for most of the time.
            spent = time.monotonic() - started if edition == self.board.edition else 0
            time.sleep(min(max(POLL_S, 2 * spent), 1))

    def _unbuilt(self) -> list[Name]:
        return [name for name in self.board.wanted() if self._built.get(name) != self.board.edition]

    def _is_due(self) -> bool:
        """The quick pages come first, so as not to share the processor."""
        return self._failed_at != self.board.edition == self._quick_at and bool(self._unbuilt())

    def _sketch(self, name: Name, edition: int) -> None:
        board, last = self.board, self.board.pages.get(name)
        if self._analysis is None or self._sketched.get(name, 0) >= board.words_at:
            return
        numbers, analysis = self._analysis
        if numbers == edition or (last and last.edition >= board.words_at):
            return
        self._sketched[name], started = edition, time.monotonic()
        try:
            page = making.quick_page(analysis, *name, self._desk(), last.page if last else None)
        except InputError as error:
            # A value may be new with a change to the analysis that has yet to run.
            if not (isinstance(error, UnknownValueError) and numbers < board.inputs_at):
                board.fail(name[0], str(error), edition, is_quick=True)
        except Exception:  # the build that follows will mend it, or say what it is
            self._desk_at = 0
        else:
            board.show(name, page, edition, numbers)
            # The browser needs about as long again, before a build takes the processor.
            now = time.monotonic()
            self._quiet_until = now + min(now - started, _LONGEST_PAUSE_S)

    def _desk(self) -> Path:
        """Return the folder of the quick pages, with the filters and styles as they are saved."""
        folder = self._scratch / "quick"
        if self._desk_at != (inputs_at := self.board.inputs_at):
            shutil.rmtree(folder, ignore_errors=True)
            project.write_assets(folder)
            self._desk_at = inputs_at
        return folder

    def _analyse(self, edition: int) -> None:
        started = []

        def report(section: str, state: str, seconds: float, result: Result | None) -> None:
            if state == "started":
                started.append(section)
                self.board.section_started(section, edition)
            elif state == "ran":
                self.board.section_ended(section)
                say(f"{section}: ran in {seconds:.1f} s")

        def supervise(running: Sequence[Notebook]) -> None:
            """A section is left to end, unless its code was replaced: that might never end."""
            if not (started or running):
                self._give_way(edition)
            is_replaced = self.board.inputs_at > edition and any(map(making.is_recoded, running))
            if is_replaced or self.board.is_closed:
                raise _AbandonedError

        try:
            if _library() != self._library:
                raise BuildError(_UPGRADED)
            self._watch_outside()
            analysis = making.analyse(self.subject, report, supervise)
            self._watch_traces(analysis.made.results.values())
        except _AbandonedError:
            pass
        except Exception as error:
            self._failed_at = edition
            # A section's failure stands although words were saved while it ran.
            if edition == self.board.edition or (started and self.board.inputs_at <= edition):
                self._fail(EVERY, error, edition)
        else:
            self._analysis = edition, analysis
            self._said.pop(EVERY, None)
            self.board.mend(EVERY, edition)
        finally:
            self.board.section_ended()

    def _give_way(self, edition: int) -> None:
        if edition != self.board.edition or self.board.is_closed:
            raise _AbandonedError

    def _watch_outside(self) -> None:
        stock, year = self.subject.stock, self.subject.year
        notices = [each for each in outside_notices(stock, year) if each not in self._noticed]
        self._noticed.update(notices)
        show_outcome((), notices)
        paths = outside_paths(stock, year)
        with self._watching:
            self._watcher.add(paths)

    def _watch_traces(self, results: Iterable[Result]) -> None:
        """Watch all that the notebooks read or looked for by themselves."""
        root = workspace.root()
        for notes in (traces.load(result.folder) for result in results):
            with self._watching:
                is_new = self._watcher.add(root / noted.partition(":")[2] for noted in notes)
            if is_new and not traces.still_hold(notes, root):  # it changed before it was watched
                self.board.saved(inputs=True)

    def _build_document(self, doc: str, edition: int, analysis: Analysis) -> None:
        names = [name for name in self._unbuilt() if name[0] == doc]
        try:
            with self._folder() as folder:
                page = making.exact_pages(analysis, doc, folder, lambda: self._give_way(edition))
                for name in names:
                    self.board.show(name, page(name[1]), edition, edition)
                    self._say(doc, f"{doc} is up to date.")
        except _AbandonedError:
            return
        except Exception as error:
            if edition == self.board.edition:
                self._fail(doc, error, edition)
        self._built |= dict.fromkeys(names, edition)

    def _fail(self, scope: str, error: Exception, edition: int) -> None:
        """Whatever it is, the preview goes on: the next save may mend it."""
        message = explain(error)[0]
        self.board.fail(scope, message, edition)
        is_foreseen = isinstance(error, InputError | BuildError | OSError)
        self._say(
            scope, message if is_foreseen else "".join(traceback.format_exception(error)), "red"
        )
        self._said = {scope: self._said[scope]}

    def _say(self, scope: str, message: str, style: str | None = None) -> None:
        if self._said.get(scope) != message:
            self._said[scope] = message
            say(message, style)

    @contextmanager
    def _folder(self) -> Iterator[Path]:
        folder = new_folder(self._scratch, "page-")
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)


def _watcher(subject: Subject) -> Watcher:
    out, roots = subject.out.resolve(), workspace.roots()
    folders = [base / top for base in roots for top in ("notebooks", "documents")]
    # The workspace may gain a copy of an installed stock, which then takes its place.
    copy = [roots[0] / "data" / subject.stock] if subject.stock in workspace.stock_names() else []
    return Watcher(
        [workspace.stock_folder(subject.stock), *copy, *folders],
        [(base, pattern) for base in roots for pattern in ("_quarto*.yml", "*.py")],
        [out, out.with_name(f"{out.name}-private")],
    )


def _kinds(edited: Iterable[Path]) -> dict[str, bool]:
    """Tell what may have changed. A notebook holds both words and code."""
    suffixes = {path.suffix.lower() for path in edited}
    return {
        "words": not suffixes.isdisjoint({*_WORDS, ".ipynb"}),
        "inputs": not suffixes.issubset(_WORDS),
    }


def _library() -> list[str]:
    return [digests.of_file(path) for path in sorted(workspace.LIBRARY.rglob("*.py"))]
