"""Finds the glossary's terms that some text uses."""

import re
from collections.abc import Iterable

from pandalus.glossary import terms
from pandalus.language import Markup, Text

_FIRST = ("term.", "label.")
_TERM = re.compile(r"[^\W\d][\w’'-]+(?: [\w’'-]+){0,6}")
# A phrase that opens or ends with one of these is a piece of a sentence.
_LINKING = {
    "a", "above", "all", "an", "and", "are", "as", "at", "below", "by", "each", "for", "from", "in",
    "is", "no", "not", "of", "on", "or", "over", "the", "this", "to", "under", "was", "with",
    "too", "within", "des", "du", "la", "le", "les", "un", "une",
}  # fmt: skip
_AMBIGUOUS = {"fall", "été"}  # seasons, far less often than verbs


def terms_in(texts: Iterable[tuple[str, str]], own: Iterable[Text] = ()) -> list[Text]:
    """Return the terms in some texts, each given after its language. `own` are a stock's labels."""
    found: dict[str, Text] = {}
    glossary = sorted(terms().items(), key=lambda each: not each[0].startswith(_FIRST))
    known = [*(text for key, text in glossary if _is_term(key, text)), *filter(_is_short, own)]
    for lang, text in texts:
        for each in known:
            if each.en.lower() not in found and _pattern(each.get(lang)).search(text):
                found[each.en.lower()] = each
    return [found[key] for key in sorted(found)]


def _is_short(text: Text) -> bool:
    return text.en != text.fr and _TERM.fullmatch(text.en) is not None and "{" not in text.fr


def _is_term(key: str, text: Text) -> bool:
    """A single word that heads one table's column would mislead anywhere else."""
    words = text.en.lower().split()
    if (
        isinstance(text, Markup)
        or key.startswith(("translation.", "blank_"))
        or not _is_short(text)
        or _AMBIGUOUS & {text.en.lower(), text.fr.lower()}
    ):
        return False
    is_whole = not _LINKING & {words[0], words[-1], text.fr.lower().split()[0]}
    return key.startswith(_FIRST) or (is_whole and (len(words) > 1 or text.en.isupper()))


def _pattern(term: str) -> re.Pattern[str]:
    """Match a term in the singular or the plural. An abbreviation keeps its capitals."""
    words = (re.escape(word).replace("’", "['’]") + "(?:e?s|x)?" for word in re.split("[ -]", term))
    return re.compile(r"\b" + r"[\s-]+".join(words) + r"\b", 0 if term.isupper() else re.IGNORECASE)
