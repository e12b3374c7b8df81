"""Gathers the changes to one pair's Markdown, and writes the result."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from pandalus.editing.tokens import Token, join
from pandalus.markup.sources import Source

MARKER = r"(?:(?:[-*+]|\d+\.|…|\.\.\.)\s*)"
_OPENING = re.compile(rf"(?s)(.*?)(\s*){MARKER}?")


@dataclass
class Patch:
    """The cells that are `gone`, and the tokens `added` before the cell `at`."""

    source: Source
    gone: frozenset[int] = frozenset()
    at: int = 0
    added: list[Token] = field(default_factory=list)

    @property
    def effect(self) -> tuple[object, ...]:
        return self.gone, self.added and self.at, self.added

    def clashes(self, other: "Patch") -> bool:
        """Tell whether two printings of a pair were edited differently in one place."""
        if self.source is other.source or self.effect == other.effect:
            return False
        one, two = (each.gone | ({each.at} if each.added else set()) for each in (self, other))
        return bool(one & two)


@dataclass(frozen=True)
class Addition:
    """A new pair beside `host`. One that was cut from a single pair has that as its `donor`."""

    host: Source
    markdown: str
    before: bool
    donor: Source | None = None


@dataclass
class Effect:
    patches: list[Patch] = field(default_factory=list)
    additions: list[Addition] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def sources(self) -> list[Source]:
        hosts = [*(each.source for each in self.patches), *(a.host for a in self.additions)]
        return list(dict.fromkeys(hosts))


def is_emptied(patches: list[Patch]) -> bool:
    """Tell whether a pair is left with no words, other than those of its footnotes."""
    own = [patch for patch in patches if not patch.source.fit.label]
    return bool(own) and leaves_nothing(own)


def leaves_nothing(patches: list[Patch]) -> bool:
    gone = frozenset().union(*(patch.gone for patch in patches))
    left = (unit for unit in patches[0].source.fit.units if unit.cells.start not in gone)
    is_added = any(_is_solid(token) for patch in patches for token in patch.added)
    return not is_added and not any(unit.sign.strip() for unit in left)


def written(patches: list[Patch]) -> str:
    """Return the Markdown. Printings that were edited alike count once."""
    first: dict[str, Source] = {}
    for patch in patches:
        first.setdefault(repr(patch.effect), patch.source)
    own = [patch for patch in patches if first[repr(patch.effect)] is patch.source]
    gone = frozenset().union(*(patch.gone for patch in own))
    gone |= {n for patch in own for n in _emptied_holders(patch.source, gone, own)}
    tokens: list[Token] = []
    for n, cell in enumerate([*patches[0].source.fit.cells, None]):
        tokens += [token for patch in own if patch.at == n for token in patch.added]
        tokens += [cell] if cell and n not in gone else []
    return markdown_of(tokens)


def markdown_of(tokens: Iterable[Token]) -> str:
    return join(_without_empty_blocks(tokens))


def _emptied_holders(source: Source, gone: frozenset[int], patches: list[Patch]) -> Iterator[int]:
    for holder in source.fit.holders:
        is_kept = any(p.added and holder.whole.start < p.at < holder.whole.stop for p in patches)
        shown = [unit.cells.start for unit in source.fit.within(holder.shown)]
        if not is_kept and gone.issuperset(shown or [holder.whole.start - 1]):
            yield from holder.whole


def _is_solid(token: Token) -> bool:
    return token.kind != "layout" and not token.text.isspace()


def _without_empty_blocks(tokens: Iterable[Token]) -> list[Token]:
    """A paragraph or item with no words left takes its bullet with it."""
    kept: list[Token] = []
    for token in [*(each for each in tokens if each.source or each.text), Token("layout")]:
        while token.kind == "layout" and kept and kept[-1].text.isspace():
            kept.pop()
        if token.kind == "layout" and kept and kept[-1].kind == "layout":
            token = replace(token, source=_merged(kept.pop().source, token.source))
        kept.append(token)
    return kept if kept[-1].source else kept[:-1]


def _merged(first: str, second: str) -> str:
    opening = _OPENING.fullmatch(first)
    closing, gap = opening.groups() if opening else (first, "")
    if closing and "\n" not in gap:  # an empty cell
        return first + second
    own = second[: len(second) - len(second.lstrip())]
    lines = "\n" * max(gap.count("\n"), own.count("\n")) if gap and second else ""
    return closing + lines + own.rpartition("\n")[2] * bool(lines) + second.lstrip()
