"""Ogive mapping: the distribution of density at any place, from the tows near it.

Places are frames with `latitude`, `longitude` and `depth_m`. Tows also have `kg_per_km2`.

References
----------
Evans, Parsons, Veitch and Orr (2000), J. Northw. Atl. Fish. Sci. 27:133-138, as described by Orr
and Sullivan (2012) and as computed by the R package ogmap.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import product
from typing import Literal

import numpy as np
import pandas as pd
from scipy.special import stdtrit

KM_PER_DEGREE = 6367 * np.pi / 180
POWER = 3
HORIZONTAL_KM = (0.5, 1, 2, 5, 10, 20, 50, 100, 200)
VERTICAL_M = (0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)
FEWEST_TOWS = 5
REPLICATES = 2000


@dataclass(frozen=True)
class Bandwidths:
    """The distance, or the difference in depth, at which a tow's influence is halved."""

    horizontal_km: float
    vertical_m: float

    def __post_init__(self) -> None:
        if not (self.horizontal_km > 0 and self.vertical_m > 0):
            raise ValueError(f"Bandwidths must be positive, got {self}")

    @property
    def is_at_edge(self) -> bool:
        """Whether either is the least or the greatest that cross-validation tries."""
        inside = self.horizontal_km in HORIZONTAL_KM[1:-1] and self.vertical_m in VERTICAL_M[1:-1]
        return not inside

    def kernel(self, km: np.ndarray, metres: np.ndarray) -> np.ndarray:
        """Return 1 / (1 + d^3), where d is the sum of the two separations in bandwidths."""
        return 1 / (1 + (km / self.horizontal_km + metres / self.vertical_m) ** POWER)


@dataclass(frozen=True)
class Mesh:
    """`vertices` have `area_km2`, a third of their triangles'. `triangles` number their corners."""

    vertices: pd.DataFrame
    triangles: np.ndarray


def triangulate(places: pd.DataFrame, longest_side_km: float | None = None) -> Mesh:
    """Join places in Delaunay triangles on an equal-area projection, less those with a long side.

    There is no triangle if the places are fewer than three or lie on a line.
    """
    from scipy.spatial import Delaunay, QhullError

    order = ["latitude", "longitude"]
    places = places.sort_values([*order, "depth_m"]).drop_duplicates(order, ignore_index=True)
    east = (places["longitude"] - places["longitude"].mean()) * np.cos(
        np.radians(places["latitude"])
    )
    points_km = KM_PER_DEGREE * np.column_stack([east, places["latitude"]])
    try:
        triangles = Delaunay(points_km).simplices
    except (QhullError, ValueError):
        triangles = np.empty((0, 3), int)
    sides = points_km[triangles] - points_km[np.roll(triangles, 1, axis=1)]
    is_kept = np.linalg.norm(sides, axis=2).max(axis=1) <= (longest_side_km or np.inf)
    triangles, thirds_km2 = triangles[is_kept], abs(np.linalg.det(sides[is_kept, :2])) / 6
    area_km2 = np.bincount(triangles.ravel(), thirds_km2.repeat(3), len(places))
    return Mesh(places.assign(area_km2=area_km2), triangles)


def local_weights(places: pd.DataFrame, tows: pd.DataFrame, widths: Bandwidths) -> np.ndarray:
    """Return, for each place (rows), the probability of each tow's density (columns).

    A tow's kernel is divided by its redundancy, the sum of its kernel over all the tows, so that
    a cluster of tows does not outweigh a lone one.
    """
    redundancy = widths.kernel(*_separations(tows, tows)).sum(axis=0)
    return _shares(widths.kernel(*_separations(places, tows)) / redundancy)


def local_means(places: pd.DataFrame, tows: pd.DataFrame, widths: Bandwidths) -> np.ndarray:
    """Return the expected density at each place, in kg/km²."""
    return local_weights(places, tows, widths) @ tows["kg_per_km2"].to_numpy()


def cross_validate(surveys: Iterable[pd.DataFrame]) -> pd.Series:
    """Score each pair of bandwidths by how well the other tows predict each tow. Lower is better.

    The score is the continuous ranked probability score of the local distribution, over the
    survey's mean density so that rich years do not rule, and averaged over the surveys.
    """
    pairs = list(product(HORIZONTAL_KM, VERTICAL_M))
    scores = [_scores(tows, pairs) for tows in surveys if tows["kg_per_km2"].any()]
    index = pd.MultiIndex.from_tuples(pairs, names=["horizontal_km", "vertical_m"])
    return pd.Series(np.mean(scores, axis=0) if scores else 0.0, index)


def _scores(tows: pd.DataFrame, pairs: list[tuple[float, float]]) -> list[float]:
    if len(tows) < 2:
        raise ValueError("Cross-validation needs at least two tows in each survey")
    tows = tows.sort_values("kg_per_km2")
    density, apart = tows["kg_per_km2"].to_numpy(), _separations(tows, tows)
    reached, steps = density[:, None] <= density[:-1], np.diff(density) / density.mean()
    scores = []
    for pair in pairs:
        kernel = Bandwidths(*pair).kernel(*apart)
        redundancy = kernel.sum(axis=0)
        np.fill_diagonal(kernel, 0)
        # The tow left out adds nothing to the redundancy of the others either.
        ogives = _shares(kernel / (redundancy - kernel)).cumsum(axis=1)[:, :-1]
        scores.append(float(((ogives - reached) ** 2 @ steps).mean()))
    return scores


def integrate(
    tows: pd.DataFrame,
    mesh: Mesh,
    widths: Bandwidths,
    *,
    seed: int,
    replicates: int = REPLICATES,
    level: float = 0.95,
    method: Literal["log_t", "bootstrap"] = "bootstrap",
) -> tuple[pd.Series, pd.DataFrame]:
    """Return `biomass_t`, `lower_t`, `upper_t` and `area_km2` in all, and for each `subarea`.

    The mean is interpolated linearly within triangles. For the `bootstrap`, each replicate draws a
    new density for every tow from that tow's own local distribution, and the limits are percentiles
    of their totals. They are too narrow for patchy catches, where those of `log_t` hold.
    """
    tows = tows.sort_values(["kg_per_km2", "latitude", "longitude"])  # for a seed to mean one thing
    density, vertices = tows["kg_per_km2"].to_numpy(), mesh.vertices
    parts = pd.get_dummies(vertices.get("subarea", pd.Series(index=vertices.index, dtype=str)))
    areas_km2 = np.column_stack([np.ones(len(vertices)), parts]).T * vertices["area_km2"].to_numpy()
    t_per_density = areas_km2 @ local_weights(vertices, tows, widths) / 1000
    if method == "log_t":
        lower_t, upper_t = _log_t_limits(t_per_density, tows, widths, level)
    else:
        rng = np.random.default_rng(seed)
        draws = [rng.choice(density, replicates, p=p) for p in local_weights(tows, tows, widths)]
        tails = [(1 - level) / 2, (1 + level) / 2]
        lower_t, upper_t = np.quantile(t_per_density @ draws, tails, axis=1)
    found = pd.DataFrame(
        {
            "biomass_t": t_per_density @ density,
            "lower_t": lower_t,
            "upper_t": upper_t,
            "area_km2": areas_km2.sum(axis=1),
        }
    )
    return found.iloc[0], found.iloc[1:].set_axis(parts.columns.rename("subarea"))


def _log_t_limits(
    t_per_density: np.ndarray, tows: pd.DataFrame, widths: Bandwidths, level: float
) -> tuple[np.ndarray, np.ndarray]:
    """Return T exp(±t se / T) for each total T, which is a weighted sum of the tows' densities.

    A tow's variance is read from how far the other tows are from predicting it: its own local
    distribution is largely itself, and so too narrow. The degrees of freedom are the effective
    number of tows behind the variance, which is small if a few large catches make it. As for the
    stratified estimate, no limit is further from T than a factor of 2 / (1 - level).
    """
    density, kernel = tows["kg_per_km2"].to_numpy(), widths.kernel(*_separations(tows, tows))
    others = _shares(kernel / kernel.sum(axis=0) * (1 - np.eye(len(tows))))
    parts = t_per_density**2 * (density - others @ density) ** 2 / (1 + (others**2).sum(axis=1))
    total_t, variance = t_per_density @ density, parts.sum(axis=1)
    with np.errstate(divide="ignore", invalid="ignore"):
        freedom = np.where(variance > 0, variance**2 / (parts**2).sum(axis=1), 1)
        reach = stdtrit(freedom, (1 + level) / 2) * np.sqrt(variance) / total_t
    factor = np.exp(np.minimum(reach, np.log(2 / (1 - level))))
    return total_t / factor, total_t * factor


def _separations(places: pd.DataFrame, tows: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """Return the kilometres and the metres of depth from each place to each tow."""
    columns = ["latitude", "longitude", "depth_m"]
    a, b = places[columns].to_numpy(float).T[:, :, None], tows[columns].to_numpy(float).T[:, None]
    if np.isnan(a).any() or np.isnan(b).any():
        raise ValueError("Every place and tow needs a position and a depth")
    east = (a[1] - b[1]) * np.cos(np.radians((a[0] + b[0]) / 2))
    return KM_PER_DEGREE * np.hypot(a[0] - b[0], east), abs(a[2] - b[2])


def _shares(weights: np.ndarray) -> np.ndarray:
    return weights / weights.sum(axis=1, keepdims=True)
