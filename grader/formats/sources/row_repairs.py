"""Rows whose cells are not where the header says: merged, left out, or moved along."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from grader.exams.exam import Student
from grader.exams.review import ReviewList
from grader.formats.headers import AnswerNames
from grader.formats.sheets import Sheet
from grader.formats.sources.split_decimals import SplitDecimals
from grader.formats.tables import MOST_CELLS, Row

Named = list[tuple[Row, Student]]

_STARTS_AS_A_NUMBER = re.compile(r"[-−+]?[0-9]")


def with_merged_cells(sheet: Sheet, rows: Named) -> Named:
    """A cell that is merged downward counts in each of its rows, as a group's one score does."""
    merges = [merge for merge in sheet.table.merges if merge.row > sheet.header.number]
    if not merges:
        return rows
    tops = {row.number: row.cells for row in sheet.body}
    # Where a student has one row, a second under the same merged id is no new attempt.
    filled = {
        row.number: list(row.cells)
        for row, student in rows
        if sheet.columns.is_long or student.id or student.email
    }
    numbers, budget = sorted(filled), MOST_CELLS
    for top, bottom, column in merges:
        text = "".join(tops.get(top, [])[column : column + 1])
        below = numbers[bisect_right(numbers, top) : bisect_right(numbers, bottom)] if text else []
        # Only merges that overlap, which no spreadsheet makes, can use this up.
        if (budget := budget - len(below)) < 0:
            break
        for number in below:
            filled[number][column] = filled[number][column] or text
    merged = (Row(row.number, filled.get(row.number, row.cells)) for row, _ in rows)
    return [(row, sheet.student(row)) for row in merged]


def with_students_carried_down(sheet: Sheet, rows: Named) -> Named:
    """With a row for each answer, a student may be named only in the first of their rows."""
    carried: Named = []
    owner, labels = Student(""), set[str]()
    for row, student in rows:
        label = sheet.cell(row, "label")
        if student.id or student.email or student.name:
            owner, labels = student, labels if student == owner else set()
        elif label in labels:
            # The labels have started again, so this is someone whose id was left out.
            owner = student
        labels.add(label)
        carried.append((row, owner if label else student))
    return carried


def aligned(
    sheet: Sheet, rows: Named, names: AnswerNames, review: ReviewList
) -> Iterator[tuple[Row, Student]]:
    """Lists the rows whose answers may stand under the wrong headers, and mends the sure ones."""
    table, headers, columns = sheet.table, sheet.header.cells, sheet.columns
    widths = Counter(len(row.cells) for row, _ in rows)
    needed = max(columns.answers.values(), default=0) + 1
    # Some programs leave off every empty cell at the end of a row.
    is_trimmed = sum(count for width, count in widths.items() if width < needed) > len(rows) / 2
    first, last = min(columns.answers.values(), default=0), len(headers) - 1
    is_last_unused = not headers[-1] and last not in (
        *columns.units.values(),
        *columns.roles.values(),
    )
    split_decimals = SplitDecimals(sheet, names)
    for row, student in rows:
        cells, origin = row.cells, table.origin(row.number)
        if _has_an_answer_for_a_name(sheet, row, student, needed):
            if table.is_delimited and len(cells) == last:
                at = columns.roles["name"]
                row, student = (
                    Row(row.number, [*cells[:at], "", *cells[at:]]),
                    replace(student, name=""),
                )
            else:
                review.add("short_row", origin, student.id)
        elif table.is_delimited:
            # Others end every row with a delimiter, which moves nothing.
            is_padded = len(widths) == 1 and len(rows) > 1 and not any(cells[len(headers) :])
            spills = is_last_unused and any(cells[last : last + 1])
            if spills or (len(cells) > len(headers) and not is_padded):
                review.add("shifted_row", origin, student.id)
            elif first < len(cells) < needed and not is_trimmed:
                review.add("short_row", origin, student.id)
            elif split_decimals.are_in(row):
                review.add("shifted_row", origin, student.id)
        yield row, student


def _has_an_answer_for_a_name(sheet: Sheet, row: Row, student: Student, needed: int) -> bool:
    name = sheet.cell(row, "name")
    return (
        _STARTS_AS_A_NUMBER.match(name) is not None
        and student.id not in name
        and sheet.columns.roles["name"] + 1 in sheet.columns.answers.values()
        and not any(row.cells[needed - 1 :])
    )
