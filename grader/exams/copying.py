"""Finding students whose wrong answers are another variant's key, and how likely that is.

Each wrong answer that no common slip explains is a clue. The chance that a clue lands on a given
variant's key is the share of variants with a key as near, and no less than if wrong values were
spread evenly within 15% of it. Clues that one slip could have caused count once. The product of
these chances, times the variants and the ways to pick the clues, bounds the chance of a match.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from grader.exams.exam import Exam, Student
from grader.exams.grades import MarkedPaper
from grader.exams.items import Item, ItemAnswers
from grader.exams.marked import Marked
from grader.problems.slips import Slip
from grader.quantities.numbering import Indices
from grader.quantities.registry import Array

CLASS_RISK = 0.05
"""The chance allowed that an honest class has any alarm at all."""

# A key copied digit for digit, and a neighbour's own rounded answer.
_WINDOWS = (0.0006, 0.006)
_SPREAD = 0.3
# Each clue is compared with this many keys on either side, which keeps the work linear.
_NEAREST = 8
# Bounds the memory that the pairs of students and variants take.
_STUDENTS_AT_ONCE = 10_000
_UNEXPLAINED = (None, Slip.ROUNDING, Slip.TRANSPOSED_DIGITS)


class Copying(NamedTuple):
    student: Student
    variant: str
    labels: list[str]
    chance: float


@dataclass(frozen=True)
class _Evidence:
    keys: Array
    """(item, variant); NaN where a variant does not ask the item."""
    clues: Array
    """(item, student); NaN where the answer is no clue."""
    items: list[Item]

    @cached_property
    def order(self) -> Indices:
        """For each item, the variants by the size of their keys."""
        return np.argsort(self.keys, axis=1)


def clues_in(column: ItemAnswers, students: int) -> Array:
    """Each student's number, where it is a clue, and NaN elsewhere."""
    is_clue = column.is_wrong & column.each(lambda m: m.mark.diagnosis in _UNEXPLAINED)
    numbers = column.numbers
    is_clue &= (numbers != 0) & (np.abs(numbers) < 1e300)
    clues = np.full(students, np.nan)
    clues[column.seats[is_clue]] = numbers[is_clue]
    return clues


def find_copying(
    exam: Exam, results: Sequence[MarkedPaper], clues: Mapping[Item, Array]
) -> list[Copying]:
    """`clues` has `clues_in` each measured item that anyone answered."""
    codes = list(exam.variants)
    evidence = _gather(exam, len(results), clues)
    if len(codes) < 2 or np.isnan(evidence.clues).all():
        return []
    trials = (len(codes) - 1) * len(_WINDOWS)
    limit = CLASS_RISK / len(results)
    clue_counts = np.isfinite(evidence.clues).sum(axis=0)
    best: dict[int, Copying] = {}
    for window, first in product(_WINDOWS, range(0, len(results), _STUDENTS_AT_ONCE)):
        for seat, variant, chances in _matches(evidence, first, window, limit / trials):
            paper = {marked.item: marked for marked in results[seat].answers}
            matched = [(paper[evidence.items[item]], chance) for item, chance in chances.items()]
            counted = _independent(matched, exam, codes[variant])
            ways = math.comb(int(clue_counts[seat]), len(matched))
            chance = max(trials * ways * math.prod(counted), 1e-300)
            if len(counted) > 1 and chance < (best[seat].chance if seat in best else limit):
                labels = [marked.part.label for marked, _ in matched]
                best[seat] = Copying(results[seat].student, codes[variant], labels, chance)
    return [best[seat] for seat in sorted(best)]


def _gather(exam: Exam, students: int, clues: Mapping[Item, Array]) -> _Evidence:
    items: list[Item] = []
    keys: list[Array] = []
    for question, pool in enumerate(exam.pools):
        draws = [draws[question] for draws in exam.variants.values()]
        for problem in pool:
            for label, name, answer, _ in exam.parts(question, problem):
                if answer.is_measured:
                    items.append((label, problem))
                    row = [d.key.get(name) if d.problem == problem else None for d in draws]
                    keys.append(np.array(row, dtype=float))
    none = np.full(students, np.nan)
    return _Evidence(np.array(keys), np.array([clues.get(item, none) for item in items]), items)


def _matches(
    evidence: _Evidence, first: int, window: float, limit: float
) -> Iterator[tuple[int, int, dict[int, float]]]:
    """Each student and variant whose matching clues are together less likely than `limit`.

    It looks at one block of students, from the seat `first`.
    """
    keys, clues = evidence.keys, evidence.clues[:, first : first + _STUDENTS_AT_ONCE]
    variants = keys.shape[1]
    reach = window * np.abs(clues)
    chances = np.ones_like(clues)
    pairs: list[Indices] = []
    for item, row in enumerate(keys):
        order, seats = evidence.order[item], np.flatnonzero(np.isfinite(clues[item]))
        # Values are found several times sooner in order.
        seats = seats[clues[item, seats].argsort()]
        values, near, ranked = clues[item, seats], reach[item, seats], row[order]
        low, high = ranked.searchsorted(values - near), ranked.searchsorted(values + near, "right")
        chances[item, seats] = np.maximum((high - low - 1) / (variants - 1), 2 * window / _SPREAD)
        middle = ranked.searchsorted(values)
        owners, places = _ranges(
            np.maximum(low, middle - _NEAREST), np.minimum(high, middle + _NEAREST)
        )
        pairs.append(seats[owners] * variants + order[places])
    # One clue alone is never enough.
    narrowest = np.min_scalar_type(clues.shape[1] * variants)
    met = np.concatenate(pairs, dtype=narrowest, casting="unsafe")
    met.sort()
    again = met[1:][met[1:] == met[:-1]].astype(np.intp)
    seats, others = np.divmod(again[np.diff(again, prepend=-1) != 0], variants)
    joint = np.ones(len(seats))
    for row, own, near, chance in zip(keys, clues, reach, chances, strict=True):
        fits = np.flatnonzero(np.abs(row[others] - own[seats]) <= near[seats])
        joint[fits] *= chance[seats[fits]]
    for seat, other in zip(
        seats[joint < limit].tolist(), others[joint < limit].tolist(), strict=True
    ):
        items = np.flatnonzero(np.abs(keys[:, other] - clues[:, seat]) <= reach[:, seat])
        yield first + seat, other, {item: float(chances[item, seat]) for item in items.tolist()}


def _ranges(starts: Indices, stops: Indices) -> tuple[Indices, Indices]:
    """The members of all the ranges, after which range each is of.

    >>> [each.tolist() for each in _ranges(np.array([5, 2, 7]), np.array([7, 2, 8]))]
    [[0, 0, 2], [5, 6, 7]]
    """
    sizes = stops - starts
    owners = np.repeat(np.arange(len(sizes)), sizes)
    return owners, np.arange(len(owners)) + (stops - sizes.cumsum())[owners]


def _independent(matched: list[tuple[Marked, float]], exam: Exam, code: str) -> list[float]:
    """The chances of the clues that no single slip ties to one already counted."""
    counted: list[tuple[Marked, float]] = []
    for marked, chance in sorted(matched, key=lambda pair: pair[1]):
        ours, theirs = marked.draw.given, exam.variants[code][marked.question].given
        one_given_misread = sum(ours[name] != theirs[name] for name in ours) <= 1
        if not any(
            other.question == marked.question and (one_given_misread or _in_step(marked, other))
            for other, _ in counted
        ):
            counted.append((marked, chance))
    return [chance for _, chance in counted]


def _in_step(one: Marked, other: Marked) -> bool:
    """Whether two answers are off by the same factor, or by its square or inverse."""
    if not one.key or not other.key:
        return False
    ours, theirs = (
        abs(math.log(abs(m.number)) - math.log(abs(float(m.key or 1)))) for m in (one, other)
    )
    return any(abs(ours - theirs * power) < 0.005 for power in (0.5, 1, 2))
