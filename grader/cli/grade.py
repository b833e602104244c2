"""The `grade` command."""

from collections import Counter
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.options import JsonOption, assignments
from grader.cli.output import complain, print_long_json, print_table, tell, with_progress
from grader.cli.sheet_options import ColumnOption, EncodingOption, SheetOption
from grader.messages import tr

if TYPE_CHECKING:
    from grader.exams.grades import Grades
    from grader.formats.timestamps import DateOrder

_MOST_OF_A_CAUSE = 25
_MOST_IN_A_TABLE = 2000


class Repeated(StrEnum):
    LATEST = "latest"
    FIRST = "first"


class Dates(StrEnum):
    DMY = "dmy"
    MDY = "mdy"


class Gradebook(StrEnum):
    MOODLE = "moodle"
    CANVAS = "canvas"


class MatchOn(StrEnum):
    ID_NUMBER = "id-number"
    USERNAME = "username"
    EMAIL = "email"


def grade(
    exam: Annotated[
        Path, typer.Argument(help="A made exam's folder, or an exam file for the printed data.")
    ],
    sheets: Annotated[
        list[Path],
        typer.Argument(
            metavar="SHEET", help="Response sheets, scans and photos, or folders and zips of them."
        ),
    ],
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write the gradebook, feedback and report.")
    ] = None,
    overrides: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Your own scores. By default, a made exam's overrides.yaml."
        ),
    ] = None,
    regrade: Annotated[
        bool,
        typer.Option("--regrade", help="From now on, use the edits to the exam and its records."),
    ] = False,
    records: Annotated[
        list[Path] | None,
        typer.Option("--record", metavar="FILE", help="From now on, use this corrected record."),
    ] = None,
    repeated: Annotated[
        Repeated, typer.Option(help="Which of a student's submissions counts.")
    ] = Repeated.LATEST,
    dates: Annotated[Dates | None, typer.Option(help="The order of a timestamp's parts.")] = None,
    marks_for: Annotated[
        list[Gradebook] | None,
        typer.Option(
            metavar="<moodle|canvas>", help="Also write a file for this gradebook's import."
        ),
    ] = None,
    match_on: Annotated[
        MatchOn, typer.Option(help="What that gradebook is to find each student by.")
    ] = MatchOn.ID_NUMBER,
    provisional: Annotated[
        bool, typer.Option("--provisional", help="Also export marks that wait on review.")
    ] = False,
    release: Annotated[
        bool, typer.Option("--release", help="Show these results at the students' own links.")
    ] = False,
    columns: ColumnOption = None,
    worksheets: SheetOption = None,
    encoding: EncodingOption = None,
    as_json: JsonOption = False,
) -> None:
    """Mark a class."""
    from grader.exams.students_text import students_text
    from grader.formats.sheets import SheetOptions
    from grader.jobs.grading import GradingRequest, grade_files, without_collection

    if marks_for and not out:
        raise typer.BadParameter(
            tr("--marks-for writes into the folder of results; give --out too")
        )
    order: DateOrder | None = dates.value if dates else None
    options = SheetOptions(assignments(columns), worksheets or (), encoding, order)
    request = GradingRequest(
        exam,
        sheets,
        overrides,
        options,
        repeated.value,
        regrade,
        records or (),
        marks_for=[gradebook.value for gradebook in marks_for or ()],
        match_on=match_on.value,
        out=out,
        provisional=provisional,
        progress=with_progress,
    )
    with without_collection():
        grades, notes = grade_files(request)
        # In a cycle, the class is not taken apart piece by piece when this returns.
        kept: list[object] = [grades]
        kept.append(kept)
        if release:
            from grader.jobs import releasing

            notes += releasing.release(exam, request)
        for note in notes:
            complain(tr("note: {note}", note=note))
        if as_json:
            print_long_json(grades.json_without_students(notes), "students", students_text(grades))
            return
    print_grades(grades)
    if out:
        tell("\n" + tr("The gradebook, the feedback pages and report.html are in {out}.", out=out))


def print_grades(grades: "Grades") -> None:
    questions = range(len(grades.exam.pools))
    rows = []
    for result in grades.results[:_MOST_IN_A_TABLE]:
        scores = [sum(m.score for m in result.answers if m.question == q) for q in questions]
        shown = [
            "–" if result.mark is None else f"{round(s or 0, 3):g}" for s in (*scores, result.mark)
        ]
        if result.is_pending:
            shown[-1] += " *"
        rows.append([result.student.id, result.student.name, result.student.variant, *shown])
    headers = [
        tr("id"),
        tr("name"),
        tr("variant"),
        *(tr("Q{number}", number=q + 1) for q in questions),
        tr("mark/{scale:g}", scale=grades.scale),
    ]
    print_table(headers, rows)
    if (unshown := len(grades.results) - _MOST_IN_A_TABLE) > 0:
        tell(tr("… and {unshown} more students; --out and --json have them all.", unshown=unshown))
    if any(result.is_pending for result in grades.results):
        tell(tr("* Not final: something in this paper waits on review."))
    if grades.pages:
        outcomes = Counter(tr(page.outcome).replace("_", " ") for page in grades.pages)
        tell(
            "\n"
            + tr(
                "Pages: {counts}.",
                counts=", ".join((f"{count} {what}" for what, count in outcomes.items())),
            )
        )
    _print_review(grades)
    if grades.changes is not None:
        tell(
            "\n"
            + tr("Scores changed by corrections to the records: {count}", count=len(grades.changes))
        )
        is_numbered = any(change.correction > 1 for change in grades.changes)
        for change in grades.changes:
            scores_text = f"{change.old_score:g} -> {change.new_score:g}"
            step = f"({change.correction}) " if is_numbered else ""
            tell(f"  {step}{change.student.id} {change.label}: {scores_text}. {change.why}")


def _print_review(grades: "Grades") -> None:
    tell("\n" + tr("To review: {count}", count=len(grades.review)))
    seen: Counter[str] = Counter()
    for item in grades.review:
        seen[item.cause] += 1
        if seen[item.cause] <= _MOST_OF_A_CAUSE:
            subject = " ".join(filter(None, [str(item.origin), item.student, item.label]))
            tell("  " + " ".join(f"{subject}: {item.detail}".split()))
    for cause, count in seen.items():
        if count > _MOST_OF_A_CAUSE:
            tell(
                "  "
                + tr(
                    "… and {count} more ({cause}); --out lists them all.",
                    count=count - _MOST_OF_A_CAUSE,
                    cause=cause,
                )
            )
