"""A table whose header has been found, and who each of its rows is."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from grader.exams.exam import Student
from grader.formats.captions import is_footer, numbers_the_columns
from grader.formats.column_contents import id_and_name
from grader.formats.headers import (
    NAME_ROLES,
    Columns,
)
from grader.formats.name_order import last_name_leads
from grader.formats.tables import Row, Table
from grader.formats.timestamps import DateOrder


@dataclass(frozen=True)
class SheetOptions:
    """The lecturer's word on what a file leaves open."""

    columns: Mapping[str, str] = field(default_factory=dict)
    worksheets: Sequence[str] = ()
    encoding: str | None = None
    dates: DateOrder | None = None


@dataclass(frozen=True)
class Sheet:
    """A table whose header row has been found."""

    table: Table
    header: Row
    columns: Columns
    passed_over: Sequence[Table] = ()
    """Other worksheets of its file that may hold students, but are hidden or have no header."""
    printed_header: Sequence[Row] = ()
    """The header's own rows, which each printed page may repeat."""
    is_guessed: bool = False
    """No header names the students' ids, and their column was found by its contents."""

    def cell(self, row: Row, role: str) -> str:
        position = self.columns.roles.get(role)
        if position is None or position >= len(row.cells):
            return ""
        # An apostrophe in front is how a spreadsheet is told that a cell is text.
        return " ".join(row.cells[position].removeprefix("'").split())

    def is_struck_off(self, row: Row) -> bool:
        """Whether the student's id or name is struck out."""
        roles = self.columns.roles
        return bool(self.table.struck) and any(
            self.table.is_struck(row, roles[role]) for role in ("id", *NAME_ROLES) if role in roles
        )

    @cached_property
    def name_roles(self) -> list[str]:
        """Those of the columns that a name is made from, in the order that they are joined."""
        roles = [role for role in NAME_ROLES if role in self.columns.roles]
        ends = [role for role in roles if role != "middle_name"]
        if ends == ["first_name", "last_name"]:
            first, last = ([self.cell(row, role) for row in self.body[:300]] for role in ends)
            roles = [role for role in ("first_name", "middle_name", "last_name") if role in roles]
            return roles[::-1] if last_name_leads(first, last) else roles
        if "name" not in roles:
            return roles
        # One "Họ và tên" header merged over two columns is followed by "Tên".
        return ["name", "given_name"] if roles[1:2] == ["given_name"] else ["name"]

    def student(self, row: Row) -> Student:
        names = [self.cell(row, role) for role in self.name_roles]
        if self.name_roles == ["name", "given_name"] and self._repeats_given_name(*names):
            names = names[:1]
        if not any(names):
            names = [self.cell(row, role) for role in NAME_ROLES if role in self.columns.roles]
        student_id = _bare_id(self.cell(row, "id") or self.cell(row, "username"))
        name = " ".join(filter(None, names))
        if not name and " " in student_id:
            student_id, name = id_and_name(student_id)
        return Student(student_id, name, self.cell(row, "variant"), self.cell(row, "email"))

    def _repeats_given_name(self, name: str, given: str) -> bool:
        """ "Tên" may only repeat the name's last word for sorting; but An An is a name too."""
        return self._has_whole_names and f" {name}".endswith(f" {given}")

    @cached_property
    def _has_whole_names(self) -> bool:
        pairs = [(self.cell(row, "name"), self.cell(row, "given_name")) for row in self.body[:300]]
        repeats = [f" {name}".endswith(f" {given}") for name, given in pairs if name and given]
        return sum(repeats) >= len(repeats) / 2

    @cached_property
    def body(self) -> list[Row]:
        """The rows below the header, without the header repeated."""
        repeated = [self.header.cells, *(row.cells for row in self.printed_header)]
        rows = (row for row in self.table.rows if row.number > self.header.number)
        return [row for row in rows if row.cells not in repeated]

    def rows(self) -> Iterator[tuple[Row, Student]]:
        """The body without its totals, signatures and numbers of columns."""
        for row in self.body:
            student = self.student(row)
            # A username may be a word such as "cong", but then a name stands beside it.
            if student.id.isalnum() and student.name[:1].isalpha():
                yield row, student
            elif numbers_the_columns(row.cells, has_names=bool(student.name)):
                continue
            elif _is_a_code(student.id) or not is_footer(
                student.id or next(filter(None, row.cells))
            ):
                yield row, student


def _is_a_code(student_id: str) -> bool:
    """One word with a digit in it, as no footer is."""
    return student_id.isalnum() and not student_id.isalpha()


def _bare_id(cell: str) -> str:
    if cell.isalnum():
        return cell
    student_id = re.sub(r'^="(.*)"$', r"\1", cell)
    # Brightspace puts # before every id.
    student_id = re.sub(r"^#(?=[\w.@-]+$)", "", student_id)
    # A dash or a rule in the column is nobody's id.
    return student_id if re.search(r"\w", student_id) else ""
