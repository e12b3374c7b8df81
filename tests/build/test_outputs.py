"""After any command, each document in the year's folder matches the inputs, and each link works."""

import re
import runpy
import shutil
from functools import cache
from pathlib import Path

import pytest

from pandalus.build import documents, ledger, runner
from pandalus.build.cache import library_digests
from pandalus.build.renderers import Renderer
from pandalus.checks import open_checked
from pandalus.errors import BuildError, InputError
from pandalus.review import record, reproduced
from pandalus.review.diff import write_diff
from pandalus.review.index import Built, write_index
from support import ROOT, edit, pair, write, write_notebook

QUICK = runpy.run_path(str(Path(__file__).with_name("quick_kernels.py")))
OUT = Path("_output")
YEAR = OUT / "toy/2001"
SETTINGS = Path("data/toy/stock.yml")
TEXT = Path("data/toy/text/introduction.md")
BOTH = {"resdoc-en.html", "resdoc-fr.html"}
library = cache(library_digests)


class Plain(Renderer):
    """Renders a document as its source, with the places and links that a page has."""

    def render(self, qmd, lang, to, suffix=""):
        links = f'<!--language--><a href="notebooks/first-{lang}.html">'
        write(qmd.with_suffix(f".{to}"), links + documents.project.expanded(qmd))

    def fragment(self, markdown, *others):
        return markdown


PLAIN = Plain("plain", "1", "")


@pytest.fixture(autouse=True)
def quick(toy, monkeypatch):
    """Neither a kernel nor Pandoc is started."""
    for name, stand_in in {
        "build.runner._kernels": QUICK["QuickKernels"],
        "section.ReadWatcher": QUICK["Unwatched"],
        "build.html.notebook_pages.bundled_pandoc": lambda: PLAIN,
        "build.press.Press._render": lambda _, renderer, s, to: renderer.render(s.qmd, s.lang, to),
        "build.project.draw_symbol": lambda *_: None,
        "build.formats.prepare": lambda *_: {},
        "build.word.record.add_record": lambda *_: None,
        "build.cache.library_digests": library,
        "build.runner.library_digests": library,
        "review.record.library_digests": library,
    }.items():
        monkeypatch.setattr(f"pandalus.{name}", stand_in)
    write(TEXT, pair("Words.", "Mots."))


def job(year=2001):
    return runner.Run(open_checked("toy", year), OUT, 1)


def build(langs="en fr", formats="html", docs="resdoc", year=2001, renderer=PLAIN):
    order, run = documents.Order(docs.split(), langs.split(), formats.split(), renderer), job(year)
    return said(documents.build(run, order, record.keep, reproduced.appendix_for(run.stock)))


def compute(*sections):
    return said(documents.compute(job(), sections, record.keep))


def said(outcome):
    for page in OUT.rglob("*.html"):
        if not any(part.startswith((".", "set-aside")) for part in page.parts):
            for link in links(page):
                assert (page.parent / link).is_file(), (page, link)
    return " ".join(outcome.warnings)


def links(page):
    return set(re.findall(r'<a [^>]*href="([\w./-]+)[#"]', page.read_text(encoding="utf-8")))


def there(folder=YEAR):
    return {path.name for path in folder.glob("*-[ef][nr].*")}


def correct_the_data():
    edit(Path("data/toy/indicators.csv"), "2001,1500", "2001,150")


def test_languages_built_in_turn_are_linked_until_one_is_stale():
    build("en")
    assert there(YEAR / "notebooks") == {"first-en.html", "second-en.html"}
    assert "set-aside" not in build("fr", renderer=Plain("other", "2", ""))
    assert "resdoc-fr.html" in links(YEAR / "resdoc-en.html")
    assert "resdoc-en.html" in links(YEAR / "resdoc-fr.html")
    assert "first-fr.html" in links(YEAR / "notebooks/first-en.html")

    write(TEXT, pair("Words.", "Autres mots."))
    assert re.search(r"resdoc-fr.html: out of date, so moved to \S+stale", compute())
    assert there() == {"resdoc-en.html"}


def in_the_workspace(name, addition):
    write(Path(name), (ROOT / name).read_text(encoding="utf-8") + addition)


CHANGES = {
    "data": correct_the_data,
    "settings": lambda: edit(SETTINGS, "jouet simulé", "jouet"),
    "text": lambda: write(TEXT, pair("Words.", "Autres mots.")),
    "picture": lambda: shutil.copyfile(ROOT / "docs/screenshot.png", "map.png"),
    "references": lambda: edit(Path("data/toy/own.bib"), "1999", "1998"),
    "styles": lambda: in_the_workspace("documents/styles/cjfas.csl", "\n"),
    "notebook": lambda: edit(Path("notebooks/second.ipynb"), "factor * ", "factor + "),
}


@pytest.mark.parametrize("change", CHANGES)
def test_each_kind_of_change_sets_aside_the_other_documents(change):
    from PIL import Image

    Image.new("RGB", (9, 9)).save("map.png")
    write(Path("data/toy/own.bib"), "@book{own, author={A. B}, title={C}, year={1999}}")
    words = '[@own]\n\n![A map.](../../map.png){#fig-map fig-alt="A map."}'
    write(TEXT.with_name("conclusions.md"), pair(words, words))
    build("fr", "html docx")
    CHANGES[change]()
    assert "resdoc-fr.docx, resdoc-fr.html: out of date" in build("en")
    assert there() == {"resdoc-en.html"}


def test_a_run_keeps_what_matches_and_leaves_nothing_stale():
    published = "format: 1\nfigures:\n- {year: 2001, key: first.total_t, published: 2500, "
    published += "what: {en: Total, fr: Total}, source: {en: A paper, fr: Un article}}"
    write(Path("data/toy/published.yml"), published)
    build(formats="html docx")
    write(Path("data/toy/text/2002/introduction.md"), pair("Later.", "Plus tard."))
    write(YEAR / "quarto/mine.txt", "mine")
    assert "set-aside" not in compute("first")
    assert len(there()) == 4

    edit(SETTINGS, "factor: 2", "factor: 3")
    assert "results.xlsx: out of date" in compute("first")
    left = {n for n in ledger.files_in(YEAR, "**/*") if not n.startswith((".", "set-aside"))}
    assert left == {"values.json", "record.json", "quarto/mine.txt"}


def test_edited_outputs_are_kept_and_named():
    build(formats="html docx")
    names = ["quarto/resdoc-en.qmd", "resdoc-en.docx", "resdoc-fr.html", "results.xlsx"]
    for name in [*names, "resdoc-fr.docx"]:
        write(YEAR / name, "reviewed")
    assert f"{', '.join(names)}: changed by hand" in build("en", "docx")
    [kept] = YEAR.glob("set-aside/kept-*")
    assert {(kept / name).read_text(encoding="utf-8") for name in names} == {"reviewed"}
    assert (YEAR / "resdoc-fr.docx").read_text(encoding="utf-8") == "reviewed"
    correct_the_data()
    assert "resdoc-fr.docx: changed by hand" in compute()


def test_a_folder_of_the_first_release_loses_nothing_and_keeps_nothing_stale():
    build(formats="html docx")
    (YEAR / ledger.FILE).unlink()
    mine = [YEAR / name for name in ("minutes.docx", "notebooks/mine.html", "quarto/mine.txt")]
    for path in mine:
        write(path, "mine")
    correct_the_data()
    assert "not on record" in build("en")
    assert there() == {"resdoc-en.html"}
    assert [path.name for path in YEAR.glob("quarto/*.qmd")] == ["resdoc-en.qmd"]
    assert len(there(next(YEAR.glob("set-aside/kept-*")))) == 4
    assert all(path.is_file() for path in mine)


def test_diffs_and_the_index_go_once_they_no_longer_hold():
    build()
    write_diff(job(), "2000", "2002")
    write_index(OUT, [Built("toy", 2001, [YEAR / name for name in BOTH])])
    assert "set-aside" not in build("en")
    assert len(there(OUT / "toy")) == 2
    edit(Path("data/toy/indicators.csv"), "9000", "900")
    warnings = build("en")
    assert "diff-2000-2002-en.html, diff-2000-2002-fr.html: out of date" in warnings
    assert "index.html: out of date" in warnings

    write(OUT / "index.html", "My own page.")
    assert "index.html" not in compute()
    write_index(OUT, [Built("toy", 2001, [], 1, "It failed.")])
    assert next(OUT.glob("set-aside/kept-*/index.html")).read_bytes() == b"My own page."
    assert "index.html: out of date" in compute()


def test_a_confidential_stock_leaves_nothing_aside_in_the_output_folder(toy):
    private = toy / "_output-private"
    build(year=2002)
    write(OUT / "toy/2002/resdoc-en.html", "reviewed")
    build("en", year=2002)
    build(formats="docx")
    write(YEAR / "failed-first.ipynb", "rows")
    write(SETTINGS, SETTINGS.read_text(encoding="utf-8") + "confidentiality: {least_vessels: 3}\n")
    assert "resdoc-fr.docx: out of date, so moved to _output-private" in build("en")
    write_notebook(toy, "second", "1 / 0")
    with pytest.raises(BuildError, match=r"kept in .*_output-private"):
        compute()
    assert (private / ".gitignore").read_bytes() == b"*\n"
    assert not [*OUT.rglob("set-aside"), *OUT.rglob("*.ipynb")]
    assert [p.name for p in OUT.glob(".cache/*")] == [".translations"]  # fingerprints of text alone
    assert next(private.glob("toy/2002/set-aside/*/resdoc-en.html")).read_bytes() == b"reviewed"


def test_a_run_of_one_section_publishes_nothing_of_another_that_is_refused():
    write(SETTINGS, SETTINGS.read_text(encoding="utf-8") + "confidentiality: {least_vessels: 3}\n")
    build("en", "docx")

    def refusing_second(run, made, folder):
        if "second" in made.results:
            raise InputError("It names a vessel.")

    documents.compute(job(), ["first"], refusing_second)
    assert not [*there(), *YEAR.glob("results.xlsx")]


def test_a_failed_notebook_is_removed_unless_it_was_worked_on(toy):
    for is_edited in (False, True):
        write_notebook(toy, "second", "1 / 0")
        with pytest.raises(BuildError):
            compute()
        if is_edited:
            write(YEAR / "failed-second.ipynb", "my fix")
        write_notebook(toy, "second", "1")
        assert ("may hold edits" in compute()) == is_edited
        assert len(list(YEAR.rglob("failed-second.ipynb"))) == is_edited
