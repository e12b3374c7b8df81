import pypandoc
import pytest

from pandalus import InputError, Text
from pandalus.present.pieces import Piece, joined
from pandalus.present.prose import parse
from pandalus.present.templates import Filler
from pandalus.present.values import to_value
from support import pair, visible_text


def filler(lang="en", **given):
    return Filler({key: to_value(key, value) for key, value in given.items()}, lang, "here")


def test_placeholders_are_filled_outside_maths_only():
    filled = filler(t=3).markdown("$B_{t}$ is {t}", traced=False)
    assert filled == "$B_{t}$ is 3"


def test_french_gets_its_spaces_and_apostrophes():
    filled = filler("fr", x_pct=20.0).markdown("L'écart : « {x_pct} % »", traced=False)
    assert filled == "L’écart~: «~20,0~%~»".replace("~", "\u00a0")
    assert filler("fr").markdown("Selon @dfo2009 : $x$ : y") == "Selon @dfo2009\u00a0: $x$\u00a0: y"


@pytest.mark.parametrize(("count", "en", "fr"), [(0, "b", "a"), (1, "a", "a"), (2, "b", "b")])
def test_plurals_follow_each_language(count, en, fr):
    assert [filler(lang, n=count).plain("{n|a|b}") for lang in ("en", "fr")] == [en, fr]


def test_conditions():
    judge = filler(zone=Text("Healthy", "Saine", "healthy"), years=[], flag=True).holds
    assert judge("zone = healthy and flag and not years and not has.survey")
    assert not judge("zone != healthy")
    with pytest.raises(InputError, match="Did you mean 'flag'"):
        judge("flga")


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("Loose text.", "no English and French pair"),
        ("::: english\nThe stock.\n:::", "opens or closes no block"),
        ("The stock is large.\n:::", "line 2: this marker"),
        ("::: {.callout-note}\n" + pair("The stock.", "Le stock.") + ":::", "outside any box"),
        ("The stock. <!-- open", "remark is never closed"),
        (pair("{a} {b}", "{a}"), "only the English has {b}"),
        (pair("Text.", "Voir @fig-a."), "only the French has @fig-a"),
        ("::: en\nOpen.", "never closed"),
    ],
)
def test_unmatched_prose_is_refused(source, message):
    with pytest.raises(InputError, match=message):
        parse(source, "file.md")


def test_an_ellipsis_carries_on_a_paragraph_but_not_a_heading():
    pieces = map(Piece, ["# Title", "… One.", "", "… Two.", "Three."])
    assert joined(pieces) == "# Title\n\nOne. Two.\n\nThree."


def test_users_text_comes_through_pandoc_unchanged():
    labels = ["<NA>", "$5 to 10$", "4T*5Z*", "@site4", "2024. x", "a|b", "[x](y)", "a--b", "\\&lt;"]
    markdown = "\n\n".join(filler(x=label).markdown("{x}") for label in labels)
    html = pypandoc.convert_text(markdown, "html", "markdown")
    assert visible_text(html).strip() == " ".join(labels)


def test_html_and_shortcodes_in_prose_stay_text():
    filled = filler().markdown("<script>x</script> {{< include secret >}} `<b>`{=html}")
    html = pypandoc.convert_text(filled, "html", "markdown")
    assert "<script" not in html
    assert "<b>" not in html
    assert "{{<" not in filled
