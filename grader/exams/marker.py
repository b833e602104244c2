"""Marking every paper of a class by one edition of its exam."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

from grader.errors import InputError
from grader.exams.decisions import Decisions
from grader.exams.exam import Draw, Exam, Part, Student
from grader.exams.grades import MarkedPaper, scaled_mark
from grader.exams.marked import Marked, MarkedAnswers, MarkedColumn, add_columns
from grader.exams.misreadings import doubtful_readings
from grader.exams.mixed_papers import Assigned
from grader.exams.overrides import EVERYONE, Override
from grader.exams.review import Origin, ReviewList
from grader.exams.rulings import CHANGED_SINCE, Rulings
from grader.exams.submissions import MISSING_PAGE, Submission
from grader.marking.judging import mark_class
from grader.marking.marks import Mark, Status
from grader.marking.scores import read_score
from grader.messages import tr
from grader.problems.entries import Doubt, Key, Units
from grader.problems.solving import Solution
from grader.quantities.reading import is_blank

NOTHING = Submission(Student(""), Origin(), {})

# Bounds the memory that a solver's sweep over a cycle takes.
_CHUNK = 2500


class Marker:
    """Marks a class by one edition of its exam."""

    def __init__(self, decisions: Decisions, exam: Exam, review: ReviewList) -> None:
        self._exam, self._made = exam, decisions.made
        self._rulings = Rulings(decisions, review)

    def papers(self, assigned: Assigned) -> list[MarkedPaper]:
        rows = self._marked(assigned, range(len(self._exam.pools)))
        papers = []
        for (student, submission), answers in zip(assigned, rows, strict=True):
            if self._is_ruled(student, submission):
                answers = MarkedAnswers.of(self._ruled(student, submission, answers))
            papers.append(self._paper(student, submission, answers))
        self._rulings.check_all_were_used()
        return papers

    def again(
        self, papers: Sequence[MarkedPaper], assigned: Assigned, question: int
    ) -> list[MarkedPaper]:
        """The papers with one question marked afresh, as after new overrides on it."""
        marked = []
        rows = self._marked(assigned, [question])
        for paper, (student, row), answers in zip(papers, assigned, rows, strict=True):
            whole = [each for each in paper.answers if each.question != question]
            whole += self._ruled(student, row, answers) if self._is_ruled(student, row) else answers
            whole.sort(key=lambda each: each.question)
            marked.append(self._paper(student, row, MarkedAnswers.of(whole)))
        return marked

    def _marked(self, assigned: Assigned, questions: Iterable[int]) -> list[MarkedAnswers]:
        papers = [MarkedAnswers(self._exam.variants[student.variant]) for student, _ in assigned]
        for question in questions:
            for seats in _batches(papers, question):
                batch = [papers[seat] for seat in seats]
                columns = self._question(question, [assigned[seat] for seat in seats])
                add_columns(batch, columns)
        return papers

    def _is_ruled(self, student: Student, row: Submission | None) -> bool:
        named = self._rulings.students
        if student.id in named or row is None:
            return student.id in named
        return EVERYONE in named or any(each.attachment for each in row.writing.values())

    def _ruled(
        self, student: Student, row: Submission | None, answers: MarkedAnswers
    ) -> list[Marked]:
        return [self._rulings.scored(student, marked, row is not None) for marked in answers]

    def _paper(
        self, student: Student, row: Submission | None, answers: MarkedAnswers
    ) -> MarkedPaper:
        submitted = row is not None
        has_mark = submitted or student.id in self._rulings.students
        score = round(math.fsum([marked.score for marked in answers.examples]), 6)
        is_pending = False
        if row and (row.writing or row.was_sat):
            waiting = answers.awaiting_review()
            is_pending = bool(waiting) or row.id_is_doubtful
            has_mark = not any(MISSING_PAGE in m.mark.doubts and m.key is not None for m in waiting)
        mark = scaled_mark(self._exam, score) if has_mark else None
        return MarkedPaper(student, submitted, answers, score, mark, is_pending)

    def _question(self, question: int, batch: Assigned) -> list[MarkedColumn]:
        exam = self._exam
        draws = [exam.variants[student.variant][question] for student, _ in batch]
        solution = exam.solve(draws)
        if solution.failures:
            reason = solution.failures[0].reason
            raise InputError(tr("a variant of the exam cannot be solved: {reason}", reason=reason))
        rows = [submission or NOTHING for _, submission in batch]
        parts = exam.parts(question, draws[0].problem)
        texts, units, retyped = {}, {}, {}
        students = [student for student, _ in batch]
        for part in parts:
            texts[part.name], units[part.name] = _cells(rows, question, part)
            retyped[part.name] = self._rulings.retyped(students, part)
        for name, entries in retyped.items():
            for seat, entry in entries.items():
                texts[name][seat] = entry.typed or ""
        marks = mark_class(
            solution, texts, credits=exam.settings.credits, header_units=units, asked=texts
        )
        writing = {
            (seat, part.name): row.writing[part.label]
            for seat, row in enumerate(rows)
            for part in (parts if row.writing else ())
            if part.answer.has_key
            and part.label in row.writing
            and seat not in retyped[part.name]
            and not row.doubts.get(part.label)
        }
        misread = doubtful_readings(exam, draws, texts, marks, writing)
        with_sources = {seat for seat, row in enumerate(rows) if row.doubts or row.writing}
        columns = []
        for part in parts:
            name = part.name
            if part.answer.has_key:
                keys = _keys(solution, name, draws)
                column = MarkedColumn.of_marks(
                    question, part, draws, texts[name], marks[name], keys
                )
            else:
                column = MarkedColumn.of(
                    [
                        self._scored_by_hand(question, draw, part, row)
                        for draw, row in zip(draws, rows, strict=True)
                    ]
                )
            for seat in with_sources.union(retyped[name]):
                ruling, doubt = retyped[name].get(seat), misread.get((seat, name))
                if ruling or _is_noted(rows[seat], question, part):
                    column[seat] = _with_its_source(column[seat], rows[seat], ruling, doubt)
            columns.append(column)
        return columns

    def _scored_by_hand(self, question: int, draw: Draw, part: Part, row: Submission) -> Marked:
        """A marker scores out of the points that the paper printed. A student scores nothing."""
        text = row.scores.get(heading_in(row.scores, question, part), "")
        mark = read_score(text, self._made.worth(question, draw.problem, part.name))
        written = row.answers.get(heading_in(row.answers, question, part), "")
        if is_blank(text) and not is_blank(written):
            text, mark = written, mark._replace(doubts=(Doubt("marking.own_score"),))
        return Marked(question, draw, part, text, mark, None, mark.credit * part.points)


def heading_in(cells: Mapping[str, object], question: int, part: Part) -> str:
    """What a submission calls an answer."""
    return part.label if part.label in cells else f"{question + 1}.{part.name}"


def _batches(papers: Sequence[MarkedAnswers], question: int) -> Iterator[list[int]]:
    by_problem = defaultdict(list)
    for seat, paper in enumerate(papers):
        by_problem[paper.draws[question].problem].append(seat)
    for seats in by_problem.values():
        yield from (seats[start : start + _CHUNK] for start in range(0, len(seats), _CHUNK))


def _cells(rows: Sequence[Submission], question: int, part: Part) -> tuple[list[str], list[Units]]:
    """Each row's text for an answer, and the units of its header."""
    label = part.label
    with suppress(KeyError):
        return [row.answers[label] for row in rows], [row.units.get(label, ()) for row in rows]
    cells = [(row, heading_in(row.answers, question, part)) for row in rows]
    texts = [row.answers.get(heading, "") for row, heading in cells]
    return texts, [row.units.get(heading, ()) for row, heading in cells]


def _keys(solution: Solution, name: str, draws: Sequence[Draw]) -> list[Key | None]:
    """As just solved. Where a draw holds the same key, its copy serves and saves memory."""
    stored = [draw.key.get(name) for draw in draws]
    solved: list[Key | None] = solution.keys[name].tolist()
    return [old if new and old == new else new for old, new in zip(stored, solved, strict=True)]


def _is_noted(row: Submission, question: int, part: Part) -> bool:
    """Whether its source has more to say of an answer than its text."""
    return part.label in row.writing or bool(row.doubts.get(heading_in(row.doubts, question, part)))


def _with_its_source(
    marked: Marked, row: Submission, retyped: Override | None, misread: Doubt | None
) -> Marked:
    """With its picture, and either the source's doubts or the text that the lecturer replaced."""
    question, part, mark = marked.question, marked.part, marked.mark
    if written := row.writing.get(part.label):
        marked = marked._replace(crop=written.crop, attachment=written.attachment)
    if retyped:
        original = row.answers.get(heading_in(row.answers, question, part), "")
        marked = marked._replace(original=original, reason=retyped.reason)
        if retyped.was is not None and marked.work not in (retyped.was, retyped.typed):
            return marked._replace(mark=mark.doubted(CHANGED_SINCE))
        return marked
    doubts = (misread,) if misread else row.doubts.get(heading_in(row.doubts, question, part), ())
    if doubts and written and "?" in marked.typed:
        # Part of a number earns nothing, and that a ? is no digit needs no saying.
        marked, mark = marked._replace(score=0.0), Mark(Status.UNREADABLE)
    return marked._replace(mark=mark.doubted(*doubts))
