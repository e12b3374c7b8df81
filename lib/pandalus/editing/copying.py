"""Writes a passage out as a file of its own, for a stock to change."""

import re
from collections.abc import Iterable, Iterator, Sequence

from pandalus.build.translations import Standing
from pandalus.editing.entries import located
from pandalus.errors import InputError
from pandalus.language import LANGUAGES
from pandalus.present.agreement import Agreement
from pandalus.present.passages import Passage
from pandalus.present.prose import Directive, Pair, parse_lines
from pandalus.present.tongues import has_words
from pandalus.stock.includes import numbered

_COPIED = "<!-- Edit the English, the French or both. Delete this file to undo the change. -->"


def remark(agreed: Agreement) -> str:
    return f"<!-- {agreed} -->"


def draft_remark(copied_from: int) -> str:
    return f"<!-- DRAFT from {copied_from}. Bring this up to date, then delete this line. -->"


def block(lang: str, words: str, condition: str = "") -> list[str]:
    return [
        f"::: {lang}{condition and ' if '}{condition}",
        *words.split("\n")[: None if words else 0],
        ":::",
    ]


def copy_of(passage: Passage, standard: Passage | None, standings: Sequence[Standing] = ()) -> str:
    """Return the file. Each pair records its words, so that an edit to one language shows.

    `standings` say more of the pairs than their own records do.
    """
    condition = " and ".join(passage.condition.splitlines())
    basis = passage.basis or (standard.fingerprint if standard else "")
    title = [f"## {passage.name}", condition and f"if {condition}", basis and f"{{from={basis}}}"]
    source = re.sub(r"\r\n?", "\n", passage.source)
    if not _stands_alone(source):
        source = "\n".join(_written_out(passage.items)).strip()
    return f"{_COPIED}\n\n{' '.join(filter(None, title))}\n\n{_recorded(source, standings)}\n"


def _stands_alone(source: str) -> bool:
    """Return whether a text reads the same under a passage's name, and in another folder."""
    if re.search(r"\{\{<\s*include\b", source):
        return False
    try:
        items = parse_lines(numbered(source, ""), is_titled=True)
    except InputError:
        return False
    return all(
        isinstance(item, Directive) or (isinstance(item, Pair) and not _is_unmarked(item))
        for item in items
    )


def _is_unmarked(pair: Pair) -> bool:
    return bool(pair.layout.bare) and (pair.state != "current" or pair.text.en.startswith("#"))


def _written_out(items: Iterable[Pair | Directive]) -> Iterator[str]:
    draft = None
    for item in items:
        conditions = item.condition.splitlines()
        if isinstance(item, Directive):
            lines = [f"{{{{< {f'{item.name} {item.argument}'.strip()} >}}}}"]
        elif item.layout.bare and not _is_unmarked(item):
            lines = item.text.en.split("\n")
        else:
            own = conditions.pop() if conditions else ""
            en, fr = item.sides
            lines = [*block("en", en, own), *block("fr", fr)]
            lines += [remark(item.agreed)] if item.agreed else []
        if isinstance(item, Pair) and item.draft and not draft:
            yield draft_remark(draft := item.draft)
        yield from (*(f"::: if {each}" for each in conditions), *lines)
        yield from (*[":::"] * len(conditions), "")


def _recorded(source: str, standings: Sequence[Standing]) -> str:
    lines = source.split("\n")
    pairs = [item for item in parse_lines(numbered(source, "")) if isinstance(item, Pair)]
    for n, pair in enumerate(pairs):
        known = (
            standings[n]
            if standings
            else Standing(*pair.sides, pair.state, pair.source, pair.agreed)
        )
        is_paired = len(pair.layout.blocks) == len(LANGUAGES) and has_words("".join(pair.sides))
        if is_paired and known.state in ("current", "outdated"):
            last = max(located(each[-1][0])[1] for each in pair.layout.blocks.values())
            if pair.layout.record:
                lines[located(pair.layout.record)[1] - 1] = remark(known.to_remember)
            elif "<!--" not in lines[last - 1]:
                lines[last - 1] += f"\n{remark(known.to_remember)}"
    return "\n".join(lines)
