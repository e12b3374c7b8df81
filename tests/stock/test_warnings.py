"""Warnings are true of ordinary data, and can be marked as checked. Every stock here is made up."""

import re

import pytest

from pandalus.checks import find_problems, open_checked
from support import edit, pandalus, visible_text, write

SETTINGS = """\
format: 1
name: {en: simulated toy, fr: jouet simulé}
sections: [first]
indicators:
  ssb: {label: {en: SSB, fr: BSR}, unit: t}
  u: {label: {en: Exploitation rate, fr: Taux d’exploitation}, rests_on: [], unit: "%"}
"""
STEADY = [1000, 1050, 980, 1020, 1100, 1040, 990]
WHY = "{en: Seen in the logs., fr: Vu dans les journaux.}"


@pytest.fixture
def stock(toy):
    folder = toy / "data/toy"
    write(folder / "stock.yml", SETTINGS)
    series(folder, "indicators", ssb=[*STEADY, 1010], u=[11, 12, 13, 14, 15, 16, 17, 18])
    return folder


def series(folder, name, first=2000, **columns):
    rows = zip(range(first, 2100), *columns.values(), strict=False)
    lines = [["year", *columns], *rows]
    write(folder / f"{name}.csv", "".join(",".join(map(str, line)) + "\n" for line in lines))


def messages(folder):
    return [problem.message for problem in find_problems(folder) if problem.checked is None]


def mark(folder, problems):
    lines = "".join(f"  {problem.mark}: {WHY}\n" for problem in problems)
    write(folder / "stock.yml", f"{SETTINGS}checked:\n{lines}")


def test_a_column_that_any_table_reads_is_not_called_unread(stock):
    (stock / "indicators.csv").unlink()
    write(stock / "all.csv", "yr,ct,ssb,u,tacs,spare\n2000,5,9,1,6,1\nTotal,5,,,,\n")
    mappings = (
        "tables:\n  landings: {file: all.csv, columns: {year: yr, catch_t: ct}}\n"
        "  indicators: {file: ./all.csv, columns: {year: yr, u: tacs}}\n"
    )
    write(stock / "stock.yml", SETTINGS + mappings)
    named = sorted(re.search("'(.*?)'", message)[1] for message in messages(stock))
    assert named == ["Total", "spare", "u"]


@pytest.mark.parametrize(
    ("last", "ending"),
    [
        (22, "differ by a factor of 45."),
        (9.9, "differ by a factor of 100."),
        (1_089_000, "a factor of 1,100. A slip of unit would give a factor near 1,000."),
        (2178, "a factor of 2.2. A slip of unit would give a factor near 2.2."),
        (450, None),
        (0, "it may mean no value."),
    ],
)
def test_a_step_is_stated_as_it_is_and_a_collapse_is_no_unit(stock, last, ending):
    series(stock, "indicators", ssb=[*STEADY, last], u=[10] * 8)
    assert [each.endswith(ending) for each in messages(stock)] == ([True] if ending else [])


@pytest.mark.parametrize(
    ("catch", "tac", "incomplete", "rate"),
    [
        (0, 0, 0, 0),
        (0, "", 0, 0),
        (10, 0, 0, 0.1),
        (1, 0, 0, 0.01),
        (9, 10, 0, 0.1),
        (9, 1100, 1, 0.1),
    ],
)
@pytest.mark.parametrize("reopened", [0, 1])
def test_a_closure_raises_nothing(stock, catch, tac, incomplete, rate, reopened):
    def course(usual, closed):
        return [*usual, closed, closed, *usual[:reopened]]

    columns = {"catch_t": course(STEADY, catch), "tac_t": course([1100] * 7, tac)}
    series(stock, "landings", **columns, incomplete=course([0] * 7, incomplete))
    series(stock, "indicators", ssb=course(STEADY, 900), u=course(range(11, 18), rate))
    assert messages(stock) == []


def test_a_zero_rate_with_a_catch_and_a_row_in_kilograms_are_still_found(stock):
    series(stock, "landings", catch_t=[*[100] * 7, 100_000], tac_t=[*[110] * 7, 110_000])
    series(stock, "indicators", ssb=[*STEADY, 900], u=[*range(11, 18), 0])
    assert [problem.column for problem in find_problems(stock)] == ["u", "tac_t", "catch_t"]


@pytest.mark.parametrize(
    ("last", "setting"),
    [
        (99_000, f"breaks: {{2007: {WHY}}}"),
        (9, f"leave_out: {{2007: {WHY}}}"),
        (0, f"leave_out: {{2007: {WHY}}}"),
        (0, "unresolved_zero: true"),
        (9, f"rests_on: [survey]}}\nsurvey: {{leave_out: {{2007: {WHY}}}"),
    ],
)
def test_what_the_settings_declare_raises_nothing(stock, last, setting):
    series(stock, "indicators", ssb=[*STEADY, last], u=[10] * 8)
    assert messages(stock)
    edit(stock / "stock.yml", '"%"}', '"%"}\n  ssb: {label: {en: S, fr: B}, ' + setting + "}")
    edit(stock / "stock.yml", "  ssb: {label: {en: SSB, fr: BSR}, unit: t}\n", "")
    assert messages(stock) == []


def test_declared_years_outside_the_data(stock):
    years = f"breaks: {{2000: {WHY}, 2001: {WHY}, 2008: {WHY}}}, leave_out: {{1907: {WHY}}}"
    write(stock / "stock.yml", f"{SETTINGS}survey: {{breaks: {{2003: {WHY}}}}}\n")
    edit(stock / "stock.yml", "unit: t}", f"unit: t, rests_on: [], {years}}}")
    own = [f"indicators.ssb.{each}" for each in ("breaks.2000", "breaks.2008", "leave_out.1907")]
    assert [problem.column for problem in find_problems(stock)] == [*own, "survey.breaks.2003"]
    assert len(open_checked(stock, 2002)._warnings) == 2


def test_a_mark_outlasts_new_rows_and_lapses_with_its_value(stock):
    ssb, rate = [*STEADY, 22], [11, 12, 0, 14, 15, 16, 17, 18]
    series(stock, "indicators", ssb=ssb, u=rate, spare=rate)
    write(stock / "text/unknown.txt", "A note.")
    mark(stock, found := find_problems(stock))
    assert len(found) == 4
    assert messages(stock) == []

    series(stock, "indicators", 1999, ssb=[900, *ssb, 25], u=[9, *rate, 8], spare=[1] * 10)
    assert messages(stock) == []
    assert all(problem.checked for problem in open_checked(stock, 2007)._warnings)

    edit(stock / "indicators.csv", "2007,22", "2007,21")
    step, entry = messages(stock)
    assert step.startswith("21 in 2007")
    assert entry.startswith("This entry matches no warning")


def test_a_mark_is_for_one_row_or_for_those_that_it_counts(stock):
    rows = [f"2000,cod,{season},1,1,21,1\n" for season in "abcdefghi"]
    header = "year,predator,season,contents_g,diet_pct,temperature_c,predator_millions\n"
    write(stock / "stomachs.csv", header + "".join(rows[:8]))
    found = find_problems(stock)
    assert len({problem.mark for problem in found}) == 6
    assert found[-1].message.endswith("to 20. Likewise in 2 more rows, up to row 9.")
    mark(stock, found)
    write(stock / "stomachs.csv", header + "2000,hake,a,1,1,5,1\n" + "".join(rows[:8]))
    assert messages(stock) == []
    write(stock / "stomachs.csv", header + "".join(rows))
    assert len(messages(stock)) == 2


def test_the_marks_of_a_partial_survey_and_of_a_model_outlast_a_new_year(stock):
    def surveys(*rows):
        tows = (f"{y},{n},{s},1,10,{kg}\n" for n, (y, s, kg) in enumerate(rows))
        header = "year,set,stratum,distance_nm,wingspread_m,catch_kg\n"
        write(stock / "tows.csv", header + "".join(tows))

    def settle(reasons=""):
        own = SETTINGS.replace("[first]", "[survey, comparison]")
        tow = "survey: {standard_tow: {wingspread_m: 10, distance_nm: 1}}\n"
        write(stock / "stock.yml", f"{own}{tow}checked:\n{reasons}")

    write(stock / "strata.csv", "stratum,area_km2\nA,100\nB,300\n")
    rows = [(2006, "A", 5), (2006, "B", 9), (2007, "A", 6)] * 2
    surveys(*rows)
    settle()
    found = find_problems(stock)
    assert len(found) == 2
    settle("".join(f"  {problem.mark}: {WHY}\n" for problem in found))
    surveys((2007, "A", 7), *rows, *[(2008, "A", 9), (2008, "B", 4)] * 2)
    series(stock, "indicators", ssb=[*STEADY, 1010, 1000], u=[10] * 9)
    assert messages(stock) == []


def test_an_error_cannot_be_marked_and_a_mark_needs_a_reason(stock):
    series(stock, "landings", catch_t=[-1])
    write(stock / "stock.yml", SETTINGS + 'checked:\n  landings-1: {en: "", fr: ""}\n')
    found = find_problems(stock)
    assert [(p.column, p.is_error, p.mark) for p in found] == [
        ("checked.landings-1", True, None),
        ("catch_t", True, None),
    ]


def test_the_line_that_check_prints_marks_the_warning_in_the_documents(toy, stock):
    series(stock, "indicators", ssb=[*STEADY, 22], u=[10] * 8)
    (line,) = re.findall(r"(?m)^  \S+: \{en.*", pandalus("check", "toy", cwd=toy))
    write(stock / "stock.yml", f"{SETTINGS}checked:\n" + line.replace('{en: "", fr: ""}', WHY))
    assert pandalus("check", "toy", cwd=toy) == "0 errors, 0 warnings. 1 marked as checked.\n"
    output = pandalus("build", "toy", 2007, "--lang", "fr", "--renderer", "pandoc", cwd=toy)
    assert "Warning" not in output
    page = visible_text((toy / "_output/toy/2007/resdoc-fr.html").read_text(encoding="utf-8"))
    assert "facteur de 45. Point vérifié\u00a0: Vu dans les journaux." in page
