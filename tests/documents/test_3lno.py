"""The real build of NAFO Divisions 3LNO, against Orr and Sullivan (2012)."""

import pandas as pd
import pytest

from pandalus.methods.relations import lagged_relation
from support import ROOT, read_values, visible_text

LNO = ROOT / "data" / "3lno"


def page(folder, name):
    return visible_text((folder / f"{name}.html").read_text("utf-8")).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("key", "printed", "rounding"),
    [
        ("pa.lrp_t", 19_300, 50),
        ("pa.ssb_t", 35_641, 0),
        ("fishery.catch_t", 8_561, 0),
        ("indices.autumn_fishable.change", 6, 0.5),
        ("indices.spring_biomass.change", -16, 0.5),
        ("indices.spring_ssb.change", -15, 0.5),
        ("indices.fishable_exploitation.rate_pct", 13.9, 0.05),
        ("indices.fishable_exploitation.at_tac_pct", 20, 0.5),
        ("life_history.ages.survival", 0.49, 0.005),
        ("life_history.ages.z", 0.72, 0.005),
        ("life_history.as_published.f", 0.19, 0.005),
        ("life_history.as_published.m", 0.63, 0.005),
        ("life_history.walford.slope", 0.8392, 5e-5),
        ("life_history.lorenzen.largest.annual_pct", 67, 0.5),
    ],
)
def test_results_match_the_paper_to_its_rounding(lno_2012, key, printed, rounding):
    assert read_values(lno_2012)[key] == pytest.approx(printed, abs=rounding)


@pytest.mark.parametrize(
    ("driver", "response", "lag", "r_squared"),
    [
        ("spring_age2", "autumn_age2", 0, 0.60),
        ("spring_recruits", "autumn_recruits", 0, 0.38),
        ("spring_age2", "spring_fishable", 0, 0.43),
        ("spring_recruits", "spring_fishable", 0, 0.78),
        ("autumn_recruits", "autumn_fishable", 0, 0.80),
        ("autumn_recruits", "autumn_fishable", 1, 0.63),
        ("autumn_fishable", "small_vessel_cpue", 1, 0.69),
        ("autumn_fishable", "large_vessel_cpue", 1, 0.36),
        ("autumn_recruits", "small_vessel_cpue", 1, 0.33),
        ("autumn_recruits", "large_vessel_cpue", 1, 0.35),
    ],
)
def test_lagged_regressions_match_the_paper(driver, response, lag, r_squared):
    series = pd.read_csv(LNO / "indicators.csv", index_col="year")
    fit = lagged_relation(series[driver], series[response], lag)
    assert fit.r**2 == pytest.approx(r_squared, abs=0.005)


def test_the_stock_is_above_its_limit_and_is_never_called_healthy(lno_2012):
    values = read_values(lno_2012)
    assert (values["pa.zone"], values["pa.usr_t"], values["pa.above_lrp"]) == (None, None, True)
    assert values["pa.ssb_year"] == 2011
    # The paper notes that the lower 95% limit is above Blim.
    assert 0 < values["pa.probability.critical_pct"] < 2.5
    for name in ("response", "advisory"):
        assert "in the healthy zone" not in page(lno_2012, f"{name}-en")
        assert "dans la zone saine" not in page(lno_2012, f"{name}-fr")


def test_gaps_and_the_unfinished_season_are_reported(lno_2012):
    values = read_values(lno_2012)
    assert values["indices.autumn_ssb.gap_years"] == [2004]
    assert values["indices.rate_gap_years"] == []
    assert values["fishery.catch_change"] is None
    assert values["bdm.catch_t"] == 12_000
    assert "the whole TAC is assumed to be taken" in page(lno_2012, "resdoc-en")
    assert "ni de l’OPANO" in page(lno_2012, "resdoc-fr")


def test_both_fits_are_rejected_for_their_retrospective_pattern(lno_2012):
    """The autumn survey follows the catch, and its first peel must still lose a value."""
    values = read_values(lno_2012)

    for fit in ("autumn_fishable", "spring_fishable"):
        assert values[f"bdm_checks.{fit}.f_ratio_rho"] < values["bdm.checklist.least_rho"]
    assert not values["bdm.accepted_fits"]
