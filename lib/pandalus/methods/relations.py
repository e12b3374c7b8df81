"""Relations between annual series: rank correlations, and regressions with a time lag."""

from dataclasses import dataclass
from itertools import combinations
from math import nan

import numpy as np
import pandas as pd

MINIMUM_YEARS = 5
CONCLUSIVE_YEARS = 10
"""The fewest years at which unrelated series reach a τ of ±0.5 less than one time in twenty."""


def correlations(values: pd.DataFrame, complete: bool = True) -> pd.DataFrame:
    """Return Kendall's tau-b between all columns.

    With `complete`, only years in which every column has a value are used, so that coefficients
    are comparable; otherwise each pair uses the years it shares. A pair with fewer than
    `MINIMUM_YEARS` years, or with a constant series, gets NaN.
    """
    table = (values.dropna() if complete else values).to_numpy(float)
    first, second = np.triu_indices(len(table), 1)
    signs = np.sign(table[first] - table[second])
    known, signs = (~np.isnan(signs)).astype(float), np.nan_to_num(signs)
    untied = np.abs(signs).T @ known
    present = (~np.isnan(table)).astype(float)
    with np.errstate(invalid="ignore", divide="ignore"):
        tau = signs.T @ signs / np.sqrt(untied * untied.T)
    tau[present.T @ present < MINIMUM_YEARS] = np.nan
    return pd.DataFrame(tau, index=values.columns, columns=values.columns)


def shared_years(values: pd.DataFrame, complete: bool = True) -> pd.DataFrame:
    """Return the number of years behind each coefficient of `correlations`."""
    present = (values.dropna() if complete else values).notna().astype(int)
    return present.T @ present


def strongest_pairs(matrix: pd.DataFrame) -> pd.DataFrame:
    """Return each pair once (`first`, `second`, `tau`), by falling absolute correlation."""
    rows = [(a, b, matrix.at[a, b]) for a, b in combinations(matrix.columns, 2)]
    pairs = pd.DataFrame(rows, columns=["first", "second", "tau"]).dropna()
    return pairs.sort_values("tau", key=abs, ascending=False, kind="stable", ignore_index=True)


@dataclass(frozen=True)
class Relation:
    """A least-squares line of a response on a driver some years earlier.

    `pairs` holds `driver` and `response`, indexed by the driver's year. `influential_year` is the
    one whose removal changes the correlation most, to `r_without`, whose P value is `p_without`.
    """

    pairs: pd.DataFrame
    slope: float
    intercept: float
    r: float
    effective_n: float
    p_value: float
    influential_year: int
    r_without: float
    p_without: float = nan

    @property
    def vanishes(self) -> bool:
        """Whether the correlation loses over half its strength without the influential year."""
        return bool(self.r_without * self.r < self.r**2 / 2)


def lagged_relation(driver: pd.Series, response: pd.Series, lag: int = 0) -> Relation | None:
    """Regress the response in year t + lag on the driver in year t.

    Years are matched by label, so a gap in either series shifts nothing. The two-sided t test of
    Pearson's r uses the effective number of years n (1 - ab)/(1 + ab), at most n, where a and b
    are the series' lag-one autocorrelations: the large-sample result for two AR(1) series. The
    P value is 1 when that leaves no degree of freedom.

    Returns None with fewer than `MINIMUM_YEARS` pairs, or if either series is constant.
    """
    from scipy import stats

    later = response.set_axis(response.index - lag)
    pairs = pd.DataFrame({"driver": driver, "response": later}).dropna().sort_index()
    if len(pairs) < MINIMUM_YEARS or pairs.nunique().min() < 2:
        return None
    x, y = pairs["driver"], pairs["response"]
    line = stats.linregress(x, y)
    r = float(line.rvalue)
    without = pd.Series({year: pairs.drop(year).corr().iat[0, 1] for year in pairs.index}).fillna(0)
    year = int((without - r).abs().idxmax())
    r_without = float(without[year])
    p_without = _tested(pairs.drop(year), r_without)[1] if r_without else 1.0
    return Relation(
        pairs, float(line.slope), float(line.intercept), r, *_tested(pairs, r), year, r_without,
        p_without,
    )  # fmt: skip


def _tested(pairs: pd.DataFrame, r: float) -> tuple[float, float]:
    """Return the effective number of years and the P value."""
    from scipy import stats

    persistence = max(_autocorrelation(pairs["driver"]) * _autocorrelation(pairs["response"]), 0.0)
    effective_n = len(pairs) * (1 - persistence) / (1 + persistence)
    freedom = effective_n - 2
    # Under no relation r² follows Beta(1/2, freedom/2): the t test, without dividing by 1 - r².
    return effective_n, float(stats.beta.sf(r**2, 0.5, freedom / 2)) if freedom > 0 else 1.0


def _autocorrelation(series: pd.Series) -> float:
    """Return the lag-one autocorrelation, from consecutive years only."""
    deviation = series - series.mean()
    products = deviation * deviation.set_axis(deviation.index + 1)
    return float(products.sum() / (deviation**2).sum())
