"""Copies an earlier year's commentary and passages to a new one, marked as drafts."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from pandalus import workspace
from pandalus.build.book import filed_passages
from pandalus.editing.copying import draft_remark
from pandalus.editing.edits import Plan
from pandalus.editing.entries import Entry, StockText, located
from pandalus.editing.files import Files, encoded, ending, split
from pandalus.editing.typing_in import Typist
from pandalus.errors import InputError, counted
from pandalus.present.agreement import Agreement
from pandalus.present.passages import Passage, read_text_file
from pandalus.roll.notes import listed
from pandalus.roll.settings import recent_years
from pandalus.stock.commentary import (
    PASSAGES,
    commentary_files,
    commentary_name,
    passage_files,
    year_of,
)
from pandalus.stock.folder import Stock
from pandalus.stock.includes import DRAFT, Read


def years_to_copy(stock: Stock, year: int) -> list[int]:
    """Return the latest earlier year with text and, after an interim one, the last full one too."""
    files = (*commentary_files(stock, every_year=True), *passage_files(stock, every_year=True))
    written = {each for each in map(year_of, files) if each and each < year}
    if not written:
        return []
    latest, schedule = max(written), stock._settings.schedule
    full = schedule.last_before(latest, "full")
    is_back_to_full = schedule.kind_of(latest) == "interim" and schedule.kind_of(year) != "interim"
    return [latest, *([full] if is_back_to_full and full and full in written else [])]


@dataclass
class Drafts:
    """Gathers the new files of `year`. Those `made_before` and since deleted are not made again."""

    stock: Stock
    year: int
    made_before: set[Path]
    files: dict[Path, bytes] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    left: list[str] = field(default_factory=list)
    not_copied: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._folder = self.stock.folder / "text" / str(self.year)
        own = (p for p in passage_files(self.stock, every_year=True) if year_of(p) == self.year)
        self._names = {passage.name for _, passage in filed_passages(own)}
        written = commentary_files(self.stock, every_year=True)
        self._names |= {commentary_name(path) for path in written if year_of(path) == self.year}

    @property
    def plan(self) -> Plan:
        return Plan(self.files, dict.fromkeys(self.files))

    def copy_from(self, text: StockText) -> None:
        """Add the files of the text's year that the new year lacks."""
        then = text.stock.year or 0
        old = self.stock.folder / "text" / str(then)
        marked, entries = _with_records(text, old), [e for e in text.entries if e.year == then]
        copied = []
        self._pass_over_bundled(text)
        for path in (*commentary_files(text.stock), *passage_files(text.stock)):
            if year_of(path) == then and (target := self._free(path, old)):
                passages = _passages(path, marked.read) if path.parent != old else []
                own_titles = [each for each in passages if located(each.where)[0] == path]
                if draft := self._draft(marked.read(path), own_titles, then):
                    _refuse_unmarked(path, draft, marked)
                    self.files[target] = _saved_like(draft, path)
                    copied.append(draft)
                    own = [entry for entry in entries if entry.path == path]
                    self.notes.append(self._note(target, own, then, draft))
        for path in _named_in(copied, old, marked):
            if target := self._free(path, old):
                is_text = path in marked.texts
                self.files[target] = (
                    _saved_like(marked.read(path), path) if is_text else path.read_bytes()
                )
                self.notes.append(f"{self._shown(target)}, which a draft uses, is that of {then}.")

    def _pass_over_bundled(self, text: StockText) -> None:
        """A bundled passage may word every indicator, and its draft would mark them all."""
        book, then = text.book, text.stock.year
        undated = (path for path in passage_files(text.stock) if not year_of(path))
        standing = {passage.name: (path, passage) for path, passage in filed_passages(undated)}
        for name, passage in book.own.items():
            path, standard = book.files[name], book.standard.get(name)
            is_bundled = standard and standard.pairs and not name.startswith("commentary.")
            if not is_bundled or year_of(path) != then or name in self._names:
                continue
            self._names.add(name)
            always = f"put it in text/{PASSAGES}/"
            if name in standing:
                if [p.sides for p in standing[name][1].pairs] == [p.sides for p in passage.pairs]:
                    continue
                always = f"merge it into {self._shown(standing[name][0])}"
            self.not_copied.append(
                f"{self._shown(path)}: {name} was reworded for {then} alone. To keep that, copy it "
                f"to text/{self.year}/{PASSAGES}/, or {always} for every year."
            )

    def _shown(self, path: Path) -> str:
        return path.relative_to(self.stock.folder).as_posix()

    def _renamed(self, words: str, then: int) -> str:
        """A year's commentary has the year in its name."""
        return re.sub(rf"(\bcommentary\.[\w-]+\.){then}\b", rf"\g<1>{self.year}", words)

    def _free(self, path: Path, old: Path) -> Path | None:
        target = self._folder / self._renamed(path.relative_to(old).as_posix(), int(old.name))
        if target.exists():
            self.left.append(self._shown(target))
        elif target in self.made_before:
            self.left.append(f"{self._shown(target)} (deleted)")
        elif target not in self.files:
            return target
        return None

    def _draft(self, source: str, passages: list[Passage], then: int) -> str:
        """Mark a commentary at its top, and a file of passages under each name."""
        mark, lines = draft_remark(then) + ending(source), split(source)
        titles = [located(passage.where)[1] - 1 for passage in passages]
        parts = ["".join(lines[: titles[0]])] if titles else [mark + _unmarked(lines)]
        taken = 0
        for passage, start, end in zip(passages, titles, [*titles[1:], None], strict=False):
            name = self._renamed(passage.name, then)
            if name in self._names or not passage.items:
                continue
            self._names.add(name)
            taken += 1
            has_title = bool(re.match(rf"\s*## +{re.escape(passage.name)}", lines[start]))
            title = self._renamed(lines[start], then) if has_title else ""
            parts.append(title + mark + _unmarked(lines[start + has_title : end]))
        return "".join(parts) if taken or not passages else ""

    def _note(self, target: Path, entries: list[Entry], then: int, draft: str) -> str:
        marks = len(DRAFT.findall(draft))
        said = [counted(marks, "passage")] if marks > 1 else []
        if years := recent_years(" ".join(entry.get(entry.source) for entry in entries), then):
            said.append(f"names {listed(years)}")
        if re.search(rf"\b{then}[/\\]", _uses(draft)):
            said.append(f"still uses a file in text/{then}")
        if target.parent.name == PASSAGES and re.fullmatch(r"commentary\.[\w-]+", target.stem):
            said.append(f"is printed in place of text/{target.stem.partition('.')[2]}.md")
        return f"{self._shown(target)}, from {then}" + (f": {'; '.join(said)}." if said else ".")


def _passages(path: Path, read: Read) -> list[Passage]:
    return list(read_text_file(path, untitled=path.stem, read=read).passages.values())


def _refuse_unmarked(path: Path, draft: str, files: Files) -> None:
    """Read a draft back, so that none of an earlier year's words can pass as new."""

    def read(each: Path) -> str:
        return draft if each == path else files.read(each)

    with suppress(InputError):
        passages = _passages(path, read) if path.parent.name == PASSAGES else []
        if all(pair.draft for passage in passages for pair in passage.pairs):
            return
    raise InputError(
        f"{workspace.shown(path)} cannot be marked as a draft, so nothing was copied. Put each "
        "'## NAME' in this file itself, on a line with nothing else."
    )


def _unmarked(lines: list[str]) -> str:
    return "".join(line for line in lines if not DRAFT.fullmatch(line.strip()))


def _saved_like(text: str, path: Path) -> bytes:
    return encoded(text, path.read_bytes())


def _with_records(text: StockText, folder: Path) -> Files:
    """Record each pair's words, in memory, so that bringing one language up to date will show."""
    files = Files()
    typist, seen = Typist(files), set()
    for entry in text.entries:
        pair, is_paired = entry.pair, entry.state in ("current", "outdated")
        if pair and is_paired and len(pair.layout.blocks) > 1 and entry.where not in seen:
            seen.add(entry.where)
            agreed = entry.agreed if entry.state == "outdated" else None
            source = entry.agreed.source if entry.agreed else ""
            if entry.path.is_relative_to(folder):
                typist.record(pair, agreed or Agreement.of(entry.en, entry.fr, source))
    typist.finish()
    return files


def _uses(draft: str) -> str:
    """Return the stretches that may name a file."""
    return " ".join(re.findall(r"\{\{<\s*include.*|\]\(.*|\]:.*", draft))


def _named_in(drafts: list[str], folder: Path, files: Files) -> Iterator[Path]:
    """Give the pictures and included files of a year's folder that some drafts lead to."""
    suffixes = (".md", ".qmd", ".png", ".jpg", ".jpeg")
    left = [path for path in sorted(folder.rglob("*")) if path.suffix.lower() in suffixes]
    texts = list(drafts)
    for said in texts:
        uses = re.sub(rf"\b{folder.name}[/\\]\S*", "", _uses(said)).replace("%20", " ")
        for path in [p for p in left if re.search(rf"(?i)(?<![\w-]){re.escape(p.name)}", uses)]:
            left.remove(path)
            texts += [files.read(path)] if path.suffix.lower().endswith("md") else []
            yield path
