"""How often the biomass dynamic model's checklist objects to a correct model.

    python benchmarks/bdm_checklist.py [STOCKS]

Each simulated stock follows Schaefer's model for 25 years, is fished down and partly rebuilt, and
has one survey. Its two errors are drawn between 0.1 and 0.25. It is fitted with the default priors
on the precisions and with the recommended ones on the SDs, in two short chains and without peels.
"""

import sys

import numpy as np
import pandas as pd

from pandalus.methods import bdm
from pandalus.methods.bdm import Prior

YEARS = pd.RangeIndex(2001, 2026)
R, K_T = 0.6, 50_000
DEFAULT = Prior("uniform", (0.02, 400))
ERROR_PRIORS = {
    "default": (DEFAULT, DEFAULT),
    "recommended": tuple(
        Prior("lognormal", range_90).of_precision() for range_90 in ((0.05, 0.4), (0.08, 0.4))
    ),
}
SAMPLING = bdm.Sampling(2, 1000, bdm.Criteria(1.05, 200, 0.005))


def simulated(seed: int, process: Prior, observation: Prior) -> tuple[bdm.Model, pd.Series]:
    """Return a model of one simulated stock, and the true SDs of its errors."""
    rng = np.random.default_rng(seed)
    sd = pd.Series(rng.uniform(0.1, 0.25, 2), ["process_sd", "observation_sd.survey"])
    harvest = np.interp(YEARS, [2001, 2012, 2018, 2025], [0.05, 0.4, 0.15, 0.2])
    path_t = [0.9 * K_T]
    for rate in harvest[:-1]:
        expected_t = bdm.next_biomass_t(path_t[-1], rate * path_t[-1], R, K_T)
        path_t.append(expected_t * rng.lognormal(0, sd.iloc[0]))
    biomass_t = pd.Series(path_t, YEARS)
    survey_t = biomass_t * rng.lognormal(0, sd.iloc[1], len(YEARS))
    model = bdm.Model(
        harvest * biomass_t,
        {"survey": bdm.Index(survey_t, Prior("lognormal", (0.5, 1.5)), observation)},
        k_t=Prior("lognormal", (0.5 * K_T, 3 * K_T)),
        r=Prior("lognormal", (0.25, 1.2)),
        process_precision=process,
        initial_depletion=Prior("uniform", (0.5, 1.2)),
    )
    return model, sd


def main(stocks: int) -> None:
    kinds = [simulated(0, *priors)[0] for priors in ERROR_PRIORS.values()]
    sampler, rows = bdm.Sampler(kinds, SAMPLING), []
    for name, priors in ERROR_PRIORS.items():
        for seed in range(stocks):
            model, sd = simulated(seed, *priors)
            fit = sampler.fit(model, seed=seed)
            row = {"priors": name, "converged": fit.diagnostics.passed}
            if fit.diagnostics.passed:
                implied = bdm.survey_catchability(fit, model.observed["survey"])
                review = bdm.review(fit, seed=seed, catchability=implied)
                limits = bdm.summarise(fit.parameters[sd.index])
                row["both SDs within limits"] = sd.between(limits["lower"], limits["upper"]).all()
                row["over 5% near a bound"] = review.parameters["at_bound"].max() > 0.05
                row["rejected"] = not review.accepted
                for check, found in review.findings.items():
                    if found.outcome != "not_made":
                        row[f"caution: {check}"] = found.outcome == "caution"
            rows.append(row)
    print(f"Of {stocks} stocks:")
    print(pd.DataFrame(rows).set_index("priors").astype(float).groupby(level=0).sum().T.astype(int))


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 30)
