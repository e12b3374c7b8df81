"""Why the biomass dynamic model overstates the `simulated` stock.

    python benchmarks/bdm_scale.py [POPULATIONS]

Populations like that stock's are drawn twice, with the same fishing and luck in recruitment:
with its predators, whose low point falls in the years of heaviest fishing, and with predation held
at its mean. Each is fitted with that stock's priors, to its catches and a spring survey with a 10%
error, in two short chains.
"""

import sys
from unittest.mock import patch

import numpy as np
import pandas as pd

from pandalus.methods import bdm
from pandalus.methods.bdm import Prior
from pandalus.simulation import population

PRECISION = Prior("uniform", (0.02, 400))
SAMPLING = bdm.Sampling(2, 1000, bdm.Criteria(1.05, 200, 0.02))


def simulated(seed: int, is_m_constant: bool) -> tuple[bdm.Model, pd.DataFrame]:
    """Return a model of one population, and its truth."""
    rng = np.random.default_rng(seed)
    conditions = population._conditions(rng)
    if is_m_constant:
        conditions["m"] = conditions["m"].mean()
    with patch.object(population, "_conditions", return_value=conditions):
        truth = population.simulate_population(rng).truth()
    survey_t = truth["spring_biomass_t"] * rng.lognormal(0, 0.1, len(truth))
    model = bdm.Model(
        truth["catch_t"],
        {"survey": bdm.Index(survey_t / 100, Prior("log_uniform", (1e-4, 1)), PRECISION)},
        k_t=Prior("lognormal", (0.7 * survey_t.max(), 4 * survey_t.max())),
        r=Prior("lognormal", (0.2, 1.5)),
        process_precision=PRECISION,
        initial_depletion=Prior("uniform", (0.5, 1.2)),
    )
    return model, truth


def main(populations: int) -> None:
    sampler, rows = bdm.Sampler([simulated(0, False)[0]], SAMPLING), []
    for name, is_m_constant in ("as simulated", False), ("constant M", True):
        for seed in range(populations):
            model, truth = simulated(seed, is_m_constant)
            if (fit := sampler.fit(model, seed=seed)).diagnostics.passed:
                rows.append((name, 1 / bdm.survey_catchability(fit, truth["spring_biomass_t"])))
    ratios = pd.DataFrame(rows, columns=["mortality", "ratio"]).groupby("mortality")["ratio"]
    print("Estimated over true spring biomass:")
    print(ratios.agg(["count", "median", "min", "max"]).round(2))


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 12)
