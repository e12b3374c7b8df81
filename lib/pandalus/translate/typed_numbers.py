"""Compares the numbers that are typed in an original and in its translation."""

import re
from collections.abc import Iterator

from pandalus.present.tongues import NAMES, other

# A minus is no dash between two numbers. In French, 1,500 is one and a half.
_SIGN = r"(?:(?<![^\s(\[])[-−–](?=\d))?"
_NUMBER = {
    "en": re.compile(rf"{_SIGN}(?:\d{{1,3}}(?:[,\s]\d{{3}})+(?!\d)|\d+)(?:\.\d+)?"),
    "fr": re.compile(rf"{_SIGN}(?:\d{{1,3}}(?:\s\d{{3}})+(?!\d)|\d+)(?:[.,]\d+)?"),
}
_WITH_COMMA = re.compile(r"(?<![\d,.])\d+,\d+(?![,.]?\d)")


def unlike_numbers(source: str, target: str, lang: str) -> Iterator[str]:
    before, after = _numbers(source, other(lang)), _numbers(target, lang)
    lost, new = ([a[n] for n in a if n not in b] for a, b in ((before, after), (after, before)))
    sides = (("original", lost), ("translation", new))
    if only := [f"only the {side} has {' and '.join(each)}" for side, each in sides if each]:
        yield f"{'; '.join(only)}. Check the numbers."


def _numbers(text: str, lang: str) -> dict[str, str]:
    """Return each number as typed, by a spelling that English and French share."""
    spelling = str.maketrans({"−": "-", "–": "-", ",": "." if lang == "fr" else ""})
    return {"".join(each.translate(spelling).split()): each for each in _NUMBER[lang].findall(text)}


def copied_commas(source: str, target: str, lang: str) -> Iterator[str]:
    """A comma marks thousands in English and decimals in French, so a copied number changes."""
    meant = {typed: number for number, typed in _numbers(source, other(lang)).items()}
    given = _numbers(target, lang)
    for typed in dict.fromkeys(_WITH_COMMA.findall(target)):
        if typed in meant and meant[typed] not in given:
            right = typed.replace(",", "." if lang == "en" else "\u00a0")
            yield (
                f"{typed} is copied from the {NAMES[other(lang)]}, and is not the same number in "
                f"{NAMES[lang]}. Write {right}, or put a space after the comma if it is a list."
            )
