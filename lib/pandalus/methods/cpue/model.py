"""Generalised linear models of catch rate on categorical factors.

The rows are reduced to the Cholesky root of X'WX and one row for the residual sum of squares.
statsmodels fits that small problem, which has the same coefficients, variances and tests.

References
----------
Hardie et al. (2018), DFO Can. Sci. Advis. Sec. Res. Doc. 2018/005: the GLM on tows.
Orr and Sullivan (2012), NAFO SCR Doc. 12/47: the log-linear model on cells, weighted by effort.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy import linalg, optimize, sparse, special, stats
from statsmodels.genmod import families
from statsmodels.regression.linear_model import OLS

from pandalus.methods.cpue.design import Design, NoFitError

FAMILIES = ("gaussian", "lognormal", "gamma")
_SCORING_STEPS, _MOST_STEPS = 15, 100


@dataclass(frozen=True)
class Problem:
    """What is fitted. `response` is the catch rate or, for the lognormal family, its log."""

    design: Design
    response: np.ndarray
    weight: np.ndarray
    family: str
    gram: np.ndarray

    @property
    def errors(self) -> Any:
        """The statsmodels family. Both have working weights that do not depend on the fit."""
        is_gamma = self.family == "gamma"
        return families.Gamma(families.links.Log()) if is_gamma else families.Gaussian()

    def means(self, coefficients: np.ndarray) -> np.ndarray:
        return self.errors.fitted(self.design.matrix @ coefficients)

    def working_residuals(self, means: np.ndarray) -> np.ndarray:
        return (self.response - means) * self.errors.link.deriv(means)

    def deviance(self, means: np.ndarray) -> float:
        return float(self.errors.deviance(self.response, means, self.weight))

    def solve(self, factors: Sequence[str]) -> tuple[np.ndarray, float]:
        """Return the coefficients and deviance with these factors only.

        Fisher scoring factorises once, but crawls where a rate is wild. Newton's method follows.
        """
        free = self.design.free(factors)
        root = linalg.cho_factor(self.gram[np.ix_(free, free)])

        def regress(values: np.ndarray) -> np.ndarray:
            found, sums = np.zeros(len(self.gram)), self.design.matrix.T @ (self.weight * values)
            found[free] = linalg.cho_solve(root, sums[free])
            return found

        coefficients = regress(self.errors.link(self.response))
        means = self.means(coefficients)
        deviance = self.deviance(means)
        for steps in range(_MOST_STEPS):
            if steps >= _SCORING_STEPS:
                curvature = self.design.gram(self.weight * self.response / means)
                root = linalg.cho_factor(curvature[np.ix_(free, free)])
            step = regress(self.working_residuals(means))
            if self.family != "gamma" or abs(step).max() < 1e-7:
                return coefficients + step, deviance
            step /= max(abs(step).max(), 1)  # a wild catch rate would overflow
            worst = deviance + 1e-12 * (1 + deviance)
            while (deviance := self.deviance(means := self.means(coefficients + step))) > worst:
                step /= 2
            coefficients = coefficients + step
        raise NoFitError("no_convergence", "The fit did not converge. Look for wild catch rates.")


@dataclass(frozen=True)
class Fit:
    """A fitted model. `coefficients` has a zero for the first level of each factor.

    `result` is statsmodels', over the other levels. `trip_covariance` is theirs when the records
    of one trip may be alike, and `trips` is then the number of trips, and `year_trips` that of
    each year.
    """

    problem: Problem
    coefficients: np.ndarray
    deviance: float
    result: Any
    trip_covariance: np.ndarray | None = None
    trips: int = 0
    year_trips: np.ndarray | None = None

    def limits(
        self, rows: np.ndarray, level: float = 0.95, trips: np.ndarray | None = None
    ) -> np.ndarray:
        """Return estimates of `rows` @ coefficients, with their lower and upper limits.

        With trips, each interval is the wider of the model's own and that clustered by trip.
        Where a row rests mostly on fewer `trips` than all, their number sets the small-sample
        factor and the degrees of freedom.
        """
        design = self.problem.design
        rows = rows[:, design.free(design.columns)]
        predicted = self.result.get_prediction(rows)
        half = predicted.conf_int(alpha=1 - level)[:, 1] - predicted.predicted_mean
        if self.trip_covariance is not None:
            variance = ((rows @ self.trip_covariance) * rows).sum(axis=1).clip(0)
            own = self.trips if trips is None else np.where(trips > 1, trips, self.trips)
            variance *= own / (own - 1) * (self.trips - 1) / self.trips
            half = np.maximum(half, stats.t.ppf((1 + level) / 2, own - 1) * variance**0.5)
        return predicted.predicted_mean[:, None] + half[:, None] * [0, -1, 1]

    def index(
        self,
        reference: Mapping[str, object],
        level: float = 0.95,
        among: Mapping[int, Sequence[int]] | None = None,
    ) -> pd.DataFrame:
        """Return by year the rate for the `reference` levels, and that over its mean, with limits.

        The lognormal family gives the median rate. The mean over years is geometric, except for
        the Gaussian family. The limits of `relative` leave out the error that all years share.
        `among` gives, for each year, the years of its mean; by default, all of them.
        """
        design = self.problem.design
        for name, own in reference.items():
            if own not in design.columns[name].index:
                raise NoFitError("no_reference", f"No record has {name} {own}.", {name: [own]})
        years = design.columns["year"].index.rename("year")
        rows = np.array([design.row({**reference, "year": year}) for year in years])
        is_among = np.array([years.isin((among or {}).get(year, years)) for year in years])
        weights = is_among / is_among.sum(axis=1, keepdims=True)
        rate, relative = (
            self.limits(own, level, self.year_trips) for own in (rows, rows - weights @ rows)
        )
        if self.problem.family == "gaussian":
            relative = 1 + relative / (weights @ rate[:, :1])
        else:
            rate, relative = np.exp(rate), np.exp(relative)
        names = ["cpue", "lower", "upper", "relative", "relative_lower", "relative_upper"]
        return pd.DataFrame(np.hstack([rate, relative]), years, names)

    @property
    def aic(self) -> float:
        """The AIC of the catch rates themselves, whatever the family, counting the dispersion."""
        problem = self.problem
        if (problem.weight != 1).any():
            raise ValueError("AIC is given for unweighted fits only")
        scale = self.deviance / len(problem.response)
        if problem.family == "gamma":  # the dispersion of greatest likelihood
            scale = optimize.brentq(
                lambda phi, half: -np.log(phi) - special.digamma(1 / phi) - half,
                scale / 4,
                2 * scale,
                (scale / 2,),
            )
        means = problem.means(self.coefficients)
        log_likelihood = problem.errors.loglike(problem.response, means, scale=scale)
        if problem.family == "lognormal":
            log_likelihood -= problem.response.sum()  # the Jacobian of the logarithm
        return float(2 * (len(self.result.params) + 1 - log_likelihood))


def fit(
    rate: pd.Series,
    factors: pd.DataFrame,
    family: str,
    weight: pd.Series | None = None,
    trip: pd.Series | None = None,
) -> Fit:
    """Fit catch rates to `factors`, of which one is `year`, or raise NoFitError.

    The Gaussian family has the identity link, the gamma family the log link.
    """
    if family not in FAMILIES:
        raise ValueError(f"Unknown family '{family}'")
    if rate.empty:
        raise NoFitError("no_rows", "No record is left to fit.")
    if not np.isfinite(rate).all() or (family != "gaussian" and (rate <= 0).any()):
        raise ValueError(f"The {family} family cannot take some of these catch rates")
    design = Design.of(factors)
    design.require_separable()
    weights = np.ones(len(rate)) if weight is None else weight.to_numpy(float)
    response = np.log(rate.to_numpy(float)) if family == "lognormal" else rate.to_numpy(float)
    problem = Problem(design, response, weights, family, design.gram(weights))
    coefficients, deviance = problem.solve(list(design.columns))
    free = design.free(design.columns)
    size = weights @ response**2 if family == "gaussian" else weights.sum()
    if len(rate) <= len(free) or deviance <= 1e-12 * size:
        raise NoFitError("too_few", "The model fits every record exactly, so it has no error.")
    residuals = problem.working_residuals(problem.means(coefficients))
    result = _reduced(problem, coefficients[free], free, residuals)
    if trip is None or trip.nunique() < 2:
        return Fit(problem, coefficients, deviance, result)
    covariance = _clustered(design, weights * residuals, trip, result)
    by_year = trip.groupby(factors["year"].to_numpy()).nunique().to_numpy()
    return Fit(problem, coefficients, deviance, result, covariance, trip.nunique(), by_year)


def _reduced(problem: Problem, solved: np.ndarray, free: np.ndarray, residuals: np.ndarray) -> Any:
    root = linalg.cholesky(problem.gram[np.ix_(free, free)])
    response = np.append(root @ solved, np.sqrt(problem.weight @ residuals**2))
    model = OLS(response, np.vstack([root, np.zeros(len(free))]), hasconst=False)
    model.df_resid = len(residuals) - len(free)
    return model.fit(method="qr")


def _clustered(design: Design, scores: np.ndarray, trip: pd.Series, result: Any) -> np.ndarray:
    """Return the sandwich estimate of the covariance, with the usual small-sample factor."""
    codes, trips = pd.factorize(trip)
    n, free = len(codes), design.free(design.columns)
    by_trip = sparse.csr_array((scores, (codes, np.arange(n)))) @ design.matrix
    meat, bread = (by_trip.T @ by_trip).toarray()[np.ix_(free, free)], result.normalized_cov_params
    return len(trips) / (len(trips) - 1) * (n - 1) / result.df_resid * bread @ meat @ bread


def compare_families(rate: pd.Series, factors: pd.DataFrame) -> pd.DataFrame:
    """Return each family's `aic` and `delta_aic`, best first, on the rates above zero.

    A family that does not converge has none.
    """
    rate, factors, aic = rate[rate > 0], factors[rate > 0], {}
    for family in FAMILIES:
        try:
            aic[family] = fit(rate, factors, family).aic
        except NoFitError as error:
            if error.reason != "no_convergence":
                raise
            aic[family] = np.nan
    table = pd.DataFrame({"aic": aic}).rename_axis("family").sort_values("aic")
    return table.assign(delta_aic=table["aic"] - table["aic"].min())
