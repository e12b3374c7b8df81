"""The one glossary: documents/glossary/*.yml."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path

from pandalus import workspace
from pandalus.errors import InputError, suggest
from pandalus.language import Markup, Text
from pandalus.plain_yaml import load_yaml

FILES = "documents/glossary/*.yml"
_FORM = "{en: ..., fr: ...}, quoting commas"
used: set[str] = set()


@cache
def terms() -> dict[str, Text]:
    """Return the installed terms, and over them the workspace's."""
    found: dict[str, Text] = {}
    for base in reversed(workspace.roots()):
        found |= _read(sorted(base.glob(FILES)), found)
    return found


def _read(paths: list[Path], earlier: Mapping[str, Text]) -> dict[str, Text]:
    """Read entries, in their order. One that is only another's key has that one's words."""
    found: dict[str, Text] = {}
    aliases: dict[str, tuple[str, str]] = {}
    order: list[str] = []
    for path in paths:
        entries, lines = load_yaml(path)
        for key, words in entries.items() if isinstance(entries, dict) else ():
            where = f"{workspace.shown(path)}, line {lines.get((str(key),), 1)}"
            order.append(key)
            if isinstance(words, str):
                aliases[key] = words, where
            elif found.setdefault(key, text := _entry(key, words, where)) != text:
                raise InputError(f"{where}: '{key}' is worded otherwise in another glossary file.")
        if entries and not isinstance(entries, dict):
            raise InputError(f"{workspace.shown(path)}: give each term as KEY: {_FORM}.")
    known = {**earlier, **found}
    for key, (other, where) in aliases.items():
        if other not in known:
            raise InputError(f"{where}: give '{key}' as {_FORM}, or as the key of another term.")
        found[key] = replace(known[other], code=key)
    return {key: found[key] for key in order}


def _entry(key: str, words: object, where: str) -> Text:
    if not isinstance(words, dict) or set(words) - {"markup"} != {"en", "fr"}:
        raise InputError(f"{where}: give '{key}' as {_FORM}.")
    return (Markup if words.get("markup") else Text)(str(words["en"]), str(words["fr"]), key)


def term(key: str) -> Text:
    """Return a glossary entry. Recorded as a value, it stands in values.json as `key`."""
    if key not in terms():
        raise InputError(f"The glossary has no term '{key}'. {suggest(key, terms())}")
    used.add(key)
    return terms()[key]


def phrase(key: str, /, **parts: object) -> Text:
    """Return a glossary entry with its `{name}` fields filled. Recorded, it stands as its English.

    In an entry that holds Markdown, the parts are taken as Markdown too.
    """
    entry = term(key)
    try:
        filled = entry.format(**parts) if parts else entry
    except (KeyError, IndexError, ValueError):
        fields = ", ".join(f"{{{name}}}" for name in parts)
        raise InputError(f"The glossary's '{key}' may name only {fields}. Correct it.") from None
    return type(entry)(filled.en, filled.fr)


def first_phrase(*keys: str) -> Text:
    """Return the first of these entries that the glossary has."""
    used.update(keys)  # adding an earlier one later changes the result
    return phrase(next((key for key in keys if key in terms()), keys[0]))
