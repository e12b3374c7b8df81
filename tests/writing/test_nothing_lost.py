"""Every word, note, picture and citation of generated commentary is printed, or refused by line."""

import os
import re
from collections import Counter
from random import Random

import pytest

from commentaries import DOUBTFUL, SOUND, blocks
from outputs import pdf_tags, schema_errors
from pandalus import InputError
from support import pair, write
from typesetting import typeset

SEEDS = range(int(os.environ.get("PANDALUS_SWEEP_SEEDS", 1)))
FILES = ("introduction.md", "biology.md")


def lay_out(stock, kept):
    """Share the blocks between two files, and return the block on each of their lines."""
    on_line = {}
    for turn, name in enumerate(FILES):
        text = ""
        for block in kept[turn::2]:
            start, text = text.count("\n"), text + pair(block.text, block.text)
            on_line |= {(name, n + 1): block for n in range(start, text.count("\n"))}
        write(stock / "text" / name, text)
    return on_line


def build_what_is_not_refused(stock, kept, **options):
    while True:
        on_line = lay_out(stock, kept)
        try:
            return typeset(stock, **options)
        except InputError as error:
            faults = str(error).splitlines()
        for fault in faults:
            place = re.match(r"data.toy.text.(\w+\.md), line (\d+)\b", fault)
            assert place, fault
            block = on_line[place[1], int(place[2])]
            assert not block.is_sound, (fault, block.text)
            kept[:] = [each for each in kept if each is not block]


def check(stock, seed, renderer):
    random = Random(seed)
    kept = blocks(random, SOUND, DOUBTFUL)
    lang = random.choice(["en", "fr"])
    made = build_what_is_not_refused(stock, kept, lang=lang, renderer=renderer)
    wanted = Counter(word for block in kept for word in block.words)
    for kind in ("html", "docx", "pdf"):
        text = made.text(kind).lower().replace(" ", "")
        lost = [b.text for b in kept if any(w.lower() not in text for w in b.words)]
        assert not lost, kind
        assert "{." not in text
        assert "[^" not in text
        assert text.count("$") == made.text("html").count("$")
        for author in ("Alphason", "Betason", "Gammason"):
            assert author.lower() in text or not wanted[author]
    pictures = sum(block.pictures for block in kept)
    assert made.html.count("<img ") == pictures
    assert made.word().count("<pic:pic") + made.word("footnotes").count("<pic:pic") == pictures
    alts = [str(tag.get("/Alt")) for tag in pdf_tags(made.path("pdf"))]
    assert sum(alt.rpartition("] ")[2] == "x" for alt in alts) >= pictures  # a copy is tagged
    assert made.word().count("<w:footnoteReference ") == made.html.count('class="footnote-ref"')
    return made


@pytest.mark.parametrize("seed", SEEDS)
def test_with_pandoc(stock, seed):
    assert schema_errors(check(stock, seed, "pandoc").path("docx")) == []


@pytest.mark.parametrize("seed", SEEDS)
def test_quarto_gives_the_same_words(quarto, stock, seed):
    first, second = (check(stock, seed, renderer) for renderer in ("pandoc", "quarto"))
    for kind in ("html", "docx"):
        assert first.text(kind) == second.text(kind)
