"""Finds what two texts have in common: whole paragraphs first, then sentences, then words."""

import re
from collections.abc import Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise

Match = tuple[int, int, int]
"""A start in the old, a start in the new, and a length."""
Span = tuple[int, int]

_ENDS = "\u2029\x1e\x1f"
_PARAGRAPH = re.compile(r"[^\u2029\x1e]+[\u2029\x1e]?|.")
_SENTENCE = re.compile(rf"[{_ENDS}]|\S[^{_ENDS}]*?(?:[.!?](?=\s)|(?=[{_ENDS}])|\Z)")
_WORD = re.compile(rf"[^\W_]+|[{_ENDS}]|\S")
_MOST_PAIRS = 20_000_000  # beyond which two texts are taken to share nothing
_MOST_SENTENCE_PAIRS = 10_000
_ALIKE = 0.75


def common(old: Sequence[Hashable], new: Sequence[Hashable]) -> list[Match]:
    """Return the runs that two sequences share, in order."""
    head = shared_start(old, new)
    tail = shared_start(old[head:][::-1], new[head:][::-1])
    a, b = old[head : len(old) - tail], new[head : len(new) - tail]
    is_small = len(a) * len(b) <= _MOST_PAIRS
    blocks = SequenceMatcher(None, a, b, autojunk=False).get_matching_blocks() if is_small else []
    inner = [(head + i, head + j, size) for i, j, size in blocks]
    found = [(0, 0, head), *inner, (len(old) - tail, len(new) - tail, tail)]
    return [each for each in found if each[2]]


def paired(old: Sequence[Hashable], new: Sequence[Hashable]) -> dict[int, int]:
    return {i + n: j + n for i, j, size in common(old, new) for n in range(size)}


def shared_start(old: Sequence[Hashable], new: Sequence[Hashable]) -> int:
    differing = (n for n, (a, b) in enumerate(zip(old, new, strict=False)) if a != b)
    return next(differing, min(len(old), len(new)))


def matches(old: str, new: str) -> list[Match]:
    """Return the signs that two texts share. No word is matched in part."""
    return list(_Texts(old, new).within((0, len(old)), (0, len(new)), 0))


class _Texts:
    def __init__(self, old: str, new: str) -> None:
        self._old, self._new = old, new

    def within(self, a: Span, b: Span, level: int) -> Iterator[Match]:
        if a[0] == a[1] or b[0] == b[1]:
            return
        if level == 4:
            yield from self._gaps(a, b)
            return
        (i, j), find = (a[0], b[0]), (self._paragraphs, self._sentences, self._alike, self._words)
        for old, new in find[level](a, b):
            yield from self.within((i, old[0]), (j, new[0]), level + 1)
            if self._old[slice(*old)] == self._new[slice(*new)]:
                yield old[0], new[0], old[1] - old[0]
            else:
                yield from self.within(old, new, level + 1)
            i, j = old[1], new[1]
        yield from self.within((i, a[1]), (j, b[1]), level + 1)

    def _cut(self, unit: re.Pattern[str], a: Span, b: Span) -> list[list[re.Match[str]]]:
        return [list(unit.finditer(self._old, *a)), list(unit.finditer(self._new, *b))]

    def _same(self, unit: re.Pattern[str], a: Span, b: Span) -> list[tuple[Span, Span]]:
        old, new = self._cut(unit, a, b)
        # The end of a paragraph is like any other, and so shows nothing.
        old, new = ([each for each in side if each[0] not in _ENDS] for side in (old, new))
        pairs = paired([each[0] for each in old], [each[0] for each in new])
        return [(old[i].span(), new[j].span()) for i, j in pairs.items()]

    def _paragraphs(self, a: Span, b: Span) -> list[tuple[Span, Span]]:
        return self._same(_PARAGRAPH, a, b)

    def _sentences(self, a: Span, b: Span) -> list[tuple[Span, Span]]:
        return self._same(_SENTENCE, a, b)

    def _alike(self, a: Span, b: Span) -> list[tuple[Span, Span]]:
        """Pair the sentences that are nearly the same, the likest first."""
        old, new = ([m for m in side if len(m[0]) > 1] for side in self._cut(_SENTENCE, a, b))
        if len(old) * len(new) > _MOST_SENTENCE_PAIRS:
            return []
        scores = [
            (likeness(_WORD.findall(one[0]), _WORD.findall(other[0])), i, j)
            for i, one in enumerate(old)
            for j, other in enumerate(new)
        ]
        pairs: list[Span] = []
        for score, i, j in sorted(scores, key=lambda each: -each[0]):
            if score >= _ALIKE and all((i - k) * (j - m) > 0 for k, m in pairs):
                pairs.append((i, j))
        return [(old[i].span(), new[j].span()) for i, j in sorted(pairs)]

    def _words(self, a: Span, b: Span) -> list[tuple[Span, Span]]:
        """A word or two amid texts that differ are shared by chance."""
        old, new = self._cut(_WORD, a, b)
        found = common([each[0] for each in old], [each[0] for each in new])
        fenced = [(0, 0, 0), *found, (len(old), len(new), 0)]
        gaps = [(k - i - size, m - j - size) for (i, j, size), (k, m, _) in pairwise(fenced)]
        return [
            (old[i + n].span(), new[j + n].span())
            for (i, j, size), beside in zip(found, pairwise(gaps), strict=True)
            for n in range(size)
            if size > 2 or min(map(max, beside)) < 4 or old[i + n][0] in _ENDS
        ]

    def _gaps(self, a: Span, b: Span) -> Iterator[Match]:
        """Match the spaces at each end of what differs."""
        old, new = self._old[slice(*a)], self._new[slice(*b)]
        head = _shared_spaces(old, new)
        tail = _shared_spaces(old[head:][::-1], new[head:][::-1])
        yield from ((a[0], b[0], head), (a[1] - tail, b[1] - tail, tail))


def _shared_spaces(old: str, new: str) -> int:
    return min(shared_start(old, new), len(old) - len(old.lstrip()))


def likeness(old: Sequence[str], new: Sequence[str]) -> float:
    """Return the share of two lists of words that is common to them."""
    if len(set(old) & set(new)) < 0.3 * min(len(set(old)), len(set(new))) or not (old and new):
        return 0
    return 2 * sum(size for _, _, size in common(old, new)) / (len(old) + len(new))
