import json
import zipfile
from pathlib import Path

import pytest
from openpyxl import load_workbook

from grader import files
from grader.errors import InputError

HOSTILE = ["=1+1", "+SUM(A1)", "@cmd", "<script>alert(1)</script>", "[bold red]x\x1b[2J"]


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file()
    }


def test_the_gradebook_and_each_students_own_page(course):
    a, b, _ = course.make("007", "../b", "absent")
    course.grade(course.sheet([a, b | {"1a": "-41 Nm", "1c": "?"}]), "--out", "results")
    written = contents(course.folder / "results")
    assert written["marks.csv"].startswith(b"\xef\xbb\xbfstudent_id,")
    assert [(row["student_id"], row["mark"]) for row in course.rows("results/marks.csv")] == [
        ("007", "4"),
        ("../b", "1"),
        ("absent", ""),
    ]
    book = load_workbook(course.folder / "results/gradebook.xlsx")
    assert book.sheetnames == ["Marks", "Answers", "Review"]
    assert list(book["Marks"].values)[1][:4] == ("007", "Sample 1", a["variant"], 4)
    assert list(book["Answers"].values)[4][3:5] == ("-41 Nm", "-41 N·m")
    assert book["Review"].max_row == 3

    assert {name for name in written if "/" in name} == {"feedback/007.html", "feedback/___b.html"}
    page = written["feedback/___b.html"].decode()
    assert all(shown in page for shown in ["-41 Nm", "-41 N·m", b["1b"], "Sample 2"])
    assert not any(other in page for other in ["Sample 1", a["variant"], a["1b"]])
    assert b"Cronbach" in written["report.html"] and b"http:" not in written["report.html"]


def test_students_text_stays_text(course):
    rows = [{"student_id": n, "name": text, "1a": text} for n, text in enumerate(HOSTILE)]
    run = course.run("grade", "exam.yaml", course.sheet(rows), "--out", "results")
    assert "[bold red]x" in run.out and "\x1b" not in run.out
    names = [row["name"] for row in course.rows("results/marks.csv")]
    assert names == [f"'{text}" for text in HOSTILE[:3]] + HOSTILE[3:]
    with zipfile.ZipFile(course.folder / "results/gradebook.xlsx") as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist())
    for name, content in contents(course.folder / "results").items():
        assert not (name.endswith(".html") and b"<script" in content)
    assert b"&lt;script&gt;" in contents(course.folder / "results")["feedback/3.html"]


def test_grading_is_repeatable_to_the_byte_and_leaves_its_inputs_alone(course):
    key = course.make(*"abcdef")
    course.sheet([row | {"1b": f"{100 * n},250 N"} for n, row in enumerate(key)])
    inputs = contents(course.folder)
    first = course.grade("sheet.csv", "--out", "one")
    assert json.dumps(first) == json.dumps(course.grade("sheet.csv", "--out", "two"))
    assert contents(course.folder / "one") == contents(course.folder / "two")
    assert inputs.items() <= contents(course.folder).items()


def test_grading_again_removes_its_own_stale_pages_and_nothing_else(course):
    a, b = course.make("a", "b")
    course.grade(course.sheet([a, b]), "--out", "results")
    course.write("results/feedback/mine.html", "kept")
    course.grade(course.sheet([a]), "--out", "results")
    assert set(contents(course.folder / "results/feedback")) == {"a.html", "mine.html"}


def test_an_input_is_never_overwritten(course):
    course.sheet(course.make("a"), "marks.csv")
    run = course.run("grade", "made", "marks.csv", "--out", ".")
    assert run.status == 2 and "is an input" in run.err


NEW = {"a.csv": b"new", "pages/1.html": b"new", "b.csv": b"new", "z.xlsx": b"new"}
OLD = {"a.csv": b"old", "pages/0.html": b"old", "z.xlsx": b"old", "stale": b"old", "mine": b"old"}


@pytest.mark.parametrize(
    ("step", "error"),
    [
        ("write_bytes", OSError(28, "No space left on device")),
        ("replace", PermissionError(13, "Permission denied")),
        ("write_bytes", KeyboardInterrupt()),
    ],
)
def test_a_write_that_fails_at_its_last_file_leaves_all_as_it_was(
    tmp_path, monkeypatch, step, error
):
    files.write_files(tmp_path, OLD)
    real = getattr(Path, step)

    def failing(path, argument):
        if path.name == "z.xlsx":
            raise error
        return real(path, argument)

    with monkeypatch.context() as patch, pytest.raises((InputError, KeyboardInterrupt)):
        patch.setattr(Path, step, failing)
        files.write_files(tmp_path, NEW, remove=["stale", "pages/0.html"])
    assert contents(tmp_path) == OLD
    files.write_files(tmp_path, NEW, remove=["stale", "pages/0.html"])
    assert contents(tmp_path) == NEW | {"mine": b"old"}


@pytest.mark.parametrize("before", [{}, OLD], ids=["a new folder", "over old files"])
def test_a_write_waits_for_a_virus_scanner_to_let_go(tmp_path, monkeypatch, before):
    folder = tmp_path / "results"
    if before:
        files.write_files(folder, before)
    real, refused = Path.replace, set()

    def refusing_once(source, target):
        if target not in refused:
            refused.add(target)
            raise PermissionError(13, "Access is denied")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", refusing_once)
    files.write_files(folder, NEW)
    assert refused and contents(folder) == before | NEW
