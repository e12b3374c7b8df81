"""The lists of the data appendix: sources, warnings, and what is withheld or not available."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from pandalus.present.glossary import phrase, term
from pandalus.present.markdown import escape
from pandalus.present.results import Result
from pandalus.stock.confidential import quotes_records
from pandalus.stock.folder import Stock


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
    files = Counter(replace(p, row=None, column=None).within(stock.folder).place() for p in private)
    for file, count in files.items():
        message = phrase("confidential.warnings", count=count).get(lang)
        lines.append(f"- [{_labelled(escape(file.get(lang)), message, lang)}]{{.text}}")
    for problem in (each for each in stock._warnings if each not in private):
        place = problem.within(stock.folder).place().get(lang)
        message = (problem.french if lang == "fr" else None) or problem.message
        if problem.checked is not None:
            message += f" {phrase('check.checked', reason=problem.checked).get(lang)}"
        lines.append(f"- [{_labelled(escape(place), message, lang)}]{{.text}}")
    return "\n".join(lines)


def sources(stock: Stock, lang: str) -> str:
    """List the tables and where they come from."""
    lines = []
    for name in stock._schemas:
        if len(stock.table(name)):
            source = (stock._source(name).source or term("no_source")).get(lang)
            lines.append(f"- {_labelled(f'*{escape(stock._path(name).name)}*', source, lang)}")
    return "\n".join(lines)
