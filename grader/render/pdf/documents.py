"""What the templates are given: an exam's papers and solutions as plain data."""

import math
import string
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, cached_property

from grader.exams.exam import Exam, Part, Student
from grader.exams.outcomes import where_assessed
from grader.messages import catalogue
from grader.problems.entries import Key
from grader.problems.symbols import symbol_in
from grader.problems.text import Text
from grader.quantities.printing import format_number, format_unit
from grader.render.content import Ask, Content, points_text
from grader.render.pdf.pieces import (
    Data,
    figure_of,
    line_of,
    may_outgrow_a_page,
    prose_of,
    tables_of,
    text_of,
)
from grader.working.lines import maths, with_minus

_HEADINGS = ("institution", "course", "date", "duration", "instructions", "closing")
_MOST_KEY_COLUMNS = 7
_LIGATURES = "Th Qu ff fi fj fl ft tt ffi ffl"


class Documents:
    def __init__(self, exam: Exam) -> None:
        self._exam = exam
        self._language = exam.language
        self._codes: dict[tuple[int, str], list[str]] = defaultdict(list)
        """The variants in which each question is each problem."""
        for question, pool in enumerate(exam.pools):
            for problem_id in pool:
                for code, draws in exam.variants.items():
                    if draws[question].problem == problem_id:
                        self._codes[question, problem_id].append(code)
        self._rows: dict[tuple[str, int], tuple[Content, int]] = {}
        for (question, problem_id), codes in self._codes.items():
            solution = exam.solve([exam.variants[code][question] for code in codes])
            points = {part.name: part.points for part in exam.parts(question, problem_id)}
            content = Content(solution, exam.language, points)
            self._rows |= {(code, question): (content, row) for row, code in enumerate(codes)}
        self._holders: dict[str, list[str]] = defaultdict(list)
        for student in exam.students:
            self._holders[student.variant].append(text_of(f"{student.id} {student.name}".strip()))
        self._questions = cache(self._questions_of)
        self._outcomes = cache(self._outcomes_of)

    def paper(self, student: Student) -> Data:
        return self.heading | {
            "name": text_of(student.name),
            "student_id": text_of(student.id) if self._exam.students else "",
            "variant": student.variant,
            "questions": self._questions(student.variant),
            "has_answer_pages": self._exam.settings.answer_pages,
            "outcomes": self._outcomes(*(d.problem for d in self._exam.variants[student.variant])),
            "signatures": [
                {name: self._prose(getattr(signature, name)) for name in ("role", "name", "date")}
                for signature in self._exam.settings.signatures
            ],
        }

    @cached_property
    def specimen(self) -> str:
        """The letters that one student's paper may have and another's lack."""
        names = "".join(text_of(student.id + student.name) for student in self._exam.seats)
        return " ".join([*sorted({*names, *string.ascii_letters}), _LIGATURES])

    def keys(self, codes: Sequence[str]) -> Data:
        return self.heading | {"tables": list(self._key_tables(set(codes)))}

    def solution(self, code: str) -> Data:
        return self.heading | {
            "variant": code,
            "students": self._holders[code],
            # Its template makes the content itself, and so only of the lines that are new to it.
            "questions": {"as_is": list(self._worked(code))},
        }

    @cached_property
    def heading(self) -> Data:
        settings, language = self._exam.settings, self._language
        heading = {name: self._prose(getattr(settings, name)) for name in ("title", *_HEADINGS)}
        return heading | {
            "title": heading["title"] or text_of(self._exam.title),
            "language": language,
            "points": points_text(self._exam.points, language),
            "words": {name: words[language] for name, words in catalogue("paper").items()},
        }

    def _prose(self, text: Text | None) -> Data | None:
        return prose_of(text.segments(self._language, {})) if text else None

    def _outcomes_of(self, *problems: str) -> list[Data]:
        return [
            {
                "code": text_of(name),
                "text": self._prose(outcome.text),
                "assessed_by": where_assessed(self._exam, outcome, list(problems)),
            }
            for name, outcome in self._exam.settings.outcomes.items()
        ]

    def _questions_of(self, code: str) -> list[Data]:
        questions = []
        for index, draw in enumerate(self._exam.variants[code]):
            content, row = self._rows[code, index]
            statement = content.statement(row)
            parts = zip(self._exam.parts(index, draw.problem), statement.asks, strict=True)
            # A lecturer's `set` and `show` rules would move and restyle labels that are text.
            is_sealed = bool(self._exam.settings.template)
            figures = [figure_of(figure, is_sealed=is_sealed) for figure in statement.figures]
            questions.append(
                {
                    "number": index + 1,
                    "title": prose_of(statement.title),
                    "points": points_text(self._exam.question_points(index), self._language),
                    "statement": prose_of(statement.text),
                    "is_long": may_outgrow_a_page(statement.text),
                    "figures": [*figures, *tables_of(statement.tables)],
                    "parts": [self._part(part, ask) for part, ask in parts],
                }
            )
        return questions

    def _part(self, part: Part, ask: Ask) -> Data:
        return {
            "label": part.label,
            "ask": prose_of(ask.prompt),
            "hint": text_of(ask.hint),
            "symbol": prose_of([maths(ask.symbol)]) if ask.symbol else None,
            "points": points_text(part.points, self._language),
            "manual": not part.answer.has_key,
            "is_symbolic": part.answer.is_symbolic,
        }

    def _worked(self, code: str) -> Iterator[Data]:
        for index, question in enumerate(self._questions(code)):
            content, row = self._rows[code, index]
            worked = content.worked(row)
            steps = [
                {
                    **{name: part[name] for name in ("label", "ask", "points")},
                    "method": prose_of(step.method),
                    "lines": list(map(line_of, step.lines)),
                    "result": text_of(step.result),
                    "ends_in_key": part["is_symbolic"] and bool(step.lines),
                }
                for part, step in zip(question["parts"], worked.steps, strict=True)
            ]
            yield {
                **{name: question[name] for name in ("number", "title", "points")},
                # The steps say what was read in the paper's tables.
                "figures": [figure for figure in question["figures"] if "image" in figure],
                "given": list(map(prose_of, worked.given)),
                "passages": [
                    {"title": prose_of(passage.title), "lines": list(map(line_of, passage.lines))}
                    for passage in worked.passages
                ],
                "steps": steps,
                "diagrams": list(map(figure_of, worked.figures)),
            }

    def _key_tables(self, wanted: set[str]) -> Iterator[Data]:
        exam = self._exam
        for (question, problem_id), all_codes in self._codes.items():
            codes = [code for code in all_codes if code in wanted]
            parts = [p for p in exam.parts(question, problem_id) if p.answer.has_key]
            if not (codes and parts):
                continue
            formulas = self._key_formulas(codes[0], question)
            parts = [part for part in parts if part.label not in formulas]
            keys = [exam.variants[code][question].key for code in codes]
            tables = math.ceil(len(parts) / _MOST_KEY_COLUMNS) or 1
            for table in range(tables):
                shown = parts[table * len(parts) // tables : (table + 1) * len(parts) // tables]
                yield {
                    "number": question + 1,
                    "title": self._questions(codes[0])[question]["title"],
                    "columns": [self._key_column(problem_id, part) for part in shown],
                    "rows": [
                        [code, *(self._key_cell(part, key[part.name]) for part in shown)]
                        for code, key in zip(codes, keys, strict=True)
                    ],
                    "formulas": formulas if table == tables - 1 else {},
                }

    def _key_formulas(self, code: str, question: int) -> Data:
        """By label, the keys that are typeset once, below the table."""
        parts = self._exam.parts(question, self._exam.variants[code][question].problem)
        if not any(part.answer.is_symbolic for part in parts):
            return {}
        content, row = self._rows[code, question]
        return {
            part.label: line_of(step.lines[-1])["body"]
            for part, step in zip(parts, content.worked(row, with_figures=False).steps, strict=True)
            if part.answer.is_symbolic and step.lines
        }

    def _key_column(self, problem_id: str, part: Part) -> Data:
        symbol = symbol_in(self._exam.problems[problem_id], part.name, self._language)
        return {
            "label": part.label,
            "symbol": prose_of([maths(symbol)]) if part.answer.is_equation else None,
            "unit": format_unit(part.answer.unit, self._language) if part.answer.is_numeric else "",
        }

    def _key_cell(self, part: Part, key: Key) -> str:
        if isinstance(key, str):
            return text_of(part.answer.text(key, self._language))
        return with_minus(format_number(key, self._language, digits=part.answer.digits(key)))
