"""One line of working: a formula, the same with its numbers, and what those numbers give."""

import ast
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache

from grader.maths.formulas import FormulaWriter
from grader.messages import Language
from grader.problems.formula import LITERAL, parse_formula
from grader.problems.functions import CONSTANTS
from grader.problems.symbols import is_same_symbol
from grader.quantities.printing import format_quantity, sensible_digits
from grader.quantities.units import Unit, parse_unit
from grader.working.calculator import calculate
from grader.working.lines import Equation, Known, Prose, with_minus
from grader.working.lives import counted_by_the_hour, with_sixty
from grader.working.rewriting import rewritten, without_ones
from grader.working.unit_choice import DEGREE, RADIAN, RADIANS_A_SECOND, RPM, choose_units

_MOST_DIGITS = 12
_OF_ANGLES = {"sin", "cos", "tan", "cot"}
_GIVE_ANGLES = {"asin", "acos", "atan"}
_SPEED_OF_TURNING = re.compile("n(?![A-Za-z])")
_PI = ast.Name("pi")


def work_out(
    symbol: str,
    formula: str | ast.expr,
    known: Mapping[str, Known],
    unit: Unit | str,
    language: Language,
    reason: Prose | None = None,
    *,
    margin: float = math.inf,
) -> Equation:
    """The formula is in a record's language, where units convert themselves. Its value is printed
    in `unit`, finely enough for a tolerance of `margin`. Raises NotByHandError.

    >>> from grader.maths.plain import plain_text
    >>> known = {"P": Known("P", 6500, "kW"), "n": Known("n_1", 40 * math.pi, "rpm")}
    >>> torque = work_out("T", "P / n", known, "N*m", "en")
    >>> for line in (*torque.conversions, torque):
    ...     print(plain_text(line.prose))
    P = 6.5 kW = 6500 W
    ω₁ = π n₁/30 = π·1200/30 = 125.664 rad/s
    T = P/ω₁ = 6500/125.66 = 51.73 N·m
    """
    tree = tree_of(formula) if isinstance(formula, str) else formula
    wanted = parse_unit(unit) if isinstance(unit, str) else unit
    equation = _Substitution(symbol, tree, known, wanted, language).equation(margin)
    return replace(equation, reason=reason) if reason else equation


def stated(known: Known, language: Language, reason: Prose | None = None) -> Equation:
    """A value that has no formula, such as a length that is measured on a drawing."""
    value = value_text(known, language)
    return Equation(known.symbol, value=value, reason=reason or [], result=known)


def value_text(known: Known, language: Language, margin: float = math.inf) -> str:
    number = known.si / known.in_unit.scale
    digits = _MOST_DIGITS if known.is_exact else sensible_digits(number, margin)
    return with_minus(format_quantity(number, known.in_unit, language, digits=digits))


@lru_cache(maxsize=4096)
def tree_of(formula: str) -> ast.expr:
    return parse_formula(formula).tree


class _Substitution:
    def __init__(
        self,
        symbol: str,
        tree: ast.expr,
        known: Mapping[str, Known],
        wanted: Unit,
        language: Language,
    ) -> None:
        self._symbol, self._wanted = symbol, wanted
        self._language: Language = language
        self._source = known
        self._known: dict[str, Known] = {}
        """By a name of ours, each value and each number with a unit in the formula."""
        self._literals: dict[str, ast.expr] = {}
        self._in_degrees: set[str] = set()
        self._tree = self._named(tree, is_angle=False)
        self._value = calculate(self._tree, {name: k.si for name, k in self._known.items()})
        degrees = {name for name, each in self._known.items() if each.in_unit is DEGREE}
        if wanted is DEGREE and self._is_a_sum_of_angles(degrees - self._in_degrees):
            # The degree sign is printed, so the numbers give an angle as they stand.
            self._units = choose_units(self._tree, self._known, RADIAN, degrees).units
            self._result = DEGREE
        else:
            choice = choose_units(self._tree, self._known, wanted, self._in_degrees)
            self._units, self._result = dict(choice.units), choice.result
            self._spell_out_lives()
            self._drop_unit_factors()
        self._spell_out_turning()

    def _is_a_sum_of_angles(self, degrees: set[str]) -> bool:
        """Whether it can be worked in degrees, as 90° − arctan x can and tan α − α cannot."""

        def doubled(node: ast.expr) -> ast.expr | None:
            match node:
                case ast.Call(ast.Name(id=name)) if name in _OF_ANGLES:
                    return node
                case ast.Call(ast.Name(id=name)) | ast.Name(id=name) if (
                    name in _GIVE_ANGLES or name in degrees
                ):
                    return ast.BinOp(ast.Constant(2), ast.Mult(), node)
            return None

        si = {name: known.si for name, known in self._known.items()}
        return math.isclose(calculate(rewritten(self._tree, doubled), si), 2 * self._value)

    def _named(self, tree: ast.expr, is_angle: bool) -> ast.expr:
        def visit(node: ast.expr) -> ast.expr | None:
            match node:
                case ast.Name(id=name) if name not in CONSTANTS:
                    return self._add(name, self._source[name], is_angle)
                case ast.Call(ast.Name(id=name), [_, ast.Constant(value=str(unit))]) if (
                    name == LITERAL
                ):
                    literal = Known("", calculate(node, {}), unit, is_exact=True)
                    added = self._add(f"#{len(self._known)}", literal, is_angle)
                    self._literals[added.id] = node
                    return added
                case ast.Call(ast.Name(id="atan2"), [y, x]):
                    return self._named(self._by_quadrant(y, x), is_angle)
                case ast.Call(ast.Name(id=name) as function, arguments, []):
                    inside = name in _OF_ANGLES or (is_angle and name in ("abs", "min", "max"))
                    return ast.Call(function, [self._named(a, inside) for a in arguments], [])
            return None

        return rewritten(tree, visit)

    def _add(self, name: str, known: Known, is_angle: bool) -> ast.Name:
        if is_angle and known.in_unit is DEGREE:
            name += "°"
            self._in_degrees.add(name)
        self._known[name] = known
        return ast.Name(name)

    def _by_quadrant(self, y: ast.expr, x: ast.expr) -> ast.expr:
        """What a person works out in place of atan2."""
        values = {name: each.si for name, each in self._source.items()}
        up, across = calculate(y, values), calculate(x, values)
        if not across:
            return _number(math.copysign(90, up) if up else 0, DEGREE)
        acute = ast.Call(ast.Name("atan"), [ast.BinOp(y, ast.Div(), x)], [])
        if across > 0:
            return acute
        return ast.BinOp(acute, ast.Sub() if up < 0 else ast.Add(), _number(180, DEGREE))

    def _spell_out_lives(self) -> None:
        if by_the_hour := with_sixty(self._tree, self._known, self._wanted):
            hourly = counted_by_the_hour(self._known)
            choice = choose_units(self._tree, hourly, self._wanted, self._in_degrees)
            speeds = {name for name, each in self._known.items() if each.in_unit is RPM}
            is_kept = all(choice.units[name] is hourly[name].in_unit for name in speeds)
            if is_kept and choice.result is self._wanted:
                self._tree, self._result = by_the_hour, self._wanted
                self._units = dict(choice.units) | dict.fromkeys(speeds, RPM)

    def _drop_unit_factors(self) -> None:
        """An empirical formula takes plain numbers, which a record writes as v / (1 m/s)."""
        ones = [
            name
            for name in self._literals
            if math.isclose(self._known[name].si, self._units[name].scale)
            and name not in self._in_degrees
        ]
        bare = without_ones(self._tree, ones) if ones else self._tree
        if not isinstance(bare, ast.Name):
            self._tree = bare

    def _spell_out_turning(self) -> None:
        """A formula takes speeds in rad/s, so one in rpm is written as ω, or as π n/30."""
        self._omegas: dict[str, str] = {}
        taken = {self._symbol, *(each.symbol for each in self._known.values())}
        inline = set()
        for name, each in self._known.items():
            is_converted = each.in_unit is RPM and self._units[name] is RADIANS_A_SECOND
            if is_converted and name not in self._literals:
                omega = r"\omega" + each.symbol[1:]
                is_free = not any(is_same_symbol(omega, other) for other in taken)
                if is_free and _SPEED_OF_TURNING.match(each.symbol):
                    self._omegas[name] = omega
                else:
                    inline.add(name)
        if inline:
            self._units = {name: RPM if name in inline else u for name, u in self._units.items()}
            self._tree = self._with_names(lambda n: _omega(ast.Name(n)) if n in inline else None)
        if self._wanted is RPM and self._result is RADIANS_A_SECOND:
            thirtyfold = ast.BinOp(
                ast.BinOp(ast.Constant(30), ast.Div(), _PI), ast.Mult(), self._tree
            )
            self._tree, self._result = thirtyfold, RPM

    def _with_names(self, new: Callable[[str], ast.expr | None]) -> ast.expr:
        def visit(node: ast.expr) -> ast.expr | None:
            return new(node.id) if isinstance(node, ast.Name) and node.id in self._known else None

        return rewritten(self._tree, visit)

    def equation(self, margin: float) -> Equation:
        language = self._language
        symbols = {name: each.symbol for name, each in self._known.items()} | self._omegas
        writer = FormulaWriter(symbols.__getitem__, language)
        formula = writer.latex(
            self._with_names(self._literals.get) if self._literals else self._tree
        )
        result = Known(self._symbol, self._value, self._wanted)
        if not math.isfinite(self._value):
            return Equation(self._symbol, formula, result=result)
        own_margin = margin * self._wanted.scale / self._result.scale
        is_converted = self._result.scale != self._wanted.scale
        if is_converted and abs(self._value / self._wanted.scale) >= 1e4:
            own_margin = min(own_margin, _margin_for(self._value / self._result.scale, 5))
        numbers = self._numbers(own_margin)
        first = result._replace(unit=self._result) if is_converted else result
        with_numbers = FormulaWriter(str, language, with_numbers=True).latex(numbers)
        return Equation(
            self._symbol,
            formula if self._known else with_numbers,
            with_numbers,
            value_text(first, language, own_margin),
            value_text(result, language, margin) if is_converted else "",
            result=result,
            conversions=self._conversions(),
        )

    def _numbers(self, margin: float) -> ast.expr:
        """With the fewest digits that give the value as it is printed, to one in its last place."""
        value = self._value / self._result.scale
        place = 10 ** (math.floor(math.log10(abs(value) or 1)) + 1 - sensible_digits(value, margin))
        # What is left with a degree sign is an angle in radians to the calculator.
        scale = self._result.scale if self._result is DEGREE else 1
        for digits in range(4, _MOST_DIGITS + 1):
            numbers = self._rounded(digits)
            if abs(calculate(numbers, {}) / scale - value) <= place:
                break
        return numbers

    def _rounded(self, digits: int) -> ast.expr:
        def number(name: str) -> ast.expr:
            known, unit = self._known[name], self._units[name]
            value = known.si / unit.scale
            kept = max(_fewest_digits(value, known.is_exact), digits)
            return _number(float(f"{value:.{kept}g}"), unit)

        return self._with_names(number)

    def _conversions(self) -> tuple[Equation, ...]:
        lines = []
        for name, known in self._known.items():
            unit = self._units[name]
            if name in self._omegas:
                lines.append(_conversion_to_omega(self._omegas[name], known, self._language))
            elif name not in self._literals and unit.scale != known.in_unit.scale and known.si:
                before = value_text(known, self._language)
                changed = known._replace(unit=unit, is_exact=False)
                after = value_text(changed, self._language, _margin_for(known.si / unit.scale, 6))
                lines.append(Equation(known.symbol, value=before, converted=after))
        return tuple(lines)


def _fewest_digits(value: float, is_exact: bool) -> int:
    is_short = is_exact and float(f"{value:.7g}") == float(f"{value:.{_MOST_DIGITS}g}")
    return 7 if is_short else sensible_digits(value)


@lru_cache(maxsize=1024)
def _conversion_to_omega(omega: str, speed: Known, language: Language) -> Equation:
    return work_out(
        omega, "n", {"n": speed}, RADIANS_A_SECOND, language, margin=_margin_for(speed.si, 6)
    )


def _margin_for(value: float, digits: int) -> float:
    """The margin for which `value` is printed to so many significant digits."""
    return 5 * 10.0 ** (math.floor(math.log10(abs(value) or 1)) + 1 - digits)


def _omega(speed: ast.expr) -> ast.expr:
    return ast.BinOp(ast.BinOp(_PI, ast.Mult(), speed), ast.Div(), ast.Constant(30))


def _number(value: float, unit: Unit) -> ast.expr:
    """Bare, but for a degree sign."""
    size: ast.expr = ast.Constant(abs(value))
    if unit is DEGREE:
        size = ast.Call(ast.Name(LITERAL), [size, ast.Constant("deg")], [])
    return ast.UnaryOp(ast.USub(), size) if value < 0 else size
