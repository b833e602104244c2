"""Response sheets and forms' downloads. What cannot be used goes to the review list."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from grader.exams.exam import Student
from grader.exams.review import Origin, ReviewList
from grader.exams.submissions import Submission
from grader.formats.captions import is_footer, is_group_heading, is_key_caption
from grader.formats.header_units import HeaderUnit, header_unit
from grader.formats.headers import AnswerNames
from grader.formats.sheets import Sheet, SheetFile, SheetOptions
from grader.formats.sources.column_units import completed
from grader.formats.sources.identities import Identities
from grader.formats.sources.row_repairs import (
    aligned,
    with_merged_cells,
    with_students_carried_down,
)
from grader.formats.sources.score_scales import needs_a_scale, scale_doubts
from grader.formats.sources.source import Intake
from grader.formats.tables import Row
from grader.formats.timestamps import read_times
from grader.problems.entries import Doubt
from grader.quantities.reading import is_blank

_ENDINGS = (
    ".csv",
    ".tsv",
    ".txt",
    ".xlsx",
    ".xlsm",
    ".xls",
    ".ods",
    ".html",
    ".json",
    ".xml",
    ".fods",
)
_LONG_ID = 6

_Line = tuple[Row, Student, tuple[datetime, ...]]


def takes(file: SheetFile, intake: Intake) -> bool:
    return not intake.in_a_folder or file.path.suffix.lower() in _ENDINGS


def read(file: SheetFile, intake: Intake) -> Iterator[Submission]:
    for sheet in file.sheets(intake.names):
        rows = [submission for _, submission in read_rows(sheet, intake, file.options)]
        students = {row.student.id for row in rows if not row.is_empty}
        typed = {student.id for _, student in sheet.rows()} if len(students) == 1 else set()
        if any(_is_named_for(file.path, each, len(students)) for each in students | typed):
            yield from rows
            continue
        # A form's download has timestamps, and a lone row in a folder may be a student's own.
        is_a_form = bool(sheet.columns.roles.keys() & {"time", "counter"})
        is_open_to_students = is_a_form or (intake.in_a_folder and len(students) == 1)
        unsure = set(intake.names.parts) - set(file.options.columns) if is_open_to_students else ()
        yield from with_scores_apart(rows, intake.names, unsure)


def _is_named_for(path: Path, student_id: str, students: int) -> bool:
    """A sheet that bears a student's id is that student's own."""
    wanted = _runs(student_id)
    # In a class's sheet, a short id may be in the name by chance, as 12 is in "class 12".
    if not wanted or (students > 1 and len(student_id) < _LONG_ID):
        return False
    runs = _runs(f"{path.parent.name} {path.stem}")
    return any(runs[at : at + len(wanted)] == wanted for at in range(len(runs)))


def _runs(text: str) -> list[str]:
    return [run.lstrip("0") for run in re.findall(r"[0-9]+|[^\W\d_]+", text.casefold())]


def with_scores_apart(
    rows: Iterable[Submission], names: AnswerNames, unsure: Collection[str] = ()
) -> Iterator[Submission]:
    """In a lecturer's sheet, the column of an answer that has no key holds the marker's scores."""
    scored = {h for h, parts in names.parts.items() if not all(p.answer.has_key for p in parts)}
    # In a pool, one label may be a drawing on some papers and a number on others.
    written = {h for h, parts in names.parts.items() if any(p.answer.has_key for p in parts)}
    for row in rows:
        scores = {heading: row.answers[heading] for heading in scored & row.answers.keys()}
        if scores:
            answers = {heading: text for heading, text in row.answers.items() if heading in written}
            doubts = {
                heading: (Doubt("marking.unsure_score"),)
                for heading, score in scores.items()
                if heading in unsure and not is_blank(score)
            }
            row = replace(row, answers=answers, scores=scores, doubts={**row.doubts, **doubts})
        yield row


def read_rows(sheet: Sheet, intake: Intake, options: SheetOptions) -> list[tuple[Row, Submission]]:
    """Each row that names a student, with all its cells as that student's answers."""
    lines = _lines(sheet, intake, options)
    layout = _long if sheet.columns.is_long else _wide
    rows = list(layout(sheet, lines, intake.names, intake.review))
    rows = _with_scales_doubted(sheet, rows, AnswerNames(intake.editions[-1]))
    if sheet.table.struck:
        return [(row, _with_struck_cells_doubted(sheet, row, each)) for row, each in rows]
    return rows


def _with_scales_doubted(
    sheet: Sheet, rows: list[tuple[Row, Submission]], printed: AnswerNames
) -> list[tuple[Row, Submission]]:
    by_heading = {
        heading: doubts
        for heading, position in sheet.columns.answers.items()
        if (doubts := scale_doubts(sheet.header.cells[position], printed.parts[heading]))
    }
    if not by_heading:
        return rows

    def doubted(submission: Submission) -> Submission:
        bare = {h: each for h, each in by_heading.items() if needs_a_scale(submission.answers[h])}
        return replace(submission, doubts={**submission.doubts, **bare})

    return [(row, doubted(submission)) for row, submission in rows]


def _with_struck_cells_doubted(sheet: Sheet, row: Row, submission: Submission) -> Submission:
    """A line through a cell may withdraw it, or be a marker's note that it is wrong."""
    columns, doubts = sheet.columns, dict(submission.doubts)
    for heading in submission.answers:
        position = columns.roles["answer"] if columns.is_long else columns.answers[heading]
        if sheet.table.is_struck(row, position) or sheet.is_struck_off(row):
            doubts[heading] = (*doubts.get(heading, ()), Doubt("review.struck_out"))
    return replace(submission, doubts=doubts)


def _lines(sheet: Sheet, intake: Intake, options: SheetOptions) -> list[_Line]:
    """The rows that name a student, once the sheet's oddities are on the review list."""
    table, review, roster = sheet.table, intake.review, intake.names.roster
    rows = with_merged_cells(sheet, list(sheet.rows()))
    if table.guessed_encoding:
        review.add("guessed_encoding", table.origin(), encoding=table.guessed_encoding)
    for other in sheet.passed_over:
        review.add("unread_worksheet", other.origin())
    _list_unused_columns(sheet, [row for row, _ in rows], review)
    if sheet.columns.is_long:
        rows = with_students_carried_down(sheet, rows)
    identities = Identities(roster, [student for _, student in rows], review)
    on_roster = {student.id for student in roster}
    named = []
    for row, student in rows:
        origin = table.origin(row.number)
        if "counter" in sheet.columns.roles and "@" not in student.email:
            # An anonymous form. With no roster, its row counter can be mistaken for nobody's id.
            has_no_ids = not roster and "id" not in sheet.columns.roles
            number = sheet.cell(row, "counter") if has_no_ids else student.id
            student = replace(student, id=number, email="")
        if student.id not in on_roster and _is_caption(row, student):
            if sum(map(bool, row.cells)) > 1:
                review.add("not_a_student", origin, cells=_joined(row))
            continue
        # Moodle has its own ways to name a student.
        if not sheet.columns.is_whole:
            student = identities.identified(student, origin)
        if not (student.id or student.email):
            review.add("missing_id", origin, cells=_joined(row))
            continue
        if row.number in table.stray_quotes:
            review.add("stray_quote", origin, student.id)
        named.append((row, student))
    named = list(aligned(sheet, named, intake.names, review))
    if "time" not in sheet.columns.roles:
        return [(row, student, ()) for row, student in named]
    times = read_times([sheet.cell(row, "time") for row, _ in named], options.dates)
    return [(row, student, time) for (row, student), time in zip(named, times, strict=True)]


def _joined(row: Row) -> str:
    return " | ".join(filter(None, row.cells))[:200]


def _is_caption(row: Row, student: Student) -> bool:
    """A row of right answers, points or totals, or the heading of a group."""
    if student.id.isdigit():
        if not student.name:
            # A row of totals may add up the ids too.
            return is_footer(next(filter(None, row.cells)))
        return is_key_caption(student.name) and not student.id.strip("0")
    caption = student.id or student.name or next(filter(None, row.cells))
    # A username may be a word such as "max", but then a name stands beside it.
    if student.id.isalnum() and student.name and not is_key_caption(student.name):
        return False
    return is_key_caption(caption) or (is_group_heading(caption) and _joined(row) == caption)


def _list_unused_columns(sheet: Sheet, rows: list[Row], review: ReviewList) -> None:
    table, headers, columns = sheet.table, sheet.header.cells, sheet.columns
    widest = 0 if table.is_delimited else max((len(row.cells) for row in rows), default=0)
    beyond = set(range(len(headers), widest)) - {*columns.roles.values(), *columns.units.values()}
    for position in sorted({*columns.unmatched, *beyond}):
        header = "".join(headers[position : position + 1])
        if header or any(any(row.cells[position : position + 1]) for row in rows):
            where = table.origin(max(sheet.header.number, 0))
            review.add("unmatched_column", where, header=header or f"#{position + 1}")


def _unit_in(
    header: str, heading: str, names: AnswerNames, origin: Origin, review: ReviewList
) -> HeaderUnit:
    found = header_unit(header, names.parts[heading])
    if found.doubt:
        review.add(found.doubt, origin, label=heading, header=header)
    return found


def _wide(
    sheet: Sheet, lines: list[_Line], names: AnswerNames, review: ReviewList
) -> Iterator[tuple[Row, Submission]]:
    positions, headers = sheet.columns.answers, sheet.header.cells
    top = sheet.table.origin(max(sheet.header.number, 0))
    found = {
        heading: _unit_in(headers[position], heading, names, top, review)
        for heading, position in positions.items()
    }
    units = {heading: header.units for heading, header in found.items()}
    unfinished = [h for h in positions if found[h].power or h in sheet.columns.units]
    for row, student, times in lines:
        cells = row.cells + [""] * (len(headers) + 1 - len(row.cells))
        answers = {
            heading: cells[position].removeprefix("'") for heading, position in positions.items()
        }
        doubts = {}
        for heading in unfinished:
            unit = cells[sheet.columns.units[heading]] if heading in sheet.columns.units else ""
            answers[heading], doubts[heading] = completed(answers[heading], unit, found[heading])
        origin = sheet.table.origin(row.number)
        yield row, Submission(student, origin, answers, units, times, doubts=doubts)


def _long(
    sheet: Sheet, lines: list[_Line], names: AnswerNames, review: ReviewList
) -> Iterator[tuple[Row, Submission]]:
    """One row for each answer; a student's rows are joined as any sheets of theirs are."""
    headings: dict[str, tuple[str | None, HeaderUnit]] = {}
    for row, student, times in lines:
        origin, label = sheet.table.origin(row.number), sheet.cell(row, "label")
        if label not in headings:
            heading = names.heading(label) or names.by_bare_name(label)
            found = _unit_in(label, heading, names, origin, review) if heading else HeaderUnit()
            if heading and not found.units:
                # One header stands over answers of all kinds, so it need not fit each of them.
                shared = header_unit(sheet.cell(sheet.header, "answer"), names.parts[heading])
                found = shared if shared.units else found
            headings[label] = heading, found
        heading, found = headings[label]
        typed = sheet.cell(row, "answer")
        if heading:
            typed, doubts = completed(typed, sheet.cell(row, "unit"), found)
            answers, units = {heading: typed}, {heading: found.units}
            yield row, Submission(student, origin, answers, units, times, doubts={heading: doubts})
        else:
            review.add("not_on_paper", origin, student.id, label, typed=typed)
