"""What a class shares and does in blocks must stay each student's own."""

import json
from dataclasses import replace
from pathlib import Path

import grader
from grader.exams import copying, marker, students_text
from grader.jobs.grading import GradingRequest, grade_files

IDS = [f"S{number}" for number in range(7)]


def test_the_blocks_of_a_large_class_change_nothing(course, monkeypatch):
    course.write("exam.yaml", "format: 1\nquestions:\n" + "  - {problem: pull.yaml}\n" * 3)
    keys = course.make(*IDS)
    labels = [f"{question}{part}" for question in "123" for part in "abc"]
    rows = [{"student_id": key["student_id"]} | {x: key[x] for x in labels} for key in keys]
    rows[5] = rows[1] | {"student_id": "S5"}
    sheet = course.sheet(rows)
    whole = course.grade(sheet)
    monkeypatch.setattr(marker, "_CHUNK", 3)
    monkeypatch.setattr(copying, "_STUDENTS_AT_ONCE", 2)
    monkeypatch.setattr(students_text, "_MOST_FORMS_KEPT", 2)

    assert course.grade(sheet) == whole
    assert whole == json.loads(json.dumps(grader.grade("made", sheet)))
    assert [(x["cause"], x["student"]) for x in whole["review"]] == [("other_variant", "S5")]


def test_students_with_one_mistake_are_each_told_their_own_data(course):
    course.write(
        "pull.yaml",
        """\
        format: 1
        id: pull
        statement: A wheel of diameter {d}.
        given: {d: {value: 200 mm, vary: [160 mm, 180 mm, 224 mm, 250 mm]}}
        answers:
          r: {ask: Radius, compute: d / 2, unit: mm, mistakes: [{compute: d, say: "Halve {d}."}]}
        """,
    )
    keys = course.make("A", "B", "C")
    diameters = [f"{2 * float(key['1a'].split()[0]):g}" for key in keys]
    rows = [{"student_id": s, "1a": f"{d} mm"} for s, d in zip("ABC", diameters, strict=True)]

    students = course.grade(course.sheet(rows))["students"]

    assert len(set(diameters)) == 3
    for student, diameter in zip(students, diameters, strict=True):
        assert f"Halve {diameter}" in student["answers"]["1a"]["feedback"]


def graded(course, texts):
    course.make(*IDS)
    rows = [{"student_id": each, "1a": text} for each, text in zip(IDS, texts, strict=False)]
    return grade_files(GradingRequest(Path("made"), [Path(course.sheet(rows))])).grades


def test_a_students_text_cannot_disturb_the_written_json(course):
    texts = ['"typed":""', "%b %s 5 %", 'a",\n"b', '"answers":{}', '"read_as":null\\', "5 N"]
    grades = graded(course, texts)

    written = list(map(json.loads, students_text.students_text(grades)))

    for student, paper in zip(written, grades.results, strict=True):
        answers = {marked.part.label: grades.answer_json(marked) for marked in paper.answers}
        assert student == grades.json_without_answers(paper) | {"answers": answers}
    assert [student["answers"]["1a"]["typed"] for student in written] == [*texts, ""]


def test_half_a_character_leaves_whole_json(course):
    grades = graded(course, ["5 N"])
    paper = grades.results[0]
    paper.answers.texts = ("ế\udc80", *paper.answers.texts[1:])
    paper = replace(paper, student=replace(paper.student, name="\udc80"))

    (written,) = map(json.loads, students_text.students_text(replace(grades, results=[paper])))

    assert (written["name"], written["answers"]["1a"]["typed"]) == ("?", "ế?")
    assert written["answers"]["1a"]["read_as"] == {"value": 5, "unit": "N"}
