"""Drawing in the model's own coordinates, where a point is the complex number x + iy."""

import cmath
import math
from collections.abc import Sequence
from functools import cache
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from grader.figures.drawing import Drawing, Label, Paint, Points, Stroke, Style, corners_of
from grader.figures.grid_lines import broken_at
from grader.figures.placement import LabelRequest, place_labels
from grader.messages import tr

WIDTH, HEIGHT = 62.0, 44.0
"""The frame in millimetres, which leaves room for symbols and labels in an 80 mm column."""

Fill = Paint | Literal["hatched"]

_FONT_SIZE = 3.5
_SMALL_FONT_SIZE = 2.9
_HATCH_SPACING = 1.3
_HEAD = np.array([0, -1 + 0.2j, -1 - 0.2j, 0])
_ALONG = np.array([0.5, 0.42, 0.58, 0.33, 0.67, 0.22, 0.78])


def polar(length: float, angle: float) -> complex:
    return cmath.rect(length, angle)


def unit(vector: complex) -> complex:
    """The direction of `vector`; 0 for one of no length."""
    return complex(vector / abs(vector)) if vector else 0j


def arc_points(centre: complex, radius: float, start: float, end: float) -> Points:
    """From the angle `start` to `end`: anticlockwise when `end` is the greater."""
    count = math.ceil(abs(end - start) / math.radians(6)) + 1
    angles = start + (end - start) / count * np.arange(count + 1)
    return np.asarray(centre + radius * np.exp(1j * angles))


def box_points(left: float, right: float, low: float, high: float) -> Points:
    return np.array([left + low * 1j, right + low * 1j, right + high * 1j, left + high * 1j])


class Canvas:
    """Scales the points of `fit` into a frame. What is drawn may stand out of the frame.

    >>> canvas = Canvas([0, 0.31 + 0.1j])
    >>> canvas.line(0, 0.31 + 0.1j, name="rod")
    >>> canvas.label(0, "$A$")
    >>> drawing = canvas.finish()
    >>> canvas.mm, drawing.texts, drawing.collisions()
    (0.005, ['A'], [])
    """

    def __init__(self, fit: ArrayLike, *, width: float = WIDTH, height: float = HEIGHT) -> None:
        self._origin, high = corners_of(_finite(fit))
        span = high - self._origin
        self.mm = max(span.real / width, span.imag / height) or 1.0
        """The length in the model of one millimetre on paper."""
        self.parts: dict[str, Points] = {}
        self._strokes: list[tuple[int, Stroke]] = []
        self._fixed: list[Label] = []
        self._requests: list[LabelRequest] = []

    def line(
        self, *points: complex, style: Style = "thick", layer: int = 0, name: str = ""
    ) -> None:
        self.curve(points, style=style, layer=layer, name=name)

    def curve(
        self, points: ArrayLike, *, style: Style = "thick", layer: int = 0, name: str = ""
    ) -> None:
        """A line through the points; or, for an array of rows, a line for each row."""
        self._strokes.append((layer, Stroke(self._on_paper(points, name), style)))

    def polygon(
        self,
        points: ArrayLike,
        *,
        style: Style = "medium",
        fill: Fill = "none",
        layer: int = 0,
        name: str = "",
    ) -> None:
        corners = self._on_paper(points, name)
        outline = np.concatenate([corners, corners[:1]])
        if fill == "hatched":
            self._strokes.append((layer, Stroke(_hatching(outline), "thin")))
            fill = "none"
        self._strokes.append((layer, Stroke(outline, style, fill, closed=True)))

    def circle(
        self,
        centre: complex,
        radius: float,
        *,
        style: Style = "medium",
        fill: Fill = "none",
        layer: int = 0,
        name: str = "",
    ) -> None:
        sides = 4 * math.ceil(4 * math.sqrt(min(abs(radius) / self.mm, 100)) or 1)
        rim = centre + radius * _unit_circle(sides)
        self.polygon(rim, style=style, fill=fill, layer=layer, name=name)

    def arrow(
        self,
        tail: complex,
        tip: complex,
        text: str = "",
        *,
        style: Style = "medium",
        label_at: Literal["tail", "middle", "tip"] = "middle",
        name: str = "",
    ) -> None:
        self.curved_arrow([tail, tip], style=style, name=name)
        if label_at == "middle":
            self.label_along(tail, tip, text)
        else:
            end, other = (tip, tail) if label_at == "tip" else (tail, tip)
            self.label(end, text, toward=end - other)

    def curved_arrow(self, points: ArrayLike, *, style: Style = "medium", name: str = "") -> None:
        """A line through the points, with a head at the last."""
        path = self._on_paper(points, name)
        *shaft, tip = path.tolist()
        reach = max((abs(point - tip) for point in shaft), default=0)
        head = min(2.8 if style == "thick" else 2.3, 0.8 * reach)
        if head > 0:
            while abs(shaft[-1] - tip) < head:
                shaft.pop()
            back = head * unit(tip - shaft[-1])
            self._strokes.append((1, Stroke(np.array([*shaft, tip - back]), style)))
            self._strokes.append((1, Stroke(tip + back * _HEAD, "thin", "black", True)))

    def label(
        self,
        near: ArrayLike,
        text: str,
        *,
        toward: complex = 0,
        leader: bool = False,
        small: bool = False,
    ) -> None:
        """A label in a clear place beside a point, or beside any of several, the best first."""
        if text:
            label = Label(text, 0j, _SMALL_FONT_SIZE if small else _FONT_SIZE)
            anchors = self._on_paper(near).ravel()
            self._requests.append(LabelRequest(label, anchors, unit(toward), leader))

    def label_along(
        self, start: complex, end: complex, text: str, *, toward: complex = 0, leader: bool = False
    ) -> None:
        """A label beside a straight line, near its middle."""
        self.label(start + (end - start) * _ALONG, text, toward=toward, leader=leader)

    def text(self, at: complex, text: str, *, side: complex = 0, small: bool = False) -> None:
        """Text exactly here: centred on `at`, or lying to its `side`, such as 1, -1j or -1 + 1j."""
        label = Label(text, 0j, _SMALL_FONT_SIZE if small else _FONT_SIZE)
        offset = complex(side.real * label.half.real, side.imag * label.half.imag)
        self._fixed.append(label._replace(centre=complex(self._on_paper(at)) + offset))

    def finish(self, caption: str = "") -> Drawing:
        layered = sorted(self._strokes, key=lambda entry: entry[0])
        strokes = [stroke for _, stroke in layered if stroke.points.size]
        obstacles = [stroke for stroke in strokes if stroke.style != "faint"]
        labels, leaders = place_labels(self._requests, obstacles, self._fixed)
        strokes = [broken_at(labels, each) if each.style == "faint" else each for each in strokes]
        return Drawing([*leaders, *strokes], labels, self.parts, caption)

    def _on_paper(self, points: ArrayLike, name: str = "") -> Points:
        model = _finite(points)
        if name:
            self.parts[name] = model
        return np.asarray((model - self._origin) / self.mm)


@cache
def _unit_circle(sides: int) -> Points:
    return np.asarray(np.exp(2j * np.pi / sides * np.arange(sides)))


def _finite(points: ArrayLike | Sequence[complex]) -> Points:
    array = np.asarray(points, dtype=complex)
    if not cmath.isfinite(np.vdot(array, array)):
        raise ValueError(tr("a point of the figure is not a finite number"))
    return array


def _hatching(outline: Points) -> Points:
    """Lines at 45° across the inside of a closed outline, a row for each."""
    slope = polar(1, math.pi / 4)
    turned = outline / slope
    start, end = turned[:-1], turned[1:]
    first, last = turned.imag.min() / _HATCH_SPACING, turned.imag.max() / _HATCH_SPACING
    levels = (np.arange(math.floor(first), math.ceil(last)) + 0.5) * _HATCH_SPACING
    row, edge = np.nonzero((start.imag <= levels[:, None]) != (end.imag <= levels[:, None]))
    share = (levels[row] - start[edge].imag) / (end - start)[edge].imag
    crossings = start[edge] + share * (end - start)[edge]
    return np.asarray(crossings[np.lexsort((crossings.real, row))].reshape(-1, 2) * slope)
