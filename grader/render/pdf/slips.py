"""Slips to cut apart, each with one student's code and its link as a QR code."""

from collections.abc import Sequence

from grader.exams.exam import Exam
from grader.hand_ins.access import Access
from grader.messages import say
from grader.render.pdf.pieces import Data, text_of
from grader.render.pdf.qr import qr_svg
from grader.render.pdf.typesetter import TEMPLATES, Job, typeset

SLIPS_PDF = "slips.pdf"


def slips_pdf(exam: Exam, entries: Sequence[Access]) -> bytes:
    def data() -> Data:
        return {
            "title": text_of(exam.title),
            "language": exam.language,
            "how": say("hand_in.slip_how", exam.language),
            "keep": say("hand_in.slip_keep", exam.language),
            "slips": [_slip(exam, entry) for entry in entries],
        }

    (pdf,) = typeset([Job(TEMPLATES / "slips.typ", data)])
    return pdf


def _slip(exam: Exam, entry: Access) -> Data:
    who = say("paper.student_id" if exam.students else "paper.variant", exam.language)
    return {
        "name": text_of(entry.student.name),
        "id": text_of(f"{who}: {entry.student.id}"),
        "address": text_of(entry.address.rstrip("/")),
        "code": entry.code,
        "qr": qr_svg(entry.link, "M"),
    }
