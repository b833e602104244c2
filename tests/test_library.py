import inspect
from datetime import UTC, datetime

import numpy as np
import pytest

import grader
from grader import shapes


def test_the_public_names_and_their_arguments():
    """Programs depend on these. Add to them, and never take away."""
    promised = {
        "load": "problem",
        "solve": "problem given steps language",
        "check": "problem answers given language",
        "validate": "problem figures language",
        "make_exam": "exam_file out roster count seed pdf overwrite language",
        "collect": "exam opens closes minutes checks zone url extra replace_codes release language",
        "grade": "exam sheets out overrides marks_for match_on provisional release language",
    }
    assert set(grader.__all__) == {*promised, "Problem", "InputError"}
    for name, arguments in promised.items():
        assert " ".join(inspect.signature(getattr(grader, name)).parameters).startswith(arguments)


def test_the_library_returns_what_the_commands_print(course):
    problem = grader.load(course.folder / "pull.yaml")
    made = grader.make_exam("exam.yaml", "made", count=3, pdf=False)
    assert (problem.id, made["papers"]) == ("pull", 3)
    pairs = [
        (grader.solve(problem, given={"d": "1 m"}), ["solve", "pull.yaml", "--set", "d=1 m"]),
        (grader.check(problem, {"v": "20 m/s"}), ["check", "pull.yaml", "v=20 m/s"]),
        (grader.grade("made", "made/key.csv", out="results"), ["grade", "made", "made/key.csv"]),
    ]
    for returned, command in pairs:
        assert returned == course.run(*command, "--json").json
    assert [grader.validate(problem)] == course.run("validate", "pull.yaml", "--json").json[
        "problems"
    ]
    assert (course.folder / "results/marks.csv").exists()


def test_unusable_input_raises_the_one_error():
    with pytest.raises(grader.InputError, match="unknown problem"):
        grader.solve("nothing-like-it")


@pytest.mark.parametrize("language", ["en", "vi"])
def test_the_steps_are_those_of_the_worked_solution(course, language):
    solved = grader.solve("pull.yaml", given={"d": "1 m"}, steps=True, language=language)
    command = ["show", "pull.yaml", "--set", "d=1 m", "--solution", "--json", "--lang", language]
    assert solved["steps"] == course.run(*command).json["steps"]
    assert solved["steps"][-1]["answer"] == "50 m/s"
    assert "steps" not in grader.solve("pull.yaml")


def test_validation_draws_unless_told_not_to(course, monkeypatch):
    monkeypatch.setattr("grader.jobs.validating.drawing_faults", lambda _: ["cannot be drawn"])
    assert grader.validate("pull.yaml")["faults"] == ["cannot be drawn"]
    assert grader.validate("pull.yaml", figures=False)["faults"] == []


@pytest.mark.parametrize(
    "call",
    [
        lambda **more: grader.solve("nothing", **more),
        lambda **more: grader.check("nothing", {}, **more),
        lambda **more: grader.validate("nothing", **more),
        lambda **more: grader.make_exam("exam.yaml", "made", **more),
        lambda **more: grader.collect("nothing", **more),
        lambda **more: grader.grade("nothing", "sheet.csv", **more),
    ],
)
def test_errors_come_in_the_language_of_the_call(course, call):
    def error(**more):
        with pytest.raises(grader.InputError) as raised:
            call(**more)
        return str(raised.value)

    assert not error(language="vi").isascii()
    assert error().isascii()
    assert error(language="fr") == "language must be one of en, vi"


def test_collecting_is_set_up_and_changed(course):
    course.make("001", "002")
    grader.collect("made", closes="2099-01-05T23:59+07:00", url="https://exam.example.edu")
    before = course.rows("made/access.csv")
    collected = grader.collect("made", minutes=45, extra={"002": 15}, replace_codes="001")
    after = course.rows("made/access.csv")

    assert collected == course.run("collect", "made", "--json").json
    assert collected["settings"]["closes"].startswith("2099-01-05")
    assert collected["settings"]["minutes"] == 45
    assert [each["extra_minutes"] for each in collected["students"]] == [0, 15]
    assert after[0]["code"] != before[0]["code"]
    assert after[1] == before[1]
    assert after[0]["link"].startswith("https://exam.example.edu/e/")
    for shape, returned in [
        (shapes.Collected, collected),
        (shapes.CollectionSettings, collected["settings"]),
        (shapes.StudentProgress, collected["students"][0]),
        (shapes.SeatedStudent, collected["students"][0]["student"]),
    ]:
        assert set(returned) == set(shape.__annotations__)


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ({"checks": 1.5}, "whole number"),
        ({"checks": "2"}, "whole number"),
        ({"minutes": "45"}, "must be a number"),
        ({"minutes": float("nan")}, "from 0 to"),
        ({"extra": {"001": "15"}}, "must be a number"),
    ],
)
def test_a_refused_setting_leaves_the_store_usable(course, setting, cause):
    course.make("001")
    before = grader.collect("made")
    with pytest.raises(grader.InputError, match=cause):
        grader.collect("made", **setting)
    assert grader.collect("made") == before


def test_settings_may_come_from_a_data_frame(course):
    course.make("101")
    closes, extra = datetime(2099, 1, 5, 10, tzinfo=UTC), {np.int64(101): np.int64(15)}
    collected = grader.collect("made", closes=closes, checks=np.int64(2), extra=extra)
    assert datetime.fromisoformat(collected["settings"]["closes"]) == closes
    assert collected["settings"]["checks"] == 2
    assert collected["students"][0]["extra_minutes"] == 15


def test_one_mistyped_id_replaces_no_code(course):
    course.make("001")
    grader.collect("made")
    before = course.rows("made/access.csv")
    with pytest.raises(grader.InputError, match="no student '009'"):
        grader.collect("made", replace_codes=["001", "009"])
    course.run("collect", "made", "--replace-code", "001", "--replace-code", "009")
    grader.collect("made")
    assert course.rows("made/access.csv") == before


def test_results_are_released_and_withdrawn(course):
    course.make("001")
    assert grader.collect("made")["released"] is None
    grader.grade("made", "made/hand-ins.sqlite", release=True)
    assert grader.collect("made")["released"]
    assert grader.collect("made", release=False)["released"] is None
    assert grader.collect("made", release=True)["released"]


def test_hiding_results_that_are_hidden_changes_nothing(course):
    course.make("001")
    assert grader.collect("made", minutes=30, release=False)["released"] is None
    store = (course.folder / "made/hand-ins.sqlite").read_bytes()
    assert course.run("collect", "made", "--withdraw").status == 0
    assert (course.folder / "made/hand-ins.sqlite").read_bytes() == store


@pytest.mark.parametrize("language", ["en", "vi"])
def test_an_error_names_the_argument_and_following_it_works(course, language):
    course.make("001")
    with pytest.raises(grader.InputError, match="`overwrite=True`"):
        grader.make_exam("exam.yaml", "made", count=1, pdf=False, language=language)
    assert "--force" in course.run("exam", "exam.yaml", "--count", "1", "--out", "made").err
    with pytest.raises(grader.InputError, match='`closes="now"`'):
        grader.collect("made", minutes=30, release=True, language=language)
    assert grader.collect("made", closes="now", release=True)["released"]


def test_marks_are_written_for_a_gradebook(course):
    course.make("AB1")
    grader.grade("made", "made/key.csv", out="results", marks_for="moodle", match_on="username")
    [row] = course.rows("results/marks-moodle.csv")
    assert next(iter(row.values())) == "ab1"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"marks_for": "moodle"}, "give out too"),
        ({"marks_for": "paper", "out": "results"}, "marks_for must be one of moodle, canvas"),
        ({"match_on": "name"}, "match_on must be one of"),
    ],
)
def test_a_file_for_import_that_cannot_be_written_is_refused(course, options, cause):
    course.make("001")
    with pytest.raises(grader.InputError, match=cause):
        grader.grade("made", "made/key.csv", **options)
