"""What a performance report puts on the first page. The stock is simulated."""

import pytest

from in_process import assess
from pandalus.checks import open_stock
from pandalus.errors import InputError
from support import write

SETTINGS = """
format: 1
name: {en: simulated, fr: simulé}
sections: [performance]
performance:
  indicators:
    young: {label: {en: Recruitment, fr: Recrutement}}
    cod: {label: {en: Cod, fr: Morue}, gender: feminine}
    prospects: {label: {en: Prospects, fr: Perspectives}, plural: [fr], summary: true}
  outlook: [overall, prospects]
"""
JUDGEMENTS = """\
year,indicator,evaluation,observation_en,observation_fr,interpretation_en,interpretation_fr
2000,young,green,,,,
2000,overall,green,,,,
2001,young,red,,,,
2001,cod,red,,,,
2001,prospects,yellow,,,,
2001,overall,yellow,Shrimp are *many*,La crevette abonde,A fall may come,Une baisse est à craindre
"""


@pytest.fixture
def folder(tmp_path):
    write(tmp_path / "stock/stock.yml", SETTINGS)
    write(tmp_path / "stock/judgements.csv", JUDGEMENTS)
    return tmp_path / "stock"


def test_the_status_names_the_concerns_and_the_outlook_is_the_analysts(folder, tmp_path):
    assessed = assess(folder, 2001, tmp_path / "run", "fr")
    status = " ".join(each.words for each in assessed.quoting("performance.observed"))
    assert "La crevette abonde. Le jugement global pour 2001 est incertain (jaune)." in status
    assert "Sur 2 indicateurs, 2 sont préoccupants (le recrutement et la morue)" in status
    assert assessed.values["performance.observed"] == "Shrimp are *many*."
    assert assessed.values["performance.outlook"] == (
        "A fall may come. The evaluation of prospects is “uncertain”."
    )


def test_a_year_without_words_has_no_outlook_and_says_what_was_not_judged(folder, tmp_path):
    assessed = assess(folder, 2000, tmp_path / "run")
    assert assessed.values["performance.outlook"] is None
    quoting = assessed.quoting("performance.evaluation")
    assert {each.doc for each in quoting} == {"resdoc", "response", "advisory"}
    assert all("No evaluation is available for 1 other" in each.words for each in quoting)


def test_a_misspelt_row_of_the_outlook_is_refused(folder):
    write(folder / "stock.yml", SETTINGS.replace("[overall, prospects]", "[overal]"))
    with pytest.raises(InputError, match=r"'overal' of the outlook.*Did you mean 'overall'"):
        open_stock(folder, 2001)
