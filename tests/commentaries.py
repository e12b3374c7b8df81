"""Generates commentary at random, in which each word is found only once.

In the patterns, W is a word, I a few words in any markup, P a picture, C a citation, and N a
number that is the same throughout one block.
"""

import re
from dataclasses import dataclass, field
from itertools import count, product

INLINE = [
    "W W", "*W* W", "**W W**", "W~W~ W^W^", "`W` W", "“W”, 'W' (W)", "W 5 M$, W 7 M$ W",
    "W 2,50 $/W W 3 $/W", "$5 W $7 W", "W $x_1$ W km$^2$", "W C W", "[W C, W]", "[C; C]",
    "W^[W W]", "[W](https://example.org/a_b)", "W {year} W", "W [W @sec-start, W]", "W<sub>W</sub>",
    "[W @sec-start; C]", "W & W < W > W # W", "W // W /* W", "W \\* W \\_ W \\@W", "W [W] W",
    "W<br>W", "W: W; W?", "W 10% W ≥ W", "<W> W", "~~W~~ W", "W [0, 1) W", "W ` W", "W -- W",
    "[W](#sec-start)", "W W_W_W", "W(W)[W] W", "[W]{.underline}(W)", "W $ W", "*W*.W", "{year}(W)",
]  # fmt: skip
SOUND = [
    "I I\nI.", "I.[^1]\n\n[^1]: W I", "I[^a] W[^b]\n\n[^a]: W\n\n    W C\n[^b]: W W",
    "W [W][m] W\n\n[m]: https://example.org/N", "- I\n- I\n    - I", "1. I\n2. I", "W W:\n- I\n- I",
    "a) I\nb) I", "> I", "## W pH W\n\nI", "W W\n## W\nI", "W\n---\nI", "W\n\n---\n\nW",
    "![I](P){#fig-N fig-alt=\"x\"}\n\nW [W @fig-N, W]", "![I](P){fig-alt='x' width=4cm}",
    "![W][p]{fig-alt=\"x\" width=20%}\n\n[p]: P", "W ![](P){fig-alt=\"x\" height=0.2in} W",
    "::: {#fig-N}\n![](P){fig-alt=\"x\" width=45%}\n![](P){fig-alt=\"x\" width=45%}\n\nI\n:::",
    "::: {#fig-N layout-ncol=3}\n![I](P){#fig-Na fig-alt=\"x\"}\n\n![W](P){fig-alt=\"x\"}\n\n"
    "I\n\nW\n:::\n\n@fig-Na [W]",
    "::: {.callout-tip}\n## W\nI\n\n1. W\n2. W\n:::", "::: {.callout-note title=\"W\"}\nI\n:::",
    "| W | I |\n|---|--:|\n| I | - W |\n| / W | = W |\n\n: I {#tbl-N}",
    "W\n| W |\n|---|\n| I |\n: I",
    "::: {#tbl-N}\n| W |\n|---|\n| I |\n\nI\n:::", "W\n$$a = b$$ {#eq-N}\nW @eq-N", "$$a^2$$\n\nW",
    "+-------+---------------+\n| W | W         |\n|       +-------+-------+\n| W | W | W |\n"
    "+=======+=======+=======+\n| W 7 M$, 8 M$  | W |\n+---------------+-------+\n"
    "| {year} W[^g]      |\n+-----------------------+\n\n[^g]: W",
    "  W      W\n  -------  ---------\n  {year}   W\n  W    5 $",
    "```\nW $ <W>\n```", "```{=html}\n<b>W</b>\n```", "W `W`{=typst} W", "W\n\n\\newpage\n\nW",
    "::: {.column-margin}\nI\n:::", "| W\n| W", "- [x] W\n- [ ] W", "[W]{.mark} [W]{.aside}",
]  # fmt: skip
DOUBTFUL = [
    "W\n![W](P){#fig-N fig-alt=\"x\"}", "![W](P)", "| W |\n|---|\n| W | W |", "W\n\n[^9]: W W",
    "W[^8]", "#### W\n\nW", "W $F_{\\rm x}$", "\\textit{W} W", "W `r W`", "W @W",
    "W\n\n    W {year}",
    "::: {#fig-N}\n![](P){fig-alt=\"x\"}\n:::", "::: {#tbl-N}\nW\n:::", "- W\n\n    ## W", "W 😀 W",
    "[W](javascript:x)", "[W]{onclick=\"x\"}", "::: {.content-hidden}\nW\n:::", "```\nW", "$$\nW",
    "W\n\n---\nW: W\n---\n\nW", "W {#fig-N} W", "::: {.contents}\nW\n:::", "W\n\n[1]: W W",
    "W^[W ![W](P){fig-alt=\"x\"}]", "| W |\n|---|\n| ![W](P){#fig-N fig-alt=\"x\"} |",
    "W $\\W$",
    "+---+---+\n| W | W |\n+---+---+", "> W\n>\n> \\newpage", "[](https://example.org) W",
    "## \n\nW",
    "![W](P){fig-alt=\"x\" fig-cap=\"W\"}", "W[^1]\n\n[^1]: W[^2]\n\n[^2]: W", "W <!-- W",
    "W[^1]\n\n[^1]: W\n[^1]: W", "![W](P){fig-alt=\"x\" width=W}", "## W^[W]\n\nW", "W\n:::W",
    "W ![W](P){fig-alt=\"x\"} W", "::: {#fig-N}\n- W\n\nW\n:::", "W [W\n\nW] W", "Table: W", ": W",
]  # fmt: skip
_CITED = {"@alpha": "Alphason", "@DFO:2001.b": "Betason", "@{2001é}": "Gammason"}


@dataclass
class Block:
    """`words` has each word and cited author that must be printed."""

    is_sound: bool
    text: str = ""
    words: list = field(default_factory=list)
    pictures: int = 0


def blocks(random, sound, doubtful):
    """Return a block for each of the patterns, in any order."""
    words = ("zq" + "".join(each) for each in product("bcdghkmnprstvwx", repeat=3))
    numbers = count()

    def made(pattern, is_sound):
        block, number = Block(is_sound), f"n{next(numbers)}"

        def token(match):
            if match[0] == "P":
                block.pictures += 1
                return random.choice(["a.png", "b.png"])
            if match[0] == "N":
                return number
            typed = next(words) if match[0] == "W" else random.choice(list(_CITED))
            block.words.append(_CITED.get(typed, typed))
            return typed

        pattern = re.sub("I", lambda _: random.choice(INLINE), pattern)
        block.text = re.sub("[WPCN]", token, pattern)
        return block

    found = [made(each, True) for each in sound] + [made(each, False) for each in doubtful]
    random.shuffle(found)
    return found
