"""Works out the flags that a section's text declares, from the values that it recorded."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from pandalus.errors import UnknownValueError
from pandalus.present.passages import Flag, TextFile
from pandalus.present.results import Result
from pandalus.present.templates import Filler
from pandalus.present.values import to_value


def with_flags(result: Result, files: Iterable[TextFile], year: int) -> Result:
    """Add each flag whose condition names only what was recorded. A recorded value is kept."""
    values, steps = dict(result.values), dict(result.recorded_in)
    known = values | {"year": to_value("year", year)}
    for declared in {flag.name: flag for file in files for flag in file.flags}.values():
        for flag in _in_each_scope(declared, result):
            key = f"{result.section}.{flag.name}"
            try:
                truth = Filler(known, "en", flag.where, result.section).holds(flag.condition)
            except UnknownValueError:
                continue
            known[key] = values.setdefault(key, to_value(key, truth))
            steps.setdefault(key, max(result.cells_run - 1, 0))
    return replace(result, values=values, recorded_in=steps)


def _in_each_scope(flag: Flag, result: Result) -> Iterator[Flag]:
    if "*" not in flag.name:
        yield flag
        return
    scopes = (key.partition(".")[2].rpartition(".")[0] for key in result.values)
    for scope in filter(None, dict.fromkeys(scopes)):
        yield Flag(flag.name.replace("*", scope), flag.condition.replace("*", scope), flag.where)
