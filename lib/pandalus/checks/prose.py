"""Finds every fault of syntax in a file of the analyst's text."""

import re
from collections.abc import Iterator
from pathlib import Path

from pandalus import workspace
from pandalus.build.book import ONLY_SHOW
from pandalus.errors import InputError
from pandalus.present.prose import Directive, parse_lines
from pandalus.stock.includes import read_lines
from pandalus.stock.problems import Problem
from pandalus.stock.yaml_file import MAX_BYTES, MIXED, mixed_line

_PLACED = re.compile(r"(.*?), line (\d+): (.*)", re.DOTALL)
_OPENS = re.compile(r"\s*:{3,}\s*\{?\.?(?:en|if)\b")
_MAX_FAULTS = 20


def placed_problem(said: str, is_error: bool = True) -> Problem:
    """Return as a problem a message that opens with its place."""
    if placed := _PLACED.fullmatch(said):
        return Problem(placed[1], placed[3], "", int(placed[2]), is_error=is_error)
    where, _, message = said.partition(": ")
    return Problem(where, message, "", is_error=is_error)


def file_faults(path: Path, is_titled: bool = False) -> Iterator[Problem]:
    """Parse commentary or titled passages, starting again at the next pair after each fault."""
    file = workspace.shown(path)
    if path.stat().st_size > MAX_BYTES:
        yield Problem(file, f"The file is over {MAX_BYTES:,} bytes.", "Shorten it.")
        return
    if damaged := mixed_line(path.read_bytes()):
        yield Problem(file, MIXED, "Retype this line, and save the file as UTF-8.", damaged)
    try:
        yield from _faults(list(read_lines(path)), is_titled)
    except RecursionError:
        yield Problem(file, "Blocks are nested too deeply.", "Close each with ':::'.")
    except InputError as error:
        yield placed_problem(str(error))


def _faults(lines: list[tuple[str, str]], is_titled: bool) -> Iterator[Problem]:
    for count in range(_MAX_FAULTS):
        try:
            items = parse_lines(lines, is_titled)
        except InputError as error:
            at = next((n for n, (p, _) in enumerate(lines) if str(error).startswith(f"{p}:")), 0)
            # Starting again within a condition leaves its closing line alone.
            if not (count and lines[at][1].strip(": ") == ""):
                yield placed_problem(str(error))
            starts = (n for n in range(at + 1, len(lines)) if _OPENS.match(lines[n][1]))
            lines = lines[next(starts, len(lines)) :]
            continue
        for item in () if is_titled else items:
            if isinstance(item, Directive) and item.name != "show":
                yield placed_problem(f"{item.where}: {ONLY_SHOW}")
        return
