"""The functions that `import grader` offers. Each raises `InputError` for unusable input."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import get_args

from grader.errors import InputError
from grader.exams.storage import exam_folder
from grader.formats.lms.accounts import MatchOn
from grader.formats.lms.marks import Gradebook
from grader.jobs.grading import GradingRequest, grade_files, without_collection
from grader.jobs.making import Order, make_folder
from grader.jobs.validating import validate_record
from grader.marking.checking import check_json
from grader.marking.judging import mark_one
from grader.messages import LANGUAGES, Language, in_the_library, speaking, tr
from grader.problems import problem as records
from grader.problems.bank import find_problem
from grader.problems.json_values import report_json, solution_json
from grader.problems.solving import Solution, solve_one
from grader.shapes import Checked, Collected, Graded, Made, Solved, Validated, WorkedStep

StrPath = str | PathLike[str]


class Problem:
    """A loaded record, from `load`."""

    def __init__(self, loaded: records.Problem) -> None:
        self._loaded = loaded

    @property
    def id(self) -> str:
        return self._loaded.id

    def __repr__(self) -> str:
        return f"<Problem {self.id}>"


def load(problem: StrPath) -> Problem:
    """A problem by its id, its path, or `work:exercise`."""
    return Problem(_loaded(problem))


def solve(
    problem: Problem | StrPath,
    *,
    given: Mapping[str, str] | None = None,
    steps: bool = False,
    language: Language = "en",
) -> Solved:
    """The answers for the printed data, with any `given` changed, as {"d1": "180 mm"}.

    `steps` adds the worked solution.
    """
    with _speaking(language):
        solution = solve_one(_loaded(problem), _texts(given))
        solved = solution_json(solution)
        if steps:
            solved["steps"] = _worked_steps(solution, language)
        return solved


def check(
    problem: Problem | StrPath,
    answers: Mapping[str, str],
    *,
    given: Mapping[str, str] | None = None,
    language: Language = "en",
) -> Checked:
    """Mark one student's typed answers."""
    with _speaking(language):
        solution, typed = solve_one(_loaded(problem), _texts(given)), _texts(answers)
        return check_json(solution, typed, mark_one(solution, typed), language)


def validate(
    problem: Problem | StrPath, *, figures: bool = True, language: Language = "en"
) -> Validated:
    """Recompute a key and compare it with what is printed. `figures` also tries to draw them."""
    with _speaking(language):
        return report_json(validate_record(_loaded(problem), draw=figures))


def make_exam(
    exam_file: StrPath,
    out: StrPath,
    *,
    roster: StrPath | None = None,
    count: int | None = None,
    seed: int | str = 0,
    pdf: bool = True,
    overwrite: bool = False,
    language: Language = "en",
) -> Made:
    """Write an exam to the folder `out`: for a roster, for `count` variants, or for both.

    `language` is that of warnings and errors. The papers follow the exam file.
    """
    class_list = Path(roster) if roster else None
    order = Order(Path(exam_file), Path(out), class_list, count, str(seed), pdf)
    with _speaking(language):
        return make_folder(order, overwrite=overwrite)


def collect(
    exam: StrPath,
    *,
    opens: str | None = None,
    closes: str | None = None,
    minutes: float | None = None,
    checks: int | None = None,
    zone: str | None = None,
    url: str | None = None,
    extra: Mapping[str, float] | None = None,
    replace_codes: str | Iterable[str] = (),
    release: bool | None = None,
    language: Language = "en",
) -> Collected:
    """Set up or change a made exam's answering online, and say who has handed in.

    A setting that is None stays as it is. `extra` gives minutes by student id, and `release`
    shows the results if True and hides them if False. Only the command starts the server.
    """
    from grader.jobs import collecting, releasing, watching

    with _speaking(language):
        folder = exam_folder(Path(exam)) or Path(exam)
        extra_minutes = {str(student_id): more for student_id, more in (extra or {}).items()}
        replaced = _one_or_many(replace_codes)
        collecting.check_students(folder, [*extra_minutes, *replaced])
        opens, closes = (None if time is None else str(time) for time in (opens, closes))
        collecting.set_up(folder, collecting.Changes(opens, closes, minutes, checks, zone, url))
        for student_id, more in extra_minutes.items():
            collecting.give_extra_time(folder, student_id, more)
        for student_id in replaced:
            collecting.replace_code(folder, student_id)
        notes = collecting.write_access(folder)
        if release:
            notes += releasing.release(folder)
        elif release is not None:
            releasing.withdraw(folder)
        return watching.overview(folder).to_json(notes)


def grade(
    exam: StrPath,
    sheets: StrPath | Iterable[StrPath],
    *,
    out: StrPath | None = None,
    overrides: StrPath | None = None,
    marks_for: Gradebook | None = None,
    match_on: MatchOn = "id-number",
    provisional: bool = False,
    release: bool = False,
    language: Language = "en",
) -> Graded:
    """Mark sheets, scans or hand-ins against a made exam or an exam file.

    `out` gets the results' files, and `marks_for` adds one for that gradebook's import. Marks from
    scans or hand-ins that wait on review go into it only if `provisional`; those from sheets
    always do. `release` shows students these results.
    """
    paths = [Path(sheets)] if isinstance(sheets, str | PathLike) else list(map(Path, sheets))
    request = GradingRequest(
        Path(exam),
        paths,
        Path(overrides) if overrides else None,
        marks_for=[marks_for] if marks_for else [],
        match_on=match_on,
        out=Path(out) if out else None,
        provisional=provisional,
    )
    with _speaking(language), without_collection():
        _require_among("match_on", match_on, get_args(MatchOn))
        if marks_for:
            _require_among("marks_for", marks_for, get_args(Gradebook))
            if not out:
                raise InputError(tr("marks_for writes into the folder of results; give out too"))
        grades, notes = grade_files(request)
        if release:
            from grader.jobs import releasing

            notes += releasing.release(Path(exam), request)
        return grades.to_json(notes)


def _worked_steps(solution: Solution, language: Language) -> list[WorkedStep]:
    from grader.render.content import Content
    from grader.render.faults import typesetting_faults
    from grader.render.solution_json import worked_json

    if faults := typesetting_faults(solution.problem):
        raise InputError("\n".join(faults))
    worked = Content(solution, language).worked(with_figures=False)
    return worked_json(solution.problem.id, worked, language)["steps"]


@contextmanager
def _speaking(language: Language) -> Iterator[None]:
    _require_among("language", language, LANGUAGES)
    with speaking(language), in_the_library():
        yield


def _require_among(name: str, value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise InputError(
            tr("{name} must be one of {choices}", name=name, choices=", ".join(choices))
        )


def _one_or_many(ids: str | Iterable[str]) -> list[str]:
    return [str(ids)] if isinstance(ids, str | int) else list(map(str, ids))


def _loaded(problem: Problem | StrPath) -> records.Problem:
    return problem._loaded if isinstance(problem, Problem) else find_problem(str(Path(problem)))


def _texts(values: Mapping[str, object] | None) -> dict[str, str]:
    return {name: "" if value is None else str(value) for name, value in (values or {}).items()}
