"""The PDFs of a made exam."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial

from grader.errors import InputError
from grader.exams.answer_pages import ANSWER_PAGES_PDF
from grader.exams.exam import Exam, Student
from grader.files import file_stems
from grader.messages import say, tr
from grader.progress import Progress, unseen
from grader.render.faults import text_faults, typesetting_faults
from grader.render.pdf.answer_pages import answer_page_jobs
from grader.render.pdf.binding import PdfPage, Section, bind, pages_of, shorten
from grader.render.pdf.documents import Documents
from grader.render.pdf.typesetter import TEMPLATES, Job, paper_template, typeset
from grader.scans.layout import Page

_MOST_KEY_ROWS = 500


def exam_pdfs(
    exam: Exam, pages: Sequence[Page] = (), *, progress: Progress = unseen
) -> dict[str, bytes]:
    """papers.pdf, solutions.pdf, answer-pages.pdf and each papers/ID.pdf, by those names."""
    documents = _checked_documents(exam)
    files, following = {}, {}
    if pages:
        files[ANSWER_PAGES_PDF] = _answer_pages(exam, documents, pages, progress)
        if exam.settings.answer_pages:
            following = _by_seat(files[ANSWER_PAGES_PDF], pages)
    files |= paper_pdfs(exam, documents, progress, following)
    return files | {"solutions.pdf": solutions_pdf(exam, documents, progress)}


def answer_pages_pdf(exam: Exam, pages: Sequence[Page], *, progress: Progress = unseen) -> bytes:
    return _answer_pages(exam, _checked_documents(exam), pages, progress)


def sample_paper(exam: Exam, student: Student) -> bytes:
    paper = partial(_checked_documents(exam).paper, student)
    (pdf,) = typeset([Job(paper_template(exam), paper)])
    return pdf


def _checked_documents(exam: Exam) -> Documents:
    faults = text_faults(exam.settings, exam.document)
    faults += (fault for problem in exam.problems.values() for fault in typesetting_faults(problem))
    if faults:
        raise InputError("\n".join(faults))
    return Documents(exam)


def _answer_pages(
    exam: Exam, documents: Documents, pages: Sequence[Page], progress: Progress
) -> bytes:
    jobs = answer_page_jobs(exam, documents, pages)
    pdfs = typeset(progress(jobs, tr("Typesetting answer pages")))
    sections = (Section("", pages_of(pdf)) for pdf in pdfs)
    title = f"{exam.title}: {say('paper.answer_page', exam.language)}"
    return bind(title, exam.language, sections, two_sided=False)


_Following = dict[str, list[PdfPage]]


def _by_seat(pdf: bytes, pages: Sequence[Page]) -> _Following:
    by_seat: _Following = defaultdict(list)
    for page, printed in zip(pages, pages_of(pdf), strict=True):
        by_seat[page.student or page.variant].append(printed)
    return by_seat


def paper_pdfs(
    exam: Exam,
    documents: Documents,
    progress: Progress = unseen,
    following: _Following | None = None,
) -> dict[str, bytes]:
    """Each paper is set once, on its own: one document of them all would take gigabytes."""
    template, seats = paper_template(exam), exam.seats
    stems, files = file_stems(student.id for student in seats), {}
    # A lecturer's template may count on its first page being the first of the document.
    specimen = None if exam.settings.template else documents.specimen

    def sections() -> Iterator[Section]:
        jobs = [Job(template, partial(documents.paper, student), specimen) for student in seats]
        pdfs = typeset(progress(jobs, tr("Typesetting papers")))
        for student, pdf in zip(seats, pdfs, strict=True):
            pages = pages_of(pdf)[1:] if specimen else pages_of(pdf)
            for page in pages:
                shorten(page)
            files[f"papers/{stems[student.id]}.pdf"] = (
                bind(exam.title, exam.language, [Section("", pages)], two_sided=False)
                if specimen
                else pdf
            )
            yield Section(f"{student.id} {student.name}".strip(), pages)
            # Each on a sheet of its own, so that no writing shows through from the back.
            yield from (Section("", [page]) for page in (following or {}).get(student.id, ()))

    return {"papers.pdf": bind(exam.title, exam.language, sections(), two_sided=True)} | files


def solutions_pdf(exam: Exam, documents: Documents, progress: Progress = unseen) -> bytes:
    codes, jobs, specimen = list(exam.variants), {}, documents.specimen
    for start in range(0, len(codes), _MOST_KEY_ROWS):
        some = codes[start : start + _MOST_KEY_ROWS]
        name = say("paper.keys", exam.language, first=some[0], last=some[-1])
        jobs[name] = Job(TEMPLATES / "keys.typ", partial(documents.keys, some), specimen)
    for code in codes:
        name = f"{say('paper.variant', exam.language)} {code}"
        jobs[name] = Job(TEMPLATES / "solution.typ", partial(documents.solution, code), specimen)
    pdfs = typeset(progress(list(jobs.values()), tr("Typesetting solutions")))
    sections = (Section(name, pages_of(pdf)[1:]) for name, pdf in zip(jobs, pdfs, strict=True))
    title = f"{exam.title}: {say('paper.solutions', exam.language)}"
    return bind(title, exam.language, sections, two_sided=False)
