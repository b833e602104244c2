"""An exam with its problems, its variants and its students."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import product
from pathlib import Path
from string import ascii_lowercase
from typing import NamedTuple

import numpy as np

from grader.errors import InputError
from grader.exams.exam_file import ExamFile, Question
from grader.exams.outcomes import check_outcomes
from grader.exams.points import PrintedPoints, apportion, points_in_force
from grader.messages import Language, tr
from grader.problems.answers import Answer
from grader.problems.bank import find_problem
from grader.problems.document import Document, read_document
from grader.problems.entries import Key
from grader.problems.fields import read_fields
from grader.problems.problem import Problem
from grader.problems.solving import Solution, solve_batch


@dataclass(frozen=True, slots=True)
class Student:
    id: str
    name: str = ""
    variant: str = ""
    email: str = ""


@dataclass(frozen=True, slots=True)
class Draw:
    """One question of one variant. Numbers are in the units that the record gives them."""

    problem: str
    given: dict[str, Key]
    """Numbers, words, and the texts of generated models."""
    key: dict[str, Key]

    @property
    def identity(self) -> tuple[object, ...]:
        return self.problem, *sorted(self.given.items())


class Part(NamedTuple):
    """One answer as a paper asks it."""

    label: str
    name: str
    answer: Answer
    points: float


@dataclass(frozen=True)
class ExamPlan:
    """An exam file with its records, before any variant is drawn."""

    document: Document
    """The exam file as written."""
    settings: ExamFile
    problems: Mapping[str, Problem]
    pools: Sequence[Sequence[str]]
    """For each question, the ids of the problems that it may be."""
    printed_points: Sequence[PrintedPoints] = field(default=(), kw_only=True)
    """For each question, where papers were made on the scale. Without, points are as written."""

    @cached_property
    def language(self) -> Language:
        return self.settings.language

    @property
    def title(self) -> str:
        title = self.settings.title
        return title.fill(self.language, {}) if title else Path(self.document.name).stem

    @cached_property
    def points(self) -> float:
        return round(sum(map(self.question_points, range(len(self.pools)))), 9)

    @cached_property
    def labels(self) -> list[str]:
        """Every label that any paper has, in order."""
        return list(dict.fromkeys(part.label for parts in self._parts.values() for part in parts))

    def question_points(self, question: int) -> float:
        weight = self.question_weight(question)
        printed = self.printed_points
        return points_in_force(printed, question, weight) if printed else weight

    def question_weight(self, question: int) -> float:
        """Its points as the exam file or its record gives them."""
        asked = self.settings.questions[question]
        return asked.points or sum(asked.shares(self.problems[self.pools[question][0]]).values())

    @property
    def warnings(self) -> list[str]:
        """For each pool that takes its first problem's points, though its problems' differ."""
        warnings = []
        for index, asked in enumerate(self.settings.questions):
            pool = [self.problems[problem_id] for problem_id in self.pools[index]]
            worths = {round(sum(asked.shares(problem).values()), 9) for problem in pool}
            if asked.points is None and len(worths) > 1:
                warning = tr(
                    "these problems differ in worth, so each counts as much as '{id}'; "
                    "give the question `points` to choose",
                    id=pool[0].id,
                )
                warnings.append(self.document.describe(("questions", index, "one_of"), warning))
        return warnings

    def parts(self, question: int, problem_id: str) -> list[Part]:
        """The answers that a question, counted from 0, asks when it is this problem."""
        return self._parts[question, problem_id]

    def labels_of(self, question: int, problem_id: str) -> dict[str, str]:
        """By name."""
        return {part.name: part.label for part in self.parts(question, problem_id)}

    def worth(self, question: int, problem_id: str, name: str) -> float:
        return next(part.points for part in self.parts(question, problem_id) if part.name == name)

    @cached_property
    def _parts(self) -> dict[tuple[int, str], list[Part]]:
        parts = {}
        for question, pool in enumerate(self.pools):
            for problem in (self.problems[problem_id] for problem_id in pool):
                shares = self.settings.questions[question].shares(problem)
                points = self._shared(self.question_points(question), list(shares.values()))
                answers = problem.record.answers
                parts[question, problem.id] = [
                    Part(f"{question + 1}{_letters(index)}", name, answers[name], points[index])
                    for index, name in enumerate(shares)
                ]
        return parts

    def _shared(self, points: float, shares: Sequence[float]) -> list[float]:
        if self.printed_points:
            return apportion(points, shares)
        rate = points / (sum(shares) or 1)
        return [share * rate for share in shares]


@dataclass(frozen=True)
class Exam(ExamPlan):
    """A plan with its variants, their keys and their students."""

    seed: str
    variants: Mapping[str, Sequence[Draw]]
    """By code."""
    students: Sequence[Student] = ()
    """The roster; empty where the exam was made for a count."""
    shares_variants: bool = False

    @classmethod
    def of(cls, plan: ExamPlan, seed: str, variants: Mapping[str, Sequence[Draw]]) -> "Exam":
        return cls(plan.document, plan.settings, plan.problems, plan.pools, seed, variants)

    @property
    def seats(self) -> Sequence[Student]:
        """Who gets a paper: the roster, or one unnamed student for each variant."""
        return self.students or [Student(code, "", code) for code in self.variants]

    def paper(self, code: str) -> list[tuple[Draw, Part]]:
        """Every answer of a variant, in order."""
        draws = enumerate(self.variants[code])
        return [(draw, part) for index, draw in draws for part in self.parts(index, draw.problem)]

    def solve(self, draws: Sequence[Draw]) -> Solution:
        """Draws of one problem, solved as a batch."""
        return solve_draws(self.problems[draws[0].problem], draws)


def solve_draws(problem: Problem, draws: Sequence[Draw]) -> Solution:
    names = [*problem.record.given, *problem.case_names]
    data = {name: np.array([draw.given[name] for draw in draws]) for name in names}
    return solve_batch(problem, data, len(draws))


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + ascii_lowercase[index % 26]


def draws_from(solution: Solution) -> list[Draw]:
    given = {name: values.tolist() for name, values in solution.data.items()}
    keys = {name: values.tolist() for name, values in solution.keys.items()}
    return [
        Draw(
            solution.problem.id,
            {name: values[row] for name, values in given.items()},
            {name: values[row] for name, values in keys.items()},
        )
        for row in range(solution.size)
    ]


def load_exam_file(path: Path) -> ExamPlan:
    return plan_from(read_document(path), path.parent)


def plan_from(document: Document, folder: Path) -> ExamPlan:
    """`folder` is where the paths of its records start."""
    if isinstance(document.tree, dict) and "answers" in document.tree:
        raise document.error(
            (), tr("this is a record; an exam file lists records under `questions`")
        )
    settings = read_fields(ExamFile, document)
    problems: dict[str, Problem] = {}
    pools = []
    find = cache(find_problem)
    for index, question in enumerate(settings.questions):
        place = ("questions", index, "one_of" if question.one_of else "problem")
        try:
            pool = [find(reference, folder) for reference in dict.fromkeys(question.references)]
        except InputError as error:
            raise document.error(place, str(error)) from None
        for problem in pool:
            if problems.setdefault(problem.id, problem).document.tree != problem.document.tree:
                raise document.error(
                    place, tr("two different records have the id '{id}'", id=problem.id)
                )
            if fault := _fault_of_parts(question, problem):
                raise document.error(("questions", index, "parts"), fault)
            if not any(question.shares(problem).values()):
                raise document.error(place, tr("no answer of '{id}' has any points", id=problem.id))
        pools.append(list(dict.fromkeys(problem.id for problem in pool)))
    plan = ExamPlan(document, settings, problems, pools)
    check_outcomes(plan, document)
    return plan


def _fault_of_parts(question: Question, problem: Problem) -> str:
    answers, asked = problem.record.answers, question.shares(problem)
    for name in question.parts or ():
        if name not in answers:
            return tr(
                "'{id}' has no answer '{name}'; it has {names}",
                id=problem.id,
                name=name,
                names=", ".join(answers),
            )
    if not asked:
        return tr("choose at least one answer")
    in_asks = {
        name: set(answer.ask.blanks if answer.ask else ()) for name, answer in answers.items()
    }
    printed = problem.record.statement.blanks.union(*(in_asks[name] for name in asked))
    for name, left_out in product(asked, answers):
        if lost := (in_asks[left_out] - printed) & problem.behind[name]:
            return tr(
                "'{name}' needs {value}, which only '{other}' states; ask that too",
                name=name,
                value=min(lost),
                other=left_out,
            )
    return ""
