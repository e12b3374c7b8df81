"""A series carries its limits, caveats and comparable years, and passes them on."""

from math import isnan, nan

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pandalus import Evidence, Section, Text, sentences
from pandalus.methods.tolerance import snapped
from pandalus.present.numbers import number, telling_digits
from support import write

WHY = Text("new trawl", "nouveau chalut")
NOTE = Text("Half was missed.", "La moitié a été manquée.")
SERIES = pd.Series([10.0, 20, 30, 40, 50], range(2000, 2005))


def test_a_break_bounds_means_and_changes_and_is_said():
    found = Evidence.of(SERIES, breaks={2002: WHY})
    assert list(found.comparable(2004).index) == [2002, 2003, 2004]
    assert list(found.comparable(2001).index) == [2000, 2001]
    assert isnan(found.change(2002).old)
    assert (found.change(2004, 2002).new, found.change(2004, 2002).old) == (50, 30)
    assert "break in 2002 (new trawl)" in found.caveat(2002, 2001).en
    assert found.caveat(2003, 2002) is None


def test_a_series_inherits_from_the_one_that_it_was_made_from():
    survey = Evidence.of(SERIES, coverage_pct=SERIES, breaks={2001: WHY})
    survey = survey.marked("withheld", {2002: NOTE})
    rate = Evidence.of(SERIES, SERIES - 1, SERIES + 1).resting_on(survey, lag=1)
    assert rate.table.loc[2003, ["estimate", "lower", "upper"]].isna().all()
    assert (rate.caveat(2003), rate.standing(2003), list(rate.breaks)) == (NOTE, "withheld", [2002])
    assert rate.table.at[2004, "coverage_pct"] == 40
    assert rate.resting_on(survey, lag=1).caveat(2003) == NOTE


def test_part_of_a_year_keeps_its_value_but_is_compared_with_nothing():
    found = Evidence.of(SERIES).marked("part_year", {2004: NOTE}).marked("qualified", {2004: NOTE})
    assert (found.estimate[2004], found.standing(2004)) == (50, "part_year")
    assert 2004 not in found.comparable(2004)
    assert isnan(found.change(2004).new)


def test_a_caveat_is_given_once_however_it_was_joined():
    other = Text("It rained.", "Il a plu.")
    both = sentences(NOTE, None, other)
    assert sentences(other, both, NOTE).en == "It rained. Half was missed."
    assert sentences(both, besides=NOTE) == other
    assert sentences(other, besides=both) is None


def test_a_series_with_no_years_is_usable():
    found = Evidence.of(pd.Series(dtype=float)).resting_on(Evidence.of(SERIES))
    assert found.comparable(2000).empty
    assert found.caveat(2000) is None


STOCK = """\
format: 1
name: {en: simulated toy, fr: jouet simulé}
sections: [pa]
survey:
  breaks: {2001: {en: new trawl, fr: nouveau chalut}, 2009: {en: later, fr: plus tard}}
  leave_out: {2002: {en: storm, fr: tempête}}
pa: {exploitation: rate}
indicators:
  ssb: {label: {en: SSB, fr: BSR}, rests_on: [survey]}
  rate: {label: {en: Rate, fr: Taux}, leave_out: {2000: {en: misreported, fr: mal déclaré}}}
  age4:
    label: {en: Age 4, fr: Âge 4}
    unresolved_zero: true
    caveats: {2001: {en: Few were aged., fr: Peu ont été âgées.}}
    lag: {years: 1, reason: {en: late, fr: tardif}}
  own: {label: {en: Own, fr: Propre}, from_records: pa.own}
"""


@pytest.fixture
def section(tmp_path):
    write(tmp_path / "stock.yml", STOCK)
    rows = "2000,10,1,5,1\n2001,20,2,6,2\n2002,30,3,0,3\n2003,40,4,7,4\n"
    write(tmp_path / "indicators.csv", f"year,ssb,rate,age4,own\n{rows}")
    write(tmp_path / "landings.csv", "year,catch_t,incomplete\n2002,3,0\n2003,1,1\n")
    limits = "2002,ssb,25,35\n2003,ssb,35,45\n2000,own,0,2\n2003,own,3,5\n"
    write(tmp_path / "limits.csv", f"year,indicator,lower,upper\n{limits}")
    return Section("pa", str(tmp_path), 2003)


def test_an_indicator_takes_on_what_its_settings_declare(section):
    ssb, rate, age4 = map(section.evidence, ("ssb", "rate", "age4"))
    assert ssb.caveat(2002).fr == "Le relevé de 2002 est exclu (tempête)."
    assert list(ssb.breaks) == [2001]
    assert ssb.table["lower"].dropna().to_dict() == {2003: 35}
    assert list(rate.table["standing"]) == ["withheld", "sound", "withheld", "part_year"]
    assert (age4.estimate[2003], age4.standing(2003)) == (0, "unresolved")
    assert (age4.caveat(2002).en, age4.standing(2002)) == ("Few were aged.", "qualified")
    for name, values in section.indicators().items():
        pd.testing.assert_series_equal(section.evidence(name).estimate, values, check_names=False)


def test_a_year_withheld_from_records_does_not_fall_back_on_the_table(section):
    values = pd.Series({2002: 300.0, 2003: 400.0})
    section.derive(
        own=Evidence.of(values, values - 50, values + 50).marked("withheld", {2002: NOTE})
    )
    np.testing.assert_equal(section.indicators()["own"].to_numpy(), [1, 2, nan, 400])
    assert section.evidence("own").table["upper"].dropna().to_dict() == {2000: 2, 2003: 450}


def test_binary_fractions_decide_nothing():
    assert snapped(0.3, 0.1 * 3) == 0.1 * 3
    assert list(snapped(pd.Series([0.3, 0.31]), None, 0.1 * 3) >= 0.1 * 3) == [True, True]
    assert snapped(0.2999999, 0.3) < 0.3


@given(st.floats(1e-3, 1e6), st.floats(-0.01, 0.01), st.integers(0, 2))
def test_printed_figures_bear_out_the_verdict(limit, gap, least):
    value = limit * (1 + gap)
    digits = telling_digits(value, limit, digits=least)
    shown, shown_limit = (float(number(x, digits).en.replace(",", "")) for x in (value, limit))
    assert np.sign(shown - shown_limit) == np.sign(snapped(value, limit) - limit)
