"""The lines of working behind each answer, for one variant."""

import ast
import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from grader.maths.formulas import FormulaWriter, NotByHandError
from grader.problems.answers import Answer, Box
from grader.problems.formula import Formula, parse_formula
from grader.problems.symbols import is_same_symbol, symbol_in
from grader.problems.text import Segment, Text
from grader.working.conditions import facts_of
from grader.working.equations import stated, value_text, work_out
from grader.working.lines import (
    Derivation,
    Display,
    Equation,
    Known,
    Line,
    Prose,
    maths,
    sentence,
    with_minus,
)
from grader.working.terms import Terms, Values


class _Route(NamedTuple):
    """How one name is worked."""

    lines: Sequence[Line] = ()
    names: Collection[str] = ()
    """The record's names that the lines use."""
    reason: Prose | None = None
    """The one that generated working gives."""


def _arrives(found: Known, value: Known, margin: float) -> bool:
    """An exam may be made from a record whose `working` or `check` fails validation."""
    allowed = 0 if math.isinf(margin) else margin * value.in_unit.scale
    return math.isclose(abs(found.si), abs(value.si), rel_tol=0.02, abs_tol=allowed + 1e-9)


class Working:
    """Ask for the answers in the paper's order: a value is worked where it is first needed."""

    def __init__(
        self,
        values: Values,
        variant: int,
        derivations: Mapping[str, Derivation],
        asked: Collection[str],
        filled: Callable[[Text | None], Prose],
    ) -> None:
        """An answer that is not `asked` is worked like a `let`, where another needs it."""
        self._values, self._variant, self._derivations = values, variant, derivations
        self._filled = filled
        self._solution, self._language = values.solution, values.language
        self._problem, self._record = self._solution.problem, self._solution.problem.record
        asks = filter(None, (self._record.answers[name].ask for name in asked))
        self._stated = self._record.statement.blanks.union(*(ask.blanks for ask in asks))
        """What the student is told. A `let` among these is data, however the record derives it."""
        self._left_out = self._record.answers.keys() - set(asked)
        self._begun = set(asked) | self._stated
        self._used: set[str] = set()
        self._last_reason: Prose | None = None

    def step(self, name: str) -> tuple[Prose, list[Line]]:
        """An answer's reason; and the values that it is the first to need, then its own lines."""
        route, self._last_reason = self._route(name), None
        reason = self._filled(self._record.answers[name].method) or route.reason or []
        return reason, [*self._lines_before(name, route), *route.lines]

    def given(self, *, only_used: bool) -> list[Prose]:
        """What is stated, and any other given that the steps so far have used."""
        record = self._record
        data = [*record.given, *(name for name in record.let if name in self._stated)]
        shown = (
            self._used if only_used else self._used | self._stated
        ) & self._values.numbers.keys()
        lines = [stated(self._known(n), self._language).prose for n in data if n in shown]
        for name, word in record.words.items():
            if name in self._stated:
                label = word.label.fill(self._language, {}) if word.label else name
                wording = word.options.label(self._problem.words[name], self._language)
                lines.append([Segment("text", f"{label}: {wording}")])
        return lines

    def _known(self, name: str) -> Known:
        known = self._values.known(name, self._variant)
        if name not in self._stated or name in self._record.given:
            return known
        # As the statement prints it.
        size = float(f"{known.si / known.in_unit.scale:.6g}") * known.in_unit.scale
        return known._replace(si=size, is_exact=True)

    def _lines_before(self, name: str, route: _Route) -> Iterator[Line]:
        self._used.update(route.names)
        needed = {n for n in route.names if n in self._record.let or n in self._left_out}
        answer = self._record.answers.get(name)
        # The printed formula may be a short cut, or there may be none.
        if answer and answer.compute and self._left_out:
            needed |= self._problem.answers_named(answer.compute) & self._left_out
        for used in sorted(needed, key=self._problem.order.index):
            if used not in self._begun:
                self._begun.add(used)
                own = self._route(used)
                yield from self._lines_before(used, own)
                entry = self._record.answers.get(used) or self._record.let[used]
                reason = self._filled(entry.method) or own.reason
                # Several values may be read from one row of a table.
                if reason and reason != self._last_reason:
                    yield reason
                self._last_reason = reason
                yield from own.lines
                yield from self._conclusion(used)

    def _conclusion(self, name: str) -> Iterator[Line]:
        """The key of an answer that is left out, where its working does not end in it."""
        answer = self._record.answers.get(name)
        if not answer or answer.is_symbolic or (answer.is_numeric and answer.relation == "="):
            return
        key = with_minus(answer.text(self._solution.key(name, self._variant), self._language))
        lead = f"{self._symbol(name)} =" if answer.is_numeric else r"\Rightarrow"
        yield Display([maths(lead), Segment("text", f" {key}")])

    def _symbol(self, name: str) -> str:
        return symbol_in(self._problem, name, self._language)

    def _terms(self) -> Terms:
        return Terms(self._values, self._variant, self._derivations)

    def _route(self, name: str) -> _Route:
        answer = self._record.answers.get(name)
        if not answer:
            return self._number(name, [self._record.let[name].compute], self._known(name))
        formulas = [f for f in (answer.working, answer.compute, answer.check) if f]
        if answer.is_numeric:
            return self._numeric_answer(name, answer, formulas)
        if answer.is_symbolic:
            return self._symbolic_answer(name)
        for formula in formulas:
            with suppress(NotByHandError):
                return self._word(self._values.expanded(formula), answer)
        return _Route()

    def _numeric_answer(self, name: str, answer: Answer, formulas: list[Formula]) -> _Route:
        computed = float(self._solution.computed[name][self._variant])
        key = Known(self._symbol(name), computed * answer.unit.scale, answer.unit)
        margin = float(answer.margin.width(np.array(computed))) or math.inf
        route = self._number(name, formulas, key, margin, answer.ignores_sign)
        *before, line = route.lines
        assert isinstance(line, Equation)
        lines = [*before, replace(line, relation=answer.relation)]
        if answer.ignores_sign and line.known.si < 0:
            size = line.known._replace(symbol=rf"\left| {key.symbol} \right|", si=-line.known.si)
            lines.append(Display(stated(size._replace(unit=key.unit), self._language).prose))
        given = line.known._replace(si=math.copysign(line.known.si, key.si))
        exact = value_text(key, self._language, margin)
        # Equal values on a rounding tie may still be printed differently.
        is_other = not math.isclose(given.si, key.si)
        if is_other and value_text(given, self._language, margin) != exact and answer.is_measured:
            shown = answer.text(self._solution.key(name, self._variant), self._language)
            lines.append(sentence("working.approximate", self._language, exact=with_minus(shown)))
        return route._replace(lines=lines)

    def _number(
        self,
        name: str,
        formulas: list[Formula],
        value: Known,
        margin: float = math.inf,
        ignores_sign: bool = False,
    ) -> _Route:
        for formula in formulas:
            terms = self._terms()
            with suppress(NotByHandError):
                tree = terms.by_hand(self._values.expanded(formula))
                facts = self._facts_behind(terms)
                line = self._worked(value, tree, terms, margin, ignores_sign)
                if _arrives(line.known, value, margin):
                    return self._ending_in(replace(line, name=name), tree, terms, facts)
        text = value_text(value, self._language, margin)
        return _Route([Equation(value.symbol, value=text, result=value, name=name)])

    def _worked(
        self, value: Known, tree: ast.expr, terms: Terms, margin: float, ignores_sign: bool
    ) -> Equation:
        known = terms.known | {n: self._known(n) for n in terms.known.keys() & self._stated}
        line = work_out(value.symbol, tree, known, value.unit, self._language, margin=margin)
        if ignores_sign and line.known.si * value.si < 0:
            if line.known.si < 0:
                tree = ast.Call(ast.Name("abs"), [tree], [])
            size = rf"\left| {value.symbol} \right|"
            return work_out(size, tree, known, value.unit, self._language, margin=margin)
        return line

    def _ending_in(
        self, line: Equation, tree: ast.expr, terms: Terms, facts: list[Display]
    ) -> _Route:
        found = list({each.symbol: each for each in terms.found}.values())
        names = terms.known.keys() & self._values.numbers.keys()
        if len(found) == 1 and isinstance(tree, ast.Name) and not facts:
            only = found[0]
            is_same = is_same_symbol(only.symbol, line.symbol)
            ending = line.converted or line.value
            converted = "" if only.known.in_unit.scale == line.known.in_unit.scale else ending
            symbol = only.symbol if is_same else f"{line.symbol} = {only.symbol}"
            own = replace(only, symbol=symbol, converted=converted or only.converted)
            return _Route([replace(own, name=line.name, reason=[])], names, only.reason)
        if isinstance(tree.operand if isinstance(tree, ast.UnaryOp) else tree, ast.Constant):
            line = replace(line, formula="", numbers="")
        elif any(is_same_symbol(each.symbol, line.symbol) for each in found):
            # Not M = |M|, where the answer is the size of what the model calls the same.
            line = replace(line, symbol=line.formula, formula="")
        reason = found[0].reason if found else None
        found = [replace(each, reason=[]) if each.reason == reason else each for each in found]
        return _Route([*found, *facts, line], names, reason)

    def _facts_behind(self, terms: Terms) -> list[Display]:
        """The conditions that chose a formula, as far as they can be printed."""
        facts: list[Display] = []
        for test in list(terms.tests):
            with suppress(NotByHandError):
                facts += [fact for fact in facts_of(test, terms) if fact not in facts]
        return facts

    def _symbolic_answer(self, name: str) -> _Route:
        formula = parse_formula(str(self._solution.key(name)))
        with suppress(NotByHandError):
            latex = FormulaWriter(self._symbol, self._language).latex(formula.tree)
            return _Route([Equation(self._symbol(name), latex, name=name)], formula.names)
        return _Route()

    def _word(self, tree: ast.expr, answer: Answer) -> _Route:
        terms = self._terms()
        if line := terms.generated_line(tree):
            lines: list[Line] = [replace(line, reason=[]), *filter(None, [line.sense])]
            return _Route(lines, terms.known.keys(), line.reason)
        if answer.box is not Box.OPTIONS:
            raise NotByHandError
        facts = list(facts_of(tree, terms))
        distinct = [fact for place, fact in enumerate(facts) if fact not in facts[:place]]
        names = terms.known.keys() & self._values.numbers.keys()
        return _Route(distinct, names, terms.found[0].reason if terms.found else None)
