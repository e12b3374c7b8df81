"""The formulas of derivations: arithmetic, a few functions, and comparisons for a verdict.

One parse serves both to work a formula out and to print it, so the two cannot differ.
"""

import ast
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import pairwise
from math import exp, fsum, isclose, log, sqrt
from statistics import NormalDist
from typing import Any

import numpy as np

from pandalus.errors import InputError

ON_A_LIMIT = 1e-9


def _mean(values: Sequence[float]) -> float:
    return fsum(values) / len(values)


def _rank(value: float, among: Sequence[float]) -> float:
    below, above = [x for x in among if x < value], [x for x in among if x > value]
    if ties := len(among) - len(below) - len(above):
        return (len(below) + (ties - 1) / 2) / (len(among) - 1)
    if not below or not above:
        return float(not above)
    between = (value - max(below)) / (min(above) - max(below))
    return (len(below) - 1 + between) / (len(among) - 1)


def _quantile(among: Sequence[float], level: float) -> float:
    ordered, place = sorted(among), level * (len(among) - 1)
    low, high = ordered[int(place)], ordered[min(int(place) + 1, len(among) - 1)]
    return low + (high - low) * (place - int(place))


def _sd(values: Sequence[float]) -> float:
    mean = _mean(values)
    return sqrt(fsum((x - mean) ** 2 for x in values) / (len(values) - 1))


FUNCTIONS: dict[str, Callable[..., float]] = {
    "sum": fsum,
    "mean": _mean,
    "geometric_mean": lambda values: exp(_mean([log(x) for x in values])),
    "sd": _sd,
    "max": max,
    "min": min,
    "quantile": _quantile,
    "rank": _rank,
    "ln": log,
    "exp": exp,
    "normal": NormalDist().cdf,
}
# Each operator's sign, how tightly it binds, and what it does.
OPERATORS: dict[type, tuple[str, int, Callable[[Any, Any], Any]]] = {
    ast.Add: ("+", 1, operator.add),
    ast.Sub: ("\N{MINUS SIGN}", 1, operator.sub),
    ast.Mult: ("\N{MULTIPLICATION SIGN}", 2, operator.mul),
    ast.Div: ("\N{DIVISION SIGN}", 2, operator.truediv),
    ast.Pow: ("^", 3, operator.pow),
}
COMPARISONS: dict[type, tuple[str, Callable[[float, float], bool]]] = {
    ast.Lt: ("<", operator.lt),
    ast.LtE: ("≤", operator.le),
    ast.Gt: (">", operator.gt),
    ast.GtE: ("≥", operator.ge),
    ast.Eq: ("=", operator.eq),
}


@cache
def parsed(formula: str) -> ast.expr:
    """Return a formula's tree, or refuse one that holds anything else than is listed above."""
    try:
        tree = ast.parse(formula.strip(), mode="eval").body
    except SyntaxError:
        tree = None
    if tree is None or not _is_allowed(tree, is_whole=True):
        raise InputError(
            f"The formula '{formula}' cannot be read. Use numbers, the names of its terms, "
            f"+ - * / **, the functions {', '.join(FUNCTIONS)}, and for a verdict < <= > >= ==."
        )
    return tree


def _is_allowed(node: ast.expr, is_whole: bool = False) -> bool:
    match node:
        case ast.Name():
            return True
        case ast.Constant(value):
            return type(value) in (int, float)
        case ast.UnaryOp(ast.USub(), operand):
            return _is_allowed(operand)
        case ast.BinOp(left, op, right):
            return type(op) in OPERATORS and _is_allowed(left) and _is_allowed(right)
        case ast.Call(ast.Name(name), arguments, []):
            return name in FUNCTIONS and all(map(_is_allowed, arguments))
        case ast.Compare(left, ops, others) if is_whole:
            is_known = all(type(op) in COMPARISONS for op in ops)
            return is_known and all(map(_is_allowed, [left, *others]))
    return False


def is_test(formula: str) -> bool:
    """Return whether a formula is a comparison, which bears out a verdict."""
    return bool(formula) and isinstance(parsed(formula), ast.Compare)


@cache
def background(formula: str) -> frozenset[str]:
    """Return the names of the lists among which a formula takes a rank or a quantile."""
    calls = (node for node in ast.walk(parsed(formula)) if isinstance(node, ast.Call))
    lists = (
        call.args[{"quantile": 0, "rank": -1}[name]]
        for call in calls
        if (name := getattr(call.func, "id", "")) in ("quantile", "rank")
    )
    return frozenset(each.id for each in lists if isinstance(each, ast.Name))


def evaluate(formula: str, values: Mapping[str, float | Sequence[float] | np.ndarray]) -> float:
    """Work a formula out. A comparison gives 1 if it holds, and 0 if not."""
    try:
        return float(_value(parsed(formula), values))
    except KeyError as error:
        raise InputError(f"The formula '{formula}' names {error}. Add it to its terms.") from None
    except (ArithmeticError, IndexError, TypeError, ValueError) as error:
        raise InputError(f"The formula '{formula}' cannot be worked out: {error}.") from None


def _value(node: ast.expr, values: Mapping[str, Any]) -> Any:
    match node:
        case ast.Name(name):
            return values[name]
        case ast.BinOp(left, op, right):
            return OPERATORS[type(op)][2](_value(left, values), _value(right, values))
        case ast.Call(ast.Name(name), arguments):
            return FUNCTIONS[name](*(_value(each, values) for each in arguments))
        case ast.UnaryOp(_, operand):
            return -_value(operand, values)
        case ast.Compare(left, ops, others):
            sides = pairwise(_value(each, values) for each in (left, *others))
            return all(
                COMPARISONS[type(op)][1](b if isclose(a, b, rel_tol=ON_A_LIMIT) else a, b)
                for op, (a, b) in zip(ops, sides, strict=True)
            )
    return ast.literal_eval(node)
