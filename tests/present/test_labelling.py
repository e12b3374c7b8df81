"""No label of a status figure meets a line or another label."""

from itertools import combinations

import matplotlib as mpl
import numpy as np
import pandas as pd
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection
from matplotlib.path import Path

from pandalus import Text
from pandalus.language import speaking
from pandalus.methods.pa import ReferencePoints
from pandalus.present.plots import advice, pa
from pandalus.present.plots.labelling import crossings
from pandalus.present.plots.style import house_style

RATE = Text("Exploitation (%)", "Exploitation (%)")


def wandering(seed):
    """Return a stock that drifts about reference points, which may be close or tiny."""
    rng = np.random.default_rng(seed)
    years = pd.RangeIndex(2000, 2000 + rng.integers(8, 22))
    walks = np.exp(rng.normal(0, rng.uniform(0.1, 0.4), (2, len(years))).cumsum(axis=1))
    status = pd.DataFrame({"ssb_t": 1e4 * walks[0], "exploitation_pct": 12 * walks[1]}, years)
    status = status.assign(ssb_year=years, lower_t=np.nan, upper_t=np.nan, zone="healthy")
    lrp_t = (300, 4000, 9000)[seed % 3]
    return status, ReferencePoints(lrp_t, None if seed == 4 else lrp_t * rng.uniform(1.1, 2.7))


def clashes(draw):
    """Return the labels shown, and those that touch something, by matplotlib's own geometry."""
    with speaking("fr"), mpl.rc_context(house_style()):
        figure = draw()
        FigureCanvasAgg(figure)
        figure.draw_without_rendering()
        shown, found = [], []
        for ax in figure.axes:
            legend = ax.get_legend().get_texts() if ax.get_legend() else []
            texts = [*ax.texts, *legend, ax._left_title]
            boxes = [(t.get_text(), t.get_window_extent()) for t in texts if t.get_visible()]
            boxes = [(words, box) for words, box in boxes if words]
            lines = [line.get_transform().transform(line.get_xydata()) for line in ax.lines]
            for each in (c for c in ax.collections if isinstance(c, LineCollection)):
                lines += [ax.transData.transform(s) for s in each.get_segments() if len(s)]
            paths = [Path(line) for line in lines if len(line) > 1]
            found += [w for w, box in boxes if any(p.intersects_bbox(box, False) for p in paths)]
            found += [(a, b) for (a, one), (b, two) in combinations(boxes, 2) if one.overlaps(two)]
            shown += [words for words, _ in boxes]
    return shown, found


@pytest.mark.parametrize("seed", range(5))
def test_the_status_plot_names_its_years_and_zones_in_the_clear(seed):
    status, points = wandering(seed)
    shown, found = clashes(lambda: pa.trajectory(status, points, 20, RATE))
    assert found == []
    assert str(status.index[-1]) in shown
    assert "PRL" in shown or points.lrp_t == 300  # between the axis and the upper point's line
    assert sum(str(year) in shown for year in status.index) >= 0.75 * len(status)
    assert sum("Zone" in words for words in shown) >= 1


def test_the_other_status_figures_keep_their_labels_apart():
    status, points = wandering(0)
    fished, levels = status.assign(f=status["exploitation_pct"] / 100), {"limit": 0.2}
    series = pd.DataFrame(dict.fromkeys(("catch", "tac", "ssb", "exploitation"), status["ssb_t"]))
    series = series.assign(recruitment=np.nan)
    marked = {"lrp": points.lrp_t, "usr": points.usr_t, "removal_reference": 20}
    for draw in (
        lambda: pa.history(status, points, 20, RATE),
        lambda: pa.fishing(fished, levels | {"threshold": 0.199}, RATE, wandering(1)[1]),
        lambda: advice.four_panels(series, dict.fromkeys(series, RATE), marked),
    ):
        shown, found = clashes(draw)
        assert len(shown) > 4
        assert found == []


def test_crossings_agree_with_matplotlib():
    rng = np.random.default_rng(1)
    segments, box = rng.uniform(0, 10, (300, 4)), np.array([4, 4, 7, 5.0])
    frame = mpl.transforms.Bbox.from_extents(*box)
    expected = [Path(each.reshape(2, 2)).intersects_bbox(frame, False) for each in segments]
    assert crossings(box[None], segments)[0].tolist() == expected
