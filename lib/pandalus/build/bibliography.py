"""The sources that a stock's documents may cite."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from pandalus.build.sources.files import File, layers, unread
from pandalus.build.sources.items import finished
from pandalus.build.sources.works import Shelf, Work, read_shelves
from pandalus.errors import printable
from pandalus.stock.folder import Stock
from pandalus.stock.problems import quoted

_Layers = tuple[tuple[File, ...], ...]


@dataclass(frozen=True)
class Bibliography:
    """The bundled sources and the stock's, in one language, as a file for Pandoc.

    `renamed` gives the key of each bundled source whose own key the stock uses for another.
    Only `file_name` and `content` differ between the languages.
    """

    file_name: str
    content: str
    keys: frozenset[str]
    renamed: Mapping[str, str] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()

    def write(self, folder: Path) -> None:
        (folder / self.file_name).write_text(self.content, encoding="utf-8", newline="\n")


def bibliography(stock: Stock, lang: str) -> Bibliography:
    """Return the sources, or raise `InputError` with the file and line of a fault."""
    found = _bibliography(layers(stock.folder), lang)
    warnings = (*found.warnings, *unread(stock.folder))
    return replace(found, warnings=tuple(map(printable, warnings)))


def undated(stock: Stock) -> list[tuple[str, str]]:
    """Return the place and key of each of the stock's own sources that has no year yet."""
    works = read_shelves(layers(stock.folder))[-1].works
    dates = {key: finished(w.entry, w.item, "en").get("issued", {}) for key, w in works.items()}
    return [
        (works[key].entry.where, key) for key, date in dates.items() if "date-parts" not in date
    ]


@lru_cache(maxsize=4)
def _bibliography(files: _Layers, lang: str) -> Bibliography:
    shelf, renamed = _joined(files)
    works = shelf.works | (shelf.twins if lang == "fr" else {})
    items = [finished(w.entry, w.item, lang) | {"id": key} for key, w in works.items()]
    content = json.dumps(items, ensure_ascii=False, indent=1)
    keys, warnings = frozenset(works), tuple(shelf.warnings)
    return Bibliography(f"references-{lang}.json", content, keys, renamed, warnings)


@lru_cache(maxsize=2)
def _joined(files: _Layers) -> tuple[Shelf, dict[str, str]]:
    """Lay the workspace's works over the bundled ones, and the stock's over both."""
    shelves = read_shelves(files)
    joined, renamed = Shelf({}, {}, []), dict[str, str]()
    for shelf in shelves:
        joined.warnings.extend(shelf.warnings)
        for key, work in shelf.works.items():
            if key in joined.works and (new := _make_room(joined, work, shelves)):
                renamed.setdefault(key, new)
            joined.works[key] = work
        joined.twins.update(shelf.twins)
    for key, twin in joined.twins.items():
        if joined.works.setdefault(key, twin) is twin:
            joined.warnings.append(
                f"{twin.entry.where}: No other file has the key {quoted(key)}, so this entry "
                "serves in English too. Give it the key of its English twin, or move it."
            )
    return joined, renamed


def _make_room(joined: Shelf, work: Work, shelves: Sequence[Shelf]) -> str | None:
    """Give a new key to the work that has this one's, and return it, unless they are the same."""
    key = work.entry.key
    earlier, twin = joined.works[key], joined.twins.get(key)
    if twin and work.is_same(twin):
        del joined.twins[key]
        return None
    if work.is_same(earlier):
        return None
    new = f"{key}-bundled"
    while any(new in shelf.works or new in shelf.twins for shelf in (joined, *shelves)):
        new += "-2"
    joined.works[new] = earlier
    if twin:
        joined.twins[new] = joined.twins.pop(key)
    title = " ".join(earlier.item.get("title", "").replace("<i>", "").replace("</i>", "").split())
    joined.warnings.append(
        f"{work.entry.where}: {quoted(key)} is also the key of {quoted(title)} in "
        f"{Path(earlier.entry.where).name}. Both are kept: in your text, @{key} cites yours and "
        f"@{new} the other. Give yours another key to end this warning."
    )
    return new
