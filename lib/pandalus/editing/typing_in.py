"""Changes the lines of one pair, and no others. Remarks among them stay."""

from collections import defaultdict
from collections.abc import Sequence
from difflib import SequenceMatcher
from pathlib import Path

from pandalus.editing.copying import block, remark
from pandalus.editing.entries import located
from pandalus.editing.files import Files, split
from pandalus.errors import InputError
from pandalus.language import LANGUAGES
from pandalus.present.agreement import Agreement
from pandalus.present.prose import Line, Pair
from pandalus.present.tongues import other
from pandalus.stock.includes import COMMENT


class Typist:
    """Gathers changes by the places of lines as they were read, and then makes them together."""

    def __init__(self, files: Files) -> None:
        self._files = files
        self._above: dict[str, list[str]] = defaultdict(list)
        self._instead: dict[str, list[str]] = {}
        self._below: dict[str, list[str]] = defaultdict(list)

    @property
    def paths(self) -> set[Path]:
        return {located(where)[0] for where in (*self._above, *self._instead, *self._below)}

    def finish(self) -> None:
        changes: dict[Path, dict[int, list[str]]] = defaultdict(dict)
        for where in {*self._above, *self._instead, *self._below}:
            path, number = located(where)
            line = self._instead.get(where, [self._files.line(path, number)])
            changes[path][number] = [*self._above[where], *line, *self._below[where]]
        for path, lines in changes.items():
            self._files.replace_lines(path, lines)

    def write(self, pair: Pair, lang: str, words: str, with_markers: bool) -> None:
        """Give one language these words. A paragraph with no markers gets them if it needs them."""
        if bare := pair.layout.bare:
            sides = dict(zip(LANGUAGES, pair.sides, strict=True)) | {lang: words}
            own = pair.source if pair.state == "missing" else lang
            if own == lang:
                self._retype(bare, words.split("\n"))
            if with_markers or sides[other(own)]:
                self._enclose(bare, own, sides[other(own)])
        elif lines := pair.layout.blocks.get(lang):
            self._retype(lines[1:-1], words.split("\n"), lines[0][0])
        elif lang == "fr":
            self._below[_ends(pair)[1]] += block(lang, words)
        else:
            fence, opening = pair.layout.blocks["fr"][0]
            self._above[fence] += block(lang, words, opening.partition(" if ")[2].strip())

    def complete(self, pair: Pair) -> None:
        """Give a pair both its blocks, so that no neighbour can change how it is read."""
        if pair.state == "missing" and pair.layout.bare:
            self._enclose(pair.layout.bare, pair.source, "")
        elif len(pair.layout.blocks) == 1:
            self.write(pair, other(next(iter(pair.layout.blocks))), "", True)

    def record(self, pair: Pair, agreed: Agreement) -> None:
        if pair.layout.record:
            self._instead[pair.layout.record] = [remark(agreed)]
        else:
            self._below[_ends(pair)[1]].append(remark(agreed))

    def insert(self, beside: Pair, lang: str, words: str, before: bool, with_markers: bool) -> None:
        first, last = _ends(beside)
        condition = _own_condition(beside)
        if beside.layout.bare and not with_markers:
            lines = words.split("\n")
        else:
            en, fr = (words if each == lang else "" for each in LANGUAGES)
            lines = [*block("en", en, condition), *block("fr", fr)]
        if before:
            self._above[first] += [*lines, ""]
        else:
            self._below[beside.layout.record or last] += ["", *lines]

    def delete(self, pair: Pair, leaves_break: bool = False) -> None:
        lines = [
            *pair.layout.bare,
            *(line for each in pair.layout.blocks.values() for line in each),
        ]
        for where, _ in lines:
            self._instead[where] = [said] if (said := "".join(self._remarks(where))) else []
        if pair.layout.record:
            self._instead[pair.layout.record] = []
        if leaves_break:
            condition, mark = _own_condition(pair), "{{< paragraph >}}"
            kept = [f"::: if {condition}", mark, ":::"] if condition else [mark]
            self._above[_ends(pair)[0]] += [*kept, ""]
        path, number = located(last := pair.layout.record or _ends(pair)[1])
        if [line.strip() for line in split(self._files.read(path))[number : number + 1]] == [""]:
            self._instead.setdefault(f"{last.rpartition(' ')[0]} {number + 1}", [])

    def _enclose(self, bare: Sequence[Line], lang: str, translation: str) -> None:
        others = block(other(lang), translation)
        self._above[bare[0][0]][:0] = [*(others if lang == "fr" else ()), f"::: {lang}"]
        self._below[bare[-1][0]] += [":::", *(others if lang == "en" else ())]

    def _retype(self, old: Sequence[Line], new: list[str], fence: str = "") -> None:
        """Change the lines that differ. Blank ones around them stay, with their remarks."""
        filled = [n for n, (_, line) in enumerate(old) if line.strip()]
        if not filled:
            self._below[fence] += new
            return
        old = old[filled[0] : filled[-1] + 1]
        typed = [line if line.strip() else "" for _, line in old]
        moved: list[str] = []
        for kind, i, j, start, end in SequenceMatcher(None, typed, new, False).get_opcodes():
            if kind == "insert":
                (self._below[old[i - 1][0]] if i else self._above[old[0][0]]).extend(new[start:end])
            elif kind != "equal":
                for where, _ in old[i:j]:
                    self._instead[where] = []
                    moved += filter(None, ["".join(self._remarks(where))])
                self._instead[old[i][0]] = new[start:end]
        if moved:  # within a paragraph, a remark on a line of its own would part it
            self._above[old[0][0]][:0] = moved

    def _remarks(self, where: str) -> list[str]:
        """Return the remarks on a line that is to go, or its share of one of several lines."""
        path, number = located(where)
        lines = split(text := self._files.read(path))
        start = sum(map(len, lines[: number - 1]))
        end = start + len(lines[number - 1].rstrip("\r\n"))
        spans = (found.span() for found in COMMENT.finditer(text))
        return [text[max(a, start) : min(b, end)] for a, b in spans if a < end and b > start]


def _own_condition(pair: Pair) -> str:
    opening = next(iter(pair.layout.blocks.values()), [("", "")])[0][1]
    return opening.partition(" if ")[2].strip()


def _ends(pair: Pair) -> tuple[str, str]:
    """Return the places of a pair's first line and of its last."""
    parts = [*pair.layout.blocks.values()] or [pair.layout.bare]
    if not parts[0]:
        raise InputError(f"{pair.where}: this is in no text file. Edit it there.")
    return parts[0][0][0], parts[-1][-1][0]
