"""A graded class."""

import json
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grader.exams.attainment import Attainment, Earned, class_attainment, earned
from grader.exams.exam import Draw, Exam, Student
from grader.exams.marked import Marked, MarkedAnswers
from grader.exams.outcomes import assesses
from grader.exams.review import Review
from grader.exams.students_text import students_text
from grader.exams.submissions import ScannedPage
from grader.marking.feedback import feedback, mark_json
from grader.marking.marks import Status
from grader.messages import say
from grader.shapes import ClassOutcome, Graded, GradedStudent, MarkedAnswer


@dataclass(frozen=True, slots=True)
class MarkedPaper:
    student: Student
    submitted: bool
    answers: MarkedAnswers
    score: float
    """In the exam's points."""
    mark: float | None
    """On the exam's scale, rounded; None for a student who has nothing to mark, or whose
    answers are on a missing page."""
    is_pending: bool = False
    """It was read from paper or handed in online, and something in it waits for a person."""


class Change(NamedTuple):
    """A score that a correction changed."""

    student: Student
    label: str
    old_score: float
    new_score: float
    old_mark: float | None
    new_mark: float | None
    why: str
    correction: int
    """Which one, counted from 1."""


def scaled_mark(exam: Exam, score: float) -> float:
    mark = score * (exam.settings.scale or exam.points) / exam.points
    if step := exam.settings.round_to:
        mark = math.floor(mark / step + 0.5 + 1e-7) * step
    return min(round(mark, 6), exam.settings.scale or exam.points)


@dataclass(frozen=True)
class Grades:
    exam: Exam
    results: Sequence[MarkedPaper]
    review: Sequence[Review]
    changes: Sequence[Change] | None = None
    """None unless the exam's records have been corrected."""
    pages: Sequence[ScannedPage] = ()

    @property
    def scale(self) -> float:
        return self.exam.settings.scale or self.exam.points

    @property
    def submitted(self) -> list[MarkedPaper]:
        """Those who have a mark of their own making."""
        return [result for result in self.results if result.submitted and result.mark is not None]

    def outcomes_of(self, result: MarkedPaper) -> dict[str, Earned]:
        """By code."""
        settings = self.exam.settings
        if result.mark is None:
            return dict.fromkeys(settings.outcomes, Earned(None))
        outcomes, examples = {}, result.answers.examples
        for code, outcome in settings.outcomes.items():
            answers = [m for m in examples if assesses(outcome, m.question, m.part)]
            scores, points = [m.score for m in answers], [m.part.points for m in answers]
            outcomes[code] = earned(scores, points, settings.threshold_of(code))._replace(
                is_unsettled=any(marked.review for marked in answers)
            )
        return outcomes

    @cached_property
    def attainment(self) -> list[Attainment]:
        """Of each outcome, among those who handed something in."""
        students = [self.outcomes_of(result) for result in self.submitted]
        return [
            class_attainment(self.exam, code, [student[code] for student in students])
            for code in self.exam.settings.outcomes
        ]

    @property
    def may_be_pending(self) -> bool:
        return bool(self.pages) or any(result.is_pending for result in self.results)

    def blanks(self, draw: Draw) -> dict[str, str]:
        return self.exam.solve([draw]).blanks(self.exam.language)

    def feedback(self, marked: Marked) -> str:
        """A mark in the exam's language."""
        mark, answer = marked.mark, marked.part.answer
        if marked.crop and not answer.has_key and mark.status == Status.BLANK:
            # It is the score that is blank, and the picture is the student's answer.
            return say("marking.not_scored", self.exam.language)
        labels = None
        if mark.carried_from or mark.doubts:
            labels = self.exam.labels_of(marked.question, marked.draw.problem)
        return feedback(answer, mark, self.exam.language, lambda: self.blanks(marked.draw), labels)

    def to_json(self, notes: Sequence[str] = ()) -> Graded:
        graded = self.json_without_students(notes)
        graded["students"] = list(map(json.loads, students_text(self)))
        return graded

    def json_without_students(self, notes: Sequence[str] = ()) -> Graded:
        return {
            "scale": self.scale,
            "students": [],
            "review": [
                {
                    "cause": item.cause,
                    "student": item.student or None,
                    "label": item.label or None,
                    "file": item.origin.file or None,
                    "row": item.origin.row,
                    "detail": item.detail,
                }
                for item in self.review
            ],
            "changes": [
                {
                    "student": change.student.id,
                    "label": change.label or None,
                    "old_score": change.old_score,
                    "new_score": change.new_score,
                    "old_mark": change.old_mark,
                    "new_mark": change.new_mark,
                    "why": change.why,
                    "correction": change.correction,
                }
                for change in self.changes or ()
            ],
            "warnings": list(notes),
            "pages": [
                {
                    "file": page.origin.file,
                    "page": page.origin.row or 1,
                    "outcome": page.outcome.value,
                    "student": page.student,
                    "side": page.side,
                }
                for page in self.pages
            ],
            "outcomes": list(map(self._outcome_json, self.attainment)),
        }

    def _outcome_json(self, attainment: Attainment) -> ClassOutcome:
        return {
            "code": attainment.code,
            "text": attainment.outcome.text.fill(self.exam.language, {}),
            "assessed_by": attainment.outcome.assessed_by,
            "threshold": attainment.threshold,
            "students": attainment.students,
            "mean": attainment.mean,
            "attained": attainment.attained,
            "share_attained": attainment.share_attained,
            "unsettled": attainment.unsettled,
        }

    def answer_json(self, marked: Marked) -> MarkedAnswer:
        points, words = marked.part.points, self.feedback(marked)
        data = mark_json(marked.mark, marked.typed, marked.score, points, words)
        if marked.reason:
            data["override"] = marked.reason
        if marked.is_settled:
            data["review"] = False
        if marked.original is not None:
            data["original"] = marked.original
        return data

    def json_without_answers(self, result: MarkedPaper) -> GradedStudent:
        return {
            "id": result.student.id,
            "name": result.student.name,
            "variant": result.student.variant,
            "submitted": result.submitted,
            "score": result.score,
            "points": self.exam.points,
            "mark": result.mark,
            "pending": result.is_pending,
            "answers": {},
            "outcomes": {
                code: {"share": own.share, "attained": own.is_attained}
                for code, own in self.outcomes_of(result).items()
            },
        }
