"""Finds what lacks a translation in the table of judgements and in published.yml."""

from collections.abc import Iterator

from pandalus.language import Text, written_in
from pandalus.present.agreement import State
from pandalus.present.tongues import language_of
from pandalus.stock.folder import Stock
from pandalus.stock.judgements import WORDED, worded
from pandalus.stock.published import FILE, read_published
from pandalus.workspace import shown


def loose_words(stock: Stock) -> Iterator[tuple[str, str, State, str]]:
    """Give the place, name, state and source language of each text of the stock's year."""
    for where, name, text in (*_judgements(stock), *_published(stock)):
        state, source = loose_state(text)
        if state != "current":
            yield where, name, state, source


def loose_state(text: Text) -> tuple[State, str]:
    if (source := written_in(text, "en")) == written_in(text, "fr"):
        return "missing", source
    # Nothing can confirm these as rightly the same, so only a plain copy counts.
    if text.en.split() == text.fr.split() and (source := language_of(text.en, least=2)):
        return "copied", source
    return "current", "en"


def _judgements(stock: Stock) -> Iterator[tuple[str, str, Text]]:
    if "performance" not in stock._settings.sections:
        return
    table = stock._whole("judgements")
    for row, cells in table[table["year"] == stock.year].iterrows():
        for column in WORDED:
            if text := worded(cells[f"{column}_en"], cells[f"{column}_fr"]):
                yield f"{shown(stock._path('judgements'))}, row {row}", f"the {column}", text


def _published(stock: Stock) -> Iterator[tuple[str, str, Text]]:
    for line, figure in read_published(stock.folder, None):
        if figure.year == stock.year:
            where = f"{shown(stock.folder / FILE)}, line {line}"
            yield where, "`what`", figure.what
            if figure.source.en != figure.source.fr:
                yield where, "`source`", figure.source
            if figure.difference:
                yield where, "`explanation`", figure.difference.explanation
