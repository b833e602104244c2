"""The same two sample students, listed in many ways."""

import pytest

BOTH = [("20110001", "Sinh Viên Một"), ("20110002", "Sinh Viên Mẫu Hai")]
ONE, TWO = (",".join(student) for student in BOTH)

ROSTERS = {
    "no header": f"1,{ONE}\n2,{TWO}",
    "unknown header": f"STT,Điện thoại,Khóa,Họ tên\n1,0900000001,{ONE}\n2,0900000002,{TWO}",
    "a counter called ID": f"ID,Code,Name\n1,{ONE}\n2,{TWO}",
    "an empty id column": f"ID number,Username,Name\n,{ONE}\n,{TWO}",
    "numbered columns": f"STT,MSSV,Họ tên\n1,2,3\n1,{ONE}\n2,{TWO}",
    "headings": f"MSSV,Họ tên\nCK20A1,\n{ONE}\n,Lớp CK20B\nPhòng thi: 201,Ca 2\n{TWO}",
    "totals": f"STT,MSSV,Họ tên\n1,{ONE}\n2,{TWO}\nSố bài:,2,\n,Số SV vắng:,0\n,In lúc 09:15,",
    "a second page": f"STT,MSSV,Họ tên\n1,{ONE}\n,,BẢNG ĐIỂM THI\nSTT,MSSV,Họ tên\n2,{TWO}",
    "staff": f"SID,Name,Role\n{ONE},Student\n90000001,Sample Lecturer,Instructor\n{TWO},Student",
    "canvas": "Student,ID,SIS User ID\nPoints Possible,,\nSinh Viên Một,51001,20110001\n"
    'Sinh Viên Mẫu Hai,51002,20110002\n"Student, Test",51003,',
    "names apart": "MSSV,Họ và tên,,Lớp\n20110001,Sinh Viên,Một,A\n20110002,Sinh Viên Mẫu,Hai,A",
    "two rows": "MSSV,Họ và tên,\n,Họ đệm,Tên\n20110001,Sinh Viên,Một\n20110002,Sinh Viên Mẫu,Hai",
    "all men": f"1,{ONE},Nam\n2,{TWO},Nam",
    "a header cut in two": "MSSV,Họ và,Tên\n20110001,Sinh Viên,Một\n20110002,Sinh Viên Mẫu,Hai",
    "three parts": "MSSV,Họ,Tên đệm,Tên\n20110001,Sinh,Viên,Một\n20110002,Sinh,Viên Mẫu,Hai",
    "a course's code above": f"Mã số:,230220\nTT,Số thẻ,Họ tên\n1,{ONE}\n2,{TWO}",
    "one cell": "20110001 - Sinh Viên Một\n20110002 - Sinh Viên Mẫu Hai",
    "two blocks": f"STT,MSSV,Họ tên,Ký tên,MSSV,Họ tên\n1,{ONE},,{TWO}",
    "an adviser": f"Họ tên cố vấn,Mã,Họ tên người học\nCố Vấn Mẫu,{ONE}\nCố Vấn Mẫu,{TWO}",
    "tcvn3": "M· SV,Hä vµ tªn\n20110001,Sinh Viªn Mét\n20110002,Sinh Viªn MÉu Hai",
    "vni": "MSSV,Ho ten\n20110001,Sinh Vieân Moät\n20110002,Sinh Vieân Maãu Hai",
}


def seated(course, content):
    key = course.make(flags=["--roster", course.write("class.csv", content)])
    return [(row["student_id"], row["name"]) for row in key]


@pytest.mark.parametrize("kind", ROSTERS)
def test_a_roster(course, kind):
    assert seated(course, ROSTERS[kind]) == BOTH


def test_ids_of_several_shapes_and_western_names_are_kept(course):
    students = [("20110001", "Zoë Sample"), ("B20DCCK001", "René Sample"), ("guest", "Tô Hà")]
    students += [("20110002", "")]
    assert seated(course, "id,name\n" + "\n".join(map(",".join, students))) == students


@pytest.mark.parametrize(
    ("first", "last", "name"),
    [
        ("Một", "Sinh Viên", "Sinh Viên Một"),
        ("Van Mau", "Nguyen", "Nguyen Van Mau"),
        ("Nguyễn Văn", "Mẫu", "Nguyễn Văn Mẫu"),
        ("René", "Sample", "René Sample"),
    ],
)
def test_first_and_last_names_are_joined_in_the_order_of_their_language(course, first, last, name):
    roster = f"First name,Last name,ID number\n{first},{last},20110001"
    assert seated(course, roster) == [("20110001", name)]


def test_two_columns_that_may_be_the_id_are_refused(course):
    course.write("class.csv", "A,B,Họ tên\n30110001,20110001,Sinh Viên Một")
    run = course.run("exam", "exam.yaml", "--roster", "class.csv", "--out", "made")
    assert run.status == 2 and "--column id=" in run.err


def test_how_the_roster_was_read_is_always_shown(course):
    seated(course, ROSTERS["names apart"])
    shown = [
        'id: column 1 "MSSV"',
        'name: column 2 "Họ và tên"',
        "name: column 3",
        "first: 20110001 Sinh Viên Một",
        "last: 20110002 Sinh Viên Mẫu Hai",
    ]
    assert all(line in course.made.out for line in shown)
    course.make(flags=["--roster", "class.csv", "--force", "--json"])
    assert all(line in course.made.err for line in shown)
    roster = course.made.json["roster"]
    assert [column["column"] for column in roster["columns"]] == [1, 2, 3]
    assert roster["last"] == {"id": "20110002", "name": "Sinh Viên Mẫu Hai"}
    assert not any("MSSV" in warning for warning in course.made.json["warnings"])


@pytest.mark.parametrize(
    ("parts", "name"),
    [("Một,Mẫu,Nguyễn", "Nguyễn Mẫu Một"), ("René,Test,Sample", "René Test Sample")],
)
def test_a_middle_name_stands_between_the_others(course, parts, name):
    roster = f"First name,Middle name,Last name,ID number\n{parts},20110001"
    assert seated(course, roster) == [("20110001", name)]
