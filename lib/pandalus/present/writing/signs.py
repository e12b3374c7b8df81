"""Keeps the signs of arithmetic, which as markup would vanish and run two numbers into one."""

import re
from functools import lru_cache

from pandalus.present.numbers import NBSP
from pandalus.present.writing.stretches import LABEL, masked, rewritten, stretches


def _both_escaped(_: str, sign: str, text: str) -> str:
    return f"\\{sign}{text}\\{sign}"


def _script(_: str, tag: str, words: str) -> str:
    mark = "~" if tag.lower() == "sub" else "^"
    return mark + words.strip().replace(" ", "\\ ") + mark


_RULES = (
    (r"\b(?:https?://|www\.)[\w./~%&=?#+:-]+", lambda url: re.sub(r"~|(?<=-)-", r"\\\g<0>", url)),
    (r"(?<!\\)\\[,;]|\bet~al\.~?|(?<=\bp\.)~(?=\d)", lambda tied: re.sub(r"~|\\.", NBSP, tied)),
    (r"(?<!\\)([\^~])(-?\d[^\s^~\\]*)\1(?=\d)", _both_escaped),
    (r"(?<!\\)(\^)(-?\d+[/×x*]\d+)\^(?=-\d)", _both_escaped),
    (r"(?<!\\)(~)([^\s~\\{]{10,})~(?=\w)", _both_escaped),
    (rf"(?<=\w)-+(?=@{LABEL})", lambda _: "–"),
    (r"(?i)(?<!\\)<(su[bp])>([^<>\n]+)</\1>", _script),
    (r"(?i)(?<!\\)<br */?>", lambda _: "[ ]{.line-break}"),
)
_AFTER_BRACKET = re.compile(r"(?<=[^\\]\])\(([^()]+)\)")
_ADDRESS = re.compile(
    r"""\s*(?:[<#/]|\.\.?/|[A-Za-z]+:\S|www\.|\S*\.[A-Za-z]\w{1,4}(?:[/#?]|\s+["']|$))"""
)
_STARS = re.compile(r"\\.|\n[ \t]*\n|(\*+)")
_IN_MATHS = re.compile(
    r"\\text\w*\{[^{}]*\}|\\.|(%)|(?<![\d,.(\[{_^])(\d+(?:,|\{,\})\d+(?:\.\d+)?)(?![\d,)\]])"
)


@lru_cache(maxsize=4096)
def with_signs_kept(text: str) -> str:
    return "".join(
        _IN_MATHS.sub(_in_maths, each) if kind == "maths" else each
        for kind, each in stretches(with_prose_signs_kept(text))
    )


def with_prose_signs_kept(text: str) -> str:
    """Also turn <br>, <sub> and <sup> into Markdown."""
    for match in reversed(list(_AFTER_BRACKET.finditer(masked(text, "address")))):
        if not _ADDRESS.match(text[slice(*match.span(1))]):  # [4.1-6.3](n=12) is no link
            text = f"{text[: match.start()]}\\{text[match.start() :]}"
    for pattern, change in _RULES:
        text = rewritten(text, re.compile(pattern), change)
    for start, end in reversed(_literal_stars(masked(text))):
        text = text[:start] + "\\*" * (end - start) + text[end:]
    return text


def _in_maths(match: re.Match[str]) -> str:
    """TeX takes % for a remark, and puts a space after the comma of 0,25."""
    if match[2]:
        return f"\\text{{{match[2].replace('{,}', ',')}}}"
    return "\\%" if match[1] else match[0]


def _literal_stars(prose: str) -> list[tuple[int, int]]:
    """Find the stars that follow a word or number and end no emphasis: F*B, 2019*, but *B*0."""
    found = []
    opened: list[int] = []
    for run in _STARS.finditer(prose):
        if run[0].isspace():
            opened.clear()
        if not run[1]:
            continue
        before, after = prose[max(run.start() - 1, 0) : run.start()], prose[run.end() :]
        follows_word = re.match(r"[\w})%\0]", before) is not None
        is_product = follows_word and run[1] == "*" and re.match(r"[\d{(]", after)
        if (
            opened
            and before.strip()
            and not (is_product and " " in prose[opened[-1] : run.start()])
        ):
            is_closing = follows_word or not re.match(r"\w", after) or before in ".,;:!?"
            if is_closing:
                del opened[-len(run[1]) :]
                continue
        is_within_word = before.isalpha() and re.match(r"[^\W\d]+\*+(?![\w{(])", after)
        if follows_word and not is_within_word:
            found.append(run.span())
        elif after[:1].strip():
            opened += [run.end()] * len(run[1])
    return found
