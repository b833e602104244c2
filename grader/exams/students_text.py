"""A class's JSON as text. Each example is written once, with blanks for a student's own."""

import json
from collections.abc import Iterator
from itertools import chain
from typing import TYPE_CHECKING

from pydantic_core import to_json

from grader.exams.marked import Marked, MarkedAnswers

if TYPE_CHECKING:
    from grader.exams.grades import Grades

_MOST_FORMS_KEPT = 10_000


def students_text(grades: "Grades") -> Iterator[bytes]:
    """Each `GradedStudent`, as compact JSON."""
    forms: dict[int, bytes] = {}
    for paper in grades.results:
        if len(forms) > _MOST_FORMS_KEPT:
            forms.clear()
        own_forms = [
            forms.get(id(example)) or forms.setdefault(id(example), _form(grades, example))
            for example in paper.answers.examples
        ]
        answers = b",".join(own_forms) % _blanks(paper.answers)
        student = _text(grades.json_without_answers(paper))
        yield student.replace(b'"answers":{}', b'"answers":{%b}' % answers, 1)


def _form(grades: "Grades", example: Marked) -> bytes:
    """An answer under its label, with a blank for its text and one for its value.

    No string can be taken for a key, since its quotation marks are escaped.
    """
    data = grades.answer_json(example)
    data["typed"] = ""
    if data["read_as"]:
        data["read_as"]["value"] = ""
    form = _text({example.part.label: data})[1:-1].replace(b"%", b"%%")
    form = form.replace(b'"typed":""', b'"typed":%b').replace(b'"value":""', b'"value":%b')
    return form.replace(b'"read_as":null', b'"read_as":%b')


def _blanks(answers: MarkedAnswers) -> tuple[bytes, ...]:
    """Each answer's text and value. An indent parts them by a line break, which no string holds."""
    own = list(chain.from_iterable(zip(answers.texts, answers.values, strict=True)))
    return tuple(_text(own, indent=0)[2:-2].split(b",\n"))


def _text(data: object, indent: int | None = None) -> bytes:
    try:
        return to_json(data, indent=indent)
    except ValueError:
        # It refuses the half characters that an undecodable name or file leaves.
        text = json.dumps(data, ensure_ascii=False, indent=indent, separators=(",", ":"))
        return text.encode(errors="replace")
