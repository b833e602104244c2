"""Laying out each student's answer pages, and answer-pages.json, which says how that was done."""

import hashlib
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from grader.errors import InputError
from grader.exams.exam import Exam, Part, Student
from grader.exams.storage import read_stored, stored_json
from grader.exams.unit_choices import unit_choices, unit_word
from grader.messages import Language, tr
from grader.problems.answers import Answer, Box
from grader.problems.tolerance import EXACT
from grader.quantities.printing import format_number
from grader.quantities.units import NO_UNIT
from grader.scans.layout import (
    CELL_HEIGHT,
    CELL_WIDTH,
    HEIGHT,
    STUDENT_ID,
    TICK,
    WIDTH,
    Page,
    PageBox,
    Rect,
    page_json,
)

ANSWER_PAGES_JSON = "answer-pages.json"
ANSWER_PAGES_PDF = "answer-pages.pdf"
LABEL_WIDTH = 11

_COLUMNS, _COLUMN_WIDTH = (18, 106), 86
_TOP, _ROWS, _PITCH, _ROW_HEIGHT = 41, 15, 15.2, 13.7
_CELLS, _MOST_CELLS_IN_A_COLUMN = 8, 10
_OPTIONS_IN_A_ROW, _SHORT_OPTION = 3, 14
_MOST_OPTIONS_IN_ONE_COLUMN, _OPTION_LETTER = 6, 2.2
# Ticks go from 0 to 9, and the key must not stand out at their end.
_SMALL_COUNT = 7
_DRAWINGS_ON_A_PAGE = 2
_ID_CELLS = 12


@dataclass(frozen=True)
class _StoredPages:
    pages: list[Page]


def pages_json(pages: Sequence[Page]) -> bytes:
    return stored_json({"pages": [page_json(page) for page in pages]})


def load_pages(folder: Path, exam: Exam) -> list[Page]:
    """None if the exam has no answer pages."""
    path = folder / ANSWER_PAGES_JSON
    if not path.is_file():
        return []
    pages = read_stored(_StoredPages, path).pages
    for page in pages:
        if page.variant not in exam.variants or not page.code.startswith(exam_code(exam)):
            raise InputError(tr("{path} belongs to another exam", path=path))
        labels = {"", STUDENT_ID, *(part.label for _, part in exam.paper(page.variant))}
        if not all(box.label in labels and _is_on_the_page(box) for box in page.boxes):
            raise InputError(
                tr(
                    "{path} is damaged: page {page} does not fit its paper",
                    path=path,
                    page=page.page,
                )
            )
    return pages


def _is_on_the_page(box: PageBox) -> bool:
    x, y, width, height = box.frame
    return (
        5 <= x < x + width <= WIDTH - 5
        and 5 <= y < y + height <= HEIGHT - 5
        and all(cell[2:] == (CELL_WIDTH, CELL_HEIGHT) for cell in box.cells)
        and bool(box.outlines)
        and all(
            x <= left and left + across <= x + width + 0.01 and min(across, down) >= TICK
            and y <= top and top + down <= y + height + 0.01
            for left, top, across, down in box.outlines
        )
    )  # fmt: skip


def exam_code(exam: Exam) -> str:
    """How each of its pages' codes starts. Late students do not change it."""
    first = [(draw.problem, draw.given) for draw in next(iter(exam.variants.values()))]
    return f"MG1 {_fingerprint(exam.document.tree, exam.seed, first)} "


def _fingerprint(*facts: object) -> str:
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:6].upper()


def answer_pages(exam: Exam, printed: Sequence[Page] = ()) -> list[Page]:
    """`printed` pages stay as they are, and those who have none get theirs after them."""
    pages, done = list(printed), {(page.student, page.variant) for page in printed}
    keys, start = _keys_by_answer(exam), exam_code(exam)
    layouts: dict[tuple[str, ...], list[list[PageBox]]] = {}
    for seat in exam.seats:
        student = seat.id if exam.students else None
        if (student, seat.variant) not in done:
            draws = exam.variants[seat.variant]
            problems = tuple(draw.problem for draw in draws)
            if problems not in layouts:
                layouts[problems] = list(_sides(exam, seat, keys))
            for side, boxes in enumerate(layouts[problems], 1):
                number = len(pages) + 1
                check = _fingerprint(student, [(d.problem, d.given) for d in draws], boxes)
                code = f"{start}{number} {check}"
                pages.append(Page(number, student, seat.variant, side, code, boxes))
    return pages


_Keys = dict[tuple[str, str], list[float]]


def _keys_by_answer(exam: Exam) -> _Keys:
    """A box is sized for the keys of all the variants, so that it tells nothing of one."""
    keys: _Keys = {}
    for draws in exam.variants.values():
        for draw in draws:
            for name, key in draw.key.items():
                if not isinstance(key, str):
                    keys.setdefault((draw.problem, name), []).append(key)
    return keys


def _sides(exam: Exam, seat: Student, keys: _Keys) -> Iterator[list[PageBox]]:
    heading = [] if exam.students else [_row_of_cells(86, 15.5, _ID_CELLS, label=STUDENT_ID)]
    sides: list[list[PageBox]] = []
    column, row, drawings = len(_COLUMNS), 0, []
    for draw, part in exam.paper(seat.variant):
        if part.answer.box is Box.SHEETS:
            drawings.append(part.label)
            continue
        box = _box(part, keys.get((draw.problem, part.name), []), exam)
        rows = math.ceil(box.frame[3] / _PITCH)
        if row + rows > _ROWS:
            column, row = column + 1, 0
        if column >= len(_COLUMNS):
            sides.append([])
            column, row = 0, 0
        sides[-1].append(_moved(box, _COLUMNS[column], _TOP + row * _PITCH))
        row += rows
    for boxes in sides:
        has_cells = any(box.cells for box in boxes)
        copy = [_row_of_cells(86, 274, 10, copy="0123456789")] if has_cells else []
        yield [*heading, *boxes, *copy]
    for start in range(0, len(drawings), _DRAWINGS_ON_A_PAGE):
        yield [*heading, *_drawing_boxes(drawings[start : start + _DRAWINGS_ON_A_PAGE])]


def _cells(x: float, y: float, count: int) -> list[Rect]:
    return [(x + CELL_WIDTH * index, y, CELL_WIDTH, CELL_HEIGHT) for index in range(count)]


def _row_of_cells(x: float, y: float, count: int, *, label: str = "", copy: str = "") -> PageBox:
    return PageBox((x, y, CELL_WIDTH * count, CELL_HEIGHT), label, copy, _cells(x, y, count))


def _box(part: Part, keys: Sequence[float], exam: Exam) -> PageBox:
    """With its top left at the origin."""
    answer, left = part.answer, LABEL_WIDTH
    frame = (0, 0, _COLUMN_WIDTH, _ROW_HEIGHT)
    if answer.box is Box.TEXT:
        return PageBox(frame, part.label, free=(left, 0, _COLUMN_WIDTH - left, _ROW_HEIGHT))
    cells, height = [], _ROW_HEIGHT
    if answer.box is Box.OPTIONS:
        ticks = _option_ticks(list(answer.option_labels(exam.language).values()), part)
        height = max(height, *(y + TICK for _, y, _, _ in ticks.values()))
    elif _is_a_small_count(answer, keys):
        ticks = {str(n): (left + n % 5 * 11.2, 1.5 + n // 5 * 7, TICK, TICK) for n in range(10)}
    else:
        cells = _cells(left, 0, _cells_needed(answer, keys))
        ticks = _unit_ticks(unit_choices(answer), exam.language)
    start = left + CELL_WIDTH * _CELLS + 1.5
    free = (start, 0.0, _COLUMN_WIDTH - start, _ROW_HEIGHT)
    if len(cells) > _CELLS:
        free, height = (left, _PITCH, _COLUMN_WIDTH - left, _ROW_HEIGHT), _PITCH + _ROW_HEIGHT
    return PageBox((0, 0, _COLUMN_WIDTH, height), part.label, "", cells, ticks, free)


def _unit_ticks(units: Sequence[str], language: Language) -> dict[str, Rect]:
    """Each has room for its own word, so that no word stands halfway between two boxes."""
    widths = [TICK + 2.6 + 1.45 * len(unit_word(unit, language)) for unit in units]
    scale = _CELLS * CELL_WIDTH / sum(widths, 0.001)
    starts = np.cumsum([0, *widths])[:-1] * scale + LABEL_WIDTH
    return {unit: (float(x), 10.2, TICK, TICK) for unit, x in zip(units, starts, strict=True)}


def _option_ticks(options: Sequence[str], part: Part) -> dict[str, Rect]:
    width, columns = _CELLS * CELL_WIDTH, 1
    if len(options) > _MOST_OPTIONS_IN_ONE_COLUMN:
        columns = max(int(width // (TICK + 3.5 + _OPTION_LETTER * max(map(len, options)))), 1)
    lines = math.ceil(len(options) / columns)
    if lines > _OPTIONS_IN_A_ROW * _ROWS:
        raise InputError(
            tr("{label} has more options than an answer page can hold", label=part.label)
        )
    if len(options) == 2 and max(map(len, options)) <= _SHORT_OPTION:
        return {text: (LABEL_WIDTH + 28 * n, 3, TICK, TICK) for n, text in enumerate(options)}
    pitch = _PITCH / _OPTIONS_IN_A_ROW
    return {
        text: (LABEL_WIDTH + n // lines * width / columns, n % lines * pitch, TICK, TICK)
        for n, text in enumerate(options)
    }


def _is_a_small_count(answer: Answer, keys: Sequence[float]) -> bool:
    is_a_count = answer.margin is EXACT and answer.unit is NO_UNIT
    return is_a_count and all(0 <= key <= _SMALL_COUNT for key in keys)


def _cells_needed(answer: Answer, keys: Sequence[float]) -> int:
    """Room for each key to four digits, or more if the tolerance needs them."""
    longest, left = _CELLS, np.unique(keys)
    for digits in range(4, 16):
        texts = np.array([format_number(key, digits=digits) for key in left.tolist()], str)
        is_near = answer.same(texts.astype(float), left)
        longest, left = max([longest, *map(len, texts[is_near])]), left[~is_near]
    return _CELLS if longest == _CELLS else _MOST_CELLS_IN_A_COLUMN


def _moved(box: PageBox, x: float, y: float) -> PageBox:
    def moved(rect: Rect) -> Rect:
        return round(rect[0] + x, 2), round(rect[1] + y, 2), round(rect[2], 2), round(rect[3], 2)

    return replace(
        box,
        frame=moved(box.frame),
        cells=[moved(cell) for cell in box.cells],
        ticks={name: moved(tick) for name, tick in box.ticks.items()},
        free=moved(box.free) if box.free else None,
    )


def _drawing_boxes(labels: Sequence[str]) -> Iterator[PageBox]:
    height, width = _ROWS * _PITCH / len(labels), _COLUMNS[1] + _COLUMN_WIDTH - _COLUMNS[0]
    for index, label in enumerate(labels):
        box = PageBox((0, 0, width, height - 2), label, free=(0, 5, width, height - 7))
        yield _moved(box, _COLUMNS[0], _TOP + index * height)
