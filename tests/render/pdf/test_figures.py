"""A drawing on a paper is set from its parts, and must look like its SVG."""

import json

import pypdfium2
import pytest
import typst
from scipy.ndimage import minimum_filter

from grader.figures import Figures
from grader.figures.canvas import Canvas
from grader.problems.bank import find_problem
from grader.problems.solving import solve_one
from grader.render.pdf.figures import lines_pdf, placed_labels
from grader.render.pdf.typesetter import TEMPLATES

PAGE = b"""#import "content.typ": picture
#set page(width: 175mm, height: 210mm, margin: 0mm)
#picture(json(bytes(sys.inputs.figure))).body"""


def printed(drawing, **image):
    figure = image | {"width": drawing.width, "height": drawing.height, "caption": None}
    pdf = typst.compile(PAGE, root=TEMPLATES, sys_inputs={"figure": json.dumps(figure)})
    with pypdfium2.PdfDocument(pdf) as document:
        return document[0].render(scale=4, grayscale=True).to_numpy().astype(int)


def stray_pixels(drawing):
    """Those that are dark in one picture, with nothing as dark near them in the other."""
    ours = printed(drawing, image=lines_pdf(drawing), format="pdf", labels=placed_labels(drawing))
    svg = printed(drawing, image=drawing.svg, format="svg", labels=[])
    assert (svg < 128).any()
    # The two kern differently between an italic letter and an upright one, by up to 0.2 mm.
    pairs = [(ours, svg), (svg, ours)]
    return sum(int((minimum_filter(one, 7) - other > 25).sum()) for one, other in pairs)


def test_every_pen_paint_and_kind_of_label_is_printed_as_in_the_svg():
    canvas = Canvas([0, 60 + 40j], width=60, height=40)
    for row, style in enumerate(["thick", "medium", "thin", "dashed", "centre", "faint"]):
        canvas.line(3j * row, 40 + 3j * row, style=style)
    for column, fill in enumerate(["none", "white", "grey", "black", "hatched"]):
        canvas.circle(8 * column + 14j, 3, fill=fill)
        canvas.circle(8 * column + 22j, 3, fill=fill, style="none")
    for row, text in enumerate(["$J_1$ = 2 kg·m²", r"$a_{B}^{n} + \omega_2'$", "#mẫu *1* <2>"]):
        canvas.text(45 + 8j * row, text, side=1, small=row == 2)
    assert stray_pixels(canvas.finish()) == 0


@pytest.mark.parametrize("record", ["intermediate-shaft-diameter", "helical-and-worm-drive-forces"])
def test_a_records_figures_are_printed_as_in_the_svg(record):
    figures = Figures(solve_one(find_problem(record)), "vi")
    assert [stray_pixels(each) for each in figures.question() + figures.solution()] == [0, 0]
