"""A fault in the text is refused by its file and line, with what to write instead."""

import pytest

from pandalus import InputError
from pandalus.build.renderers import bundled_pandoc
from pandalus.checks import find_problems
from pandalus.checks.outside import outside_notices
from support import edit, pair, pandalus, write
from typesetting import typeset

FAULTS = {
    "\\begin{equation} R = \\alpha S_{y} \\end{equation}": "Write $$ … $$ {#eq-name}",
    "See Figure \\@ref(fig:map).": "Write @fig-name",
    "\\textit{Pandalus} lives here.": "Write *words*",
    "As \\citep{alpha} says.": "Write @key",
    "It was 5 \\pm 2.": "between dollar signs",
    "Where \\(B_t\\) is biomass.": "Write $ … $",
    "It was `r round(x)` t.": "Record the value in a notebook",
    "```{ojs}\nx = 1\n```": "never run",
    "{{< meta title >}}": "only Quarto knows",
    "{{< show fig-a >}}": "outside the '::: en'",
    "Below $F_{\\rm MSY}$.": "Write \\mathrm{…}",
    "![Map](a.png)": "no alt text",
    '![Map](a.png){#fig-m fig-alt="x"} is a map.': "paragraph of its own",
    '![Map](none.png){fig-alt="x"}': "no picture 'none.png'",
    '![Map](https://example.org/a.png){fig-alt="x"}': "Save it in the stock's folder",
    '![Map](cut.png){fig-alt="x"}': "damaged",
    '![Map][m]{fig-alt="x"}\n\n[m]: stock.yml': "neither PNG nor JPEG",
    "Gear.[^none]": "has no text",
    "[^idle]: A note.": "nothing refers to [^idle]",
    "Year\tCatch\n2019\t1 200": "Write a pipe table",
    "| S | 22 |": "belong to no table",
    "$$a \\\\ b$$": "aligned",
    "[Click](javascript:x)": "no web address",
    "[Words]{typst:text:fill=red}": "no effect",
    "---\nfilters: [x.lua]\n---": "block of settings",
}


def test_check_names_every_fault_at_once_by_its_line(stock):
    (stock / "cut.png").write_bytes((stock / "a.png").read_bytes()[:60])
    text, expected = "", []
    for typed, remedy in FAULTS.items():
        start, text = text.count("\n"), text + pair(*[f"Sound.\n\n{typed}"] * 2)
        down = 2 * ("[m]:" in typed)
        expected += [(start + down + line, remedy) for line in (4, 9 + typed.count("\n"))]
    write(stock / "text/introduction.md", text)
    errors = sorted((p.row, p.message) for p in find_problems(stock) if p.is_error)
    assert [line for line, _ in errors] == [line for line, _ in expected]
    for (_, message), (_, remedy) in zip(errors, expected, strict=True):
        assert remedy in message


@pytest.mark.parametrize(
    ("typed", "remedy"),
    [
        ("It is {pa.sbb_t} t.", "unknown placeholder"),
        ("See @fig-none.", "is no figure"),
        ("Sold @5 a pound.", r"write \\@"),
        ("### Gear", "Start it with ##"),
        ("A \U0010fffe sign.", "no font of the PDF"),
        ("{{< include none.md >}}", "no Markdown file"),
        ("{{< include introduction.md >}}", "would include itself"),
    ],
)
def test_a_build_names_the_line(stock, typed, remedy):
    write(stock / "text/introduction.md", pair(*[f"Sound.\n\n{typed}"] * 2))
    with pytest.raises(InputError, match=rf"introduction\.md, line 4: .*{remedy}"):
        typeset(stock, ["pdf"])


def test_a_fault_in_an_included_file_names_that_file(stock):
    write(stock / "text/_gear.md", "Sound.\n\nSee @fig-none.")
    write(stock / "text/introduction.md", pair(*["{{< include _gear.md >}}"] * 2))
    with pytest.raises(InputError, match=r"_gear\.md, line 3: @fig-none"):
        typeset(stock, ["html"])


def test_a_path_with_backslashes_is_no_latex(stock):
    write(stock / "text/introduction.md", pair(*[r"In C:\large\pm and \\host\small."] * 2))
    assert find_problems(stock) == []


def test_raw_blocks_are_printed_and_not_run(stock):
    typed = "```{=html}\n<script>x</script>\n```\n\n~~~{=typst}\n#(6*7)\n~~~\n\n`<i>`{ =html}"
    write(stock / "text/introduction.md", pair(typed, typed))
    made = typeset(stock)
    assert "<script>x" not in made.html
    for kind in ("html", "docx", "pdf"):
        assert "<script>x</script>" in made.text(kind)
        assert "#(6*7)" in made.text(kind)


def test_the_filter_too_keeps_text_as_text(stock):
    """It sees what proofreading does not, such as the words that a notebook's code gives."""
    source = typeset(stock, []).source
    typed = '`<i>`{=html} [a](javascript:x) [b]{onclick="x"} ![c](../data/toy/a.png)'
    write(source.qmd, source.qmd.read_text(encoding="utf-8") + f"\n{typed}\n")
    page = bundled_pandoc().render(source.qmd, "en", "html").read_text(encoding="utf-8")
    assert "<code>&lt;i&gt;</code> a <span>b</span> c" in page


def test_what_lies_outside_the_folder_is_listed_before_it_is_used(stock):
    (stock / "a.png").rename(stock.parent / "o.png")
    write(stock.parent / "words.md", "Words.")
    write(stock.parent / "l.csv", "year,catch_t\n2001,not a number\n")
    typed = '![Map][m]{fig-alt="m"}\n\n[m]: ../o.png\n\n{{< include ../../words.md >}}'
    write(stock / "text/introduction.md", pair(typed, typed))
    more = "\ntables: {landings: {file: ../l.csv}}\nmse: {scheduler: 'tcp://127.0.0.1:1'}"
    edit(stock / "stock.yml", "[pa]", f"[pa, mse]{more}")
    notices = outside_notices(stock, 2001)
    for notice, named in zip(notices, ["l.csv", "words.md", "o.png", "127.0.0.1:1"], strict=True):
        assert named in notice
    assert set(notices) <= {str(each) for each in find_problems(stock) if each.mark is None}
    output = pandalus("build", "toy", 2001, "--renderer", "pandoc", cwd=stock.parents[1], status=2)
    assert output.index("l.csv is read from outside") < output.index("not a number")
