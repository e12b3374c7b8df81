"""What analysts type comes out as they meant it."""

import io
import re
import shutil
import zipfile

import pytest
from PIL import Image

from pandalus.present.templates import Filler, references
from pandalus.present.writing.stretches import stretches
from support import edit, pair, write
from typesetting import typeset

KINDS = ("html", "docx", "pdf")


def say(stock, text, name="introduction"):
    write(stock / f"text/{name}.md", pair(text, text))


@pytest.mark.parametrize(
    "text",
    [
        "5 M$, contre 7 M$ l’an",
        "de 2,50\u00a0$/lb à 3,10\u00a0$/lb",
        "$5 million, or 7 M$",
        "$5-$10",
        "5$-10$",
        "$5 to 10$",
        "Value (M$) and price ($/lb)",
        "5 $US contre 7 M$",
        "${a.low}-${a.high}",
        "Il vaut 5 M$. Avant, 7 M$.",
        "**5 M$** et **7 M$**",
    ],
)
def test_money_is_not_maths(text):
    assert "maths" not in dict(stretches(text))


@pytest.mark.parametrize(
    "text",
    ["km$^2$", "in 2020 $F$ was", "$2x$", "$-1$", "$|x|$", "$a + b$", "$0.4 K$", "10$\\times$5"],
)
def test_maths_is_maths(text):
    assert "maths" in dict(stretches(text))


def test_any_key_that_pandoc_reads_is_a_reference():
    text = "@DFO-2020, [@a:b.c; -@2001é]. @{x;y} @Eq-a. me@dfo.ca \\@no `@no` [x](http://a/@no)"
    assert references(text) == {"DFO-2020", "a:b.c", "2001é", "x;y", "eq-a"}
    assert Filler({}, "fr", "").markdown("@{o'brien}") == "@{o'brien}"


AS_PRINTED = {
    "3*{year} and {year}*0.3, F*B and M*N": "3*2001 and 2001*0.3, F*B and M*N",
    "(2019*, 2020*), r = 0.6** and 0.8***": "(2019*, 2020*), r = 0.6** and 0.8***",
    "*B*0, B*t*, **a *b* c**, (*d*) *e 3*4 f*": "B0, Bt, a b c, (d) e 3*4 f",
    "10^3^-10^4^, 0.4B~0~-0.8B~0~, 10^{year}^": "103-104, 0.4B0-0.8B0, 102001",
    "5\\,000 et~al.~2018 www.a.ca/~x~y--z": "5 000 et al. 2018 www.a.ca/~x~y--z",
    "5.2 [4.1-6.3](n=12) [3-5](kg/h)": "5.2 [4.1-6.3](n=12) [3-5](kg/h)",
    "2019. Poor.\n2015. Good.": "2019. Poor. 2015. Good.",
    ">200 m was deep.": ">200 m was deep.",
    "It was\n- 5% here and\n+ 3% there": "It was - 5% here and + 3% there",
    "+----+-----+---+-----+\n|>200| - 5 | - | 12. |\n+----+-----+---+-----+": ">200 - 5 - 12.",
    "taux $CA/$US, 5M$-7M$, the 1990's": "taux $CA/$US, 5M$-7M$, the 1990’s",
    "[@alpha, @DFO:2001.b]": "(Alphason 2001; Betason 2001)",
    "[@alpha, p. 3, and @DFO:2001.b]": "(Alphason 2001, p. 3; Betason 2001)",
    "[@alpha, see also @DFO:2001.b]": "(Alphason 2001; see also Betason 2001)",
    "[@alpha, 8,050 t] @alpha [95% CI]": "(Alphason 2001, 8,050 t) Alphason (2001, 95% CI)",
}


def test_what_looks_like_markup_and_is_not_is_printed_as_typed(stock):
    say(stock, "\n\n".join([*AS_PRINTED, "$p < 5% + 0,25 + 77$"]))
    made = typeset(stock)
    for kind in KINDS:
        text = made.text(kind)
        assert [each for each in AS_PRINTED.values() if each not in text] == [], kind
    assert re.search("%<.*>0,25<.*>77<", made.html)


def test_omitting_a_figure_leaves_whole_sentences_and_lists(stock):
    edit(stock / "stock.yml", "[pa]", "[pa]\ndocument: {omit: [fig-own]}")
    figure = '![Map](a.png){#fig-own fig-alt="x"}'
    say(
        stock,
        f"{figure}\n\nDown (Fig. 2. Old), in @fig-own. Next.\n\n- @fig-own.\n- Kept.",
    )
    made = typeset(stock, ["html"])
    assert made.text("html").startswith("Start Next. Kept.")
    assert "<li" in made.html


def test_signs_between_numbers_are_kept(stock):
    figures = "".join(f'\n\n![C](a.png){{#fig-{n} fig-alt="x"}}' for n in "ab")
    say(stock, f"3*4 and 5*6, 10^3/10^4, ^14^C, @fig-a-@fig-b.{figures}")
    assert "3*4 and 5*6, 10^3/10^4, 14C, Figure 1–Figure 2." in typeset(stock, ["html"]).text(
        "html"
    )


def test_each_footnote_and_link_keeps_its_own_text(stock):
    for name in ("introduction", "biology"):
        say(
            stock,
            f"On {name}.[^1] [Site][1]\n\n[^1]: Note on {name}.\n\n[1]: https://{name}.ca",
            name,
        )
    with (stock / "text/biology.md").open("a", encoding="utf-8") as file:
        file.write(pair("… More.[^far]", "… Plus.[^far]") + pair("[^far]: Far.", "[^far]: Loin."))
    made = typeset(stock, ["html"])
    assert "On biology.2 Site More.3" in made.text("html")
    assert re.search("Note on introduction.*Note on biology.*Far", made.text("html"))
    assert re.findall(r'href="https://(\w+)', made.html) == ["introduction", "biology"]


FLOATS = """\
[see @fig-both, left; @tbl-two], [@fig-south; @alpha], [-@tbl-two], [Fig. @fig-both].

::: {#fig-both layout-ncol=2}
![North](a.png){fig-alt="North in {year}"}

![South](<b (1).PNG>){#fig-south fig-alt="South"}

Two grounds.
:::

![No number](a.png){fig-alt="Narrow" width=5.08cm}

+------+-----------+
| Year | North     |
|      +-----+-----+
|      | TAC | Cut |
+======+=====+=====+
|{year}| closed    |
+------+-----------+

: Catch {#tbl-two}

::: {.callout-note}
## Caution
Late.
:::

{{< pagebreak >}}

# Effects of pH in 3Ps (kg/h)

a) first
b) second
"""


def test_figures_tables_and_quartos_syntax(stock):
    shutil.copy(stock / "b.png", stock / "b (1).png")
    say(stock, FLOATS)
    made = typeset(stock)
    for kind in KINDS:
        text = made.text(kind)
        assert "(see Figure 1, left; Table 1), (Figure 1b; Alphason 2001), 1, (Fig. 1)." in text
        assert "(a) North (b) South Figure 1. Two grounds. No number" in text
        assert "2001 closed" in text
        assert kind == "html" or "EFFECTS OF pH IN 3Ps (kg/h)" in text
    assert 'alt="North in 2001"' in made.html
    assert re.search(r'class="notice">\s*<p[^>]*><strong>Caution', made.html)
    assert "first<br" in made.html
    word = made.word()
    assert word.count("<w:tblHeader") == word.count('<w:gridSpan w:val="2"') == 2
    assert '<w:vMerge w:val="restart"' in word
    assert f'<wp:extent cx="{2 * 914400}"' in word
    assert '<w:caps w:val="0"' in word
    assert "<w:pageBreakBefore" in word or 'w:type="page"' in word
    assert made.source.warnings == []


def test_a_page_break_holds_before_a_table(stock):
    say(stock, "Before.\n\n\\newpage\n\n| A |\n|---|\n| 1 |")
    assert "<w:pageBreakBefore" in typeset(stock, ["docx"]).word().partition("<w:tbl>")[2]


def test_a_photograph_is_turned_upright_and_loses_the_cameras_notes(stock):
    notes = Image.Exif()
    notes[0x0112] = 6
    photo = Image.new("RGB", (60, 20), "white")
    photo.paste("black", (0, 0, 30, 20))
    photo.save(stock / "p.jpg", exif=notes)
    say(stock, '![Deck](p.jpg){fig-alt="Deck"}')
    with zipfile.ZipFile(typeset(stock, ["docx"]).path("docx")) as file:
        name = next(each for each in file.namelist() if each.endswith(".jpg"))
        printed = Image.open(io.BytesIO(file.read(name)))
    assert printed.size == (20, 60)
    assert printed.getpixel((10, 5)) < (50,) * 3 < printed.getpixel((10, 55))
    assert not printed.getexif()


def test_a_file_of_pairs_or_of_one_language_can_be_included(stock):
    write(stock / "text/gear.md", "The gear of {year}.")
    write(stock / "text/parts/_both.qmd", pair("Shared.", "Commun."))
    text = pair("{{< include gear.md >}}", "L’engin de {year}.") + "{{< include parts/_both.qmd >}}"
    write(stock / "text/introduction.md", text)
    made = typeset(stock, ["html"])
    assert "The gear of 2001. Shared." in made.text("html")
    assert made.source.assembly.stock._warnings == []


def test_a_bundled_passage_keeps_its_source_when_the_stock_takes_the_key(stock):
    write(stock / "more.bib", "@book{dfo2009, author={Other, O.}, year={2009}, title={A bank}}")
    outline = stock.parents[1] / "documents/response.qmd"
    write(outline, outline.read_text(encoding="utf-8") + pair("Policy @dfo2009.", "@dfo2009"))
    say(stock, "Ours @dfo2009.")
    made = typeset(stock, ["html"])
    assert "Ours Other (2009)" in made.text("html")
    assert "Policy DFO (2009)" in made.text("html")
    assert any("dfo2009" in warning for warning in made.source.warnings)
