"""A formula of plain numbers, worked as on a calculator.

`evaluation` checks dimensions for a whole batch, which is far too slow for trying each way to
print each line of each paper.
"""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

from grader.maths.formulas import NotByHandError
from grader.problems.formula import LITERAL
from grader.problems.functions import CONSTANTS
from grader.quantities.units import parse_unit

_NOISE = 1e-10


def _add(one: float, other: float) -> float:
    return 0.0 if abs(one + other) < _NOISE * abs(one) else one + other


def _floor(x: float) -> float:
    return math.floor(x + _NOISE * abs(x))


def _round(x: float, decimals: float = 0) -> float:
    return math.copysign(_floor(abs(x) * 10**decimals + 0.5), x) / 10**decimals


def _exact_at_zero(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: 0.0 if abs(function(x)) < 1e-15 * abs(x) else function(x)


_sin, _cos = _exact_at_zero(math.sin), _exact_at_zero(math.cos)

_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: _add,
    ast.Sub: lambda one, other: _add(one, -other),
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.FloorDiv: lambda one, other: _floor(one / other),
    ast.Mod: lambda one, other: _add(one, -_floor(one / other) * other),
}
_SAME_IN_MATH = "sqrt cbrt exp log log10 asin acos atan atan2 sinh cosh tanh hypot"
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(math, name) for name in _SAME_IN_MATH.split()},
    "ln": math.log,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda x: _sin(x) / _cos(x),
    "cot": lambda x: _cos(x) / _sin(x),
    "abs": abs,
    "sign": lambda x: (x > 0) - (x < 0),
    "floor": _floor,
    "ceil": lambda x: -_floor(-x),
    "round": _round,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "sum": lambda *values: sum(values),
}


def calculate(tree: ast.expr, values: Mapping[str, float]) -> float:
    """NaN where it has no value. Raises NotByHandError for anything but arithmetic.

    >>> from grader.problems.formula import parse_formula
    >>> calculate(parse_formula("2 * T / d * cos(0 deg)").tree, {"T": 50, "d": 4})
    25.0
    """
    try:
        return float(_value(tree, values))
    except (ArithmeticError, ValueError):
        return math.nan


def _value(node: ast.expr, values: Mapping[str, float]) -> float:
    # These three are nearly all of the work, and `match` takes twice as long over them.
    if isinstance(node, ast.BinOp):
        return _OPERATORS[type(node.op)](_value(node.left, values), _value(node.right, values))
    if isinstance(node, ast.Name):
        return CONSTANTS[node.id] if node.id in CONSTANTS else values[node.id]
    if isinstance(node, ast.Constant) and isinstance(node.value, (int, float)):
        return node.value
    match node:
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_value(operand, values)
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return _value(operand, values)
        case ast.Call(ast.Name(id=name), [number, ast.Constant(value=str(unit))]) if (
            name == LITERAL
        ):
            return _value(number, values) * parse_unit(unit).scale
        case ast.Call(ast.Name(id=name), arguments, []) if name in _FUNCTIONS:
            if isinstance(arguments[0], ast.List | ast.Tuple):
                arguments = arguments[0].elts
            return float(_FUNCTIONS[name](*(_value(each, values) for each in arguments)))
    raise NotByHandError
