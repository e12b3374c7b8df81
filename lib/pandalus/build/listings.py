"""The lists of the data appendix: sources, warnings, and what is withheld or not available."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from pandalus.language import LANGUAGES, Text
from pandalus.present.glossary import phrase, term, terms
from pandalus.present.markdown import escape
from pandalus.present.results import Result
from pandalus.stock.confidential import quotes_records
from pandalus.stock.folder import Stock
from pandalus.stock.layers import LAYERS, layer_path, read_layer
from pandalus.stock.problems import Problem
from pandalus.workspace import shown


def _labelled(label: str, words: str, lang: str) -> str:
    return phrase("labelled", label=label, words=escape(words)).get(lang)


def missing(results: Iterable[Result], lang: str) -> str:
    texts = [text for result in results for text in result.missing]
    return "\n".join(f"- [{escape(text.capital().get(lang))}]{{.text}}" for text in texts)


def withheld(results: Iterable[Result], lang: str) -> str:
    causes = dict.fromkeys(each.cause.get(lang) for result in results for each in result.withheld)
    return "\n".join(f"- [{escape(cause)}]{{.text}}" for cause in causes)


def warnings(stock: Stock, lang: str) -> str:
    """List what the checks found, up to the year, with the reason for each that is checked."""
    lines = []
    private = [problem for problem in stock._warnings if quotes_records(stock, problem)]
    tables = Counter(_place(stock, replace(p, row=None, column=None)) for p in private)
    for table, count in tables.items():
        message = phrase("confidential.warnings", count=count).get(lang)
        lines.append(f"- [{_labelled(escape(table.get(lang)), message, lang)}]{{.text}}")
    for problem in (each for each in stock._warnings if each not in private):
        message = (problem.french if lang == "fr" else None) or problem.message
        if problem.checked is not None:
            message += f" {phrase('check.checked', reason=problem.checked).get(lang)}"
        place = _place(stock, problem).get(lang)
        lines.append(f"- [{_labelled(escape(place), message, lang)}]{{.text}}")
    return "\n".join(lines)


def _place(stock: Stock, problem: Problem) -> Text:
    """Say where a warning lies to a reader who has none of the files. The terminal names those."""
    for name in stock._schemas:
        if (problem.file, problem.sheet) == (shown(stock._path(name)), stock._read(name).sheet):
            return _in_table(stock, name, problem)
    for name in LAYERS:
        if problem.file == shown(layer_path(stock, name)):
            return term(f"data.table.{name}").capital()
    if Path(problem.file).name != "stock.yml":
        return problem.within(stock.folder).place()  # a file that is not read has only its name
    block, name, *_ = [*(problem.column or "").split("."), ""]
    indicator = stock._settings.indicators.get(name) if block == "indicators" else None
    return (indicator.label if indicator else term("data.settings")).capital()


def _in_table(stock: Stock, name: str, problem: Problem) -> Text:
    """Return the table, the quantity and the year or, failing that, the row."""
    parts, rows, column = [term(f"data.table.{name}")], stock._read(name).table, problem.column
    if name == "indicators" and column in stock._settings.indicators:
        parts = [stock._settings.indicators[column].label]
    elif f"data.column.{column}" in terms():
        quantity = term(f"data.column.{column}")
        parts += [] if quantity.en in parts[0].en else [quantity]
    if problem.row is not None and rows is not None and problem.row in rows.index:
        row = rows.loc[[problem.row]].dropna(axis="columns")
        if "year" in row and str(year := int(row["year"].iloc[0])) not in problem.message:
            parts.append(Text(str(year), str(year)))
        if "set" in row and not problem.more_rows:
            parts.append(phrase("data.set", x=str(row["set"].iloc[0])))
        elif "year" not in row or problem.more_rows:
            parts.append(phrase("place.row", at=problem.row))
    return Text(*(", ".join(part.get(lang) for part in parts) for lang in LANGUAGES)).capital()


def sources(stock: Stock, lang: str) -> str:
    """List the data and where they come from, with a line for each source."""
    given = {name: stock._source(name).source for name in stock._schemas if len(stock.table(name))}
    layers = {name: read_layer(stock, name) for name in LAYERS}
    given |= {name: layer.source for name, layer in layers.items() if layer.features}
    by_source: dict[str, list[str]] = {}
    for name, source in given.items():
        named = by_source.setdefault((source or term("no_source")).get(lang), [])
        label = term(f"data.table.{name}")
        named.append((label if named else label.capital()).get(lang))
    return "\n".join(
        f"- {_labelled(escape(', '.join(named)), source, lang)}"
        for source, named in by_source.items()
    )
