"""The cells and names of the closed-loop simulation's tables."""

from collections.abc import Callable, Mapping
from functools import partial

import pandas as pd

from pandalus.language import Text
from pandalus.methods.mse.performance import direction, side
from pandalus.present.glossary import phrase, term
from pandalus.present.numbers import MINUS, listed, number

DIGITS = {
    "catch_t": 0,
    "variation_pct": 1,
    "closed_pct": 1,
    "below_lrp_pct": 2,
    "below_usr_pct": 1,
    "yield_per_risk_t": 0,
}
_MOST_DIGITS = 6


def word(code: str) -> Text:
    """Return the glossary's words for a model, a procedure, a statistic or a verdict."""
    found = term(f"mse_{code}")
    return Text(found.en, found.fr, code)


def with_errors(
    summary: pd.DataFrame, limits: Mapping[str, float] | None = None, signed: bool = False
) -> tuple[pd.DataFrame, dict[str, Text]]:
    """Return each statistic that has a value as "mean ± error", and the columns' headings.

    A cell takes more decimals if it needs them to bear out its verdict against `limits` or, for
    `signed` differences, against zero.
    """
    names = [name for name in DIGITS if name in summary and summary[name].notna().any()]
    cells = {}
    for name in names:
        limit = (limits or {}).get(name)
        judge = direction if signed else None if limit is None else partial(side, limit=limit)
        cells[name] = [
            _plus_or_minus(mean, error, DIGITS[name], judge)
            for mean, error in zip(summary[name], summary[f"se_{name}"], strict=True)
        ]
    return pd.DataFrame(cells, summary.index), {name: word(name) for name in names}


def _plus_or_minus(
    mean: float, error: float, digits: int, judge: Callable[[float, float], int] | None
) -> Text | None:
    if pd.isna(mean):
        return None
    while judge and digits < _MOST_DIGITS:
        if judge(_printed(mean, digits), _printed(error, digits)) == judge(mean, error):
            break
        digits += 1
    if error <= 1e-9 * abs(mean):
        return number(mean, digits)
    return phrase("mse.with_error", mean=number(mean, digits), error=number(error, digits))


def _printed(value: float, digits: int) -> float:
    return float(number(value, digits).en.replace(",", "").replace(MINUS, "-"))


def verdict(row: Mapping) -> Text:
    """Return "yes", "borderline", or "no" with the tolerances that are exceeded."""
    if not row["exceeds"]:
        return word(row["verdict"]).capital()
    over = listed(word(f"over_{name}") for name in row["exceeds"])
    return phrase("with_note", x=word("fails").capital(), note=over)


def by_model(table: pd.DataFrame, labels: Mapping[str, Text]) -> pd.DataFrame:
    """Name in `row` each row of a table indexed by model and one more level, under its model."""
    rows: list[dict] = []
    for model, own in table.groupby("model", sort=False):
        heading = phrase("mse.model_row", model=word(str(model)).capital())
        rows.append(dict.fromkeys(table, " ") | {"row": heading})
        rows += [{**each, "row": labels[key].capital()} for (_, key), each in own.iterrows()]
    return pd.DataFrame(rows)
