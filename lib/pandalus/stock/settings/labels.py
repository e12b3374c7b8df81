"""The `labels:` block of stock.yml, with the glossary's names for the usual codes."""

import unicodedata
from dataclasses import replace
from typing import Annotated

from pydantic import AfterValidator

from pandalus.glossary import term, terms
from pandalus.language import Text
from pandalus.stock.settings.base import Code, Name

_PREFIX = "label."


def _spellings(code: str, name: Text) -> set[str]:
    """Return the code, and its name in either language as a code, with and without capitals."""
    bare = unicodedata.normalize("NFKD", name.fr).encode("ascii", "ignore").decode()
    words = {code, name.en, name.fr, bare}
    words |= {each.replace(" ", "_") for each in words}
    return {case(each) for each in words for case in (str.lower, str.capitalize, str.title)}


def _with_usual(given: dict[str, dict[str, Text]]) -> dict[str, dict[str, Text]]:
    usual: dict[str, dict[str, Text]] = {}
    for key in (key for key in terms() if key.startswith(_PREFIX)):
        kind, _, code = key.removeprefix(_PREFIX).partition(".")
        for spelling in sorted(_spellings(code, name := term(key))):
            # values.json goes on holding the code.
            usual.setdefault(kind, {}).setdefault(spelling, replace(name, code=spelling))
    return {kind: usual.get(kind, {}) | given.get(kind, {}) for kind in usual | given}


Labels = Annotated[dict[Code, dict[str, Name]], AfterValidator(_with_usual)]
