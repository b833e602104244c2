"""From an exam and its response sheets to marks, and to the folder of results."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from grader.errors import InputError
from grader.exams.correction_log import load_decisions
from grader.exams.corrections import Edits, corrected, edited_since
from grader.exams.decisions import Decisions
from grader.exams.grades import Grades
from grader.exams.grading import grade_class
from grader.exams.overrides import OVERRIDES_YAML, Overrides, load_overrides
from grader.exams.review import ReviewList
from grader.exams.seating import Repeated
from grader.exams.storage import exam_folder, load_exam
from grader.formats.gradebook import gradebook_files
from grader.formats.lms.accounts import MatchOn
from grader.formats.lms.marks import Gradebook, MarksFile, marks_file
from grader.formats.own_results import results_in
from grader.formats.sheets import SheetOptions
from grader.formats.sources import read_submissions
from grader.jobs.exam_folder import (
    CORRECTED_KEY_CSV,
    correction_files,
    exam_files,
    exam_lock,
    path_from,
    time_now,
)
from grader.manifest import OwnFiles
from grader.messages import tr
from grader.problems.problem import load_problem
from grader.progress import Progress, unseen


@dataclass(frozen=True)
class GradingRequest:
    exam: Path
    sheets: Sequence[Path]
    overrides: Path | None = None
    """By default, overrides.yaml in a made exam's folder."""
    options: SheetOptions = field(default_factory=SheetOptions)
    repeated: Repeated = "latest"
    regrade: bool = False
    """Take whatever has been edited in the exam file and its records."""
    records: Sequence[Path] = ()
    """Corrected records to take in place of those with the same ids."""
    marks_for: Sequence[Gradebook] = ()
    match_on: MatchOn = "id-number"
    out: Path | None = None
    """The folder for the results."""
    provisional: bool = False
    """Put marks that wait on review into the gradebooks' files too."""
    progress: Progress = unseen
    notes_edits: bool = True
    """Look for edits in the exam file and its records, which may be far from the exam's folder."""


class Outcome(NamedTuple):
    grades: Grades
    notes: list[str]
    """For the lecturer, about files and records."""


@contextmanager
def without_collection() -> Iterator[None]:
    """A large class is a million small objects with no cycles, which the collector only rescans."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():
            # Makes them old without a scan, which the next allocation would otherwise start.
            gc.freeze()
            gc.unfreeze()
        if was_enabled:
            gc.enable()


def grade_files(request: GradingRequest) -> Outcome:
    """A correction is stored only once the class has been graded by it."""
    folder = exam_folder(request.exam)
    corrects = request.regrade or bool(request.records)
    with exam_lock(folder) if folder and corrects else nullcontext():
        return _grade_files(request, folder, corrects=corrects)


def _grade_files(request: GradingRequest, folder: Path | None, *, corrects: bool) -> Outcome:
    decisions = load_decisions(load_exam(request.exam), folder)
    decisions = replace(decisions, overrides=_overrides(decisions, folder, request.overrides))
    notes: list[str] = []
    if corrects:
        decisions, notes = _corrected(decisions, folder, request)
    notes += _notes_on_records(decisions, folder, is_new=corrects)
    for name in edited_since(decisions) if folder and request.notes_edits else ():
        notes.append(
            tr("{name} has changed since the exam was made; --regrade would use it", name=name)
        )
    review = ReviewList(decisions.exam.language)
    submissions, read, pages = read_submissions(
        request.sheets, decisions, review, request.options, folder=folder, progress=request.progress
    )
    grades = grade_class(decisions, submissions, review, repeated=request.repeated)
    grades = replace(grades, pages=pages)
    inputs = [*read, *request.records, *filter(None, [request.exam, request.overrides])]
    final = grades
    if request.marks_for:
        final, on_review = _for_import(grades, provisional=request.provisional)
        notes += on_review
    marks_files = [
        marks_file(final, submissions, gradebook, request.match_on)
        for gradebook in dict.fromkeys(request.marks_for)
    ]
    for name, _, left_out in marks_files:
        if left_out:
            grades = replace(grades, review=[*grades.review, *left_out])
            notes.append(
                tr(
                    "{name} leaves out {count} of the students, who cannot be matched on "
                    "{match_on}; see the review list, or choose another --match-on",
                    name=name,
                    count=len(left_out),
                    match_on=request.match_on,
                )
            )
    results = _results(grades, marks_files) if request.out else {}
    if request.out:
        OwnFiles(request.out, "results", results_in).check(results, inputs)
    if folder and corrects and decisions.corrections:
        notes += exam_files(folder).update(correction_files(decisions), inputs)
    if request.out:
        notes += OwnFiles(request.out, "results", results_in).rewrite(results, inputs)
    return Outcome(grades, notes)


def _for_import(grades: Grades, *, provisional: bool) -> Outcome:
    """The papers whose marks go to a gradebook, and notes on those that wait on review."""
    papers = [paper for paper in grades.results if provisional or not paper.is_pending]
    notes = []
    if waiting := len(grades.results) - len(papers):
        notes.append(
            tr(
                "the marks of {waiting} students wait on review and are left out of the files "
                "for import; --provisional puts them in",
                waiting=waiting,
            )
        )
    marked = (paper for paper in papers if paper.mark is not None)
    if unsettled := sum(bool(paper.answers.awaiting_review()) for paper in marked):
        notes.append(
            tr(
                "the files for import hold {count} marks that may still change, since an answer "
                "waits on review; an unreadable answer or a drawing with no score counts as 0",
                count=unsettled,
            )
        )
    return Outcome(replace(grades, results=papers), notes)


def _overrides(decisions: Decisions, folder: Path | None, path: Path | None) -> Overrides:
    if path is None:
        if folder is None or not (folder / OVERRIDES_YAML).is_file():
            return Overrides(file=OVERRIDES_YAML)
        path = folder / OVERRIDES_YAML
    return load_overrides(path, decisions.made, path_from(folder, path) if folder else "")


def _corrected(
    decisions: Decisions, folder: Path | None, request: GradingRequest
) -> tuple[Decisions, list[str]]:
    if not folder:
        raise InputError(tr("a regrade needs a made exam; an exam file is always read afresh"))
    standing = {
        overrides.file: overrides.rulings
        for overrides in (_overrides(decisions, folder, None), decisions.overrides)
    }
    edits = Edits(request.regrade, [load_problem(path) for path in request.records])
    return corrected(decisions, edits, time=time_now(), overrides=standing)


def _notes_on_records(decisions: Decisions, folder: Path | None, *, is_new: bool) -> list[str]:
    """A made exam passed the gate when it was made, and each correction when it was taken."""
    unchecked = decisions.made.problems if folder is None else {}
    if is_new and decisions.corrections:
        unchecked = decisions.corrections[-1].records
    notes = decisions.exam.warnings if folder is None or is_new else []
    if unchecked:
        from grader.jobs.validating import exam_warnings

        notes += exam_warnings(unchecked.values())
    if folder and not decisions.corrections and (folder / CORRECTED_KEY_CSV).exists():
        notes.append(
            tr(
                "{path} is out of date, since no correction is in force",
                path=folder / CORRECTED_KEY_CSV,
            )
        )
    return notes


def _results(grades: Grades, marks_files: Sequence[MarksFile]) -> dict[str, bytes]:
    from grader.render.results import result_pages

    for_import = {file.name: file.content for file in marks_files}
    return gradebook_files(grades) | result_pages(grades) | for_import
