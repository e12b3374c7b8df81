"""The Kobe plot: biomass and fishing mortality against their levels at MSY."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import percent
from pandalus.present.plots.bdm import Labels, grid, names_in
from pandalus.present.plots.style import INK, TINTS, legend_below

# The share of the draws within each region, and its shade.
_REGIONS = {0.95: "#d3d9df", 0.8: "#a9b4bf", 0.5: "#7b8794"}


def _regions(ax: Axes, draws: pd.DataFrame) -> None:
    """Shade the densest regions of the logarithms, from a smoothed histogram."""
    from scipy.ndimage import gaussian_filter

    logs = np.log(draws[["b_ratio", "f_ratio"]].clip(lower=1e-3))
    low, high = logs.quantile(0.001), logs.quantile(0.999)
    margin = 0.15 * (high - low) + 0.01
    limits = np.column_stack([low - margin, high + margin])
    counts, x, y = np.histogram2d(logs["b_ratio"], logs["f_ratio"], 80, limits)
    density = gaussian_filter(counts, 2).T
    falling = np.sort(density, axis=None)[::-1]
    x, y = (np.exp((edges[1:] + edges[:-1]) / 2) for edges in (x, y))
    for share, shade in _REGIONS.items():
        level = falling[np.searchsorted(falling.cumsum(), share * len(draws))]
        ax.contourf(x, y, density, [level, falling[0] + 1], colors=shade)
        ax.fill([], [], color=shade, label=str(percent(100 * share)))


def _quadrants(ax: Axes, draws: pd.DataFrame, right: float, top: float) -> None:
    """Tint each quadrant, and write in its corner the probability of being there."""
    for is_large, is_heavy, light in (
        (0, 1, "red"),
        (1, 1, "yellow"),
        (0, 0, "yellow"),
        (1, 0, "green"),
    ):
        size = right if is_large else 1, top if is_heavy else 1
        ax.add_patch(Rectangle((is_large, is_heavy), *size, color=TINTS[light], lw=0, zorder=0))
        inside = ((draws["b_ratio"] >= 1) == is_large) & ((draws["f_ratio"] > 1) == is_heavy)
        ax.text(
            0.02 + 0.96 * is_large,
            0.02 + 0.96 * is_heavy,
            str(percent(100 * inside.mean())),
            ha="right" if is_large else "left",
            va="top" if is_heavy else "bottom",
            transform=ax.transAxes,
            size=9,
            weight="bold",
        )
    ax.axvline(1, color=INK, linewidth=0.6)
    ax.axhline(1, color=INK, linewidth=0.6)


def kobe(
    paths: pd.DataFrame,
    status: Mapping[str, pd.DataFrame],
    labels: Labels,
    b_lim_share: float,
    f_lim_multiple: float,
) -> Figure:
    """Each fit's median `b_ratio` and `f_ratio` by year, on the draws of the last year."""
    figure, axes = grid(names_in(paths, labels), row_in=2.7)
    extent = pd.concat([paths, *(draws.quantile([0.98]) for draws in status.values())]).max()
    right, top = max(2, 1.3 * extent["b_ratio"]), 1.15 * max(f_lim_multiple, extent["f_ratio"])
    for name, ax in axes.items():
        path = paths.xs(name)[["b_ratio", "f_ratio"]]
        _quadrants(ax, status[name], right, top)
        _regions(ax, status[name])
        limits = str(phrase("figure.limits"))
        ax.axvline(b_lim_share, color=INK, linestyle="--", linewidth=0.8, label=limits)
        ax.axhline(f_lim_multiple, color=INK, linestyle="--", linewidth=0.8)
        medians = str(phrase("figure.yearly_medians"))
        ax.plot(*path.to_numpy().T, ".-", color=INK, linewidth=0.7, label=medians)
        for end, marker in (0, "s"), (-1, "^"):
            year = str(path.index[end])
            ax.plot(*path.iloc[end], marker, color=INK, mfc="white", markersize=7, label=year)
        ax.set(xlim=(0, right), ylim=(0, top))
        ax.set(xlabel=f"B / B {_at_msy()}", ylabel=f"F / F {_at_msy()}")
    legend_below(figure, columns=4)
    return figure


def _at_msy() -> str:
    return f"{phrase('figure.at')} {term('msy')}"
