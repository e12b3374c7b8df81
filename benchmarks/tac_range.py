"""How often the range of the rule's TAC holds the TAC that an error-free survey would give.

Each simulated survey has four equal strata, gamma catches and a share of spawners that varies
from tow to tow. The true SSB is drawn evenly from the cautious zone. The rule has the steps of
`ess`, and its indicators stay at the neutral rank.
"""

import numpy as np
import pandas as pd

from pandalus.methods import hcr, tac_range
from pandalus.methods.intervals import log_t_limits

SURVEYS = 2000
STEPS = {0.3: 0, 0.4: 0.0075, 0.5: 0.025, 0.6: 0.06, 0.7: 0.09, 0.8: 0.1}
RULE = hcr.Rule(STEPS, {"all": 0.08}, {"all": {"any": 1}})
DENSITIES = np.array([0.2, 0.3, 0.1, 0.4])
CATCH_CV, SPAWNERS, SPAWNERS_SD = 0.9, 0.5, 0.15


def simulate(tows: int, rng: np.random.Generator) -> pd.DataFrame:
    """Return each survey's estimates and limits, in units of the reference mean."""
    stratum, rows = np.repeat(np.arange(4), tows), []
    size = SPAWNERS * (1 - SPAWNERS) / SPAWNERS_SD**2 - 1
    for true_ssb_t in rng.uniform(0.3, 0.8, SURVEYS):
        mean_t = true_ssb_t / SPAWNERS * DENSITIES[:, None] / tows
        caught_t = mean_t * rng.gamma(CATCH_CV**-2, CATCH_CV**2, (4, tows))
        spawners_t = caught_t * rng.beta(SPAWNERS * size, (1 - SPAWNERS) * size, (4, tows))
        within = [(x - x.mean(axis=1, keepdims=True)).ravel() for x in (caught_t, spawners_t)]
        row = [true_ssb_t, np.corrcoef(within)[0, 1]]
        for each in (caught_t, spawners_t):
            row += [each.sum(), *log_t_limits(each.ravel(), stratum)]
        rows.append(row)
    names = ["true_t", "measured", "biomass_t", "lower_t", "upper_t", "ssb_t", "lower", "upper"]
    return pd.DataFrame(rows, columns=names).assign(reference_t=1.0, lrp_t=0.3)


def held_pct(state: pd.DataFrame) -> dict[str, float]:
    ranks = pd.DataFrame({"any": hcr.NEUTRAL_RANK}, state.index)
    truth_t = RULE.apply(state["true_t"] / SPAWNERS, state["true_t"], 1, 0.3, ranks).tac_t
    errors = {
        "own limits, measured correlation": (state, True, 0, state["measured"]),
        "own limits, correlation of 1": (state, True),
        "borrowed from biomass": (state.head(0), True),
    }
    found = {"SSB held fixed": hcr.advise_by_year(RULE, state, ranks)}
    for name, given in errors.items():
        found[name] = tac_range.ranges(RULE, state.join(tac_range.ssb_errors(state, *given)), ranks)
    return {
        name: 100 * ((each["lower_t"] <= truth_t) & (truth_t <= each["upper_t"])).mean()
        for name, each in found.items()
    }


if __name__ == "__main__":
    rng = np.random.default_rng(1)
    table = {f"{tows} tows a stratum": held_pct(simulate(tows, rng)) for tows in (15, 6, 3)}
    print(pd.DataFrame(table).round(1).to_string())
