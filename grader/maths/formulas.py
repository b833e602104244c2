"""A record's formula as the LaTeX that a textbook would print."""

import ast
import re
from collections.abc import Callable
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple, TypeGuard

from grader.messages import Language, say
from grader.problems.formula import LITERAL
from grader.problems.functions import CONSTANTS
from grader.problems.symbols import text_in_maths
from grader.quantities.printing import format_number, format_unit
from grader.quantities.units import parse_unit

RELATIONS: dict[type, str] = {
    ast.Eq: "=",
    ast.NotEq: r"\ne",
    ast.Lt: "<",
    ast.LtE: r"\le",
    ast.Gt: ">",
    ast.GtE: r"\ge",
}
_OPERATORS = {
    **{name: f"\\{name}" for name in ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "ln")},
    **{f"a{name}": f"\\arc{name}" for name in ("sin", "cos", "tan")},
    "log": r"\ln",
    "log10": r"\lg",
    "min": r"\min",
    "max": r"\max",
}
_FENCES = {
    "abs": r"\left| {} \right|",
    "floor": r"\left\lfloor {} \right\rfloor",
    "ceil": r"\left\lceil {} \right\rceil",
}


class NotByHandError(Exception):
    """The formula asks a solver or a model, so there is nothing to print."""


class _Binding(IntEnum):
    CONDITION = 0
    SUM = 1
    NEGATION = 2
    QUOTIENT = 3
    PRODUCT = 4
    FUNCTION = 5
    FRACTION = 6
    POWER = 7
    ATOM = 8


class _Term(NamedTuple):
    latex: str
    binding: _Binding = _Binding.ATOM
    ends_open: bool = False
    """It ends in a number's unit or a function's argument, so the next factor needs a dot."""

    def at_least(self, binding: _Binding) -> "_Term":
        return self if self.binding >= binding else _Term(_bracketed(self.latex))


class FormulaWriter:
    def __init__(
        self,
        symbol_of: Callable[[str], str],
        language: Language,
        *,
        with_numbers: bool = False,
        slashed: bool = False,
    ) -> None:
        """`with_numbers`, every product has its dot and every function its brackets."""
        self._symbol_of = symbol_of
        self._with_numbers = with_numbers
        self._slashed = slashed
        # A fraction inside another, or in an exponent, would be too small to read.
        self._inner: FormulaWriter = (
            self
            if slashed
            else FormulaWriter(symbol_of, language, with_numbers=with_numbers, slashed=True)
        )
        self._language: Language = language

    def latex(self, node: ast.expr) -> str:
        """Raises NotByHandError."""
        return self._term(node).latex

    def _term(self, node: ast.expr) -> _Term:
        match node:
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.Constant(value=bool() | str()):
                raise NotByHandError
            case ast.Constant(value=int() | float() as number):
                return _number(number, self._language)
            case ast.Name(id=name) if name in CONSTANTS:
                return _Term(r"\pi")
            case ast.Name(id=name):
                symbol = self._symbol_of(name)
                return _Term(symbol, _binding_of_symbol(symbol))
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return self._term(operand)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                term = self._term(operand).at_least(_Binding.PRODUCT)
                return _Term(f"-{term.latex}", _Binding.NEGATION, term.ends_open)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self._call(name, arguments)
            case ast.Compare(left=left, ops=ops, comparators=others):
                sides = zip(ops, map(self.latex, others), strict=True)
                rest = " ".join(f"{RELATIONS[type(op)]} {side}" for op, side in sides)
                return _Term(f"{self.latex(left)} {rest}", _Binding.CONDITION)
            case ast.BoolOp(op=op, values=values):
                word = self._word("and" if isinstance(op, ast.And) else "or")
                parts = (
                    _bracketed(self.latex(v)) if isinstance(v, ast.BoolOp) else self.latex(v)
                    for v in values
                )
                return _Term(rf" \ {word} \ ".join(parts), _Binding.CONDITION)
            case ast.IfExp():
                return self._cases(node)
        raise NotByHandError

    def _word(self, key: str) -> str:
        return text_in_maths(say(f"paper.{key}", self._language))

    def _arithmetic(self, node: ast.BinOp) -> _Term:
        if isinstance(node.op, ast.Pow):
            return self._power(node.left, self._inner.latex(node.right))
        if isinstance(node.op, ast.Div):
            return self._fraction(node)
        left, right = self._term(node.left), self._term(node.right)
        if isinstance(node.op, ast.Mult):
            return self._product(left, right)
        if isinstance(node.op, ast.FloorDiv):
            return _Term(_FENCES["floor"].format(rf"\frac{{{left.latex}}}{{{right.latex}}}"))
        if isinstance(node.op, ast.Mod):
            left, right = left.at_least(_Binding.PRODUCT), right.at_least(_Binding.FUNCTION)
            return _Term(rf"{left.latex} \ \text{{mod}} \ {right.latex}", _Binding.CONDITION)
        sign = "+" if isinstance(node.op, ast.Add) else "-"
        left, right = left.at_least(_Binding.SUM), right.at_least(_Binding.QUOTIENT)
        return _Term(f"{left.latex} {sign} {right.latex}", _Binding.SUM)

    def _fraction(self, node: ast.BinOp) -> _Term:
        """a / b / c is one fraction, over b c; a / b * c / d is two."""
        above: ast.expr = node.left
        match above:
            case ast.BinOp(left=first, op=ast.Mult(), right=second) if _is_division(first):
                last = ast.BinOp(second, ast.Div(), node.right)
                return self._product(self._term(first), self._fraction(last))
        below = self._inner._term(node.right)
        while _is_division(above):
            below = self._product(self._inner._term(above.right), below)
            above = above.left
        top = self._inner._term(above)
        if not self._slashed:
            return _Term(rf"\frac{{{top.latex}}}{{{below.latex}}}", _Binding.FRACTION)
        top = top.at_least(_Binding.ATOM if top.ends_open else _Binding.PRODUCT)
        below = below.at_least(_Binding.FUNCTION)
        return _Term(f"{top.latex} / {below.latex}", _Binding.QUOTIENT)

    def _product(self, left: _Term, right: _Term) -> _Term:
        left = left if left.binding == _Binding.NEGATION else left.at_least(_Binding.PRODUCT)
        right = right.at_least(_Binding.PRODUCT)
        follows_a_function = left.ends_open and right.binding != _Binding.FUNCTION
        after_a_number = left.latex[-1].isdigit() or left.binding == _Binding.FRACTION
        like_a_mixed_number = after_a_number and right.latex.startswith(r"\frac")
        dotted = follows_a_function or like_a_mixed_number or right.latex[0].isdigit()
        gap = " " if right.binding == _Binding.FUNCTION else r" \, "
        latex = left.latex + (r" \cdot " if dotted or self._with_numbers else gap) + right.latex
        return _Term(latex, min(left.binding, _Binding.PRODUCT), right.ends_open)

    def _power(self, base: ast.expr, exponent: str) -> _Term:
        term = self._term(base)
        function, _, argument = term.latex.partition(" ")
        if exponent in ("2", "3") and term.binding == _Binding.FUNCTION:
            return term._replace(latex=f"{function}^{exponent} {argument}")
        return _Term(f"{term.at_least(_Binding.ATOM).latex}^{{{exponent}}}", _Binding.POWER)

    def _call(self, name: str, arguments: list[ast.expr]) -> _Term:
        match name, arguments:
            case _, [number, ast.Constant(value=str(unit))] if name == LITERAL:
                symbol = format_unit(parse_unit(unit), self._language)
                if symbol == "°":
                    size = self._term(number).at_least(_Binding.ATOM).latex
                    return _Term(rf"{size}^\circ", _Binding.POWER, ends_open=True)
                written = r"\%" if symbol == "%" else rf"\,{text_in_maths(symbol)}"
                return _Term(self.latex(number) + written, _Binding.PRODUCT, ends_open=True)
            case _, [ast.List(elts=items) | ast.Tuple(elts=items)]:
                return self._call(name, items)
            case "sqrt" | "cbrt", [one]:
                root = r"\sqrt[3]" if name == "cbrt" else r"\sqrt"
                return _Term(f"{root}{{{self.latex(one)}}}", _Binding.POWER)
            case "exp", [one]:
                return _Term(f"e^{{{self._inner.latex(one)}}}", _Binding.POWER)
            case _, [one] if name in _FENCES:
                return _Term(_FENCES[name].format(self.latex(one)))
            case "hypot", _:
                squares = " + ".join(self._power(one, "2").latex for one in arguments)
                return _Term(rf"\sqrt{{{squares}}}", _Binding.POWER)
            case "sum", _:
                terms = (self._term(one).at_least(_Binding.PRODUCT).latex for one in arguments)
                return _Term(" + ".join(terms), _Binding.SUM)
            case "round", [one]:
                return _Term(
                    f"{self._word('rounded')} {_bracketed(self.latex(one))}", _Binding.POWER
                )
        operator = _OPERATORS.get(name, rf"\operatorname{{{name}}}")
        first, *others = map(self._term, arguments)
        is_bare = not (others or self._with_numbers) and first.binding >= _Binding.FRACTION
        if name in _OPERATORS and is_bare:
            return _Term(f"{operator} {first.latex}", _Binding.FUNCTION, ends_open=True)
        separator = r";\ " if self._language == "vi" else ", "
        listed = separator.join(term.latex for term in (first, *others))
        return _Term(f"{operator} {_bracketed(listed)}", _Binding.FUNCTION)

    def _cases(self, node: ast.expr) -> _Term:
        rows = []
        while isinstance(node, ast.IfExp):
            rows.append(rf"{self.latex(node.body)} & {self._word('if')} \ {self.latex(node.test)}")
            node = node.orelse
        rows.append(f"{self.latex(node)} & {self._word('otherwise')}")
        body = r" \\ ".join(rows)
        return _Term(rf"\begin{{cases}} {body} \end{{cases}}", _Binding.CONDITION)


@lru_cache(maxsize=1024)
def _number(number: float, language: Language) -> _Term:
    text = format_number(number, language, digits=12)
    # A long run of zeros is hard to count.
    if re.search(r"0{6}$|^0[.,]0{4}", text):
        digits, _, exponent = f"{number:.11e}".partition("e")
        text = f"{format_number(float(digits), language, digits=12)}e{exponent}"
    text = text.replace(",", "{,}")
    digits, _, exponent = text.partition("e")
    if not exponent:
        return _Term(text)
    if digits == "1":
        return _Term(f"10^{{{int(exponent)}}}", _Binding.POWER)
    return _Term(rf"{digits} \cdot 10^{{{int(exponent)}}}", _Binding.PRODUCT)


def _is_division(node: ast.expr) -> TypeGuard[ast.BinOp]:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div)


def _bracketed(latex: str) -> str:
    return rf"\left( {latex} \right)"


@lru_cache(maxsize=1024)
def _binding_of_symbol(symbol: str) -> _Binding:
    """An author's symbol may be a whole expression, such as F_1 + F_2 or a_B^n."""
    outside = ""
    depth = 0
    for character in symbol:
        depth += (character in "{([") - (character in "})]")
        outside += character if not depth else ""
    if any(sign in outside for sign in "+-/"):
        return _Binding.SUM
    return _Binding.POWER if any(sign in outside for sign in ("^", "'", "frac")) else _Binding.ATOM
