"""Checks references and citations before rendering, since a renderer would only print ?@."""

import re
from collections import Counter
from collections.abc import Collection, Sequence

from pandalus.errors import InputError, suggest
from pandalus.present.pieces import Piece
from pandalus.present.templates import references

_LABEL = re.compile(r"(?<!\\)\{#((?:fig|tbl|eq|sec)-[\w-]+)")
_ATTRIBUTE = re.compile(r'fig-alt="(?:[^"\\]|\\.)*"')


def labels_in(markdown: str) -> list[str]:
    return _LABEL.findall(_ATTRIBUTE.sub("", markdown))


def check_references(
    name: str, markdown: str, sources: Collection[str], pieces: Sequence[Piece]
) -> list[str]:
    """Refuse an unresolved or doubled label. Return a warning for each uncited figure or table."""
    if bare := re.search(r'(?<!\\)\]\(figures/[^()]*\)(?!\{[^\n]*fig-alt="[^"])', markdown):
        line = markdown[: bare.start()].rpartition("\n")[2]
        raise InputError(f'{name}: the picture {line}] has no alt text. Add {{fig-alt="..."}}.')
    markdown = _ATTRIBUTE.sub("", markdown)
    labels = Counter(labels_in(markdown))
    cited = references(markdown)
    known = {*labels, *sources}
    faults = [
        f"{_citing(key, pieces) or name}: @{key} is no figure, table, equation, heading or source "
        f"of the {name}. {suggest(key, known)}"
        for key in sorted(cited - known)
    ] + [f"{name}: {label} appears {n} times. Keep one." for label, n in labels.items() if n > 1]
    if faults:
        raise InputError("\n".join(faults))
    return [
        f"{name}: @{label} is never cited in the text."
        for label in labels
        if label.startswith(("fig-", "tbl-")) and label not in cited
    ]


def _citing(key: str, pieces: Sequence[Piece]) -> str:
    return next((p.where for p in pieces if not p.is_dropped and key in references(p.markdown)), "")
