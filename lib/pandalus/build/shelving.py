"""Decides what a year's folder will hold: the documents ordered, and those that still match."""

import shutil
from collections.abc import Callable, Mapping

from pandalus.build.freshness import Ingredients, earlier_documents, parts, still_current
from pandalus.build.ledger import files_in
from pandalus.build.press import WORKBOOK, Press
from pandalus.build.project import Source
from pandalus.build.publish import Edition
from pandalus.build.renderers import Renderer
from pandalus.build.runner import Run

PROJECT = "quarto"
_DOCUMENTS = [
    f"{doc}-[ef][nr].{suffix}"
    for doc in ("resdoc", "response", "advisory")
    for suffix in ("html", "docx", "pdf")
]
# What a build writes beside the documents, for a folder that has no ledger to say so.
_PAGES = ["notebooks/*-en.html", "notebooks/*-fr.html"]
_SOURCES = [
    *(
        "_quarto*.yml",
        "*-[ef][nr].qmd",
        "*-[ef][nr].typ",
        "reference*-[ef][nr].*",
        "references.bib",
    ),
    *("sections/_*.md", "figures/*", "fonts/*", "documents/filters/*", "documents/styles/*"),
]


def fill(
    run: Run,
    edition: Edition,
    ordered: Mapping[str, Renderer],
    assemble: Callable[[str, str], Source],
) -> None:
    """Render the documents ordered, by file name, and withdraw whatever is out of date."""
    ingredients = Ingredients(edition.new / PROJECT)
    earlier = {n: each for n, each in earlier_documents(edition).items() if n not in ordered}
    documents = {name: assemble(*parts(name)[:2]) for name in ordered}
    documents |= still_current(edition, earlier, ingredients, assemble)
    if documents:
        Press(run, ingredients, documents).print_all(ordered)
    else:
        shutil.rmtree(ingredients.project)
    edition.bases |= {n: ingredients.basis(source, parts(n)[2]) for n, source in documents.items()}
    withdraw_the_rest(edition)


def withdraw_the_rest(edition: Edition) -> None:
    """Withdraw every document that has no basis in this edition, and what went with them."""
    folder, known = edition.target, edition.last.files
    by_hand = [f"{PROJECT}/{pattern}" for pattern in _DOCUMENTS]
    patterns = [*_DOCUMENTS, *by_hand, WORKBOOK]
    if not known:
        patterns += [*_PAGES, *(f"{PROJECT}/{pattern}" for pattern in _SOURCES)]
    pages = (name for name in known if name.startswith("notebooks/"))
    edition.withdrawn |= {*files_in(folder, *patterns), *pages} - set(edition.bases)
    edition.dropped |= {name for name in known if name.startswith(f"{PROJECT}/")}
