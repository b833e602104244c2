"""Answer pages as PDF: the marks that a scanner finds, the boxes, and the words beside them."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from grader.exams.answer_pages import LABEL_WIDTH
from grader.exams.exam import Exam
from grader.exams.unit_choices import unit_word
from grader.messages import say
from grader.problems.answers import Box
from grader.problems.symbols import symbol_in
from grader.render.pdf.documents import Documents
from grader.render.pdf.pieces import Data, prose_of, text_of
from grader.render.pdf.qr import qr_svg, squares_svg
from grader.render.pdf.typesetter import TEMPLATES, Job, typeset
from grader.scans.layout import (
    CODES,
    HEIGHT,
    LABEL_GAP,
    LINE,
    MARKER,
    MARKERS,
    STUDENT_ID,
    TICK,
    WIDTH,
    Page,
    PageBox,
    Rect,
)
from grader.working.lines import maths

_PAGES_IN_A_JOB = 150
# The first six of ArUco's 4 × 4 markers, row by row, with a 1 for white.
_MARKER_BITS = (0xB532, 0x0F9A, 0x332D, 0x9946, 0x549E, 0x79CD)


def answer_page_jobs(exam: Exam, documents: Documents, pages: Sequence[Page]) -> list[Job]:
    """What is the same for many students is set once, as a blank that their pages show."""
    names = {student.id: student.name for student in exam.students}
    sides = {(page.student, page.variant): page.side for page in pages}

    def data(some: Sequence[Page]) -> Data:
        samples, blanks = _blanks(exam, some)
        layouts = documents.heading | {"blanks": [_blank(exam, page) for page in samples]}
        (pdf,) = typeset([Job(TEMPLATES / "answer-blank.typ", lambda: layouts)])
        return documents.heading | {
            "blanks": {"pdf": list(pdf)},
            "pages": [
                {
                    "blank": blank + 1,
                    "code": qr_svg(page.code, "Q"),
                    "name": text_of(names.get(page.student or "", "")),
                    "student_id": text_of(page.student or ""),
                    "variant": page.variant,
                    "side": f"{page.side}/{sides[page.student, page.variant]}",
                }
                for page, blank in zip(some, blanks, strict=True)
            ],
            "code_places": CODES,
        }

    return [
        Job(TEMPLATES / "answer-page.typ", partial(data, pages[start : start + _PAGES_IN_A_JOB]))
        for start in range(0, len(pages), _PAGES_IN_A_JOB)
    ]


def _blanks(exam: Exam, pages: Sequence[Page]) -> tuple[list[Page], list[int]]:
    """A page of each layout, and the place among those of each page's own."""
    samples, layouts, places = [], [], []
    for page in pages:
        problems = [draw.problem for draw in exam.variants[page.variant]]
        layout = (problems, bool(page.student), page.boxes)
        if layout not in layouts:
            samples.append(page)
            layouts.append(layout)
        places.append(layouts.index(layout))
    return samples, places


def _blank(exam: Exam, page: Page) -> Data:
    rects = (rect for box in page.boxes for rect in box.outlines)
    outlines = "".join(f"M{x} {y}h{width}v{height}h{-width}z" for x, y, width, height in rects)
    return {
        "outlines": (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}">'
            f'<path d="{outlines}" fill="none" stroke="#000" stroke-width="{LINE}"/></svg>'
        ),
        "markers": [_marker(number) for number in MARKERS],
        "is_named": bool(page.student),
        "has_answers": any(box.ticks or box.copy for box in page.boxes),
        "texts": [text for box in page.boxes for text in _texts(exam, page, box)],
    }


def _marker(number: int) -> Data:
    is_white = (_MARKER_BITS[number] >> np.arange(15, -1, -1) & 1).reshape(4, 4)
    squares = squares_svg(np.pad(is_white, 1) == 0)
    return {"place": (*MARKERS[number], MARKER, MARKER), "squares": squares}


def _texts(exam: Exam, page: Page, box: PageBox) -> Iterator[Data]:
    """Each is shrunk to its place if need be, since the reader takes ink elsewhere for writing."""
    x, y, width, _ = box.frame
    if box.copy:
        yield _text((x - 45, y, 42, 9), say("paper.copy_digits", exam.language), 8, "right")
        for character, cell in zip(box.copy, box.cells, strict=True):
            yield _text((cell[0], y + 9.8, cell[2], 3.5), character, 9, "center")
        return
    if box.label == STUDENT_ID:
        yield _text((x, y - 4, width, 3.2), say("paper.student_id", exam.language), 8)
        return
    draw, part = next(pair for pair in exam.paper(page.variant) if pair[1].label == box.label)
    if part.answer.box is Box.SHEETS:
        yield _text((x, y, width, 4.4), box.label, 11, is_bold=True)
        return
    yield _text((x, y, LABEL_WIDTH - LABEL_GAP, 4.4), box.label, 11, is_bold=True)
    if part.answer.is_equation:
        symbol = prose_of([maths(symbol_in(exam.problems[draw.problem], part.name, exam.language))])
        yield _text((x, y + 4.8, LABEL_WIDTH - LABEL_GAP, 4.4), symbol, 9)
    for name, (left, top, _, _) in box.ticks.items():
        later = [other[0] for other in box.ticks.values() if other[1] == top and other[0] > left]
        end = min(later, default=x + LABEL_WIDTH + 56.5)
        place = (left + TICK + 0.6, top, end - left - TICK - 1.9, TICK)
        if box.cells:
            yield _text(place, unit_word(name, exam.language), 8)
        else:
            yield _text(place, text_of(name), 9)


def _text(
    place: Rect, body: object, size: float, align: str = "left", *, is_bold: bool = False
) -> Data:
    return {"place": place, "body": body, "size": size, "align": align, "bold": is_bold}
