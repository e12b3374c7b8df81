"""A small stock taken all the way to --final, with an analyst's awkward text on the way."""

import docx
import pytest
from docx.shared import Pt
from PIL import Image

from outputs import pdf_text, schema_errors, word_paragraphs, word_xml
from pandalus.build.checklist import count_words
from pandalus.build.front_matter import cited_name
from pandalus.editing.copying import remark
from pandalus.present.agreement import Agreement
from pandalus.stock.settings.document import Author
from support import TOY_SETTINGS, edit, pair, pandalus, visible_text, write, write_notebook

AWKWARD = '<NA> $5 to 10$ 4T*5Z* @site4 {{< meta x >}} #panic("x") ] // \\ <w:p/> &amp;'
SETTINGS = """
document:
  region: {en: Test Region, fr: Région d’essai}
  authors:
    - {given: First, surname: Author, addresses: [1]}
    - {given: Second-Test B., surname: Writer, addresses: [1, 2]}
  addresses: ["One address\\nTown", Another address]
  foreword: {en: A foreword., fr: Un avant-propos.}
  marks: {signature: mark.png, wordmark: mark.png}
  years:
    2001:
      resdoc:
        number: 2002/000
        released: 2002-08
        isbn: {en: isbn-e, fr: isbn-f}
        doi: {en: doi-e, fr: doi-f}
        pages: {en: iv + 7, fr: iv + 8}
"""
OWN = """\
See @fig-own, @tbl-own and @eq-own.[^note]

[^note]: A footnote.

![Own picture](mark.png){#fig-own fig-alt="A grey bar" width="50%"}

| a | b |
|---|--:|
| x | 1 |

: Own table {#tbl-own}

- bullet
  - inner

1. one
2. two

Between.

1. one again

$$ y = \\frac{a}{b} $$ {#eq-own}
"""
WIDE = f"""\
import pandas as pd
def table(name, n):
    frame = pd.DataFrame({{f"c{{i}}_t": [1_000_000 + i] for i in range(n)}})
    columns = {{column: Text("t", "t") for column in frame}}
    section.table(name, frame, columns, caption=Text(name, name))
table("wide", 11)
table("wider", 20)
section.table("text", pd.DataFrame({{"x": [{AWKWARD!r}]}}), {{"x": Text("x", "x")}},
              caption=Text("{{x}}", "{{x}}"), fill={{"x": {AWKWARD!r}}})
"""
FORMATS = ("--format", "html", "--format", "docx", "--format", "pdf")


@pytest.fixture
def ready(toy):
    stock = toy / "data/toy"
    write(stock / "stock.yml", TOY_SETTINGS.replace("[first, second]", "[first]") + SETTINGS)
    Image.new("L", (300, 60), "grey").save(stock / "mark.png")
    write(stock / "text/abstract.md", pair("Short.", "Bref."))
    own = OWN + "\n@dfo2009"
    confirmed = pair(own, own) + remark(Agreement.of(own, own))
    write(stock / "text/introduction.md", confirmed)
    cited = "@tbl-first-wide, @tbl-first-wider, @tbl-first-text."
    write_notebook(toy, "first", pair(cited, cited), WIDE)
    return toy


@pytest.mark.parametrize("renderer", ["pandoc", "quarto"])
def test_a_complete_stock_is_final_in_every_format(ready, renderer, request):
    if renderer == "quarto":
        request.getfixturevalue("quarto")
    options = ("--final", "--lang", "fr", "--renderer", renderer)
    assert "To do" not in pandalus("build", "toy", 2001, *options, *FORMATS, cwd=ready)
    word = ready / "_output/toy/2001/resdoc-fr.docx"
    paragraphs = word_paragraphs(word)
    texts = {
        "docx": " ".join(text for _, text in paragraphs),
        "pdf": pdf_text(word.with_suffix(".pdf")),
        "html": visible_text(word.with_suffix(".html").read_text(encoding="utf-8")),
    }
    for kind, text in texts.items():
        text = "".join(text.replace("\u2060", "").split())
        assert text.count("".join(AWKWARD.split())) == 2, kind
        for expected in ("Author, F. et Writer, S.-T.B. 2002.", "Fs70-5/2002-000F-PDF", "iv + 7"):
            assert "".join(expected.split()) in text, kind
        assert "Figure1.Ownpicture" in text
        assert "Tableau1.Owntable" in text
        assert "MPO.2009.Cadredécisionnel" in text, kind
        assert all(f"10000{i:02}" in text for i in range(20)), kind

    assert schema_errors(word) == []
    assert ("Légende : Tableau", "Tableau\u00a03 (suite).") in paragraphs
    styles = {text: style for style, text in paragraphs}
    assert [styles[t] for t in ("bullet", "inner", "two")] == [
        "List Bullet",
        "List Bullet 2",
        "List Number",
    ]
    body = word_xml(word)
    assert len(set(body.xpath("//w:pPr[w:pStyle/@w:val='ListNumber']//w:numId/@w:val"))) == 2
    assert len(body.xpath("//w:pgSz[@w:orient='landscape']")) == 3
    assert body.xpath("//wp:docPr[@descr='A grey bar']")


def test_final_refuses_and_lists_all_that_is_left(ready):
    stock = ready / "data/toy"
    edit(stock / "stock.yml", "        released: 2002-08\n", "")
    write(stock / "text/abstract.md", pair("[Ask]{.placeholder}", "mot " * 401))
    output = pandalus("build", "toy", 2001, "--final", "--renderer", "pandoc", cwd=ready, status=2)
    assert "under document.years.2001.resdoc, give released" in output
    assert "mandatory section sec-abstract has no text" in output
    assert "French “Résumé” has 401 words; the limit is 400" in output
    assert "placeholder “Ask”" in output
    assert not list(ready.glob("_output/toy/2001/*.html"))

    # Another year has none of this one's numbers.
    assert "give doi, isbn" in pandalus("build", "toy", 2002, "--renderer", "pandoc", cwd=ready)


def test_the_official_template_sets_the_styles(ready):
    template = docx.Document()
    template.add_paragraph("Guidance that must not be printed")
    template.sections[0].header.paragraphs[0].text = "Old header"
    template.styles["Body Text"].font.size = Pt(13)
    template.styles.add_style("toc 1", 1).paragraph_format.tab_stops.add_tab_stop(Pt(540))
    template.save(ready / "data/toy/official.docx")
    edit(ready / "data/toy/stock.yml", "  marks:", "  templates: {resdoc: official.docx}\n  marks:")
    options = ("--lang", "en", "--format", "docx", "--renderer", "pandoc")
    pandalus("build", "toy", 2001, *options, cwd=ready)
    made = docx.Document(ready / "_output/toy/2001/resdoc-en.docx")
    assert made.styles["Body Text"].font.size == Pt(13)
    assert "Caption - Figure" in {paragraph.style.name for paragraph in made.paragraphs}
    assert not any("Guidance" in paragraph.text for paragraph in made.paragraphs)
    assert "Old header" not in made.sections[0].header.paragraphs[0].text
    assert made.sections[-1].footer.paragraphs[0].alignment.name == "CENTER"
    line = next(paragraph for paragraph in made.paragraphs if paragraph.style.name == "toc 1")
    stops = [
        (t.position.pt, t.alignment.name, t.leader.name) for t in line.paragraph_format.tab_stops
    ]
    assert stops == [(468, "RIGHT", "DOTS"), (540, "CLEAR", "SPACES")]

    write(ready / "data/toy/official.docx", "not a Word file")
    assert "is no Word file" in pandalus("build", "toy", 2001, *options, cwd=ready, status=2)


def test_a_picture_needs_a_file_and_alt_text(ready):
    path = ready / "data/toy/text/introduction.md"
    for image, message in (("![a](gone.png)", "no picture"), ("![a](mark.png)", "no alt text")):
        write(path, pair(image, image))
        assert message in pandalus("build", "toy", 2001, cwd=ready, status=2)


def test_words_are_counted_as_printed():
    text = '## Title\n\n- It was [14\u00a0558]{.value data-key="a.b"}\u00a0t - [here](http://a.b).'
    assert count_words(text + "\n\n::: {#fig-x}\n![](x.png)\n\nA caption\n:::") == 4


@pytest.mark.parametrize(
    ("given", "initials"), [("Élise", "É."), ("Jean-Luc", "J.-L."), ("Mary A.", "M.A.")]
)
def test_initials(given, initials):
    assert cited_name(Author(given=given, surname="Test")) == f"Test, {initials}"
