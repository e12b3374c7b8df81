"""What each output format needs in the project before it is rendered."""

from collections.abc import Sequence
from pathlib import Path

from pandalus.build import pdf
from pandalus.stock.folder import Stock


def prepare(
    folder: Path, stock: Stock, doc: str, lang: str, formats: Sequence[str]
) -> dict[str, object]:
    """Put into the project what the formats need, and return additions to the .qmd's header."""
    if {"pdf", "docx"} & set(formats):
        pdf.write_fonts(folder)
    if "docx" not in formats:
        return {}
    from pandalus.build.word.reference import write_reference

    name = f"reference-{doc}-{lang}.docx"
    write_reference(folder / name, doc, lang, word_template(stock, doc, lang))
    return {"reference-doc": name}


def word_template(stock: Stock, doc: str, lang: str) -> Path | None:
    """Return the official Word template that the stock names for a document, if it names one."""
    template = stock.settings.document.templates.get(doc)  # type: ignore[call-overload]
    return stock.folder / template.get(lang) if template else None
