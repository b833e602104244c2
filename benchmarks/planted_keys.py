"""Errors planted in every numeric answer of the bank, and the share that `validate` catches.

    python benchmarks/planted_keys.py [RECORD.yaml ...]

Records change only in memory, and are validated on their printed data alone.
"""

import argparse
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from pathlib import Path

from grader.errors import InputError
from grader.problems.answers import Answer
from grader.problems.bank import record_paths
from grader.problems.kinds.design import DesignAnswer
from grader.problems.kinds.integer import IntegerAnswer
from grader.problems.problem import Problem, load_problem
from grader.problems.tolerance import DEFAULT
from grader.problems.validation import Report, Verdict, validate_problem
from grader.quantities.amount import parse_amount

FIELDS = ["compute", "expected"]
FACTORS = {"+3%": 1.03, "-3%": 0.97, "sign": -1, "x1000": 1000, "rpm": 30 / math.pi}
# 3% of a count is a fraction, which is too easy to notice; a count is put out by one instead.
COUNT_STEPS = {"+3%": 1, "-3%": -1}
HARMLESS = {"zero key", "magnitude's sign", "same size"}


def applies(answer: Answer, field: str, error: str) -> bool:
    has_unit = error != "rpm" or answer.unit.name in ("rpm", "rad/s")
    return answer.is_numeric and has_unit and getattr(answer, field) is not None


def spoiled(answer: Answer, field: str, error: str) -> str:
    factor, step = FACTORS[error], 0
    if isinstance(answer, IntegerAnswer) and error in COUNT_STEPS:
        factor, step = 1, COUNT_STEPS[error]
    elif error == "rpm" and answer.unit.name == "rpm":
        factor = 1 / factor
    if field == "compute":
        assert answer.compute
        return f"{factor} * ({answer.compute.text})" + (f" + {step}" if step else "")
    figure = parse_amount(answer.expected or "")
    return f"{factor * figure.value + step:.8g} {figure.unit.name}".strip()


def validated(problem: Problem, names: list[str], field: str, error: str) -> Report:
    tree = problem.document.tree
    answers = tree["answers"] | {
        name: tree["answers"][name] | {field: spoiled(problem.record.answers[name], field, error)}
        for name in names
    }
    planted = Problem(replace(problem.document, tree=tree | {"answers": answers}))
    try:
        return validate_problem(planted, samples=0)
    except InputError as refusal:
        return Report(planted, (), (str(refusal),))


def stands_alone(problem: Problem, name: str) -> bool:
    answer = problem.record.answers[name]
    return not any(problem.answers_named(each) for each in answer.formulas)


def missed(problem: Problem, names: list[str], field: str, error: str) -> Iterator[str]:
    # Errors that cannot sway one another's verdicts are first tried in one go, to save time.
    apart = [name for name in names if field == "expected" or stands_alone(problem, name)]
    reports = validated(problem, apart, field, error).answers if apart else ()
    caught = {each.name for each in reports if each.verdict == Verdict.DIFFERS} & set(apart)
    for name in names:
        if name not in caught and not validated(problem, [name], field, error).faults:
            yield name


def cause_of_miss(answer: Answer, key: float, field: str, error: str) -> str:
    if abs(key) <= answer.margin.absolute:
        return "zero key"
    if error == "sign" and answer.ignores_sign:
        return "magnitude's sign"
    if isinstance(answer, DesignAnswer) and answer.expected and field == "compute":
        return "same size"
    if error in ("+3%", "-3%"):
        if answer.margin.relative > DEFAULT.relative:
            return "drawing tolerance"
        if answer.margin.absolute > DEFAULT.relative * abs(key):
            return "absolute tolerance"
        figure = parse_amount(answer.expected) if answer.expected else None
        if figure and (figure.last_place or 0) / 2 > DEFAULT.relative * abs(figure.value):
            return "printed digits"
    return "hole"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("records", nargs="*", type=Path)
    planted: Counter[tuple[str, str]] = Counter()
    misses = {kind: Counter[str]() for kind in product(FIELDS, FACTORS)}
    for problem in map(load_problem, parser.parse_args().records or record_paths()):
        clean = validate_problem(problem, samples=0)
        if clean.faults:
            raise SystemExit(f"fails with no error planted: {clean.faults[0]}")
        answers, keys = problem.record.answers, {a.name: a.computed for a in clean.answers}
        for field, error in misses:
            names = [name for name in answers if applies(answers[name], field, error)]
            planted[field, error] += len(names)
            for name in missed(problem, names, field, error):
                cause = cause_of_miss(answers[name], float(keys[name] or 0), field, error)
                misses[field, error][cause] += 1
                if cause not in HARMLESS:
                    print(f"missed {error} in {problem.id}: {name}.{field} ({cause})", flush=True)
    for (field, error), causes in misses.items():
        if count := planted[field, error]:
            caught = count - causes.total()
            share = f"caught {caught} of {count} ({caught / count:.1%})"
            print(
                f"{field:8} {error:5} {share}", *(f"{c} {n}" for c, n in causes.items()), sep="; "
            )


if __name__ == "__main__":
    main()
