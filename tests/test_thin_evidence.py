"""Taking data from a bundled stock improves no light, raises no TAC and moves no zone in silence.

Set PANDALUS_SWEEP_SEEDS to a number to try that many seeds of every damage, on every stock.
"""

import os

import pytest

import damage
from in_process import assess

# Each of these moves a light, the TAC or the zone, so that the property is put to the test.
MOVING = [
    ("example", damage.blank_past_years, 0),
    ("example", damage.shorten, 0),
    ("ess", damage.blank_past_years, 0),
    ("ess", damage.miss_strata, 6),
    ("simulated", damage.thin_the_tows, 0),
]
SEEDS = int(os.environ.get("PANDALUS_SWEEP_SEEDS", "0"))
STOCKS, TRIED = (damage.YEARS, range(SEEDS)) if SEEDS else (["example"], [1, 2])
SWEPT = [(name, each, seed) for name in STOCKS for each in damage.damages(name) for seed in TRIED]


def cases(found):
    return [pytest.param(*case, marks=pytest.mark.xdist_group(f"thin-{case[0]}")) for case in found]


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    found = {}

    def of(name):
        if name not in found:
            folder = tmp_path_factory.mktemp(name)
            found[name] = assess(damage.copy(name, folder / name), damage.YEARS[name], folder / "s")
        return found[name]

    return of


def assess_damaged(name, harm, seed, folder):
    return assess(damage.damaged(name, harm, seed, folder / name), damage.YEARS[name], folder / "s")


@pytest.mark.parametrize(("name", "harm", "seed"), cases(MOVING))
def test_a_result_that_less_data_moved_says_so_wherever_it_is(name, harm, seed, whole, tmp_path):
    thin = assess_damaged(name, harm, seed, tmp_path)
    assert any(
        thin.quoting(damage.printed_as(k)) for k in damage.moved(whole(name).values, thin.values)
    )
    assert damage.unsaid(whole(name), thin) == []
    assert damage.blanks_shown(thin) == []


@pytest.mark.parametrize(("name", "harm", "seed"), cases(SWEPT))
def test_a_damaged_stock_builds_with_no_blank_and_no_silent_gain(name, harm, seed, whole, tmp_path):
    thin = assess_damaged(name, harm, seed, tmp_path)
    assert damage.blanks_shown(thin) == []
    if harm not in damage.CHANGES_VALUES:  # a zero is data, and may rightly move a result
        assert damage.unsaid(whole(name), thin) == []
