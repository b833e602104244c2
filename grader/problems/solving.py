"""Solving a record for a batch of variants, and printing its data and keys."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from grader.errors import InputError, suggestion
from grader.messages import Language, tr
from grader.problems.answers import Answer, Mistake
from grader.problems.cases import Rows, SplitScope, gathered, in_the_batch, split_into_cases
from grader.problems.entries import Column, Key
from grader.problems.evaluation import truth
from grader.problems.fields import find_all
from grader.problems.functions import split
from grader.problems.problem import Problem
from grader.problems.scope import Scope
from grader.problems.text import Text
from grader.quantities.amount import parse_amount
from grader.quantities.printing import format_quantity
from grader.quantities.registry import Array, DimensionError, Mask, from_si
from grader.quantities.units import Unit, parse_unit
from grader.solvers.failures import Failure, collecting_failures

Data = Mapping[str, Column]
"""One for each variant: each given's number in its own unit or word, and each generated text."""


@dataclass(frozen=True, eq=False)
class Solution:
    problem: Problem
    data: Data
    scope: Scope
    computed: Mapping[str, Column]
    """Every answer but the manual ones: signed, and for a design the least size."""
    failures: tuple[Failure, ...]
    """The variants with no solution, each reason with its file, line and field."""
    unmet: tuple[Failure, ...]
    """The variants that break a `require`."""
    cases: tuple[tuple["Solution", Rows], ...] = ()
    """Empty where the variants share all their words, and so their models."""

    def case_of(self, variant: int) -> tuple["Solution", int]:
        """The solution that has this variant's models, and the variant's place in it."""
        return self._in_cases[variant] if self.cases else (self, variant)

    @cached_property
    def _in_cases(self) -> dict[int, tuple["Solution", int]]:
        return {
            variant: (case, place)
            for case, rows in self.cases
            for place, variant in enumerate(rows.tolist())
        }

    @property
    def size(self) -> int:
        return self.scope.size

    @cached_property
    def solved(self) -> Mask:
        return ~any_of(self.failures, self.size)

    @cached_property
    def keys(self) -> dict[str, Column]:
        """What a student should write."""
        answers = self.problem.record.answers
        return {name: answers[name].key_from(column) for name, column in self.computed.items()}

    def key(self, name: str, variant: int = 0) -> Key:
        value: Key = self.keys[name][variant].item()
        return value

    def slipped(self, answer: Answer, mistake: Mistake) -> tuple[Column, Mask]:
        """What a student who makes this mistake writes, and where it leads to anything."""
        with collecting_failures() as failures:
            values = answer.key_from(self.scope.column(answer, mistake.compute))
        return values, ~any_of(failures, self.size) & answer.is_value(values)

    def blanks(self, language: Language, variant: int = 0) -> dict[str, str]:
        """What stands for each `{name}` in the record's texts."""
        blanks = {
            name: format_quantity(float(values[variant]), unit, language, digits=digits)
            for name, (values, unit, digits) in self._shown.items()
        }
        case = self.case_of(variant)[0].problem
        for name, word in case.record.words.items():
            blanks[name] = word.options.label(case.words[name], language)
        for name, generator in case.generated.items():
            model = case.record.models[name]
            blanks[name] = generator.wording(model, language)
            for part in generator.parts():
                if (blank := f"{name}_{part}") in self._named:
                    blanks[blank] = generator.part_wording(model, part, language)
        return blanks

    def step(self, name: str) -> tuple[Array, Unit]:
        """A numeric `let` in its unit, which is SI unless the record names one."""
        step = self.problem.record.let[name]
        with collecting_failures():
            try:
                unit = step.unit or unit_for(self.scope.value(name))
            except (DimensionError, ValueError):
                raise self.problem.error(step.compute, tr("only a number can be printed")) from None
            return self.scope.in_unit(step.compute, unit), unit

    @cached_property
    def _named(self) -> set[str]:
        return set[str]().union(*(text.blanks for _, text in find_all(Text, self.problem.record)))

    @cached_property
    def _shown(self) -> dict[str, tuple[Array, Unit, int]]:
        record = self.problem.record
        shown = {name: (self.data[name], given.unit, 12) for name, given in record.given.items()}
        return shown | {name: (*self.step(name), 6) for name in self._named & record.let.keys()}


def unit_for(value: object) -> Unit:
    """The SI unit in which to print a formula's value."""
    return _printed_unit(split(value)[1])


@lru_cache(maxsize=256)
def _printed_unit(units: object) -> Unit:
    base = parse_unit(f"{units:~C}")
    named = map(parse_unit, ["N", "N*m", "W", "Pa", "rad/s", "rad/s**2"])
    return next((unit for unit in named if unit.dimension == base.dimension), base)


def any_of(failures: tuple[Failure, ...] | list[Failure], size: int) -> Mask:
    failed = np.zeros(size, dtype=bool)
    for failure in failures:
        failed |= failure.where
    return failed


def printed_data(problem: Problem, changes: Mapping[str, str] | None = None) -> dict[str, Column]:
    """The data that the record prints, with `changes` typed over them. A case keeps its words."""
    record = problem.record
    values: dict[str, Key] = {name: given.value.value for name, given in record.given.items()}
    values |= {name: model.printed_text for name, model in problem.generated.items()}
    values |= problem.words
    for name, text in (changes or {}).items():
        if name not in values:
            hint = suggestion(name, values) or tr(
                "; it has {names}", names=", ".join(values) or tr("none")
            )
            raise InputError(
                tr("{id} has no given '{name}'{hint}", id=problem.id, name=name, hint=hint)
            )
        try:
            if name in record.given:
                values[name] = parse_amount(text).to(record.given[name].unit)
            else:
                values[name] = record.words[name].option(text) if name in record.words else text
        except ValueError as error:
            raise InputError(f"{problem.id}: {name}: {error}") from None
    return {name: np.array([value]) for name, value in values.items()}


def solve_batch(problem: Problem, data: Data, size: int | None = None) -> Solution:
    """Solve every variant. One that has no solution is noted, and stops no other."""
    size = size or max((len(values) for values in data.values()), default=1)
    if not problem.case_names:
        return _solve_case(problem, data, size)
    cases = split_into_cases(problem, data)
    solutions = [
        _solve_case(case, {name: values[rows] for name, values in data.items()}, len(rows))
        for case, rows in cases
    ]
    if len(solutions) == 1:
        return solutions[0]
    places = [rows for _, rows in cases]
    computed = {
        name: gathered([each.computed[name] for each in solutions], places)
        for name in solutions[0].computed
    }
    return Solution(
        problem,
        data,
        SplitScope(problem, [each.scope for each in solutions], places),
        computed,
        failures=tuple(in_the_batch((each.failures for each in solutions), places)),
        unmet=tuple(in_the_batch((each.unmet for each in solutions), places)),
        cases=tuple(zip(solutions, places, strict=True)),
    )


def _solve_case(problem: Problem, data: Data, size: int) -> Solution:
    record = problem.record
    numbers = {name: data[name] for name in record.given}
    known = {
        name: from_si(data[name] * given.unit.scale, given.unit.name)
        for name, given in record.given.items()
    }
    scope = Scope(problem, size, known)
    computed: dict[str, Column] = {}
    failures: list[Failure] = []
    for name in problem.order:
        answer = record.answers.get(name)
        if name in record.given or (answer and not answer.has_key):
            continue
        with collecting_failures() as met:
            scope.value(name)
            if answer:
                computed[name] = answer.checked(scope.computed(name), numbers)
            elif name in record.let and (unit := record.let[name].unit):
                scope.in_unit(record.let[name].compute, unit)
        place = (problem.section_of[name], name)
        failures += (replace(f, reason=problem.document.describe(place, f.reason)) for f in met)
    unmet = []
    for condition in record.require:
        with collecting_failures() as met:
            try:
                broken = ~truth(scope.evaluate(condition)) | any_of(met, size)
            except ValueError as error:
                raise problem.error(condition, str(error)) from None
        if broken.any():
            unmet.append(
                Failure(
                    broken,
                    problem.describe(condition, tr("{condition} fails", condition=condition.text)),
                )
            )
    in_order = {name: computed[name] for name in record.answers if name in computed}
    return Solution(problem, data, scope, in_order, tuple(failures), tuple(unmet))


def solve_one(problem: Problem, changes: Mapping[str, str] | None = None) -> Solution:
    """Solve the printed data, with any `changes`, or say why they have no solution."""
    solution = solve_batch(problem, printed_data(problem, changes))
    if solution.failures:
        raise InputError(solution.failures[0].reason)
    return solution
