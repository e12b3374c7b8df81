"""What a section leaves behind: values, and figures, tables and sentences yet to be filled in."""

import json
import pickle
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Literal

from pandalus.language import Text
from pandalus.present.derivation import Derivation
from pandalus.present.values import Plain, Value

Kind = Literal["figure", "table", "text", "passage", "commentary", "part", "summary"]
NO_WORDS = Text("", "")


@dataclass(frozen=True)
class Grid:
    """A table: its unrounded cells, and its Markdown cells in each language."""

    names: list[str]
    raw: list[list[Plain]]
    numeric: list[bool]
    header: dict[str, list[str]]
    rows: dict[str, list[list[str]]]


@dataclass(frozen=True)
class Spot:
    """A light in a figure that the HTML lets a reader explore.

    `link` is another figure's label, and `key` that of the value which the light shows.
    """

    row: Text
    column: str
    light: str | None
    details: list[tuple[Text, Text]]
    link: str | None = None
    is_summary: bool = False
    key: str | None = None


@dataclass(frozen=True)
class Block:
    """What the `cell`th code cell, counting from the Section's own, adds to the document.

    `name` is the passage (for a figure or table, its caption), the part or the commentary. Words
    given in code are in `text` and `alt` instead. `fill` holds values that only this block names,
    and `key` tells them from those of other blocks.
    """

    kind: Kind
    label: str
    cell: int
    text: Text
    scope: str
    fill: dict[str, Value]
    alt: Text | None = None
    grid: Grid | None = None
    width_in: float = 0
    key: str = ""
    spots: list[Spot] | None = None
    name: str = ""
    where: str = ""


@dataclass(frozen=True)
class Withheld:
    """A result that was not given: what and why, for readers, and what the analyst can do."""

    cause: Text
    remedy: str


@dataclass
class Result:
    """A section's results. `stopped` is why it ended early, if it did.

    `recorded_in` and `first_read` give the step at which each value was kept and each input read,
    `shared_in` that at which each object was handed on, and `taken_in` that at which each
    `section.name` was first asked for.
    `records` names the fishery's tables that it read, and the rows of vessels that it was handed.
    `applies_rule` is its word that it heeded `confidentiality`, and `private` names the sheets that
    it set aside.
    """

    section: str
    values: dict[str, Value] = field(default_factory=dict)
    blocks: list[Block] = field(default_factory=list)
    missing: list[Text] = field(default_factory=list)
    withheld: list[Withheld] = field(default_factory=list)
    stopped: Text | None = None
    cells_run: int = 0
    inputs: dict[str, str] = field(default_factory=dict)
    recorded_in: dict[str, int] = field(default_factory=dict)
    first_read: dict[str, int] = field(default_factory=dict)
    shared_in: dict[str, int] = field(default_factory=dict)
    taken_in: dict[str, int] = field(default_factory=dict)
    records: list[str] = field(default_factory=list)
    applies_rule: bool = False
    private: list[str] = field(default_factory=list)
    folder: Path = Path()

    def save(self) -> None:
        data = asdict(self)
        del data["folder"]
        (self.folder / "result.json").write_text(json.dumps(data), encoding="utf-8")

    @classmethod
    def load(cls, folder: Path) -> "Result":
        data = json.loads((folder / "result.json").read_text(encoding="utf-8"))
        data["values"] = _values(data["values"])
        data["blocks"] = [_block(block) for block in data["blocks"]]
        data["missing"] = [Text(**text) for text in data["missing"]]
        data["withheld"] = [Withheld(Text(**w["cause"]), w["remedy"]) for w in data["withheld"]]
        data["stopped"] = data["stopped"] and Text(**data["stopped"])
        return cls(**data, folder=folder)

    @property
    def derivations_file(self) -> Path:
        return self.folder / "page-derivations.pickle"

    def keep_derivations(self, derivations: Mapping[str, Derivation]) -> None:
        self.derivations_file.write_bytes(pickle.dumps(dict(derivations)))

    def derivations(self) -> dict[str, Derivation]:
        """Read the derivations, by their value's key, or by `<block's key>:<name>` for a `fill`."""
        path = self.derivations_file
        return pickle.loads(path.read_bytes()) if path.is_file() else {}

    def picture(self, label: str, lang: str) -> Path:
        return self.folder / f"{label}-{lang}.png"

    def sheet(self, label: str) -> Path:
        return self.folder / f"{label}.json"

    def private_sheet(self, name: str) -> Path:
        return self.folder / f"private-{name}.json"


def _values(data: dict) -> dict[str, Value]:
    return {key: Value(**value) for key, value in data.items()}


def _block(data: dict) -> Block:
    data["text"] = Text(**data["text"])
    data["alt"] = data["alt"] and Text(**data["alt"])
    data["grid"] = data["grid"] and Grid(**data["grid"])
    data["fill"] = _values(data["fill"])
    data["spots"] = data["spots"] and [_spot(spot) for spot in data["spots"]]
    return Block(**data)


def _spot(data: dict) -> Spot:
    details = [(Text(**name), Text(**words)) for name, words in data["details"]]
    fields: dict = data | {"row": Text(**data["row"]), "details": details}
    return Spot(**fields)
