"""An analyst changes what one stock's documents say, without touching a notebook."""

import json
import re
import shutil

import papermill
import pytest
from lxml import html

from outputs import word_paragraphs
from support import ROOT, edit, pair, pandalus, sections_run, visible_text, write

SETTINGS = """\
format: 1
name: {en: made-up stock, fr: stock fictif}
sections: [pa]
indicators:
  ssb: {label: {en: SSB, fr: BSR}, unit: t, digits: 0}
"""
SSB = "year,ssb\n2017,1000\n2018,900\n2019,1000\n2020,1100\n"


def build(work, *options, stock="mine", year=2020, status=0):
    arguments = ("build", stock, year, "--renderer", "pandoc", *options)
    return pandalus(*arguments, cwd=work, status=status)


def page(work, name="resdoc-en", stock="mine", year=2020):
    return (work / f"_output/{stock}/{year}/{name}.html").read_text(encoding="utf-8")


def reword(work, *arguments):
    return work / pandalus("reword", "mine", *arguments, cwd=work).splitlines()[-1]


def settings(work, document):
    write(work / "data/mine/stock.yml", f"{SETTINGS}document:\n{document}")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    work = tmp_path_factory.mktemp("rewording")
    shutil.copy(ROOT / "_quarto.yml", work)
    (work / "notebooks/text").mkdir(parents=True)
    write(work / "data/mine/stock.yml", SETTINGS)
    write(work / "data/mine/indicators.csv", SSB)
    build(work)
    return work


@pytest.fixture
def work(built, tmp_path):
    """A workspace whose stock is built already."""
    return shutil.copytree(built, tmp_path / "work")


def test_a_reworded_passage_reruns_nothing_and_is_for_one_stock(work):
    edit(reword(work, "pa.points"), "SSB averaged", "Spawners averaged")
    edit(reword(work, "pa.zones"), "is likely", "is probable")
    edit(reword(work, "fig-pa-history"), "Spawning stock biomass (SSB)", "Spawners")
    edit(reword(work, "pa.fig.history.alt"), "Line chart", "A line")
    edit(reword(work, "sec-introduction"), "# Introduction", "# Background")
    output = build(work)
    assert sections_run(output) == set()
    assert "Warning" not in output
    for words in ("Spawners averaged 1,000", "is probable", "Spawners against", "Background"):
        assert words in visible_text(page(work))
    assert 'alt="A line of SSB' in page(work)
    assert [path.name for path in (work / "notebooks").rglob("*.*")] == []


def test_the_year_wins_over_the_stock_which_wins_over_the_workspace(work):
    write(work / "notebooks/text/pa.md", "## pa.points\n" + pair("Workspace.", "Espace."))
    edit(reword(work, "pa.points"), "Workspace.", "Stock.")
    dated = reword(work, "pa.points", "--year", 2019)
    edit(dated, "Stock.", "That year.")
    assert dated == work / "data/mine/text/2019/passages/pa.points.md"
    assert reword(work, "pa.points", "--year", 2019) == dated
    build(work)
    build(work, year=2019)
    assert ">Stock.<" in page(work)
    assert ">That year.<" in page(work, year=2019)
    assert "Espace." in page(work, "resdoc-fr")
    assert "In 2020 the stock was in the" in visible_text(page(work))


def test_a_build_says_when_the_original_has_changed(work):
    path = reword(work, "pa.points")
    write(work / "notebooks/text/pa.md", "## pa.points\n" + pair("Mended.", "Corrigé."))
    output = build(work)
    assert re.search(
        r"pa\.points\.md, line 3: the installed passage 'pa.points' has changed", output
    )
    assert "Mended." in pandalus("reword", "mine", "pa.points", cwd=work)
    assert "has changed" in pandalus("check", "mine", cwd=work)
    assert "has changed" not in page(work)
    stamp = re.search(r"\{from=\w+\}", output)[0]
    write(path, re.sub(r"\{from=\w+\}", stamp, path.read_text(encoding="utf-8")))
    assert "has changed" not in build(work)


def test_an_omitted_figure_and_its_citation_leave_every_document(work):
    settings(work, "  omit: [fig-pa-history]\n")
    docs = [option for doc in ("resdoc", "response", "advisory") for option in ("--doc", doc)]
    output = build(work, *docs)
    assert sections_run(output) == set()
    assert "Warning" not in output
    for path in (work / "_output/mine/2020").glob("*.html"):
        assert "fig-pa-history" not in path.read_text(encoding="utf-8")
    assert "are added. Table\u00a0A.1 gives the zone of each year." in visible_text(page(work))
    assert "s’ajouteront. Le tableau\u00a0A.1 donne la zone" in visible_text(
        page(work, "resdoc-fr")
    )


def test_omitting_and_adding_reach_word(work):
    settings(work, "  omit: [sec-pa-points, tbl-pa-status, pa.zones]\n")
    write(reword(work, "pa.standing", "--after"), pair("Added {pa.ssb_t}.", "Ajout {pa.ssb_t}."))
    build(work, "--format", "docx", "--lang", "en")
    texts = [text for _, text in word_paragraphs(work / "_output/mine/2020/resdoc-en.docx")]
    for words in ("REFERENCE POINTS", "averaged", "BY YEAR", "Table", "serious harm", "passage"):
        assert not any(words in text for text in texts), words
    assert texts[texts.index("Added 1,100.") - 1].endswith("Figure\u00a01 shows the series.")


def test_a_sentence_of_the_analysts_never_goes_in_silence(work):
    settings(work, "  omit: [fig-pa-history]\n")
    write(
        work / "data/mine/text/pa.md",
        pair("It rose, as @fig-pa-history shows.", "La @fig-pa-history."),
    )
    assert "pa.md, line 1: “It rose, as @fig-pa-history shows.” is left out" in build(work)


def test_a_figures_settings_redraw_it(work):
    picture = work / "_output/mine/2020/quarto/figures/fig-pa-history-en.png"
    before = picture.read_bytes()
    settings(work, "  figures:\n    fig-pa-history: {y: [100, 5000], log: y, width_in: 4}\n")
    assert sections_run(build(work)) == {"pa"}
    assert picture.read_bytes() != before
    assert "max-width:29.5rem" in page(work)

    settings(work, "  figures:\n    fig-pa-history: {panels: {2: {log: y}}}\n")
    output = build(work, status=2)
    assert (
        "stock.yml, line 8, setting document.figures.fig-pa-history: There is no panel 2" in output
    )


def test_mistakes_name_their_file_and_line_and_the_nearest_name(work):
    names = ("fig-pa-histroy", "pa.point", "pa.fig.history.alt", "fig-bdm-kobe")
    omit = "  omit:\n" + "".join(f"    - {name}\n" for name in names)
    settings(work, f"{omit}  figures:\n    fig-pa-statsu: {{log: y}}\n")
    write(work / "data/mine/text/passages/x.md", "\n## pa.standng.after\n" + pair("A.", "A."))
    lines = build(work, status=2).splitlines()
    expected = [
        ("stock.yml, line 8,", "Did you mean 'fig-pa-history'?"),
        ("stock.yml, line 9,", "Did you mean 'pa.points'?"),
        ("stock.yml, line 10,", "A figure needs its alt text."),
        ("stock.yml, line 13,", "Did you mean 'fig-pa-status'?"),
        ("x.md, line 2:", "Did you mean 'pa.standing'?"),
    ]
    for line, (place, remedy) in zip(lines, expected, strict=True):
        assert place in line
        assert remedy in line
    assert "'pa.points'?" in pandalus("reword", "mine", "pa.ponts", cwd=work, status=2)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            pair("{pa.lrp}", "{pa.lrp}"),
            "line 2: unknown placeholder {pa.lrp}. Did you mean 'pa.lrp_t'",
        ),
        (pair("(@fig-pa-histor)", "(@fig-pa-histor)"), "line 2: @fig-pa-histor is no figure"),
        ("{{< passage pa.points >}}", "line 1: 'pa.points' includes itself"),
    ],
)
def test_a_mistake_within_a_reworded_passage_is_placed(work, text, message):
    write(work / "data/mine/text/passages/pa.points.md", text)
    assert f"pa.points.md, {message}" in build(work, status=2)


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        (
            "text/passages/2020/pa.points.md",
            "## pa.points\n" + pair("A.", "A."),
            "Save it as text/",
        ),
        ("text/passages/pa.points.md.txt", "## pa.points\n" + pair("A.", "A."), "/pa.points.md or"),
        ("text/passages/pa.points.md", "", "line 1: 'pa.points' has no words"),
        ("text/passages/pa.points.md", "### pa.points\n", "line 1: this opens no passage"),
    ],
)
def test_a_file_that_would_not_do_as_meant_is_refused(work, file, text, message):
    write(work / "data/mine" / file, text)
    assert message in pandalus("check", "mine", cwd=work, status=2)


def test_a_condition_that_can_never_hold_is_reported(work):
    conditions = ("pa.zone = helthy", "omitted.fig-pa-statsu", "pa.zone = critical")
    text = "".join(pair("A.", "A.").replace("en\n", f"en if {each}\n") for each in conditions)
    write(work / "data/mine/text/passages/pa.points.after.md", text)
    first, second = (line for line in build(work).splitlines() if line.startswith("Warning"))
    assert "line 1: no value is 'helthy'. Did you mean 'healthy'?" in first
    assert "line 7: 'fig-pa-statsu' is no passage or label. Did you mean 'fig-pa-status'?" in second


def test_editing_a_method_cell_reruns_nothing_and_a_deleted_figure_is_placed(work):
    path = work / "notebooks/pa.ipynb"
    shutil.copy(ROOT / "notebooks/pa.ipynb", path)
    edit(path, "serious harm is likely", "harm is likely")
    assert sections_run(build(work)) == set()
    assert "where harm is likely" in page(work)

    notebook = json.loads(path.read_text(encoding="utf-8"))
    for cell in notebook["cells"]:
        cell["source"] = [line for line in cell["source"] if 'figure("history"' not in line]
    write(path, json.dumps(notebook))
    assert re.search(r"pa\.md, line \d+: @fig-pa-history is no figure", build(work, status=2))


def test_each_element_names_its_own_passage(built):
    main = html.fromstring(page(built)).find(".//main")

    def name(words):
        (element,) = main.xpath("(.//*[@data-passage][contains(., $words)])[last()]", words=words)
        return element.tag, element.get("data-passage")

    assert name("SSB averaged") == ("p", "pa.points")
    assert name("times the LRP and") == ("p", "pa.standing")
    assert name("shows the series") == ("span", "pa.status")
    assert name("Reference points") == ("h2", "pa.points.heading")
    assert name("against the limit") == ("figcaption", "pa.fig.history")
    assert main.find(".//img").get("data-passage") == "pa.fig.history.alt"


def test_a_section_that_stops_prints_its_reason_and_no_later_heading(work):
    write(work / "data/mine/indicators.csv", "year,ssb\n2019,0\n2020,0\n")
    build(work)
    names = re.findall(r'data-passage="(pa\.[^"]*)"', page(work))
    reason = ["pa.no_points"]  # in the abstract, the section and the conclusions
    assert names == [*reason, "pa.zones.heading", "pa.zones", *reason, *reason]


def test_a_notebook_by_itself_shows_the_stocks_words_and_outlives_a_fault_in_others(work):
    edit(reword(work, "pa.points"), "SSB averaged", "Spawners averaged")
    write(work / "data/mine/text/introduction.md", "::: en\nOpen.\n")
    parameters = {"stock": "mine", "year": 2020}
    done = papermill.execute_notebook(
        ROOT / "notebooks/pa.ipynb", work / "out.ipynb", parameters, cwd=work, progress_bar=False
    )
    shown = json.dumps([cell.get("outputs", []) for cell in done.cells])
    assert "Spawners averaged 1,000" in shown
    assert shown.count("introduction.md, line 1: this block is never closed") == 1
