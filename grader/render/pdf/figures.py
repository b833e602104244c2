"""A drawing as Typst takes it fastest: its lines as a PDF, and its labels as text to set.

Reading the same drawing from SVG takes Typst several times as long.
"""

import math
from functools import lru_cache
from typing import Any

import numpy as np

from grader.figures.drawing import PAINTS, PENS, Drawing, Paint, Style
from grader.render.pdf.objects import PdfObject, pdf_file

_UNITS_IN_A_MM = 100
_POINTS_IN_A_MM = 72 / 25.4


def lines_pdf(drawing: Drawing) -> str:
    low, scale = drawing.corners[0] * _POINTS_IN_A_MM, _POINTS_IN_A_MM / _UNITS_IN_A_MM
    paths = _paths(drawing)
    contents = f"{scale:.8f} 0 0 {scale:.8f} {-low.real:.3f} {-low.imag:.3f} cm 1 J 1 j\n{paths}"
    size = b"%.3f %.3f" % (drawing.width * _POINTS_IN_A_MM, drawing.height * _POINTS_IN_A_MM)
    objects = [
        PdfObject(b"<</Type/Catalog/Pages 2 0 R>>"),
        PdfObject(b"<</Type/Pages/Count 1/Kids[3 0 R]>>"),
        PdfObject(b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 %b]/Contents 4 0 R>>" % size),
        PdfObject(b"<</Length %d>>" % len(contents), contents.encode()),
        PdfObject(b"<<>>"),
    ]
    return pdf_file(objects, catalogue=1, information=5).decode()


def placed_labels(drawing: Drawing) -> list[Any]:
    """Each with how far its baseline starts to the right of, and below, the upper left corner."""
    low, high = drawing.corners
    places = (label.start - complex(low.real, high.imag) for label in drawing.labels)
    return [
        (round(place.real, 2), round(-place.imag, 2), label.spans)
        for place, label in zip(places, drawing.labels, strict=True)
    ]


def _paths(drawing: Drawing) -> str:
    blanks = "".join(
        _with_blanks(stroke.style, stroke.fill, stroke.closed, stroke.points.shape)
        for stroke in drawing.strokes
    )
    numbers = np.rint(drawing.points.view(float) * _UNITS_IN_A_MM).astype(int)
    return blanks % tuple(numbers.tolist())


@lru_cache(maxsize=1024)
def _with_blanks(style: Style, fill: Paint, is_closed: bool, shape: tuple[int, ...]) -> str:
    """The operators that draw a stroke, with %d for each coordinate."""
    *rows, count = shape
    path = ("%d %d m " + "%d %d l " * (count - 1) + "h " * is_closed) * math.prod(rows)
    pen, paint = PENS.get(style), PAINTS.get(fill)
    setting = "" if paint is None else f"{paint / 255:.3g} g "
    if not pen:
        return setting + path + ("n\n" if paint is None else "f\n")
    dashes = " ".join(f"{dash * _UNITS_IN_A_MM:g}" for dash in pen.dashes)
    setting += f"{pen.width * _UNITS_IN_A_MM:g} w[{dashes}]0 d {pen.grey / 255:.3g} G "
    return setting + path + ("S\n" if paint is None else "B\n")
