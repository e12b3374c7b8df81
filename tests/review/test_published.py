"""Reading published.yml, and judging its figures against results made by hand."""

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pandalus.errors import InputError
from pandalus.language import Text
from pandalus.present.results import Block, Result
from pandalus.present.tables import to_grid
from pandalus.present.values import to_value
from pandalus.review.reproduced import printed
from pandalus.review.verify import agrees, compare
from pandalus.stock.published import Tolerance, read_published
from support import edit, write

HEAD = "format: 1\nfigures:\n  - year: 2001\n    what: {en: a, fr: a}\n    source: A paper\n"
WHY = "explanation: {en: because, fr: parce que}"
TABLE = "table: tbl-s-steps; "
A_IS_10 = f"difference: {{expected: {{a: 10}}, {WHY}}}"


def read(folder, entry):
    write(folder / "published.yml", HEAD + "".join(f"    {x}\n" for x in entry.split("; ")))
    return read_published(folder, [2001])


def results():
    values = {"x": 0.485, "p": 0.38, "zone": "healthy", "years": [1995, 1997], "none": None}
    values |= {"a.k": 10, "b.k": 20, "flag": True}
    frame = pd.DataFrame({"year": [2000, 2001, 2001], "kind": [*"aab"], "u": [1.0, 2.0, 3.0]})
    grid = to_grid(frame.assign(v=[4.0, None, 6.0]), {c: Text(c, c) for c in [*frame, "v"]})
    table = Block("table", "tbl-s-steps", 0, Text("t", "t"), "s", {}, grid=grid)
    return {"s": Result("s", {f"s.{k}": to_value(k, v) for k, v in values.items()}, [table])}


@pytest.mark.parametrize(
    ("entry", "status"),
    [
        ("key: s.x; published: 0.49; tolerance: 0.005", "matched"),
        ("key: s.x; published: 0.49; tolerance: 0.004", "unexplained"),
        ("key: s.x; published: 0.49; tolerance: 1.1%", "matched"),
        ("key: s.x; published: 0.49; tolerance: 1%", "unexplained"),
        ("key: s.x; published: 0.49", "unexplained"),
        ("key: s.p; published: P < 0.5", "matched"),
        ("key: s.p; published: '>= 0.38'", "matched"),
        ("key: s.p; published: P > 0.5; tolerance: 1", "unexplained"),
        ("key: s.zone; published: healthy", "matched"),
        ("key: s.zone; published: '> 0'", "unexplained"),
        ("key: s.flag; published: 1", "unexplained"),
        ("key: s.years; published: [1995, 1997]", "matched"),
        ("key: s.years; published: [1995]", "unexplained"),
        ("key: s.none; published: 0; tolerance: 100", "unexplained"),
        ("key: s.gone; published: 1", "unexplained"),
        ("key: s.*.k; published: {a: 10, b: 20}", "matched"),
        ("key: s.*.k; published: {a: 10, c: 20}", "unexplained"),
        ("key: [s.a.k, s.b.k]; published: [20, 10]", "unexplained"),
        (TABLE + "column: u; published: [1, 2, 3]", "matched"),
        (TABLE + "column: u; published: [1, 2]", "unexplained"),
        (TABLE + "column: [u, v]; published: {2000: [1, 4]}", "matched"),
        (TABLE + "column: u; published: {2001: 2}", "unexplained"),
        (TABLE + "column: [u, v]; where: {kind: a}; published: {2001: [2, ~]}", "matched"),
        (TABLE + "column: [u, v]; where: {kind: a}; published: {2001: [2, 0]}", "unexplained"),
        (TABLE + "column: v; by: kind; published: {b: 6}", "matched"),
        (TABLE + "column: w; published: {2000: 1}", "unexplained"),
        (f"key: s.p; published: P > 0.5; difference: {{expected: 0.38, {WHY}}}", "explained"),
        (f"key: s.p; published: P > 0.5; difference: {{expected: 0.37, {WHY}}}", "unexplained"),
        (f"key: s.p; published: 0.38; difference: {{expected: 0.2, {WHY}}}", "matched"),
        (f"key: s.gone; published: 1; difference: {{expected: 2, {WHY}}}", "unexplained"),
        (f"key: s.*.k; published: {{a: 9, b: 20}}; {A_IS_10}", "explained"),
        (f"key: s.*.k; published: {{a: 9, b: 19}}; {A_IS_10}", "unexplained"),
    ],
)
def test_a_figure_is_judged_and_worded(tmp_path, entry, status):
    findings = compare(read(tmp_path, entry), results())
    assert findings[0].status == status
    assert f"1 {status}" in [*printed(findings)][-1][0]


@pytest.mark.parametrize(
    ("extra", "tally"),
    [
        (f"{WHY}, cause: unknown", "0 explained, 1 of unknown cause, 0 unexplained"),
        ("explanation: {en: Why is not known., fr: On l’ignore.}", "0 explained, 1 of unknown"),
        ("explanation: {en: It fixes the unknown q., fr: Il fixe q.}, cause: known", "1 explained"),
    ],
)
def test_a_difference_of_unknown_cause_is_not_explained(tmp_path, extra, tally):
    entry = f"key: s.p; published: 0.5; difference: {{expected: 0.38, {extra}}}"
    assert tally in [*printed(compare(read(tmp_path, entry), results()))][-1][0]


@pytest.mark.parametrize(
    ("source", "tally"),
    [
        ("A paper\n    basis: independent", "Our own independent calculations: 1 cross-checked."),
        ("Not printed; worked out", "Our own independent calculations: 1 cross-checked."),
        ("A paper\n    basis: input", "Inputs copied from the source: 1 as printed."),
    ],
)
def test_only_a_published_result_counts_as_matched(tmp_path, source, tally):
    read(tmp_path, "key: s.p; published: 0.38")
    edit(tmp_path / "published.yml", "A paper", source)
    lines = [line for line, _ in printed(compare(read_published(tmp_path, None), results()))]
    assert lines[-1] == tally
    assert "matched" not in "".join(lines)


@pytest.mark.parametrize(
    ("entry", "line", "remedy"),
    [
        ("key: s.x; published: 1; tolerence: 1", 8, "Did you mean 'tolerance'?"),
        ("key: s.x; published: 1; tolerance: -1", 8, "not below zero"),
        ("key: s.x; published: 38,791", 7, "Write a number as 38791.5"),
        ("key: s.x; published: .nan", 7, "Give a number"),
        ("key: s.x; published: ~", 3, "at least one value"),
        ("published: 1", 3, "either key, or table and column"),
        ("key: [s.x, s.p]; published: [1]", 3, "a list of 2 values"),
        ("key: s.*.k; published: 1", 3, "{name: value}"),
        (f"key: s.x; published: 1; difference: {{{WHY}}}", 8, "missing"),
        (f"key: s.x; published: 1; difference: {{expected: '> 0', {WHY}}}", 3, "excuse drift"),
        (f"key: s.x; published: 1; difference: {{expected: {{a: 1}}, {WHY}}}", 3, "same rows"),
        ("key: s.x; published: 1; difference: {expected: 2, explanation: why}", 8, "both lang"),
    ],
)
def test_a_fault_has_its_line_and_remedy(tmp_path, entry, line, remedy):
    with pytest.raises(InputError, match=f"published.yml, line {line}") as raised:
        read(tmp_path, entry)
    assert remedy in str(raised.value)


def test_a_difference_too_small_to_show_gets_more_decimals(tmp_path):
    findings = compare(read(tmp_path, "key: s.x; published: 0.49"), results())
    assert "published 0.49, recomputed 0.485" in "".join(line for line, _ in printed(findings))


@given(st.floats(-1e9, 1e9), st.floats(0.001, 1e3), st.floats(-3, 3))
def test_agreement_ends_at_the_tolerance(published, tolerance, steps):
    if abs(abs(steps) - 1) * tolerance > 0.002:
        assert agrees(published + steps * tolerance, published, Tolerance(tolerance)) == (
            abs(steps) < 1
        )
