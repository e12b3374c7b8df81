"""The library's words are in the glossary, and a faulty glossary says where."""

import ast
import re
from collections import Counter

import pytest
import yaml

from pandalus import InputError, Text, glossary
from pandalus.present.glossary import phrase, term, terms
from pandalus.stock.folder import Stock
from support import ROOT, code_of, write

LIBRARY = ROOT / "lib" / "pandalus"


@pytest.fixture(scope="module")
def calls():
    """Every call in the library and the notebooks: its file, its line, its name and the call."""
    sources = {path: path.read_text(encoding="utf-8") for path in sorted(LIBRARY.rglob("*.py"))}
    sources |= {path: code_of(path) for path in sorted(ROOT.glob("notebooks/*.ipynb"))}
    return [
        (path.relative_to(ROOT).as_posix(), node.lineno, name, node)
        for path, source in sources.items()
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call)
        and (name := getattr(node.func, "id", None) or getattr(node.func, "attr", None))
    ]


def choices(node):
    """Return the literal strings that an expression may be."""
    if isinstance(node, ast.IfExp):
        return choices(node.body) + choices(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def pieces(node):
    """Return the literal strings that an expression is put together from."""
    if isinstance(node, ast.JoinedStr | ast.BinOp):
        return [piece for child in ast.iter_child_nodes(node) for piece in pieces(child)]
    if isinstance(node, ast.IfExp):
        return pieces(node.body) + pieces(node.orelse)
    return choices(node)


def has_words(call):
    given = [*call.args, *(each.value for each in call.keywords if each.arg != "code")][:2]
    literal = " ".join(piece for node in given for piece in pieces(node))
    return re.search(r"[^\W\d_]", re.sub(r"\{\w*\}", "", literal)) is not None


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ('Text("Catch", "Prises")', True),
        ('Text(en=f"in {year}", fr=f"en {year}")', True),
        ('Text(a + ("s" if n else ""), b)', True),
        ('Text("{a} ({b})", "{a} ({b})")', False),
        ('Text(f"{x.en}%", given["fr"])', False),
    ],
)
def test_words_are_told_from_formatting(code, expected):
    assert has_words(ast.parse(code, mode="eval").body) is expected


def test_no_module_or_notebook_holds_wording(calls):
    assert not [
        f"{file}:{line}"
        for file, line, name, call in calls
        if name in ("Text", "Markup") and has_words(call)
    ]


def test_every_literal_key_is_in_the_glossary(calls):
    assert not [
        f"{file}:{line}: {key}"
        for file, line, name, call in calls
        if name in ("term", "phrase", "said") and call.args
        for key in choices(call.args[0])
        if key not in terms()
    ]


def test_each_wording_is_written_once():
    """Make the others aliases, so that a correction is made in one place."""
    files = (yaml.safe_load(path.read_bytes()) for path in ROOT.glob(glossary.FILES))
    written = Counter(
        str(entry) for file in files for entry in file.values() if type(entry) is dict
    )
    assert [entry for entry, times in written.items() if times > 1] == []


@pytest.fixture
def local(toy):
    """The path of a workspace's own glossary, which is read afresh."""
    glossary.terms.cache_clear()
    yield toy / "documents" / "glossary" / "local.yml"
    glossary.terms.cache_clear()


def test_an_alias_keeps_its_key_and_its_place(local):
    write(local, "mine_a: mine_b\nmine_b: {en: b, fr: bé}\n")
    assert term("mine_a") == Text("b", "bé", "mine_a")
    assert list(terms())[-2:] == ["mine_a", "mine_b"]


def test_a_workspace_rewords_the_library(local):
    write(local, "setting.test_trawl: {en: new trawl, fr: nouveau chalut}\n")
    assert Stock("toy").settings.survey.test_gear == Text("new trawl", "nouveau chalut")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a: {en: a, fr: a}\nb: c: d\n", "line 2: This is not valid YAML"),
        ("a: year\na: zone\n", "line 2: 'a' is already set on line 1"),
        ("a: {en: a}\n", "line 1: give 'a' as"),
    ],
)
def test_a_faulty_glossary_is_named_even_while_a_stock_is_read(local, content, message):
    write(local, content)
    for read in (lambda: phrase("year"), lambda: Stock("toy")):
        with pytest.raises(InputError, match=rf"local\.yml, {message}"):
            read()
