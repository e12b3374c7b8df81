"""Chooses the cells that too few vessels stand behind, and those that would give them away."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

Vessels = frozenset[int]
_UNKNOWN = -1


def vessel_numbers(codes: pd.Series) -> pd.Series:
    """Give each vessel a number, and -1 if it is unknown. V-07 and v07 are one, as are 7 and 07."""
    at, spellings = pd.factorize(codes)
    plain = ["".join(filter(str.isalnum, str(each))).casefold().lstrip("0") for each in spellings]
    numbers = np.append(pd.factorize(pd.Series(plain, dtype=object))[0], _UNKNOWN)
    return pd.Series(numbers[at], codes.index)


def count_vessels(rows: pd.DataFrame, by: Sequence[str] = ("year",)) -> pd.Series:
    """Count the vessels known to be behind each group. An unknown one may be any of those."""
    numbers = vessel_numbers(rows["vessel"])
    return numbers.mask(numbers == _UNKNOWN).groupby([rows[n] for n in by], observed=True).nunique()


def suppress(
    cells: Sequence[Vessels], amounts: Sequence[float], least: int, rest: Vessels = frozenset()
) -> list[bool]:
    """Say which parts of a published total to hide, given the vessels behind each.

    A part with too few is hidden. So is the smallest of the others, if the total less what is
    shown would rest on too few. `rest` is behind any share of the total that no part holds.
    """

    def is_thin(vessels: Vessels) -> bool:
        return bool(vessels) and max(len(vessels - {_UNKNOWN}), 1) < least

    hidden = [is_thin(vessels) for vessels in cells]
    sound = [at for at, vessels in enumerate(cells) if vessels and not hidden[at]]
    pooled = rest.union(*(vessels for vessels, gone in zip(cells, hidden, strict=True) if gone))
    if sound and is_thin(pooled):
        hidden[min(sound, key=amounts.__getitem__)] = True
    return hidden


def hidden_cells(
    rows: pd.DataFrame, by: Sequence[str], amount: str, least: int, within: str = "year"
) -> pd.Series:
    """Apply `suppress` to records, in each group of `within`. A row with no `by` is in no cell."""
    rows = rows.assign(number=vessel_numbers(rows["vessel"]))
    unplaced = rows[rows[list(by)].isna().any(axis="columns")]
    rest = {key: frozenset(own) for key, own in unplaced.groupby(within)["number"]}
    groups = rows.groupby([within, *by], observed=True)
    amounts = groups[amount].sum()
    vessels = pd.Series([frozenset(own) for _, own in groups["number"]], amounts.index, object)
    hidden = pd.Series(False, amounts.index)
    for key, own in vessels.groupby(level=within):
        sizes = list(amounts[own.index])
        hidden[own.index] = suppress(list(own), sizes, least, rest.get(key, frozenset()))
    return hidden


def hidden_parts(
    amounts: pd.DataFrame, vessels: pd.DataFrame, least: int, rest: pd.Series
) -> pd.DataFrame:
    """Apply `suppress` to each row of a table, of which only the numbers of `vessels` are known.

    The same vessels may be behind every part, and an unknown number may be one. `rest` is the
    number behind what a row's parts leave of its total.
    """
    counts = vessels.reindex_like(amounts).fillna(1).clip(1, least).where(amounts > 0, 0)
    rows = [
        suppress(
            [frozenset(range(int(count))) for count in own],
            list(amounts.loc[key]),
            least,
            frozenset(range(int(min(rest.get(key, 0), least)))),
        )
        for key, own in counts.iterrows()
    ]
    return pd.DataFrame(rows, amounts.index, amounts.columns, dtype=bool)
