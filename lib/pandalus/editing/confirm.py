"""Records that translations hold as they are."""

from collections.abc import Iterable
from pathlib import Path

from pandalus.build.setting_texts import PREFIX
from pandalus.editing import changes
from pandalus.editing.edits import Confirm, plan
from pandalus.editing.entries import Entry, StockText
from pandalus.errors import InputError, suggest
from pandalus.present.tongues import NAMES
from pandalus.stock.folder import Stock


def confirm(stock: str, year: int, names: Iterable[str], out: Path | None = None) -> list[str]:
    """Confirm what is outdated or copied in each passage, or in NAME:N, its Nth pair."""
    said = changes.finish(Stock(stock).folder)
    text = StockText(Stock(stock, year), out)
    named = list(dict.fromkeys(entry for name in names for entry in _named(text, name)))
    doubted = [entry for entry in named if entry.state in ("outdated", "copied")]
    made = plan(text, map(Confirm, doubted))
    if made.refused:
        raise InputError("\n".join([*(why for _, why in made.refused), "Nothing was confirmed."]))
    changes.apply(text.stock.folder, made, "confirmation of translations")
    for entry in named:
        if entry.state != "current":
            what = {
                "outdated": f"the {NAMES[entry.target]} still holds",
                "copied": "the same in both languages",
                "missing": f"the {NAMES[entry.target]} is missing, and has yet to be written",
            }
            said.append(f"{entry.where}: {what[entry.state]}.")
    return [*said, *made.notes, *([] if doubted else ["Nothing there is outdated or copied."])]


def _named(text: StockText, typed: str) -> list[Entry]:
    typed = PREFIX + typed if text.of(PREFIX + typed) and not text.of(typed) else typed
    name, _, number = typed.rpartition(":")
    if not (number.isdecimal() and text.of(name)):
        name, number = typed, ""
    if not (entries := text.of(name)):
        known = {entry.name for entry in text.entries}
        raise InputError(f"There is no passage or setting '{name}'. {suggest(name, known)}")
    if number and not 1 <= int(number) <= len(entries):
        raise InputError(f"'{name}' has no pair {number}. Give one from 1 to {len(entries)}.")
    return [entries[int(number) - 1]] if number else entries
