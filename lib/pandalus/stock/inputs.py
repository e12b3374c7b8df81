"""What a notebook may import from `stock`. Its other modules may change.

Only notebooks import this module. It stands above `checks`, so that it can refuse a faulty table.
"""

from collections.abc import Iterable

import pandas as pd

from pandalus.checks.judgements import judgement_problems
from pandalus.checks.limits import limit_problems
from pandalus.checks.samples import sample_problems
from pandalus.stock.catches import whole_year_catch_t
from pandalus.stock.folder import Stock
from pandalus.stock.judgements import judgements
from pandalus.stock.limits import estimates
from pandalus.stock.numbers_at_length import numbers_at_length, seasonal_effort
from pandalus.stock.problems import Problem, StockError
from pandalus.stock.reader.clock import clock_s
from pandalus.stock.samples import samples
from pandalus.stock.settings.indicators import Indicator
from pandalus.stock.settings.performance import Judged
from pandalus.stock.settings.triggers import SURVEY_BIOMASS
from pandalus.stock.units import plain

__all__ = [
    "SURVEY_BIOMASS",
    "Indicator",
    "Judged",
    "clock_s",
    "numbers_at_length",
    "plain",
    "read_judgements",
    "read_samples",
    "seasonal_effort",
    "whole_year_catch_t",
    "with_limits",
]


def read_samples(stock: Stock, name: str) -> pd.DataFrame:
    """Return `lengths`, `belly_bag` or `port_samples`, with every row's `count` and stage."""
    _refuse(sample_problems(stock, name))
    return samples(stock, name)


def read_judgements(stock: Stock, name: str = "judgements") -> pd.DataFrame:
    """Return a table of judgements, with a `colour`, and its words as Text or None."""
    _refuse(judgement_problems(stock, name))
    return judgements(stock, name)


def with_limits(stock: Stock, name: str) -> pd.DataFrame:
    """Return an indicator's tabulated `estimate`, `lower` and `upper`, for years with a value."""
    _refuse(limit_problems(stock))
    return estimates(stock, name)


def _refuse(problems: Iterable[Problem]) -> None:
    if found := list(problems):
        raise StockError(found)
