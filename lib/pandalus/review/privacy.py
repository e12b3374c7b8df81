"""The last guard on confidential records, before anything is published."""

import json
import re
from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any

import pandas as pd

from pandalus import digests
from pandalus.build.notebook import Notebook
from pandalus.build.provenance import Provenance
from pandalus.build.runner import EXECUTED
from pandalus.errors import InputError, printable
from pandalus.language import Text
from pandalus.present.derivation import Derivation, every_step
from pandalus.present.results import Result
from pandalus.present.sheets import Sheet
from pandalus.review.identifiers import Codes, codes_of
from pandalus.stock import confidential
from pandalus.stock.commentary import commentary_files, passage_files
from pandalus.stock.folder import Stock
from pandalus.stock.includes import read_lines
from pandalus.workspace import shown

_MOST_FAULTS = 20
_NOTE = re.compile(r" *::: *note *")
_PRIVATE_SETTING = re.compile(
    r"\.reference\.vessel$|^confidentiality\.allow|^checked\.|^labels\.(vessel|trip|sample)"
)
_ALLOW = "If that code may be printed, list it under confidentiality.allow in stock.yml."


def guard(made: Provenance) -> None:
    """Refuse results that did not heed the stock's rule, or that identify a vessel or a trip."""
    stock = made.stock
    if not stock._settings.confidentiality.applies:
        return
    codes, faults = codes_of(stock), []
    for name, result in made.results.items():
        notebook, records = made.notebooks[name], _records_read(stock, result)
        if records and not result.applies_rule:
            faults.append(
                f"Section '{name}' read confidential records ({', '.join(records)}), but "
                f"{shown(notebook.path)} does not apply the rule. Run `pandalus upgrade`; if you "
                "wrote or edited that notebook, apply `Rule(section)` as docs/confidentiality.md "
                "shows."
            )
            continue
        places = chain(
            _columns(notebook, result) if records else (),
            _codes(notebook, result, codes),
            _derivations(stock, result, codes),
        )
        faults += [f"Section '{name}': {place}" for place in dict.fromkeys(places)]
    faults += _in_text(stock, codes)
    if faults:
        more = [f"… and {len(faults) - _MOST_FAULTS} more."] * (len(faults) > _MOST_FAULTS)
        heading = "confidentiality.least_vessels is set, so nothing was published:"
        raise InputError("\n  ".join([heading, *map(printable, faults[:_MOST_FAULTS]), *more]))


def _records_read(stock: Stock, result: Result) -> list[str]:
    """Return the confidential tables that a section read in any way, and the rows it was given."""
    files = {
        (stock.folder / n.removeprefix("file:")).resolve()
        for n in result.inputs
        if n.startswith("file:")
    }
    read = [
        name
        for name in confidential.covered_tables(stock._settings)
        if (name in result.records or stock._path(name).resolve() in files)
        and stock.table(name)["catch_t" if name == "stratum_totals" else "year"].count()
    ]
    return [*read, *dict.fromkeys(name for name in result.records if "." in name)]


def _sheets(result: Result) -> Iterator[tuple[str, Sheet]]:
    return ((b.label, Sheet.load(result.sheet(b.label))) for b in result.blocks if b.label)


def _outputs(notebook: Notebook, result: Result) -> Iterator[tuple[str, dict[str, str]]]:
    """Yield each cell's place with each thing that its page shows, by media type."""
    executed = json.loads((result.folder / EXECUTED).read_text(encoding="utf-8"))["cells"]
    code = [
        cell
        for cell in executed
        if cell["cell_type"] == "code"
        and "".join(cell["source"]).strip()
        and "injected-parameters" not in cell["metadata"].get("tags", ())
    ]
    for cell, ran in zip(notebook.code, code, strict=False):
        for output in ran["outputs"]:
            if output["output_type"] == "execute_result" or output.get("name") == "stdout":
                data = output.get("data") or {"text/plain": output.get("text", "")}
                texts = {kind: "".join(v) for kind, v in data.items() if kind.startswith("text/")}
                yield notebook.place(cell), texts


def _columns(notebook: Notebook, result: Result) -> Iterator[str]:
    """Find columns of codes by their names, which holds even where the codes are small numbers."""
    remedy = "Leave it out, or keep those rows with section.set_aside(...)."
    grids = {block.label: block.grid.names for block in result.blocks if block.grid}
    for label, sheet in _sheets(result):
        names = grids.get(label) or [cell[0] for cell in sheet.header if isinstance(cell, list)]
        for name in filter(confidential.IDENTIFIERS.__contains__, names):
            yield f"{label} has the column '{name}'. {remedy}"
    for place, texts in _outputs(notebook, result):
        for name in filter(confidential.IDENTIFIERS.__contains__, _headings(texts)):
            yield f"{place} shows the column '{name}'. {remedy}"


def _headings(texts: Mapping[str, str]) -> list[str]:
    """Return the names of the columns and the index of a frame or series that a cell showed."""
    first, _, rows = texts.get("text/plain", "").partition("\n")
    if first == "Empty DataFrame" or not rows.strip():
        return []
    if "text/html" in texts:
        return re.findall(r"<th[^>]*>(\w+)</th>", texts["text/html"].partition("</thead>")[0])
    return first.split() if first.startswith(" ") or "  " in first else [first]


def _codes(notebook: Notebook, result: Result, codes: Codes) -> Iterator[str]:
    for place, text, is_code in _published(notebook, result) if codes.codes else ():
        if code := next(codes.within(text, is_code=is_code), None):
            yield f"{place} names the vessel or trip '{code}'. Take it out. {_ALLOW}"


def _published(notebook: Notebook, result: Result) -> Iterator[tuple[str, str, bool]]:
    """Yield each place with its text, and whether that is Python or what Python printed."""
    for cell in notebook.cells:
        if "note" not in cell.tags:
            yield notebook.place(cell), cell.source, True
    for place, texts in _outputs(notebook, result):
        yield f"the output of {place}", texts.get("text/plain", ""), True
    for label, sheet in _sheets(result):
        cells = chain(sheet.header, *sheet.rows)
        yield label, "\n".join({w for cell in cells if isinstance(cell, list) for w in cell}), False
    for key, value in result.values.items():
        words = f"{value.en}\n{value.fr}" if isinstance(value.value, str | list) else ""
        yield f"the value {key}", f"{key}\n{words}", False
    for block in result.blocks:
        filled = [v.text for v in block.fill.values() if isinstance(v.value, str | list)]
        said = filter(None, [block.text, block.alt, *filled])
        yield (
            block.label or block.name or "a paragraph",
            "\n".join(f"{t.en}\n{t.fr}" for t in said),
            False,
        )
    for each in (*result.missing, *(withheld.cause for withheld in result.withheld)):
        yield "what it lists as not given", f"{each.en}\n{each.fr}", False


def _derivations(stock: Stock, result: Result, codes: Codes) -> Iterator[str]:
    """Find derivations that lead to a row of a confidential table, or name a vessel or a trip."""
    covered = confidential.covered_tables(stock._settings)
    seen: set[Derivation] = set()
    for key, root in result.derivations().items():
        steps = [step for step in every_step(root) if step not in seen]
        seen.update(steps)
        words: set[object] = set()
        for step in steps:
            for source in (step.source, step.rows and step.rows.source):
                if source and source.table in covered:
                    remedy = "End it at a figure that may be published."
                    yield f"the derivation of {key} shows a row of '{source.table}'. {remedy}"
                words.add(source.setting if source else "")
            said = (step.label, step.value, step.unit, step.note, step.caveat)
            words.update(f"{t.en}\n{t.fr}" if isinstance(t, Text) else t for t in said)
            words.update(step.rows.names if step.rows and step.rows.source.table != "tows" else ())
        text = "\n".join(sorted(each for each in words if isinstance(each, str)))
        if code := next(codes.within(text), None):
            yield f"the derivation of {key} names the vessel or trip '{code}'. {_ALLOW}"


def _in_text(stock: Stock, codes: Codes) -> Iterator[str]:
    for path in (*commentary_files(stock), *passage_files(stock)):
        is_note = False
        for where, line in read_lines(path):
            is_note = line.strip() != ":::" if is_note else _NOTE.fullmatch(line) is not None
            if not is_note and (code := next(codes.within(line), None)):
                yield f"{where} names the vessel or trip '{code}'. {_ALLOW}"


def publishable(stock: Stock, name: str, table: pd.DataFrame) -> pd.DataFrame | None:
    """Return as much of a table as a build's record may keep."""
    indicators = confidential.covered_indicators(stock._settings)
    if name in confidential.covered_tables(stock._settings) or (name == "limits" and indicators):
        return None
    return table.drop(columns=indicators) if name == "indicators" else table


def without_codes(stock: Stock, settings: Mapping[str, Any]) -> dict[str, Any]:
    """Put a fingerprint in place of each setting that names a vessel, so that a change still shows.

    A fleet is soon guessed through, so the fingerprint takes in a row of the records too.
    """
    if not stock._settings.confidentiality.applies:
        return dict(settings)
    codes, salt = codes_of(stock), stock._whole("logbooks").head(1).to_csv()

    def hidden(given: object) -> str:
        return f"#{digests.of_data(given, salt)[:8]}"

    kept = {}
    for key, value in settings.items():
        has_code = any(codes.within(f"{key}\n{json.dumps(value, ensure_ascii=False)}"))
        if value and (has_code or _PRIVATE_SETTING.search(key)):
            is_in_key = any(codes.within(key)) or key.startswith("labels.")
            kept[f"{key.partition('.')[0]}.{hidden(key)}" if is_in_key else key] = hidden(value)
        else:
            kept[key] = value
    return kept
