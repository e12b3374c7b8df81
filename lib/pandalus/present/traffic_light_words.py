"""Polarities and the details of each light, as tables and the HTML grid give them."""

from collections.abc import Mapping

import pandas as pd

from pandalus.language import Text
from pandalus.methods.traffic_light import Bands, Polarity
from pandalus.present.glossary import phrase, term
from pandalus.present.values import Quantity

_SIGNS = {"positive": "+", "negative": "\N{MINUS SIGN}"}
_SCORE_DIGITS = 2


def polarity(usual: Polarity, is_reversed: bool) -> Text | str:
    """Return the sign of an indicator's polarity in one year, saying so if it is reversed."""
    if is_reversed:
        opposite = "negative" if usual == "positive" else "positive"
        return phrase("traffic_light.reversed", sign=_SIGNS[opposite])
    return _SIGNS.get(usual) or phrase("traffic_light.optimum")


def explorer(
    cells: pd.DataFrame,
    labels: Mapping[str, Text],
    bands: Mapping[str, Bands],
    units: Mapping[str, Text | None],
    digits: Mapping[str, int],
) -> pd.DataFrame:
    """Return what a reader sees on opening each cell of the grid, for a figure's `explore`.

    `cells` is from `methods.traffic_light.cells`, with the columns `kind` and `figure` added.
    A row that `digits` does not name is a mean score.
    """

    def rounded(name: str, number: float, more_digits: int = 0) -> Quantity:
        return Quantity(number, digits=digits.get(name, _SCORE_DIGITS) + more_digits)

    names = cells["indicator"]
    spots = cells.rename(columns={"year": "column", "colour": "light", "figure": "link"})
    spots["row"] = names.map(labels)
    spots["is_summary"] = cells["kind"] == "summary"
    spots[term("value")] = list(map(rounded, names, cells["value"]))
    spots[term("page_unit")] = [units.get(name) for name in names]
    spots[phrase("traffic_light.thresholds")] = [
        [rounded(name, limit, 1) for limit in bands[name].limits] if name in bands else None
        for name in names
    ]
    spots[phrase("traffic_light.rank_scale")] = [
        Quantity(rank, digits=_SCORE_DIGITS) for rank in cells["rank"]
    ]
    return spots
