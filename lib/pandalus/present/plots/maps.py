"""Maps of a survey. `chart` gives what is drawn with the data, and the words for it."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from pandalus.language import Text
from pandalus.present.glossary import phrase
from pandalus.present.numbers import number
from pandalus.present.plots.chart import HALO, Chart, chart
from pandalus.present.plots.labelling import Labeller
from pandalus.present.plots.style import COLOURS, GREY, INK, WIDTH_IN, panels

_LARGEST_PT2 = 330
_MOST_STRATA_NAMED = 8


def _degrees(positive: Text, negative: Text) -> FuncFormatter:
    def label(value: float, _: int) -> str:
        digits = len(f"{value:.3f}".rstrip("0").partition(".")[2])
        return f"{number(abs(value), digits)}° {negative if value < 0 else positive}"

    return FuncFormatter(label)


def frame(ax: Axes, under: Chart) -> tuple[float, Labeller]:
    """Draw a chart, and return its height over its width, and what places its labels."""
    west, east, south, north, stretch = under.window
    under.draw(ax, labels := Labeller(ax))
    ax.set(xlim=(west, east), ylim=(south, north), aspect=stretch)
    ax.xaxis.set_major_formatter(_degrees(phrase("figure.east"), phrase("figure.west")))
    ax.yaxis.set_major_formatter(_degrees(phrase("figure.north"), phrase("figure.south")))
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
    ax.spines[:].set_visible(True)
    ax.grid()
    return float((north - south) * stretch / (east - west)), labels


def catches(
    tows: pd.DataFrame, stratum_name: Callable[[str], Text], under: Chart | None = None
) -> Figure:
    """Map tows as circles, with `standard_kg` as area and `temperature_c` as colour."""
    figure, ax = panels()
    shape, labels = frame(ax, under := under or chart(tows))
    figure.set_figheight(float(np.clip((WIDTH_IN - 1.5) * shape + 0.95, 3, 5.6)))
    largest_kg = tows["standard_kg"].max() or 1
    tows = tows.sort_values("standard_kg", ascending=False)
    caught, empty = tows[tows["standard_kg"] > 0], tows[tows["standard_kg"] == 0]
    known = caught["temperature_c"].notna()

    def circles(rows: pd.DataFrame, **paint: object) -> object:
        sizes = _LARGEST_PT2 * rows["standard_kg"] / largest_kg
        return ax.scatter(
            rows["longitude"], rows["latitude"], sizes, ec=INK, lw=0.5, zorder=2, **paint
        )

    circles(caught[~known], fc="none" if known.any() else COLOURS[4])
    if known.any():
        dots = circles(caught[known], c=caught.loc[known, "temperature_c"], cmap="viridis")
        title = phrase("figure.bottom_temperature")
        figure.colorbar(dots, cax=ax.inset_axes((1.025, 0, 0.03, 1)), label=str(title))
    if len(empty):
        ax.plot(empty["longitude"], empty["latitude"], "x", color=INK, label="0")
    _size_key(figure, ax, largest_kg)
    names = [str(each.name).casefold() for each in under.boundaries if each.name]
    named = {*names, *(name.split()[-1] for name in names)}  # "Stratum 13" names stratum 13
    if tows["stratum"].nunique() <= _MOST_STRATA_NAMED:
        for stratum, rows in tows.groupby("stratum"):
            name = stratum_name(str(stratum))
            if not named & {str(name).casefold(), str(stratum).casefold()}:
                _name_stratum(labels, rows, name, under)
    return figure


def density(
    vertices: pd.DataFrame, triangles: np.ndarray, tows: pd.DataFrame, under: Chart | None = None
) -> Figure:
    """Map `kg_per_km2` at the `vertices` in bands that run across the triangles, and the tows."""
    figure, ax = panels()
    longitude, latitude = vertices["longitude"], vertices["latitude"]
    t_per_km2 = vertices["kg_per_km2"] / 1000
    levels = MaxNLocator(8, steps=[1, 2, 5, 10]).tick_values(0, t_per_km2.max() or 1)
    bands = ax.tricontourf(longitude, latitude, triangles, t_per_km2, levels, cmap="YlGnBu")
    if not (under and under.contours):  # two sets of thin lines could not be told apart
        ax.tricontour(
            longitude, latitude, triangles, t_per_km2, levels, colors=GREY, linewidths=0.25
        )
    shape, _ = frame(ax, under or chart(vertices))
    figure.set_figheight(float(np.clip((WIDTH_IN - 1.6) * shape + 0.7, 3, 5.4)))
    label, size = str(phrase("figure.tow")), 4 if len(tows) < 150 else 2.5
    ax.plot(tows["longitude"], tows["latitude"], "o", ms=size, c=INK, mec="w", mew=0.4, label=label)
    title = phrase("figure.expected_density")
    figure.colorbar(bands, cax=ax.inset_axes((1.025, 0, 0.03, 1)), label=str(title))
    figure.legend(loc="outside lower center")
    return figure


def _size_key(figure: Figure, ax: Axes, largest_kg: float) -> None:
    top = 10 ** np.floor(np.log10(largest_kg))
    top *= max(step for step in (1, 2, 5) if step * top <= largest_kg)
    for kg in (top / 10, top / 2, top):
        size = _LARGEST_PT2 * kg / largest_kg
        ax.scatter([], [], size, fc="none", ec=INK, lw=0.5, label=str(number(kg)))
    title = phrase("figure.catch_per_standard_tow")
    figure.legend(loc="outside lower center", ncols=4, title=str(title), handleheight=2.4)


def _name_stratum(labels: Labeller, tows: pd.DataFrame, name: Text, under: Chart) -> None:
    """Write the name among the stratum's tows or just beside one, where it hides least."""
    points = tows[["longitude", "latitude"]].to_numpy()
    points = points[np.argsort(np.hypot(*(points - points.mean(axis=0)).T), kind="stable")][:40]
    rise = 0.045 * (under.window.east - under.window.west) / under.window.stretch
    places = np.array([(x, y + up * rise) for x, y in points for up in (-0.6, 0.6, -1, 1)])
    labels.among(str(name.capital()), places, False, size=8, style="italic", path_effects=HALO)
