"""Puts a label into a sentence: French needs its article, gender and number."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from pandalus.glossary import phrase
from pandalus.language import Text

Gender = Literal["masculine", "feminine"]

# The nouns that usually open a label, so that a stock need not give their gender.
_FEMININE = (
    "abondance aire anomalie biomasse capture concentration condition consommation couverture "
    "cpue croissance densité diversité durée exploitation fréquence fécondité longueur maturité "
    "mortalité moyenne part production profondeur proportion prise prédation prévalence pue "
    "recrue répartition salinité superficie surface survie taille température valeur étendue "
    "équitabilité bsr crevette femelle morue masse pêche pression saison flottille glace zone"
)
_MASCULINE = (
    "coefficient cv débarquement effort indice nombre poids pourcentage rapport recrutement "
    "relevé rendement stock taux volume âge effet écosystème mâle capelan crabe flétan sébaste "
    "prédateur juvénile compte profil point total niveau calendrier"
)
_GENDERS: dict[str, Gender] = {
    **dict.fromkeys(_FEMININE.split(), "feminine"),
    **dict.fromkeys(_MASCULINE.split(), "masculine"),
}
_ENDINGS: dict[Gender, str] = {"feminine": r"(tion|sion|ité|[ae]nce|ure)$", "masculine": r"ment$"}
# What ends the head of an English label: "recruits" in "Spring recruits of 12 mm".
_AFTER_HEAD = re.compile(r" *[(,:]| (?:of|in|at|by|on|to|for|from|over|under|per|with) ")
_AGREES = r"(non )?(?!des\b)\w+es\b"  # an adjective that makes CPUE plural
_ELIDES = re.compile(r"[aeiouàâéèêîïôœ]|h(abit|iver|umid|eure|étéro|uître|uile|ydro)", re.I)


@dataclass(frozen=True)
class Noun:
    """A label within a sentence: `the` is "le taux de prise" and `of` is "du taux de prise".

    The English of both is the bare label. The flags choose words, as in `{plural_fr|ont|a}`.
    """

    the: Text
    of: Text
    plural_en: bool
    plural_fr: bool
    feminine: bool


def noun(label: Text, gender: Gender | None = None, plural: Collection[str] | None = None) -> Noun:
    """Return a label with its French article. `plural` lists the languages in which it is plural.

    What is not given is taken from the label: its first word in French, and the last before any
    preposition in English. If the article stays unknown, the French names a series and quotes it.
    """
    inside, words = label.lower(), re.findall(r"\w+", label.fr.lower()) or [""]
    first = words[0]
    is_many = _gender(first) is None and _gender(first.removesuffix("s")) is not None
    gender = gender or _gender(first.removesuffix("s") if is_many else first)
    if plural is None:
        is_many |= first in ("cpue", "pue") and bool(re.match(_AGREES, " ".join(words[1:])))
        head = _AFTER_HEAD.split(label.en)[0]
        plural = ["fr"] * is_many + ["en"] * bool(re.search(r"[^\Wsui\d]s(?<!eries)$", head))
    singular = "elided" if _ELIDES.match(label.fr) else gender or "unknown"
    form = "plural" if "fr" in plural else singular
    the, of = (phrase(f"noun.{case}.{form}", x=inside) for case in ("the", "of"))
    return Noun(the, of, "en" in plural, "fr" in plural, gender == "feminine" or form == "unknown")


def _gender(word: str) -> Gender | None:
    by_ending = (gender for gender, ending in _ENDINGS.items() if re.search(ending, word))
    return _GENDERS.get(word) or next(by_ending, None)
