"""In real assessments, everything has a name, and anything can be left out."""

import re

from lxml import html

from pandalus.build.assembly import Assembly
from pandalus.build.book import Book
from pandalus.build.crosschecks import labels_in
from pandalus.build.provenance import Provenance
from pandalus.build.runner import Run, plan, run_notebooks
from pandalus.present.templates import references
from pandalus.stock.folder import Stock

TAGS = ("p", "li", "figcaption", "img", "h1", "h2", "h3", "h4")
PRINTED = " | ".join(f"//main//{tag}" for tag in TAGS)


def assert_all_named(folder):
    stock = Stock(folder.parent.name, int(folder.name))
    book = Book(stock, plan(stock))
    for page in folder.glob("*.html"):
        names = {each.get("data-passage") for each in html.parse(page).xpath(PRINTED)}
        names -= book.own.keys()
        # Commentary that is required and not yet written has a placeholder under its name.
        assert {
            name for name in names - book.standard.keys() if name[:11] != "commentary."
        } == set()
        assert len(names) > 20


def printed(made, book, doc, lang, omit):
    settings = made.stock._settings
    document = settings.document.model_copy(update={"omit": omit})
    made.stock._settings = settings.model_copy(update={"document": document})
    assembly = Assembly(made, book, doc, lang)
    assembly.document()
    text = "\n\n".join(piece.markdown for piece in assembly.printed if not piece.is_dropped)
    return text, assembly.warnings


def assert_any_label_can_go(folder, docs, every=1):
    stock = Stock(folder.parent.name, int(folder.name))
    notebooks = plan(stock)
    made = Provenance(stock, notebooks, run_notebooks(Run(stock, folder.parents[1]), notebooks))
    book = Book(stock, notebooks)
    for doc in docs:
        whole, _ = printed(made, book, doc, "en", [])
        cited = [label for label in labels_in(whole) if label in references(whole)]
        assert cited
        for place, label in enumerate(cited[::every]):
            text, warnings = printed(made, book, doc, ("en", "fr")[place % 2], [label])
            labels = {name for name in references(text) if re.match("(fig|tbl|eq|sec)-", name)}
            assert label not in labels_in(text)
            assert labels <= set(labels_in(text)), label
            assert not warnings, label


def test_the_scotian_shelf(ess_2014):
    assert_all_named(ess_2014)
    assert_any_label_can_go(ess_2014, ["resdoc", "response", "advisory"], every=3)


def test_3lno(lno_2012):
    assert_all_named(lno_2012)


def test_every_section(simulated_2024):
    assert_all_named(simulated_2024)
    assert_any_label_can_go(simulated_2024, ["resdoc"], every=9)
