"""The running header, and where figures fall on the page."""

import random
import re
import zipfile

import pytest
from PIL import Image
from pypdf import PdfReader

from pandalus.build.pagination import Block, arrange
from support import pair, write
from typesetting import INDICATORS, SETTINGS, make_workspace, typeset

REGION = "Région de Terre-Neuve-et-Labrador"
LONG = "Crevette nordique des zones de pêche 4, 5 et 6 et des zones d’évaluation est et ouest"


@pytest.fixture
def stock(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return make_workspace(tmp_path)


@pytest.mark.parametrize(
    ("setting", "shown"),
    [
        ("", "Crevette nordique : jouet simulé"),
        (
            f"short_title: {{en: x, fr: '{LONG}'}}",
            "Crevette nordique des zones de pêche 4, 5 et 6…",
        ),
    ],
)
def test_the_running_header_is_one_line_whatever_the_title(stock, setting, shown):
    document = f"document:\n  region: {{en: x, fr: {REGION}}}\n  {setting}\n"
    write(stock / "stock.yml", SETTINGS + INDICATORS + document)
    text = "a\n\n{{< pagebreak >}}\n\nb"
    write(stock / "text/introduction.md", pair(text, text))
    made = typeset(stock, ("docx", "pdf"), "fr")
    page = PdfReader(made.path("pdf")).pages[1].extract_text(extraction_mode="layout")
    assert " ".join(page.strip().splitlines()[0].split()) == f"{REGION} {shown}"
    with zipfile.ZipFile(made.path("docx")) as file:
        headers = [file.read(name).decode() for name in file.namelist() if "/header" in name]
    (later,) = (header for header in headers if "Crevette" in header)
    assert len(re.findall("<w:p[ >]", later)) == 1
    words = re.sub("<[^>]*>", "", later.replace("<w:tab/>", "|")).replace("\u00a0", " ")
    assert words.strip() == f"{REGION}|{shown}"


def test_text_passes_a_figure_that_would_leave_half_a_page_empty(stock):
    Image.new("RGB", (650, 560), "grey").save(stock / "tall.png")
    lines = [f"Paragraph {n}." for n in range(50)]
    lines.insert(15, '![Tall](tall.png){#fig-tall fig-alt="Grey" width="6in"}')
    text = "\n\n".join(["See @fig-tall.", *lines])
    write(stock / "text/introduction.md", pair(text, text))
    made = typeset(stock, ("docx", "pdf"))
    first, second = (page.extract_text() for page in PdfReader(made.path("pdf")).pages[:2])
    assert "Paragraph 21." in first
    assert "Tall" in second
    orders = [re.findall(r"Paragraph \d+|Tall", made.text(kind)) for kind in ("docx", "pdf")]
    assert orders[0] == orders[1]
    assert [each for each in orders[0] if each != "Tall"] == [f"Paragraph {n}" for n in range(50)]


def test_a_figure_that_nearly_fits_is_made_smaller():
    blocks = [Block("text", 300), Block("figure", 360, label="a", picture_pt=320)]
    ((later, scale),) = arrange(blocks).values()
    assert later == 0
    assert 0.85 <= scale <= 1 - 12 / 320


@pytest.mark.parametrize("seed", range(8))
def test_figures_keep_their_order_and_their_chapter(seed):
    rng, blocks = random.Random(seed), []
    heights = {"text": 160, "figure": 600, "heading": 32, "chapter": 38, "table": 500}
    for place, kind in enumerate(rng.choices(list(heights), (10, 4, 2, 1, 1), k=80)):
        opens = bool(blocks) and blocks[-1].kind not in ("heading", "chapter")
        blocks.append(Block(kind, heights[kind] * rng.uniform(0.4, 1), opens, str(place)))
    moves = arrange(blocks)
    assert moves
    figures = [place for place, block in enumerate(blocks) if block.kind == "figure"]
    ends = [place + 1 + moves.get(str(place), (0,))[0] for place in figures]
    assert ends == sorted(ends)
    for place, end in zip(figures, ends, strict=True):
        assert "chapter" not in [block.kind for block in blocks[place:end]]
        assert end == len(blocks) or blocks[end].opens
