"""A finished figure: strokes and labels on paper, in millimetres with y upward."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from html import escape
from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.figures.lettering import FONTS, Span, letter
from grader.messages import tr

Points = NDArray[np.complex128]
Style = Literal["thick", "medium", "thin", "dashed", "centre", "faint", "none"]
Paint = Literal["none", "white", "grey", "black"]


class Pen(NamedTuple):
    width: float
    dashes: tuple[float, ...] = ()
    grey: int = 0
    """From 0 for black to 255 for white."""


PENS: dict[Style, Pen] = {
    "thick": Pen(0.6),
    "medium": Pen(0.35),
    "thin": Pen(0.18),
    "dashed": Pen(0.25, (1.4, 1)),
    "centre": Pen(0.18, (4, 0.9, 0.3, 0.9)),
    "faint": Pen(0.12, grey=0xBB),
}
PAINTS: dict[Paint, int] = {"white": 0xFF, "grey": 0xE2, "black": 0}

_MARGIN = 1.0
_NO_POINTS = np.zeros(0, complex)


class Stroke(NamedTuple):
    points: Points
    """A line through these; or, in two dimensions, a line for each row."""
    style: Style
    fill: Paint = "none"
    closed: bool = False

    @property
    def is_ink(self) -> bool:
        return self.fill == "black" or self.style != "none"


class Label(NamedTuple):
    source: str
    centre: complex
    size: float

    @property
    def text(self) -> str:
        """Its characters, scripts on the line: "ω1"."""
        return letter(self.source, self.size).plain

    @property
    def half(self) -> complex:
        """From its centre to its upper right corner."""
        return letter(self.source, self.size).half

    @property
    def spans(self) -> tuple[Span, ...]:
        return letter(self.source, self.size).spans

    @property
    def start(self) -> complex:
        """The left end of its baseline."""
        return self.centre - self.half + 1j * letter(self.source, self.size).descent


@dataclass(frozen=True, eq=False)
class Drawing:
    strokes: Sequence[Stroke]
    labels: Sequence[Label]
    parts: Mapping[str, Points] = field(default_factory=dict)
    """The points of what was drawn with a `name`, in the model's coordinates."""
    caption: str = ""
    """Words with `$…$` maths, for under the figure."""

    media_type = "image/svg+xml"

    @cached_property
    def points(self) -> Points:
        """Those of all the strokes, in order."""
        return np.concatenate([_NO_POINTS, *(stroke.points for stroke in self.strokes)], axis=None)

    @cached_property
    def corners(self) -> tuple[complex, complex]:
        """The lower left and the upper right."""
        lettered = [label.centre + sign * label.half for label in self.labels for sign in (1, -1)]
        low, high = corners_of(np.concatenate([self.points, lettered]))
        return low - _MARGIN * (1 + 1j), high + _MARGIN * (1 + 1j)

    @property
    def width(self) -> float:
        return (self.corners[1] - self.corners[0]).real

    @property
    def height(self) -> float:
        return (self.corners[1] - self.corners[0]).imag

    @property
    def texts(self) -> list[str]:
        return [label.text for label in self.labels]

    @property
    def elements(self) -> str:
        return (
            '<g fill="none" stroke="#000" stroke-linecap="round" stroke-linejoin="round">\n'
            f"{''.join(map(_path, self.strokes))}</g>\n"
            f'<g font-family="{FONTS}">\n{"".join(map(_text, self.labels))}</g>\n'
        )

    @cached_property
    def svg(self) -> str:
        low, high = self.corners
        return svg_document(self.width, self.height, self.elements, left=low.real, top=-high.imag)

    @property
    def data(self) -> bytes:
        return self.svg.encode()

    def collisions(self) -> list[str]:
        """Each label that touches a line or another label."""
        starts, ends = segments_of(self.strokes)
        found = [
            tr("'{text}' lies on a line", text=label.text)
            for label in self.labels
            if crosses_box(starts - label.centre, ends - label.centre, label.half).any()
        ]
        for one, other in combinations(self.labels, 2):
            apart = one.centre - other.centre
            reach = one.half + other.half
            if abs(apart.real) < reach.real and abs(apart.imag) < reach.imag:
                found.append(tr("'{one}' overlaps '{other}'", one=one.text, other=other.text))
        return found


def stack(panels: Sequence[Drawing], *, gap: float = 1.0, caption: str = "") -> Drawing:
    """The panels from the top down, with the left edges of their frames in line."""
    strokes: list[Stroke] = []
    labels: list[Label] = []
    top = 0.0
    for panel in panels:
        shift = 1j * (top - panel.corners[1].imag)
        strokes += (stroke._replace(points=stroke.points + shift) for stroke in panel.strokes)
        labels += (label._replace(centre=label.centre + shift) for label in panel.labels)
        top -= panel.height + gap
    parts = {name: points for panel in panels for name, points in panel.parts.items()}
    return replace(panels[0], strokes=strokes, labels=labels, parts=parts, caption=caption)


def svg_document(width: float, height: float, body: str, *, left: float = 0, top: float = 0) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.2f}mm" height="{height:.2f}mm" '
        f'viewBox="{left:.2f} {top:.2f} {width:.2f} {height:.2f}">\n{body}</svg>\n'
    )


def corners_of(points: Points) -> tuple[complex, complex]:
    x, y = points.real, points.imag
    return complex(x.min(), y.min()), complex(x.max(), y.max())


def segments_of(strokes: Sequence[Stroke]) -> tuple[Points, Points]:
    """The starts and the ends of all the straight pieces of ink."""
    inked = [stroke.points for stroke in strokes if stroke.is_ink] or [_NO_POINTS]
    starts = np.concatenate([points[..., :-1] for points in inked], axis=None)
    return starts, np.concatenate([points[..., 1:] for points in inked], axis=None)


def crosses_box(starts: Points, ends: Points, half: complex | Points) -> NDArray[np.bool_]:
    """Whether each segment enters the box about the origin: no axis separates them."""
    middle = (starts + ends) / 2
    reach = (ends - starts) / 2
    across = np.abs((middle * reach.conj()).imag)
    return np.asarray(
        (np.abs(middle.real) < half.real + np.abs(reach.real))
        & (np.abs(middle.imag) < half.imag + np.abs(reach.imag))
        & (across <= half.real * np.abs(reach.imag) + half.imag * np.abs(reach.real))
    )


def _path(stroke: Stroke) -> str:
    count = stroke.points.shape[-1]
    row = "M%.2f %.2f" + "L%.2f %.2f" * (count - 1) + ("Z" if stroke.closed else "")
    numbers = stroke.points.conj().ravel().view(float).tolist()
    path = row * (stroke.points.size // count) % tuple(numbers)
    return f'<path d="{path}"{_painting(stroke.style, stroke.fill)}/>\n'


@cache
def _painting(style: Style, fill: Paint) -> str:
    pen = PENS.get(style)
    painting = f' stroke-width="{pen.width}"' if pen else ' stroke="none"'
    if pen and pen.dashes:
        painting += f' stroke-dasharray="{" ".join(map(str, pen.dashes))}"'
    if pen and pen.grey:
        painting += f' stroke="{_colour(pen.grey)}"'
    return painting + (f' fill="{_colour(PAINTS[fill])}"' if fill in PAINTS else "")


def _colour(grey: int) -> str:
    return "#" + f"{grey:02x}" * 3


def _text(label: Label) -> str:
    spans, rise = "", 0.0
    for span in label.spans:
        style = ' font-style="italic"' if span.italic else ""
        style += "" if FONTS.startswith(span.font) else f' font-family="{span.font}, {FONTS}"'
        style += f' font-size="{span.size:.2f}"' if span.size != label.size else ""
        style += f' dy="{rise - span.rise:.2f}"' if span.rise != rise else ""
        style += f' dx="{-span.back:.2f}"' if span.back else ""
        spans += f"<tspan{style}>{escape(span.text)}</tspan>"
        rise = span.rise
    place = f'x="{label.start.real:.2f}" y="{-label.start.imag:.2f}"'
    return f'<text {place} font-size="{label.size}">{spans}</text>\n'
