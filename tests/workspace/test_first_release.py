"""A workspace that the first release made goes on printing what it printed then."""

import json
import re
import shutil

import pytest

from first_release import BUILD, PAGES, PINNED, make_workspace, printed
from support import edit, pandalus, read_values, write_notebook

# What the first release printed wrongly: raw codes, file names, and English sources in French.
CORRECTED = {
    "en": {
        "indicators.csv: made up for this example landings.csv": "Annual indicators, landings "
        "and TACs",
        "ishing_effects": "ishing effects",
    },
    "fr": {
        "indicators.csv\u00a0: données inventées pour cet exemple landings.csv": "Indicateurs "
        "annuels, débarquements et TAC",
        "Fishing_effects": "Effets de la pêche",
        "fishing_effects": "effets de la pêche",
        "bundance": "bondance",
        "(DFO 2009)": "(MPO 2009)",
        "DFO. 2009. A fishery decision-making framework incorporating the precautionary approach. "
        "Fisheries and Oceans Canada.": "MPO. 2009. Cadre décisionnel pour les pêches intégrant "
        "l’approche de précaution. Pêches et Océans Canada.",
        "DFO Can. Sci. Advis. Sec. Res. Doc. 20": "Secr. can. de consult. sci. du MPO. Doc. de "
        "rech. 20",
    },
}


def corrected(text, lang):
    for old, new in CORRECTED[lang].items():
        text = text.replace(old, new)
    return text


def assert_words_as_released(built):
    for page in PAGES:
        pinned = (PINNED / f"{page}.txt").read_text(encoding="utf-8").split("\n")
        old = corrected(" ".join(pinned), page[-2:]).split()
        new = " ".join(printed(built / f"{page}.html")).split()
        assert without_policy(new) == without_policy(old), page


def without_policy(words):
    """Take out the one source whose place in the French list has moved, from DFO to MPO."""
    text = " ".join(words)
    policy = re.search(r"MPO\. 2009\. Cadre .*? Canada\. ", text)
    return bool(policy), re.split(r"(?<=\.) ", text.replace(policy[0], "") if policy else text)


def assert_values_as_released(built):
    values = read_values(built)
    pinned = (PINNED / "values.json").read_text(encoding="utf-8")
    pinned = pinned.replace("for fishing_effects", "for fishing effects")
    for key, value in json.loads(pinned).items():
        # Another processor may round the last digits of a sum otherwise.
        assert values[key] == (pytest.approx(value, rel=1e-9) if type(value) is float else value), (
            key
        )


def test_a_first_release_workspace_builds_unchanged_and_again_once_upgraded(tmp_path):
    work = make_workspace(tmp_path)
    assert "::: en" in (work / "notebooks/pa.ipynb").read_text(encoding="utf-8")
    assert pandalus(*BUILD, cwd=work).count("pandalus upgrade") == 1
    assert_words_as_released(work / "_output/example/2020")
    assert_values_as_released(work / "_output/example/2020")

    assert "--take" not in pandalus("upgrade", cwd=work)
    assert "workspace_stock()" in (work / "notebooks/pa.ipynb").read_text(encoding="utf-8")
    shutil.rmtree(work / "_output/example")
    assert "Warning" not in pandalus(*BUILD, cwd=work)
    assert_values_as_released(work / "_output/example/2020")  # today's words say more


def test_run_and_batch_say_once_that_a_copy_is_behind(toy):
    write_notebook(toy, "pa", "section.record(mine=1)")
    edit(toy / "data/toy/stock.yml", "[first, second]", "[pa]\npa: {period: [2000, 2001]}")
    notice = "notebooks/pa.ipynb is behind the installed version. Run `pandalus upgrade`."
    assert notice in pandalus("run", "toy", 2001, cwd=toy)
    options = ("--years", "2001-2002", "--lang", "en", "--renderer", "pandoc")
    assert pandalus("batch", "toy", *options, cwd=toy).count(notice) == 1
