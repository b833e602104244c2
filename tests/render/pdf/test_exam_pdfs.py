from io import BytesIO

import pytest
import typst
from pypdf import PdfReader

from grader.errors import InputError
from grader.exams.answer_pages import answer_pages
from grader.exams.exam import Student, load_exam_file
from grader.exams.making import make_exam
from grader.render.pdf import exam_pdfs

EXAM = """
format: 1
title: Thi cuối kỳ
language: vi
institution: Trường Mẫu
course: Chi tiết máy
date: 17/12/2026
duration: 90 phút
questions:
  - {problem: flat-belt-initial-tension, points: 2.5}
"""
RECORD = """
format: 1
id: %s
statement: '%s'
given: {a: {value: 1 m, vary: [1 m, 2 m, 3 m]}}
answers: {x: {compute: 2 * a, unit: m}}
"""
CODE = '#panic("x") *a* $b$ <c> @d'
STUDENTS = [Student("001", "Nguyễn Thị Mẫu"), Student("../002", CODE), Student("003", "Mẫu Ba")]


def made(folder, text, **seats):
    (folder / "exam.yaml").write_text(text, encoding="utf-8")
    return make_exam(load_exam_file(folder / "exam.yaml"), seed="1", **(seats or {"count": 1}))[0]


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def comma(number):
    return f"{number:.4g}".replace(".", ",")


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    return made(tmp_path_factory.mktemp("exam"), EXAM, students=STUDENTS)


@pytest.fixture(scope="module")
def pdfs(exam):
    return exam_pdfs(exam)


def test_a_paper_has_its_heading_its_own_data_and_no_key(exam, pdfs):
    student = exam.students[0]
    (draw,) = exam.variants[student.variant]
    (page,) = pages(pdfs["papers/001.pdf"])
    heading = ["TRƯỜNG MẪU", "Thi cuối kỳ", "Chi tiết máy", "17/12/2026", "90 phút"]
    own = ["Nguyễn Thị Mẫu", "001", f"Mã đề {student.variant}", "Trang 1/1"]
    data = [f"{comma(draw.given['n1'])} v/ph", f"= {comma(draw.given['f'])}."]
    for words in (*heading, *own, *data, "Câu 1 (2,5 điểm)", *exam.labels, "(có / không)"):
        assert words in page
    assert comma(draw.key["F_0"])[:5] not in page


def test_papers_are_a4(pdfs):
    for page in PdfReader(BytesIO(pdfs["papers.pdf"])).pages:
        assert list(page.mediabox) == pytest.approx([0, 0, 595.28, 841.89], abs=0.01)


def test_each_paper_starts_on_a_new_sheet(exam, pdfs):
    printed = pages(pdfs["papers.pdf"])
    assert printed[1::2] == ["", ""]
    for student, page in zip(exam.students, printed[::2], strict=True):
        assert f"Mã đề {student.variant}" in page


def test_the_papers_share_their_fonts(pdfs):
    assert pdfs["papers.pdf"].count(b"/FontFile3") == pdfs["papers/001.pdf"].count(b"/FontFile3")


def test_each_footer_is_its_own_students(exam, pdfs):
    for student, page in zip(exam.students, pages(pdfs["papers.pdf"])[::2], strict=True):
        assert page.endswith(f"{student.id} · {student.name} Mã đề {student.variant} Trang 1/1")


def test_answer_pages_show_the_blank_of_their_own_problem(tmp_path):
    for name in ("y", "z"):
        record = (RECORD % (f"of-{name}", "A {a}.")).replace("unit: m", f"unit: m, symbol: {name}")
        (tmp_path / f"{name}.yaml").write_text(record)
    exam = made(tmp_path, "format: 1\nquestions: [{one_of: [y.yaml, z.yaml]}]", count=4)
    sheets = answer_pages(exam)
    printed = pages(exam_pdfs(exam, sheets)["answer-pages.pdf"])
    assert {draw.problem for (draw,) in exam.variants.values()} == {"of-y", "of-z"}
    for sheet, page in zip(sheets, printed, strict=True):
        is_of_y = exam.variants[sheet.variant][0].problem == "of-y"
        assert ("𝑦" in page, "𝑧" in page) == (is_of_y, not is_of_y)
        assert sheet.variant in page


def test_a_students_name_and_id_stay_text(pdfs):
    assert CODE in pages(pdfs["papers/___002.pdf"])[0]
    assert CODE in " ".join(pages(pdfs["solutions.pdf"]))


def test_the_solutions_have_every_variants_keys_and_working(exam, pdfs):
    keys, *worked = pages(pdfs["solutions.pdf"])
    for code, (draw,) in exam.variants.items():
        # A variant's working may run over several pages, each with its code.
        working = " ".join(page for page in worked if f"Mã đề {code}" in page)
        assert f"{code} {comma(draw.key['alpha1'])}" in keys
        assert f"{comma(draw.key['F_0'])} N 0,5 điểm" in working
        assert f"2·{comma(draw.key['F_0'])[:3]}" in working.replace(" ", "")


def test_a_pool_gives_each_paper_its_own_problem(tmp_path):
    for name in ("first", "second"):
        (tmp_path / f"{name}.yaml").write_text(RECORD % (name, f"The {name} of {{a}}."))
    exam = made(tmp_path, "format: 1\nquestions: [{one_of: [first.yaml, second.yaml]}]", count=4)
    pdfs = exam_pdfs(exam)
    assert {draw.problem for (draw,) in exam.variants.values()} == {"first", "second"}
    for code, (draw,) in exam.variants.items():
        assert (
            f"The {draw.problem} of {draw.given['a']:g} m" in pages(pdfs[f"papers/{code}.pdf"])[0]
        )


def test_a_records_own_png_and_its_text_are_printed_as_they_are(tmp_path):
    picture = typst.compile(b"#set page(width: 2cm, height: 1cm, fill: gray)", format="png")
    (tmp_path / "own.png").write_bytes(picture)
    (tmp_path / "own.yaml").write_text(RECORD % ("own", '#read("x") // _y_') + "figure: own.png")
    pdf = exam_pdfs(made(tmp_path, "format: 1\nquestions: [{problem: own.yaml}]"))["papers.pdf"]
    assert '#read("x") // _y_' in pages(pdf)[0]
    assert len(PdfReader(BytesIO(pdf)).pages[0].images) == 1


def test_a_lecturers_template_sets_the_papers(tmp_path):
    (tmp_path / "motto.txt").write_text("Our own heading")
    (tmp_path / "own.typ").write_text(
        '#let paper(exam) = [#read("motto.txt") #exam.variant #exam.questions.at(0).statement]'
    )
    exam = made(tmp_path, EXAM + "template: own.typ")
    (page,) = pages(exam_pdfs(exam)["papers.pdf"])
    assert page.startswith(f"Our own heading {exam.seats[0].variant} Một dây đai")


def test_a_lecturers_template_may_have_any_name_and_counts_its_own_pages(tmp_path):
    (tmp_path / "main.typ").write_text(
        "#let paper(exam) = context [#here().page() of #counter(page).final().first()]"
    )
    exam = made(tmp_path, EXAM + "template: main.typ", count=2)
    assert pages(exam_pdfs(exam)["papers.pdf"]) == ["1 of 1", "", "1 of 1"]


@pytest.mark.parametrize(
    ("template", "cause"),
    [
        ("#let paper(exam) = exam.nmae", r'(?s)does not contain key "nmae".*own.typ:1'),
        ('#let paper(exam) = read("../outside.txt")', "root"),
        ("No function.", "paper"),
    ],
)
def test_a_faulty_template_is_named(tmp_path, template, cause):
    (tmp_path / "outside.txt").write_text("outside")
    (folder := tmp_path / "exam").mkdir()
    (folder / "own.typ").write_text(template)
    with pytest.raises(InputError, match=cause):
        exam_pdfs(made(folder, EXAM + "template: own.typ"))


@pytest.mark.parametrize(
    ("field", "message"),
    [
        ("template: none.typ", "exam.yaml:11: template: there is no file"),
        (r"instructions: Take $\gee$.", "exam.yaml:11: instructions: cannot typeset"),
    ],
)
def test_a_fault_in_the_exam_file_is_located(tmp_path, field, message):
    with pytest.raises(InputError, match=message):
        exam_pdfs(made(tmp_path, EXAM + field))


def test_a_step_longer_than_a_page_has_every_line_and_one_result(tmp_path):
    lets = ", ".join(f"c{n}: {{compute: c{n - 1} + {100 + n} m, unit: m}}" for n in range(1, 70))
    record = (RECORD % ("long", "A {a}.")).replace("2 * a", "2 * c69")
    (tmp_path / "long.yaml").write_text(f"{record}let: {{c0: {{compute: a, unit: m}}, {lets}}}")
    exam = made(tmp_path, "format: 1\ntitle: T\nquestions: [{problem: long.yaml}]")
    _, *worked = pages(exam_pdfs(exam)["solutions.pdf"])
    assert all(f"+{100 + n}" in "".join(worked).replace(" ", "") for n in range(1, 70))
    assert len(worked) > 1
    assert sum(page.count(" m 1 point") for page in worked) == 1
    assert " m 1 point" in worked[-1]


def test_a_formula_too_long_for_its_column_stays_clear_of_the_result(tmp_path):
    terms = " + ".join(["a**2"] * 30)
    record = (RECORD % ("long", "A {a}.")).replace("2 * a", f"sqrt({terms})")
    (tmp_path / "long.yaml").write_text(record)
    exam = made(tmp_path, "format: 1\ntitle: T\nquestions: [{problem: long.yaml}]")
    page = PdfReader(BytesIO(exam_pdfs(exam)["solutions.pdf"])).pages[-1]

    lefts = []
    page.extract_text(
        visitor_operand_before=lambda operator, _, outer, inner: (
            operator in (b"Tj", b"TJ") and lefts.append(outer[4] + outer[0] * inner[4])
        )
    )
    right_margin = (210 - 18) / 25.4 * 72
    assert len(lefts) > 60
    assert max(lefts) < right_margin
