"""Judges people's text as Pandoc parses it, so that a fault is refused by its file and line."""

import json
import re
import subprocess
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from pandalus import workspace
from pandalus.build.pandoc import READER, pandoc_program
from pandalus.errors import BuildError
from pandalus.present.pieces import Piece
from pandalus.present.writing.stretches import masked

_OWN_PARAGRAPH = "Put it in a paragraph of its own, with a blank line above and below"
# By the code that documents/filters/proofread.lua gives. `{}` is what it found.
_FAULTS = {
    "unread": "Pandoc cannot read this text. Check its lines of dashes.",
    "settings": "'{}' is read as a setting. Put a blank line after the dashes above it.",
    "raw": "'{}' would be run as code. Remove the braces that name a format.",
    "attribute": "'{}' has no effect in these documents. Remove it.",
    "class": "the class '{}' is not for commentary. Remove it.",
    "link": "'{}' is no web address. Start it with https://, or write @sec-name for a heading.",
    "empty-link": "the link to '{}' has no words. Put some between its brackets.",
    "maths": "the maths cannot be printed: {}",
    "no-alt": 'the picture has no alt text. Add {{fig-alt="what it shows"}} right after it.',
    "picture": "the picture '{}' was not found. Write it as ![Caption](file.png).",
    "size": "'{}' is no size. Give one such as 50%, 3in or 8cm.",
    "inline-picture": f"the picture has a caption or label, and stands in text. {_OWN_PARAGRAPH}.",
    "fig": "'{}' must hold pictures, then a caption in a paragraph of its own.",
    "tbl": "'{}' must hold one table, then a caption in a paragraph of its own.",
    "label": "the label '{}' belongs to nothing. Put it straight after its picture, "
    "table caption, $$ equation $$ or heading, and start it with fig-, tbl-, eq- or sec-.",
    "label-name": "the label '{}' may hold only letters, digits, hyphens and underscores.",
    "nested": "{} cannot stand in a list, quotation, callout, table or footnote. Move it out.",
    "empty-heading": "this heading has no words. Write some, or remove it.",
    "indented": "an indented line is printed as code, without its values. Remove the indent.",
    "drawn-table": "this table is not read as one. Line up its borders, or write a pipe table.",
    "rows": "these rows belong to no table. Remove the blank line above, or add a header.",
    "fence": "'{}' is printed as it stands. Give each ':::' a line, after a blank one.",
    "note": "the footnote '{}' cannot stand within another. Put its words in brackets.",
}
_OLD_FONTS = {"rm": "mathrm", "it": "mathit", "bf": "mathbf", "cal": "mathcal", "sf": "mathsf"}
# What is typed and rightly not printed.
_MARKUP = re.compile(
    r"(?<![\\{])\{(?:[#.-][^{}]*|[^{}]*=[^{}]*)\}|&#?\w+;|\[\^\w+\]|^[ >]*:{3,}.*"
    r"|\]\((?:[^()\n]|\([^()\n]*\))*\)|^[ >|]*(?:[-*+] +)*(?:\d+\.\s|\[[xX]\])|(?<=\| )\d+\. "
    r"|^[Tt]able:",
    re.MULTILINE,
)
_WORD = re.compile(r"[^\W_]+")
# Headings, words, placeholders and references, which Pandoc need not be asked about.
_PLAIN = re.compile(
    r"(?:\A#+ (?=\w)| \{#sec-[\w-]+\}\Z"
    r"|[\w \u00a0.,;:()%’'“”«»…–/@?-]|\{[\w.]+(?:\|[\w ’]*){0,2}\}|\n(?=\w))*"
)

_Proof = tuple[str, bool]
"""Some Markdown, and whether it is commentary."""
_READ: dict[_Proof, dict[str, Any]] = {}
_MOST_KEPT = 5000


def proofread(pieces: Iterable[Piece], lang: str) -> list[str]:
    """Return every fault of the pieces that were typed, after its place."""
    proofs = [
        (piece.pair, piece.whole, "".join(piece.names[-1:]).startswith("commentary."))
        for piece in pieces
        if piece.pair and not _PLAIN.fullmatch(piece.pair.text.get(lang))
    ]
    readings = _readings(tuple(proof[1:] for proof in proofs))
    faults = (
        f"{pair.place(lang, _offset(pair.text.get(lang), near))}: {message}"
        for (pair, markdown, _), reading in zip(proofs, readings, strict=True)
        for near, message in list(_worded(reading)) or _lost(markdown, reading)
    )
    return list(dict.fromkeys(faults))


def _worded(reading: dict[str, Any]) -> Iterator[tuple[str, str]]:
    for fault in reading["faults"]:
        message = _FAULTS[fault["code"]].format(fault["what"])
        font = re.search(r"control sequence \\(\w+)", message)
        if font and font[1] in _OLD_FONTS:
            message += f" Write \\{_OLD_FONTS[font[1]]}{{…}} instead."
        elif "sequence \\\\" in message:
            message += " For several lines, put them within \\begin{aligned} and \\end{aligned}."
        elif fault["code"] == "maths":
            message += " Correct it or, if it is money, write \\$."
        yield fault["near"], message


def _lost(markdown: str, reading: dict[str, Any]) -> list[tuple[str, str]]:
    """Find a word that was typed and that Pandoc dropped, as it does a row's extra cells."""
    typed = Counter(_WORD.findall(_MARKUP.sub(" ", masked(markdown, "key"))))
    lost = typed - Counter(_WORD.findall(reading["words"]))
    remedy = "If it is in a table, line the row up with the header, and write \\| for a bar."
    return [(word, f"“{word}” would not be printed. {remedy}") for word in list(lost)[:1]]


def _offset(text: str, near: str) -> int:
    """Find some parsed words in the text as typed. `![N` stands for its Nth picture."""
    if picture := re.fullmatch(r"!\[(\d+)", near):
        starts = [each.start() for each in re.finditer(r"(?<!\\)!\[", masked(text))]
        return starts[min(int(picture[1]), len(starts)) - 1] if starts else 0
    words = _WORD.findall(near)[:6]
    patterns = [rf"(?<![^\W_]){re.escape(near)}(?![^\W_])", re.escape(near)] + [
        r"[\W_]+".join(map(re.escape, words[:count])) for count in range(len(words), 0, -1)
    ]
    return next((found.start() for each in patterns if (found := re.search(each, text))), 0)


def _readings(texts: Sequence[_Proof]) -> list[dict[str, Any]]:
    """Ask Pandoc only about what it has not read before, as a preview rereads on every save."""
    found = {text: _READ.get(text, {}) for text in texts}
    if new := [text for text, reading in found.items() if not reading]:
        found.update(zip(new, _read(new), strict=True))
        if len(_READ) > _MOST_KEPT:
            _READ.clear()
        _READ.update(found)
    return [found[text] for text in texts]


def _read(texts: Sequence[_Proof]) -> list[dict[str, Any]]:
    script = workspace.BUNDLED / "documents/filters/proofread.lua"
    done = subprocess.run(
        [pandoc_program(), "lua", str(script)],
        input=json.dumps({"reader": READER, "texts": texts}).encode(),
        capture_output=True,
    )
    if done.returncode:
        raise BuildError(f"Pandoc could not read the text: {done.stderr.decode(errors='replace')}")
    return list(json.loads(done.stdout))
