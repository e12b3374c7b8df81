"""The prior of one positive parameter."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import exp, isfinite, log
from statistics import NormalDist
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

_Z_95 = NormalDist().inv_cdf(0.95)
_FLAT = ("uniform", "log_uniform")
_VALUES = {"fixed": 1, "normal": 2, "lognormal": 2, "gamma": 2, "uniform": 2, "log_uniform": 2}


@dataclass(frozen=True)
class Prior:
    """A distribution and the numbers that set it.

    Attributes
    ----------
    distribution, values
        `normal`, truncated at zero: mean and standard deviation. `lognormal`: 5% and 95% quantiles.
        `gamma`: shape and rate. `uniform` and `log_uniform`: bounds. `fixed`: the value.
    power
        The distribution is that of the parameter to this power: -2 where the parameter is a
        standard deviation and the prior is on its precision, and -1/2 for the converse.
    """

    distribution: str
    values: tuple[float, ...]
    power: float = 1

    def __post_init__(self) -> None:
        if len(self.values) != _VALUES.get(self.distribution):
            raise ValueError(f"No prior is a {self.distribution} with the values {self.values}")
        if not all(value > 0 and isfinite(value) for value in self.values):
            raise ValueError(f"A prior's values must be positive, got {self.values}")
        if self.distribution in ("lognormal", *_FLAT) and self.values[0] >= self.values[1]:
            raise ValueError(f"A {self.distribution} prior needs rising limits, got {self.values}")

    @property
    def is_fixed(self) -> bool:
        """Whether the parameter is given, and not estimated."""
        return self.distribution == "fixed"

    @property
    def is_flat(self) -> bool:
        """Whether it has bounds, and no tails."""
        return self.distribution in _FLAT

    def of_sd(self) -> "Prior":
        """Return this prior on a precision as one on the standard deviation."""
        return replace(self, power=-2 * self.power)

    def of_precision(self) -> "Prior":
        """Return this prior on a standard deviation as one on the precision, as a Model takes."""
        return replace(self, power=-self.power / 2)

    def quantile(self, shares: ArrayLike) -> np.ndarray:
        """Return the parameter's quantiles."""
        shares = np.asarray(shares, dtype=float)
        if self.is_fixed:
            return np.full(shares.shape, self.values[0] ** (1 / self.power))
        return self._scipy.ppf(shares if self.power > 0 else 1 - shares) ** (1 / self.power)

    def share_below(self, value: float) -> float:
        """Return the prior probability that the parameter is below `value`."""
        below = self._scipy.cdf if self.power > 0 else self._scipy.sf
        return float(below(value**self.power))

    def log_scale_density(self, values: np.ndarray) -> np.ndarray:
        """Return the density of the parameter's logarithm, at the parameter's `values`."""
        return abs(self.power) * values**self.power * self._scipy.pdf(values**self.power)

    def coefficients(self) -> tuple[float, float, float, float]:
        """Return those of x, x², e^x and e^2x in the log density of x = log(parameter^power)."""
        match self.distribution, self.values:
            case "normal", (mean, sd):
                return 1, 0, mean / sd**2, -0.5 / sd**2
            case "lognormal", _:
                mean, sd = self._log_moments
                return mean / sd**2, -0.5 / sd**2, 0, 0
            case "gamma", (shape, rate):
                return shape, 0, -rate, 0
        return float(self.distribution == "uniform"), 0, 0, 0

    @property
    def _log_moments(self) -> tuple[float, float]:
        low, high = map(log, self.values)
        return (low + high) / 2, (high - low) / (2 * _Z_95)

    @cached_property
    def _scipy(self) -> Any:
        from scipy import stats

        a, b = self.values
        match self.distribution:
            case "normal":
                return stats.truncnorm(-a / b, np.inf, a, b)
            case "lognormal":
                return stats.lognorm(self._log_moments[1], scale=exp(self._log_moments[0]))
            case "gamma":
                return stats.gamma(a, scale=1 / b)
        return stats.uniform(a, b - a) if self.distribution == "uniform" else stats.loguniform(a, b)
