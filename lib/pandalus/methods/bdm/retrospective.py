"""Refits without the last years: how the estimates were revised, and how well they foresaw."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from pandalus.methods.bdm.diagnostics import Criteria
from pandalus.methods.bdm.fitting import Sampler, Sampling
from pandalus.methods.bdm.model import FEWEST_VALUES, simulate
from pandalus.methods.bdm.posterior import Fit
from pandalus.methods.fit_checks import peel_errors

PEELS, FEWEST_PEELS = 5, 3
# Only a peel's medians are used, so it needs fewer draws than a fit whose tails give risks.
PEEL_SAMPLING = Sampling(2, 1000, Criteria(max_r_hat=1.05, min_ess=200, max_divergent_share=0.02))


@dataclass(frozen=True)
class Retrospective:
    """The peels of one fit.

    Attributes
    ----------
    medians
        `biomass_t`, `b_ratio` and `f_ratio`, by the last year of data and the year. It holds the
        full fit and each peel that converged.
    hindcasts
        By index and year: the value `observed`, that `predicted` by the peel ending the year
        before, and the `naive` forecast, which is the latest earlier value.
    failed_years
        The last years of the peels that did not converge.
    """

    medians: pd.DataFrame
    hindcasts: pd.DataFrame
    failed_years: list[int]

    @property
    def peels(self) -> int:
        return len(self.medians.index.unique(0)) - 1

    @property
    def mohn_rho(self) -> pd.Series:
        """The mean relative error of each peel's last year against the full fit (Mohn 1999).

        It is NaN with under three peels.
        """
        *ends, last = sorted(self.medians.index.unique(0))
        peeled = (self.medians.xs(end).loc[[end]] for end in ends)
        errors = peel_errors(self.medians.xs(last), peeled)
        return errors.mean().where(errors.count() >= FEWEST_PEELS)

    @property
    def mase(self) -> pd.Series:
        """By index, the mean absolute log error of the hindcasts over that of the naive forecast.

        Under 1, the model has skill (Kell et al. 2021). It is NaN with under three hindcasts.
        """
        forecasts = self.hindcasts[["predicted", "naive"]].div(self.hindcasts["observed"], axis=0)
        errors = np.log(forecasts).abs().groupby(level=0, sort=False)
        totals = errors.sum(min_count=FEWEST_PEELS)
        return totals["predicted"] / totals["naive"]


def _medians(fit: Fit) -> pd.DataFrame:
    draws = {
        "biomass_t": fit.biomass_t.iloc[:, :-1],
        "b_ratio": fit.b_ratio,
        "f_ratio": fit.f_ratio,
    }
    return pd.DataFrame({name: yearly.median() for name, yearly in draws.items()})


def _hindcasts(peel: Fit, full: Fit, rng: np.random.Generator) -> list[tuple]:
    """Predict each index in the year after a peel's last, knowing only the catch and predators."""
    year, model, rows = peel.model.years[-1] + 1, full.model, []
    start_t = peel.biomass_t[year].to_numpy()
    biomass_t = simulate(peel.parameters, start_t, model.catch_t[[year]], model.predators, rng)
    for name, earlier in peel.model.observed.items():
        if year in (observed := model.observed[name]):
            seen_t = model.indices[name].biomass_seen(biomass_t)[year]
            predicted = (peel.parameters[f"q.{name}"] * seen_t).median()
            rows.append((name, year, observed[year], predicted, earlier.iloc[-1]))
    return rows


def peel(fit: Fit, sampler: Sampler, *, seed: int) -> Retrospective:
    """Refit without the last one to five years, while ten values of an index remain.

    They are counted back from the last year in which an index was measured, whatever its timing:
    to remove a later one would revise nothing, and hide a pattern. The priors stay those of the
    full fit.
    """
    last, rng = fit.model.years[-1], np.random.default_rng([seed, 2])
    medians, rows, failed = {last: _medians(fit)}, [], []
    observed = max(values.index[-1] for values in fit.model.observed.values())
    for end in range(observed - PEELS, observed):
        if max(len(values.loc[:end]) for values in fit.model.observed.values()) < FEWEST_VALUES:
            continue
        shorter = sampler.fit(fit.model.until(end), seed=seed + end, sampling=PEEL_SAMPLING)
        if shorter.diagnostics.passed:
            medians[end] = _medians(shorter)
            rows += _hindcasts(shorter, fit, rng)
        else:
            failed.append(end)
    hindcasts = pd.DataFrame(rows, columns=["series", "year", "observed", "predicted", "naive"])
    return Retrospective(
        pd.concat(medians, names=["last_year", "year"]).sort_index(),
        hindcasts.set_index(["series", "year"]).astype(float),
        failed,
    )
