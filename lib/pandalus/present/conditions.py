"""Judges the condition on a piece of text. A condition is matched, never evaluated."""

import operator
import re
from collections.abc import Callable

from pandalus.errors import InputError
from pandalus.present.values import Plain

_KEY = r"[\w.+-]+"
_CLAUSE = re.compile(
    rf"\s*(not\s+)?(?:known\s+({_KEY})|({_KEY})\s*(?:([<>!]?=|[<>])\s*(\{{{_KEY}\}}|{_KEY}))?)\s*"
)
_ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}

Lookup = Callable[[str], Plain]


def both(*conditions: str) -> str:
    """Return a condition that holds when all of these do. Each keeps a line of its own."""
    return "\n".join(filter(None, conditions))


def holds(condition: str, lookup: Lookup, where: str) -> bool:
    """Judge clauses joined by `and` and `or`, from the left and only as far as is needed."""
    return all(
        any(
            all(_clause(clause, lookup, where) for clause in choice.split(" and "))
            for choice in line.split(" or ")
        )
        for line in condition.splitlines()
    )


def _clause(clause: str, lookup: Lookup, where: str) -> bool:
    match = _CLAUSE.fullmatch(clause)
    if match is None:
        raise InputError(
            f"{where}: write '{clause}' as KEY, not KEY, known KEY, KEY = CODE or KEY > NUMBER."
        )
    negated, known, name, sign, given = match.groups()
    value = lookup(known or name)
    if known or not sign:
        truth = value is not None if known else bool(value)
    elif sign in _ORDER:
        other = lookup(given[1:-1]) if given[0] == "{" else given
        left, right = (_size(side, clause, where) for side in (value, other))
        truth = left is not None and right is not None and _ORDER[sign](left, right)
    else:
        is_same = value == lookup(given[1:-1]) if given[0] == "{" else str(value) == given
        truth = is_same == (sign == "=")
    return truth != bool(negated)


def _size(value: Plain, clause: str, where: str) -> float | None:
    """Return a number, or the length of a list."""
    try:
        return None if value is None else len(value) if isinstance(value, list) else float(value)
    except ValueError:
        raise InputError(
            f"{where}: in '{clause}', '{value}' is no number. Put a value's name in braces."
        ) from None
