"""A caveat gives its reason once in a chapter, and still stands beside every number."""

import pytest

from pandalus.build.reminders import AGAIN, with_reminders
from pandalus.glossary import phrase, terms
from pandalus.present.markdown import escape
from pandalus.present.pieces import Piece, joined

FULL = escape(phrase("mse.poor_likeness", model="six-age model", x="32%").en)
SHORT = "The six-age model is a poor likeness."


def printed(*markdown):
    pieces = [Piece(each, sentences=(FULL,) if each == f"… {FULL}" else ()) for each in markdown]
    return joined(with_reminders(pieces, "en")).split("\n\n")


def test_the_reason_is_given_once_in_each_chapter():
    caveat = f"… {FULL}"
    assert printed("# A", "One.", caveat, "## B", "Two.", caveat, "# C", "Three.", caveat) == [
        *("# A", f"One. {FULL}", "## B", f"Two. {SHORT}", "# C", f"Three. {FULL}")
    ]


def test_a_paragraph_still_gives_a_caveat_once():
    twice = ("One.", f"… {FULL}", "… Two.", f"… {FULL}")
    assert printed(*twice, *twice) == [f"One. {FULL} Two.", f"One. {SHORT} Two."]


def test_other_figures_make_another_caveat():
    other = FULL.replace("32", "45")
    assert printed(FULL, other, f"Table. {other}") == [FULL, other, f"Table. {SHORT}"]


def test_what_is_left_out_explains_nothing():
    pieces = [Piece(FULL, is_dropped=True), Piece(FULL)]
    assert joined(with_reminders(pieces, "en")) == FULL


@pytest.mark.parametrize("lang", ["en", "fr"])
@pytest.mark.parametrize("key", [key for key in terms() if key.endswith(AGAIN)])
def test_every_reminder_finds_its_caveat(key, lang):
    fields = dict.fromkeys(["x", "first", "last", "catch", "span", "share"], "0.5")
    fields |= {"fits": "“A” and “B”", "model": "six-age model"}
    full, short = (escape(phrase(k, **fields).get(lang)) for k in (key.removesuffix(AGAIN), key))
    assert [p.markdown for p in with_reminders([Piece(full)] * 2, lang)] == [full, short]
