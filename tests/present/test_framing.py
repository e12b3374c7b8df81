"""Limits, log scales and sizes from stock.yml, and the zones and labels that follow them."""

import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError

from pandalus import Text
from pandalus.methods.pa import ReferencePoints
from pandalus.present.framing import FramingError, reframe
from pandalus.present.plots import pa
from pandalus.present.plots.bdm_status import kobe
from pandalus.stock.settings.figures import Frame

STATUS = pd.DataFrame(
    {"ssb_t": [200.0, 600, 1000], "exploitation_pct": [30.0, 20, 10], "ssb_year": [1, 2, 3]},
    index=[1, 2, 3],
).assign(lower_t=np.nan, upper_t=np.nan)


def drawn(plot, **settings):
    figure = plot(STATUS, ReferencePoints(300, 800), 20, Text("rate", "taux"))
    reframe(figure, Frame(**settings))
    return figure


def zones(ax):
    return [pytest.approx(sorted(patch.get_bbox().intervaly)) for patch in ax.patches]


def labels(ax):
    return {text.get_text(): text.xy for text in ax.texts if text.get_visible()}


def test_the_top_zone_reaches_a_higher_limit_and_the_other_panel_stays():
    top, bottom = drawn(pa.history, y=(0, 2000)).axes
    assert zones(top) == [[0, 300], [300, 800], [800, 2000]]
    assert labels(top)["Healthy zone"][1] == pytest.approx(1400)
    assert bottom.get_ylim() == (0, 37.5)


def test_labels_beyond_the_limits_go():
    top = drawn(pa.history, y=(400, 700)).axes[0]
    assert labels(top) == {"Cautious zone": pytest.approx((1, 550))}


def test_on_a_log_scale_a_label_is_in_the_middle_of_its_zone():
    top = drawn(pa.history, y=(75, 3200), log=True).axes[0]
    assert top.get_yscale() == "log"
    assert labels(top)["Critical zone"][1] == pytest.approx(150)
    assert labels(top)["Healthy zone"][1] == pytest.approx(1600)


def test_a_log_scale_starts_below_the_least_value():
    low, high = drawn(pa.history, log="y").axes[0].get_ylim()
    assert 0 < low < 200 < 1000 < high


def test_the_removal_reference_still_starts_at_the_usr():
    (ax,) = drawn(pa.trajectory, x=(0, 3200)).axes
    (line,) = (line for line in ax.lines if line.get_linestyle() == "--")
    assert list(line.get_xdata()) == pytest.approx([0.25, 1])


def test_a_quadrant_out_of_view_takes_its_probability_with_it():
    rng = np.random.default_rng(1)
    draws = pd.DataFrame(rng.lognormal(0, 0.2, (400, 2)), columns=["b_ratio", "f_ratio"])
    paths = pd.concat({"a": draws.head(3)}, names=["name", "year"])
    figure = kobe(paths, {"a": draws}, {"a": Text("A", "A")}, 0.3, 1.0)
    reframe(figure, Frame(x=(0, 5), y=(0, 0.9)))
    ax = figure.axes[0]
    assert [text.get_position()[1] for text in ax.texts if text.get_visible()] == [0.02, 0.02]
    assert max(patch.get_bbox().x1 for patch in ax.patches[:4]) == 5


def test_a_size_and_a_panel_of_its_own():
    figure = drawn(pa.history, width_in=5, height_in=3, panels={2: {"y": (None, 50)}})
    assert list(figure.get_size_inches()) == [5, 3]
    assert figure.axes[1].get_ylim() == (0, 50)


@pytest.mark.parametrize(
    "settings", [{"panels": {3: {}}}, {"y": (5000, None)}, {"y": (0, 20)}, {"log": "x"}]
)
def test_what_the_figure_cannot_do_is_refused(settings):
    with pytest.raises(FramingError):
        drawn(pa.history, **settings)


@pytest.mark.parametrize(
    "settings", [{"y": (2, 1)}, {"y": (0, 9), "log": "y"}, {"width_in": 9}, {"y": (0, 20, 0)}]
)
def test_impossible_settings_are_refused(settings):
    with pytest.raises(ValidationError):
        Frame(**settings)
