"""Finding the data in a file: its delimiter, or the worksheets that hold students."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from grader.errors import InputError
from grader.formats.delimited import DelimitedText
from grader.formats.headed_tables import Sheet, SheetOptions
from grader.formats.header_search import find_header, merit, possible_headers
from grader.formats.header_units import header_unit
from grader.formats.headers import (
    AnswerNames,
    Matcher,
    match_columns,
)
from grader.formats.pages import page_table
from grader.formats.tables import MOST_BYTES, Row, Table
from grader.formats.workbooks import is_workbook, read_workbook
from grader.messages import tr
from grader.messages.libraries import os_cause

__all__ = ["Sheet", "SheetFile", "SheetOptions", "possible_headers"]

_HEAD = 2000


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1) if path.stat().st_size <= MOST_BYTES else None
    except OSError as error:
        raise InputError(
            tr("{path}: cannot be read: {cause}", path=path, cause=os_cause(error))
        ) from None
    if data is None or len(data) > MOST_BYTES:
        raise InputError(
            tr("{path} is larger than the limit of {limit} bytes", path=path, limit=MOST_BYTES)
        )
    return data


class SheetFile:
    """A file that may hold tables. It is read once, however many readers look at it."""

    def __init__(
        self, path: Path, options: SheetOptions, unpack: Callable[[], bytes] | None = None
    ) -> None:
        """`unpack` is for a file inside a zip, whose path is only its name."""
        self.path = path
        self.options = options
        self.unpack = unpack

    @cached_property
    def data(self) -> bytes:
        return self.unpack() if self.unpack else read_bytes(self.path)

    @cached_property
    def head(self) -> bytes:
        """Enough to tell what kind of file it is. A scan is too large to be read whole."""
        with suppress(OSError):
            if not self.unpack and self.path.is_file():
                with self.path.open("rb") as file:
                    return file.read(_HEAD)
        return self.data[:_HEAD]

    @cached_property
    def _content(self) -> list[Table] | DelimitedText:
        data, name, encoding = self.data, str(self.path), self.options.encoding
        if not data:
            raise InputError(tr("{name} is empty", name=name))
        if is_workbook(data):
            return read_workbook(data, name)
        page = page_table(data, name, encoding)
        return [page] if page else DelimitedText(data, name, encoding)

    @cached_property
    def glances(self) -> list[Table]:
        """Each worksheet; or the start of a text, under each delimiter that it may have."""
        content = self._content
        if isinstance(content, list):
            return content
        return [content.glance(delimiter) for delimiter in content.delimiters]

    def sheets(self, names: AnswerNames | None, match: Matcher = match_columns) -> list[Sheet]:
        """A roster's where `names` is None, and otherwise those of answers."""
        tables = self._content
        if isinstance(tables, DelimitedText):
            merits = [merit(find_header(top, names, self.options, match)) for top in self.glances]
            tables = [tables.table(tables.delimiters[merits.index(max(merits))])]
        return _sheets_among(tables, str(self.path), names, self.options, match)


def _sheets_among(
    tables: list[Table], file: str, names: AnswerNames | None, options: SheetOptions, match: Matcher
) -> list[Sheet]:
    if options.worksheets and tables and tables[0].worksheet:
        offered = ", ".join(f'"{table.worksheet}"' for table in tables)
        tables = [table for table in tables if table.worksheet in options.worksheets]
        if not tables:
            raise InputError(
                tr("{file} has no such worksheet; it has {offered}", file=file, offered=offered)
            )
    for table in tables:
        table.check_width()
    found, passed_over = [], []
    for table in tables:
        sheet = find_header(table, names, options, match)
        if sheet and (options.worksheets or not table.is_hidden):
            found.append(sheet)
        elif sheet.columns.has_answers if sheet else any(map(_may_be_a_student, table.rows)):
            passed_over.append(table)
    # A worksheet whose ids were only guessed at is no rival to one that names them.
    named = [sheet for sheet in found if not sheet.is_guessed]
    if named and not options.worksheets:
        passed_over += [sheet.table for sheet in found if sheet.is_guessed]
        found = named
    if names and not any(sheet.columns.has_answers for sheet in found):
        for table in tables:
            _refuse_if_sideways(table, names, options)
    if not found:
        hint = tr('head its column student_id or MSSV, or name it with --column id="HEADER"')
        raise InputError(tr("{file}: no header row has a student id; {hint}", file=file, hint=hint))
    usable = [sheet for sheet in found if not names or sheet.columns.has_answers]
    if names and not usable:
        where = found[0].table.origin(found[0].header.number)
        hint = tr(
            'head them {labels}…, or use --column {label}="HEADER"',
            labels=", ".join(names.labels[:3]),
            label=names.labels[0],
        )
        raise InputError(
            tr("{where}: no column is an answer of this exam; {hint}", where=where, hint=hint)
        )
    usable = [sheet for sheet in usable if next(sheet.rows(), None)] or usable[:1]
    if len(usable) > 1 and not options.worksheets:
        choices = " ".join(f'--sheet "{sheet.table.worksheet}"' for sheet in usable)
        raise InputError(
            tr(
                "{file}: several worksheets hold students; give one or more of {choices}",
                file=file,
                choices=choices,
            )
        )
    for sheet in usable:
        for clash in sheet.columns.clashes:
            raise InputError(f"{sheet.table.origin(sheet.header.number)}: {clash}")
        if names and not sheet.columns.is_whole:
            _refuse_if_headed_anew(sheet, names)
    return [replace(usable[0], passed_over=passed_over), *usable[1:]]


def _refuse_if_headed_anew(sheet: Sheet, names: AnswerNames) -> None:
    """A table pasted under the first may have its answers in other columns, or in other units."""
    id_header = sheet.cell(sheet.header, "id")
    for row in sheet.body:
        if not id_header or sheet.cell(row, "id") != id_header:
            continue
        for heading, position in match_columns(row.cells, names, {}).answers.items():
            parts = names.parts[heading]
            units = header_unit(row.cells[position], parts).units
            if sheet.columns.answers.get(heading) != position or (
                units and units != header_unit(sheet.header.cells[position], parts).units
            ):
                raise InputError(
                    tr(
                        "{where}: a second header gives {label} another column or unit; move "
                        "this table to a file of its own, and grade both files together",
                        where=sheet.table.origin(row.number),
                        label=heading,
                    )
                )


def _refuse_if_sideways(table: Table, names: AnswerNames, options: SheetOptions) -> None:
    """The answers' labels run down its first column, and its students across the top."""
    first_column = [cell for row in possible_headers(table) for cell in row.cells[:1]]
    ids = {student.id for student in names.roster}
    has_ids_across = any(len(ids.intersection(row.cells)) > 1 for row in possible_headers(table))
    columns = match_columns(first_column, names, options.columns)
    if len(columns.answers) > 1 and ("id" in columns.roles or has_ids_across):
        raise InputError(
            tr(
                "{where}: each student has a column, and needs a row; copy the table, use Paste "
                "Special > Transpose, and head the ids MSSV",
                where=table.origin(),
            )
        )


def _may_be_a_student(row: Row) -> bool:
    return sum(cell.lstrip("-")[:1].isdigit() for cell in row.cells) > 1
