from types import SimpleNamespace

import pandas as pd

from pandalus.present.sampling_words import exclusions, graded, series_caveat, withheld_years


def judged(sampled_pct):
    reported = []
    section = SimpleNamespace(name="lengths", withhold=lambda _, **parts: reported.append(parts))
    found = graded(section, tows=(pd.Series(sampled_pct), 50, 75))
    return found, [parts["year"] for parts in reported]


def test_a_year_on_a_limit_meets_it_and_figures_bear_out_the_verdict():
    found, reported = judged({2000: 49.996, 2001: 50 - 1e-12, 2002: 75.0})
    assert [found.standing(y) for y in (2000, 2001, 2002)] == ["withheld", "qualified", "sound"]
    assert "49.996%" in found.caveat(2000).en
    assert reported == list(withheld_years(found)) == list(exclusions(found).notes) == [2000]


def test_many_caveats_are_summed_up_and_none_is_lost():
    found, _ = judged({2000: 10, 2001: 60, 2002: 61, 2003: 62, 2004: 100})
    assert series_caveat(found, [2004]) is None
    assert series_caveat([found, found], [2000, 2001]) == found.caveat(2000, 2001)
    summary = series_caveat(found, range(2000, 2005)).en
    assert "values for 2001–2003 rest" in summary
    assert "withheld for 2000" in summary
