"""Thin logbooks are measured, and never pass as a change in the stock. The tows are simulated."""

from math import isnan

import numpy as np
import pandas as pd
import pytest

from pandalus import Change, Evidence, Text
from pandalus.methods import logbooks, support
from pandalus.present import series_words
from pandalus.stock.settings.indicators import Indicator
from pandalus.stock.settings.logbooks import Logbooks

MINIMUM, CAUTION = Logbooks().minimum.model_dump(), Logbooks().caution.model_dump()
WHAT = Text("index", "indice")
LANDED_T = pd.Series(100.0, range(2001, 2005))


@pytest.fixture(scope="module")
def tows():
    """Each year, 5 vessels make 100 trips of 1 t, one a day: all the landings."""
    rows = pd.DataFrame({"year": LANDED_T.index.repeat(100), "trip_id": range(400)})
    day = pd.to_timedelta(rows["trip_id"] % 100, "D")
    date = pd.to_datetime(rows["year"].astype(str)) + day
    return rows.assign(date=date, vessel=rows["trip_id"] % 5, effort_h=1.0, catch_kg=1000.0)


def measure(tows, open_years=()):
    return support.of_tows(tows, tows.groupby("year")["catch_kg"].sum(), LANDED_T, open_years)


def effort(tows, kind, open_years=()):
    thin = support.shortfalls(measure(tows, open_years), MINIMUM, CAUTION, kind)
    return series_words.judged(Evidence.of(tows.groupby("year")["effort_h"].sum()), thin, WHAT)


def test_complete_logbooks_carry_no_caveat(tows):
    assert series_words.throughout(effort(tows, "total"), 2004) is None


def test_thin_coverage_quotes_its_share_and_is_not_said_again_in_a_caption(tows):
    few = tows[tows.groupby("year").cumcount() < tows["year"] - 1990]
    measured, hours = measure(few), Evidence.of(few.groupby("year")["effort_h"].sum())
    thin = support.shortfalls(measured, MINIMUM, CAUTION, "rate")
    found = series_words.judged(hours, thin, WHAT, shares_pct=measured["coverage_pct"])
    assert "only 11% to 14% of each year’s landings" in found.caveat(2004).en
    assert "less than 25%" in series_words.judged(hours, thin, WHAT).caveat(2004).en
    found = found.marked("qualified", {2002: Text("A strike.", "Une grève.")})
    assert "landings" not in (caption := series_words.for_caption(found, 2004).en)
    assert "A strike." in caption
    assert "landings" in series_words.for_caption(found, 2005).en  # no paragraph gives that year


def test_the_measures_are_those_of_the_rows(tows):
    found = measure(tows[:350], [2004]).loc[2004]
    assert list(found) == pytest.approx([50, 5, 50, 50, 49])


@pytest.mark.parametrize(
    ("kind", "trips", "standing"),
    [
        ("total", 95, "part_year"),
        ("count", 95, "part_year"),
        ("rate", 95, "qualified"),
        ("rate", 60, "part_year"),
        ("adjusted", 60, "qualified"),
        ("adjusted", 4, "withheld"),
    ],
)
def test_an_open_season(tows, kind, trips, standing):
    assert effort(tows[: 300 + trips], kind, [2004]).standing(2004) == standing


@pytest.mark.parametrize("seed", range(25))
def test_lost_logbooks_never_move_a_total_far_without_a_caveat(tows, seed):
    rng = np.random.default_rng(seed)
    kept = tows[(tows["year"] < 2004) | (rng.random(len(tows)) < rng.uniform(0.03, 1))]
    found, share = effort(kept, "total"), (kept["year"] == 2004).sum() / 100
    expected = "withheld" if share < 0.5 else "qualified" if share < 0.75 else "sound"
    assert found.standing(2004) == expected
    assert (found.caveat(2004) is None) == (expected == "sound")
    assert isnan(found.change(2004).new) == (expected == "withheld")


def test_a_single_vessel_gives_no_rate_and_says_why(tows):
    found = effort(tows[(tows["year"] < 2003) | (tows["vessel"] == 0)], "rate")
    why = "The index is not given for 2003–2004, as it would rest on fewer than 2 vessels."
    assert series_words.why_withheld(found).en == why


def test_a_series_takes_what_its_indicator_declares_by_that_year():
    why = {"en": "new trawl", "fr": "nouveau chalut"}
    given = {"breaks": {2003: why, 2009: why}, "leave_out": {2001: why}}
    about = {"own": Indicator(label=WHAT, from_records="logbooks.effort_h", **given)}
    found = series_words.declared(Evidence.of(LANDED_T), about, "logbooks.effort_h", 2004)
    assert (list(found.breaks), list(found.comparable(2002).index)) == ([2003], [2002])


@pytest.mark.parametrize(("new", "old"), [(0, 9), (9, 0), (0, 0), (101, 10), (1, 101)])
def test_a_change_from_or_to_almost_nothing_is_no_percentage(new, old):
    assert isnan(series_words.change_pct(Change(new, old)))


def test_a_square_on_the_threshold_is_not_above_it():
    grid = pd.DataFrame({"year": [2001], "cpue": [175 / 0.7]})
    assert grid.at[0, "cpue"] > 250
    assert logbooks.area_above(grid, [250]).at[2001, 250] == 0
    assert logbooks.area_within(grid, [250]).at[2001, 250] == 1
