"""The biomass-ratio test of Hardie et al. (2018, Figure 49), and its power."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from pandalus.methods.bdm.dynamics import next_biomass_t
from pandalus.methods.tolerance import snapped

_FEWEST_PAIRS = 4
_LEVEL = 0.05
_LEAST_SD = 0.05  # no index is more precise


@dataclass(frozen=True)
class BiomassRatioTest:
    """The relation of next year's change in biomass to this year's relative fishing mortality.

    Attributes
    ----------
    pairs
        By the year of the catch: `relative_f`, catch over biomass, and `biomass_ratio`, the next
        year's biomass over that year's.
    correlation, p_value
        Pearson's r, and its one-sided P value against the alternative that r is negative.
    slope, intercept
        Of the least-squares line.
    """

    pairs: pd.DataFrame
    correlation: float
    p_value: float
    slope: float
    intercept: float

    @property
    def is_significant(self) -> bool:
        """Whether the relation is negative at the 5% level."""
        return bool(snapped(self.p_value, _LEVEL) < _LEVEL)


@dataclass(frozen=True)
class RatioPower:
    """How often the test found the fishing of a simulated stock.

    Attributes
    ----------
    detected, surveys
        The simulated series in which the test was significant, and their number.
    depletion
        The stock's lowest biomass, over K.
    observation_sd
        Of the logarithm of the simulated index.
    """

    detected: int
    surveys: int
    depletion: float
    observation_sd: float


def biomass_ratio_test(biomass: pd.Series, catch_t: pd.Series) -> BiomassRatioTest | None:
    """Test for a negative relation; None if under four pairs of years exist, or none differ.

    `biomass` may be an index in any unit. It divides both variables, so its errors push the
    correlation upwards: finding no negative relation is no evidence that there is none.
    """
    from scipy.stats import linregress

    following = biomass.set_axis(biomass.index - 1)
    start = biomass.where(biomass > 0)
    pairs = pd.DataFrame({"relative_f": catch_t / start, "biomass_ratio": following / start})
    pairs = pairs.dropna()
    if len(pairs) < _FEWEST_PAIRS or (pairs.nunique() < 2).any():
        return None
    line = linregress(pairs["relative_f"], pairs["biomass_ratio"], alternative="less")
    return BiomassRatioTest(
        pairs, float(line.rvalue), float(line.pvalue), float(line.slope), float(line.intercept)
    )


def _fished_down(catch_t: pd.Series, r: float, depletion: float) -> pd.Series:
    """Return the biomass of a Schaefer stock that these catches take from K to `depletion` K."""
    k_t = catch_t.sum() * np.geomspace(1e-3, 1.01 / (1 - depletion), 4000)
    paths_t = [k_t]
    for taken_t in catch_t:
        paths_t.append(next_biomass_t(paths_t[-1], taken_t, r, k_t))
    shares = np.array(paths_t) / k_t
    chosen = np.abs(shares.min(axis=0) - depletion).argmin()
    return pd.Series(
        shares[:, chosen] * k_t[chosen], range(catch_t.index[0], catch_t.index[-1] + 2)
    )


def biomass_ratio_power(
    test: BiomassRatioTest,
    catch_t: pd.Series,
    r: float,
    *,
    seed: int,
    depletion: float = 0.4,
    surveys: int = 1000,
) -> RatioPower:
    """Repeat a test on simulated surveys of a stock that nothing but fishing changes.

    That stock follows Schaefer's model without process error. It starts at K, which is such that
    `catch_t`, with no year missing, takes it down to `depletion` K. It is surveyed in the test's
    years, with the lognormal error that makes its yearly changes vary as much as the real index's.
    """
    from scipy.stats import pearsonr

    biomass_t, years = _fished_down(catch_t, r, depletion), test.pairs.index
    ratios = test.pairs["biomass_ratio"]
    changes = np.log(biomass_t).diff().shift(-1)[years]
    unexplained = np.log(ratios[ratios > 0]).var() - changes.var()
    sd = float(np.sqrt(np.fmax(unexplained / 2, _LEAST_SD**2)))

    errors = np.random.default_rng([seed, 4]).lognormal(0, sd, (surveys, len(biomass_t)))
    index, places = biomass_t.to_numpy() * errors, biomass_t.index.get_indexer(years)
    start, following = index[:, places], index[:, places + 1]
    found = pearsonr(
        catch_t[years].to_numpy() / start, following / start, alternative="less", axis=1
    )
    lowest = float(biomass_t.min() / biomass_t.iloc[0])
    return RatioPower(int((found.pvalue < _LEVEL).sum()), surveys, lowest, sd)
