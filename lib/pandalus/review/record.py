"""The record kept beside values.json: what a build read, and the values and lights it gave."""

import json
import sys
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any, Literal

import pandas as pd
from pydantic import BaseModel

from pandalus import digests
from pandalus.build.cache import _packages, library_digests
from pandalus.build.project import write
from pandalus.build.provenance import Provenance
from pandalus.build.runner import Run
from pandalus.language import Text
from pandalus.present.results import Result
from pandalus.present.values import Value
from pandalus.review import privacy, private
from pandalus.stock.folder import Stock

LATEST, PREVIOUS = "record.json", "record-previous.json"
MOST_CELLS = 20_000


class Rows(BaseModel):
    """A small table up to the year. `numbers` are the rows of its file."""

    columns: list[str]
    key: list[str]
    numbers: list[int]
    cells: list[list[bool | int | float | str | None]]


class Input(BaseModel):
    """Something that a section read, with as much of it as is worth keeping."""

    digest: str
    file: str = ""
    rows: Rows | None = None
    is_partial: bool = False
    parts: dict[str, Any] = {}


class Cell(BaseModel):
    """One indicator's light in one year."""

    value: float | None
    colour: str | None
    polarity: Literal["positive", "negative", "optimum"] | None


class Series(BaseModel):
    thresholds: list[float]
    years: dict[int, Cell]


class Part(BaseModel):
    """A section. `reads` names its inputs, with those of the sections that it needs."""

    reads: list[str]
    values: dict[str, Value]
    lights: dict[str, Series] = {}


class Record(BaseModel):
    """`labels` are the names in stock.yml, by indicator, `unit.<English>` or the start of a key."""

    format: Literal[1] = 1
    name: Text
    notice: Text | None = None
    year: int
    least_vessels: int = 1
    day: date
    labels: dict[str, Text]
    inputs: dict[str, Input]
    sections: dict[str, Part]

    @property
    def values(self) -> dict[str, Value]:
        return {key: v for part in self.sections.values() for key, v in part.values.items()}

    def revised(self, other: "Record") -> list[str]:
        """Return the inputs that both builds read, and found different."""
        both = (name for name in self.inputs if name in other.inputs)
        return [name for name in both if self.inputs[name].digest != other.inputs[name].digest]


def read_record(path: Path) -> Record | None:
    """Return the record in a file, or None if it is absent or damaged."""
    try:
        return Record.model_validate(json.loads(path.read_bytes()))
    except (FileNotFoundError, NotADirectoryError, ValueError):
        return None


def keep(run: Run, made: Provenance, folder: Path) -> None:
    """Write a build's record into `folder`. The last one steps back if its inputs differed.

    Every build passes here before it publishes, so this is also where confidentiality is guarded.
    """
    new = record_of(made)
    private.repeat_warnings(run.stock)
    private.write_sheets(run, made.results)
    _withdraw_laxer(run, new.least_vessels)
    old = read_record(run.folder / LATEST)
    if old is not None and old.revised(new):
        write(folder / PREVIOUS, old.model_dump_json())
    elif old is not None:
        # A run of some sections keeps what is known of the others.
        known = old.sections | new.sections
        new.sections = {
            name: known[name] for name in made.stock._settings.sections if name in known
        }
        reads = {name for part in new.sections.values() for name in part.reads}
        new.inputs = {k: v for k, v in old.inputs.items() if k in reads} | new.inputs
    write(folder / LATEST, new.model_dump_json())


def _withdraw_laxer(run: Run, least: int) -> None:
    """Move aside this year's records, and name other years' builds, made under a laxer rule."""

    def is_laxer(path: Path) -> bool:
        return (record := read_record(path)) is not None and record.least_vessels < least

    if least == 1:
        return
    if stale := list(filter(is_laxer, (run.folder / LATEST, run.folder / PREVIOUS))):
        private.withdraw(run, [*stale, *run.folder.parent.glob("diff-*.html")])
    others = filter(is_laxer, sorted(run.folder.parent.glob(f"*/{LATEST}")))
    private.warn_of_builds([path.parent for path in others])


def record_of(made: Provenance) -> Record:
    privacy.guard(made)
    stock, library = made.stock, library_digests()
    reads = {name: sorted(_reads(made, name)) for name in made.results}
    inputs = {
        noted: Input(digest=library[noted]) if noted in library else _input(made, noted)
        for noted in sorted({"setting:sections"}.union(*reads.values()))
    }
    return Record(
        name=stock._settings.name,
        notice=stock._settings.document.notice,
        year=stock.year or 0,
        least_vessels=stock._settings.confidentiality.least,
        day=date.today(),
        labels=_labels(stock),
        inputs=inputs,
        sections={
            name: Part(reads=reads[name], values=result.values, lights=_lights(result))
            for name, result in made.results.items()
        },
    )


def _reads(made: Provenance, section: str) -> set[str]:
    needed = [need for need in made.notebooks[section].needs if need in made.results]
    own = {
        noted
        for noted in made.results[section].inputs
        if not noted.startswith(("term:", "figure:"))
    }
    return own.union([f"notebook:{section}", "packages:"], *(_reads(made, n) for n in needed))


def _input(made: Provenance, noted: str) -> Input:
    kind, _, name = noted.partition(":")
    stock = made.stock
    if kind == "table":
        return _table(stock, name)
    if kind == "setting":
        parts = _flat(stock._settings.model_dump(mode="json", include={name}))
        parts = privacy.without_codes(stock, parts)
        return Input(digest=digests.of_data(parts), file="stock.yml", parts=parts)
    if kind == "notebook":
        code = made.notebooks[name].code
        parts = {str(cell.number): digests.of_data(cell.source)[:12] for cell in code}
        digest = digests.of_data(list(parts.values()))
        return Input(digest=digest, file=f"notebooks/{name}.ipynb", parts=parts)
    if kind == "packages":
        parts = dict(p.removesuffix(".dist-info").partition("-")[::2] for p in _packages())
        parts["Python"] = sys.version.split()[0]
        return Input(digest=digests.of_data(parts), parts=parts)
    path = stock.folder / name
    return Input(digest=digests.of_file(path), file=made._name(path))


def _table(stock: Stock, name: str) -> Input:
    """Note a table as it was understood, so that saving it again or a later year is no revision."""
    table = stock._whole(name)
    table = table[table["year"] <= stock.year] if "year" in table else table
    # Most stocks give no vessels, and a column that they lack is no revision.
    table = table.drop(
        columns=[n for n in ("vessel", "vessels") if n in table and not table[n].count()]
    )
    columns = [str(column) for column in table]
    hashed = pd.util.hash_pandas_object(table, index=False).to_numpy().tobytes()
    digest = digests.of_data(columns if len(table) else [], digests.of_bytes(hashed))
    rows, kept = None, privacy.publishable(stock, name, table)
    if kept is not None and table.size <= MOST_CELLS:
        rows = Rows(
            columns=[str(column) for column in kept],
            key=list(stock._schemas[name].key),
            numbers=list(kept.index),
            cells=[[_plain(cell) for cell in row] for row in kept.astype(object).to_numpy()],
        )
    is_partial = kept is None or kept.shape != table.shape
    return Input(digest=digest, file=stock._path(name).name, rows=rows, is_partial=is_partial)


def _plain(cell: Any) -> Any:
    if pd.isna(cell):
        return None
    return cell.date().isoformat() if isinstance(cell, pd.Timestamp) else cell


def _flat(settings: Mapping, prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for name, value in settings.items():
        if isinstance(value, list) and any(isinstance(item, dict) for item in value):
            value = dict(enumerate(value, start=1))
        is_group = isinstance(value, dict)
        flat |= _flat(value, f"{prefix}{name}.") if is_group else {f"{prefix}{name}": value}
    return flat


def _labels(stock: Stock) -> dict[str, Text]:
    settings = stock._settings
    groups = settings.labels.get("characteristics", {})
    labels = {f"traffic_light.summary.{name}": label for name, label in groups.items()}
    for name, each in settings.indicators.items():
        labels |= {f"traffic_light.{name}": each.title, name: each.label}
        labels |= {f"unit.{each.unit.en}": each.unit} if each.unit else {}
    labels |= {f"performance.{n}": j.label for n, j in settings.performance.indicators.items()}
    for name, fit in settings.bdm.fits.items():
        labels[f"bdm.{name}"] = fit.label or settings.indicators[fit.indices[0]].label
    return labels


def _lights(result: Result) -> dict[str, Series]:
    path = result.folder / "cells.pickle"
    if result.section != "traffic_light" or not path.is_file():
        return {}
    lights = {}
    for name, own in pd.read_pickle(path).groupby("indicator", sort=False):
        years = {
            row["year"]: Cell(**{field: _plain(row[field]) for field in Cell.model_fields})
            for row in own.dropna(subset="colour").to_dict("records")
        }
        thresholds = own.filter(like="threshold_").iloc[0].dropna()
        lights[name] = Series(thresholds=list(thresholds), years=years)
    return lights
