"""Finds every fault of syntax in a file of the analyst's text."""

import re
from collections.abc import Iterator
from pathlib import Path

from pandalus import workspace
from pandalus.errors import InputError
from pandalus.present.prose import Directive, parse, parse_titled
from pandalus.stock.problems import Problem
from pandalus.stock.yaml_file import MAX_BYTES, MIXED, decode, mixed_line

_FAULT = re.compile(r"line (\d+): (.*)", re.DOTALL)
_OPENS = re.compile(r"\s*:{3,}\s*\{?\.?(?:en|if)\b")
_MAX_FAULTS = 20


def file_faults(path: Path, is_titled: bool = False) -> Iterator[Problem]:
    """Parse commentary or titled passages, starting again at the next pair after each fault."""
    file = workspace.shown(path)
    if path.stat().st_size > MAX_BYTES:
        yield Problem(file, f"The file is over {MAX_BYTES:,} bytes.", "Shorten it.")
        return
    if damaged := mixed_line(path.read_bytes()):
        yield Problem(file, MIXED, "Retype this line, and save the file as UTF-8.", damaged)
    text = re.sub(r"(?s)<!--.*?-->", lambda m: "\n" * m[0].count("\n"), decode(path.read_bytes()))
    lines, start = text.splitlines(), 0
    for _ in range(_MAX_FAULTS):
        try:
            rest = "\n" * start + "\n".join(lines[start:])
            items = parse_titled(rest, "") if is_titled else parse(rest, "")
        except RecursionError:
            yield Problem(file, "Blocks are nested too deeply.", "Close each with ':::'.")
            return
        except InputError as error:
            fault = _FAULT.search(str(error))
            line, message = (int(fault[1]), fault[2]) if fault else (len(lines), str(error))
            # Starting again within a condition leaves its closing line alone.
            if not (start and lines[line - 1].strip(": ") == ""):
                yield Problem(file, message, "", line)
            start = next((n for n in range(line, len(lines)) if _OPENS.match(lines[n])), len(lines))
            continue
        for item in () if is_titled else items:
            if isinstance(item, Directive) and item.name != "show":
                line = int(item.where.rpartition(" ")[2])
                yield Problem(file, "Commentary may use only {{< show >}}.", "Remove this.", line)
        return
