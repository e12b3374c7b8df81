"""A derivation gives its number, reads as it is worked out, and carries its terms' caveats."""

import pickle

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pandalus import Derivation, Evidence, InputError, Quantity, Section, Text
from pandalus.methods.traffic_light import percentile_rank
from pandalus.present import derivations, formulas
from pandalus.present.derivation_words import folded, in_words, remarks
from support import edit, write

X = Text("x", "x")
LATE = Text("It was late.", "Il était tard.")


def number(value, **options):
    return Derivation(X, value=value, **options)


@pytest.fixture
def section(toy, monkeypatch):
    monkeypatch.setattr("pandalus.build.preview.Preview.show", lambda *_: None)
    write(toy / "data/toy/indicators.csv", "Survey\nyear,ssb\n2001,1500\n2000,1000\n2002,9000\n")
    reason = "leave_out: {2000: {en: lost, fr: perdu}}, caveats: {2001: {en: Late., fr: Tard.}}"
    edit(toy / "data/toy/stock.yml", "fr: BSR}}", f"fr: BSR}}, {reason}}}")
    return Section("first", "toy", 2001)


def test_a_percentage_counts_as_a_fraction_and_reads_in_both_languages():
    terms = {"b": number(38_000, unit="t"), "s": number(10, unit="%"), "i": number(4.5, unit="%")}
    tac = Derivation(X, "b * (s + i)", terms, unit="t", digits=0)
    assert tac.value == pytest.approx(5510)
    assert in_words(tac, "en").replace("\u00a0", " ") == "5,510 t = 38,000 t × (10% + 4.50%)"
    assert in_words(tac, "fr").replace("\u00a0", " ") == "5 510 t = 38 000 t × (10 % + 4,50 %)"


@pytest.mark.parametrize(
    "formula",
    ["a - (b - c)", "a / (b * c)", "a * sum(l) / c", "a - sum(l)", "(a**c) ** c", "-b**c"],
)
def test_what_is_printed_works_out_to_the_same(formula):
    terms = {"a": number(7), "b": number(-3), "c": number(2), "l": [number(5), number(11)]}
    step = Derivation(X, formula, terms)
    printed = in_words(step, "en").partition(" = ")[2]
    signs = str.maketrans({"−": "-", "×": "*", "÷": "/", "^": "**"})
    assert eval(printed.translate(signs)) == pytest.approx(step.value)


@given(st.lists(st.integers(0, 9), min_size=2, max_size=12), st.integers(-2, 22), st.floats(0, 1))
def test_ranks_and_quantiles_are_those_of_the_analysis(years, halves, level):
    values = {"now": halves / 2, "years": years, "level": level}
    rank = formulas.evaluate("rank(now, years)", values)
    assert rank == pytest.approx(percentile_rank(halves / 2, years))
    assert formulas.evaluate("quantile(years, level)", values) == pytest.approx(
        np.quantile(years, level)
    )


@pytest.mark.parametrize(
    ("formula", "value", "message"),
    [
        ("a * 2", 7, "gives 6.0, not 7"),
        ("a < 3", X, "does not hold"),
        ("a / 0", None, "cannot be worked out"),
        ("a + b", None, "names 'b'"),
        ("a.real", None, "cannot be read"),
        ("open(a)", None, "cannot be read"),
        ("", float("nan"), "has no value"),
    ],
)
def test_a_faulty_derivation_is_refused(formula, value, message):
    with pytest.raises(InputError, match=message):
        Derivation(X, formula, {"a": number(3)}, value=value)


def test_a_close_verdict_shows_the_decimals_that_bear_it_out():
    terms = {"ssb": number(8226.04, digits=0), "usr": number(8226.3, digits=0)}
    verdict = Derivation(X, "ssb < usr", terms, value=Text("low", "bas"))
    assert in_words(verdict, "en") == "Low, as 8,226.0 < 8,226.3"


def test_caveats_travel_but_not_from_the_years_behind_a_rank():
    late, sound = number(2, caveat=LATE), number(1)
    terms = {"now": sound, "years": [late, sound]}
    assert remarks(Derivation(X, "mean(years)", terms), "fr") == [LATE.fr]
    assert remarks(Derivation(X, "rank(now, years)", terms), "fr") == []


def test_a_label_stays_text_in_a_notebook():
    assert "<script>" not in folded(Derivation(Text("<script>", "<script>"), value=1), "en")


def test_an_indicator_leads_to_its_row_unless_it_is_withheld_or_later(section):
    ssb = section.evidence("ssb")
    step = ssb.derivation(2001)
    assert (step.value, step.source.file, step.source.row) == (1500, "indicators.csv", 3)
    assert remarks(step, "en") == ["Late."]
    assert [ssb.derivation(2000), ssb.derivation(2002), derivations.change(ssb, 2001)] == [None] * 3
    assert pickle.loads(pickle.dumps(ssb)).estimate[2001] == 1500


def test_a_value_keeps_no_derivation_that_disagrees(section):
    ssb = section.evidence("ssb")
    section.record(ssb_t=1500, double_t=3000, withheld_t=None)
    section.explain(ssb_t=ssb.derivation(2001), withheld_t=ssb.derivation(2001))
    assert list(section._derivations) == ["first.ssb_t"]
    section.record(ssb_t=1400)
    assert not section._derivations
    with pytest.raises(InputError, match=r"gives 1500\.0, but the value is 3000"):
        section.explain(double_t=ssb.derivation(2001))
    with pytest.raises(InputError, match=r"Record 'first\.sb_t'"):
        section.explain(sb_t=ssb.derivation(2001))
    with pytest.raises(InputError, match="disagrees"):
        Evidence.of(pd.Series({2001: 3.0})).explained({2001: number(4)})


def test_a_fill_opens_the_derivation_of_what_it_quotes(section):
    ssb = section.evidence("ssb")
    for shown in (Quantity(1500.0), Text("1,500 t", "1 500 t")):
        section.write("said", fill={"now": ssb.quoted(2001, shown)})
    assert list(section._derivations) == ["first.0:now", "first.1:now"]
    with pytest.raises(InputError, match="disagrees"):
        section.write("said", fill={"now": ssb.quoted(2001, Text("1,501 t", "1 501 t"))})
