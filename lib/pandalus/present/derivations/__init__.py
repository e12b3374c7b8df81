"""Assembles the derivations of the headline results, for `Section.explain`.

Each is worked out again from its terms, so it is also a check on the notebook's result.
"""

from pandalus.present.derivations.colours import lights
from pandalus.present.derivations.inputs import change, exploitation, rates, setting, tabulated
from pandalus.present.derivations.rule import tac
from pandalus.present.derivations.survey import from_samples, from_tows, survey_index
from pandalus.present.derivations.zones import reference_points, removals, status

__all__ = [
    "change",
    "exploitation",
    "from_samples",
    "from_tows",
    "lights",
    "rates",
    "reference_points",
    "removals",
    "setting",
    "status",
    "survey_index",
    "tabulated",
    "tac",
]
