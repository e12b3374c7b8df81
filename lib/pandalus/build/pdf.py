"""Makes the PDF through Typst, and asks Typst where each block and heading falls."""

import json
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from pandalus.build.pagination import plan
from pandalus.build.project import Source, copy, write
from pandalus.build.renderers import Renderer, bundled_pandoc
from pandalus.errors import BuildError, InputError
from pandalus.present.fonts import font_files, symbol_font


def write_fonts(folder: Path) -> None:
    for font in (*font_files(), symbol_font()):
        copy(font, folder / "fonts" / font.name)


def render_pdf(renderer: Renderer, source: Source) -> Path:
    """Write a tagged PDF/UA-1. Typst refuses one that would not conform."""
    if source.inaccessible:
        raise InputError("\n".join(source.inaccessible))
    if renderer.name == "quarto":
        try:
            return renderer.render(source.qmd, source.lang, "typst")
        except BuildError:
            render_pdf(bundled_pandoc(), source)  # which can say whose fault it is
            raise
    typed = renderer.render(source.qmd, source.lang, "typst")
    made = typed.with_suffix(".pdf")
    options = {"output": str(made), "pdf_standards": "ua-1"}
    _, warnings = _typst("compile_with_warnings", source, typed, **options)
    if lost := [warning for warning in warnings if "ignored" in str(warning)]:
        raise _failure(source, lost[0])
    return made


def place_figures(source: Source) -> None:
    """Leave beside the .qmd the moves by which filters/pages.lua fills the pages."""
    path = source.qmd.with_suffix(".moves.json")
    if path.exists() or "#fig-" not in source.text:
        return
    typed = source.qmd.with_suffix(".blocks.typ")
    with suppress(BuildError, InputError):  # the render that follows says so, if it matters there
        bundled_pandoc().render(source.qmd, source.lang, "typst", ".blocks.typ", "measuring")
        marks = json.loads(_typst("query", source, typed, "<blocks>", field="value", one=True))
        write(path, json.dumps({label: move._asdict() for label, move in plan(marks).items()}))
    typed.unlink(missing_ok=True)


def page_numbers(source: Source) -> dict[str, str]:
    """Return the printed page of each heading (by its order), and of the two parts' ends."""
    typed = bundled_pandoc().render(source.qmd, source.lang, "typst", suffix=".pages.typ")
    found = _typst("query", source, typed, "<page-numbers>", field="value", one=True)
    typed.unlink()
    return dict(json.loads(found))


def _typst(action: str, source: Source, typed: Path, *arguments: str, **options: object) -> Any:
    import typst

    places = {"root": str(typed.parent), "font_paths": [str(typed.parent / "fonts")]}
    try:
        return getattr(typst, action)(str(typed), *arguments, **places, **options)
    except RuntimeError as error:
        raise _failure(source, error) from None


def _failure(source: Source, error: object) -> Exception:
    """Word Typst's complaint, at the line of the text that caused it if that can be told."""
    reason, lang = str(error).partition("\n")[0], source.lang
    pairs = [piece.pair for piece in source.assembly.writer.typed if piece.pair]
    if sign := re.search(r'the text `?"(.+?)"`? could not be displayed', reason):
        typed = re.sub(r"\\u\{(\w+)\}", lambda code: chr(int(code[1], 16)), sign[1])
        places = [pair.place(lang, typed) for pair in pairs if typed in pair.text.get(lang)]
        return InputError(
            f"{[*places, 'A label or a cell in the stock’s files'][0]}: no font of the PDF has "
            f"'{typed}' (U+{ord(typed[0]):04X}). Type it again, or use another sign."
        )
    quoted = re.search(r"(?m)^ *\d+ │(.*)", getattr(error, "diagnostic", ""))
    words = set(re.findall(r"\w+", quoted[1] if quoted else ""))
    lines = [(pair, line) for pair in pairs for line in pair.text.get(lang).split("\n")]
    scored = [(_shared(line, words), pair.place(lang, line)) for pair, line in lines]
    if (best := max(scored, default=(0, "")))[0]:
        return InputError(f"{best[1]}: the PDF cannot show this ({reason}). Write it more simply.")
    return BuildError(f"The pages of {source.qmd.stem} could not be laid out: {reason}.")


def _shared(line: str, words: set[str]) -> int:
    """Count the words of a line that are among `words`, if most are."""
    own = set(re.findall(r"(?<![\\\w])\w+", line))
    return len(own & words) if len(own & words) > len(own) / 2 else 0
