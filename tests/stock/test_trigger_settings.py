"""The lights that `triggers.red_lights` may name."""

from pandalus.checks import find_problems
from support import write

SETTINGS = """\
format: 1
name: {en: simulated stock, fr: stock simulé}
sections: [triggers]
indicators:
  ssb: {label: {en: SSB, fr: BSR}, characteristic: abundance, polarity: POLARITY}
triggers:
  red_lights: [LIGHTS]
"""


def errors(folder, lights, polarity="positive"):
    write(folder / "stock.yml", SETTINGS.replace("LIGHTS", lights).replace("POLARITY", polarity))
    write(folder / "indicators.csv", "year,ssb\n2019,800\n2020,600\n")
    return [problem for problem in find_problems(folder) if problem.is_error]


def test_a_characteristic_and_the_overall_light_are_accepted(tmp_path):
    assert not errors(tmp_path, "abundance, overall")


def test_an_unknown_light_is_refused_with_its_line_and_the_nearest_name(tmp_path):
    [problem] = errors(tmp_path, "abundanse")
    assert (problem.row, problem.column) == (7, "triggers.red_lights")
    assert problem.remedy == "Did you mean 'abundance'?"


def test_a_faulty_indicator_is_reported_once(tmp_path):
    [problem] = errors(tmp_path, "abundance", polarity="upward")
    assert problem.column.startswith("indicators.ssb")
