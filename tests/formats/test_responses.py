"""The same two students' answers, saved in many ways, must get the same marks."""

import csv
import io
import json
import unicodedata
from datetime import date
from pathlib import Path

import pytest
import xlsxwriter

HEADER = ["student_id", "name", "1a", "1b", "1c"]
ROWS = [
    ["001", "Sinh viên mẫu Một", "-60 N.m", "600 N", "10,0 m/s"],
    ["002", "Sinh viên mẫu Đôi", "-41 Nm", "410 N", "10"],
]
MARKS = [
    ("001", "Sinh viên mẫu Một", ["correct", "correct", "correct"]),
    ("002", "Sinh viên mẫu Đôi", ["wrong", "follow_through", "missing_unit"]),
]
TITLE = [["TRƯỜNG MẪU"], ["Bảng trả lời, học kỳ 1; lớp mẫu"], []]
FOOTER = [[], ["Tổng cộng", "", "2"], ["", "", "Ngày 20 tháng 12 năm 2026"], ["", "Giảng viên"]]


def text(rows=None, delimiter=","):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter).writerows(rows or [HEADER, *ROWS])
    return out.getvalue()


def in_cp1258(content):
    """Windows writes a vowel with its shape, and then its tone as a mark of its own."""
    tones = "\u0300\u0301\u0303\u0309\u0323"
    letters = []
    for letter in content:
        parts = unicodedata.normalize("NFD", letter)
        shape = unicodedata.normalize("NFC", "".join(p for p in parts if p not in tones))
        letters.append(shape + "".join(p for p in parts if p in tones))
    return "".join(letters).encode("cp1258")


def workbook(**sheets):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"default_date_format": "d-mmm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    if isinstance(cell, tuple):
                        sheet.write_formula(number, column, cell[0], None, cell[1])
                    else:
                        sheet.write(number, column, cell)
    return out.getvalue()


def with_header(*header):
    return text([header, *ROWS]).encode()


def marks(graded):
    return [
        (student["id"], student["name"], [a["status"] for a in student["answers"].values()])
        for student in graded["students"]
    ]


FILES = {
    "bom.csv": text().encode("utf-8-sig"),
    "utf16.txt": text(delimiter="\t").encode("utf-16"),
    "utf16-unmarked.csv": text().encode("utf-16-le"),
    "cp1258.csv": in_cp1258(text(delimiter=";")),
    "decomposed.csv": unicodedata.normalize("NFD", text()).encode(),
    "declared.csv": ("sep=;\r\n" + text(delimiter=";")).encode(),
    "old-mac.csv": text().replace("\r\n", "\r").encode(),
    "titled.csv": text([*TITLE, HEADER, ROWS[0], [], HEADER, ROWS[1], *FOOTER], ";").encode(),
    "vietnamese.csv": with_header("MSSV", "HỌ VÀ TÊN", "Câu 1a", "câu 1.b", "CÂU 1C"),
    "wordy.csv": with_header("Mã SV", "Họ tên", "1a. Mô men", "Q1b: Pull", "1(c)"),
    "named.csv": with_header("Student ID", "Full name", "1.T", "1.F_t", "v"),
    "name-apart.csv": text(
        [["STT", "Mã số sinh viên", "Họ", "Tên", *HEADER[2:]]]
        + [["1", row[0], *row[1].rsplit(" ", 1), *row[2:]] for row in ROWS]
    ).encode(),
    "google.csv": text(
        [["Dấu thời gian", "Địa chỉ email", "Nhập MSSV của bạn", *HEADER[1:]]]
        + [["20/12/2026 9:05:03", "sample@example.org", *row] for row in ROWS]
    ).encode(),
    "microsoft.xlsx": workbook(
        Form1=[
            [
                "ID",
                "Start time",
                "Completion time",
                "Email",
                "Name",
                "MSSV",
                "Họ và tên",
                *HEADER[2:],
                "Points - 1c",
            ]
        ]
        + [[n, "", "12/20/26 9:05:03", "anonymous", "", *row, 0] for n, row in enumerate(ROWS, 1)]
    ),
    "long.csv": text(
        [["MSSV", "Họ tên", "Câu", "Trả lời"]]
        + [[*row[:2], HEADER[at], row[at]] for at in (2, 3, 4) for row in ROWS]
    ).encode(),
    "later-sheet.xlsx": workbook(Notes=TITLE, Data=[*TITLE, HEADER, *ROWS, *FOOTER]),
    "two-rows.xlsx": workbook(Data=[["MSSV", "Họ tên", "Câu 1"], ["", "", "a", "b", "c"], *ROWS]),
    "grouped.csv": text(
        [["MSSV", "Họ tên", "Đáp số", "", ""], ["", "", *HEADER[2:]], *ROWS]
    ).encode(),
    "misnamed.xls": workbook(Data=[HEADER, *ROWS]),
}


@pytest.mark.parametrize("name", FILES)
def test_a_sheet_saved_another_way(course, name):
    graded = course.grade(course.write(name, FILES[name]), exam="exam.yaml")
    assert (marks(graded), graded["review"]) == (MARKS, [])


@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_other_workbooks_and_their_error_cells(course, ending):
    """The files were saved by LibreOffice from ROWS, with a third student whose 1a is =1/0."""
    graded = course.grade(Path(__file__).with_name(f"responses.{ending}"), exam="exam.yaml")
    assert marks(graded) == [*MARKS, ("003", "", ["unreadable", "blank", "blank"])]


def test_a_folder_with_a_file_for_each_student(course):
    one, two = (dict(zip(HEADER, row, strict=True)) for row in ROWS)
    course.write("class/a.json", json.dumps(one, indent="\t"))
    course.write(
        "class/002.yaml",
        f"name: {two['name']}\nanswers:\n  1: {{T: -41 Nm}}\n"
        "  1b: {value: 410, unit: N}\n  1c: 10",
    )
    course.write("class/broken.yaml", "1a: [")
    course.write("class/scan.pdf", b"%PDF")
    graded = course.grade("class", exam="exam.yaml")
    assert sorted(marks(graded)) == MARKS
    assert [Path(item["file"]).name for item in graded["review"]] == ["broken.yaml", "scan.pdf"]


def test_cells_that_excel_made_its_own(course):
    header = ["id", "1a", "1b (kN)", "1c. Speed (m/s)"]
    rows = [
        [1, ("=-60 Nm", "#NAME?"), 0.6, date(2026, 1, 10)],
        [2, ("=1/0", "#DIV/0!"), "600 N", 10],
    ]
    graded = course.grade(course.write("a.xlsx", workbook(Data=[header, *rows])), exam="exam.yaml")
    assert [statuses for *_, statuses in marks(graded)] == [
        ["correct", "correct", "correct"],
        ["unreadable", "correct", "correct"],
    ]
    assert [(item["row"], item["label"]) for item in graded["review"]] == [(2, "1c"), (3, "1a")]


@pytest.mark.parametrize(
    ("row", "cause"),
    [("000,x,-60,0 Nm,600 N,10 m/s", "shifted_row"), ('000,x,"-60 Nm,600 N,10 m/s', "stray_quote")],
)
def test_a_damaged_row_is_flagged_and_spoils_no_other(course, row, cause):
    course.write("a.csv", text([HEADER]) + row + "\n" + text(ROWS))
    graded = course.grade("a.csv", exam="exam.yaml")
    assert marks(graded)[1:] == MARKS
    assert (graded["review"][0]["cause"], graded["review"][0]["row"]) == (cause, 2)


@pytest.mark.parametrize(
    "times",
    [
        ("46376,545", "46376.385"),
        ("2 thg 12, 2026 9:05", "3 thg 11, 2026 9:05"),
        ("2 Tháng mười hai 2026 9:05", "3 Tháng mười 2026 9:05"),
    ],
    ids=["serial numbers", "short months", "months in words"],
)
def test_the_later_submission_counts_however_its_time_is_written(course, times):
    rows = [["Timestamp", "id", "1b"], [times[0], "1", "600 N"], [times[1], "1", "41 N"]]
    graded = course.grade(course.write("a.csv", text(rows)), exam="exam.yaml")
    assert marks(graded) == [("1", "", ["blank", "correct", "blank"])]


def test_a_unit_in_full_width_brackets_and_a_rule_under_the_rows(course):
    content = text([["id", "1c （m/s）"], ["1", "10"], ["-----"]])
    graded = course.grade(course.write("a.csv", content), exam="exam.yaml")
    assert marks(graded) == [("1", "", ["blank", "blank", "correct"])]


def test_a_percentage_that_a_spreadsheet_stores_as_a_share(course):
    course.write("pull.yaml", "{format: 1, id: a, statement: a, answers: {e: {compute: 0.708}}}")
    rows = [["id", "1a (%)"], [1, 0.708], [2, 70.8], [3, "0,708 %"]]
    graded = course.grade(course.write("a.xlsx", workbook(Data=rows)), exam="exam.yaml")
    assert [statuses for *_, statuses in marks(graded)] == [["correct"], ["correct"], ["wrong"]]


def test_a_null_value_in_a_students_file(course):
    content = json.dumps({"1b": {"value": None, "unit": "N"}})
    graded = course.grade(course.write("1.json", content), exam="exam.yaml")
    assert marks(graded) == [("1", "", ["blank"] * 3)]


def test_windows_1252_with_the_letters_that_it_lost(course):
    content = "Mã SV;H? và tên;1a;1b;1c\n1;Zoë;-60 N·m;2×300 N;10 m/s\n".encode("cp1252")
    graded = course.grade(course.write("a.csv", content), exam="exam.yaml")
    assert (marks(graded), graded["review"]) == ([("1", "Zoë", ["correct"] * 3)], [])


@pytest.mark.parametrize(
    ("name", "content", "flags"),
    [
        ("a.xlsx", workbook(A=[HEADER, *ROWS], B=[HEADER, ROWS[0]]), ["--sheet", "A"]),
        ("a.csv", with_header("Khóa", *HEADER[1:]), ["--column", "id=Khóa"]),
        ("a.csv", text([[*HEADER, "Câu 1a"], *ROWS]).encode(), ["--column", "1a=#3"]),
    ],
    ids=["worksheets", "no id", "two columns"],
)
def test_what_is_ambiguous_is_refused_with_the_flag_that_settles_it(course, name, content, flags):
    run = course.run("grade", "exam.yaml", course.write(name, content))
    assert run.status == 2 and flags[0] in run.err
    assert marks(course.grade(name, *flags, exam="exam.yaml")) == MARKS


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"student_id,x\n1,2\n", "no column is an answer"),
        (b"PK\x03\x04 cut short", "is damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "is damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "a PDF or a picture"),
        (bytes(range(256)), "not a text file"),
    ],
)
def test_a_file_that_is_no_sheet(course, content, message):
    run = course.run("grade", "exam.yaml", course.write("a.csv", content))
    assert run.status == 2 and message in run.err


def test_a_roster_with_a_title_and_a_signature(course):
    rows = [
        ["STT", "Mã SV", "Họ đệm", "Tên"],
        [1, "007", "Sinh viên", "Một"],
        [2, 20110002, "Sinh viên", "Hai"],
    ]
    path = course.write(
        "class.xlsx", workbook(Lớp=[*TITLE, *rows, *FOOTER, ["", "", "Người ký mẫu"]])
    )
    key = course.make(flags=["--roster", path])
    assert [(row["student_id"], row["name"]) for row in key] == [
        ("007", "Sinh viên Một"),
        ("20110002", "Sinh viên Hai"),
    ]
    assert "Người ký mẫu" in course.made.err


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("1,A\n1,B", "roster.csv:3: the id 1 is also at roster.csv:2"),
        (",A\n2,B", "roster.csv:2: A has no student id"),
        ("2.011E+07,A", "has rounded the id"),
        ("", "lists no students"),
    ],
)
def test_a_roster_that_cannot_be_used(course, rows, message):
    course.write("roster.csv", f"MSSV,Họ tên\n{rows}")
    run = course.run("exam", "exam.yaml", "--roster", "roster.csv", "--out", "made")
    assert run.status == 2 and message in run.err


@pytest.mark.parametrize(
    "content",
    [
        'id,1a kNm,"1b. Lực vòng, kN",1c m/s\ncong,-0.06,0.6,10',
        "id,1a,1b,1c\n,kNm,kN,m/s\ncong,-0.06,0.6,10",
        "id,1a,Đơn vị,1b,Đơn vị,1c,Unit\ncong,-0.06,kNm,0.6,kN,10,m/s",
    ],
)
def test_units_kept_apart_from_their_numbers(course, content):
    lines = content.splitlines()
    names = ["name", *[""] * (len(lines) - 2), "Sample"]
    course.write("a.csv", "\n".join(map(",".join, zip(lines, names, strict=True))))
    graded = course.grade("a.csv", exam="exam.yaml")
    assert (marks(graded), graded["review"]) == ([("cong", "Sample", ["correct"] * 3)], [])


def test_worksheets_that_were_not_read_are_listed(course):
    with xlsxwriter.Workbook(course.folder / "a.xlsx") as book:
        for name, rows in {"A": [HEADER, ROWS[0]], "B": [HEADER, ROWS[1]], "C": ROWS}.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        book.get_worksheet_by_name("B").hide()
    review = course.grade("a.xlsx", exam="exam.yaml")["review"]
    assert [item["file"] for item in review] == ["a.xlsx [B]", "a.xlsx [C]"]
    assert marks(course.grade("a.xlsx", "--sheet", "A", "--sheet", "B", exam="exam.yaml")) == MARKS
