"""Where a sheet keeps its units, labels and students. The keys are −60 N·m, 600 N and 10 m/s."""

import pytest


def graded(course, content, exam="exam.yaml"):
    result = course.grade(course.write("a.csv", content), exam=exam)
    scores = {each["id"]: each["score"] for each in result["students"] if each["submitted"]}
    causes = [item["cause"] for item in result["review"] if item["cause"] != "no_submission"]
    return scores, causes


def pull(course, header, typed):
    scores, causes = graded(course, f"id;1a;{header};1c\n1;-;{typed};-\n")
    return scores["1"], causes


@pytest.mark.parametrize(
    "header",
    [
        "1b. Lực vòng tính bằng kN",
        "1b. Tính lực vòng theo kN, làm tròn 2 chữ số",
        "1b. Lực vòng (đơn vị là kN)",
        "1b. Lực vòng (kN, 2 chữ số thập phân)",
        "1b. Lực vòng [kN] (1 điểm)",
        "1b. Lực vòng kN (1 điểm)",
        "1b. What is the pull in kN?",
        "1b. Lực vòng - kN",
        "1b. F/kN",
        "1b_kN",
        "Ý 1b (kN)",
        "4. Câu 1b (đơn vị: kN)",
        "1b. Lực (F kN)",
        "1B (K N)",
        "1b. Lực vòng bằng bao nhiêu kN?",
        "Q1(b) Pull in kN to 3 s.f.",
        "Lực vòng (1b) [kN]",
        "Đáp số câu 1b (kN)",
        "1b. Belt tension (T), kN",
        "1b. Belt tension (kN) (T)",
        "1b. Lực vòng khi P = 5 N (kN)",
        "1b (×10³ N)",
        "1b (x1000 N)",
        "1b (N) (×10³)",
        "1b (nghìn N)",
        "1b. F / 10³ N",
        "Câu 1, ý b (ĐVT: kN)",
        "Bài 1 câu b) Lực vòng: kN",
    ],
)
def test_a_headers_unit_wherever_it_stands(course, header):
    assert pull(course, header, "0,6") == (1, [])
    assert pull(course, header, "600 N") == (1, [])
    assert pull(course, header.upper(), "0,6") == (1, [])


@pytest.mark.parametrize(
    ("header", "key", "typed", "score", "causes"),
    [
        ("1A (M)", "2 m", "2", 1, []),
        ("1A. BÁN KÍNH TÍNH BẰNG M", "2 m", "2", 1, []),
        ("1A. ĐƯỜNG KÍNH MM", "2 m", "2000", 1, []),
        ("1A. THỜI GIAN (S)", "2 s", "2", 1, []),
        ("1A. GÓC ÔM ĐỘ", "2 deg", "2", 1, []),
        ("1a (w)", "2 W", "2", 1, []),
        ("1a. Độ tăng nhiệt (K)", "2 K", "2", 1, []),
        ("1a (Nghìn N)", "2 N", "0.002", 1, []),
        ("1A. MÔ ĐUN (M)", "2 mm", "2", 0.5, ["header_symbol"]),
        ("1a. Quãng đường (S)", "2 m", "2", 0.5, []),
    ],
)
def test_a_unit_in_the_other_case(course, header, key, typed, score, causes):
    answer = f"{{x: {{compute: {key}, unit: {key.split()[1]}}}}}"
    course.write("pull.yaml", f"{{format: 1, id: a, statement: a, answers: {answer}}}")
    assert graded(course, f"id,{header}\n1,{typed}") == ({"1": score}, causes)


@pytest.mark.parametrize(
    "header",
    [
        "1b. Belt tension (T)",
        "1b. Belt tension T",
        "1b. Lực vòng (Ft)",
        "1b. Lực trong thanh MN",
        "1b. Lực vòng khi P = 5 kN",
        "1b. Lực vòng (P = 5 kN)",
        "1b. Lực vòng (100 N)",
    ],
)
def test_a_symbol_or_a_given_is_no_unit(course, header):
    assert pull(course, header, "600") == (0.5, [])


def test_a_factor_that_may_multiply_or_divide_is_listed(course):
    assert pull(course, "1b. F×10³ (N)", "0,6") == (0, ["header_factor"])


@pytest.mark.parametrize(
    ("header", "score"),
    [("Góc (⁰)", 1), ("Góc ôm độ", 1), ("Góc là bao nhiêu độ?", 1), ("Biên độ", 0.5)],
)
def test_degrees(course, header, score):
    record = "{format: 1, id: a, statement: a, answers: {x: {compute: 30 deg, unit: deg}}}"
    course.write("pull.yaml", record)
    assert graded(course, f"id,1a. {header}\n1,30") == ({"1": score}, [])


def test_an_answers_name_that_reads_like_another_header(course):
    record = "{format: 1, id: a, statement: a, answers: {M_A: {compute: 3 N*m, unit: N*m}}}"
    course.write("pull.yaml", record)
    assert graded(course, "id,M_A (Nm)\n1,3") == ({"1": 1}, [])


def test_a_module_is_not_in_metres(course):
    course.write(
        "pull.yaml", "{format: 1, id: a, statement: a, answers: {m: {compute: 4 mm, unit: mm}}}"
    )
    assert graded(course, "id,1a. Mô đun (m)\n1,4") == ({"1": 0.5}, ["header_symbol"])
    assert graded(course, "id,1a. Mô đun (m) [mm]\n1,4") == ({"1": 1}, [])


@pytest.mark.parametrize(
    "content",
    [
        "id,1a,1b,1c\nĐơn vị,kNm,kN,m/s\n1,-0.06,0.6,10",
        "id,1a,1b,1c\n,Mô men (kNm),Lực vòng (kN),[m/s]\n1,-0.06,0.6,10",
        ",kNm,kN,m/s\nid,1a,1b,1c\n1,-0.06,0.6,10",
        ",1a,1b,1c\nid,Mô men (kNm),Lực (kN),Vận tốc (m/s)\n1,-0.06,0.6,10",
        "id,Câu 1 (3 điểm),,\n,a,b,c\n,kNm,×10³ N,m/s\n1,-0.06,0.6,10",
        "id,Mô men (kNm),Lực (kN),Vận tốc (m/s)\n,1a,1b,1c\n1,-0.06,0.6,10",
        "id,1a,,1b,,1c,\n,Giá trị,Đơn vị,Giá trị,Đơn vị,Giá trị,Đơn vị\n1,-0.06,kNm,0.6,kN,10,m/s",
        "id,1a,,1b,,1c,\n1,-0.06,kNm,0.6,kN,10,m/s",
        "id,1a,1b,1c,1a - đơn vị,Unit of 1b,ĐV câu 1c\n1,-0.06,0.6,10,kNm,kN,m/s",
        "id,1a (đơn vị),1b,1c\n1,-60 Nm,600 N,10 m/s",
        "id,name,1a,1b,1c\n(1),(2),(3),(4),(5)\nNhóm 1\n1,A,-60 Nm,600 N,10 m/s",
        "id,Câu,Trả lời\n1,1a,-60 Nm\n,1b,600 N\n,1c,10 m/s",
        "id,Câu,Đáp số (kN)\n1,1a,-60 Nm\n1,1b,0.6\n1,1c,10 m/s",
        "id,1a. Torque kN m,1b,1c\n1,-0.06,600 N,10 m/s",
    ],
)
def test_a_layout(course, content):
    assert graded(course, content) == ({"1": 4}, [])


def test_a_typed_unit_that_differs_from_its_column_is_listed(course):
    content = "id,1a,1b,Đơn vị,1c\n1,-,600 N,kN,-"
    assert graded(course, content) == ({"1": 1}, ["answer"])


def test_labels_that_start_again_are_not_the_student_above(course):
    content = "id,Câu,Trả lời\n1,1a,-60 Nm\n,1b,\n,1a,1 Nm\n,1b,600 N\n,1c,10 m/s"
    assert graded(course, content) == ({"1": 1}, [*["missing_id"] * 3, "missing_column"])


def test_a_total_of_the_ids_is_no_student(course):
    content = "STT,id,1a,1b,1c\n1,5,-60 Nm,600 N,10 m/s\nTotal,7,-60,600,10"
    assert graded(course, content) == ({"5": 4}, ["not_a_student"])


def test_a_row_that_lacks_a_cell_is_listed(course):
    content = "id,1a,1b,1c\n1,-60 Nm,600 N,10 m/s\n2,600 N,10 m/s"
    assert graded(course, content) == ({"1": 4, "2": 0}, ["short_row"])


FORM = "ID,Start time,Completion time,Email,Name,1a,1b,1c\n"
TIMES = "12/20/26 9:00:00,12/20/26 9:15:00"


def test_the_row_counter_of_microsoft_forms_is_nobodys_id(course):
    key = course.make("001", "002", "003")
    rows = [
        f"{number},{TIMES},{row['student_id']}@example.edu,,{row['1a']},{row['1b']},{row['1c']}\n"
        for number, row in enumerate(reversed(key), 1)
    ]
    assert graded(course, FORM + "".join(rows), "made") == ({"001": 4, "002": 4, "003": 4}, [])
    anonymous = f"1,{TIMES},anonymous,,1 Nm,1 N,1 m/s"
    assert graded(course, FORM + anonymous, "made") == ({}, ["missing_id"])
    assert graded(course, FORM + anonymous) == ({"1": 0}, [])


def test_an_id_inside_an_address_is_taken_and_listed(course):
    (row,) = course.make("20110001")
    content = f"{FORM}1,{TIMES},an.nv20110001@example.edu,An,{row['1a']},,"
    assert graded(course, content, "made") == ({"20110001": 1}, ["inferred_id"])


def test_the_column_that_holds_the_rosters_ids_is_the_ids(course):
    (row,) = course.make("20110001")
    content = f"SBD,Số thẻ,1a,1b,1c\n7,20110001,{row['1a']},,"
    assert graded(course, content, "made") == ({"20110001": 1}, [])


def test_a_drawings_score_beside_what_the_student_wrote(course):
    record = (course.folder / "pull.yaml").read_text("utf-8")
    course.write("pull.yaml", record + "  sketch: {kind: manual, points: 2}\n")
    content = "id,1a,1b,1c,1d,Điểm câu 1d\n1,,,,2,0.5"
    assert graded(course, content) == ({"1": 0.5}, ["unmatched_column"])
    # A form that has lost its timestamps is still written by students.
    content = "ID,Start time,MSSV,1a,1b,1c,1d\n1,,7,,,,2"
    assert graded(course, content) == ({"7": 2}, ["answer"])


@pytest.mark.parametrize(
    ("cells", "causes"),
    [
        (["600", "600", "601", "600 N"], ["column_unit"]),
        (["0.6", "0.6", "0.6", "600 N"], ["column_factor"]),
        (["0.6 N", "0.6 N", "0.6 N", "600 N"], ["doubtful_key"]),
        (["600", "600", "600 N", "600 N"], []),
    ],
)
def test_what_most_of_a_class_does_alike_is_said_once(course, cells, causes):
    rows = "".join(f"{number},-,{cell},-\n" for number, cell in enumerate(cells, 1))
    assert graded(course, f"id,1a,1b,1c\n{rows}")[1] == causes


@pytest.mark.parametrize("second", ["id,1a,1c,1b", "id,1a,1b (kN),1c"])
def test_a_second_table_with_other_columns_or_units_is_refused(course, second):
    sheet = course.write("a.csv", f"id,1a,1b (N),1c\n1,-,600,-\n{second}\n2,-,0.6,-\n")
    run = course.run("grade", "exam.yaml", sheet, "--json")
    assert run.status == 2
    assert "a.csv:3: a second header gives" in run.err


def test_a_second_header_that_only_differs_in_wording_is_not_refused(course):
    content = "id,1a,1b (N),1c\n1,-,600,-\nid,Câu 1a,Câu 1b [N],Câu 1c\n2,-,600,-\n"
    scores, _ = graded(course, content)
    assert scores["1"] == scores["2"] > 0


@pytest.mark.parametrize(
    ("header", "typed", "causes"),
    [
        ("Điểm 1a (2đ)", "1", []),
        ("Điểm câu 1a (tối đa 2)", "1", []),
        ("Điểm (1a)", "1", []),
        ("1a. Vẽ họa đồ, tỉ lệ 1/10", "1", []),
        ("1a (%)", "50%", []),
        ("1a (%)", "1", ["answer"]),
        ("1a (thang 10)", "1", ["answer"]),
        ("1a (/10)", "1", ["answer"]),
        ("Điểm 1a (0-4)", "1", ["answer"]),
        ("1a. Vẽ họa đồ (1 điểm)", "1", ["answer"]),
    ],
)
def test_a_score_under_a_header_that_gives_another_scale_is_listed(course, header, typed, causes):
    record = "{format: 1, id: a, statement: a, answers: {x: {kind: manual, points: 2}}}"
    course.write("pull.yaml", record)
    assert graded(course, f"id;{header}\n501;{typed}") == ({"501": 1}, causes)


def test_a_blank_score_is_only_waiting_whatever_the_scale(course):
    record = "{format: 1, id: a, statement: a, answers: {y: {compute: 1}, x: {kind: manual}}}"
    course.write("pull.yaml", record)
    assert graded(course, "id;1a;1b (thang 10)\n1;1;") == ({"1": 1}, ["not_scored"])


@pytest.mark.parametrize(
    ("content", "is_listed"),
    [
        ("id,1a,1b,1c\n1,-60,0 N.m,600 N", True),
        ("id,1a,1b,1c (m/s),Ghi chú\n1,-,-,9,95", True),
        ("id;1a;1b;1c\n1;-60;0 N.m;600 N", False),
        ("id,1a,1b,1c\n1,-60,600 N,10 m/s", False),
        ("id,1a,1b,1c,Ghi chú\n1,-60,600,10,2 tờ", False),
    ],
)
def test_a_number_cut_at_its_comma_in_a_row_of_full_width(course, content, is_listed):
    assert ("shifted_row" in graded(course, content)[1]) == is_listed
