"""Words, lines of working, figures and tables as plain data.

content.typ turns `{"prose": …}`, `{"image": …}` and `{"cells": …}` into Typst content.
"""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from grader.figures import Figure
from grader.figures.drawing import Drawing
from grader.maths.typst_maths import to_typst
from grader.problems.text import Segment
from grader.render.content import caption_of
from grader.render.figure_file import as_svg
from grader.render.pdf.figures import lines_pdf, placed_labels
from grader.render.tables import PrintedTable
from grader.working.lines import Display, Equation, Line, Prose, Table

Data = dict[str, Any]

_MOST_TABLE_ROWS = 20
_SIGNS_IN_A_COLUMN = 36
_LETTERS_IN_A_LINE = 100
_MOST_LINES_KEPT_TOGETHER = 16
_MARKUP = re.compile(r"\\(frac|left|right|mathrm|text)|(?<=\\c)dot|[\\{}^_ ]")
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]")
_UNBREAKABLE = re.compile(r"= −?[0-9][0-9.,]*(°|%| [\w·]+)?")
"""Values that stay on one line once their spaces do."""
_VALUE = re.compile(r"−?[0-9][0-9.,]*(°|%| [\w·/()°]+)?")


def text_of(text: str) -> str:
    return _UNPRINTABLE.sub(" ", unicodedata.normalize("NFC", text))


def prose_of(segments: Iterable[Segment]) -> Data | None:
    """Words, each a string or {"maths": …}. Those in an inner list stay on one line."""
    return _pieces_of(tuple(segments))


@lru_cache(maxsize=4096)
def _pieces_of(segments: tuple[Segment, ...]) -> Data | None:
    pieces: list[Any] = []
    for kind, content in segments:
        if kind == "maths":
            pieces.append({"maths": to_typst(content)})
        elif not _VALUE.fullmatch(content):
            pieces.append(text_of(content))
        elif pieces[1:] and pieces[-1] == " = " and _is_short_maths(pieces[-2]):
            pieces[-2:] = [[*pieces[-2:], content]]
        else:
            pieces.append([content])
    return {"prose": pieces} if pieces else None


def line_of(line: Line) -> Data:
    match line:
        case Equation() | Display():
            segments = line.prose
            body = _displayed(segments)
            return {"kind": "maths", "body": body, "is_long": any(map(_may_overflow, segments))}
        case Table():
            return {"kind": "table", "body": [list(map(prose_of, row)) for row in line.rows]}
        case Drawing():
            return {"kind": "figure", "body": figure_of(line)}
    return {"kind": "sentence", "body": prose_of(line)}


def _displayed(segments: Prose) -> Data:
    """In few pieces, since Typst's time goes by their number."""
    pieces: list[Any] = []
    match segments:
        case [("maths", symbol), ("text", " = "), ("maths", formula), _, *_]:
            # These are the same in each variant. In a box of their own, they are set once.
            pieces.append([{"maths": f"display({to_typst(symbol)} = {to_typst(formula)})"}])
            segments = segments[3:]
    match segments:
        case [("text", " = "), ("maths", numbers), *_] if pieces:
            pieces.append({"maths": f"display(#h(0.278em) = {to_typst(numbers)})"})
            segments = segments[2:]
    for kind, content in segments:
        if kind == "maths":
            pieces.append({"maths": f"display({to_typst(content)})"})
            continue
        words = text_of(content.strip())
        space = "" if pieces and isinstance(pieces[-1], str) else " "
        if len(words) < 2 or _UNBREAKABLE.fullmatch(words):
            pieces.append(space + words.replace(" ", "\u00a0") + " ")
        else:
            pieces += [space, [words], " "]
    return {"prose": pieces}


def _may_overflow(segment: Segment) -> bool:
    """Only such a formula is measured, which is slow."""
    kind, latex = segment
    is_long = kind == "maths" and len(latex) > _SIGNS_IN_A_COLUMN
    return is_long and len(_MARKUP.sub("", latex)) > _SIGNS_IN_A_COLUMN


def may_outgrow_a_page(statement: Iterable[Segment]) -> bool:
    """Together with its figures. Measuring it would lay it out twice."""
    paragraphs = "".join(content for _, content in statement).split("\n")
    lines = sum(len(paragraph) // _LETTERS_IN_A_LINE + 1 for paragraph in paragraphs)
    return lines > _MOST_LINES_KEPT_TOGETHER


def _is_short_maths(piece: Any) -> bool:
    return isinstance(piece, dict) and len(piece["maths"]) < 120


def tables_of(tables: Iterable[PrintedTable]) -> Iterator[Data]:
    """Templates get them among the figures, so that a lecturer's own template prints them too."""
    for table in tables:
        heading, *rows = ([prose_of(cell) for cell in row] for row in table.rows)
        # A figure cannot run on to the next page, so a long table is set in pieces.
        length = math.ceil(len(rows) / math.ceil(len(rows) / _MOST_TABLE_ROWS)) if rows else 1
        for start in range(0, len(rows) or 1, length):
            yield {
                "cells": [heading, *rows[start : start + length]],
                "is_sideways": table.is_sideways,
                "caption": prose_of(table.caption),
            }


def figure_of(figure: Figure, *, is_sealed: bool = False) -> Data:
    if isinstance(figure, Drawing) and not is_sealed:
        image = {"image": lines_pdf(figure), "format": "pdf", "labels": placed_labels(figure)}
    else:
        image = {"image": as_svg(figure), "format": "svg", "labels": []}
    caption = prose_of(caption_of(figure))
    return image | {"width": figure.width, "height": figure.height, "caption": caption}
