"""A page that is patched is the page that rendering the whole would give."""

import os
import random

import pytest
from PIL import Image

from pandalus.build import project
from pandalus.preview import making
from previewing import SUBJECT, TEXT
from support import write
from typesetting import SOURCES

SEEDS = range(int(os.environ.get("PANDALUS_SWEEP_SEEDS", 1)))
PLAIN = ["It rose.", "It rose.", 'A "quoted" *word*: 5 < 6 & $B_t$.', "It is {first.total_t} t."]
CITING = ["As @alpha says.", "So [@2001é].", "See @fig-a and @tbl-b.", "See @eq-c in @sec-d."]
SENTENCES = [*PLAIN, *CITING, "A note.^[Its words.]", "A [link](https://example.org)."]
FIXED = [
    '![A map. It rose.](a.png){#fig-a fig-alt="Red"}',
    "## Part {#sec-d}",
    "| x | y |\n|---|---|\n| It rose. | 2 |\n\n: A table. It rose. {#tbl-b}",
    "$$ x = 1 $$ {#eq-c}",
]
SHAPES = ["{}", "{}", "{}", "- {}\n- Next.", "1. {}", "> {}", "## Heading"]


@pytest.fixture
def pages(quick, tmp_path, monkeypatch):
    """Return what saves a text, checks its page if that was patched, and tells whether it was."""
    Image.new("RGB", (30, 15), "red").save(quick / "a.png")
    write(quick / "own.bib", SOURCES)
    analysis = making.analyse(SUBJECT, lambda *_: None, lambda _: None)
    project.write_assets(desk := tmp_path / "desk")
    last, patches = {}, []

    def noted(*arguments, patched=making.patched):
        patches.append(patched(*arguments))
        return patches[-1]

    monkeypatch.setattr(making, "patched", noted)

    def save(text, lang):
        write(TEXT, text)
        patches.clear()
        page = making.quick_page(analysis, "response", lang, desk, last.get(lang))
        if is_patched := any(patches):
            assert page.html == making.quick_page(analysis, "response", lang, desk, None).html, text
        last[lang] = page
        return is_patched

    return save


def test_ordinary_edits_are_patched_and_what_renumbers_is_not(pages):
    text = "\n\n".join(["First, @alpha.", *FIXED, "- One.\n- Two.", "Last."])
    pages(text, "en")
    for old, new, is_patched in [
        ("Last.", "Last, {first.total_t} t (@fig-a, @tbl-b, @eq-c, @sec-d).", True),
        ("First,", "A new paragraph.\n\nFirst of all,", True),
        ("- Two.", "- Two.\n- Three.", True),
        ("A new paragraph.\n\n", "", True),
        ("@alpha.", "@alpha and @2001é.", False),
        ("## Part", "## Other\n\nWords.\n\n## Part", False),
    ]:
        text = text.replace(old, new)
        assert pages(text, "en") == is_patched, new


@pytest.mark.parametrize("seed", SEEDS)
def test_random_edits_give_the_page_of_a_whole_rendering(pages, seed):
    chance = random.Random(seed)
    # Written in English alone, so that in French each paragraph is marked.
    lang = ("fr", "en")[seed % 2]

    def block():
        return chance.choice(SHAPES).format(" ".join(chance.sample(SENTENCES, 2)))

    blocks, patched = [block() for _ in range(5)], 0
    for _ in range(10):
        patched += pages("\n\n".join(["The stock.", *blocks[:3], *FIXED, *blocks[3:]]), lang)
        at, kind = chance.randrange(len(blocks)), chance.random()
        if kind < 0.5:
            blocks[at] += f" {chance.choice(PLAIN)}"
        else:
            blocks[at : at + chance.randint(0, 1)] = [block() for _ in range(kind < 0.85)]
    assert patched or seed
