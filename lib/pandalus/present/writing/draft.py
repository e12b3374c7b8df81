"""The steps between a pair as it was typed and the text whose placeholders are filled."""

from functools import lru_cache

from pandalus.errors import InputError
from pandalus.present.prose import Pair
from pandalus.present.writing import habits
from pandalus.present.writing.columns import loosened
from pandalus.present.writing.definitions import Definitions
from pandalus.present.writing.tidying import tidied, without_page_breaks

_faults = lru_cache(maxsize=4096)(habits.faults)


def refuse_habits(pair: Pair, lang: str) -> None:
    if found := _faults(without_page_breaks(pair.text.get(lang))):
        raise InputError("\n".join(f"{pair.place(lang, at)}: {fault}" for at, fault in found))


def readied(pair: Pair, lang: str, definitions: Definitions, passage: str) -> str:
    """Return a pair's text in one language. Once it is filled, it must be `aligned`."""
    refuse_habits(pair, lang)
    return tidied(definitions.applied(loosened(pair.text.get(lang)), pair, passage))


def remarks(pair: Pair, lang: str) -> list[str]:
    return [f"{pair.place(lang, at)}: {said}" for at, said in habits.remarks(pair.text.get(lang))]
