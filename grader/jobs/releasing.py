"""Showing students their results at their own links.

A release stores how the lecturer grades, and no marks. So a later override or correction reaches
the students as it reaches the gradebook.
"""

from pathlib import Path

from grader.errors import InputError
from grader.exams.correction_log import CORRECTIONS_JSON
from grader.exams.grades import Grades
from grader.exams.overrides import OVERRIDES_YAML
from grader.exams.storage import EXAM_JSON, exam_folder
from grader.formats.sheets import SheetOptions
from grader.hand_ins.events import Grading, Released, Withdrawn
from grader.hand_ins.log import Log
from grader.hand_ins.store import HAND_INS, now
from grader.hand_ins.times import time_text
from grader.hand_ins.work import has_begun
from grader.jobs.collecting import opened
from grader.jobs.desk.folders import answer_sources
from grader.jobs.exam_folder import path_from
from grader.jobs.grading import GradingRequest, grade_files
from grader.messages import spoken, tr


def release(folder: Path, request: GradingRequest | None = None) -> list[str]:
    """The results of `request`. By default, of the last one released, or of what the desk grades.

    Returns notes for the user.
    """
    folder = exam_folder(folder) or folder
    with opened(folder) as (_, store):
        grading = _stored(request, folder) if request else _last_grading(store.log)
        if folder / HAND_INS not in _sheets(folder, grading):
            raise InputError(
                tr("the results to release must include {path}", path=folder / HAND_INS)
            )
        grades = released_grades(folder, grading)
        with store.writing() as draft:
            _check_nobody_is_writing(draft.log)
            draft.add(Released(now(), "", grading))
    if waiting := sum(result.is_pending for result in grades.results):
        return [tr("marks that wait on review, and are shown as not final: {count}", count=waiting)]
    return []


def withdraw(folder: Path) -> None:
    """Results that are already hidden stay so."""
    with opened(folder) as (_, store), store.writing() as draft:
        if draft.log.release is not None:
            draft.add(Withdrawn(now(), ""))


def released_grades(folder: Path, grading: Grading) -> Grades:
    request = GradingRequest(
        folder,
        _sheets(folder, grading),
        folder / grading.overrides if grading.overrides else None,
        SheetOptions(grading.columns, grading.worksheets, grading.encoding, grading.dates),
        grading.repeated,
    )
    return grade_files(request).grades


def files_graded(folder: Path, grading: Grading) -> list[Path]:
    """Those, other than the store, whose change may change a mark."""
    names = [EXAM_JSON, CORRECTIONS_JSON, grading.overrides or OVERRIDES_YAML]
    paths = [folder / name for name in names]
    paths += (sheet for sheet in _sheets(folder, grading) if sheet != folder / HAND_INS)
    return [*paths, *(file for path in paths if path.is_dir() for file in sorted(path.rglob("*")))]


def _sheets(folder: Path, grading: Grading) -> list[Path]:
    return [folder / name for name in grading.sheets] or answer_sources(folder)


def _stored(request: GradingRequest, folder: Path) -> Grading:
    return Grading(
        sheets=[path_from(folder, sheet) for sheet in request.sheets],
        overrides=path_from(folder, request.overrides) if request.overrides else None,
        repeated=request.repeated,
        columns=dict(request.options.columns),
        worksheets=list(request.options.worksheets),
        encoding=request.options.encoding,
        dates=request.options.dates,
    )


def _last_grading(log: Log) -> Grading:
    events = next(iter(log.histories.values()), ())
    earlier = [event.grading for event in events if isinstance(event, Released)]
    return earlier[-1] if earlier else Grading([])


def _check_nobody_is_writing(log: Log) -> None:
    works = {student: log.work_of(student) for student in log.codes}
    if log.settings.minutes or not has_begun(log.settings, now()):
        for student, work in works.items():
            if work.ends is None and not work.is_released:
                raise InputError(
                    tr(
                        "nothing was released: {id} has not begun, and would see the solution. "
                        "Wait, or end the time with --until now",
                        id=student,
                    )
                )
    ends = {
        student: work.ends
        for student, work in works.items()
        if work.ends and not work.is_over(now()) and not work.handed_in
    }
    if ends:
        last = max(ends, key=lambda student: ends[student])
        until = time_text(ends[last], log.settings, spoken())
        if log.settings.closes and log.settings.closes <= now():
            # A deadline of now would be a later one, and would accept everyone's late saves.
            raise InputError(
                tr(
                    "nothing was released: {id} has not handed in, and has extra time until "
                    "{time}. Wait, or shorten it; what they saved after its end will not count",
                    id=last,
                    time=until,
                )
            )
        raise InputError(
            tr(
                "nothing was released: {id} has not handed in, and has until {time}. Wait, or end "
                "the time with --until now and --extra ID=0",
                id=last,
                time=until,
            )
        )
