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
    "équitabilité bsr"
)
_MASCULINE = (
    "coefficient cv débarquement effort indice nombre poids pourcentage rapport recrutement "
    "relevé rendement stock taux volume"
)
_GENDERS: dict[str, Gender] = {
    **dict.fromkeys(_FEMININE.split(), "feminine"),
    **dict.fromkeys(_MASCULINE.split(), "masculine"),
}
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

    What is not given is taken from the label's first word. If its gender stays unknown, the French
    names a series and quotes the label.
    """
    inside = label.lower()
    first, second, *_ = [*re.findall(r"\w+", label.fr.lower()), "", ""]
    is_listed_plural = first not in _GENDERS and first.removesuffix("s") in _GENDERS
    gender = gender or _GENDERS.get(first.removesuffix("s") if is_listed_plural else first)
    is_many = is_listed_plural or (first in ("cpue", "pue") and second.endswith("es"))
    plural = ["fr"] * is_many if plural is None else plural
    if gender is None and "fr" not in plural:
        the, of = (phrase(f"noun.{case}.unknown", x=inside) for case in ("the", "of"))
        return Noun(the, of, "en" in plural, False, True)
    form = "plural" if "fr" in plural else "elided" if _ELIDES.match(label.fr) else gender
    the, of = (phrase(f"noun.{case}.{form}", x=inside) for case in ("the", "of"))
    return Noun(the, of, "en" in plural, "fr" in plural, gender == "feminine")
