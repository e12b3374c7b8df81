"""The bundled stocks' own words: true of their data, and of the year that is built."""

import re
import shutil

import numpy as np
import pandas as pd
import pytest
import yaml

from damage import copy
from in_process import assess
from support import ROOT, write


@pytest.mark.parametrize(
    ("name", "sections", "told", "allowed"),
    [
        # The framework dates from 2015, and fixes the end of the reference period at 2010.
        ("ess", "fishery survey pa", "increases in 2004 and 2005", {2010, 2015}),
        ("3lno", "fishery pa", "as it missed strata that usually hold", {2012}),
    ],
)
def test_an_assessment_of_2005_tells_of_nothing_later(tmp_path, name, sections, told, allowed):
    folder = copy(name, tmp_path / name, sections)
    settings = yaml.safe_load((folder / "stock.yml").read_text(encoding="utf-8"))
    del settings["advice"]  # it names sections that are left out
    write(folder / "stock.yml", yaml.safe_dump(settings, allow_unicode=True, sort_keys=False))
    shutil.copytree(ROOT / "data" / name / "text", folder / "text")
    shutil.rmtree(folder / "text/passages", ignore_errors=True)
    paragraphs = assess(folder, 2005, tmp_path / "run").paragraphs
    words = re.sub(r"\(\d{4}\)", "", " ".join(each.words for each in paragraphs))
    assert told in words
    later = {int(year) for year in re.findall(r"\b20[01]\d\b", words) if int(year) > 2006}
    assert later <= allowed


def test_the_year_classes_after_2008_are_as_the_commentary_says():
    """Hardie et al. 2018, Table 11. Each number is set against the geometric mean for its age."""
    ages = pd.read_csv(ROOT / "data/ess/ages.csv").query("age != '5+'").dropna()
    age, logs = ages["age"].astype(int), np.log(ages["number_millions"])
    relative = logs - logs.groupby(age).transform("mean")
    strength = np.exp(relative.groupby(ages["year"] - age).mean())

    assert strength.loc[2009:2011].between(1, 1.3).all()
    assert strength.loc[2009:2011].max() < strength.loc[2007:2008].min()
    assert strength[2012] < 0.5
