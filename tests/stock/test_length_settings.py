"""Settings that the samples of a stock make necessary."""

import pytest

from pandalus.checks import find_problems, open_stock
from pandalus.stock.problems import StockError
from support import write

SETTINGS = """\
format: 1
name: {en: a, fr: a}
survey: {standard_tow: {wingspread_m: 17, distance_nm: 1}}
"""
RELATION = "{a: 0.0006, b: 3, source: a simulation}"
WEIGHED = f"lengths: {{length_weight: {RELATION}}}\n"
TOWS = "year,set,stratum,distance_nm,wingspread_m,catch_kg\n2000,1,A,1,17,5\n2000,2,A,1,17,0\n"
LENGTHS = "year,set,stage,length_mm,count\n2000,1,male,19,4\n"
PORT_SAMPLES = "year,sample,month,stage,length_mm,count\n2000,1,5,male,19,4\n"


def weights(year):
    rows = "".join(f"{year},{mm},all,{mm},{0.001 * mm**3}\n" for mm in range(10, 25))
    return "year,specimen,group,length_mm,weight_g\n" + rows


def errors(folder, settings, **tables):
    write(folder / "stock.yml", SETTINGS + settings)
    for name, rows in {"tows": TOWS, "strata": "stratum,area_km2\nA,100\n", **tables}.items():
        write(folder / f"{name}.csv", rows)
    return [problem for problem in find_problems(folder) if problem.is_error]


def test_survey_samples_need_the_survey(tmp_path):
    settings = "sections: [lengths]\n" + WEIGHED
    assert not errors(tmp_path, settings)
    [problem] = errors(tmp_path, settings, lengths=LENGTHS)
    assert (problem.row, problem.message) == (4, "Survey samples need the tows.")


@pytest.mark.parametrize(
    ("section", "samples"),
    [("lengths", {"lengths": LENGTHS}), ("catch_at_length", {"port_samples": PORT_SAMPLES})],
)
def test_samples_need_a_relation_given_or_fitted(tmp_path, section, samples):
    listed = f"sections: [survey, {section}]\n"
    assert not errors(tmp_path, listed)
    [problem] = errors(tmp_path, listed, **samples)
    assert problem.column == "lengths.length_weight"
    assert not errors(tmp_path, listed + WEIGHED)
    assert not errors(tmp_path, listed, weights=weights(2000))


def test_later_weights_do_not_serve_an_earlier_year(tmp_path):
    settings = "sections: [survey, lengths]\n"
    assert not errors(tmp_path, settings, lengths=LENGTHS, weights=weights(2001))
    with pytest.raises(StockError, match="lengths up to 2000 need a length-weight relation"):
        open_stock(tmp_path, 2000)


def test_modes_need_lengths_at_age_once_a_catch_is_sampled(tmp_path):
    settings = "sections: [survey, lengths, modes]\n" + WEIGHED
    assert not errors(tmp_path, settings, lengths=LENGTHS.replace("2000,1,", "2000,2,"))
    [problem] = errors(tmp_path, settings, lengths=LENGTHS)
    assert problem.column == "modes.means_mm"
    assert not errors(tmp_path, settings + "modes: {means_mm: {1: 10, 2: 16}, plus_age: 2}\n")


def test_lorenzen_needs_a_known_group_if_any_is_known(tmp_path):
    settings = (
        "sections: [life_history]\nlife_history:\n  lorenzen: {group: al, lengths_mm: [5, 30]}\n"
    )
    assert not errors(tmp_path, settings)
    [problem] = errors(tmp_path, settings, weights=weights(2000))
    assert (problem.row, problem.message) == (6, "'al' has no length–weight relation.")
    assert "'all'" in problem.remedy
    assert not errors(tmp_path, settings + f"  length_weight: {{al: {RELATION}}}\n")


def test_numbers_that_come_raised_need_a_relation_for_the_length_model(tmp_path):
    settings = (
        "sections: [length_model]\nlength_model: {source: a, asymptote_mm: 28, recruit_mm: 10}\n"
    )
    numbers = "year,stage,length_mm,number_millions\n2000,male,10.25,1\n2000,female,,3\n"
    tables = {"survey_numbers": numbers, "catch_numbers": numbers}
    assert not errors(tmp_path, settings)
    [problem] = errors(tmp_path, settings, **tables)
    assert problem.column == "lengths.length_weight"
    assert not errors(tmp_path, settings + WEIGHED)
