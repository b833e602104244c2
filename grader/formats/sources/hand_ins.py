"""The store that `mechgrade collect` fills. All of it is the students' own, so none is a score."""

from collections.abc import Mapping
from datetime import datetime

from grader.errors import InputError
from grader.exams.exam import Student
from grader.exams.review import Origin
from grader.exams.submissions import Attachment, Submission, Writing
from grader.formats.sheets import SheetFile
from grader.formats.sources.source import Intake
from grader.hand_ins.events import Settings, is_photo, label_of, photo_field
from grader.hand_ins.fingerprints import check_belongs
from grader.hand_ins.photos import Photo
from grader.hand_ins.store import Store, is_store
from grader.hand_ins.times import local_time, time_text
from grader.hand_ins.work import Work, Written
from grader.messages import tr


def takes(file: SheetFile, intake: Intake) -> bool:
    return is_store(file.head)


def read(file: SheetFile, intake: Intake) -> list[Submission]:
    if file.unpack:
        raise InputError(
            tr(
                "{path} cannot be read inside a zip or as an upload; put the file itself in the "
                "exam's folder",
                path=file.path,
            )
        )
    made = intake.editions[-1]
    with Store(file.path) as store:
        log = store.read()
    check_belongs(log, made, file.path)
    submissions = []
    for seat in made.seats:
        paper = _Paper(seat, log.work_of(seat.id), log.settings, file, intake)
        if paper.work.saves or paper.work.receipt:
            paper.list_doubts()
            submissions.append(paper.submission())
    return submissions


class _Paper:
    def __init__(
        self, seat: Student, work: Work, settings: Settings, file: SheetFile, intake: Intake
    ) -> None:
        self.work = work
        self._seat, self._settings, self._path = seat, settings, file.path
        self._origin, self._review = Origin(str(file.path)), intake.review
        self._parts = [part for _, part in intake.editions[-1].paper(seat.variant)]

    def submission(self) -> Submission:
        work = self.work
        keyed = [part.label for part in self._parts if part.answer.has_key]
        drawings = [part.label for part in self._parts if not part.answer.has_key]
        texts = {name: text for name, text in work.counted.items() if text and not is_photo(name)}
        time = work.counted_at and local_time(work.counted_at, self._settings)
        return Submission(
            self._seat,
            self._origin,
            dict.fromkeys(keyed, "") | texts,
            # A form's timestamps, which these may be compared with, have no zone.
            times=(time.replace(tzinfo=None),) if time else (),
            # The page has a place for each drawing, so none is a missing column.
            doubts=dict.fromkeys(drawings, ()),
            writing={
                label: self._drawing(photo_field(label))
                for label in drawings
                if photo_field(label) in work.counted
            },
            was_sat=work.has_answers or work.handed_in is not None,
        )

    def list_doubts(self) -> None:
        work = self.work
        if work.handed_in:
            handed_in = self._time(work.handed_in.time)
            self._list_changes("changed_after_hand_in", work.at_hand_in, time=handed_in)
        elif work.has_answers and work.counted_at:
            self._add("not_handed_in", time=self._time(work.counted_at))
        if work.at_results is not None:
            self._list_changes("changed_after_results", work.at_results)
        self._list_values("late", work.late)
        self._list_values("outdated_save", work.refused)
        self._list_values("went_back", work.undone)

    def _drawing(self, field: str) -> Writing:
        digest = self.work.counted[field]
        attachment = Attachment(f"photo-{digest[:12]}", self.work.was_replaced(field))
        return Writing(Photo(self._path, digest), (), 0.0, attachment)

    def _list_changes(self, cause: str, earlier: dict[str, str], **values: str) -> None:
        if changed := self.work.changed_since(earlier):
            self._add(cause, labels=", ".join(map(label_of, changed)), **values)

    def _list_values(self, cause: str, fields: Mapping[str, Written]) -> None:
        for name, (value, time) in fields.items():
            photo = Photo(self._path, value) if is_photo(name) else None
            what = self._review.words("a_photo") if photo else f'"{value}"'
            self._review.add(
                cause,
                self._origin,
                self._seat.id,
                label_of(name),
                crop=photo,
                what=what,
                time=self._time(time),
            )

    def _add(self, cause: str, **values: str) -> None:
        self._review.add(cause, self._origin, self._seat.id, "", crop=None, **values)

    def _time(self, time: datetime) -> str:
        return time_text(time, self._settings, self._review.language)
