"""Checks the sections, the commentary, and the files that nothing reads."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path

from pandalus import workspace
from pandalus.checks.examined import Examined
from pandalus.errors import InputError, suggest
from pandalus.present.glossary import phrase
from pandalus.present.prose import Directive, parse
from pandalus.stock.problems import Problem, Report
from pandalus.stock.reader.files import SUFFIXES
from pandalus.stock.units import plain
from pandalus.stock.yaml_file import MAX_BYTES, MIXED, decode, mixed_line

_PRINTS = re.compile(r"\{\{<\s*commentary\s+([\w-]+)")
_FAULT = re.compile(r"line (\d+): (.*)", re.DOTALL)
_OPENS = re.compile(r"\s*:{3,}\s*\{?\.?(?:en|if)\b")
_MAX_FAULTS = 20


def check(found: Examined) -> None:
    notebooks = {path.stem: path for path in workspace.files("notebooks/*.ipynb").values()}
    _check_sections(found, notebooks)
    _check_commentary(found, notebooks)
    _check_spare_files(found)


def _check_sections(found: Examined, notebooks: dict[str, Path]) -> None:
    settings, salvage = found.stock._settings, found.salvage
    for place, name in enumerate(settings.sections if salvage.is_sound("sections") else ()):
        if name not in notebooks:
            message = f"There is no notebooks/{name}.ipynb."
            remedy = suggest(name, notebooks)
            found.problems.append(salvage.problem(("sections", str(place)), message, remedy))
    for name, indicator in settings.indicators.items():
        section, _, series = (indicator.from_records or "").partition(".")
        if not section or not salvage.is_sound(section):
            continue
        # A series is named in its notebook, or in the settings that define it.
        block = repr(getattr(settings, section, "")) + repr(settings.custom)
        if section == "survey" and (tows := found.whole("tows")) is not None:
            block += repr([f"{plain(each)}_biomass_t" for each in tows["season"].dropna().unique()])
        if section not in notebooks or series not in _read(notebooks[section]) + block:
            trail = ("indicators", name, "from_records")
            Report(workspace.shown(salvage.path), None, found.problems).warning(
                phrase("check.not_derived", name=f"{section}.{series}"),
                "Correct the name.",
                salvage.lines.get(trail),
                ".".join(trail),
            )


def _check_commentary(found: Examined, notebooks: dict[str, Path]) -> None:
    outlines = [*workspace.files("documents/*.qmd").values(), *notebooks.values()]
    outlines += workspace.files("documents/frames/*.md").values()
    printed = {name for path in outlines for name in _PRINTS.findall(_read(path))}
    folder, year = found.stock.folder / "text", found.stock.year
    for path in sorted(folder.glob("*.*")) + sorted(folder.glob("*/*.*")):
        is_dated = re.fullmatch(r"\d{4}", path.parent.name)
        is_other_year = is_dated and year is not None and path.parent.name != str(year)
        is_prose = path.suffix.lower() in (".md", ".qmd", ".txt", ".docx") and path.is_file()
        if is_other_year or not is_prose or path.name.startswith((".", "~")):
            continue
        if path.parent.name.startswith("."):
            continue
        is_placed = path.suffix == ".md" and (is_dated or path.parent == folder)
        if is_placed:
            found.problems += _prose_faults(path)
        if not (is_placed and path.stem in printed):
            remedy = "Save it as text/NAME.md or text/YEAR/NAME.md."
            Report(workspace.shown(path), None, found.problems).warning(
                phrase("check.text_not_printed"),
                f"Rename it. {suggest(path.stem, printed)}" if is_placed else remedy,
            )


def _prose_faults(path: Path) -> Iterator[Problem]:
    """Parse a file, starting again at the next passage after each fault."""
    file = workspace.shown(path)
    if path.stat().st_size > MAX_BYTES:
        yield Problem(file, f"The file is over {MAX_BYTES:,} bytes.", "Shorten it.")
        return
    if damaged := mixed_line(path.read_bytes()):
        yield Problem(file, MIXED, "Retype this line, and save the file as UTF-8.", damaged)
    text = re.sub(r"(?s)<!--.*?-->", lambda m: "\n" * m[0].count("\n"), _read(path))
    lines, start = text.splitlines(), 0
    for _ in range(_MAX_FAULTS):
        try:
            items = parse("\n".join(lines[start:]), "", start + 1)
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
        for item in items:
            if isinstance(item, Directive) and item.name != "show":
                line = int(item.where.rpartition(" ")[2])
                yield Problem(file, "Commentary may use only {{< show >}}.", "Remove this.", line)
        return


def _check_spare_files(found: Examined) -> None:
    """Warn of a file, such as landing.csv, that is nearly named after a table the stock lacks."""
    stock = found.stock
    if not all(map(found.salvage.can_read, stock._schemas)):
        return
    absent = [n for n in stock._schemas if (t := found.whole(n)) is not None and t.empty]
    named = {
        Path(each.file).name.casefold() for each in stock._settings.tables.values() if each.file
    }
    for path in sorted(stock.folder.iterdir()):
        stem, suffix = path.stem.casefold(), path.suffix.casefold()
        is_read = path.name.casefold() in named or (stem in stock._schemas and suffix in SUFFIXES)
        if is_read or suffix not in (*SUFFIXES, ".xlsm", ".xlsb", ".ods"):
            continue
        if near := get_close_matches(re.split(r"[. (]", stem)[0], absent, n=1, cutoff=0.8):
            Report(workspace.shown(path), None, found.problems).warning(
                phrase("check.file_not_read", name=near[0]),
                f"Save it as {near[0]}.csv or {near[0]}.xlsx.",
            )


def _read(path: Path) -> str:
    return decode(path.read_bytes())
