"""Reads and sets the parameters of a notebook's copy: its stock, year and language."""

import json
import re
from collections.abc import Callable, Mapping

from pandalus.workspace import ASSESSMENT

PARAMETER = re.compile(r"(?m)^(stock|year|lang) *=(.*)$")
_PREAMBLE = (
    "from pandalus import workspace_stock, workspace_year\n\n"
    f"# {ASSESSMENT} sets these for every notebook, unless a name or a year is written here.\n"
)
_FROM_WORKSPACE = {"stock": "workspace_stock()", "year": "workspace_year(stock)"}


def opening_on_workspace(content: bytes) -> bytes:
    """Return a bundled notebook that takes its stock and year from the workspace."""
    return _rewritten(content, lambda source: _PREAMBLE + _set(source, _FROM_WORKSPACE))


def with_choices(new: bytes, mine: bytes, original: bytes) -> bytes:
    """Return the `new` notebook with the parameters that the analyst chose in theirs."""
    now, then = _parameters(mine), _parameters(original)
    changed = {name for name in now if now[name] != then.get(name)}
    if changed & {"stock", "year"}:
        changed |= {"stock", "year"} & set(now)  # a year may hold for its own stock alone
    chosen = {name: now[name] for name in changed}
    return _rewritten(new, lambda source: _set(source, chosen)) if chosen else new


def is_parameters(cell: Mapping) -> bool:
    return "parameters" in cell.get("metadata", {}).get("tags", ())


def _parameters(content: bytes) -> dict[str, str]:
    cells = filter(is_parameters, json.loads(content)["cells"])
    source = "\n".join("".join(cell["source"]) for cell in cells)
    return {name: value.strip() for name, value in PARAMETER.findall(source)}


def _set(source: str, values: Mapping[str, str]) -> str:
    return PARAMETER.sub(lambda m: f"{m[1]} = {values[m[1]]}" if m[1] in values else m[0], source)


def _rewritten(content: bytes, change: Callable[[str], str]) -> bytes:
    notebook = json.loads(content)
    for cell in filter(is_parameters, notebook["cells"]):
        cell["source"] = change("".join(cell["source"])).splitlines(keepends=True)
    return (json.dumps(notebook, indent=1, ensure_ascii=False) + "\n").encode()
