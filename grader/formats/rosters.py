"""Class lists."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from grader.errors import InputError
from grader.exams.exam import Student
from grader.exams.review import Origin
from grader.formats.captions import is_group_heading, is_key_caption
from grader.formats.headers import check_choices, plain
from grader.formats.sheets import Sheet, SheetFile, SheetOptions
from grader.formats.tables import Row
from grader.messages import say, tr
from grader.shapes import RosterColumn, RosterReading

_MOST_CHARACTERS = 200
_ROUNDED = re.compile(r"[0-9][.,][0-9]+[eE]\+?[0-9]+|[0-9][eE]\+[0-9]+")
_STAFF = re.compile(
    r"(?:non editing |editing ?)?teacher|instructor|lecturer|ta|teaching assistant|tutor|grader"
    r"|reader|observer|designer|manager|owner|giang vien|giao vien|tro giang"
)
# Canvas adds this one to every course.
_TEST_STUDENTS = ("student test", "test student")


class Roster(NamedTuple):
    students: list[Student]
    """In the order listed."""
    warnings: list[str]
    """About rows that were left out."""
    reading: RosterReading


def read_roster(path: Path, options: SheetOptions) -> Roster:
    check_choices(options.columns, None)
    students: list[Student] = []
    origins: dict[str, Origin] = {}
    warnings: list[str] = []
    sheets = SheetFile(path, options).sheets(None)
    for sheet in sheets:
        if guessed := sheet.table.guessed_encoding:
            warnings.append(f"{path}: {say('review.guessed_encoding', 'en', encoding=guessed)}")
        for origin, student in _students(sheet, warnings):
            if first := origins.get(student.id.casefold()):
                raise InputError(
                    tr(
                        "{origin}: the id {id} is also at {first}",
                        origin=origin,
                        id=student.id,
                        first=first,
                    )
                )
            origins[student.id.casefold()] = origin
            students.append(student)
    if not students:
        raise InputError(tr("{path} lists no students", path=path))
    reading: RosterReading = {
        "file": str(path),
        "columns": [column for sheet in sheets for column in _columns_taken(sheet)],
        "students": len(students),
        "first": {"id": students[0].id, "name": students[0].name},
        "last": {"id": students[-1].id, "name": students[-1].name},
    }
    return Roster(students, warnings, reading)


def _students(sheet: Sheet, warnings: list[str]) -> Iterator[tuple[Origin, Student]]:
    rows = [(row, _with_plain_id(sheet, student)) for row, student in sheet.rows()]
    usual = _Usual([student for _, student in rows])
    last = max((at for at, (_, student) in enumerate(rows) if usual.is_like(student.id)), default=0)
    for at, (row, student) in enumerate(rows):
        origin = sheet.table.origin(row.number)
        if _ROUNDED.fullmatch(student.id):
            raise InputError(
                tr(
                    "{origin}: a spreadsheet has rounded the id {id}; format the column as text "
                    "and save the roster again",
                    origin=origin,
                    id=student.id,
                )
            )
        cells = " ".join(filter(None, row.cells))
        if (
            _STAFF.fullmatch(plain(sheet.cell(row, "role")))
            or plain(student.name) in _TEST_STUDENTS
        ):
            warnings.append(
                tr("{origin}: left out, being no student: {cells}", origin=origin, cells=cells)
            )
        elif sheet.is_struck_off(row):
            warnings.append(
                tr("{origin}: left out, being struck out: {cells}", origin=origin, cells=cells)
            )
        elif usual.admits(student):
            _check_length(student, origin)
            yield origin, student
        elif at < last and _lacks_only_an_id(row, student, rows[last][0]):
            raise InputError(
                tr("{origin}: {name} has no student id", origin=origin, name=student.name)
            )
        else:
            warnings.append(
                tr("{origin}: left out, having no student id: {cells}", origin=origin, cells=cells)
            )


def _check_length(student: Student, origin: Origin) -> None:
    """Both are printed on every page of the student's paper."""
    if max(len(student.id), len(student.name)) > _MOST_CHARACTERS:
        raise InputError(
            tr(
                "{origin}: an id or a name is longer than the limit of {limit} characters",
                origin=origin,
                limit=_MOST_CHARACTERS,
            )
        )


def _with_plain_id(sheet: Sheet, student: Student) -> Student:
    written = student.id if "id" in sheet.columns.roles else student.email
    return replace(student, id=re.sub(r"^([0-9]+)\.0+$", r"\1", written), variant="")


def _is_person(name: str) -> bool:
    return name[:1].isalpha() and not (is_group_heading(name) or is_key_caption(name))


def _lacks_only_an_id(row: Row, student: Student, whole: Row) -> bool:
    """A title that each printed page repeats stands alone in its row."""
    is_alone = sum(map(bool, row.cells)) == 1 and sum(map(bool, whole.cells)) > 2
    is_heading = is_group_heading(student.id) or is_key_caption(student.id)
    return _is_person(student.name) and not is_heading and not (is_alone and student.name.isupper())


class _Usual:
    """What most of a roster's rows are like, by which a heading or a remark is told apart."""

    def __init__(self, students: Sequence[Student]) -> None:
        listed = [s for s in students if s.id and not is_group_heading(s.id)]
        named = [student for student in listed if _is_person(student.name)]
        self._has_names = len(named) > len(listed) / 3
        shapes = Counter(_shape(student.id) for student in (named if self._has_names else listed))
        self._shape = max(shapes, key=lambda shape: (shapes[shape], "9" in shape), default="")

    def is_like(self, student_id: str) -> bool:
        return bool(student_id) and _shape(student_id) == self._shape

    def admits(self, student: Student) -> bool:
        if not student.id or is_group_heading(student.id):
            return False
        if is_key_caption(student.id) and not (student.id.isalnum() and _is_person(student.name)):
            return False
        if self.is_like(student.id):
            return True
        is_one_word = " " not in student.id or re.fullmatch("[A-Z]{0,6}[0-9 ]+", student.id)
        if not is_one_word:
            return False
        if self._has_names and _is_person(student.name):
            return True
        # With no name beside it, an id must be one that could be among the others.
        digits, usual_digits = _shape(student.id).count("9"), self._shape.count("9")
        if self._has_names:
            return digits > 0 and abs(digits - usual_digits) <= 1 and not student.name
        return digits > 0 or not usual_digits or "@" in student.id


def _shape(student_id: str) -> str:
    """
    >>> _shape("B20DCCK001")
    'A99A999'
    """
    return re.sub("[0-9]", "9", re.sub(r"[^\W\d]+", "A", student_id))


def _columns_taken(sheet: Sheet) -> Iterator[RosterColumn]:
    roles, headers = sheet.columns.roles, sheet.header.cells
    taken = [("id", roles["id" if "id" in roles else "email"])]
    taken += [("name", roles[role]) for role in sheet.name_roles]
    taken += [("email", roles["email"])] if "email" in roles else []
    for holds, position in taken:
        yield {
            "holds": holds,
            "header": " ".join("".join(headers[position : position + 1]).split()),
            "column": position + 1,
            "worksheet": sheet.table.worksheet or None,
        }
