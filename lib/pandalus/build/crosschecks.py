"""Checks references and citations before rendering, since a renderer would only print ?@."""

import re
from collections import Counter
from collections.abc import Collection, Sequence

from pandalus.errors import InputError, suggest
from pandalus.present.pieces import Piece
from pandalus.present.templates import references
from pandalus.present.writing.stretches import masked

_LABEL = re.compile(r"(?<!\\)\{(?:[^{}\n]* )?#((?:fig|tbl|eq|sec)-[\w-]+)")
_HEADING = re.compile(r"(?m)^(#{1,6}) +(\S.*)")


def labels_in(markdown: str) -> list[str]:
    return _LABEL.findall(masked(markdown)) if "#" in markdown else []


def check_references(
    name: str, lang: str, markdown: str, sources: Collection[str], pieces: Sequence[Piece]
) -> list[str]:
    """Refuse an unresolved or doubled label. Return a warning for each uncited figure or table."""
    labels = Counter(labels_in(markdown))
    cited = references(markdown)
    known = {*labels, *sources}
    omitted = [piece for piece in pieces if piece.is_dropped]
    pieces = [piece for piece in pieces if not piece.is_dropped]
    faults = []
    for key in sorted(cited - known):
        citing = [piece for piece in pieces if key in references(piece.whole)]
        places = [piece.place(lang, _as_typed(key, piece.whole)) for piece in citing]
        remedy = suggest(key, known) if key[0].isalpha() else "For the sign itself, write \\@."
        if any(key in labels_in(piece.markdown) for piece in omitted):
            remedy = "document.omit leaves it out, so remove this reference."
        faults.append(
            f"{[*places, name][0]}: @{key} is no figure, table, equation, heading or source of "
            f"the {name}. {remedy}"
        )
    for label, count in labels.items():
        if count > 1:
            places = [p.place(lang, f"#{label}") for p in pieces if label in labels_in(p.whole)]
            where = " and ".join(dict.fromkeys(places)) or name
            faults.append(f"{where}: in the {name}, {label} appears {count} times. Keep one.")
    if faults:
        raise InputError("\n".join(faults))
    uncited = [each for each in labels if each.startswith(("fig-", "tbl-")) and each not in cited]
    return [
        f"{name}: @{label} is never cited in the text."
        for label in uncited
        if cited.isdisjoint(_panels(label, markdown))
    ]


def _as_typed(key: str, markdown: str) -> str:
    return "".join(re.findall(rf"(?i)@\{{?{re.escape(key)}", markdown)[:1])


def _panels(label: str, markdown: str) -> list[str]:
    """Return the labels that share a figure with this one, since citing any cites the figure."""
    figures = map(labels_in, re.findall(r"(?ms)^:{3,} *\{[^\n]*#fig-.*?^:{3,} *$", markdown))
    return next((each for each in figures if label in each), [])


def skipped_levels(pieces: Sequence[Piece], lang: str) -> list[str]:
    """Name each heading that is two levels under the one before, which PDF/UA forbids."""
    faults, last = [], 0
    for piece in pieces:
        for heading in _HEADING.finditer(masked(piece.markdown)) if "# " in piece.markdown else ():
            if len(heading[1]) > last + 1:
                faults.append(
                    f"{piece.place(lang, heading[1] + ' ')}: this heading skips a level, which an "
                    f"accessible document may not. Start it with {'#' * (last + 1)}."
                )
            last = len(heading[1])
    return faults
