"""The true population: seven ages, lengths, stages, and a fishery that waxes and wanes."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import expit, ndtr

YEARS = np.arange(2001, 2025)
AGES = np.arange(1, 8)  # the last is a plus group
BIN_MM = 0.5
LENGTHS_MM = np.arange(6, 33, BIN_MM) + BIN_MM / 2  # midpoints of carapace length
STAGES = ("male", "transitional", "primiparous", "multiparous")

L_INF_MM, GROWTH_K, LENGTH_CV = 30.0, 0.36, 0.045
WEIGHT_A, WEIGHT_B = 0.0006, 3.0  # grams = a × mm^b
BASE_M, MEAN_PREDATION_M = 0.35, 0.15  # per year
MAX_RECRUITS, HALF_SATURATION_T, RECRUITMENT_SD = 11e9, 4000.0, 0.3
SURVEY_L50_MM, FISHERY_L50_MM, FISHABLE_MM = 13.0, 19.0, 17.0
SEASONS = {"spring": 0.0, "autumn": 0.5}  # the part of the model's year that has passed

MEAN_LENGTH_MM = L_INF_MM * (1 - np.exp(-GROWTH_K * (AGES + 0.1)))
WEIGHT_G = WEIGHT_A * LENGTHS_MM**WEIGHT_B
SURVEY_SELECTIVITY = expit(1.8 * (LENGTHS_MM - SURVEY_L50_MM))
FISHERY_SELECTIVITY = expit(1.2 * (LENGTHS_MM - FISHERY_L50_MM))


@dataclass(frozen=True)
class Population:
    """Arrays run over years, then ages, then lengths. The year starts with the spring survey.

    `annual` has each year's f (fully selected), m, predation_m, predator_t, temperature_c and
    transition_mm, the length at which half are female. Shrimp grow between years only.
    """

    numbers: np.ndarray
    annual: pd.DataFrame

    @property
    def z(self) -> np.ndarray:
        f, m = (self.annual[name].to_numpy()[:, None, None] for name in ("f", "m"))
        return m + f * FISHERY_SELECTIVITY

    @property
    def caught(self) -> np.ndarray:
        """The catch in numbers, by Baranov's equation."""
        f = self.annual["f"].to_numpy()[:, None, None] * FISHERY_SELECTIVITY
        return self.numbers * f / self.z * -np.expm1(-self.z)

    @property
    def exploitable_t(self) -> pd.Series:
        """The year's mean biomass open to the fishery, to which catch rates are proportional."""
        return tonnes(self.caught) / self.annual["f"]

    def surveyed(self, season: str = "spring") -> np.ndarray:
        """Return the numbers that the survey's trawl would retain from the whole area."""
        return self.numbers * np.exp(-SEASONS[season] * self.z) * SURVEY_SELECTIVITY

    def stage_shares(self) -> np.ndarray:
        """Return the share in each of STAGES, by year, stage and length."""
        return np.stack([stage_shares(mm) for mm in self.annual["transition_mm"]])

    def truth(self) -> pd.DataFrame:
        """Return by year what an assessment tries to estimate."""
        female = self.stage_shares()[:, 2:].sum(axis=1)[:, None, :]
        spring = self.surveyed()
        series = {
            "total_biomass_t": tonnes(self.numbers),
            **{f"{season}_biomass_t": tonnes(self.surveyed(season)) for season in SEASONS},
            "ssb_t": tonnes(spring * female),
            "exploitable_t": self.exploitable_t,
            "catch_t": tonnes(self.caught),
            "catch_millions": self.caught.sum(axis=(1, 2)) / 1e6,
            "female_catch_t": tonnes(self.caught * female),
            "recruits_millions": self.numbers[:, 0].sum(axis=1) / 1e6,
            **{f"surveyed_age{a}_millions": spring[:, a - 1].sum(axis=1) / 1e6 for a in AGES},
        }
        return self.annual.assign(**series, **self._as_assessed(series))

    def _as_assessed(self, series: dict) -> dict[str, pd.Series]:
        """Return the truth as particular methods define it.

        `recruited_t` is what the fishery's gear retains of the spring stock, now or after a
        year's growth: the two stages of a Collie-Sissenwine analysis.
        """
        grown_mm = LENGTHS_MM + (L_INF_MM - LENGTHS_MM).clip(0) * -np.expm1(-GROWTH_K)
        later = expit(1.2 * (grown_mm - FISHERY_L50_MM))
        recruited = FISHERY_SELECTIVITY + (1 - FISHERY_SELECTIVITY) * later
        return {
            "fishable_t": tonnes(self.surveyed() * (LENGTHS_MM > FISHABLE_MM)),
            "recruited_t": tonnes(self.numbers * recruited),
            "exploitation_pct": 100 * series["catch_t"] / series["spring_biomass_t"],
            "female_exploitation_pct": 100 * series["female_catch_t"] / series["ssb_t"],
        }


def tonnes(numbers: np.ndarray) -> pd.Series:
    return pd.Series((numbers * WEIGHT_G).sum(axis=(1, 2)) / 1e6, pd.Index(YEARS, name="year"))


def stage_shares(transition_mm: float) -> np.ndarray:
    changed, female, spawned = (
        expit(1.1 * (LENGTHS_MM - transition_mm - shift_mm)) for shift_mm in (-0.5, 0, 2.5)
    )
    return np.stack([1 - changed, changed - female, female - spawned, spawned])


def length_at_age() -> np.ndarray:
    """Return each age's normal distribution over the length classes."""
    edges = np.append(LENGTHS_MM - BIN_MM / 2, LENGTHS_MM[-1] + BIN_MM / 2)
    shares = np.diff(ndtr((edges / MEAN_LENGTH_MM[:, None] - 1) / LENGTH_CV), axis=1)
    return shares / shares.sum(axis=1, keepdims=True)


def _conditions(rng: np.random.Generator) -> pd.DataFrame:
    t = np.linspace(0, 1, len(YEARS))
    predator_t = 20_000 * np.exp(0.5 * np.cos(2.4 * np.pi * t) + rng.normal(0, 0.08, len(t)))
    predation_m = MEAN_PREDATION_M * predator_t / predator_t.mean()
    effort = np.interp(t, [0, 0.15, 0.45, 0.55, 0.75, 1], [0.04, 0.15, 0.95, 0.9, 0.2, 0.25])
    conditions = {
        "f": effort * rng.lognormal(0, 0.06, len(t)),
        "m": BASE_M + predation_m,
        "predation_m": predation_m,
        "predator_t": predator_t,
        "temperature_c": 2.6 + 0.7 * t + rng.normal(0, 0.35, len(t)),
        "transition_mm": 22.2 - 0.8 * t + rng.normal(0, 0.2, len(t)),
    }
    return pd.DataFrame(conditions, pd.Index(YEARS, name="year"))


def simulate_population(rng: np.random.Generator) -> Population:
    """Start unfished. Recruitment follows Beverton and Holt, and is poorer after a warm year."""
    annual, at_length = _conditions(rng), length_at_age()
    m = BASE_M + MEAN_PREDATION_M
    at_age = 0.88 * MAX_RECRUITS * np.exp(-m * (AGES - 1))
    at_age[-1] /= -np.expm1(-m)
    numbers = []
    for year in annual.itertuples():
        numbers.append(at_age[:, None] * at_length)
        ssb_t = (numbers[-1] * stage_shares(year.transition_mm)[2:].sum(0) * WEIGHT_G).sum() / 1e6
        luck = rng.normal(-(RECRUITMENT_SD**2) / 2, RECRUITMENT_SD) - 0.3 * (year.temperature_c - 3)
        recruits = MAX_RECRUITS * ssb_t / (HALF_SATURATION_T + ssb_t) * np.exp(luck)
        survivors = (numbers[-1] * np.exp(-year.m - year.f * FISHERY_SELECTIVITY)).sum(axis=1)
        at_age = np.concatenate([[recruits], survivors[:-2], [survivors[-2:].sum()]])
    return Population(np.stack(numbers), annual)
