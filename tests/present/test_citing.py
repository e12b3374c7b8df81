"""What is left of a text when a figure that it cites is omitted."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pandalus.present.citing import without_references
from pandalus.present.templates import references

VALUE = '[5.5 (t). A]{.value data-key="a.b_t"}'


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("It fell (@fig-a). Then it rose.", "It fell. Then it rose."),
        ("It fell [@fig-a].", "It fell."),
        ("It fell (see @fig-a, panel B).", "It fell."),
        ("It fell (@fig-a, @tbl-b).", "It fell (@tbl-b)."),
        ("It fell (@tbl-b and @fig-a).", "It fell (@tbl-b)."),
        ("It fell [@roy2001; @fig-a].", "It fell [@roy2001]."),
        (f"It fell ({VALUE}; @fig-a).", f"It fell ({VALUE})."),
        (f"It fell ({VALUE}, @fig-a).", f"It fell ({VALUE})."),
        ("It fell (@tbl-b; [@fig-a; @tbl-c]{.text}).", "It fell (@tbl-b; @tbl-c)."),
        ("It fell (@fig-a-b).", "It fell (@fig-a-b)."),
        (f"It was {VALUE}. @Fig-a shows it. It rose.", f"It was {VALUE}. It rose."),
        ("As in Roy et al. (2001), e.g. 4T, @fig-a shows it. More.", "More."),
        ("… @Fig-a shows it, and @tbl-b lists it.", "… @Tbl-b lists it."),
        ("La @fig-a le montre, et le @tbl-b le donne.", "Le @tbl-b le donne."),
        ("Le @tbl-b le donne, et la @fig-a le montre. Fin.", "Le @tbl-b le donne. Fin."),
        ("La @fig-a donne les valeurs P. Elles sont faibles.", "Elles sont faibles."),
        ("@Fig-a shows catch, effort, and their ratio.", ""),
        ("- @Fig-a shows it. One.\n- See @fig-a.\n- Two.", "- One.\n- Two."),
        ("One.\n\n@Fig-a shows it.\n\nTwo.", "One.\n\nTwo."),
        (r"The code `@fig-a` and \@fig-a stay.", r"The code `@fig-a` and \@fig-a stay."),
    ],
)
def test_only_what_cites_it_goes(text, left):
    assert without_references(text, {"fig-a"}).markdown == left


def test_what_goes_is_reported_unless_it_only_points():
    text = "It fell (see @fig-a, B). It halved, as @fig-a shows. It rose (@fig-a has a bias)."
    dropped = without_references(text, {"fig-a"}).dropped
    assert dropped == ["@fig-a has a bias", "It halved, as @fig-a shows."]


PLAIN = ["Catch fell.", f"SSB was {VALUE}.", "Is $x = 1. A$ so?", "@Tbl-b lists it."]
CITING = ["@Fig-a shows it.", "See @fig-a!", "La @fig-a le montre."]


@given(st.lists(st.sampled_from(PLAIN + CITING), min_size=1, max_size=8))
def test_every_other_sentence_stays_as_it_was(sentences):
    left = without_references(" ".join(sentences), {"fig-a"}).markdown
    assert left == " ".join(each for each in sentences if each in PLAIN)
    assert "fig-a" not in references(left)
