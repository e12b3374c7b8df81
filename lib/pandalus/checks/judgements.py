"""Finds the errors in the tables of judgements."""

from collections.abc import Iterator

from pandalus.checks.examined import Examined
from pandalus.errors import suggest
from pandalus.stock.folder import Stock
from pandalus.stock.judgements import COLOURS
from pandalus.stock.problems import Problem
from pandalus.stock.settings.performance import OVERALL
from pandalus.workspace import shown


def check(found: Examined) -> None:
    for name in ("judgements", "area_judgements"):
        if found.salvage.is_sound("performance") and found.is_sound(name):
            found.problems += judgement_problems(found.stock, name)


def judgement_problems(stock: Stock, name: str) -> Iterator[Problem]:
    """Yield each unknown indicator and unknown evaluation of a table."""
    file, known = shown(stock._path(name)), [*stock._settings.performance.rows(name), OVERALL]
    table = stock._whole(name)
    for row, cells in zip(table.index, table.to_dict("records"), strict=True):
        if cells["indicator"] not in known:
            message = f"'{cells['indicator']}' is not listed under performance in stock.yml."
            yield Problem(file, message, suggest(cells["indicator"], known), row, "indicator")
        if cells["evaluation"].lower() not in COLOURS:
            message = f"'{cells['evaluation']}' is not an evaluation."
            yield Problem(file, message, "Write green, yellow, red or none.", row, "evaluation")
