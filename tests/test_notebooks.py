"""The bundled notebooks and their words keep the form that an analyst can read and change."""

import re

import nbformat
import pytest

from pandalus.build.book import Book, text_files
from pandalus.build.notebook import read_notebook
from pandalus.present.prose import Pair
from pandalus.stock.folder import Stock
from support import ROOT, code_of

SECTIONS = sorted(path.stem for path in ROOT.glob("notebooks/*.ipynb"))
each_section = pytest.mark.parametrize("section", SECTIONS)


@pytest.fixture(scope="module")
def book():
    return Book(Stock("example", 2020), {name: read_notebook(name) for name in SECTIONS})


@each_section
def test_no_fence_condition_or_placeholder_shows(section):
    for cell in nbformat.read(ROOT / f"notebooks/{section}.ipynb", 4).cells:
        if cell.cell_type == "code":
            assert not cell.outputs
            continue
        shown = re.sub(r"(?s)\$\$.*?\$\$|\$.*?\$|`.*?`|\]\(#[^()]*\)", "", cell.source)
        assert not re.search(r":::|[{}~]|@\w|^…", shown), cell.source
        tags = cell.metadata.get("tags", [])
        assert ("fr" in tags) == cell.source.startswith("<details>")
        assert ("en" in tags) == any(tag.startswith("name:") for tag in tags)


@each_section
def test_a_notebook_holds_no_sentence_and_no_check_of_settings(section):
    code = code_of(ROOT / f"notebooks/{section}.ipynb")
    assert "section.say(" not in code
    assert not re.search(r'InputError\(\s*f?"stock\.yml', code)


@each_section
def test_every_passage_is_asked_for(section, book):
    notebook = read_notebook(section)
    (file,) = text_files(notebook)
    cells = {each.argument for placed in book.cells[section].values() for each in placed}
    assert not cells & file.passages.keys()
    placed = {each.argument for calls in file.parts.values() for each in calls}
    included = {getattr(item, "argument", "") for p in book.standard.values() for item in p.items}
    code = code_of(notebook.path)
    assert not file.parts or "section.summarise(" in code
    for name in file.passages.keys() - placed - included:
        own = re.sub(rf"^{section}\.((fig|tbl)\.)?|\.alt$", "", name)
        assert f'"{own}"' in code or f'f"{own.rpartition(".")[0]}.{{' in code, name


def test_a_heading_is_a_passage_of_its_own(book):
    for name, passage in book.standard.items():
        texts = [item.text.en for item in passage.items if isinstance(item, Pair)]
        if any(re.search(r"(?m)^#+ ", text) for text in texts) and "commentary" not in name:
            assert name.endswith(".heading") and name.count("heading") == 1, name
            assert all("\n" not in text for text in texts), name


def test_the_manuals_links_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]:
        text = re.sub(r"(?s)```.*?```|`.*?`", "", page.read_text(encoding="utf-8"))
        for file, anchor in re.findall(r"\]\((?!http)([^()#]*)#?([^()]*)\)", text):
            target = page.parent / file if file else page
            assert target.is_file(), f"{page.name}: {file}"
            if anchor:
                headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
                slugs = [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
                assert anchor in slugs, f"{page.name}: {file}#{anchor}"
