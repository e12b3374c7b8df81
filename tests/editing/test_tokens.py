"""Markdown becomes tokens and returns, and typed words print as they were typed."""

import json
import random
import subprocess

import pytest

from pandalus.build.pandoc import READER, pandoc_program
from pandalus.build.proofreading import proofread
from pandalus.editing.tokens import Token, join, said, split, typed
from pandalus.errors import InputError
from pandalus.language import Text
from pandalus.present.pieces import Piece
from pandalus.present.prose import Pair, parse
from pandalus.present.templates import Filler
from pandalus.present.values import to_value
from pandalus.present.writing.definitions import Definitions
from pandalus.present.writing.draft import readied
from support import pair

GRID = """\
+------+-------+
| Year | Catch |
+======+=======+
| 2020 | shut  |
+------+-------+

: Catch by ground. {#tbl-grounds}"""
WRITTEN = [
    "## The *Pandalus* fishery {#sec-fishery}\n\nIt fell\nto {pa.ssb_t} t (@fig-pa-history).",
    "… It is {pa.over|*above*|within} the limit, *B*~MSY~, of 3 km^2^ [@a2001; @b2002].",
    "Two causes:\n\n- **heat**, and ***cod*** too\n- fishing[^1]\n\n[^1]: Since 1998.",
    '![The *grounds*.](map.png){#fig-map fig-alt="A map of {year}" width=60%}',
    '::: {.callout-note title="Mind"}\nSee [the plan](https://example.org/a_b).^[It is long.]\n:::',
    "| Year | Catch |\n|---|--:|\n| 2020 | {n|one|many} |\n\n: Catch. {#tbl-catch}",
    GRID,
    "As $B_t$ grows [see @fig-map, left; @a2001], 1990--1995\\\nends.\n\n$$x = 1$$ {#eq-x}",
]


def words(markdown):
    return "".join(t.text if t.kind == "text" else "|" for t in split(markdown))


@pytest.mark.parametrize("markdown", WRITTEN)
def test_markdown_returns_as_it_was(markdown):
    assert join(split(markdown)) == markdown


def test_only_words_are_text():
    assert [words(each) for each in WRITTEN] == [
        "|The Pandalus fishery|It fell to | t (|).",
        "|It is |above|within| the limit, BMSY, of 3 km2 |.",
        "Two causes:|heat, and cod too|fishing||Since 1998.",
        "|The grounds.|A map of ||",
        "|Mind|See |the plan|.|It is long.||",
        "|Year|Catch|2020||one|many||Catch.|",
        "|Year|Catch|2020|shut|Catch by ground.|",
        "As | grows |see |, left; ||, 1990–1995|ends.||",
    ]


def test_emphasis_is_a_style_and_arithmetic_is_not():
    styled = [(t.text, set(t.style)) for t in split("3*4 and F*B, **a *b***~c~") if t.style]
    assert styled == [("a ", {"bold"}), ("b", {"bold", "italic"}), ("c", {"sub"})]


def test_a_grid_is_lined_up_again():
    tokens = [t.saying("closed all year") if t.text == "shut" else t for t in split(GRID)]
    assert len({len(line) for line in join(tokens).split("\n")[:5]}) == 1


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (4, 1, 2, 3, 0), (0, 5, 2, 3, 4)])
def test_a_broken_choice_is_refused(order):
    tokens = split("{over|above|within}{year}")
    with pytest.raises(InputError, match="cannot be written"):
        join(tokens[n] for n in order)


def test_alt_text_takes_no_backslashes():
    text = join([typed("3*4 {year} @me "), *split("{year}", plain=True)], plain=True)
    filled = Filler({"year": to_value("year", 2020)}, "en", "").plain(text)
    assert filled.replace("\u2060", "") == "3*4 {year} @me 2020"


BITS = [
    *"*_{}[]()<>#|~^$@&!\\`:-+=.,/ aB3é",
    *(" ", " ", "mot", "{year}", "@fig-x", ":::", "<!--", "-->", "{{< x >}}", "\\ref{a}"),
    *(
        "1.",
        "a)",
        "…",
        "&amp;",
        "<sub>",
        "<br>",
        "[^1]",
        "$$",
        "---",
        "2020",
        "Table:",
        "`r x`",
        "{#fig-a}",
    ),
]
STYLES = [(), (), (), ("italic",), ("bold",), ("bold", "italic"), ("sub",), ("sup",)]
PROTECTED = {"{year}": "2020", "@key": "§", "@fig-x": "§", "$x$": "§", "[@key]": "§"}
TAGS = {"Emph": "italic", "Strong": "bold", "Subscript": "sub", "Superscript": "sup"}


def some_typing(rng):
    for _ in range(rng.randint(1, 5)):
        bits = "".join(rng.choices(BITS, k=rng.randint(1, 4)))
        style = rng.choice(STYLES)
        yield typed(rng.choice(["2", "-1", "a b", "RMD"]) if style in STYLES[-2:] else bits, style)
        if rng.random() < 0.3:
            yield from split(rng.choice(list(PROTECTED)))


def printed(inlines, style=frozenset()):
    for each in inlines:
        if each["t"] in TAGS:
            yield from printed(each["c"], style | {TAGS[each["t"]]})
        elif each["t"] == "Span":
            yield from printed(each["c"][1], style)
        else:
            signs = {"Str": each.get("c"), "Space": " ", "Cite": "§", "Math": "§"}
            yield Token("text", signs.get(each["t"], each["t"]), style=style)


def test_typing_prints_as_typed(count=400, seed=16):
    rng, values = random.Random(seed), {"year": to_value("year", 2020)}
    cases = [tokens for _ in range(count) if said(tokens := list(some_typing(rng)))]
    filled = []
    for tokens in cases:
        markdown = join(tokens)
        assert [item.text for item in parse(pair(markdown, markdown), "")] == [
            Text(*[markdown] * 2)
        ]
        ready = readied(Pair(Text(markdown, markdown), "", ""), "en", Definitions((), "en"), "")
        filled.append(Filler(values, "en", "").markdown(ready))
    pairs = (Pair(Text(each, each), "", each) for each in filled)
    assert proofread([Piece(each.text.en, pair=each) for each in pairs], "en") == []
    done = subprocess.run(
        [pandoc_program(), "-f", READER, "-t", "json"],
        input="\n\n".join(filled),
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    for tokens, block in zip(cases, json.loads(done.stdout)["blocks"], strict=True):
        meant = [t if t.kind == "text" else typed(PROTECTED[t.source]) for t in tokens]
        assert block["t"] == "Para", join(tokens)
        assert said(printed(block["c"])) == said(meant), join(tokens)
