"""What a run did not give, why, and what the analyst can do about it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from pandalus.build.book import Book
from pandalus.build.context import common_values
from pandalus.build.notebook import Notebook
from pandalus.build.standalone import lone_writer
from pandalus.errors import InputError
from pandalus.glossary import terms
from pandalus.language import Text
from pandalus.present.blocks import unmarked
from pandalus.present.pieces import joined
from pandalus.present.results import Result
from pandalus.stock.folder import Stock

_FIELD = re.compile(r"\{(\w+)\}")
_CITED = re.compile(r"\s?(?:\((?:see )?@[^()]*\)|\[@[^\[\]]*\])")
_REFERENCE = re.compile(r"(?<![\w\\])@((?i:fig|tbl|eq|sec)-[\w-]*\w)")


@dataclass(frozen=True)
class Shortfall:
    """Things that one section did not give, and the remedy that they share, if one is known."""

    section: str
    causes: list[str]
    remedy: str = ""


@dataclass(frozen=True)
class Shortfalls:
    """The sections that stopped, the results that were withheld, and what has no data."""

    stopped: list[Shortfall] = field(default_factory=list)
    withheld: list[Shortfall] = field(default_factory=list)
    missing: list[Shortfall] = field(default_factory=list)


def find_shortfalls(
    stock: Stock, notebooks: Mapping[str, Notebook], results: Mapping[str, Result]
) -> Shortfalls:
    found = Shortfalls()
    for name, result in results.items():
        missing = [(text.en, _missing_remedy(name, text)) for text in result.missing]
        if result.stopped is not None:
            remedy = _stop_remedy(result)
            if len(missing) == 1:  # it is what the section stopped for
                remedy = remedy or missing[0][1]
                missing = [each for each in missing if each[1] not in ("", remedy)]
            reason = _reason(stock, notebooks[name], results)
            found.stopped.append(Shortfall(name, [reason], remedy))
        found.withheld.extend(_by_remedy(name, ((w.cause.en, w.remedy) for w in result.withheld)))
        found.missing.extend(_by_remedy(name, missing))
    return found


def _by_remedy(section: str, pairs: Iterable[tuple[str, str]]) -> Iterator[Shortfall]:
    causes = defaultdict(list)
    for cause, remedy in pairs:
        causes[remedy].append(cause)
    return (Shortfall(section, each, remedy) for remedy, each in causes.items())


def _remedy(key: str, parts: Mapping[str, str]) -> str:
    words = terms()[key].en if key in terms() else ""
    return _FIELD.sub(lambda each: parts.get(each[1], each[0]), words)


def _stop_remedy(result: Result) -> str:
    passage = result.blocks[-1].name.removeprefix(f"{result.section}.")
    return _remedy(f"{result.section}.remedy.stop.{passage}", {})


def _missing_remedy(section: str, text: Text) -> str:
    """Find the entry by its words, which is all that a notebook that fills in a phrase hands on."""
    prefix = f"{section}.missing."
    entries = {k.removeprefix(prefix): v.en for k, v in terms().items() if k.startswith(prefix)}
    for key in sorted(entries, key=lambda each: "{" in entries[each]):
        words, names = (_FIELD.split(entries[key])[start::2] for start in (0, 1))
        if match := re.fullmatch("(.*)".join(map(re.escape, words)), text.en):
            parts = dict(zip(names, match.groups(), strict=True))
            return _remedy(f"{section}.remedy.missing.{key}", parts)
    return _remedy(f"{section}.remedy.missing.{text.code}", {})


def _reason(stock: Stock, notebook: Notebook, results: Mapping[str, Result]) -> str:
    """Return the English that a section printed as it stopped, as plain text."""
    name = notebook.section
    try:
        book = Book(stock, {name: notebook}, on_fault=lambda error: None)
        writer = lone_writer(book, name, common_values(stock, results), "en", lambda *_: "")
        markdown = joined(writer.pieces(results[name].blocks[-1:]))
    except InputError as error:  # `run` asks nothing of the words, so it goes on
        return f"Its reason cannot be printed: {str(error).removeprefix(': ')}"
    markdown = _REFERENCE.sub(r"\1", _CITED.sub("", markdown))
    return " ".join(unmarked(markdown).split()) or "Its reason is left blank."
