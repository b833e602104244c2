"""What is long or large stays on the page, and a template cannot disturb a figure."""

import numpy as np
import pypdfium2
import pytest

from grader.exams.exam import load_exam_file
from grader.exams.making import make_exam
from grader.render.pdf import exam_pdfs, sample_paper
from grader.render.pdf.documents import Documents

RECORD = """
format: 1
id: own
statement: "A length is {a}. %s"
figure: %s
given: {a: {value: 1 m, vary: [1 m, 2 m, 3 m]}}
answers: {x: {compute: 2 * a, unit: m}}
"""
PICTURE = """<svg xmlns="http://www.w3.org/2000/svg" width="%dmm" height="%dmm">
<text x="9" y="30">%s</text></svg>"""
BELT = "flat-belt-initial-tension"


def made(folder, problem, more=""):
    (folder / "exam.yaml").write_text(f"format: 1\nquestions: [{{problem: {problem}}}]\n{more}")
    return make_exam(load_exam_file(folder / "exam.yaml"), seed="1", count=1)[0]


def words_above_the_footers(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        texts = [page.get_textpage().get_text_bounded(bottom=50) for page in document]
    return " ".join(texts).split()


@pytest.mark.parametrize("figure", ["[]", "small.svg", "tall.svg"])
@pytest.mark.parametrize(("count", "gap"), [(1200, " "), (70, r"\n")])
def test_a_statement_longer_than_a_page_is_printed_whole(tmp_path, figure, count, gap):
    words = [f"word{number}" for number in range(count)]
    (tmp_path / "small.svg").write_text(PICTURE % (80, 40, "picture"))
    (tmp_path / "tall.svg").write_text(PICTURE % (80, 160, "picture"))
    (tmp_path / "own.yaml").write_text(RECORD % (gap.join(words), figure))
    exam = made(tmp_path, "own.yaml")
    printed = words_above_the_footers(sample_paper(exam, exam.seats[0]))
    assert [word for word in printed if word.startswith("word")] == words
    assert ("picture" in printed) == (figure != "[]")


def test_figures_that_outgrow_a_page_are_all_in_the_paper_and_the_solution(tmp_path):
    names = ["crank", "rod", "slider"]
    for name in names:
        (tmp_path / f"{name}.svg").write_text(PICTURE % (150, 140, name))
    (tmp_path / "own.yaml").write_text(RECORD % ("", "[crank.svg, rod.svg, slider.svg]"))
    pdfs = exam_pdfs(made(tmp_path, "own.yaml"))
    for file in ("papers.pdf", "solutions.pdf"):
        assert [word for word in words_above_the_footers(pdfs[file]) if word in names] == names


@pytest.mark.parametrize(
    "rules",
    [
        "set text(tracking: 2pt); show: upper",
        'show text: set text(font: "New Computer Modern", size: 14pt)',
        "show image: picture => pad(top: 5mm, move(dy: -2mm, picture)); show: move.with(dy: -3mm)",
    ],
)
def test_a_templates_rules_leave_a_figures_labels_alone(tmp_path, rules):
    def printed(rules):
        figure = "place(exam.questions.first().figures.first().body)"
        (tmp_path / "own.typ").write_text(f"#let paper(exam) = {{ {rules}; {figure} }}")
        exam = made(tmp_path, BELT, "template: own.typ")
        with pypdfium2.PdfDocument(sample_paper(exam, exam.seats[0])) as document:
            return document[0].render(scale=2, grayscale=True).to_numpy().astype(int)

    plain = printed("none")
    assert plain.min() == 0
    assert np.abs(printed(rules) - plain).max() < 60


def test_a_line_of_working_has_one_space_before_a_sign(tmp_path):
    exam = made(tmp_path, BELT)
    (question,) = Documents(exam).solution(exam.seats[0].variant)["questions"]["as_is"]
    comparison = question["steps"][1]["lines"][-1]["body"]["prose"]
    written = "".join(piece if isinstance(piece, str) else "x" for piece in comparison)
    assert "° ≥ x" in written
