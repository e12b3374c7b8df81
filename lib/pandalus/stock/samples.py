"""Reads the tables of measured shrimp."""

from typing import get_args

import numpy as np
import pandas as pd

from pandalus.stock.folder import Stock
from pandalus.stock.settings.lengths import Stage
from pandalus.stock.units import plain

STAGES: tuple[str, ...] = get_args(Stage)
_NAMES = {stage: stage for stage in STAGES} | {
    "transition": "transitional",
    "en_transition": "transitional",
    "primipare": "primiparous",
    "multipare": "multiparous",
}


def samples(stock: Stock, name: str) -> pd.DataFrame:
    """Return the rows with their counts and stages. Only a belly bag keeps a count of 0."""
    rows = sample_rows(stock, name)
    rows = rows.assign(count=counts(rows))
    if name != "belly_bag":
        rows = rows.assign(stage=stages(rows["stage"], stock.settings.lengths.stage_codes))
        rows = rows[rows["count"] > 0]
    return rows.reset_index(drop=True)


def sample_rows(stock: Stock, name: str) -> pd.DataFrame:
    """Return the rows up to the stock's year as they are written, indexed by row of the file."""
    rows = stock._whole(name)
    return rows if stock.year is None else rows[rows["year"] <= stock.year]


def counts(rows: pd.DataFrame) -> pd.Series:
    """Return each row's count. A row with none is one shrimp."""
    return rows["count"].fillna(1)


def stages(codes: pd.Series, own: dict[str, Stage]) -> pd.Categorical:
    """Return the stage that each code names, or no value."""
    positions, found = pd.factorize(codes)
    named = [own.get(code) or _NAMES.get(plain(code)) for code in found]
    numbers = np.array([STAGES.index(stage) if stage else -1 for stage in named], int)[positions]
    return pd.Categorical.from_codes(numbers, pd.Index(STAGES))
