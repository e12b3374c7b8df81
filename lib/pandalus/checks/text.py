"""Checks the sections, the commentary, and the files that nothing reads."""

import re
from difflib import get_close_matches
from pathlib import Path

from pandalus import workspace
from pandalus.checks.examined import Examined
from pandalus.checks.prose import file_faults
from pandalus.errors import suggest
from pandalus.present.glossary import phrase
from pandalus.stock.commentary import PASSAGES, included_files, passage_files, stray_passage_files
from pandalus.stock.problems import Report
from pandalus.stock.reader.files import SUFFIXES
from pandalus.stock.units import plain
from pandalus.stock.yaml_file import decode

_PRINTS = re.compile(r"\{\{<\s*commentary\s+([\w-]+)")
# As it stands in a notebook's JSON.
_ASKS = re.compile(r"""\.commentary\((?:\\"|')?([\w-]*)""")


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


def _printed_commentary(notebooks: dict[str, Path]) -> set[str]:
    patterns = ("documents/*.qmd", "documents/frames/*.md", "*/text/*.md")
    texts = [_read(path) for pattern in patterns for path in workspace.files(pattern).values()]
    sources = {section: _read(path) for section, path in notebooks.items()}
    asked = {name or section for section, text in sources.items() for name in _ASKS.findall(text)}
    return asked.union(*map(_PRINTS.findall, [*texts, *sources.values()]))


def _check_commentary(found: Examined, notebooks: dict[str, Path]) -> None:
    printed = _printed_commentary(notebooks)
    folder, year = found.stock.folder / "text", found.stock.year
    passages = [*passage_files(found.stock, every_year=True), *stray_passage_files(found.stock)]
    passages += included_files(found.stock)
    patterns = ("*.*", "*/*.*", f"[0-9][0-9][0-9][0-9]/{PASSAGES}/*.*")
    for path in (path for pattern in patterns for path in sorted(folder.glob(pattern))):
        is_dated = re.fullmatch(r"\d{4}", path.parent.name)
        top = path.relative_to(folder).parts[0]
        is_other_year = re.fullmatch(r"\d{4}", top) and year is not None and top != str(year)
        is_prose = path.suffix.lower() in (".md", ".qmd", ".txt", ".docx") and path.is_file()
        if is_other_year or not is_prose or path.name.startswith((".", "~")):
            continue
        if path.parent.name.startswith(".") or path in passages:
            continue
        is_placed = path.suffix == ".md" and (is_dated or path.parent == folder)
        if path.name.startswith("_"):
            Report(workspace.shown(path), None, found.problems).warning(
                phrase("check.text_not_printed"), "Include it in another file, or rename it."
            )
            continue
        if is_placed:
            found.problems += file_faults(path)
        if not (is_placed and path.stem in printed):
            remedy = "Save it as text/NAME.md or text/YEAR/NAME.md."
            Report(workspace.shown(path), None, found.problems).warning(
                phrase("check.text_not_printed"),
                f"Rename it. {suggest(path.stem, printed)}" if is_placed else remedy,
            )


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
