"""Every passage that a stock's documents may print.

Of two with one name the later wins: installed, workspace, stock, stock and year.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from pandalus import workspace
from pandalus.build.bibliography import bibliography
from pandalus.build.cells import cell_passages, has_pairs
from pandalus.build.notebook import Notebook
from pandalus.errors import InputError, suggest
from pandalus.present.passages import (
    AFTER,
    Passage,
    TextFile,
    call,
    read_prose,
    read_text_file,
    with_names,
)
from pandalus.present.prose import Directive
from pandalus.present.templates import references
from pandalus.present.writing.definitions import Definitions
from pandalus.present.writing.stretches import stretches
from pandalus.stock.commentary import commentary_files, commentary_name, passage_files
from pandalus.stock.folder import Stock
from pandalus.stock.includes import Read, read_text

EACH = ".each"
ONLY_SHOW = "commentary may use only {{< show >}}, include and pagebreak. Remove this."


def text_files(notebook: Notebook) -> list[TextFile]:
    """Return a section's installed text, then the workspace's."""
    relative = f"notebooks/text/{notebook.section}.md"
    return [] if _holds_its_words(notebook) else _layers(relative, notebook.section)


def _holds_its_words(notebook: Notebook) -> bool:
    """Tell a notebook that takes nothing from a text file, such as those of the first release."""
    is_paired = any(cell.kind == "markdown" and has_pairs(cell) for cell in notebook.cells)
    return is_paired and not any(
        re.search(r"\.(write|summarise)\(", c.source) for c in notebook.code
    )


def _layers(relative: str, scope: str = "") -> list[TextFile]:
    paths = [base / relative for base in reversed(workspace.roots())]
    files = [read_text_file(path, scope) for path in paths if path.is_file()]
    prefix = f"{Path(relative).stem}."
    for passage in (passage for file in files for passage in file.passages.values()):
        if not passage.name.startswith(prefix):
            raise InputError(f"{passage.where}: in this file a name starts with '{prefix}'.")
    return files


def own_passages(paths: Iterable[Path]) -> Iterator[Passage]:
    """Read the passages that a stock rewords or adds."""
    return (passage for _, passage in filed_passages(paths))


def filed_passages(paths: Iterable[Path]) -> Iterator[tuple[Path, Passage]]:
    """Give each after its file. One folder may give a name only once."""
    seen: dict[tuple[Path, str], Passage] = {}
    for path in paths:
        file = read_text_file(path, untitled=path.stem)
        placed = [each.where for calls in file.parts.values() for each in calls]
        if wheres := [flag.where for flag in file.flags] + placed:
            raise InputError(
                f"{wheres[0]}: parts and flags belong in notebooks/text. Remove this one."
            )
        for passage in file.passages.values():
            if (first := seen.setdefault((path.parent, passage.name), passage)) is not passage:
                raise InputError(
                    f"{passage.where}: '{passage.name}' is also at {first.where}. Keep one."
                )
            yield path, passage


class Book:
    """`standard` has the passages as they would be without the stock's rewording, `own` with it.

    `cells` and `parts` say what a notebook's cell and a section's part print, and `files` which
    of the stock's files gives a name. Given `on_fault`, a faulty cell or file of the stock's is
    reported to it and passed over.
    """

    def __init__(
        self,
        stock: Stock,
        notebooks: Mapping[str, Notebook],
        on_fault: Callable[[InputError], None] | None = None,
    ) -> None:
        self._stock, self._on_fault = stock, on_fault
        self._definitions: dict[str, Definitions] = {}
        self.standard: dict[str, Passage] = {}
        self.files: dict[str, Path] = {}
        self.cells: dict[str, dict[int, list[Directive]]] = {}
        self.parts: dict[str, dict[str, list[Directive]]] = {}
        self.outlines = workspace.files("documents/*.qmd")
        self.outlines |= workspace.files("documents/frames/*.md")
        self._self_contained: set[str] = set()
        self._add_documents()
        for notebook in notebooks.values():
            self._add_section(notebook)
        for path in commentary_files(stock):
            with self._tolerating():
                self._add_commentary(path)
        self.own: dict[str, Passage] = {}
        with self._tolerating():
            for path, passage in filed_passages(passage_files(stock)):
                self.own[passage.name] = self.in_place_of_standard(passage)
                self.files[passage.name] = path

    def find(self, name: str) -> Passage | None:
        return self.own.get(name) or self.standard.get(name)

    def get(self, name: str, where: str) -> Passage:
        if (passage := self.find(name)) is None:
            owner = name.partition(".")[0]
            file = f"{'notebooks' if owner in self.cells else 'documents'}/text/{owner}.md"
            raise InputError(
                f"{where}: there is no passage '{name}'. {self.nearest(name)} "
                f"If it is new, write it under '## {name}' in {file}."
            )
        return passage

    def nearest(self, name: str, known: Iterable[str] = ()) -> str:
        """Return a sentence that helps with an unknown name."""
        if (owner := name.partition(".")[0]) in self._self_contained:
            return (
                f"This workspace's '{owner}' holds its own words, as in the first release. Run "
                "`pandalus upgrade` and take the new version, or use the name that the HTML shows."
            )
        return suggest(name, known or self.standard)

    def outline(self, relative: str) -> list[Directive]:
        """Return what a document's outline, or a frame, prints."""
        path = self.outlines[relative]
        return self._place(with_names(read_prose(path), path.stem))

    def is_analysts(self, name: str) -> bool:
        return name in self.own or name.startswith("commentary.")

    def definitions(self, lang: str) -> Definitions:
        if lang not in self._definitions:
            self._definitions[lang] = Definitions((self.standard | self.own).values(), lang)
        return self._definitions[lang]

    def with_own_sources(self, text: str, name: str) -> str:
        """Keep a passage citing a bundled source, though the stock gives that key to another."""
        if "@" not in text or not self._renamed or name.startswith("commentary."):
            return text
        original = self.standard.get(name)
        cited = references(original.source) if original else set()
        keys = {f"@{old}": f"@{new}" for old, new in self._renamed.items() if old in cited}
        return "".join(keys.get(each, each) for _, each in stretches(text))

    @cached_property
    def _renamed(self) -> Mapping[str, str]:
        return bibliography(self._stock, "en").renamed

    def outdated(self, passages: Iterable[Passage]) -> Iterator[tuple[Passage, Passage]]:
        """Yield each reworded passage whose original has changed since, with that original."""
        for passage in passages:
            standard = self.standard.get(passage.name)
            if standard and passage.basis not in ("", standard.fingerprint):
                yield passage, standard

    @contextmanager
    def _tolerating(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            if self._on_fault is None:
                raise
            self._on_fault(error)

    def in_place_of_standard(self, passage: Passage) -> Passage:
        standard = self.standard.get(passage.name)
        beside = standard or self.standard.get(passage.name.removesuffix(AFTER))
        return replace(
            passage,
            scope=beside.scope if beside else "",
            condition=passage.condition or (standard.condition if standard else ""),
        )

    def _place(self, placed: Iterable[tuple[Directive, Passage | None]]) -> list[Directive]:
        placed = list(placed)
        self.standard |= {passage.name: passage for _, passage in placed if passage}
        return [directive for directive, _ in placed]

    def _add_documents(self) -> None:
        for relative, path in self.outlines.items():
            with suppress(InputError):  # a fault matters only to a document that uses the file
                self.outline(relative)
                if not any(getattr(item, "name", "") == "passage" for item in read_prose(path)):
                    self._self_contained.add(path.stem)
        for relative, path in workspace.files("documents/text/*.md").items():
            for file in () if path.stem in self._self_contained else _layers(relative):
                self.standard |= file.passages

    def _add_section(self, notebook: Notebook) -> None:
        files, cells = text_files(notebook), {}
        if _holds_its_words(notebook):
            self._self_contained.add(notebook.section)
        with self._tolerating():
            cells = cell_passages(notebook)
        for file in files[:1]:
            self.standard |= file.passages
        self.cells[notebook.section] = {n: self._place(placed) for n, placed in cells.items()}
        for file in files[1:]:
            self.standard |= file.passages
        self._add_each_indicator(name for file in files for name in file.passages)
        self.parts[notebook.section] = next((f.parts for f in reversed(files) if f.parts), {})

    def _add_each_indicator(self, names: Iterable[str]) -> None:
        """A passage NAME.each stands for one NAME.<indicator> apiece, for a stock to reword."""
        for model in [self.standard[name] for name in names if name.endswith(EACH)]:
            for indicator in self._stock._settings.indicators:
                name = f"{model.name.removesuffix(EACH)}.{indicator}"
                items = (call(model.name, model.where),)
                self.standard.setdefault(name, replace(model, name=name, items=items))

    def _add_commentary(self, path: Path) -> None:
        passage = read_commentary(path)
        self.standard[passage.name], self.files[passage.name] = passage, path


def read_commentary(path: Path, read: Read = read_text) -> Passage:
    items = read_prose(path, read)
    for item in items:
        if isinstance(item, Directive) and item.name != "show":
            raise InputError(f"{item.where}: {ONLY_SHOW}")
    source = read(path).strip()
    return Passage(commentary_name(path), tuple(items), workspace.shown(path), source)


def own_text(stock: Stock) -> list[Passage]:
    """Return the stock's commentary and passages, passing over any file that has a fault."""
    every_year, found = stock.year is None, []
    for path in commentary_files(stock, every_year):
        with suppress(InputError, RecursionError):
            found.append(read_commentary(path))
    for path in passage_files(stock, every_year):
        with suppress(InputError, RecursionError):
            found += own_passages([path])
    return found


def outdated_note(passage: Passage, standard: Passage) -> str:
    return (
        f"the installed passage '{passage.name}' has changed since it was reworded. Compare it "
        f"with {standard.where}, then write {{from={standard.fingerprint}}} on this line."
    )
