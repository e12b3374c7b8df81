"""A model as arrays of fixed size, so that one compiled program serves many models.

Years and indices that a model lacks are masked, and parameters that it lacks are held fixed.
Whatever is marked as a guess only chooses the sampler's coordinates: a poor one slows the sampler,
and biases nothing.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.linalg import eigh
from scipy.special import logit

from pandalus.methods.bdm.dynamics import deterministic_msy, production
from pandalus.methods.bdm.model import Model
from pandalus.methods.bdm.priors import Prior

_ABSENT = Prior("fixed", (1.0,))
_FAR = 10  # a prior without bounds is cut this far beyond its central 99.8%, in log units
# After this many years with no index, the data say little of the first state, and its prior must
# set its scale: taken as this share of the process precision.
_LONG_UNSEEN, _FIRST_STATE_WEIGHT = 3, 0.25


def _on_sd(model: Model) -> bool:
    precisions = [model.process_precision, *(index.precision for index in model.indices.values())]
    return any(prior.power != 1 for prior in precisions)


class Layout(NamedTuple):
    """All that a compiled program is specific to. There is a state for each year, and the next."""

    states: int
    indices: int
    has_shape: bool
    has_predation: bool
    has_sd_priors: bool = False

    @classmethod
    def of(cls, models: Iterable[Model]) -> "Layout":
        """Return the smallest layout that holds each of the models."""
        needs = [
            (
                len(m.years) + 1,
                len(m.indices),
                not m.is_schaefer,
                m.predation is not None,
                _on_sd(m),
            )
            for m in models
        ]
        return cls(*map(max, zip(*needs, strict=True)))

    @property
    def bounded(self) -> int:
        """How many there are of q, r, the precisions, the shape and the predation parameters."""
        return 3 + self.indices + self.has_shape + 2 * self.has_predation

    @property
    def parameters(self) -> int:
        """Those, with log qK and the log ratio of each further q to the first."""
        return self.indices + self.bounded


class Series(NamedTuple):
    """The data. Arrays run over indices, then states."""

    log_index: np.ndarray
    observed: np.ndarray
    timing: np.ndarray  # the weight of the following state
    catch_t: np.ndarray
    predators: np.ndarray
    active: np.ndarray  # the states up to the last that any index sees


class Modes(NamedTuple):
    """Patterns of states that are nearly independent whatever the precisions. All are guesses."""

    reference: np.ndarray  # the log indices, merged on the scale of the first
    patterns: np.ndarray  # state by mode
    errors: np.ndarray  # mode by transition: the process errors that each mode makes
    process_share: np.ndarray  # each mode's precision, for a process precision of one
    index_share: np.ndarray  # the same for each index
    pull: np.ndarray  # index by mode: the gradient of its likelihood at the reference
    pull_by_ratio: np.ndarray  # how that falls with the index's log ratio of q


class Inputs(NamedTuple):
    """Everything that distinguishes one fit from another."""

    series: Series
    modes: Modes
    is_used: np.ndarray  # by index
    q_bounds: np.ndarray  # by index
    bounds: np.ndarray  # of the bounded parameters after q
    coefficients: np.ndarray  # of the priors on K, each q, and those parameters
    powers: np.ndarray  # to which each is raised in its prior
    initial_bounds: np.ndarray
    centre: np.ndarray  # a guess at the parameters' coordinates
    scale: np.ndarray  # and at their spread


def _padded(array: np.ndarray, *shape: int) -> np.ndarray:
    return np.pad(array, [(0, full - size) for full, size in zip(shape, array.shape, strict=True)])


def _series(model: Model, layout: Layout) -> Series:
    log_index, observed = np.zeros((2, layout.indices, layout.states))
    timing, last = np.zeros(layout.indices), len(model.years) - 1
    for row, (name, values) in enumerate(model.observed.items()):
        whole, timing[row] = divmod(model.indices[name].timing, 1)
        states = values.index.to_numpy(int) + int(whole) - model.years[0]
        log_index[row, states], observed[row, states] = np.log(values), 1
        last = max(last, states[-1] + (timing[row] > 0))
    catch_t, predators = (
        _padded(yearly.reindex(model.years).to_numpy(float), layout.states - 1)
        for yearly in (model.catch_t, model.predators)
    )
    active = (np.arange(layout.states) <= last).astype(float)
    return Series(log_index, observed, timing, catch_t, predators, active)


def _merged(series: Series) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the indices as one log series, and guesses at their log ratios and weights."""
    steps = np.arange(len(series.active))
    ratios, weights = np.zeros((2, len(series.timing)))
    reference, total = np.zeros((2, len(steps)))
    for row in np.flatnonzero(series.observed.any(axis=1)):
        seen = series.observed[row] > 0
        times, values = steps[seen] + series.timing[row], series.log_index[row, seen]
        ratios[row] = np.mean(values - np.interp(times, steps, reference)) if row else 0
        weights[row] = 1 / (np.diff(values).var() + 0.01)
        weight = weights[row] * (seen + 0.001)
        total += weight
        reference += weight / total * (np.interp(steps, times, values) - ratios[row] - reference)
    return reference, ratios, weights / weights.sum()


def _modes(model: Model, series: Series, reference: np.ndarray, weights: np.ndarray) -> Modes:
    """Diagonalise both terms of the states' linearised precision: the indices', the process's."""
    size, active = len(reference), int(series.active.sum())
    r, shape = model.r.quantile(0.5), model.shape.quantile(0.5)
    depletion = 0.85 * np.exp(reference[:-1] - reference.max()) * np.array([[1], [np.exp(0.001)]])
    slope = 1000 * np.diff(np.log(depletion + production(depletion, r, shape)), axis=0).T
    to_errors = series.active[1:, None] * (np.eye(size)[1:] - slope * np.eye(size)[:-1])
    later = series.timing[:, None, None]
    to_index = series.observed[..., None] * ((1 - later) * np.eye(size) + later * np.eye(size, k=1))

    seen = np.einsum("j,jts,jtu->su", weights, to_index, to_index)[:active, :active]
    both = seen + (to_errors.T @ to_errors)[:active, :active]
    anchor = 0 if series.observed[:, :_LONG_UNSEEN].any() else _FIRST_STATE_WEIGHT
    both[0, 0] += anchor
    patterns = _padded(eigh(seen, both)[1], size, size)
    errors, signals = to_errors @ patterns, to_index @ patterns
    residuals = series.log_index - to_index @ reference
    return Modes(
        reference=reference,
        patterns=patterns,
        errors=errors.T,
        process_share=(errors**2).sum(axis=0) + anchor * patterns[0] ** 2,
        index_share=(signals**2).sum(axis=1),
        pull=np.einsum("jt,jtk->jk", residuals, signals),
        pull_by_ratio=signals.sum(axis=1),
    )


def _log_bounds(prior: Prior) -> np.ndarray:
    if prior.is_flat or prior.is_fixed:
        return np.log(prior.quantile([0, 1]))
    return np.log(prior.quantile([0.001, 0.999])) + np.array([-_FAR, _FAR])


def _guess(bounds: np.ndarray, log_value: float, log_sd: float) -> tuple[float, float]:
    """Return the centre and scale, as logits between bounds, of a guess at a parameter."""
    width = bounds[1] - bounds[0]
    if width <= 0:
        return 0.0, 1.0
    share = np.clip((log_value - bounds[0]) / width, 0.05, 0.95)
    return logit(share), min(log_sd / (width * share * (1 - share)), 0.7)


def _near(prior: Prior, value: float | None = None, log_sd: float = 0.5) -> tuple[float, float]:
    """Guess at `value`, or the median, but stay within the prior and no wider than it."""
    low, median, high = np.log(prior.quantile([0.16, 0.5, 0.84]))
    log_value = median if value is None else np.log(value)
    if not prior.is_flat:
        log_value = np.clip(log_value, low, high)
    return _guess(_log_bounds(prior), log_value, min(log_sd, (high - low) / 2))


def _ample_k_t(model: Model) -> float:
    """Return a K that can bear the removals. On the floor, the density has no gradient in K."""
    removals_t = model.catch_t.max()
    if model.predation:
        removals_t += model.predators.max() * model.predation.max_consumption.quantile(0.5) / 2
    yield_per_k = deterministic_msy(model.r.quantile(0.5), 1, model.shape.quantile(0.5)).msy_t
    return float(max(model.k_t.quantile(0.5), 1.5 * removals_t / yield_per_k))


def prepare(model: Model, layout: Layout) -> Inputs:
    """Pack a model's data and priors."""
    series, spare = _series(model, layout), layout.indices - len(model.indices)
    reference, ratios, weights = _merged(series)
    catchabilities = [index.q for index in model.indices.values()]
    precisions = [index.precision for index in model.indices.values()] + [_ABSENT] * spare
    others = [model.shape] * layout.has_shape
    if layout.has_predation:
        given = model.predation
        others += [given.max_consumption, given.half_saturation_t] if given else [_ABSENT] * 2
    bounded = [model.r, model.process_precision, *precisions, *others]

    q_bounds = np.array([*map(_log_bounds, catchabilities), *[(-1e3, 1e3)] * spare])
    shared = q_bounds - ratios[:, None]
    log_q = reference.max() - np.log(_ample_k_t(model))
    q_sd = min(0.3, *(np.ptp(np.log(q.quantile([0.16, 0.84]))) for q in catchabilities))
    guesses = [
        (reference.max(), 0.1),
        *(
            (ratio, 0.05 if weight else 1)
            for ratio, weight in zip(ratios[1:], weights[1:], strict=True)
        ),
        _guess(np.array([shared[:, 0].max(), shared[:, 1].min()]), log_q, q_sd),
        _near(model.r, log_sd=0.15),
        _near(model.process_precision, 30),
        *(_near(prior, 60) for prior in precisions),
        *(_near(prior, log_sd=0.3) for prior in others),
    ]
    initial = model.initial_depletion
    if initial.is_fixed:
        value = initial.values[0]
        initial = replace(initial, distribution="uniform", values=(value * 0.9999, value * 1.0001))
    priors = [model.k_t, *catchabilities, *[_ABSENT] * spare, *bounded]
    centre, scale = np.array(guesses).T
    return Inputs(
        series=series,
        modes=_modes(model, series, reference, weights),
        is_used=series.observed.max(axis=1),
        q_bounds=q_bounds,
        bounds=np.array([_log_bounds(prior) for prior in bounded]),
        coefficients=np.array([prior.coefficients() for prior in priors], dtype=float),
        powers=np.array([prior.power for prior in priors], dtype=float),
        initial_bounds=np.log(initial.values),
        centre=centre,
        scale=scale,
    )
