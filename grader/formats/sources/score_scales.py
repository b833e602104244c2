"""A marker's column whose header says that its scores are out of something else."""

import math
import re
from collections.abc import Sequence

from grader.exams.exam import Part
from grader.problems.entries import Doubt
from grader.quantities.reading import is_blank
from grader.quantities.typography import without_accents

_NUMBER = r"([0-9]{1,4}(?:[.,][0-9]{1,4})?)"
_SCALE = re.compile(
    rf"(?:\b(?:thang(?: diem)?|toi da|max|out of) ?:? ?|[ (\[]/ ?|[(\[]0 ?[-–] ?){_NUMBER}"
    rf"|[(\[]{_NUMBER} ?(?:d|diem|pts?|points?|marks?)[)\]]"
)


def scale_doubts(header: str, parts: Sequence[Part]) -> tuple[Doubt, ...]:
    """`parts` have the points that the papers printed. A low score would fit either scale."""
    if any(part.answer.has_key for part in parts):
        return ()
    text = without_accents(header[:300]).lower()
    if stated := _SCALE.search(text):
        scale = float((stated[1] or stated[2]).replace(",", "."))
        is_other = not all(math.isclose(scale, part.points, abs_tol=0.005) for part in parts)
    else:
        is_other = re.search(r"[(\[]%[)\]]", text) is not None
    return (Doubt("review.other_scale", header[:100]),) if is_other else ()


def needs_a_scale(score: str) -> bool:
    """A percentage or a fraction has its own."""
    return not (is_blank(score) or "%" in score or "/" in score)
