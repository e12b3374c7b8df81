"""Lights on thin evidence: ties, short series, breaks and blanks. All but `ESS` is simulated."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from pandalus.methods import relations, weighting
from pandalus.methods import traffic_light as tl
from pandalus.present import numbers, traffic_light_words

ESS = Path(__file__).parents[2] / "data/ess"
quick = settings(derandomize=True, max_examples=25, deadline=None)
seeds, methods = st.integers(0, 10_000), st.sampled_from(["rank", "score", "minmax"])


def table(**series):
    found = pd.DataFrame(series, dtype=float)
    return found.set_axis(found.index + 2001)


def analyse(values, polarity="positive", retired=None, breaks=None, **options):
    support = tl.Support(tl.expected(values, retired), 5, 60, breaks or {})
    polarities, groups = dict.fromkeys(values, polarity), dict.fromkeys(values, "all")
    return tl.analyse(values, polarities, groups, support=support, **options)


def letters(lights):
    return "".join((colour or ".")[0] for colour in lights)


def declining(seed, count=6, years=12):
    noise = np.random.default_rng(seed).normal(size=(count, years))
    return table(**{f"i{n}": 10 - 0.3 * np.arange(years) + own for n, own in enumerate(noise)})


@pytest.mark.parametrize(
    ("values", "polarity", "expected"),
    [
        ([50, 80, 120, 60, 200, 90, 0, 0, 0, 0, 0], "positive", "yggyggrrrrr"),
        ([50, 80, 120, 60, 200, 90, 0, 0, 0, 0, 0], "negative", "yrryrrggggg"),
        ([7, 3, 0, 0, 0, 0, 0, 0, 0], "positive", "ggrrrrrrr"),
        ([1, 2, 3, 9, 9, 9], "positive", "rryggg"),
        ([1, 5, 5, 5, 5, 9], "positive", "ryyyyg"),
        ([4, 4, 4, 4, 4, 4], "positive", "......"),
        ([0.3, 0.1 + 0.2, 0.3, 0.3, 0.3], "positive", "....."),
        ([1, 2, 3, 4], "positive", "...."),
    ],
)
def test_ties_constants_and_short_series(values, polarity, expected):
    assert letters(analyse(table(a=values), polarity).lights["a"]) == expected


def test_an_untied_value_on_a_threshold_is_yellow():
    found = analyse(table(a=[1, 2, 3, 4, 5]), percentiles=(0.25, 0.75))
    assert (found.bands["a"].limits, letters(found.lights["a"])) == ((2, 4), "ryyyg")


def test_fixed_thresholds_need_no_history():
    assert letters(analyse(table(a=[0, 9]), fixed={"a": (0, 5)}).lights["a"]) == "yg"


def test_an_indicator_is_expected_from_its_first_value_until_it_is_retired():
    values = table(a=[None, 1, None, 1, None], b=[1, 1, None, None, None], c=[None] * 5)
    found = tl.expected(values, {"b": 2004}).astype(int)
    assert found.T.to_numpy().tolist() == [[0, 1, 1, 1, 1], [1, 1, 1, 0, 0], [0] * 5]


@quick
@given(seeds, methods, st.integers(2002, 2012))
def test_each_stretch_is_analysed_as_if_it_stood_alone(seed, method, first):
    values = declining(seed, count=2)
    found = analyse(values, breaks=dict.fromkeys(values, (first,)), summary=method)
    parts = [analyse(p, summary=method) for p in (values.loc[: first - 1], values.loc[first:])]
    for name in ("lights", "ranks", "scores"):
        expected = pd.concat([getattr(part, name) for part in parts])
        pd.testing.assert_frame_equal(getattr(found, name), expected)
    assert found.bands == parts[1].bands


def test_ranks_at_the_time_wait_for_enough_comparable_years():
    values = table(a=[1, 2, 3, 30, 20, 10])
    found = tl.comparable_ranks(values, None, {"a": [2004]}, 3, at_the_time=True)
    np.testing.assert_array_equal(found["a"], [np.nan, np.nan, 1, np.nan, np.nan, 0])


def test_a_missing_value_counts_as_the_middle_and_a_retired_one_not_at_all():
    rising = [1, 2, 3, 4, 5, 6]
    values = table(a=rising, b=rising, c=[*rising[:5], None])
    assert analyse(values).summaries.at[2006, "overall"] == pytest.approx(2.5 / 3)
    assert analyse(values, retired={"c": 2006}).summaries.at[2006, "overall"] == 1
    row = analyse(values).grounds(2006).loc["overall"]
    assert row[["scored", "expected", "fault", "worst", "best"]].tolist() == [
        2, 3, None, "yellow", "green",
    ]  # fmt: skip


def test_one_indicator_of_ten_gives_no_summary_and_moves_no_threshold():
    values = declining(1, count=10)
    values.loc[2012] = [99, *[np.nan] * 9]
    found = analyse(values)
    assert found.summary_lights.at[2012, "overall"] is None
    assert found.grounds(2012).at["overall", "fault"] == "coverage"
    earlier = found.scores.loc[:2011].mean(axis=1)
    assert found.summary_bands["overall"] == tl.percentile_bands(earlier)


def test_a_series_that_starts_alone_is_no_summary():
    values = declining(1, count=3)
    values.iloc[:4, 1:] = np.nan
    found = analyse(values)
    assert found.coverage.faults["overall"].tolist() == ["lone"] * 4 + [None] * 8
    assert found.lights["i0"].notna().all()


def test_ess_keeps_its_lights_of_2014_and_loses_those_from_predators_alone():
    values = pd.read_csv(ESS / "indicators.csv", index_col="year")
    about = yaml.safe_load((ESS / "stock.yml").read_bytes())["indicators"]
    roles = [{name: about[name][key] for name in values} for key in ("polarity", "characteristic")]
    plain = tl.analyse(values, *roles)
    found = tl.analyse(values, *roles, support=tl.Support(tl.expected(values), 5, 60))
    assert found.bands == plain.bands
    assert letters(found.summary_lights.loc[2014]) == "gygyy"
    assert letters(found.summary_lights.loc[2011:, "ecosystem"]) == "rrry"
    assert letters(found.summary_lights.loc[1988:1995, "production"]) == "r....y.y"


def caveat(found, year):
    row = found.grounds(year).loc["overall"]
    parts = traffic_light_words.summary_parts(row, 5, 60)
    return traffic_light_words.summary_caveat(row, light="It", year=year, **parts)


@quick
@given(seeds, methods, st.sets(st.integers(0, 5), min_size=1), st.booleans())
def test_blanking_or_shortening_is_always_said(seed, method, columns, shorten):
    values = declining(seed)
    assert caveat(analyse(values, summary=method), 2012) is None
    values.iloc[slice(8) if shorten else -1, list(columns)] = np.nan
    found = analyse(values, summary=method)
    assert found.lights.iloc[-1, list(columns)].isna().all()
    assert caveat(found, 2012) is not None
    if len(columns) > 2:
        assert found.summary_lights.at[2012, "overall"] is None


@quick
@given(seeds, st.sets(st.integers(0, 5), min_size=1, max_size=2))
def test_the_worst_and_the_best_enclose_the_colour_of_the_true_scores(seed, columns):
    values = declining(seed)
    true_mean = analyse(values).summaries.at[2012, "overall"]
    values.iloc[-1, list(columns)] = np.nan
    found = analyse(values)
    worst, best = found.grounds(2012).loc["overall", ["worst", "best"]].map(tl.SCORES)
    assert worst <= tl.SCORES[found.summary_bands["overall"].colour(true_mean)] <= best


@quick
@given(seeds, methods)
def test_equal_weights_give_the_summary_light_despite_blanks_and_ties(seed, method):
    values = (declining(seed) // 2).mask(np.random.default_rng(seed).random((12, 6)) < 0.2)
    found = analyse(values, summary=method)
    for year, colour in found.summary_lights["overall"].dropna().tail(3).items():
        options = {"minimum_years": 5, "reference": found.measured("overall")}
        assert weighting.summary_colours(found.counted, np.ones((1, 6)), year, **options) == colour


@given(st.integers(0, 400), st.integers(0, 400), st.integers(0, 1))
def test_printed_figures_lie_on_the_side_that_the_true_ones_do(value, limit, digits):
    pair = value / 200, limit / 200
    places = traffic_light_words.decimals(pair[:1], pair[1:], digits)
    shown = [float(numbers.number(x, n).en) for x, n in zip(pair, places, strict=True)]
    assert np.sign(shown[0] - shown[1]) == np.sign(value - limit)


def test_ten_years_are_the_fewest_at_which_chance_seldom_gives_a_strong_correlation():
    def chance(years):
        """The exact share of orderings with |τ| ≥ 0.5, from the distribution of inversions."""
        shares = np.ones(1)
        for count in range(1, years + 1):
            shares = np.convolve(shares, stats.randint(0, count).pmf(range(count)))
        return shares[np.abs(np.linspace(-1, 1, len(shares))) >= 0.5 - 1e-9].sum()

    assert min(map(chance, range(5, 10))) > 0.05 > chance(relations.CONCLUSIVE_YEARS)
