"""What was added to format 1 after its first release. Never edit these files either.

The folder is a desk's. Its exam has tables, a word, generated models, parts and outcomes.
101 answered online, 102 is in an uploaded sheet, and 103 on a scanned page.
`later` holds the fields that the exam's own files do not use.
"""

import json
import shutil
from pathlib import Path

import pytest

import grader
from grader.exams.storage import load_made_exam
from grader.formats.sheets import SheetOptions
from grader.formats.uploads import uploads_in
from grader.jobs.desk.drafts import Draft
from grader.jobs.desk.folders import answer_sources, exams_under
from grader.jobs.desk.uploads import UploadFolder


@pytest.fixture
def desk(tmp_path):
    """A copy, since grading keeps its readings of scans beside the exam."""
    return shutil.copytree(Path(__file__).with_name("format-1-additions"), tmp_path / "desk")


def scores(student):
    return [answer["score"] for answer in student["answers"].values()]


def test_the_class_is_graded_with_its_overrides_and_its_correction(desk):
    shutil.rmtree(desk / "sources")
    grades = grader.grade(desk / "made", answer_sources(desk / "made"))
    online, in_a_sheet, scanned = grades["students"]
    # 100 MPa is another cell of the table, and √(4·12000/100π) = 12.36 mm follows from it.
    assert scores(online) == [1, 1, 0, 1, 1, 0.75, 2, 2]
    assert online["answers"]["1d"]["status"] == "follow_through"
    # 1a is upside down, 1c was retyped, and a wrong 3a is raised to a quarter of 2 points.
    assert scores(in_a_sheet) == [0, 1, 1, 1, 1, 1, 2, 0.5]
    # 1a was typed from the scan, and the drawing's page is missing.
    assert scores(scanned) == [1, 1, 1, 1, 1, 0, 2, 0.5]
    assert [student["mark"] for student in grades["students"]] == [8.75, 7.5, 7.5]
    # 160 rpm is 3.2% from 600·19/69, and the correction widened the tolerance to 5%.
    changes = [
        (c["student"], c["label"], c["old_score"], c["new_score"]) for c in grades["changes"]
    ]
    assert changes == [("102", "2a", 0, 2)]
    assert [(item["student"], item["cause"], item["label"]) for item in grades["review"]] == [
        ("103", "missing_page", None),
        ("102", "answer", "1f"),
    ]
    assert [student["outcomes"] for student in (online, in_a_sheet)] == [
        {
            "G1": {"share": pytest.approx(4.75 / 6), "attained": True},
            "G2": {"share": 1, "attained": True},
        },
        {
            "G1": {"share": pytest.approx(5 / 6), "attained": True},
            "G2": {"share": 2.5 / 4, "attained": False},
        },
    ]


def test_the_stored_variants_are_solved_again_to_their_stored_keys(desk, mechgrade):
    """An edit to every record makes a regrade compute each key from the frozen data and models."""
    formulas = {"plate": b"joint.max_force", "train": b"train.speed", "linkage": b"mech.moving"}
    for name, formula in formulas.items():
        path = desk / "sources" / f"{name}.yaml"
        path.write_bytes(path.read_bytes().replace(formula, b"1 * " + formula))
    made = desk / "made"
    keys = (made / "key-corrected.csv").read_bytes()
    run = mechgrade("grade", made, made / "key.csv", "--regrade", "--json")
    assert run.status == 0, run.err
    assert len(json.loads((made / "corrections.json").read_bytes())["earlier"]) == 1
    assert (made / "key-corrected.csv").read_bytes() == keys


def test_the_desk_finds_its_exams_and_their_uploads(desk):
    assert [folder.name for folder in exams_under(desk)] == ["ban-nhap", "made"]
    uploads = UploadFolder(desk / "made/answers").listed()
    assert [(each.upload.name, each.is_set_aside) for each in uploads] == [
        ("bản cũ.csv", True),
        ("lớp 1.csv", False),
        ("scans.tif", False),
    ]
    assert uploads[1].upload.options.columns == {"1b": "#3"}


def test_a_draft_is_made_for_its_class_list(desk):
    draft = Draft(desk / "ban-nhap", desk)
    assert list(draft.plan().problems) == ["plate"]
    [roster] = UploadFolder(draft.folder / "class").listed()
    assert roster.upload.name == "danh sách.csv"
    grader.make_exam(draft.path, draft.folder, roster=roster.path, pdf=False)
    [student] = grader.grade(draft.folder, draft.folder / "key.csv")["students"]
    assert (student["id"], student["mark"]) == ("201", 10)


def test_a_record_with_its_table_file(desk):
    report = grader.validate(desk / "sources/plate.yaml")
    assert report["passed"]
    assert [answer["verdict"] for answer in report["answers"]] == ["agrees"] * 6 + ["manual"]


def test_the_exam_file(desk):
    grader.make_exam(desk / "sources/exam.yaml", desk / "again", count=2, pdf=False)
    grades = grader.grade(desk / "again", desk / "again/key.csv")
    assert [student["mark"] for student in grades["students"]] == [10, 10]


def test_a_log_of_two_corrections(desk):
    shutil.copy(desk / "later/corrections.json", desk / "made")
    grades = grader.grade(desk / "made", answer_sources(desk / "made"))
    # The second adds a link to each key. Everyone has at least a quarter of that answer's 2 points.
    changes = [(c["student"], c["label"], c["new_score"]) for c in grades["changes"]]
    assert changes == [("102", "2a", 2), ("101", "3a", 0.5), ("102", "3a", 2)]


def test_overrides_with_a_seen_doubt_and_a_fraction(desk):
    shutil.copy(desk / "later/overrides.yaml", desk / "made")
    grades = grader.grade(desk / "made", answer_sources(desk / "made"))
    _, in_a_sheet, scanned = (student["answers"]["1f"] for student in grades["students"])
    assert in_a_sheet["score"] == 0.5
    assert (scanned["score"], scanned["review"]) == (0, False)


def test_overrides_of_a_variant_and_of_a_page(desk):
    shutil.copy(desk / "later/seating.yaml", desk / "made/overrides.yaml")
    online, _, scanned = grader.grade(desk / "made", answer_sources(desk / "made"))["students"]
    # 12 kN is right on variant 1012, and 15 kN on 1030.
    assert (online["variant"], online["answers"]["1b"]["score"]) == ("1030", 0)
    assert scanned["mark"] is None


def test_an_exam_file_with_a_closing_note_and_signatures(desk):
    grader.make_exam(desk / "later/exam.yaml", desk / "again", count=1, pdf=False)
    exam = load_made_exam(desk / "again")
    head = exam.settings.signatures[1]
    texts = [text.get("en") for text in (exam.settings.closing, head.name, head.date)]
    assert texts == ["Hand this paper in.", "Sample name", "17 December 2018"]
    assert list(exam.labels) == ["1a", "1b"]


def test_an_upload_with_every_option(desk):
    [upload] = uploads_in(desk / "later").values()
    options = upload.options
    assert options == SheetOptions({"1b": "#3"}, options.worksheets, "cp1258", "dmy")
    assert list(options.worksheets) == ["Lớp 1"]
