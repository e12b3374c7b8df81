"""How a fit stands to its priors and its data. These measure; `checklist` judges."""

from dataclasses import replace
from math import comb

import numpy as np
import pandas as pd

from pandalus.methods.bdm.model import Model, simulate
from pandalus.methods.bdm.posterior import Fit
from pandalus.methods.bdm.priors import Prior
from pandalus.methods.catchability import implied_catchability

PROCESS = "process_sd"  # stands for the process errors, among the names of indices
NEAR_BOUND = 1.2
_PRIOR_DRAWS = 4000


def _near_bounds(prior: Prior, draws: pd.Series) -> tuple[np.ndarray, np.ndarray]:
    """Return the shares of the draws, and of a flat prior, that lie near each of its bounds."""
    edges = np.array(prior.values) * [NEAR_BOUND, 1 / NEAR_BOUND]
    low, high = (edges ** (1 / prior.power))[:: 1 if prior.power > 0 else -1]
    near = [(draws < low).mean(), (draws > high).mean()]
    return np.array(near), np.array([prior.share_below(low), 1 - prior.share_below(high)])


def against_priors(fit: Fit) -> pd.DataFrame:
    """Set each estimated parameter against its prior.

    `percentile` is the prior probability below the posterior median, for a prior with tails.
    `at_bound` is the share of draws within a factor of 1.2 of a bound, for a prior without, and
    `piled` how far that share exceeds the prior's own, at the bound where it does so most.
    `learnt` is the share of the prior variance that the data removed, on the logarithmic scale
    unless the prior is normal.
    """
    rows = {}
    for name, prior in fit.model.estimated.items():
        draws = fit.parameters[name]
        scale = np.asarray if prior.distribution == "normal" else np.log
        spread = scale(prior.quantile((np.arange(2000) + 0.5) / 2000)).var()
        rows[name] = {"percentile": np.nan, "at_bound": np.nan, "piled": np.nan}
        rows[name]["learnt"] = 1 - scale(draws).var() / spread
        if prior.is_flat:
            near, expected = _near_bounds(prior, draws)
            rows[name]["at_bound"] = min(1, near.sum())
            rows[name]["piled"] = (near - expected).max()
        else:
            rows[name]["percentile"] = prior.share_below(draws.median())
    return pd.DataFrame(rows).T.rename_axis("parameter")


def survey_catchability(fit: Fit, survey_t: pd.Series, timing: float = 0.0) -> float:
    """Return the geometric mean of a survey's biomass over the fit's median biomass.

    The two are compared at the survey's `timing`, as for an Index. With no common year, it is NaN.
    """
    survey = replace(next(iter(fit.model.indices.values())), values=survey_t, timing=timing)
    seen_t = survey.biomass_seen(fit.biomass_t).median()
    return implied_catchability(survey.within(fit.model.years), seen_t)


def prior_predictive(model: Model, rng: np.random.Generator) -> pd.DataFrame:
    """Return two-sided P values of each index among those that the priors and catches predict.

    The statistics are its mean logarithm (`level`) and the spread of its changes (`variability`).
    """
    shares = rng.random((len(model.priors) + 1, _PRIOR_DRAWS))
    priors = model.priors | {"initial": model.initial_depletion}
    draws = pd.DataFrame(
        {n: p.quantile(u) for (n, p), u in zip(priors.items(), shares, strict=True)}
    )
    start_t = (draws["K_t"] * draws["initial"]).to_numpy() * rng.lognormal(0, draws["process_sd"])
    biomass_t = simulate(draws, start_t, model.catch_t.sort_index(), model.predators, rng)
    rows = {}
    for name, observed in model.observed.items():
        seen_t = model.indices[name].biomass_seen(biomass_t)[observed.index].to_numpy()
        errors = rng.normal(0, draws[[f"observation_sd.{name}"]], seen_t.shape)
        logs = np.vstack(
            [np.log(observed), np.log(draws[[f"q.{name}"]].to_numpy() * seen_t) + errors]
        )
        for statistic, values in (
            ("level", logs.mean(axis=1)),
            ("variability", np.diff(logs).std(axis=1)),
        ):
            below = np.mean(values[1:] < values[0])
            rows[name, statistic] = 2 * min(below, 1 - below)
    return pd.Series(rows).rename_axis(["series", "statistic"]).unstack(sort=False)


def _discrepancies(errors: np.ndarray) -> dict[str, np.ndarray]:
    size = (errors**2).sum(axis=1)
    persistence = (errors[:, 1:] * errors[:, :-1]).sum(axis=1) / size
    return {"size": size, "outlier": abs(errors).max(axis=1), "persistence": persistence}


def posterior_predictive(fit: Fit, rng: np.random.Generator) -> pd.DataFrame:
    """Return how often replicate errors are worse than the fitted, by index and for the process.

    The standardised errors are judged by their sum of squares (`size`), the largest (`outlier`) and
    their correlation from each to the next (`persistence`).

    References
    ----------
    Gelman, Meng and Stern (1996), Statist. Sinica 6:733-807.
    """
    draws = fit.parameters
    errors = {n: (fit.residuals(n), draws[f"observation_sd.{n}"]) for n in fit.model.indices}
    rows = {}
    for name, (logs, sd) in (errors | {PROCESS: (fit.process_errors, draws[PROCESS])}).items():
        fitted = _discrepancies(logs.div(sd, axis=0).to_numpy())
        replicate = _discrepancies(rng.normal(size=logs.shape))
        rows[name] = {key: np.mean(replicate[key] >= fitted[key]) for key in fitted}
    return pd.DataFrame(rows).T.rename_axis("series")


def runs_test(residuals: pd.Series) -> tuple[int, float]:
    """Return the number of runs of one sign, and the exact chance of so few in a random order.

    Residuals that all have one sign get the chance of that, were each sign as likely as the other.
    """
    signs = residuals[residuals != 0].to_numpy() > 0
    runs, above, below = 1 + int(np.diff(signs).sum()), int(signs.sum()), int((~signs).sum())
    if not (above and below):
        return runs, min(1.0, 2 * 0.5 ** len(signs))
    orders = sum(
        comb(above - 1, (count - 1) // 2) * comb(below - 1, count // 2 - 1)
        + comb(below - 1, (count - 1) // 2) * comb(above - 1, count // 2 - 1)
        for count in range(2, runs + 1)
    )
    return runs, orders / comb(above + below, above)


def runs_tests(fit: Fit) -> pd.DataFrame:
    """Return `runs` and `p_value` for the median residuals of each index."""
    rows = {name: runs_test(fit.residuals(name).median()) for name in fit.model.indices}
    return pd.DataFrame(rows.values(), pd.Index(rows, name="series"), ["runs", "p_value"])
