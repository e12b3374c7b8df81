"""What is refused in judgements, lags and reversals. The stock is simulated."""

import pytest

from pandalus.checks import open_stock
from pandalus.errors import InputError
from pandalus.stock.inputs import read_judgements
from support import write

HEAD = "format: 1\nname: {en: simulated, fr: simulé}\nsections: [performance]\n"
JUDGED = HEAD + "performance: {indicators: {industry: {label: {en: Industry, fr: Industrie}}}}\n"
HEADER = "year,indicator,evaluation,observation_en,observation_fr\n"


def opened(folder, rows, year=2001):
    write(folder / "stock.yml", JUDGED)
    write(folder / "judgements.csv", HEADER + rows)
    return open_stock(folder, year)


def test_evaluations_are_read_in_either_language_up_to_the_year(tmp_path):
    rows = "2000,industry,Vert,Good,Bon\n2001,industry,none,,\n2002,overall,red,,\n"
    table = read_judgements(opened(tmp_path, rows))
    assert table["colour"].tolist() == ["green", None]
    assert table.at[0, "observation"].fr == "Bon"


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2001,industri,red,,", "row 2, column indicator.*Did you mean 'industry'"),
        ("2001,industry,0,,", "row 2, column evaluation.*Write green"),
        ("2001,industry,-,,", "row 2, column evaluation"),
        ("2000,industry,red,,", "no data for 2001: its folder has"),
    ],
)
def test_a_faulty_judgement_is_named(tmp_path, row, message):
    with pytest.raises(InputError, match=message):
        opened(tmp_path, row + "\n")


@pytest.mark.parametrize(
    ("adjustment", "block", "message"),
    [
        ("lag: {years: 1, reason: {en: a, fr: b}}", "advice: {recruitment: x}", "x.lag.*a copy"),
        (
            "reversed: {2001: {en: a, fr: b}}",
            "traffic_light: {fixed: {x: [1, 2, 3, 4]}}",
            "optimum",
        ),
        ("retired: {year: 2001}", "", "x.retired.reason"),
    ],
)
def test_an_adjustment_that_cannot_hold_is_refused(tmp_path, adjustment, block, message):
    indicator = f"indicators:\n  x:\n    label: {{en: X, fr: X}}\n    {adjustment}\n"
    write(tmp_path / "stock.yml", f"{HEAD}{indicator}{block}\n")
    write(tmp_path / "indicators.csv", "year,x\n2001,1\n")
    with pytest.raises(InputError, match=message):
        open_stock(tmp_path, 2001)
