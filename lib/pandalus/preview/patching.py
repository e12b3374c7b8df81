"""Renders only the paragraphs that changed, and sets them in the page that was last rendered.

Each is rendered as it was and as it is. If the first is not found in the page, word for word,
the context mattered and the caller must render the whole.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from pandalus.build.crosschecks import labels_in
from pandalus.present.templates import references

MOST_CHANGES = 12
_CUT, _RENDERED_CUT = "::: {.preview-cut}\n:::", re.compile(r'<div class="preview-cut">\s*</div>')
# What is numbered, listed in the contents, or holds other blocks.
_STRUCTURE = re.compile(r"(?m)\A\s|^[ >]*(?:#|:::|```|~~~|[-=]+ *$)|\{[^{}]*#|\[\^|\^\[|!\[")
_BLOCKS = re.compile(r"\n\n+|\n(?=:::\n\n(?!\Z))(?<!\}\n)")
_MARK = re.compile(r"\{\.passage [^{}]*\}")
_LABEL = re.compile(r"(?:fig|tbl|eq|sec)-")
_WRAPPER = r"(?:p|[uo]l|li|blockquote|div|table|thead|tbody|tr|t[dh])"
_PARTS = re.compile(
    rf"(?s)((?:\s*<{_WRAPPER}(?: [^<>]*)?>)*)(.*?)((?:\s*</{_WRAPPER}>)*)\s*", re.ASCII
)
_STAND_INS = {
    "fig": "![x](figures/recycle.png){{#{}}}",
    "tbl": "| x |\n|---|\n| x |\n\n: x {{#{}}}",
    "eq": "$$x$$ {{#{}}}",
}


class Change(NamedTuple):
    """Some paragraphs as they were and as they are, and the mark of the passage they are in."""

    mark: str
    old: str
    new: str


def patched(html: str, old: str, new: str, render: Callable[[str], str]) -> str | None:
    """Return `html`, which was rendered from the document `old`, as it would be from `new`."""
    (header, _, before), (new_header, _, after) = (each.partition("\n---\n") for each in (old, new))
    found = changes(before, after) if header == new_header else None
    if not found:
        return None if found is None else html
    counts = Counter(found)
    said = "\n\n".join(side for change in counts for side in change[1:])
    cited = references(said)
    context = list(_numbered(after)) if any(map(_LABEL.match, cited)) else []
    if not all(map(_LABEL.match, cited)):
        if (sources := _sources(after)) != _sources(before):
            return None
        context.append(" ".join(f"[@{{{key}}}]" for key in sorted(sources)))
    sides = [
        f"{change.mark}\n\n{_CUT}\n\n{side}\n\n{_CUT}" for change in counts for side in change[1:]
    ]
    page = render("\n\n".join([f"{header}\n---", *sides, *context, ""]))
    rendered = _RENDERED_CUT.split(page)[1::2]
    if len(rendered) != len(sides):
        return None
    swaps: Counter[tuple[str, str]] = Counter()
    for count, was, now in zip(counts.values(), rendered[::2], rendered[1::2], strict=True):
        if (swap := _inner(was, now)) is None:
            return None
        swaps[swap] += count
    for (was, now), count in swaps.items():
        if not was or html.count(was) != count:
            return None
        html = html.replace(was, now)
    return html


def changes(old: str, new: str) -> list[Change] | None:
    """Return the runs of paragraphs that differ, or None if anything else does, or too many."""
    before, after = _BLOCKS.split(old.strip()), _BLOCKS.split(new.strip())
    found = []
    for kind, i, j, k, m in SequenceMatcher(None, before, after).get_opcodes():
        if kind == "equal":
            continue
        if i == j or k == m:  # a neighbour shows where it goes
            is_after = i > 0 and k > 0 and not _STRUCTURE.search(before[i - 1])
            i, j, k, m = (i - 1, j, k - 1, m) if is_after else (i, j + 1, k, m + 1)
        if any(map(_STRUCTURE.search, [*before[i:j], *after[k:m]])):
            return None
        found.append(Change(_mark(before[:i]), "\n\n".join(before[i:j]), "\n\n".join(after[k:m])))
    return found if len(found) <= MOST_CHANGES else None


def _mark(earlier: Sequence[str]) -> str:
    marks = next(filter(None, map(_MARK.findall, reversed(earlier))), None)
    return f"::: {marks[-1]}\n:::" if marks else ""


def _sources(markdown: str) -> set[str]:
    cited = (key for block in markdown.split("\n\n") if "@" in block for key in references(block))
    return {key for key in cited if not _LABEL.match(key)}


def _numbered(markdown: str) -> Iterator[str]:
    """Yield the headings, and a small stand-in for each thing that has a number, in order."""
    whole = r"^#+ .*|^::: \{\.appendices\}\n:::|^:{3,} *\{[^\n]*#fig-(?s:.*?)^:{3,} *$|^.*\{#.*"
    for found in re.findall(whole, markdown, re.MULTILINE):
        labels = labels_in(found)
        if found.startswith("#") or (found.startswith(":::") and len(labels) != 1):
            yield found
        else:
            kinds = ((label.partition("-")[0], label) for label in labels)
            yield from (_STAND_INS[k].format(label) for k, label in kinds if k in _STAND_INS)


def _inner(was: str, now: str) -> tuple[str, str] | None:
    """Take off the tags around both. In the page these may be others, as in a caption."""
    old, new = _PARTS.fullmatch(was), _PARTS.fullmatch(now)
    assert old and new
    return (old[2], new[2]) if (old[1], old[3]) == (new[1], new[3]) else None
