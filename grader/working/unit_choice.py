"""The units in which a formula's numbers are put in, so that they give its value as they stand."""

import ast
import math
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from grader.quantities.units import NO_UNIT, Unit, parse_unit
from grader.working.calculator import calculate
from grader.working.lines import Known
from grader.working.rewriting import rewritten

DEGREE, RADIAN, RPM, RADIANS_A_SECOND = map(parse_unit, ("deg", "rad", "rpm", "rad/s"))

_SI = "N N*m W Pa N/m N*s Pa*s N*m/rad W/m**2/K W/K rootPa"
_MILLIMETRES = "mm mm**2 mm**3 mm**4 N N*mm N*mm/rad MPa √MPa N/mm s mm/s mm/s**2 rad/s rad/s**2"
_FAMILIAR = "min h g g*mm g*cm kg*mm kg*cm µm revolution"
_HIDE_TERMS = {"min", "max", "floor", "ceil", "round"}
_BASES = {"meter": "m", "kilogram": "kg", "second": "s", "kelvin": "K"}


class UnitChoice(NamedTuple):
    units: Mapping[str, Unit]
    """By name, the unit in which each value is put in."""
    result: Unit
    """The unit of what they give."""


def choose_units(
    tree: ast.expr, known: Mapping[str, Known], wanted: Unit, in_degrees: Collection[str]
) -> UnitChoice:
    """The way with the fewest conversions. `in_degrees` are the angles of sines and the like."""
    tree = _with_every_term(tree)
    si = {name: each.si for name, each in known.items()}
    # A zero would agree in any units.
    trial = {name: value or 0.37 * known[name].in_unit.scale for name, value in si.items()}
    value = calculate(tree, trial)
    if not value or math.isnan(value):
        trial = {name: size * (1 - 0.003 * n) for n, (name, size) in enumerate(trial.items(), 1)}
        value = calculate(tree, trial)
    seen = [each.in_unit for each in known.values() if _alike(each.in_unit, wanted)]
    # A speed in rad/s is worked as π n/30, and not in rpm and then converted.
    results = [wanted, si_unit(wanted), *(u for u in seen if u is not RPM), *_familiar(wanted)]
    choices = []
    tried = []
    for units in _systems(known, wanted, in_degrees):
        if units in tried:
            continue
        tried.append(units)
        plain = {n: v if n in in_degrees else v / units[n].scale for n, v in trial.items()}
        given = calculate(tree, plain)
        result = next((u for u in results if math.isclose(given * u.scale, value)), None)
        if result:
            changes = sum(units[name].scale != known[name].in_unit.scale for name in known)
            if not changes and result is wanted:
                return UnitChoice(units, result)
            choices.append((changes + 0.5 * (result is not wanted), UnitChoice(units, result)))
    if choices:
        return min(choices, key=lambda choice: choice[0])[1]
    return UnitChoice(
        {name: si_unit(each.in_unit) for name, each in known.items()}, si_unit(wanted)
    )


def _with_every_term(tree: ast.expr) -> ast.expr:
    """A maximum or a rounding may hide a term in the wrong unit, so a little of each is added."""

    def nudged(node: ast.expr) -> ast.expr | None:
        match node:
            case ast.Call(ast.Name(id=name) as function, arguments) if name in _HIDE_TERMS:
                terms = list(map(_with_every_term, arguments))
                total = ast.Call(ast.Name("sum"), terms, [])
                little = ast.BinOp(ast.Constant(1e-3), ast.Mult(), total)
                return ast.BinOp(ast.Call(function, terms, []), ast.Sub(), little)
        return None

    return rewritten(tree, nudged)


def _systems(
    known: Mapping[str, Known], wanted: Unit, in_degrees: Collection[str]
) -> Iterator[dict[str, Unit]]:
    own = {name: NO_UNIT if k.in_unit.is_ratio else k.in_unit for name, k in known.items()}
    kept = {name: own[name] for name in in_degrees}
    yield own
    # Like values in one unit, as in d₁/d₂, need no other change.
    for first in dict.fromkeys((wanted, *own.values())):
        yield {n: first if _alike(unit, first) else unit for n, unit in own.items()} | kept
    yield {name: si_unit(unit) for name, unit in own.items()} | kept
    yield {name: _among(_MILLIMETRES, unit) or si_unit(unit) for name, unit in own.items()} | kept


def _alike(one: Unit, other: Unit) -> bool:
    return not one.is_ratio and (one.dimension, one.angle) == (other.dimension, other.angle)


@cache
def _among(names: str, unit: Unit) -> Unit | None:
    return next((each for each in map(parse_unit, names.split()) if _alike(each, unit)), None)


@cache
def _familiar(unit: Unit) -> list[Unit]:
    units = map(parse_unit, f"{_MILLIMETRES} {_FAMILIAR}".split())
    return [each for each in units if _alike(each, unit)]


@cache
def si_unit(unit: Unit) -> Unit:
    """
    >>> [si_unit(parse_unit(name)).name for name in ("kW", "rpm", "g*cm", "kJ")]
    ['W', 'rad/s', 'kg*m', 'J']
    """
    if unit.scale == 1:
        return unit
    if unit.name.endswith("J"):
        return parse_unit("J")
    powers = [("rad", unit.angle), *((_BASES[base], power) for base, power in unit.dimension)]
    spelled = "*".join(f"{name}**{int(power)}" for name, power in powers if power)
    return _among(_SI, unit) or parse_unit(spelled)
