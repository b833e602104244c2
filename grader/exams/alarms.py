"""Warnings for the lecturer, none of which changes a mark."""

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from grader.exams.copying import clues_in, find_copying
from grader.exams.exam import Exam
from grader.exams.grades import MarkedPaper
from grader.exams.items import ClassAnswers, ItemAnswers
from grader.exams.marked import Marked
from grader.exams.review import ReviewList
from grader.marking.marks import Status
from grader.quantities.printing import format_number
from grader.quantities.registry import Array, Mask

ALARMS = ("doubtful_key", "missed_key", "column_unit", "column_factor", "other_variant")
"""Their causes on the review list."""

_LEAST_AGREEING = 3
_LEAST_SHARE = 0.4
_AGREEMENT = 0.01
_LEAST_MISSING = 6
_MISSING_SHARE = 0.8


def raise_alarms(exam: Exam, results: Sequence[MarkedPaper], review: ReviewList) -> None:
    answers = ClassAnswers(results)
    totals = np.array([result.score for result in results])
    clues = {}
    for label in exam.labels:
        for item in sorted(item for item in answers.items if item[0] == label):
            column = answers.to(item)
            _doubt_column(column, totals[column.seats] - column.each(lambda m: m.score), review)
            if column.part.answer.is_measured:
                clues[item] = clues_in(column, len(results))

    copied = find_copying(exam, results, clues)
    owners = defaultdict(list)
    for student in exam.students if copied else ():
        owners[student.variant].append(student.id)
    for found in copied:
        owner = owners[found.variant]
        review.add(
            "other_variant",
            student=found.student.id,
            labels=", ".join(found.labels),
            variant=found.variant,
            owner=f" ({owner[0]})" if len(owner) == 1 else "",
            odds=f"{float(f'{min(1 / found.chance, 1e6):.1g}'):_.0f}".replace("_", " "),
        )


def _doubt_column(column: ItemAnswers, rests: Array, review: ReviewList) -> None:
    """What most of a class does alike is more often the sheet's doing.

    `rests` are its students' scores on the rest of the paper.
    """
    part, total = column.part, len(rests)
    most = max(_LEAST_AGREEING, total // 2 + 1)
    if not part.answer.is_measured or not part.answer.is_numeric:
        _doubt_key(column, rests, review)
        return
    bare = int(column.each(_lacks_unit).sum())
    if bare < most and _doubt_key(column, rests, review):
        return
    is_mostly_wrong = column.is_wrong.sum() >= most
    count, ratio = _cluster_of_ratios(column, column.is_wrong) if is_mostly_wrong else (0, 0.0)
    if count >= most and ratio:
        factor = format_number(ratio, review.language, digits=3)
        review.add("column_factor", label=part.label, count=count, total=total, ratio=factor)
    elif bare >= most:
        review.add("column_unit", label=part.label, count=bare, total=total)
        # Numbers that are wrong as well as bare may still point to the key.
        _doubt_key(column, rests, review)


def _lacks_unit(marked: Marked) -> bool:
    mark = marked.mark
    is_bare = not mark.unit.factors and not marked.part.answer.unit.is_ratio
    return mark.status == Status.MISSING_UNIT or (mark.status == Status.WRONG and is_bare)


def _doubt_key(column: ItemAnswers, rests: Array, review: ReviewList) -> bool:
    """Whether it rang. Strong means at or above the median on the rest of the paper."""
    is_strong = rests >= np.median(rests) - 1e-9
    is_wrong = is_strong & column.is_wrong
    strong, wrong = int(is_strong.sum()), int(is_wrong.sum())
    needed = max(_LEAST_AGREEING, _LEAST_SHARE * strong)
    if wrong < needed:
        return False
    label, answer, language = column.part.label, column.part.answer, review.language
    if not answer.is_numeric:
        word, count = Counter(map(str, column.values[is_wrong])).most_common(1)[0]
        # Half of those who guess between two options agree.
        needed, value = max(needed, 2 * strong / 3), answer.text(word, language)
    else:
        count, centre = _cluster(column.numbers[is_wrong])
        value = answer.text(centre, language, digits=4)
        # On different data, students who read the problem alike are off by one factor.
        in_ratio, ratio = _cluster_of_ratios(column, is_wrong)
        if in_ratio > count:
            count = in_ratio
            value = review.words("times_the_key", ratio=format_number(ratio, language, digits=3))
    on_own_data = len(set(column.keys[is_wrong])) > wrong / 2
    if count >= needed:
        review.add("doubtful_key", label=label, count=count, strong=strong, value=value)
        return True
    if on_own_data and wrong >= max(_LEAST_MISSING, _MISSING_SHARE * strong):
        # A wrong formula in the key leaves no common value or factor across variants.
        review.add("missed_key", label=label, count=wrong, strong=strong)
        return True
    return False


def _cluster_of_ratios(column: ItemAnswers, among: Mask) -> tuple[int, float]:
    numbers, keys = column.numbers[among], column.keys[among].astype(float)
    with np.errstate(over="ignore"):
        return _cluster(numbers[keys != 0] / keys[keys != 0])


def _cluster(numbers: Array) -> tuple[int, float]:
    """The size and the middle of the largest group of numbers that agree."""
    numbers = np.sort(numbers[np.abs(numbers) < 1e300])
    if not len(numbers):
        return 0, 0.0
    ends = np.searchsorted(numbers, numbers + _AGREEMENT * np.abs(numbers), side="right")
    start = int((ends - np.arange(len(numbers))).argmax())
    return int(ends[start]) - start, float(np.median(numbers[start : ends[start]]))
