"""Log-scale t limits, against closed forms and simulated surveys."""

import numpy as np
import pytest
from scipy import stats

from pandalus.methods.intervals import is_unbounded, log_t_limits, widened


def test_one_stratum_gives_the_t_interval_of_the_log_of_its_total():
    amounts = np.array([8.0, 10, 15, 7])
    factor = np.exp(stats.t.ppf(0.975, 3) * stats.sem(amounts) / amounts.mean())
    assert log_t_limits(amounts, np.zeros(4)) == pytest.approx((40 / factor, 40 * factor))


def test_strata_of_equal_cv_give_satterthwaites_interval():
    variances = np.array([4.0, 36])
    freedom = variances.sum() ** 2 / (variances**2).sum()
    factor = np.exp(stats.t.ppf(0.975, freedom) * np.sqrt(40) / 80)
    found = log_t_limits(np.array([9, 11, 27, 33, np.nan]), np.array(list("aabbb")))
    assert found == pytest.approx((80 / factor, 80 * factor))


def test_a_single_tow_borrows_the_cv_of_the_other_strata():
    variances = np.array([4, 0.02 * 20**2])
    freedom = variances.sum() ** 2 / (variances**2).sum()
    factor = np.exp(stats.t.ppf(0.975, freedom) * np.sqrt(12) / 40)
    assert log_t_limits(np.array([9, 11, 20]), np.array(list("aab")))[1] == pytest.approx(
        40 * factor
    )
    lower, upper = log_t_limits(np.array([9, 11, 10]), np.array(list("abc")))
    assert lower < 30 < upper


def test_tows_that_say_little_give_no_limits_or_the_widest():
    assert np.isnan(log_t_limits(np.zeros(4), np.array(list("aabb")))).all()
    assert np.isnan(log_t_limits(np.ones(1), np.zeros(1))).all()
    assert log_t_limits(np.array([0, 80]), np.zeros(2)) == pytest.approx((2, 3200))
    assert is_unbounded(80, log_t_limits(np.array([0, 80]), np.zeros(2))[1])
    assert not is_unbounded(80, 3000)
    assert log_t_limits(np.ones(2), np.zeros(2)) == (2, 2)
    with pytest.raises(ValueError, match="negative"):
        log_t_limits(np.array([-1, 2]), np.zeros(2))


def test_a_margin_adds_in_quadrature_on_the_log_scale():
    amounts, stratum = np.array([8.0, 10, 15, 7]), np.zeros(4)
    wider = widened(40, *log_t_limits(amounts, stratum), 0.3)
    assert log_t_limits(amounts, stratum, margin=0.3) == pytest.approx(wider)
    assert widened(1, np.exp(-0.4), np.exp(0.4), 0.3) == pytest.approx(np.exp([-0.5, 0.5]))
    assert widened(1, 0, 2, 0.3)[0] == 0


@pytest.mark.parametrize("shape", [2, 0.35])
@pytest.mark.parametrize("tows", [[12] * 4, [3] * 4, [2] * 4, [1, 4, 4, 4]])
def test_the_limits_hold_the_simulated_truth(tows, shape):
    stratum = np.repeat(range(4), tows)
    expected = (np.array([0.4, 0.3, 0.2, 0.1]) / tows)[stratum]
    surveys = expected * np.random.default_rng(1).gamma(shape, 1 / shape, (1500, len(stratum)))
    lower, upper = np.transpose([log_t_limits(survey, stratum) for survey in surveys])
    assert np.mean((lower <= 1) & (upper >= 1)) >= (0.93 if min(tows) > 1 else 0.9)
