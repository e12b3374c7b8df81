"""A Bayesian state-space production model, its acceptance checklist, and its advice.

Importing this package loads no sampler: JAX and NumPyro are loaded by the first fit.
"""

from pandalus.methods.bdm.advice import decision_table, operating_model, status, trajectory
from pandalus.methods.bdm.checklist import (
    CAUTION_P,
    CAUTION_PRIOR_RANGE,
    FATAL_P,
    FATAL_PRIOR_RANGE,
    LEAST_LEARNT,
    MOST_AT_BOUND,
    Finding,
    Review,
    review,
)
from pandalus.methods.bdm.diagnostics import Criteria, Diagnostics
from pandalus.methods.bdm.dynamics import deterministic_msy, next_biomass_t, stochastic_msy
from pandalus.methods.bdm.evidence import PROCESS, survey_catchability
from pandalus.methods.bdm.fitting import Sampler, Sampling
from pandalus.methods.bdm.model import FEWEST_VALUES, FEWEST_VALUES_OF_ANY, Index, Model, Predation
from pandalus.methods.bdm.posterior import RECENT_YEARS, Fit, NoAdviceError, summarise
from pandalus.methods.bdm.priors import Prior
from pandalus.methods.bdm.ratio import BiomassRatioTest, biomass_ratio_power, biomass_ratio_test
from pandalus.methods.bdm.retrospective import PEELS, Retrospective, peel

__all__ = [
    "CAUTION_P",
    "CAUTION_PRIOR_RANGE",
    "FATAL_P",
    "FATAL_PRIOR_RANGE",
    "FEWEST_VALUES",
    "FEWEST_VALUES_OF_ANY",
    "LEAST_LEARNT",
    "MOST_AT_BOUND",
    "PEELS",
    "PROCESS",
    "RECENT_YEARS",
    "BiomassRatioTest",
    "Criteria",
    "Diagnostics",
    "Finding",
    "Fit",
    "Index",
    "Model",
    "NoAdviceError",
    "Predation",
    "Prior",
    "Retrospective",
    "Review",
    "Sampler",
    "Sampling",
    "biomass_ratio_power",
    "biomass_ratio_test",
    "decision_table",
    "deterministic_msy",
    "next_biomass_t",
    "operating_model",
    "peel",
    "review",
    "status",
    "stochastic_msy",
    "summarise",
    "survey_catchability",
    "trajectory",
]
