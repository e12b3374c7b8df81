"""Tells English from French by their common words, and a translation from a copy."""

import re
from functools import lru_cache

from pandalus.present.writing.stretches import KEY, masked

NAMES = {"en": "English", "fr": "French"}

# Each is a word of one language alone. Those of both, as a, on, or and stock, are left out.
_COMMON = {
    "en": """the of and to in is are was were be been by for with that this these those it its from
        at not no has have had will would should could may can which who what when where while than
        then there here their they we our you all any each both more most less also only very into
        over under above below between since after before about against during if so such some one
        two three new old first last next other up down per yes see
        year years catch catches survey surveys shrimp biomass abundance fishery fisheries spawning
        spawners advice outlook status trend trends history biology summary research data area areas
        method methods results background overview assessment landings recruitment rate rates size
        length weight depth female females male males high low good poor fell rose remains remained
        sentence words draft english french healthy cautious critical ecosystem uncertainty map
        fleet gear trawl tow tows north south east west bottom mean average water cod abstract
        context foreword appendix model models reference references management rule approach report
        analysis indicator indicators estimate estimates triggers vessel vessels limit upper lower
        index count number value values level levels increase decrease decline large small strong
        weak mortality bycatch""",
    "fr": """le la les un une des du de et est sont été être au aux en dans pour par sur avec que
        ce cet cette ces il elle ils elles se sa ses leur leurs ne pas ou mais donc nous notre nos
        ont sera très aussi depuis entre sous selon après avant chaque tout tous toute toutes moins
        deux trois voir voici ici où à dont comme lors sans nouveau nouvelle autre autres
        ans prise prises crevette crevettes biomasse abondance reproducteur reproducteurs avis
        tendance tendances historique biologie sommaire recherche contexte aperçu recrutement taux
        taille longueur poids profondeur femelle femelles faible forte hausse baisse demeure reste
        texte mots brouillon anglais saine incertitude incertitudes carte flottille engin chalut
        nord sud ouest fond moyen moyenne eau morue indice annexe gestion approche
        analyse indicateur indicateurs navire navires limite nombre valeur valeurs niveau croissance
        augmente diminue qui""",
}
_WORDS = {lang: frozenset(words.split()) for lang, words in _COMMON.items()}
_SHAPES = {
    "en": re.compile(
        r"\w{3,}(?:ing|[^e]ed|ly|ness|ity)|[a-z]*(?:wh|ght|[aeo]w|[aeo]y\b|th\b)[a-z]*|\w+’s"
    ),
    "fr": re.compile(r"\w*[àâçéèêëîïôùûœ]\w*|(?:[cdjlmnst]|qu)’\w+|\w{3,}(?:eux|aux|iques|aient)"),
}
_WORD = re.compile(r"[^\W\d_]+(?:’[^\W\d_]+)?")
_CHOICE = re.compile(r"\{[\w.+-]+\|([^{}|]*)\|([^{}|]*)\}")
_NOT_WORDS = re.compile(
    rf"\{{(?:[^{{}}]|\{{\w+\}})*\}}+|{KEY}|\[\^\w+\]|https?://\S+|^ *:::.*|\\[a-z]+"
    r"|(?<![^\s(])[^\s(]+(?:@\S+|\.(?i:png|jpe?g))"
    r"|\bet al\b|\b(?:in (?:situ|vitro|vivo)|de (?:facto|novo))\b|</?\w+>|&\w+;",
    re.MULTILINE,
)
_LATIN = re.compile(
    r"(?<![*\w])([*_])[A-Z](?:[a-z]+|\.)(?: [a-z]+){0,2}\1(?![*\w])"
    r"|\b[A-Z](?:[a-z]+|\.) [a-z]{2,}(?:us|is|ae|um|ii|ua|ui|ides|ella|ata)\b|\bspp?\."
)
# The small words within a name: Baie des Chaleurs, Bay of Fundy.
_IN_NAME = re.compile(r"(\b[A-ZÉÎ]\w+[ -])(?:(?:of|the|and|de|des|du|la|aux)[ -]|d’)+(?=[A-ZÉÎ])")
_UNITS = frozenset({"min", "max", "log", "ppm", "psu", "ppt", "lbs", "ind", "millions", "tonnes"})


def other(lang: str) -> str:
    return "fr" if lang == "en" else "en"


@lru_cache(maxsize=4096)
def _words(markdown: str) -> tuple[str, ...]:
    """Return the words that a translator would read, without Latin names."""
    text = _NOT_WORDS.sub(" ", _CHOICE.sub(r"\1 \2", masked(markdown, "quoted").replace("'", "’")))
    text = _LATIN.sub(lambda name: name[0] if _is_common(name[0]) else " ", text)
    return tuple(_WORD.findall(_IN_NAME.sub(r"\1", text)))


def _is_common(text: str) -> bool:
    return any(word in each for word in _WORD.findall(text.lower()) for each in _WORDS.values())


def has_words(markdown: str) -> bool:
    return bool(_words(markdown))


def _signs(markdown: str, lang: str, in_names: bool = True) -> int:
    """Count the words of `lang`. An accent or an ending says little of a name, as Sept-Îles."""
    return sum(
        word.lower() in _WORDS[lang]
        or bool((in_names or word.islower()) and _SHAPES[lang].fullmatch(word.lower()))
        for word in _words(markdown)
        if not (word.isupper() and 1 < len(word) < 4)
    )


def language_of(markdown: str, least: int = 1) -> str:
    """Return en or fr if `least` words say so and far fewer say otherwise, or else nothing."""
    for in_names in (False, True)[: 1 + (least == 1)]:
        for lang in NAMES:
            own, others = (_signs(markdown, each, in_names) for each in (lang, other(lang)))
            if own >= least and own >= 3 * others:
                return lang
    return ""


def needs_translating(markdown: str) -> bool:
    """Tell words of one language from names, numbers, units, equations and Latin names."""
    plain = [word for word in _words(markdown) if word.islower() and len(word) > 2]
    has_signs = any(_signs(markdown, lang, in_names=False) for lang in NAMES)
    return has_signs or len(set(plain) - _UNITS) > 1


def copied_from(en: str, fr: str) -> str:
    """Return the language that stands in both blocks, wholly or for a paragraph, if one does."""
    if en.split() == fr.split():
        return (language_of(en) or "en") if needs_translating(en) else ""
    shared = set(en.split("\n\n")) & set(fr.split("\n\n")) if "\n\n" in en else ()
    for lang in filter(None, (language_of(each, least=4) for each in sorted(shared))):
        return lang
    for lang, words in (("en", fr), ("fr", en)):  # pasted, and then one of the two was edited
        if language_of(words, least=4) == lang == language_of(en if lang == "en" else fr):
            return lang
    return ""
