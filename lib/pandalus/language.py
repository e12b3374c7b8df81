"""Words in both official languages."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

LANGUAGES = ("en", "fr")

# Places and peoples that may open a label in a shrimp assessment.
_NAMES = re.compile(
    r"(Acadian|Alaskan?|American|Arctic|Atlantic|Baffin|Barents|Canada|Canadian|Cape Breton|Danish"
    r"|Davis|Estonian?|European|Faroe|Faroese|Flemish|Grand Banks?|Greenland|Greenlandic|Gulf"
    r"|Hudson|Iceland|Icelandic|Indigenous|Inuit|Labrador|Maine|Maritimes|New Brunswick"
    r"|Newfoundland|North (Atlantic|Sea|Shore)|Norway|Norwegian|Nova Scotian?|Nunavik|Nunavut"
    r"|Pacific|Qu[eé]bec|Russian?|Scotian|Sept-Îles|Spanish|St\.?|West Greenland)\b"
)

_TO_DO = re.compile(
    r"(?:(?:…|\.\.\.|#+|[-*]) *)?\[?(?:TODO|TBD|XXX+|FIXME|(?i:todo|to do|[àa] traduire)(?=\W*\Z))"
    r"(?!\w)[^\n]{0,40}"
)

_current: ContextVar[str] = ContextVar("language", default="en")


def current() -> str:
    """Return the language being written or drawn."""
    return _current.get()


@contextmanager
def speaking(lang: str) -> Iterator[None]:
    """Make `str(Text)` give `lang`."""
    token = _current.set(lang)
    try:
        yield
    finally:
        _current.reset(token)


@dataclass(frozen=True)
class Text:
    """The same words in English and French.

    `str()` gives the language being drawn, so a Text can be handed to matplotlib as a label.
    `code` is what `values.json` holds when the words are recorded; the English by default.
    """

    en: str
    fr: str
    code: str | None = None

    def __post_init__(self) -> None:
        if bool(self.en.strip()) != bool(self.fr.strip()):
            raise ValueError(f"A translation is missing for {self.en or self.fr!r}")

    def __str__(self) -> str:
        return self.get(current())

    def get(self, lang: str) -> str:
        """Return the words in `lang`."""
        return self.fr if lang == "fr" else self.en

    def format(self, **parts: object) -> "Text":
        """Fill `{name}` fields, taking each Text part in the matching language."""
        filled = []
        for lang in LANGUAGES:
            with speaking(lang):
                filled.append(self.get(lang).format(**parts))
        return Text(filled[0], filled[1])

    def capital(self) -> "Text":
        """Return the words as they start a label or a sentence."""
        return type(self)(
            self.en[:1].upper() + self.en[1:], self.fr[:1].upper() + self.fr[1:], self.code
        )

    def lower(self) -> "Text":
        """Return a label as it stands inside a sentence. Names and abbreviations keep capitals."""
        return type(self)(_lowered(self.en, self.fr), _lowered(self.fr, self.en), self.code)


def _lowered(label: str, translation: str) -> str:
    """A first word is a name if it is listed, or has its capital within the translation."""
    if not label[1:2].islower():
        return label
    first, later = re.split(r"\W", label)[0], re.findall(r"(?<=[ ’'(])\w+", translation)
    return label if _NAMES.match(label) or first in later else label[0].lower() + label[1:]


def without_to_do(en: str, fr: str) -> tuple[str, str]:
    """Return both texts, with nothing for one that only says TODO beside one that is written."""
    waits = [_TO_DO.fullmatch(words) is not None for words in (en, fr)]
    if not (en and fr) or waits[0] == waits[1]:
        return en, fr
    return ("", fr) if waits[0] else (en, "")


def drafted(en: str, fr: str) -> Text | None:
    """Return a label, if it has words. If one language must stand in for the other, it says so."""
    has_en, has_fr = map(bool, without_to_do(en.strip(), fr.strip()))
    if has_en == has_fr:
        return Text(en, fr) if has_en else None
    words, lang = (en, "en") if has_en else (fr, "fr")
    tagged = words.rstrip() + _tag(lang)
    return Text(words, tagged, words) if has_en else Text(tagged, words, words)


def _tag(lang: str) -> str:
    return f"\u00a0[{lang.upper()}]"


def written_in(text: Text, lang: str) -> str:
    """Return the language of what `text` gives for `lang`, which may be standing in."""
    return next((each for each in LANGUAGES if text.get(lang).endswith(_tag(each))), lang)


class Markup(Text):
    """A Text that holds Markdown, such as `B~MSY~`. Never build one from a stock's data."""
