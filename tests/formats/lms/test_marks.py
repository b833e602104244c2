import csv

import pytest


@pytest.fixture
def marks(made, mechgrade):
    """Grades two students, on 3.5 and 1 of 9 points, and gives a marks file's rows."""
    moment = made.moment("1012")
    sheet = made.sheet(
        [["id", "1a", "1b", "1d"], ["SV001", f"{moment} N*m", 2, "cw"], ["SV003", "", 1, ""]]
    )

    def run(gradebook, match_on):
        flags = ["--out", made.root / "out", "--marks-for", gradebook, "--match-on", match_on]
        assert mechgrade("grade", made.folder, sheet, *flags).status == 0
        text = (made.root / "out" / f"marks-{gradebook}.csv").read_text(encoding="utf-8")
        return list(csv.reader(text.splitlines()))

    return run


@pytest.mark.parametrize(
    ("match_on", "header", "known_by"),
    [
        ("id-number", "ID number", "SV00{}"),
        ("username", "Username", "sv00{}"),
        ("email", "Email address", "sample{}@example.invalid"),
    ],
)
def test_moodle_gets_the_chosen_id_and_no_row_for_the_absent(marks, match_on, header, known_by):
    assert marks("moodle", match_on) == [
        [header, "Name", "Sample 1/2"],
        [known_by.format(1), "Sample 1", "3.5"],
        [known_by.format(3), "Sample 3", "1"],
    ]


def test_canvas_gets_its_own_columns(marks):
    assert marks("canvas", "id-number")[:3] == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Sample 1/2"],
        ["Points Possible", "", "", "", "", "9"],
        ["Sample 1 [SV001]", "", "SV001", "", "", "3.5"],
    ]
    assert marks("canvas", "username")[2][1:4] == ["", "", "SV001"]


def test_an_earlier_marks_file_does_not_outlive_its_marks(made, marks):
    marks("canvas", "id-number")
    marks("moodle", "id-number")
    assert not (made.root / "out" / "marks-canvas.csv").exists()


def test_a_marks_file_needs_a_folder_of_results(made, mechgrade):
    sheet = made.sheet([["id", "1b"], ["SV001", 1]])
    assert "give --out" in mechgrade("grade", made.folder, sheet, "--marks-for", "moodle").err


@pytest.mark.parametrize("match_on", ["id-number", "username", "email"])
@pytest.mark.parametrize("stranger", ["SV009", "stranger@example.invalid"])
def test_someone_not_on_the_roster_is_left_out_and_listed(made, stranger, match_on, mechgrade):
    sheet = made.sheet([["id", "variant", "1b"], ["SV001", "", 2], [stranger, "1012", 1.5]])
    known_by, left_out = made.marks_for_moodle(mechgrade, sheet, match_on)
    assert (len(known_by), list(left_out)) == (1, [stranger])
    assert "not on the roster" in left_out[stranger] and "1.5" in left_out[stranger]
    assert "not_in_marks_file" in (made.root / "out/review.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("match_on", "kept", "unmatched"),
    [("id-number", "SV001", "a@example.invalid"), ("email", "a@example.invalid", "SV001")],
)
def test_without_a_roster_no_value_goes_under_the_wrong_field(
    made, mechgrade, match_on, kept, unmatched
):
    sheet = made.sheet([["id", "email", "1b"], ["SV001", "", 2], ["", "a@example.invalid", 1]])
    known_by, left_out = made.marks_for_moodle(mechgrade, sheet, match_on, made.root / "exam.yaml")
    assert (known_by, list(left_out)) == ([kept], [unmatched])


def test_two_students_with_one_email_never_get_each_others_mark(made, mechgrade):
    made.edit("roster.csv", "sample2@", "sample1@")
    made.make()
    sheet = made.sheet([["id", "1b"], ["SV001", 2], ["SV002", 1], ["SV003", 1]])
    known_by, left_out = made.marks_for_moodle(mechgrade, sheet, "email")
    assert (known_by, list(left_out)) == (["sample3@example.invalid"], ["SV001", "SV002"])


def test_a_note_counts_the_exported_marks_that_wait_on_review(course):
    first, second = course.make("1", "2")
    rows = [{"id": "1", "1a": first["1a"]}, {"id": "2", "1a": "5 or 6 N*m"}]
    flags = ["--out", "results", "--marks-for", "moodle"]
    (note,) = course.grade(course.sheet(rows), *flags)["warnings"]
    assert note.startswith("the files for import hold 1 marks that may still change")
    rows[1]["1a"] = second["1a"]
    assert course.grade(course.sheet(rows), *flags)["warnings"] == []
