"""Compares the table `limits` with the indicators."""

from pandalus.checks.examined import Examined
from pandalus.errors import suggest
from pandalus.stock.folder import Stock
from pandalus.stock.problems import Problem
from pandalus.workspace import shown


def check(found: Examined) -> None:
    if found.is_sound("indicators", "limits"):
        found.problems += limit_problems(found.stock)


def limit_problems(stock: Stock) -> list[Problem]:
    """List the rows that name no indicator, or whose limits do not hold its value."""
    values, file = stock._whole("indicators").set_index("year"), shown(stock._path("limits"))
    problems = []
    for row, given in stock._whole("limits").to_dict("index").items():
        name, year, line = given["indicator"], given["year"], int(str(row))
        if name not in values:
            message = f"'{name}' is not listed under indicators."
            problems.append(Problem(file, message, suggest(name, values), line, "indicator"))
        elif given["lower"] > (value := values[name].get(year, float("nan"))) or (
            given["upper"] < value
        ):
            message = f"These limits do not hold the {year} value of {name}, {value:g}."
            remedy = "Correct the limits or the value, and give both in one unit."
            column = "lower" if given["lower"] > value else "upper"
            problems.append(Problem(file, message, remedy, line, column))
    return problems
