"""Takes out of filled-in text its references to what a document leaves out."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from pandalus.present.templates import references

_ARTICLE = r"(?:\b[Ll][ae] |\b[Ll]’)?"
_LABEL = r"@(?:[Ff]ig|[Tt]bl|[Ee]q|[Ss]ec)-[\w-]*\w"
_CONNECTOR = r"(?:, and |, et |, | and | et )"
# Values, maths, code and links may hold stops and brackets that are not the sentence's own.
_OPAQUE = re.compile(
    r"(?s)\[(?:\\.|[^\[\]\\])*\](?:\{[^{}]*\}|\([^()]*\))|\\.|\$\$.+?\$\$|\$[^$\n]+\$|`[^`]+`"
)
_CITED_IN_VALUE = re.compile(rf"\[({_LABEL}(?:; {_LABEL})*)\]\{{\.text\}}")
_POINTING = re.compile(rf"{_LABEL}|\b(?i:see|also|voir|aussi|la|le|and|et|panel|panneau)\b")
_ASIDE = re.compile(r"\s?(?:\(([^()]*)\)|\[([^\[\]]*)\])")
_UNIT = re.compile(r"(\n[ \t]*\n|\n(?= *(?:[-*+]|\d+\.) |:::|#))")
_START = re.compile(r"\s*(?:(?:…|\.\.\.)\s*|(?:[-*+>]|\d+\.) +|:::.*\n)?")
_NO_SENTENCE = re.compile(r"\s*(?:\||#|!\[|: |\$\$)")
_STOP = re.compile(
    r"(?<!\bal)(?<!\be\.g)(?<!\bi\.e)(?<!\bex)(?<!\bvs)(?<!\bcf)(?<!\bSt)(?<!\b[Nn]o)"
    r"(?<!\b[Ff]ig)(?<!\bDiv)(?<!\benv)(?<!\bapprox)(?<!\bp)(?<!\bpp)"
    r"[.!?](?:[”*]*|\s»)(\s+)(?=[^a-zà-ÿ\s])(?![^()]*\))"
)
_CLAUSE = re.compile(rf"(, and |, et |; )(?={_ARTICLE}{_LABEL})")


@dataclass
class Pruned:
    """What is left of some Markdown, and what went that said more than “see”."""

    markdown: str = ""
    dropped: list[str] = field(default_factory=list)


def without_references(markdown: str, gone: Collection[str]) -> Pruned:
    """Drop each aside, and then each clause or sentence, that cites one of the labels `gone`."""
    pruned = Pruned(markdown)
    if not _cites(markdown, gone):
        return pruned
    units = _UNIT.split(_without_asides(_CITED_IN_VALUE.sub(r"\1", markdown), gone, pruned.dropped))
    kept = [
        (before, _without_sentences(unit, gone, pruned.dropped))
        for before, unit in zip(["", *units[1::2]], units[::2], strict=True)
    ]
    pruned.markdown, gap = "", ""
    for before, unit in kept:
        gap = max(gap, before, key=len)  # a list that loses its first item is still a list
        if unit:
            pruned.markdown, gap = pruned.markdown + gap + unit, ""
    pruned.markdown = pruned.markdown.strip()
    return pruned


def _cites(markdown: str, gone: Collection[str]) -> bool:
    return any(label in gone for label in references(markdown))


def _masked(markdown: str) -> str:
    return _OPAQUE.sub(lambda match: "X" * len(match[0]), markdown)


def _split(text: str, boundary: re.Pattern[str]) -> list[tuple[str, str]]:
    """Cut at each boundary's first group. Return every part with what stood before it."""
    parts, before, start = [], "", 0
    for match in boundary.finditer(_masked(text)):
        parts.append((before, text[start : match.start(1)]))
        before, start = match[1], match.end(1)
    return [*parts, (before, text[start:])]


def _without_asides(text: str, gone: Collection[str], dropped: list[str]) -> str:
    for aside in reversed(list(_ASIDE.finditer(_masked(text)))):
        start, end = aside.span(1 if aside[1] is not None else 2)
        if _cites(text[start:end], gone):
            parts = _split(text[start:end], re.compile(r"(;\s*)"))
            inner = "; ".join(
                filter(None, (_rest_of_aside(part, gone, dropped) for _, part in parts))
            )
            start, end = (start, end) if inner else aside.span()
            text = text[:start] + inner + text[end:]
    return text


def _rest_of_aside(part: str, gone: Collection[str], dropped: list[str]) -> str:
    """Keep a part of an aside for the sake of another reference or of a result."""
    if not _cites(part, gone):
        return part
    if all(label in gone for label in references(part)) and "{.value" not in part:
        if re.search(r"\w\w", _POINTING.sub("", part)):
            dropped.append(part)
        return ""
    for label in [label for label in references(part) if label in gone]:
        cited = rf"{_ARTICLE}(?i:@{re.escape(label)})(?![\w-])"
        part = re.sub(rf"{cited}{_CONNECTOR}|{_CONNECTOR}(?:see |voir )?{cited}", "", part)
    return part


def _without_sentences(unit: str, gone: Collection[str], dropped: list[str]) -> str:
    if _NO_SENTENCE.match(unit) or not _cites(unit, gone):
        return unit
    start = _START.match(unit).end()  # type: ignore[union-attr]
    sentences = (_rest_of_sentence(each, gone, dropped) for _, each in _split(unit[start:], _STOP))
    rest = " ".join(filter(None, sentences))
    return rest and unit[:start] + rest


def _rest_of_sentence(sentence: str, gone: Collection[str], dropped: list[str]) -> str:
    """Of "@Fig-a shows this, and @tbl-b gives that", either half can stand alone."""
    if not _cites(sentence, gone):
        return sentence
    clauses = _split(sentence, _CLAUSE)
    dropped += [clause for _, clause in clauses if _cites(clause, gone)]
    kept = [(before, clause) for before, clause in clauses if not _cites(clause, gone)]
    if not kept:
        return ""
    rest = kept[0][1] + "".join(before + clause for before, clause in kept[1:])
    rest = re.sub(r"\A@?\w", lambda first: first[0].upper(), rest) if kept[0][0] else rest
    return rest if kept[-1] == clauses[-1] else f"{rest}."
