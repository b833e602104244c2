"""Warnings of a record that has temperatures in both K and °C."""

import ast
from collections.abc import Iterator, Mapping

from grader.messages import tr
from grader.problems.document import Place
from grader.problems.fields import find_all
from grader.problems.formula import LITERAL, Formula
from grader.problems.problem import Problem
from grader.quantities.amount import Amount
from grader.quantities.units import parse_unit


def mixed_temperature_scales(problem: Problem) -> Iterator[str]:
    """Formulas convert neither to the other, so 293 K beside 70 °C is taken for the warmer."""
    amounts = list(_amounts(problem))
    units = [amount.unit for _, amount in amounts] + list(problem.units.values())
    units += [let.unit for let in problem.record.let.values() if let.unit]
    if any(unit.name == "delta_degC" for unit in units):
        for place, amount in amounts:
            if amount.seems_absolute_temperature:
                yield problem.document.describe(place, amount.kelvin_doubt())
        yield from _celsius_printed_as_kelvins(problem)


def _celsius_printed_as_kelvins(problem: Problem) -> Iterator[str]:
    record = problem.record
    steps = record.let | record.answers
    zeros = {name: 1.0 for name, given in record.given.items() if given.unit.name == "delta_degC"}
    for name in problem.order:
        step = steps.get(name)
        if step is None or step.compute is None:
            continue
        zeros[name] = _celsius_zeros(step.compute.tree, zeros)
        if step.unit and step.unit.name == "K" and zeros[name] > 0.99:
            unconverted = tr(
                "is K, but the value follows from a temperature in °C, and 273.15 is not added; "
                "write °C here, or K for each given that is a rise"
            )
            yield problem.document.describe((problem.section_of[name], name, "unit"), unconverted)


def _celsius_zeros(node: ast.expr, named: Mapping[str, float]) -> float:
    """How often a value counts from 0 °C: once for a temperature, and never for a difference.

    What a solver, a table or a product of quantities gives is taken for a difference.
    """

    def of(inner: ast.expr) -> float:
        return _celsius_zeros(inner, named)

    match node:
        case ast.Name(id=name):
            return named.get(name, 0)
        case ast.Call(func=ast.Name(id=function), args=[_, ast.Constant("delta_degC")]) if (
            function == LITERAL
        ):
            return 1
        case ast.Call(func=ast.Name(id="min" | "max"), args=[_, *_] as arguments):
            return max(map(of, arguments))
        case ast.IfExp(body=body, orelse=otherwise):
            return max(of(body), of(otherwise))
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -of(operand)
        case ast.BinOp(left, ast.Add(), right):
            return of(left) + of(right)
        case ast.BinOp(left, ast.Sub(), right):
            return of(left) - of(right)
        case ast.BinOp(left, ast.Div(), ast.Constant(int() | float() as divisor)) if divisor:
            return of(left) / divisor
        case ast.BinOp(ast.Constant(int() | float() as factor), ast.Mult(), right):
            return factor * of(right)
    return 0


def _amounts(problem: Problem) -> Iterator[tuple[Place, Amount]]:
    """The givens, and the quantities that formulas spell out."""
    for name, given in problem.record.given.items():
        yield ("given", name), given.value
    for place, formula in find_all(Formula, problem.record):
        for node in ast.walk(formula.tree):
            match node:
                case ast.Call(
                    func=ast.Name(id=function),
                    args=[ast.Constant(value=int() | float() as size), ast.Constant(str(unit))],
                ) if function == LITERAL:
                    yield place, Amount(f"{size:g} {unit}", size, parse_unit(unit), None)
