"""A document's identity: title, authors, numbers and citation, with placeholders for the rest."""

import re
from collections.abc import Callable, Mapping
from datetime import date
from pathlib import Path

from babel.dates import format_date

from pandalus.build.pictures import picture_file
from pandalus.language import LANGUAGES, Markup, Text, written_in
from pandalus.present.glossary import term
from pandalus.present.markdown import attribute, escape, pipe_rows
from pandalus.present.numbers import NBSP, listed
from pandalus.present.pieces import Piece
from pandalus.present.prose import Pair
from pandalus.present.templates import Filler, check_pair
from pandalus.present.values import Value, to_value
from pandalus.present.writing.draft import refuse_habits
from pandalus.stock.folder import Stock
from pandalus.stock.settings.document import Author, Publication, Report

_MARK_HEIGHT_IN = {"signature": 0.62, "wordmark": 0.34, "recycle": 0.53}
# These also reach the page headers and the file's properties, as metadata.
_METADATA = "title short_title stock_title series number released byline signature wordmark notice"


def _each(write: Callable[[str], str]) -> Markup:
    en, fr = map(write, LANGUAGES)
    return Markup(en, fr)


def placeholder(name: str, wanted: str) -> Markup:
    """Return the visible stand-in for something that `wanted`, a setting or a file, would give."""
    words = term(f"blank_{name}")
    return _each(
        lambda lang: rf"[\[{words.get(lang)}\]]{{.placeholder wanted={attribute(wanted)}}}"
    )


def _lines(given: Text | str) -> Markup:
    """Return a user's words as Markdown that keeps only their line breaks."""
    text = Text(given, given) if isinstance(given, str) else given
    return _each(lambda lang: "\\\n".join(map(escape, text.get(lang).strip().splitlines())))


def cited_name(author: Author) -> str:
    """Return a name as a citation gives it: Roy, M.-A.B."""
    initials = re.sub(r"([^\W\d_])[\w’']*\.?\s*", r"\1.", author.given.strip())
    return f"{author.surname}, {initials}"


class FrontMatter:
    """What the cover, the colophon, the last page and the page headers say."""

    def __init__(self, stock: Stock, doc: str, values: Mapping[str, Value]) -> None:
        self._stock, self._doc, self._known = stock, doc, values
        self._settings = stock.settings.document
        self._publication = self._settings.years.get(stock.year or 0, Publication())
        self._report: Report = getattr(self._publication, doc)
        self._marks: dict[tuple[str, str], tuple[str, Path]] = {
            (name, lang): picture_file(stock, file.get(lang), f"stock.yml, document.marks.{name}")
            for name, file in self._settings.marks.items()
            for lang in LANGUAGES
        }
        self.typed: dict[str, list[Piece]] = {lang: [] for lang in LANGUAGES}
        self._words = self._write()

    def values(self) -> dict[str, Value]:
        """Return what the frames may name, as `document.<name>`."""
        values = {f"document.{name}": to_value(name, text) for name, text in self._words.items()}
        return values | {"has.notice": to_value("", self._settings.notice is not None)}

    def pictures(self) -> dict[str, Path]:
        return dict(self._marks.values())

    def metadata(self, lang: str) -> dict[str, object]:
        """Return the .qmd's header."""
        names = ("department", "secretariat", "secretariat_short")
        return {
            "doc": self._doc,
            "office-region": self._words["region"].get(lang),  # Pandoc has its own `region`
            **{name.replace("_", "-"): self._words[name].get(lang) for name in _METADATA.split()},
            **{name.replace("_", "-"): term(name).get(lang) for name in names},
        }

    def participants(self, lang: str) -> str:
        people = self._publication.participants
        if not people:
            wanted = f"document.years.{self._stock.year}.participants"
            return placeholder("participants", wanted).get(lang)
        columns = ["name", "affiliation", *(["role"] if any(p.role for p in people) else [])]
        rows = [
            [term(f"participant_{column}").capital().get(lang) for column in columns],
            *(
                [_lines(getattr(p, c) or "-").get(lang).replace("\\\n", " ") for c in columns]
                for p in people
            ),
        ]
        return pipe_rows(rows)

    def _write(self) -> dict[str, Text]:
        settings, doc = self._settings, self._doc
        title = self._title()
        citation, twin = (self._citation(title, own) for own in (True, False))
        number = self._assigned("number")
        short_title = settings.short_title and self._prose(settings.short_title, "short_title")
        return {
            "title": title,
            "short_title": short_title or title,
            "stock_title": self._prose(term("stock_title"), "short_title").capital(),
            "series": term(doc),
            "number": number,
            "issn": term(f"{doc}_issn"),
            "catalogue": self._catalogue(number),
            "year": self._year(),
            "released": self._released(),
            "byline": self._byline(),
            "addresses": self._addresses(),
            "citation": citation,
            "twin_citation": Markup(twin.fr, twin.en),
            "notice": _lines(settings.notice or ""),
            "foreword": self._passage("foreword", settings.foreword, "foreword"),
            "review": self._passage("review", self._report.review, self._path("review")),
            **{name: self._assigned(name) for name in ("isbn", "doi")},
            **{name: self._standing(name) for name in ("region", "office", "email")},
            **{name: self._mark(name) for name in _MARK_HEIGHT_IN},
        }

    def _path(self, name: str) -> str:
        return f"years.{self._stock.year}.{self._doc}.{name}"

    def _assigned(self, name: str) -> Markup:
        given = getattr(self._report, name)
        return _lines(given) if given else placeholder(name, f"document.{self._path(name)}")

    def _standing(self, name: str) -> Markup:
        given = getattr(self._settings, name)
        return _lines(given) if given else placeholder(name, f"document.{name}")

    def _prose(self, text: Text, setting: str) -> Markup:
        """Return a setting that may hold Markdown and placeholders, on one line."""
        where = f"stock.yml, document.{setting}"
        check_pair(text, where)
        pair = Pair(text, "", where)

        def filled(lang: str) -> str:
            refuse_habits(pair, lang)
            line = re.sub(r"\s*\n\s*", " ", text.get(lang).strip())
            filler = Filler(self._known, written_in(text, lang), where)
            markdown = filler.markdown(line, traced=False)
            self.typed[lang].append(Piece(markdown, pair=pair))
            return markdown

        return _each(filled)

    def _passage(self, name: str, given: Text | None, setting: str) -> Markup:
        return self._prose(given, setting) if given else placeholder(name, f"document.{setting}")

    def _title(self) -> Text:
        is_interim = self._stock.settings.schedule.kind_of(self._stock.year or 0) == "interim"
        kind = "advisory_update" if self._doc == "advisory" and is_interim else self._doc
        given: dict = self._settings.titles
        return self._prose(given.get(kind) or term(f"{kind}_title"), f"titles.{kind}").capital()

    def _catalogue(self, placeholder_number: Markup) -> Markup:
        number = self._report.number
        filled = term(f"{self._doc}_catalogue").format(
            number=number.replace("/", "-") if number else placeholder_number
        )
        return Markup(filled.en, filled.fr)

    def _year(self) -> Markup:
        number = self._report.number
        return (
            _lines(number[:4])
            if number
            else placeholder("year", f"document.{self._path('number')}")
        )

    def _released(self) -> Text:
        if self._report.released is None:
            return self._assigned("released")
        day = date.fromisoformat(f"{self._report.released}-01")
        return _each(lambda lang: format_date(day, "MMMM y", locale=f"{lang}_CA")).capital()

    def _byline(self) -> Markup:
        several = len(self._settings.addresses) > 1
        names = [
            escape(f"{author.given} {author.surname}")
            + (f"^{','.join(map(str, author.addresses))}^" if several and author.addresses else "")
            for author in self._settings.authors
        ]
        if not names:
            return placeholder("authors", "document.authors")
        return _each(listed(Text(name, name) for name in names).get)

    def _addresses(self) -> Markup:
        addresses = [_lines(address) for address in self._settings.addresses]
        if len(addresses) < 2:
            return addresses[0] if addresses else placeholder("addresses", "document.addresses")
        return _each(
            lambda lang: "\\\n\\\n".join(f"^{i}^{a.get(lang)}" for i, a in enumerate(addresses, 1))
        )

    def _cited_authors(self, lang: str) -> str:
        if self._doc != "resdoc":
            return term("department_short").get(lang) + "."
        *first, last = [escape(cited_name(a)) for a in self._settings.authors] or [""]
        if not last:
            return placeholder("authors", "document.authors").get(lang)
        return term("before_last_author").get(lang).join(filter(None, [", ".join(first), last]))

    def _citation(self, title: Text, own: bool) -> Markup:
        """Word and PDF count their own pages. Those of the twin are for the analyst to give."""

        def line(lang: str) -> str:
            pages = ""
            if self._doc == "resdoc":
                pages = f"{self._assigned('pages').get(lang)}{NBSP}p. "
                if own:
                    given = _lines(self._report.pages or "").get(lang)
                    pages = f"[{given}]{{.pages}}"
            series = term(f"{self._doc}_cited").get(lang)
            stop = "" if title.get(lang).endswith((".", "?", "!")) else "."
            doi = term("doi_label").get(lang)
            return (
                f"{self._cited_authors(lang)} {self._year().get(lang)}. {title.get(lang)}{stop} "
                f"{series} {self._assigned('number').get(lang)}. {pages}"
                f"{doi} {self._assigned('doi').get(lang)}"
            )

        return _each(line)

    def _mark(self, name: str) -> Markup:
        if name != "recycle" and (name, "en") not in self._marks:
            return placeholder(name, f"document.marks.{name}")

        def image(lang: str) -> str:
            file = self._marks[name, lang][0] if (name, lang) in self._marks else f"{name}.png"
            alt = attribute(term(f"{name}_alt").get(lang))
            return f'![](figures/{file}){{.mark fig-alt={alt} height="{_MARK_HEIGHT_IN[name]}in"}}'

        return _each(image)
