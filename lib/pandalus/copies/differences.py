"""Shows how two versions of a file differ: a notebook cell by cell, anything else line by line."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher, unified_diff

from pandalus.copies.substance import Part, parts

_ALIKE = 0.4
_NAMED = 4


@dataclass(frozen=True)
class Difference:
    """One cell that was changed, added or removed, or the whole of a file that has no cells."""

    place: str
    kind: str
    lines: Sequence[str]


def differences(name: str, before: bytes | None, after: bytes | None) -> list[Difference]:
    """Return what changed. A cell has its number in `after`, unless it was removed."""
    old, new = ({} if content is None else parts(name, content) for content in (before, after))
    return [_difference(old.get(i), new.get(j), j or i) for i, j in _pairs(old, new)]


def summary(found: Sequence[Difference]) -> str:
    """Return a few words on where the differences are, and their size."""
    if not found:
        return "no change"
    places = [each.place for each in found if each.place]
    if len(places) > _NAMED:
        places[_NAMED - 1 :] = [f"{len(places) - _NAMED + 1} more cells"]
    signs = [line[0] for each in found for line in each.lines]
    return ", ".join([*places, f"+{signs.count('+')} -{signs.count('-')} lines"])


def in_full(found: Sequence[Difference]) -> list[str]:
    lines = []
    for each in found:
        lines += [f"@@ {each.place} ({each.kind}) @@"] if each.place else []
        lines += each.lines
    return lines or ["No change."]


def _pairs(old: Mapping[int, Part], new: Mapping[int, Part]) -> Iterator[tuple[int, int]]:
    """Yield the old and new numbers of each part that differs, with 0 where it has none."""
    matcher = SequenceMatcher(None, list(old.values()), list(new.values()), autojunk=False)
    for verdict, i, i_end, j, j_end in matcher.get_opcodes():
        if verdict == "equal":
            continue
        gone, come = list(old)[i:i_end], list(new)[j:j_end]
        if len(gone) == len(come) == 1:
            yield gone[0], come[0]
            continue
        for number in come:
            likeness = {n: _likeness(old[n], new[number]) for n in gone}
            twin = max(gone, key=likeness.__getitem__, default=0)
            if twin and likeness[twin] >= _ALIKE:
                gone.remove(twin)
                yield twin, number
            else:
                yield 0, number
        yield from ((number, 0) for number in gone)


def _likeness(one: Part, other: Part) -> float:
    before, after = (" ".join(part.lines).split() for part in (one, other))
    is_one_kind = one.kind.partition(",")[0] == other.kind.partition(",")[0]
    return SequenceMatcher(None, before, after).ratio() if is_one_kind else 0


def _difference(old: Part | None, new: Part | None, number: int) -> Difference:
    kind = " → ".join(dict.fromkeys(part.kind for part in (old, new) if part and part.kind))
    lines = list(unified_diff(old.lines if old else (), new.lines if new else (), lineterm=""))
    if not kind:
        return Difference("", "", lines[2:])
    what = "changed" if old and new else "added" if new else "removed"
    body = [" …" if line.startswith("@@") else line for line in lines[3:]]
    return Difference(f"cell {number} {what}", kind, body)
