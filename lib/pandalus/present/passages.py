"""Named passages, and the files that hold them. See docs/passages.md."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path

from pandalus import digests, workspace
from pandalus.errors import InputError
from pandalus.present.prose import Directive, Pair, Title, parse_lines
from pandalus.stock.includes import Read, read_lines, read_text

AFTER, ALT = ".after", ".alt"
_FLAG = re.compile(r"([\w.*+-]+)\s+if\s+(.+)")


@dataclass(frozen=True)
class Passage:
    """A paragraph, heading, caption or alt text, printed when `condition` holds.

    Its placeholders may leave out `scope`. `source` is its text as written. In a reworded passage,
    `basis` is the fingerprint of the one that was copied.
    """

    name: str
    items: tuple[Pair | Directive, ...]
    where: str
    source: str
    condition: str = ""
    scope: str = ""
    basis: str = ""

    @classmethod
    def of_pair(cls, name: str, pair: Pair, scope: str = "") -> "Passage":
        source = "::: en\n{}\n:::\n::: fr\n{}\n:::".format(*pair.sides)
        return cls(name, (replace(pair, condition=""),), pair.where, source, pair.condition, scope)

    @property
    def pairs(self) -> list[Pair]:
        return [item for item in self.items if isinstance(item, Pair)]

    @property
    def fingerprint(self) -> str:
        """A short hash of what it says, whatever its layout and comments."""
        said = [
            (item.text.en, item.text.fr) if isinstance(item, Pair) else (item.name, item.argument)
            for item in self.items
        ]
        words = [" ".join(side.split()) for sides in said for side in sides]
        return digests.of_data(words, [item.condition for item in self.items], self.condition)[:8]


@dataclass(frozen=True)
class Flag:
    """A yes or no that steers sentences. A `*` in its name stands for each scope of the section."""

    name: str
    condition: str
    where: str


@dataclass
class TextFile:
    """A file of passages. `parts` names those that it places in each part of the documents."""

    passages: dict[str, Passage] = field(default_factory=dict)
    parts: dict[str, list[Directive]] = field(default_factory=dict)
    flags: list[Flag] = field(default_factory=list)


def read_prose(path: Path, read: Read = read_text) -> list[Pair | Directive]:
    """Read a file that names no passages: commentary, an outline or a frame."""
    return parse_lines(read_lines(path, read))


def read_text_file(
    path: Path, scope: str = "", untitled: str = "", read: Read = read_text
) -> TextFile:
    """Read passages, each under a line `## NAME`. With no such line, the file is `untitled`."""
    items = parse_lines(read_lines(path, read), is_titled=True)
    lines = re.split(r"\r\n?|\n", read(path))
    is_untitled = untitled and not any(isinstance(item, Title) for item in items)
    if is_untitled:
        items = [Title(untitled, "", "", f"{workspace.shown(path)}, line 1"), *items]
    starts = [i for i, item in enumerate(items) if isinstance(item, Title) or _is_setting(item)]
    found, part = TextFile(), ""
    _refuse_loose(items[: starts[0]] if starts else items)
    for start, end in pairwise([*starts, len(items)]):
        head, body = items[start], items[start + 1 : end]
        if isinstance(head, Title):
            last = _line(items[end]) - 1 if end < len(items) else len(lines)
            first = 0 if is_untitled else _line(head)
            _add(found, _passage(head, body, lines[first:last], scope), part)
        elif isinstance(head, Directive):
            _refuse_loose(body)
            if head.name == "part":
                part = part_name(head)
            else:
                found.flags.append(_flag(head))
    return found


def part_name(directive: Directive) -> str:
    if directive.condition or not re.fullmatch(r"[a-z_]+", directive.argument):
        raise InputError(
            f"{directive.where}: write {{{{< part NAME >}}}} outside any '::: if' block, "
            "with a name such as body, appendix or abstract."
        )
    return directive.argument


def call(name: str, where: str) -> Directive:
    """Return the directive that prints a passage."""
    return Directive("passage", name, "", where)


def with_names(
    items: Iterable[Pair | Directive], owner: str
) -> Iterator[tuple[Directive, Passage | None]]:
    """Make a passage of each pair that has no name, named from its words, and call it in place."""
    for item in items:
        if isinstance(item, Pair):
            name = f"{owner}.p{digests.of_data(item.text.en, item.condition)[:6]}"
            yield call(name, item.where), Passage.of_pair(name, item)
        else:
            yield item, None


def _is_setting(item: object) -> bool:
    return isinstance(item, Directive) and item.name in ("part", "flag")


def _line(item: Pair | Directive | Title) -> int:
    return int(item.where.rpartition(" ")[2])


def _refuse_loose(items: Iterable[Pair | Directive | Title]) -> None:
    for item in items:
        raise InputError(
            f"{item.where}: this belongs to no passage. Put a line '## NAME' above it."
        )


def _passage(title: Title, body: list, lines: list[str], scope: str) -> Passage:
    source = "\n".join(lines).strip()
    return Passage(
        title.name, tuple(body), title.where, source, title.condition, scope, title.basis
    )


def _add(found: TextFile, passage: Passage, part: str) -> None:
    if first := found.passages.get(passage.name):
        raise InputError(f"{passage.where}: '{passage.name}' is also at {first.where}. Keep one.")
    found.passages[passage.name] = passage
    if part and not passage.name.endswith(AFTER):
        found.parts.setdefault(part, []).append(call(passage.name, passage.where))


def _flag(directive: Directive) -> Flag:
    if (match := _FLAG.fullmatch(directive.argument)) is None or directive.condition:
        raise InputError(f"{directive.where}: write {{{{< flag NAME if CONDITION >}}}}, by itself.")
    return Flag(match[1], match[2], directive.where)
