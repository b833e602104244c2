"""Finding each label a place near what it names, clear of the ink and of the other labels."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from grader.figures.drawing import (
    Label,
    Points,
    Stroke,
    corners_of,
    crosses_box,
    segments_of,
)

_CELL = 0.3
_MARGIN = 0.3 + 0.3j
_DIRECTIONS = np.exp(2j * np.pi * np.arange(16) / 16)
_GAPS = np.array([0.8, 1.4, 2.1, 3.0, 4.2, 6.0, 8.5, 12.0, 17.0])
_WAYS = list(product(_GAPS.tolist(), _DIRECTIONS.tolist()))
_LEADER_FROM = 5.0
_BLOCKED = 1000.0
_LABEL_WEIGHT = 50
"""Covering a label is as bad as covering this many cells of ink."""
_Box = tuple[complex, complex]
"""A label's centre and its half."""


class LabelRequest(NamedTuple):
    label: Label
    anchors: Points
    """The points that it may stand beside, the best first."""
    toward: complex
    """The side that it prefers, as a unit vector; 0 for none."""
    leader: bool


class _Place(NamedTuple):
    centre: complex
    anchor: complex
    gap: float
    direction: complex

    @property
    def leader(self) -> Points:
        return np.array([self.anchor, self.anchor + (self.gap - 0.4) * self.direction])


class _Ink:
    """Which cells of a fine grid the strokes pass through."""

    def __init__(self, strokes: Sequence[Stroke]) -> None:
        starts, ends = segments_of(strokes)
        counts = (np.abs(ends - starts) / _CELL).astype(int) + 2
        steps = np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)
        strides = np.repeat((ends - starts) / (counts - 1), counts)
        dots = np.repeat(starts, counts) + steps * strides
        self._low, high = corners_of(np.append(dots, 0))
        cells = (dots - self._low) / _CELL
        span = (high - self._low) / _CELL
        self._is_inked = np.zeros((int(span.real) + 2, int(span.imag) + 2), bool)
        self._is_inked[cells.real.astype(int), cells.imag.astype(int)] = True

    def under(self, centre: complex, half: complex) -> int:
        first = (centre - half - self._low) / _CELL
        last = (centre + half - self._low) / _CELL + (1 + 1j)
        if last.real < 0 or last.imag < 0:
            return 0
        left = int(first.real) if first.real > 0 else 0
        low = int(first.imag) if first.imag > 0 else 0
        return self._is_inked[left : int(last.real), low : int(last.imag)].tobytes().count(1)


def place_labels(
    requests: Sequence[LabelRequest], strokes: Sequence[Stroke], fixed: Sequence[Label]
) -> tuple[list[Label], list[Stroke]]:
    """All the labels, and a leader line for each that needs one. Earlier requests choose first."""
    labels = list(fixed)
    boxes = [(label.centre, label.half) for label in labels]
    ink = _Ink(strokes)
    leaders: list[Stroke] = []
    for request in requests:
        place = _best_place(request, ink, boxes, with_leader=request.leader)
        if request.leader or place.gap > _LEADER_FROM:
            if not request.leader:
                place = _best_place(request, ink, boxes, with_leader=True)
            leaders.append(Stroke(place.leader, "thin"))
            ink = _Ink([*strokes, *leaders])
        labels.append(Label(request.label.source, place.centre, request.label.size))
        boxes.append((place.centre, request.label.half))
    return labels, leaders


def _best_place(
    request: LabelRequest, ink: _Ink, boxes: Sequence[_Box], *, with_leader: bool
) -> _Place:
    """Places are tried from the most liked, so the first that is clear ends the search."""
    half, anchors = request.label.half, request.anchors.tolist()
    offsets, padded, least = _offsets(half), half + _MARGIN, math.inf
    dislikes, order = _ranking(request.toward, request.leader, len(anchors))
    for index in order:
        if dislikes[index] >= least:
            break
        anchor, way = divmod(index, len(_WAYS))
        centre = anchors[anchor] + offsets[way]
        cost = dislikes[index] + _BLOCKED * ink.under(centre, padded)
        if cost < least:
            place = _Place(centre, anchors[anchor], *_WAYS[way])
            covered = _touches(centre, half, boxes) + (with_leader and _crossed(place, boxes))
            cost += _BLOCKED * _LABEL_WEIGHT * covered
            if cost < least:
                best, least = place, cost
    return best


def _touches(centre: complex, half: complex, boxes: Sequence[_Box]) -> bool:
    # Side by side, two labels need a wider gap or they read as one.
    own = half + _MARGIN + 0.8
    return any(
        abs(centre.real - other.real) < own.real + reach.real
        and abs(centre.imag - other.imag) < own.imag + reach.imag
        for other, reach in boxes
    )


def _crossed(place: _Place, boxes: Sequence[_Box]) -> int:
    """How many labels its leader would pass through."""
    centres, halves = np.array(boxes, complex).reshape(-1, 2).T
    start, end = place.leader
    return int(crosses_box(start - centres, end - centres, halves + _MARGIN).sum())


@lru_cache(maxsize=1024)
def _offsets(half: complex) -> list[complex]:
    """From an anchor to the centre of a box, for each of `_WAYS`."""
    slack = np.maximum(np.abs(_DIRECTIONS.real) / half.real, np.abs(_DIRECTIONS.imag) / half.imag)
    return list((_DIRECTIONS * (1 / slack + _GAPS[:, None])).ravel().tolist())


@lru_cache(maxsize=256)
def _ranking(toward: complex, has_leader: bool, anchors: int) -> tuple[list[float], list[int]]:
    """How little each of `_WAYS` from each anchor is liked; and their indices, the best first."""
    if toward:
        side = 1.6 * (1 - (_DIRECTIONS * toward.conjugate()).real)
    else:
        side = 0.2 * (1 - _DIRECTIONS.imag)
    gaps = _GAPS
    if has_leader:
        gaps = np.abs(_GAPS - 4.2) + np.where(_GAPS < 3, 20, 0)
    rank = np.linspace(0, 1.2, anchors)
    dislikes = (rank[:, None, None] + gaps[:, None] + side).ravel()
    return dislikes.tolist(), dislikes.argsort(kind="stable").tolist()
