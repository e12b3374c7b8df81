"""The acceptance checklist. Except for the survey's catchability, its limits are not settings.

A check can reject a fit only if failing it means that the risks in the decision table are wrong:
the draws are not the posterior, the data contradict the priors or the errors, or the status is
revised the same way year after year. The others show that the risks are weakly founded, and
caution.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd

from pandalus.methods.bdm import evidence
from pandalus.methods.bdm.posterior import Fit
from pandalus.methods.bdm.retrospective import Retrospective
from pandalus.methods.fit_checks import RHO_RANGE
from pandalus.methods.tolerance import snapped

CHECKS = (
    "convergence",
    "catches",
    "conflict",
    "posterior_predictive",
    "retrospective",
    "prior_predictive",
    "learning",
    "bounds",
    "runs",
    "hindcast",
    "scale",
)
FATAL_P, CAUTION_P = 0.01, 0.05  # several statistics are tested, so rejection takes the stricter
FATAL_PRIOR_RANGE, CAUTION_PRIOR_RANGE = 0.99, 0.90
LEAST_LEARNT = 0.25
MOST_AT_BOUND = 0.05


class Finding(NamedTuple):
    """The outcome of a check, and the parameters, series or statistics that it is due to."""

    outcome: Literal["passed", "caution", "failed", "not_made"]
    subjects: tuple[str, ...] = ()


@dataclass(frozen=True)
class Review:
    """A fit, a finding for each of CHECKS, and the evidence: empty if the fit did not converge."""

    fit: Fit
    findings: dict[str, Finding]
    parameters: pd.DataFrame
    prior_p: pd.DataFrame
    posterior_p: pd.DataFrame
    runs: pd.DataFrame
    retrospective: Retrospective | None
    catchability: float = np.nan  # of the survey, as the fit implies it

    def having(self, outcome: str) -> dict[str, Finding]:
        """Return the findings with that outcome."""
        return {name: found for name, found in self.findings.items() if found.outcome == outcome}

    @property
    def accepted(self) -> bool:
        """Whether no check failed."""
        return not self.having("failed")


def _judged(failed: pd.Series | None = None, caution: pd.Series | None = None) -> Finding:
    """Return the worst outcome whose flags hold for any subject."""
    if failed is not None and failed.any():
        return Finding("failed", tuple(failed.index[failed]))
    if caution is not None and caution.any():
        return Finding("caution", tuple(caution.index[caution]))
    return Finding("passed")


def _of_sampling(fit: Fit) -> dict[str, Finding]:
    faults = tuple(fault for fault in fit.diagnostics.failures if fault != "floor")
    return {
        "convergence": Finding("failed", faults) if faults else Finding("passed"),
        "catches": Finding("failed" if "floor" in fit.diagnostics.failures else "passed"),
    }


def _of_priors(parameters: pd.DataFrame) -> dict[str, Finding]:
    """A flat prior puts draws near its bounds unaided, so only those that the data add count."""
    central = 2 * (parameters["percentile"] - 0.5).abs()
    central = snapped(central, FATAL_PRIOR_RANGE, CAUTION_PRIOR_RANGE)
    of_production = parameters["learnt"].filter(regex=r"^(?!q\.|observation_sd\.|process_sd$)")
    return {
        "conflict": _judged(central > FATAL_PRIOR_RANGE, central > CAUTION_PRIOR_RANGE),
        "learning": _judged(caution=snapped(of_production, LEAST_LEARNT) < LEAST_LEARNT),
        "bounds": _judged(caution=snapped(parameters["piled"], MOST_AT_BOUND) > MOST_AT_BOUND),
    }


def _of_peels(peels: Retrospective, indices: list[str]) -> dict[str, Finding]:
    """A check that the peels cannot support is a caution with no subject, never a pass."""
    rho, mase = peels.mohn_rho[["b_ratio", "f_ratio"]], peels.mase.reindex(indices)
    pattern = _judged(failed=rho.notna() & ~snapped(rho, *RHO_RANGE).between(*RHO_RANGE))
    skill = _judged(caution=snapped(mase, 1) >= 1)
    if pattern.outcome == "passed" and (rho.isna().any() or peels.failed_years):
        pattern = Finding("caution")
    if skill.outcome == "passed" and mase.isna().all():
        skill = Finding("caution")
    return {"retrospective": pattern, "hindcast": skill}


def _of_scale(catchability: float, plausible: tuple[float, float]) -> Finding:
    """The subject is the way in which the fit's biomass would be wrong."""
    if np.isnan(catchability):
        return Finding("not_made")
    found, (low, high) = snapped(catchability, *plausible), plausible
    return _judged(caution=pd.Series({"overstated": found < low, "understated": found > high}))


def _least(p_values: pd.DataFrame) -> pd.Series:
    return snapped(p_values.min(axis=1), FATAL_P, CAUTION_P)


def review(
    fit: Fit,
    peels: Retrospective | None = None,
    *,
    seed: int,
    catchability: float = np.nan,
    plausible: tuple[float, float] = (0.5, 1.5),
) -> Review:
    """Apply the checklist. Without `peels`, the two checks that need them are not made.

    Nor is that of scale without the `survey_catchability`, which should be within `plausible`.
    """
    rng = np.random.default_rng([seed, 3])
    findings = dict.fromkeys(CHECKS, Finding("not_made")) | _of_sampling(fit)
    prior_p = evidence.prior_predictive(fit.model, rng)
    findings["prior_predictive"] = _judged(caution=_least(prior_p) < CAUTION_P)
    parameters = posterior_p = runs = pd.DataFrame()
    if fit.diagnostics.passed:
        parameters, runs = evidence.against_priors(fit), evidence.runs_tests(fit)
        posterior_p = evidence.posterior_predictive(fit, rng)
        least_p = _least(posterior_p)
        findings["posterior_predictive"] = _judged(least_p < FATAL_P, least_p < CAUTION_P)
        findings["runs"] = _judged(caution=_least(runs[["p_value"]]) < CAUTION_P)
        findings |= _of_priors(parameters) | {"scale": _of_scale(catchability, plausible)}
    else:
        catchability = np.nan
    if peels is not None:
        findings |= _of_peels(peels, list(fit.model.indices))
    return Review(fit, findings, parameters, prior_p, posterior_p, runs, peels, catchability)
