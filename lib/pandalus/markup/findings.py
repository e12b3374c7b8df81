"""Lists all that reviewers did to a file: their edits, their comments, and their formatting."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, groupby
from typing import Literal

from pandalus.editing.word import Block, Paragraph, paragraphs
from pandalus.markup.comparing import Compared
from pandalus.markup.differences import UNTRACKED, Comparison, Edit
from pandalus.markup.matching import shared_start
from pandalus.markup.signs import END, ROW, Line, Sign, quoted, shown, signs_of

State = Literal["open", "done", "refused", "comment"]

_CONTEXT = 8  # atoms
_MOST_NAMED = 60  # characters
_NO_FORMAT = "only bold, italics, subscripts and superscripts are taken from Word."


@dataclass(frozen=True)
class Finding:
    """`place` is a built atom's, if it has one. `text` is a comment, or why it is refused."""

    place: int | None
    kind: str
    authors: Sequence[str]
    quote: str
    state: State = "refused"
    text: str = ""
    remarks: Sequence[str] = ()


def findings(compared: Compared) -> list[Finding]:
    found = [
        *(_edit(edit, compared) for edit in compared.edits),
        *_comments(compared),
        *(each for comparison in compared.comparisons for each in _formatting(comparison)),
        *_elsewhere(compared),
    ]
    return sorted(found, key=lambda each: len(compared.atoms) if each.place is None else each.place)


def _edit(edit: Edit, compared: Compared) -> Finding:
    old = [sign for n in edit.old for sign in compared.atoms[n].signs]
    new = [sign for atom in edit.new for sign in atom.signs]
    left, right = compared.beside(edit.start - 1, -1), compared.beside(edit.end, 1)
    is_paragraph = left is None and [sign.text for sign in (new or old)[-1:]] == [END]
    first = edit.start if left is None else max(compared.sentence(left).start, left - _CONTEXT)
    last = edit.end if right is None else min(compared.sentence(right).stop, right + _CONTEXT + 1)
    before, after = (
        shown(sign for atom in compared.atoms[a:b] for sign in atom.signs if atom.kind != "end")
        for a, b in ((first, edit.start), (edit.end, edit.end if is_paragraph else last))
    )
    kind = "Edit" if old and new else "Deletion" if old else "Addition"
    if edit.partners:
        kind = "Edit with a move" if old and new else "Moved away" if old else "Moved here"
    elif shown(old) == shown(new):
        kind = "Emphasis" if shown(old).strip() else "Spacing" if old else "Retyping"
    beside = max(edit.start - 2, 0) if is_paragraph else right or edit.start
    place = next(iter(compared.solids(edit.old)), beside if left is None else left)
    state: State = "refused" if edit.refusal else "done" if edit.is_done else "open"
    quote = (before + _marked(shown(old), shown(new), bool(edit.refusal)) + after).strip()
    quote = _cell(compared.atoms[min(edit.start, len(compared.atoms) - 1)].line, old + new) + quote
    return Finding(
        place, kind, edit.authors, quote, state, edit.refusal, edit.remarks * edit.is_open
    )


def _cell(line: Line, edited: Sequence[Sign]) -> str:
    """Say which cell of a table an edit is in, unless it is to a heading or to whole rows."""
    if line.place is None or any(sign.text in (END, ROW) for sign in edited):
        return ""
    table, row, column = line.place
    if row < max(table.headers, 1):
        return ""
    cells, headings = table.rows[row], table.rows[max(table.headers, 1) - 1]
    named = {"row": cells[0], "column": headings[column] if len(headings) == len(cells) else ()}
    words = {what: quoted(signs_of(cell), _MOST_NAMED) for what, cell in named.items()}
    said = ", ".join(f"{what} “{each}”" for what, each in words.items() if each)
    return said and f"{said}: "


def _marked(old: str, new: str, is_refused: bool) -> str:
    """Mark what differs. A long value goes whole though one of its words is edited."""
    is_cut = is_refused and old != new
    was, now = (re.split("( )", each) for each in (old, new))
    head = shared_start(was[:-1], now[:-1]) if is_cut else 0
    tail = shared_start(was[head + 1 :][::-1], now[head + 1 :][::-1]) if is_cut else 0
    gone, come = ("".join(each[head : len(each) - tail]) for each in (was, now))
    middle = f"[-{gone}-]" * bool(gone) + f"{{+{come}+}}" * bool(come)
    most = 2 * _CONTEXT
    before = ["…"] * (head > most) + was[:head][-most:]
    after = was[len(was) - tail :][:most] + ["…"] * (tail > most)
    return "".join([*before, middle, *after])


def _comments(compared: Compared) -> Iterator[Finding]:
    """A comment is on the words that it spans or, if it spans none, on its paragraph."""
    spans: dict[str, tuple[Comparison, list[int]]] = {}
    lines: dict[str, tuple[Comparison, list[int]]] = {}
    for each in compared.comparisons:
        for line, same in groupby(enumerate(each.back), lambda placed: placed[1].line):
            own = [n for n, _ in same]
            for key in {key for run in line.paragraph.runs for key in run.comments}:
                lines.setdefault(key, (each, own))
            for n in own:
                for key in each.back[n].run.comments:
                    spans.setdefault(key, (each, []))[1].append(n)
    for key, comment in compared.returned.comments.items():
        place, quote = None, ""
        if found := spans.get(key) or lines.get(key):
            each, own = found
            place, quote = each.near(own[0]), quoted([each.back[n] for n in own])
        yield Finding(place, "Comment", [comment.author], quote, "comment", comment.text)


def _formatting(comparison: Comparison) -> Iterator[Finding]:
    def difference(place: int) -> tuple[str, str] | None:
        sign, source = comparison.back[place], comparison.source[place]
        old = None if source is None else comparison.built[source]
        if sign.run.inserted and sign.run.deleted:
            return "added, and deleted again", f"{sign.run.inserted}\n{sign.run.deleted}"
        what = "" if sign.run.deleted else _difference(sign, old)
        return (what, sign.run.reformatted or sign.run.inserted or UNTRACKED) if what else None

    for found, same in groupby(range(len(comparison.back)), difference):
        if found is not None:
            own, (what, authors) = list(same), found
            signs = [comparison.back[n] for n in own]
            quote = quoted(signs) or quoted(signs_of([signs[0].line.paragraph]))
            place, named = comparison.near(own[0]), list(dict.fromkeys(authors.split("\n")))
            if what.startswith("added"):
                yield Finding(place, f"Words {what},", named, quote, "done")
            else:
                yield Finding(place, f"Formatting ({what})", named, quote, text=_NO_FORMAT)


def _difference(sign: Sign, old: Sign | None) -> str:
    run, style = sign.run, sign.line.paragraph.style
    if run is sign.line.paragraph.end:
        is_restyled = old and old.line.paragraph.style.lower() != style.lower()
        if is_restyled and old and old.line.role != "note" and _is_alone(sign):
            return f"style {style}"
        return "paragraph" if run.reformatted and old else ""
    if run.thing:
        was = old.run.thing if old else None
        is_new = was and was.kind == "picture" and was.words.split() != run.thing.words.split()
        return "alt text" if is_new else ""
    if run.link[:1] not in ("", "#") and not (old and old.run.link):
        return f"link to {run.link}" if old or run.style.lower() != "hyperlink" else ""
    if looks := run.looks ^ old.run.looks if old else run.looks - {"colour", "underline"}:
        return ", ".join(sorted(looks))
    return "font" if run.reformatted and old and run.emphasis == old.run.emphasis else ""


def _is_alone(end: Sign) -> bool:
    """A paragraph that was added beside another may have taken over its mark."""
    return not any(run.inserted or run.deleted for run in end.line.paragraph.runs)


def _elsewhere(compared: Compared) -> Iterator[Finding]:
    """Report changes to headers, footers, the contents and the layout."""
    built, returned = compared.built.file, compared.returned
    known = {_accepted(each) for each in built.margins} | {""}
    margins = {_accepted(each): each for each in returned.margins}
    for words, blocks in margins.items():
        authors = _authors(list(paragraphs(blocks)))
        if authors or words not in known:
            reason = "headers and footers are made from stock.yml and the glossary."
            yield Finding(None, "Edit to a margin", authors or [UNTRACKED], words, text=reason)
    contents = [each for each in paragraphs(returned.body) if each.is_contents]
    for each in contents:
        if authors := _authors([each]):
            reason = "the contents are made from the headings. Edit those."
            yield Finding(None, "Edit to the contents", authors, each.text, text=reason)
    for (author, what), count in Counter(returned.layout_changes).items():
        times = f" ({count} times)" * (count > 1)
        yield Finding(None, f"Change to {what}{times}", [author], "", text=_NO_FORMAT)


def _accepted(blocks: Sequence[Block]) -> str:
    return shown(sign for sign in signs_of(blocks) if not sign.run.deleted).strip(" ¶|")


def _authors(own: Sequence[Paragraph]) -> list[str]:
    runs = chain.from_iterable((*each.runs, each.end) for each in own)
    return list(dict.fromkeys(name for run in runs for name in (run.inserted, run.deleted) if name))
