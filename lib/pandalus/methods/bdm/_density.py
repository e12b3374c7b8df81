"""The posterior density, in coordinates that mix well.

With P = B/K, C the catch, V what predators eat and f an index's timing:

    log P[t+1] ~ Normal(log max(P[t] + production(P[t]) - (C[t] + V[t])/K, floor), process_sd)
    log I[t]   ~ Normal(log qK + (1 - f) log P[t] + f log P[t+1], observation_sd)
    log P[0]   ~ Normal(log P0, process_sd), with P0 uniform

Three exact changes of variable leave that posterior as it is and make it nearly Gaussian:

- The states are sampled as standardised departures from their approximate conditional mean.
  They then hardly depend on the parameters, and all years are evaluated at once, with no recursion.
- What the data fix is sampled: log qK in place of log K, and the ratios among the q.
- P0 is integrated out in closed form.

A masked coordinate has a proper density of its own, and touches nothing else.
"""

from typing import NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from jax.scipy.special import erfc

from pandalus.methods.bdm._inputs import Inputs, Layout, Series
from pandalus.methods.bdm.dynamics import DEPLETION_FLOOR, SCHAEFER, predation_t, production


class Point(NamedTuple):
    """A position in the model's own terms, as logarithms."""

    k: jax.Array
    q: jax.Array
    others: jax.Array  # r, process precision, each observation precision, shape, predation
    depletion: jax.Array


def _expected(
    depletion: jax.Array, k_t: jax.Array, others: jax.Array, series: Series, layout: Layout
) -> jax.Array:
    """Return each following year's median B/K, before the floor."""
    shape = others[2 + layout.indices] if layout.has_shape else SCHAEFER
    removed_t = series.catch_t
    if layout.has_predation:
        removed_t += predation_t(depletion * k_t, series.predators * others[-2], others[-1])
    return depletion + production(depletion, others[0], shape) - removed_t / k_t


def transform(position: jax.Array, inputs: Inputs, layout: Layout) -> tuple[Point, jax.Array]:
    """Return the point at a position, and the log Jacobian with the masked coordinates' density."""
    count, series, modes = layout.indices, inputs.series, inputs.modes
    free = inputs.centre + inputs.scale * position[: layout.parameters]
    log_qk, ratios = free[0], free[:count] * (np.arange(count) > 0)
    share = jax.nn.sigmoid(free[count:])

    # Given the ratios, the first q lies where every q is within its own bounds.
    low, high = (inputs.q_bounds[:, 0] - ratios).max(), (inputs.q_bounds[:, 1] - ratios).min()
    log_q = low + (high - low) * share[0]
    log_others = inputs.bounds[:, 0] + (inputs.bounds[:, 1] - inputs.bounds[:, 0]) * share[1:]
    log_k, others = log_qk - log_q, jnp.exp(log_others)
    process, observation = others[1], others[2 : 2 + count, None]

    # One Gauss-Newton step from the states that match the merged indices, taken mode by mode.
    matched = modes.reference - log_qk
    depletion = jnp.exp(matched)
    misfit = 1 - _expected(depletion[:-1], jnp.exp(log_k), others, series, layout) / depletion[1:]
    pull = (observation * (modes.pull - ratios[:, None] * modes.pull_by_ratio)).sum(axis=0)
    pull -= process * (modes.errors * misfit).sum(axis=1)
    precision = (observation * modes.index_share).sum(axis=0) + process * modes.process_share
    precision += 1 - series.active
    states = position[layout.parameters :]
    amplitudes = pull / precision + states * jax.lax.rsqrt(precision)
    log_depletion = matched + (modes.patterns * amplitudes).sum(axis=1)

    log_jacobian = jnp.log(share * (1 - share)).sum() - jnp.log(precision).sum() / 2
    masked = ((1 - series.active) * states**2).sum() + ((1 - inputs.is_used) * ratios**2).sum()
    point = Point(log_k, log_q + ratios, log_others, log_depletion)
    return point, log_jacobian + jnp.log(high - low) - masked / 2


def _log_first_state(log_depletion: jax.Array, sd: jax.Array, log_bounds: np.ndarray) -> jax.Array:
    """The log density of log P[0], integrated over a uniform P0, less a constant."""
    distances = (log_depletion + sd**2 - log_bounds) / (sd * np.sqrt(2))
    side = jnp.where(distances.sum() > 0, 1.0, -1.0)  # the small tails keep their precision
    tails = erfc(side * distances)
    return log_depletion + sd**2 / 2 + jnp.log(side * (tails[1] - tails[0]))


def log_density(point: Point, inputs: Inputs, layout: Layout) -> jax.Array:
    """The log posterior density of the logarithms in `point`, less a constant."""
    series, others = inputs.series, jnp.exp(point.others)
    logs = jnp.concatenate([point.k[None], point.q, point.others])
    if layout.has_sd_priors:
        logs *= inputs.powers
    values, (a, b, c, d) = jnp.exp(logs), inputs.coefficients.T
    prior = (logs * (a + b * logs) + values * (c + d * values)).sum()
    prior += _log_first_state(point.depletion[0], others[1] ** -0.5, inputs.initial_bounds)

    expected = _expected(jnp.exp(point.depletion[:-1]), values[0], others, series, layout)
    errors = point.depletion[1:] - jnp.log(jnp.maximum(expected, DEPLETION_FLOOR))
    process = series.active[1:] * (point.others[1] - others[1] * errors**2)

    change = jnp.diff(point.depletion, append=point.depletion[-1:])
    seen = point.depletion + series.timing[:, None] * change
    residuals = series.log_index - (point.q[:, None] + point.k + seen)
    own = slice(2, 2 + layout.indices)
    observation = series.observed * (point.others[own, None] - others[own, None] * residuals**2)
    return prior + (process.sum() + observation.sum()) / 2


def potential(position: jax.Array, inputs: Inputs, layout: Layout) -> jax.Array:
    """The negative log density that the sampler explores."""
    point, log_jacobian = transform(position, inputs, layout)
    return -(log_density(point, inputs, layout) + log_jacobian)
