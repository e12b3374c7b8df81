"""What is to be fitted: catches, indices, predators and priors."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from pandalus.methods.bdm.dynamics import SCHAEFER, next_biomass_t
from pandalus.methods.bdm.priors import Prior

FEWEST_VALUES = 10  # of a fit's longest index, for a model with at least six parameters
FEWEST_VALUES_OF_ANY = 3  # each further index brings two parameters
_SCHAEFER = Prior("fixed", (SCHAEFER,))


@dataclass(frozen=True)
class Index:
    """An index of biomass by year, which may miss years, and the priors of its own parameters.

    `timing` is the part of the year that has passed when it is measured: 0 before the year's catch,
    0.5 for a catch rate over the whole year, 1 after the catch. For a prior on the standard
    deviation of its errors, give `precision` that prior's `of_precision()`.
    """

    values: pd.Series
    q: Prior
    precision: Prior
    timing: float = 0.0

    def within(self, years: pd.Index) -> pd.Series:
        """Return the values measured from the start of the first of `years` to the last's end."""
        found = self.values.dropna().sort_index().astype(float)
        return found[(found.index + self.timing >= years[0]) & (found.index <= years[-1])]

    def biomass_seen(self, biomass_t: pd.DataFrame) -> pd.DataFrame:
        """Interpolate draws of biomass at the start of each year, geometrically, to `timing`."""
        following = biomass_t.set_axis(biomass_t.columns - 1, axis=1)
        if self.timing in (0, 1):
            return following if self.timing else biomass_t
        return biomass_t.iloc[:, :-1] ** (1 - self.timing) * following.iloc[:, 1:] ** self.timing


@dataclass(frozen=True)
class Predation:
    """An index of predators for every year, and the priors of their functional response.

    `max_consumption` is in tonnes a year for each unit of the index.
    """

    predators: pd.Series
    max_consumption: Prior
    half_saturation_t: Prior


@dataclass(frozen=True)
class Model:
    """A state-space production model. The years of `catch_t`, which has no gap, are its years.

    `initial_depletion`, uniform or fixed, is the first year's median B/K.

    References
    ----------
    Millar and Meyer (2000), Appl. Statist. 49:327-342; Hardie et al. (2018), equations 1 to 4.
    """

    catch_t: pd.Series
    indices: Mapping[str, Index]
    k_t: Prior
    r: Prior
    process_precision: Prior
    initial_depletion: Prior
    shape: Prior = _SCHAEFER
    predation: Predation | None = None

    def __post_init__(self) -> None:
        if self.catch_t.empty or not self.indices:
            raise ValueError("The model needs catches and an index, and there are none.")
        yearly = {"catch": self.catch_t}
        if self.predation:
            yearly["predator index"] = self.predation.predators
        for what, series in yearly.items():
            given = series.reindex(self.years).astype(float)
            if bad := self.years[~(np.isfinite(given) & (given >= 0))].tolist():
                raise ValueError(f"The model needs a {what} of 0 or more every year; check {bad}.")
        for name, values in self.observed.items():
            if bad := values.index[(values <= 0) | np.isinf(values)].tolist():
                raise ValueError(f"The index {name} must be positive or left blank; check {bad}.")
            if len(values) < FEWEST_VALUES_OF_ANY:
                raise ValueError(f"The index {name} has {len(values)} values in the model's years.")
        if any(not 0 <= index.timing <= 1 or index.q.is_fixed for index in self.indices.values()):
            raise ValueError("Each index needs a timing from 0 to 1, and a q that is not fixed.")
        if self.k_t.distribution != "lognormal":
            raise ValueError("The prior on K must be lognormal.")
        if self.initial_depletion.distribution not in ("uniform", "fixed"):
            raise ValueError("The prior on the initial depletion must be uniform or fixed.")

    @property
    def years(self) -> pd.RangeIndex:
        """Every year from the first catch to the last."""
        return pd.RangeIndex(self.catch_t.index.min(), self.catch_t.index.max() + 1, name="year")

    @property
    def observed(self) -> dict[str, pd.Series]:
        """The values of each index that the model uses."""
        return {name: index.within(self.years) for name, index in self.indices.items()}

    @property
    def last_observed_year(self) -> int:
        """The last of the model's years whose biomass an index has seen."""
        seen = (v.index[-1] + int(self.indices[n].timing) for n, v in self.observed.items())
        return int(min(max(seen), self.years[-1]))

    @property
    def predators(self) -> pd.Series:
        """The predator index by year; zero in a model without predation."""
        if self.predation is None:
            return pd.Series(0.0, self.years)
        return self.predation.predators.reindex(self.years).astype(float)

    @property
    def is_schaefer(self) -> bool:
        """Whether the shape is fixed at Schaefer's."""
        return self.shape == _SCHAEFER

    @property
    def priors(self) -> dict[str, Prior]:
        """The prior of each parameter, by the name of its column in a fit."""
        priors = {"K_t": self.k_t, "r": self.r, "shape": self.shape}
        priors["process_sd"] = self.process_precision.of_sd()
        for name, index in self.indices.items():
            priors |= {f"q.{name}": index.q, f"observation_sd.{name}": index.precision.of_sd()}
        if self.predation:
            priors["max_consumption"] = self.predation.max_consumption
            priors["half_saturation_t"] = self.predation.half_saturation_t
        return priors

    @property
    def estimated(self) -> dict[str, Prior]:
        """The priors of the parameters that are not fixed."""
        return {name: prior for name, prior in self.priors.items() if not prior.is_fixed}

    def until(self, year: int) -> "Model":
        """Return the model without later data, or any index that this leaves too short."""
        kept = {
            name: self.indices[name]
            for name, values in self.observed.items()
            if len(values.loc[:year]) >= FEWEST_VALUES_OF_ANY
        }
        return replace(self, catch_t=self.catch_t[self.catch_t.index <= year], indices=kept)


def step(
    parameters: pd.DataFrame, biomass_t: np.ndarray, catch_t: float, predators: float
) -> np.ndarray:
    """Return next year's median biomass for each draw of the parameters."""
    r, k_t, shape = (parameters[name].to_numpy() for name in ("r", "K_t", "shape"))
    most_t = predators * np.asarray(parameters.get("max_consumption", 0.0))
    half_t = np.asarray(parameters.get("half_saturation_t", 1.0))
    return next_biomass_t(biomass_t, catch_t, r, k_t, shape, most_t, half_t)


def simulate(
    parameters: pd.DataFrame,
    biomass_t: np.ndarray,
    catch_t: pd.Series,
    predators: pd.Series,
    rng: np.random.Generator,
) -> pd.DataFrame:
    """Carry each draw through the years of `catch_t`, with process error.

    The columns run from the first of those years, which holds `biomass_t`, to one after the last.
    """
    path = [biomass_t]
    for year, taken_t in catch_t.items():
        error = rng.lognormal(0.0, parameters["process_sd"])
        path.append(step(parameters, path[-1], taken_t, predators[year]) * error)
    years = pd.RangeIndex(catch_t.index[0], catch_t.index[-1] + 2, name="year")
    return pd.DataFrame(np.column_stack(path), columns=years)
